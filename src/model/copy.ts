// A local branch's copy on the remote: what a clone remembers of it, and the push that updates it.
import type { CommitId } from './commit.js'
import type { Reflog } from './reflog.js'

/** Written where no reflog would show it: when a sync takes the copy in or finds it landed, and when a fetch finds it deleted. */
export interface CopyRecord {
  /** As git shortens it: `origin/topic`. */
  readonly name: string
  /** The copy's tip at the time. */
  readonly copy: CommitId
  /** The local branch's tip once it had all of that. Absent where the copy was only seen. */
  readonly takenInto?: CommitId
  /** Instead, the local branch's tip when a sync found that both had landed. */
  readonly landedAt?: CommitId
}

export interface CopyMemory {
  /** That of the remote-tracking branch. */
  readonly log?: Reflog
  readonly record?: CopyRecord
  /** Whether the branch was pushed, and the remote has deleted it since. */
  readonly isGone: boolean
}

/** The push of one branch to its copy. */
export interface BranchPush {
  readonly branch: string
  readonly remote: string
  /** The branch's name on the remote. */
  readonly name: string
  /** The remote's tip, as last seen. Absent where it was never pushed. */
  readonly tip?: CommitId
  /** Whether the remote had the branch and has deleted it, so that this push would make it again. */
  readonly isGone?: boolean
  /** What is sent, if not the local branch. */
  readonly source?: CommitId
  /** A `plain` push forces nothing. A `known` lease is `tip`. Any other has to be worked out in the contributor's clone. */
  readonly lease: 'plain' | 'known' | 'from-reflog'
}
