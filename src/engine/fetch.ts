// `--fetch`: a clone's remote as it is now, with the commits that the clone lacks. The clone is only read.
import { CONVENTIONAL_DEFAULTS } from '../branches/names.js'
import { remotesOf } from '../git/fetch/clone-remotes.js'
import type { RetryOptions } from '../git/fetch/transfer.js'
import { settingsFileAt } from '../git/files.js'
import type { Repository } from '../git/repository.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import type { FoundFile } from '../settings/source.js'
import type { History } from './history.js'
import { remoteView } from './remote.js'

export interface FetchOptions extends Pick<RetryOptions, 'wait'> {
  /** The remote is asked where this is absent. */
  readonly defaultBranch?: string
  /** Commits that are known to be needed. They are fetched beside the listing of tips. */
  readonly heads?: readonly CommitId[]
  /** Gets a sentence before each step that uses the network. */
  readonly onProgress?: (line: string) => void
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
  readonly conflictsIn: Evidence['conflictsIn']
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
  const { onProgress: log = silent, heads, wait } = options
  const [trusted, next] = await remotesOf(repository, { log, wait })
  const [remote, second] = await Promise.all([trusted.open(), repository.isShallow ? next?.open() : undefined])
  log(`Asking ${trusted.name} for its branches.`)
  const { evidence, history, close } = await remoteView(remote, {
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
    conflictsIn: evidence.conflictsIn,
    resolve: (name) => remote.resolve(name),
    tipsOf: (refs) => remote.tipsOf(refs),
    settingsFile: async () =>
      home && remote.withSnapshots([home.tip], (git) => settingsFileAt(git, home.tip, home.name)),
    close,
  }
}

/** A plain `git fetch` of the same remote. This one does change the clone. */
export async function fetchOrdinarily(
  repository: Repository,
  { onProgress: log = silent, wait }: Pick<FetchOptions, 'onProgress' | 'wait'> = {},
): Promise<void> {
  const [trusted] = await remotesOf(repository, { log, wait })
  log(`Fetching ${trusted.name}.`)
  await trusted.fetch()
}
