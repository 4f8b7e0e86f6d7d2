// Finds the branches near a head, reading back only to where it left a long-lived one.
import { horizonOf, settle } from '../graph/enough.js'
import { demand, type Graph, type Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { firstParentLine } from '../graph/walks.js'
import type { Branch } from '../model/branch.js'
import { isLandingAt } from './landings.js'
import { isMaintained, SHAPE_DEPTH, takingPullRequests, type Tip } from './long-lived.js'
import type { BranchTips } from './tips.js'

export interface EligibleBranch {
  readonly name: string
  readonly branch: Branch
  readonly tip: Node
  readonly isDefault: boolean
  readonly isLongLived: boolean
  /** The position of the rule's pattern that admits it; 0 without a rule. */
  readonly preference: number
}

/** A prefix of the head's first-parent line, and what the commits read so far say about it. */
interface Stretch {
  readonly line: readonly Node[]
  /** A branch whose tip is dated before this is taken to have nothing of `line`, unless it is the default one. */
  readonly horizon: number
  /** For a branch's tip, how many commits of `line` come before the first that it has. Infinity where it has none. */
  readonly distanceOf: (tip: Node) => number
}

export interface Nearby extends Stretch {
  /** The eligible branches that have a commit of `line`. */
  readonly branches: readonly EligibleBranch[]
  /** The long-lived branches that were read, near or not. */
  readonly longLived: readonly EligibleBranch[]
  readonly headLooksLongLived: boolean
}

/** The longest run of merged commits that is still taken for a topic's. */
const LONGEST_TOPIC = 100

export function findNearby(graph: Graph, head: Tip, eligible: readonly EligibleBranch[], tips: BranchTips): Nearby {
  const lines = linesOf(graph)
  const declared = eligible.filter(({ isLongLived }) => isLongLived)
  const lastOf = ({ line }: Stretch): Node => line.at(-1) ?? head.tip
  const liveAmong = (branches: readonly EligibleBranch[], horizon: number): EligibleBranch[] =>
    branches.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon)
  const near = ({ horizon, distanceOf }: Stretch): EligibleBranch[] =>
    eligible.filter(({ tip, isDefault }) => (isDefault || graph.time(tip) >= horizon) && distanceOf(tip) < Infinity)

  let stretch = reachLongLived()
  let branches = near(stretch)
  const promoted = new Set(longLivedByHistory(stretch, branches))
  const longLived = [...declared, ...branches.filter((each) => promoted.has(each))]

  // A long-lived branch may have merged the head's earlier commits. Then look on, for the one that they were cut from.
  const leavesALine = (): boolean =>
    liveAmong(longLived, stretch.horizon).some(({ tip }) => lines.has(tip, lastOf(stretch)))
  const reached = stretch
  while (!leavesALine() && stretch.line.length < reached.line.length + LONGEST_TOPIC) {
    const next = graph.parents(lastOf(stretch))[0]
    if (next === undefined || isLandingAt(graph, lastOf(stretch))) break
    graph.commit(next)
    stretch = settled(stretchOf(stretch.line.length + 1))
  }
  if (stretch !== reached) branches = near(stretch)

  const marked = (each: EligibleBranch): EligibleBranch => (promoted.has(each) ? { ...each, isLongLived: true } : each)
  return {
    ...stretch,
    branches: promoted.size ? branches.map(marked) : branches,
    longLived: liveAmong(longLived, stretch.horizon).map(marked),
    headLooksLongLived: promoted.has(head),
  }

  function stretchOf(length: number): Stretch {
    const line = firstParentLine(graph, head.tip, length).filter((node) => graph.isRead(node))
    const isWhole = line.length < length && !graph.parents(line.at(-1) ?? head.tip).length
    // Past the root there is no fork to date the horizon from, so no branch is ruled out.
    return { line, horizon: isWhole ? -Infinity : horizonOf(graph, line), distanceOf: tips.reach.along(line) }
  }

  function settled(unsettled: Stretch): Stretch {
    const { line, horizon } = unsettled
    const live = graph.isComplete ? [] : liveAmong(eligible, horizon).map(({ tip }) => tip)
    settle(graph, live, line, horizon)
    return unsettled
  }

  /**
   * The shortest settled stretch that reaches a long-lived branch, or else the whole line. Stretches are tried at
   * fixed lengths, so the result does not depend on how much happens to have been read.
   */
  function reachLongLived(): Stretch {
    for (let length = SHAPE_DEPTH; ; length *= 2) {
      const wide = stretchOf(length)
      const shortest = shortestReaching(wide)
      if (shortest) return settled(stretchOf(shortest))
      settled(wide)
      const unread = graph.parents(lastOf(wide)).slice(0, 1)
      if (wide.line.length < length) {
        demand(unread.map((node) => graph.want(node)))
        return wide
      }
      if (longLivedByHistory(wide, near(wide)).some((each) => each !== head)) return wide
    }
  }

  function shortestReaching({ line, distanceOf }: Stretch): number | undefined {
    const reached = declared.filter(({ tip }) => distanceOf(tip) < Infinity)
    let horizon = Infinity
    const at = line.findIndex((node, position) => {
      horizon = Math.min(horizon, horizonOf(graph, [node]))
      return liveAmong(reached, horizon).some(({ tip }) => distanceOf(tip) <= position)
    })
    return at < 0 ? undefined : at + 1
  }

  /** Only commits from the end of the stretch on count: those have been read in any case. */
  function longLivedByHistory(within: Stretch, among: readonly EligibleBranch[]): Tip[] {
    const last = lastOf(within)
    const lackedBy = (holders: readonly EligibleBranch[]): ((node: Node) => boolean) => {
      const held = tips.commitsOf(holders)
      return (node) => !held[node] && (lines.has(node, last) || graph.time(node) > graph.time(last))
    }
    const isUnpublished = lackedBy(liveAmong(declared, within.horizon))
    const topics = [head, ...among.filter(({ isLongLived }) => !isLongLived)]
    const versions = tips.inSeries.size ? topics.filter(({ name }) => tips.inSeries.has(name)) : []
    return [
      ...takingPullRequests(graph, topics, isUnpublished),
      // A branch that marks releases has the commits of a maintenance line too, so only the default one is asked.
      ...versions.filter((each) => isMaintained(graph, each, lackedBy(declared.filter(({ isDefault }) => isDefault)))),
    ]
  }
}
