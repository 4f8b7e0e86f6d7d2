import type { CommitId } from '../model/commit.js'
import type { Api, Change } from './api.js'
import { MalformedReply, OutOfRequests } from './failures.js'
import { PER_PAGE } from './pages.js'
import { isSameName } from './payloads.js'

interface PostedStatus {
  readonly state: string
  readonly description: string | null
}

type WantedStatus = PostedStatus & { readonly state: 'success' | 'failure' | 'error' }

const UNREADABLE: PostedStatus = { state: 'unreadable', description: null }

/** Our commit status on each head. */
export class Statuses {
  readonly #known = new Map<CommitId, PostedStatus | undefined>()

  constructor(
    private readonly api: Api,
    private readonly context: string,
    private readonly runUrl: string,
  ) {}

  async on(sha: CommitId): Promise<PostedStatus | undefined> {
    const { octokit, repo } = this.api
    for (let page = 1, read = 0; !this.#known.has(sha); page++) {
      const query = { ...repo, ref: sha, per_page: PER_PAGE, page }
      const { statuses, total_count } = (await octokit.rest.repos.getCombinedStatusForRef(query)).data
      if (!Array.isArray(statuses)) throw new MalformedReply()
      const ours = statuses.find(({ context }) => isSameName(context, this.context))
      read += statuses.length
      if (ours || read >= total_count || !statuses.length) this.#known.set(sha, ours)
    }
    return this.#known.get(sha)
  }

  async mayBeGreen(sha: CommitId): Promise<boolean> {
    await this.#tryToRead(sha)
    const posted = this.#known.get(sha)
    return posted === UNREADABLE || posted?.state === 'success'
  }

  /** Unknown until the status has been read. It costs no request. */
  differs(sha: CommitId, { state, description }: PostedStatus): boolean | undefined {
    const posted = this.#known.get(sha)
    return this.#known.has(sha) ? posted?.state !== state || posted.description !== description : undefined
  }

  async change(sha: CommitId, wanted: WantedStatus): Promise<Change | undefined> {
    await this.#tryToRead(sha)
    return this.differs(sha, wanted) ? () => this.#post(sha, wanted) : undefined
  }

  /** The read only saves a write. Where it fails the status is posted anyway, or a stale one would stand. */
  async #tryToRead(sha: CommitId): Promise<void> {
    await this.on(sha).catch((error: unknown) => {
      if (error instanceof OutOfRequests) throw error
      this.#known.set(sha, UNREADABLE)
    })
  }

  async #post(sha: CommitId, wanted: WantedStatus): Promise<void> {
    const { api, context, runUrl } = this
    await api.octokit.rest.repos.createCommitStatus({ ...api.repo, sha, ...wanted, context, target_url: runUrl })
    this.#known.set(sha, wanted)
  }
}
