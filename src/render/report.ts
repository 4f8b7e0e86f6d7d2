// A result as data: the Action's outputs, the command's --json, and what the library returns.
import type { Advised } from '../fix/advice.js'
import type { DiffBase } from '../gate/diff-base.js'
import { passes, type Result, violationsOf } from '../gate/result.js'
import { isMerge } from '../model/commit.js'
import { countStale } from '../own-commits/whose.js'
import type { Report } from '../report.js'
import { blocksOf } from './advice.js'
import { blockLines } from './blocks.js'
import { explain, type Explanation } from './explanation.js'
import { commitSpan, listOf, type Phrase, say } from './phrase.js'
import { plain } from './text.js'

export function reportOf(result: Result<Advised>, explanation: Explanation = explain(result)): Report {
  const subject = result.kind === 'skipped' ? undefined : result.subject
  const judged = result.kind === 'judged' ? result : undefined
  const entry = result.kind === 'skipped' ? result.queueEntry : undefined
  const diffBase = judged?.diffBase ?? baseOfEntry(result)
  const lineage = judged?.lineage
  const divergence = lineage?.divergences[0]
  const { headline, parentage, notes, violations, fix } = explanation
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? entry?.head ?? null,
    parent: divergence?.parent.name ?? null,
    parentSha: divergence?.parent.tip ?? null,
    parentSource: lineage?.choice.source ?? null,
    confidence: lineage?.choice.confidence ?? null,
    candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: lineage?.cutFrom ?? null,
    sharedCommit: lineage?.shared?.id ?? null,
    sharedWith: [...(lineage?.shared?.branches ?? [])],
    mergeBase: divergence?.mergeBases[0] ?? null,
    diffBase: diffBase.commit ?? null,
    firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
    ahead: divergence?.own.length ?? null,
    behind: divergence?.behind ?? null,
    mergeCommits: divergence?.own.filter(isMerge).length ?? null,
    staleCommits: judged && divergence ? countStale(judged.ownership) : null,
    status: result.kind === 'judged' ? (divergence?.status ?? 'no-parent') : result.kind,
    rebased: divergence?.status === 'rebased' || (divergence?.status === 'contained' && divergence.behind === 0),
    merged: judged?.ownership.isMerged ?? false,
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: judged?.fix?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(' '),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, why, detail, advice, files = [] }) =>
        [say`It ${brief}.`, why, files.length ? say`${detail} ${listOf(files, 'and')}.` : detail, advice ?? []]
          .map((phrase) => plain(phrase).replace(/:$/, '.'))
          .filter(Boolean)
          .join(' '),
      ),
      fix: blockLines(blocksOf(fix), { listed: 10, whole: Infinity }).join('\n') || null,
      diffBase: plain(diffBaseText(diffBase)),
    },
  }
}

export const diffBaseText = ({ commit, because }: DiffBase): Phrase =>
  commit === undefined
    ? say`There is no diff-base, because ${because}.`
    : say`The diff-base is ${commitSpan(commit)}, because ${because}.`

function baseOfEntry(result: Result<Advised>): DiffBase {
  if (result.kind !== 'skipped') return { because: 'it cannot be told where the branch stands' }
  const commit = result.queueEntry?.base
  return commit === undefined
    ? { because: `this run is for ${result.what}, and names no base` }
    : { commit, because: 'the merge queue built the entry on it' }
}
