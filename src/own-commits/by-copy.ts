// Where no log says so, a topic's amended or rebased commit is known by its later copy.
import { type BranchIndex, tipsAsNodes } from '../branches/branch-index.js'
import { horizonOf, settle } from '../graph/enough.js'
import { Graph, type Node } from '../graph/graph.js'
import type { Sides } from '../graph/sides.js'
import { earliestContained } from '../graph/walks.js'
import type { Commit } from '../model/commit.js'
import { copiesAmong } from '../model/copies.js'
import { mapTogether } from '../model/lookup.js'
import { revertAmong } from '../model/reverts.js'
import type { LoggedBranch } from './by-log.js'
import { isWholeCopy } from './proof.js'

/**
 * A cherry-pick makes a copy too, and replaces nothing. So a copy counts only where it has its original's place, subject
 * and whole change, and neither side has reverted it. `isOpen` leaves out the pairs that a log has explained.
 */
export function replacedByCopies(
  { graph, changes, index, name }: Omit<LoggedBranch, 'log'>,
  sides: Sides,
  isOpen: (original: Commit, copy: Commit) => boolean,
): Map<Commit, Commit> {
  const copies = copiesAmong(sides.own, sides.arrivals)
  const open = [...copies].filter(
    ([original, copy]) =>
      original.subject === copy.subject &&
      isOpen(original, copy) &&
      !revertAmong(copy, sides.arrivals) &&
      !revertAmong(original, sides.own),
  )
  const standing = standingInPlace(graph, index, { name, sides, copies }, new Set(open.map(([, copy]) => copy)))
  const inPlace = open.filter(([, copy]) => standing.has(copy))
  return new Map(mapTogether(inPlace, (pair) => (!index.files || isWholeCopy(changes, ...pair) ? [pair] : [])).flat())
}

/**
 * Whether a commit is as the lower branch's author left it. If the head's contributor amended or rebased it, it may hold
 * their changes, which the copy lacks.
 */
export function untouchedAmong(
  own: readonly Commit[],
  isOthers: (commit: Commit) => boolean,
): (commit: Commit) => boolean {
  const contributors = new Set(own.filter((commit) => !isOthers(commit)).map(({ committer }) => committer))
  return ({ committedAt, authoredAt, committer, author }) =>
    committedAt === authoredAt || (contributors.size > 0 && !contributors.has(committer) && committer === author)
}

/**
 * Those of `asked` that stand where their originals did: at the fork, or on a commit that the topic was rebased onto. A
 * cherry-picked copy lies on the topic's own new work.
 */
function standingInPlace(
  graph: Graph,
  index: BranchIndex,
  { name, sides, copies }: { name: string; sides: Sides; copies: ReadonlyMap<Commit, Commit> },
  asked: ReadonlySet<Commit>,
): Set<Commit> {
  if (!asked.size) return new Set()
  const times = new Set([...copies.keys()].map(({ authoredAt }) => authoredAt))
  const line = sides.arrivalLine
  const places = line.flatMap((copy, at) => {
    if (!asked.has(copy)) return []
    return [{ copy, at, baseAt: line.findIndex(({ authoredAt }, lower) => lower > at && !times.has(authoredAt)) }]
  })
  const telling = new Set(places.flatMap(({ at, baseAt }) => (baseAt < 0 ? [] : [at, baseAt])))
  const positions = [...telling].sort((a, b) => a - b)
  const targets = positions.map((at) => graph.node(line[at]?.id ?? ''))
  const reached = newestInOtherBranches(graph, index, name, targets).map((target) => positions[target] ?? -1)
  // The topic was rebased onto the base if some other branch has that, and lacks the copy.
  const standing = places.filter(({ at, baseAt }) => baseAt < 0 || reached.some((each) => at < each && each <= baseAt))
  return new Set(standing.map(({ copy }) => copy))
}

/** `targets` run from newest to oldest. Returns the index of each that is the newest which some other branch has. */
function newestInOtherBranches(
  graph: Graph,
  { kinds }: BranchIndex,
  topic: string,
  targets: readonly Node[],
): number[] {
  if (!targets.length) return []
  const horizon = horizonOf(graph, targets)
  const tips = [kinds.longLived, kinds.topics]
    .flatMap(tipsAsNodes(graph))
    .filter(({ name, node }) => name !== topic && graph.time(node) >= horizon)
    .map(({ node }) => node)
  settle(graph, tips, targets, horizon)
  return [...new Set(tips.map(earliestContained(graph, targets)))].filter(Number.isFinite)
}
