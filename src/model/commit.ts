/** A full object id: 40 hex digits, or 64 in a SHA-256 repository. */
export type CommitId = string

export interface Commit {
  readonly id: CommitId
  readonly tree?: string
  /** The true parents, also where a shallow clone hides them. */
  readonly parents: readonly CommitId[]
  readonly author: string
  readonly committer: string
  /** Seconds since 1970, as is `committedAt`. */
  readonly authoredAt: number
  readonly committedAt: number
  readonly subject: string
  /**
   * Those of `COMMENT_CHARS` that start a line of the message. Git may take such a line for a comment. This is a `Lookup`,
   * since of most commits only the subject has been read.
   */
  readonly lineMarks?: () => string
}

/** The signs that git offers for `core.commentChar`, its default first. */
export const COMMENT_CHARS = '#;@!$%^&|:'

export const DAY = 86_400
/** How far a commit's date may be wrong before a search by date misses it. */
export const CLOCK_TOLERANCE = 7 * DAY

export const isMerge = (commit: Commit): boolean => commit.parents.length > 1

export const isCommitId = (text: string): boolean => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text)

/** Git's way to say "no commit", on the creation or deletion of a ref. */
export const isZeroId = (id: CommitId): boolean => /^0+$/.test(id)

/** Git knows this tree without having it. A diff from it lists every file. */
export const emptyTreeLike = (id: CommitId): string =>
  id.length > 40
    ? '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321'
    : '4b825dc642cb6eb9a060e54bf8d69288fbee4904'

/** `tips`, and the ancestors that they reach through `commits`, which run from children to parents. */
export function withAncestorsAmong(commits: readonly Commit[], tips: readonly CommitId[]): Set<CommitId> {
  const found = new Set(tips)
  for (const { id, parents } of commits) if (found.has(id)) for (const parent of parents) found.add(parent)
  return found
}
