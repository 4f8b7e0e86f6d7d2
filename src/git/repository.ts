// A repository on this machine, read without changing it.
import { GitParentError } from '../errors.js'
import { branchOfRef } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import { type Git, reasonIn } from './git.js'
import { readRefs, type Refs } from './refs.js'

export interface Repository extends Refs {
  readonly git: Git
  readonly isBare: boolean
  readonly isShallow: boolean
  /** The way up from the current directory to the top of the work tree. Absent outside one. */
  readonly wayToTop?: string
  /** The branch that HEAD names, born or not. */
  readonly currentBranch?: string
}

export async function openRepository(given: Git): Promise<Repository> {
  // A git from before GIT_NO_LAZY_FETCH would fill a partial clone's gaps from the network.
  const git = given.withEnv({ GIT_ALLOW_PROTOCOL: 'none' })
  const details = Promise.all([readRefs(git), git.textIfAny(['symbolic-ref', '--quiet', 'HEAD'])])
  // Outside a repository these fail too, but the next command says it best.
  details.catch(() => undefined)
  const kind = await git.attempt([
    'rev-parse',
    '--is-bare-repository',
    '--is-shallow-repository',
    '--is-inside-work-tree',
    '--show-cdup',
  ])
  if (kind.code !== 0) {
    const remedy = kind.stderr.includes('safe.directory')
      ? "If you trust it, add it to git's safe.directory."
      : 'Run this inside a repository, or name one with -C.'
    throw new GitParentError(`No git repository can be read here: ${reasonIn(kind.stderr)}.`, remedy)
  }
  const [bare, shallow, inWorkTree, wayToTop] = kind.stdout.toString().split(/\r?\n/)
  const [refs, head] = await details
  return {
    ...refs,
    git,
    isBare: bare === 'true',
    isShallow: shallow === 'true',
    wayToTop: inWorkTree === 'true' ? wayToTop : undefined,
    currentBranch: branchOfRef(head ?? ''),
  }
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
