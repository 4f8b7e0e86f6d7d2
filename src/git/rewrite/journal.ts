// What a fix writes down in the git directory: a move that is under way, and the last one that was finished.
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { GitParentError } from '../../errors.js'
import type { Move } from '../../model/branch.js'
import { isCommitId } from '../../model/commit.js'
import type { Contents } from './checkout.js'

/** A recorded parent that a fix changed. Null is no record. */
export interface RecordChange {
  readonly branch: string
  readonly from: string | null
  readonly to: string | null
}

/** All that `git parent undo` takes back. */
export interface LastFix {
  readonly moves: readonly Move[]
  readonly records: readonly RecordChange[]
  /** Where a sync took the user off a branch in order to delete it. */
  readonly switched?: { readonly from: string; readonly to: string }
}

export interface Journal {
  readonly pid: number
  readonly change: LastFix
  /** What is to be undone once the change is made. Null after an undo. */
  readonly lastFix: LastFix | null
  readonly checkouts: readonly { readonly branch: string; readonly before: Contents; readonly after: Contents }[]
}

const FORMAT = 1
const lastFixFile = (commonDir: string): string => join(commonDir, 'git-parent-last-fix')
const journalFile = (commonDir: string): string => join(commonDir, 'git-parent-moving')

/** Whole or not at all. */
function write(file: string, value: object): void {
  writeFileSync(`${file}.new`, `${JSON.stringify({ format: FORMAT, ...value }, null, 2)}\n`)
  renameSync(`${file}.new`, file)
}

function read<T>(file: string, isSound: (value: Partial<T>) => boolean): T | undefined {
  if (!existsSync(file)) return undefined
  try {
    const value = JSON.parse(readFileSync(file, 'utf8')) as Partial<T> & { format?: number }
    if (value.format === FORMAT && isSound(value)) return value as T
  } catch {
    // The message below says so.
  }
  throw new GitParentError(
    `${file} is damaged, or was written by a later git-parent.`,
    "Delete it. 'git reflog' still shows where each branch stood.",
  )
}

const isSoundFix = ({ moves, records }: Partial<LastFix> = {}): boolean =>
  Array.isArray(records) &&
  Array.isArray(moves) &&
  moves.every(({ from = '', to = '' }: Partial<Move>) => isCommitId(from) && isCommitId(to))

export const readLastFix = (commonDir: string): LastFix | undefined => read<LastFix>(lastFixFile(commonDir), isSoundFix)

export const writeLastFix = (commonDir: string, lastFix: LastFix | null): void =>
  lastFix ? write(lastFixFile(commonDir), lastFix) : rmSync(lastFixFile(commonDir), { force: true })

export const readJournal = (commonDir: string): Journal | undefined =>
  read<Journal>(journalFile(commonDir), ({ change, checkouts }) => isSoundFix(change) && Array.isArray(checkouts))

export const hasJournal = (commonDir: string): boolean => existsSync(journalFile(commonDir))

export const writeJournal = (commonDir: string, journal: Journal): void => write(journalFile(commonDir), journal)

export const removeJournal = (commonDir: string): void => rmSync(journalFile(commonDir), { force: true })
