// The one place that says whose each commit is. docs/fixing.md has the rules, with examples.
import type { BranchIndex } from '../branches/branch-index.js'
import { creationIn, wasMadeOn } from '../branches/reflogs.js'
import type { Graph } from '../graph/graph.js'
import { newParts, oncePer, type Parts, remembered } from '../graph/memo.js'
import { mergeOf } from '../graph/merge-of.js'
import { sidesOf } from '../graph/sides.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import type { Reflog } from '../model/reflog.js'
import { Changes } from './changes.js'
import { type EarlierVersion, earlierVersionsOn } from './earlier-versions.js'
import { landedRuns, likelyLanding, searchIn } from './landed.js'
import {
  type Head,
  type LowerBranch,
  lowerBranchesInClone,
  lowerBranchesOnGitHub,
  mergedSideBranches,
} from './lower-branches.js'
import { type Finding, findingsIn, findingsThrough, type Inquiry, isEmpty } from './through-lower.js'
import { isMergeReverted, undoingBeneath, undoingOf } from './undone.js'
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
      return { graph, changes: new Changes(index.files), index, head, parent: branch, sides, part: newParts(), shared }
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
  const whose = stillStanding(
    inquiry,
    part('findings', () => gather(inquiry, isTopic)),
  )
  const isMerged = isAllLanded(inquiry, whose) && !(isTopic && isLandingReversed(graph, whose))
  return { whose, isMerged, gap: index.files && changes.gap }
}

/**
 * A squash and the commits that it was made of each have the other's change. Where both are on topics, only time shows
 * which topic was merged into the other: the landing is the later one.
 */
export function isLandingReversed(graph: Graph, whose: Ownership['whose']): boolean {
  const timeOf = (id: CommitId): number => graph.commit(graph.node(id)).committedAt
  const delays = [...whose].flatMap(([id, each]) => (each.kind === 'landed' ? [timeOf(each.by) - timeOf(id)] : []))
  return delays.length > 0 && delays.every((delay) => delay < 0)
}

/** Stronger evidence comes first: the parent's own log, then lower branches, then the files alone. */
function gather(inquiry: Inquiry, isTopic: boolean): Map<CommitId, Finding> {
  const { graph, changes, index, head, parent, sides, part } = inquiry
  const hasArrivals = sides.arrivalLine.length > 0
  const searches = hasArrivals && index.files !== undefined && index.seesMergesByContent === true
  const lowerBranches = (): LowerBranch[] =>
    searches
      ? [...lowerBranchesInClone(graph, index, head, parent.name, sides), ...mergedSideBranches(sides)]
      : hasArrivals
        ? lowerBranchesOnGitHub(index, head, sides)
        : []
  const inParentsLog = (): Map<CommitId, EarlierVersion> =>
    earlierVersionsOn(graph, changes, index, { ...parent, log: logOfParent(inquiry, isTopic), isTopic }, sides)
  const throughEach = (): Map<CommitId, Finding>[] =>
    mapTogether([...part('lower branches', lowerBranches).entries()], ([at, lower]) =>
      part(`lower branch ${at}`, () => findingsThrough(inquiry, lower)),
    )
  const [[versions, throughLower], search] = bothOf(
    () => bothOf(() => part('versions', inParentsLog), throughEach),
    () => (searches ? part('search', () => searchIn(graph, changes, sides, parent.tip)) : undefined),
  )

  const findings = new Map<CommitId, Finding>()
  const isSettled = (id: CommitId): boolean => isStale(findings.get(id)?.whose)
  const note = (more: Iterable<readonly [CommitId, Finding]>): void => {
    for (const [id, finding] of more)
      if (!findings.has(id) || (!isSettled(id) && isStale(finding.whose))) findings.set(id, finding)
  }
  const ofParent = [...versions].map(([id, whose]) => [id, { whose }] as const)
  note(ofParent.filter(([, { whose }]) => whose.kind === 'replaced' && !whose.isVague))
  throughLower.forEach(note)
  const settled = new Map([...findings].flatMap(([id, { whose }]) => (isStale(whose) ? [[id, whose.by] as const] : [])))
  if (search) note(findingsIn(search, landedRuns(search, settled)))
  note(ofParent)

  const likely = search && index.goneUpstream?.has(head.name ?? '') && !isSettled(head.head) && likelyLanding(search)
  if (likely)
    note(
      sides.own.map(({ id }) => [
        id,
        { whose: { kind: 'own', doubt: 'maybe-landed', of: head.name, by: likely.commit.id } },
      ]),
    )
  return findings
}

/** A clone's logs are free. On GitHub each is a request, which is made only for a branch that needs a fix. */
function logOfParent({ index, parent, sides }: Inquiry, isTopic: boolean): Reflog | undefined {
  if (index.localBranches) return index.reflogOf?.(parent.name)
  if (!sides.arrivalLine.length) return undefined
  if (isTopic) return index.reflogOf?.(parent.name)
  return sides.ownLine.length > 1 ? (index.forcePushesTo ?? index.reflogOf)?.(parent.name) : undefined
}

/** A commit whose landing was undone is the branch's own again. */
function stillStanding(
  { parent, sides: { ownLine } }: Inquiry,
  findings: ReadonlyMap<CommitId, Finding>,
): Map<CommitId, Whose> {
  const stale = ownLine.filter(({ id }) => isStale(findings.get(id)?.whose))
  const ownArrivals = new Set([...findings.values()].flatMap(({ whose }) => (isStale(whose) ? [whose.by] : [])))
  const landings = new Map(
    [...findings.values()].flatMap(({ landing }) => (landing ? [[landing.run, landing.search] as const] : [])),
  )
  const undoings = new Map(
    mapTogether([...landings], ([run, search]) => {
      const later = stale.slice(
        0,
        Math.max(
          0,
          stale.findIndex(({ id }) => findings.get(id)?.landing?.run === run),
        ),
      )
      return [run, undoingOf(search, run, { ownArrivals, later })] as const
    }),
  )
  return new Map(
    [...findings].flatMap(([id, { whose, landing }]): [CommitId, Whose][] => {
      const undoing = landing && (undoings.get(landing.run) ?? undoingBeneath(landing.search, landing.run, undoings))
      if (!undoing) return [[id, whose]]
      return undoing === 'removed' ? [[id, { kind: 'own', doubt: 'removed', of: parent.name, by: whose.by }]] : []
    }),
  )
}

/** What is left may be empty commits, and merges that only took the parent in. */
function isAllLanded(
  { changes, index, sides: { own, ownLine } }: Inquiry,
  whose: ReadonlyMap<CommitId, Whose>,
): boolean {
  // A branch that ends in its parent's old commits has not been merged. It has not begun.
  const top = ownLine.findIndex(({ id }) => isStale(whose.get(id)))
  if (whose.get(ownLine[top]?.id ?? '')?.kind !== 'landed') return false
  const rest = own.filter(({ id }) => !isStale(whose.get(id)))
  if (rest.length && !index.seesMergesByContent) return false
  const isOwn = new Set(own.map(({ id }) => id))
  return mapTogether(rest, (commit) => {
    const merged = commit.parents.slice(1).find((id) => !isOwn.has(id))
    return merged === undefined ? isEmpty(changes, commit) : changes.diff({ from: merged, to: commit.id })?.size === 0
  }).every(Boolean)
}

/** A branch with no commits is in its parent too, so a fast-forward counts only where the reflog shows work. */
function wasMergedAsItIs({ graph, changes, index, head, parent }: Inquiry): boolean {
  if (head.name === undefined) return false
  const [node, tip] = [graph.node(head.head), graph.node(parent.tip)]
  const log = index.localBranches && index.reflogOf?.(head.name)
  const merge = mergeOf(graph, node, tip)
  // A fix logs a rebase even where it only moves an empty branch along.
  const hasCommitted = log?.updates.some(({ kind }) => kind === 'commit' || kind === 'amend') ?? false
  const hasWork =
    (hasCommitted && wasMadeOn(log, head.head)) || (merge !== undefined && creationIn(log)?.after !== head.head)
  return hasWork && !isMergeReverted(graph, index.seesMergesByContent ? changes : undefined, tip, merge ?? node)
}
