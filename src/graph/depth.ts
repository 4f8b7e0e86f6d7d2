import { compare } from './compare.js'
import type { Graph, Node } from './graph.js'
import { generations } from './walks.js'

/**
 * A `--depth` for both tips at which git compares them as a complete clone does: each tip reaches all the commits
 * that are its alone, and every shared commit that one of either side's rests on.
 */
export function depthCovering(graph: Graph, head: Node, other: Node): number {
  const { own, missing } = compare(graph, head, other)
  const needed = new Set([...own, ...missing].flatMap((node) => [node, ...graph.parents(node)]))
  const reach = (tip: Node): number =>
    [...generations(graph, tip)].findLastIndex((level) => level.some((node) => needed.has(node)))
  // One for the tip itself, and one so that the last of them keeps its parents.
  return Math.max(reach(head), reach(other), 0) + 2
}
