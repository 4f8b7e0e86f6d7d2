// A result as data: the Action's outputs, the command's --json, and what the library returns.
import { passes, type Result, violationsOf } from '../fix/result.js'
import { isMerge } from '../model/commit.js'
import type { Report } from '../report.js'
import { explain, type Explanation } from './explanation.js'
import { blockLines } from './fix.js'
import { say } from './phrase.js'
import { plain } from './text.js'

export function reportOf(result: Result, explanation: Explanation = explain(result)): Report {
  const subject = result.kind === 'skipped' ? undefined : result.subject
  const judged = result.kind === 'judged' ? result : undefined
  const lineage = judged?.lineage
  const divergence = lineage?.divergences[0]
  const { headline, parentage, notes, violations, fix } = explanation
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? null,
    parent: divergence?.parent.name ?? null,
    parentSha: divergence?.parent.tip ?? null,
    parentSource: lineage?.choice.source ?? null,
    confidence: lineage?.choice.confidence ?? null,
    candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: lineage?.cutFrom ?? null,
    sharedCommit: lineage?.shared?.id ?? null,
    sharedWith: [...(lineage?.shared?.branches ?? [])],
    mergeBase: divergence?.mergeBases[0] ?? null,
    firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
    ahead: divergence?.own.length ?? null,
    behind: divergence?.behind ?? null,
    mergeCommits: divergence?.own.filter(isMerge).length ?? null,
    staleCommits: judged && divergence ? judged.stale.commits.length : null,
    status: result.kind === 'judged' ? (divergence?.status ?? 'no-parent') : result.kind,
    rebased: divergence?.status === 'rebased' || (divergence?.status === 'contained' && divergence.behind === 0),
    merged: judged?.stale.isMerged ?? false,
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: judged?.fix?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(' '),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, detail, advice }) =>
        [plain(say`It ${brief}.`), plain(detail).replace(/:$/, '.'), plain(advice ?? [])].join(' ').trim(),
      ),
      fix: blockLines(fix, { listed: 10, whole: Infinity }).join('\n') || null,
    },
  }
}
