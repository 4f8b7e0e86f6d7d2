// Plain text, for terminals, logs and JSON.
import { type Phrase, shortId } from './phrase.js'

/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** One line that cannot move a terminal's cursor. */
export const printable = (text: string): string => text.replace(/[\t\r\n]+/g, ' ').replace(UNPRINTABLE, '\ufffd')

export const printableLines = (text: string): string[] => text.split(/\r\n|\r|\n/).map(printable)

/** A runner obeys `::` at the start of a line, and `##[` anywhere in it. */
export const inertInLog = (text: string): string =>
  printableLines(text)
    .map((line) => line.replace(/^(\s*):(?=:)/, '$1: ').replaceAll('##[', '## ['))
    .join('\n')

export function plain(phrase: Phrase, emphasise: (text: string) => string = (text) => text): string {
  return phrase
    .map((span) => {
      if (typeof span === 'string') return printable(span)
      return 'code' in span ? `'${emphasise(printable(span.code))}'` : shortId(span.commit)
    })
    .join('')
}
