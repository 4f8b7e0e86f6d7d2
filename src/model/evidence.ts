// The one door for everything that is known besides the commit graph. What a front cannot know, it leaves out.
import type { HistoryError } from '../errors.js'
import type { Branch } from './branch.js'
import type { CommitId } from './commit.js'
import type { Files } from './files.js'
import type { Lookup } from './lookup.js'
import type { MergedPull, PullRequest } from './pull-request.js'
import type { Reflog } from './reflog.js'

export interface Merge {
  readonly head: CommitId
  readonly tip: CommitId
  readonly bases: readonly CommitId[]
}

export interface Evidence {
  readonly branches: readonly Branch[]
  readonly defaultBranch?: string
  /** The open pull requests, oldest first. */
  readonly pulls?: readonly PullRequest[]
  readonly protectedBranches?: readonly string[]
  /** The files that conflict, or nothing for a clean merge. */
  readonly conflictsIn: Lookup<Merge, readonly string[] | undefined>
  /** The merged pull requests that held a commit, among those whose merge commit is one of `landedAs`. */
  readonly mergedPullsWith?: Lookup<{ commit: CommitId; landedAs: readonly CommitId[] }, readonly MergedPull[]>
  /** By a branch's name. Nothing where no log is to be had. */
  readonly reflogOf?: Lookup<string, Reflog | undefined>
  readonly files?: Files
  /** Whether the files may show that a branch was merged. On a server they may not: nothing there is done with. */
  readonly seesMergesByContent?: boolean
  /** The error to give where the answer hangs on a default branch that this clone never fetched. */
  readonly missingDefault?: HistoryError

  // What a working clone remembers.
  readonly localBranches?: ReadonlySet<string>
  readonly createdFrom?: Lookup<string, string | undefined>
  /** For each branch, the parents that the user or another tool recorded, in order of trust. */
  readonly recordedParents?: ReadonlyMap<string, readonly string[]>
  /** Branches that are only another branch under an old or a second name. */
  readonly copies?: ReadonlySet<string>
}
