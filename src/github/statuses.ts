import type { CommitId } from '../model/commit.js'
import type { Api, Change } from './api.js'
import { isSameName } from './payloads.js'

interface PostedStatus {
  readonly state: string
  readonly description: string | null
}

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
    for (let page = 1; !this.#known.has(sha); page++) {
      const { statuses, total_count } = (
        await octokit.rest.repos.getCombinedStatusForRef({ ...repo, ref: sha, per_page: 100, page })
      ).data
      const ours = statuses.find(({ context }) => isSameName(context, this.context))
      if (ours || page * 100 >= total_count || !statuses.length) this.#known.set(sha, ours)
    }
    return this.#known.get(sha)
  }

  /** Whether a status that has been read differs from `wanted`. It costs no request. */
  isKnownToDiffer(sha: CommitId, { state, description }: PostedStatus): boolean {
    const posted = this.#known.get(sha)
    return this.#known.has(sha) && (posted?.state !== state || posted.description !== description)
  }

  async change(
    sha: CommitId,
    wanted: PostedStatus & { state: 'success' | 'failure' | 'error' },
  ): Promise<Change | undefined> {
    await this.on(sha)
    if (!this.isKnownToDiffer(sha, wanted)) return undefined
    return async () => {
      const { octokit, repo } = this.api
      await octokit.rest.repos.createCommitStatus({
        ...repo,
        sha,
        ...wanted,
        context: this.context,
        target_url: this.runUrl,
      })
      this.#known.set(sha, wanted)
    }
  }
}
