import { compare } from './compare.js'
import type { Graph, Node } from './graph.js'
import { linesOf } from './lines.js'

/** The merge on the first-parent line of `tip` that brought `head` in. Nothing where it lacks it, or has it on that line. */
export function mergeOf(graph: Graph, head: Node, tip: Node): Node | undefined {
  if (compare(graph, head, tip).own.length || linesOf(graph).has(tip, head)) return undefined
  // Parents come first, so the first descendant on that line is the oldest, and it is seldom far.
  const descendants = new Set([head])
  for (let node = head + 1; node <= tip; node++) {
    if (!graph.parents(node).some((parent) => descendants.has(parent))) continue
    if (linesOf(graph).has(tip, node)) return node
    descendants.add(node)
  }
  return undefined
}
