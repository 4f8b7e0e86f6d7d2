// Shows cheaply that some of a topic's work has not reached a branch, where a search would prove all of it that has.
// A mistake here can only keep a topic as the parent, or give no diff-base.
import type { BranchIndex } from '../branches/branch-index.js'
import type { Graph, Node } from '../graph/graph.js'
import { newParts, oncePer, type Parts, remembered } from '../graph/memo.js'
import { roughSidesOf } from '../graph/sides.js'
import { earliestContained } from '../graph/walks.js'
import type { Branch } from '../model/branch.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { type Diff, isAbsent } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import { MANY_ARRIVALS, recentArrivals, versionsOf } from './arrivals.js'
import { provenRuns, searchIn } from './by-content.js'
import { fatesOn } from './by-log.js'
import { Changes } from './changes.js'
import { type Head, laterCopiesOf, lowerBranchesInClone } from './lower-branches.js'
import { addsLineOnlyIn, type Versions } from './refute.js'
import { mayHaveLanded } from './runs.js'
import { MOST_MERGES_FOR_LOWER } from './through-lower.js'

/** The newest commits are the least likely to have landed, so it is their files that are tried. */
const NEWEST_COMMITS = 5
const MOST_PATHS = 20
/** Each version of a file is a blob to read, so only the few files with the fewest are tried. */
const MOST_TRIED = 3

export interface SharedWork {
  readonly heads: readonly [Head, ...Head[]]
  /** Commits that all the heads have on their first-parent lines, from newest to oldest. */
  readonly shared: readonly Commit[]
  readonly parent: Branch
}

const known = oncePer<Graph, WeakMap<object, Parts>>(() => new WeakMap())

const partsOf = (graph: Graph, { kinds }: BranchIndex): Parts => remembered(known(graph), kinds, newParts)

/** Whether one of the shared commits is plainly stale for none of the heads. */
export function isPlainlyOutstanding(graph: Graph, index: BranchIndex, work: SharedWork): boolean {
  const { files } = index
  if (!files?.textOf || !index.seesMergesByContent || !work.shared.length) return false
  const part = partsOf(graph, index)
  const key = JSON.stringify([work.heads, work.shared[0]?.id, work.shared.length, work.parent.name, work.parent.tip])
  if (!part(key, () => ({ isWorthIt: isWorthATest(graph, index, work) })).isWorthIt) return false
  const tried = part(`${key}, files`, () => filesToTry(graph, index, work))
  if (tried.some((versions) => addsLineOnlyIn(files, versions))) return true
  return part(`${key}, oldest`, () => ({ isLeft: isOldestLeft(graph, index, work) })).isLeft
}

/** Not where a few commits arrived, and none touches a file of the topic. The search is quick then, and layers share it. */
function isWorthATest(graph: Graph, index: BranchIndex, { heads, parent }: SharedWork): boolean {
  const sides = roughSidesOf(graph, heads[0].head, parent.tip)
  const recent = recentArrivals(sides)
  if (!recent.length || sides.fork === undefined) return false
  if (recent.length >= MANY_ARRIVALS) return true
  const search = searchIn({ graph, changes: new Changes(index.files), tip: parent.tip }, sides, recent)
  return mayHaveLanded(search, search.line, search.arrivals) && !search.changes.gap
}

/**
 * The oldest commit can land only in a run that starts with it, which spares the merges for all the picks above. That run
 * may be part of any branch that has the commit or a copy of it, so each of those must start with it too.
 */
function isOldestLeft(graph: Graph, index: BranchIndex, work: SharedWork): boolean {
  const { heads, shared, parent } = work
  const [oldest, changes] = [shared.at(-1), new Changes(index.files)]
  if (!oldest || isMerge(oldest) || changes.isEmpty(oldest)) return false
  const { tips } = neverReplaced(graph, changes, index, { ...work, shared: [oldest] })
  const isLeftIn = (tip: CommitId): boolean => {
    const sides = roughSidesOf(graph, tip, parent.tip)
    const first = sides.ownLine.at(-1)
    if (!first || (first.id !== oldest.id && !isLaterCopy(first, oldest))) return false
    const mostMerges = heads.some(({ head }) => head === tip) ? undefined : MOST_MERGES_FOR_LOWER
    const search = partsOf(graph, index)(`${tip} on ${parent.tip}, ${mostMerges}`, () =>
      searchIn({ graph, changes: new Changes(index.files), tip: parent.tip }, sides, undefined, mostMerges),
    )
    return !provenRuns(search, undefined, 1).length && !search.changes.gap
  }
  return tips.length > 0 && !changes.gap && mapTogether(tips, isLeftIn).every(Boolean)
}

/**
 * A commit has not landed if it adds a line that no version of the file on the parent has had, and that every branch with
 * the commit, or with a copy of it, still has. These are the files in which to look for such a line.
 */
function filesToTry(graph: Graph, index: BranchIndex, work: SharedWork): Versions[] {
  const changes = new Changes(index.files)
  const sides = roughSidesOf(graph, work.heads[0].head, work.parent.tip)
  const plain = plainRow(work.shared)
  const to = plain[0]?.id
  if (to === undefined) return []
  const { commits, tips } = neverReplaced(graph, changes, index, { ...work, shared: plain })
  if (!commits.length) return []
  const starts = [commits.slice(0, NEWEST_COMMITS), commits].map((some) => some.at(-1)?.parents[0])
  const [newest, undone, toFork, ...toTips] = mapTogether([...starts, sides.fork, ...tips], (other = to) =>
    changes.diff({ from: to, to: other }),
  )
  const changed = [...(newest ?? [])].slice(0, MOST_PATHS)
  if (!changed.length) return []
  const arrived = versionsOf(
    changes,
    recentArrivals(sides),
    changed.map(([path]) => path),
  )
  if (changes.gap) return []

  return changed
    .flatMap(([path, { before: made }], at): Versions[] => {
      const sideIn = (diff: Diff | undefined): string => diff?.get(path)?.after ?? made
      const having = toTips.map(sideIn)
      const versions = arrived[at] ?? []
      // A file that has gone may be there under another name.
      if ([made, ...having, ...versions].some(isAbsent)) return []
      return [{ change: { before: sideIn(undone), after: made }, having, lacking: [sideIn(toFork), ...versions] }]
    })
    .sort((a, b) => a.lacking.length - b.lacking.length)
    .slice(0, MOST_TRIED)
}

/** The newest commits in a row with no merge among them. */
function plainRow(line: readonly Commit[]): Commit[] {
  const start = line.findIndex((commit) => !isMerge(commit))
  const end = line.findIndex((commit, at) => at > start && isMerge(commit))
  return start < 0 ? [] : line.slice(start, end < 0 ? undefined : end)
}

/**
 * The newest of the shared commits, as far as the same branches have them all or copies of them. `tips` are what may
 * have landed in their stead: the tips of those branches, and the copies of the newest. None where a log shows that a
 * branch has lost one, or where a branch is gone from the remote: lines do not tell what became of them then.
 */
function neverReplaced(
  graph: Graph,
  changes: Changes,
  index: BranchIndex,
  { heads, shared, parent }: SharedWork,
): { commits: Commit[]; tips: CommitId[] } {
  const lowers = mapTogether(heads, (head) => lowerBranchesInClone(graph, index, head, parent)).flat()
  const versions = shared.flatMap((commit, position) =>
    [graph.node(commit.id), ...laterCopiesOf(graph)(commit)].map((node) => ({ node, position })),
  )
  const newestIn = earliestContained(
    graph,
    versions.map(({ node }) => node),
  )
  const positionIn = (tip: Node): number => versions[newestIn(tip)]?.position ?? Infinity
  const others = mapTogether(
    [...lowers, { ...parent, log: () => index.reflogOf?.(parent.name) }],
    ({ name, ...other }) => {
      const tip = graph.nodeIfAny(other.tip)
      const position = tip === undefined ? Infinity : positionIn(tip)
      const log = tip !== undefined && newestIn(tip) > 0 && other.log()
      const hasLost = log && fatesOn({ graph, changes, index, name, tip, log }, shared).fates.size > 0
      return { tip: other.tip, position, hasLost }
    },
  )
  const isGone = [...heads, ...lowers].some(({ name = '' }) => index.goneUpstream?.has(name))
  if (isGone || others.some(({ hasLost }) => hasLost)) return { commits: [], tips: [] }
  const holders = others.filter(({ position }) => position === 0).map(({ tip }) => tip)
  const copies = shared.slice(0, 1).flatMap(laterCopiesOf(graph))
  return {
    commits: shared.slice(0, Math.min(...others.map(({ position }) => position || Infinity))),
    tips: [...new Set([...heads.map(({ head }) => head), ...holders, ...copies.map((node) => graph.id(node))])],
  }
}
