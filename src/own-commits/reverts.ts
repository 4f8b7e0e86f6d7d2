// Finds the commit that reverted another, by its subject. That holds even where the lines were edited again since.
import { compare } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import { mergeOf } from '../graph/merge-of.js'
import type { Sides } from '../graph/sides.js'
import { ancestorsOf, scanFrom } from '../graph/walks.js'
import type { Commit, CommitId } from '../model/commit.js'
import { revertAmong, unwrapReverts } from '../model/reverts.js'

/** The reverts of a subject that come after `floor`, newest first. */
type Reverts = (subject: string, floor: Node) => Node[]

/** Those that a tip is known to have. Older commits are looked at only on demand. */
function revertsIn(graph: Graph, tip: Node): Reverts {
  const bySubject = new Map<string, Node[]>()
  const isHeld = ancestorsOf(graph, [tip])
  const scanTo = scanFrom(tip, (node) => {
    if (!isHeld[node] || !graph.isRead(node) || !graph.commit(node).subject.startsWith('Re')) return
    const { original, reverts } = unwrapReverts(graph.commit(node))
    if (reverts) remembered(bySubject, original, () => []).push(node)
  })
  return (subject, floor) => {
    scanTo(floor + 1)
    return bySubject.get(subject)?.filter((node) => node > floor) ?? []
  }
}

const knownReverts = oncePer<Graph, Map<Node, Reverts>>(() => new Map())

/** The commit of `tip` that last reverted `commit`. It looks at those after `since`, which must have been read. */
export function revertOn(graph: Graph, tip: CommitId, commit: Commit, since: CommitId = commit.id): Commit | undefined {
  const [start, end] = [graph.node(since), graph.node(tip)]
  // A revert comes after the commit that it is about.
  const floor = Math.min(start, graph.node(commit.id))
  const revertsOf = remembered(knownReverts(graph), end, () => revertsIn(graph, end))
  const reverts = revertsOf(unwrapReverts(commit).original, floor)
  if (!reverts.length) return undefined
  const later = new Set(compare(graph, start, end).missing)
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
