// The work trees of a clone, and what stands in the way of moving a branch that one has checked out.
import { existsSync, lstatSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { branchOfRef } from '../../model/branch.js'
import { Refusal } from '../../model/refusal.js'
import { quoted } from '../../model/suggest.js'
import { asUser, type Git } from '../git.js'
import type { Repository } from '../repository.js'
import { operationIn, underWay } from './operations.js'

export interface Worktree {
  readonly path: string
  readonly git: Git
  readonly branch?: string
  readonly isCurrent: boolean
}

export async function listWorktrees({ git, top, gitDir, commonDir, currentBranch }: Repository): Promise<Worktree[]> {
  const records = (await git.text(['worktree', 'list', '--porcelain', '-z'])).split('\0\0').filter(Boolean)
  const listed = await Promise.all(
    records.map(async (record, at): Promise<Worktree[]> => {
      const fields = record.split('\0')
      const valueOf = (label: string): string =>
        fields.find((field) => field.startsWith(`${label} `))?.slice(label.length + 1) ?? ''
      const isCurrent = top !== undefined && (at === 0 ? gitDir === commonDir : valueOf('worktree') === top)
      if (isCurrent || fields.includes('bare')) return []
      // In a submodule, and under --separate-git-dir, git gives the git directory as the first path.
      const named =
        at === 0 && valueOf('worktree') === commonDir
          ? await git.at(commonDir).textIfAny(['config', '--get', 'core.worktree'])
          : undefined
      const path = named === undefined ? valueOf('worktree') : resolve(commonDir, named)
      return [{ path, git: git.elsewhere(['-C', path]), branch: branchOfRef(valueOf('branch')), isCurrent: false }]
    }),
  )
  if (top === undefined) return listed.flat()
  const current = git.elsewhere(['-C', top, `--git-dir=${gitDir}`, '--work-tree=.'])
  return [{ path: top, git: current, branch: currentBranch, isCurrent: true }, ...listed.flat()]
}

/** Refuses during an operation here, or on one of the branches anywhere. */
export async function refuseIfBusy(
  { gitDir }: Repository,
  worktrees: readonly Worktree[],
  branches: ReadonlySet<string>,
): Promise<void> {
  for (const { path, git, branch, isCurrent } of worktrees) {
    const where = isCurrent ? '' : ` in the worktree ${path}`
    const isMoved = branch !== undefined && branches.has(branch)
    const isThere = isCurrent || existsSync(join(path, '.git'))
    if (isMoved && !isThere)
      throw new Refusal(
        `${quoted(branch)} is checked out${where}, which is missing.`,
        'Run this there, or if it is gone, run "git worktree prune".',
      )
    if (!isThere || !(isCurrent || isMoved || branch === undefined)) continue
    const operation = await operationIn(git, isCurrent ? gitDir : await git.text(['rev-parse', '--absolute-git-dir']))
    if (operation && (isCurrent || isMoved || operation.branches.some((name) => branches.has(name))))
      throw underWay(operation.name, where)
  }
}

/** The tracked files with changes. A submodule that is checked out at another commit is none: no move touches it. */
export async function uncommittedIn({ git }: Worktree): Promise<string[]> {
  const status = await asUser(git).text([
    'status',
    '--porcelain=v2',
    '-z',
    '--no-renames',
    '--untracked-files=no',
    '--ignore-submodules=dirty',
  ])
  return status
    .split('\0')
    .filter((entry) => /^[1u] /.test(entry) && !/^1 \.M S/.test(entry))
    .map((entry) =>
      entry
        .split(' ')
        .slice(entry.startsWith('u') ? 10 : 8)
        .join(' '),
    )
}

/** Git's own checkout would overwrite an ignored file, such as a `.env`, without a word. */
export async function refuseIfInTheWay({ path, git, branch = '' }: Worktree, added: readonly string[]): Promise<void> {
  const taken = new Set(added.flatMap((file) => takenAlong(path, file)))
  const files: string[] = []
  for (let rest = [...taken]; rest.length; rest = rest.slice(100)) {
    const untracked = await git.text(['--literal-pathspecs', 'ls-files', '--others', '-z', '--', ...rest.slice(0, 100)])
    files.push(...untracked.split('\0').filter(Boolean))
  }
  if (files.length)
    throw new Refusal(
      `Moving ${quoted(branch)} would overwrite untracked files in the worktree ${path}:`,
      'Move them away, and run this again.',
      { files },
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
