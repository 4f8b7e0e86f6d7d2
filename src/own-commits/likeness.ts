// Where no log says so, an amended or rebased commit is known by its later copy: same author, author date and subject.
import type { BranchIndex } from '../branches/branch-index.js'
import { horizonOf, settle } from '../graph/enough.js'
import type { Graph, Node } from '../graph/graph.js'
import { remembered } from '../graph/memo.js'
import type { Sides } from '../graph/sides.js'
import { earliestContained } from '../graph/walks.js'
import { type Commit, isLaterCopy } from '../model/commit.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { isRevertedBy } from '../model/reverts.js'
import { type Changes, rangeOf } from './changes.js'

/** The own commits that the topic `name` has rewritten, as far as copies show it, each with its copy. */
export function rewrittenByLikeness(
  graph: Graph,
  changes: Changes,
  index: BranchIndex,
  { name, sides, isOpen }: { name: string; sides: Sides; isOpen: (original: Commit, copy: Commit) => boolean },
): Map<Commit, Commit> {
  const { own, arrivals } = sides
  const copies = laterCopies(sides)
  // A cherry-pick may leave a part out: the original then has all of the copy's change, and more.
  const mayBeTrimmed = (original: Commit, copy: Commit): boolean => {
    if (!index.files) return false
    const [before, after] = mapTogether([original, copy], (commit) => changes.diffOfCommit(commit))
    if (!before || !after) return true
    if ([...before.keys()].some((path) => !after.has(path))) return true
    if ([...before].every(([path, side]) => after.get(path)?.after === side.after)) return false
    const [hasCopy, lacks] = bothOf(
      () => changes.isIn(rangeOf(copy), original.id),
      () => changes.effect(rangeOf(original), copy.id),
    )
    return lacks ? hasCopy === true && lacks.altered.length > 0 : changes.gap === 'missing-files'
  }
  const open = [...copies].filter(
    ([original, copy]) => isOpen(original, copy) && !isRevertedBy(copy, arrivals) && !isRevertedBy(original, own),
  )
  const standing = standingInPlace(graph, index, { name, sides, copies }, new Set(open.map(([, copy]) => copy)))
  const inPlace = open.filter(([, copy]) => standing.has(copy))
  return new Map(mapTogether(inPlace, (pair) => (mayBeTrimmed(...pair) ? [] : [pair])).flat())
}

/** A commit that was itself amended may hold the contributor's changes, unless somebody else did the amending. */
export function untouchedAmong(
  own: readonly Commit[],
  isOthers: (commit: Commit) => boolean,
): (commit: Commit) => boolean {
  const contributors = new Set(own.filter((commit) => !isOthers(commit)).map(({ committer }) => committer))
  return ({ committedAt, authoredAt, committer, author }) =>
    committedAt === authoredAt || (contributors.size > 0 && !contributors.has(committer) && committer === author)
}

/** Each own commit with the other branch's later copy of it. Commits that look the same count only where all have one. */
export function laterCopies({ own, arrivals }: Sides): Map<Commit, Commit> {
  const keyOf = ({ author, authoredAt, subject }: Commit): string => `${authoredAt} ${author} ${subject}`
  const times = new Set(own.map(({ authoredAt }) => authoredAt))
  const groups = new Map<string, { originals: Commit[]; copies: Commit[] }>()
  for (const commit of own)
    remembered(groups, keyOf(commit), () => ({ originals: [], copies: [] })).originals.push(commit)
  for (const commit of arrivals) if (times.has(commit.authoredAt)) groups.get(keyOf(commit))?.copies.push(commit)
  return new Map(
    [...groups.values()].flatMap(({ originals, copies }) =>
      originals.flatMap((original, at) => {
        const copy = copies.length >= originals.length ? copies[at] : undefined
        return copy && isLaterCopy(copy, original) ? [[original, copy] as const] : []
      }),
    ),
  )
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
  const tips = [...kinds.longLived, ...kinds.topics]
    .filter(({ name }) => name !== topic)
    .map(({ tip }) => graph.node(tip))
    .filter((tip) => graph.time(tip) >= horizon)
  settle(graph, tips, targets, horizon)
  return [...new Set(tips.map(earliestContained(graph, targets)))].filter(Number.isFinite)
}
