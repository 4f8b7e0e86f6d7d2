import type { Explanation } from './explanation.js'
import { blockLines } from './fix.js'
import { listingFor } from './listing.js'
import { say } from './phrase.js'
import { plain, printableLines } from './text.js'

export interface Annotation {
  readonly title: string
  readonly message: string
}

const MOST_ANNOTATED = 5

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
      plain(say`${name} ${violation.brief}. ${violation.detail}`),
      ...listingFor(violation, MOST_ANNOTATED).map((line) => `  ${plain(line)}`),
      ...(violation.advice ? [plain(violation.advice)] : []),
      ...(violation.violation === 'named'
        ? []
        : blockLines(fix, { listed: MOST_ANNOTATED, whole: 2 * MOST_ANNOTATED })),
      ...help,
    ].join('\n'),
  }))
}
