// A rebase copies every commit that it replays. One that the trunk or another layer has must not be doubled that way.
import { isBackupName } from '../branches/names.js'
import { wasMadeOn } from '../branches/reflogs.js'
import { isTopicIn, type Traced } from '../gate/traced.js'
import { compare, contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { Commit } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { mapTogether } from '../model/lookup.js'
import type { Plan } from './plan.js'

export interface OthersCommits {
  readonly kind: 'others-commits'
  readonly commits: readonly Commit[]
  /** The branch that has them. */
  readonly of: string
  readonly isTrunk: boolean
}

export function othersCommitsIn(graph: Graph, plan: Plan, traced: Traced): OthersCommits | undefined {
  if (plan.mergeMessage !== undefined || !isTopicIn(traced, plan.divergence.parent.name)) return undefined
  return ofTrunk(graph, plan, traced) ?? ofAnotherLayer(graph, plan, traced)
}

/** As after a merge of main into an upper layer, while the lower one is still behind. */
function ofTrunk(graph: Graph, { head, todo }: Plan, { lineage: { origin } }: Traced): OthersCommits | undefined {
  if (!origin) return undefined
  const lacked = new Set(compare(graph, graph.node(head), graph.node(origin.tip)).own)
  const nodes = todo.map(({ commit }) => graph.node(commit)).filter((node) => !lacked.has(node))
  const commits = nodes.map((node) => graph.commit(node)).reverse()
  return commits.length ? { kind: 'others-commits', commits, of: origin.name, isTrunk: true } : undefined
}

/** As after two layers were swapped by hand: the parent has dropped a commit, and the layer that it belongs to has it. */
function ofAnotherLayer(graph: Graph, plan: Plan, { subject, index }: Traced): OthersCommits | undefined {
  const dropped = plan.doubted.filter(({ doubt }) => doubt === 'dropped').map(({ commit }) => commit)
  if (!dropped.length) return undefined
  const known = [subject.branch ?? '', plan.divergence.parent.name]
  const others = index.kinds.topics.filter(
    ({ name, tip }) => tip !== plan.head && !known.some((each) => each === name || isBackupName(name, each)),
  )
  // A sibling that was cut from the same old parent has the commit too, but neither ends in it nor made it.
  const belongsTo = ({ name, tip }: Branch, commit: Commit): boolean => {
    const copies = graph.authoredAt(commit.authoredAt).filter((node) => isLaterCopy(graph.commit(node), commit))
    const versions = [graph.node(commit.id), ...copies]
    const isMaker = index.logsKeptBy === 'clone' && wasMadeOn(index.reflogOf?.(name), commit.id)
    return versions.some((node) => node === graph.node(tip) || (isMaker && contains(graph, graph.node(tip), node)))
  }
  return mapTogether(others, (other): OthersCommits => {
    const commits = dropped.filter((commit) => belongsTo(other, commit))
    return { kind: 'others-commits', commits, of: other.name, isTrunk: false }
  }).find(({ commits }) => commits.length)
}
