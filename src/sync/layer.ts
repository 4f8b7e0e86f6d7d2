// A local branch as a sync finds it, before anything moves.
import { lastSharedTip } from '../fix/last-shared.js'
import { contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import type { Subject } from '../model/subject.js'

export interface SyncLayer {
  readonly branch: string
  readonly local: CommitId
  /** Its copy's tip. Absent where the remote has none. */
  readonly remote?: CommitId
  /** The last tip that both sides had, where that is known. */
  readonly shared?: CommitId
  /** Whether the remote has deleted its copy. */
  readonly isGone: boolean
}

/** Where a layer stands in this clone. */
export interface Footing {
  /** The parent, then the others that fit as well. */
  readonly parents: readonly [Branch, ...Branch[]]
  /** A topic between the layer and that parent, which has landed or is gone. */
  readonly passedOver?: string
  /** The long-lived branch beneath its stack. */
  readonly trunk: Branch
}

export type PlacedLayer = SyncLayer & Footing

/** The name of what the layer was cut from. */
export const lowerOf = ({ passedOver, parents }: Footing): string => passedOver ?? parents[0].name

export function syncLayerOf(
  graph: Graph,
  { branch = '', head, pushesTo }: Subject,
  { localLogOf }: Evidence,
): SyncLayer {
  const { tip: remote, memory } = typeof pushesTo === 'object' ? pushesTo : {}
  const isGone = memory?.isGone ?? false
  const lastSeen = remote ?? (isGone ? memory?.record?.copy : undefined)
  if (lastSeen === undefined || graph.nodeIfAny(lastSeen) === undefined) return { branch, local: head, remote, isGone }
  // Where the logs are silent, a copy that has only gone on from the local tip has had that tip.
  const isBehind = (): boolean => contains(graph, graph.node(lastSeen), graph.node(head))
  const logged = lastSharedTip(graph, { head, log: localLogOf?.(branch) }, { tip: lastSeen, memory })
  const shared = logged !== undefined && graph.nodeIfAny(logged) !== undefined ? logged : isBehind() ? head : undefined
  return { branch, local: head, remote, shared, isGone }
}
