import type { Graph } from '../graph/graph.js'
import { mapTogether } from '../model/lookup.js'
import { REQUIREMENTS, type Violation } from '../terms.js'
import { exemptionFor } from './exemptions.js'
import { type Case, checkBase, checkCut, checkName, historyProblems, type Problem } from './requirements.js'

export interface Verdict {
  /** At most one for each violation, in the order of the requirements. It passes where there are none. */
  readonly problems: readonly Problem[]
  /** Why requirements were waived, if they were. */
  readonly sparedBecause?: string
  /** The candidate that the requirements hold against, where they fail against the likeliest one. */
  readonly savedBy?: string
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
  return {
    problems: REQUIREMENTS.filter(requires).flatMap(
      (name) => found.find((problem) => problem?.violation === name) ?? [],
    ),
    savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : undefined,
  }
}
