import type { Graph, Node } from './graph.js'

/** The first-parent commits of `tip` that are among `nodes`, newest first. */
export function lineWithin(graph: Graph, tip: Node, nodes: readonly Node[]): Node[] {
  const members = new Set(nodes)
  const line: Node[] = []
  for (let node: Node | undefined = tip; node !== undefined && members.has(node); node = graph.parents(node)[0])
    line.push(node)
  return line
}
