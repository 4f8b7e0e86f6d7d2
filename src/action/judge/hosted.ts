// The hosted repository as a view: live tips from the remote, and commits from the checkout where it has them.
import { HistoryError } from '../../errors.js'
import type { Remote } from '../../git/fetch/remote.js'
import { UnreachableError } from '../../git/fetch/transfer.js'
import { settingsFileAt } from '../../git/files.js'
import type { Repository } from '../../git/repository.js'
import { lazySandbox, neutralRepository, type Sandbox } from '../../git/sandbox.js'
import { defaultBranchOn } from '../../github/branches.js'
import type { CommitId } from '../../model/commit.js'
import type { FoundFile } from '../../settings/source.js'
import { localView } from '../../views/clone.js'
import { defaultBranchOf } from '../../views/default-branch.js'
import { fileEvidence } from '../../views/files.js'
import { MissingCommitError } from '../../views/history.js'
import { type RemoteView, remoteView } from '../../views/remote.js'
import type { RepositoryView } from '../../views/view.js'
import { defaultBranchIn } from '../event.js'
import type { Job } from '../job.js'
import { resolveInCheckout } from './revisions.js'

export class HostedRepository {
  /** Whether the remote went out of reach, and the checkout took its place. */
  isStandIn = false
  readonly #remoteViews: Promise<RemoteView>[] = []
  readonly #sandboxes: Sandbox[] = []
  #view?: Promise<RepositoryView>

  constructor(private readonly job: Job) {}

  /** Absent under `fetch: never`, and once the checkout has had to stand in. */
  get remote(): Remote | undefined {
    return this.isStandIn ? undefined : this.job.remote
  }

  /** Starts to list the tips and to fetch `head`. A failure shows when the view is used. */
  open(head?: CommitId): void {
    this.#view = this.openView(head)
    this.#view.catch(() => undefined)
  }

  /** Does the work, and does it again where a branch vanishes under it or the remote goes out of reach. */
  async use<T>(work: (view: RepositoryView) => Promise<T> | T, mayListAgain: boolean = true): Promise<T> {
    const { remote } = this
    this.#view ??= this.openView()
    const view = this.#view
    try {
      return await work(await view)
    } catch (error) {
      const mayStandIn = error instanceof UnreachableError && this.#completeCheckout(defaultBranchIn(this.job.event))
      if (!remote || !(mayStandIn || (error instanceof MissingCommitError && mayListAgain))) throw error
      if (mayStandIn && !this.isStandIn) {
        this.job.runner.warn(`${error.problem} The checkout stands in, and its branches may be out of date.`)
        this.isStandIn = true
        this.#view = undefined
      }
      // Work that runs side by side fails side by side, and one new view serves it all.
      if (this.#view === view) this.#view = undefined
      return this.use(work, false)
    }
  }

  /** The first of `paths` that the default branch has, through git. */
  fileOnDefaultBranch(paths: readonly string[]): Promise<FoundFile | undefined> {
    return this.use(async ({ evidence }) => {
      const home = evidence.branches.find(({ name }) => name === evidence.defaultBranch)
      const { remote, job } = this
      if (!home) throw new HistoryError('The default branch is not among the branches.', 'Run the job again.')
      if (remote) return (await this.#remoteViews.at(-1))?.settingsFileOn(home, paths)
      return job.checkout && settingsFileAt(job.checkout.git, home.tip, home.name, paths)
    })
  }

  /** The commit of a tag, or of an id that may be cut short. */
  async resolve(name: string): Promise<CommitId | undefined> {
    const { remote, job } = this
    return remote ? remote.resolve(name) : job.checkout && resolveInCheckout(job.checkout, name)
  }

  async close(): Promise<void> {
    await this.#view?.catch(() => undefined)
    await Promise.allSettled(this.#remoteViews.map(async (view) => (await view).close()))
    for (const sandbox of this.#sandboxes) sandbox.close()
  }

  protected async openView(head?: CommitId): Promise<RepositoryView> {
    const { event, api, checkout, runner } = this.job
    const { remote } = this
    const defaultBranch = defaultBranchIn(event)
    if (!remote)
      return this.#openCheckout(defaultBranch ?? (api && (await defaultBranchOn(api).catch(() => undefined))))
    const view = remoteView(remote, {
      clone: checkout,
      defaultBranch,
      sizeInKb: event.payload.repository?.size,
      heads: head === undefined ? [] : [head],
      log: runner.log,
    })
    this.#remoteViews.push(view)
    return view
  }

  async #openCheckout(defaultBranch: string | undefined): Promise<RepositoryView> {
    const checkout = this.#completeCheckout(defaultBranch)
    if (checkout) {
      const { git, branches } = checkout
      const sandbox = lazySandbox((dir) => neutralRepository(git, dir, branches[0]?.tip ?? '', checkout))
      this.#sandboxes.push(sandbox)
      const remedy = 'Check out with no filter, or leave the fetch input out.'
      return localView(checkout, { defaultBranch, files: fileEvidence(git, sandbox, { hasWorkTree: false, remedy }) })
    }
    const flaw = !this.job.checkout
      ? 'there is no checkout'
      : this.job.checkout.isShallow
        ? 'the checkout is shallow'
        : 'the checkout lacks the default branch'
    throw new HistoryError(
      `fetch is 'never', and ${flaw}.`,
      "Check out with 'fetch-depth: 0', or leave the fetch input out.",
    )
  }

  #completeCheckout(defaultBranch: string | undefined): Repository | undefined {
    const { checkout } = this.job
    if (!checkout || checkout.isShallow) return undefined
    const wanted = defaultBranch ?? defaultBranchOf(checkout)
    return checkout.branches.some(({ name }) => name === wanted) ? checkout : undefined
  }
}
