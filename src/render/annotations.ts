import { evidenceFor } from './evidence.js'
import type { Explanation } from './explanation.js'
import { say } from './phrase.js'
import { plain, printable, printableLines } from './text.js'

export interface Annotation {
  readonly title: string
  readonly message: string
}

const MOST_ANNOTATED = 5

/** One for each violation, and each complete on its own. The lists are short, because a runner cuts at 4,096 characters. */
export function annotationsOf({
  outcome,
  name,
  headline,
  notes,
  complaints,
  remedy,
  helpText,
}: Explanation): Annotation[] {
  const help = helpText === undefined ? [] : printableLines(helpText)
  if (outcome === 'undetermined')
    return [
      {
        title: 'git-parent: undetermined',
        message: [plain(say`${headline}.`), ...notes.map((note) => plain(note)), ...help].join('\n'),
      },
    ]
  return complaints.map((complaint) => ({
    title: `git-parent: ${complaint.violation}`,
    message: [
      plain(say`${name} ${complaint.brief}. ${complaint.detail}`),
      ...evidenceFor(complaint, MOST_ANNOTATED).map((line) => `  ${plain(line)}`),
      ...(complaint.advice ? [plain(complaint.advice)] : []),
      ...(remedy && complaint.violation !== 'named'
        ? [`To fix it: ${printable(remedy.command)}`, remedy.notes.map((note) => plain(note)).join(' ')]
        : []),
      ...help,
    ].join('\n'),
  }))
}
