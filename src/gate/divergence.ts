// Where a head stands against one parent.
import { compare, type Comparison } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { once } from '../graph/memo.js'
import { mergeOf } from '../graph/merge-of.js'
import { type Sides, sidesOf } from '../graph/sides.js'
import type { Branch } from '../model/branch.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import type { Status } from '../terms.js'

/** Lists of commits run from newest to oldest. */
export interface Divergence extends Sides {
  readonly parent: Branch
  readonly status: Status
  readonly mergeBases: readonly CommitId[]
  /** The own merges that bring the parent's history in. */
  readonly mergesOfParent: readonly Commit[]
  /** How many commits are in `own`, and how many the head lacks. */
  readonly ahead: number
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
  const sides = sidesOf(graph, head, tip)
  const { ownLine, fork } = sides
  const missingLine = once(() => comparison.missingLine.map((node) => graph.commit(node)))
  const mergesOfParent = once(() =>
    sides.own.filter(bringsInParent(graph, comparison.own, fork === undefined ? undefined : graph.node(fork))),
  )
  return {
    parent,
    status: statusOf(graph, tip, comparison),
    mergeBases: comparison.mergeBases.map((node) => graph.id(node)),
    ahead: comparison.own.length,
    behind: comparison.behind,
    ownLine,
    fork,
    get own() {
      return sides.own
    },
    get arrivals() {
      return sides.arrivals
    },
    get arrivalLine() {
      return sides.arrivalLine
    },
    get missingLine() {
      return missingLine()
    },
    get mergesOfParent() {
      return mergesOfParent()
    },
  }
}

/**
 * Whether a merge brings in the parent's history: it merges a commit of the parent, or a side branch that left it
 * elsewhere.
 */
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
  const { mergeBases, ahead, own, ownLine } = measure(graph, head, { ...now.parent, tip: before })
  return { ...now, mergeBases, ahead, own, ownLine }
}
