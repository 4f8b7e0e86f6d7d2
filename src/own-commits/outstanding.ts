// Shows cheaply that a topic's newest work has not reached a branch, where a search would prove all that has beneath it.
// A mistake here can only keep a topic as the parent.
import type { BranchIndex } from '../branches/branch-index.js'
import type { Graph } from '../graph/graph.js'
import { sidesOf } from '../graph/sides.js'
import type { Branch } from '../model/branch.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { type Diff, isAbsent } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { arrivalsOf, recentArrivals } from './arrivals.js'
import { Changes } from './changes.js'
import { earlierVersionsOn } from './earlier-versions.js'
import { hasLineOnlyIn } from './refute.js'

const MOST_COMMITS = 5
const MOST_FILES = 3
/** Each is a blob to read. */
const MOST_VERSIONS = 10

/**
 * Whether the last few commits up to `top` add a line that all of `tips` still have, and that no version of the file on
 * `parent` has had. The commit that added it has then not landed, alone or in any run.
 */
export function isPlainlyOutstanding(
  graph: Graph,
  index: BranchIndex,
  top: CommitId,
  tips: readonly CommitId[],
  parent: Branch,
): boolean {
  const { files, seesMergesByContent, reflogOf } = index
  if (!files?.linesIn || !seesMergesByContent) return false
  const sides = sidesOf(graph, graph.node(top), graph.node(parent.tip))
  const commits = lastFew(graph, sides.ownLine)
  const [from, to, fork] = [commits.at(-1)?.parents[0], commits[0]?.id, sides.fork]
  if (from === undefined || to === undefined || fork === undefined) return false

  const changes = new Changes(files)
  const ranges = [from, fork, ...tips].map((other) => ({ from: to, to: other }))
  const [[arrivals, log], [undone, toFork, ...toTips]] = bothOf(
    () =>
      bothOf(
        () => arrivalsOf(changes, recentArrivals(sides)),
        () => reflogOf?.(parent.name),
      ),
    () => mapTogether(ranges, (range) => changes.diff(range)),
  )
  const onceThere = earlierVersionsOn(graph, changes, index, { ...parent, log, isTopic: false }, sides, commits)
  if (!undone || changes.gap || onceThere.size) return false

  const tests = [...undone].flatMap(([path, { before: made, after: original }]) => {
    const sideIn = (diff: Diff | undefined): string => diff?.get(path)?.after ?? made
    const versions = arrivals.versionsOf(path)
    const having = [made, ...toTips.map(sideIn)]
    if (!versions || versions.length > MOST_VERSIONS || having.some(isAbsent)) return []
    return [{ having, lacking: [original, sideIn(toFork), ...versions] }]
  })
  return tests
    .sort((a, b) => a.lacking.length - b.lacking.length)
    .slice(0, MOST_FILES)
    .some(({ having, lacking }) => hasLineOnlyIn(files, having, lacking))
}

/** The newest plain commits in a row. One that has a copy ends them, since the copy may have landed with other lines. */
function lastFew(graph: Graph, line: readonly Commit[]): Commit[] {
  const hasCopy = (commit: Commit): boolean =>
    graph.authoredAt(commit.authoredAt).some((node) => isLaterCopy(graph.commit(node), commit))
  const start = line.findIndex((commit) => !isMerge(commit))
  const few = start < 0 ? [] : line.slice(start, start + MOST_COMMITS)
  const end = few.findIndex((commit) => isMerge(commit) || hasCopy(commit))
  return end < 0 ? few : few.slice(0, end)
}
