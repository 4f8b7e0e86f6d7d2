// Where no log says so, an amended or rebased commit is known by its later copy: same author, author date and subject.
import type { BranchIndex } from '../branches/branch-index.js'
import { horizonOf, settle } from '../graph/enough.js'
import type { Graph } from '../graph/graph.js'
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
  const { own, arrivals, arrivalLine } = sides
  const copies = laterCopies(sides)
  const copyIds = new Set([...copies.values()].map(({ id }) => id))
  const times = new Set([...copies.keys()].map(({ authoredAt }) => authoredAt))

  // A rewritten commit stands where its original did. A cherry-picked one lies on the topic's own new work.
  const standsInPlace = (copy: Commit): boolean => {
    const at = arrivalLine.findIndex(({ id }) => id === copy.id)
    const beneath = arrivalLine.slice(at + 1).find(({ id, authoredAt }) => !copyIds.has(id) && !times.has(authoredAt))
    return (
      at >= 0 && !isRevertedBy(copy, arrivals) && (!beneath || isOfAnotherBranch(graph, index, name, beneath, copy))
    )
  }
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
  const inPlace = [...copies].filter(
    ([original, copy]) => isOpen(original, copy) && standsInPlace(copy) && !isRevertedBy(original, own),
  )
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

/** Whether the topic was rebased onto `base`: some other branch has that, and lacks what the topic put on it. */
function isOfAnotherBranch(graph: Graph, { kinds }: BranchIndex, topic: string, base: Commit, copy: Commit): boolean {
  const targets = [graph.node(copy.id), graph.node(base.id)]
  const horizon = horizonOf(graph, targets)
  const tips = [...kinds.longLived, ...kinds.topics]
    .filter(({ name }) => name !== topic)
    .map(({ tip }) => graph.node(tip))
    .filter((tip) => graph.time(tip) >= horizon)
  settle(graph, tips, targets, horizon)
  const positionIn = earliestContained(graph, targets)
  return tips.some((tip) => positionIn(tip) === 1)
}
