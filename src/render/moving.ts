// Why branches were not moved, and what is left to do once they were.
import { Refusal } from '../model/refusal.js'
import { operands, shellWord } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import type { Chore, Place } from '../model/worktree.js'
import { type Block, command, text } from './blocks.js'
import { code, say } from './phrase.js'

const AGAIN = 'Clear that up, and run this again.'
const PUT_ASIDE = "Commit them, or put them aside with 'git stash', and run this again."

const inWorktree = (place?: Place): string => (!place || place.isCurrent ? '' : ` in the worktree ${place.path}`)
const gitIn = ({ path, isCurrent }: Place): string => (isCurrent ? 'git' : `git -C ${shellWord(path)}`)

export const anotherRun = (pid: number, lockFile?: string): Refusal =>
  new Refusal(
    `Another git-parent (process ${pid}) is moving branches here.`,
    `Wait for it to end.${lockFile === undefined ? '' : ` If that process is something else, delete ${lockFile}.`}`,
  )

export const managedByJj = (): Refusal =>
  new Refusal(
    'jj manages this clone, and would not follow branches that git moves.',
    "Use 'jj rebase -b BOOKMARK -d PARENT' instead. 'git parent BOOKMARK' names the parent.",
  )

export const unlistedHead = (named: string, meant: string | undefined, place: Place): Refusal =>
  new Refusal(
    `HEAD${inWorktree(place)} names ${quoted(named)}, but git lists no such branch${meant === undefined ? '' : `, only ${quoted(meant)}`}.`,
    'Switch to the branch by its exact name, and run this again.',
    { commands: meant === undefined ? [] : [`${gitIn(place)} switch ${operands(meant)}`] },
  )

export const worktreeMissing = (branch: string, path: string): Refusal =>
  new Refusal(
    `${quoted(branch)} is checked out in the worktree ${path}, which is missing.`,
    "Run this there, or if it is gone, run 'git worktree prune'.",
  )

export function underWay(operation: string, place?: Place): Refusal {
  const where = inWorktree(place)
  if (operation === 'bisect') return new Refusal(`A bisection is under way${where}.`, "End it with 'git bisect reset'.")
  return new Refusal(
    `${operation === 'am' ? "'git am'" : `A ${operation}`} is under way${where}.`,
    `Finish it with 'git ${operation} --continue', or give it up with 'git ${operation} --abort'.`,
  )
}

export const MERGE_UNDER_WAY = 'A merge is under way. Until you commit it, the branch is judged without it.'

export const untrackedInTheWay = (branch: string, path: string, files: readonly string[]): Refusal =>
  new Refusal(
    `Moving ${quoted(branch)} would overwrite untracked files in the worktree ${path}:`,
    'Move them away, and run this again.',
    { files },
  )

export const uncommittedChanges = (branch: string, place: Place, files: readonly string[]): Refusal =>
  new Refusal(
    `${quoted(branch)} has uncommitted changes${inWorktree(place)}:`,
    `${PUT_ASIDE} With git's rebase.autoStash set, they come along.`,
    { files },
  )

export const cannotPutAside = (place: Place, reason: string, files: readonly string[]): Refusal =>
  new Refusal(`The uncommitted changes${inWorktree(place)} cannot be put aside: ${reason}.`, PUT_ASIDE, { files })

export const uncommittedConflict = (branch: string, place: Place, files: readonly string[]): Refusal =>
  new Refusal(
    `The uncommitted changes of ${quoted(branch)}${inWorktree(place)} would conflict afterwards in:`,
    PUT_ASIDE,
    {
      files,
    },
  )

export const filesNotUpdated = (path: string, reason: string = 'it was interrupted'): Refusal =>
  new Refusal(`The files in ${path} could not be updated: ${reason}.`, AGAIN)

export const filesHalfMoved = (path: string, reason: string): Refusal =>
  new Refusal(`An interrupted run left the files in ${path} half moved, and they cannot be put back: ${reason}.`, AGAIN)

export const filesPutBack = (path: string): string =>
  `An interrupted run had begun to move the files in ${path}. They are back as they were.`

export const branchesNotMoved = (reason: string): Refusal =>
  new Refusal(
    `The branches could not be moved: ${reason}.`,
    'If something else has moved one meanwhile, run this again.',
  )

export const choresText = (chores: readonly Chore[]): Block[] =>
  chores.flatMap((chore) =>
    chore.kind === 'submodule'
      ? [
          text(say`A submodule is now to be at another commit. To check that out:`),
          command(`${gitIn(chore.worktree)} submodule update --init --recursive`),
        ]
      : [
          text(
            say`HEAD${inWorktree(chore.worktree)} is detached, and still on an old commit of ${code(chore.branch)}. To follow the branch:`,
          ),
          command(`${gitIn(chore.worktree)} switch --detach ${operands(chore.branch)}`),
        ],
  )
