// Temporary repositories, so that nothing is ever fetched or written into the user's.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, isAbsolute, join, resolve } from 'node:path'
import { HistoryError, messageOf } from '../errors.js'
import type { CommitId } from '../model/commit.js'
import { endBySignal } from './end-by-signal.js'
import { type Git, quotedPath } from './git.js'

export interface Scratch extends TemporaryFolder {
  readonly git: Git
}

/** A repository, as far as lending its objects goes. */
export interface ObjectStore {
  readonly git: Git
  readonly objectsDir: string
}

const inUse = new Set<string>()

const removeAll = (): void => inUse.forEach(remove)

export const removeFolder = (dir: string): void => rmSync(dir, { recursive: true, force: true, maxRetries: 5 })

function remove(dir: string): void {
  removeFolder(dir)
  inUse.delete(dir)
  if (!inUse.size) process.off('exit', removeAll)
}

function makeDir(): string {
  try {
    const dir = mkdtempSync(join(resolve(process.env.RUNNER_TEMP || tmpdir()), 'git-parent-'))
    if (!inUse.size) process.on('exit', removeAll)
    inUse.add(dir)
    return dir
  } catch (error) {
    throw new HistoryError(
      `No temporary folder could be made (${messageOf(error)}).`,
      'Set TMPDIR, or TEMP on Windows, to a folder that can be written.',
    )
  }
}

export interface TemporaryFolder {
  readonly path: string
  readonly remove: () => void
}

/** It goes when the process does, at the latest. */
export function temporaryFolder(): TemporaryFolder {
  const path = makeDir()
  return { path, remove: () => remove(path) }
}

/** The repository takes ids like `sample`. */
export const initBare = (git: Git, sample: CommitId): Promise<string> =>
  git.text(['init', '--quiet', '--bare', '--template=', `--object-format=${sample.length > 40 ? 'sha256' : 'sha1'}`])

/** An empty bare repository that takes ids like `sample`. It goes when the process does, at the latest. */
export async function openScratch(git: Git, sample: CommitId): Promise<Scratch> {
  const dir = makeDir()
  const scratch = git.at(dir)
  try {
    await initBare(scratch, sample)
  } catch (error) {
    remove(dir)
    throw error
  }
  return { git: scratch, path: dir, remove: () => remove(dir) }
}

/** Lends such a repository, and removes it afterwards. */
export async function withScratch<T>(git: Git, sample: CommitId, use: (scratch: Git) => Promise<T>): Promise<T> {
  const scratch = await openScratch(git, sample)
  try {
    return await use(scratch.git)
  } finally {
    scratch.remove()
  }
}

/**
 * The value of GIT_ALTERNATE_OBJECT_DIRECTORIES with which a scratch repository reads the clone's objects. In a hook or a
 * dry run the new objects are in a folder apart, and the repository's own are the alternates.
 */
export function alternatesFor({ git, objectsDir }: ObjectStore): string {
  const apart = git.env.GIT_OBJECT_DIRECTORY
  return alternatesWith(apart !== undefined && isAbsolute(apart) ? apart : objectsDir, git)
}

/** That value for one folder of objects, and for those that `git` borrows already. */
export const alternatesWith = (objects: string, { env }: Git): string =>
  [quotedPath(objects), env.GIT_ALTERNATE_OBJECT_DIRECTORIES].filter(Boolean).join(delimiter)

/** For entry points: a cancelled job or a Ctrl-C skips every `finally`. */
export function removeScratchOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => {
      removeAll()
      endBySignal(signal)
    })
}
