// The parent from the first source that applies: the input, the pull request, the rules, history.
import { HistoryError } from '../errors.js'
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { type Branch, requireBranch } from '../model/branch.js'
import { ownNameOf, type Subject } from '../model/subject.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'
import type { Confidence, ParentSource } from '../terms.js'
import type { BranchIndex } from './branch-index.js'
import { checkParentsExist, eligibleFor, ruleFor } from './eligible.js'
import { type Nearest, nearestByHistory, nearestByRule } from './nearest.js'
import type { Ranking } from './rank.js'

export interface Choice {
  /** The parent, then the others that fit as well. Empty where there is no parent. */
  readonly candidates: readonly Branch[]
  readonly source?: ParentSource
  readonly confidence?: Confidence
  /** Why this parent, or why none. It finishes a sentence that ends in "because". */
  readonly because: string
  readonly runnerUp?: Branch
  /** The default branch, where history named another and it was too far back even to be ranked. */
  readonly fartherDefault?: string
}

export interface Parentage extends Choice {
  readonly rule?: Rule
  /** What history alone says, whatever was declared or ruled. */
  readonly byHistory: Nearest
}

export function chooseParent(graph: Graph, subject: Subject, index: BranchIndex, settings: Settings): Parentage {
  const rule = ruleFor(subject, index, settings)
  const declared = declaredParent(subject, index, settings)
  if (rule) checkParentsExist(rule, index)
  const byHistory = nearestByHistory(graph, subject, index)
  const whyNone =
    ownNameOf(subject) === index.defaultBranch ? 'it is the default branch' : 'it grew from no eligible branch'
  const choice =
    declared ??
    (rule ? ruledParent(graph, subject, index, rule, whyNone) : ranked(byHistory.ranking, 'history', whyNone))
  const { defaultBranch } = index
  const isFarther =
    choice.source === 'history' &&
    !byHistory.candidates.some(({ isDefault }) => isDefault) &&
    index.considered.some(({ name }) => name === defaultBranch)
  return { ...choice, fartherDefault: isFarther ? defaultBranch : undefined, rule, byHistory }
}

const certain = (parent: Branch, source: ParentSource, because: string): Choice => ({
  candidates: [parent],
  source,
  confidence: 'certain',
  because,
})

const none = (because: string): Choice => ({ candidates: [], because })

function declaredParent(subject: Subject, { branches }: BranchIndex, { baseBranch }: Settings): Choice | undefined {
  if (baseBranch !== undefined) {
    const parent = requireBranch(branches, baseBranch, 'base-branch')
    return parent.name === ownNameOf(subject)
      ? none('it is the base-branch itself')
      : certain(parent, 'input', 'base-branch names it')
  }
  if (!subject.pull) return undefined
  const { base } = subject.pull
  const parent = branches.find(({ name }) => name === base)
  if (!parent)
    throw new HistoryError(
      `The pull request's base, "${base}", is not among the branches.`,
      'Restore that branch, or give the pull request another base.',
    )
  return certain(parent, 'pull-request', 'it is the base of the pull request')
}

function ruledParent(graph: Graph, subject: Subject, index: BranchIndex, rule: Rule, whyNone: string): Choice {
  if (!rule.parents.hasAny) return none('its rule gives it none')
  const [only, ...others] = eligibleFor(graph, subject, index, rule)
  if (others.length) return ranked(nearestByRule(graph, subject, index, rule), 'rules', whyNone)
  const isRelated = only && compare(graph, graph.node(subject.head), only.tip).mergeBases.length > 0
  return isRelated ? certain(only.branch, 'rules', 'it is the only branch that the rule allows') : none(whyNone)
}

function ranked(ranking: Ranking | undefined, source: ParentSource, whyNone: string): Choice {
  if (!ranking) return none(whyNone)
  const { winner, rivals, because, runnerUp } = ranking
  const candidates = [winner, ...rivals].map(({ branch }) => branch)
  return { candidates, source, confidence: rivals.length ? 'ambiguous' : 'likely', because, runnerUp }
}
