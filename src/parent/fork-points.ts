// Turns a nearby's distances into the point at which the head really left each branch.
import type { Graph, Node } from '../graph/graph.js'
import { isLanding } from './landings.js'
import { isEnvironmentName } from './names.js'
import { type Nearby, type NearbyBranch, nearbyBranchOf } from './nearby.js'
import { findRewrites } from './rewrites.js'

export type Candidate = NearbyBranch & ForkPoint

interface ForkPoint {
  /** The position on the head's first-parent line at which it left this branch. */
  readonly leftAt: number
  /** That commit as this branch has it: the same one, or its rewritten copy. */
  readonly fork: Node
  readonly isForkOnOwnLine: boolean
  readonly wasRewritten: boolean
}

export function candidatesOf(graph: Graph, nearby: Nearby): Candidate[] {
  const { line, branches } = nearby
  const rewrites = findRewrites(graph, nearby)
  const longLived = branches.filter(({ isLongLived }) => isLongLived)
  const origin = Math.min(...longLived.map(({ lineDistance }) => lineDistance))

  // Plain commits that a branch has only through a merge are a topic that it took in, not a stretch of its own line.
  const tookIn = ({ distance, lineDistance }: NearbyBranch): boolean =>
    distance < lineDistance &&
    distance < origin &&
    origin < Infinity &&
    !line.slice(distance, Math.min(origin, lineDistance)).some((node) => isLanding(graph.commit(node)))
  // What has landed for good is no longer any topic's, so every branch is measured from where that work began.
  const landedAt = Math.min(
    ...longLived.filter((each) => !isEnvironmentName(each.name) && tookIn(each)).map(({ distance }) => distance),
  )

  const forkPointOf = (branch: NearbyBranch): ForkPoint => {
    const rewrite = rewrites.get(branch)
    if (rewrite) return { leftAt: rewrite.distance, fork: rewrite.copy, isForkOnOwnLine: true, wasRewritten: true }
    let leftAt = tookIn(branch) ? Math.min(origin, branch.lineDistance) : branch.distance
    if (leftAt >= landedAt) leftAt = Math.max(leftAt, origin)
    return {
      leftAt,
      fork: line[leftAt] ?? branch.tip,
      isForkOnOwnLine: branch.lineDistance <= leftAt,
      wasRewritten: false,
    }
  }
  return branches.map((each) =>
    Object.assign(nearbyBranchOf(each, each.distance, each.lineDistance), forkPointOf(each)),
  )
}
