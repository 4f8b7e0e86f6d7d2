// The hosted repository as a view: live tips from the remote, and commits from the checkout where it has them.
import { MissingCommitError } from '../../engine/history.js'
import type { RepositoryView } from '../../engine/judge.js'
import { defaultBranchOf, localView } from '../../engine/local.js'
import { remoteView } from '../../engine/remote.js'
import { HistoryError } from '../../errors.js'
import type { Remote } from '../../git/remote.js'
import type { Repository } from '../../git/repository.js'
import { UnreachableError } from '../../git/transfer.js'
import { defaultBranchOn } from '../../github/evidence.js'
import { defaultBranchIn } from '../event.js'
import type { Job } from '../job.js'
import { log, warn } from '../runner.js'

export class HostedRepository {
  /** Absent under `fetch: never`, and once the checkout has had to stand in. */
  remote?: Remote
  #view?: Promise<RepositoryView>

  constructor(private readonly job: Job) {
    this.remote = job.remote
  }

  /** Does the work, and does it again where a branch vanishes under it or the remote goes out of reach. */
  async use<T>(work: (view: RepositoryView) => Promise<T> | T, mayListAgain: boolean = true): Promise<T> {
    try {
      this.#view ??= this.#open()
      return await work(await this.#view)
    } catch (error) {
      if (!this.remote) throw error
      if (error instanceof UnreachableError && this.#completeCheckout(defaultBranchIn(this.job.event))) {
        warn(`${error.problem} The checkout stands in, and its branches may be out of date.`)
        this.remote = undefined
      } else if (!(error instanceof MissingCommitError && mayListAgain)) throw error
      this.#view = undefined
      return this.use(work, false)
    }
  }

  async #open(): Promise<RepositoryView> {
    const {
      remote,
      job: { event, api, checkout },
    } = this
    const named = defaultBranchIn(event) ?? (await (api && defaultBranchOn(api).catch(() => undefined)))
    if (!remote) return this.#openCheckout(named)
    return remoteView(remote, { clone: checkout, defaultBranch: named, log })
  }

  async #openCheckout(defaultBranch: string | undefined): Promise<RepositoryView> {
    const checkout = this.#completeCheckout(defaultBranch)
    if (checkout) return localView(checkout, { defaultBranch })
    const flaw = !this.job.checkout
      ? 'there is no checkout'
      : this.job.checkout.isShallow
        ? 'the checkout is shallow'
        : 'the checkout lacks the default branch'
    throw new HistoryError(
      `fetch is "never", and ${flaw}.`,
      'Check out with "fetch-depth: 0", or leave the fetch input out.',
    )
  }

  #completeCheckout(defaultBranch: string | undefined): Repository | undefined {
    const { checkout } = this.job
    if (!checkout || checkout.isShallow) return undefined
    const wanted = defaultBranch ?? defaultBranchOf(checkout)
    return checkout.branches.some(({ name }) => name === wanted) ? checkout : undefined
  }
}
