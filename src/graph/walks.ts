// Walks over the commits read so far. What they find is true; what they miss may lie in unread history.
import type { Graph, Node } from './graph.js'

/** One flag for each node of a graph. */
export type NodeSet = Uint8Array

/** The tips and their known ancestors. Nodes before `floor` are left out. */
export function ancestorsOf(graph: Graph, tips: Iterable<Node>, floor: Node = 0): NodeSet {
  const found = new Uint8Array(graph.size)
  let top = -1
  for (const tip of tips) {
    found[tip] = 1
    top = Math.max(top, tip)
  }
  const { edges, edgeStarts } = graph
  for (let node = top; node > floor; node--)
    if (found[node])
      for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++) found[edges[at] ?? 0] = 1
  return found
}

/** The nodes that are known to be ancestors of every target, or the target itself. */
export function commonAncestorsOf(graph: Graph, targets: readonly Node[]): NodeSet {
  const BATCH = 30
  const { edges, edgeStarts } = graph
  const common = new Uint8Array(graph.size).fill(1)
  for (let start = 0; start < targets.length; start += BATCH) {
    const batch = targets.slice(start, start + BATCH)
    const bits = new Int32Array(graph.size)
    for (const [bit, target] of batch.entries()) bits[target] = (bits[target] ?? 0) | (1 << bit)
    for (let node = graph.size - 1; node >= 0; node--) {
      const own = bits[node] ?? 0
      if (own !== (1 << batch.length) - 1) common[node] = 0
      for (let at = edgeStarts[node] ?? 0; own && at < (edgeStarts[node + 1] ?? 0); at++) {
        const parent = edges[at] ?? 0
        bits[parent] = (bits[parent] ?? 0) | own
      }
    }
  }
  return common
}

/** The tip, its first parent, and so on: at most `limit` nodes, and none before `floor`. The last may be unread. */
export function firstParentLine(graph: Graph, tip: Node, limit: number = Infinity, floor: Node = 0): Node[] {
  const line: Node[] = []
  let node: Node | undefined = tip
  for (; node !== undefined && node >= floor && line.length < limit; node = graph.firstParent(node)) line.push(node)
  return line
}

/**
 * For any node, the position of the earliest of `targets` that it is known to contain, or Infinity.
 * With `firstParentsOnly`, only its own first-parent line counts.
 */
export function earliestContained(
  graph: Graph,
  targets: readonly Node[],
  firstParentsOnly: boolean = false,
): (node: Node) => number {
  // Scores run backwards, so that the array's initial zero means "none".
  const floor = targets.reduce((lowest, target) => Math.min(lowest, target), graph.size)
  const scores = new Int32Array(graph.size - floor)
  for (const [position, target] of targets.entries()) scores[target - floor] = targets.length - position
  const { edges, edgeStarts, size } = graph
  for (let node = floor; node < size; node++) {
    const start = edgeStarts[node] ?? 0
    const end = edgeStarts[node + 1] ?? 0
    for (let at = start; at < end && (at === start || !firstParentsOnly); at++) {
      const below = (edges[at] ?? 0) - floor
      const score = below < 0 ? 0 : (scores[below] ?? 0)
      if (score > (scores[node - floor] ?? 0)) scores[node - floor] = score
    }
  }
  return (node) => {
    const score = node >= floor ? scores[node - floor] : 0
    return score ? targets.length - score : Infinity
  }
}

/** Visits each node once, from `top` downwards, and only as far as the lowest `floor` that has been asked for. */
export function scanFrom(top: Node, visit: (node: Node) => void): (floor: Node) => void {
  let next = top
  return (floor) => {
    for (; next >= floor; next--) visit(next)
  }
}

/** The tip's known ancestors by their distance from it; within one distance, first parents come first. */
export function* generations(graph: Graph, tip: Node): Generator<Node[]> {
  const seen = new Set<Node>([tip])
  for (let level = [tip]; level.length;) {
    yield level
    level = level.flatMap((node) => graph.parents(node).filter((parent) => !seen.has(parent) && seen.add(parent)))
  }
}

/** Those of `nodes` that have no parent among them. Every one of `nodes` is or descends from one of these. */
export function bottomsOf(graph: Graph, nodes: readonly Node[]): Node[] {
  const members = new Set(nodes)
  return nodes.filter((node) => !graph.parents(node).some((parent) => members.has(parent)))
}
