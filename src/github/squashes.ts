// A squash merge leaves no trace in git of the commits that went into it. GitHub knows them.
import { once, remembered } from '../graph/memo.js'
import type { CommitId } from '../model/commit.js'
import type { MergedPull } from '../model/pull-request.js'
import type { Api } from './api.js'
import { undefinedIfMissing } from './failures.js'
import { allPages, pageOf, PER_PAGE, withLaterPages } from './pages.js'
import { type HostedPull, pullFrom, type RawPull } from './payloads.js'
import { pullsWith, withMergeCommit } from './pulls.js'

const MOST_PAGES_OF_CLOSED = 2

/** Each answer holds only pull requests that were merged as one of `landedAs`. */
export interface Squashes {
  /** Those that hold the commit, or were merged as it. */
  readonly with: (commit: CommitId, landedAs: readonly CommitId[]) => Promise<MergedPull[]>
  /** Those from this repository's branch of that name. */
  readonly from: (branch: string, landedAs: readonly CommitId[]) => Promise<MergedPull[]>
}

export function squashesOn(api: Api): Squashes {
  const { octokit, repo } = api
  const completed = new Map<number, Promise<HostedPull>>()
  const commits = new Map<number, Promise<{ sha: CommitId }[]>>()

  async function ifLanded(listed: HostedPull, landedAs: readonly CommitId[]): Promise<MergedPull[]> {
    const { number, head, branch, fromFork } = listed
    const mergeCommit = (await remembered(completed, number, () => withMergeCommit(api, listed))).closed?.mergeCommit
    if (mergeCommit === undefined || !landedAs.includes(mergeCommit)) return []
    const held = await remembered(commits, number, () =>
      allPages(api, octokit.rest.pulls.listCommits({ ...repo, pull_number: number, per_page: PER_PAGE })),
    )
    const ids = [head, ...held.map(({ sha }) => sha)]
    return [{ number, head, branch: fromFork ? undefined : branch, mergeCommit, commits: ids }]
  }

  const mergedAmong = async (pulls: readonly RawPull[], landedAs: readonly CommitId[]): Promise<MergedPull[]> =>
    (await Promise.all(pulls.map((pull) => ifLanded(pullFrom(pull), landedAs)))).flat()

  const recentlyClosed = once(async (): Promise<RawPull[]> => {
    const query = { ...repo, state: 'closed', sort: 'updated', direction: 'desc', per_page: PER_PAGE } as const
    return (await withLaterPages(api, await pageOf(octokit.rest.pulls.list(query)), MOST_PAGES_OF_CLOSED)).items
  })

  return {
    async with(commit, landedAs) {
      const holding = await pullsWith(api, commit).catch(undefinedIfMissing)
      if (holding) return mergedAmong(holding, landedAs)
      // Not every server can look pull requests up by a commit.
      const merged = await mergedAmong(await recentlyClosed(), landedAs)
      return merged.filter((pull) => pull.mergeCommit === commit || pull.commits.includes(commit))
    },

    async from(branch, landedAs) {
      const query = { ...repo, state: 'closed', head: `${repo.owner}:${branch}` } as const
      const { items } = await pageOf(octokit.rest.pulls.list(query))
      return mergedAmong(
        items.filter(({ head }) => head.ref === branch),
        landedAs,
      )
    },
  }
}
