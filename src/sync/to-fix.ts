// Hands the versions that a sync has taken to the fix, which puts each onto its parent and proves the result.
import type { Advised } from '../fix/advice.js'
import type { PlannedLayer } from '../fix/layer.js'
import { planOnto } from '../fix/plan.js'
import { commitsBeyond } from '../fix/remote-copy.js'
import type { TakingIn } from '../fix/stack-plan.js'
import { measure } from '../gate/divergence.js'
import { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import { isMerge } from '../model/commit.js'
import { ALL_OWN, isStale } from '../own-commits/whose.js'
import type { LayerOutcome } from './outcome.js'

/** `judged` is the outcome's version, judged against the version that its parent has taken. */
export function asMember(
  graph: Graph,
  judged: Advised,
  { layer, parent, own, added }: LayerOutcome,
): [Advised, TakingIn] {
  const { lineage, ownership, settings } = judged
  const [divergence] = lineage.divergences
  if (!divergence || lineage.choice.confidence === 'ambiguous') return [judged, { added, mustMove: false }]
  const isMerging = settings.fixBy === 'merge'
  const isOwn = new Set(own.map(({ id }) => id))
  const beyondTrunk = new Set(commitsBeyond(graph, judged.subject.head, [layer.trunk.tip]).map(({ id }) => id))

  // The check sees one version of the parent. The sync has seen both sides', so its word on what is the layer's counts.
  const whose = new Map(ownership.whose)
  const { tip: by, name: of } = divergence.parent
  // An upper layer may have a newer trunk than the one beneath. It gets those commits back from there.
  const losesTrunk = !isMerging && parent !== layer.trunk.name
  const foreign = divergence.own.filter(
    (commit) => !isMerge(commit) && !isOwn.has(commit.id) && (beyondTrunk.has(commit.id) || losesTrunk),
  )
  for (const { id } of foreign) if (!isStale(whose.get(id))) whose.set(id, { kind: 'replaced', by, of })
  for (const id of isOwn) if (isStale(whose.get(id))) whose.delete(id)
  const mustMove = !isMerging && foreign.some(({ id }) => beyondTrunk.has(id) && !isStale(ownership.whose.get(id)))
  return [
    { ...judged, ownership: { ...ownership, whose, isMerged: false } },
    { added, mustMove },
  ]
}

/** Under `fix-by: merge`: the merge of a layer's copy into it. `judged` is the local version. */
export function mergeOfCopy(graph: Graph, judged: Advised, copy: Branch): PlannedLayer {
  const plan = planOnto(graph, measure(graph, judged.subject.head, copy), ALL_OWN, judged)
  return { ...plan, branch: judged.subject.branch ?? '', judged, parent: copy }
}
