// The one rule for taking in what the remote has. docs/syncing.md has it as a table, in the same order.
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { mapTogether } from '../model/lookup.js'
import { Work } from './work.js'

/** A layer as one side has it, or had it. */
export interface Version {
  readonly tip: CommitId
  /** The layer's own work in it, oldest first. */
  readonly own: readonly Commit[]
  /** Whether it stands on another parent than the last shared version did. */
  readonly isMoved?: boolean
}

export interface Versions {
  readonly local: Version
  readonly remote: Version
  /** The last one that both sides had. Absent where the clone does not remember. */
  readonly shared?: Version
}

export type Side = 'local' | 'remote'

/** One side's version, with the commits that the other side added on top. */
export interface Taken {
  readonly kind: Side
  readonly added: readonly Commit[]
}

/** What only the user can settle. */
export type Clash =
  | { readonly kind: 'removed'; readonly commits: readonly Commit[] }
  /** Each list has the commits that the other side lacks. */
  | { readonly kind: 'rewritten'; readonly local: readonly Commit[]; readonly remote: readonly Commit[] }

export function threeWay(work: Work, { local, remote, shared }: Versions): Taken | Clash {
  if (remote.tip === shared?.tip) return { kind: 'local', added: [] }

  const removed = shared ? removedFrom(work, remote, shared).filter((commit) => work.isAmong(commit, local.own)) : []
  if (removed.length) return { kind: 'removed', commits: removed }

  const [addedHere, addedThere] = mapTogether([local, remote], (version) => addedIn(work, version, shared))
  // Both sides may have added the same commit, as after a cherry-pick.
  const newTo = ({ own }: Version, added: readonly Commit[]): Commit[] =>
    work.besides(added, work.besides(own, shared?.own ?? []))
  if (addedHere && !hasRivals(newTo(remote, addedHere), newTo(local, remote.own)))
    return { kind: 'remote', added: newTo(remote, addedHere) }
  if (addedThere && !addedHere) return { kind: 'local', added: newTo(local, addedThere) }

  // Both have rewritten it. That is no clash where they did the same, and one of them then went on.
  if (!local.isMoved === !remote.isMoved) {
    if (work.addedTo(local.own, remote.own) && hasNoneBack(work, remote, local, shared))
      return { kind: 'remote', added: [] }
    if (work.addedTo(remote.own, local.own) && hasNoneBack(work, local, remote, shared))
      return { kind: 'local', added: [] }
  }
  return { kind: 'rewritten', local: work.besides(local.own, remote.own), remote: work.besides(remote.own, local.own) }
}

/** As when a commit was picked from one side and then amended there. Neither version goes on top of the other. */
const hasRivals = (ours: readonly Commit[], theirs: readonly Commit[]): boolean =>
  ours.some((one) =>
    theirs.some((other) => one.subject === other.subject && (isLaterCopy(one, other) || isLaterCopy(other, one))),
  )

/** Whether what `longer` has beyond `shorter` is new. If one side dropped a commit and the other amended it, it is not. */
function hasNoneBack(work: Work, longer: Version, shorter: Version, shared: Version | undefined): boolean {
  const beyond = longer.own.slice(shorter.own.length)
  const dropped = work.besides(shared?.own ?? [], shorter.own)
  return !beyond.some((commit) => dropped.some((old) => old.id === commit.id || isLaterCopy(commit, old)))
}

/** The commits that a side has added: none if it only rebased, or merged its base. Nothing if it rewrote the layer. */
function addedIn(work: Work, version: Version, shared: Version | undefined): Commit[] | undefined {
  const added = shared && !version.isMoved ? work.addedTo(shared.own, version.own) : undefined
  // A merge is among the own work only if somebody resolved a conflict in it, and no other version can take that on.
  return added?.some(isMerge) ? undefined : added
}

/**
 * The shared commits that the remote has lost, with nothing in their place. An amended or folded one has something: a new
 * commit keeps some of its change, or has another on its lines. One that a forced push simply went over has not.
 */
function removedFrom(work: Work, remote: Version, shared: Version): Commit[] {
  const gained = work.besides(remote.own, shared.own)
  const isReplaced = (commit: Commit): boolean =>
    work.isIn(commit, remote.tip) || (work.sharesFiles(commit, gained) && work.hasTraceIn(commit, remote.tip))
  const missing = work.besides(shared.own, remote.own).filter((commit) => !isMerge(commit))
  return mapTogether(missing, (commit) => (isReplaced(commit) ? [] : [commit])).flat()
}
