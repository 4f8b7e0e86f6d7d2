// Runs the criteria over the contenders, and says how sure the result is.
import { type Branch, byName } from './branch.js'
import type { Contender } from './contenders.js'
import { CRITERIA, type Criterion, type Evidence, LEANINGS, NEAREST } from './criteria.js'
import { followedTopics } from './doubts.js'

export interface Ranking {
  readonly winner: Contender
  /** The others that fit as well, best first. */
  readonly rivals: readonly Contender[]
  readonly because: string
  /** The best of those that were ruled out. */
  readonly runnerUp?: Branch
}

interface Narrowing {
  readonly kept: readonly Contender[]
  /** The last criterion that ruled some out, and those. */
  readonly last?: { readonly criterion: Criterion; readonly dropped: readonly Contender[] }
}

function narrow(field: readonly Contender[], criteria: readonly Criterion[], evidence: Evidence): Narrowing {
  let result: Narrowing = { kept: field }
  for (const criterion of criteria) {
    if (result.kept.length < 2) break
    const kept = criterion.keep(result.kept, evidence)
    const keeps = new Set(kept)
    const dropped = result.kept.filter((each) => !keeps.has(each))
    if (kept.length && dropped.length) result = { kept, last: { criterion, dropped } }
  }
  return result
}

/** Where `isDoubtful` holds for the best contenders, those that would win without them fit as well. */
export function rank(
  contenders: readonly Contender[],
  evidence: Evidence,
  isDoubtful: (winner: Contender) => boolean,
): Ranking | undefined {
  const field = contenders.toSorted(byName)
  const { kept, last } = narrow(field, CRITERIA, evidence)
  const leaning = narrow(kept, LEANINGS, evidence)
  const [winner] = leaning.kept
  if (!winner) return undefined

  const fitting = [...leaning.kept, ...kept, ...followedTopics(field, winner, evidence)]
  for (let best = kept; best[0] && best.every(isDoubtful); fitting.push(...best)) {
    const { leftAt } = best[0]
    best = narrow(
      field.filter((each) => each.leftAt > leftAt),
      CRITERIA,
      evidence,
    ).kept
  }
  const decider = (leaning.last ?? last)?.criterion ?? NEAREST
  const because =
    decider === NEAREST && winner.wasRewritten ? 'the branch grew from an earlier version of it' : decider.because
  const runnerUp = last?.dropped.toSorted(byPromise)[0]?.branch
  return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp }
}

const byPromise = (a: Contender, b: Contender): number =>
  a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault)
