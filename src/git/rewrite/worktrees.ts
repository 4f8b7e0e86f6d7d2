// The work trees of a clone, and what stands in the way of moving a branch that one has checked out.
import { existsSync, lstatSync } from 'node:fs'
import { join } from 'node:path'
import { branchOfRef } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { Refusal } from '../../model/refusal.js'
import { quoted } from '../../model/suggest.js'
import type { Git, GitResult } from '../git.js'
import { rebasingIn } from '../repository.js'

export interface Worktree {
  readonly path: string
  readonly git: Git
  readonly branch?: string
  readonly isDetached: boolean
}

export interface Move {
  readonly branch: string
  readonly from: CommitId
  readonly to: CommitId
}

export async function listWorktrees(git: Git): Promise<Worktree[]> {
  const listing = await git.text(['worktree', 'list', '--porcelain', '-z'])
  return listing
    .split('\0\0')
    .filter(Boolean)
    .map((record) => {
      const fields = record.split('\0')
      const valueOf = (label: string): string =>
        fields.find((field) => field.startsWith(`${label} `))?.slice(label.length + 1) ?? ''
      const path = valueOf('worktree')
      return {
        path,
        git: git.elsewhere(['-C', path]),
        branch: branchOfRef(valueOf('branch')),
        isDetached: fields.includes('detached'),
      }
    })
}

const OPERATIONS = { MERGE_HEAD: 'merge', CHERRY_PICK_HEAD: 'cherry-pick', REVERT_HEAD: 'revert' }

export const underWay = (operation: string, where: string = ''): Refusal =>
  new Refusal(
    `A ${operation} is under way${where}.`,
    `Finish it with "git ${operation} --continue", or give it up with "git ${operation} --abort".`,
  )

export async function refuseIfMerging(git: Git, where: string = ''): Promise<void> {
  const input = Object.entries(OPERATIONS).map(([ref, operation]) => `${ref} ${operation}\n`)
  const found = await git.text(['cat-file', '--batch-check=%(objecttype) %(rest)'], input.join(''))
  const operation = /^commit (\S+)$/m.exec(found)?.[1]
  if (operation !== undefined) throw underWay(operation, where)
}

/** Refuses unless each worktree that has one of the branches holds nothing but what is committed. */
export async function refuseIfBusy(worktrees: readonly Worktree[], branches: ReadonlySet<string>): Promise<void> {
  for (const { path, git, branch, isDetached } of worktrees) {
    const where = ` in the worktree ${path}`
    const isThere = existsSync(join(path, '.git'))
    if (isDetached && isThere && branches.has((await rebasingIn(git))?.branch ?? '')) throw underWay('rebase', where)
    if (branch === undefined || !branches.has(branch)) continue
    if (!isThere)
      throw new Refusal(
        `${quoted(branch)} is checked out${where}, which is missing.`,
        'Bring it back, or run "git worktree prune".',
      )
    const [changes] = await Promise.all([
      git.text(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=no', '--ignore-submodules=dirty']),
      refuseIfMerging(git, where),
    ])
    const files = changes
      .split('\0')
      .filter(Boolean)
      .map((entry) => entry.slice(3))
    if (files.length)
      throw new Refusal(
        `${quoted(branch)} has uncommitted changes${where}:`,
        'Commit them, or put them aside with "git stash", and run this again.',
        files,
      )
  }
}

/** Git's own checkout would overwrite an ignored file, such as a `.env`, without a word. */
export async function refuseIfInTheWay({ path, git }: Worktree, { branch, from, to }: Move): Promise<void> {
  const added = await git.text(['diff-tree', '-r', '--name-only', '--no-renames', '--diff-filter=A', '-z', from, to])
  const taken = new Set(
    added
      .split('\0')
      .filter(Boolean)
      .flatMap((file) => takenAlong(path, file)),
  )
  const files: string[] = []
  for (let rest = [...taken]; rest.length; rest = rest.slice(100)) {
    const untracked = await git.text(['--literal-pathspecs', 'ls-files', '--others', '-z', '--', ...rest.slice(0, 100)])
    files.push(...untracked.split('\0').filter(Boolean))
  }
  if (files.length)
    throw new Refusal(
      `Moving ${quoted(branch)} would overwrite untracked files in the worktree ${path}:`,
      'Move them away, and run this again.',
      files,
    )
}

/** Whatever is at the file's place, or is no folder where the file needs one. */
function takenAlong(top: string, file: string): string[] {
  const parts = file.split('/')
  for (let depth = 1; depth <= parts.length; depth++) {
    const place = parts.slice(0, depth).join('/')
    const stats = lstatSync(join(top, place), { throwIfNoEntry: false })
    if (!stats) break
    if (depth === parts.length || !stats.isDirectory()) return [place]
  }
  return []
}

/** Changes the index and the files, and fails before it would lose a change. A Ctrl-C does not stop it halfway. */
export async function checkOutMove({ git }: Worktree, from: string, to: string): Promise<GitResult> {
  await git.attempt(['update-index', '-q', '--refresh'], '', { detached: true })
  return git.attempt(['read-tree', '-u', '-m', '--no-recurse-submodules', from, to], '', { detached: true })
}
