// A repository elsewhere. Everything is fetched by commit id, into scratch repositories.
import { type Branch, BRANCH_PREFIX, branchOfRef } from '../../model/branch.js'
import { type CommitId, isCommitId } from '../../model/commit.js'
import type { Commits } from '../commits.js'
import type { Config, Git, GitResult } from '../git.js'
import { withScratch } from '../scratch.js'
import { type Fetch, FetchTransport } from './fetch-transport.js'
import { HttpTransport } from './http-transport.js'
import { type Remedies, type RetryOptions, succeeded, TransferFailure, withRetries } from './transfer.js'
import type { CompleteClone, Transport } from './transport.js'

export interface RemoteOptions extends Pick<RetryOptions, 'log' | 'wait'> {
  readonly url: string
  readonly token?: string
  /** A clone's own settings for the transfer, which a scratch repository would not see. */
  readonly inherited: Config
  /** A clone that has this remote, and its name there. What writes nothing runs in it, and sees all its settings. */
  readonly clone?: { readonly git: Git; readonly name: string }
  /** The default is worded for a workflow. */
  readonly remedies?: Remedies
  /** Starts a `git fetch`, so that a runner can do that in its own way. */
  readonly launch?: (git: Git, args: readonly string[], input: string) => Promise<GitResult>
}

/** The remote's name in scratch repositories. */
export const SCRATCH_REMOTE = 'git-parent'
const LONGEST_NAME = 4096
const STALL_SECONDS = 25
const FETCH = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-prune',
  '--no-recurse-submodules',
  '--no-auto-maintenance',
  '--no-write-fetch-head',
  '--stdin',
]
const IN_A_WORKFLOW: Remedies = {
  refused: 'Check the token: it needs "contents: read" for this repository.',
  otherwise: 'Run the job again, or check out with "fetch-depth: 0", which can stand in for the remote.',
}
/** How git, JGit and Azure Repos say that they lack a commit. */
const LACKED = /not our ref ([0-9a-f]{40,})|want ([0-9a-f]{40,}) not valid|object ([0-9a-f]{40,}) does not exist/

export const basicCredential = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64')

/** Git with the network, and with nothing that could wait for ever. */
export const online = (git: Git): Git =>
  git
    // Else ssh would ask on the terminal, whatever git is told.
    .withEnv({ SSH_ASKPASS: git.env.SSH_ASKPASS || 'false', SSH_ASKPASS_REQUIRE: 'force' })
    .withEnv({ GIT_NO_LAZY_FETCH: undefined })
    .withConfig([
      ['protocol.version', '2'],
      // A request that does not fit is sent uncompressed, after a round trip of its own.
      ['http.postBuffer', '16m'],
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', String(STALL_SECONDS)],
    ])

/** What a URL has before its host, as a whole. Git's messages can split it where a password holds a slash or an @. */
export const secretsIn = (url: string): string[] => /^https?:\/\/([^/]*:.*|[^/]*)@/i.exec(url)?.slice(1) ?? []

export class Remote {
  readonly git: Git
  #transport?: Promise<Transport>
  #closing = new AbortController()
  #defaultBranch?: string

  constructor(
    git: Git,
    private readonly options: RemoteOptions,
  ) {
    const { url, token, inherited } = options
    // Headers add up, and GitHub refuses two. Only an empty value under the most specific key clears the others.
    const header = `http.${url}.extraheader`
    const credentials: Config = token
      ? [
          [header, ''],
          [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
          ['credential.helper', ''],
        ]
      : []
    this.git = online(git.withConfig(inherited))
      .withEnv({ GIT_ASKPASS: token ? '' : git.env.GIT_ASKPASS })
      .withConfig([
        ...credentials,
        [`remote.${SCRATCH_REMOTE}.url`, url],
        ['fetch.fsckObjects', 'false'],
        ['fetch.writeCommitGraph', 'false'],
        ['core.hooksPath', '/dev/null'],
        ['gc.auto', '0'],
        ['maintenance.auto', 'false'],
      ])
  }

  async branches(): Promise<Branch[]> {
    const refs = await this.#persist((transport) => transport.listRefs([BRANCH_PREFIX]))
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
    const refs = await this.#persist((transport) => transport.listRefs(['HEAD']))
    return branchOfRef(refs.find(({ name }) => name === 'HEAD')?.target ?? '')
  }

  /** What those of these refs that exist point at. */
  async tipsOf(names: readonly string[]): Promise<string[]> {
    const refs = await this.#persist((transport) => transport.listRefs(names))
    return refs.filter(({ name }) => names.includes(name)).map(({ id }) => id)
  }

  /** The commit that a tag or a commit id names. */
  async resolve(name: string): Promise<CommitId | undefined> {
    // No ref has such a name, and it would not fit in a request.
    if (/[\s\0]/.test(name) || name.length > LONGEST_NAME) return undefined
    const hex = name.toLowerCase()
    const [id] = isCommitId(hex) ? [hex] : await this.tipsOf([`refs/tags/${name.replace(/^refs\/tags\//, '')}`])
    if (id === undefined) return /^[0-9a-f]{7,}$/.test(hex) ? this.#expand(hex) : undefined
    const commits: Commits = new Map()
    // A depth of 1 is asked for in a way that takes commits only, and a tag may name anything.
    await this.#fetchWhatIsThere([id], (transport, tips) => transport.fetchCommits({ tips, depth: 2, commits }))
    return commits.has(id) ? id : undefined
  }

  /** A server cannot be asked for an abbreviated id, so it is looked for among all commits of the branches. */
  async #expand(prefix: string): Promise<CommitId | undefined> {
    const tips = (await this.branches()).map(({ tip }) => tip)
    const commits: Commits = new Map()
    await this.fetchCommits(tips, Infinity, commits)
    const [only, another] = [...commits.keys()].filter((id) => id.startsWith(prefix))
    return another === undefined ? only : undefined
  }

  /** Adds the commits within `depth` generations of `ids`. One that the server no longer has is left out. */
  async fetchCommits(ids: readonly CommitId[], depth: number, commits: Commits, clone?: CompleteClone): Promise<void> {
    const present = await this.#fetchWhatIsThere(ids, (transport, tips) =>
      transport.fetchCommits({ tips, depth, commits, clone }),
    )
    // The server took these to be here already, as it would if the clone were damaged. So claim nothing this time.
    const withheld = present.filter((id) => !commits.has(id))
    const more: Commits = new Map()
    await this.#fetchWhatIsThere(withheld, (transport, tips) =>
      transport.fetchCommits({ tips, depth: Math.max(depth, 2), commits: more }),
    )
    for (const [id, commit] of more) commits.set(id, commit)
  }

  /** Lends a repository with these commits and their trees. Git fetches a file when it is first read. */
  withSnapshots<T>(ids: readonly CommitId[], use: (scratch: Git) => Promise<T>): Promise<T> {
    return this.#withFetched(ids, ['--filter=blob:none', '--depth=1'], use)
  }

  withWholeHistory<T>(ids: readonly CommitId[], use: (scratch: Git) => Promise<T>): Promise<T> {
    return this.#withFetched(ids, ['--filter=tree:0'], use)
  }

  /** Fetches into a repository of the user's, with no filter: one would stay in its settings for good. */
  async fetchInto({ options }: Git, refspecs: readonly string[], flags: readonly string[]): Promise<void> {
    await this.#persist(async () => succeeded(await this.#fetch(this.git.elsewhere(options), refspecs, flags)))
  }

  /** Ends what is under way, and removes what was fetched. A later call starts anew. */
  async close(): Promise<void> {
    const transport = this.#transport
    this.#transport = undefined
    this.#closing.abort()
    this.#closing = new AbortController()
    await transport?.then((open) => open.close()).catch(() => undefined)
  }

  #withFetched<T>(ids: readonly CommitId[], flags: readonly string[], use: (scratch: Git) => Promise<T>): Promise<T> {
    return withScratch(this.git, ids[0] ?? '', async (scratch) => {
      await this.#fetchWhatIsThere(ids, async (_, wanted) => succeeded(await this.#fetch(scratch, wanted, flags)))
      return use(scratch)
    })
  }

  /** One commit that has gone fails the whole fetch, so it is made again without. Resolves to the others. */
  async #fetchWhatIsThere(
    ids: readonly CommitId[],
    fetch: (transport: Transport, wanted: CommitId[]) => Promise<unknown>,
  ): Promise<CommitId[]> {
    const wanted = new Set(ids)
    if (!wanted.size) return []
    return this.#persist(async (transport) => {
      while (wanted.size) {
        try {
          await fetch(transport, [...wanted])
          break
        } catch (error) {
          const named = error instanceof TransferFailure ? LACKED.exec(error.stderr) : undefined
          if (!wanted.delete(named?.slice(1).find(Boolean) ?? '')) throw error
        }
      }
      return [...wanted]
    })
  }

  readonly #fetch: Fetch = (into, refspecs, flags) => {
    const { launch = (git, args, input) => git.attempt(args, input) } = this.options
    return launch(into, [...FETCH, ...flags, SCRATCH_REMOTE], `${refspecs.join('\n')}\n`)
  }

  async #persist<T>(run: (transport: Transport) => Promise<T>): Promise<T> {
    const { url, token, log, wait, remedies = IN_A_WORKFLOW } = this.options
    const { signal } = this.#closing
    this.#transport ??= this.#connect()
    const transport = await this.#transport
    const secrets = [...(token ? [basicCredential(token), token] : []), ...secretsIn(url)]
    return withRetries(() => run(transport), { remedies, secrets, log, wait, signal })
  }

  async #connect(): Promise<Transport> {
    const { clone, inherited } = this.options
    // Without a clone, in no repository at all, so that none around the current directory has a say.
    const { git, name } = clone
      ? { ...clone, git: online(clone.git) }
      : { git: this.git.at('/dev/null'), name: SCRATCH_REMOTE }
    const general = new FetchTransport({ git, name }, this.git, this.#fetch)
    // Where `insteadOf` has sent it.
    const scheme = /^(https?):\/\//.exec(await git.text(['ls-remote', '--get-url', '--', name]))?.[1]
    const hasOwnHelper = inherited.some(([key]) => key === `remote.${SCRATCH_REMOTE}.vcs`)
    return scheme && !hasOwnHelper ? new HttpTransport({ git, scheme, name }, general) : general
  }
}
