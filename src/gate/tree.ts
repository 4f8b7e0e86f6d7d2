// All branches under their parents, for `git parent tree`.
import type { BranchIndex } from '../branches/branch-index.js'
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import { isOnlyEarlierVersion, wasMergedAsItIs } from '../own-commits/merged-branch.js'
import { mergedByContent } from '../own-commits/merged.js'
import { type Choice, chooseParent } from '../parent/choose.js'
import type { Settings } from '../settings/settings.js'
import type { Confidence, Status } from '../terms.js'
import { statusOf } from './divergence.js'
import { isTooFarBehind } from './requirements.js'

export interface TreeRow {
  readonly branch: string
  readonly parent: string | null
  readonly confidence: Confidence | null
  readonly status: Status
  readonly ahead: number | null
  readonly behind: number | null
  readonly merged: boolean
}

/** A branch with the parents that fit it. */
export interface TreeChoice extends Pick<Choice, 'candidates' | 'confidence'> {
  readonly subject: Subject & { readonly branch: string }
  readonly isLongLived: boolean
  /** The long-lived branch beneath it. */
  readonly origin?: Branch
}

export interface TreeEntry {
  readonly row: TreeRow
  /** Whether `rebased` or `up-to-date` is required of it, and does not hold. */
  readonly fails: boolean
}

export function treeChoiceOf(
  graph: Graph,
  subject: TreeChoice['subject'],
  index: BranchIndex,
  settings: Settings,
): TreeChoice {
  const {
    choice: { candidates, confidence },
    byHistory,
  } = chooseParent(graph, subject, index, settings)
  return { subject, candidates, confidence, isLongLived: byHistory.isLongLived, origin: byHistory.origin?.branch }
}

/** Branches can each fit as the other's parent. In each such cycle, one takes the next parent that fits it. */
export function withoutCycles(choices: readonly TreeChoice[]): TreeChoice[] {
  const byBranch = new Map(choices.map((choice) => [choice.subject.branch, choice]))
  const leadsTo = (start: string | undefined, end: string): boolean => {
    const passed = new Set<string>()
    for (let name = start; name !== undefined && !passed.has(name); name = byBranch.get(name)?.candidates[0]?.name)
      passed.add(name)
    return passed.has(end)
  }
  const doubtfulFirst = choices.toSorted((a, b) => b.candidates.length - a.candidates.length)
  for (const choice of doubtfulFirst) {
    const {
      subject: { branch },
      candidates,
      origin,
    } = choice
    if (!leadsTo(candidates[0]?.name, branch)) continue
    const parent = [...candidates, ...(origin ? [origin] : [])].find(({ name }) => !leadsTo(name, branch))
    byBranch.set(branch, { ...choice, candidates: parent ? [parent] : [], confidence: parent && 'ambiguous' })
  }
  return [...byBranch.values()]
}

export function treeEntryOf(
  graph: Graph,
  choice: TreeChoice,
  index: BranchIndex,
  settings: Settings,
  now: number,
): TreeEntry {
  const {
    subject,
    candidates: [parent],
    confidence = null,
    isLongLived,
  } = choice
  const { branch } = subject
  if (!parent)
    return {
      row: { branch, parent: null, confidence, status: 'no-parent', ahead: null, behind: null, merged: false },
      fails: false,
    }
  const [head, tip] = [graph.node(subject.head), graph.node(parent.tip)]
  const comparison = compare(graph, head, tip)
  const status = statusOf(graph, tip, comparison)
  const merged = !isLongLived && isMerged(graph, subject, parent, status, index)
  const [ahead, behind] = [comparison.own.length, comparison.behind]

  const { require, exempt, maxBehindDays } = settings
  const missingLine = maxBehindDays === undefined ? [] : comparison.missingLine.map((node) => graph.commit(node))
  const isLate =
    status === 'unrelated' || (status === 'behind' && isTooFarBehind({ behind, missingLine }, { settings, now }))
  const isViolated = require.includes('rebased')
    ? isLate || status === 'merged-in'
    : require.includes('up-to-date') && isLate
  const fails = isViolated && !isLongLived && !merged && !exempt.matches(branch) && confidence !== 'ambiguous'
  return { row: { branch, parent: parent.name, confidence, status, ahead, behind, merged }, fails }
}

function isMerged(graph: Graph, subject: Subject, parent: Branch, status: Status, index: BranchIndex): boolean {
  if (status === 'contained') return wasMergedAsItIs(graph, subject, parent, index)
  const { files, seesMergesByContent } = index
  if (status === 'rebased' || !files || !seesMergesByContent) return false
  if (!mergedByContent(graph, files, graph.node(subject.head), graph.node(parent.tip))?.isWhole) return false
  return !isOnlyEarlierVersion(graph, subject, parent, index)
}
