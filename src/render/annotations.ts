import { blockLines, text } from './blocks.js'
import type { Explanation } from './explanation.js'
import { say } from './phrase.js'
import { FEW } from './terminal.js'
import { plain, printableLines } from './text.js'

export interface Annotation {
  readonly title: string
  readonly message: string
}

const MOST = { listed: FEW, whole: 10 }
const SEE_SUMMARY = 'The job summary says what these commands do, and how to undo them.'

/** One for each violation, and each complete on its own. The lists are short, because a runner cuts at 4,096 characters. */
export function annotationsOf({ state, name, headline, notes, violations, fix, helpText }: Explanation): Annotation[] {
  const help = helpText === undefined ? [] : printableLines(helpText)
  if (state === 'undetermined')
    return [
      {
        title: 'git-parent: undetermined',
        message: [plain(say`${headline}.`), ...notes.map((note) => plain(note)), ...help].join('\n'),
      },
    ]
  return violations.map((violation) => ({
    title: `git-parent: ${violation.violation}`,
    message: [
      plain(say`${name} ${violation.brief}. ${violation.why}`),
      ...(violation.advice ? [plain(violation.advice)] : []),
      ...(violation.violation === 'named' ? [] : blockLines([...fix.steps.flat(), ...fix.cautions], MOST)),
      ...(violation.detail.length ? blockLines([text(violation.detail), { listing: violation }], MOST) : []),
      ...(violation.violation !== 'named' && fix.asides.length ? [SEE_SUMMARY] : []),
      ...help,
    ].join('\n'),
  }))
}
