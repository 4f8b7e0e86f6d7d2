// Which parents would turn a stack upside down. Only records and plain ancestry count, never a guess.
import type { BranchIndex } from '../branches/branch-index.js'
import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import { quoted } from '../model/suggest.js'

/** Why `parent` cannot be the parent of `branch`, if it cannot. It finishes a sentence that begins with the parent's name. */
export function whyNotBeneath(graph: Graph, index: BranchIndex, branch: Branch, parent: Branch): string | undefined {
  const beneath = new Set([parent.name])
  for (const each of beneath) for (const next of index.recordedParents?.get(each)?.slice(0, 1) ?? []) beneath.add(next)
  if (beneath.has(branch.name)) return `is recorded as stacked on ${quoted(branch.name)}`

  const node = graph.node(branch.tip)
  const has = ({ tip }: Branch): boolean => contains(graph, graph.node(tip), node)
  if (index.isLongLived(parent.name) || parent.tip === branch.tip || !has(parent)) return undefined
  // A branch with no commits yet is in every branch that has gone on from there.
  const isEmpty = index.kinds.longLived.some((each) => each.name === index.defaultBranch && has(each))
  return isEmpty ? undefined : `has all of ${quoted(branch.name)} and more, so it is stacked on that`
}
