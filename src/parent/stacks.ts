// Of the head and a topic that share commits, which was cut from the other?
import { isLandingAt, landedTopic } from '../branches/landings.js'
import { mergesInto, mergesOf } from '../branches/merges.js'
import { isBackupName } from '../branches/names.js'
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { firstParentLine } from '../graph/walks.js'
import { type Commit, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import type { RankingContext } from './context.js'
import type { Candidate } from './fork-points.js'

/** The head's first-parent commits after the fork, newest first. */
const headSinceFork = ({ leftAt }: Candidate, { nearby }: RankingContext): Node[] => nearby.line.slice(0, leftAt)

/**
 * Whether these commits show work being merged into a branch: a pull request, or two different topics. Merges of one and
 * the same topic do not, since that is how a layer keeps up with its parent.
 */
function hasLandings(graph: Graph, nodes: readonly Node[]): boolean {
  const topics = nodes.filter((node) => isLandingAt(graph, node)).map((node) => landedTopic(graph.commit(node))?.from)
  return topics.includes(undefined) || new Set(topics).size > 1
}

/** Of two topics that share commits, the one that takes pull requests is the base of the other. */
export const takesLandings = ({ tip, fork, isForkOnOwnLine }: Candidate, { graph }: RankingContext): boolean =>
  isForkOnOwnLine && hasLandings(graph, firstParentLine(graph, tip, Infinity, fork + 1))

/** Of two topics that the head left at the same commit, whether the first was cut from the second. */
export function isStackedOn(topic: Candidate, lower: Candidate, { graph, tips }: RankingContext): boolean {
  const lines = linesOf(graph)
  if (lower.tip !== topic.tip && (lower.tip === topic.fork || lines.has(topic.tip, lower.tip))) return true
  const isShared = (merge: Node): boolean =>
    lines.has(merge, lower.fork) && lines.has(topic.tip, merge) && lines.has(lower.tip, merge)
  return tips.stackedOn.get(lower.name)?.has(topic.name) || mergesInto(graph, lower.name, lower.fork).some(isShared)
}

/** The merges of the branch `name` on the line from `tip` down to `fork`. */
function mergesAfter(graph: Graph, name: string, tip: Node, fork: Node): Node[] {
  const lines = linesOf(graph)
  return mergesOf(graph, name, fork).filter(
    (merge) => merge !== fork && lines.has(tip, merge) && lines.has(merge, fork),
  )
}

const mergesByHead = ({ name, fork }: Candidate, { graph, nearby }: RankingContext): Node[] =>
  mergesAfter(graph, name, nearby.line[0] ?? fork, fork)

function firstAfterFork(graph: Graph, { tip, fork, isForkOnOwnLine }: Candidate): Commit | undefined {
  const first = isForkOnOwnLine ? linesOf(graph).firstApart(tip, fork) : undefined
  return first === undefined ? undefined : graph.commit(first)
}

/** The topic goes on with a commit that the head has since amended or rebased: it was built on the head as it was. */
function holdsEarlierVersion(topic: Candidate, context: RankingContext): boolean {
  const { graph } = context
  const first = topic.wasRewritten ? undefined : firstAfterFork(graph, topic)
  return first !== undefined && headSinceFork(topic, context).some((node) => isLaterCopy(graph.commit(node), first))
}

/**
 * Whether the head merged commits of main that the topic lacks. A layer on top of the topic would get those through the
 * topic, so the head is probably not stacked on it.
 */
function isBypassed(topic: Candidate, context: RankingContext): boolean {
  const { graph, nearby, tips } = context
  const merged = headSinceFork(topic, context).flatMap((node) => graph.parents(node).slice(1))
  const isNewToTopic = (node: Node): boolean =>
    graph.commit(node).committedAt >= nearby.horizon &&
    tips.reach.heldBy(nearby.longLived)(node) &&
    !tips.reach.has(topic.tip, node)
  return !topic.wasRewritten && !mergesByHead(topic, context).length && merged.some(isNewToTopic)
}

/** Whether the topic was plainly cut from the head. `base` is where the head left the nearest long-lived branch. */
export function isChild(topic: Candidate, base: number, context: RankingContext): boolean {
  const { graph, name, tips } = context
  if (topic.distance === 0 || topic.leftAt === 0) return true
  if (name !== '' && (isBackupName(topic.name, name) || tips.stackedOn.get(name)?.has(topic.name))) return true
  if (topic.leftAt >= base || topic.tip === topic.fork) return false
  const takesTheWork = hasLandings(graph, headSinceFork(topic, context)) && !takesLandings(topic, context)
  return takesTheWork || holdsEarlierVersion(topic, context)
}

const isKnownBase = (topic: Candidate, context: RankingContext): boolean =>
  takesLandings(topic, context) || context.index.basesBelow(topic.name).length > 0

/** A topic, nearer than `base`, that may be the parent but more probably came from the head. */
export function isProbablyChild(topic: Candidate, base: number, context: RankingContext): boolean {
  const { graph, nearby, name } = context
  if (topic.wasRewritten || isKnownBase(topic, context)) return false
  const own = headSinceFork(topic, context)
  const updates = mergesByHead(topic, context)
  // If the head's only commit merges the topic's tip, the topic was probably cut from the head and merged back.
  if (updates.length) return own.length === 1 && graph.parents(own[0] ?? topic.fork)[1] === topic.tip
  if (mergesAfter(graph, name, topic.tip, topic.fork).length) return true

  const shared = nearby.line.slice(topic.leftAt, base)
  const hasMergeInto = (branch: string, nodes: readonly Node[]): boolean =>
    mergesInto(graph, branch, nodes.at(-1) ?? graph.size).some((merge) => nodes.includes(merge))
  if (hasMergeInto(name, shared) || hasMergeInto(topic.name, own)) return true
  if (hasMergeInto(topic.name, shared)) return false
  if (isBypassed(topic, context)) return true

  // Whoever wrote the last shared commit probably went on with the original branch, and somebody else cut the other.
  const { author } = graph.commit(topic.fork)
  const theirs = firstAfterFork(graph, topic)
  return theirs !== undefined && theirs.author !== author && graph.commit(own.at(-1) ?? topic.fork).author === author
}

/** Whether the topic might just as well be the head's child. The branch beneath it is then a candidate too. */
export function isDoubtfulTopic(topic: Candidate, context: RankingContext): boolean {
  const { graph, nearby } = context
  if (topic.isLongLived || isKnownBase(topic, context)) return false
  // The head would merge a child once, when that is done. If it merged the topic twice, or that went on, it is a parent.
  const updates = mergesByHead(topic, context)
  if (updates.length > 1 || updates.some((merge) => graph.parents(merge)[1] !== topic.tip)) return false
  // Two topics that share commits and have both moved on look alike from either side.
  if (topic.tip !== topic.fork || isBypassed(topic, context)) return true
  // A branch whose first act is a merge was made to bring two branches together, and may be meant for either.
  const first = nearby.line[topic.leftAt - 1]
  return first !== undefined && isMerge(graph.commit(first))
}

/** Topics as near as the winner that the head merges again and again, as tools for stacks do with a parent. */
export function followedTopics(field: readonly Candidate[], winner: Candidate, context: RankingContext): Candidate[] {
  const { graph, nearby, tips } = context
  const merged = headSinceFork(winner, context).flatMap((node) => graph.parents(node).slice(1))
  if (merged.length < 2) return []
  const lines = linesOf(graph)
  const isPublished = tips.reach.heldBy(nearby.longLived)
  const unpublished = merged.filter((node) => node > winner.fork && !isPublished(node))
  if (unpublished.length < 2) return []
  const isFollowed = (tip: Node): boolean => unpublished.filter((node) => lines.has(tip, node)).length > 1
  return field.filter(({ isLongLived, leftAt, tip }) => !isLongLived && leftAt === winner.leftAt && isFollowed(tip))
}
