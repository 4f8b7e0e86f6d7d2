// What one branch's reflog says about a commit.
import { compare, contains } from '../graph/compare.js'
import { demand, type Graph, type Node, Unread, type Want } from '../graph/graph.js'
import type { CommitId } from '../model/commit.js'
import type { Reflog, RefUpdate } from '../model/reflog.js'

/** Each may have to be fetched. */
const MOST_UPDATES = 50

const MAKING: readonly RefUpdate['kind'][] = ['commit', 'amend', 'rebase']

/** Whether the commit was made on this branch, in this clone. */
export const wasMadeOn = (log: Reflog | undefined, id: CommitId): boolean =>
  log?.updates.some(({ kind, after }) => after === id && MAKING.includes(kind)) ?? false

export const wasTipOf = (log: Reflog | undefined, id: CommitId): boolean =>
  log?.updates.some(({ before, after }) => after === id || before === id) ?? false

export const creationIn = (log: Reflog | undefined): RefUpdate | undefined =>
  log?.updates.find(({ kind }) => kind === 'creation')

/** Whether the branch may have left the place where it was created. */
export const wasMovedSinceCreation = (log: Reflog | undefined): boolean =>
  log?.updates.some(({ kind }) => kind === 'rebase' || kind === 'reset') ?? false

/** The tips that the branch had during that second. */
export function tipsAt({ updates }: Reflog, time: number): CommitId[] {
  const first = updates.findLastIndex(({ at }) => at < time)
  return updates.filter(({ at }, position) => position >= first && at <= time).map(({ after }) => after)
}

/** Reads them all in one round. Those that are gone are left out. */
export function nodesOf(graph: Graph, ids: readonly (CommitId | undefined)[]): Map<CommitId | undefined, Node> {
  const nodes = new Map<CommitId | undefined, Node>()
  const wants: Want[] = []
  for (const id of new Set(ids)) {
    try {
      const node = id === undefined ? undefined : graph.nodeIfAny(id)
      if (node !== undefined) nodes.set(id, node)
    } catch (error) {
      if (!(error instanceof Unread)) throw error
      wants.push(...error.wants)
    }
  }
  demand(wants)
  return nodes
}

export interface FirstHeld {
  readonly at: number
  /** Whether the log shows that the branch lacked the commit until then. */
  readonly isExact: boolean
}

export function firstHeld(graph: Graph, log: Reflog, commit: Node): FirstHeld | undefined {
  const updates = log.updates.slice(0, MOST_UPDATES)
  const nodes = nodesOf(
    graph,
    updates.map(({ after }) => after),
  )
  let isExact = creationIn(log) !== undefined
  for (const { after, at } of updates) {
    const tip = nodes.get(after)
    if (tip !== undefined && contains(graph, tip, commit)) return { at, isExact }
    isExact = tip !== undefined
  }
  return undefined
}

/** An update by which a branch lost commits: an amend, a rebase, a reset or a forced push. */
export interface Loss {
  readonly update: RefUpdate
  /** Children first. */
  readonly lost: readonly Node[]
  readonly before: Node
  readonly after: Node
}

export interface Losses {
  /** Oldest first. */
  readonly losses: readonly Loss[]
  /** Whether the branch never lost a commit in any other way. */
  readonly isComplete: boolean
}

/** Those from the time `since` on. */
export function lossesIn(graph: Graph, log: Reflog, since: number = -Infinity): Losses {
  // What was pushed from here is better told by the local branch's log, which knows a reset from an amend.
  const moves = log.updates.filter(
    ({ kind, before, at, isFastForward }) =>
      kind !== 'commit' && kind !== 'sent' && !isFastForward && before !== undefined && at >= since,
  )
  const updates = moves.slice(-MOST_UPDATES)
  const nodes = nodesOf(
    graph,
    updates.flatMap(({ before, after }) => [before, after]),
  )
  let isComplete = creationIn(log) !== undefined && updates.length === moves.length
  const losses = updates.flatMap((update): Loss[] => {
    const [before, after] = [nodes.get(update.before), nodes.get(update.after)]
    if (before === undefined || after === undefined) {
      isComplete = false
      return []
    }
    const lost = compare(graph, before, after).own
    return lost.length ? [{ update, lost, before, after }] : []
  })
  return { losses, isComplete }
}
