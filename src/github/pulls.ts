// Pull requests, from the REST API.
import type { CommitId } from '../model/commit.js'
import { ownerOf } from '../model/pull-request.js'
import type { Api } from './api.js'
import { statusCodeOf, undefinedIfRefused } from './failures.js'
import { allPages, type Page, pageOf, pagesFrom, PER_PAGE, withLaterPages } from './pages.js'
import { type HostedPull, pullFrom, type RawPull } from './payloads.js'

const MOST_PAGES = 3
const MOST_PAGES_OF_CHANGES = 10
/** Each takes a request and a round trip. For a taller stack it is quicker to list all pull requests. */
const MOST_LAYERS_ASKED_FOR = 10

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

export interface OpenPulls {
  /** Oldest first. */
  readonly pulls: HostedPull[]
  /** Whether some that do not bear on the focus may be missing. */
  readonly isPartial: boolean
}

interface Filter {
  readonly head?: string
  readonly base?: string
}

const firstOpenPage = ({ octokit, repo }: Api, filter: Filter = {}): Promise<Page<RawPull>> =>
  pageOf(octokit.rest.pulls.list({ ...repo, ...filter, state: 'open', per_page: PER_PAGE }))

function openAmong(items: readonly RawPull[]): HostedPull[] {
  const byNumber = new Map(items.map(pullFrom).map((pull) => [pull.number, pull]))
  return [...byNumber.values()].filter(({ closed }) => !closed).sort((a, b) => a.number - b.number)
}

/** All of them, oldest first. */
export const openPulls = async (api: Api): Promise<HostedPull[]> =>
  openAmong((await withLaterPages(api, await firstOpenPage(api))).items)

/** A few pages, and all that bear on the focus. The focus is awaited only where one page is not all. */
export async function openPullsAround(api: Api, focus: Focus | Promise<Focus>): Promise<OpenPulls> {
  const first = await firstOpenPage(api)
  if (first.next === undefined) return { pulls: openAmong(first.items), isPartial: false }
  const [newest, related] = await Promise.all([withLaterPages(api, first, MOST_PAGES), pullsAt(api, await focus)])
  if (newest.isWhole) return { pulls: openAmong([...newest.items, ...(related ?? [])]), isPartial: false }
  const pulls = related && (await withStackBeneath(api, [...newest.items, ...related], await focus))
  return { pulls: pulls ?? openAmong((await withLaterPages(api, first)).items), isPartial: pulls !== undefined }
}

/** Those from the focus, into it, and with its head. Nothing where the server cannot pick them out. */
async function pullsAt(api: Api, focus: Focus): Promise<RawPull[] | undefined> {
  const { branch, owner = api.repo.owner, head, defaultBranch } = focus
  const lists = await Promise.all([
    branch === undefined ? [] : filtered(api, { head: `${owner}:${branch}` }),
    branch === undefined || branch === defaultBranch ? [] : filtered(api, { base: branch }),
    head === undefined ? [] : pullsWith(api, head).catch(undefinedIfRefused),
  ])
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined
}

/** Nothing where the server ignores the filter. */
async function filtered(api: Api, filter: Filter): Promise<RawPull[] | undefined> {
  const first = await firstOpenPage(api, filter)
  const fits = ({ head, base }: RawPull): boolean => filter.head?.endsWith(`:${head.ref}`) ?? base.ref === filter.base
  return first.items.every(fits) ? (await withLaterPages(api, first)).items : undefined
}

/** Each layer names the next one down, and one of GitHub's own stacks names its trunk. Nothing for too tall a stack. */
async function withStackBeneath(api: Api, known: RawPull[], focus: Focus): Promise<HostedPull[] | undefined> {
  const { branch, owner = api.repo.owner, head, defaultBranch } = focus
  const isInFocus = (pull: HostedPull): boolean =>
    pull.head === head || (pull.branch === branch && (pull.fromFork ? ownerOf(pull) : api.repo.owner) === owner)
  const below = ({ stackBase, base }: HostedPull): string => stackBase ?? base
  let [pulls, asked] = [openAmong(known), 0]
  const from = (name: string): HostedPull[] => pulls.filter((pull) => !pull.fromFork && pull.branch === name)
  const bases = new Set(pulls.filter(isInFocus).map(below))
  // A set's loop also visits what is added meanwhile.
  for (const base of bases) {
    if (base === defaultBranch) continue
    if (!from(base).length) {
      const layer = asked++ < MOST_LAYERS_ASKED_FOR && (await filtered(api, { head: `${api.repo.owner}:${base}` }))
      if (!layer) return undefined
      known = [...known, ...layer]
      pulls = openAmong(known)
    }
    for (const pull of from(base)) bases.add(below(pull))
  }
  return pulls
}

/** Those that hold the commit, open or closed. */
export async function pullsWith(api: Api, commit: CommitId): Promise<readonly RawPull[]> {
  const query = { ...api.repo, commit_sha: commit, per_page: PER_PAGE }
  try {
    return await allPages(api, api.octokit.rest.repos.listPullRequestsAssociatedWithCommit(query))
  } catch (error) {
    // GitHub's answer for a commit that it does not have.
    if (statusCodeOf(error) === 422) return []
    throw error
  }
}

/** As it is now, open or closed. */
export const pullNumbered = async (api: Api, number: number): Promise<HostedPull> =>
  withMergeCommit(api, pullFrom((await api.octokit.rest.pulls.get({ ...api.repo, pull_number: number })).data))

/** Where the reply did not say what a pull request was merged as, its `merged` event does. */
export async function withMergeCommit(api: Api, pull: HostedPull): Promise<HostedPull> {
  const { number, closed } = pull
  if (!closed?.isMerged || closed.mergeCommit !== undefined) return pull
  const request = api.octokit.rest.issues.listEvents({ ...api.repo, issue_number: number, per_page: PER_PAGE })
  const events = await allPages(api, request).catch(undefinedIfRefused)
  const merged = events?.find(({ event }) => event === 'merged')
  return { ...pull, closed: { ...closed, mergeCommit: merged?.commit_id ?? undefined } }
}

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
