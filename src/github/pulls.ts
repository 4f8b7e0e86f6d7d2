// Pull requests, from the REST API.
import type { CommitId } from '../model/commit.js'
import type { Api } from './api.js'
import { statusCodeOf } from './failures.js'
import { pageOf, pagesFrom, PER_PAGE, withLaterPages } from './pages.js'
import { type HostedPull, pullFrom, type RawPull } from './payloads.js'

const MOST_PAGES = 3
const MOST_PAGES_OF_CHANGES = 10
const TALLEST_STACK = 10

/** What must not be missed where there are too many pull requests to list. */
export interface Focus {
  readonly branch?: string
  /** Of the fork, for a fork's branch. */
  readonly owner?: string
  /** Whichever pull requests have this head, where no branch leads to them. */
  readonly head?: CommitId
  /** A stack ends there. */
  readonly defaultBranch?: string
}

/**
 * The open pull requests, oldest first. Without a focus, all of them; with one, a few pages and all that bear on it.
 * The focus is awaited only where one page is not all.
 */
export async function openPulls(api: Api, focus?: Focus | Promise<Focus>): Promise<HostedPull[]> {
  const { octokit, repo } = api
  const found = new Map<number, HostedPull>()
  const note = (items: readonly RawPull[]): void => {
    for (const pull of items.map(pullFrom)) if (!pull.closed) found.set(pull.number, pull)
  }
  const oldestFirst = (): HostedPull[] => [...found.values()].sort((a, b) => a.number - b.number)
  const request = (filter: { head?: string; base?: string }): ReturnType<typeof octokit.rest.pulls.list> =>
    octokit.rest.pulls.list({ ...repo, ...filter, state: 'open', per_page: PER_PAGE })
  const list = async (filter: { head?: string; base?: string }): Promise<void> =>
    note((await withLaterPages(api, await pageOf(request(filter)), MOST_PAGES)).items)

  const first = await pageOf(request({}))
  if (first.next === undefined || !focus) {
    note((await withLaterPages(api, first)).items)
    return oldestFirst()
  }

  const { branch, owner = repo.owner, head, defaultBranch } = await focus
  const [{ items, isWhole }] = await Promise.all([
    withLaterPages(api, first, MOST_PAGES),
    ...(branch === undefined ? [] : [list({ head: `${owner}:${branch}` })]),
    ...(branch === undefined || branch === defaultBranch ? [] : [list({ base: branch })]),
    ...(head === undefined ? [] : [pullsWith(api, head).then(note)]),
  ])
  note(items)

  // Each layer of the stack beneath names the next.
  const baseOf = (name: string | undefined, holder: string): string | undefined =>
    oldestFirst().find((pull) => pull.branch === name && (pull.fromFork ? ownerOf(pull) : repo.owner) === holder)?.base
  let base = isWhole ? undefined : baseOf(branch, owner)
  for (let layer = 0; base !== undefined && base !== defaultBranch && layer < TALLEST_STACK; layer++) {
    if (baseOf(base, repo.owner) === undefined) await list({ head: `${repo.owner}:${base}` })
    base = baseOf(base, repo.owner)
  }
  return oldestFirst()
}

export const ownerOf = ({ headRepository }: Pick<HostedPull, 'headRepository'>): string | undefined =>
  headRepository?.split('/')[0]

/** Those that hold the commit, open or closed. */
export async function pullsWith({ octokit, repo }: Api, commit: CommitId): Promise<readonly RawPull[]> {
  const query = { ...repo, commit_sha: commit, per_page: PER_PAGE }
  try {
    return (await pageOf(octokit.rest.repos.listPullRequestsAssociatedWithCommit(query))).items
  } catch (error) {
    // GitHub's answer for a commit that it does not have.
    if (statusCodeOf(error) === 422) return []
    throw error
  }
}

/** As it is now, open or closed. */
export const pullNumbered = async ({ octokit, repo }: Api, number: number): Promise<HostedPull> =>
  pullFrom((await octokit.rest.pulls.get({ ...repo, pull_number: number })).data)

/** At least all that have changed since `time`, which is on GitHub's clock. Closed ones are among them. */
export async function pullsChangedSince(api: Api, time: string | undefined): Promise<HostedPull[]> {
  const query = { ...api.repo, state: 'all', sort: 'updated', direction: 'desc', per_page: PER_PAGE } as const
  const pulls: HostedPull[] = []
  for await (const { items } of pagesFrom(api, api.octokit.rest.pulls.list(query))) {
    pulls.push(...items.map(pullFrom))
    const oldest = pulls.at(-1)?.updatedAt
    if ((time && oldest && oldest < time) || pulls.length >= MOST_PAGES_OF_CHANGES * PER_PAGE) break
  }
  return pulls
}
