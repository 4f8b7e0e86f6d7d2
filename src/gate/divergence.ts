// Where a head stands against one parent.
import { compare, type Comparison } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { lineWithin } from '../graph/line-within.js'
import type { Sides } from '../graph/sides.js'
import type { Branch } from '../model/branch.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import { mergeOf } from '../own-commits/merged.js'
import type { Status } from '../terms.js'

/** Lists of commits run from newest to oldest. */
export interface Divergence extends Sides {
  readonly parent: Branch
  readonly status: Status
  readonly mergeBases: readonly CommitId[]
  /** The own merges that bring the parent's history in. */
  readonly mergesOfParent: readonly Commit[]
  readonly behind: number
  /** The missing commits on the parent's first-parent line. */
  readonly missingLine: readonly Commit[]
}

export function statusOf(graph: Graph, tip: Node, { own, behind, mergeBases }: Comparison): Status {
  if (!mergeBases.length) return 'unrelated'
  if (!own.length) return 'contained'
  if (behind) return 'behind'
  const isOwn = new Set(own)
  const sitsOnTip = (node: Node): boolean =>
    graph.parents(node).every((parent, at) => isOwn.has(parent) || (parent === tip && at === 0))
  return own.every(sitsOnTip) ? 'rebased' : 'merged-in'
}

export function measure(graph: Graph, headId: CommitId, parent: Branch): Divergence {
  const [head, tip] = [graph.node(headId), graph.node(parent.tip)]
  const comparison = compare(graph, head, tip)
  const { own, behind, missingLine, mergeBases } = comparison
  const ownLine = lineWithin(graph, head, own)
  const first = ownLine.at(-1)
  const fork = first === undefined ? head : graph.parents(first)[0]
  const sinceFork =
    fork === undefined || mergeBases.every((base) => base === fork) ? comparison : compare(graph, fork, tip)
  const commits = (nodes: readonly Node[]): Commit[] => nodes.map((node) => graph.commit(node))
  const ownCommits = inStableOrder(commits(own), headId)
  return {
    parent,
    status: statusOf(graph, tip, comparison),
    mergeBases: mergeBases.map((node) => graph.id(node)),
    own: ownCommits,
    ownLine: commits(ownLine),
    mergesOfParent: ownCommits.filter(bringsInParent(graph, own, fork)),
    behind,
    missingLine: commits(missingLine),
    fork: fork === undefined ? undefined : graph.id(fork),
    arrivals: inStableOrder(commits(sinceFork.missing), parent.tip),
    arrivalLine: commits(sinceFork.missingLine),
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

/** A merge does that by merging a commit of the parent, or a side branch that was cut from it somewhere else. */
function bringsInParent(graph: Graph, own: readonly Node[], fork: Node | undefined): (commit: Commit) => boolean {
  const isOwn = new Set(own)
  const touchesElsewhere = new Set<Node>()
  const merges = new Set<CommitId>()
  for (const node of own.toReversed()) {
    const [first, ...merged] = graph.parents(node)
    const inherited = first !== undefined && (isOwn.has(first) ? touchesElsewhere.has(first) : first !== fork)
    const bringsIn = merged.some((parent) => !isOwn.has(parent) || (!inherited && touchesElsewhere.has(parent)))
    if (bringsIn) merges.add(graph.id(node))
    if (bringsIn || inherited) touchesElsewhere.add(node)
  }
  return ({ id }) => merges.has(id)
}

/** A merged pull request has no commit that its base lacks. What it changed is told against the base as it stood before. */
export function asBeforeMerge(graph: Graph, { head, pull }: Subject, now: Divergence): Divergence {
  if (!pull?.closed?.isMerged || now.status !== 'contained') return now
  const merge = mergeOf(graph, graph.node(head), graph.node(now.parent.tip))
  const before = merge === undefined ? pull.closed.baseTip : graph.commit(merge).parents[0]
  if (before === undefined || graph.nodeIfAny(before) === undefined) return now
  const { mergeBases, own, ownLine } = measure(graph, head, { ...now.parent, tip: before })
  return { ...now, mergeBases, own, ownLine }
}
