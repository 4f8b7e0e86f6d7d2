// Finds the branches near a head, reading back only to where it left a long-lived one.
import { compareKnown } from '../graph/compare.js'
import { horizonOf, settle } from '../graph/enough.js'
import { demand, type Graph, type Node } from '../graph/graph.js'
import { earliestContained, firstParentLine } from '../graph/walks.js'
import type { Branch } from '../model/branch.js'
import { isLanding } from './landings.js'
import { longLivedByShape, SHAPE_DEPTH } from './long-lived.js'

export interface EligibleBranch {
  readonly name: string
  readonly branch: Branch
  readonly tip: Node
  readonly isDefault: boolean
  readonly isLongLived: boolean
  /** The position of the rule's pattern that admits it; 0 without a rule. */
  readonly preference: number
}

export interface NearbyBranch extends EligibleBranch {
  /** How many of the head's first-parent commits it lacks. */
  readonly distance: number
  /** The same, counting only what lies on its own first-parent line. Infinity where that is beyond the search. */
  readonly lineDistance: number
}

/** Field by field: a spread takes several times as long, and a tree of a thousand branches makes a million of these. */
export function nearbyBranchOf(
  { name, branch, tip, isDefault, isLongLived, preference }: EligibleBranch,
  distance: number,
  lineDistance: number,
): NearbyBranch {
  return { name, branch, tip, isDefault, isLongLived, preference, distance, lineDistance }
}

export interface Nearby {
  /** The head's first-parent line, as far as it was searched. */
  readonly line: readonly Node[]
  readonly horizon: number
  /** The eligible branches that have a commit of `line`. */
  readonly branches: readonly NearbyBranch[]
  /** The long-lived branches that were read, branches or not. */
  readonly longLived: readonly EligibleBranch[]
  readonly headLooksLongLived: boolean
}

/** The longest run of merged commits that is still taken for a topic's. */
const LONGEST_TOPIC = 100

/** A prefix of the head's first-parent line, and what the commits read so far say about it. */
interface View {
  readonly line: readonly Node[]
  readonly horizon: number
  readonly live: readonly EligibleBranch[]
  readonly distanceOf: (node: Node) => number
}

export function findNearby(
  graph: Graph,
  head: { name: string; tip: Node },
  eligible: readonly EligibleBranch[],
): Nearby {
  const viewOf = (length: number): View => {
    const line = firstParentLine(graph, head.tip, length).filter((node) => graph.isRead(node))
    const isWhole = line.length < length && !graph.parents(line.at(-1) ?? head.tip).length
    // Past the root there is no fork to date the horizon from, so no branch is ruled out.
    const horizon = isWhole ? -Infinity : horizonOf(graph, line)
    const live = eligible.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon)
    return { line, horizon, live, distanceOf: earliestContained(graph, line) }
  }
  const settled = (view: View): View => {
    settle(
      graph,
      view.live.map(({ tip }) => tip),
      view.line,
      view.horizon,
    )
    return view
  }
  const shaped = (view: View): { name: string }[] => {
    const published = nearestLongLived(view)
    const isUnpublished = (node: Node): boolean => view.distanceOf(node) < published
    return longLivedByShape(graph, [head, ...view.live.filter(({ tip }) => isUnpublished(tip))], isUnpublished)
  }

  let view = reachLongLived()
  const lookLongLived = new Set(shaped(view))
  const promoted = new Set(view.live.filter((branch) => lookLongLived.has(branch)))
  const isLongLived = (branch: EligibleBranch): boolean => branch.isLongLived || promoted.has(branch)

  // A long-lived branch may have merged the head's earlier commits. Then look on, for the one that they were cut from.
  let lineDistanceOf = earliestContained(graph, view.line, true)
  const leavesALine = (): boolean => view.live.some((each) => isLongLived(each) && lineDistanceOf(each.tip) < Infinity)
  for (const limit = view.line.length + LONGEST_TOPIC; !leavesALine() && view.line.length < limit;) {
    const last = view.line.at(-1) ?? head.tip
    const next = graph.parents(last)[0]
    if (next === undefined || isLanding(graph.commit(last))) break
    graph.commit(next)
    view = settled(viewOf(view.line.length + 1))
    lineDistanceOf = earliestContained(graph, view.line, true)
  }

  const { line, horizon, distanceOf } = view
  const live = view.live.map((each) => (promoted.has(each) ? { ...each, isLongLived: true } : each))
  return {
    line,
    horizon,
    branches: live
      .filter(({ tip }) => distanceOf(tip) < Infinity)
      .map((each) => nearbyBranchOf(each, distanceOf(each.tip), lineDistanceOf(each.tip))),
    longLived: live.filter((each) => each.isLongLived),
    headLooksLongLived: lookLongLived.has(head),
  }

  /**
   * The shortest settled view that reaches a long-lived branch, or else the whole line. Views are tried at fixed
   * lengths, so the result does not depend on how much happens to have been read.
   */
  function reachLongLived(): View {
    for (let length = SHAPE_DEPTH; ; length *= 2) {
      const wide = viewOf(length)
      const shortest = shortestReaching(wide)
      if (shortest) return settled(viewOf(shortest))
      settled(wide)
      const unread = graph.parents(wide.line.at(-1) ?? head.tip).slice(0, 1)
      if (wide.line.length < length) {
        demand(unread.map((node) => graph.want(node)))
        return wide
      }
      if (shaped(wide).some((line) => line !== head)) return wide
    }
  }

  function shortestReaching({ line, live, distanceOf }: View): number | undefined {
    const reached = live.filter(({ isLongLived, tip }) => isLongLived && distanceOf(tip) < Infinity)
    let horizon = Infinity
    const at = line.findIndex((node, position) => {
      horizon = Math.min(horizon, horizonOf(graph, [node]))
      return reached.some(
        ({ tip, isDefault }) => distanceOf(tip) <= position && (isDefault || graph.time(tip) >= horizon),
      )
    })
    return at < 0 ? undefined : at + 1
  }
}

const nearestLongLived = ({ live, distanceOf }: View): number =>
  live.reduce((nearest, { isLongLived, tip }) => (isLongLived ? Math.min(nearest, distanceOf(tip)) : nearest), Infinity)

/** How many commits of the head a branch lacks, merged ones included. */
export function commitsLacked(graph: Graph, { line, horizon }: Nearby, { tip }: EligibleBranch): number {
  const { own } = compareKnown(graph, line[0] ?? tip, tip)
  settle(graph, [tip], own, Math.min(horizon, horizonOf(graph, own)))
  return own.length
}
