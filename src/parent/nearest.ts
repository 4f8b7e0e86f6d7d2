// The nearest parent by history, among all branches or among those that a rule allows.
import type { Graph } from '../graph/graph.js'
import type { Rule } from '../settings/rules.js'
import { type Contender, contendersOf } from './contenders.js'
import { type Evidence, wasCutFromHead } from './criteria.js'
import { isDoubtfulTopic } from './doubts.js'
import { eligibleFor } from './eligible.js'
import { type Landscape, ownNameOf, type Subject } from './landscape.js'
import {
  isBackupName,
  isDevelopmentName,
  isEnvironmentName,
  isLaterVersion,
  isReleaseName,
  isTrunkName,
} from './names.js'
import { rank, type Ranking } from './rank.js'
import { type Candidate, survey } from './survey.js'

export interface Nearest {
  readonly ranking?: Ranking
  /** The long-lived branch where the work began, beneath any topics that it is stacked on. */
  readonly origin?: Contender
  /** Every branch that was near enough to be ranked. */
  readonly contenders: readonly Contender[]
  /** Whether the subject itself is long-lived, for any reason. */
  readonly isLongLived: boolean
}

export function nearestByHistory(graph: Graph, subject: Subject, landscape: Landscape): Nearest {
  const name = ownNameOf(subject) ?? ''
  if (name === landscape.defaultBranch) return { contenders: [], isLongLived: true }
  const isNamedLongLived = name !== '' && landscape.isLongLived(name)
  const eligible = eligibleFor(graph, subject, landscape).filter((each) => !isNamedLongLived || !isJunior(each, name))
  const evidence = gather(graph, subject, landscape, eligible)
  const isLongLived = isNamedLongLived || (name !== '' && evidence.survey.headLooksLongLived)
  const contenders = contendersOf(graph, evidence.survey).filter(
    (each) => each.isLongLived || (!isLongLived && !isChild(each, evidence)),
  )
  const isDoubtful = (winner: Contender): boolean =>
    isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, evidence)
  const ranking = rank(contenders, evidence, isDoubtful)
  const origin = ranking?.winner.isLongLived
    ? ranking
    : rank(
        contenders.filter((each) => each.isLongLived),
        evidence,
        () => false,
      )
  return { ranking, origin: origin?.winner, contenders, isLongLived }
}

export function nearestByRule(graph: Graph, subject: Subject, landscape: Landscape, rule: Rule): Ranking | undefined {
  // Whoever writes a branch's name into a rule as a parent has said that it is no mere topic.
  const eligible = eligibleFor(graph, subject, landscape, rule).map((each) =>
    rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each,
  )
  const evidence = gather(graph, subject, landscape, eligible)
  const all = contendersOf(graph, evidence.survey)
  const topicsCount = !landscape.isLongLived(evidence.name)
  const plausible = all.filter((each) => each.isLongLived || (topicsCount && !isChild(each, evidence)))
  return rank(plausible.length ? plausible : all, evidence, (winner) => isDoubtfulTopic(winner, evidence))
}

function gather(graph: Graph, subject: Subject, landscape: Landscape, eligible: readonly Candidate[]): Evidence {
  const name = ownNameOf(subject) ?? ''
  return { graph, landscape, name, survey: survey(graph, { name, tip: graph.node(subject.head) }, eligible) }
}

/** A topic that came from the head: it contains it, aims a pull request at it, or is its backup. */
function isChild(topic: Contender, evidence: Evidence): boolean {
  const { name, landscape } = evidence
  if (topic.distance === 0 || topic.leftAt === 0 || wasCutFromHead(topic, evidence)) return true
  return name !== '' && (isBackupName(topic.name, name) || landscape.basesBelow(topic.name).includes(name))
}

/** Whether a branch is of a kind that is cut from the long-lived branch `name`, and never the other way round. */
function isJunior(branch: Candidate, name: string): boolean {
  if (branch.isDefault || isTrunkName(branch.name)) return false
  if (isTrunkName(name) || isDevelopmentName(name)) return true
  if (isEnvironmentName(branch.name)) return !isEnvironmentName(name)
  return isReleaseName(name) && isLaterVersion(branch.name, name)
}

const isSenior = (branch: Candidate, name: string): boolean =>
  branch.isDefault || isTrunkName(branch.name) || isDevelopmentName(branch.name) || isLaterVersion(name, branch.name)
