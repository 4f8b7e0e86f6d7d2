// First parents alone make the graph a forest. Indexed once, it answers questions about lines without walking them.
import type { Graph, Node } from './graph.js'
import { oncePer } from './memo.js'

export class FirstParentLines {
  /** A root is its own parent here. */
  readonly #parents: Int32Array
  /** A farther node on the same line, spaced so that any node is a logarithmic number of jumps and steps away. */
  readonly #jumps: Int32Array
  /** The nodes whose lines pass through a node are numbered from its `starts` on, and there are `counts` of them. */
  readonly #starts: Int32Array
  readonly #counts: Int32Array

  constructor({ size, edges, edgeStarts }: Graph) {
    const parents = new Int32Array(size)
    const counts = new Int32Array(size)
    for (let node = size - 1; node >= 0; node--) {
      const start = edgeStarts[node] ?? 0
      const parent = start === edgeStarts[node + 1] ? node : (edges[start] ?? 0)
      parents[node] = parent
      counts[node] = (counts[node] ?? 0) + 1
      if (parent !== node) counts[parent] = (counts[parent] ?? 0) + (counts[node] ?? 0)
    }
    const jumps = new Int32Array(size)
    const starts = new Int32Array(size)
    const depths = new Int32Array(size)
    const nextFree = new Int32Array(size)
    for (let node = 0, numbered = 0; node < size; node++) {
      const parent = parents[node] ?? 0
      const start = parent === node ? numbered : (nextFree[parent] ?? 0)
      starts[node] = start
      nextFree[node] = start + 1
      if (parent === node) {
        numbered += counts[node] ?? 0
        jumps[node] = node
        continue
      }
      nextFree[parent] = start + (counts[node] ?? 0)
      const depth = depths[parent] ?? 0
      const far = jumps[parent] ?? 0
      const farther = jumps[far] ?? 0
      depths[node] = depth + 1
      jumps[node] = depth + (depths[farther] ?? 0) === 2 * (depths[far] ?? 0) ? farther : parent
    }
    this.#parents = parents
    this.#jumps = jumps
    this.#starts = starts
    this.#counts = counts
  }

  /** Whether `node` is `tip`, or is known to lie on its first-parent line. */
  has(tip: Node, node: Node): boolean {
    const offset = (this.#starts[tip] ?? 0) - (this.#starts[node] ?? 0)
    return offset >= 0 && offset < (this.#counts[node] ?? 0)
  }

  /** For any commit, those of the branches that have it on their line. */
  indexOf<Branch extends { readonly tip: Node }>(branches: readonly Branch[]): (node: Node) => Branch[] {
    const startOf = (node: Node): number => this.#starts[node] ?? 0
    const sorted = branches.toSorted((a, b) => startOf(a.tip) - startOf(b.tip))
    const starts = sorted.map(({ tip }) => startOf(tip))
    return (node) =>
      sorted.slice(countBelow(starts, startOf(node)), countBelow(starts, startOf(node) + (this.#counts[node] ?? 0)))
  }

  /** The oldest commit on the line of `tip` that the line of `other` lacks. Nothing where it lacks none. */
  firstApart(tip: Node, other: Node): Node | undefined {
    if (this.has(other, tip)) return undefined
    for (let node = tip; ;) {
      const parent = this.#parents[node] ?? node
      if (parent === node || this.has(other, parent)) return node
      const far = this.#jumps[node] ?? node
      node = this.has(other, far) ? parent : far
    }
  }

  /** The newest commit that is known to lie on both lines. */
  lastShared(tip: Node, other: Node): Node | undefined {
    const apart = this.firstApart(tip, other)
    if (apart === undefined) return tip
    const parent = this.#parents[apart]
    return parent === apart ? undefined : parent
  }
}

function countBelow(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((sorted[middle] ?? 0) < limit) low = middle + 1
    else high = middle
  }
  return low
}

export const linesOf: (graph: Graph) => FirstParentLines = oncePer((graph: Graph) => new FirstParentLines(graph))

interface Containment {
  has(tip: Node, node: Node): boolean
}

/** The position of the first commit of a first-parent line that `tip` has, or Infinity. */
export function firstPosition(line: readonly Node[], tip: Node, index: Containment): number {
  let high = line.length - 1
  if (high < 0 || !index.has(tip, line[high] ?? 0)) return Infinity
  // Most branches meet a line only at its end.
  for (let low = 0, probe = high - 1; low < high; probe = (low + high) >> 1) {
    if (index.has(tip, line[probe] ?? 0)) high = probe
    else low = probe + 1
  }
  return high
}
