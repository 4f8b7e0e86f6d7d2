// A result in words. Every medium lays out this one explanation.
import type { Judged, Result } from '../fix/result.js'
import type { Divergence } from '../gate/divergence.js'
import { spellingsOf } from '../model/branch.js'
import { shellWord } from '../model/shell.js'
import type { Subject } from '../model/subject.js'
import type { Choice } from '../parent/choose.js'
import { type Block, fixText } from './fix.js'
import { code, count, listOf, type Phrase, say, type Span } from './phrase.js'
import { nameOf, type ViolationText, violationTextOf } from './violations.js'

export interface Explanation {
  readonly state: 'passed' | 'failed' | 'undetermined' | 'skipped'
  /** What the judged branch or commit is called. */
  readonly name: Span
  readonly headline: Phrase
  /** Why this parent, and what came second. */
  readonly parentage?: Phrase
  readonly notes: readonly Phrase[]
  readonly violations: readonly ViolationText[]
  readonly fix: readonly Block[]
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
      fix: [],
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
      fix: [],
      helpText: settings?.helpText,
    }
  }
  const { subject, settings, lineage, verdict, fix } = result
  const violations = verdict.problems.map((problem) => violationTextOf(problem, result))
  const name = nameOf(subject)
  const common = { name, violations, parentage: parentageOf(lineage.choice, subject), notes: notesOn(result) }
  if (!violations.length) return { ...common, state: 'passed', headline: say`${name} ${whyItPasses(result)}`, fix: [] }
  const headline = say`${name} ${allBriefs(violations)}`
  return { ...common, state: 'failed', headline, fix: fix ? fixText(fix, result) : [], helpText: settings.helpText }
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

/** Only a clone reads a record. */
const howToRecord = ({ checkout, localName, branch = localName }: Subject): Phrase =>
  checkout && branch !== undefined
    ? say` To settle it, run ${code(`git parent --set PARENT ${shellWord(localName ?? branch)}`)}.`
    : []

export function parentageOf(
  { candidates, confidence, because, runnerUp, fartherDefault }: Choice,
  subject: Subject,
): Phrase {
  const [parent, ...rivals] = candidates.map(({ name }) => name)
  if (parent === undefined) return say`There is no parent, because ${because}.`
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent)} comes first because ${because}, but ${listOf(rivals, 'and')} ${rivals.length > 1 ? 'fit' : 'fits'} as well.${howToRecord(subject)}`
  const second = runnerUp
    ? say`; ${code(runnerUp.name)} came second`
    : fartherDefault === undefined
      ? []
      : say`; ${code(fartherDefault)} is further back`
  return say`The parent is ${confidence === 'likely' ? 'most likely ' : ''}${code(parent)}, because ${because}${second}.`
}

function notesOn({ lineage, stale }: Judged): Phrase[] {
  const [divergence] = lineage.divergences
  if (!divergence || stale.isMerged) return []
  const parent = code(divergence.parent.name)
  return [
    ...lineage.passedOver
      .filter(({ isWhole }) => isWhole)
      .slice(0, 3)
      .map(
        ({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`,
      ),
    ...(stale.commits.length
      ? [
          say`It carries ${count(stale.commits.length, 'commit')} that ${parent} now has in a rewritten or squashed form.`,
        ]
      : []),
  ]
}

function whyItPasses(judged: Judged): Phrase {
  const [divergence] = judged.lineage.divergences
  if (divergence && judged.stale.isMerged)
    return say`has been merged into ${code(divergence.parent.name)}, so there is nothing to rebase`
  const excuse = divergence && excuseFor(judged, divergence)
  return excuse ? say`${stateOf(divergence)}, but passes because ${excuse}` : stateOf(divergence)
}

/** A pass needs a reason wherever the status alone would let a reader expect a failure. */
function excuseFor({ verdict, settings }: Judged, { status }: Divergence): Phrase | undefined {
  if (verdict.savedBy !== undefined) return say`the requirements hold against ${code(verdict.savedBy)}`
  if (status === 'rebased' || status === 'contained') return undefined
  if (verdict.sparedBecause !== undefined) return [verdict.sparedBecause]
  const mindsBehind = settings.require.some((name) => name === 'rebased' || name === 'up-to-date')
  if (status === 'behind' && mindsBehind)
    return say`that is within ${code(settings.maxBehind === undefined ? 'max-behind-days' : 'max-behind')}`
  return say`${code('require')} does not ask for more`
}

/** A declared parent that is not where the pull request goes is usually a stale setting. */
export function baseMismatch({ subject: { pull }, settings: { baseBranch } }: Judged): Phrase | undefined {
  if (!pull || baseBranch === undefined || spellingsOf(baseBranch).includes(pull.base)) return undefined
  return say`The pull request goes into ${code(pull.base)}, but base-branch is ${code(baseBranch)}, and that is what counts.`
}
