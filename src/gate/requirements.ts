// What each requirement asks. A check returns the problem, or nothing where the requirement holds.
import type { Graph } from '../graph/graph.js'
import { isMachineMade } from '../model/branch.js'
import { type Commit, DAY, isMerge } from '../model/commit.js'
import { mapTogether } from '../model/lookup.js'
import type { Ownership } from '../own-commits/whose.js'
import { isAllowedBy } from '../parent/eligible.js'
import type { Rule } from '../settings/rules.js'
import { HISTORY_REQUIREMENTS, type HistoryRequirement } from '../terms.js'
import type { Divergence } from './divergence.js'
import { isFixup } from './fixups.js'
import type { WrongCut } from './lineage.js'
import type { Traced } from './traced.js'
import { commitsChanging, isWatching, watchedChanges } from './watch.js'

export interface HistoryProblem {
  readonly kind: 'unrelated' | 'landed-parent' | 'behind' | 'watched' | 'merged-in' | 'merges' | 'fixups' | 'conflicts'
  readonly violation: HistoryRequirement
  readonly divergence: Divergence
  readonly commits?: readonly Commit[]
  readonly files?: readonly string[]
}

export type Problem =
  | HistoryProblem
  | { readonly kind: 'wrong-base'; readonly violation: 'follows-rules'; readonly rule: Rule; readonly base: string }
  | { readonly kind: 'wrong-cut'; readonly violation: 'follows-rules'; readonly rule: Rule; readonly cut: WrongCut }
  | { readonly kind: 'unnamed'; readonly violation: 'named'; readonly patterns: readonly string[] }
  | { readonly kind: 'ambiguous'; readonly violation: 'ambiguous' }

export interface Case extends Traced {
  /** Against the likeliest parent. */
  readonly ownership: Ownership
  /** Seconds since 1970. */
  readonly now: number
}

type Check = (
  graph: Graph,
  divergence: Divergence,
  subjectCase: Case,
) => Omit<HistoryProblem, 'violation' | 'divergence'> | undefined

/** Each tolerance that is set must hold. With none, one commit is too many. */
const upToDate: Check = (graph, divergence, subjectCase) => {
  const { settings, now } = subjectCase
  const { maxBehind, maxBehindDays } = settings
  if (!divergence.behind) return undefined
  const isTolerant = maxBehind !== undefined || maxBehindDays !== undefined || isWatching(settings)
  const isTooOld =
    maxBehindDays !== undefined &&
    divergence.missingLine.some(({ committedAt }) => committedAt < now - maxBehindDays * DAY)
  if (!isTolerant || isTooOld || divergence.behind > (maxBehind ?? Infinity)) return { kind: 'behind' }
  const files = isWatching(settings) ? watchedChanges(graph, divergence, subjectCase) : []
  return files.length ? { kind: 'watched', files, commits: commitsChanging(files, divergence, subjectCase) } : undefined
}

const noneOf = (kind: HistoryProblem['kind'], commits: readonly Commit[]): ReturnType<Check> =>
  commits.length ? { kind, commits } : undefined

const CHECKS: Readonly<Record<HistoryRequirement, Check>> = {
  rebased: (graph, divergence, subjectCase) =>
    upToDate(graph, divergence, subjectCase) ??
    (divergence.status === 'rebased' ? undefined : noneOf('merged-in', divergence.mergesOfParent)),
  'up-to-date': upToDate,
  linear: (_, { own }) => noneOf('merges', own.filter(isMerge)),
  'no-fixups': (_, { own }) => noneOf('fixups', own.filter(isFixup)),
  'no-conflicts': (_, { status, parent, mergeBases }, { subject, index }) => {
    if (status !== 'behind') return undefined
    const files = index.conflictsIn({ head: subject.head, tip: parent.tip, bases: mergeBases })
    return files && { kind: 'conflicts', files }
  },
}

export function historyProblems(graph: Graph, divergence: Divergence, subjectCase: Case): Problem[] {
  const required = HISTORY_REQUIREMENTS.filter((name) => subjectCase.settings.require.includes(name))
  if (divergence.status === 'contained') return []
  // Whatever is merged into a topic that has landed never reaches the trunk.
  if (subjectCase.lineage.landedParent)
    return required.slice(0, 1).map((violation) => ({ kind: 'landed-parent', violation, divergence }))
  return mapTogether(required, (violation): Problem[] => {
    const problem =
      divergence.status === 'unrelated'
        ? { kind: 'unrelated' as const }
        : CHECKS[violation](graph, divergence, subjectCase)
    return problem ? [{ ...problem, violation, divergence }] : []
  }).flat()
}

/** The half of `follows-rules` that is about a declared parent. */
export function checkBase({ subject, lineage: { rule, choice }, index }: Case): Problem | undefined {
  const base = choice.candidates[0]?.name
  if (!rule || base === undefined || choice.source === 'rules' || choice.source === 'history') return undefined
  const bottom = choice.source === 'input' ? undefined : bottomOfStack(index, base, subject.pull?.stackBase)
  // Graphite points a pull request at `graphite-base/N` while it merges the one beneath, and then at the trunk.
  return [base, bottom ?? base].some((name) => isAllowedBy(rule, index, name) || isMachineMade(name))
    ? undefined
    : { kind: 'wrong-base', violation: 'follows-rules', rule, base: bottom ?? base }
}

/** The layers in between need not be known where GitHub names the stack's base. */
function bottomOfStack(index: Case['index'], base: string, stackBase: string | undefined): string | undefined {
  const lowest = index.basesBelow(base).at(-1)
  if (stackBase === undefined || (lowest !== undefined && index.isLongLived(lowest))) return lowest
  return index.basesBelow(stackBase).at(-1) ?? stackBase
}

/** The half of `follows-rules` that is about where the branch was cut. */
export function checkCut({ lineage: { rule, wrongCut } }: Case): Problem | undefined {
  return rule && wrongCut && { kind: 'wrong-cut', violation: 'follows-rules', rule, cut: wrongCut }
}

export function checkName({ subject, lineage, settings }: Case): Problem | undefined {
  if (lineage.rule && subject.branch !== undefined) return undefined
  return { kind: 'unnamed', violation: 'named', patterns: settings.rules.map(({ pattern }) => pattern.text) }
}
