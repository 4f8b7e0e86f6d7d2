import type { CommitId } from './commit.js'
import type { Lookup } from './lookup.js'
import type { CopyMemory } from './copy.js'
import type { PullRequest } from './pull-request.js'

/** What is judged. */
export interface Subject {
  /** Absent for a commit that is no branch's tip. */
  readonly branch?: string
  readonly head: CommitId
  readonly pull?: PullRequest
  /** Whether it is judged as a pull request, which is stricter about who is spared than a push. */
  readonly asPullRequest?: boolean
  readonly hasSkipLabel?: boolean
  /** Where it is judged for a push: the branch's tip before that, or a zero id if the push created it. */
  readonly before?: CommitId
  /** Where a long-lived branch's `diff-base` goes by these, and not by `before`. */
  readonly successes?: Successes
  /** Only the verdict will be shown, so nothing is spent on the fix, on `cut-from` or on `diff-base`. */
  readonly isVerdictOnly?: boolean
  /** Only a report shows the diff-base, and for a merged branch that takes a search of its own. */
  readonly skipsDiffBase?: boolean
  /** Whether it is about to move to another parent, and take its own commits along. */
  readonly isMoving?: boolean
  /** What the contributor's clone calls the branch, where that differs. */
  readonly localName?: string
  /** Where a fork's clone can fetch the parent from. */
  readonly upstreamUrl?: string
  /** Present where it is judged in the contributor's own clone. */
  readonly checkout?: Checkout
  /** Absent for a branch of the same name on `origin`. */
  readonly pushesTo?: PushTarget | 'nowhere'
}

/** The commits of the branch for which a workflow has succeeded, by page. Page 0 has the newest runs. */
export type Successes = Lookup<number, readonly CommitId[] | 'no more' | 'unknown'>

/** What it takes to get onto the branch in this clone. */
export interface Checkout {
  /** Whether the head is a local branch's tip, which `--fix` can move. */
  readonly isLocal: boolean
  /** Another worktree that has it checked out. */
  readonly worktree?: string
  /** The remote to take it from, where there is no local branch and several have it. */
  readonly guessRemote?: string
  /** The judged commit, where the local branch stands elsewhere. */
  readonly fastForwardTo?: CommitId
}

export interface PushTarget {
  readonly remote: string
  readonly name: string
  /** Absent where it was never pushed. */
  readonly tip?: CommitId
  /** What the contributor's clone remembers of it. */
  readonly memory?: CopyMemory
  /** Whether `tip` is what the contributor's clone last fetched, and the head is its local branch. */
  readonly isSeenInClone?: boolean
}

/** The subject's name among this repository's branches. A fork's namesake is another branch. */
export const ownNameOf = (subject: Subject): string | undefined => (subject.pull?.fromFork ? undefined : subject.branch)
