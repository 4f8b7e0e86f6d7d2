import type { Commit, CommitId } from '../model/commit.js'
import { compare, compareRoughly } from './compare.js'
import type { Graph, Node } from './graph.js'
import { lineWithin } from './line-within.js'
import { once, oncePer, remembered } from './memo.js'

/** The commits on each side of the fork between a head and another branch. Lists run from newest to oldest. */
export interface Sides {
  /** What the head has and the other branch lacks. */
  readonly own: readonly Commit[]
  /** Those of them on the head's first-parent line. */
  readonly ownLine: readonly Commit[]
  /** The commit at which the head's first-parent line left the other branch. */
  readonly fork?: CommitId
  /** The other branch's commits since `fork`, whether or not the head has merged them. */
  readonly arrivals: readonly Commit[]
  /** Those of them on its first-parent line. */
  readonly arrivalLine: readonly Commit[]
}

/** The lists are made when they are first read: a tree of a thousand branches needs few of them. */
export function sidesOf(graph: Graph, head: Node, tip: Node, comparing: typeof compare = compare): Sides {
  const comparison = comparing(graph, head, tip)
  const line = lineWithin(graph, head, comparison.own)
  const first = line.at(-1)
  const fork = first === undefined ? head : graph.parents(first)[0]
  const isOnlyBase = fork === undefined || comparison.mergeBases.every((base) => base === fork)
  const sinceFork = once(() => (isOnlyBase ? comparison : comparing(graph, fork, tip)))
  // Only now can more history be asked for.
  if (!graph.isComplete) sinceFork()
  const commits = (nodes: readonly Node[]): Commit[] => nodes.map((node) => graph.commit(node))
  const own = once(() => commits(inStableOrder(graph, comparison.own, head)))
  const arrivals = once(() => commits(inStableOrder(graph, sinceFork().missing, tip)))
  const arrivalLine = once(() => commits(sinceFork().missingLine))
  return {
    ownLine: commits(line),
    fork: fork === undefined ? undefined : graph.id(fork),
    get own() {
      return own()
    },
    get arrivals() {
      return arrivals()
    },
    get arrivalLine() {
      return arrivalLine()
    },
  }
}

const knownRoughly = oncePer<Graph, Map<string, Sides>>(() => new Map())

/** By `compareRoughly`. Kept, since several guesses about one branch each begin with it. */
export const roughSidesOf = (graph: Graph, head: CommitId, tip: CommitId): Sides =>
  remembered(knownRoughly(graph), `${head} ${tip}`, () =>
    sidesOf(graph, graph.node(head), graph.node(tip), compareRoughly),
  )

/** Children first, in an order that depends on the commits alone and not on the order in which they were read. */
function inStableOrder(graph: Graph, nodes: readonly Node[], head: Node): Node[] {
  const members = new Set(nodes)
  const children = new Map<Node, number>()
  for (const node of nodes)
    for (const parent of graph.parents(node)) children.set(parent, (children.get(parent) ?? 0) + 1)
  const ordered: Node[] = []
  for (let ready = [head], node = ready.pop(); node !== undefined; node = ready.pop()) {
    if (!members.has(node)) continue
    ordered.push(node)
    for (const parent of graph.parents(node)) {
      const left = (children.get(parent) ?? 0) - 1
      children.set(parent, left)
      if (left === 0) ready.push(parent)
    }
  }
  return ordered
}
