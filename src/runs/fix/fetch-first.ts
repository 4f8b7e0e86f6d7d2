// `--fix --fetch`: gets the parent's live tip, in any kind of clone.
import { remotesOf } from '../../git/fetch/clone-remotes.js'
import type { Git } from '../../git/git.js'
import type { Repository } from '../../git/repository.js'
import type { Branch } from '../../model/branch.js'
import { shallowDryRun } from '../../render/refusals.js'
import { widening } from '../../views/default-branch.js'
import { type FetchOptions, remotesToFetch } from '../../views/fetch.js'

/**
 * Runs an ordinary `git fetch` where that brings every branch. Resolves to whether the remote must be asked instead: in
 * a single-branch clone, in a worktree of a bare one, and in a dry run, which changes nothing.
 */
export async function fetchFirst(repository: Repository, isDryRun: boolean, options: FetchOptions): Promise<boolean> {
  const { isShallow, wideRemotes, narrowRemote } = repository
  if (isDryRun && isShallow) throw shallowDryRun(`${widening(narrowRemote)}git fetch --unshallow`)
  if (isDryRun) return true
  const remotes = await remotesToFetch(repository, options)
  // A fork's own commits are on `origin`, so that is the one that can deepen the clone.
  const deepening = remotes.at(-1)
  for (const remote of remotes.toReversed()) {
    const deepens = isShallow && remote === deepening
    if (!deepens && !wideRemotes.has(remote.name)) continue
    options.onProgress?.(`Fetching ${remote.name}.`)
    if (deepens) options.onNotice?.('This clone is shallow, so the rest of its history is fetched.')
    await remote.fetch({ flags: deepens ? ['--unshallow'] : [] })
  }
  return remotes.some(({ name }) => !wideRemotes.has(name))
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
