// Whether a change that reached a branch has been taken back there since.
import { isLanding } from '../branches/landings.js'
import { compare } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import type { Commit } from '../model/commit.js'
import type { Files } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import { isRevertedBy, unwrapReverts } from '../model/reverts.js'
import { type Arrival, arrivalsAmong, type Match, MOST_COMPARISONS } from './arrivals.js'
import { changeOf, shareUndone } from './changes.js'

/** Whether the commit by which a branch was truly merged has been reverted since. */
export function isMergeReverted(graph: Graph, files: Files | undefined, tip: Node, merge: Node): boolean {
  const commit = graph.commit(merge)
  const change = files && changeOf(files, commit)
  if (!change) return isRevertedOn(graph, tip, commit)
  if (!change.diff.size) return false
  const arrivals = arrivalsAmong(graph, files, compare(graph, merge, tip).missingLine)
  const match = { end: 0, change, arrival: { commit, change }, isSeveralCommits: true }
  return isUndone(graph, files, tip, match, [], [match.arrival, ...arrivals])
}

/** The reverts among the commits read so far, newest first, by the subject that they are about. */
const revertsIn = oncePer((graph: Graph) => {
  const reverts = new Map<string, Node[]>()
  for (let node = graph.size - 1; node >= 0; node--) {
    const { original, reverts: times } = graph.isRead(node)
      ? unwrapReverts(graph.commit(node))
      : { original: '', reverts: 0 }
    if (times) remembered(reverts, original, () => []).push(node)
  }
  return reverts
})

/** The commits between the two must have been read. */
function isRevertedOn(graph: Graph, tip: Node, commit: Commit): boolean {
  const node = graph.node(commit.id)
  const reverts =
    revertsIn(graph)
      .get(unwrapReverts(commit).original)
      ?.filter((revert) => revert > node) ?? []
  const later = new Set(reverts.length ? compare(graph, node, tip).missing : [])
  return isRevertedBy(
    commit,
    reverts.filter((revert) => later.has(revert)).map((revert) => graph.commit(revert)),
  )
}

/** As against a single commit that may only have been picked. */
export const wasMerged = ({ arrival, isSeveralCommits }: Match): boolean =>
  isSeveralCommits || isLanding(arrival.commit)

/**
 * Later work may take a part of a merged branch back, and it stays merged. A single commit that was only picked has to
 * stand whole, or leaving it out of a rebase would lose the rest.
 */
export function isUndone(
  graph: Graph,
  files: Files,
  tip: Node,
  match: Match,
  following: readonly Match[],
  arrivals: readonly Arrival[],
): boolean {
  const { change, arrival } = match
  const ownLater = new Set(following.map((match) => match.arrival))
  const later = arrivals.slice(arrivals.indexOf(arrival) + 1).filter((each) => !ownLater.has(each))
  const isOwnRevert = isRevertedBy(arrival.commit, [...ownLater].map(({ commit }) => commit).reverse())
  if (!isOwnRevert && isRevertedOn(graph, tip, arrival.commit)) return true
  const lasting = [...change.diff].filter(([path]) => !following.some((match) => match.change.diff.has(path)))
  // One file that nothing has touched since spares the diff up to the tip.
  if (wasMerged(match) && lasting.some(([path]) => !later.some((each) => each.change.diff.has(path)))) return false
  const net = files.diffOf({ from: arrival.change.from, to: graph.id(tip) })
  if (!net) return true
  const shares = mapTogether(lasting, ([path, { after }]) => {
    const touching = later.map((each) => each.change).filter(({ diff }) => diff.has(path))
    const wasMoved = touching.some(({ diff }) => {
      const last = diff.get(path)?.before ?? after
      return [...diff].some(([other, side]) => other !== path && side.after === last && !/^0+ /.test(last))
    })
    if (wasMoved || net.get(path)?.after === after) return 0
    return net.has(path) ? shareUndone(files, arrival.change, touching.slice(0, MOST_COMPARISONS), path) : 1
  })
  return wasMerged(match)
    ? shares.length > 0 && shares.every((share) => share === 1)
    : shares.some((share) => share > 0)
}
