// What GitHub knows about the branches, and git does not.
import { type Api, firstPages } from './api.js'
import { type HostedPull, pullFrom } from './payloads.js'

const MOST_PAGES = 3
const TALLEST_STACK = 10

/** The branch whose pull requests must not be missed. */
export interface Focus {
  readonly branch: string
  /** Of the fork, for a fork's branch. */
  readonly owner?: string
}

/** The open pull requests, oldest first. Without a focus, all of them; with one, a few pages and all that bear on it. */
export async function openPulls(api: Api, focus?: Focus): Promise<HostedPull[]> {
  const { octokit, repo } = api
  const found = new Map<number, HostedPull>()
  const list = async (filter: { head?: string; base?: string }): Promise<boolean> => {
    const pages = octokit.paginate.iterator(octokit.rest.pulls.list, {
      ...repo,
      ...filter,
      state: 'open',
      per_page: 100,
    })
    const { items, isWhole } = await firstPages(pages, focus ? MOST_PAGES : Infinity)
    for (const item of items) found.set(item.number, pullFrom(item))
    return isWhole
  }
  const oldestFirst = (): HostedPull[] => [...found.values()].sort((a, b) => a.number - b.number)
  if ((await list({})) || !focus) return oldestFirst()

  await Promise.all([list({ base: focus.branch }), list({ head: `${focus.owner ?? repo.owner}:${focus.branch}` })])
  const baseOf = (branch: string, owner?: string): string | undefined =>
    oldestFirst().find(
      (pull) =>
        pull.branch === branch && (owner === undefined ? !pull.fromFork : pull.headRepository?.startsWith(`${owner}/`)),
    )?.base
  const asked = new Set<string>()
  for (
    let base = baseOf(focus.branch, focus.owner);
    base !== undefined && !asked.has(base) && asked.size < TALLEST_STACK;
    base = baseOf(base)
  ) {
    asked.add(base)
    await list({ head: `${repo.owner}:${base}` })
  }
  return oldestFirst()
}

/** None where there are too many to list: then protection singles nothing out. */
export async function protectedBranches({ octokit, repo }: Api): Promise<string[]> {
  const pages = octokit.paginate.iterator(octokit.rest.repos.listBranches, { ...repo, protected: true, per_page: 100 })
  const { items, isWhole } = await firstPages(pages, MOST_PAGES)
  return isWhole ? items.map(({ name }) => name) : []
}

export const defaultBranchOn = async ({ octokit, repo }: Api): Promise<string> =>
  (await octokit.rest.repos.get(repo)).data.default_branch

/** The pull request as it is now, or nothing once it is closed. */
export async function pullIfOpen({ octokit, repo }: Api, number: number): Promise<HostedPull | undefined> {
  const { data } = await octokit.rest.pulls.get({ ...repo, pull_number: number })
  return data.state === 'open' ? pullFrom(data) : undefined
}

export const liveTip = async ({ octokit, repo }: Api, branch: string): Promise<string> =>
  (await octokit.rest.repos.getBranch({ ...repo, branch })).data.commit.sha
