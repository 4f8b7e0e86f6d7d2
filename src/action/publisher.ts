// Brings pull requests in line with their verdicts, the most urgent first, for as long as the requests last.
import { passes } from '../gate/judgement.js'
import { type Api, type Change, OutOfRequests } from '../github/api.js'
import { liveTip, pullIfOpen } from '../github/evidence.js'
import { hasLabel, type HostedPull } from '../github/payloads.js'
import type { CommitId } from '../graph/commit.js'
import type { Update } from '../render/recheck.js'
import type { Hearing } from './hearing.js'
import type { Job } from './job.js'
import { type Mark, marksOf } from './marks.js'
import { warn } from './runner.js'
import type { Troubles } from './troubles.js'

/** For how long a branch's tip is believed without asking again. */
const TIP_FRESH_MS = 5000

export class Publisher {
  readonly #marks: readonly Mark[]
  readonly #updates = new Map<number, Update>()
  readonly #finished = new Set<number>()
  readonly #tips = new Map<string, { tip: CommitId | undefined; readAt: number }>()

  constructor(
    private readonly job: Job,
    private readonly api: Api,
    private readonly hearing: Hearing,
    private readonly troubles: Troubles,
  ) {
    this.#marks = marksOf(job, api, hearing)
  }

  async publish(own: readonly HostedPull[], rechecked: readonly HostedPull[]): Promise<void> {
    const [gating] = this.#marks
    if (!gating) return
    const fails = (pull: HostedPull): boolean => !passes(this.hearing.outcomeFor(pull))
    // Runs keep no notes, so each starts somewhere else, and what one leaves another reaches.
    const start = Math.floor(Math.random() * rechecked.length)
    const others = [...rechecked.slice(start), ...rechecked.slice(0, start)].filter(
      ({ number }) => !own.some((pull) => pull.number === number),
    )
    const urgencyOf = (pull: HostedPull): number =>
      2 * Number(this.#marks.some(({ isKnownStale }) => isKnownStale(pull))) + Number(fails(pull))
    const byUrgency = (): HostedPull[] =>
      others
        .map((pull) => ({ pull, urgency: urgencyOf(pull) }))
        .sort((a, b) => b.urgency - a.urgency)
        .map(({ pull }) => pull)
    try {
      for (const pull of own) await this.#update(pull, this.#marks, true)
      // A false green can be merged, so those go first.
      for (const pull of byUrgency().filter(fails))
        if (await this.troubles.attempt(gating, pull, () => gating.looksGreen(pull))) await this.#update(pull, [gating])
      for (const pull of byUrgency())
        if (!this.#finished.has(pull.number))
          await this.#update(pull, this.#marks.slice(this.#updates.has(pull.number) ? 1 : 0))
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
    if (this.#marks.length && !this.#finished.has(number)) return 'left for the next run'
    return this.troubles.failed.has(number) ? 'could not be written' : (this.#updates.get(number) ?? 'unchanged')
  }

  /** An event's payload can be old, above all in a re-run, so it cannot even show that nothing is due. */
  async #update(pull: HostedPull, marks: readonly Mark[], mayBeOld: boolean = false): Promise<void> {
    const planned = await this.#due(pull, marks)
    if (mayBeOld || [...planned.values()].some(Boolean)) {
      const current = await this.#refreshed(pull)
      if (!current) this.#updates.set(pull.number, 'changed meanwhile')
      for (const [mark, change] of current ? await this.#due(current, [...planned.keys()]) : [])
        if (change && (await this.troubles.attempt(mark, pull, change, true)) !== false)
          this.#updates.set(pull.number, 'updated')
    }
    if (marks.at(-1) === this.#marks.at(-1)) this.#finished.add(pull.number)
  }

  /** A mark that cannot be read is left out. */
  async #due(pull: HostedPull, marks: readonly Mark[]): Promise<Map<Mark, Change | undefined>> {
    const due = new Map<Mark, Change | undefined>()
    for (const mark of marks) {
      const change = await this.troubles.attempt(mark, pull, () => mark.change(pull))
      if (change !== false) due.set(mark, change)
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
      await this.hearing.reopen(current)
    const outcome = this.hearing.outcomeFor(current)
    const [parent] = outcome.kind === 'judged' ? outcome.finding.choice.candidates : []
    const tip = parent && (await this.#tipOf(parent.name))
    if (parent && tip !== undefined && tip !== parent.tip)
      await this.hearing.reopen(current, { name: parent.name, tip })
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
