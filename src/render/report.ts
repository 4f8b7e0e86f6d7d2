// A result as data: the Action's outputs, the command's --json, and what the library returns.
import { passes, type Result, violationsOf } from '../gate/result.js'
import { staleCommits } from '../gate/stale.js'
import { isMerge } from '../model/commit.js'
import type { Report } from '../report.js'
import { explain, type Explanation } from './explanation.js'
import { say } from './phrase.js'
import { plain } from './text.js'

export function reportOf(result: Result, explanation: Explanation = explain(result)): Report {
  const subject = result.kind === 'skipped' ? undefined : result.subject
  const lineage = result.kind === 'judged' ? result.lineage : undefined
  const divergence = lineage?.divergences[0]
  const { headline, parentage, notes, violations, remedy } = explanation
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
    staleCommits: divergence ? staleCommits(divergence, lineage?.squashed).length : null,
    status: result.kind === 'judged' ? (divergence?.status ?? 'no-parent') : result.kind,
    rebased: divergence?.status === 'rebased' || (divergence?.status === 'contained' && divergence.behind === 0),
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: remedy?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(' '),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, detail, advice }) =>
        [plain(say`It ${brief}.`), plain(detail).replace(/:$/, '.'), plain(advice ?? [])].join(' ').trim(),
      ),
    },
  }
}
