// What mends a failing branch: a rebase for each parent that it may have, and the push that follows.
import type { Divergence } from '../gate/divergence.js'
import { type Case, historyProblems, type Problem } from '../gate/requirements.js'
import { type Stale, staleAgainst } from '../gate/stale.js'
import type { Verdict } from '../gate/verdict.js'
import type { Graph } from '../graph/graph.js'
import { mapTogether } from '../model/lookup.js'
import { ownNameOf } from '../model/subject.js'
import { type Obstacle, obstacleTo } from './obstacles.js'
import { type Push, pushFor } from './push-line.js'
import { rebaseLine } from './rebase-line.js'
import { planRebase, type Rebase } from './rebase.js'

/** The rebase onto one candidate. */
export interface Remedy {
  readonly rebase: Rebase
  /** One POSIX shell line. Absent where there is an obstacle. */
  readonly command?: string
  readonly obstacle?: Obstacle
}

export interface Fix {
  /** The likeliest parent's comes first. */
  readonly remedies: readonly Remedy[]
  /** The line to run unasked. Absent where none keeps the rule, or it would take in a topic's commits on a guess. */
  readonly command?: string
  readonly push?: Push
}

const MOST_REMEDIES = 5
const MENDED_BY_REBASE: readonly Problem['kind'][] = ['behind', 'merged-in', 'merges', 'conflicts', 'wrong-cut']

/** Rewriting a branch that others build on does harm, so such a pull request is offered a setting instead. */
export const mustNotBeRebased = ({ subject, lineage }: Pick<Case, 'subject' | 'lineage'>): boolean =>
  lineage.isLongLived && ownNameOf(subject) !== undefined

/** The rebase that the requirements ask for, whether or not they fail now. */
export function rebaseOnto(
  divergence: Divergence,
  stale: Stale,
  { subject, lineage, settings }: Pick<Case, 'subject' | 'lineage' | 'settings'>,
): Rebase {
  return planRebase(subject.head, divergence, {
    stale: stale.shown,
    forbidden: settings.require.includes('follows-rules') ? (lineage.wrongCut?.commits ?? []) : [],
    foldsFixups: settings.require.includes('no-fixups'),
  })
}

export function isMendedBy({ foldsFixups }: Rebase, problems: readonly Problem[]): boolean {
  const kinds = problems.map(({ kind }) => kind)
  if (kinds.includes('wrong-base') || kinds.includes('unrelated')) return false
  return kinds.some((kind) => MENDED_BY_REBASE.includes(kind) || (kind === 'fixups' && foldsFixups))
}

export function fixFor(graph: Graph, facts: Case, { problems }: Verdict): Fix | undefined {
  const { subject, lineage, index } = facts
  if (!problems.length || subject.isVerdictOnly || mustNotBeRebased(facts)) return undefined
  const failing = problems.find((problem) => 'divergence' in problem)?.divergence
  const divergences = [...new Set([failing ?? [], lineage.divergences].flat())].slice(0, MOST_REMEDIES)
  const remedies = mapTogether(divergences, (divergence): Remedy[] => {
    const stale = divergence === lineage.divergences[0] ? facts.stale : staleAgainst(graph, divergence, facts)
    const rebase = rebaseOnto(divergence, stale, facts)
    const own = [...historyProblems(divergence, facts), ...problems.filter((problem) => !('divergence' in problem))]
    if (!isMendedBy(rebase, own)) return []
    const obstacle = obstacleTo(graph, rebase, index.files)
    return [obstacle ? { rebase, obstacle } : { rebase, command: rebaseLine(subject, rebase) }]
  }).flat()
  const [first] = remedies
  if (!first) return undefined

  const { divergence, leftOut } = first.rebase
  const { name } = divergence.parent
  const isTopic = !index.isLongLived(name) && !lineage.longLived.has(name)
  const takesAnything = leftOut.length > 0 || (isTopic && divergence.behind > 0)
  const isGuess = lineage.choice.confidence === 'ambiguous' && (takesAnything || divergence !== failing)
  return { remedies, command: isGuess ? undefined : first.command, push: pushFor(graph, subject, index) }
}
