// A subject whose parent has been chosen, and whose its commits are.
import type { BranchIndex } from '../branches/branch-index.js'
import type { Graph } from '../graph/graph.js'
import type { Subject } from '../model/subject.js'
import { whoseCommits } from '../own-commits/ownership.js'
import { ALL_OWN, type Ownership } from '../own-commits/whose.js'
import { headOfSubject } from '../parent/merged-topics.js'
import type { Settings } from '../settings/settings.js'
import type { Divergence } from './divergence.js'
import type { Lineage } from './lineage.js'

export interface Traced {
  readonly subject: Subject
  readonly lineage: Lineage
  readonly index: BranchIndex
  readonly settings: Settings
}

export const isTopicIn = ({ index, lineage }: Pick<Traced, 'index' | 'lineage'>, name: string): boolean =>
  !index.isLongLived(name) && !lineage.longLived.has(name)

export function ownershipAgainst(graph: Graph, { parent, status }: Divergence, traced: Traced): Ownership {
  const { subject, lineage, index, settings } = traced
  const closed = subject.pull?.closed
  if (closed) return { ...ALL_OWN, isMerged: closed.isMerged }
  // A verdict alone hangs on it only through `merged` and `watch-own`.
  const mayBeMerged = status === 'contained' || (index.seesMergesByContent === true && status !== 'rebased')
  const isWatched = settings.watchOwn !== undefined && status === 'behind'
  if (subject.isVerdictOnly && !mayBeMerged && !isWatched) return ALL_OWN
  // A long-lived branch is never done with, and never fixed.
  if (lineage.isLongLived && !subject.asPullRequest) return ALL_OWN

  const ownership = whoseCommits(graph, index, headOfSubject(subject), {
    branch: parent,
    isTopic: isTopicIn(traced, parent.name),
  })
  // A pull request that is open has not been merged, whatever has become of its changes.
  const isOpen = subject.asPullRequest === true && status !== 'contained'
  return lineage.isLongLived || isOpen ? { ...ownership, isMerged: false } : ownership
}

/** Against the likeliest parent. */
export function ownershipIn(graph: Graph, traced: Traced): Ownership {
  const [divergence] = traced.lineage.divergences
  return divergence
    ? ownershipAgainst(graph, divergence, traced)
    : { ...ALL_OWN, isMerged: Boolean(traced.subject.pull?.closed?.isMerged) }
}
