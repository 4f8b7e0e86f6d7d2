// What one branch's reflog says about a commit.
import { compare, contains } from '../graph/compare.js'
import { demand, type Graph, type Node, Unread, type Want } from '../graph/graph.js'
import type { CommitId } from '../model/commit.js'
import type { Reflog, RefUpdate } from '../model/reflog.js'

/** Each may have to be fetched. */
const MOST_UPDATES = 50

const MAKING: readonly RefUpdate['kind'][] = ['commit', 'amend', 'rebase']
/** A reset is left out: after one, the commits that it dropped may well live on in another branch. */
const REWRITING: readonly RefUpdate['kind'][] = ['push', 'amend', 'rebase']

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
function nodesOf(graph: Graph, ids: readonly (CommitId | undefined)[]): Map<CommitId | undefined, Node> {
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

export interface TipChanges {
  /** Those that a rewrite of the branch replaced: its earlier versions. */
  readonly rewritten: ReadonlySet<CommitId>
  /** Those that it lost in any other way, as when it was split. */
  readonly givenUp: ReadonlySet<CommitId>
  /** Those that came by an update which lost nothing, and so replaced nothing. */
  readonly added: ReadonlySet<CommitId>
  /** Whether the first two are all that it ever lost. */
  readonly isComplete: boolean
}

export function tipChanges(graph: Graph, log: Reflog): TipChanges {
  const moves = log.updates.filter(({ kind, before }) => kind !== 'commit' && before !== undefined)
  const updates = moves.slice(-MOST_UPDATES)
  const nodes = nodesOf(
    graph,
    updates.flatMap(({ before, after }) => [before, after]),
  )
  const [rewritten, givenUp, added] = [new Set<CommitId>(), new Set<CommitId>(), new Set<CommitId>()]
  let isComplete = creationIn(log) !== undefined && updates.length === moves.length
  for (const { kind, before, after } of updates) {
    const [old, next] = [nodes.get(before), nodes.get(after)]
    if (old === undefined || next === undefined) {
      isComplete = false
      continue
    }
    const { own: lost, missing: gained } = compare(graph, old, next)
    if (!lost.length) for (const node of gained) added.add(graph.id(node))
    const isRewrite = REWRITING.includes(kind) && gained.length > 0
    // The last word counts: a commit that was brought back and then split off lives on.
    for (const id of lost.map((node) => graph.id(node))) {
      ;(isRewrite ? rewritten : givenUp).add(id)
      ;(isRewrite ? givenUp : rewritten).delete(id)
    }
  }
  return { rewritten, givenUp, added, isComplete }
}
