// Everything that the commit graph has to say about one subject, as plain data.
import type { CommitId } from '../graph/commit.js'
import { compare, contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { type Choice, chooseParent, type Parentage } from '../parent/choose.js'
import { eligibleFor } from '../parent/eligible.js'
import type { Landscape, Subject } from '../parent/landscape.js'
import { nearestSharedCommit, type SharedCommit } from '../parent/shared-commit.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'
import { measure, type Standing } from './standing.js'

/** A long-lived branch that the head was cut from, although its rule forbids that. */
export interface WrongCut {
  readonly branch: string
  /** The newest commit of that branch that the head has. */
  readonly through: CommitId
}

export interface Finding {
  readonly choice: Choice
  readonly rule?: Rule
  /** One for each candidate, the parent's first. */
  readonly standings: readonly Standing[]
  readonly isLongLived: boolean
  readonly cutFrom?: string
  readonly wrongCut?: WrongCut
  readonly shared?: SharedCommit
}

export function examine(graph: Graph, subject: Subject, landscape: Landscape, settings: Settings): Finding {
  const parentage = chooseParent(graph, subject, landscape, settings)
  const { rule, byHistory, ...choice } = parentage
  return {
    choice,
    rule,
    standings: choice.candidates.map((parent) => measure(graph, subject.head, parent)),
    isLongLived: byHistory.isLongLived,
    cutFrom: byHistory.ranking?.winner.name,
    wrongCut: wrongCutOf(graph, subject, landscape, parentage),
    shared: nearestSharedCommit(graph, graph.node(subject.head), eligibleFor(graph, subject, landscape, rule)),
  }
}

/** The cut is wrong only where the head carries commits of that branch that its allowed parents lack. */
function wrongCutOf(
  graph: Graph,
  subject: Subject,
  { defaultBranch }: Landscape,
  parentage: Parentage,
): WrongCut | undefined {
  const { rule, byHistory, candidates } = parentage
  const { origin, contenders } = byHistory
  if (!rule?.parents.hasAny || !origin) return undefined
  const isAllowed = (name: string): boolean => rule.parents.matches(name, defaultBranch)
  if (contenders.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
    return undefined
  const head = graph.node(subject.head)
  const [through] = compare(graph, head, origin.tip).mergeBases
  const isInParent = candidates.some(
    ({ name, tip }) => isAllowed(name) && contains(graph, graph.node(tip), origin.fork),
  )
  return through === undefined || isInParent ? undefined : { branch: origin.name, through: graph.id(through) }
}
