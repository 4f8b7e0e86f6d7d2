// After a rebase, checks that git replayed every commit that `own-commits/proof.ts` has not shown to be stale.
import { compare, contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { isStale } from '../own-commits/whose.js'
import { layersBeneath, type PlannedLayer } from './layer.js'

/** The branch's commits that git did not replay, and that are not shown to be another branch's. There must be none. */
export function unaccountedIn(graph: Graph, layer: PlannedLayer, replayed: ReadonlySet<CommitId>): Commit[] {
  const { subject, lineage, ownership, index } = layer.judged
  const has = (tip: CommitId, id: CommitId): boolean => contains(graph, graph.node(tip), graph.node(id))
  const oldParent = layer.divergence.parent.tip
  const foundations = [...layersBeneath(layer), layer].map(({ onto }) => onto)
  const isAccountedFor = ({ id }: Commit): boolean => {
    const whose = ownership.whose.get(id)
    if (isStale(whose)) return has(oldParent, whose.by)
    if (lineage.wrongCut?.commits.includes(id) || foundations.some((tip) => has(tip, id))) return true
    // Under --onto, a commit stays behind only on a branch that has it.
    const excuse = layer.leftOut.find(({ commit }) => commit.id === id)?.excuse
    return excuse?.kind === 'left-behind' && index.branches.some(({ name, tip }) => name === excuse.of && has(tip, id))
  }
  return compare(graph, graph.node(subject.head), graph.node(oldParent))
    .own.map((node) => graph.commit(node))
    .filter((commit) => !isMerge(commit) && !replayed.has(commit.id) && !isAccountedFor(commit))
}
