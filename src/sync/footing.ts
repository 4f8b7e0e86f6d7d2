// Which branch each layer stands on in this clone. What the remote has done since is left out here: a layer that is
// seen in its new version, beside a parent in its old one, is what makes a child look like a parent.
import type { BranchIndex } from '../branches/branch-index.js'
import { contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import { chooseParent } from '../parent/choose.js'
import type { Settings } from '../settings/settings.js'
import type { Footing, SyncLayer } from './layer.js'

export interface LocalTopics {
  /** With every local topic at its local tip. */
  readonly index: BranchIndex
  readonly settings: Settings
  readonly layers: readonly SyncLayer[]
}

/** Nothing for a long-lived branch, and for one that has no parent. */
export function footingOf(
  graph: Graph,
  { index, settings, layers }: LocalTopics,
  layer: SyncLayer,
): Footing | undefined {
  const { branch, local, shared } = layer
  const subject = { branch, head: local }
  const has = (outer: CommitId, inner: CommitId): boolean => contains(graph, graph.node(outer), graph.node(inner))

  let found = chooseParent(graph, subject, index, settings)
  const trunk = found.byHistory.origin?.branch ?? found.choice.candidates.at(-1)
  if (found.byHistory.isLongLived || !trunk) return undefined

  // Two layers that have both gone on look alike from either side. But when they were last shared, one lay in the other.
  const liesIn = (lower: CommitId | undefined, upper: CommitId | undefined): boolean =>
    lower !== undefined && upper !== undefined && lower !== upper && has(upper, lower) && !has(trunk.tip, lower)
  const lastSharedOf = ({ name, tip, remote }: Branch): CommitId | undefined =>
    layers.find((other) => other.branch === name)?.shared ?? (remote === undefined ? undefined : tip)
  const isChild = (other: Branch): boolean =>
    !index.isLongLived(other.name) &&
    liesIn(shared, lastSharedOf(other)) &&
    has(local, shared ?? local) &&
    !has(local, other.tip)
  for (let considered = index.considered; found.choice.source === 'history' && found.choice.candidates.some(isChild);) {
    const children = found.choice.candidates.filter(isChild)
    considered = considered.filter(({ name }) => !children.some((child) => child.name === name))
    found = chooseParent(graph, subject, { ...index, considered }, settings)
  }

  const { choice, passedOver } = found
  const [first, ...rivals] = choice.candidates
  if (!first) return undefined
  const isInDoubt = choice.source === 'history' && (rivals.length > 0 || first.name === trunk.name)
  const lower = layers
    .filter(
      (other) =>
        isInDoubt && other.shared !== other.local && !passedOver.some((each) => each.branch.name === other.branch),
    )
    .filter((other) => liesIn(other.shared, shared) && liesIn(other.shared, local))
  const nearest = lower.find((one) => !lower.some((other) => liesIn(one.shared, other.shared)))
  const known = index.branches.find(({ name }) => name === nearest?.branch)
  const done = passedOver.find(({ branch: { name }, isWhole }) =>
    layers.some((other) => other.branch === name && (isWhole || other.isGone)),
  )
  return { parents: known ? [known] : [first, ...rivals], passedOver: done?.branch.name, trunk }
}
