// Finds the branches near a head, reading back only to where it left a long-lived one.
import { isLandingAt } from '../branches/landings.js'
import {
  isMaintained,
  newestLandingsBeyond,
  SHAPE_DEPTH,
  takingPullRequests,
  type Tip,
} from '../branches/long-lived.js'
import { horizonOf, settle } from '../graph/enough.js'
import { demand, type Graph, type Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { firstParentLine } from '../graph/walks.js'
import { DAY } from '../model/commit.js'
import type { EligibleBranch } from './eligible.js'
import type { BranchTips } from './tips.js'
import type { Topics } from './topics.js'

/** The head's newest first-parent commits, and which branches have them, as far as the commits read so far show. */
interface Stretch {
  readonly line: readonly Node[]
  /** A branch whose tip is dated before this is taken to have nothing of `line`, unless it is the default one. */
  readonly horizon: number
  /** For a branch's tip, how many commits of `line` come before the first that it has. Infinity where it has none. */
  readonly distanceOf: (tip: Node) => number
}

export interface Nearby extends Stretch {
  /** The eligible topics. Those that have a commit of `line` are near. */
  readonly topics: Topics
  /** The long-lived branches that were read, near or not. */
  readonly longLived: readonly EligibleBranch[]
  readonly headLooksLongLived: boolean
}

interface Search {
  readonly graph: Graph
  readonly head: Tip
  readonly tips: BranchTips
  /** `longLived` are known to be so by their names or the settings. A topic's history may yet show that it is too. */
  readonly longLived: readonly EligibleBranch[]
  readonly topics: Topics
}

/** The longest run of merged commits that is still taken for a topic's. */
const LONGEST_TOPIC = 100
const MONTH = 30 * DAY

const isLive = (graph: Graph, { tip, isDefault }: EligibleBranch, horizon: number): boolean =>
  isDefault || graph.time(tip) >= horizon

const liveAmong = (graph: Graph, branches: readonly EligibleBranch[], horizon: number): EligibleBranch[] =>
  branches.filter((branch) => isLive(graph, branch, horizon))

export const isNear = (graph: Graph, branch: EligibleBranch, { horizon, distanceOf }: Stretch): boolean =>
  isLive(graph, branch, horizon) && distanceOf(branch.tip) < Infinity

export function findNearby(search: Search): Nearby {
  const { graph, head, topics } = search
  const reached = reachLongLived(search)
  const promoted = new Set(longLivedByHistory(search, reached))
  const headLooksLongLived = promoted.delete(head)
  const lines = promoted.size ? topics.filter((each) => promoted.has(each)) : []
  const longLived = [...search.longLived, ...lines.map((each) => ({ ...each, isLongLived: true }))]
  const { line, horizon, distanceOf } = reachOwnLine(search, reached, longLived)
  return {
    line,
    horizon,
    distanceOf,
    topics: promoted.size ? topics.without((each) => promoted.has(each)) : topics,
    longLived: liveAmong(graph, longLived, horizon),
    headLooksLongLived,
  }
}

function stretchOf({ graph, head, tips }: Search, length: number): Stretch {
  const line = firstParentLine(graph, head.tip, length).filter((node) => graph.isRead(node))
  const last = line.at(-1) ?? head.tip
  const isWhole = line.length < length && graph.firstParent(last) === undefined
  // Past the root there is no fork to date the horizon from, so no branch is ruled out.
  return { line, horizon: isWhole ? -Infinity : horizonOf(graph, line), distanceOf: tips.reach.along(line) }
}

const lastOf = ({ head }: Search, { line }: Stretch): Node => line.at(-1) ?? head.tip

/** Reads on, until no unread commit can change which branches have a commit of the stretch. */
function settled({ graph, longLived, topics }: Search, stretch: Stretch): Stretch {
  if (graph.isComplete) return stretch
  const live = [
    ...liveAmong(graph, longLived, stretch.horizon),
    ...topics.filter((each) => isLive(graph, each, stretch.horizon)),
  ]
  settle(
    graph,
    live.map(({ tip }) => tip),
    stretch.line,
    stretch.horizon,
  )
  return stretch
}

/**
 * The shortest settled stretch that reaches a long-lived branch, or else the whole line. Stretches are tried at
 * fixed lengths, so the result does not depend on how much happens to have been read.
 */
function reachLongLived(search: Search): Stretch {
  const { graph, head } = search
  for (let length = SHAPE_DEPTH; ; length *= 2) {
    const wide = stretchOf(search, length)
    const shortest = shortestReaching(search, wide)
    if (shortest) return settled(search, stretchOf(search, shortest))
    settled(search, wide)
    if (wide.line.length < length) {
      const unread = graph.parents(lastOf(search, wide)).slice(0, 1)
      demand(unread.map((node) => graph.want(node)))
      return wide
    }
    if (longLivedByHistory(search, wide).some((each) => each !== head)) return wide
  }
}

function shortestReaching({ graph, longLived }: Search, { line, distanceOf }: Stretch): number | undefined {
  const nearest = longLived.map(({ tip }) => distanceOf(tip))
  let horizon = Infinity
  const at = line.findIndex((node, position) => {
    horizon = Math.min(horizon, horizonOf(graph, [node]))
    return longLived.some((branch, each) => (nearest[each] ?? Infinity) <= position && isLive(graph, branch, horizon))
  })
  return at < 0 ? undefined : at + 1
}

/**
 * Say the head's first commits were merged into `staging` to try them. `staging` is then reached first, but the head was
 * not cut from it. So look further down, for a commit that lies on a long-lived branch's first-parent line.
 */
function reachOwnLine(search: Search, reached: Stretch, longLived: readonly EligibleBranch[]): Stretch {
  const { graph } = search
  const lines = linesOf(graph)
  let stretch = reached
  while (stretch.line.length < reached.line.length + LONGEST_TOPIC) {
    const last = lastOf(search, stretch)
    const next = graph.firstParent(last)
    const isOnALine = liveAmong(graph, longLived, stretch.horizon).some(({ tip }) => lines.has(tip, last))
    if (isOnALine || next === undefined || isLandingAt(graph, last)) break
    graph.commit(next)
    stretch = settled(search, stretchOf(search, stretch.line.length + 1))
  }
  return stretch
}

/**
 * The branches whose history shows them to be long-lived. It looks no further back than the stretch, so nothing more
 * is read.
 */
function longLivedByHistory(search: Search, stretch: Stretch): Tip[] {
  const { graph, head, tips, longLived, topics } = search
  const lines = linesOf(graph)
  const last = lastOf(search, stretch)
  const lackedBy = (holders: readonly EligibleBranch[]): ((node: Node) => boolean) => {
    const isHeld = tips.reach.heldBy(holders)
    return (node) => (lines.has(node, last) || graph.time(node) > graph.time(last)) && !isHeld(node)
  }
  const isUnpublished = lackedBy(liveAmong(graph, longLived, stretch.horizon))
  const withHead = (branches: readonly EligibleBranch[]): Tip[] => [
    head,
    ...branches.filter((each) => isNear(graph, each, stretch)),
  ]
  const trunk = longLived.find(({ isDefault }) => isDefault)?.tip
  const landingOf = newestLandingsBeyond(graph, trunk)
  // Heads whose horizons fall in the same month share this list.
  const since = Math.floor(stretch.horizon / MONTH) * MONTH
  const withLanding = topics
    .ofKind(`landing beyond ${trunk} since ${since}`, ({ tip }) => graph.time(tip) >= since && landingOf(tip) >= 0)
    .filter(({ tip }) => isUnpublished(landingOf(tip)))
  const takers = takingPullRequests(graph, withHead(withLanding), isUnpublished)
  if (!tips.inSeries.size) return takers

  // `widgets-1.0` beside `widgets-2.0` is long-lived if work arrives on it. All that the default branch lacks counts as
  // its work, since another long-lived branch, such as `stable`, may only point at it.
  const isOffDefault = lackedBy(longLived.filter(({ isDefault }) => isDefault))
  const isVersion = ({ name }: Tip): boolean => tips.inSeries.has(name)
  const versions = withHead(topics.ofKind('version', isVersion)).filter(isVersion)
  return [...takers, ...versions.filter((each) => isMaintained(graph, each, isOffDefault))]
}
