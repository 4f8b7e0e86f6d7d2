// Which of a fixed set of tips contain which commits, for one head or for a thousand.
import type { Graph, Node } from './graph.js'
import { firstPosition } from './lines.js'
import { earliestContained } from './walks.js'

/** Building the table costs about as much as this many walks, and one head seldom needs as many. */
const WALKS_BEFORE_TABLE = 24
/** In 32-bit words. Beyond it, time is spent rather than memory. */
const LARGEST_TABLE = 2 ** 24

export class Reach {
  #walks = 0
  #table?: Table

  constructor(
    private readonly graph: Graph,
    private readonly tips: readonly Node[],
  ) {}

  /** For any of the tips, the position of the first commit of a first-parent line that it is known to contain. */
  along(line: readonly Node[]): (tip: Node) => number {
    this.#walks++
    if (this.#walks === WALKS_BEFORE_TABLE) this.#table = tabulate(this.graph, this.tips)
    if (!this.#table) return earliestContained(this.graph, line)
    const { columns, rows, bits } = this.#table
    return (tip) => {
      const column = columns[tip] ?? 0
      return firstPosition(line, (node) => ((bits[(rows[node] ?? 0) + (column >> 5)] ?? 0) & (1 << column)) !== 0)
    }
  }

  contains(tip: Node, node: Node): boolean {
    return node <= tip && this.along([node])(tip) === 0
  }
}

/** A row of bits for each node, with a column for each tip. */
interface Table {
  readonly columns: Int32Array
  /** Where each node's row starts in `bits`. */
  readonly rows: Int32Array
  readonly bits: Int32Array
}

function tabulate({ size, edges, edgeStarts }: Graph, tips: readonly Node[]): Table | undefined {
  const width = Math.ceil(tips.length / 32)
  const columns = new Int32Array(size)
  // A commit that is no tip and has one child is in the same tips as that child, so the two share a row.
  const sources = new Int32Array(size)
  for (const parent of edges) sources[parent] = (sources[parent] ?? 0) + 1
  for (const tip of tips) sources[tip] = 2
  const rows = new Int32Array(size)
  let length = width
  for (let node = 0; node < size; node++) {
    if ((sources[node] ?? 0) < 2) continue
    rows[node] = length
    length += width
    if (length > LARGEST_TABLE) return undefined
  }

  const bits = new Int32Array(length)
  for (const [column, tip] of tips.entries()) {
    const word = (rows[tip] ?? 0) + (column >> 5)
    columns[tip] = column
    bits[word] = (bits[word] ?? 0) | (1 << column)
  }
  for (let node = size - 1; node >= 0; node--) {
    const row = rows[node] ?? 0
    for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++) {
      const parent = edges[at] ?? 0
      const into = rows[parent] ?? 0
      if (sources[parent] === 1) rows[parent] = row
      else
        for (let word = 0; word < width; word++) bits[into + word] = (bits[into + word] ?? 0) | (bits[row + word] ?? 0)
    }
  }
  return { columns, rows, bits }
}
