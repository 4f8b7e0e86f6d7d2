// Turns a survey's distances into the point at which the head really left each branch.
import type { Graph, Node } from '../graph/graph.js'
import { isLanding } from './landings.js'
import { isEnvironmentName } from './names.js'
import { findRewrites } from './rewrites.js'
import { type Neighbour, neighbourOf, type Survey } from './survey.js'

export type Contender = Neighbour & Departure

interface Departure {
  /** The position on the head's first-parent line at which it left this branch. */
  readonly leftAt: number
  /** That commit as this branch has it: the same one, or its rewritten copy. */
  readonly fork: Node
  readonly isForkOnOwnLine: boolean
  readonly wasRewritten: boolean
}

export function contendersOf(graph: Graph, survey: Survey): Contender[] {
  const { line, neighbours } = survey
  const rewrites = findRewrites(graph, survey)
  const longLived = neighbours.filter(({ isLongLived }) => isLongLived)
  const origin = Math.min(...longLived.map(({ lineDistance }) => lineDistance))

  // Plain commits that a branch has only through a merge are a topic that it took in, not a stretch of its own line.
  const tookIn = ({ distance, lineDistance }: Neighbour): boolean =>
    distance < lineDistance &&
    distance < origin &&
    origin < Infinity &&
    !line.slice(distance, Math.min(origin, lineDistance)).some((node) => isLanding(graph.commit(node)))
  // What has landed for good is no longer any topic's, so every branch is measured from where that work began.
  const landedAt = Math.min(
    ...longLived.filter((each) => !isEnvironmentName(each.name) && tookIn(each)).map(({ distance }) => distance),
  )

  const departureOf = (neighbour: Neighbour): Departure => {
    const rewrite = rewrites.get(neighbour)
    if (rewrite) return { leftAt: rewrite.distance, fork: rewrite.copy, isForkOnOwnLine: true, wasRewritten: true }
    let leftAt = tookIn(neighbour) ? Math.min(origin, neighbour.lineDistance) : neighbour.distance
    if (leftAt >= landedAt) leftAt = Math.max(leftAt, origin)
    return {
      leftAt,
      fork: line[leftAt] ?? neighbour.tip,
      isForkOnOwnLine: neighbour.lineDistance <= leftAt,
      wasRewritten: false,
    }
  }
  return neighbours.map((each) => Object.assign(neighbourOf(each, each.distance, each.lineDistance), departureOf(each)))
}
