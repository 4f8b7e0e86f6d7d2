// Decides whether a commit may be left out. The other files here only propose.
//
// Git's merge answers every question about files. Where git gives no answer, the commit stays.
import { isLanding } from '../branches/landings.js'
import { contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import type { Range } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { Changes, rangeOf } from './changes.js'
import { revertOn } from './reverts.js'

/** A proposal: `witness`, a commit of the parent, brought the change that `commits` made. */
export interface Claim {
  /** A run of the head's first-parent line, oldest first. */
  readonly commits: readonly Commit[]
  readonly change: Range
  readonly witness: Commit
  /** Whether the witness is said to bring nothing else. A reviewer may have added to a squash. */
  readonly isExact: boolean
}

/** What lies beneath a run on the head's line, oldest first: each commit, with its witness if it is stale. */
export type Beneath = readonly { readonly commit: Commit; readonly by?: CommitId }[]

/** The parent that claims are held against. */
export interface Witnesses {
  readonly graph: Graph
  readonly changes: Changes
  readonly tip: CommitId
}

/** Whether the run reached the parent with its witness. `lossOf` says whether it is still there. */
export function hasLanded(parent: Witnesses, claim: Claim, beneath: Beneath): boolean {
  const { changes } = parent
  const isShown = claim.isExact ? isRemade(changes, claim) : isIncluded(changes, claim)
  return isShown && !isEarlierEvent(parent, claim, beneath) && !isRedone(changes, claim, beneath)
}

/** Making the change on the commit before the witness gives just the witness's files. */
export function isRemade(changes: Changes, { change, witness }: Claim): boolean {
  const brought = rangeOf(witness)
  return changes.isSame(change, brought) || changes.gives(change, brought.from, brought.to) === true
}

/**
 * The witness has the change, and the commit before it did not. So must each tail of the run: if the last commit deletes
 * a file that the first added, their sum is in a witness that still has that file.
 */
function isIncluded(changes: Changes, { commits, change, witness }: Claim): boolean {
  const { from: before, to: after } = rangeOf(witness)
  if (changes.isIn(change, after) !== true || changes.isIn(change, before) !== false) return false
  return mapTogether(commits.slice(0, -1), ({ id }) => changes.isIn({ from: id, to: change.to }, after)).every(Boolean)
}

/**
 * A branch sets a limit to 2, back to 1, and to 2 again, and the first two commits land. The third now has the same change
 * as the first one's witness. But nothing lands before the work in the same files that it was built on.
 */
function isEarlierEvent({ graph, changes }: Witnesses, { change, witness }: Claim, beneath: Beneath): boolean {
  const paths = changes.diff(change)
  const sharesFiles = (commit: Commit): boolean => {
    const diff = changes.diffOfCommit(commit)
    return !diff || [...diff.keys()].some((path) => paths?.has(path))
  }
  const builtOn = beneath.flatMap(({ commit, by = witness.id }) =>
    by !== witness.id && sharesFiles(commit) ? [by] : [],
  )
  return [change.to, ...new Set(builtOn)].some((id) => contains(graph, graph.node(id), graph.node(witness.id)))
}

/** A kept commit beneath the run may have taken this change away. Replayed without the run, it would do so for good. */
function isRedone(changes: Changes, { change }: Claim, beneath: Beneath): boolean {
  const kept = beneath.find(({ commit, by }) => by === undefined && !isMerge(commit))
  return kept !== undefined && changes.isAbsentFrom(change, rangeOf(kept.commit).from) !== true
}

export type Lost = { readonly kind: 'reverted'; readonly by: CommitId } | { readonly kind: 'removed' | 'unknown' }

/**
 * How the parent has lost a change that landed, if it has. `later` are the claims for the runs directly above it: what
 * the branch took back itself is no loss.
 */
export function lossOf(
  { graph, changes, tip }: Witnesses,
  claim: Claim,
  later: readonly Claim[] = [],
): Lost | undefined {
  const { change, witness } = claim
  const revert = revertOn(graph, tip, witness)
  if (revert && !later.some((each) => each.isExact && each.witness.id === revert.id))
    return { kind: 'reverted', by: revert.id }
  if (witness.id === tip) return undefined

  const top = later.at(-1)?.change.to
  const diff = changes.diff(change)
  if (diff?.size === 0) return undefined
  // Later work may take back a part of a squash, as a release empties the changelog. One file that stands is enough.
  if (!isPick(claim) && changes.filesUntouchedSince(witness, tip)?.some((path) => diff?.has(path))) return undefined
  const [size, left] = [diff?.size, changes.filesWith(change, tip)?.length]
  if (size === undefined || left === undefined)
    return changes.isUntouchedSince(witness, tip) ? undefined : { kind: 'unknown' }
  // A picked commit must stand whole.
  const needed = isPick(claim) ? size : 1
  if (left >= needed) return undefined
  const leftByBranch = top === undefined ? size : (changes.filesWith(change, top)?.length ?? size)
  return left < leftByBranch ? { kind: 'removed' } : undefined
}

/** One commit that arrived alone, by a cherry-pick or a rebase merge. */
export const isPick = ({ commits, witness }: Claim): boolean => commits.length === 1 && !isLanding(witness)

/** A proposal: a branch's log shows that it lost `commit`, and gained the commits of `made`. */
export interface Rewrite {
  readonly commit: Commit
  /** Where all that the branch lost begins, and where the commits just beneath this one begin that nothing replaced. */
  readonly oldBase: CommitId
  readonly droppedSince: CommitId
  readonly made: Range
}

/**
 * The files in which the new commits took the lost one's place: they have its change, or another in the same lines. None
 * means that it was only dropped.
 */
export function filesRewritten(
  changes: Changes,
  { commit, oldBase, droppedSince, made }: Rewrite,
): string[] | undefined {
  // An edit to lines that a dropped commit added conflicts with their absence, so the two are also asked about as one.
  const ranges = [rangeOf(commit), { from: droppedSince, to: commit.id }]
  const [alone, withDropped] = mapTogether(ranges, (range) => changes.filesWith(range, made.to))
  if (!alone || !withDropped)
    return changes.isUntouchedSince(commit, made.to) ? [...(changes.diffOfCommit(commit)?.keys() ?? [])] : undefined
  const files = alone.filter((path) => withDropped.includes(path))
  if (!files.length || oldBase === made.from) return files
  // The branch moved to a newer trunk as well. A conflict with that is not the new commits' doing.
  const [own, all] = mapTogether([rangeOf(commit), { from: oldBase, to: commit.id }], (range) =>
    changes.conflictsOn(range, made.from),
  )
  return own && all && files.filter((path) => !own.includes(path) || !all.includes(path))
}

/**
 * Whether a copy can stand for its original where no log links the two. It could be a cherry-pick that left a part out.
 * The original then has a file that the copy lacks, or has all of the copy's change and more.
 */
export function isWholeCopy(changes: Changes, original: Commit, copy: Commit): boolean {
  const [before, after] = mapTogether([original, copy], (commit) => changes.diffOfCommit(commit))
  if (!before || !after || [...before.keys()].some((path) => !after.has(path))) return false
  if ([...before].every(([path, side]) => after.get(path)?.after === side.after)) return true
  const [hasCopy, hasOriginal] = bothOf(
    () => changes.isIn(rangeOf(copy), original.id),
    () => changes.isIn(rangeOf(original), copy.id),
  )
  return hasCopy === false || hasOriginal === true
}
