import { type GitParentError, HistoryError } from '../errors.js'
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

/** What comes of trying to judge a subject. */
export type Outcome = Judged | Undetermined

export type Judgement = Outcome | Skipped

export const passes = (judgement: Judgement): boolean =>
  judgement.kind === 'skipped' || (judgement.kind === 'judged' && !judgement.verdict.problems.length)

/** `on-violation: warn` covers violations and missing history, but never a bad setting. */
export const onlyWarns = (judgement: Outcome): boolean =>
  judgement.settings?.onViolation === 'warn' && (judgement.kind === 'judged' || judgement.error instanceof HistoryError)

const severityOf = (outcome: Outcome): number => (outcome.kind === 'undetermined' ? 2 : Number(!passes(outcome)))

/** Undetermined before failed before passed, and otherwise as they come. */
export const worstFirst = (a: Outcome, b: Outcome): number => severityOf(b) - severityOf(a)

export const violationsOf = (judgement: Judgement): Violation[] =>
  judgement.kind === 'judged' ? judgement.verdict.problems.map(({ violation }) => violation) : []
