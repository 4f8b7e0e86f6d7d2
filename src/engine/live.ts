// `--fetch` and `--ci`: the clone, with the remote's live branches in place of those that it last fetched.
import type { Repository } from '../git/repository.js'
import type { Subject } from '../model/subject.js'
import type { Settings } from '../settings/settings.js'
import type { FoundFile } from '../settings/source.js'
import { type CiJob, headsOfCiJob, subjectOfCiJob } from './ci.js'
import { type FetchOptions, openFetched } from './fetch.js'
import { subjectIn, UnknownBranchError } from './local-subject.js'
import { localView, type Opened } from './local.js'

export interface Live extends Pick<FetchOptions, 'onProgress'> {
  readonly job?: CiJob
}

/** A fork must not loosen the settings that judge it, so the default branch's come first, as in the Action. */
export async function settingsFileForFork(
  clone: Repository,
  { job, onProgress }: Live,
): Promise<FoundFile | undefined> {
  if (!job?.pull || job.pull.fromFork === false) return undefined
  const fetched = await openFetched(clone, { defaultBranch: job.defaultBranch, onProgress })
  return fetched.settingsFile().finally(fetched.close)
}

export async function withLiveView<T>(
  clone: Repository,
  { job, onProgress }: Live,
  { settings, wanted }: { readonly settings: Settings; readonly wanted: string | undefined },
  use: (opened: Opened) => Promise<T>,
): Promise<T> {
  const fetched = await openFetched(clone, {
    defaultBranch: job?.defaultBranch,
    heads: job && headsOfCiJob(job),
    onProgress,
  })
  try {
    const tracked = new Map(
      clone.branches.filter(({ remote }) => remote === fetched.remote).map((branch) => [branch.name, branch]),
    )
    const live = fetched.branches.map((branch) =>
      tracked.get(branch.name)?.tip === branch.tip ? { ...branch, ref: tracked.get(branch.name)?.ref } : branch,
    )
    // A job's local branches are whatever its checkout step left.
    const local = job ? [] : clone.branches.filter(({ remote }) => remote === undefined)
    const repository = { ...clone, branches: [...live, ...local] }
    const { defaultBranch } = fetched
    const view = await localView(repository, {
      settings,
      defaultBranch,
      fetched,
      reads: job || clone.isBare ? 'files' : 'clone',
    })
    const findSubject = async (): Promise<Subject> => {
      if (job && wanted === undefined) return subjectOfCiJob(job, clone, fetched)
      return subjectIn(repository, view, wanted).catch(async (error: unknown) => {
        const head = error instanceof UnknownBranchError ? await fetched.resolve(error.wanted) : undefined
        if (head === undefined) throw error
        return { head }
      })
    }
    return await use({ repository, view, findSubject })
  } finally {
    await fetched.close()
  }
}
