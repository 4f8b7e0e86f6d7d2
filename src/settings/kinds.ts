// The kinds of value that a setting can have: how each is read, and how it is described to editors.
import { didYouMean, quoted } from '../model/suggest.js'
import { PatternList } from './patterns.js'
import { parseRules, PRESETS, type Rule } from './rules.js'
import { refuse, type Text, wordsOf, type Written } from './source.js'

export interface Kind<T> {
  /** `written` is empty for a setting that is unset and has no default. */
  readonly parse: (written: Written) => T | Promise<T>
  /** What stands for the value in the command's help. */
  readonly placeholder: string
  /** Whether a flag given twice adds up. */
  readonly isList?: boolean
  readonly schema: Readonly<Record<string, unknown>>
}

const STRING = { type: ['string', 'number'] }
const STRINGS = { anyOf: [STRING, { type: 'array', items: STRING }] }

function single(written: Written): Text | undefined {
  const [first, second] = written.map(({ text, where }) => ({ text: text.trim(), where })).filter(({ text }) => text)
  if (first && second) refuse(second, `${quoted(first.text)} is followed by ${quoted(second.text)}.`, 'Give one value.')
  return first
}

function keywordOf<T extends string>(word: Text, keywords: readonly T[]): T {
  const keyword = keywords.find((each) => each === word.text.toLowerCase())
  return (
    keyword ??
    refuse(
      word,
      `${quoted(word.text)} is not known.`,
      `${didYouMean(word.text, keywords)} The values are ${keywords.join(', ')}.`.trim(),
    )
  )
}

export const line = (placeholder: string): Kind<string | undefined> => ({
  parse: (written) => single(written)?.text,
  placeholder,
  schema: STRING,
})

export const prose: Kind<string | undefined> = {
  parse: (written) =>
    written
      .map(({ text }) => text)
      .join('\n')
      .trim() || undefined,
  placeholder: 'TEXT',
  schema: { type: 'string' },
}

export const keyword = <const T extends string>(...keywords: readonly [T, ...T[]]): Kind<T> => ({
  parse: (written) => {
    const word = single(written)
    return word ? keywordOf(word, keywords) : keywords[0]
  },
  placeholder: keywords.join('|'),
  schema: { enum: keywords },
})

export const optionalKeyword = <const T extends string>(...keywords: readonly [T, ...T[]]): Kind<T | undefined> => ({
  ...keyword(...keywords),
  parse: (written) => single(written) && keyword(...keywords).parse(written),
})

export const boolean: Kind<boolean> = {
  parse: async (written) => (await keyword('false', 'true').parse(written)) === 'true',
  placeholder: 'true|false',
  schema: { type: 'boolean' },
}

/** Any of `keywords`, or the word `none` alone. */
export const keywords = <const T extends string>(valid: readonly T[]): Kind<readonly T[]> => ({
  parse: (written) => {
    const words = written.flatMap(wordsOf)
    const chosen = words.map((word) => keywordOf<T | 'none'>(word, [...valid, 'none']))
    const real = valid.filter((each) => chosen.includes(each))
    const where = written[0]?.where ?? ''
    if (!words.length) refuse({ where }, 'the list is empty.', "Write 'none' to ask for nothing.")
    if (real.length && chosen.includes('none'))
      refuse({ where }, `'none' stands beside '${real.join(' ')}'.`, 'Keep one or the other.')
    return real
  },
  placeholder: 'LIST',
  isList: true,
  schema: {
    anyOf: [
      { type: 'string', examples: [...valid, 'none'] },
      { type: 'array', items: { enum: [...valid, 'none'] } },
    ],
  },
})

export const quantity = (type: 'integer' | 'number'): Kind<number | undefined> => ({
  parse: (written) => {
    const word = single(written)
    if (!word || (type === 'integer' ? /^\d+$/ : /^\d+(?:\.\d+)?$/).test(word.text)) return word && Number(word.text)
    return refuse(
      word,
      `${quoted(word.text)} is not a ${type === 'integer' ? 'whole ' : ''}number of 0 or more.`,
      "Write digits alone, as in '10'.",
    )
  },
  placeholder: 'N',
  schema: { type, minimum: 0 },
})

export const patterns: Kind<PatternList> = {
  parse: (written) => PatternList.compile(written.flatMap(wordsOf)),
  placeholder: 'PATTERNS',
  isList: true,
  schema: STRINGS,
}

export const pathPatterns: Kind<PatternList> = {
  ...patterns,
  parse: (written) => PatternList.compile(written.flatMap(wordsOf), 'path'),
  placeholder: 'PATHS',
}

const RULE_MAP = { type: 'object', additionalProperties: { anyOf: [...STRINGS.anyOf, { type: 'null' }] } }

export const rules: Kind<readonly Rule[]> = {
  parse: parseRules,
  placeholder: 'RULES',
  isList: true,
  schema: {
    anyOf: [
      { type: 'string', examples: PRESETS },
      RULE_MAP,
      { type: 'array', items: { anyOf: [{ type: 'string' }, RULE_MAP] } },
    ],
  },
}
