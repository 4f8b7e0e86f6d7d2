import type { Commit, CommitId } from '../model/commit.js'
import { compare, type Comparison } from './compare.js'
import type { Graph, Node } from './graph.js'
import { lineWithin } from './line-within.js'
import { once } from './memo.js'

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
export function sidesOf(
  graph: Graph,
  head: Node,
  tip: Node,
  comparison: Comparison = compare(graph, head, tip),
): Sides {
  const line = lineWithin(graph, head, comparison.own)
  const first = line.at(-1)
  const fork = first === undefined ? head : graph.parents(first)[0]
  const isOnlyBase = fork === undefined || comparison.mergeBases.every((base) => base === fork)
  const sinceFork = once(() => (isOnlyBase ? comparison : compare(graph, fork, tip)))
  // Only now can more history be asked for.
  if (!graph.isComplete) sinceFork()
  const commits = (nodes: readonly Node[]): Commit[] => nodes.map((node) => graph.commit(node))
  const own = once(() => inStableOrder(commits(comparison.own), graph.id(head)))
  const arrivals = once(() => inStableOrder(commits(sinceFork().missing), graph.id(tip)))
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

/** Children first, in an order that depends on the commits alone and not on the order in which they were read. */
function inStableOrder(commits: readonly Commit[], head: CommitId): Commit[] {
  const byId = new Map(commits.map((commit) => [commit.id, commit]))
  const children = new Map<CommitId, number>()
  for (const id of commits.flatMap(({ parents }) => parents)) children.set(id, (children.get(id) ?? 0) + 1)
  const ordered: Commit[] = []
  for (let ready = [head], id = ready.pop(); id !== undefined; id = ready.pop()) {
    const commit = byId.get(id)
    if (!commit) continue
    ordered.push(commit)
    for (const parent of commit.parents)
      if (children.set(parent, (children.get(parent) ?? 0) - 1).get(parent) === 0) ready.push(parent)
  }
  return ordered
}
