// Finds the commit that reverted another, by its subject. That holds even where the lines were edited again since.
import { compare } from '../graph/compare.js'
import { Graph, type Node } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import { mergeOf } from '../graph/merge-of.js'
import type { Sides } from '../graph/sides.js'
import type { Commit, CommitId } from '../model/commit.js'
import { revertAmong, unwrapReverts } from '../model/reverts.js'

/** The reverts among the commits read so far, newest first, by the subject that they are about. */
const revertsIn = oncePer((graph: Graph) => {
  const reverts = new Map<string, Node[]>()
  for (let node = graph.size - 1; node >= 0; node--) {
    if (!graph.isRead(node) || !graph.commit(node).subject.startsWith('Re')) continue
    const { original, reverts: times } = unwrapReverts(graph.commit(node))
    if (times) remembered(reverts, original, () => []).push(node)
  }
  return reverts
})

/** The commit of `tip` that last reverted `commit`. It looks at those after `since`, which must have been read. */
export function revertOn(graph: Graph, tip: CommitId, commit: Commit, since: CommitId = commit.id): Commit | undefined {
  const start = graph.node(since)
  const reverts = revertsIn(graph).get(unwrapReverts(commit).original)
  if (!reverts) return undefined
  const later = new Set(compare(graph, start, graph.node(tip)).missing)
  return revertAmong(
    commit,
    reverts.filter((node) => later.has(node)).map((node) => graph.commit(node)),
  )
}

/**
 * The parent's reverts of what a head stands on. Say `lower` was merged into main, and that merge was reverted. A rebase
 * of `upper` then runs through, and leaves it without `lower`'s files.
 */
export function revertsBeneath(graph: Graph, { fork, arrivals }: Sides, tip: CommitId): Commit[] {
  if (fork === undefined || !arrivals.some(({ subject }) => subject.startsWith('Revert'))) return []
  const merge = mergeOf(graph, graph.node(fork), graph.node(tip))
  const before = merge === undefined ? undefined : graph.firstParent(merge)
  const landed =
    merge === undefined || before === undefined ? [] : [merge, ...compare(graph, graph.node(fork), before).own]
  const stoodOn = [...new Set([graph.node(fork), ...landed])].map((node) => graph.commit(node))
  return [...new Set(stoodOn.flatMap((commit) => revertOn(graph, tip, commit, fork) ?? []))]
}
