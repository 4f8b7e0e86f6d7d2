// Everything that the commit graph has to say about one subject, as plain data.
import { compare, contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { CommitId } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import type { BranchIndex } from '../parent/branch-index.js'
import { type Choice, chooseParent, type Parentage } from '../parent/choose.js'
import { eligibleFor } from '../parent/eligible.js'
import { nearestSharedCommit, type SharedCommit } from '../parent/shared-commit.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'
import { type Divergence, measure } from './divergence.js'
import { squashedCommits } from './squashes.js'

/** A long-lived branch that the head was cut from, although its rule forbids that. */
export interface WrongCut {
  readonly branch: string
  /** The newest commit of that branch that the head has. */
  readonly through: CommitId
}

export interface Lineage {
  readonly choice: Choice
  readonly rule?: Rule
  /** One for each candidate, the parent's first. */
  readonly divergences: readonly Divergence[]
  /** Own commits of branches that have since been squash-merged into the parent. */
  readonly squashed: ReadonlySet<CommitId>
  readonly isLongLived: boolean
  readonly cutFrom?: string
  readonly wrongCut?: WrongCut
  readonly shared?: SharedCommit
}

export function traceLineage(graph: Graph, subject: Subject, index: BranchIndex, settings: Settings): Lineage {
  const parentage = chooseParent(graph, subject, index, settings)
  const { rule, byHistory, ...choice } = parentage
  const divergences = choice.candidates.map((parent) => measure(graph, subject.head, parent))
  return {
    choice,
    rule,
    divergences,
    isLongLived: byHistory.isLongLived,
    cutFrom: byHistory.ranking?.winner.name,
    wrongCut: wrongCutOf(graph, subject, index, parentage),
    shared: nearestSharedCommit(graph, graph.node(subject.head), eligibleFor(graph, subject, index, rule)),
    squashed: divergences[0] && !subject.isVerdictOnly ? squashedCommits(divergences[0], index) : new Set(),
  }
}

/** The cut is wrong only where the head carries commits of that branch that its allowed parents lack. */
function wrongCutOf(
  graph: Graph,
  subject: Subject,
  { defaultBranch }: BranchIndex,
  parentage: Parentage,
): WrongCut | undefined {
  const { rule, byHistory, candidates } = parentage
  const { origin } = byHistory
  if (!rule?.parents.hasAny || !origin) return undefined
  const isAllowed = (name: string): boolean => rule.parents.matches(name, defaultBranch)
  if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
    return undefined
  const head = graph.node(subject.head)
  const [through] = compare(graph, head, origin.tip).mergeBases
  const isInParent = candidates.some(
    ({ name, tip }) => isAllowed(name) && contains(graph, graph.node(tip), origin.fork),
  )
  return through === undefined || isInParent ? undefined : { branch: origin.name, through: graph.id(through) }
}
