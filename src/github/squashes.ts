// A squash merge leaves no trace in git of the commits that went into it. GitHub knows them.
import type { CommitId } from '../model/commit.js'
import type { MergedPull } from '../model/pull-request.js'
import type { Api } from './api.js'
import { allPages, pageOf, PER_PAGE } from './pages.js'
import { type HostedPull, pullFrom, type RawPull } from './payloads.js'
import { pullsWith } from './pulls.js'

/** Those that hold the commit, and were merged as one of `landedAs`. */
export const mergedPullsWith = async (
  api: Api,
  commit: CommitId,
  landedAs: readonly CommitId[],
): Promise<MergedPull[]> => mergedAmong(api, await pullsWith(api, commit), landedAs)

/** Those from this repository's branch of that name. */
export async function mergedPullsFrom(api: Api, branch: string, landedAs: readonly CommitId[]): Promise<MergedPull[]> {
  const { octokit, repo } = api
  const { items } = await pageOf(octokit.rest.pulls.list({ ...repo, state: 'closed', head: `${repo.owner}:${branch}` }))
  return mergedAmong(
    api,
    items.filter(({ head }) => head.ref === branch),
    landedAs,
  )
}

function mergedAmong(api: Api, pulls: readonly RawPull[], landedAs: readonly CommitId[]): Promise<MergedPull[]> {
  const { octokit, repo } = api
  const withCommits = async (
    { number, head, branch, fromFork }: HostedPull,
    mergeCommit: CommitId,
  ): Promise<MergedPull> => {
    const commits = await allPages(
      api,
      octokit.rest.pulls.listCommits({ ...repo, pull_number: number, per_page: PER_PAGE }),
    )
    return {
      number,
      head,
      branch: fromFork ? undefined : branch,
      mergeCommit,
      commits: [head, ...commits.map(({ sha }) => sha)],
    }
  }
  return Promise.all(
    pulls.map(pullFrom).flatMap((pull) => {
      const mergeCommit = pull.closed?.mergeCommit
      return mergeCommit && landedAs.includes(mergeCommit) ? withCommits(pull, mergeCommit) : []
    }),
  )
}
