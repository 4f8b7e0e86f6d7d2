// Which branches may be a subject's parent, by the settings alone.
import type { BranchIndex } from '../branches/branch-index.js'
import { SettingError } from '../errors.js'
import type { Graph, Node } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import { ownNameOf, type Subject } from '../model/subject.js'
import { didYouMean } from '../model/suggest.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'

export interface EligibleBranch {
  readonly name: string
  readonly branch: Branch
  readonly tip: Node
  readonly isDefault: boolean
  readonly isLongLived: boolean
  /** The position of the rule's pattern that admits it; 0 without a rule. */
  readonly preference: number
}

/** A pattern that matches these is meant for every branch. */
const UNLIKELY_NAMES = ['q', 'Z-9/\u00e9_0/x.7']

/** The first rule that matches the subject's name. Without a name, the first that is for every branch. */
export function ruleFor(subject: Subject, { branches }: BranchIndex, { rules }: Settings): Rule | undefined {
  const { branch, pull } = subject
  if (branch === undefined) return rules.find(({ pattern }) => UNLIKELY_NAMES.every((name) => pattern.matches(name)))
  // A line written for one of our own branches says nothing about a fork's namesake.
  const isAboutOurs = (rule: Rule): boolean => rule.pattern.isLiteral && branches.some(({ name }) => name === branch)
  return rules.find((rule) => rule.pattern.matches(branch) && !(pull?.fromFork && isAboutOurs(rule)))
}

/** The position of the rule's pattern that admits the branch, under any of its names. Negative where none does. */
function positionIn({ parents }: Rule, { defaultBranch, aliasesOf }: BranchIndex, name: string): number {
  return (
    [name, ...(aliasesOf.get(name) ?? [])]
      .map((each) => parents.positionOf(each, defaultBranch))
      .find((at) => at >= 0) ?? -1
  )
}

export const isAllowedBy = (rule: Rule, index: BranchIndex, name: string): boolean => positionIn(rule, index, name) >= 0

export function checkParentsExist(rule: Rule, index: BranchIndex): void {
  const { branches, missingDefault } = index
  if (!rule.parents.hasAny || branches.some(({ name }) => isAllowedBy(rule, index, name))) return
  if (missingDefault) throw missingDefault
  const hint = didYouMean(
    rule.parents.texts[0] ?? '',
    branches.map(({ name }) => name),
  )
  throw new SettingError(
    `${rule.where}: the rule '${rule.text}' applies, but no branch matches ${rule.parents.texts.join(' or ')}.`,
    hint || 'Correct the rule, or create the branch.',
  )
}

/** Every branch but the subject's own and the ignored ones, narrowed to what `rule` allows. */
export function eligibleFor(graph: Graph, subject: Subject, index: BranchIndex, rule?: Rule): EligibleBranch[] {
  const ownName = ownNameOf(subject)
  const eligible: EligibleBranch[] = []
  for (const branch of index.considered) {
    const { name } = branch
    const preference = rule ? positionIn(rule, index, name) : 0
    if (name === ownName || preference < 0) continue
    const isDefault = name === index.defaultBranch
    const isLongLived = index.isLongLived(name)
    eligible.push({ name, branch, tip: graph.node(branch.tip), isDefault, isLongLived, preference })
  }
  return eligible
}
