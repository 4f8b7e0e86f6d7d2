// Recognises a parent that was amended or rebased after the head left it.
import { isReleaseName } from '../branches/names.js'
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import type { Commit } from '../model/commit.js'
import { originalsAmong } from '../model/copies.js'
import { askedOnce } from '../model/lookup.js'
import type { EligibleBranch } from './eligible.js'
import { isNear, type Nearby } from './nearby.js'
import type { BranchTips } from './tips.js'

export interface Rewrite {
  /** The position on the head's line of the newest commit that the branch has a later copy of. */
  readonly distance: number
  readonly copy: Node
}

/** A release line takes cherry-picks all the time. */
const isNoRelease = ({ name, isDefault }: EligibleBranch): boolean => isDefault || !isReleaseName(name)

/**
 * The branches whose own commits begin with later copies of the head's older ones, as after an amend of a lower layer.
 * A backup holds the earlier copies, and a backport sits on another long-lived branch, so neither is found.
 */
export function findRewrites(graph: Graph, nearby: Nearby, tips: BranchTips): Map<EligibleBranch, Rewrite> {
  const { line, topics, longLived, distanceOf } = nearby
  const rewrites = new Map<EligibleBranch, Rewrite>()
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)))
  const lines = linesOf(graph)
  const trunks = longLived.filter(isNoRelease)
  const isOnALine = (node: Node): boolean =>
    trunks.some(({ tip }) => lines.has(tip, node)) || topics.through([node]).length > 0
  const positionOf = copiesOf(graph, line.slice(0, base), isOnALine)
  if (!positionOf.size) return rewrites

  const allCopies = [...positionOf.keys()].sort((a, b) => b - a)
  const hasCopy = (tip: Node): boolean => allCopies.some((copy) => lines.has(tip, copy))
  // In a stack of three, the middle layer's copies begin above the bottom layer's commits, and not at the trunk.
  const restsOnLowerLayer = askedOnce((copy: Node): boolean =>
    topics
      .through([graph.firstParent(copy) ?? copy])
      .some(({ tip }) => !lines.has(tip, copy) && (distanceOf(tip) < base || hasCopy(tip))),
  )
  for (const branch of [...trunks, ...topics.through(allCopies).filter(isNoRelease)]) {
    const { tip, isDefault } = branch
    if (!hasCopy(tip) || !isNear(graph, branch, nearby)) continue
    // A branch that lacks the head's base is another line of work.
    const shared = distanceOf(tip)
    if (shared > base) continue
    const oldest = allCopies.findLast((copy) => lines.has(tip, copy) && (positionOf.get(copy) ?? Infinity) < shared)
    const start = isDefault ? lines.firstApart(tip, line[shared] ?? tip) : firstOwnCommit(graph, nearby, tips, branch)
    if (start === undefined) continue
    const first = !branch.isLongLived && oldest !== undefined && restsOnLowerLayer(oldest) ? oldest : start
    const copies = allCopies.filter(
      (copy) => lines.has(tip, copy) && lines.has(copy, first) && (positionOf.get(copy) ?? Infinity) < shared,
    )
    const distance = Math.min(...copies.map((node) => positionOf.get(node) ?? Infinity))
    const [copy] = copies
    if (copy === undefined || (!isDefault && copies.at(-1) !== first)) continue
    // One commit picked from the middle is no rewrite: most of what lies beneath it must have been copied too.
    const beneath = line.slice(distance, shared).filter((node) => !graph.isMerge(node))
    if (2 * copies.length > beneath.length) rewrites.set(branch, { distance, copy })
  }
  return rewrites
}

/** Each later copy of a commit of `line`, with the position of its original. Those that do not `count` may be left out. */
function copiesOf(graph: Graph, line: readonly Node[], counts: (copy: Node) => boolean): Map<Node, number> {
  const positions = new Map<Node, number>()
  const withCopy = new Map<Commit, number>()
  for (const [position, node] of line.entries()) {
    const { authoredAt, committedAt } = graph.commit(node)
    if (graph.authoredAt(authoredAt).some((other) => graph.time(other) > committedAt && counts(other)))
      withCopy.set(graph.commit(node), position)
  }
  const onLine = new Set(withCopy.size ? line : [])
  for (const second of new Set([...withCopy.keys()].map(({ authoredAt }) => authoredAt))) {
    const sameSecond = graph.authoredAt(second)
    const ours = sameSecond.filter((node) => onLine.has(node)).map((node) => graph.commit(node))
    const others = sameSecond.filter((node) => !onLine.has(node)).map((node) => graph.commit(node))
    for (const [copy, original] of originalsAmong(others, ours)) {
      const position = withCopy.get(original)
      if (position !== undefined) positions.set(graph.node(copy.id), position)
    }
  }
  return positions
}

/** The branch's oldest first-parent commit above those of the head's base. Nothing where it sits on another line. */
function firstOwnCommit(graph: Graph, nearby: Nearby, tips: BranchTips, branch: EligibleBranch): Node | undefined {
  const { line, longLived, distanceOf } = nearby
  const heldBy = (branches: readonly EligibleBranch[]): ((node: Node) => boolean) =>
    tips.reach.heldBy(branches.filter(({ name }) => name !== branch.name))
  const isPublished = heldBy(longLived)
  const fork = line[distanceOf(branch.tip)] ?? branch.tip
  let first: Node | undefined
  let foundation: Node | undefined = branch.tip
  while (foundation !== undefined && foundation > fork && !isPublished(foundation)) {
    first = foundation
    foundation = graph.firstParent(foundation)
  }
  if (foundation === undefined || foundation <= fork) return first
  // A release that was cut after the head left is as near as the trunk is, and is where backports go.
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)))
  const bases = longLived.filter(({ tip }) => distanceOf(tip) === base)
  const trunks = bases.filter(isNoRelease)
  return heldBy(trunks.length ? trunks : bases)(foundation) ? first : undefined
}
