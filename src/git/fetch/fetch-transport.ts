// Any remote that git can reach, through `git ls-remote` and `git fetch`: ssh, a path, a server without protocol v2.
import { BRANCH_PREFIX } from '../../model/branch.js'
import { oneAtATime } from '../../model/turns.js'
import { readCommitsOnce } from '../commits.js'
import { type Git, offline } from '../git.js'
import { openScratch, type Scratch } from '../scratch.js'
import { type Filter, FILTER_FOR, type Filters } from './filters.js'
import { attemptPatiently, type Patience } from './patience.js'
import type { Fetch } from './scratch-fetch.js'
import { succeeded } from './transfer.js'
import type { CommitRequest, FileRequest, RemoteRef, Transport } from './transport.js'

export class FetchTransport implements Transport {
  /** One for all fetches, so that git can tell the server what it has. */
  #scratch?: Promise<Scratch>
  readonly #inTurn = oneAtATime()
  #alternates?: string
  #hasBoundary = false

  /** `remote.git` must know the remote by `remote.name`, and so must `git` in any scratch repository. */
  constructor(
    private readonly remote: { git: Git; name: string; patience: Patience },
    private readonly git: Git,
    private readonly fetch: Fetch,
    private readonly filters: Filters,
  ) {}

  async listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    const { git, name, patience } = this.remote
    const isUnder = (folder: string): boolean => prefixes.every((prefix) => prefix.startsWith(folder))
    // Only these make the server leave out refs/pull/*, which can outnumber the branches a thousand times.
    const scope = isUnder(BRANCH_PREFIX) ? '--heads' : isUnder('refs/tags/') ? '--tags' : '--symref'
    const patterns = scope === '--symref' ? prefixes.filter((prefix) => !prefix.endsWith('/')) : []
    const { stdout } = succeeded(
      await attemptPatiently(git, ['ls-remote', scope, '--', name, ...patterns], '', patience),
    )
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

  fetchFiles({ commits, extent, into, clone, isWhole }: FileRequest): Promise<void> {
    const scratch = into.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: clone?.alternates })
    return this.#fetchInto(scratch, commits, FILTER_FOR[extent], clone || isWhole ? undefined : 1)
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
    // A fetch that fails may leave a boundary too.
    this.#hasBoundary ||= depth < Infinity
    await this.#fetchInto(scratch, tips, 'tree:0', this.#hasBoundary ? depth : undefined)
    await readCommitsOnce(offline(scratch), tips, depth, commits)
  }

  /** Refs are named by id: branches' names may differ in case alone, and clash on a file system that folds case. */
  #fetchInto(
    scratch: Git,
    ids: readonly string[],
    wanted: Filter | undefined,
    depth: number | undefined,
  ): Promise<void> {
    const refspecs = ids.map((id) => `${id}:refs/fetched/${id}`)
    return this.filters.using(wanted, async (filter) => {
      const { stderr } = succeeded(await this.fetch(scratch, refspecs, { filter, depth }))
      if (stderr.includes('filtering not recognized')) this.filters.noteUnfiltered()
    })
  }
}
