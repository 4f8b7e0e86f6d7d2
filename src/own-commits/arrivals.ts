// Finds, among the commits that arrived on a branch, those that made the same change as another branch's.
import type { Graph, Node } from '../graph/graph.js'
import { type Commit, isMerge } from '../model/commit.js'
import type { Files } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import { type Change, changeIn, changeOf, includesChange } from './changes.js'

/** Each costs a diff. */
const MOST_ARRIVALS = 2000
export const MOST_COMPARISONS = 40

export interface Arrival {
  readonly commit: Commit
  readonly change: Change
}

/** Own commits up to `line[end]`, and the commit that made the same change on the other branch. */
export interface Match {
  readonly end: number
  readonly change: Change
  readonly arrival: Arrival
  readonly isSeveralCommits: boolean
}

/** From newest first to oldest first. */
export function arrivalsAmong(graph: Graph, files: Files, nodes: readonly Node[]): Arrival[] {
  const commits = nodes.slice(-MOST_ARRIVALS).map((node) => graph.commit(node))
  return mapTogether(commits.reverse(), (commit) => {
    const change = changeOf(files, commit)
    return change ? [{ commit, change }] : []
  }).flat()
}

/** Takes the longest run of own commits that one arrival matches, and goes on from there. */
export function matchesOf(
  files: Files,
  line: readonly Commit[],
  sinceFork: readonly (Change | undefined)[],
  arrivals: readonly Arrival[],
): Match[] {
  const touching = new Map<string, Arrival[]>(
    sinceFork.flatMap((change) => [...(change?.diff.keys() ?? [])].map((path) => [path, []])),
  )
  for (const arrival of arrivals) for (const path of arrival.change.diff.keys()) touching.get(path)?.push(arrival)
  if (![...touching.values()].some(({ length }) => length)) return []
  const singles = mapTogether(line, (commit) => changeOf(files, commit))

  const longestFrom = (start: number, changes: readonly (Change | undefined)[]): Match | undefined =>
    mapTogether([...changes.entries()], ([at, change]): Match[] => {
      const [end, commit] = [start + at, line[start + at]]
      // An empty commit on top of landed work has not landed with it.
      if (!commit || !change?.diff.size || (!isMerge(commit) && !singles[end]?.diff.size)) return []
      const [path = ''] = change.diff.keys()
      const arrival = lastMatch(files, commit, change, touching.get(path) ?? [])
      return arrival ? [{ end, change, arrival, isSeveralCommits: at > 0 }] : []
    })
      .flat()
      .at(-1)

  const matches: Match[] = []
  for (let match = longestFrom(0, sinceFork); match;) {
    matches.push(match)
    const [start, from] = [match.end + 1, match.change.to]
    match =
      longestFrom(start, singles.slice(start, start + 1)) ??
      longestFrom(
        start,
        mapTogether(line.slice(start), ({ id }) => changeIn(files, from, id)),
      )
  }
  return matches
}

/** The last, since a change that was reverted may have landed again. */
function lastMatch(files: Files, own: Commit, change: Change, arrivals: readonly Arrival[]): Arrival | undefined {
  const paths = [...change.diff.keys()]
  const possible = arrivals.filter(({ change: { diff } }) => paths.every((path) => diff.has(path)))
  const promise = ({ commit, change: { diff } }: Arrival): number =>
    4 * Number([...change.diff].every(([path, { after }]) => diff.get(path)?.after === after)) +
    2 * Number(commit.author === own.author || commit.subject.startsWith(own.subject)) +
    Number(diff.size === paths.length)
  const compared = new Set(possible.toSorted((a, b) => promise(b) - promise(a)).slice(0, MOST_COMPARISONS))
  return mapTogether(possible, (arrival) =>
    compared.has(arrival) && includesChange(files, arrival.change, change) ? [arrival] : [],
  )
    .flat()
    .at(-1)
}
