// The REST API, with every wait and the number of requests bounded.
import { getOctokit } from '@actions/github'
import { defaults } from '@actions/github/lib/utils'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'

/** GITHUB_TOKEN has 1,000 requests and 500 writes an hour, and other workflows need some too. */
const MOST_REQUESTS = 800
const MOST_WRITES = 400
/** For all rate limits of one run together. It covers the minute that GitHub asks for when it names no time. */
const LONGEST_WAIT_SECONDS = 70

const TIMEOUT_SECONDS = 15
const RETRIES = 2
const MOST_WAITS = 3
const MOST_FAILURES_IN_A_ROW = 10

export interface ApiOptions {
  readonly token: string
  readonly baseUrl: string
  readonly owner: string
  readonly repo: string
  readonly log: (line: string) => void
}

/** A write that is due, because what stands on GitHub differs from the verdict. */
export type Change = () => Promise<void>

/** This run may send no more requests. The message says why. */
export class OutOfRequests extends Error {}

export const statusCodeOf = (error: unknown): number | undefined => (error as { status?: number } | undefined)?.status

/** GitHub answers 404 rather than 403 for what a token may not know of. */
export const isRefusal = (error: unknown): boolean => [401, 403, 404].includes(statusCodeOf(error) ?? 0)

export function undefinedIfRefused(error: unknown): undefined {
  if (!isRefusal(error)) throw error
  return undefined
}

export function undefinedIfMissing(error: unknown): undefined {
  if (statusCodeOf(error) !== 404) throw error
  return undefined
}

export class Api {
  readonly octokit: ReturnType<typeof getOctokit>
  readonly repo: { readonly owner: string; readonly repo: string }
  readonly sent = { requests: 0, writes: 0 }
  #waited = { seconds: 0, until: 0 }
  #isRateLimited = false
  #failuresInARow = 0

  constructor({ token, baseUrl, owner, repo, log }: ApiOptions) {
    this.repo = { owner, repo }
    const onLimit = (seconds: number, _: unknown, __: unknown, waits: number): boolean => {
      this.#isRateLimited ||= waits >= MOST_WAITS || !this.#mayWait(seconds)
      if (!this.#isRateLimited) log(`GitHub's rate limit: waiting ${seconds} s.`)
      return !this.#isRateLimited
    }
    const quiet = (): void => undefined
    const options = {
      baseUrl,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      request: { fetch: (url: string, init: RequestInit) => this.#fetch(url, init) },
      retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
      throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit },
    }
    this.octokit = getOctokit(token, options, retry, throttling)
    this.octokit.hook.wrap('request', async (request, endpoint) => {
      this.#checkAllowance(endpoint.method)
      // The plugins count their tries in this object, which all requests would otherwise share.
      endpoint.request = { ...endpoint.request }
      try {
        const response = await request(endpoint)
        this.#failuresInARow = 0
        return response
      } catch (error) {
        if ((statusCodeOf(error) ?? 0) >= 500) this.#failuresInARow++
        if (this.#isRateLimited) this.#checkAllowance(endpoint.method)
        throw error
      }
    })
  }

  #checkAllowance(method: string): void {
    if (this.#isRateLimited)
      throw new OutOfRequests(`GitHub's rate limit lasts longer than the ${LONGEST_WAIT_SECONDS} s that one run waits`)
    if (this.#failuresInARow >= MOST_FAILURES_IN_A_ROW) throw new OutOfRequests("GitHub's API keeps failing")
    if (this.sent.requests >= MOST_REQUESTS) throw new OutOfRequests(`one run stops at ${MOST_REQUESTS} requests`)
    if (method !== 'GET' && this.sent.writes >= MOST_WRITES)
      throw new OutOfRequests(`one run stops at ${MOST_WRITES} writes`)
  }

  /** Requests that wait side by side count once. */
  #mayWait(seconds: number): boolean {
    const now = Date.now() / 1000
    const until = Math.max(now + seconds, this.#waited.until)
    this.#waited = { seconds: this.#waited.seconds + until - Math.max(now, this.#waited.until), until }
    return this.#waited.seconds <= LONGEST_WAIT_SECONDS
  }

  async #fetch(url: string, init: RequestInit): Promise<Response> {
    this.sent.requests++
    if (init.method !== 'GET') this.sent.writes++
    const throughProxy = defaults.request?.fetch as typeof fetch
    const response = await throughProxy(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) })
    const { status, headers } = response
    const asksToWait = headers.has('retry-after')
      ? status === 403 || status === 429
      : status === 429 && headers.get('x-ratelimit-remaining') !== '0'
    if (!asksToWait) return response
    // The throttling plugin obeys retry-after only beside these words.
    await response.body?.cancel()
    return Response.json(
      { message: 'A secondary rate limit applies' },
      { status, headers: { 'retry-after': headers.get('retry-after') ?? '' } },
    )
  }
}

/** The items of at most `most` pages, and whether those were all. */
export async function firstPages<T>(
  pages: AsyncIterable<{ data: T[]; headers: { link?: string } }>,
  most: number,
): Promise<{ items: T[]; isWhole: boolean }> {
  const items: T[] = []
  let read = 0
  for await (const { data, headers } of pages) {
    items.push(...data)
    if (++read >= most) return { items, isWhole: !headers.link?.includes('rel="next"') }
  }
  return { items, isWhole: true }
}
