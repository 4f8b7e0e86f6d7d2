// Settings that do less than their author meant.
import type { Result } from '../gate/result.js'
import { code, listOf, say } from './phrase.js'
import { plain } from './text.js'

/** A pattern that matches a file of one branch or parent is no typo, although a release branch may have no such file. */
export function watchWarning(results: readonly Result[]): string | undefined {
  const lists = results.flatMap((result) =>
    result.kind === 'judged' && result.verdict.unmatchedPatterns ? [result.verdict.unmatchedPatterns] : [],
  )
  const patterns = lists[0]?.filter((pattern) => lists.every((list) => list.includes(pattern)))
  if (!patterns?.length) return undefined
  return plain(
    say`watch-paths: no file of the parent or the branch matches ${listOf(patterns, 'or')}, so nothing is watched there. Check the spelling.`,
  )
}

export function runsUnread(reason: string, isRefused: boolean): string {
  const remedy = say` Add ${code('actions: read')} under ${code('permissions:')} in the workflow.`
  return plain(
    say`diff-base is empty, because this workflow's runs could not be read (${reason}).${isRefused ? remedy : []}`,
  )
}
