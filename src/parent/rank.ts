// Runs the criteria over the candidates, and says how sure the result is.
import { type Branch, byName } from '../model/branch.js'
import { CRITERIA, type Criterion, LEANINGS, NEAREST, type RankingContext } from './criteria.js'
import { followedTopics } from './doubts.js'
import type { Candidate } from './fork-points.js'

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
  /** The last criterion that ruled some out, and those. */
  readonly last?: { readonly criterion: Criterion; readonly dropped: readonly Candidate[] }
}

function narrow(field: readonly Candidate[], criteria: readonly Criterion[], context: RankingContext): Narrowing {
  let result: Narrowing = { kept: field }
  for (const criterion of criteria) {
    if (result.kept.length < 2) break
    const kept = criterion.keep(result.kept, context)
    const keeps = new Set(kept)
    const dropped = result.kept.filter((each) => !keeps.has(each))
    if (kept.length && dropped.length) result = { kept, last: { criterion, dropped } }
  }
  return result
}

/** Where `isDoubtful` holds for the best candidates, those that would win without them fit as well. */
export function rank(
  candidates: readonly Candidate[],
  context: RankingContext,
  isDoubtful: (winner: Candidate) => boolean,
): Ranking | undefined {
  const field = candidates.toSorted(byName)
  const { kept, last } = narrow(field, CRITERIA, context)
  const leaning = narrow(kept, LEANINGS, context)
  const [winner] = leaning.kept
  if (!winner) return undefined

  const fitting = [...leaning.kept, ...kept, ...followedTopics(field, winner, context)]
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
  const runnerUp = last?.dropped.toSorted(byPromise)[0]?.branch
  return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp }
}

const byPromise = (a: Candidate, b: Candidate): number =>
  a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault)
