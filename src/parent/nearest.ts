// The nearest parent by history, among all branches or among those that a rule allows.
import type { Graph, Node } from '../graph/graph.js'
import { ownNameOf, type Subject } from '../model/subject.js'
import type { Rule } from '../settings/rules.js'
import type { BranchIndex } from './branch-index.js'
import { type RankingContext, wasCutFromHead } from './criteria.js'
import { isDoubtfulTopic } from './doubts.js'
import { eligibleFor } from './eligible.js'
import { type Candidate, candidatesOf } from './fork-points.js'
import {
  isBackupName,
  isDevelopmentName,
  isEnvironmentName,
  isLaterVersion,
  isReleaseName,
  isTrunkName,
} from './names.js'
import { type EligibleBranch, findNearby } from './nearby.js'
import { rank, type Ranking } from './rank.js'

export interface Nearest {
  readonly ranking?: Ranking
  /** The long-lived branch where the work began, beneath any topics that it is stacked on. */
  readonly origin?: Candidate
  /** Every branch that was near enough to be ranked. */
  readonly candidates: readonly Candidate[]
  /** Those and the topics that were taken for the head's children. */
  readonly near: readonly Candidate[]
  /** The head's first-parent line, as far as it was searched. */
  readonly line: readonly Node[]
  /** Whether the subject itself is long-lived, for any reason. */
  readonly isLongLived: boolean
}

export function nearestByHistory(graph: Graph, subject: Subject, index: BranchIndex): Nearest {
  const name = ownNameOf(subject) ?? ''
  if (name === index.defaultBranch) return { candidates: [], near: [], line: [], isLongLived: true }
  const isNamedLongLived = name !== '' && index.isLongLived(name)
  const eligible = eligibleFor(graph, subject, index).filter((each) => !isNamedLongLived || !isJunior(each, name))
  const context = gather(graph, subject, index, eligible)
  const isLongLived = isNamedLongLived || (name !== '' && context.nearby.headLooksLongLived)
  const near = candidatesOf(graph, context.nearby)
  const candidates = near.filter((each) => each.isLongLived || (!isLongLived && !isChild(each, context)))
  const isDoubtful = (winner: Candidate): boolean =>
    isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, context)
  const ranking = rank(candidates, context, isDoubtful)
  const origin = ranking?.winner.isLongLived
    ? ranking
    : rank(
        candidates.filter((each) => each.isLongLived),
        context,
        () => false,
      )
  return { ranking, origin: origin?.winner, candidates, near, line: context.nearby.line, isLongLived }
}

export function nearestByRule(graph: Graph, subject: Subject, index: BranchIndex, rule: Rule): Ranking | undefined {
  // Whoever writes a branch's name into a rule as a parent has said that it is no mere topic.
  const eligible = eligibleFor(graph, subject, index, rule).map((each) =>
    rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each,
  )
  const context = gather(graph, subject, index, eligible)
  const all = candidatesOf(graph, context.nearby)
  const topicsCount = !index.isLongLived(context.name)
  const plausible = all.filter((each) => each.isLongLived || (topicsCount && !isChild(each, context)))
  return rank(plausible.length ? plausible : all, context, (winner) => isDoubtfulTopic(winner, context))
}

function gather(
  graph: Graph,
  subject: Subject,
  index: BranchIndex,
  eligible: readonly EligibleBranch[],
): RankingContext {
  const name = ownNameOf(subject) ?? ''
  return { graph, index, name, nearby: findNearby(graph, { name, tip: graph.node(subject.head) }, eligible) }
}

/** A topic that came from the head: it contains it, aims a pull request at it, or is its backup. */
function isChild(topic: Candidate, context: RankingContext): boolean {
  const { name, index } = context
  if (topic.distance === 0 || topic.leftAt === 0 || wasCutFromHead(topic, context)) return true
  return name !== '' && (isBackupName(topic.name, name) || index.basesBelow(topic.name).includes(name))
}

/** Whether a branch is of a kind that is cut from the long-lived branch `name`, and never the other way round. */
function isJunior(branch: EligibleBranch, name: string): boolean {
  if (branch.isDefault || isTrunkName(branch.name)) return false
  if (isTrunkName(name) || isDevelopmentName(name)) return true
  if (isEnvironmentName(branch.name)) return !isEnvironmentName(name)
  return isReleaseName(name) && isLaterVersion(branch.name, name)
}

const isSenior = (branch: EligibleBranch, name: string): boolean =>
  branch.isDefault || isTrunkName(branch.name) || isDevelopmentName(branch.name) || isLaterVersion(name, branch.name)
