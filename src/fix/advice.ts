// What fixes a failing branch: a rebase or a merge for each parent that it may have, and the push that follows.
import type { Divergence } from '../gate/divergence.js'
import { type Case, historyProblems } from '../gate/requirements.js'
import type { Judged } from '../gate/result.js'
import { isTopicIn, ownershipAgainst, type Traced } from '../gate/traced.js'
import type { Verdict } from '../gate/verdict.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { BranchPush } from '../model/copy.js'
import { isMerge } from '../model/commit.js'
import { mapTogether } from '../model/lookup.js'
import { ownNameOf } from '../model/subject.js'
import type { Ownership } from '../own-commits/whose.js'
import { type Line, lineFor } from './line.js'
import { dilemmaIn, type Obstacle, obstacleTo } from './obstacles.js'
import { isWorthIt, type Plan, planOnto } from './plan.js'
import type { RemoteCopy } from './remote-copy.js'

/** The fix against one candidate. */
export interface Remedy {
  readonly plan: Plan
  /** Absent where there is an obstacle. */
  readonly line?: Line
  readonly obstacle?: Obstacle
  /** Where the obstacle is a choice, the line that keeps the commits in question. */
  readonly keep?: Line
  /** The line that drops the doubtful commits. */
  readonly drop?: Line
}

export interface Fix {
  /** The likeliest parent's comes first. */
  readonly remedies: readonly Remedy[]
  /** The other candidates, for which no fix was worked out. */
  readonly unplanned: readonly Branch[]
  /** The line to run unasked. Absent where none keeps the rule, or it would take in a topic's commits on a guess. */
  readonly command?: string
  readonly push?: BranchPush
}

/** A judged subject, with what its author can do about it. */
export interface Advised extends Judged {
  readonly copy: RemoteCopy
  readonly fix?: Fix
}

const MOST_REMEDIES = 5
const FEW_COMMITS = 20

/** In a clone, a fix for anything but a short row of commits takes a long search or a trial rebase. */
const isQuickToPlan = ({ own }: Divergence): boolean => own.length <= FEW_COMMITS && !own.some(isMerge)

/** Rewriting a branch that others build on does harm, so such a pull request is offered a setting instead. */
export const mustNotBeRebased = ({
  subject,
  lineage,
  settings,
}: Pick<Case, 'subject' | 'lineage' | 'settings'>): boolean =>
  settings.fixBy === 'rebase' && lineage.isLongLived && ownNameOf(subject) !== undefined

export function remedyFor(graph: Graph, plan: Plan, ownership: Ownership, traced: Traced): Remedy {
  const { subject, index } = traced
  const obstacle = dilemmaIn(graph, plan, traced) ?? obstacleTo(graph, plan, index)
  const line = lineFor(graph, subject, plan)
  if (obstacle?.kind === 'undoes-pick' || (obstacle?.kind === 'others-commits' && !obstacle.isTrunk))
    return { plan, obstacle, keep: line }
  if (obstacle?.kind !== 'undecided' && (obstacle || !line)) return { plan, obstacle: obstacle ?? { kind: 'no-line' } }
  // Only a rebase takes a commit out of a branch.
  const rebasing = { ...traced, settings: { ...traced.settings, fixBy: 'rebase' as const } }
  const chosen = (obstacle?.doubted ?? plan.doubted).map(({ commit }) => [commit.id, { kind: 'chosen' }] as const)
  const drop = chosen.length
    ? lineFor(graph, subject, planOnto(graph, plan.divergence, ownership, rebasing, chosen))
    : undefined
  return obstacle
    ? { plan, obstacle, keep: line, drop }
    : { plan, line, drop: plan.mergeMessage === undefined ? drop : undefined }
}

export function fixFor(
  graph: Graph,
  subjectCase: Case,
  { problems }: Verdict,
  copy: RemoteCopy,
  push: BranchPush | undefined,
): Fix | undefined {
  const { subject, lineage } = subjectCase
  if (!problems.length || subject.isVerdictOnly || mustNotBeRebased(subjectCase)) return undefined
  const failing = problems.find((problem) => 'divergence' in problem)?.divergence
  const divergences = [...new Set([failing ?? [], lineage.divergences].flat())].slice(0, MOST_REMEDIES)
  const remediesFor = (divergence: Divergence): Remedy[] => {
    const ownership = ownershipAgainst(graph, divergence, subjectCase)
    const plan = planOnto(graph, divergence, ownership, subjectCase)
    const own = [
      ...historyProblems(graph, divergence, subjectCase),
      ...problems.filter((problem) => !('divergence' in problem)),
    ]
    return isWorthIt(plan, own) ? [remedyFor(graph, plan, ownership, subjectCase)] : []
  }
  // Whoever has a clone can ask about another candidate, and would mostly wait for lines that they do not need.
  const slow = subject.checkout ? divergences.slice(1).filter((each) => !isQuickToPlan(each)) : []
  const quick = divergences.filter((each) => !slow.includes(each))
  const quickRemedies = mapTogether(quick, remediesFor).flat()
  const remedies = quickRemedies.length ? quickRemedies : mapTogether(slow, remediesFor).flat()
  const [first] = remedies
  if (!first) return undefined

  const { divergence, leftOut } = first.plan
  const takesAnything = leftOut.length > 0 || (isTopicIn(subjectCase, divergence.parent.name) && divergence.behind > 0)
  const isGuess = lineage.choice.confidence === 'ambiguous' && (takesAnything || divergence !== failing)
  return {
    remedies,
    unplanned: quickRemedies.length ? slow.map(({ parent }) => parent) : [],
    command: isGuess || copy.unseen ? undefined : first.line?.command,
    push,
  }
}
