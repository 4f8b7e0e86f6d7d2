// A result in words. Every medium lays out this one explanation.
import type { Divergence } from '../gate/divergence.js'
import { type Fix, fixFor } from '../gate/fix.js'
import type { Judged, Result } from '../gate/result.js'
import { staleCommits } from '../gate/stale.js'
import { spellingsOf } from '../model/branch.js'
import type { Choice } from '../parent/choose.js'
import { code, count, listOf, type Phrase, say, type Span } from './phrase.js'
import { nameOf, type ViolationText, violationTextOf } from './violations.js'

export interface Remedy {
  readonly command: string
  /** What follows the command, and what to know before running it. */
  readonly notes: readonly Phrase[]
}

export interface Explanation {
  readonly state: 'passed' | 'failed' | 'undetermined' | 'skipped'
  /** What the judged branch or commit is called. */
  readonly name: Span
  readonly headline: Phrase
  /** Why this parent, and what came second. */
  readonly parentage?: Phrase
  readonly notes: readonly Phrase[]
  readonly violations: readonly ViolationText[]
  readonly remedy?: Remedy
  /** The project's own words. Only with a failure. */
  readonly helpText?: string
}

export function explain(result: Result): Explanation {
  if (result.kind === 'skipped')
    return {
      state: 'skipped',
      name: result.what,
      headline: say`Skipped: ${result.what} has no parent to check`,
      notes: [],
      violations: [],
    }
  if (result.kind === 'undetermined') {
    const { subject, settings, error } = result
    const name = nameOf(subject)
    const headline = say`Cannot tell where ${name} stands`
    return {
      state: 'undetermined',
      name,
      headline,
      notes: [[error.message]],
      violations: [],
      helpText: settings?.helpText,
    }
  }
  const { subject, settings, lineage, verdict } = result
  const violations = verdict.problems.map((problem) => violationTextOf(problem, result))
  const name = nameOf(subject)
  const common = { name, violations, parentage: parentageOf(lineage.choice), notes: notesOn(result) }
  if (!violations.length)
    return { ...common, state: 'passed', headline: say`${name} ${stateOf(lineage.divergences[0])}` }
  const fix = fixFor(result)
  const headline = say`${name} ${allBriefs(violations)}`
  return {
    ...common,
    state: 'failed',
    headline,
    remedy: fix && remedyOf(fix, result),
    helpText: settings.helpText,
  }
}

function allBriefs(violations: readonly ViolationText[]): Phrase {
  const briefs = [...new Map(violations.map(({ brief }) => [JSON.stringify(brief), brief])).values()]
  return briefs.flatMap((brief, at) => (at === 0 ? brief : say`${at === briefs.length - 1 ? ' and ' : ', '}${brief}`))
}

function stateOf(divergence: Divergence | undefined): Phrase {
  if (!divergence) return say`has no parent`
  const parent = code(divergence.parent.name)
  if (divergence.status === 'rebased') return say`is rebased on ${parent}`
  if (divergence.status === 'merged-in') return say`is up to date with ${parent} by a merge`
  if (divergence.status === 'behind') return say`is ${count(divergence.behind, 'commit')} behind ${parent}`
  return divergence.status === 'contained'
    ? say`has no commit that ${parent} lacks`
    : say`shares no history with ${parent}`
}

export function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }: Choice): Phrase {
  const [parent, ...rivals] = candidates.map(({ name }) => name)
  if (parent === undefined) return say`There is no parent, because ${because}.`
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent)} comes first because ${because}, but ${listOf(rivals, 'and')} ${rivals.length > 1 ? 'fit' : 'fits'} as well.`
  const second = runnerUp
    ? say`; ${code(runnerUp.name)} came second`
    : fartherDefault === undefined
      ? []
      : say`; ${code(fartherDefault)} is further back`
  return say`The parent is ${confidence === 'likely' ? 'most likely ' : ''}${code(parent)}, because ${because}${second}.`
}

function notesOn(judged: Judged): Phrase[] {
  const [divergence] = judged.lineage.divergences
  if (!divergence) return []
  const stale = staleCommits(divergence, judged.lineage.squashed).length
  const parent = code(divergence.parent.name)
  const whyItPasses = excuseFor(judged, divergence)
  return [
    ...(stale
      ? [say`It carries ${count(stale, 'commit')} that ${parent} now has in a rewritten or squashed form.`]
      : []),
    ...(whyItPasses ? [say`It passes because ${whyItPasses}.`] : []),
  ]
}

/** A pass needs a reason wherever the status alone would let a reader expect a failure. */
function excuseFor({ verdict, settings }: Judged, { status }: Divergence): Phrase | undefined {
  if (verdict.problems.length) return undefined
  if (verdict.savedBy !== undefined) return say`the requirements hold against ${code(verdict.savedBy)}`
  if (verdict.sparedBecause !== undefined) return [verdict.sparedBecause]
  if (status === 'rebased' || status === 'contained') return undefined
  const mindsBehind = settings.require.some((name) => name === 'rebased' || name === 'up-to-date')
  if (status === 'behind' && mindsBehind)
    return say`that is within ${code(settings.maxBehind === undefined ? 'max-behind-days' : 'max-behind')}`
  return say`${code('require')} does not ask for more`
}

function remedyOf(fix: Fix, { lineage }: Judged): Remedy {
  const notes = [
    lineage.choice.confidence === 'ambiguous' &&
      say`This takes ${code(fix.onto.parent.name)} for the parent. Check that first.`,
    fix.dropsThrough !== undefined &&
      say`It replays only the branch's own work, and leaves out the commits that it inherited.`,
    fix.flattensMerges && say`Changes that were made inside a merge commit are not replayed.`,
    say`Then push with ${code('git push --force-with-lease')}.`,
    say`To undo it, run ${code('git rebase --abort')} while it is under way, or ${code('git reset --keep ORIG_HEAD')} right after.`,
  ]
  return { command: fix.command, notes: notes.filter((note) => note !== false) }
}

/** A declared parent that is not where the pull request goes is usually a stale setting. */
export function baseMismatch({ subject: { pull }, settings: { baseBranch } }: Judged): Phrase | undefined {
  if (!pull || baseBranch === undefined || spellingsOf(baseBranch).includes(pull.base)) return undefined
  return say`The pull request goes into ${code(pull.base)}, but base-branch is ${code(baseBranch)}, and that is what counts.`
}
