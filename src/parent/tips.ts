// What ranking needs to know of a repository's branches, worked out once for all of its subjects.
import type { Graph, Node } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import { Reach } from '../graph/reach.js'
import { ancestorsOf, type NodeSet } from '../graph/walks.js'
import { byName } from '../model/branch.js'
import type { BranchIndex } from './branch-index.js'
import { eligibleFor } from './eligible.js'
import { seriesAmong } from './names.js'
import type { EligibleBranch } from './nearby.js'

export interface BranchTips {
  /** Every considered branch, by name. */
  readonly all: readonly EligibleBranch[]
  readonly reach: Reach
  /** The names that differ from another only in their version. */
  readonly inSeries: ReadonlySet<string>
  /** The commits that any of these branches is known to have. */
  readonly commitsOf: (branches: readonly { tip: Node }[]) => NodeSet
}

/** Subjects ask for the same few sets again and again. Each takes a byte for every commit. */
const MOST_SETS = 64

const byIndex = oncePer((graph: Graph) =>
  oncePer((index: BranchIndex): BranchTips => {
    const all = eligibleFor(graph, { head: '' }, index).sort(byName)
    const tipsOf = (branches: readonly { tip: Node }[]): Node[] => branches.map(({ tip }) => tip)
    const sets = new Map<string, NodeSet>()
    return {
      all,
      reach: new Reach(graph, tipsOf(all)),
      inSeries: seriesAmong(all.map(({ name }) => name)),
      commitsOf: (branches) => {
        const tips = tipsOf(branches)
        if (sets.size > MOST_SETS) sets.clear()
        return remembered(sets, tips.join(), () => ancestorsOf(graph, tips))
      },
    }
  }),
)

export const branchTipsOf = (graph: Graph, index: BranchIndex): BranchTips => byIndex(graph)(index)
