// The REST API, with every wait and the number of requests bounded.
import { getOctokit } from '@actions/github'
import { defaults } from '@actions/github/lib/utils'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'
import { type Allowance, Budget } from './budget.js'
import { OutOfRequests, statusCodeOf } from './failures.js'
import { asGitHub, isGitea } from './gitea.js'
import { readWhole, type Reply, type Send } from './reply.js'

export type { Allowance }

/** It ends in March 2028. Later versions take a request more to learn what a pull request was merged as. */
const API_VERSION = '2022-11-28'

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
  readonly #budget: Budget
  #hasVersionEnded = false
  #waited = { seconds: 0, until: 0 }
  #isRateLimited = false
  #failuresInARow = 0

  constructor({ token, baseUrl, owner, repo, log, allowance, waits }: ApiOptions) {
    this.repo = { owner, repo }
    this.#budget = new Budget(allowance)
    const onLimit = (seconds: number, _: unknown, __: unknown, tries: number): boolean => {
      this.#isRateLimited ||= tries >= MOST_WAITS || !this.#mayWait(seconds)
      if (!this.#isRateLimited) log(`GitHub's rate limit: waiting ${seconds} s.`)
      return !this.#isRateLimited
    }
    const quiet = (): void => undefined
    const send: Send = (url, init) => this.#sendWithVersion(url, init)
    const options = {
      baseUrl,
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
      request: { fetch: isGitea(baseUrl) ? asGitHub(send) : send },
      retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451], ...waits },
      throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit, ...waits },
    }
    this.octokit = getOctokit(token, options, retry, throttling)
    this.octokit.hook.wrap('request', async (request, endpoint) => {
      this.#requireService()
      this.#budget.admit(endpoint.method !== 'GET')
      // The plugins count their tries in this object, which all requests would otherwise share.
      endpoint.request = { ...endpoint.request }
      try {
        const response = await request(endpoint)
        this.#failuresInARow = 0
        return response
      } catch (error) {
        const status = statusCodeOf(error)
        if ((status ?? 0) >= 500) this.#failuresInARow++
        if (this.#isRateLimited) this.#requireService()
        if (error instanceof Error && !error.message.trim()) error.message = `HTTP ${status}, with no reason given`
        throw error
      }
    })
  }

  get sent(): Budget['sent'] {
    return this.#budget.sent
  }

  /** How many requests are left for work that can wait. */
  get spareRequests(): number {
    return this.#budget.spare
  }

  /** Call it before work that can wait. It throws `OutOfRequests` where that would take what others need. */
  requireSpare(requests: number): void {
    this.#requireService()
    this.#budget.requireSpare(requests)
  }

  #requireService(): void {
    if (this.#isRateLimited)
      throw new OutOfRequests(`GitHub's rate limit lasts longer than the ${LONGEST_WAIT_SECONDS} s that one run waits`)
    if (this.#failuresInARow >= MOST_FAILURES_IN_A_ROW) throw new OutOfRequests("GitHub's API keeps failing")
  }

  /** Requests that wait side by side count once. */
  #mayWait(seconds: number): boolean {
    const now = Date.now() / 1000
    const until = Math.max(now + seconds, this.#waited.until)
    this.#waited = { seconds: this.#waited.seconds + until - Math.max(now, this.#waited.until), until }
    return this.#waited.seconds <= LONGEST_WAIT_SECONDS
  }

  /** A version that has ended answers 410. A request that names none gets the oldest that is left. */
  async #sendWithVersion(url: string, init: RequestInit): Promise<Reply> {
    if (this.#hasVersionEnded) return this.#send(url, init)
    const reply = await this.#send(url, { ...init, headers: { ...init.headers, 'x-github-api-version': API_VERSION } })
    if (reply.status !== 410) return reply
    const again = await this.#send(url, init)
    // What was asked for may itself be gone.
    if (again.status !== 410) this.#hasVersionEnded = true
    return again
  }

  async #send(url: string, init: RequestInit): Promise<Reply> {
    const isWrite = init.method !== 'GET'
    this.#budget.noteRequest(isWrite)
    const throughProxy = defaults.request?.fetch as typeof fetch
    const response = await throughProxy(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) })
    this.#budget.noteReply(response.headers)
    return readWhole(response, isWrite)
  }
}
