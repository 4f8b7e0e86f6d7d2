// How many requests a run may send. All of a repository's workflows share GITHUB_TOKEN's hourly limit.
import { OutOfRequests } from './failures.js'

export interface Allowance {
  /** For a server whose replies do not say what is left. */
  readonly requests: number
  /** No reply says how many of GitHub's 500 writes an hour are left. */
  readonly writes: number
}

const ALLOWANCE: Allowance = { requests: 800, writes: 400 }
const SHARE_FOR_OTHERS = 0.1

interface RateLimit {
  readonly limit: number
  readonly remaining: number
  /** When the hour ends, in seconds since 1970. */
  readonly reset: number
}

export class Budget {
  readonly sent = { requests: 0, writes: 0 }
  /** Requests that were let through, of which some may still be waiting their turn. */
  #admitted = 0
  #rateLimit?: RateLimit

  constructor(private readonly allowance: Allowance = ALLOWANCE) {}

  /** What is left for work that can wait, such as a recheck. */
  get spare(): number {
    const known = this.#rateLimit
    return known
      ? known.remaining - Math.ceil(known.limit * SHARE_FOR_OTHERS)
      : this.allowance.requests - Math.max(this.#admitted, this.sent.requests)
  }

  requireSpare(requests: number): void {
    if (this.spare >= requests) return
    throw new OutOfRequests(
      this.#rateLimit
        ? `a tenth of GitHub's hourly limit of ${this.#rateLimit.limit} requests is kept for other workflows`
        : `one run stops at ${this.allowance.requests} requests`,
    )
  }

  /** A request may go into the tenth that is kept: only a caller knows whether its work can wait. */
  admit(isWrite: boolean): void {
    if (!this.#rateLimit) this.requireSpare(1)
    const { writes } = this.allowance
    if (isWrite && this.sent.writes >= writes) throw new OutOfRequests(`one run stops at ${writes} writes`)
    this.#admitted++
  }

  noteRequest(isWrite: boolean): void {
    this.sent.requests++
    if (isWrite) this.sent.writes++
  }

  noteReply(headers: Headers): void {
    const numberIn = (name: string): number => Number.parseInt(headers.get(`x-ratelimit-${name}`) ?? '')
    const told = { limit: numberIn('limit'), remaining: numberIn('remaining'), reset: numberIn('reset') || 0 }
    // GraphQL has a limit of its own.
    const isRest = (headers.get('x-ratelimit-resource') ?? 'core') === 'core'
    if (!isRest || !(told.limit > 0 && told.remaining >= 0)) return
    // Replies overtake each other, so the latest to arrive need not be the newest.
    const known = this.#rateLimit
    if (!known || told.reset > known.reset || (told.reset === known.reset && told.remaining < known.remaining))
      this.#rateLimit = told
  }
}
