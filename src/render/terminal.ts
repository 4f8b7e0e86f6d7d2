// An explanation as lines of text. Every state is legible without colour.
import { type Block, blockLines, text } from './blocks.js'
import type { Explanation } from './explanation.js'
import { blocksOf } from './advice.js'
import type { Phrase } from './phrase.js'
import { plain, printableLines } from './text.js'
import { adviceOf, reasonsOf } from './violations.js'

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

/** Enough to recognise what is meant. */
export const FEW = 3

export function terminalLines(blocks: readonly Block[], paint: Paint, listed: number = 20): string[] {
  const words = (phrase: Phrase): string => plain(phrase, (name) => paint('cyan', name))
  return blockLines(blocks, { listed, whole: Infinity }, { words, command: (line) => paint('bold', line) })
}

export const inParagraphs = (paragraphs: readonly (readonly string[])[]): string =>
  paragraphs
    .filter((lines) => lines.length)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')

/** What is wrong, why that matters, and what to do. Then the background. */
export function terminalText(explanation: Explanation, paint: Paint, onlyWarns: boolean = false): string {
  const { state, headline, parentage, showsParentage, notes, violations, fix, helpText } = explanation
  const lines = (blocks: readonly Block[]): string[] => terminalLines(blocks, paint, FEW)
  const [style, label] = onlyWarns && state === 'failed' ? (['yellow', 'WARNING'] as const) : LABELS[state]
  const verdict = `${paint(style, label)}: ${paint('bold', plain(headline))}.`
  const background = lines([...(parentage && showsParentage ? [parentage] : []), ...notes].map(text))
  const help = helpText === undefined ? [] : printableLines(helpText)
  if (!violations.length) return inParagraphs([[verdict, ...background], lines(blocksOf(fix)), help])

  const particulars = violations.flatMap((violation) => {
    const [detail = '', ...listed] = lines([text(violation.detail), { listing: violation }])
    return detail ? [`${paint(style, `[${violation.violation}]`)} ${detail}`, ...listed] : []
  })
  const unexplained = violations
    .filter(({ detail }) => !detail.length)
    .map(({ violation }) => paint(style, `[${violation}]`))
  return inParagraphs([
    [verdict, ...lines(reasonsOf(violations).map(text))],
    lines([...adviceOf(violations).map(text), ...fix.steps.flat(), ...fix.cautions]),
    help,
    lines(fix.asides),
    [...background, ...particulars, ...(unexplained.length ? [`It fails ${unexplained.join(' ')}.`] : [])],
  ])
}
