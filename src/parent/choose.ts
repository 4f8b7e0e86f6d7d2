// The parent from the first source that applies: the input, the pull request, a record, the rules, history.
import type { BranchIndex } from '../branches/branch-index.js'
import { isEnvironmentName, isReleaseName } from '../branches/names.js'
import { HistoryError } from '../errors.js'
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { mergeOf } from '../graph/merge-of.js'
import { type Branch, requireBranch } from '../model/branch.js'
import { ownNameOf, type Subject } from '../model/subject.js'
import { merelyPointsAt } from '../own-commits/merged.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'
import type { Confidence, ParentSource } from '../terms.js'
import type { Fitting } from './by-reflog.js'
import { checkParentsExist, eligibleFor, isAllowedBy, ruleFor } from './eligible.js'
import type { Candidate } from './fork-points.js'
import { mergedTopic, type MergedTopic } from './merged-topics.js'
import { type Nearest, nearestByHistory, nearestByRule } from './nearest.js'
import { refine, type Refined } from './refine.js'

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

export interface Parentage {
  readonly choice: Choice
  readonly rule?: Rule
  /** What history says, whatever was declared or ruled. */
  readonly byHistory: Nearest
  readonly cutFrom?: string
  readonly passedOver: readonly MergedTopic[]
  /** Set where the declared parent is a topic that has landed. */
  readonly landedParent?: MergedTopic
}

export const IS_DEFAULT_BRANCH = 'it is the default branch'

export function chooseParent(graph: Graph, subject: Subject, index: BranchIndex, settings: Settings): Parentage {
  const rule = ruleFor(subject, index, settings)
  const declared = declaredParent(subject, index, settings)
  if (rule) checkParentsExist(rule, index)
  // GitHub's record costs requests, which are not spent on a parent that history does not choose.
  const isFree = index.logsKeptBy !== 'GitHub' || (!declared && !rule)
  const evidence = isFree ? index : { ...index, reflogOf: undefined, mergedPullsWith: undefined }
  // After `git switch -c backport`, the commits are the copy's as much as the original's, and a move takes them along.
  const isTwin = (branch: Branch): boolean => merelyPointsAt(index, branch, subject.head)
  const refined = refine(
    graph,
    subject,
    subject.isMoving ? { ...evidence, considered: index.considered.filter((branch) => !isTwin(branch)) } : evidence,
    (among) => nearestByHistory(graph, subject, among),
  )
  const recorded = declared ? undefined : recordedParent(graph, subject, index, refined)
  const whyNone = ownNameOf(subject) === index.defaultBranch ? IS_DEFAULT_BRANCH : 'it grew from no eligible branch'
  const found =
    declared ??
    recorded?.choice ??
    (rule ? ruledParent(graph, subject, index, rule, whyNone) : byHistoryAlone(refined, index, whyNone))
  const mayBeGrafted = !found.candidates.length && !refined.nearest.isLongLived && index.hasReplaceRefs?.()
  const choice = mayBeGrafted
    ? none(
        `${found.because}. This clone has replace refs (see 'git replace'), which are ignored here, since the server does not go by them`,
      )
    : found
  // History and the record may have passed over the same topic.
  const passedOver = [...refined.passedOver, ...(recorded?.passedOver ?? [])].filter(
    ({ branch }, at, all) => all.findIndex((each) => each.branch.name === branch.name) === at,
  )
  const [named] = subject.pull?.closed ? [] : (declared?.candidates ?? [])
  const landed = named && landingOf(graph, subject, index, refined, named)
  const landedParent = landed?.isWhole ? landed : undefined
  return { choice, rule, byHistory: refined.nearest, cutFrom: refined.fitting[0]?.name, passedOver, landedParent }
}

/** A clone that never fetched the default branch may lack the true parent. A guess there is an error, unless it is a trunk. */
export function requireTrunk({ choice: { source }, byHistory: { origin } }: Parentage, index: BranchIndex): void {
  const isTrunk = origin && !isReleaseName(origin.name) && !isEnvironmentName(origin.name)
  const isNamed = source !== undefined && source !== 'history'
  if (index.missingDefault && !isNamed && !isTrunk) throw index.missingDefault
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
  const { base, closed } = subject.pull
  const lastTip = closed?.mergeCommit ?? closed?.baseTip
  const parent = branches.find(({ name }) => name === base) ?? (lastTip && { name: base, tip: lastTip })
  if (parent) return certain(parent, 'pull-request', 'it is the base of the pull request')
  if (closed) return none("the pull request's base is gone")
  throw new HistoryError(
    `The pull request's base, '${base}', is not among the branches.`,
    'Restore that branch, or give the pull request another base.',
  )
}

/** A branch that was named, and not found near the head. */
function asFitting(graph: Graph, index: BranchIndex, { near }: Nearest, branch: Branch): Fitting {
  const { name } = branch
  const isLongLived = index.isLongLived(name) || near.some((each) => each.name === name && each.isLongLived)
  return { name, branch, tip: graph.node(branch.tip), isLongLived, leftAt: Infinity }
}

/** Where a named parent has landed. The ranking may have seen that already, and knows more of where the head left it. */
function landingOf(
  graph: Graph,
  subject: Subject,
  index: BranchIndex,
  refined: Refined,
  named: Branch,
): MergedTopic | undefined {
  const { nearest, passedOver } = refined
  const seen = passedOver.find(({ branch, isWhole }) => isWhole && branch.name === named.name)
  return seen ?? mergedTopic(graph, subject, index, nearest, asFitting(graph, index, nearest, named))
}

/** A record whose branch is gone, or has been merged, is passed over. */
function recordedParent(
  graph: Graph,
  subject: Subject,
  index: BranchIndex,
  refined: Refined,
): { choice?: Choice; passedOver?: MergedTopic[] } | undefined {
  const branch = index.recordedParentOf(subject.localName ?? subject.branch ?? '')
  if (!branch || branch.name === subject.branch) return undefined
  const { nearest } = refined
  const topic = asFitting(graph, index, nearest, branch)
  const { name, tip } = topic
  const { origin } = nearest
  const merged = landingOf(graph, subject, index, refined, branch)
  if (merged) return { passedOver: [merged] }
  const wasMerged =
    origin && !topic.isLongLived && origin.name !== name && mergeOf(graph, tip, origin.tip) !== undefined
  return wasMerged ? undefined : { choice: certain(branch, 'recorded', 'it is recorded as the parent in this clone') }
}

function ruledParent(graph: Graph, subject: Subject, index: BranchIndex, rule: Rule, whyNone: string): Choice {
  if (!rule.parents.hasAny) return none('its rule gives it none')
  const [only, ...others] = eligibleFor(graph, subject, index, rule)
  if (!others.length) {
    const isRelated = only && compare(graph, graph.node(subject.head), only.tip).mergeBases.length > 0
    return isRelated ? certain(only.branch, 'rules', 'it is the only branch that the rule allows') : none(whyNone)
  }
  const isAllowed = ({ name }: { name: string }): boolean => isAllowedBy(rule, index, name)
  const byHistory = nearestByHistory(graph, subject, index)
  const allowed = { ...index, considered: index.considered.filter(isAllowed) }
  const refined = refine(graph, subject, allowed, (among) => {
    const isLeft = ({ name }: Candidate): boolean => among.considered.some((branch) => branch.name === name)
    const ranking = nearestByRule(graph, subject, among, rule)
    return {
      ...byHistory,
      ranking,
      near: byHistory.near.filter(isLeft),
      candidates: byHistory.candidates.filter(isLeft),
    }
  })
  return ranked(refined, 'rules', whyNone)
}

function byHistoryAlone(refined: Refined, { considered, defaultBranch }: BranchIndex, whyNone: string): Choice {
  const isFarther =
    refined.fitting.length > 0 &&
    !refined.nearest.candidates.some(({ isDefault }) => isDefault) &&
    considered.some(({ name }) => name === defaultBranch)
  return { ...ranked(refined, 'history', whyNone), fartherDefault: isFarther ? defaultBranch : undefined }
}

function ranked({ fitting, because, runnerUp }: Refined, source: ParentSource, whyNone: string): Choice {
  if (!fitting.length) return none(whyNone)
  const candidates = fitting.map(({ branch }) => branch)
  return { candidates, source, confidence: candidates.length > 1 ? 'ambiguous' : 'likely', because, runnerUp }
}
