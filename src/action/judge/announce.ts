// The run's own verdict, as outputs, log, annotations and summary.
import { onlyWarns, type Result } from '../../gate/result.js'
import { annotationsOf } from '../../render/annotations.js'
import { baseMismatch, explain } from '../../render/explanation.js'
import { reportOf } from '../../render/report.js'
import { summaryOf } from '../../render/summary.js'
import { plain } from '../../render/text.js'
import { addToSummary, fail, log, setOutputs, warn } from '../runner.js'

export async function announce(result: Result, repositoryUrl: string = ''): Promise<void> {
  const explanation = explain(result)
  const report = reportOf(result, explanation)
  setOutputs(report)
  if (result.kind !== 'undetermined') log([report.reasons.verdict, report.reasons.parent].filter(Boolean).join('\n'))
  const mismatch = result.kind === 'judged' && baseMismatch(result)
  if (mismatch) warn(plain(mismatch))
  const annotate = result.kind !== 'skipped' && onlyWarns(result) ? warn : fail
  for (const { title, message } of annotationsOf(explanation)) annotate(message, title)
  await addToSummary(summaryOf(result, explanation, repositoryUrl))
}
