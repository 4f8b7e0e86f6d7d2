// The commit to diff the head against, to get just what this run brings. Where that is in doubt there is none.
import { compare, contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { mergeOf } from '../graph/merge-of.js'
import { type Commit, type CommitId, isZeroId, withAncestorsAmong } from '../model/commit.js'
import type { Successes } from '../model/subject.js'
import { isPlainlyOutstanding } from '../own-commits/outstanding.js'
import { whoseCommits } from '../own-commits/ownership.js'
import { bottomOf, startOfOwn } from '../own-commits/start.js'
import { ALL_OWN, isStale, type Whose } from '../own-commits/whose.js'
import { headOfSubject } from '../parent/merged-topics.js'
import { type Divergence, measure } from './divergence.js'
import { lastSuccess } from './last-success.js'
import { isTopicIn, ownershipAgainst, type Traced } from './traced.js'

export interface DiffBase {
  readonly commit?: CommitId
  /** Finishes "It is this commit because…", or "There is none because…". */
  readonly because: string
}

export function diffBaseOf(graph: Graph, traced: Traced): DiffBase {
  const { subject, lineage } = traced
  const { before, head, successes } = subject
  if (lineage.isLongLived && !subject.asPullRequest) {
    if (successes) return sinceLastSuccess(graph, head, successes)
    if (before === undefined) return { because: 'it is a long-lived branch, and this run is not for a push to it' }
    if (!isZeroId(before)) return sincePush(graph, head, before)
  }
  const [likeliest, ...others] = lineage.divergences
  if (!likeliest) return { because: 'it has no parent' }
  const first = whereOwnCommitsBegin(graph, likeliest, traced)
  const { commit } = first
  if (commit === undefined) return first
  // One by one, since each may take a search, and the second mostly disagrees.
  const isAgreed = others.every(
    (other) => mayBeginAt(graph, commit, other, traced) && whereOwnCommitsBegin(graph, other, traced).commit === commit,
  )
  return isAgreed ? first : { because: 'the parent is ambiguous' }
}

/** The own commits begin at `commit` only if all beneath it are stale. That is mostly quick to rule out. */
function mayBeginAt(graph: Graph, commit: CommitId, { own, ownLine, parent }: Divergence, traced: Traced): boolean {
  const beneath = withAncestorsAmong(own, [commit])
  const shared = ownLine.filter(({ id }) => beneath.has(id))
  return !isPlainlyOutstanding(graph, traced.index, { heads: [headOfSubject(traced.subject)], shared, parent })
}

function sinceLastSuccess(graph: Graph, head: CommitId, successes: Successes): DiffBase {
  const found = lastSuccess(graph, head, successes)
  if (found === 'unknown') return { because: "this workflow's runs could not be read" }
  if (found === 'none') return { because: 'this workflow has succeeded for no commit that the branch has' }
  return { commit: graph.id(found), because: 'that is the newest one for which this workflow succeeded' }
}

function sincePush(graph: Graph, head: CommitId, before: CommitId): DiffBase {
  const [node, old] = [graph.node(head), graph.nodeIfAny(before)]
  if (old === undefined) return { because: 'the tip before the push is no longer to be had' }
  if (contains(graph, node, old)) return { commit: before, because: 'that was the tip before the push' }
  const [base, another] = compare(graph, node, old).mergeBases
  if (base === node) return { because: 'the push only took commits away' }
  if (base === undefined || another !== undefined)
    return { because: 'the push was forced, and has no one merge base with the tip before it' }
  return { commit: graph.id(base), because: 'the push was forced, and that is its merge base with the tip before it' }
}

function whereOwnCommitsBegin(graph: Graph, now: Divergence, traced: Traced): DiffBase {
  const { subject, lineage, index } = traced
  const isMerged = ownershipAgainst(graph, now, traced).isMerged
  const tip = isMerged ? tipBeforeLanding(graph, now, traced) : now.parent.tip
  if (tip === undefined) return { because: 'it has been merged, and the parent does not show where it began' }
  const branch = { ...now.parent, tip }
  const { own, mergeBases } = tip === now.parent.tip ? now : measure(graph, subject.head, branch)
  const [mergeBase, another] = mergeBases
  if (mergeBase === undefined) return { because: 'it shares no history with its parent' }
  if (another !== undefined) return { because: 'it has several merge bases with its parent' }

  const parent = { branch, isTopic: isTopicIn(traced, branch.name) }
  const { whose } = lineage.isLongLived ? ALL_OWN : whoseCommits(graph, index, headOfSubject(subject), parent)
  const lowerLayers = landedTogether(graph, own, now, traced)
  // A rebase merge lands the branch's own commits one by one, so all but the last lie beneath `tip`.
  const isOthers = (id: CommitId): boolean => {
    if (lowerLayers.has(id)) return true
    const found = whose.get(id)
    return isStale(found) && !(isMerged && found.kind === 'landed' && found.isPick && found.of === undefined)
  }
  const bottom = bottomOf(own, isOthers)
  const isInDoubt = ([id, found]: [CommitId, Whose]): boolean =>
    found.kind === 'own'
      ? found.doubt === 'alike' || found.doubt === 'unread' || found.doubt === 'maybe-landed'
      : found.kind === 'replaced' && !bottom.has(id)
  if ([...whose].some(isInDoubt))
    return { because: "no one commit parts its own commits from its parent's old ones for certain" }
  const commit = startOfOwn(graph, own, mergeBase, isOthers)
  return {
    commit,
    because:
      commit === mergeBase
        ? 'that is where it left its parent'
        : "its own commits begin there, above its parent's old ones",
  }
}

/**
 * The commits of the layers beneath a merged pull request, where one merge commit landed them all. Its base had them,
 * or, where that was changed to the trunk first, another pull request did.
 */
function landedTogether(graph: Graph, own: readonly Commit[], { parent }: Divergence, traced: Traced): Set<CommitId> {
  const { subject, index } = traced
  const closed = subject.pull?.closed
  const beneath = own.map(({ id }) => id).filter((id) => id !== subject.head)
  if (!closed?.isMerged || !beneath.length) return new Set()
  const merge = mergeOf(graph, graph.node(subject.head), graph.node(parent.tip))
  const landedAs = [closed.mergeCommit ?? [], merge === undefined ? [] : graph.id(merge)].flat()
  const tips = beneath.filter((id) => id === closed.baseTip)
  for (;;) {
    const lower = withAncestorsAmong(own, tips)
    const commit = beneath.findLast((id) => !lower.has(id))
    const pulls = commit === undefined ? [] : (index.mergedPullsWith?.({ commit, landedAs }) ?? [])
    const heads = pulls.map(({ head }) => head).filter((id) => beneath.includes(id) && !lower.has(id))
    if (!heads.length) return lower
    tips.push(...heads)
  }
}

/** A branch's own landing makes none of its commits stale here, so it is held against the parent as it stood before. */
function tipBeforeLanding(graph: Graph, { parent, status, ownLine }: Divergence, traced: Traced): CommitId | undefined {
  const { head, pull } = traced.subject
  const before = (id: CommitId | undefined): CommitId | undefined => {
    const node = id === undefined ? undefined : graph.nodeIfAny(id)
    return node === undefined ? undefined : graph.commit(node).parents[0]
  }
  if (status === 'contained') {
    const merge = mergeOf(graph, graph.node(head), graph.node(parent.tip))
    const baseTip = pull?.closed?.baseTip
    return merge !== undefined
      ? before(graph.id(merge))
      : baseTip !== undefined && graph.nodeIfAny(baseTip) !== undefined
        ? baseTip
        : undefined
  }
  if (pull?.closed) return before(pull.closed.mergeCommit) ?? parent.tip
  const { whose } = whoseCommits(graph, traced.index, headOfSubject(traced.subject), {
    branch: parent,
    isTopic: isTopicIn(traced, parent.name),
  })
  return before(ownLine.map(({ id }) => whose.get(id)).find(isStale)?.by)
}
