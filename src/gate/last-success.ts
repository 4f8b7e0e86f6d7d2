// `diff-since: last-success`: the changes of a failed or cancelled run are still to be built.
import { compare } from '../graph/compare.js'
import { demand, type Graph, type Node } from '../graph/graph.js'
import type { CommitId } from '../model/commit.js'
import type { Successes } from '../model/subject.js'

/** The newest commit of the head's history for which the workflow succeeded. */
export function lastSuccess(graph: Graph, head: CommitId, successes: Successes): Node | 'none' | 'unknown' {
  for (let page = 0; ; page++) {
    const commits = successes(page)
    if (commits === 'unknown') return commits
    if (commits === 'no more') return 'none'
    const newest = commits.length ? newestAmong(graph, graph.node(head), new Set(commits)) : undefined
    if (newest !== undefined) return newest
  }
}

/** It searches the head's history for the commits, and so fetches none that a forced push has left behind. */
function newestAmong(graph: Graph, head: Node, commits: ReadonlySet<CommitId>): Node | undefined {
  const isAmong = (node: Node): boolean => commits.has(graph.id(node))
  const reached = new Set([head])
  for (const node of reached) {
    // The nearest can be older than another, which lies on a longer way through a merge.
    if (isAmong(node)) return compare(graph, head, node).own.find(isAmong) ?? node
    for (const parent of graph.parents(node)) reached.add(parent)
  }
  demand([...reached].filter((node) => !graph.isRead(node)).map((node) => graph.want(node)))
  return undefined
}
