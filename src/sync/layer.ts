// A local branch as a sync finds it, before anything moves.
import { wasMadeOn } from '../branches/reflogs.js'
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
  /** Whether an earlier sync found it landed, and neither side has moved it since. */
  readonly hadLanded?: boolean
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
  const log = localLogOf?.(branch)
  const has = (outer: CommitId, inner: CommitId): boolean => {
    const [top, bottom] = [graph.nodeIfAny(outer), graph.nodeIfAny(inner)]
    return top !== undefined && bottom !== undefined && contains(graph, top, bottom)
  }
  // What an earlier sync saw of a deleted copy may not have been its last version. It can only show that nothing is new here.
  const record = isGone ? memory?.record : undefined
  const lastSeen =
    remote ?? (record && (record.takenInto === undefined || has(record.copy, head)) ? record.copy : undefined)
  if (lastSeen === undefined) return { branch, local: head, isGone }

  const logged = lastSharedTip(graph, { head, log }, { tip: lastSeen, memory })
  // Where the logs are silent: the newest tip that was made here, and from which the copy has gone on.
  const madeHere = (log?.updates ?? []).map(({ after }) => after).filter((id) => wasMadeOn(log, id))
  const shared =
    logged !== undefined && graph.nodeIfAny(logged) !== undefined
      ? logged
      : [...madeHere, head].findLast((id) => has(lastSeen, id))
  const hadLanded = memory?.record?.landedAt === head && memory.record.copy === lastSeen
  return { branch, local: head, remote, shared, isGone, hadLanded }
}
