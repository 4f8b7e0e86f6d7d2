import { messageOf } from '../errors.js'
import { spellingsOf } from '../model/branch.js'
import { quoted } from '../model/suggest.js'
import { globToExpression, isPlainName } from './glob.js'
import { refuse, type Text } from './source.js'

export interface Pattern {
  readonly text: string
  readonly isLiteral: boolean
  readonly isNegated: boolean
  /** Whether the name fits, a leading `!` aside. */
  readonly matches: (name: string, defaultBranch?: string) => boolean
}

const MOST_PATTERNS = 1000
const LONGEST_PATTERN = 500
/** In RE2 instructions, which bound the work for each character of a name. */
const LARGEST_PROGRAM = 2000

export const DEFAULT_BRANCH: Pattern = {
  text: 'the default branch',
  isLiteral: false,
  isNegated: false,
  matches: (name, defaultBranch) => name === defaultBranch,
}

/** What a pattern is matched against. */
export type Matched = 'branch' | 'path'

export async function compilePattern(source: Text, matched: Matched = 'branch'): Promise<Pattern> {
  const { text } = source
  if (text.length > LONGEST_PATTERN)
    refuse(source, `the pattern ${quoted(text)} is too long.`, `Keep it to ${LONGEST_PATTERN} characters.`)
  const isNegated = text.startsWith('!')
  const body = text.slice(Number(isNegated))
  if (!body) refuse(source, "a '!' stands alone.", 'Put a pattern straight after it.')
  const isExpression = body.startsWith('^')
  if (matched === 'path' && !isExpression) checkPath(body, source)
  const spellings = isExpression || matched === 'path' ? [body] : spellingsOf(body)
  if (!isExpression && isPlainName(body))
    return { text, isLiteral: true, isNegated, matches: (name) => spellings.includes(name) }
  const tests = await Promise.all(
    spellings.map((each) =>
      compileExpression(isExpression ? each : globToExpression(each, source, matched === 'path'), source),
    ),
  )
  return { text, isLiteral: false, isNegated, matches: (name) => tests.some((test) => test(name)) }
}

/** Such a glob would match nothing, and so let every branch pass. */
function checkPath(glob: string, source: Text): void {
  const meant = glob.replace(/^\.?\//, '').replace(/\/$/, '/**')
  if (meant !== glob)
    refuse(
      source,
      `the pattern ${quoted(source.text)} matches no file, since a path is matched whole, from the top.`,
      `Write ${quoted(meant || '**')}.`,
    )
}

async function compileExpression(expression: string, source: Text): Promise<(name: string) => boolean> {
  // RE2 matches in linear time. It is slow to load, and most runs have no pattern.
  const { RE2JS } = await import('re2js')
  let compiled: ReturnType<typeof RE2JS.compile>
  try {
    compiled = RE2JS.compile(expression)
  } catch (error) {
    const reason = messageOf(error)
      .replace(/^error parsing regexp: /, '')
      .replace(/: `[^]*/, '')
    return refuse(
      source,
      `the pattern ${quoted(source.text)} is not valid: ${reason}.`,
      'Regular expressions use RE2 syntax, without look-around or back-references.',
    )
  }
  if (compiled.programSize() > LARGEST_PROGRAM)
    refuse(source, `the pattern ${quoted(source.text)} is too complex.`, 'Use smaller repeat counts.')
  const answers = new Map<string, boolean>()
  return (name) => {
    const answer = answers.get(name) ?? compiled.matcher(name).find()
    answers.set(name, answer)
    return answer
  }
}

/** Patterns in order. A later `!pattern` takes back what earlier ones matched. */
export class PatternList {
  readonly texts: readonly string[]
  readonly hasAny: boolean
  /** Those that admit one name, spelt out. */
  readonly literals: readonly string[]

  constructor(readonly patterns: readonly Pattern[] = []) {
    this.texts = patterns.map(({ text }) => text)
    this.literals = patterns.filter(({ isLiteral, isNegated }) => isLiteral && !isNegated).map(({ text }) => text)
    this.hasAny = patterns.length > 0
  }

  static async compile(words: readonly Text[], matched?: Matched): Promise<PatternList> {
    const [first, excess] = [words[0], words[MOST_PATTERNS]]
    if (excess) refuse(excess, `there are over ${MOST_PATTERNS} patterns.`, 'Cover them with globs.')
    if (first && words.every(({ text }) => text.startsWith('!')))
      refuse(
        first,
        `${quoted(first.text)} takes back what earlier patterns match, and there are none.`,
        "Put '**' before it.",
      )
    const patterns: Pattern[] = []
    for (const word of words) patterns.push(await compilePattern(word, matched))
    return new PatternList(patterns)
  }

  /** The position of the first pattern that admits the name, or -1. */
  positionOf(name: string, defaultBranch?: string): number {
    return this.patterns.reduce((position, pattern, at) => {
      if (!pattern.matches(name, defaultBranch)) return position
      return pattern.isNegated ? -1 : position < 0 ? at : position
    }, -1)
  }

  matches(name: string, defaultBranch?: string): boolean {
    return this.positionOf(name, defaultBranch) >= 0
  }
}
