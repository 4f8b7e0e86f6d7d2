// What became of the commits that a branch once had, by its reflog or by GitHub's record of pushes.
import type { BranchIndex } from '../branches/branch-index.js'
import { type Loss, lossesIn } from '../branches/reflogs.js'
import { compare, contains } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { oncePer, remembered } from '../graph/memo.js'
import { type Commit, type CommitId, DAY, isMerge } from '../model/commit.js'
import type { Diff } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import type { Reflog } from '../model/reflog.js'
import { type Changes, rangeOf, reversed } from './changes.js'

/** Each costs a diff. */
const MOST_NEW_COMMITS = 100
/** After a reset, the commit that replaces the old ones may come some updates later. */
const MOST_LATER_TIPS = 3
/** A commit cannot be lost before it was made, but clocks can be wrong. */
const CLOCK_TOLERANCE = 7 * DAY

export type Fate =
  /** `isVague` where it is known only that the branch has the change, somewhere beneath `by`. */
  | { readonly kind: 'replaced'; readonly by: CommitId; readonly isVague?: boolean }
  | { readonly kind: 'dropped' | 'unread' }

export interface LoggedBranch {
  readonly name: string
  readonly tip: Node
  readonly log: Reflog
}

interface Context {
  readonly graph: Graph
  readonly changes: Changes
  readonly index: BranchIndex
  readonly branch: LoggedBranch
  readonly losses: readonly Loss[]
}

/** The fate of those of `commits` that the branch has lost. `isComplete` says that it never had the others. */
export function fatesOn(
  graph: Graph,
  changes: Changes,
  index: BranchIndex,
  branch: LoggedBranch,
  commits: readonly Commit[],
): { fates: Map<CommitId, Fate>; isComplete: boolean } {
  const made = commits.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity)
  const { losses, isComplete } = lossesIn(
    graph,
    branch.log,
    index.isLongLived(branch.name) ? made - CLOCK_TOLERANCE : undefined,
  )
  const context = { graph, changes, index, branch, losses }
  // The last word counts: a commit may have been brought back, and then lost in another way.
  const lastLoss = new Map(losses.flatMap(({ lost }, at) => lost.map((node) => [graph.id(node), at] as const)))
  const judged = new Map<number, Map<CommitId, Fate>>()

  const fateOf = (id: CommitId, earliest: number): Fate | undefined => {
    const at = lastLoss.get(id) ?? -1
    const loss = losses[at]
    if (!loss || at < earliest) return undefined
    const copy = copiesIn(graph, loss).get(id)
    const fate: Fate | undefined = copy
      ? { kind: 'replaced', by: copy }
      : remembered(judged, at, () => byContent(context, loss)).get(id)
    if (fate?.kind !== 'replaced' || contains(graph, branch.tip, graph.node(fate.by))) return fate
    // Its replacement was lost in its turn, and shares that one's fate.
    return fateOf(fate.by, at + 1) ?? fate
  }
  const found = mapTogether(commits, ({ id }) => [id, fateOf(id, 0)] as const)
  return { fates: new Map(found.flatMap(([id, fate]) => (fate ? [[id, fate] as const] : []))), isComplete }
}

const knownCopies = oncePer<Graph, WeakMap<Loss, Map<CommitId, CommitId>>>(() => new WeakMap())

/** The lost commits that were plainly rewritten, each with its new version. No files are needed to tell. */
function copiesIn(graph: Graph, loss: Loss): Map<CommitId, CommitId> {
  return remembered(knownCopies(graph), loss, () => {
    const { update, before, after } = loss
    if (update.kind === 'amend') return new Map([[graph.id(before), graph.id(after)]])
    const byAuthorship = (nodes: readonly Node[]): Map<string, Commit[]> => {
      const groups = new Map<string, Commit[]>()
      for (const commit of nodes.map((node) => graph.commit(node)))
        remembered(groups, `${commit.authoredAt} ${commit.author}`, () => []).push(commit)
      return groups
    }
    const gained = byAuthorship(compare(graph, before, after).missing)
    const copies = new Map<CommitId, CommitId>()
    for (const [key, originals] of byAuthorship(loss.lost)) {
      const others = gained.get(key) ?? []
      // A rewording changes the subject. But a script makes several commits in a second, as may a reset and a commit.
      const isAlone = originals.length === 1 && others.length === 1 && update.kind !== 'reset'
      for (const original of originals) {
        const isNamesake = ({ subject }: Commit): boolean => isAlone || subject === original.subject
        const [ours, theirs] = [originals.filter(isNamesake), others.filter(isNamesake)]
        const copy = theirs.length >= ours.length ? theirs[ours.indexOf(original)] : undefined
        if (copy) copies.set(original.id, copy.id)
      }
    }
    return copies
  })
}

/** A lost commit with no copy is replaced where the branch's new commits have its change, or change the same lines. */
function byContent(context: Context, loss: Loss): Map<CommitId, Fate> {
  const { graph, branch, losses } = context
  const lost = loss.lost.map((node) => graph.commit(node)).reverse()
  const fates = new Map<CommitId, Fate>([...copiesIn(graph, loss)].map(([id, by]) => [id, { kind: 'replaced', by }]))
  const laterTips = losses
    .slice(losses.indexOf(loss) + 1)
    .slice(0, MOST_LATER_TIPS)
    .map(({ before }) => before)
  const isRewind = !compare(graph, loss.before, loss.after).behind
  // A push that only rewinds is an act of its own, and is how a branch is split.
  const isSplit = isRewind && loss.update.kind === 'push'
  const tips = loss.update.kind === 'unlogged' || isSplit ? [] : isRewind ? [...laterTips, branch.tip] : [loss.after]
  for (const tip of new Set(tips)) judgeAt(context, loss, tip, lost, fates)
  for (const { id } of lost) if (!fates.has(id)) fates.set(id, { kind: 'dropped' })
  return fates
}

/** Adds to `fates` the commits that the branch had replaced by the time that it stood at `tip`. */
function judgeAt(context: Context, loss: Loss, tip: Node, lost: readonly Commit[], fates: Map<CommitId, Fate>): void {
  const { graph, changes, index, branch } = context
  const { missing: gained, own: stillLost } = compare(graph, loss.before, tip)
  const isLost = new Set(stillLost.map((node) => graph.id(node)))
  const open = lost.filter(({ id }) => fates.get(id)?.kind !== 'replaced' && isLost.has(id))
  if (!gained.length || !open.length) return
  // What came with a newer trunk is not the branch's doing.
  const lines = linesOf(graph)
  const trunks = index.kinds.longLived.filter(({ name }) => name !== branch.name).map((each) => graph.node(each.tip))
  const isFromTrunk = (node: Node): boolean =>
    !index.isLongLived(branch.name) && trunks.some((trunk) => lines.has(trunk, node))
  const made = gained
    .filter((node) => lines.has(tip, node) && !isFromTrunk(node))
    .slice(0, MOST_NEW_COMMITS)
    .map((node) => graph.commit(node))
  const [newTip, newBase, oldBase] = [graph.id(tip), made.at(-1)?.parents[0], lost[0]?.parents[0]]

  const [diffs, newDiffs] = bothOf(
    () => mapTogether(open, (commit) => (isMerge(commit) ? new Map() : changes.diffOfCommit(commit))),
    () => mapTogether(made, (commit) => changes.diffOfCommit(commit)),
  )
  const makerOf = (paths: readonly string[]): Commit | undefined =>
    made.find((_, at) => paths.some((path) => newDiffs[at]?.has(path)))

  /** `droppedSince` is where the dropped commits just beneath it begin. It may rest on those. */
  const fateOf = (commit: Commit, diff: Diff | undefined, droppedSince?: CommitId): Fate | undefined => {
    if (!diff || newDiffs.includes(undefined)) return { kind: 'unread' }
    const beneath = fates.get(commit.parents[0] ?? '')
    if (!diff.size) return beneath?.kind === 'replaced' ? beneath : undefined
    const range = rangeOf(commit)
    const maker = makerOf([...diff.keys()])
    if (!maker && gained.length === made.length) return undefined
    if (maker && [...diff].every(([path, { after }]) => newDiffs[made.indexOf(maker)]?.get(path)?.after === after))
      return { kind: 'replaced', by: maker.id }

    const [isIn, undoing] = bothOf(
      () => changes.isIn(range, newTip),
      () => changes.effect(reversed(range), newTip),
    )
    if (isIn === undefined || !undoing) return { kind: 'unread' }
    const touched = [...undoing.altered, ...undoing.conflicts]
    if (!touched.length) return undefined
    if (droppedSince !== undefined && changes.isAbsentFrom({ from: droppedSince, to: commit.id }, newTip))
      return undefined
    if (isIn) return { kind: 'replaced', by: maker?.id ?? newTip, isVague: !maker }
    const by = makerOf(touched.filter((path) => !conflictsWithTrunk(commit).includes(path)))
    return by && { kind: 'replaced', by: by.id }
  }
  /** Such a conflict would be there whatever the branch had done with the commit. */
  const conflictsWithTrunk = (commit: Commit): readonly string[] => {
    if (newBase === undefined || oldBase === undefined || gained.length === made.length) return []
    const [alone = [], withEarlier = []] = mapTogether(
      [rangeOf(commit), { from: oldBase, to: commit.id }],
      (range) => changes.apply(range, newBase)?.conflicts,
    )
    return alone.filter((path) => withEarlier.includes(path))
  }

  // The first pass only asks, so that the merges run together.
  mapTogether([...open.entries()], ([at, commit]) => fateOf(commit, diffs[at]))
  const droppedSince = new Map<CommitId | undefined, CommitId | undefined>()
  for (const [at, commit] of open.entries()) {
    const [parent] = commit.parents
    const fate = fateOf(commit, diffs[at], droppedSince.get(parent))
    if (fate) fates.set(commit.id, fate)
    else droppedSince.set(commit.id, droppedSince.get(parent) ?? parent)
  }
}
