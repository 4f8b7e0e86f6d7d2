// Chooses the transport for a remote, and falls back to whole branches where the server sends no commit by its id.
import { Commits } from '../../graph/commits.js'
import type { CommitId } from '../../model/commit.js'
import type { Git } from '../git.js'
import { FetchTransport } from './fetch-transport.js'
import { Filters } from './filters.js'
import { HttpTransport } from './http-transport.js'
import { routeTo } from './route.js'
import { scratchFetch } from './scratch-fetch.js'
import { mustExist, TIPS_ONLY, WholeBranches } from './tips-only.js'
import { TransferFailure } from './transfer.js'
import type { Transport } from './transport.js'

export interface Connection {
  readonly transport: Transport
  readonly whole: WholeBranches
  /** As in `Route`. */
  readonly plainUrl?: string
}

export interface ConnectOptions {
  /** For the commands that write nothing: a git that knows the remote, and its name for it. */
  readonly asking: { readonly git: Git; readonly name: string }
  /** For scratch repositories, in which the remote is `SCRATCH_REMOTE`. */
  readonly fetching: Git
  /** Whether `remote.NAME.vcs` names a helper, which then speaks to the server whatever the URL says. */
  readonly hasOwnHelper: boolean
  readonly notify: (line: string) => void
  /** Called when the server turns out to serve only files. */
  readonly onDumb: () => void
}

export async function connect({ asking, fetching, hasOwnHelper, notify, onDumb }: ConnectOptions): Promise<Connection> {
  const { scheme, patience, plainUrl } = await routeTo(asking.git, asking.name, notify)
  const filters = new Filters(notify)
  const fetch = scratchFetch({ scheme, patience }, () => {
    filters.noteUnfiltered()
    onDumb()
  })
  const general = new FetchTransport({ ...asking, patience }, fetching, fetch, filters)
  const transport =
    scheme && !hasOwnHelper ? new HttpTransport({ ...asking, scheme, patience }, general, filters) : general
  return { transport, whole: new WholeBranches(fetching, transport, notify), plainUrl }
}

/** How git, JGit, Azure Repos and git's client for dumb HTTP say that the server lacks a commit. */
const LACKED =
  /not our ref ([0-9a-f]{40,})|want ([0-9a-f]{40,}) not valid|object ([0-9a-f]{40,}) does not exist|Unable to find ([0-9a-f]{40,})/

/** The two ways to fetch something. */
export interface Ways {
  readonly byId: (transport: Transport, wanted: CommitId[]) => Promise<unknown>
  readonly byBranch: (whole: WholeBranches) => Promise<void>
  /** The commits that have been read so far. */
  readonly read: Commits
}

/**
 * One commit that has gone fails the whole fetch, so it is taken out of `wanted`, and the fetch is made again.
 * Resolves to the commits that the server agreed to send by id.
 */
export async function fetchWhatIsThere(
  { transport, whole }: Connection,
  wanted: Set<CommitId>,
  { byId, byBranch, read }: Ways,
): Promise<CommitId[]> {
  while (wanted.size && !whole.isNeeded) {
    try {
      await byId(transport, [...wanted])
      return [...wanted]
    } catch (error) {
      if (!(error instanceof TransferFailure)) throw error
      const named = LACKED.exec(error.stderr)?.slice(1).find(Boolean) ?? ''
      if (TIPS_ONLY.test(error.stderr) || (wanted.has(named) && mustExist(named, read))) break
      if (!wanted.delete(named)) throw error
    }
  }
  if (wanted.size) await byBranch(whole)
  return []
}
