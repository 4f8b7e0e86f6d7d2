// Recognises a long-lived branch with an odd name by its history.
import type { Graph, Node } from '../graph/graph.js'
import { lineWhile } from '../graph/line-within.js'
import { linesOf } from '../graph/lines.js'
import { oncePer, remembered } from '../graph/memo.js'
import { ancestorsOf, type NodeSet } from '../graph/walks.js'
import { isLandingAt, landedOn } from './landings.js'
import { mergesInto } from './merges.js'
import { isProductVersionName } from './names.js'

/** How many first-parent commits from the tip must be mostly landings. */
export const SHAPE_DEPTH = 10
const FEWEST_LANDINGS = 3
/** Where maintainers also push directly, landings are further apart, and more are asked for. */
const SPARSE = { depth: 50, landings: 5 }

export interface Tip {
  readonly name: string
  readonly tip: Node
}

interface Landing {
  readonly node: Node
  readonly depth: number
  /** Repeated merges of one branch count once: that is how a topic follows its parent. */
  readonly source: string
}

interface Taker<T> {
  readonly branch: T
  /** How many recent commits count. */
  readonly length: number
  readonly landings: readonly Landing[]
}

/** The branch's newest first-parent commits, for as long as they count. */
const recentCommits = (graph: Graph, tip: Node, counts: (node: Node) => boolean): Node[] =>
  lineWhile(graph, tip, counts, SPARSE.depth)

const UNKNOWN = -1
const NO_LANDING = -2
const newestLandings = oncePer<Graph, Map<Node | undefined, (tip: Node) => Node>>(() => new Map())

/** Only among the commits read so far. Those that count have been read. */
function findNewestLanding(graph: Graph, tip: Node, isInTrunk: NodeSet): Node {
  let node: Node | undefined = tip
  for (let left = SPARSE.depth; left > 0 && node !== undefined && !isInTrunk[node] && graph.isRead(node); left--) {
    if (isLandingAt(graph, node)) return node
    node = graph.firstParent(node)
  }
  return NO_LANDING
}

/**
 * For a tip, its newest landing, or a negative number. One that the trunk has does not count, and for nearly every topic
 * that is the newest. Each tip is searched once for all subjects.
 */
export function newestLandingsBeyond(graph: Graph, trunk: Node | undefined): (tip: Node) => Node {
  return remembered(newestLandings(graph), trunk, () => {
    const isInTrunk = ancestorsOf(graph, trunk === undefined ? [] : [trunk])
    const newest = new Int32Array(graph.size).fill(UNKNOWN)
    return (tip) => {
      if (newest[tip] === UNKNOWN) newest[tip] = findNewestLanding(graph, tip, isInTrunk)
      return newest[tip] ?? NO_LANDING
    }
  })
}

function landingsAmong(graph: Graph, recent: readonly Node[], name: string): Landing[] {
  const landings: Landing[] = []
  for (const [depth, node] of recent.entries()) {
    const source = landedOn(graph, node, name)
    if (source !== undefined && !landings.some((later) => later.source === source))
      landings.push({ node, depth, source })
  }
  return landings
}

/**
 * Those of `branches` that take pull requests of their own.
 * `isUnpublished` must hold for the commits that no known long-lived branch has; only those count.
 */
export function takingPullRequests<T extends Tip>(
  graph: Graph,
  branches: readonly T[],
  isUnpublished: (node: Node) => boolean,
): T[] {
  const lines = linesOf(graph)
  const takers = branches.map((branch): Taker<T> => {
    const recent = recentCommits(graph, branch.tip, isUnpublished)
    return { branch, length: recent.length, landings: landingsAmong(graph, recent, branch.name) }
  })

  // A topic cut from `epic` has epic's merged pull requests in its history too. Only one of the two took them.
  const tookShared = (taker: Taker<T>, other: Taker<T>): boolean => {
    const parting = lines.lastShared(taker.branch.tip, other.branch.tip) ?? taker.branch.tip
    const isNamed = ({ branch }: Taker<T>): boolean =>
      mergesInto(graph, branch.name, 0).some((merge) => lines.has(parting, merge) && isUnpublished(merge))
    if (isNamed(taker) !== isNamed(other)) return isNamed(taker)
    const since = ({ landings }: Taker<T>): number => landings.filter(({ node }) => node > parting).length
    return since(taker) > since(other) || (taker.branch.tip === parting && !since(other))
  }

  return takers
    .filter((taker) => {
      const { branch, length, landings } = taker
      const needed = isProductVersionName(branch.name) ? 1 : FEWEST_LANDINGS
      const oldestNeeded = landings[needed - 1]
      if (!oldestNeeded) return false
      const latest = landings.filter(({ depth }) => depth < SHAPE_DEPTH).length
      const isMostly = latest >= FEWEST_LANDINGS && 2 * latest >= Math.min(length, SHAPE_DEPTH)
      if (needed > 1 && !isMostly && landings.length < SPARSE.landings) return false
      return takers.every(
        (other) => other === taker || !lines.has(other.branch.tip, oldestNeeded.node) || tookShared(taker, other),
      )
    })
    .map(({ branch }) => branch)
}

/** Whether several pull requests, or the commits of several people, arrived on it. Cherry-picks are no landings. */
export function isMaintained(graph: Graph, { name, tip }: Tip, counts: (node: Node) => boolean): boolean {
  const recent = recentCommits(graph, tip, counts)
  const authors = new Set(recent.map((node) => graph.commit(node).author))
  return Math.max(authors.size, landingsAmong(graph, recent, name).length) >= FEWEST_LANDINGS
}
