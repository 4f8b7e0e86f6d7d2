// Requests that failed while pull requests were updated. Each kind gives one warning, and none changes a verdict.
import { messageOf } from '../../errors.js'
import { OutOfRequests, statusCodeOf } from '../../github/failures.js'
import { MissingLabel } from '../../github/labels.js'
import { quoted } from '../../model/suggest.js'
import type { Indicator } from './indicators.js'

export interface Attempt extends Pick<Indicator, 'name' | 'permission'> {
  /** Of the pull request. */
  readonly number?: number
  readonly isWrite?: boolean
}

/** One refusal may be about one pull request, such as a locked one. This many in a row are about the token. */
const MOST_REFUSALS = 3

export class FailedRequests {
  /** The numbers of the pull requests on which something could not be written. */
  readonly numbers = new Set<number>()
  readonly #refusals = new Map<string, number>()
  /** What was refused, by the permission that it needs. */
  readonly #refused = new Map<string, Set<string>>()
  readonly #others: string[] = []
  #missingLabel?: string

  /** False where the work failed, or is no longer tried. Running out of requests is for the caller to handle. */
  async attempt<T>(attempt: Attempt, work: () => Promise<T>): Promise<T | false> {
    const { name, number, isWrite } = attempt
    try {
      if ((this.#refusals.get(name) ?? 0) < MOST_REFUSALS) {
        const result = await work()
        if (isWrite) this.#refusals.delete(name)
        return result
      }
    } catch (error) {
      this.note(attempt, error)
    }
    if (number !== undefined) this.numbers.add(number)
    return false
  }

  note({ name, permission, number }: Attempt, error: unknown): void {
    if (error instanceof OutOfRequests) throw error
    if (number !== undefined) this.numbers.add(number)
    const isAboutToken = statusCodeOf(error) === 403 && !/locked|archived/i.test(messageOf(error))
    if (isAboutToken || error instanceof MissingLabel) this.#refusals.set(name, (this.#refusals.get(name) ?? 0) + 1)
    if (error instanceof MissingLabel) this.#missingLabel = error.label
    else if (isAboutToken) this.#refused.set(permission, (this.#refused.get(permission) ?? new Set<string>()).add(name))
    else this.#others.push(`The ${name}${number ? ` of #${number}` : ''} could not be updated: ${messageOf(error)}`)
  }

  warnings(isForkRun: boolean): string[] {
    const forks = isForkRun
      ? ' A run for a fork has a read-only token whatever the workflow says: write from a workflow_run workflow.'
      : ''
    const grant = (permission: string): string => `'${permission}' under 'permissions:' in the workflow.${forks}`
    const warnings = [...this.#refused].map(
      ([permission, names]) => `The token may not update the ${[...names].join(' or the ')}. Add ${grant(permission)}`,
    )
    if (this.#missingLabel !== undefined)
      warnings.push(
        `The label ${quoted(this.#missingLabel)} does not exist, and the token may not create it. Create it in the repository, or add ${grant('issues: write')}`,
      )
    return this.#others.length ? [...warnings, this.#others.join('\n')] : warnings
  }
}
