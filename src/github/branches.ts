// Branches, from the REST API.
import { type CommitId, isCommitId } from '../model/commit.js'
import type { Api } from './api.js'
import { MalformedReply } from './failures.js'
import { pageOf, PER_PAGE, withLaterPages } from './pages.js'

const MOST_PAGES = 3

/** None where there are too many to list: then protection singles nothing out. */
export async function protectedBranches(api: Api): Promise<string[]> {
  const first = await pageOf(api.octokit.rest.repos.listBranches({ ...api.repo, protected: true, per_page: PER_PAGE }))
  // A server that ignores the filter lists every branch, and then a long list does not mean that many are protected.
  const isFiltered = first.items.every((branch) => branch.protected !== false)
  const { items, isWhole } = await withLaterPages(api, first, isFiltered ? MOST_PAGES : Infinity)
  return isWhole ? items.filter((branch) => branch.protected !== false).map(({ name }) => name) : []
}

export async function liveTip({ octokit, repo }: Api, branch: string): Promise<CommitId> {
  const { data } = await octokit.rest.repos.getBranch({ ...repo, branch })
  const tip = data.commit?.sha ?? ''
  if (!isCommitId(tip)) throw new MalformedReply()
  return tip
}

export const defaultBranchOn = async ({ octokit, repo }: Api): Promise<string> =>
  (await octokit.rest.repos.get(repo)).data.default_branch
