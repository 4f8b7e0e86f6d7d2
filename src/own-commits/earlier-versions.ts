// The commits of a head that another branch had before it was rewritten: by that branch's log, or else by copies.
import type { BranchIndex } from '../branches/branch-index.js'
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Sides } from '../graph/sides.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import type { Reflog } from '../model/reflog.js'
import { replacedByCopies, untouchedAmong } from './by-copy.js'
import { fatesOn } from './by-log.js'
import type { Changes } from './changes.js'
import { isStale, type Own, type Replaced } from './whose.js'

export interface Versioned {
  readonly name: string
  readonly tip: CommitId
  readonly log: Reflog | undefined
  /** Long-lived branches often cherry-pick and are seldom rewritten, so there a copy shows nothing. */
  readonly isTopic: boolean
}

/** `sides` compares the head with the branch. Only the commits in `own` are asked about. */
export function earlierVersionsOn(
  graph: Graph,
  changes: Changes,
  index: BranchIndex,
  { name, tip, log, isTopic }: Versioned,
  sides: Sides,
  own: readonly Commit[] = sides.own,
): Map<CommitId, Replaced | Own> {
  const branch = { graph, changes, index, name, tip: graph.node(tip) }
  const logged = log && fatesOn({ ...branch, log }, own)
  const versions = new Map<CommitId, Replaced | Own>()
  for (const commit of own) {
    const fate = logged?.fates.get(commit.id)
    if (fate?.kind === 'replaced') versions.set(commit.id, { ...fate, of: name })
    else if (fate && !isMerge(commit)) versions.set(commit.id, { kind: 'own', doubt: fate.kind, of: name })
  }
  if (!isTopic || logged?.isComplete) return versions

  // A copy that came by a push that was not forced is a cherry-pick: the branch never had the original.
  const plainPushes = log?.keptBy === 'GitHub' ? log.updates.filter(({ isFastForward }) => isFastForward) : []
  const wasOnlyAdded = (copy: Commit): boolean =>
    plainPushes.some(({ before = '', after }) => {
      const [old, next] = [graph.nodeIfAny(before), graph.nodeIfAny(after)]
      return old !== undefined && next !== undefined && compare(graph, next, old).own.includes(graph.node(copy.id))
    })
  const unexplained = new Set(own.filter(({ id }) => !logged?.fates.has(id)))
  const isOpen = (original: Commit, copy: Commit): boolean => unexplained.has(original) && !wasOnlyAdded(copy)
  const alike = replacedByCopies(branch, sides, isOpen)
  const isUntouched = untouchedAmong(own, (commit) => alike.has(commit) || isStale(versions.get(commit.id)))
  for (const [original, { id: by }] of alike)
    versions.set(
      original.id,
      isUntouched(original) ? { kind: 'replaced', by, of: name } : { kind: 'own', doubt: 'alike', by, of: name },
    )
  return versions
}
