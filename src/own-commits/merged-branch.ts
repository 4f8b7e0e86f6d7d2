// Whether a branch whose commits are in its parent was merged, or never had any.
import type { BranchIndex } from '../branches/branch-index.js'
import { creationIn, tipChanges, wasMadeOn } from '../branches/reflogs.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import { mergeOf } from './merged.js'
import { isMergeReverted } from './undone.js'

/** A branch with no commits is contained too, so a fast-forward counts only where the reflog shows work. */
export function wasMergedAsItIs(graph: Graph, subject: Subject, parent: Branch, index: BranchIndex): boolean {
  const name = subject.localName ?? subject.branch
  if (name === undefined) return false
  const [head, tip] = [graph.node(subject.head), graph.node(parent.tip)]
  const log = index.localBranches && index.reflogOf?.(name)
  const hasWork = wasMadeOn(log, subject.head)
  const merge = mergeOf(graph, head, tip)
  if (merge === undefined) return hasWork && !isMergeReverted(graph, index.files, tip, head)
  return (hasWork || creationIn(log)?.after !== subject.head) && !isMergeReverted(graph, index.files, tip, merge)
}

/** A branch that holds nothing but its parent's old commits has not been merged. It has not begun. */
export function isOnlyEarlierVersion(graph: Graph, { head }: Subject, { name }: Branch, index: BranchIndex): boolean {
  const log = index.isLongLived(name) ? undefined : index.reflogOf?.(name)
  return log !== undefined && tipChanges(graph, log).rewritten.has(head)
}
