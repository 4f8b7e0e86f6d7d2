import { didYouMean, quoted } from '../model/suggest.js'
import { compilePattern, DEFAULT_BRANCH, type Pattern, PatternList } from './patterns.js'
import { indexOutsideBrackets, refuse, type Text, withoutComment, wordsOf, type Written } from './source.js'

export interface Rule extends Text {
  readonly pattern: Pick<Pattern, 'text' | 'isLiteral' | 'matches'>
  /** In order of preference. */
  readonly parents: PatternList
  /** The branches that it may be merged into as it stands. */
  readonly mergesInto: PatternList
}

const MOST_RULES = 1000
const MOST_WORDS = 5 * MOST_RULES

export const PRESET_LINES: Readonly<Record<string, readonly string[]>> = {
  'git-flow': [
    'main: -> develop release/**',
    'master: -> develop release/**',
    'develop: main master',
    'support/**: main master',
    'hotfix/**: support/** main master -> develop release/**',
    'release/**: develop -> main master develop',
    'bugfix/**: develop release/**',
    'feature/**: develop',
  ],
  'release-flow': [
    'main:',
    'master:',
    'support/**: main master',
    'hotfix/**: support/** main master',
    'release/**: support/** main master -> support/** main master',
    'bugfix/**: release/**',
    '**: release/** support/** main master',
  ],
}

export const PRESETS: readonly string[] = ['trunk', ...Object.keys(PRESET_LINES)]

export async function parseRules(written: Written): Promise<Rule[]> {
  const lines = written.map(({ text, where }) => ({ text: withoutComment(text), where })).filter(({ text }) => text)
  const [first, excess] = [lines[0], lines[MOST_RULES]]
  if (excess) refuse(excess, `there are over ${MOST_RULES} rules.`, 'Cover them with globs.')
  if (first && lines.length === 1 && !/[:\s]/.test(first.text)) return parsePreset(first)
  if (first && lines.flatMap(wordsOf).length > MOST_WORDS)
    refuse(first, `the rules hold over ${MOST_WORDS} patterns.`, 'Cover them with globs.')
  const rules: Rule[] = []
  for (const line of lines) rules.push(await parseRule(line))
  return rules
}

async function parsePreset({ text, where }: Text): Promise<Rule[]> {
  const name = text.toLowerCase()
  if (!PRESETS.includes(name))
    refuse(
      { where },
      `${quoted(text)} is neither a preset nor a rule.`,
      `${didYouMean(text, PRESETS)} The presets are ${PRESETS.join(', ')}; a rule looks like 'feature/**: develop'.`.trim(),
    )
  const lines = PRESET_LINES[name]
  if (lines) return Promise.all(lines.map((line) => parseRule({ text: line, where: `${where} (${name})` })))
  const pattern = { text: '**', isLiteral: false, matches: (): boolean => true }
  return [
    {
      text: `**: ${DEFAULT_BRANCH.text}`,
      where: `${where} (${name})`,
      pattern,
      parents: new PatternList([DEFAULT_BRANCH]),
      mergesInto: new PatternList(),
    },
  ]
}

async function parseRule(line: Text): Promise<Rule> {
  const { text, where } = line
  const bad = (problem: string, remedy: string): never => refuse(line, `the rule ${quoted(text)} ${problem}`, remedy)
  // No branch name holds a colon, but a regular expression may: (?:a|b).
  const unbracketed = text.startsWith('^') ? indexOutsideBrackets(text, ':') : -1
  const colon = unbracketed < 0 ? text.indexOf(':') : unbracketed
  if (colon < 0)
    bad(
      'has no colon.',
      "Write a pattern, a colon and the parents, as in 'feature/**: develop'. A preset stands alone.",
    )
  const name = unquoted(text.slice(0, colon).trim())
  if (!name || /\s/.test(name))
    bad('needs exactly one pattern before its colon.', 'Give each pattern a line of its own.')
  if (name.startsWith('!'))
    bad("starts with '!'.", 'The first matching rule applies, so put the exception on an earlier line.')
  const [parents = '', targets = '', ...more] = text.slice(colon + 1).split('->')
  if (more.length) bad("has more than one '->'.", 'List all the branches after a single one.')
  const compileList = (list: string): Promise<PatternList> => {
    const words = wordsOf({ text: list, where }).map((word) => ({ ...word, text: unquoted(word.text) }))
    if (words.some((word) => !/^!?\^/.test(word.text) && word.text.includes(':')))
      bad('has a second colon.', "Put each rule on a line of its own. In YAML, start the value with '|'.")
    return PatternList.compile(words)
  }
  const pattern = await compilePattern({ text: name, where })
  return {
    text: text.replace(/\s+/g, ' '),
    where,
    pattern,
    parents: await compileList(parents),
    mergesInto: await compileList(targets),
  }
}

/** People quote `'**'` out of YAML habit, also where the text is no longer YAML. */
const unquoted = (text: string): string => text.replace(/^(['"])(.+)\1$/, '$2')
