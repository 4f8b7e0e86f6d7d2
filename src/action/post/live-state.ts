// Pull requests and tips as they are just before a write, so that a slow run does not overwrite a newer verdict.
import type { Api } from '../../github/api.js'
import { liveTip } from '../../github/branches.js'
import { undefinedIfRefused } from '../../github/failures.js'
import { PER_PAGE } from '../../github/pages.js'
import type { HostedPull } from '../../github/payloads.js'
import { pullNumbered, pullsChangedSince } from '../../github/pulls.js'
import type { CommitId } from '../../model/commit.js'

/**
 * Each request that is shared keeps what was read fresh for this many pull requests, or as many seconds. Writes are a
 * second apart, and no other run starts and writes that fast.
 */
const FRESH_FOR = 5

/** For some seconds after this run has pushed, the API may still show the old head. */
const newerOf = (known: HostedPull, shown: HostedPull = known): HostedPull =>
  shown.head === known.pushedOver ? { ...shown, head: known.head, pushedOver: known.pushedOver } : shown

/** A token that may write statuses need not be allowed to read anything else. What it is refused counts as unchanged. */
export class LiveState {
  readonly #changed = new Map<number, HostedPull>()
  #tips = new Map<string, Promise<CommitId | undefined>>()
  #isListFresh = false
  #shared = { since: 0, uses: 0, requests: 0 }
  #newest?: string

  constructor(
    private readonly api: Api,
    listed: readonly HostedPull[],
  ) {
    this.#noteTimes(listed)
  }

  /** It takes a request of its own. */
  async pull(known: HostedPull): Promise<HostedPull> {
    this.#age()
    return newerOf(known, await pullNumbered(this.api, known.number).catch(undefinedIfRefused))
  }

  /** For a run that cannot afford that: one list of recent changes serves several pull requests. */
  async pullFromList(known: HostedPull): Promise<HostedPull> {
    this.#age()
    if (!this.#isListFresh) {
      const pulls = (await pullsChangedSince(this.api, this.#newest).catch(undefinedIfRefused)) ?? []
      for (const pull of pulls) this.#changed.set(pull.number, pull)
      this.#noteTimes(pulls)
      this.#shared.requests += Math.ceil(pulls.length / PER_PAGE) || 1
      this.#isListFresh = true
    }
    return newerOf(known, this.#changed.get(known.number))
  }

  async tipOf(branch: string): Promise<CommitId | undefined> {
    const tip = this.#tips.get(branch) ?? liveTip(this.api, branch).catch(undefinedIfRefused)
    this.#tips.set(branch, tip)
    return tip
  }

  #age(): void {
    const { since, uses, requests } = this.#shared
    // One more request is for the tip.
    if (Math.max(uses, (Date.now() - since) / 1000) >= FRESH_FOR * (requests + 1)) {
      this.#shared = { since: Date.now(), uses: 0, requests: 0 }
      this.#tips = new Map()
      this.#isListFresh = false
    }
    this.#shared.uses++
  }

  #noteTimes(pulls: readonly HostedPull[]): void {
    for (const { updatedAt } of pulls) if (updatedAt && updatedAt > (this.#newest ?? '')) this.#newest = updatedAt
  }
}
