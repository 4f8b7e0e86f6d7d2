// From subjects to results. Every front comes through here.
import { type BranchIndex, indexBranches } from '../branches/branch-index.js'
import { GitParentError, SettingError } from '../errors.js'
import { fixFor } from '../fix/fix.js'
import type { Judged, Undetermined } from '../fix/result.js'
import { traceLineage } from '../gate/lineage.js'
import { staleIn } from '../gate/stale.js'
import { decide } from '../gate/verdict.js'
import { UnreachableError } from '../git/fetch/transfer.js'
import type { Evidence } from '../model/evidence.js'
import type { Subject } from '../model/subject.js'
import type { Settings } from '../settings/settings.js'
import { type History, missingCommit } from './history.js'

export interface RepositoryView {
  readonly evidence: Evidence
  readonly history: History
}

/** Judges one of the subjects that the judge was made for. Those that are asked for together share their reading. */
export type Judge = (subject: Subject) => Promise<Judged | Undetermined>

export async function judgeFor(subjects: readonly Subject[], view: RepositoryView, settings: Settings): Promise<Judge> {
  if (settings.require.includes('named') && !settings.rules.length)
    throw new SettingError(
      'require: "named" asks that a rule matches the branch, and there are no rules.',
      'Set rules, or drop "named".',
    )
  const { history } = view
  const index = await readBranchIndex(view, settings, subjects)
  const now = Date.now() / 1000
  return async (subject) => {
    try {
      const lineage = await history.answer((graph) => traceLineage(graph, subject, index, settings))
      const stale = await history.answer((graph) => staleIn(graph, { subject, lineage, index }))
      const facts = { subject, lineage, stale, index, settings, now }
      const verdict = await history.answer(() => decide(facts))
      const fix = await history.answer((graph) => fixFor(graph, facts, verdict))
      return { kind: 'judged', subject, settings, lineage, stale, verdict, fix }
    } catch (error) {
      // A remote that is out of reach is not about one subject, and the caller may have another source.
      if (!(error instanceof GitParentError) || error instanceof UnreachableError) throw error
      return { kind: 'undetermined', subject, settings, error }
    }
  }
}

/** Reads every tip that can matter, and the subjects' heads, in one round. */
export async function readBranchIndex(
  { evidence, history }: RepositoryView,
  settings: Settings,
  subjects: readonly Subject[],
  depth?: number,
): Promise<BranchIndex> {
  const index = indexBranches(evidence, settings)
  const tips = index.considered.map(({ tip }) => tip)
  await history.readTips([...subjects.map(({ head }) => head), ...tips], depth)
  const lost = tips.find((tip) => !history.has(tip))
  if (lost) throw missingCommit(lost)
  return index
}
