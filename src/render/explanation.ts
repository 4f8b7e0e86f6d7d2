// A result in words. Every medium lays out this one explanation.
import type { Advised } from '../fix/advice.js'
import { doubtedAmong } from '../fix/plan.js'
import { isFixable } from '../fix/stack.js'
import type { Divergence } from '../gate/divergence.js'
import { passes, type Result } from '../gate/result.js'
import { type Branch, labelOf, spellingsOf } from '../model/branch.js'
import { operands } from '../model/shell.js'
import type { Subject } from '../model/subject.js'
import { isLeftOver, isStale } from '../own-commits/whose.js'
import type { Choice } from '../parent/choose.js'
import { ASK_FOR_IT, fetchAndFixLine, fixText, type FixText, NO_FIX, unseenText } from './advice.js'
import { code, count, listOf, type Phrase, say, type Span } from './phrase.js'
import { briefsOf, nameOf, type ViolationText, violationTextOf } from './violations.js'
import { doubtedText, droppingLines, gapText, leftOutGroups } from './whose.js'

export interface Explanation {
  readonly state: 'passed' | 'failed' | 'undetermined' | 'skipped'
  /** What the judged branch or commit is called. */
  readonly name: Span
  readonly headline: Phrase
  /** Why this parent, and what came second. Absent after a pass, unless the parent is in doubt. */
  readonly parentage?: Phrase
  /** Whether that is worth a reader's time: the check fails, or the parent is in doubt. */
  readonly showsParentage?: boolean
  readonly notes: readonly Phrase[]
  readonly violations: readonly ViolationText[]
  readonly fix: FixText
  /** The project's own words. Only with a failure. */
  readonly helpText?: string
}

export interface Reader {
  /** `git parent fix` with this run's settings. Null where the reader may not have the command. */
  readonly fixInvocation?: string | null
  /** Whether the Action would fix this pull request on a comment. */
  readonly canAsk?: boolean
}

export function explain(
  result: Result<Advised>,
  { fixInvocation = 'git parent fix', canAsk }: Reader = {},
): Explanation {
  if (result.kind === 'skipped')
    return {
      state: 'skipped',
      name: result.what,
      headline: say`Skipped: ${result.what} has no parent to check`,
      notes: [],
      violations: [],
      fix: NO_FIX,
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
      fix: NO_FIX,
      helpText: settings?.helpText,
    }
  }
  const { subject, settings, lineage, verdict, fix } = result
  const violations = verdict.problems.map((problem) => {
    const words = violationTextOf(problem, result)
    const isAsking = canAsk && problem.kind === 'landed-parent'
    return isAsking ? { ...words, advice: say`${ASK_FOR_IT} Or by hand: ${words.advice ?? []}` } : words
  })
  const name = nameOf(subject)
  const ownCommand = subject.checkout?.isLocal ? (fixInvocation ?? undefined) : undefined
  const common = {
    name,
    violations,
    parentage: parentageOf(lineage.choice, subject),
    showsParentage: violations.length > 0 || needsReason(lineage.choice),
    notes: notesOn(result, ownCommand),
  }
  const { unseen } = result.copy
  const lacks =
    unseen?.commits.length && !result.ownership.isMerged
      ? say`, and lacks ${count(unseen.commits.length, 'commit')} of ${code(unseen.name)}`
      : []
  const advice = fix ? fixText(fix, result, ownCommand, canAsk) : withoutFix(result)
  return violations.length
    ? {
        ...common,
        state: 'failed',
        headline: say`${name} ${allBriefs(violations)}${lacks}`,
        fix: advice,
        helpText: settings.helpText,
      }
    : { ...common, state: 'passed', headline: say`${name} ${whyItPasses(result)}${lacks}`, fix: advice }
}

/** After a pass, a reason for a plain parent would only make a right answer sound doubtful. */
const needsReason = ({ candidates: [parent, rival] }: Choice): boolean =>
  parent === undefined || rival !== undefined || parent.differsOn !== undefined

/** What is worth saying even where nothing is to be rebased. */
function withoutFix({ subject, lineage, ownership, copy: { unseen } }: Advised): FixText {
  if (ownership.isMerged || lineage.isLongLived) return NO_FIX
  const { own = [], mergesOfParent = [] } = lineage.divergences[0] ?? {}
  const branch = mergesOfParent.length ? undefined : (subject.localName ?? subject.branch)
  const cautions = doubtedText(doubtedAmong(own, ownership.whose), (commits) =>
    droppingLines(
      branch,
      commits.map(({ id }) => id),
    ),
  )
  return { ...NO_FIX, steps: unseen ? [unseenText(subject.branch, unseen)] : [], cautions }
}

function allBriefs(violations: readonly ViolationText[]): Phrase {
  const briefs = briefsOf(violations)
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
    ? say` To settle it, run ${code(`git parent --set PARENT ${operands(localName ?? branch)}`)}.`
    : []

const remoteUsed = (parent: Branch | undefined): Phrase =>
  parent?.differsOn === undefined
    ? []
    : say` It is taken as ${code(labelOf(parent))}, and not as ${code(parent.differsOn)} has it.`

export function parentageOf(
  { candidates, confidence, because, runnerUp, fartherDefault }: Choice,
  subject: Subject,
): Phrase {
  const [parent, ...rivals] = candidates.map(({ name }) => name)
  if (parent === undefined) return say`There is no parent, because ${because}.`
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent)} comes first because ${because}, but ${listOf(rivals, 'and')} ${rivals.length > 1 ? 'fit' : 'fits'} as well.${remoteUsed(candidates[0])}${howToRecord(subject)}`
  const second = runnerUp
    ? say`; ${code(runnerUp.name)} came second`
    : fartherDefault === undefined
      ? []
      : say`; ${code(fartherDefault)} is further back`
  return say`The parent is ${confidence === 'likely' ? 'most likely ' : ''}${code(parent)}, because ${because}${second}.${remoteUsed(candidates[0])}`
}

function notesOn(judged: Advised, fixInvocation: string = fetchAndFixLine(judged)): Phrase[] {
  const { subject, lineage, ownership, fix } = judged
  const [divergence] = lineage.divergences
  if (!divergence || ownership.isMerged) return []
  const stale = divergence.own.flatMap((commit) => {
    const excuse = ownership.whose.get(commit.id)
    return isStale(excuse) ? [{ commit, excuse }] : []
  })
  const isRisky =
    passes(judged) &&
    isFixable(judged) &&
    divergence.behind > 0 &&
    !divergence.mergesOfParent.length &&
    stale.some(({ excuse }) => isLeftOver(excuse))
  return [
    ...lineage.passedOver
      .filter(({ isWhole }) => isWhole)
      .slice(0, 3)
      .map(
        ({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`,
      ),
    // A fix names them itself.
    ...(fix ? [] : leftOutGroups(stale, divergence.parent.name).map(({ what }) => say`It carries ${what}.`)),
    ...(isRisky
      ? [
          say`Merged as it stands, it could bring back what has since been changed. To leave those commits out, run ${code(fixInvocation)}.`,
        ]
      : []),
    ...gapText(ownership.gap, subject.checkout !== undefined),
  ]
}

function whyItPasses(judged: Advised): Phrase {
  const [divergence] = judged.lineage.divergences
  if (divergence && judged.ownership.isMerged)
    return say`has been merged into ${code(divergence.parent.name)}, so there is nothing to rebase`
  const excuse = divergence && excuseFor(judged, divergence)
  return excuse ? say`${stateOf(divergence)}, but passes because ${excuse}` : stateOf(divergence)
}

/** A pass needs a reason wherever the status alone would let a reader expect a failure. */
function excuseFor({ verdict, settings }: Advised, { status }: Divergence): Phrase | undefined {
  if (verdict.savedBy !== undefined) return say`the requirements hold against ${code(verdict.savedBy)}`
  if (status === 'rebased' || status === 'contained') return undefined
  if (verdict.sparedBecause !== undefined) return [verdict.sparedBecause]
  if (status === 'merged-in' && settings.require.includes('up-to-date')) return undefined
  const mindsBehind = settings.require.some((name) => name === 'rebased' || name === 'up-to-date')
  if (status !== 'behind' || !mindsBehind) return say`${code('require')} does not ask for more`
  const { maxBehind, maxBehindDays, watchPaths, watchOwn } = settings
  const limits = [
    ...(maxBehind === undefined ? [] : ['max-behind']),
    ...(maxBehindDays === undefined ? [] : ['max-behind-days']),
  ]
  const watches = [...(watchPaths.hasAny ? ['watch-paths'] : []), ...(watchOwn ? ['watch-own'] : [])]
  const within = limits.length ? say`that is within ${listOf(limits, 'and')}` : []
  const unchanged = watches.length
    ? say`the parent has changed no file that is watched under ${listOf(watches, 'or')}`
    : []
  return say`${within}${limits.length && watches.length ? ', and ' : ''}${unchanged}`
}

/** A declared parent that is not where the pull request goes is usually a stale setting. */
export function baseMismatch({ subject: { pull }, settings: { baseBranch } }: Advised): Phrase | undefined {
  if (!pull || baseBranch === undefined || spellingsOf(baseBranch).includes(pull.base)) return undefined
  return say`The pull request goes into ${code(pull.base)}, but base-branch is ${code(baseBranch)}, and that is what counts.`
}
