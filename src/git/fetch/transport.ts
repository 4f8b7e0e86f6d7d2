// What is asked of a remote, whichever way it is reached.
import { Commits } from '../../graph/commits.js'
import type { CommitId } from '../../model/commit.js'
import type { Git } from '../git.js'
import type { Extent } from '../sandbox.js'

export interface RemoteRef {
  readonly name: string
  /** For an annotated tag, what it points at. */
  readonly id: string
  /** The ref that a symbolic one names. */
  readonly target?: string
}

/** A clone with the whole history of its tips. None of that is fetched. */
export interface CompleteClone {
  readonly tips: readonly CommitId[]
  /** As `alternatesFor` gives them. */
  readonly alternates: string
}

export interface CommitRequest {
  readonly tips: readonly CommitId[]
  readonly depth: number
  /** What has been read so far. What arrives is added to it. */
  readonly commits: Commits
  readonly clone?: CompleteClone
}

export interface FileRequest {
  readonly commits: readonly CommitId[]
  readonly extent: Extent
  readonly into: Git
  /** With all history, whatever the extent. */
  readonly isWhole?: boolean
  readonly clone?: CompleteClone
}

/** Each call is one try, and fails with a `TransferFailure`. */
export interface Transport {
  /** Gets ready for so many calls side by side, where that spares each a round trip. */
  readonly greet?: (calls: number) => void
  /** At least these refs. `refs/heads/` stands for every branch. */
  readonly listRefs: (prefixes: readonly string[]) => Promise<RemoteRef[]>
  readonly fetchCommits: (request: CommitRequest) => Promise<void>
  readonly fetchFiles: (request: FileRequest) => Promise<void>
  readonly close: () => Promise<void>
}
