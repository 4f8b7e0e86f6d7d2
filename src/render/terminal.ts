// An explanation as lines of text. Every state is legible without colour.
import { evidenceFor } from './evidence.js'
import type { Explanation } from './explanation.js'
import type { Phrase } from './phrase.js'
import { plain, printable, printableLines } from './text.js'

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const

export type Style = keyof typeof STYLES
export type Paint = (style: Style, text: string) => string

export const NO_PAINT: Paint = (_, text) => text
export const ANSI_PAINT: Paint = (style, text) => `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m`

const MARKS: Readonly<Record<Explanation['outcome'], readonly [Style, string]>> = {
  passed: ['green', 'ok'],
  failed: ['red', 'FAILED'],
  undetermined: ['yellow', 'UNDETERMINED'],
  skipped: ['green', 'ok'],
}

const MOST_LISTED = 10

export function terminalText(explanation: Explanation, paint: Paint, onlyWarns: boolean = false): string {
  const { outcome, headline, parentage, notes, complaints, remedy, helpText } = explanation
  const words = (phrase: Phrase): string => plain(phrase, (name) => paint('cyan', name))
  const [style, mark] = onlyWarns && outcome === 'failed' ? (['yellow', 'WARNING'] as const) : MARKS[outcome]
  const blocks = [
    [
      `${paint(style, mark)}: ${paint('bold', plain(headline))}.`,
      ...[...(parentage ? [parentage] : []), ...notes].map(words),
    ],
    ...complaints.map((complaint) => [
      `${paint(style, `[${complaint.violation}]`)} ${words(complaint.detail)}`,
      ...evidenceFor(complaint, MOST_LISTED).map((line) => `  ${plain(line)}`),
      ...(complaint.advice ? [words(complaint.advice)] : []),
    ]),
    remedy ? ['To fix it:', `  ${paint('bold', printable(remedy.command))}`, ...remedy.notes.map(words)] : [],
    helpText === undefined ? [] : printableLines(helpText),
  ]
  return `${blocks
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}
