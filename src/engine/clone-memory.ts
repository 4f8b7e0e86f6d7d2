// What a working clone remembers, as evidence.
import { wasMadeOn } from '../branches/reflogs.js'
import { twinsByName } from '../branches/twins.js'
import { checkedOutBefore, firstNameIn, sinceCreation, startPointIn, updateOf } from '../git/reflog-messages.js'
import { readCheckouts, type ReflogEntry, reflogLookup } from '../git/reflogs.js'
import type { Repository } from '../git/repository.js'
import type { Branch } from '../model/branch.js'
import type { Evidence } from '../model/evidence.js'
import { askedOnce, type Lookup, lookup, mapTogether } from '../model/lookup.js'
import type { Reflog, RefUpdate } from '../model/reflog.js'

export interface CloneMemory {
  readonly evidence: Pick<Evidence, 'localBranches' | 'recordedParents' | 'reflogOf' | 'createdFrom'>
  /** Of one local or remote-tracking branch. */
  readonly logOf: Lookup<Branch, Reflog | undefined>
  /** Whether the local branch's upstream, though named otherwise, is its own copy. */
  readonly tracksOwnCopy: Lookup<string, boolean>
}

export function cloneMemory(repository: Repository, isLongLived: (name: string) => boolean): CloneMemory {
  const { git, branches, remotes, upstreams, recordedParents } = repository
  const twins = twinsByName(branches)
  const entriesAt = reflogLookup(git)
  const checkouts = lookup<void, ReflogEntry[]>(
    () => '',
    () => readCheckouts(git),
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
    const entries = entriesOf(branch)
    const updates = entries.map(updateOf)
    // A branch that was taken from the remote began there, and this log does not know how.
    const isTaken = plainName(startPointIn(entries) ?? '') === (firstNameIn(entries) ?? branch.name)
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

  const createdFrom = askedOnce((name: string): string | undefined => {
    const entries = entriesOf(localOf(name))
    const [[creation], firstName, typed] = [entries, firstNameIn(entries) ?? name, startPointIn(entries)]
    const source =
      creation && (typed === 'HEAD' || typed === '@') ? checkedOutBefore(checkouts(), firstName, creation) : typed
    return source === undefined || plainName(source) === firstName ? undefined : plainName(source)
  })

  const tracksOwnCopy = (name: string): boolean => {
    const [local, upstream] = [localOf(name), upstreams.get(name)]
    if (!local || !upstream || localOf(upstream.name) || isLongLived(upstream.name)) return false
    const copy = twins.get(upstream.name)?.find(({ remote }) => remote === upstream.remote)
    const [ours = [], theirs = []] = mapTogether([local, copy], entriesOf)
    const log = logOf(local)
    const wasPushedFromHere = [copy?.tip ?? '', ...theirs.map(({ after }) => after)].some((id) => wasMadeOn(log, id))
    return wasPushedFromHere || firstNameIn(ours) === upstream.name
  }

  const localBranches = new Set(branches.filter(({ remote }) => remote === undefined).map(({ name }) => name))
  return { evidence: { localBranches, recordedParents, reflogOf, createdFrom }, logOf, tracksOwnCopy }
}
