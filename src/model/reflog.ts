// The tips that a branch has had: a clone's reflog, or GitHub's record of pushes.
import type { CommitId } from './commit.js'

export interface RefUpdate {
  /** A `push` is any update on a server, or the fetch of one. The others happen in a clone. */
  readonly kind: 'creation' | 'push' | 'commit' | 'amend' | 'rebase' | 'reset' | 'other'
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
