// The run's own result, as outputs, log, annotations and summary.
import { onlyWarns } from '../../gate/result.js'
import { annotationsOf } from '../../render/annotations.js'
import { baseMismatch } from '../../render/explanation.js'
import { reportOf } from '../../render/report.js'
import { summaryOf } from '../../render/summary.js'
import { plain } from '../../render/text.js'
import { watchWarning } from '../../render/warnings.js'
import type { FixedPull } from '../../report.js'
import type { Runner } from '../runner.js'
import type { Explained } from './results.js'

export async function announce(
  runner: Runner,
  own: Explained,
  repositoryUrl: string = '',
  fixed: readonly FixedPull[] = [],
): Promise<void> {
  const { result, explanation } = own
  const report = reportOf(result, explanation)
  runner.setOutputs(report, fixed)
  if (result.kind !== 'undetermined')
    runner.log([report.reasons.verdict, report.reasons.parent].filter(Boolean).join('\n'))
  const mismatch = result.kind === 'judged' && baseMismatch(result)
  if (mismatch) runner.warn(plain(mismatch))
  const typo = watchWarning([result])
  if (typo) runner.warn(typo)
  const annotate = result.kind !== 'skipped' && onlyWarns(result) ? runner.warn : runner.fail
  for (const { title, message } of annotationsOf(explanation)) annotate(message, title)
  await runner.addToSummary(summaryOf(result, explanation, repositoryUrl))
}
