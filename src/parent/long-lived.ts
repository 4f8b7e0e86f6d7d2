// Recognises a long-lived branch with an odd name by its history.
import type { Graph, Node } from '../graph/graph.js'
import { firstParentLine } from '../graph/walks.js'
import { landedTopic, landsPullRequest } from './landings.js'

/** How many first-parent commits from the tip are looked at. */
export const SHAPE_DEPTH = 10
const FEWEST_LANDINGS = 3

interface Tip {
  readonly name: string
  readonly tip: Node
}

interface Landing {
  readonly node: Node
  /** Equal for repeated merges of one branch, which is how a topic follows its parent. */
  readonly source: string
  readonly namesTheBranch: boolean
}

/**
 * Those of `branches` whose recent commits are mostly landings of their own.
 * `isUnpublished` must hold for the commits that no known long-lived branch has; only those count.
 */
export function longLivedByShape<T extends Tip>(
  graph: Graph,
  branches: readonly T[],
  isUnpublished: (node: Node) => boolean,
): T[] {
  const landingsAmong = (nodes: readonly Node[], { name }: Tip): Landing[] =>
    nodes.flatMap((node): Landing[] => {
      const commit = graph.commit(node)
      const topic = landedTopic(commit)
      if (topic) return topic.into === name ? [{ node, source: topic.from, namesTheBranch: true }] : []
      return landsPullRequest(commit) ? [{ node, source: commit.id, namesTheBranch: false }] : []
    })

  // A topic inherits the landings of the branch that it was cut from, so the newest one must be this branch's own.
  const owns = (branch: Tip, landing: Landing): boolean =>
    landing.namesTheBranch ||
    branches.every((other) => {
      const above = other === branch ? [] : firstParentLine(graph, other.tip, Infinity, landing.node)
      if (above.pop() !== landing.node) return true
      return landing.node === branch.tip && !landingsAmong(above, other).length
    })

  return branches.filter((branch) => {
    const recent = firstParentLine(graph, branch.tip, SHAPE_DEPTH).filter(isUnpublished)
    const landings = landingsAmong(recent, branch)
    const count = new Set(landings.map(({ source }) => source)).size
    return (
      count >= FEWEST_LANDINGS && 2 * count >= recent.length && landings[0] !== undefined && owns(branch, landings[0])
    )
  })
}
