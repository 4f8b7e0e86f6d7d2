// Lists that come in pages. Octokit's own pager reads one at a time, and takes some failures for an empty page.
import type { Api } from './api.js'
import { MalformedReply } from './failures.js'

export const PER_PAGE = 100

interface Answer<T> {
  readonly data: T[]
  readonly headers: { readonly link?: string }
}

export interface Page<T> {
  readonly items: readonly T[]
  /** The addresses of the next page and of the last. */
  readonly next?: string
  readonly last?: string
}

export async function pageOf<T>(request: Promise<Answer<T>>): Promise<Page<T>> {
  const { data, headers } = await request
  if (!Array.isArray(data)) throw new MalformedReply()
  const link = (rel: string): string | undefined =>
    new RegExp(`<([^<>]+)>;\\s*rel="${rel}"`).exec(headers.link ?? '')?.[1]
  return { items: data, next: link('next'), last: link('last') }
}

const pageAt = <T>({ octokit }: Api, url: string): Promise<Page<T>> =>
  pageOf<T>(octokit.request({ method: 'GET', url }))

/** One page after another, for a reader who may stop early. */
export async function* pagesFrom<T>(api: Api, first: Promise<Answer<T>>): AsyncGenerator<Page<T>> {
  let page = await pageOf(first)
  yield page
  while (page.next !== undefined) {
    page = await pageAt(api, page.next)
    yield page
  }
}

/** The items of `first` and the pages after it, `most` pages in all, and whether those were all. */
export async function withLaterPages<T>(
  api: Api,
  first: Page<T>,
  most: number = Infinity,
): Promise<{ items: T[]; isWhole: boolean }> {
  const pages = [first]
  for (let page = first; page.next !== undefined && pages.length < most; page = pages.at(-1) ?? first) {
    const urls = addressesFrom(page.next, page.last).slice(0, most - pages.length)
    pages.push(...(await Promise.all(urls.map((url) => pageAt<T>(api, url)))))
  }
  return { items: pages.flatMap(({ items }) => items), isWhole: pages.at(-1)?.next === undefined }
}

export const allPages = async <T>(api: Api, first: Promise<Answer<T>>): Promise<T[]> =>
  (await withLaterPages(api, await pageOf(first))).items

/** Where the pages are numbered and the last is named, all of them can be asked for side by side. */
function addressesFrom(next: string, last: string | undefined): string[] {
  const numberOf = (url: string): number => Number(new URL(url).searchParams.get('page') ?? NaN)
  const [from, to] = [numberOf(next), numberOf(last ?? next)]
  if (!(to > from)) return [next]
  return Array.from({ length: to - from + 1 }, (_, at) => next.replace(/(?<=[?&]page=)\d+/, String(from + at)))
}
