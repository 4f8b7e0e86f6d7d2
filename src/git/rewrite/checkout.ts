// Brings a worktree's files along with its branch. Nothing is lost where that fails halfway.
import { copyFileSync, linkSync, lstatSync, mkdirSync, readlinkSync, rmdirSync, symlinkSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { Move } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { cannotPutAside, uncommittedChanges, uncommittedConflict } from '../../render/moving.js'
import { asUser, failure, type Git, type GitResult, reasonIn } from '../git.js'
import { MergeFailure, mergePairs, StandIns } from '../merge-tree.js'
import { refuseIfInTheWay, uncommittedIn, type Worktree } from './worktrees.js'

/** What the files and the index hold, each as a commit or a tree. With uncommitted work, that is not the branch's tip. */
export interface Contents {
  readonly files: string
  readonly index: string
}

export interface PlannedCheckout {
  readonly worktree: Worktree
  readonly before: Contents
  readonly after: Contents
  /** The paths that change, with their bytes as Latin-1. Submodules are apart: their checkouts are left alone. */
  readonly paths: readonly string[]
  readonly movesSubmodule: boolean
}

/** Git's modes for a submodule, and for a path that is not there. */
export const SUBMODULE = '160000'
export const ABSENT = '000000'

/** Refuses, with nothing changed, where the move would overwrite something or uncommitted work cannot come along. */
export async function planCheckout(worktree: Worktree, move: Move, dir: string): Promise<PlannedCheckout> {
  const plain = (commit: CommitId): Contents => ({ files: commit, index: commit })
  const [uncommitted, plainChanges] = await Promise.all([
    uncommittedIn(worktree),
    changesBetween(worktree, move.from, move.to),
  ])
  const [before, after] = uncommitted.length
    ? await withUncommitted(worktree, move, uncommitted, dir)
    : [plain(move.from), plain(move.to)]
  const changes = uncommitted.length ? await changesBetween(worktree, before.files, after.files) : plainChanges
  const isFile = ({ modes }: Change): boolean => modes.some((mode) => mode !== SUBMODULE && mode !== ABSENT)
  await refuseIfInTheWay(worktree, addedBy(changes))
  return {
    worktree,
    before,
    after,
    paths: changes.filter(isFile).map(({ path }) => path),
    movesSubmodule: changes.some(({ modes }) => modes[1] === SUBMODULE),
  }
}

interface Change {
  readonly path: string
  readonly modes: readonly string[]
}

export const addedBy = (changes: readonly Change[]): string[] =>
  changes.filter(({ modes }) => modes[0] === ABSENT).map(({ path }) => Buffer.from(path, 'latin1').toString())

export async function changesBetween({ git }: Worktree, from: string, to: string): Promise<Change[]> {
  const args = ['diff-tree', '-r', '--raw', '--no-renames', '--ignore-submodules=none', '-z', from, to]
  const result = await asUser(git).attempt(args)
  if (result.code !== 0) throw failure(args, result)
  const entries = result.stdout.toString('latin1').matchAll(/:(\d+) (\d+) [^\0]*\0([^\0]*)\0/g)
  return [...entries].map(([, oldMode = '', newMode = '', path = '']) => ({ path, modes: [oldMode, newMode] }))
}

/** `rebase.autoStash`, without the stash: the work is merged onto the new tip first, so it never leaves the files. */
async function withUncommitted(
  worktree: Worktree,
  { branch, from, to }: Move,
  files: readonly string[],
  dir: string,
): Promise<[Contents, Contents]> {
  const git = asUser(worktree.git)
  if ((await git.textIfAny(['config', '--type=bool', '--get', 'rebase.autoStash'])) !== 'true')
    throw uncommittedChanges(branch, worktree, files)

  const stash = await git.attempt(['stash', 'create'])
  const id = stash.stdout.toString().trim()
  if (stash.code !== 0 || !id) throw cannotPutAside(worktree, reasonIn(stash.stderr), files)
  const trees = await git.text(['rev-parse', ...[from, to, id, `${id}^2`].map((commit) => `${commit}^{tree}`)])
  const [base = '', tip = '', work = '', staged = ''] = trees.split('\n')
  const standIns = new StandIns()
  const pairs = [work, staged].map((tree) => standIns.pairOn(base, tip, tree))
  const [newWork, newStaged] = (await mergePairs(standIns.writeTo(dir, git), pairs)).map((result) =>
    result instanceof MergeFailure ? undefined : result,
  )
  const conflicts = new Set([newWork, newStaged].flatMap((result) => result?.conflicts ?? files))
  if (!newWork || !newStaged || conflicts.size) throw uncommittedConflict(branch, worktree, [...conflicts])
  return [
    { files: work, index: staged },
    { files: newWork.tree, index: newStaged.tree },
  ]
}

const refresh = (git: Git): Promise<GitResult> =>
  git.attempt(['update-index', '-q', '--ignore-submodules', '--refresh'])

/** Changes the index alone. */
export async function setIndex(git: Git, tree: string): Promise<GitResult> {
  const result = await git.attempt(['read-tree', '-i', '-m', '--no-recurse-submodules', tree], '', { detached: true })
  await refresh(git)
  return result
}

/** Fails before it would lose a change. Filters run as under the user's own git, and may prompt. */
export async function switchContents(worktree: Worktree, from: Contents, to: Contents): Promise<GitResult> {
  const git = asUser(worktree.git)
  if (from.files !== from.index) await setIndex(git, from.files)
  const readTree = (): Promise<GitResult> =>
    git.attempt(['read-tree', '-u', '-m', '--no-recurse-submodules', from.files, to.files])
  const first = await readTree()
  // Git says so before it changes anything, and of a file that was only touched too.
  const isStale = first.code !== 0 && /not uptodate/.test(first.stderr)
  const result = isStale ? await refresh(git).then(readTree) : first
  return result.code !== 0 || to.files === to.index ? result : setIndex(git, to.index)
}

/**
 * Keeps the files that are about to change, as hard links in `dir`, and returns how to put them back. Git could not:
 * the filter that failed for the new version of a file would fail for the old one too.
 */
export function backUp({ worktree, paths, before }: PlannedCheckout, dir: string): () => Promise<void> {
  const placeOf = (path: string): Buffer =>
    Buffer.concat([Buffer.from(`${worktree.path}/`), Buffer.from(path, 'latin1')])
  const isFileAt = (path: string): boolean => {
    try {
      return !lstatSync(placeOf(path)).isDirectory()
    } catch {
      return false
    }
  }
  // What lies beyond a link to a folder is not this worktree's.
  const foldersOf = (path: string): string[] => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))
  const isOurs = (path: string): boolean => isFileAt(path) && !foldersOf(path).some(isFileAt)

  mkdirSync(dir, { recursive: true })
  const kept = paths.filter(isOurs)
  kept.forEach((path, at) => duplicate(placeOf(path), join(dir, String(at))))
  return async () => {
    for (const path of paths) {
      if (isOurs(path)) unlinkSync(placeOf(path))
      for (const folder of foldersOf(path).reverse()) removeIfEmpty(placeOf(folder))
    }
    kept.forEach((path, at) => {
      mkdirSync(placeOf(foldersOf(path).at(-1) ?? ''), { recursive: true })
      duplicate(join(dir, String(at)), placeOf(path))
    })
    await setIndex(asUser(worktree.git), before.index)
  }
}

function duplicate(from: string | Buffer, to: string | Buffer): void {
  if (lstatSync(from).isSymbolicLink()) return symlinkSync(readlinkSync(from, 'buffer'), to)
  try {
    linkSync(from, to)
  } catch {
    copyFileSync(from, to)
  }
}

function removeIfEmpty(folder: Buffer): void {
  try {
    rmdirSync(folder)
  } catch {
    // It holds other files.
  }
}
