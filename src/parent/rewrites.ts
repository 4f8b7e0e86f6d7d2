// Recognises a parent that was amended or rebased after the head left it.
import type { Graph, Node } from '../graph/graph.js'
import { ancestorsOf, earliestContained, firstParentLine, type NodeSet } from '../graph/walks.js'
import { isLaterCopy, isMerge } from '../model/commit.js'
import { isReleaseName } from './names.js'
import type { EligibleBranch, Nearby, NearbyBranch } from './nearby.js'

export interface Rewrite {
  /** The position on the head's line of the newest commit that the branch has a later copy of. */
  readonly distance: number
  readonly copy: Node
}

/**
 * The branches whose own line begins with later copies of the head's older commits.
 * A backup holds the earlier copies, and a backport sits on another long-lived branch, so neither is found.
 */
export function findRewrites(graph: Graph, nearby: Nearby): Map<NearbyBranch, Rewrite> {
  const rewrites = new Map<NearbyBranch, Rewrite>()
  const longLived = nearby.branches.filter(({ isLongLived }) => isLongLived)
  const base = Math.min(...longLived.map(({ distance }) => distance))
  const bases = longLived.filter(({ distance }) => distance === base)
  const positionOf = copiesOf(graph, nearby.line.slice(0, base))
  if (!positionOf.size) return rewrites

  const firstCopyOn = earliestContained(graph, [...positionOf.keys()], true)
  for (const branch of nearby.branches) {
    // A release line takes cherry-picks all the time, and a branch that lacks the head's base is another line of work.
    if (firstCopyOn(branch.tip) === Infinity || branch.distance > base) continue
    if (isReleaseName(branch.name) && !branch.isDefault) continue
    const own = ownLineOf(graph, nearby, branch, bases)
    const copies = own.filter((node) => (positionOf.get(node) ?? Infinity) < branch.distance)
    const distance = Math.min(...copies.map((node) => positionOf.get(node) ?? Infinity))
    const [copy] = copies
    if (copy === undefined || (!branch.isDefault && copies.at(-1) !== own.at(-1))) continue
    // One commit picked from the middle is no rewrite: most of what lies beneath it must have been copied too.
    const beneath = nearby.line.slice(distance, branch.distance).filter((node) => !isMerge(graph.commit(node)))
    if (2 * copies.length > beneath.length) rewrites.set(branch, { distance, copy })
  }
  return rewrites
}

/** Each later copy of a commit of `line`, with the position of its original. */
function copiesOf(graph: Graph, line: readonly Node[]): Map<Node, number> {
  const positions = new Map<Node, number>()
  const onLine = new Set(line)
  line.forEach((node, position) => {
    const original = graph.commit(node)
    const sameSecond = graph.authoredAt(original.authoredAt)
    // A rewording changes the subject. But where a script made several commits in one second, only that tells them apart.
    const isAlone = !sameSecond.some((other) => other !== node && onLine.has(other))
    for (const other of sameSecond) {
      const copy = graph.commit(other)
      if (isLaterCopy(copy, original) && (isAlone || copy.subject === original.subject)) positions.set(other, position)
    }
  })
  return positions
}

/** The branch's first-parent commits above those of the head's base. Empty where they sit on another line. */
function ownLineOf(graph: Graph, nearby: Nearby, branch: NearbyBranch, bases: readonly NearbyBranch[]): Node[] {
  const fork = nearby.line[branch.distance] ?? branch.tip
  const line = firstParentLine(graph, branch.tip, Infinity, fork + 1)
  if (branch.isDefault) return line
  const commitsOf = (branches: readonly EligibleBranch[]): NodeSet =>
    ancestorsOf(
      graph,
      branches.filter(({ name }) => name !== branch.name).map(({ tip }) => tip),
      fork,
    )
  const published = commitsOf(nearby.longLived)
  const foundation = line.find((node) => published[node])
  if (foundation === undefined) return line
  // A release that was cut after the head left is as near as the trunk is, and is where backports go.
  const trunks = bases.filter(({ name, isDefault }) => isDefault || !isReleaseName(name))
  return commitsOf(trunks.length ? trunks : bases)[foundation] ? line.slice(0, line.indexOf(foundation)) : []
}
