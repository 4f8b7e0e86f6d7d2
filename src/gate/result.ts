import type { BranchIndex } from '../branches/branch-index.js'
import { type GitParentError, HistoryError } from '../errors.js'
import type { CommitId } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import type { Ownership } from '../own-commits/whose.js'
import type { Settings } from '../settings/settings.js'
import type { Violation } from '../terms.js'
import type { DiffBase } from './diff-base.js'
import type { Lineage } from './lineage.js'
import type { Verdict } from './verdict.js'

export interface Judged {
  readonly kind: 'judged'
  readonly subject: Subject
  readonly settings: Settings
  readonly lineage: Lineage
  readonly index: BranchIndex
  readonly ownership: Ownership
  readonly verdict: Verdict
  readonly diffBase?: DiffBase
}

export interface QueueEntry {
  readonly head: CommitId
  /** The commit that the queue built it on. */
  readonly base?: CommitId
}

export interface Skipped {
  readonly kind: 'skipped'
  /** What there was instead of a branch: "a tag". */
  readonly what: string
  readonly queueEntry?: QueueEntry
}

export interface Undetermined {
  readonly kind: 'undetermined'
  readonly subject?: Partial<Subject>
  readonly settings?: Settings
  readonly error: GitParentError
}

export type Result<T extends Judged = Judged> = T | Undetermined | Skipped

export const passes = (result: Result): boolean =>
  result.kind === 'skipped' || (result.kind === 'judged' && !result.verdict.problems.length)

/** `on-violation: warn` covers violations and missing history, but never a bad setting. */
export const onlyWarns = (result: Judged | Undetermined): boolean =>
  result.settings?.onViolation === 'warn' && (result.kind === 'judged' || result.error instanceof HistoryError)

const severityOf = (result: Result): number => (result.kind === 'undetermined' ? 2 : Number(!passes(result)))

/** Undetermined before failed before passed, and otherwise as they come. */
export const worstFirst = (a: Result, b: Result): number => severityOf(b) - severityOf(a)

export const violationsOf = (result: Result): Violation[] =>
  result.kind === 'judged' ? result.verdict.problems.map(({ violation }) => violation) : []
