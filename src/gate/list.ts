// Every eligible branch against one head, for `git parent list`.
import type { BranchIndex } from '../branches/branch-index.js'
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { earliestContained, firstParentLine } from '../graph/walks.js'
import { byName } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import { chooseParent } from '../parent/choose.js'
import { eligibleFor } from '../parent/eligible.js'
import type { Settings } from '../settings/settings.js'

export interface ListRow {
  readonly branch: string
  readonly isParent: boolean
  readonly ahead: number
  readonly behind: number
  readonly mergeCommits: number
  /** How many of the head's first-parent commits the branch lacks. */
  readonly firstParentDistance: number
}

/** Every eligible branch, nearest first. The graph must hold the whole history. */
export function listRows(graph: Graph, subject: Subject, index: BranchIndex, settings: Settings): ListRow[] {
  const {
    rule,
    choice: { candidates },
  } = chooseParent(graph, subject, index, settings)
  const head = graph.node(subject.head)
  const line = firstParentLine(graph, head)
  const distanceOf = earliestContained(graph, line)
  return eligibleFor(graph, subject, index, rule)
    .sort(byName)
    .map(({ name, tip }) => {
      const { own, behind } = compare(graph, head, tip)
      return {
        branch: name,
        isParent: name === candidates[0]?.name,
        ahead: own.length,
        behind,
        mergeCommits: own.reduce((count, node) => count + Number(graph.isMerge(node)), 0),
        firstParentDistance: Math.min(distanceOf(tip), line.length),
      }
    })
    .sort(
      (a, b) =>
        a.firstParentDistance - b.firstParentDistance ||
        Number(b.isParent) - Number(a.isParent) ||
        a.ahead - b.ahead ||
        a.behind - b.behind,
    )
}
