import type { BranchIndex } from '../branches/branch-index.js'
import type { Graph } from '../graph/graph.js'
import type { Nearby } from './nearby.js'
import type { BranchTips } from './tips.js'

/** What a criterion may look at besides the candidates. */
export interface RankingContext {
  readonly graph: Graph
  readonly nearby: Nearby
  readonly index: BranchIndex
  readonly tips: BranchTips
  /** The name of the branch under test, or '' where it has none here. */
  readonly name: string
}
