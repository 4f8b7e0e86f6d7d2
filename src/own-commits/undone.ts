// Whether a change that reached the parent has been taken back there since. Leaving it out would then lose it.
import { isLanding } from '../branches/landings.js'
import { compare } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { Diff } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { isRevertedBy, unwrapReverts } from '../model/reverts.js'
import { type Changes, rangeOf, reversed } from './changes.js'
import { type LandedRun, type Search, sharesFiles } from './landed.js'

export interface Standing {
  /** The parent's commits that brought the branch's other stale commits. What they undid, the branch undid itself. */
  readonly ownArrivals: ReadonlySet<CommitId>
  /** The branch's later stale commits, newest first. */
  readonly later: readonly Commit[]
}

/** As against a single commit, which may only have been picked. */
export const isSquash = ({ commits, arrival }: LandedRun): boolean => commits.length > 1 || isLanding(arrival.commit)

/** After a revert, the work is plainly the branch's again. Where other work removed it, it may not be wanted back. */
export type Undoing = 'reverted' | 'removed'

export function undoingOf(search: Search, run: LandedRun, standing: Standing): Undoing | undefined {
  const { sides } = search
  const { ownArrivals } = standing
  const since = sides.arrivals.slice(
    0,
    Math.max(
      0,
      sides.arrivals.findIndex(({ id }) => id === run.arrival.commit.id),
    ),
  )
  if (
    isRevertedBy(
      run.arrival.commit,
      since.filter(({ id }) => !ownArrivals.has(id)),
    )
  )
    return 'reverted'
  if (!isGoneFromFiles(search, run, standing)) return undefined
  return isSquash(run) && !hasExactRevert(search, run) ? 'removed' : 'reverted'
}

/** A run that went on in the files of an undone one goes with it, unless the parent plainly still has it. */
export function undoingBeneath(
  { changes, tip }: Search,
  run: LandedRun,
  undoings: ReadonlyMap<LandedRun, Undoing | undefined>,
): Undoing | undefined {
  const [earlier, undoing] =
    [...undoings].find(
      ([other, how]) => how && other.arrival.position < run.arrival.position && sharesFiles(run, other),
    ) ?? []
  if (!earlier) return undefined
  // Where the branch took the change back too, the parent's undoing only looks like that commit's landing.
  if (changes.isAbsentFrom(earlier, run.arrival.commit.id) !== false) return 'reverted'
  return changes.isIn(run, tip) ? undefined : undoing
}

/** Whether one commit undid the landing and did nothing else, whatever its subject. */
function hasExactRevert({ changes, arrivals }: Search, { arrival }: LandedRun): boolean {
  const candidates = arrivals.all.filter(
    ({ position, diff }) =>
      position > arrival.position && diff.size === arrival.diff.size && isSubset(diff, arrival.diff),
  )
  return mapTogether(
    candidates,
    ({ commit }) => changes.gives(reversed(rangeOf(arrival.commit)), rangeOf(commit).from, commit.id) !== false,
  ).includes(true)
}

/**
 * Later work may take a part of a squashed branch back, and it stays landed. A single commit that was only picked has
 * to stand whole.
 */
function isGoneFromFiles(search: Search, run: LandedRun, { ownArrivals, later }: Standing): boolean {
  const { changes, arrivals, tip } = search
  const paths = [...run.arrival.diff.keys()].filter(
    (path) => run.diff.has(path) || !isSubset(run.diff, run.arrival.diff),
  )
  const contested = paths.filter((path) =>
    arrivals
      .touching(path)
      .some(({ position, commit }) => position > run.arrival.position && !ownArrivals.has(commit.id)),
  )
  if (!contested.length || (isSquash(run) && contested.length < paths.length)) return false

  const lacking = changes.effect(run, tip)?.altered
  // Before git 2.38, only files that are back to what they were can tell.
  if (!lacking) return isBackAsItWas(search, run, contested)
  const [top] = later
  const touchedLater = new Set(mapTogether(later, (commit) => [...(changes.diffOfCommit(commit)?.keys() ?? [])]).flat())
  const undoneByBranch =
    top && lacking.some((path) => touchedLater.has(path)) ? (changes.effect(run, top.id)?.altered ?? []) : []
  if (lacking.every((path) => touchedLater.has(path) && undoneByBranch.includes(path))) return false
  return !isSquash(run) || changes.isAbsentFrom(run, tip) !== false
}

const isSubset = (part: Diff, whole: Diff): boolean => [...part.keys()].every((path) => whole.has(path))

function isBackAsItWas({ changes, tip }: Search, run: LandedRun, contested: readonly string[]): boolean {
  const net = changes.diff({ from: rangeOf(run.arrival.commit).from, to: tip })
  if (!net) return true
  return isSquash(run)
    ? contested.every((path) => !net.has(path))
    : contested.some((path) => net.get(path)?.after !== run.arrival.diff.get(path)?.after)
}

/** Whether the commit by which a branch was truly merged has been reverted since. */
export function isMergeReverted(graph: Graph, changes: Changes | undefined, tip: Node, merge: Node): boolean {
  const commit = graph.commit(merge)
  if (isRevertedOn(graph, tip, commit)) return true
  const range = rangeOf(commit)
  if (!changes || merge === tip || !commit.parents.length) return false
  const [diff, net] = bothOf(
    () => changes.diff(range),
    () => changes.diff({ from: range.from, to: graph.id(tip) }),
  )
  if (!diff?.size || !net || [...diff].some(([path, { after }]) => net.get(path)?.after === after)) return false
  return [...diff.keys()].every((path) => !net.has(path)) || changes.isAbsentFrom(range, graph.id(tip)) === true
}

/** The reverts among the commits read so far, newest first, by the subject that they are about. */
const revertsIn = oncePer((graph: Graph) => {
  const reverts = new Map<string, Node[]>()
  for (let node = graph.size - 1; node >= 0; node--) {
    const { original, reverts: times } = graph.isRead(node)
      ? unwrapReverts(graph.commit(node))
      : { original: '', reverts: 0 }
    if (times) remembered(reverts, original, () => []).push(node)
  }
  return reverts
})

/** The commits between the two must have been read. */
function isRevertedOn(graph: Graph, tip: Node, commit: Commit): boolean {
  const node = graph.node(commit.id)
  const reverts =
    revertsIn(graph)
      .get(unwrapReverts(commit).original)
      ?.filter((revert) => revert > node) ?? []
  const later = new Set(reverts.length ? compare(graph, node, tip).missing : [])
  return isRevertedBy(
    commit,
    reverts.filter((revert) => later.has(revert)).map((revert) => graph.commit(revert)),
  )
}
