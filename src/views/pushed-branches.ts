// A repository as its branches will stand after a push that a hook is asked about.
import type { Repository } from '../git/repository.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import type { Settings } from '../settings/settings.js'
import { type CloneOptions, cloneViews, type CloneViews } from './clone-views.js'
import { defaultBranchOf } from './default-branch.js'
import { pinnedIn, type Session } from './session.js'

export interface Update {
  readonly branch: string
  /** Absent for a deletion. */
  readonly tip?: CommitId
  /** What the pusher's clone calls the branch. */
  readonly localName?: string
  /** The remote's tip before the push. Absent for a new branch. */
  readonly before?: CommitId
}

export interface PushedBranches {
  readonly subjects: readonly Subject[]
  readonly openViews: (settings: Settings) => CloneViews
}

/**
 * `othersIn` gives the branches that the push leaves alone. The default branch always passes, so it is not judged.
 * `remote` is the pusher's name for where it goes, and absent on the server.
 */
export function pushedBranches(
  session: Session,
  updates: readonly Update[],
  othersIn: (repository: Repository) => Branch[],
  remote?: string,
): PushedBranches {
  const { repository } = session
  // A refused push moves nothing, so a fix must take a pushed parent from the clone: these have no remote.
  const pushed = updates.flatMap(({ branch, tip }) => (tip === undefined ? [] : [{ name: branch, tip }]))
  const defaultBranch = defaultBranchOf(repository) ?? defaultBranchOf(repository, pushed)
  const inClone = remote !== undefined
  const isTrunk = (branch: string): boolean =>
    branch === defaultBranch || branch === repository.remoteHeads.get(remote ?? '')
  const subjects = updates.flatMap(({ branch, tip, localName, before }): Subject[] => {
    const checkout = inClone
      ? { isLocal: localName !== undefined, worktree: repository.otherWorktrees.get(localName ?? branch) }
      : undefined
    const pushesTo = { remote: remote ?? 'origin', name: branch, tip: before }
    return tip === undefined || isTrunk(branch)
      ? []
      : [{ branch, head: tip, localName, checkout, pushesTo, before: before ?? '0'.repeat(tip.length) }]
  })
  const options: CloneOptions = {
    branchesIn: (ordered) => [...pushed, ...othersIn(ordered)],
    // A clone may know better than its remote's stale HEAD.
    defaultBranch: inClone && repository.remoteHead !== undefined ? undefined : defaultBranch,
    pushed: new Set(pushed.map(({ name }) => name)),
    pinned: inClone ? pinnedIn(session) : undefined,
    reads: inClone ? 'clone' : undefined,
    isServer: !inClone,
  }
  return { subjects, openViews: (settings) => cloneViews(repository, { ...options, settings }) }
}
