// The one door for everything that is known besides the commit graph. What a front cannot know, it leaves out.
import type { HistoryError } from '../errors.js'
import type { Branch } from './branch.js'
import type { CommitId } from './commit.js'
import type { Files } from './files.js'
import type { Lookup } from './lookup.js'
import type { MergedPull, PullRequest } from './pull-request.js'
import type { DeletedBranch, Reflog } from './reflog.js'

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
  /** The same, for the pull requests from a branch of this repository. */
  readonly mergedPullsFrom?: Lookup<{ branch: string; landedAs: readonly CommitId[] }, readonly MergedPull[]>
  /** For each commit that the latest pushes to the repository name as a tip, the branches that had it. */
  readonly recentTips?: Lookup<void, ReadonlyMap<CommitId, readonly string[]>>
  /** A long-lived branch's log with its forced updates alone, where that reaches further back than `reflogOf`. */
  readonly forcePushesTo?: Lookup<string, Reflog | undefined>
  /** Whose logs `reflogOf` gives. A clone's reflogs cost nothing to ask, and each of GitHub's costs a request. */
  readonly logsKeptBy?: Reflog['keptBy']
  /** By a branch's name. Nothing where no log is to be had. */
  readonly reflogOf?: Lookup<string, Reflog | undefined>
  readonly files?: Files
  /** Whether the trees of all commits are on this machine. */
  readonly hasAllTrees?: boolean
  /** Whether to search the parent's files for landed work. That takes a diff of every commit since the fork. */
  readonly seesMergesByContent?: boolean
  /** The error to give where the answer hangs on a default branch that this clone never fetched. */
  readonly missingDefault?: HistoryError

  /** Whether the repository has replace refs, which may be what joins its histories for `git log`. */
  readonly hasReplaceRefs?: Lookup<void, boolean>

  // What a working clone remembers.
  readonly localBranches?: ReadonlySet<string>
  /** Of the local branch alone. `reflogOf` has its remote-tracking branches' updates too. */
  readonly localLogOf?: Lookup<string, Reflog | undefined>
  readonly deletedBranches?: Lookup<void, readonly DeletedBranch[]>
  /** The local branches that were pushed, and have since been deleted on the remote. */
  readonly goneUpstream?: ReadonlySet<string>
  readonly createdFrom?: Lookup<string, string | undefined>
  /** For each branch, the parents that the user or another tool recorded, in order of trust. */
  readonly recordedParents?: ReadonlyMap<string, readonly string[]>
  /** Branches that are only another branch under an old or a second name. */
  readonly copies?: ReadonlySet<string>
}
