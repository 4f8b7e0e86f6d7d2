// What each requirement asks. A check returns the problem, or nothing where the requirement holds.
import { type Commit, DAY, isMerge } from '../graph/commit.js'
import type { Landscape, Subject } from '../parent/landscape.js'
import type { Rule } from '../settings/rules.js'
import type { Settings } from '../settings/settings.js'
import type { HistoryRequirement } from '../terms.js'
import type { Finding, WrongCut } from './finding.js'
import type { Standing } from './standing.js'

export interface HistoryProblem {
  readonly kind: 'unrelated' | 'behind' | 'merged-in' | 'merges' | 'fixups' | 'conflicts'
  readonly violation: HistoryRequirement
  readonly standing: Standing
  readonly commits?: readonly Commit[]
  readonly files?: readonly string[]
}

export type Problem =
  | HistoryProblem
  | { readonly kind: 'wrong-base'; readonly violation: 'follows-rules'; readonly rule: Rule; readonly base: string }
  | { readonly kind: 'wrong-cut'; readonly violation: 'follows-rules'; readonly rule: Rule; readonly cut: WrongCut }
  | { readonly kind: 'unnamed'; readonly violation: 'named'; readonly patterns: readonly string[] }
  | { readonly kind: 'ambiguous'; readonly violation: 'ambiguous' }

export interface Case {
  readonly subject: Subject
  readonly finding: Finding
  readonly landscape: Landscape
  readonly settings: Settings
  /** The files that conflict, for each standing that is behind. Filled only where `no-conflicts` is required. */
  readonly conflicts: ReadonlyMap<Standing, readonly string[]>
  /** Seconds since 1970. */
  readonly now: number
}

type Check = (standing: Standing, facts: Case) => Omit<HistoryProblem, 'violation' | 'standing'> | undefined

export const FIXUP_PREFIX = /^(?:(?:fixup|squash|amend)! *)+/

export const fixupsOf = ({ own }: Standing): Commit[] => own.filter(({ subject }) => FIXUP_PREFIX.test(subject))

function isTooFarBehind({ behind, missingLine }: Standing, { settings, now }: Case): boolean {
  const { maxBehind, maxBehindDays } = settings
  if (maxBehind === undefined && maxBehindDays === undefined) return behind > 0
  const cutoff = now - (maxBehindDays ?? Infinity) * DAY
  return behind > (maxBehind ?? Infinity) || missingLine.some(({ committedAt }) => committedAt < cutoff)
}

const upToDate: Check = (standing, facts) =>
  isTooFarBehind(standing, facts) ? { kind: 'behind', commits: standing.missingLine } : undefined

const noneOf = (kind: HistoryProblem['kind'], commits: readonly Commit[]): ReturnType<Check> =>
  commits.length ? { kind, commits } : undefined

const CHECKS: Readonly<Record<HistoryRequirement, Check>> = {
  rebased: (standing, facts) => upToDate(standing, facts) ?? noneOf('merged-in', standing.mergesOfParent),
  'up-to-date': upToDate,
  linear: ({ own }) => noneOf('merges', own.filter(isMerge)),
  'no-fixups': (standing) => noneOf('fixups', fixupsOf(standing)),
  'no-conflicts': (standing, { conflicts }) => {
    const files = conflicts.get(standing)
    return files && { kind: 'conflicts', files }
  },
}

export function checkHistory(violation: HistoryRequirement, standing: Standing, facts: Case): Problem | undefined {
  if (standing.status === 'contained') return undefined
  const problem = standing.status === 'unrelated' ? { kind: 'unrelated' as const } : CHECKS[violation](standing, facts)
  return problem && { ...problem, violation, standing }
}

/** The half of `follows-rules` that is about a declared parent. */
export function checkBase({ subject, finding: { rule, choice }, landscape }: Case): Problem | undefined {
  const base = choice.candidates[0]?.name
  if (!rule || base === undefined || (choice.source !== 'input' && choice.source !== 'pull-request')) return undefined
  const bottom =
    choice.source === 'pull-request' ? (landscape.basesBelow(base).at(-1) ?? subject.pull?.stackBase) : undefined
  const isAllowed = [base, bottom ?? base].some((name) => rule.parents.matches(name, landscape.defaultBranch))
  return isAllowed ? undefined : { kind: 'wrong-base', violation: 'follows-rules', rule, base: bottom ?? base }
}

/** The half that is about where the branch was cut. */
export function checkCut({ finding: { rule, wrongCut } }: Case): Problem | undefined {
  return rule && wrongCut && { kind: 'wrong-cut', violation: 'follows-rules', rule, cut: wrongCut }
}

export function checkName({ subject, finding, settings }: Case): Problem | undefined {
  if (finding.rule || subject.branch === undefined) return undefined
  return { kind: 'unnamed', violation: 'named', patterns: settings.rules.map(({ pattern }) => pattern.text) }
}
