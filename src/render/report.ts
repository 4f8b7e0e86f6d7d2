// A judgement as data: the Action's outputs, the command's --json, and what the library returns.
import { type Judgement, passes, violationsOf } from '../gate/judgement.js'
import { staleCommits } from '../gate/stale.js'
import { isMerge } from '../graph/commit.js'
import type { Report } from '../report.js'
import { explain } from './explanation.js'
import { say } from './phrase.js'
import { plain } from './text.js'

export function reportOf(judgement: Judgement): Report {
  const subject = judgement.kind === 'skipped' ? undefined : judgement.subject
  const { finding, squashed } = judgement.kind === 'judged' ? judgement : {}
  const standing = finding?.standings[0]
  const { headline, parentage, notes, complaints, remedy } = explain(judgement)
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? null,
    parent: standing?.parent.name ?? null,
    parentSha: standing?.parent.tip ?? null,
    parentSource: finding?.choice.source ?? null,
    confidence: finding?.choice.confidence ?? null,
    candidates: finding?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: finding?.cutFrom ?? null,
    sharedCommit: finding?.shared?.id ?? null,
    sharedWith: [...(finding?.shared?.branches ?? [])],
    mergeBase: standing?.mergeBases[0] ?? null,
    firstCommit: standing?.ownLine.at(-1)?.id ?? null,
    ahead: standing?.own.length ?? null,
    behind: standing?.behind ?? null,
    mergeCommits: standing?.own.filter(isMerge).length ?? null,
    staleCommits: standing ? staleCommits(standing, squashed).length : null,
    status: judgement.kind === 'judged' ? (standing?.status ?? 'no-parent') : judgement.kind,
    rebased: standing?.status === 'rebased' || (standing?.status === 'contained' && standing.behind === 0),
    passed: passes(judgement),
    violations: violationsOf(judgement),
    fixCommand: remedy?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(' '),
      parent: parentage ? plain(parentage) : null,
      violations: complaints.map(({ brief, detail, advice }) =>
        [plain(say`It ${brief}.`), plain(detail).replace(/:$/, '.'), plain(advice ?? [])].join(' ').trim(),
      ),
    },
  }
}
