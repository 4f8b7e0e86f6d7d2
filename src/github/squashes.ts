// A squash merge leaves no trace in git of the commits that went into it. GitHub knows them.
import type { CommitId } from '../model/commit.js'
import type { MergedPull } from '../model/pull-request.js'
import type { Api } from './api.js'

export async function mergedPullsWith(
  { octokit, repo }: Api,
  commit: CommitId,
  landedAs: readonly CommitId[],
): Promise<MergedPull[]> {
  const { data } = await octokit.rest.repos.listPullRequestsAssociatedWithCommit({
    ...repo,
    commit_sha: commit,
    per_page: 100,
  })
  const pulls: MergedPull[] = []
  for (const { number, head, merged_at, merge_commit_sha: mergeCommit } of data) {
    if (!merged_at || !mergeCommit || !landedAs.includes(mergeCommit)) continue
    const commits = await octokit.paginate(octokit.rest.pulls.listCommits, {
      ...repo,
      pull_number: number,
      per_page: 100,
    })
    pulls.push({ mergeCommit, commits: [head.sha, ...commits.map(({ sha }) => sha)] })
  }
  return pulls
}
