// The one shell line that repairs a branch.
import { BRANCH_PREFIX } from '../model/branch.js'
import { type CommitId, isMerge } from '../model/commit.js'
import { ownNameOf } from '../model/subject.js'
import type { Divergence } from './divergence.js'
import { FIXUP_PREFIX, fixupsOf, type Problem } from './requirements.js'
import type { Judged } from './result.js'
import { shellWord } from './shell.js'
import { lastDroppable } from './stale.js'

export interface Fix {
  readonly command: string
  readonly onto: Divergence
  /** Commits up to this one are left out: they belong to another branch, or to an old version of the parent. */
  readonly dropsThrough?: CommitId
  readonly flattensMerges: boolean
}

/** Rewriting a branch that others build on does harm, so such a pull request is offered a setting instead. */
export const mustNotBeRebased = ({ subject, lineage }: Judged): boolean =>
  lineage.isLongLived && ownNameOf(subject) !== undefined

export function fixFor(judged: Judged): Fix | undefined {
  const { subject, lineage, verdict } = judged
  const has = (kind: Problem['kind']): boolean => verdict.problems.some((problem) => problem.kind === kind)
  const onto = verdict.problems.find((problem) => 'divergence' in problem)?.divergence ?? lineage.divergences[0]
  if (!onto || mustNotBeRebased(judged) || has('wrong-base') || has('unrelated')) return undefined
  const foldsFixups = has('fixups') && orphanedFixups(onto) < fixupsOf(onto).length
  if (!foldsFixups && !(['behind', 'merged-in', 'merges', 'conflicts', 'wrong-cut'] as const).some(has))
    return undefined

  const dropsThrough =
    (has('wrong-cut') ? lineage.wrongCut?.through : undefined) ??
    lastDroppable(onto, onto === lineage.divergences[0] ? lineage.squashed : undefined)
  const flattensMerges = onto.own.some(isMerge)
  const ref = shellWord(BRANCH_PREFIX + onto.parent.name)
  const remote = subject.upstreamUrl ?? onto.parent.remote
  const target = remote === undefined ? ref : 'FETCH_HEAD'
  const branch = subject.localName ?? subject.branch
  const steps = [
    branch === undefined
      ? `git switch --detach ${subject.head}`
      : `git switch ${branch.startsWith('-') ? '-- ' : ''}${shellWord(branch)}`,
    // FETCH_HEAD works in a fork's clone and in a single-branch one, and leaves the lease on the branch itself alone.
    ...(remote === undefined ? [] : [`git fetch ${shellWord(remote)} ${ref}`]),
    [
      foldsFixups ? 'GIT_SEQUENCE_EDITOR=: GIT_EDITOR=: git rebase --interactive --autosquash' : 'git rebase',
      // The contributor's rebase.rebaseMerges would otherwise keep them.
      ...(flattensMerges ? ['--no-rebase-merges'] : []),
      dropsThrough ? `--onto ${target} ${dropsThrough}` : target,
    ].join(' '),
  ]
  return { command: steps.join(' && '), onto, dropsThrough, flattensMerges }
}

/** How many fixups name no commit of the branch, so that `--autosquash` has nothing to fold them into. */
export function orphanedFixups(divergence: Divergence): number {
  const targets = divergence.own.filter(({ subject }) => !FIXUP_PREFIX.test(subject))
  const wanted = fixupsOf(divergence).map(({ subject }) => subject.replace(FIXUP_PREFIX, ''))
  return wanted.filter(
    (text) => !text || !targets.some(({ id, subject }) => subject.startsWith(text) || id.startsWith(text)),
  ).length
}
