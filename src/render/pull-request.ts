// What stands on a pull request. None of it holds a count or a commit of the base, so a moving base costs no writes.
import type { Advised } from '../fix/advice.js'
import { passes, type Result } from '../gate/result.js'
import { explain, type Explanation } from './explanation.js'
import { markdown, paragraphs } from './markdown.js'
import { clip, code, say } from './phrase.js'
import { failureMarkdown, ICONS } from './summary.js'
import { plain } from './text.js'

/** The start of our comment, by which later runs find it. It must never change. */
export const COMMENT_MARKER = '<!-- git-parent -->'

const LONGEST_DESCRIPTION = 140

export interface CommitStatus {
  readonly state: 'success' | 'failure' | 'error'
  readonly description: string
}

export const commentOn = (judged: Advised, explanation: Explanation = explain(judged)): string =>
  paragraphs([
    COMMENT_MARKER,
    `### ${ICONS.failed} ${markdown(explanation.headline)}`,
    ...failureMarkdown(explanation),
  ]).trimEnd()

export function commitStatusOf(result: Result<Advised>, { headline }: Explanation = explain(result)): CommitStatus {
  if (result.kind === 'undetermined') return { state: 'error', description: 'Cannot tell; the run says why' }
  if (result.kind === 'skipped') return { state: 'success', description: 'Advised before it entered the merge queue' }
  const parent = result.lineage.choice.candidates[0]?.name
  if (passes(result))
    return {
      state: 'success',
      description: fit(parent === undefined ? 'Passes' : plain(say`Passes against ${code(parent)}`)),
    }
  const [, ...predicate] = headline
  return { state: 'failure', description: fit(plain(['The branch', ...predicate])) }
}

/** GitHub refuses a description with a character beyond the basic plane. */
const fit = (text: string): string => clip(text.replace(/[\u{10000}-\u{10ffff}]/gu, '?'), LONGEST_DESCRIPTION)
