// `--fetch`: a clone's remote as it is now, with the commits that the clone lacks. The clone is only read.
import { CONVENTIONAL_DEFAULTS } from '../branches/names.js'
import { type CloneRemote, remotesOf } from '../git/fetch/clone-remotes.js'
import type { RetryOptions } from '../git/fetch/transfer.js'
import { preferring } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { FoundFile } from '../settings/source.js'
import { basesOn, isContested } from './choose-remote.js'
import type { FileEvidence } from './files.js'
import { type History, MissingCommitError } from './history.js'
import { EmptyRemoteError, remoteView } from './remote.js'

export interface FetchOptions extends Pick<RetryOptions, 'wait'> {
  /** The remote is asked where this is absent. */
  readonly defaultBranch?: string
  /** Commits that are known to be needed. They are fetched beside the listing of tips. */
  readonly heads?: readonly CommitId[]
  /** Gets a sentence before each step that uses the network. */
  readonly onProgress?: (line: string) => void
  /** Gets what is worth keeping on the screen: a long wait, or a server that makes us fetch much more. */
  readonly onNotice?: (line: string) => void
}

export interface Fetched {
  /** The clone's name for it. */
  readonly remote: string
  /** Without its secrets. */
  readonly url: string
  /** The remote's own. The clone's are not among them. */
  readonly branches: Branch[]
  readonly defaultBranch?: string
  /** It has the clone's commits too, pushed or not. */
  readonly history: History
  readonly files: FileEvidence
  /** The commit that a tag or a commit id names on the remote. */
  readonly resolve: (name: string) => Promise<CommitId | undefined>
  /** What those of these full ref names that the remote has point at. */
  readonly tipsOf: (refs: readonly string[]) => Promise<CommitId[]>
  /** The default branch's settings file. */
  readonly settingsFile: () => Promise<FoundFile | undefined>
  /** It never fails. */
  readonly close: () => Promise<void>
}

const silent = (): void => undefined

export async function openFetched(repository: Repository, options: FetchOptions = {}): Promise<Fetched> {
  const { onProgress: log = silent, onNotice: notify, heads, wait } = options
  const [trusted, next] = await remotesOf(repository, repository.remoteOrder, { log, notify, wait })
  const [remote, second] = await Promise.all([trusted.open(), repository.isShallow ? next?.open() : undefined])
  log(`Asking ${trusted.name} for its branches.`)
  const { evidence, history, settingsFileOn, close } = await remoteView(remote, {
    isInClone: true,
    clone: repository,
    defaultBranch: options.defaultBranch,
    heads,
    second,
    log,
  })
  const branches = [...evidence.branches]
  const defaultBranch = [evidence.defaultBranch, repository.remoteHead, ...CONVENTIONAL_DEFAULTS].find((wanted) =>
    branches.some(({ name }) => name === wanted),
  )
  const home = branches.find(({ name }) => name === defaultBranch)
  return {
    remote: trusted.name,
    url: trusted.url,
    branches,
    defaultBranch,
    history,
    files: { files: evidence.files, conflictsIn: evidence.conflictsIn },
    resolve: (name) => remote.resolve(name),
    tipsOf: (refs) => remote.tipsOf(refs),
    settingsFile: async () => home && settingsFileOn(home),
    close,
  }
}

/** The remote that `head` goes by, as `remoteFor` chooses it, but by the live trunks. */
export async function openFetchedFor(
  repository: Repository,
  head: CommitId | undefined,
  options: FetchOptions,
): Promise<Fetched> {
  if (head === undefined || !isContested(repository)) return openFetched(repository, options)
  const attempts = await Promise.allSettled([
    openFetched(repository, options),
    openFetched(preferring(repository, 'origin'), options),
  ])
  const opened = attempts.flatMap((attempt) => (attempt.status === 'fulfilled' ? [attempt.value] : []))
  let chosen: Fetched | undefined
  try {
    const [upstream, origin] = attempts
    if (upstream.status === 'rejected') throw upstream.reason
    // A fork that nothing has been pushed to has no trunk to stand on.
    if (origin.status === 'rejected' && !(origin.reason instanceof EmptyRemoteError)) throw origin.reason
    chosen =
      origin.status === 'fulfilled' && (await standsOn(origin.value, upstream.value, head))
        ? origin.value
        : upstream.value
    return chosen
  } finally {
    await Promise.all(opened.filter((each) => each !== chosen).map((each) => each.close()))
  }
}

async function standsOn(origin: Fetched, upstream: Fetched, head: CommitId): Promise<boolean> {
  const trunk = origin.branches.find(({ name }) => name === origin.defaultBranch)
  if (!trunk) return false
  await origin.history.readTips([head, trunk.tip])
  const bases = await origin.history.answer((graph) => basesOn(graph, head, trunk))
  const tips = upstream.branches
    .filter(({ name }) => name === upstream.defaultBranch || name === trunk.name)
    .map(({ tip }) => tip)
  // Where `upstream` does not even know the commit, it lacks it.
  const isHeld = (base: CommitId): Promise<boolean> =>
    upstream.history.isIn(base, tips).catch((error: unknown) => {
      if (error instanceof MissingCommitError) return false
      throw error
    })
  return !(await Promise.all(bases.map(isHeld))).every(Boolean)
}

/** The remotes that `--fix --fetch` brings up to date: the one that comes first, and `origin` too where it may. */
export async function remotesToFetch(repository: Repository, options: FetchOptions): Promise<CloneRemote[]> {
  const { onProgress: log = silent, onNotice: notify, wait } = options
  const [first, ...others] = await remotesOf(repository, repository.remoteOrder, { log, notify, wait })
  return [first, ...others.filter(({ name }) => name === 'origin')]
}
