// Recognises, by content, commits that reached a branch through a squash merge or a rebase merge.
import { compare } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { earliestContained } from '../graph/walks.js'
import { type Commit, type CommitId, DAY, isMerge } from '../model/commit.js'
import type { Files } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import { isRevertedBy } from '../model/reverts.js'
import { type Change, changeIn, changeOf, includesChange, isTakenBack, shareUndone } from './changes.js'
import { isLanding } from './landings.js'

/** Each costs a diff, so a branch that is longer, or further behind, is compared in part. */
const MOST = { ownCommits: 100, arrivals: 2000, comparisons: 40 }

/** Nothing lands before it was written, but clocks can be wrong. */
const CLOCK_TOLERANCE = 7 * DAY

export interface Merged {
  /** The newest commit on the head's first-parent line that has landed, with all beneath it. */
  readonly through: CommitId
  /** Whether that is all of the head's work. */
  readonly isWhole: boolean
}

interface Arrival {
  readonly commit: Commit
  readonly change: Change
}

/** Own commits up to `line[end]`, and the commit that made the same change on the other branch. */
interface Landing {
  readonly end: number
  readonly change: Change
  readonly arrival: Arrival
  readonly isSeveralCommits: boolean
}

/** The first-parent commits of `tip` that are among `nodes`, newest first. */
export function lineWithin(graph: Graph, tip: Node, nodes: readonly Node[]): Node[] {
  const members = new Set(nodes)
  const line: Node[] = []
  for (let node: Node | undefined = tip; node !== undefined && members.has(node); node = graph.parents(node)[0])
    line.push(node)
  return line
}

export function mergedByContent(graph: Graph, files: Files, head: Node, tip: Node): Merged | undefined {
  const { own, missing, mergeBases } = compare(graph, head, tip)
  const whole = lineWithin(graph, head, own).reverse()
  const [fork] = graph.parents(whole[0] ?? head)
  if (!own.length || fork === undefined) return undefined
  const line = [...whole.slice(0, -1).slice(0, MOST.ownCommits), head].map((node) => graph.commit(node))
  const begun = line.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity)
  const arrived = mergeBases.every((base) => base === fork) ? missing : compare(graph, fork, tip).missing
  if (!arrived.length) return undefined
  const ownIds = new Set(own.map((node) => graph.id(node)))

  // A branch's change is measured from the last commit of the other that it took in.
  let base = graph.id(fork)
  const ranges = line.map(({ id, parents }) => {
    base = parents.slice(1).find((parent) => !ownIds.has(parent)) ?? base
    return { from: base, to: id }
  })
  const sinceFork = mapTogether(ranges, ({ from, to }) => changeIn(files, from, to))
  if (!sinceFork.some((change) => change?.diff.size)) return undefined

  const recent = lineWithin(graph, tip, arrived).filter((node) => graph.time(node) >= begun - CLOCK_TOLERANCE)
  const arrivals = arrivalsAmong(graph, files, recent)
  const landings = landingsOf(files, line, sinceFork, arrivals)
  const goneOn = line.slice((landings.at(-1)?.end ?? 0) + 1)
  const undone = landings.findIndex(
    (landing, at) =>
      isUndone(graph, files, tip, landing, landings.slice(at + 1), arrivals) ||
      (!wasMerged(landing) && isTakenBack(files, landing.change, goneOn)),
  )
  const last = (undone < 0 ? landings : landings.slice(0, undone)).at(-1)
  const through = last && line[last.end]
  if (!through) return undefined
  const onlyTookItIn = line.slice(last.end + 1).every(isMerge) && sinceFork.at(-1)?.diff.size === 0
  return { through: through.id, isWhole: through === line.at(-1) || onlyTookItIn }
}

/** Whether the commit by which a branch was truly merged has been reverted since. */
export function isMergeReverted(graph: Graph, files: Files | undefined, tip: Node, merge: Node): boolean {
  const commit = graph.commit(merge)
  const change = files && changeOf(files, commit)
  if (!change) return isRevertedOn(graph, tip, commit)
  const arrivals = arrivalsAmong(graph, files, lineWithin(graph, tip, compare(graph, merge, tip).missing))
  const landing = { end: 0, change, arrival: { commit, change }, isSeveralCommits: true }
  return isUndone(graph, files, tip, landing, [], [landing.arrival, ...arrivals])
}

const isRevertedOn = (graph: Graph, tip: Node, commit: Commit): boolean =>
  isRevertedBy(
    commit,
    compare(graph, graph.node(commit.id), tip).missing.map((node) => graph.commit(node)),
  )

/** From newest first to oldest first. */
function arrivalsAmong(graph: Graph, files: Files, nodes: readonly Node[]): Arrival[] {
  const commits = nodes.slice(-MOST.arrivals).map((node) => graph.commit(node))
  return mapTogether(commits.reverse(), (commit) => {
    const change = changeOf(files, commit)
    return change ? [{ commit, change }] : []
  }).flat()
}

/** Takes the longest run of own commits that one arrival matches, and goes on from there. */
function landingsOf(
  files: Files,
  line: readonly Commit[],
  sinceFork: readonly (Change | undefined)[],
  arrivals: readonly Arrival[],
): Landing[] {
  const touching = new Map<string, Arrival[]>(
    sinceFork.flatMap((change) => [...(change?.diff.keys() ?? [])].map((path) => [path, []])),
  )
  for (const arrival of arrivals) for (const path of arrival.change.diff.keys()) touching.get(path)?.push(arrival)
  if (![...touching.values()].some(({ length }) => length)) return []
  const singles = mapTogether(line, (commit) => changeOf(files, commit))

  const longestFrom = (start: number, changes: readonly (Change | undefined)[]): Landing | undefined =>
    mapTogether([...changes.entries()], ([at, change]): Landing[] => {
      const [end, commit] = [start + at, line[start + at]]
      // An empty commit on top of landed work has not landed with it.
      if (!commit || !change?.diff.size || (!isMerge(commit) && !singles[end]?.diff.size)) return []
      const [path = ''] = change.diff.keys()
      const arrival = lastMatch(files, commit, change, touching.get(path) ?? [])
      return arrival ? [{ end, change, arrival, isSeveralCommits: at > 0 }] : []
    })
      .flat()
      .at(-1)

  const landings: Landing[] = []
  for (let landing = longestFrom(0, sinceFork); landing;) {
    landings.push(landing)
    const [start, from] = [landing.end + 1, landing.change.to]
    landing =
      longestFrom(start, singles.slice(start, start + 1)) ??
      longestFrom(
        start,
        mapTogether(line.slice(start), ({ id }) => changeIn(files, from, id)),
      )
  }
  return landings
}

/** The last, since a change that was reverted may have landed again. */
function lastMatch(files: Files, own: Commit, change: Change, arrivals: readonly Arrival[]): Arrival | undefined {
  const paths = [...change.diff.keys()]
  const possible = arrivals.filter(({ change: { diff } }) => paths.every((path) => diff.has(path)))
  const promise = ({ commit, change: { diff } }: Arrival): number =>
    4 * Number([...change.diff].every(([path, { after }]) => diff.get(path)?.after === after)) +
    2 * Number(commit.author === own.author || commit.subject.startsWith(own.subject)) +
    Number(diff.size === paths.length)
  const compared = new Set(possible.toSorted((a, b) => promise(b) - promise(a)).slice(0, MOST.comparisons))
  return mapTogether(possible, (arrival) =>
    compared.has(arrival) && includesChange(files, arrival.change, change) ? [arrival] : [],
  )
    .flat()
    .at(-1)
}

/** As against a single commit that may only have been picked. */
const wasMerged = ({ arrival, isSeveralCommits }: Landing): boolean => isSeveralCommits || isLanding(arrival.commit)

/**
 * Later work may take a part of a merged branch back, and it stays merged. A single commit that was only picked has to
 * stand whole, or leaving it out of a rebase would lose the rest.
 */
function isUndone(
  graph: Graph,
  files: Files,
  tip: Node,
  landing: Landing,
  following: readonly Landing[],
  arrivals: readonly Arrival[],
): boolean {
  const { change, arrival } = landing
  const ownLater = new Set(following.map((landing) => landing.arrival))
  const later = arrivals.slice(arrivals.indexOf(arrival) + 1).filter((each) => !ownLater.has(each))
  const isOwnRevert = isRevertedBy(arrival.commit, [...ownLater].map(({ commit }) => commit).reverse())
  if (!isOwnRevert && isRevertedOn(graph, tip, arrival.commit)) return true
  const net = files.diffOf({ from: arrival.change.from, to: graph.id(tip) })
  if (!net) return true
  const lasting = [...change.diff].filter(([path]) => !following.some((landing) => landing.change.diff.has(path)))
  const shares = mapTogether(lasting, ([path, { after }]) => {
    const touching = later.map((each) => each.change).filter(({ diff }) => diff.has(path))
    const wasMoved = touching.some(({ diff }) => {
      const last = diff.get(path)?.before ?? after
      return [...diff].some(([other, side]) => other !== path && side.after === last && !/^0+ /.test(last))
    })
    if (wasMoved || net.get(path)?.after === after) return 0
    return net.has(path) ? shareUndone(files, arrival.change, touching.slice(0, MOST.comparisons), path) : 1
  })
  return wasMerged(landing)
    ? shares.length > 0 && shares.every((share) => share === 1)
    : shares.some((share) => share > 0)
}

/** The merge on the first-parent line of `tip` that brought `head` in. Nothing where it lacks it, or has it on that line. */
export function mergeOf(graph: Graph, head: Node, tip: Node): Node | undefined {
  const { own, missing } = compare(graph, head, tip)
  if (own.length) return undefined
  const positionIn = earliestContained(graph, [head])
  const first = lineWithin(graph, tip, missing).findLast((node) => positionIn(node) === 0)
  return first === undefined || graph.parents(first)[0] === head ? undefined : first
}
