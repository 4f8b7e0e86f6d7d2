// The one definition of every output. action.yml and the docs' table come from it.
import { type Confidence, type ParentSource, type Status, STATUSES, type Violation } from './terms.js'

/** What git-parent says about one branch. A value that does not apply is null, or an empty array. */
export interface Report {
  branch: string | null
  headSha: string | null
  parent: string | null
  parentSha: string | null
  parentSource: ParentSource | null
  confidence: Confidence | null
  candidates: string[]
  cutFrom: string | null
  sharedCommit: string | null
  sharedWith: string[]
  mergeBase: string | null
  diffBase: string | null
  firstCommit: string | null
  ahead: number | null
  behind: number | null
  mergeCommits: number | null
  staleCommits: number | null
  status: Status
  rebased: boolean
  merged: boolean
  passed: boolean
  violations: Violation[]
  fixCommand: string | null
  /** Sentences for people. Their wording may change. */
  reasons: {
    verdict: string
    /** Why this parent won, and what came second. */
    parent: string | null
    /** One for each of `violations`. */
    violations: string[]
    /** How to fix the branch and push it, with every commit that is left out. */
    fix: string | null
    /** Why `diffBase` is that commit, or why there is none. */
    diffBase: string | null
  }
}

/** A pull request that the Action has fixed and pushed. */
export interface FixedPull {
  pullRequest: number
  branch: string
  from: string
  to: string
}

export type OutputKey = Exclude<keyof Report, 'reasons'> | 'fixed' | 'report'

export const OUTPUTS: Readonly<Record<OutputKey, string>> = {
  branch: 'The branch that was judged.',
  headSha: 'The commit that was judged.',
  parent: "The parent's plain name, such as `develop`.",
  parentSha: "The parent's current tip.",
  parentSource: 'What named the parent: `input`, `pull-request`, `recorded` (in a clone), `rules` or `history`.',
  confidence: '`certain`, `likely` or `ambiguous`.',
  candidates: 'JSON array of names: the parent, then the others that fit as well.',
  cutFrom: 'The parent that history names, whatever was declared or ruled.',
  sharedCommit: 'The nearest commit that an eligible branch has too. It may be the head itself.',
  sharedWith: 'JSON array of the eligible branches that have `shared-commit`, in rule order, then by name.',
  mergeBase: 'The merge base of the head and the parent.',
  diffBase: 'The commit to diff `head-sha` against, for just what this run brings. Empty where that is in doubt.',
  firstCommit: "The oldest commit on the head's first-parent line that the parent lacks.",
  ahead: 'How many commits the head has and the parent lacks.',
  behind: "How many of the parent's commits the head lacks.",
  mergeCommits: 'How many of the commits ahead are merges.',
  staleCommits: 'How many of the commits ahead have landed on the parent, or were replaced there.',
  status: `One of ${STATUSES.map((name) => `\`${name}\``).join(', ')}.`,
  rebased: "`true` for the status `rebased`, and for `contained` at the parent's tip; else `false`.",
  merged: '`true` where the pull request or the branch has been merged into its parent; else `false`.',
  passed: "The gate's verdict: `true` or `false`.",
  violations: 'JSON array of the requirements that failed. It may also hold `ambiguous`.',
  fixCommand: 'A shell line that fixes the branch, and does not push. Empty where no line is safe.',
  fixed: 'JSON array of what this run pushed, bottom first: `{ pullRequest, branch, from, to }`.',
  report: 'All of these, with `reasons`, as one JSON object with camelCase keys.',
}
