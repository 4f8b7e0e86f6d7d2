// Runs the criteria over the candidates, and says how sure the result is.
import type { Branch } from '../model/branch.js'
import type { RankingContext } from './context.js'
import { CRITERIA, type Criterion, LEANINGS, NEAREST } from './criteria.js'
import type { Candidate } from './fork-points.js'
import { followedTopics } from './stacks.js'

export interface Ranking {
  readonly winner: Candidate
  /** The others that fit as well, best first. */
  readonly rivals: readonly Candidate[]
  readonly because: string
  /** The best of those that were ruled out. */
  readonly runnerUp?: Branch
}

interface Narrowing {
  readonly kept: readonly Candidate[]
  /** The last criterion that ruled some out, and the field that it was given. */
  readonly last?: { readonly criterion: Criterion; readonly before: readonly Candidate[] }
}

function narrow(field: readonly Candidate[], criteria: readonly Criterion[], context: RankingContext): Narrowing {
  let result: Narrowing = { kept: field }
  for (const criterion of criteria) {
    if (result.kept.length < 2) break
    const kept = criterion.keep(result.kept, context)
    if (kept.length && kept.length < result.kept.length) result = { kept, last: { criterion, before: result.kept } }
  }
  return result
}

export interface Doubts {
  /** Whether a winner might be the head's child after all. The next nearest branch then fits as well. */
  readonly isDoubtful: (winner: Candidate) => boolean
  /** Probable children and retired lines. One that would have won is listed after the winner, as fitting too. */
  readonly unlikely?: ReadonlySet<Candidate>
}

/** `candidates` come in the order of their names, which breaks the last ties. */
export function rank(
  candidates: readonly Candidate[],
  context: RankingContext,
  { isDoubtful, unlikely }: Doubts,
): Ranking | undefined {
  const likely = unlikely?.size ? candidates.filter((each) => !unlikely.has(each)) : candidates
  const field = likely.length ? likely : candidates
  const { kept, last } = narrow(field, CRITERIA, context)
  const leaning = narrow(kept, LEANINGS, context)
  const [winner] = leaning.kept
  if (!winner) return undefined

  const passedOver = field === candidates ? [] : narrow(candidates, CRITERIA, context).kept
  const fitting = [...leaning.kept, ...kept, ...passedOver, ...followedTopics(field, winner, context)]
  for (let best = kept; best[0] && best.every(isDoubtful); fitting.push(...best)) {
    const { leftAt } = best[0]
    best = narrow(
      field.filter((each) => each.leftAt > leftAt),
      CRITERIA,
      context,
    ).kept
  }
  const decider = (leaning.last ?? last)?.criterion ?? NEAREST
  const because =
    decider === NEAREST && winner.wasRewritten ? 'the branch grew from an earlier version of it' : decider.because
  const runnerUp = last?.before
    .filter((each) => !kept.includes(each))
    .reduce((best, each) => (byPromise(each, best) < 0 ? each : best)).branch
  return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp }
}

const byPromise = (a: Candidate, b: Candidate): number =>
  a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault)
