import { linksTo, settle } from './enough.js'
import { demand, type Graph, type Node } from './graph.js'
import { lineWhile, lineWithin } from './line-within.js'
import { linesOf } from './lines.js'
import { oncePer, remembered } from './memo.js'
import type { ReachTable } from './reach-table.js'
import { tableFor } from './reach.js'

/** How two commits differ. The lists run from children to parents. */
export interface Comparison {
  /** What the head has and the other lacks. */
  readonly own: readonly Node[]
  /** What the other has and the head lacks. */
  readonly missing: readonly Node[]
  /** How many those are, and those on the other's first-parent line. Both can be far cheaper than the whole list. */
  readonly behind: number
  readonly missingLine: readonly Node[]
  /** The best common ancestors, newest first as in `git merge-base`. Empty for unrelated histories. */
  readonly mergeBases: readonly Node[]
}

const HEAD = 1
const OTHER = 2
const BOTH = HEAD | OTHER
const BELOW_SHARED = 4

/** A comparison seldom covers much of the graph, so they all paint on one array, and wipe what they used. */
const canvasOf = oncePer((graph: Graph) => new Uint8Array(graph.size))

/** Several questions about one branch each begin with the same comparison. */
const lastCompared = new WeakMap<Graph, { head: Node; other: Node; comparison: Comparison }>()

/** The comparison within the commits read so far. It can overcount; `compare` cannot. */
export function compareKnown(graph: Graph, head: Node, other: Node): Comparison {
  const last = lastCompared.get(graph)
  if (last?.head === head && last.other === other) return last.comparison
  const table = tableFor(graph, head, other)
  const comparison = (table && compareByTable(graph, table, head, other)) ?? compareByPainting(graph, head, other)
  lastCompared.set(graph, { head, other, comparison })
  return comparison
}

/** Visits only the commits that differ. Nothing where it would take a walk to tell which shared commits are the best. */
function compareByTable(graph: Graph, table: ReachTable, head: Node, other: Node): Comparison | undefined {
  const own = lackedBy(graph, table, other, head)
  const shared = own.flatMap((node) => graph.parents(node).filter((parent) => table.has(other, parent)))
  const newest = shared.reduce((latest, node) => Math.max(latest, node), -1)
  if (!shared.every((node) => linesOf(graph).has(newest, node))) return undefined
  const mergeBases = shared.length ? [newest] : own.length ? [] : [head]
  let missing: Node[] | undefined
  return {
    own,
    mergeBases,
    get missing(): Node[] {
      missing ??= lackedBy(graph, table, head, other)
      return missing
    },
    get behind(): number {
      return table.count(other) - table.count(head) + own.length
    },
    get missingLine(): Node[] {
      return lineWhile(graph, other, (node) => !table.has(head, node))
    },
  }
}

function lackedBy(graph: Graph, table: ReachTable, lacking: Node, tip: Node): Node[] {
  const { edges, edgeStarts } = graph
  const found = canvasOf(graph)
  const nodes: Node[] = []
  if (table.has(lacking, tip)) return nodes
  found[tip] = 1
  for (let node = tip, open = 1; open > 0; node--) {
    if (!found[node]) continue
    found[node] = 0
    open--
    nodes.push(node)
    for (let at = edgeStarts[node] ?? 0, end = edgeStarts[node + 1] ?? 0; at < end; at++) {
      const parent = edges[at] ?? 0
      if (found[parent] || table.has(lacking, parent)) continue
      found[parent] = 1
      open++
    }
  }
  return nodes
}

function compareByPainting(graph: Graph, head: Node, other: Node): Comparison {
  const { edges, edgeStarts } = graph
  const sides = canvasOf(graph)
  const [own, missing, mergeBases]: [Node[], Node[], Node[]] = [[], [], []]
  const top = Math.max(head, other)
  let bottom = Math.min(head, other)
  sides[head] = HEAD
  sides[other] = head === other ? BOTH : OTHER
  // Children come first, so a node's paint is final on arrival. Once all that is left lies below a shared commit, stop.
  for (let node = top, open = head === other ? 1 : 2; open > 0; node--) {
    const side = sides[node] ?? 0
    if (side === 0) continue
    if (side < BELOW_SHARED) open--
    if (side === OTHER) missing.push(node)
    else if (side === HEAD) own.push(node)
    else if (side === BOTH) mergeBases.push(node)
    const passedOn = side === BOTH ? BOTH | BELOW_SHARED : side
    for (let at = edgeStarts[node] ?? 0, end = edgeStarts[node + 1] ?? 0; at < end; at++) {
      const parent = edges[at] ?? 0
      const before = sides[parent] ?? 0
      sides[parent] = before | passedOn
      if (parent < bottom) bottom = parent
      if (before === 0 && passedOn < BELOW_SHARED) open++
      else if (before > 0 && before < BELOW_SHARED && passedOn >= BELOW_SHARED) open--
    }
  }
  sides.fill(0, bottom, top + 1)
  mergeBases.sort((a, b) => graph.time(b) - graph.time(a) || (graph.id(a) < graph.id(b) ? -1 : 1))
  return {
    own,
    missing,
    mergeBases,
    behind: missing.length,
    get missingLine(): Node[] {
      return lineWithin(graph, other, missing)
    },
  }
}

/** The exact comparison, whatever the commit dates say. */
export function compare(graph: Graph, head: Node, other: Node): Comparison {
  if (graph.isComplete) return compareKnown(graph, head, other)
  return remembered(settled(graph), head * graph.size + other, () => compareAndSettle(graph, head, other))
}

/** Settling takes a walk over the whole graph, and a question is asked again after every load. */
const settled = oncePer<Graph, Map<number, Comparison>>(() => new Map())

function compareAndSettle(graph: Graph, head: Node, other: Node): Comparison {
  const comparison = compareKnown(graph, head, other)
  const { own, missing, mergeBases } = comparison
  const unshared = [...own, ...missing]
  const unread = unshared.filter((node) => !graph.isRead(node))
  if (unread.length)
    demand([...unread.map((node) => graph.want(node)), ...linksTo(graph, unread, mergeBases, -Infinity)])
  settle(graph, [head, other], unshared)
  // One of several merge bases may still prove to be an ancestor of another.
  if (mergeBases.length > 1) settle(graph, mergeBases, mergeBases)
  return comparison
}

/**
 * For tips that a ranking has read, and questions that may only guess. Say `other` merged a line from years ago. `compare`
 * reads all of it, to prove that it leads to none of the head's commits. Here the ranking's word is taken for that.
 */
export function compareRoughly(graph: Graph, head: Node, other: Node): Comparison {
  const comparison = compareKnown(graph, head, other)
  return comparison.own.every((node) => graph.isRead(node)) ? comparison : compare(graph, head, other)
}

/** Whether `ancestor` is `tip` or one of its ancestors. */
export function contains(graph: Graph, tip: Node, ancestor: Node): boolean {
  const lines = linesOf(graph)
  if (lines.has(tip, ancestor)) return true
  // Git has no cycles.
  if (lines.has(ancestor, tip)) return false
  return remembered(containments(graph), tip * graph.size + ancestor, () => {
    const isContained = !compareKnown(graph, ancestor, tip).own.length
    if (!isContained) settle(graph, [tip], [ancestor])
    return { isContained }
  }).isContained
}

const containments = oncePer<Graph, Map<number, { isContained: boolean }>>(() => new Map())
