// A topic is no parent once the work that the head shares with it has landed.
import type { BranchIndex } from '../branches/branch-index.js'
import { landsMergeRequest, landsPullRequest } from '../branches/landings.js'
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { mergeOf } from '../graph/merge-of.js'
import { type Branch, byName } from '../model/branch.js'
import type { Commit } from '../model/commit.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { ownNameOf, type Subject } from '../model/subject.js'
import { hasOpenPull, type Head } from '../own-commits/lower-branches.js'
import { isLandingReversed } from '../own-commits/merged.js'
import { isPlainlyOutstanding } from '../own-commits/outstanding.js'
import { whoseCommits } from '../own-commits/ownership.js'
import { ALL_OWN, doubtIn, isStale } from '../own-commits/whose.js'
import type { Fitting } from './by-reflog.js'
import { type CutOrder, cutOrderOf, type Logged } from './cut-order.js'
import type { Candidate } from './fork-points.js'
import type { Nearest } from './nearest.js'

/** A topic that the head was stacked on, or that only shares old commits of the trunk with it. */
export interface MergedTopic {
  readonly branch: Branch
  readonly into: string
  /** Whether all of the topic has landed, and not only the part beneath the head. */
  readonly isWhole: boolean
}

export const headOfSubject = (subject: Subject): Head => ({
  head: subject.head,
  name: subject.localName ?? ownNameOf(subject),
  isThrifty: subject.isVerdictOnly,
})

/** It may have landed on the long-lived branch beneath it, or on the topic beneath it. */
export function mergedTopic(
  graph: Graph,
  subject: Subject,
  index: BranchIndex,
  { origin, candidates, line }: Nearest,
  topic: Fitting,
): MergedTopic | undefined {
  if (topic.isLongLived || !origin || origin.name === topic.name || hasOpenPull(index, topic.name)) return undefined
  const lower = candidates
    .filter(({ name, isLongLived, leftAt }) => name !== topic.name && !isLongLived && leftAt < origin.leftAt)
    .sort((a, b) => a.leftAt - b.leftAt || byName(a, b))
    .find((other) => isBeneath(graph, index, other, topic))
  const found = mapTogether([origin, ...(lower ? [lower] : [])], (into): MergedTopic[] => {
    const parent = { branch: into.branch, isTopic: !into.isLongLived }
    // What `into` has by a true merge needs no proof.
    const shared = line.slice(topic.leftAt, Math.min(into.leftAt, into.distance))
    const heads = [{ head: topic.branch.tip, name: topic.name }, headOfSubject(subject)] as const
    const inBoth = shared.filter((node) => linesOf(graph).has(topic.tip, node)).map((node) => graph.commit(node))
    if (isPlainlyOutstanding(graph, index, { heads, shared: inBoth, parent: into.branch })) return []
    const [ofTopic, ofHead] = bothOf(
      () => whoseCommits(graph, index, heads[0], parent),
      () => (shared.length ? whoseCommits(graph, index, heads[1], parent) : ALL_OWN),
    )
    if (!into.isLongLived && isLandingReversed(graph, ofTopic.whose)) return []
    const isDoneWith = (node: Node): boolean => {
      const whose = ofHead.whose.get(graph.id(node))
      const wasTrunks = into.isLongLived && doubtIn(whose) === 'dropped' && whose?.of === into.name
      return isStale(whose) || wasTrunks || doubtIn(whose) === 'maybe-landed'
    }
    const isWhole = ofTopic.isMerged
    const isDone = isWhole || doubtIn(ofTopic.whose.get(topic.branch.tip)) === 'maybe-landed'
    // A topic that only carries the lower one's old commits has not landed there. It has yet to be fixed.
    const hasLanded = into.isLongLived || shared.some((node) => ofTopic.whose.get(graph.id(node))?.kind === 'landed')
    return isDone || (hasLanded && shared.length > 0 && shared.every(isDoneWith))
      ? [{ branch: topic.branch, into: into.name, isWhole }]
      : []
  })
  return found.flat()[0]
}

/**
 * Whether `other` is the topic's parent, so that merging the topic into it is a landing. A layer above merges the topic
 * too, to keep up, and the graph looks the same. Only a pull request, a record or the reflogs tell the two apart.
 */
function isBeneath(graph: Graph, index: BranchIndex, other: Candidate, topic: Fitting): boolean {
  if (index.basesBelow(topic.name).includes(other.name)) return true
  if (index.basesBelow(other.name).includes(topic.name)) return false
  const merge = mergeOf(graph, topic.tip, other.tip)
  if (merge !== undefined && wasRequested(graph.commit(merge))) return true
  const order = orderByReflogs(graph, index, topic, other)
  if (order === 'parent' || order === 'child') return order === 'parent'
  // A branch that has the topic's very commits, and no merge of them, was cut from it.
  const isCutFromTopic = linesOf(graph).has(other.tip, topic.tip)
  return merge === undefined && !isCutFromTopic && other.leftAt > topic.leftAt
}

const wasRequested = (merge: Commit): boolean => landsPullRequest(merge) || landsMergeRequest(merge)

/** What `other` is to the topic. Only a clone's reflogs are asked, since GitHub's record costs requests. */
function orderByReflogs(
  graph: Graph,
  index: BranchIndex,
  topic: Fitting,
  other: Fitting,
): CutOrder['kind'] | undefined {
  const fork = linesOf(graph).lastShared(topic.tip, other.tip)
  if (index.logsKeptBy !== 'clone' || fork === undefined || fork === topic.tip) return undefined
  const logged = ({ name }: Fitting): Logged => ({ name, log: index.reflogOf?.(name) })
  const [ofTopic, ofOther] = bothOf(
    () => logged(topic),
    () => logged(other),
  )
  return cutOrderOf(graph, index, ofTopic, { ...ofOther, tip: other.tip }, fork)?.kind
}
