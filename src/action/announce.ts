// The run's own verdict, as outputs, log, annotations and summary.
import { type Judgement, onlyWarns } from '../gate/judgement.js'
import { annotationsOf } from '../render/annotations.js'
import { baseMismatch, explain } from '../render/explanation.js'
import { reportOf } from '../render/report.js'
import { summaryOf } from '../render/summary.js'
import { plain } from '../render/text.js'
import { addToSummary, fail, log, setOutputs, warn } from './runner.js'

export async function announce(judgement: Judgement, repositoryUrl: string = ''): Promise<void> {
  const report = reportOf(judgement)
  setOutputs(report)
  if (judgement.kind !== 'undetermined') log([report.reasons.verdict, report.reasons.parent].filter(Boolean).join('\n'))
  const mismatch = judgement.kind === 'judged' && baseMismatch(judgement)
  if (mismatch) warn(plain(mismatch))
  const annotate = judgement.kind !== 'skipped' && onlyWarns(judgement) ? warn : fail
  for (const { title, message } of annotationsOf(explain(judgement))) annotate(message, title)
  await addToSummary(summaryOf(judgement, repositoryUrl))
}
