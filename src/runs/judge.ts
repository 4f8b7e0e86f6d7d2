// From subjects to results. Every front comes through here.
import { type BranchIndex, indexBranches } from '../branches/branch-index.js'
import { GitParentError, HistoryError } from '../errors.js'
import { type Advised, fixFor } from '../fix/advice.js'
import { pushOf } from '../fix/push.js'
import { remoteCopyOf } from '../fix/remote-copy.js'
import { type DiffBase, diffBaseOf } from '../gate/diff-base.js'
import { traceLineage } from '../gate/lineage.js'
import type { Undetermined } from '../gate/result.js'
import { ownershipIn } from '../gate/traced.js'
import { decide } from '../gate/verdict.js'
import { UnreachableError } from '../git/fetch/transfer.js'
import { Unread } from '../graph/graph.js'
import { remembered } from '../graph/memo.js'
import type { CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import type { Subject } from '../model/subject.js'
import { checkConsistency, type Settings } from '../settings/settings.js'
import { missingCommit } from '../views/history.js'
import type { RepositoryView } from '../views/view.js'
import { askAhead } from './ask-ahead.js'

/** Judges one of the subjects that the judge was made for. Those that are asked for together share their reading. */
export type Judge = (
  subject: Subject,
  evidence?: Pick<Evidence, 'seesMergesByContent'>,
) => Promise<Advised | Undetermined>

export async function judgeFor(subjects: readonly Subject[], view: RepositoryView, settings: Settings): Promise<Judge> {
  checkConsistency(settings)
  const { history } = view
  const whole = await readBranchIndex(view, settings, subjects)
  const now = Date.now() / 1000
  return async (subject, evidence) => {
    const index = evidence ? { ...whole, ...evidence } : whole
    try {
      const lineage = await history.answer((graph) => {
        try {
          return traceLineage(graph, subject, index, settings)
        } catch (error) {
          if (error instanceof Unread) askAhead(graph, subject, index)
          throw error
        }
      })
      const traced = { subject, lineage, index, settings }
      const isWhole = !subject.isVerdictOnly
      const [ownership, copy] = await Promise.all([
        history.answer((graph) => ownershipIn(graph, traced)),
        isWhole ? history.answer((graph) => remoteCopyOf(graph, traced)) : { wasHad: false },
      ])
      const subjectCase = { ...traced, ownership, now }
      const verdict = await history.answer((graph) => decide(graph, subjectCase))
      const [fix, diffBase] = isWhole
        ? await Promise.all([
            history.answer((graph) => fixFor(graph, subjectCase, verdict, copy, pushOf(subject, copy, settings))),
            subject.skipsDiffBase ? undefined : history.answer((graph) => diffBaseOf(graph, traced)).catch(unknownBase),
          ])
        : []
      return { kind: 'judged', ...traced, ownership, verdict, copy, diffBase, fix }
    } catch (error) {
      // A remote that is out of reach is not about one subject, and the caller may have another source.
      if (!(error instanceof GitParentError) || error instanceof UnreachableError) throw error
      return { kind: 'undetermined', subject, settings, error }
    }
  }
}

/** The verdict does not hang on it. */
function unknownBase(error: unknown): DiffBase {
  if (!(error instanceof HistoryError)) throw error
  return { because: 'the history that shows it could not be read' }
}

const lastIndex = new WeakMap<Evidence, { settings: Settings; index: BranchIndex }>()

/** Answers are kept for each index, so the layers of a stack gain by sharing one. Only two settings shape it. */
function indexOf(evidence: Evidence, settings: Settings): BranchIndex {
  const last = lastIndex.get(evidence)
  if (last?.settings.ignore === settings.ignore && last.settings.longLived === settings.longLived) return last.index
  const index = indexBranches(evidence, settings)
  lastIndex.set(evidence, { settings, index })
  return index
}

/** Reads every tip that can matter, and the subjects' heads, in one round. */
export async function readBranchIndex(
  { evidence, history }: RepositoryView,
  settings: Settings,
  subjects: readonly Subject[],
  depth?: number,
): Promise<BranchIndex> {
  const index = indexOf(evidence, settings)
  const tips = index.considered.map(({ tip }) => tip)
  await history.readTips([...subjects.map(({ head }) => head), ...tips], depth)
  const lost = tips.find((tip) => !history.has(tip))
  if (lost) throw missingCommit(lost)
  return index
}

/** Each subject in its own view, since branches of one clone may go by different remotes. */
export async function judgeEach(
  subjects: readonly Subject[],
  openedFor: (head: CommitId) => Promise<{ readonly view: RepositoryView }>,
  settings: Settings,
): Promise<(Advised | Undetermined)[]> {
  const judges = new Map<RepositoryView, Promise<Judge>>()
  return Promise.all(
    subjects.map(async (subject) => {
      const { view } = await openedFor(subject.head)
      return (await remembered(judges, view, () => judgeFor(subjects, view, settings)))(subject)
    }),
  )
}
