// What each requirement asks. A check returns the problem, or nothing where the requirement holds.
import { type Commit, DAY, isMerge } from '../model/commit.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'
import { HISTORY_REQUIREMENTS, type HistoryRequirement } from '../terms.js'
import type { Divergence } from './divergence.js'
import { isFixup } from './fixups.js'
import type { WrongCut } from './lineage.js'
import type { Stale, Traced } from './stale.js'

export interface HistoryProblem {
  readonly kind: 'unrelated' | 'behind' | 'merged-in' | 'merges' | 'fixups' | 'conflicts'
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
  readonly stale: Stale
  readonly settings: Settings
  /** Seconds since 1970. */
  readonly now: number
}

type Check = (divergence: Divergence, facts: Case) => Omit<HistoryProblem, 'violation' | 'divergence'> | undefined

export function isTooFarBehind(
  { behind, missingLine }: Pick<Divergence, 'behind' | 'missingLine'>,
  { settings, now }: Pick<Case, 'settings' | 'now'>,
): boolean {
  const { maxBehind, maxBehindDays } = settings
  if (maxBehind === undefined && maxBehindDays === undefined) return behind > 0
  const cutoff = now - (maxBehindDays ?? Infinity) * DAY
  return behind > (maxBehind ?? Infinity) || missingLine.some(({ committedAt }) => committedAt < cutoff)
}

const upToDate: Check = (divergence, facts) =>
  isTooFarBehind(divergence, facts) ? { kind: 'behind', commits: divergence.missingLine } : undefined

const noneOf = (kind: HistoryProblem['kind'], commits: readonly Commit[]): ReturnType<Check> =>
  commits.length ? { kind, commits } : undefined

const CHECKS: Readonly<Record<HistoryRequirement, Check>> = {
  rebased: (divergence, facts) => upToDate(divergence, facts) ?? noneOf('merged-in', divergence.mergesOfParent),
  'up-to-date': upToDate,
  linear: ({ own }) => noneOf('merges', own.filter(isMerge)),
  'no-fixups': ({ own }) => noneOf('fixups', own.filter(isFixup)),
  'no-conflicts': ({ status, parent, mergeBases }, { subject, index }) => {
    if (status !== 'behind') return undefined
    const files = index.conflictsIn({ head: subject.head, tip: parent.tip, bases: mergeBases })
    return files && { kind: 'conflicts', files }
  },
}

export const historyProblems = (divergence: Divergence, facts: Case): Problem[] =>
  HISTORY_REQUIREMENTS.filter((name) => facts.settings.require.includes(name)).flatMap(
    (name) => checkHistory(name, divergence, facts) ?? [],
  )

function checkHistory(violation: HistoryRequirement, divergence: Divergence, facts: Case): Problem | undefined {
  if (divergence.status === 'contained') return undefined
  const problem =
    divergence.status === 'unrelated' ? { kind: 'unrelated' as const } : CHECKS[violation](divergence, facts)
  return problem && { ...problem, violation, divergence }
}

/** The half of `follows-rules` that is about a declared parent. */
export function checkBase({ subject, lineage: { rule, choice }, index }: Case): Problem | undefined {
  const base = choice.candidates[0]?.name
  if (!rule || base === undefined || choice.source === 'rules' || choice.source === 'history') return undefined
  const bottom = choice.source === 'input' ? undefined : (index.basesBelow(base).at(-1) ?? subject.pull?.stackBase)
  const isAllowed = [base, bottom ?? base].some((name) => rule.parents.matches(name, index.defaultBranch))
  return isAllowed ? undefined : { kind: 'wrong-base', violation: 'follows-rules', rule, base: bottom ?? base }
}

/** The half that is about where the branch was cut. */
export function checkCut({ lineage: { rule, wrongCut } }: Case): Problem | undefined {
  return rule && wrongCut && { kind: 'wrong-cut', violation: 'follows-rules', rule, cut: wrongCut }
}

export function checkName({ subject, lineage, settings }: Case): Problem | undefined {
  if (lineage.rule && subject.branch !== undefined) return undefined
  return { kind: 'unnamed', violation: 'named', patterns: settings.rules.map(({ pattern }) => pattern.text) }
}
