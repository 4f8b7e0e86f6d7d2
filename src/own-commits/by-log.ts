// What became of the commits that a branch once had, by its reflog or by GitHub's record of pushes.
import type { BranchIndex } from '../branches/branch-index.js'
import { type Loss, lossesIn } from '../branches/reflogs.js'
import { compare, contains } from '../graph/compare.js'
import { Graph, type Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { oncePer, remembered } from '../graph/memo.js'
import { CLOCK_TOLERANCE, type Commit, type CommitId, isMerge } from '../model/commit.js'
import { copiesAmong } from '../model/copies.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import type { Reflog } from '../model/reflog.js'
import { Changes, rangeOf } from './changes.js'
import { filesRewritten } from './proof.js'

/** Each costs a diff. */
const MOST_NEW_COMMITS = 100
/** After a reset, the commit that replaces the old ones may come some updates later. */
const MOST_LATER_TIPS = 3

export type Fate = { readonly kind: 'replaced'; readonly by: CommitId } | { readonly kind: 'dropped' | 'unread' }

export interface LoggedBranch {
  readonly graph: Graph
  readonly changes: Changes
  readonly index: BranchIndex
  readonly name: string
  readonly tip: Node
  readonly log: Reflog
}

/** The fate of those of `commits` that the branch has lost. `isComplete` says that it never had the others. */
export function fatesOn(
  branch: LoggedBranch,
  commits: readonly Commit[],
): { fates: Map<CommitId, Fate>; isComplete: boolean } {
  const { graph, index, name, tip, log } = branch
  // A trunk's log is long, and it cannot have lost a commit before that was made.
  const made = commits.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity)
  const { losses, isComplete } = lossesIn(graph, log, index.isLongLived(name) ? made - CLOCK_TOLERANCE : undefined)
  // The last word counts: a commit may have been brought back, and then lost in another way.
  const lastLoss = new Map(losses.flatMap(({ lost }, at) => lost.map((node) => [graph.id(node), at] as const)))
  const judged = new Map<number, Map<CommitId, Fate>>()

  const fateOf = (id: CommitId, earliest: number): Fate | undefined => {
    const at = lastLoss.get(id) ?? -1
    const loss = losses[at]
    if (!loss || at < earliest) return undefined
    const fate =
      copiesIn(graph)(loss).get(id) ??
      remembered(judged, at, () => byContent(branch, loss, losses.slice(at + 1))).get(id)
    if (fate?.kind !== 'replaced' || contains(graph, tip, graph.node(fate.by))) return fate
    // Its replacement was lost in its turn, and shares that one's fate. If the log does not show how, nothing is proved.
    return fateOf(fate.by, at + 1) ?? { kind: 'dropped' }
  }
  const found = mapTogether(commits, ({ id }) => [id, fateOf(id, 0)] as const)
  return { fates: new Map(found.flatMap(([id, fate]) => (fate ? [[id, fate] as const] : []))), isComplete }
}

/** The lost commits that were plainly amended or rebased. No files are needed to tell. */
const copiesIn = oncePer((graph: Graph) =>
  oncePer(({ update, lost, before, after }: Loss): Map<CommitId, Fate> => {
    if (update.kind === 'amend') return new Map([[graph.id(before), { kind: 'replaced', by: graph.id(after) }]])
    const commits = (nodes: readonly Node[]): Commit[] => nodes.map((node) => graph.commit(node))
    const copies = copiesAmong(commits(lost), commits(compare(graph, before, after).missing), true)
    return new Map([...copies].map(([{ id }, copy]) => [id, { kind: 'replaced', by: copy.id }]))
  }),
)

/** The fates of the lost commits that have no copy, as after a fold. */
function byContent(branch: LoggedBranch, loss: Loss, laterLosses: readonly Loss[]): Map<CommitId, Fate> {
  const { graph } = branch
  const { kind } = loss.update
  const isRewind = !compare(graph, loss.before, loss.after).behind
  const laterTips = [...laterLosses.slice(0, MOST_LATER_TIPS).map(({ before }) => before), branch.tip]
  // A push that only rewinds is an act of its own, and is how a branch is split.
  const isSplit = isRewind && kind === 'push'
  const tips = kind === 'unlogged' || isSplit ? [] : isRewind ? laterTips : [loss.after]

  const fates = new Map(copiesIn(graph)(loss))
  for (const tip of new Set(tips)) noteReplaced(branch, loss, tip, fates)
  for (const id of loss.lost.map((node) => graph.id(node))) if (!fates.has(id)) fates.set(id, { kind: 'dropped' })
  return fates
}

/** Adds to `fates` the commits that the branch had replaced by the time that it stood at `tip`. */
function noteReplaced(branch: LoggedBranch, loss: Loss, tip: Node, fates: Map<CommitId, Fate>): void {
  const { graph, changes } = branch
  const { missing: gained, own: stillLost } = compare(graph, loss.before, tip)
  const lost = stillLost.map((node) => graph.commit(node)).reverse()
  const open = lost.filter(({ id }) => fates.get(id)?.kind !== 'replaced')
  if (!gained.length || !open.length) return
  const newCommits = madeOn(branch, tip, gained)
  const made = { from: newCommits.at(-1)?.parents[0] ?? graph.id(tip), to: graph.id(tip) }
  const oldBase = lost[0]?.parents[0] ?? made.from

  const fateOf = (commit: Commit, droppedSince: CommitId): Fate | undefined => {
    const [diff, ...newDiffs] = mapTogether([commit, ...newCommits], (each) => changes.diffOfCommit(each))
    const beneath = fates.get(commit.parents[0] ?? '')
    if (isMerge(commit) || diff?.size === 0) return beneath?.kind === 'replaced' ? beneath : undefined
    if (!diff || newDiffs.includes(undefined)) return { kind: 'unread' }
    const makerOf = (paths: readonly string[]): Commit | undefined =>
      newCommits.find((_, at) => paths.some((path) => newDiffs[at]?.has(path)))
    if (!makerOf([...diff.keys()]) && gained.length === newCommits.length) return undefined

    const [files, isIn] = bothOf(
      () => filesRewritten(changes, { commit, oldBase, droppedSince, made }),
      () => changes.isIn(rangeOf(commit), made.to),
    )
    if (!files) return { kind: 'unread' }
    // With no new commit in those files, a newer trunk may have brought the change.
    const by = makerOf(files)?.id ?? (isIn && files.length ? made.to : undefined)
    return by === undefined ? undefined : { kind: 'replaced', by }
  }

  // Asked ahead, so that git makes these merges together.
  mapTogether(open, (commit) => fateOf(commit, rangeOf(commit).from))
  const droppedSince = new Map<CommitId, CommitId>()
  for (const commit of open) {
    const { from } = rangeOf(commit)
    const since = droppedSince.get(from) ?? from
    const fate = fateOf(commit, since)
    if (fate) fates.set(commit.id, fate)
    else droppedSince.set(commit.id, since)
  }
}

/** Those of `gained` that are the branch's own doing, newest first. What came with a newer trunk is not. */
function madeOn({ graph, index, name }: LoggedBranch, tip: Node, gained: readonly Node[]): Commit[] {
  const lines = linesOf(graph)
  const trunks = index.isLongLived(name) ? [] : index.kinds.longLived.map((trunk) => graph.node(trunk.tip))
  return gained
    .filter((node) => lines.has(tip, node) && !trunks.some((trunk) => lines.has(trunk, node)))
    .slice(0, MOST_NEW_COMMITS)
    .map((node) => graph.commit(node))
}
