// Whether all of a branch's work has landed on its parent.
import type { BranchIndex } from '../branches/branch-index.js'
import { creationIn, wasMadeOn } from '../branches/reflogs.js'
import { Graph } from '../graph/graph.js'
import { mergeOf } from '../graph/merge-of.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import { mapTogether } from '../model/lookup.js'
import { lossOf } from './proof.js'
import { revertOn } from './reverts.js'
import { type Inquiry, wholeOf } from './through-lower.js'
import { isStale, type Ownership } from './whose.js'

/** For a branch that landed under other commit ids. What is left may be empty commits, and merges of the parent. */
export function isAllLanded({ changes, index, sides }: Inquiry, whose: Ownership['whose']): boolean {
  const { own, ownLine } = sides
  // A branch that ends in its parent's old commits has not been merged. It has not begun.
  if (ownLine.map(({ id }) => whose.get(id)).find(isStale)?.kind !== 'landed') return false
  const rest = own.filter(({ id }) => !isStale(whose.get(id)))
  if (rest.length && !index.seesMergesByContent) return false
  const isOwn = new Set(own.map(({ id }) => id))
  return mapTogether(rest, (commit) => {
    const merged = commit.parents.slice(1).find((id) => !isOwn.has(id))
    return merged === undefined ? changes.isEmpty(commit) : changes.isNothing({ from: merged, to: commit.id })
  }).every(Boolean)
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

/** For a branch whose commits the parent has. So it has those of a new, empty branch, which has not been merged. */
export function wasMergedAsItIs(inquiry: Inquiry): boolean {
  const { graph, index, head, parent } = inquiry
  if (head.name === undefined || merelyPointsAt(index, parent, head.head)) return false
  const log = index.logsKeptBy === 'clone' ? index.reflogOf?.(head.name) : undefined
  const merge = mergeOf(graph, graph.node(head.head), graph.node(parent.tip))
  // A fix logs a rebase even where it only moves an empty branch along.
  const hasCommitted = log?.updates.some(({ kind }) => kind === 'commit' || kind === 'amend') ?? false
  const hasWork =
    (hasCommitted && wasMadeOn(log, head.head)) || (merge !== undefined && creationIn(log)?.after !== head.head)
  if (!hasWork) return false
  const landing = graph.commit(merge ?? graph.node(head.head))
  if (!index.seesMergesByContent) return !revertOn(graph, parent.tip, landing)
  const loss = lossOf(inquiry, wholeOf(landing))
  // Nothing is left out on this answer, so a question that git cannot answer does not undo a true merge.
  return !loss || loss.kind === 'unknown'
}

/**
 * Whether `branch` is only another name for the commit, as after `git branch next`. It is then neither where the commit
 * landed, nor its owner. A long-lived branch that moved to the commit is both.
 */
export function merelyPointsAt(index: BranchIndex, { name, tip }: Branch, commit: CommitId): boolean {
  if (tip !== commit || name === index.defaultBranch) return false
  return !index.isLongLived(name) || (index.logsKeptBy === 'clone' && creationIn(index.reflogOf?.(name))?.after === tip)
}
