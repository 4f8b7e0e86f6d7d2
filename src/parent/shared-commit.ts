import { horizonOf, settle } from '../graph/enough.js'
import type { Graph, Node } from '../graph/graph.js'
import { ancestorsOf, earliestContained, generations } from '../graph/walks.js'
import { byName } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { EligibleBranch } from './eligible.js'

export interface SharedCommit {
  readonly id: CommitId
  /** In rule order, then by name. */
  readonly branches: readonly string[]
}

/** The commit fewest steps from the head, the head included, that one of `eligible` has. */
export function nearestSharedCommit(
  graph: Graph,
  head: Node,
  eligible: readonly EligibleBranch[],
): SharedCommit | undefined {
  if (!eligible.length) return undefined
  const known = ancestorsOf(
    graph,
    eligible.map(({ tip }) => tip),
  )
  const passed: Node[] = []
  const settledSharers = (horizon: number): SharedCommit | undefined => {
    const live = eligible.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon)
    const tips = live.map(({ tip }) => tip)
    settle(graph, tips, passed, horizon)
    const held = ancestorsOf(graph, tips)
    const node = passed.find((each) => held[each])
    if (node === undefined) return undefined
    const positionIn = earliestContained(graph, [node])
    const sharers = live
      .filter(({ tip }) => positionIn(tip) === 0)
      .sort((a, b) => a.preference - b.preference || byName(a, b))
    return { id: graph.id(node), branches: sharers.map(({ name }) => name) }
  }

  for (const generation of generations(graph, head)) {
    // The commits already passed may be enough to answer, and then this generation need not be read.
    const nearer = generation.some((node) => !graph.isRead(node)) && settledSharers(horizonOf(graph, passed))
    if (nearer) return nearer
    for (const node of generation) passed.push(node)
    if (!generation.some((node) => known[node] || !graph.isRead(node))) continue
    const shared = settledSharers(horizonOf(graph, passed))
    if (shared) return shared
  }
  return settledSharers(-Infinity)
}
