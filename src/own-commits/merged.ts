// Recognises, by content, commits that reached a branch through a squash merge or a rebase merge.
import { compare } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { lineWithin } from '../graph/line-within.js'
import { linesOf } from '../graph/lines.js'
import { type CommitId, DAY, isMerge } from '../model/commit.js'
import type { Files } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import { arrivalsAmong, matchesOf } from './arrivals.js'
import { changeIn, isTakenBack } from './changes.js'
import { isUndone, wasMerged } from './undone.js'

/** Each costs a diff, so a longer branch is compared in part. */
const MOST_OWN_COMMITS = 100

/** Nothing lands before it was written, but clocks can be wrong. */
const CLOCK_TOLERANCE = 7 * DAY

export interface Merged {
  /** The newest commit on the head's first-parent line that has landed, with all beneath it. */
  readonly through: CommitId
  /** Whether that is all of the head's work. */
  readonly isWhole: boolean
}

export function mergedByContent(graph: Graph, files: Files, head: Node, tip: Node): Merged | undefined {
  const comparison = compare(graph, head, tip)
  const { own, mergeBases } = comparison
  const whole = lineWithin(graph, head, own).reverse()
  const [fork] = graph.parents(whole[0] ?? head)
  if (!own.length || fork === undefined) return undefined
  const line = [...whole.slice(0, -1).slice(0, MOST_OWN_COMMITS), head].map((node) => graph.commit(node))
  const begun = line.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity)
  const arrived = mergeBases.every((base) => base === fork) ? comparison : compare(graph, fork, tip)
  if (!arrived.behind) return undefined
  const ownIds = new Set(own.map((node) => graph.id(node)))

  // A branch's change is measured from the last commit of the other that it took in.
  let base = graph.id(fork)
  const ranges = line.map(({ id, parents }) => {
    base = parents.slice(1).find((parent) => !ownIds.has(parent)) ?? base
    return { from: base, to: id }
  })
  const sinceFork = mapTogether(ranges, ({ from, to }) => changeIn(files, from, to))
  if (!sinceFork.some((change) => change?.diff.size)) return undefined

  const recent = arrived.missingLine.filter((node) => graph.time(node) >= begun - CLOCK_TOLERANCE)
  const arrivals = arrivalsAmong(graph, files, recent)
  const matches = matchesOf(files, line, sinceFork, arrivals)
  const goneOn = line.slice((matches.at(-1)?.end ?? 0) + 1)
  const undone = matches.findIndex(
    (match, at) =>
      isUndone(graph, files, tip, match, matches.slice(at + 1), arrivals) ||
      (!wasMerged(match) && isTakenBack(files, match.change, goneOn)),
  )
  const last = (undone < 0 ? matches : matches.slice(0, undone)).at(-1)
  const through = last && line[last.end]
  if (!through) return undefined
  const onlyTookItIn = line.slice(last.end + 1).every(isMerge) && sinceFork.at(-1)?.diff.size === 0
  return { through: through.id, isWhole: through === line.at(-1) || onlyTookItIn }
}

/** The merge on the first-parent line of `tip` that brought `head` in. Nothing where it lacks it, or has it on that line. */
export function mergeOf(graph: Graph, head: Node, tip: Node): Node | undefined {
  if (compare(graph, head, tip).own.length || linesOf(graph).has(tip, head)) return undefined
  // Parents come first, so the first descendant on that line is the oldest, and it is seldom far.
  const descendants = new Set([head])
  for (let node = head + 1; node <= tip; node++) {
    if (!graph.parents(node).some((parent) => descendants.has(parent))) continue
    if (linesOf(graph).has(tip, node)) return node
    descendants.add(node)
  }
  return undefined
}
