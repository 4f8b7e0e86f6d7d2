// What a clone remembers of a local branch's copy on the remote.
import type { CommitId } from './commit.js'
import type { Reflog } from './reflog.js'

/** Written where no reflog would show it: when a sync takes the copy in, and when a fetch finds it deleted. */
export interface CopyRecord {
  /** As git shortens it: `origin/topic`. */
  readonly name: string
  /** The copy's tip at the time. */
  readonly copy: CommitId
  /** The local branch's tip once it had all of that. Absent where the copy was only seen. */
  readonly takenInto?: CommitId
}

export interface CopyMemory {
  /** That of the remote-tracking branch. */
  readonly log?: Reflog
  readonly record?: CopyRecord
  /** Whether the branch was pushed, and the remote has deleted it since. */
  readonly isGone: boolean
}
