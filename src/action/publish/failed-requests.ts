// Requests that failed while pull requests were updated. Each kind gives one warning, and none changes a verdict.
import { messageOf } from '../../errors.js'
import { OutOfRequests, statusCodeOf } from '../../github/api.js'
import type { HostedPull } from '../../github/payloads.js'
import { warn } from '../runner.js'
import type { Indicator } from './indicators.js'

type Attempted = Pick<Indicator, 'name' | 'permission'>

/** One refusal may be about one pull request, such as a locked one. This many in a row are about the token. */
const MOST_REFUSALS = 3

export class FailedRequests {
  /** The numbers of the pull requests on which something could not be written. */
  readonly failed = new Set<number>()
  readonly #refusals = new Map<string, number>()
  readonly #missing = new Map<string, Set<string>>()
  readonly #others: string[] = []

  /** False where the work failed, or is no longer tried. Running out of requests is for the caller to handle. */
  async attempt<T>(
    indicator: Attempted,
    pull: HostedPull | undefined,
    work: () => Promise<T>,
    isWrite: boolean = false,
  ): Promise<T | false> {
    const { name, permission } = indicator
    const refusals = this.#refusals.get(name) ?? 0
    try {
      if (refusals < MOST_REFUSALS) {
        const result = await work()
        if (isWrite) this.#refusals.delete(name)
        return result
      }
    } catch (error) {
      if (error instanceof OutOfRequests) throw error
      if (statusCodeOf(error) === 403 && !/locked|archived/i.test(messageOf(error))) {
        this.#refusals.set(name, refusals + 1)
        this.#missing.set(permission, (this.#missing.get(permission) ?? new Set<string>()).add(name))
      } else
        this.#others.push(`The ${name}${pull ? ` of #${pull.number}` : ''} could not be updated: ${messageOf(error)}`)
    }
    if (pull) this.failed.add(pull.number)
    return false
  }

  report(isForkRun: boolean): void {
    const forks = isForkRun
      ? ' A run for a fork has a read-only token whatever the workflow says: write from a workflow_run workflow.'
      : ''
    for (const [permission, names] of this.#missing)
      warn(
        `The token may not update the ${[...names].join(' or the ')}. Add "${permission}" under "permissions:" in the workflow.${forks}`,
      )
    if (this.#others.length) warn(this.#others.join('\n'))
  }
}
