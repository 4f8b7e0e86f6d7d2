// All branches under their parents, for `git parent tree`.
import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import type { Choice } from '../parent/choose.js'
import type { Confidence, Status, Violation } from '../terms.js'
import { measure } from './divergence.js'
import type { Case } from './requirements.js'
import type { Verdict } from './verdict.js'

export interface TreeRow {
  readonly branch: string
  readonly parent: string | null
  readonly confidence: Confidence | null
  readonly status: Status
  readonly ahead: number | null
  readonly behind: number | null
  readonly merged: boolean
  /** As `check` gives them. */
  readonly passed: boolean
  readonly violations: readonly Violation[]
  readonly remote?: CopyState
}

/** How a local branch stands to its copy on the remote. `none` is for one that was never pushed. */
export type CopyState = 'same' | 'ahead' | 'behind' | 'diverged' | 'gone' | 'none'

export function copyStateOf(graph: Graph, { head, pushesTo }: Subject): CopyState {
  const { tip, memory } = typeof pushesTo === 'object' ? pushesTo : {}
  if (tip === undefined) return memory?.isGone ? 'gone' : 'none'
  if (tip === head) return 'same'
  const [local, copy] = [graph.node(head), graph.node(tip)]
  return contains(graph, local, copy) ? 'ahead' : contains(graph, copy, local) ? 'behind' : 'diverged'
}

/** A branch with the parents that fit it. */
export interface TreeChoice extends Pick<Choice, 'candidates' | 'confidence'> {
  readonly branch: string
  /** The long-lived branch beneath it. */
  readonly origin?: Branch
}

/** Branches can each fit as the other's parent. In each such cycle, one takes the next parent that fits it. */
export function withoutCycles(choices: readonly TreeChoice[]): TreeChoice[] {
  const byBranch = new Map(choices.map((choice) => [choice.branch, choice]))
  const leadsTo = (start: string | undefined, end: string): boolean => {
    const passed = new Set<string>()
    for (let name = start; name !== undefined && !passed.has(name); name = byBranch.get(name)?.candidates[0]?.name)
      passed.add(name)
    return passed.has(end)
  }
  const doubtfulFirst = choices.toSorted((a, b) => b.candidates.length - a.candidates.length)
  for (const choice of doubtfulFirst) {
    const { branch, candidates, origin } = choice
    if (!leadsTo(candidates[0]?.name, branch)) continue
    const parent = [...candidates, ...(origin ? [origin] : [])].find(({ name }) => !leadsTo(name, branch))
    byBranch.set(branch, { ...choice, candidates: parent ? [parent] : [], confidence: parent && 'ambiguous' })
  }
  return [...byBranch.values()]
}

/** The verdict is the case's own, even where a cycle was broken and the row has another parent. */
export function treeRowOf(
  graph: Graph,
  choice: TreeChoice,
  { subject, lineage, ownership }: Omit<Case, 'index' | 'now'>,
  { problems }: Verdict,
): TreeRow {
  const {
    branch,
    candidates: [parent],
    confidence = null,
  } = choice
  const divergence =
    parent && (lineage.divergences.find((each) => each.parent === parent) ?? measure(graph, subject.head, parent))
  return {
    branch,
    parent: parent?.name ?? null,
    confidence,
    status: divergence?.status ?? 'no-parent',
    ahead: divergence?.ahead ?? null,
    behind: divergence?.behind ?? null,
    merged: ownership.isMerged,
    passed: !problems.length,
    violations: problems.map(({ violation }) => violation),
  }
}

/** "Cannot tell" is never a pass. */
export const undeterminedRow = (branch: string): TreeRow => ({
  branch,
  parent: null,
  confidence: null,
  status: 'undetermined',
  ahead: null,
  behind: null,
  merged: false,
  passed: false,
  violations: [],
})
