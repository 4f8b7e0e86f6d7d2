// Shows cheaply that a topic's newest work has not reached a branch, where a search would prove all that has beneath it.
// A mistake here can only keep a topic as the parent.
import type { BranchIndex } from '../branches/branch-index.js'
import { Graph } from '../graph/graph.js'
import { sidesOf } from '../graph/sides.js'
import { earliestContained } from '../graph/walks.js'
import type { Branch } from '../model/branch.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { type Diff, isAbsent } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { arrivalsOf, recentArrivals } from './arrivals.js'
import { fatesOn } from './by-log.js'
import { Changes } from './changes.js'
import { type Head, lowerBranchesInClone, mergedSideBranches } from './lower-branches.js'
import { hasLineOnlyIn } from './refute.js'

/** Among fewer, the search itself costs about as little. */
const FEWEST_ARRIVALS = 30
const MOST_COMMITS = 5
const MOST_PATHS = 20
/** Each version of a file is a blob to read, so only the few files with the fewest are tried. */
const MOST_TRIED = 3
const MOST_VERSIONS = 10

/**
 * Whether one of `shared`, which run from newest to oldest and which all of `heads` have, is plainly stale for none of
 * them. It is if it adds a line that no version of the file on `parent` has had, and that every branch with it still has.
 */
export function isPlainlyOutstanding(
  graph: Graph,
  index: BranchIndex,
  heads: readonly [Head, ...Head[]],
  shared: readonly Commit[],
  parent: Branch,
): boolean {
  const { files } = index
  if (!files?.linesIn || !index.seesMergesByContent) return false
  const changes = new Changes(files)
  const sides = sidesOf(graph, graph.node(heads[0].head), graph.node(parent.tip))
  const [recent, { fork }] = [recentArrivals(sides), sides]
  if (recent.length < FEWEST_ARRIVALS || fork === undefined) return false
  const { commits, tips } = neverReplaced(graph, changes, index, heads, lastFew(graph, shared), parent)
  const [from, to] = [commits.at(-1)?.parents[0], commits[0]?.id]
  if (from === undefined || to === undefined) return false

  const [[undone, toFork, ...toTips], arrivals] = bothOf(
    () => mapTogether([from, fork, ...tips], (other) => changes.diff({ from: to, to: other })),
    () => arrivalsOf(changes, recent),
  )
  if (!undone || changes.gap) return false

  const tests = [...undone].slice(0, MOST_PATHS).flatMap(([path, { before: made, after: original }]) => {
    const sideIn = (diff: Diff | undefined): string => diff?.get(path)?.after ?? made
    const having = [made, ...toTips.map(sideIn)]
    const versions = arrivals.touching(path).flatMap(({ diff }) => diff.get(path)?.after ?? [])
    // A file that has gone may be there under another name.
    if (versions.length > MOST_VERSIONS || [...having, ...versions].some(isAbsent)) return []
    return [{ having, lacking: [original, sideIn(toFork), ...versions] }]
  })
  return tests
    .sort((a, b) => a.lacking.length - b.lacking.length)
    .slice(0, MOST_TRIED)
    .some(({ having, lacking }) => hasLineOnlyIn(files, having, lacking))
}

/** The newest plain commits in a row. One that has a copy ends them, since the copy may have landed with other lines. */
function lastFew(graph: Graph, line: readonly Commit[]): Commit[] {
  const isPlain = (commit: Commit): boolean =>
    !isMerge(commit) && !graph.authoredAt(commit.authoredAt).some((node) => isLaterCopy(graph.commit(node), commit))
  const start = line.findIndex(isPlain)
  const few = start < 0 ? [] : line.slice(start, start + MOST_COMMITS)
  const end = few.findIndex((commit) => !isPlain(commit))
  return end < 0 ? few : few.slice(0, end)
}

/**
 * The newest of `few`, as far as the same branches have them all, with the tips of those branches. None where a log shows
 * that a branch has lost one, or where a branch is gone from the remote: lines do not tell what became of them then.
 */
function neverReplaced(
  graph: Graph,
  changes: Changes,
  index: BranchIndex,
  heads: readonly Head[],
  few: readonly Commit[],
  parent: Branch,
): { commits: Commit[]; tips: CommitId[] } {
  if (!few.length) return { commits: [], tips: [] }
  const lowers = mapTogether(heads, (head) => {
    const sides = sidesOf(graph, graph.node(head.head), graph.node(parent.tip))
    return [...lowerBranchesInClone(graph, index, head, parent.name, sides), ...mergedSideBranches(sides)]
  }).flat()
  const positionIn = earliestContained(
    graph,
    few.map(({ id }) => graph.node(id)),
  )
  const others = mapTogether(
    [...lowers, { ...parent, log: () => index.reflogOf?.(parent.name) }],
    ({ name, ...other }) => {
      const tip = graph.nodeIfAny(other.tip)
      const position = tip === undefined ? Infinity : positionIn(tip)
      const log = tip !== undefined && position > 0 && other.log()
      const hasLost = log && fatesOn({ graph, changes, index, name, tip, log }, few).fates.size > 0
      return { tip: other.tip, position, hasLost }
    },
  )
  const isGone = [...heads, ...lowers].some(({ name = '' }) => index.goneUpstream?.has(name))
  if (isGone || others.some(({ hasLost }) => hasLost)) return { commits: [], tips: [] }
  const holders = others.filter(({ position }) => position === 0).map(({ tip }) => tip)
  return {
    commits: few.slice(0, Math.min(...others.map(({ position }) => position || Infinity))),
    tips: [...new Set([...heads.map(({ head }) => head), ...holders])],
  }
}
