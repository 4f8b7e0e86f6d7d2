// Plans `check --fix`: which branches move, in which order, and onto what.
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Evidence } from '../model/evidence.js'
import { Refusal } from '../model/refusal.js'
import { shellWord } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import { isMendedBy, rebaseOnto } from './fix.js'
import { type Push, pushFor } from './push-line.js'
import { rebaseLine } from './rebase-line.js'
import type { Rebase } from './rebase.js'
import { type Judged, passes } from './result.js'

export interface PlannedLayer extends Rebase {
  readonly branch: string
  readonly judged: Judged
  readonly isAsked?: boolean
  /** The layer beneath, where that moves too. */
  readonly above?: PlannedLayer
  readonly push?: Push
}

/** Parents come first. `stack` holds the asked branch. */
export function planRestack(graph: Graph, asked: Judged, stack: readonly Judged[], evidence: Evidence): PlannedLayer[] {
  const byName = new Map(stack.map((judged) => [judged.subject.branch, judged]))
  const planned = new Map<Judged, PlannedLayer | undefined>()
  const plan = (judged: Judged | undefined): PlannedLayer | undefined => {
    if (!judged || planned.has(judged)) return judged && planned.get(judged)
    // Recorded parents can form a cycle.
    planned.set(judged, undefined)
    const [parent] = judged.lineage.choice.candidates
    const layer = parent && !isAmbiguous(judged) ? layerFor(graph, judged, plan(byName.get(parent.name))) : undefined
    planned.set(
      judged,
      layer && { ...layer, isAsked: judged === asked, push: pushFor(graph, judged.subject, evidence) },
    )
    return planned.get(judged)
  }
  // A branch with no commit of its own may be a bookmark or a spare copy. It moves only if it was asked for, or is built on.
  const layers = new Set<PlannedLayer>()
  const include = (layer: PlannedLayer | undefined): void => {
    if (!layer || layers.has(layer)) return
    include(layer.above)
    layers.add(layer)
  }
  for (const judged of stack) if (judged === asked || plan(judged)?.replayed.length) include(plan(judged))

  const moving = new Set([...layers].map(({ branch }) => branch))
  for (const judged of stack.filter(isAmbiguous))
    if (!passes(judged) || judged.lineage.choice.candidates.some(({ name }) => moving.has(name)))
      throw ambiguous(judged)
  return [...layers]
}

const isAmbiguous = ({ lineage, verdict }: Judged): boolean =>
  lineage.choice.confidence === 'ambiguous' && verdict.sparedBecause === undefined

function ambiguous({ subject: { branch = '' }, lineage: { choice } }: Judged): Refusal {
  return new Refusal(
    `The parent of ${quoted(branch)} is ambiguous, and a guess could take in another topic's work.`,
    'Record it with one of these, or name it with --base-branch, and run this again:',
    [],
    choice.candidates.slice(0, 10).map(({ name }) => `git parent --set ${shellWord(name)} ${shellWord(branch)}`),
  )
}

function layerFor(graph: Graph, judged: Judged, above: PlannedLayer | undefined): PlannedLayer | undefined {
  const { subject, lineage, stale, verdict } = judged
  const [divergence] = lineage.divergences
  const isSpared = lineage.isLongLived || stale.isMerged || verdict.sparedBecause !== undefined
  if (!divergence || subject.branch === undefined || isSpared || divergence.status === 'unrelated') return undefined
  const rebase = rebaseOnto(divergence, stale, judged)
  if (!above && !isMendedBy(rebase, verdict.problems)) return undefined
  if (above && above.head !== divergence.parent.tip)
    throw new Refusal(
      `The local ${quoted(above.branch)} lacks commits that the remote has, and ${quoted(subject.branch)} belongs on those.`,
      'Pull them first, and run this again.',
    )
  const layer = { ...rebase, branch: subject.branch, judged, above }
  return above ? { ...layer, todo: withoutTrunkCommits(graph, layer, above) } : layer
}

/** A layer may have merged the trunk past the layer beneath. Those commits now come from below. */
function withoutTrunkCommits(graph: Graph, { head, todo, merges }: Rebase, above: PlannedLayer): Rebase['todo'] {
  if (!merges.length) return todo
  let bottom = above
  while (bottom.above) bottom = bottom.above
  const own = new Set(compare(graph, graph.node(head), graph.node(bottom.onto)).own.map((node) => graph.id(node)))
  return todo.filter(({ commit }) => own.has(commit))
}

/** The lines that take a layer as far as its conflict, by hand. */
export function linesByHand(layer: PlannedLayer): string[] {
  const { above, divergence, judged, through, merges } = layer
  if (!above) return judged.fix?.command === undefined ? [] : [judged.fix.command]
  const beneath: string[] = []
  for (let lower: PlannedLayer | undefined = above; lower; lower = lower.above)
    beneath.unshift(`git parent check --fix -- ${shellWord(lower.branch)}`)
  // With merges, no one range holds just its own commits. The check says what to do once the parent has moved.
  if (merges.length) return [...beneath, `git parent check -- ${shellWord(layer.branch)}`]
  const onLocal = { ...divergence, parent: { name: above.branch, tip: above.head } }
  return [
    ...beneath,
    rebaseLine(judged.subject, { ...layer, divergence: onLocal, through: through ?? divergence.fork }),
  ]
}
