// The nearest parent by history, among all branches or among those that a rule allows.
import type { BranchIndex } from '../branches/branch-index.js'
import {
  isDevelopmentName,
  isEnvironmentName,
  isLaterVersion,
  isReleaseName,
  isTrunkName,
  laterVersionTest,
} from '../branches/names.js'
import type { Graph, Node } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import type { Branch } from '../model/branch.js'
import { ownNameOf, type Subject } from '../model/subject.js'
import type { Rule } from '../settings/rules.js'
import type { RankingContext } from './context.js'
import { type EligibleBranch, eligibleFor } from './eligible.js'
import { isRetiredInto } from './flow.js'
import { type Candidate, candidatesOf } from './fork-points.js'
import { findNearby } from './nearby.js'
import { rank, type Ranking } from './rank.js'
import { isChild, isDoubtfulTopic, isProbablyChild } from './stacks.js'
import { type BranchTips, branchTipsOf, byKind, type ByKind } from './tips.js'
import { Topics } from './topics.js'

export interface Nearest {
  readonly ranking?: Ranking
  /** The long-lived branch where the work began, beneath any topics that it is stacked on. */
  readonly origin?: Candidate
  /** The branches that were ranked: the long-lived ones nearby, and the topics that could have won. */
  readonly candidates: readonly Candidate[]
  /** Those and the topics that were taken for the head's children. */
  readonly near: readonly Candidate[]
  /** The head's first-parent line, as far as it was searched. */
  readonly line: readonly Node[]
  /** Whether the subject itself is long-lived, for any reason. */
  readonly isLongLived: boolean
}

const known = oncePer<Graph, WeakMap<readonly Branch[], Map<string, Nearest>>>(() => new WeakMap())

/** Kept, since it needs the graph alone, and the questions that start with it are asked again after every load. */
export function nearestByHistory(graph: Graph, subject: Subject, index: BranchIndex): Nearest {
  const answers = remembered(known(graph), index.considered, () => new Map<string, Nearest>())
  return remembered(answers, `${subject.head} ${ownNameOf(subject) ?? ''}`, () => findNearest(graph, subject, index))
}

function findNearest(graph: Graph, subject: Subject, index: BranchIndex): Nearest {
  const name = ownNameOf(subject) ?? ''
  if (name === index.defaultBranch) return { candidates: [], near: [], line: [], isLongLived: true }
  const isNamedLongLived = name !== '' && index.isLongLived(name)
  const eligible = withoutOwn(branchTipsOf(graph, index), name)
  const context = gather(graph, subject, index, isNamedLongLived ? withoutJuniors(eligible, name) : eligible)
  const isLongLived = isNamedLongLived || (name !== '' && context.nearby.headLooksLongLived)
  const topics = isLongLived ? Topics.of(graph, []) : context.nearby.topics
  const near = candidatesOf({ ...context, nearby: { ...context.nearby, topics } })
  const longLived = near.filter((each) => each.isLongLived)
  const candidates = isLongLived ? longLived : withoutChildren(near, context)
  const unlikely = unlikelyAmong(candidates, context)
  const isDoubtful = (winner: Candidate): boolean =>
    isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, context)
  const ranking = rank(candidates, context, { isDoubtful, unlikely })
  const origin = ranking?.winner.isLongLived ? ranking : rank(longLived, context, { isDoubtful: () => false, unlikely })
  return { ranking, origin: origin?.winner, candidates, near, line: context.nearby.line, isLongLived }
}

export function nearestByRule(graph: Graph, subject: Subject, index: BranchIndex, rule: Rule): Ranking | undefined {
  // Whoever writes a branch's name into a rule as a parent has said that it is no mere topic.
  const eligible = eligibleFor(graph, subject, index, rule).map((each) =>
    rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each,
  )
  const context = gather(graph, subject, index, byKind(graph, eligible))
  const all = candidatesOf(context)
  const plausible = index.isLongLived(context.name)
    ? all.filter((each) => each.isLongLived)
    : withoutChildren(all, context)
  return rank(plausible.length ? plausible : all, context, {
    isDoubtful: (winner) => isDoubtfulTopic(winner, context),
    unlikely: unlikelyAmong(plausible, context),
  })
}

function gather(graph: Graph, subject: Subject, index: BranchIndex, { longLived, topics }: ByKind): RankingContext {
  const name = ownNameOf(subject) ?? ''
  const tips = branchTipsOf(graph, index)
  const nearby = findNearby({ graph, head: { name, tip: graph.node(subject.head) }, tips, longLived, topics })
  return { graph, index, tips, name, nearby }
}

/** Where the head left the nearest long-lived branch. */
const baseAmong = (field: readonly Candidate[]): number =>
  field.reduce((base, { isLongLived, leftAt }) => (isLongLived ? Math.min(base, leftAt) : base), Infinity)

function withoutChildren(field: readonly Candidate[], context: RankingContext): Candidate[] {
  const base = baseAmong(field)
  return field.filter((each) => each.isLongLived || !isChild(each, base, context))
}

function unlikelyAmong(field: readonly Candidate[], context: RankingContext): Set<Candidate> {
  const base = baseAmong(field)
  const lines = field.filter((each) => each.isLongLived && each.leftAt === base)
  const isRetired = (line: Candidate): boolean =>
    lines.some((other) => other.preference <= line.preference && isRetiredInto(line, other, context))
  return new Set([
    ...lines.filter(isRetired),
    ...field.filter((each) => each.leftAt < base && isProbablyChild(each, base, context)),
  ])
}

function withoutOwn({ longLived, topics, named }: BranchTips, name: string): ByKind {
  const own = named.get(name)
  return { longLived: longLived.filter((each) => each !== own), topics: topics.without((each) => each === own) }
}

/** Without the branches of a kind that is cut from the long-lived branch `name`, and never the other way round. */
function withoutJuniors({ longLived, topics }: ByKind, name: string): ByKind {
  const isTrunk = isTrunkName(name) || isDevelopmentName(name)
  const isLater = isReleaseName(name) ? laterVersionTest(name) : (): boolean => false
  const isJunior = (branch: EligibleBranch): boolean => {
    if (branch.isDefault || isTrunkName(branch.name)) return false
    if (isTrunk) return true
    return isEnvironmentName(branch.name) ? !isEnvironmentName(name) : isLater(branch.name)
  }
  return {
    longLived: longLived.filter((each) => !isJunior(each)),
    topics: topics.without((each) => isTrunk || isLater(each.name)),
  }
}

const isSenior = (branch: EligibleBranch, name: string): boolean =>
  branch.isDefault || isTrunkName(branch.name) || isDevelopmentName(branch.name) || isLaterVersion(name, branch.name)
