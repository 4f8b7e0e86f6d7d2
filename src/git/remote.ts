// The hosted repository. Each fetch goes by commit id into a new scratch repository, which has no refs to clash on a
// file system that folds case, no shallow boundary to move, and nothing to tell the server about.
import { type Branch, BRANCH_PREFIX, branchOfRef } from '../model/branch.js'
import { type CommitId, isCommitId } from '../model/commit.js'
import { type Commits, readCommits } from './commits.js'
import type { Config, Git, GitResult } from './git.js'
import { withScratch } from './scratch.js'
import { unreachable, withRetries } from './transfer.js'

export interface RemoteOptions {
  readonly url: string
  readonly token?: string
  /** The checkout's own `http.*` settings, which a scratch repository would not see. */
  readonly inherited: Config
  readonly log: (line: string) => void
  /** Starts a fetch, so that a runner can do that in its own way. */
  readonly launch: (git: Git, args: readonly string[], input: string) => Promise<GitResult>
}

const NAME = 'git-parent'
const STALL_SECONDS = 25
const MOST_VANISHED = 20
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

export const basicCredential = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64')

export class Remote {
  readonly git: Git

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
    this.git = git
      .withEnv({ GIT_NO_LAZY_FETCH: undefined, GIT_ASKPASS: token ? '' : git.env.GIT_ASKPASS })
      .withConfig([
        ...inherited,
        ...credentials,
        [`remote.${NAME}.url`, url],
        ['protocol.version', '2'],
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', String(STALL_SECONDS)],
        ['fetch.fsckObjects', 'false'],
        ['fetch.writeCommitGraph', 'false'],
        ['gc.auto', '0'],
        ['maintenance.auto', 'false'],
      ])
  }

  async branches(): Promise<Branch[]> {
    // --heads makes the server leave out refs/pull/*, which can outnumber the branches a thousand times.
    const rows = await this.#list(['--heads', NAME])
    return rows.flatMap(([tip = '', ref = '']) => {
      const name = branchOfRef(ref)
      return name === undefined ? [] : [{ name, tip, remote: 'origin' }]
    })
  }

  async defaultBranch(): Promise<string | undefined> {
    const rows = await this.#list(['--symref', NAME, 'HEAD'])
    return rows
      .find(([target, ref]) => ref === 'HEAD' && target?.startsWith('ref: '))?.[0]
      ?.slice(`ref: ${BRANCH_PREFIX}`.length)
  }

  /** The commit that a tag or a full commit id names. */
  async resolve(name: string): Promise<CommitId | undefined> {
    const ref = `refs/tags/${name.replace(/^refs\/tags\//, '')}`
    const rows = isCommitId(name.toLowerCase()) ? [] : await this.#list(['--tags', NAME, ref, `${ref}^{}`])
    const id = rows.findLast(([, found]) => found === ref || found === `${ref}^{}`)?.[0] ?? name.toLowerCase()
    if (!isCommitId(id)) return undefined
    const commits: Commits = new Map()
    await this.fetchCommits([id], 1, commits)
    return commits.has(id) ? id : undefined
  }

  /** Adds the commits within `depth` generations of `tips`. A tip that the server no longer has is left out. */
  async fetchCommits(tips: readonly CommitId[], depth: number, commits: Commits): Promise<void> {
    const limit = depth < Infinity ? [`--depth=${depth}`] : []
    await this.#withFetched(tips, ['--filter=tree:0', ...limit], (scratch, present) =>
      readCommits(scratch.withEnv({ GIT_NO_LAZY_FETCH: '1' }), present, depth, commits),
    )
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
    const result = await this.#fetch(this.git.elsewhere(options), refspecs, flags)
    if (result.code !== 0) throw unreachable(result)
  }

  #withFetched<T>(
    ids: readonly CommitId[],
    flags: readonly string[],
    use: (scratch: Git, present: CommitId[]) => Promise<T>,
  ): Promise<T> {
    return withScratch(this.git, ids[0] ?? '', async (scratch) => {
      const wanted = new Set(ids)
      for (let vanished = 0; wanted.size; vanished++) {
        const result = await this.#fetch(scratch, [...wanted], flags)
        if (result.code === 0) break
        // One commit that has gone since it was listed fails the whole fetch.
        const gone = /not our ref ([0-9a-f]+)/.exec(result.stderr)?.[1] ?? ''
        if (!wanted.delete(gone) || vanished >= MOST_VANISHED) throw unreachable(result)
      }
      return use(scratch, [...wanted])
    })
  }

  #fetch(git: Git, refspecs: readonly string[], flags: readonly string[]): Promise<GitResult> {
    return this.#persist(() => this.options.launch(git, [...FETCH, ...flags, NAME], `${refspecs.join('\n')}\n`))
  }

  async #list(args: readonly string[]): Promise<string[][]> {
    // In a scratch repository, so that no repository around the current directory has a say.
    const result = await withScratch(this.git, '', (scratch) =>
      this.#persist(() => scratch.attempt(['ls-remote', ...args])),
    )
    if (result.code !== 0) throw unreachable(result)
    return result.stdout
      .toString()
      .split(/\r?\n/)
      .map((line) => line.split('\t'))
  }

  #persist(run: () => Promise<GitResult>): Promise<GitResult> {
    const { token, log } = this.options
    const redact = (text: string): string =>
      token ? text.replaceAll(basicCredential(token), '***').replaceAll(token, '***') : text
    return withRetries(async () => {
      const result = await run()
      return { ...result, stderr: redact(result.stderr) }
    }, log)
  }
}
