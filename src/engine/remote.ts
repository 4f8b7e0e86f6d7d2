// A remote as a view: live tips from the remote, and commits from a clone of it where that has them.
import { HistoryError } from '../errors.js'
import { readCommits } from '../git/commits.js'
import { conflictLookup, mergeLocally, mergeRemotely, type MergeTrial } from '../git/conflicts.js'
import type { Remote } from '../git/remote.js'
import type { Repository } from '../git/repository.js'
import type { CommitId } from '../model/commit.js'
import { count } from '../render/phrase.js'
import { type CommitSource, History } from './history.js'
import type { RepositoryView } from './judge.js'

export interface RemoteViewOptions {
  readonly clone?: Repository
  /** The remote is asked where this is absent. */
  readonly defaultBranch?: string
  /** As GitHub gives it, files included. An unknown size counts as large. */
  readonly sizeInKb?: number
  /** Commits that are known to be needed. They are fetched beside the listing of tips. */
  readonly heads?: readonly CommitId[]
  readonly log: (line: string) => void
}

export interface RemoteView extends RepositoryView {
  /** Ends the conversation with the remote, and removes what was fetched. It never fails. */
  readonly close: () => Promise<void>
}

export async function remoteView(remote: Remote, options: RemoteViewOptions): Promise<RemoteView> {
  const branches = await remote.branches()
  options.log(`The remote has ${count(branches.length, 'branch', 'branches')}.`)
  const defaultBranch = options.defaultBranch ?? (await remote.defaultBranch())
  return {
    evidence: { branches, defaultBranch, conflictsIn: conflictLookup(mergeTrial(remote, options)) },
    history: new History(commitSource(remote, options)),
    close: () => Promise.resolve(),
  }
}

function commitSource(remote: Remote, { clone, log }: RemoteViewOptions): CommitSource {
  let round = 0
  // A damaged clone only means that more is fetched.
  const local: CommitSource = async (...request) =>
    void (await (clone && readCommits(clone.git, ...request).catch(() => undefined)))
  const fetched: CommitSource = (tips, depth, commits) => {
    log(
      `Fetch ${++round}: ${count(tips.length, 'tip')} to depth ${depth}, with ${count(commits.size, 'commit')} read so far.`,
    )
    return remote.fetchCommits(tips, depth, commits)
  }
  // A shallow clone has the head but not its history, which would then take another round.
  const [first, second] = clone?.isShallow ? [fetched, local] : [local, fetched]
  return async (tips, depth, commits) => {
    await first(tips, depth, commits)
    const missing = tips.filter((id) => !commits.has(id))
    if (missing.length) await second(missing, depth, commits)
  }
}

const mergeTrial =
  (remote: Remote, { clone, log }: RemoteViewOptions): MergeTrial =>
  async (merges) => {
    const local = clone && !clone.isShallow ? await mergeLocally(clone.git)(merges) : undefined
    if (local && ![...local.values()].some((result) => result instanceof HistoryError)) return local
    log('Fetching files, for no-conflicts.')
    return mergeRemotely(remote)(merges)
  }
