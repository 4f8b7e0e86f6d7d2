// Stale commits that a fix must replay all the same.
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { mapTogether } from '../model/lookup.js'
import { type Changes, rangeOf, reversed } from '../own-commits/changes.js'

/**
 * Those that put back what a kept commit beneath them took away, as the revert of a revert does. The parent has their
 * change, but replaying the kept commit takes it away again. `line` runs from newest to oldest.
 */
export function redoneAmong(
  changes: Changes,
  line: readonly Commit[],
  isStale: (commit: Commit) => boolean,
): Set<CommitId> {
  const commits = line.filter((commit) => !isMerge(commit))
  const suspects = commits
    .slice(
      0,
      Math.max(
        0,
        commits.findLastIndex((commit) => !isStale(commit)),
      ),
    )
    .filter(isStale)
  const pairs = suspects.flatMap((stale) =>
    commits.slice(commits.indexOf(stale)).flatMap((kept) => (isStale(kept) ? [] : [[stale, kept] as const])),
  )
  const redone = mapTogether(pairs, ([stale, kept]) => {
    const [ours, theirs] = mapTogether([stale, kept], (commit) => changes.diffOfCommit(commit))
    const shared = [...(ours?.keys() ?? [])].filter((path) => theirs?.has(path))
    // Where it can be undone beneath the kept commit, its change was there before.
    const undoing = shared.length ? changes.effect(reversed(rangeOf(stale)), rangeOf(kept).from) : undefined
    return undoing?.altered.some((path) => shared.includes(path)) ? [stale.id] : []
  })
  return new Set(redone.flat())
}
