// Brings pull requests in line with their results, the most urgent first, for as long as the requests last.
import { passes } from '../../gate/result.js'
import type { Api, Change } from '../../github/api.js'
import { OutOfRequests } from '../../github/failures.js'
import type { HostedPull } from '../../github/payloads.js'
import type { Rechecked, Update } from '../../render/recheck.js'
import type { FailedRequests } from './failed-requests.js'
import type { Indicator, JudgedPull } from './indicators.js'
import type { JudgedPulls } from './judged-pulls.js'
import type { LiveState } from './live-state.js'

/** The pull request, and its parent's tip. */
const READS_TO_LOOK_AGAIN = 2

/** How far the work on one pull request has come. */
interface Progress {
  judged: JudgedPull
  /** The event is about it, and may be old: a run for it can have displaced a newer one. */
  readonly isOwn: boolean
  /** Those that are still to be seen to. */
  pending: readonly Indicator[]
  update: Update
}

export interface PosterParts {
  readonly api: Api
  /** The one that gates a merge comes first. */
  readonly indicators: readonly Indicator[]
  readonly judgedPulls: JudgedPulls
  readonly live: LiveState
  readonly failures: FailedRequests
}

export class Poster {
  readonly #progress = new Map<number, Progress>()
  #isShortOfRequests = false

  constructor(private readonly parts: PosterParts) {}

  /** Throws `OutOfRequests` where it has to stop. */
  async post(own: readonly HostedPull[], rechecked: readonly HostedPull[]): Promise<void> {
    const { api, indicators, judgedPulls, failures } = this.parts
    for (const pull of [...rechecked, ...own]) {
      const judged = await judgedPulls.of(pull)
      this.#progress.set(pull.number, { judged, isOwn: own.includes(pull), pending: indicators, update: 'unchanged' })
    }
    const [gating] = indicators
    if (!gating) return
    const all = [...this.#progress.values()]
    // At worst each indicator takes a read and a write.
    this.#isShortOfRequests = all.length * (2 * indicators.length + READS_TO_LOOK_AGAIN) > api.spareRequests

    for (const each of all.filter(({ isOwn }) => isOwn)) await this.#update(each, indicators)
    // Runs keep no notes, so each starts somewhere else, and what one leaves another reaches.
    const start = Math.floor(Math.random() * all.length)
    const others = [...all.slice(start), ...all.slice(0, start)].filter(({ isOwn }) => !isOwn)
    // A false green can be merged, so those go first.
    for (const each of byUrgency(others).filter(({ judged }) => !passes(judged.result))) {
      const { pull } = each.judged
      api.requireSpare(1)
      const looksGreen = await failures.attempt({ ...gating, number: pull.number }, () => gating.looksGreen(pull))
      if (looksGreen) await this.#update(each, [gating])
    }
    for (const each of byUrgency(others)) await this.#update(each, each.pending)
  }

  /** Every pull request, oldest first. One that is known to be right is not left for the next run. */
  rows(): Rechecked[] {
    return [...this.#progress.values()]
      .map(({ judged, pending, update }): Rechecked => {
        const { pull, result } = judged
        if (pending.some(({ isStale }) => isStale(judged) !== false))
          return { pull, result, update: 'left for the next run' }
        return { pull, result, update: this.parts.failures.numbers.has(pull.number) ? 'could not be written' : update }
      })
      .sort((a, b) => a.pull.number - b.pull.number)
  }

  async #update(progress: Progress, indicators: readonly Indicator[]): Promise<void> {
    // The run's own pull requests never wait.
    const requireSpare = (requests: number): void => {
      if (!progress.isOwn && requests) this.parts.api.requireSpare(requests)
    }
    requireSpare(indicators.filter(({ isStale }) => isStale(progress.judged) === undefined).length)
    const planned = await this.#due(progress.judged, indicators)
    const writes = [...planned.values()].filter(Boolean).length
    // An old payload cannot even show that nothing is due.
    if (progress.isOwn || writes) {
      requireSpare(READS_TO_LOOK_AGAIN + writes)
      const writable = await this.#lookAgain(progress, planned)
      for (const [indicator, change] of await this.#due(progress.judged, writable)) {
        const attempt = { ...indicator, number: progress.judged.pull.number, isWrite: true }
        if (change && (await this.parts.failures.attempt(attempt, change)) !== false) progress.update = 'updated'
        progress.pending = progress.pending.filter((each) => each !== indicator)
      }
    }
    progress.pending = progress.pending.filter((each) => !indicators.includes(each))
  }

  /** An indicator that cannot be read is left out. */
  async #due(judged: JudgedPull, indicators: readonly Indicator[]): Promise<Map<Indicator, Change | undefined>> {
    const { number } = judged.pull
    const changeOf = async (indicator: Indicator): Promise<[Indicator, Change | undefined][]> => {
      const change = await this.parts.failures.attempt({ ...indicator, number }, () => indicator.change(judged))
      return change === false ? [] : [[indicator, change]]
    }
    return new Map((await Promise.all(indicators.map(changeOf))).flat())
  }

  /** Brings the result up to date, and returns the indicators that may be written by it. */
  async #lookAgain(progress: Progress, planned: ReadonlyMap<Indicator, Change | undefined>): Promise<Indicator[]> {
    const { live, judgedPulls, failures } = this.parts
    const { judged, isOwn } = progress
    const { pull } = judged
    const indicators = [...planned.keys()]
    try {
      const current = await (this.#isShortOfRequests && !isOwn ? live.pullFromList(pull) : live.pull(pull))
      if (current.closed) {
        judgedPulls.forget(pull)
        progress.pending = []
        progress.update = 'closed meanwhile'
        return []
      }
      // A new head is judged too, since a push with GITHUB_TOKEN starts no run of its own.
      progress.judged = await judgedPulls.again(pull, current, live)
      return indicators
    } catch (error) {
      // Unconfirmed, only a status that blocks is written. One that is wrong does less harm than a stale pass.
      const blocking = indicators.filter(({ name }) => name === 'status' && judged.status.state !== 'success')
      if (error instanceof OutOfRequests) throw error
      for (const indicator of indicators)
        if (planned.get(indicator) && !blocking.includes(indicator))
          failures.note({ ...indicator, number: pull.number }, error)
      return blocking
    }
  }
}

/** Those that are known to be stale come first, then those that fail. */
function byUrgency(all: readonly Progress[]): Progress[] {
  const urgencyOf = ({ judged, pending }: Progress): number =>
    2 * Number(pending.some(({ isStale }) => isStale(judged))) + Number(!passes(judged.result))
  return all.toSorted((a, b) => urgencyOf(b) - urgencyOf(a))
}
