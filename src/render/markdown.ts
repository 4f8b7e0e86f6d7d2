// Markdown in which names, subjects and paths stay text, and nobody is mentioned.
import { type Phrase, shortId } from './phrase.js'
import { printable, printableLines } from './text.js'

const ZERO_WIDTH_SPACE = '\u200b'

/** A backslash does not stop GitHub from taking `@name` for a mention. */
const unmentioned = (text: string): string => text.replace(/(?<![a-z\d])@(?=[a-z\d])/gi, `@${ZERO_WIDTH_SPACE}`)

export const escapeMarkdown = (text: string): string =>
  unmentioned(printable(text)).replace(/[\\`*_[\]<>&|~#$]/g, (mark) => `&#${mark.charCodeAt(0)};`)

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  return '`'.repeat(Math.max(shortest, longest + 1))
}

export function codeSpan(text: string): string {
  const line = printable(text).trim() || ' '
  const fence = fenceFor(line, 1)
  const padding = fence.length > 1 ? ' ' : ''
  return `${fence}${padding}${line}${padding}${fence}`
}

export function codeBlock(language: string, text: string): string {
  const fence = fenceFor(text, 3)
  return `${fence}${language}\n${printableLines(text).join('\n')}\n${fence}`
}

/** With the repository's address, commits become links. */
export function markdown(phrase: Phrase, repositoryUrl?: string): string {
  return phrase
    .map((span) => {
      if (typeof span === 'string') return escapeMarkdown(span)
      if ('code' in span) return codeSpan(span.code)
      const label = codeSpan(shortId(span.commit))
      return repositoryUrl === undefined ? label : `[${label}](${repositoryUrl}/commit/${span.commit})`
    })
    .join('')
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  // A bar ends a cell even inside a code span.
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return [headings, headings.map(() => '---'), ...rows].map(row).join('\n')
}

/** The project's own words keep their links and code, but hold no HTML and no mention. */
export function quotation(text: string): string {
  const lines = printableLines(text)
  const hasPlainCode = lines.every((line) => line.split('`').length % 2 === 1 && !/[\\`]`|\|/.test(line))
  const defuse = (prose: string): string => unmentioned(prose).replace(/<(?=[a-z/!?])/gi, `<${ZERO_WIDTH_SPACE}`)
  const keepingCode = (line: string): string =>
    line
      .split('`')
      .map((part, at) => (at % 2 ? part : defuse(part)))
      .join('`')
  return lines.map((line) => `> ${hasPlainCode ? keepingCode(line) : defuse(line)}`).join('\n')
}

export const paragraphs = (blocks: readonly (string | undefined | false)[]): string =>
  `${blocks.filter(Boolean).join('\n\n')}\n`
