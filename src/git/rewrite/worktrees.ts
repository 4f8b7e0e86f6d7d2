// The work trees of a clone, and what stands in the way of moving a branch that one has checked out.
import { existsSync, lstatSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { branchOfRef } from '../../model/branch.js'
import { type CommitId, isCommitId, isZeroId } from '../../model/commit.js'
import { managedByJj, underWay, unlistedHead, untrackedInTheWay, worktreeMissing } from '../../render/moving.js'
import { asUser, type Git } from '../git.js'
import type { Repository } from '../repository.js'
import { type Operation, operationIn } from './operations.js'

export interface Worktree {
  readonly path: string
  readonly git: Git
  readonly branch?: string
  /** Absent on a branch that has no commit yet. */
  readonly head?: CommitId
  readonly isCurrent: boolean
  /** What is under way in the current one. The others are asked only where it matters. */
  readonly operation?: Operation
}

/** As they stand now, the current one first. */
export async function listWorktrees(repository: Repository): Promise<Worktree[]> {
  const { git, top, gitDir, commonDir } = repository
  const [listing, operation] = await Promise.all([
    git.text(['worktree', 'list', '--porcelain', '-z']),
    top === undefined ? undefined : operationIn(gitInCurrent(repository, top), gitDir),
  ])
  const records = listing.split('\0\0').filter(Boolean)
  const listed = await Promise.all(
    records.map(async (record, at): Promise<Worktree[]> => {
      const fields = record.split('\0')
      const valueOf = (label: string): string =>
        fields.find((field) => field.startsWith(`${label} `))?.slice(label.length + 1) ?? ''
      if (fields.includes('bare')) return []
      const head = valueOf('HEAD')
      const state = {
        branch: branchOfRef(valueOf('branch')),
        head: isCommitId(head) && !isZeroId(head) ? head : undefined,
      }
      if (top !== undefined && (at === 0 ? gitDir === commonDir : valueOf('worktree') === top))
        return [{ ...state, path: top, git: gitInCurrent(repository, top), isCurrent: true }]
      // In a submodule, and under --separate-git-dir, git gives the git directory as the first path.
      const named =
        at === 0 && valueOf('worktree') === commonDir
          ? await git.at(commonDir).textIfAny(['config', '--get', 'core.worktree'])
          : undefined
      const path = named === undefined ? valueOf('worktree') : resolve(commonDir, named)
      return [{ ...state, path, git: git.elsewhere(['-C', path]), isCurrent: false }]
    }),
  )
  const [current, others] = [true, false].map((wanted) => listed.flat().filter(({ isCurrent }) => isCurrent === wanted))
  const here = current?.length ? current : await unlistedCurrent(repository)
  return [...here.map((each) => ({ ...each, operation })), ...(others ?? [])]
}

const gitInCurrent = ({ git, gitDir }: Repository, top: string): Git =>
  git.elsewhere(['-C', top, `--git-dir=${gitDir}`, '--work-tree=.'])

/** Git's list may lack it, or give another path for it, as under `GIT_WORK_TREE`. */
async function unlistedCurrent(repository: Repository): Promise<Worktree[]> {
  const { top } = repository
  if (top === undefined) return []
  const git = gitInCurrent(repository, top)
  const [ref, head] = await Promise.all([
    git.textIfAny(['symbolic-ref', '--quiet', 'HEAD']),
    git.textIfAny(['rev-parse', '--verify', '--quiet', 'HEAD']),
  ])
  return [{ path: top, git, branch: branchOfRef(ref ?? ''), head, isCurrent: true }]
}

/** Refuses during an operation here or on one of the branches anywhere, and wherever moving them would do harm. */
export async function refuseIfUnmovable(
  repository: Repository,
  worktrees: readonly Worktree[],
  branches: ReadonlySet<string>,
): Promise<void> {
  for (const worktree of worktrees) {
    const { path, git, branch, isCurrent } = worktree
    // jj keeps its own record of the branches, and would see the old and new commits as rivals.
    if (existsSync(join(path, '.jj', 'repo'))) throw managedByJj()
    refuseIfUnlisted(repository, worktree)
    const isMoved = branch !== undefined && branches.has(branch)
    const isThere = isCurrent || existsSync(join(path, '.git'))
    if (isMoved && !isThere) throw worktreeMissing(branch, path)
    if (!isThere || !(isCurrent || isMoved || branch === undefined)) continue
    const operation = isCurrent
      ? worktree.operation
      : await operationIn(git, await git.text(['rev-parse', '--absolute-git-dir']))
    if (operation && (isCurrent || isMoved || operation.branches.some((name) => branches.has(name))))
      throw underWay(operation.name, worktree)
  }
}

/**
 * Where file names fold case, `git switch Topic` checks out `topic` under a name that no listing has. Moving `topic`
 * would then move that HEAD without its files.
 */
export function refuseIfUnlisted({ branches }: Repository, worktree: Worktree): void {
  const { branch, head } = worktree
  const names = branches.filter(({ remote }) => remote === undefined).map(({ name }) => name)
  if (branch === undefined || names.includes(branch)) return
  const folded = (name: string): string => name.normalize().toLowerCase()
  const meant = names.find((name) => folded(name) === folded(branch))
  if (meant !== undefined || head !== undefined) throw unlistedHead(branch, meant, worktree)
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
  if (files.length) throw untrackedInTheWay(branch, path, files)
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

/** The user's own `git switch`, which overwrites no uncommitted or ignored file. Resolves to whether it did. */
export async function switchTo({ git }: Worktree, branch: string): Promise<boolean> {
  const { code } = await asUser(git).attempt(['switch', '--quiet', '--no-overwrite-ignore', '--', branch])
  return code === 0
}
