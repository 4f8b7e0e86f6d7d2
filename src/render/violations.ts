// The words for each kind of problem.
import { isLongLivedName } from '../branches/names.js'
import { mustNotBeRebased } from '../fix/advice.js'
import type { Judged } from '../gate/result.js'
import { fixupTargets } from '../gate/fixups.js'
import type { HistoryProblem, Problem } from '../gate/requirements.js'
import { type Commit, DAY } from '../model/commit.js'
import { ownerOf } from '../model/pull-request.js'
import type { Subject } from '../model/subject.js'
import type { Rule } from '../settings/rules.js'
import type { HistoryRequirement, Violation } from '../terms.js'
import type { Listing } from './listing.js'
import { code, commitSpan, count, listOf, type Phrase, say, type Span } from './phrase.js'

export interface ViolationText extends Listing {
  readonly violation: Violation
  /** What is wrong, after the branch's name. It holds nothing that changes when the parent moves on. */
  readonly brief: Phrase
  /** Why that matters in this repository. It too stays the same when the parent moves on. */
  readonly why: Phrase
  /** The particulars, which lead on to `commits` or `files`. */
  readonly detail: Phrase
  /** What to do, where the fix does not cover it. */
  readonly advice?: Phrase
}

type Words = Pick<ViolationText, 'brief' | 'why' | 'detail' | 'advice'>

/** A fork's `main` is written `owner:main`, as GitHub does, or it would read as ours. */
export function nameOf({ branch, head, pull }: Partial<Subject> = {}): Span {
  if (branch === undefined) return head === undefined ? 'the branch' : commitSpan(head)
  const isNamesake = pull?.fromFork && (branch === pull.base || isLongLivedName(branch))
  return code(isNamesake ? `${ownerOf(pull) ?? 'fork'}:${branch}` : branch)
}

export function violationTextOf(problem: Problem, judged: Judged): ViolationText {
  const words = 'divergence' in problem ? aboutHistory(problem, judged) : aboutPolicy(problem, judged)
  const { commits = [], files = [] } = 'divergence' in problem ? problem : {}
  const listing: Listing =
    problem.kind === 'behind'
      ? { commits: problem.divergence.missingLine, total: problem.divergence.behind }
      : { commits, files }
  return {
    ...words,
    ...listing,
    violation: problem.violation,
    advice: insteadOfRebase(problem, judged) ?? words.advice,
  }
}

/** Where the rebase that would fix it is ruled out. */
function insteadOfRebase(problem: Problem, judged: Judged): Phrase | undefined {
  const needsRewrite = problem.kind === 'wrong-cut' || problem.kind === 'fixups'
  if (judged.settings.fixBy === 'merge' && needsRewrite)
    return say`No merge can fix this, since it takes rewriting the branch. Put the work on a new branch${problem.kind === 'fixups' ? ', with the fixups folded in' : ' cut from an allowed parent'}, and open a pull request for that.`
  const takesRebase =
    problem.kind === 'wrong-cut' ||
    ('divergence' in problem && problem.kind !== 'unrelated' && problem.kind !== 'landed-parent')
  return takesRebase && mustNotBeRebased(judged)
    ? say`${nameOf(judged.subject)} looks long-lived, and rewriting such a branch does harm. If it is one, list it in the ${code('long-lived')} setting; if not, move the work to a topic branch.`
    : undefined
}

const BRIEFS: Readonly<Record<HistoryRequirement, (parent: Span) => Phrase>> = {
  rebased: (parent) => say`is not rebased on ${parent}`,
  'up-to-date': (parent) => say`is not up to date with ${parent}`,
  linear: () => say`has merge commits`,
  'no-fixups': () => say`has fixup commits`,
  'no-conflicts': (parent) => say`conflicts with ${parent}`,
}

function aboutHistory(problem: HistoryProblem, { settings, lineage }: Judged): Words {
  const { divergence, commits = [], files = [] } = problem
  const parent = code(divergence.parent.name)
  const brief = BRIEFS[problem.violation](parent)
  switch (problem.kind) {
    case 'unrelated':
      return {
        brief: say`shares no history with ${parent}`,
        why: say`Git cannot merge two branches that have no commit in common.`,
        detail: [],
        advice: say`Check that ${parent} is the right parent. If it is, cut a new branch from it and cherry-pick the work.`,
      }
    case 'landed-parent': {
      const into = lineage.landedParent?.into ?? ''
      return {
        brief: say`goes into ${parent}, which has been merged`,
        why: say`Work that is merged into ${parent} now will never reach ${code(into)}.`,
        detail: [],
        advice: say`Change ${lineage.choice.source === 'input' ? code('base-branch') : "the pull request's base"} to ${code(into)}.`,
      }
    }
    case 'behind':
      return {
        brief,
        why: say`${parent} has moved on, so the branch has not been tested with the code that it would be merged into.`,
        detail: say`It is ${count(divergence.behind, 'commit')} behind${allowanceFor(divergence.missingLine, settings)}:`,
      }
    case 'watched':
      return {
        brief,
        why: say`${parent} has changed files that this repository watches, and the branch has not been tested with those changes.`,
        detail: say`It is ${count(divergence.behind, 'commit')} behind, and lacks changes to ${count(files.length, 'watched file')}:`,
      }
    case 'merged-in':
      return {
        brief,
        why: say`This repository wants a branch to sit on top of its parent, with no merge of the parent in it.`,
        detail: say`It took ${parent} in by ${count(commits.length, 'merge')}:`,
      }
    case 'merges':
      return {
        brief,
        why: say`This repository keeps its history in one straight line.`,
        detail: say`It has ${count(commits.length, 'merge')} of its own:`,
      }
    case 'fixups':
      return {
        brief,
        why: say`A commit that starts with ${code('fixup!')}, ${code('squash!')} or ${code('amend!')} is meant to be folded into another before the merge.`,
        detail: say`It has ${count(commits.length, 'commit')} still to be folded in:`,
        advice:
          commits.length > fixupTargets(divergence.own.toReversed()).size
            ? say`A fixup that names no commit of this branch cannot be folded in by itself: reword it, or move it by hand, in ${code('git rebase --interactive')}.`
            : undefined,
      }
    case 'conflicts':
      return {
        brief,
        why: say`It cannot be merged until somebody has resolved the conflicts.`,
        detail: say`Merging it would stop at ${count(files.length, 'file')}:`,
      }
  }
}

function allowanceFor(missing: readonly Commit[], { maxBehind, maxBehindDays }: Judged['settings']): string {
  const limits = maxBehind === undefined ? [] : [`max-behind is ${maxBehind}`]
  if (maxBehindDays !== undefined) {
    const oldest = missing.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity)
    const day = new Date(Math.min(oldest, 1e6 * DAY) * 1000).toISOString().slice(0, 10)
    limits.push(`the oldest is from ${day}, and max-behind-days is ${maxBehindDays}`)
  }
  return limits.length ? ` (${limits.join('; ')})` : ''
}

const allowedBy = ({ pattern, parents }: Rule): Phrase =>
  say`The rule for ${code(pattern.text)} allows ${parents.hasAny ? listOf(parents.texts, 'or') : 'no parent'}`

function aboutPolicy(problem: Exclude<Problem, HistoryProblem>, { subject, lineage: { choice } }: Judged): Words {
  switch (problem.kind) {
    case 'wrong-base': {
      const { rule, base } = problem
      const setting =
        choice.source === 'input'
          ? code('base-branch')
          : choice.source === 'recorded'
            ? say`the recorded parent, with ${code('git parent --set')},`
            : "the pull request's base"
      const place = base === choice.candidates[0]?.name ? setting : 'the base at the bottom of its stack'
      return {
        brief: say`may not go into ${code(base)}`,
        why: say`${allowedBy(rule)}.`,
        detail: [],
        advice: rule.parents.hasAny
          ? say`Change ${place} to ${listOf(rule.parents.texts, 'or')}.`
          : say`If such merges are meant to be, add ${code(`-> ${base}`)} to the rule.`,
      }
    }
    case 'wrong-cut':
      return {
        brief: say`was cut from ${code(problem.cut.branch)}, against its rule`,
        detail: [],
        why: say`${allowedBy(problem.rule)}. Merged as it stands, it would bring commits of ${code(problem.cut.branch)} along.`,
      }
    case 'unnamed':
      if (subject.branch === undefined)
        return {
          brief: say`has no name`,
          detail: [],
          why: say`It is judged as a commit, and the rules match ${listOf(problem.patterns, 'and', 30)}.`,
          advice: say`Switch to its branch, or name that.`,
        }
      return {
        brief: say`has a name that no rule matches`,
        detail: [],
        why: say`This repository asks for a name that matches ${listOf(problem.patterns, 'or', 30)}.`,
        advice: say`Rename it with ${code('git branch --move NEW-NAME')}, and push it under the new name.`,
      }
    case 'ambiguous':
      return {
        brief: say`has no clear parent`,
        detail: [],
        why: say`History fits ${listOf(
          choice.candidates.map(({ name }) => name),
          'and',
        )} alike, and ${code('when-ambiguous')} is ${code('fail')}.`,
        advice: subject.checkout
          ? say`Record the parent with ${code('git parent --set PARENT')}, or settle it with ${code('base-branch')} or ${code('rules')}.`
          : say`Open a pull request, or settle it with ${code('base-branch')} or ${code('rules')}.`,
      }
  }
}

const distinct = (phrases: readonly Phrase[]): Phrase[] => [
  ...new Map(phrases.map((phrase) => [JSON.stringify(phrase), phrase])).values(),
]

/** Two requirements may fail for one reason, which is then given once. */
export const reasonsOf = (violations: readonly ViolationText[]): Phrase[] => distinct(violations.map(({ why }) => why))

export const adviceOf = (violations: readonly ViolationText[]): Phrase[] =>
  distinct(violations.flatMap(({ advice }) => (advice ? [advice] : [])))

export const briefsOf = (violations: readonly ViolationText[]): Phrase[] =>
  distinct(violations.map(({ brief }) => brief))
