// Reverts, as far as subjects show them.
import type { Commit } from './commit.js'

const WRAPPED = /^(Revert|Reapply) "(.*)"$/s
const PULL_REQUEST_NUMBER = / \(#\d+\)$/

/** The subject of the change that a commit makes or undoes, and how many times over it was reverted to get here. */
export function unwrapReverts({ subject }: Commit): { original: string; reverts: number } {
  let [original, reverts] = [subject.replace(PULL_REQUEST_NUMBER, ''), 0]
  for (let match = WRAPPED.exec(original); match; match = WRAPPED.exec(original)) {
    reverts += match[1] === 'Revert' ? 1 : 2
    original = (match[2] ?? '').replace(PULL_REQUEST_NUMBER, '')
  }
  return { original, reverts }
}

/** `later` runs from newest to oldest, so the last word on the change counts. */
export function revertAmong(commit: Commit, later: readonly Commit[]): Commit | undefined {
  const { original, reverts } = unwrapReverts(commit)
  const last = later.find((each) => {
    const other = each.subject.includes(original) ? unwrapReverts(each) : undefined
    return other?.original === original && other.reverts !== reverts
  })
  return last && (unwrapReverts(last).reverts - reverts) % 2 !== 0 ? last : undefined
}
