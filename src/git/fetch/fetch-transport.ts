// Any remote that git can reach, through `git ls-remote` and `git fetch`: ssh, a path, a server without protocol v2.
import { BRANCH_PREFIX } from '../../model/branch.js'
import { oneAtATime } from '../../model/turns.js'
import { readCommitsOnce } from '../commits.js'
import type { Git, GitResult } from '../git.js'
import { openScratch, type Scratch } from '../scratch.js'
import { succeeded, TransferFailure } from './transfer.js'
import type { CommitRequest, RemoteRef, Transport } from './transport.js'

/** Runs one `git fetch` of the remote in a repository. */
export type Fetch = (into: Git, refspecs: readonly string[], flags: readonly string[]) => Promise<GitResult>

/** Git's own number for "no limit", which a repository that is not shallow takes too. */
const WHOLE_DEPTH = 2 ** 31 - 1
const TIPS_ONLY = /unadvertised object|does not support shallow/i

export class FetchTransport implements Transport {
  /** One for all fetches, so that git can tell the server what it has. */
  #scratch?: Promise<Scratch>
  readonly #inTurn = oneAtATime()
  #alternates?: string
  #hasBoundary = false
  #hasAllBranches = false

  /** `remote.git` must know the remote by `remote.name`, and so must `git` in any scratch repository. */
  constructor(
    private readonly remote: { git: Git; name: string },
    private readonly git: Git,
    private readonly fetch: Fetch,
  ) {}

  async listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    const { git, name } = this.remote
    const isUnder = (folder: string): boolean => prefixes.every((prefix) => prefix.startsWith(folder))
    // Only these make the server leave out refs/pull/*, which can outnumber the branches a thousand times.
    const scope = isUnder(BRANCH_PREFIX) ? '--heads' : isUnder('refs/tags/') ? '--tags' : '--symref'
    const patterns = scope === '--symref' ? prefixes : []
    const { stdout } = succeeded(await git.attempt(['ls-remote', scope, '--', name, ...patterns]))
    const refs = new Map<string, RemoteRef>()
    let target: string | undefined
    for (const line of stdout.toString().split(/\r?\n/).filter(Boolean)) {
      // What a tag points at follows it, and a symbolic ref's target comes before it.
      const [id = '', ref = ''] = line.replace(/\^\{\}$/, '').split('\t')
      if (!id.startsWith('ref: ')) refs.set(ref, { name: ref, id, target })
      target = id.startsWith('ref: ') ? id.slice('ref: '.length) : undefined
    }
    return [...refs.values()]
  }

  /** One at a time, since each locks the scratch repository's boundary. */
  fetchCommits(request: CommitRequest): Promise<void> {
    return this.#inTurn(() => this.#fetchAndRead(request))
  }

  async close(): Promise<void> {
    const scratch = await this.#inTurn(async () => this.#scratch).catch(() => undefined)
    scratch?.remove()
  }

  async #fetchAndRead({ tips, depth, commits, clone }: CommitRequest): Promise<void> {
    // Once commits rest on the clone's, every later fetch must see those too.
    this.#alternates ??= clone?.alternates
    this.#scratch ??= openScratch(this.git, tips[0] ?? '')
    const scratch = (await this.#scratch).git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: this.#alternates })
    if (!this.#hasAllBranches)
      await this.#fetchInto(scratch, tips, depth).catch(async (error: unknown) => {
        if (!(error instanceof TransferFailure && TIPS_ONLY.test(error.stderr))) throw error
        const branches = await this.listRefs([BRANCH_PREFIX])
        await this.#fetchInto(scratch, [...new Set(branches.map(({ id }) => id))], Infinity)
        this.#hasAllBranches = true
      })
    await readCommitsOnce(scratch.withEnv({ GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }), tips, depth, commits)
  }

  /** Refs are named by id: branches' names may differ in case alone, and clash on a file system that folds case. */
  async #fetchInto(scratch: Git, ids: readonly string[], depth: number): Promise<void> {
    // A fetch that fails may leave one too.
    this.#hasBoundary ||= depth < Infinity
    const limit = this.#hasBoundary ? [`--depth=${Math.min(depth, WHOLE_DEPTH)}`] : []
    const refspecs = ids.map((id) => `${id}:refs/fetched/${id}`)
    succeeded(await this.fetch(scratch, refspecs, ['--filter=tree:0', ...limit]))
  }
}
