import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { Lexer, Parser, type Token } from 'marked'
import { expect, test } from 'vitest'
import { shellWord } from '../../src/model/shell.js'
import { codeBlock, codeSpan, escapeMarkdown, quotation, table } from '../../src/render/markdown.js'
import { mermaidLabel } from '../../src/render/mermaid.js'
import { inertInLog, printable } from '../../src/render/text.js'
import { cases, seeded } from '../support/random.js'

const SYNTAX = [
  '`',
  '```',
  '\n',
  '\r',
  '<b>',
  '<!--',
  '|',
  '\\',
  '[a](b)',
  '*',
  '_',
  '@you',
  '#1',
  '&lt;',
  '::',
  ' ::error::',
  '##[',
  '"',
  "'",
  '$(id)',
  '\x1b[2J',
  '\u202e',
  '-',
  ' ',
]
const anyText = fc
  .array(fc.oneof(fc.constantFrom(...SYNTAX), fc.string({ unit: 'binary', maxLength: 3 })), { maxLength: 12 })
  .map((parts) => parts.join(''))

const holdsForAnyText = (check: (text: string) => void) =>
  fc.assert(
    fc.property(anyText, (text) => void check(text)),
    cases(200, 2000),
  )
const inline = (markdown: string) => Lexer.lexInline(markdown, { gfm: true })
const unescaped = (text: string, form: RegExp) => text.replace(form, (_, code) => String.fromCodePoint(Number(code)))

test('property: a terminal gets no control character', () =>
  holdsForAnyText((text) => expect(printable(text)).not.toMatch(/[\p{Cc}\u202e]/u)))

test('property: a log gets no workflow command', () =>
  holdsForAnyText((text) => expect(inertInLog(text)).not.toMatch(/^\s*::|##\[/m)))

test('property: Markdown text stays text, and mentions nobody', () =>
  holdsForAnyText((text) => {
    const escaped = escapeMarkdown(text)
    const isPlain = ({ type, raw }: Token) => type === 'text' || (type === 'link' && !raw.startsWith('['))
    expect(inline(`a ${escaped} b`).every(isPlain)).toBe(true)
    expect(escaped).not.toMatch(/(?<![a-z\d])@[a-z\d]/i)
    expect(unescaped(escaped, /&#(\d+);/g).replaceAll('\u200b', '')).toBe(printable(text).replaceAll('\u200b', ''))
  }))

test('property: a code span is one code span', () =>
  holdsForAnyText((text) =>
    expect(inline(codeSpan(text))).toMatchObject([{ type: 'codespan', text: printable(text).trim() || ' ' }]),
  ))

test('property: a code block is one code block', () =>
  holdsForAnyText((text) => expect([...Lexer.lex(codeBlock('sh', text))]).toMatchObject([{ type: 'code' }])))

test('property: a branch name stays in its cell', () =>
  holdsForAnyText((text) => {
    const name = codeSpan(text.replaceAll('\\', ''))
    expect([...Lexer.lex(table(['a', 'b'], [[name, 'next']]))]).toMatchObject([
      { rows: [[{ tokens: [{ type: 'codespan' }] }, { text: 'next' }]] },
    ])
  }))

test('property: help-text holds no HTML, and keeps its code', () => {
  holdsForAnyText((text) => expect(Parser.parse(Lexer.lex(quotation(text)))).not.toMatch(/<b>|<!--/))
  expect(quotation('Run `npx @scope/tool <file>`')).toBe('> Run `npx @scope/tool <file>`')
})

test('property: a Mermaid label holds only letters, digits and entities', () =>
  holdsForAnyText((text) => {
    expect(mermaidLabel(text)).toMatch(/^(?:[\p{L}\p{N}/]|#\d+;)*$/u)
    expect(unescaped(mermaidLabel(text), /#(\d+);/g)).toBe(printable(text))
  }))

test('a shell gets back exactly the words', () => {
  const words = fc.sample(anyText, seeded(500)).map((text) => text.replaceAll('\0', ''))
  const echoed = execFileSync('sh', { input: `printf '%s\\0' ${words.map(shellWord).join(' ')}` })
  expect(echoed.toString().split('\0').slice(0, -1)).toEqual(words)
})
