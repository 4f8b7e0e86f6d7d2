// The tips that a branch has had: a clone's reflog, or GitHub's record of pushes.
import type { CommitId } from './commit.js'

export interface RefUpdate {
  /**
   * A `push` is any update on a server, or the fetch of one, and `sent` is one that went out from this clone. An
   * `unlogged` one shows only in the branch having another tip than when it was last seen.
   */
  readonly kind: 'creation' | 'push' | 'sent' | 'commit' | 'amend' | 'rebase' | 'reset' | 'unlogged' | 'other'
  /** Whether the log itself says that no commit was lost, which spares reading the two tips. */
  readonly isFastForward?: boolean
  /** Whether `git parent sync` made it, which may have brought in commits of others. */
  readonly isSync?: boolean
  /** Absent for a creation, and where the log does not say. */
  readonly before?: CommitId
  readonly after: CommitId
  /** Seconds since 1970. */
  readonly at: number
}

export interface Reflog {
  readonly keptBy: 'clone' | 'GitHub'
  /** Oldest first, and none from before the name was last created. The oldest may be missing. */
  readonly updates: readonly RefUpdate[]
}

/** A local branch that is gone, as far as HEAD's reflog remembers it. */
export interface DeletedBranch {
  readonly name: string
  readonly tip: CommitId
  readonly log: Reflog
}
