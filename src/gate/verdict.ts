import type { Graph } from '../graph/graph.js'
import { mapTogether } from '../model/lookup.js'
import { REQUIREMENTS, type Violation } from '../terms.js'
import { exemptionFor } from './exemptions.js'
import { type Case, checkBase, checkCut, checkName, historyProblems, type Problem } from './requirements.js'
import { unmatchedPatterns } from './watch.js'

export interface Verdict {
  /** At most one for each violation, in the order of the requirements. It passes where there are none. */
  readonly problems: readonly Problem[]
  /** Why requirements were waived, if they were. */
  readonly sparedBecause?: string
  /** The candidate that the requirements hold against, where they fail against the likeliest one. */
  readonly savedBy?: string
  /** Those of `watch-paths` that match no file. Absent where that setting had no say. */
  readonly unmatchedPatterns?: readonly string[]
}

export function decide(graph: Graph, subjectCase: Case): Verdict {
  const { settings, lineage } = subjectCase
  const requires = (name: Violation): boolean => settings.require.some((each) => each === name)
  const exemption = exemptionFor(subjectCase)
  if (exemption) {
    const problem = exemption.baseStillCounts && requires('follows-rules') && checkBase(subjectCase)
    return problem ? { problems: [problem] } : { problems: [], sparedBecause: exemption.because }
  }
  if (lineage.choice.confidence === 'ambiguous' && settings.whenAmbiguous === 'fail')
    return { problems: [{ kind: 'ambiguous', violation: 'ambiguous' }] }

  const byCandidate = mapTogether(lineage.divergences, (divergence) => historyProblems(graph, divergence, subjectCase))
  const holding = byCandidate.findIndex((problems) => !problems.length)
  const onHistory = settings.whenAmbiguous === 'all' ? byCandidate.flat() : holding >= 0 ? [] : (byCandidate[0] ?? [])
  const found = [...onHistory, checkBase(subjectCase) ?? checkCut(subjectCase), checkName(subjectCase)]
  const [likeliest] = lineage.divergences
  // Only then have the folders been read, which may take a fetch.
  const wasWatched =
    likeliest?.status === 'behind' &&
    (requires('rebased') || requires('up-to-date')) &&
    !byCandidate[0]?.some(({ kind }) => kind === 'behind' || kind === 'landed-parent')
  return {
    unmatchedPatterns: wasWatched ? unmatchedPatterns(likeliest, subjectCase) : undefined,
    problems: REQUIREMENTS.filter(requires).flatMap(
      (name) => found.find((problem) => problem?.violation === name) ?? [],
    ),
    savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : undefined,
  }
}
