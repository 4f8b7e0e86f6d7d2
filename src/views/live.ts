// `--fetch` and `--ci`: the clone, with the remote's live branches in place of those that it last fetched.
import { deletedCopies, preferring } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import type { Branch, Upstream } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import type { Settings } from '../settings/settings.js'
import type { FoundFile } from '../settings/source.js'
import { isContested } from './choose-remote.js'
import { type CiJob, headsOfCiJob, subjectOfCiJob } from './ci.js'
import { withTrial } from './clone-views.js'
import { localView, type Opened } from './clone.js'
import { type FetchOptions, openFetched, openFetchedFor } from './fetch.js'
import { headNamed, subjectIn, UnknownBranchError } from './local-subject.js'

export interface Live extends Pick<FetchOptions, 'onProgress' | 'onNotice'> {
  readonly job?: CiJob
}

/** A fork must not loosen the settings that judge it, so the default branch's come first, as in the Action. */
export async function settingsFileForFork(clone: Repository, { job, ...told }: Live): Promise<FoundFile | undefined> {
  if (!job?.pull || job.pull.fromFork === false) return undefined
  const fetched = await openFetched(forForks(clone), { ...told, defaultBranch: job.defaultBranch })
  return fetched.settingsFile().finally(fetched.close)
}

/** A fork's pull request goes into `upstream`, whatever the fork's own trunk holds. */
const forForks = (clone: Repository): Repository => preferring(clone, clone.markedRemote ?? 'upstream')

interface Asked {
  readonly settings: Settings
  readonly wanted: string | undefined
  readonly pinned?: Upstream
  readonly isFix?: boolean
}

export async function withLiveView<T>(
  clone: Repository,
  { job, ...told }: Live,
  { settings, wanted, pinned, isFix }: Asked,
  use: (opened: Opened) => Promise<T>,
): Promise<T> {
  const options = { ...told, defaultBranch: job?.defaultBranch, heads: job && headsOfCiJob(job) }
  const mayBeFork = job?.pull !== undefined && job.pull.fromFork !== false
  const fetched = await (pinned || mayBeFork
    ? openFetched(pinned ? preferring(clone, pinned.remote) : forForks(clone), options)
    : openFetchedFor(clone, isContested(clone) ? await headNamed(clone, wanted) : undefined, options))
  try {
    const tracked = new Map(
      clone.branches.filter(({ remote }) => remote === fetched.remote).map((branch) => [branch.name, branch]),
    )
    const live = fetched.branches.map((branch): Branch => {
      const last = tracked.get(branch.name)
      const differsOn = isContested(clone) ? (fetched.remote === 'origin' ? 'upstream' : 'origin') : undefined
      const isSame = clone.branches.some(
        ({ name, remote, tip }) => name === branch.name && remote === differsOn && tip === branch.tip,
      )
      const isDisputed = branch.name === fetched.defaultBranch && !isSame
      return {
        ...branch,
        ...(last?.tip === branch.tip ? { ref: last.ref } : { lastFetched: last }),
        differsOn: isDisputed ? differsOn : undefined,
      }
    })
    // A job's local branches are whatever its checkout step left.
    const local = job ? [] : clone.branches.filter(({ remote }) => remote === undefined)
    const copyRecords = new Map([...clone.copyRecords, ...deletedCopies(clone, live, fetched.remote)])
    const repository = { ...clone, branches: [...live, ...local], wideRemotes: new Set([fetched.remote]), copyRecords }
    // A branch may be pushed to another remote than the one that was asked.
    const others = clone.branches.filter(
      ({ name, remote }) =>
        remote !== undefined && remote !== fetched.remote && local.some((each) => each.name === name),
    )
    const withCopies = { ...repository, branches: [...repository.branches, ...others] }
    const { defaultBranch } = fetched
    const view = await localView(repository, {
      settings,
      defaultBranch,
      pinned,
      fetched: fetched.history,
      files: isFix ? fetched.files : withTrial(clone, fetched.files),
      reads: job || clone.isBare ? 'files' : 'clone',
    })
    const findSubject = async (): Promise<Subject> => {
      if (job && wanted === undefined) return subjectOfCiJob(job, clone, fetched, settings)
      return subjectIn(withCopies, view, wanted).catch(async (error: unknown) => {
        const head = error instanceof UnknownBranchError ? await fetched.resolve(error.wanted) : undefined
        if (head === undefined) throw error
        return { head }
      })
    }
    return await use({
      repository: withCopies,
      view,
      findSubject,
      openedFor: () => Promise.resolve({ repository: withCopies, view }),
    })
  } finally {
    await fetched.close()
  }
}
