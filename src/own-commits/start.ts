// Where a branch's own commits begin.
import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { type Commit, type CommitId, isMerge, withAncestorsAmong } from '../model/commit.js'

/**
 * Another branch's commits at the bottom of this one, with the merges among them: those that a rebase can leave out as one
 * range. `own` runs from newest to oldest.
 */
export function bottomOf(own: readonly Commit[], isOthers: (id: CommitId) => boolean): Set<CommitId> {
  const isOwn = new Set(own.map(({ id }) => id))
  const bottom = new Set<CommitId>()
  for (const commit of own.toReversed()) {
    const restsOnBottom = commit.parents.every((id) => bottom.has(id) || !isOwn.has(id))
    if (restsOnBottom && (isOthers(commit.id) || isMerge(commit))) bottom.add(commit.id)
  }
  const beneath = withAncestorsAmong(own, [...bottom].filter(isOthers))
  return new Set([...bottom].filter((id) => beneath.has(id)))
}

/** Those of the commits that none of the others has as a parent. */
export function tipsAmong(commits: readonly Commit[]): CommitId[] {
  const parents = new Set(commits.flatMap((commit) => commit.parents))
  return commits.map(({ id }) => id).filter((id) => !parents.has(id))
}

/** The last stale commit beneath the own ones, where that descends from the merge base. Or else the merge base. */
export function startOfOwn(
  graph: Graph,
  own: readonly Commit[],
  mergeBase: CommitId,
  isOthers: (id: CommitId) => boolean,
): CommitId {
  const bottom = bottomOf(own, isOthers)
  const tips = tipsAmong(own.filter(({ id }) => bottom.has(id)))
  return tips.find((tip) => contains(graph, graph.node(tip), graph.node(mergeBase))) ?? mergeBase
}
