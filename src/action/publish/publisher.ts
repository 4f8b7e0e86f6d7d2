// Brings pull requests in line with their verdicts, the most urgent first, for as long as the requests last.
import { passes } from '../../gate/result.js'
import { type Api, type Change, OutOfRequests } from '../../github/api.js'
import { liveTip, pullIfOpen } from '../../github/evidence.js'
import { hasLabel, type HostedPull } from '../../github/payloads.js'
import type { CommitId } from '../../model/commit.js'
import type { Update } from '../../render/recheck.js'
import type { Job } from '../job.js'
import type { RunResults } from '../judge/results.js'
import { warn } from '../runner.js'
import type { FailedRequests } from './failed-requests.js'
import { type Indicator, indicatorsOf } from './indicators.js'

/** For how long a branch's tip is believed without asking again. */
const TIP_FRESH_MS = 5000

export class Publisher {
  readonly #indicators: readonly Indicator[]
  readonly #updates = new Map<number, Update>()
  readonly #finished = new Set<number>()
  readonly #tips = new Map<string, { tip: CommitId | undefined; readAt: number }>()

  constructor(
    private readonly job: Job,
    private readonly api: Api,
    private readonly results: RunResults,
    private readonly failures: FailedRequests,
  ) {
    this.#indicators = indicatorsOf(job, api, results)
  }

  async publish(own: readonly HostedPull[], rechecked: readonly HostedPull[]): Promise<void> {
    const [gating] = this.#indicators
    if (!gating) return
    const fails = (pull: HostedPull): boolean => !passes(this.results.resultFor(pull))
    // Runs keep no notes, so each starts somewhere else, and what one leaves another reaches.
    const start = Math.floor(Math.random() * rechecked.length)
    const others = [...rechecked.slice(start), ...rechecked.slice(0, start)].filter(
      ({ number }) => !own.some((pull) => pull.number === number),
    )
    const urgencyOf = (pull: HostedPull): number =>
      2 * Number(this.#indicators.some(({ isKnownStale }) => isKnownStale(pull))) + Number(fails(pull))
    const byUrgency = (): HostedPull[] =>
      others
        .map((pull) => ({ pull, urgency: urgencyOf(pull) }))
        .sort((a, b) => b.urgency - a.urgency)
        .map(({ pull }) => pull)
    try {
      for (const pull of own) await this.#update(pull, this.#indicators, true)
      // A false green can be merged, so those go first.
      for (const pull of byUrgency().filter(fails))
        if (await this.failures.attempt(gating, pull, () => gating.looksGreen(pull))) await this.#update(pull, [gating])
      for (const pull of byUrgency())
        if (!this.#finished.has(pull.number))
          await this.#update(pull, this.#indicators.slice(this.#updates.has(pull.number) ? 1 : 0))
    } catch (error) {
      if (!(error instanceof OutOfRequests)) throw error
      const left = [...own, ...others]
        .map(({ number }) => number)
        .filter((number) => !this.#finished.has(number))
        .sort((a, b) => a - b)
      warn(`Stopped, because ${error.message}. Left for the next run: ${left.map((number) => `#${number}`).join(' ')}`)
    }
  }

  updateOf({ number }: HostedPull): Update {
    if (this.#indicators.length && !this.#finished.has(number)) return 'left for the next run'
    return this.failures.failed.has(number) ? 'could not be written' : (this.#updates.get(number) ?? 'unchanged')
  }

  /** An event's payload can be old, above all in a re-run, so it cannot even show that nothing is due. */
  async #update(pull: HostedPull, indicators: readonly Indicator[], mayBeOld: boolean = false): Promise<void> {
    const planned = await this.#due(pull, indicators)
    if (mayBeOld || [...planned.values()].some(Boolean)) {
      const current = await this.#refreshed(pull)
      if (!current) this.#updates.set(pull.number, 'changed meanwhile')
      for (const [indicator, change] of current ? await this.#due(current, [...planned.keys()]) : [])
        if (change && (await this.failures.attempt(indicator, pull, change, true)) !== false)
          this.#updates.set(pull.number, 'updated')
    }
    if (indicators.at(-1) === this.#indicators.at(-1)) this.#finished.add(pull.number)
  }

  /** A indicator that cannot be read is left out. */
  async #due(pull: HostedPull, indicators: readonly Indicator[]): Promise<Map<Indicator, Change | undefined>> {
    const due = new Map<Indicator, Change | undefined>()
    for (const indicator of indicators) {
      const change = await this.failures.attempt(indicator, pull, () => indicator.change(pull))
      if (change !== false) due.set(indicator, change)
    }
    return due
  }

  /**
   * Keeps a slow run from overwriting a newer verdict. A pull request that was closed or pushed to is left to the run
   * that this started. One whose parent has moved is judged again, since nothing else may come to do that.
   */
  async #refreshed(pull: HostedPull): Promise<HostedPull | undefined> {
    const current = await orIfUnreadable(pullIfOpen(this.api, pull.number), pull)
    if (current?.head !== pull.head) return undefined
    const { skipLabel } = this.job.inputs
    if (current.base !== pull.base || hasLabel(current, skipLabel) !== hasLabel(pull, skipLabel))
      await this.results.reopen(current)
    const result = this.results.resultFor(current)
    const [parent] = result.kind === 'judged' ? result.lineage.choice.candidates : []
    const tip = parent && (await this.#tipOf(parent.name))
    if (parent && tip !== undefined && tip !== parent.tip)
      await this.results.reopen(current, { name: parent.name, tip })
    return current
  }

  async #tipOf(branch: string): Promise<CommitId | undefined> {
    const known = this.#tips.get(branch)
    if (known && Date.now() - known.readAt < TIP_FRESH_MS) return known.tip
    const tip = await orIfUnreadable(liveTip(this.api, branch), undefined)
    this.#tips.set(branch, { tip, readAt: Date.now() })
    return tip
  }
}

/** A token that may write statuses need not be allowed to read anything else. */
const orIfUnreadable = <T>(request: Promise<T>, fallback: T): Promise<T> =>
  request.catch((error: unknown) => {
    if (error instanceof OutOfRequests) throw error
    return fallback
  })
