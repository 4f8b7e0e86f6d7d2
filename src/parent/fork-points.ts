// Turns the distance of each nearby branch into the point at which the head really left it.
import type { Graph, Node } from '../graph/graph.js'
import { firstPosition, linesOf } from '../graph/lines.js'
import { isLandingAt } from './landings.js'
import { isEnvironmentName } from './names.js'
import type { EligibleBranch, Nearby } from './nearby.js'
import { findRewrites } from './rewrites.js'
import type { BranchTips } from './tips.js'

/** An eligible branch that is near enough to the head to be ranked. */
export interface Candidate extends EligibleBranch {
  /** How many of the head's first-parent commits it lacks. */
  readonly distance: number
  /** The position on the head's first-parent line at which it left this branch. */
  readonly leftAt: number
  /** That commit as this branch has it: the same one, or its rewritten copy. */
  readonly fork: Node
  readonly isForkOnOwnLine: boolean
  readonly wasRewritten: boolean
}

export function candidatesOf(graph: Graph, nearby: Nearby, tips: BranchTips): Candidate[] {
  const { line, branches, distanceOf } = nearby
  const lines = linesOf(graph)
  const lineDistanceOf = (tip: Node): number => firstPosition(line, (node) => lines.has(tip, node))
  const rewrites = findRewrites(graph, nearby, tips)
  const longLived = branches.filter(({ isLongLived }) => isLongLived)
  const origin = Math.min(...longLived.map(({ tip }) => lineDistanceOf(tip)))
  const landings = line.flatMap((node, position) => (isLandingAt(graph, node) ? [position] : []))

  // Plain commits that a branch has only through a merge are a topic that it took in, not a stretch of its own line.
  const beforeTakingIn = (tip: Node, distance: number): number => {
    if (distance >= origin || origin === Infinity) return distance
    const began = Math.min(origin, lineDistanceOf(tip))
    return landings.some((position) => position >= distance && position < began) ? distance : began
  }
  // What has landed for good is no longer any topic's, so every branch is measured from where that work began.
  const landedAt = Math.min(
    ...longLived
      .filter(({ name, tip }) => beforeTakingIn(tip, distanceOf(tip)) > distanceOf(tip) && !isEnvironmentName(name))
      .map(({ tip }) => distanceOf(tip)),
  )

  return branches.map((each): Candidate => {
    const { name, branch, tip, isDefault, isLongLived, preference } = each
    const distance = distanceOf(tip)
    const rewrite = rewrites.get(each)
    const left = beforeTakingIn(tip, distance)
    const leftAt = rewrite?.distance ?? (left >= landedAt ? Math.max(left, origin) : left)
    const fork = rewrite?.copy ?? line[leftAt] ?? tip
    // Field by field: a spread takes several times as long, and a tree of a thousand branches makes a million of these.
    return {
      name,
      branch,
      tip,
      isDefault,
      isLongLived,
      preference,
      distance,
      leftAt,
      fork,
      isForkOnOwnLine: lines.has(tip, fork),
      wasRewritten: rewrite !== undefined,
    }
  })
}
