// Turns the distance of each nearby branch into the point at which the head really left it.
import { isLandingAt } from '../branches/landings.js'
import { isBackupName, isEnvironmentName } from '../branches/names.js'
import type { Node } from '../graph/graph.js'
import { firstPosition, linesOf } from '../graph/lines.js'
import { byName } from '../model/branch.js'
import type { RankingContext } from './context.js'
import type { EligibleBranch } from './eligible.js'
import { isNear } from './nearby.js'
import { findRewrites } from './rewrites.js'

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

/** In the order of their names. */
export function candidatesOf(context: RankingContext): Candidate[] {
  const { graph, nearby, tips } = context
  const { line, distanceOf } = nearby
  const lines = linesOf(graph)
  const lineDistanceOf = (tip: Node): number => firstPosition(line, tip, lines)
  const rewrites = findRewrites(graph, nearby, tips)
  const longLived = nearby.longLived.filter(({ tip }) => distanceOf(tip) < Infinity)
  const origin = Math.min(...longLived.map(({ tip }) => lineDistanceOf(tip)))

  // `staging` may have merged the head's first commits. The head did not leave it at those, but where they began.
  const beforeTakingIn = (tip: Node, distance: number): number => {
    if (distance >= origin || origin === Infinity) return distance
    const began = Math.min(origin, lineDistanceOf(tip))
    return line.slice(distance, began).some((node) => isLandingAt(graph, node)) ? distance : began
  }
  // Once main has merged the head's first commits, every topic cut from main since has them too. That makes none nearer.
  const landedAt = Math.min(
    ...longLived
      .filter(({ name, tip }) => beforeTakingIn(tip, distanceOf(tip)) > distanceOf(tip) && !isEnvironmentName(name))
      .map(({ tip }) => distanceOf(tip)),
  )

  const branches = [...longLived, ...topicsThatMatter(context, longLived, origin, rewrites)].sort(byName)
  return branches.map((each): Candidate => {
    const { name, branch, tip, isDefault, isLongLived, preference } = each
    const distance = distanceOf(tip)
    const rewrite = rewrites.get(each)
    const left = beforeTakingIn(tip, distance)
    const leftAt = rewrite?.distance ?? (left >= landedAt ? Math.max(left, origin) : left)
    const fork = rewrite?.copy ?? line[leftAt] ?? tip
    // Spelt out, since a spread is many times slower, and a tree of a thousand branches gets here very often.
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

/**
 * Every topic that was cut from a long-lived branch after the head has the fork point too, and cannot win. There may
 * be hundreds, so the first stands for them all as the runner-up.
 */
function topicsThatMatter(
  { graph, nearby, tips, name }: RankingContext,
  longLived: readonly EligibleBranch[],
  origin: number,
  rewrites: ReadonlyMap<EligibleBranch, unknown>,
): EligibleBranch[] {
  const { line, topics, distanceOf } = nearby
  const base = Math.min(line.length, ...longLived.map(({ tip }) => distanceOf(tip)))
  // A topic can win only with a commit that no long-lived branch has: the head's oldest, or one that the head merged.
  const firstOwn = line[Math.min(origin, line.length) - 1]
  const merged = line.slice(0, origin).flatMap((node) => graph.parents(node).slice(1))
  const isPublished = tips.reach.heldBy(longLived)
  const unpublished = [...(firstOwn === undefined ? [] : [firstOwn]), ...merged.filter((node) => !isPublished(node))]
  const preference = Math.max(...longLived.map((each) => each.preference))

  const first = topics.find(
    (each) =>
      distanceOf(each.tip) === Math.max(base, 1) &&
      isNear(graph, each, nearby) &&
      !isBackupName(each.name, name) &&
      !tips.stackedOn.get(name)?.has(each.name),
  )
  const isAhead = ({ tip, preference: own }: EligibleBranch): boolean => own < preference || distanceOf(tip) < base
  const found = [
    ...(first ? [first] : []),
    // For a head that has been merged, no topic is nearer, and a tree has hundreds of those.
    ...(base > 0 || preference > 0 ? topics.filter(isAhead) : []),
    ...topics.through(unpublished),
    ...[...rewrites.keys()].filter(({ isLongLived }) => !isLongLived),
  ]
  return [...new Set(found)].filter((topic) => isNear(graph, topic, nearby))
}
