// The hosted repository as a scene: live tips from the remote, and commits from the checkout where it has them.
import { type CommitSource, History, MissingCommitError } from '../engine/history.js'
import type { Scene } from '../engine/judge.js'
import { defaultBranchOf, localScene } from '../engine/local.js'
import { HistoryError } from '../errors.js'
import { readCommits } from '../git/commits.js'
import { mergeLocally, mergeRemotely, type MergeTrial } from '../git/conflicts.js'
import type { Remote } from '../git/remote.js'
import type { Repository } from '../git/repository.js'
import { UnreachableError } from '../git/transfer.js'
import { defaultBranchOn } from '../github/evidence.js'
import { count } from '../render/phrase.js'
import { defaultBranchIn } from './event.js'
import type { Job } from './job.js'
import { log, warn } from './runner.js'

export class HostedRepository {
  /** Absent under `fetch: never`, and once the checkout has had to stand in. */
  remote?: Remote
  #scene?: Promise<Scene>

  constructor(private readonly job: Job) {
    this.remote = job.remote
  }

  /** Does the work, and does it again where a branch vanishes under it or the remote goes out of reach. */
  async use<T>(work: (scene: Scene) => Promise<T> | T, mayListAgain: boolean = true): Promise<T> {
    try {
      return await work(await (this.#scene ??= this.#open()))
    } catch (error) {
      if (!this.remote) throw error
      if (error instanceof UnreachableError && this.#completeCheckout(defaultBranchIn(this.job.event))) {
        warn(`${error.problem} The checkout stands in, and its branches may be out of date.`)
        this.remote = undefined
      } else if (!(error instanceof MissingCommitError && mayListAgain)) throw error
      this.#scene = undefined
      return this.use(work, false)
    }
  }

  async #open(): Promise<Scene> {
    const {
      remote,
      job: { event, api, checkout },
    } = this
    const named = defaultBranchIn(event) ?? (await (api && defaultBranchOn(api).catch(() => undefined)))
    if (!remote) return this.#openCheckout(named)
    const branches = await remote.branches()
    log(`The remote has ${count(branches.length, 'branch', 'branches')}.`)
    const facts = { branches, defaultBranch: named ?? (await remote.defaultBranch()) }
    return { facts, history: new History(commitSource(remote, checkout)), tryMerges: mergeTrial(remote, checkout) }
  }

  async #openCheckout(defaultBranch: string | undefined): Promise<Scene> {
    const checkout = this.#completeCheckout(defaultBranch)
    if (checkout) return localScene(checkout, { defaultBranch })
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

function commitSource(remote: Remote, checkout: Repository | undefined): CommitSource {
  let round = 0
  // A damaged checkout only means that more is fetched.
  const local: CommitSource = async (...request) =>
    void (await (checkout && readCommits(checkout.git, ...request).catch(() => undefined)))
  const fetched: CommitSource = (tips, depth, commits) => {
    log(
      `Fetch ${++round}: ${count(tips.length, 'tip')} to depth ${depth}, with ${count(commits.size, 'commit')} read so far.`,
    )
    return remote.fetchCommits(tips, depth, commits)
  }
  // A shallow checkout has the head but not its history, which would then take another round.
  const [first, second] = checkout?.isShallow ? [fetched, local] : [local, fetched]
  return async (tips, depth, commits) => {
    await first(tips, depth, commits)
    const missing = tips.filter((id) => !commits.has(id))
    if (missing.length) await second(missing, depth, commits)
  }
}

const mergeTrial =
  (remote: Remote, checkout: Repository | undefined): MergeTrial =>
  async (merges) => {
    const local = checkout && !checkout.isShallow ? await mergeLocally(checkout.git)(merges) : undefined
    if (local && !local.some((result) => result instanceof HistoryError)) return local
    log('Fetching files, for no-conflicts.')
    return mergeRemotely(remote)(merges)
  }
