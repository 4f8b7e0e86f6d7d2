// A squash merge leaves no trace in git of the commits that went into it. GitHub knows them.
import type { CommitId } from '../model/commit.js'
import type { MergedPull } from '../model/pull-request.js'
import type { Api } from './api.js'
import { allPages, PER_PAGE } from './pages.js'
import { pullFrom } from './payloads.js'
import { pullsWith } from './pulls.js'

export async function mergedPullsWith(
  api: Api,
  commit: CommitId,
  landedAs: readonly CommitId[],
): Promise<MergedPull[]> {
  const { octokit, repo } = api
  const withCommits = async (number: number, head: CommitId, mergeCommit: CommitId): Promise<MergedPull> => {
    const query = { ...repo, pull_number: number, per_page: PER_PAGE }
    const commits = await allPages(api, octokit.rest.pulls.listCommits(query))
    return { mergeCommit, commits: [head, ...commits.map(({ sha }) => sha)] }
  }
  const pulls = (await pullsWith(api, commit)).map(pullFrom)
  return Promise.all(
    pulls.flatMap(({ number, head, closed }) =>
      closed?.mergeCommit && landedAs.includes(closed.mergeCommit) ? withCommits(number, head, closed.mergeCommit) : [],
    ),
  )
}
