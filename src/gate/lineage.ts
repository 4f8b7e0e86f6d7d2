// Everything that the commit graph has to say about one subject, as plain data.
import type { BranchIndex } from '../branches/branch-index.js'
import { compare, contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import { type Choice, chooseParent, type Parentage, requireTrunk } from '../parent/choose.js'
import { eligibleFor, isAllowedBy } from '../parent/eligible.js'
import type { MergedTopic } from '../parent/merged-topics.js'
import { nearestSharedCommit, type SharedCommit } from '../parent/shared-commit.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'
import { asBeforeMerge, type Divergence, measure } from './divergence.js'

/** A long-lived branch that the head was cut from, although its rule forbids that. */
export interface WrongCut {
  readonly branch: string
  /** The own commits that are that branch's. */
  readonly commits: readonly CommitId[]
}

export interface Lineage {
  readonly choice: Choice
  readonly rule?: Rule
  /** One for each candidate, the parent's first. */
  readonly divergences: readonly Divergence[]
  readonly passedOver: readonly MergedTopic[]
  /** Set where the declared parent is a topic that has landed. */
  readonly landedParent?: MergedTopic
  /** The long-lived branch beneath the subject's stack. */
  readonly origin?: Branch
  /** The nearby branches that are long-lived, for any reason. */
  readonly longLived: ReadonlySet<string>
  /** Whether the subject itself is long-lived. */
  readonly isLongLived: boolean
  readonly cutFrom?: string
  readonly wrongCut?: WrongCut
  readonly shared?: SharedCommit
}

export function traceLineage(graph: Graph, subject: Subject, index: BranchIndex, settings: Settings): Lineage {
  const parentage = chooseParent(graph, subject, index, settings)
  requireTrunk(parentage, index)
  const { choice, rule, byHistory, cutFrom, passedOver, landedParent } = parentage
  const head = graph.node(subject.head)
  return {
    choice,
    rule,
    divergences: choice.candidates.map((parent) => asBeforeMerge(graph, subject, measure(graph, subject.head, parent))),
    passedOver,
    landedParent,
    origin: byHistory.origin?.branch,
    longLived: new Set(byHistory.candidates.filter(({ isLongLived }) => isLongLived).map(({ name }) => name)),
    isLongLived: byHistory.isLongLived,
    cutFrom,
    wrongCut: wrongCutOf(graph, subject, index, parentage),
    shared: subject.isVerdictOnly
      ? undefined
      : nearestSharedCommit(graph, head, eligibleFor(graph, subject, index, rule)),
  }
}

/** The cut is wrong only where the head carries commits of that branch that its allowed parents lack. */
function wrongCutOf(graph: Graph, subject: Subject, index: BranchIndex, parentage: Parentage): WrongCut | undefined {
  const { rule, byHistory, choice } = parentage
  const { origin } = byHistory
  if (!rule?.parents.hasAny || !origin) return undefined
  const isAllowed = (name: string): boolean => isAllowedBy(rule, index, name)
  if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
    return undefined
  const allowed = choice.candidates.filter(({ name }) => isAllowed(name))
  if (allowed.some(({ tip }) => contains(graph, graph.node(tip), origin.fork))) return undefined
  // The forbidden branch may have merged the head's own first commits. Those stay the head's.
  const head = graph.node(subject.head)
  const ownWork = [...compare(graph, head, origin.tip).own, ...byHistory.line.slice(0, origin.leftAt)]
  const isOwnWork = new Set(ownWork)
  const [parent] = choice.candidates
  const ahead = parent ? compare(graph, head, graph.node(parent.tip)).own : []
  return { branch: origin.name, commits: ahead.filter((node) => !isOwnWork.has(node)).map((node) => graph.id(node)) }
}
