// A remote as a view: live tips from the remote, and commits from a clone of it where that has them.
import { isDevelopmentName } from '../branches/names.js'
import { HistoryError, SettingError } from '../errors.js'
import { readCommits } from '../git/commits.js'
import { remoteSandbox } from '../git/fetch/remote-sandbox.js'
import type { Remote } from '../git/fetch/remote.js'
import { UnreachableError } from '../git/fetch/transfer.js'
import type { CompleteClone } from '../git/fetch/transport.js'
import { settingsFileAt } from '../git/files.js'
import type { Repository } from '../git/repository.js'
import type { Extent, Sandbox } from '../git/sandbox.js'
import { alternatesFor } from '../git/scratch.js'
import { Commits } from '../graph/commits.js'
import { type Branch, isMachineMade } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import { count } from '../render/phrase.js'
import type { FoundFile } from '../settings/source.js'
import { fileEvidence, type FileEvidence } from './files.js'
import { type CommitSource, History, MOST_TIPS_AHEAD } from './history.js'
import { FROM_DISK, OVER_THE_NETWORK } from './pace.js'
import type { RepositoryView } from './view.js'

export interface RemoteViewOptions {
  readonly clone?: Repository
  /** The remote is asked where this is absent, or is none of its branches. */
  readonly defaultBranch?: string
  /** As GitHub gives it, files included. An unknown size counts as large. */
  readonly sizeInKb?: number
  /** Commits that are known to be needed. They are fetched beside the listing of tips. */
  readonly heads?: readonly CommitId[]
  /** Where to look for the ancestors of a shallow clone's commits that the remote lacks: a fork, for one. */
  readonly second?: Remote
  /** Whether merges are made under the clone's settings, as for the command, and not under git's defaults. */
  readonly isInClone?: boolean
  readonly log: (line: string) => void
}

export interface RemoteView extends RepositoryView {
  readonly evidence: Evidence & FileEvidence
  /** The first of `paths` that the branch has. */
  readonly settingsFileOn: (branch: Branch, paths?: readonly string[]) => Promise<FoundFile | undefined>
  /** Ends the conversation with the remote, and removes what was fetched. It never fails. */
  readonly close: () => Promise<void>
}

export class EmptyRemoteError extends HistoryError {}

/** Up to this size, all commits come sooner than the round trips that would spare some of them. */
const SMALL_KB = 10_000

/** Whether all commits are fetched in one round. GitHub gives a size of 0 until it has measured a repository. */
export const comesAtOnce = (clone: Repository | undefined, sizeInKb: number = 0): boolean =>
  isComplete(clone) || (sizeInKb > 0 && sizeInKb <= SMALL_KB)

export async function remoteView(remote: Remote, options: RemoteViewOptions): Promise<RemoteView> {
  const { clone, sizeInKb, heads = [], log } = options
  const isAtOnce = comesAtOnce(clone, sizeInKb)
  const history = new History(commitSource(remote, options, isAtOnce), isAtOnce ? FROM_DISK : OVER_THE_NETWORK)
  // Whatever fails here fails again when the commits are needed.
  const readAhead = (tips: readonly CommitId[]): Promise<void> | undefined =>
    isAtOnce ? undefined : history.readTips(tips).catch(() => undefined)
  const { isListedEarly } = remote
  let early = isListedEarly ? undefined : readAhead(heads)
  let sandbox: Sandbox | undefined
  const close = async (): Promise<void> => {
    await Promise.all([remote.close(), options.second?.close(), early])
    sandbox?.close()
  }
  try {
    const branches = await remote.branches()
    log(`The remote has ${count(branches.length, 'branch', 'branches')}.`)
    // To git, an empty page from a proxy is an empty repository. Nothing may pass for want of a parent on that account.
    if (!branches.length)
      throw new EmptyRemoteError('The remote lists no branch.', 'Check its URL, or push the default branch first.')
    const isListed = branches.some(({ name }) => name === options.defaultBranch)
    const defaultBranch = isListed ? options.defaultBranch : await remote.defaultBranch()
    history.trunk = branches.find(({ name }) => name === defaultBranch)?.tip
    const trunks = branches.filter(({ name }) => name === defaultBranch || isDevelopmentName(name))
    if (!isAtOnce) history.sure = [...heads, ...trunks.map(({ tip }) => tip)]
    // The settings that may ignore some of the branches are still a round trip away.
    const tips = branches.filter(({ name }) => !isMachineMade(name)).map(({ tip }) => tip)
    if (isListedEarly) early = readAhead([...heads, ...(tips.length <= MOST_TIPS_AHEAD ? tips : [])])
    const { isInClone = false } = options
    // A partial clone cannot say that it has a commit: the server would take that to include the files.
    const complete = isComplete(clone) && clone.promisor === undefined ? completeCloneOf(clone) : undefined
    const opened = remoteSandbox(remote, {
      clone,
      isInClone,
      complete,
      sample: branches[0]?.tip ?? '',
      log,
    })
    sandbox = opened
    const merging = {
      hasWorkTree: isInClone && clone?.top !== undefined,
      remedy: 'The server must send the files of both branches.',
    }
    return {
      evidence: {
        branches,
        defaultBranch,
        hasAllTrees: isComplete(clone) && clone.promisor === undefined,
        ...fileEvidence(remote.git, opened, merging),
      },
      history,
      async settingsFileOn({ name, tip }, paths) {
        const read = async (extent: Extent): Promise<FoundFile | undefined> => {
          await opened.fetch?.([tip], extent)
          return settingsFileAt(await opened.reader(), tip, name, paths)
        }
        // Some servers refuse to send a file alone.
        return read('trees').catch((error: unknown) => {
          if (error instanceof UnreachableError || error instanceof SettingError) throw error
          return read('files')
        })
      },
      close,
    }
  } catch (error) {
    await close()
    throw error
  }
}

const isComplete = (clone?: Repository): clone is Repository => Boolean(clone?.branches.length && !clone.isShallow)

function commitSource(remote: Remote, { clone, second, log }: RemoteViewOptions, isAtOnce: boolean): CommitSource {
  let round = 0
  let held: CompleteClone | undefined
  // A damaged clone only means that more is fetched.
  const local: CommitSource = async (tips, depth, commits) =>
    void (await (clone && readCommits(clone.git, tips, depth, commits).catch(() => undefined)))
  return async (tips, asked, commits) => {
    await local(tips, asked, commits)
    const missing = unreadWithin(tips, asked, commits)
    if (!missing.length) return
    if (isComplete(clone)) held ??= completeCloneOf(clone)
    const depth = isAtOnce ? Infinity : asked
    const reach = depth < Infinity ? `to depth ${depth}` : 'with all their history'
    log(
      `Fetch ${++round}: ${count(missing.length, 'tip')} ${reach}, with ${count(commits.size, 'commit')} read so far.`,
    )
    await remote.fetchCommits(missing, depth, commits, held)
    if (second) await second.fetchCommits(lackedParents(missing, commits), depth, commits)
  }
}

function unreadWithin(tips: readonly CommitId[], depth: number, commits: Commits): CommitId[] {
  const unread: CommitId[] = []
  const seen = new Set(tips)
  for (let level = [...seen], left = depth; level.length && left > 0; left--) {
    const next: CommitId[] = []
    for (const id of level) {
      const commit = commits.get(id)
      if (!commit) unread.push(id)
      for (const parent of commit?.parents ?? []) if (!seen.has(parent) && seen.add(parent)) next.push(parent)
    }
    level = next
  }
  return unread
}

/** Those of `ids` that are still unread, and must exist somewhere because a commit rests on them. */
function lackedParents(ids: readonly CommitId[], commits: Commits): CommitId[] {
  const lacked = ids.filter((id) => !commits.has(id))
  const parents = new Set(lacked.length ? commits.values().flatMap((commit) => commit.parents) : [])
  return lacked.filter((id) => parents.has(id))
}

const completeCloneOf = (clone: Repository): CompleteClone => ({
  tips: clone.branches.map(({ tip }) => tip),
  alternates: alternatesFor(clone),
})
