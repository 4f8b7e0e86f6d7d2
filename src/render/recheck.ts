// The table of rechecked pull requests, for the job summary.
import { passes, type Result, violationsOf, worstFirst } from '../gate/result.js'
import type { PullRequest } from '../model/pull-request.js'
import { codeSpan, escapeMarkdown, paragraphs, table } from './markdown.js'
import { clip, count, firstThatFit } from './phrase.js'
import { ICONS } from './summary.js'

/** What became of a pull request's status, label and comment. */
export type Update = 'updated' | 'unchanged' | 'closed meanwhile' | 'could not be written' | 'left for the next run'

export interface Rechecked {
  readonly pull: PullRequest
  readonly result: Result
  readonly update: Update
}

/** A summary over 1 MiB is dropped whole. */
const LONGEST_TABLE = 250_000
const LONGEST_NAME = 60
const LONGEST_REASON = 150

function verdictOf(result: Result): string {
  if (result.kind === 'undetermined')
    return `${ICONS.undetermined} ${escapeMarkdown(clip(result.error.problem, LONGEST_REASON))}`
  return passes(result) ? `${ICONS.passed} passes` : `${ICONS.failed} fails ${violationsOf(result).join(', ')}`
}

export function recheckTally(rows: readonly Rechecked[]): string {
  const passing = rows.filter(({ result }) => passes(result)).length
  return `Rechecked ${count(rows.length, 'pull request')}: ${passing} passing, ${rows.length - passing} not`
}

export function recheckSummary(rows: readonly Rechecked[], repositoryUrl: string): string {
  const all = rows
    .toSorted((a, b) => worstFirst(a.result, b.result))
    .map(({ pull: { number, branch, base }, result, update }) => [
      `[#${number}](${repositoryUrl}/pull/${number})`,
      codeSpan(clip(branch, LONGEST_NAME)),
      codeSpan(clip(base, LONGEST_NAME)),
      verdictOf(result),
      update,
    ])

  const cells = firstThatFit(all, (row) => row.join(' | ').length, LONGEST_TABLE)
  return paragraphs([
    `### ${recheckTally(rows)}`,
    cells.length > 0 && table(['Pull request', 'Branch', 'Base', 'Verdict', 'On GitHub'], cells),
    cells.length < rows.length && `And ${rows.length - cells.length} more.`,
  ])
}
