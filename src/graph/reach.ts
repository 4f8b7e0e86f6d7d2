// Which of a fixed set of tips contain which commits, for one head or for a thousand.
import type { Graph, Node } from './graph.js'
import { firstPosition } from './lines.js'
import { remembered } from './memo.js'
import { ReachTable } from './reach-table.js'
import { ancestorsOf, earliestContained, type NodeSet } from './walks.js'

/** Building the table costs about as much as this many walks, and one head seldom needs as many. */
const WALKS_BEFORE_TABLE = 24

const latest = new WeakMap<Graph, Reach>()

/** Reuses the last `Reach` for as long as that has all the tips that are asked about. */
export function reachOf(graph: Graph, tips: readonly Node[]): Reach {
  const known = latest.get(graph)
  if (known && tips.every((tip) => known.tips.has(tip))) return known
  const reach = new Reach(graph, new Set(tips))
  latest.set(graph, reach)
  return reach
}

/** The table, if enough has been asked about these tips to build one. */
export function tableFor(graph: Graph, tip: Node, other: Node): ReachTable | undefined {
  const reach = latest.get(graph)
  return reach?.tips.has(tip) && reach.tips.has(other) ? reach.table : undefined
}

/** Answers by walking at first, and from a table once the questions are many. Both know only what has been read. */
export class Reach {
  #walks = 0
  #table?: ReachTable
  readonly #ancestors = new Map<string, NodeSet>()

  constructor(
    private readonly graph: Graph,
    readonly tips: ReadonlySet<Node>,
  ) {}

  get table(): ReachTable | undefined {
    return this.#table
  }

  /** For a caller that knows how many heads it will ask about. */
  expect(heads: number): void {
    if (heads >= WALKS_BEFORE_TABLE) this.#tabulate()
  }

  #tabulate(): void {
    this.#walks = Infinity
    this.#table ??= ReachTable.of(this.graph, [...this.tips])
  }

  /** For any of the tips, the position of the first commit of a first-parent line that it has, or Infinity. */
  along(line: readonly Node[]): (tip: Node) => number {
    this.#walks++
    if (this.#walks === WALKS_BEFORE_TABLE) this.#tabulate()
    const table = this.#table
    return table ? (tip) => firstPosition(line, tip, table) : earliestContained(this.graph, line)
  }

  has(tip: Node, node: Node): boolean {
    return node <= tip && this.along([node])(tip) === 0
  }

  /** For any commit, whether one of these tips has it. */
  heldBy(branches: readonly { tip: Node }[]): (node: Node) => boolean {
    const tips = branches.map(({ tip }) => tip)
    if (this.#table) return this.#table.heldBy(tips)
    if (this.#ancestors.size > WALKS_BEFORE_TABLE) this.#ancestors.clear()
    const held = remembered(this.#ancestors, tips.join(), () => ancestorsOf(this.graph, tips))
    return (node) => held[node] === 1
  }
}
