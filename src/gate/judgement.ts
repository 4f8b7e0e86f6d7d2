import type { GitParentError } from '../errors.js'
import type { CommitId } from '../graph/commit.js'
import type { Subject } from '../parent/landscape.js'
import type { Settings } from '../settings/settings.js'
import type { Violation } from '../terms.js'
import type { Finding } from './finding.js'
import type { Verdict } from './verdict.js'

export interface Judged {
  readonly kind: 'judged'
  readonly subject: Subject
  readonly settings: Settings
  readonly finding: Finding
  readonly verdict: Verdict
  /** Commits of branches that have since been squash-merged into the parent. Only GitHub knows these. */
  readonly squashed?: ReadonlySet<CommitId>
}

export interface Skipped {
  readonly kind: 'skipped'
  /** What there was instead of a branch: "a tag". */
  readonly what: string
}

export interface Undetermined {
  readonly kind: 'undetermined'
  readonly subject?: Partial<Subject>
  readonly settings?: Settings
  readonly error: GitParentError
}

export type Judgement = Judged | Skipped | Undetermined

export const passes = (judgement: Judgement): boolean =>
  judgement.kind === 'skipped' || (judgement.kind === 'judged' && !judgement.verdict.problems.length)

export const violationsOf = (judgement: Judgement): Violation[] =>
  judgement.kind === 'judged' ? judgement.verdict.problems.map(({ violation }) => violation) : []
