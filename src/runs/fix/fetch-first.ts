// `fix --fetch`: gets the parent's live tip, in any kind of clone.
import { writeCopyRecord } from '../../git/branch-config.js'
import { type CloneRemote, remotesOf } from '../../git/fetch/clone-remotes.js'
import type { Git } from '../../git/git.js'
import { deletedCopies, readRefs } from '../../git/refs.js'
import type { Repository } from '../../git/repository.js'
import type { Branch } from '../../model/branch.js'
import { DEEPENING, fetchingText } from '../../render/fix-run.js'
import { shallowDryRun } from '../../render/refusals.js'
import { widening } from '../../views/default-branch.js'
import { type FetchOptions, remotesToFetch } from '../../views/fetch.js'

/**
 * Runs `git fetch --prune` where that brings every branch. Resolves to whether the remote must be asked too: in a
 * single-branch clone, in a worktree of a bare one, where pruning could delete tags, and in a dry run.
 */
export async function fetchFirst(repository: Repository, isDryRun: boolean, options: FetchOptions): Promise<boolean> {
  const { git, isShallow, wideRemotes, prunableRemotes, narrowRemote } = repository
  if (isDryRun && isShallow) throw shallowDryRun(`${widening(narrowRemote)}git fetch --unshallow`)
  if (isDryRun) return true
  const parents = await remotesToFetch(repository, options)
  // A fork's own commits are on `origin`, so that is the one that can deepen the clone.
  const deepening = parents.at(-1)
  const remotes = [...parents, ...(await otherPushRemotes(repository, parents, options))]
  for (const remote of remotes.toReversed()) {
    const deepens = isShallow && remote === deepening
    if (!deepens && !wideRemotes.has(remote.name)) continue
    options.onProgress?.(fetchingText(remote.name))
    if (deepens) options.onNotice?.(DEEPENING)
    const pruning = prunableRemotes.has(remote.name) ? ['--prune', '--no-prune-tags'] : []
    await remote.fetch({ flags: [...pruning, ...(deepens ? ['--unshallow'] : [])] })
  }
  // Of a branch that tracks nothing, pruning takes away the only sign that it was ever pushed.
  const { branches } = await readRefs(git)
  for (const { name } of remotes)
    for (const [branch, record] of deletedCopies(repository, branches, name)) await writeCopyRecord(git, branch, record)
  return parents.some(({ name }) => !wideRemotes.has(name) || !prunableRemotes.has(name))
}

/** The remotes besides `fetched` that the user has chosen for pushing some branch. */
async function otherPushRemotes(
  repository: Repository,
  fetched: readonly CloneRemote[],
  options: FetchOptions,
): Promise<CloneRemote[]> {
  const { onProgress: log = (): void => undefined, onNotice: notify } = options
  const names = repository.branches
    .flatMap(({ name, remote }) => (remote === undefined ? (repository.pushRemoteOf(name) ?? []) : []))
    .filter((name) => !fetched.some((remote) => remote.name === name) && repository.remotes.includes(name))
  const remotes = names.length ? await remotesOf(repository, names, { log, notify }) : []
  return remotes.filter(({ name }) => names.includes(name))
}

/** Brings the parents' tips that only the remote has shown into the object store that `git` writes to. No ref changes. */
export async function fetchTips(
  repository: Repository,
  git: Git,
  parents: readonly Branch[],
  options: FetchOptions,
): Promise<void> {
  const { onProgress: log = (): void => undefined, onNotice: notify } = options
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env
  const unfetched = parents.filter(({ remote, ref }) => remote !== undefined && ref === undefined)
  for (const name of new Set(unfetched.map(({ remote = '' }) => remote))) {
    const [remote] = await remotesOf(repository, [name], { log, notify })
    const commits = unfetched.filter((parent) => parent.remote === name).map(({ tip }) => tip)
    await remote.fetch({ commits, into: { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } })
  }
}
