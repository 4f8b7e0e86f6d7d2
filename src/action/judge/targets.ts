// What a run will judge: its own subject, and the pull requests whose status, label and comment it keeps.
import { type GitParentError, HistoryError } from '../../errors.js'
import { hasLabel, type HostedPull } from '../../github/payloads.js'
import { spellingsOf } from '../../model/branch.js'
import type { Subject } from '../../model/subject.js'
import { defaultBranchIn } from '../event.js'
import { writesOnPulls } from '../inputs.js'
import type { Job } from '../job.js'
import { nothing, type Trigger } from '../trigger.js'
import { type Listing, MAY_NOT_LIST, recheckScope } from './listing.js'

/** A trigger whose pull request has been looked up. */
export type Target =
  Exclude<Trigger, { kind: 'pull-number' | 'pull-head' }> | { readonly kind: 'unknown'; readonly error: GitParentError }

export interface Targets {
  readonly target: Target
  /** Absent where they could not be listed. */
  readonly open?: readonly HostedPull[]
  /** Whether that was for a failure. One of them may then share a head with those that are known. */
  readonly isListBroken: boolean
  /** The open pull requests of the target. They may have moved on since the event. */
  readonly own: readonly HostedPull[]
  /** Absent unless this run is a recheck. */
  readonly rechecked?: readonly HostedPull[]
}

export function findTargets(job: Job, trigger: Trigger, listing: Listing): Targets {
  const { value: open, isRefused, isBadToken, failure } = listing.pulls
  // A bad token has had a warning of its own.
  const remedy = isBadToken ? '' : isRefused ? MAY_NOT_LIST : (failure?.remedy ?? '')
  const isRechecked = recheckScope(job, trigger)
  const target = targetOf(trigger, listing, defaultBranchIn(job.event))
  if (!open && (isRechecked || (writesOnPulls(job.inputs) && ['branch', 'commit', 'name'].includes(target.kind))))
    job.runner.warn(`No pull request is updated, because they could not be listed. ${remedy}`.trim())
  return {
    target,
    open,
    isListBroken: failure !== undefined,
    own: pullsOf(target, open ?? []),
    rechecked: isRechecked && open?.filter(isRechecked),
  }
}

function targetOf(trigger: Trigger, { pulls, numbered }: Listing, defaultBranch: string | undefined): Target {
  const { value: open = [], failure } = pulls
  switch (trigger.kind) {
    case 'pull':
      return openIfAny(trigger.pull, pulls)
    case 'pull-number':
      if (numbered instanceof Error) return { kind: 'unknown', error: numbered }
      return numbered ? openIfAny(numbered, pulls) : notLookedUp(failure)
    case 'pull-head': {
      if (!pulls.value) return notLookedUp(failure)
      const { branch, head, repository } = trigger
      const named = open.filter((pull) => pull.branch === branch && pull.headRepository === repository)
      // Deleted forks cannot be told apart, except by their heads.
      const pull = named.find((each) => each.head === head) ?? (repository === undefined ? undefined : named[0])
      return pull ? { kind: 'pull', pull: { ...pull, head } } : nothing('a commit that heads no open pull request')
    }
    case 'commit': {
      const headed = open.filter(({ head }) => head === trigger.head)
      // A pull request may start at the default branch's tip, which does not make that branch's check its own.
      const isOnDefault = trigger.branch !== undefined && trigger.branch === defaultBranch
      const pull = headed.find(({ branch }) => branch === trigger.branch) ?? (isOnDefault ? undefined : headed[0])
      return pull ? { kind: 'pull', pull } : trigger
    }
    default:
      return trigger
  }
}

const notLookedUp = (failure: HistoryError | undefined): Target => ({
  kind: 'unknown',
  error: failure ?? new HistoryError('The pull request of this run could not be looked up.', MAY_NOT_LIST),
})

/** A job shows on every pull request with its head, so a closed one must not pass for an open one. */
function openIfAny(pull: HostedPull, { value: open, failure }: Listing['pulls']): Target {
  if (!pull.closed || pull.closed.isMerged) return { kind: 'pull', pull }
  if (failure) return { kind: 'unknown', error: failure }
  return { kind: 'pull', pull: open?.find(({ head }) => head === pull.head) ?? pull }
}

function pullsOf(target: Target, open: readonly HostedPull[]): HostedPull[] {
  const from = (names: readonly (string | undefined)[]): HostedPull[] =>
    open.filter(({ fromFork, branch }) => !fromFork && names.includes(branch))
  switch (target.kind) {
    case 'pull': {
      const pull = open.find(({ number }) => number === target.pull.number) ?? target.pull
      return pull.closed || target.pull.closed?.isMerged ? [] : [pull]
    }
    case 'branch':
    case 'commit':
      return from([target.branch])
    case 'name':
      return from(spellingsOf(target.name))
    default:
      return []
  }
}

/** The fix is left out, since only the run's own subject and a comment show one. */
export const subjectOfPull = ({ inputs, repositoryUrl }: Job, pull: HostedPull): Subject => ({
  branch: pull.branch,
  head: pull.head,
  pull,
  asPullRequest: true,
  hasSkipLabel: hasLabel(pull, inputs.skipLabel),
  upstreamUrl: pull.fromFork ? repositoryUrl : undefined,
  isVerdictOnly: true,
})

/** Every pull request whose result will be needed, so that one reading of the history serves them all. */
export function subjectsOfPulls(job: Job, { open = [], own, rechecked = [] }: Targets): Subject[] {
  const kept = [...(writesOnPulls(job.inputs) ? own : []), ...rechecked]
  // A status belongs to a commit, so every pull request with that head has a say in it.
  const heads = new Set(job.inputs.statusContext === undefined ? [] : kept.map(({ head }) => head))
  return [...kept, ...open.filter(({ head }) => heads.has(head))].map((pull) => subjectOfPull(job, pull))
}
