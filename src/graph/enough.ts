// The one test of whether enough history has been read, for fetching and for local reading alike.
import { CLOCK_TOLERANCE } from '../model/commit.js'
import { demand, type Graph, type Node, type Want } from './graph.js'
import { ancestorsOf, bottomsOf, commonAncestorsOf } from './walks.js'

/** How much history from before the horizon is still looked at, in case its dates are wrong. */
export const PATIENCE = { generations: 200, commits: 600 }

/** The date before which a branch is taken not to contain any of `nodes`. */
export const horizonOf = (graph: Graph, nodes: readonly Node[]): number =>
  nodes.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity) - CLOCK_TOLERANCE

/**
 * Returns once it is settled which of `tips` contain which of `targets`. Until then it throws `Unread`.
 *
 * Proof. Suppose that a tip contains a target, but by no known path. Then a path from the tip leaves the known graph
 * at an unread commit U, and the target is an ancestor of U. If U is itself a known ancestor of that target, each
 * is an ancestor of the other, and git has no cycles. So when every unread commit in reach of the tips is a known
 * ancestor of every target, nothing is hidden. No date enters this argument.
 *
 * A `horizon` weakens it: paths are let go once they have spent the PATIENCE on commits dated before it. Rival branches get one,
 * because proving that a release line lacks a recent commit takes every commit since that line was cut.
 */
export function settle(
  graph: Graph,
  tips: readonly Node[],
  targets: readonly Node[],
  horizon: number = -Infinity,
): void {
  if (graph.isComplete || !targets.length) return
  demand(targets.filter((node) => !graph.isRead(node)).map((node) => graph.want(node)))
  // An ancestor of every target cannot lead to one of them, so it need not be read.
  const seen = commonAncestorsOf(graph, bottomsOf(graph, targets))
  const recent: Node[] = []
  let old: Node[] = []
  const reach = (node: Node): void => {
    if (!seen[node]) (graph.time(node) < horizon ? old : recent).push(node)
    seen[node] = 1
  }
  const doubts = new Map<Node, number>()
  const { edges, edgeStarts } = graph
  const follow = (node: Node, depth: number): void => {
    if (!graph.isRead(node)) doubts.set(node, depth)
    for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++) reach(edges[at] ?? 0)
  }

  tips.forEach(reach)
  for (let left = PATIENCE.commits, generation = 0; ; generation++) {
    for (let node = recent.pop(); node !== undefined; node = recent.pop()) follow(node, Infinity)
    const level = old
    const depth = Math.min(Math.ceil(left / level.length), PATIENCE.generations - generation)
    if (!level.length || depth <= 0) break
    old = []
    for (const node of level) follow(node, depth)
    left -= level.length
  }
  const newestFirst = [...doubts].sort(([a], [b]) => b - a)
  const wants = newestFirst.map(([node, depth]) => ({
    ...graph.want(node, depth),
    since: depth === Infinity && horizon > -Infinity ? horizon : undefined,
  }))
  if (wants.length) demand([...wants, ...linksTo(graph, [...doubts.keys()], targets, horizon)])
}

/**
 * A doubt also ends when it proves to be an ancestor of the targets. These are the targets' unread ancestors that
 * look recent enough to lead to one. A wrong date here costs a round, never an answer.
 */
export function linksTo(graph: Graph, doubts: readonly Node[], targets: readonly Node[], horizon: number): Want[] {
  const oldest = doubts.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity)
  const since = Math.max(oldest, horizon)
  const below = ancestorsOf(graph, targets)
  const links: Want[] = []
  for (let node = 0; node < graph.size; node++)
    if (below[node] && !graph.isRead(node) && graph.time(node) >= since) links.push(graph.want(node))
  return links
}
