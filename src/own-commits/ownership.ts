// The one place that says whose each commit is. docs/fixing.md has the rules, with examples.
import type { BranchIndex } from '../branches/branch-index.js'
import type { Graph } from '../graph/graph.js'
import { newParts, oncePer, type Parts, remembered } from '../graph/memo.js'
import { sidesOf } from '../graph/sides.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import type { Reflog } from '../model/reflog.js'
import { landedByContent, likelyLanding, searchIn } from './by-content.js'
import { Changes } from './changes.js'
import { earlierVersionsOn } from './earlier-versions.js'
import { type Head, type LowerBranch, lowerBranchesInClone, lowerBranchesOnGitHub } from './lower-branches.js'
import { isAllLanded, isLandingReversed, wasMergedAsItIs } from './merged.js'
import { type Inquiry, whoseThrough } from './through-lower.js'
import { ALL_OWN, isStale, type Ownership, type Whose } from './whose.js'

export interface Parent {
  readonly branch: Branch
  /** False for a branch that is long-lived for any reason, its history included. */
  readonly isTopic: boolean
}

interface Questions {
  readonly answered: Map<string, Ownership>
  /** Those that still wait for evidence. */
  readonly open: Map<string, Inquiry>
  readonly shared: Parts
}

const known = oncePer<Graph, WeakMap<object, Questions>>(() => new WeakMap())

/** For each commit that the head has and the parent lacks: has it landed, was it replaced, or is it the head's own? */
export function whoseCommits(graph: Graph, index: BranchIndex, head: Head, parent: Parent): Ownership {
  const { branch, isTopic } = parent
  const key = JSON.stringify([
    head,
    branch.name,
    branch.tip,
    isTopic,
    index.seesMergesByContent,
    !index.files,
    !index.reflogOf,
    !index.mergedPullsWith,
  ])
  const { answered, open, shared } = remembered(known(graph), index.kinds, (): Questions => ({
    answered: new Map(),
    open: new Map(),
    shared: newParts(),
  }))
  return remembered(answered, key, () => {
    const inquiry = remembered(open, key, () => {
      const sides = sidesOf(graph, graph.node(head.head), graph.node(branch.tip))
      const changes = new Changes(index.files)
      return { graph, changes, tip: branch.tip, index, head, parent: branch, sides, part: newParts(), shared }
    })
    const ownership = answer(inquiry, isTopic)
    open.delete(key)
    return ownership
  })
}

function answer(inquiry: Inquiry, isTopic: boolean): Ownership {
  const { graph, changes, index, sides, part } = inquiry
  if (!sides.ownLine.length) return { ...ALL_OWN, isMerged: wasMergedAsItIs(inquiry) }
  if (sides.fork === undefined) return ALL_OWN
  const whose = part('whose', () => gather(inquiry, isTopic))
  const isMerged = isAllLanded(inquiry, whose) && !(isTopic && isLandingReversed(graph, whose))
  return { whose, isMerged, gap: index.files && changes.gap }
}

/** Stronger evidence comes first: the parent's own log, then lower branches, then the files alone. */
function gather(inquiry: Inquiry, isTopic: boolean): Map<CommitId, Whose> {
  const { graph, changes, index, head, parent, sides, part } = inquiry
  const hasArrivals = sides.arrivalLine.length > 0
  const searches = hasArrivals && index.files !== undefined && index.seesMergesByContent === true
  const lowerBranches = (): LowerBranch[] => {
    if (searches) return lowerBranchesInClone(graph, index, head, parent)
    return hasArrivals ? lowerBranchesOnGitHub(index, head, sides) : []
  }
  const inParentsLog = (): Map<CommitId, Whose> =>
    earlierVersionsOn(graph, changes, index, { ...parent, log: logOfParent(inquiry, isTopic), isTopic }, sides)
  const throughEach = (): Map<CommitId, Whose>[] =>
    mapTogether([...part('lower branches', lowerBranches).entries()], ([at, lower]) =>
      part(`lower branch ${at}`, () => whoseThrough(inquiry, lower)),
    )
  const [[versions, throughLower], search] = bothOf(
    () => bothOf(() => part('versions', inParentsLog), throughEach),
    () => (searches ? part('search', () => searchIn(inquiry, sides)) : undefined),
  )

  const found = new Map<CommitId, Whose>()
  const note = (more: Iterable<readonly [CommitId, Whose]>): void => {
    for (const [id, whose] of more)
      if (!found.has(id) || (!isStale(found.get(id)) && isStale(whose))) found.set(id, whose)
  }
  note([...versions].filter(([, whose]) => isStale(whose)))
  // A child that was rebased on the server has replaced the head's commits too. The head has landed all the same.
  const isAllReplaced = throughLower.some((whose) => whose.get(head.head)?.kind === 'replaced')
  const direct = search && isAllReplaced ? landedByContent(search) : undefined
  if (direct?.get(head.head)?.kind === 'landed') note(direct)
  throughLower.forEach(note)
  const stale = new Map([...found].flatMap(([id, whose]) => (isStale(whose) ? [[id, whose.by] as const] : [])))
  if (search) note(landedByContent(search, stale))
  note(versions)

  const isGone = index.goneUpstream?.has(head.name ?? '') && !found.has(head.head)
  const likely = search && isGone && likelyLanding(search)
  if (likely)
    note(sides.own.map(({ id }) => [id, { kind: 'own', doubt: 'maybe-landed', of: head.name, by: likely.id }]))
  return found
}

/** A clone's logs are free. On GitHub each is a request, which is made only for a branch that needs a fix. */
function logOfParent({ index, parent, sides }: Inquiry, isTopic: boolean): Reflog | undefined {
  if (index.logsKeptBy === 'clone') return index.reflogOf?.(parent.name)
  if (!sides.arrivalLine.length) return undefined
  if (isTopic) return index.reflogOf?.(parent.name)
  return sides.ownLine.length > 1 ? (index.forcePushesTo ?? index.reflogOf)?.(parent.name) : undefined
}
