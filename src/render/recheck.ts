// The table of rechecked pull requests, for the job summary.
import { type Outcome, passes, violationsOf, worstFirst } from '../gate/judgement.js'
import type { PullRequest } from '../parent/landscape.js'
import { codeSpan, escapeMarkdown, paragraphs, table } from './markdown.js'
import { clip, count } from './phrase.js'
import { ICONS } from './summary.js'

/** What became of a pull request's status, label and comment. */
export type Update = 'updated' | 'unchanged' | 'changed meanwhile' | 'could not be written' | 'left for the next run'

export interface Rechecked {
  readonly pull: PullRequest
  readonly outcome: Outcome
  readonly update: Update
}

/** A summary over 1 MiB is dropped whole. */
const LONGEST_TABLE = 250_000
const LONGEST_NAME = 60
const LONGEST_REASON = 150

function verdictOf(outcome: Outcome): string {
  if (outcome.kind === 'undetermined')
    return `${ICONS.undetermined} ${escapeMarkdown(clip(outcome.error.problem, LONGEST_REASON))}`
  return passes(outcome) ? `${ICONS.passed} passes` : `${ICONS.failed} fails ${violationsOf(outcome).join(', ')}`
}

export function recheckTally(rows: readonly Rechecked[]): string {
  const passing = rows.filter(({ outcome }) => passes(outcome)).length
  return `Rechecked ${count(rows.length, 'pull request')}: ${passing} passing, ${rows.length - passing} not`
}

export function recheckSummary(rows: readonly Rechecked[], repositoryUrl: string): string {
  let length = 0
  const cells = rows
    .toSorted((a, b) => worstFirst(a.outcome, b.outcome))
    .map(({ pull: { number, branch, base }, outcome, update }) => [
      `[#${number}](${repositoryUrl}/pull/${number})`,
      codeSpan(clip(branch, LONGEST_NAME)),
      codeSpan(clip(base, LONGEST_NAME)),
      verdictOf(outcome),
      update,
    ])
    .filter((row) => (length += row.join(' | ').length) <= LONGEST_TABLE)
  return paragraphs([
    `### ${recheckTally(rows)}`,
    cells.length > 0 && table(['Pull request', 'Branch', 'Base', 'Verdict', 'On GitHub'], cells),
    cells.length < rows.length && `And ${rows.length - cells.length} more.`,
  ])
}
