// The one test of whether enough history has been read, for fetching and for local reading alike.
import { DAY } from './commit.js'
import { demand, type Graph, type Node, type Want } from './graph.js'
import { ancestorsOf, bottomsOf, commonAncestorsOf } from './walks.js'

/** How much earlier than a commit its descendants may be dated before dates alone rule them out. */
const CLOCK_TOLERANCE = 7 * DAY

/** How many commits from before the horizon are still looked at on each way there, in case their dates are wrong. */
const PATIENCE = 200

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
 * A `horizon` weakens it: a path is let go where it meets PATIENCE commits dated before that. Rival branches get one,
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
  const harmless = commonAncestorsOf(graph, bottomsOf(graph, targets))
  const doubts = new Map<Node, number>()
  const doubt = (node: Node, depth: number): unknown => doubts.set(node, Math.max(depth, doubts.get(node) ?? 0))
  const followed = new Uint8Array(graph.size)
  const pending = [...tips]

  /** Looks at the nearest PATIENCE commits from an old one, for a date that shows it to be wrong. */
  const probe = (start: Node): void => {
    const seen = new Set([start])
    for (let level = [start]; level.length;) {
      const next: Node[] = []
      const depth = 1 + Math.ceil((PATIENCE - seen.size) / level.length)
      for (const node of level) {
        if (graph.time(node) >= horizon) pending.push(node)
        else if (!graph.isRead(node)) doubt(node, depth)
        else
          for (const parent of graph.parents(node))
            if (seen.size < PATIENCE && !harmless[parent] && !seen.has(parent) && seen.add(parent)) next.push(parent)
      }
      level = next
    }
  }

  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (followed[node] || harmless[node]) continue
    followed[node] = 1
    if (graph.time(node) < horizon) probe(node)
    else if (graph.isRead(node)) pending.push(...graph.parents(node))
    else doubt(node, Infinity)
  }
  const wants = [...doubts].map(([node, depth]) => graph.want(node, depth))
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
