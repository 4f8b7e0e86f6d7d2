// A layer's own work in one of its versions: the commits that are not the work of anything beneath it.
import type { BranchIndex } from '../branches/branch-index.js'
import { commitsBeyond } from '../fix/remote-copy.js'
import { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { mapTogether } from '../model/lookup.js'
import { whoseCommits } from '../own-commits/ownership.js'
import { isStale, type Whose } from '../own-commits/whose.js'
import type { Version } from './three-way.js'
import { Work } from './work.js'

/** A branch in which a commit may have landed or been replaced, with the evidence of the side that has it there. */
export interface LowerVersion {
  readonly branch: Branch
  readonly index: BranchIndex
}

/** All that lies beneath a layer, on both sides. */
export interface Beneath {
  readonly tips: readonly CommitId[]
  readonly versions: readonly LowerVersion[]
  /** The own work of the lower layers. */
  readonly work: readonly Commit[]
  /** What stays the layer's own although something beneath has it, such as the upper half of a branch that was split. */
  readonly except: readonly Commit[]
}

export interface OwnWork extends Version {
  /** Whether it had work, and all of that has landed. */
  readonly hasLanded: boolean
}

export interface SoughtVersion {
  readonly branch: string
  readonly tip: CommitId
  readonly trunk: Branch
  /** For the remote's version: the layer's own work when it was last shared. */
  readonly sharedWork?: readonly Commit[]
}

export function ownWorkIn(graph: Graph, work: Work, sought: SoughtVersion, beneath: Beneath): OwnWork {
  const { branch, tip, trunk, sharedWork } = sought
  const commits = commitsBeyond(graph, tip, [trunk.tip]).reverse()
  const unheld = new Set(commitsBeyond(graph, tip, [trunk.tip, ...beneath.tips]).map(({ id }) => id))
  const ownerships = mapTogether(beneath.versions, ({ branch: parent, index }) =>
    whoseCommits(graph, index, { head: tip, name: branch }, { branch: parent, isTopic: parent.name !== trunk.name }),
  )
  const fatesOf = ({ id }: Commit): Whose[] => ownerships.flatMap(({ whose }) => whose.get(id) ?? [])

  // Between two fetches a lower layer may have had versions that no log here shows, and the remote's copy may stand on one.
  // A colleague may also have amended the lower layer's commit in this one. So it goes only if none of its change is lost.
  const isUnseenVersion = (commit: Commit): boolean =>
    sharedWork !== undefined &&
    beneath.work.some((lower) => isLaterCopy(lower, commit)) &&
    mapTogether(beneath.tips, (lowerTip) => work.isIn(commit, lowerTip)).includes(true)
  const above = new Set<CommitId>()
  const own = commits.filter((commit) => {
    if (work.isAmong(commit, beneath.except)) {
      if (sharedWork && work.isAmong(commit, sharedWork)) above.add(commit.id)
      return true
    }
    if (!unheld.has(commit.id) || fatesOf(commit).some(isStale)) return false
    const isAtBottom = !commit.parents.some((id) => above.has(id))
    if (isAtBottom && (work.isAmong(commit, beneath.work) || isUnseenVersion(commit))) return false
    const isWork = !isMerge(commit) || !work.isPlainMerge(commit)
    if (isWork || !isAtBottom) above.add(commit.id)
    return isWork
  })
  const last = commits.findLast((commit) => !isMerge(commit))
  const endsInLanding = last !== undefined && fatesOf(last).some(({ kind }) => kind === 'landed')
  return { tip, own, hasLanded: !own.length && (endsInLanding || ownerships.some(({ isMerged }) => isMerged)) }
}
