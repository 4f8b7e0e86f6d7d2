import type { Graph, Node } from './graph.js'

/** The first-parent commits of `tip`, newest first, for as long as they pass the test. */
export function lineWhile(graph: Graph, tip: Node, passes: (node: Node) => boolean, limit: number = Infinity): Node[] {
  const line: Node[] = []
  let node: Node | undefined = tip
  for (; node !== undefined && line.length < limit && passes(node); node = graph.firstParent(node)) line.push(node)
  return line
}

/** The first-parent commits of `tip` that are among `nodes`, newest first. */
export function lineWithin(graph: Graph, tip: Node, nodes: readonly Node[]): Node[] {
  const members = new Set(nodes)
  return lineWhile(graph, tip, (node) => members.has(node))
}
