// A repository elsewhere. Everything is fetched by commit id, into scratch repositories.
import { messageOf } from '../../errors.js'
import { Commits } from '../../graph/commits.js'
import { type Branch, BRANCH_PREFIX, branchOfRef } from '../../model/branch.js'
import { type CommitId, isCommitId } from '../../model/commit.js'
import { readCommitsOnce } from '../commits.js'
import { type Config, type Git, type GitResult, offline } from '../git.js'
import type { Extent } from '../sandbox.js'
import { openScratch, type TemporaryFolder } from '../scratch.js'
import { connect, type Connection, fetchWhatIsThere, type Ways } from './connection.js'
import type { EarlyListing } from './early-listing.js'
import { basicCredential, FETCH, online, QUIETLY, SCRATCH_REMOTE, signedInWith } from './invocation.js'
import { redacted, type Remedies, type RetryOptions, secretsIn, succeeded, withRetries } from './transfer.js'
import type { CommitRequest, CompleteClone } from './transport.js'

export interface RemoteOptions extends Pick<RetryOptions, 'log' | 'wait'> {
  readonly url: string
  readonly token?: string
  /** A clone's own settings for the transfer, which a scratch repository would not see. */
  readonly inherited: Config
  /** A clone that has this remote, and its name there. What writes nothing runs in it, and sees all its settings. */
  readonly clone?: { readonly git: Git; readonly name: string }
  /** Gets what the user should hear even where progress is not shown. The default is `log`. */
  readonly notify?: (line: string) => void
  /** The default is worded for a workflow. */
  readonly remedies?: Remedies
  /** Starts the `git fetch` into a checkout, so that a runner can do that in its own way. */
  readonly launch?: (git: Git, args: readonly string[], input: string) => Promise<GitResult>
}

const LONGEST_NAME = 4096
const IN_A_WORKFLOW: Remedies = {
  refused: "Check the token: it needs 'contents: read' for this repository.",
  passing: "Run the job again, or check out with 'fetch-depth: 0', which can stand in for the remote.",
  otherwise: "Check out with 'fetch-depth: 0', which can stand in for the remote.",
}

export class Remote {
  readonly git: Git
  /** Whether the server has turned out to speak only dumb HTTP. */
  isDumb = false
  readonly #config: Config
  #connection?: Promise<Connection>
  #closing = new AbortController()
  #defaultBranch?: string
  #early?: EarlyListing
  /** The commits that have been read, from here or from the clone. */
  #read = new Commits()

  constructor(
    git: Git,
    private readonly options: RemoteOptions,
  ) {
    const { url, token, inherited } = options
    this.#config = [...(token ? signedInWith(token, url) : []), [`remote.${SCRATCH_REMOTE}.url`, url], ...QUIETLY]
    this.git = online(git.withConfig(inherited))
      .withEnv({ GIT_ASKPASS: token ? '' : git.env.GIT_ASKPASS })
      .withConfig(this.#config)
  }

  /**
   * Resolves once the first requests are on their way: the greetings of so many conversations, and the listing of branches
   * where that need not wait for them. A failure shows when they are used.
   */
  async greet(conversations: number): Promise<void> {
    const { url, token } = this.options
    this.#connection ??= this.#connect()
    const connection = await this.#connection.catch(() => undefined)
    connection?.transport.greet?.(conversations)
    if (!token || connection?.plainUrl !== url) return
    this.#early = await (await import('./early-listing.js')).listEarly(url, token, this.#closing.signal)
  }

  get isListedEarly(): boolean {
    return this.#early !== undefined
  }

  async branches(): Promise<Branch[]> {
    // A second listing must be a fresh one.
    const early = this.#early
    this.#early = undefined
    const refs = (await early?.refs) ?? (await this.#persist(({ transport }) => transport.listRefs([BRANCH_PREFIX])))
    this.#defaultBranch = branchOfRef(refs.find(({ name }) => name === 'HEAD')?.target ?? '')
    const remote = this.options.clone?.name ?? 'origin'
    return refs.flatMap((ref) => {
      const name = branchOfRef(ref.name)
      return name === undefined ? [] : [{ name, tip: ref.id, remote }]
    })
  }

  /** It costs nothing where it came with the branches. */
  async defaultBranch(): Promise<string | undefined> {
    if (this.#defaultBranch !== undefined) return this.#defaultBranch
    const refs = await this.#persist(({ transport }) => transport.listRefs(['HEAD']))
    return branchOfRef(refs.find(({ name }) => name === 'HEAD')?.target ?? '')
  }

  /** What those of these refs that exist point at. */
  async tipsOf(names: readonly string[]): Promise<string[]> {
    const refs = await this.#persist(({ transport }) => transport.listRefs(names))
    return refs.filter(({ name }) => names.includes(name)).map(({ id }) => id)
  }

  /** The commit that a tag or a commit id names. */
  async resolve(name: string): Promise<CommitId | undefined> {
    // No ref has such a name, and it would not fit in a request.
    if (/[\s\0]/.test(name) || name.length > LONGEST_NAME) return undefined
    const hex = name.toLowerCase()
    const [id] = isCommitId(hex) ? [hex] : await this.tipsOf([`refs/tags/${name.replace(/^refs\/tags\//, '')}`])
    if (id === undefined) return /^[0-9a-f]{7,}$/.test(hex) ? this.#expand(hex) : undefined
    const commits = new Commits()
    // A depth of 1 is asked for in a way that takes commits only, and a tag may name anything.
    await this.#fetchCommits({ tips: [id], depth: 2, commits }).catch((error: unknown) => {
      // It may name the tree of a commit that has come without it. The server then sends nothing, and git fails.
      if (!new RegExp(`bad (?:revision|object) '?${id}`).test(messageOf(error))) throw error
    })
    return commits.has(id) ? id : undefined
  }

  /** A server cannot be asked for an abbreviated id, so it is looked for among all commits of the branches. */
  async #expand(prefix: string): Promise<CommitId | undefined> {
    const tips = (await this.branches()).map(({ tip }) => tip)
    const commits = new Commits()
    await this.fetchCommits(tips, Infinity, commits)
    const [only, another] = commits.values().filter(({ id }) => id.startsWith(prefix))
    return another === undefined ? only?.id : undefined
  }

  /** Adds the commits within `depth` generations of `ids`. One that the server no longer has is left out. */
  async fetchCommits(ids: readonly CommitId[], depth: number, commits: Commits, clone?: CompleteClone): Promise<void> {
    this.#read = commits
    const present = await this.#fetchCommits({ tips: ids, depth, commits, clone })
    // The server took these to be here already, as it would if the clone were damaged. So claim nothing this time.
    const withheld = present.filter((id) => !commits.has(id))
    const more = new Commits()
    await this.#fetchCommits({ tips: withheld, depth: Math.max(depth, 2), commits: more })
    for (const commit of more.values()) commits.add(commit)
  }

  /** Resolves to a repository that has that much of these commits, and that the caller must remove. */
  async fetchFiles(commits: readonly CommitId[], extent: Extent, clone?: CompleteClone): Promise<TemporaryFolder> {
    const scratch = await openScratch(this.git, commits[0] ?? '')
    let store: TemporaryFolder = scratch
    await this.#fetchWhatIsThere(commits, {
      read: this.#read,
      byId: (transport, wanted) =>
        transport.fetchFiles({ commits: wanted, extent, into: scratch.git, clone, isWhole: extent === 'history' }),
      // Such a server would not send a missing file later, so the files come now.
      byBranch: async (whole) => {
        const { path } = await whole.fetch('files', commits, this.#read)
        store = { path, remove: scratch.remove }
      },
    }).catch((error: unknown) => {
      scratch.remove()
      throw error
    })
    return store
  }

  /** Git in the clone, or else outside any, set to fetch from this remote each file that it misses. */
  lazily(): Git {
    const { clone, inherited } = this.options
    const own = inherited.filter(([key]) => key.startsWith(`remote.${SCRATCH_REMOTE}.`))
    return (clone ? online(clone.git).withConfig([...own, ...this.#config]) : this.git).withConfig([
      [`remote.${SCRATCH_REMOTE}.promisor`, 'true'],
      // Were this unset, git would write it into the repository's settings.
      [`remote.${SCRATCH_REMOTE}.partialCloneFilter`, 'blob:none'],
    ])
  }

  /** Fetches into a repository of the user's, with no filter: one would stay in its settings for good. */
  async fetchInto({ options }: Git, refspecs: readonly string[], flags: readonly string[]): Promise<void> {
    const { launch = (git, args, input) => git.attempt(args, input) } = this.options
    const args = [...FETCH, ...flags, SCRATCH_REMOTE]
    await this.#persist(async () =>
      succeeded(await launch(this.git.elsewhere(options), args, `${refspecs.join('\n')}\n`)),
    )
  }

  /** What git said, fit to be shown. */
  withoutSecrets(text: string): string {
    return redacted(text, this.#secrets())
  }

  /** Ends what is under way, and removes what was fetched. A later call starts anew. */
  async close(): Promise<void> {
    const connection = this.#connection
    this.#connection = undefined
    this.#closing.abort()
    this.#closing = new AbortController()
    await connection
      ?.then(({ transport, whole }) => transport.close().finally(() => whole.close()))
      .catch(() => undefined)
  }

  #fetchCommits(request: CommitRequest): Promise<CommitId[]> {
    const { tips, depth, commits } = request
    return this.#fetchWhatIsThere(tips, {
      read: commits,
      byId: (transport, wanted) => transport.fetchCommits({ ...request, tips: wanted }),
      byBranch: async (whole) => {
        const scratch = await whole.fetch('history', tips, commits)
        await readCommitsOnce(offline(scratch.git), tips, depth, commits)
      },
    })
  }

  async #fetchWhatIsThere(ids: readonly CommitId[], ways: Ways): Promise<CommitId[]> {
    // A second try goes on without those that the first found to be gone.
    const wanted = new Set(ids)
    return wanted.size ? this.#persist((connection) => fetchWhatIsThere(connection, wanted, ways)) : []
  }

  async #persist<T>(run: (connection: Connection) => Promise<T>): Promise<T> {
    const { log, wait, remedies = IN_A_WORKFLOW } = this.options
    const { signal } = this.#closing
    this.#connection ??= this.#connect()
    const connection = await this.#connection
    return withRetries(() => run(connection), { remedies, secrets: this.#secrets(), log, wait, signal })
  }

  #secrets(): string[] {
    const { url, token } = this.options
    return [...(token ? [basicCredential(token), token] : []), ...secretsIn(url)]
  }

  #connect(): Promise<Connection> {
    const { clone, inherited, log, notify = log } = this.options
    return connect({
      // Without a clone, in no repository at all, so that none around the current directory has a say.
      asking: clone ? { ...clone, git: online(clone.git) } : { git: this.git.at('/dev/null'), name: SCRATCH_REMOTE },
      fetching: this.git,
      hasOwnHelper: inherited.some(([key]) => key === `remote.${SCRATCH_REMOTE}.vcs`),
      notify,
      onDumb: () => {
        this.isDumb = true
      },
    })
  }
}
