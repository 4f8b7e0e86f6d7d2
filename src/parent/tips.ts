// What ranking needs to know of a repository's branches, worked out once for all of its subjects.
import type { BranchIndex } from '../branches/branch-index.js'
import { seriesAmong } from '../branches/names.js'
import type { Graph } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import { type Reach, reachOf } from '../graph/reach.js'
import { type Branch, byName } from '../model/branch.js'
import { type EligibleBranch, eligibleFor } from './eligible.js'
import { Topics } from './topics.js'

/** Each in the order of the names. */
export interface ByKind {
  readonly longLived: readonly EligibleBranch[]
  readonly topics: Topics
}

export function byKind(graph: Graph, branches: readonly EligibleBranch[]): ByKind {
  const sorted = branches.toSorted(byName)
  const topics = sorted.filter((each) => !each.isLongLived)
  return { longLived: sorted.filter((each) => each.isLongLived), topics: Topics.of(graph, topics) }
}

/** The tips of all branches that may be parents, sorted by kind. */
export interface BranchTips extends ByKind {
  readonly named: ReadonlyMap<string, EligibleBranch>
  readonly reach: Reach
  /** The names that differ from another only in their version. */
  readonly inSeries: ReadonlySet<string>
  /** For a branch's name, the branches that have it beneath them in a stack of pull requests or recorded parents. */
  readonly stackedOn: ReadonlyMap<string, ReadonlySet<string>>
}

const knownNamings = new WeakMap<readonly Branch[], Pick<BranchTips, 'inSeries' | 'stackedOn'>>()

/** This much holds for every graph. */
const namingOf = ({ considered, basesBelow }: BranchIndex): Pick<BranchTips, 'inSeries' | 'stackedOn'> =>
  remembered(knownNamings, considered, () => {
    const names = considered.map(({ name }) => name)
    const stackedOn = new Map<string, Set<string>>()
    for (const name of names)
      for (const base of basesBelow(name)) remembered(stackedOn, base, () => new Set()).add(name)
    return { inSeries: seriesAmong(names), stackedOn }
  })

const known = oncePer<Graph, WeakMap<readonly Branch[], BranchTips>>(() => new WeakMap())

/**
 * Kept for each list of considered branches, so that two indexes which differ only in other evidence share the result.
 */
export function branchTipsOf(graph: Graph, index: BranchIndex): BranchTips {
  return remembered(known(graph), index.considered, () => {
    const all = eligibleFor(graph, { head: '' }, index)
    const named = new Map(all.map((each) => [each.name, each]))
    const tips = all.map(({ tip }) => tip)
    return { ...byKind(graph, all), named, reach: reachOf(graph, tips), ...namingOf(index) }
  })
}
