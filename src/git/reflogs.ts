// A clone's reflogs. They are welcome but not needed, so one that cannot be read counts as none, and history decides.
import { BRANCH_PREFIX } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import { batchedLookup, type Lookup } from '../model/lookup.js'
import type { Git } from './git.js'

export interface ReflogEntry {
  readonly ref: string
  /** Seconds since 1970. */
  readonly at: number
  readonly before?: CommitId
  readonly after: CommitId
  readonly message: string
}

const LOG = ['log', '--walk-reflogs', '--no-show-signature', '--encoding=UTF-8', '--date=unix', '--format=%gD %H %gs']
const ENTRY = /^(\S+)@\{(\d+)\} (\w+) (.*)$/gm
/** As a reflog's index, a number this large is a time, and one before any log. */
const LONG_AGO = 100_000_001

/** Newest first. */
export async function readReflogs(git: Git, args: readonly string[], input?: string): Promise<ReflogEntry[]> {
  const { code, stdout } = await git.attempt([...LOG, ...args, '--'], input)
  const entries = code === 0 ? [...stdout.toString().matchAll(ENTRY)] : []
  return entries.map(([, ref = '', at, after = '', message = '']) => ({ ref, at: Number(at), after, message }))
}

/** A ref's entries, oldest first. */
export const reflogLookup = (git: Git): Lookup<string, readonly ReflogEntry[]> =>
  batchedLookup(
    (ref) => ref,
    async (refs) => {
      const logs = new Map(refs.map((ref): [string, ReflogEntry[]] => [ref, []]))
      const entries = await readReflogs(git, ['--stdin'], `${refs.join('\n')}\n`)
      const tracked = new Set(entries.map(({ ref }) => ref).filter((ref) => !ref.startsWith(BRANCH_PREFIX)))
      const firstValues = await valuesBeforeLogs(git, [...tracked])
      for (const entry of entries.reverse()) {
        const log = logs.get(entry.ref)
        log?.push({ ...entry, before: log.at(-1)?.after ?? firstValues.get(entry.ref) })
      }
      return (ref) => logs.get(ref) ?? []
    },
  )

/** `git clone` logs nothing for remote-tracking branches, so their first entry already replaces a tip. */
async function valuesBeforeLogs(git: Git, refs: readonly string[]): Promise<Map<string, CommitId>> {
  if (!refs.length) return new Map()
  const input = refs.map((ref) => `${ref}@{${LONG_AGO}} ${ref}\n`).join('')
  const { stdout } = await git.attempt(['cat-file', '--batch-check=%(objectname) %(rest)'], input)
  return new Map(
    [...stdout.toString().matchAll(/^([0-9a-f]+) (refs\/\S+)$/gm)].map(([, id = '', ref = '']) => [ref, id]),
  )
}

/** A deleted branch that matters was worked on lately, and HEAD's log can be very long. */
const MOST_HEAD_ENTRIES = 2000
const ALL_HEADS = ['--exclude=refs/*', '--all']

/** What HEAD did lately, in all worktrees, newest first. */
export const readHeadLogs = (git: Git): Promise<ReflogEntry[]> =>
  readReflogs(git, [`--max-count=${MOST_HEAD_ENTRIES}`, ...ALL_HEADS])

/** Every switch of branches, in all worktrees, newest first. `lately` mostly has them all. */
export const readCheckouts = async (git: Git, lately: readonly ReflogEntry[]): Promise<ReflogEntry[]> =>
  lately.length < MOST_HEAD_ENTRIES
    ? lately.filter(({ message }) => message.startsWith('checkout: moving'))
    : readReflogs(git, ['--basic-regexp', '--grep-reflog=^checkout: moving', ...ALL_HEADS])
