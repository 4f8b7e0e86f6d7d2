// A rebase as data: which own commits are replayed on the parent, and which are left out.
import type { Divergence } from '../gate/divergence.js'
import { fixupTargets, todoList } from '../gate/fixups.js'
import { type Commit, type CommitId, isMerge, withAncestorsAmong } from '../model/commit.js'
import type { Replay } from '../model/files.js'

export interface Rebase extends Replay {
  readonly divergence: Divergence
  /** The commits of `todo`, oldest first. */
  readonly replayed: readonly Commit[]
  /** The commits of `leftOut`, newest first. */
  readonly dropped: readonly Commit[]
  /** Whose they are. */
  readonly droppedAs: 'stale' | 'forbidden'
  /** The newest of them on the head's first-parent line. */
  readonly through?: CommitId
  /** The own merges that it flattens. */
  readonly merges: readonly Commit[]
  readonly foldsFixups: boolean
}

export interface RebaseNeeds {
  /** Own commits that are shown to be another branch's. */
  readonly stale: ReadonlySet<CommitId>
  readonly forbidden: readonly CommitId[]
  readonly foldsFixups: boolean
}

export function planRebase(head: CommitId, divergence: Divergence, needs: RebaseNeeds): Rebase {
  const { own, ownLine, arrivals, parent } = divergence
  const forbidden = new Set(needs.forbidden)
  const leftOut = bottomOf(own, new Set([...needs.stale, ...forbidden]))
  const kept = own.filter(({ id }) => !leftOut.has(id))
  const replayed = kept.filter((commit) => !isMerge(commit)).reverse()
  const targets = needs.foldsFixups ? fixupTargets(replayed) : new Map<Commit, Commit>()
  const targetSubjects = new Set([...targets.values()].map(({ subject }) => subject))
  return {
    head,
    onto: parent.tip,
    todo: todoList(replayed, targets),
    leftOut: [...leftOut],
    keepsEmpty: arrivals.some(({ subject }) => targetSubjects.has(subject)),
    divergence,
    replayed,
    dropped: own.filter(({ id }) => leftOut.has(id)),
    droppedAs: [...leftOut].some((id) => forbidden.has(id)) ? 'forbidden' : 'stale',
    through: ownLine.find(({ id }) => leftOut.has(id))?.id,
    merges: kept.filter(isMerge),
    foldsFixups: targets.size > 0,
  }
}

/** Those of `others` that rest on no commit of the branch's own, with the merges among them. */
function bottomOf(own: readonly Commit[], others: ReadonlySet<CommitId>): Set<CommitId> {
  const isOwn = new Set(own.map(({ id }) => id))
  const bottom = new Set<CommitId>()
  for (const commit of own.toReversed()) {
    const restsOnBottom = commit.parents.every((id) => bottom.has(id) || !isOwn.has(id))
    if (restsOnBottom && (others.has(commit.id) || isMerge(commit))) bottom.add(commit.id)
  }
  const beneath = withAncestorsAmong(
    own,
    [...bottom].filter((id) => others.has(id)),
  )
  return new Set([...bottom].filter((id) => beneath.has(id)))
}
