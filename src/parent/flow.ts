// How work flows between long-lived branches that all have the commit where the head left them.
import { landedOn } from '../branches/landings.js'
import { ownLinesOf } from '../branches/merges.js'
import {
  isDevelopmentName,
  isLaterVersion,
  isProductVersionName,
  isReleaseName,
  isTrunkName,
} from '../branches/names.js'
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { DAY } from '../model/commit.js'
import type { RankingContext } from './context.js'
import type { Candidate } from './fork-points.js'

/** How far down from a tip landings are looked for. */
const SEARCH_DEPTH = 100
/** A branch that only follows another may still have this much of its own, such as a release's commits and a hotfix. */
const FOLLOWER = { commits: 10, landings: 2 }
/** A trunk that is this far behind another line is not just having a quiet week: the work goes on there. */
const TRUNK_LAG = { seconds: 14 * DAY, landings: 10, landingsPerCommit: 5 }
const RETIRED_AFTER = 90 * DAY

const isTrunk = ({ name, isDefault }: Candidate): boolean => isDefault || isDevelopmentName(name)

/**
 * Whether its name or a setting makes it long-lived. Landings alone do not show it, since a large feature's branch has
 * those too.
 */
export const isEstablished = ({ name }: Candidate, { index }: RankingContext): boolean =>
  index.isLongLived(name) || isProductVersionName(name)

/** Whether the commit was made on this branch, or before it was cut, rather than merged into it. */
export function isOnOwnLine(graph: Graph, branch: Candidate, node: Node): boolean {
  const lines = linesOf(graph)
  return lines.has(branch.tip, node) || ownLinesOf(graph, branch, node).some((tip) => lines.has(tip, node))
}

/** The last commit that two first-parent lines share, if they were still one after the head had left. */
function partingAfter(graph: Graph, fork: Node, tip: Node, other: Node): Node | undefined {
  const lines = linesOf(graph)
  const parting = lines.lastShared(tip, other)
  if (parting === undefined || lines.has(fork, parting)) return undefined
  return lines.has(parting, fork) || graph.time(parting) > graph.time(fork) ? parting : undefined
}

interface Activity {
  commits: number
  landings: number
}

/** How many of a branch's newest first-parent commits lie above `end`, and how many of those are landings. */
function activitySince(graph: Graph, end: Node, { name, tip }: Candidate, depth: number = SEARCH_DEPTH): Activity {
  const activity = { commits: 0, landings: 0 }
  for (let node = tip; node !== end && activity.commits < depth; node = graph.firstParent(node) ?? end) {
    activity.commits++
    if (landedOn(graph, node, name) !== undefined) activity.landings++
  }
  return activity
}

const hasLongStoodStill = (graph: Graph, trunk: Candidate, leader: Candidate): boolean =>
  graph.time(leader.tip) - graph.time(trunk.tip) >= TRUNK_LAG.seconds

/** Whether the work has moved off the trunk, as when `main` stands still for weeks while pull requests land on `next`. */
export function isOutrun(trunk: Candidate, leader: Candidate, context: RankingContext): boolean {
  const { graph } = context
  if (!isTrunk(trunk)) return false
  const isAtFork = trunk.tip === leader.fork && leader.isForkOnOwnLine
  const parting = isAtFork ? trunk.tip : partingAfter(graph, trunk.fork, trunk.tip, leader.tip)
  if (parting === undefined) return false
  // A release or a large feature may keep everyone busy for some days.
  const isChannel = isEstablished(leader, context) && !isReleaseName(leader.name)
  if (!(isChannel && parting === trunk.tip) && !hasLongStoodStill(graph, trunk, leader)) return false
  const { landings } = activitySince(graph, parting, leader)
  const { commits } = activitySince(graph, parting, trunk)
  return landings >= Math.max(TRUNK_LAG.landings, TRUNK_LAG.landingsPerCommit * commits)
}

/** Whether `branch` only trails `leader`, as `stable` is moved up to `main` at each release and takes no pull requests. */
export function onlyFollows(branch: Candidate, leader: Candidate, context: RankingContext): boolean {
  const { graph, tips } = context
  const parting = branch.fork === leader.fork ? partingAfter(graph, branch.fork, branch.tip, leader.tip) : undefined
  if (parting === undefined) return false
  const isMergedBack = (): boolean => tips.reach.has(leader.tip, branch.tip)
  if (isTrunk(branch)) {
    const isSettled = isEstablished(leader, context) && hasLongStoodStill(graph, branch, leader)
    return isSettled && isOutrun(branch, leader, context) && isMergedBack()
  }
  const own = activitySince(graph, parting, branch, FOLLOWER.commits + 1)
  if (own.commits > FOLLOWER.commits || own.landings > FOLLOWER.landings) return false
  if (activitySince(graph, parting, leader).landings < Math.max(own.landings, 1)) return false
  // A release line that takes a few fixes and is merged forward has work of its own.
  return own.landings === 0 || (!isReleaseName(branch.name) && isMergedBack())
}

/**
 * Whether `branch` was cut from `senior` after the head was. If `release/2` left main a week after the head did, it has the
 * head's fork point too, but did not exist yet.
 */
export function wasCutLater(branch: Candidate, senior: Candidate, context: RankingContext): boolean {
  const { graph } = context
  if (!isTrunk(senior) && (isEstablished(branch, context) || !isEstablished(senior, context))) return false
  const partings = ownLinesOf(graph, senior, senior.fork).map((tip) =>
    partingAfter(graph, senior.fork, tip, branch.tip),
  )
  if (partings.every((parting) => parting === undefined)) return false
  const hasAllOfIt = partings[0] === senior.tip
  // A default branch that only ever catches up with `develop` was not where the work was done.
  if (isTrunk(branch)) return !branch.isDefault && !hasAllOfIt
  if (wasTrunkBefore(branch, senior, context) || isOutrun(senior, branch, context)) return false
  // With nothing of its own since, a trunk may be quiet, or may only catch up at releases.
  return !hasAllOfIt || isReleaseName(branch.name) || activitySince(graph, senior.tip, branch).landings === 0
}

/** Where the default branch is `3.x`, a head from before that was cut grew from the trunk of its day, such as `2.x`. */
export const wasTrunkBefore = (branch: Candidate, trunk: Candidate, { graph }: RankingContext): boolean =>
  trunk.isDefault &&
  isReleaseName(trunk.name) &&
  (isTrunkName(branch.name) || isLaterVersion(trunk.name, branch.name)) &&
  partingAfter(graph, trunk.fork, trunk.tip, branch.tip) !== undefined

/** Whether the branch has long been finished and merged into `successor`, as `v2-dev` into main. No new work goes there. */
export const isRetiredInto = (branch: Candidate, successor: Candidate, { graph, tips }: RankingContext): boolean =>
  branch.tip !== branch.fork &&
  !isTrunk(branch) &&
  graph.time(successor.tip) - graph.time(branch.tip) > RETIRED_AFTER &&
  tips.reach.has(successor.tip, branch.tip)
