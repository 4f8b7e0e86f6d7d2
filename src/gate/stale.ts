// Own commits that are really the parent's, from before it was rewritten or squash-merged.
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import type { Divergence } from './divergence.js'

type Ids = ReadonlySet<CommitId>

export function staleCommits({ own, superseded }: Divergence, squashed: Ids = new Set()): Commit[] {
  const copied = new Set(superseded)
  return own.filter((commit) => copied.has(commit) || squashed.has(commit.id))
}

/** The newest own commit that a rebase can leave out, together with all beneath it, without losing anyone's work. */
export function lastDroppable(divergence: Divergence, squashed: Ids = new Set()): CommitId | undefined {
  const stale = new Set(staleCommits(divergence, squashed))
  const contributors = new Set(divergence.own.filter((commit) => !stale.has(commit)).map(({ committer }) => committer))
  // A commit that was itself amended may hold the contributor's changes, unless somebody else did the amending.
  const isUntouched = (commit: Commit): boolean =>
    commit.committedAt === commit.authoredAt ||
    (contributors.size > 0 && !contributors.has(commit.committer) && commit.committer === commit.author)
  const isOwn = new Set(divergence.own.map(({ id }) => id))
  const droppable = new Set<CommitId>()
  for (const commit of divergence.own.toReversed()) {
    const isSafe = squashed.has(commit.id) || (stale.has(commit) && isUntouched(commit))
    const restsOnDroppable = commit.parents.every((id) => droppable.has(id) || !isOwn.has(id))
    if (restsOnDroppable && (isSafe || isMerge(commit))) droppable.add(commit.id)
  }
  return divergence.ownLine.find((commit) => stale.has(commit) && droppable.has(commit.id))?.id
}
