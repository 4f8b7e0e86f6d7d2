// The REST API, with every wait and the number of requests bounded.
import { getOctokit } from '@actions/github'
import { defaults } from '@actions/github/lib/utils'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'
import { OutOfRequests, statusCodeOf } from './failures.js'
import { readWhole, type Reply } from './reply.js'

/** Later versions leave out `merge_commit_sha`. */
const API_VERSION = '2022-11-28'

export interface Allowance {
  readonly requests: number
  readonly writes: number
}

/** GITHUB_TOKEN has 1,000 requests and 500 writes an hour, and other workflows need some too. */
const ALLOWANCE: Allowance = { requests: 800, writes: 400 }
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
  readonly allowance?: Allowance
  /** Options for Octokit's retry and throttling plugins, in place of their own waits. */
  readonly waits?: object
}

/** A write that is due, because what stands on GitHub differs from the verdict. */
export type Change = () => Promise<void>

export class Api {
  readonly octokit: ReturnType<typeof getOctokit>
  readonly repo: { readonly owner: string; readonly repo: string }
  readonly sent = { requests: 0, writes: 0 }
  readonly #allowance: Allowance
  /** Requests that were let through, of which some may still be waiting their turn. */
  #admitted = 0
  #waited = { seconds: 0, until: 0 }
  #isRateLimited = false
  #failuresInARow = 0

  constructor({ token, baseUrl, owner, repo, log, allowance = ALLOWANCE, waits }: ApiOptions) {
    this.repo = { owner, repo }
    this.#allowance = allowance
    const onLimit = (seconds: number, _: unknown, __: unknown, tries: number): boolean => {
      this.#isRateLimited ||= tries >= MOST_WAITS || !this.#mayWait(seconds)
      if (!this.#isRateLimited) log(`GitHub's rate limit: waiting ${seconds} s.`)
      return !this.#isRateLimited
    }
    const quiet = (): void => undefined
    const options = {
      baseUrl,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      request: { fetch: (url: string, init: RequestInit) => this.#fetch(url, init) },
      retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451], ...waits },
      throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit, ...waits },
    }
    this.octokit = getOctokit(token, options, retry, throttling)
    this.octokit.hook.wrap('request', async (request, endpoint) => {
      this.#checkAllowance(endpoint.method)
      this.#admitted++
      endpoint.headers = { ...endpoint.headers, 'x-github-api-version': API_VERSION }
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

  get requestsLeft(): number {
    return this.#allowance.requests - Math.max(this.#admitted, this.sent.requests)
  }

  #checkAllowance(method: string): void {
    const { requests, writes } = this.#allowance
    if (this.#isRateLimited)
      throw new OutOfRequests(`GitHub's rate limit lasts longer than the ${LONGEST_WAIT_SECONDS} s that one run waits`)
    if (this.#failuresInARow >= MOST_FAILURES_IN_A_ROW) throw new OutOfRequests("GitHub's API keeps failing")
    if (this.requestsLeft <= 0) throw new OutOfRequests(`one run stops at ${requests} requests`)
    if (method !== 'GET' && this.sent.writes >= writes) throw new OutOfRequests(`one run stops at ${writes} writes`)
  }

  /** Requests that wait side by side count once. */
  #mayWait(seconds: number): boolean {
    const now = Date.now() / 1000
    const until = Math.max(now + seconds, this.#waited.until)
    this.#waited = { seconds: this.#waited.seconds + until - Math.max(now, this.#waited.until), until }
    return this.#waited.seconds <= LONGEST_WAIT_SECONDS
  }

  async #fetch(url: string, init: RequestInit): Promise<Reply> {
    const isWrite = init.method !== 'GET'
    this.sent.requests++
    if (isWrite) this.sent.writes++
    const throughProxy = defaults.request?.fetch as typeof fetch
    const response = await throughProxy(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) })
    return readWhole(response, isWrite)
  }
}
