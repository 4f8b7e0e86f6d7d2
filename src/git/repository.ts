// A repository on this machine, read without changing it.
import { realpathSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { GitParentError, messageOf } from '../errors.js'
import { branchOfRef } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import { Git, offline, reasonIn } from './git.js'
import { readRefs, type Refs } from './refs.js'
import { requireGit } from './version.js'

export interface Repository extends Refs {
  readonly git: Git
  readonly isBare: boolean
  readonly isShallow: boolean
  /** This worktree's git directory, and the one that all worktrees share. */
  readonly gitDir: string
  readonly commonDir: string
  readonly objectsDir: string
  /** The top of the work tree. Absent outside one. */
  readonly top?: string
  /** Present while a rebase is under way in this worktree. */
  readonly rebasing?: Rebasing
}

/** The repository that the user means by `cwd`. */
export async function openAt(cwd: string, git: Git = new Git(['-C', cwd])): Promise<Repository> {
  try {
    return await openRepository(git)
  } catch (error) {
    // An old git explains whatever else fails.
    await requireGit(git)
    // Under `safe.bareRepository=explicit`, git opens a bare repository only by name. The folder that `-C` gives is a name.
    const isNamed = isAbsolute(cwd) && git.options.includes('-C')
    const found = /cannot use bare repository '(.*)' \(safe\.bareRepository/s.exec(messageOf(error))?.[1]
    if (!isNamed || found === undefined || realpathSync(found) !== realpathSync(cwd)) throw error
    return openRepository(git.elsewhere(['-C', cwd, `--git-dir=${found}`]))
  }
}

/** It came with the oldest git that will do. One from before prints it back, so a run need not ask for the version. */
const ABSOLUTE = '--path-format=absolute'

export async function openRepository(given: Git): Promise<Repository> {
  const git = offline(given)
  const details = readRefs(git)
  // Outside a repository this fails too, but the next command says it best.
  details.catch(() => undefined)
  const kind = await git.attempt([
    'rev-parse',
    '--is-bare-repository',
    '--is-shallow-repository',
    '--is-inside-work-tree',
    ABSOLUTE,
    '--git-dir',
    '--git-common-dir',
    '--git-path',
    'objects',
    // Outside a work tree this fails, after the rest has been printed.
    '--show-toplevel',
  ])
  const [bare, shallow, inWorkTree, ...lines] = kind.stdout
    .toString()
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
  if (lines[0] === ABSOLUTE) await requireGit(git)
  if (inWorkTree === undefined) {
    const remedy = kind.stderr.includes('safe.directory')
      ? "If you trust it, add it to git's safe.directory."
      : 'Run this inside a repository, or name one with -C.'
    throw new GitParentError(`No git repository can be read here: ${reasonIn(kind.stderr)}.`, remedy)
  }
  // A folder's name may hold a line break, but each of these paths is absolute.
  const [gitDir = '', commonDir = '', objectsDir = '', top] = lines.join('\n').split(/\n(?=\/|[A-Za-z]:\/)/)
  const refs = await details
  const isDetached = refs.currentBranch === undefined && inWorkTree === 'true'
  return {
    ...refs,
    git,
    isBare: bare === 'true',
    isShallow: shallow === 'true',
    gitDir,
    commonDir,
    objectsDir,
    top: inWorkTree === 'true' ? top : undefined,
    // A bare repository's HEAD names its default branch, born or not.
    currentBranch:
      refs.currentBranch ??
      (bare === 'true' ? branchOfRef((await git.textIfAny(['symbolic-ref', '--quiet', 'HEAD'])) ?? '') : undefined),
    rebasing: isDetached ? await rebasingIn(git) : undefined,
  }
}

export interface Rebasing {
  /** Absent where it began on a detached HEAD. */
  readonly branch?: string
}

/** No plumbing tells this. `git branch` does, in the language that we pin. */
async function rebasingIn(git: Git): Promise<Rebasing | undefined> {
  const { stdout } = await git.attempt(['branch', '--list', '--no-column', '--points-at=HEAD', '--format=%(refname)'])
  const what = /^\(no branch, rebasing (.*)\)$/m.exec(stdout.toString())?.[1]
  return what === undefined ? undefined : { branch: what.includes(' ') ? undefined : what }
}

export async function resolveCommit(git: Git, revision: string): Promise<CommitId | undefined> {
  // In two steps, because a suffix would become part of a search such as ":/text".
  const verify = async (name: string): Promise<string | undefined> => {
    const { code, stdout } = await git.attempt(['rev-parse', '--verify', '--quiet', '--end-of-options', name])
    return code === 0 ? stdout.toString().trim() : undefined
  }
  const object = await verify(revision)
  return object && !object.startsWith('^') ? verify(`${object}^{commit}`) : undefined
}
