// Own commits that are really another branch's: the parent's earlier version, or a branch that has been merged into it.
import type { BranchIndex } from '../branches/branch-index.js'
import type { Graph } from '../graph/graph.js'
import { type Commit, type CommitId, withAncestorsAmong } from '../model/commit.js'
import { mapTogether } from '../model/lookup.js'
import type { Subject } from '../model/subject.js'
import { type EarlierVersion, earlierVersionOf } from '../own-commits/earlier-version.js'
import { isOnlyEarlierVersion, wasMergedAsItIs } from '../own-commits/merged-branch.js'
import { type Merged, mergedByContent } from '../own-commits/merged.js'
import { squashedCommits } from '../own-commits/squashes.js'
import { type Divergence, measure } from './divergence.js'
import type { Lineage } from './lineage.js'

type Ids = ReadonlySet<CommitId>

/** A subject whose parent has been chosen. */
export interface Traced {
  readonly subject: Subject
  readonly lineage: Lineage
  readonly index: BranchIndex
}

export interface Stale {
  readonly commits: readonly Commit[]
  /** Those that are shown to hold nobody's work but the other branch's. A rebase may leave out no others. */
  readonly shown: Ids
  /** Whether all of the branch's own work has landed on the parent. */
  readonly isMerged: boolean
}

const NOTHING_STALE: Stale = { commits: [], shown: new Set(), isMerged: false }

/** Against the likeliest parent. */
export function staleIn(graph: Graph, facts: Traced): Stale {
  const [divergence] = facts.lineage.divergences
  const closed = facts.subject.pull?.closed
  if (closed || !divergence) return { ...NOTHING_STALE, isMerged: Boolean(closed?.isMerged) }
  if (divergence.status === 'contained')
    return {
      ...NOTHING_STALE,
      isMerged: !facts.lineage.isLongLived && wasMergedAsItIs(graph, facts.subject, divergence.parent, facts.index),
    }
  return staleAgainst(graph, divergence, facts)
}

export function staleAgainst(graph: Graph, divergence: Divergence, { subject, index, lineage }: Traced): Stale {
  const { own, parent, arrivals } = divergence
  if (!own.length || !arrivals.length || subject.isVerdictOnly) return NOTHING_STALE
  const { files, seesMergesByContent } = index
  const lower = lineage.passedOver.filter(({ into, isWhole }) => isWhole && into === parent.name)
  const isTopic = !index.isLongLived(parent.name) && !lineage.longLived.has(parent.name)
  const beneath = lower.map(({ branch }) => measure(graph, subject.head, branch))
  const byContent = (): Merged | undefined =>
    files && seesMergesByContent && !lineage.isLongLived
      ? mergedByContent(graph, files, graph.node(subject.head), graph.node(parent.tip))
      : undefined
  const ownVersions = (): EarlierVersion => earlierVersionOf(graph, divergence, index, isTopic)
  const squashes = (): Ids => squashedCommits(divergence, index)
  mapTogether<() => unknown, unknown>([byContent, ownVersions, squashes], (ask) => ask())

  const merged = byContent()
  const earlier = [ownVersions(), ...beneath.map((each) => earlierVersionOf(graph, each, index, true))]
  const ofLower = beneath.flatMap((each) => {
    const lacks = new Set(each.own.map(({ id }) => id))
    return own.filter(({ id }) => !lacks.has(id)).map(({ id }) => id)
  })
  const landed = withAncestorsAmong(own, [...squashes(), ...ofLower, ...(merged ? [merged.through] : [])])
  const shown = new Set([...landed, ...earlier.flatMap((version) => [...version.shown])])
  const commits = own.filter(({ id }) => shown.has(id) || earlier.some(({ alike }) => alike.has(id)))
  return {
    commits,
    shown,
    isMerged:
      Boolean(merged?.isWhole) && !subject.asPullRequest && !isOnlyEarlierVersion(graph, subject, parent, index),
  }
}
