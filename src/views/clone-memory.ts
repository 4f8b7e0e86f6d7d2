// What a working clone remembers, as evidence.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { isDevelopmentName } from '../branches/names.js'
import { wasMadeOn } from '../branches/reflogs.js'
import { twinsByName } from '../branches/twins.js'
import { updatesByBranch } from '../git/head-log.js'
import { checkedOutBefore, formerNamesIn, sinceCreation, startPointIn, updateOf } from '../git/reflog-messages.js'
import { readCheckouts, readHeadLogs, type ReflogEntry, reflogLookup } from '../git/reflogs.js'
import type { Repository } from '../git/repository.js'
import { once } from '../graph/memo.js'
import type { Branch, Upstream } from '../model/branch.js'
import { isCommitId } from '../model/commit.js'
import type { CopyMemory, CopyRecord } from '../model/copy.js'
import type { Evidence } from '../model/evidence.js'
import { askedOnce, bothOf, lookup, type Lookup, mapTogether } from '../model/lookup.js'
import type { DeletedBranch, Reflog, RefUpdate } from '../model/reflog.js'

export interface CloneMemory {
  readonly evidence: Pick<
    Evidence,
    'logsKeptBy' | 'localBranches' | 'reflogOf' | 'localLogOf' | 'createdFrom' | 'deletedBranches' | 'goneUpstream'
  >
  /** The recorded parents, each under the name that it has now. */
  readonly recordedParents: Lookup<void, Map<string, string[]>>
  /** Of one local or remote-tracking branch. */
  readonly logOf: Lookup<Branch, Reflog | undefined>
  /** Whether the local branch's upstream, though named otherwise, is its own copy. */
  readonly tracksOwnCopy: Lookup<string, boolean>
  readonly copyMemoryOf: (branch: string, copy: Upstream) => CopyMemory
  /** Asks for the logs that nearly every run needs, so that one process reads them while another reads commits. */
  readonly readAhead: Lookup<readonly (string | undefined)[], unknown>
}

/** With more local branches than this, reading all their logs takes longer than a second process. */
const MOST_AHEAD = 30

export function cloneMemory(repository: Repository, isLongLived: (name: string) => boolean): CloneMemory {
  const { git, branches, remotes, upstreams, recordedParents, copyRecords } = repository
  const twins = twinsByName(branches)
  const entriesAt = reflogLookup(git)
  // The commits take longer, so their process starts first.
  const headLogs = once(() => nextTurn().then(() => readHeadLogs(git)))
  const checkouts = lookup<void, ReflogEntry[]>(
    () => '',
    async () => readCheckouts(git, await headLogs()),
  )
  const entriesOf = (branch: Branch | undefined): readonly ReflogEntry[] =>
    branch?.ref ? sinceCreation(entriesAt(branch.ref)) : []
  const localOf = (name: string): Branch | undefined => twins.get(name)?.find(({ remote }) => remote === undefined)

  const plainName = (typed: string): string => {
    const short = typed.replace(/^refs\/(?:heads|remotes)\//, '')
    const remote = twins.has(short) ? undefined : remotes.find((each) => short.startsWith(`${each}/`))
    return remote === undefined ? short : short.slice(remote.length + 1)
  }

  const logOf = askedOnce((branch: Branch): Reflog | undefined => {
    const { lastFetched, tip } = branch
    const entries = entriesOf(lastFetched ?? branch)
    const updates = entries.map(updateOf)
    // What a fetch would log now.
    if (lastFetched) updates.push({ kind: 'push', before: lastFetched.tip, after: tip, at: Date.now() / 1000 })
    // A branch that was taken from the remote began there, and this log does not know how.
    const isTaken = plainName(startPointIn(entries) ?? '') === (formerNamesIn(entries)[0] ?? branch.name)
    const known = updates.map((update): RefUpdate =>
      isTaken && update.kind === 'creation' ? { ...update, kind: 'other' } : update,
    )
    return known.length ? { keptBy: 'clone', updates: known } : undefined
  })

  const reflogOf = askedOnce((name: string): Reflog | undefined => {
    const all = twins.get(name) ?? []
    const remote = all.filter((twin) => twin.remote !== undefined)
    // What somebody did to their local trunk never happened to the real one.
    const counted = isLongLived(name) && remote.length ? remote : all
    const updates = mapTogether(counted, logOf).flatMap((log) => log?.updates ?? [])
    return updates.length ? { keptBy: 'clone', updates: updates.sort((a, b) => a.at - b.at) } : undefined
  })

  const locals = branches.filter(({ remote }) => remote === undefined)
  /** A name that no local branch has any more may be one that `git branch --move` has changed. */
  const currentName = (name: string): string => {
    if (localOf(name) || isLongLived(name) || /[~^@]/.test(name) || isCommitId(name)) return name
    const logs = mapTogether(locals, entriesOf)
    return locals.find((_, at) => formerNamesIn(logs[at] ?? []).includes(name))?.name ?? name
  }

  const createdFrom = askedOnce((name: string): string | undefined => {
    const entries = entriesOf(localOf(name))
    const [[creation], firstName, typed] = [entries, formerNamesIn(entries)[0] ?? name, startPointIn(entries)]
    const source =
      creation && (typed === 'HEAD' || typed === '@') ? checkedOutBefore(checkouts(), firstName, creation) : typed
    return source === undefined || plainName(source) === firstName ? undefined : currentName(plainName(source))
  })

  const tracksOwnCopy = (name: string): boolean => {
    const [local, upstream] = [localOf(name), upstreams.get(name)]
    if (!local || !upstream || localOf(upstream.name) || isLongLived(upstream.name)) return false
    const copy = twins.get(upstream.name)?.find(({ remote }) => remote === upstream.remote)
    const [ours = [], theirs = []] = mapTogether([local, copy], entriesOf)
    const log = logOf(local)
    const wasPushedFromHere = [copy?.tip ?? '', ...theirs.map(({ after }) => after)].some((id) => wasMadeOn(log, id))
    return wasPushedFromHere || formerNamesIn(ours)[0] === upstream.name
  }

  const deletedBranches = lookup<void, DeletedBranch[]>(
    () => '',
    async () =>
      [...updatesByBranch(await headLogs())]
        .filter(([name]) => !localOf(name) && !isLongLived(name) && plainName(name) === name)
        .map(([name, updates]) => ({ name, tip: updates.at(-1)?.after ?? '', log: { keptBy: 'clone', updates } })),
  )

  const copyAt = ({ remote, name }: Upstream): Branch | undefined =>
    twins.get(name)?.find((twin) => twin.remote === remote)
  const recordOf = (branch: string, { remote, name }: Upstream): CopyRecord | undefined =>
    copyRecords.get(branch)?.name === `${remote}/${name}` ? copyRecords.get(branch) : undefined
  const isGone = (branch: string, copy: Upstream): boolean => {
    const upstream = upstreams.get(branch)
    const wasPushed =
      (upstream?.remote === copy.remote && upstream.name === copy.name) || recordOf(branch, copy) !== undefined
    return wasPushed && repository.wideRemotes.has(copy.remote) && !copyAt(copy)
  }
  const copyMemoryOf = (branch: string, copy: Upstream): CopyMemory => {
    const tracked = copyAt(copy)
    return { log: tracked && logOf(tracked), record: recordOf(branch, copy), isGone: isGone(branch, copy) }
  }
  const readAhead = (likely: readonly (string | undefined)[]): unknown => {
    const names = [
      ...likely,
      ...[...twins.keys()].filter(isDevelopmentName),
      ...(locals.length <= MOST_AHEAD ? locals.map(({ name }) => name) : [repository.currentBranch]),
    ]
    return bothOf(() => mapTogether(names, (name) => name && reflogOf(name)), deletedBranches)
  }
  return {
    readAhead,
    evidence: {
      logsKeptBy: 'clone',
      localBranches: new Set(locals.map(({ name }) => name)),
      goneUpstream: new Set(
        locals.map(({ name }) => name).filter((name) => remotes.some((remote) => isGone(name, { remote, name }))),
      ),
      reflogOf,
      localLogOf: (name) => {
        const local = localOf(name)
        return local && logOf(local)
      },
      createdFrom,
      deletedBranches,
    },
    recordedParents: () => new Map([...recordedParents].map(([name, parents]) => [name, parents.map(currentName)])),
    logOf,
    tracksOwnCopy,
    copyMemoryOf,
  }
}
