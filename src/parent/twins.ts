import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'

/** One name's local branch and remote-tracking branches, the remotes in order of trust. */
export type Twins = readonly [Branch, ...Branch[]]

/**
 * The twin whose tip contains the others. Where they diverge, the local one counts for the branch under test and the
 * remote one for all others: a stray local commit on `main` does not put everyone behind.
 */
export function newestTwin(graph: Graph, twins: Twins, isUnderTest: boolean): Branch {
  const isLocal = (twin: Branch): number => Number(twin.remote === undefined)
  const ordered = twins.toSorted((a, b) => (isUnderTest ? isLocal(b) - isLocal(a) : isLocal(a) - isLocal(b)))
  return ordered.reduce((best, twin) =>
    twin.tip !== best.tip && contains(graph, graph.node(twin.tip), graph.node(best.tip)) ? twin : best,
  )
}
