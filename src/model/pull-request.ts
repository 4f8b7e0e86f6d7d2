import type { CommitId } from './commit.js'

export interface PullRequest {
  readonly number: number
  readonly branch: string
  readonly head: CommitId
  readonly base: string
  /** The head branch lives in another repository, so its name means nothing here. */
  readonly fromFork: boolean
  /** `owner/name` of the repository that holds the head branch, where that is known. */
  readonly headRepository?: string
  readonly labels: readonly string[]
  readonly draft: boolean
  /** The base at the bottom, where GitHub itself tracks the stack. */
  readonly stackBase?: string
  /** Absent while it is open. */
  readonly closed?: Closed
}

export const ownerOf = ({ headRepository }: Pick<PullRequest, 'headRepository'>): string | undefined =>
  headRepository?.split('/')[0]

export interface Closed {
  readonly isMerged: boolean
  /** The merge, the squash or the last rebased commit, where it was merged and GitHub names it. */
  readonly mergeCommit?: CommitId
  /** The base's tip as the pull request last saw it. */
  readonly baseTip?: CommitId
}

/** A pull request that has been merged, with the commits that went into it. */
export interface MergedPull {
  /** Absent for a fork's, whose name means nothing here. */
  readonly branch?: string
  readonly number: number
  readonly head: CommitId
  readonly mergeCommit: CommitId
  readonly commits: readonly CommitId[]
}
