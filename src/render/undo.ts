// What `git parent undo` did, or why it did nothing.
import { GitParentError } from '../errors.js'
import type { Move } from '../model/branch.js'
import { Refusal } from '../model/refusal.js'
import { operands } from '../model/shell.js'
import { quoted } from '../model/suggest.js'

const ID_LENGTH = 12

export function undoCommandFor(moves: readonly Move[]): string {
  const words = moves.map(({ branch, from, to }) =>
    [branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(':'),
  )
  return `git parent --undo ${operands(...words)}`
}

export const notAMove = (word: string): GitParentError =>
  new GitParentError(
    `${quoted(word)} is not BRANCH:OLD:NEW.`,
    'Run "git parent --undo" alone, or paste the line that "check --fix" printed.',
  )

export const nothingToUndo = (): Refusal =>
  new Refusal(
    'There is nothing to undo: no fix has moved a branch here, or the last one has been undone.',
    'For an earlier fix, paste the line that it printed. For a rebase that you finished yourself, as after --resolve, "git reflog BRANCH" has the old commit.',
  )

export const changedSinceFix = (branch: string, from: string): Refusal =>
  new Refusal(
    `${quoted(branch)} has changed since the fix, and undoing that would lose the change.`,
    `It stood at ${from.slice(0, ID_LENGTH)} before. See "git reflog" for the way back.`,
  )

export const commitGone = (from: string): Refusal =>
  new Refusal(`The commit ${from} is no longer in this clone.`, 'If it was pushed, fetch it from the remote first.')
