// What `git parent undo` did, or why it did nothing.
import { GitParentError } from '../errors.js'
import { pushLines } from '../fix/push-line.js'
import type { Move } from '../model/branch.js'
import type { BranchPush } from '../model/copy.js'
import { Refusal } from '../model/refusal.js'
import { operands } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import type { Chore } from '../model/worktree.js'
import { type Block, command, text } from './blocks.js'
import { choresText } from './moving.js'
import { code, commitSpan, say } from './phrase.js'

const ID_LENGTH = 12

export function undoCommandFor(moves: readonly Move[]): string {
  const words = moves.map(({ branch, from, to }) =>
    [branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(':'),
  )
  return `git parent undo ${operands(...words)}`
}

export const notAMove = (word: string): GitParentError =>
  new GitParentError(
    `${quoted(word)} is not BRANCH:OLD:NEW.`,
    "Run 'git parent undo' alone, or paste the 'undoCommand' that a fix gave with --json.",
  )

export const nothingToUndo = (): Refusal =>
  new Refusal(
    'There is nothing to undo: no fix has moved a branch here, or the last one has been undone.',
    "For an earlier fix, or a rebase that you finished yourself, as after --resolve, 'git reflog BRANCH' has the old commit.",
  )

export const changedSinceFix = (branch: string, from: string): Refusal =>
  new Refusal(
    `${quoted(branch)} has changed since the fix, and undoing that would lose the change.`,
    `It stood at ${from.slice(0, ID_LENGTH)} before. See 'git reflog' for the way back.`,
  )

export const commitGone = (from: string): Refusal =>
  new Refusal(`The commit ${from} is no longer in this clone.`, 'If it was pushed, fetch it from the remote first.')

export const HOW_TO_UNDO = text(say`To take it back, run ${code('git parent undo')}.`)

export interface UndoneText {
  readonly moves: readonly Move[]
  readonly records: readonly { readonly branch: string; readonly to: string | null }[]
  readonly pushes: readonly BranchPush[]
  readonly chores: readonly Chore[]
}

export function undoneText({ moves, records, pushes, chores }: UndoneText, isDryRun: boolean): Block[] {
  const is = isDryRun ? 'would be' : 'is'
  const said = [
    ...moves.map(({ branch, to }) => say`${code(branch)} ${is} back at ${commitSpan(to)}.`),
    ...records.map(({ branch, to }) =>
      to === null
        ? say`The parent of ${code(branch)} ${is} no longer recorded.`
        : say`The recorded parent of ${code(branch)} ${is} ${code(to)} again.`,
    ),
  ]
  return [
    ...(said.length || pushes.length ? said : [say`Every branch is already where it stood before.`]).map(text),
    ...(pushes.length ? [text(say`To take the push back on the remote too:`), ...pushLines(pushes).map(command)] : []),
    ...choresText(chores),
  ]
}
