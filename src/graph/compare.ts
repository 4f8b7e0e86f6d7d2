import { linksTo, settle } from './enough.js'
import { demand, type Graph, type Node } from './graph.js'

/** How two commits differ. The lists run from children to parents. */
export interface Comparison {
  /** What the head has and the other lacks. */
  readonly own: readonly Node[]
  /** What the other has and the head lacks. */
  readonly missing: readonly Node[]
  /** The best common ancestors, newest first as in `git merge-base`. Empty for unrelated histories. */
  readonly mergeBases: readonly Node[]
}

const HEAD = 1
const OTHER = 2
const BOTH = HEAD | OTHER
const BELOW_SHARED = 4

/** The comparison within the commits read so far. It can overcount; `compare` cannot. */
export function compareKnown(graph: Graph, head: Node, other: Node): Comparison {
  const { edges, edgeStarts } = graph
  const sides = new Uint8Array(graph.size)
  const [own, missing, mergeBases]: [Node[], Node[], Node[]] = [[], [], []]
  let open = 0
  const paint = (node: Node, side: number): void => {
    const before = sides[node] ?? 0
    const after = before | side
    sides[node] = after
    open += Number(after < BELOW_SHARED) - Number(before > 0 && before < BELOW_SHARED)
  }
  paint(head, HEAD)
  paint(other, OTHER)
  // Children come first, so a node's paint is final on arrival. Once all that is left lies below a shared commit, stop.
  for (let node = Math.max(head, other); open > 0; node--) {
    const side = sides[node]
    if (!side) continue
    if (side < BELOW_SHARED) {
      open--
      ;(side === HEAD ? own : side === OTHER ? missing : mergeBases).push(node)
    }
    const passedOn = side === BOTH ? BOTH | BELOW_SHARED : side
    for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++) paint(edges[at] ?? 0, passedOn)
  }
  mergeBases.sort((a, b) => graph.time(b) - graph.time(a) || (graph.id(a) < graph.id(b) ? -1 : 1))
  return { own, missing, mergeBases }
}

/** The exact comparison, whatever the commit dates say. */
export function compare(graph: Graph, head: Node, other: Node): Comparison {
  const comparison = compareKnown(graph, head, other)
  if (graph.isComplete) return comparison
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

/** Whether `ancestor` is `tip` or one of its ancestors. */
export function contains(graph: Graph, tip: Node, ancestor: Node): boolean {
  if (!compareKnown(graph, ancestor, tip).own.length) return true
  settle(graph, [tip], [ancestor])
  return false
}
