// An explanation as lines of text. Every state is legible without colour.
import type { Explanation } from './explanation.js'
import { blockLines } from './fix.js'
import { listingFor } from './listing.js'
import type { Phrase } from './phrase.js'
import { plain, printableLines } from './text.js'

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

const LABELS: Readonly<Record<Explanation['state'], readonly [Style, string]>> = {
  passed: ['green', 'ok'],
  failed: ['red', 'FAILED'],
  undetermined: ['yellow', 'UNDETERMINED'],
  skipped: ['green', 'ok'],
}

const MOST_LISTED = 10

export function terminalText(explanation: Explanation, paint: Paint, onlyWarns: boolean = false): string {
  const { state, headline, parentage, notes, violations, fix, helpText } = explanation
  const words = (phrase: Phrase): string => plain(phrase, (name) => paint('cyan', name))
  const [style, label] = onlyWarns && state === 'failed' ? (['yellow', 'WARNING'] as const) : LABELS[state]
  const blocks = [
    [
      `${paint(style, label)}: ${paint('bold', plain(headline))}.`,
      ...[...(parentage ? [parentage] : []), ...notes].map(words),
    ],
    ...violations.map((violation) => [
      `${paint(style, `[${violation.violation}]`)} ${words(violation.detail)}`,
      ...listingFor(violation, MOST_LISTED).map((line) => `  ${plain(line)}`),
      ...(violation.advice ? [words(violation.advice)] : []),
    ]),
    blockLines(fix, { listed: MOST_LISTED, whole: Infinity }, { words, command: (line) => paint('bold', line) }),
    helpText === undefined ? [] : printableLines(helpText),
  ]
  return `${blocks
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}
