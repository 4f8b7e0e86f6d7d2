// What an event, or an input in its place, asks to have judged.
import { GitParentError } from '../errors.js'
import type { QueueEntry } from '../gate/result.js'
import { type HostedPull, pullFrom } from '../github/payloads.js'
import { baseInQueueName, branchOfRef, isQueueEntry } from '../model/branch.js'
import { type CommitId, isCommitId, isZeroId } from '../model/commit.js'
import { type CheckSuite, defaultBranchIn, type Event, type WorkflowRun } from './event.js'
import type { Inputs } from './inputs.js'

export interface NothingTrigger {
  readonly kind: 'nothing'
  /** Finishes "Skipped: … has no parent to check". */
  readonly what: string
  readonly queueEntry?: QueueEntry
}

/** A commit that is known to be this repository's branch's. */
export interface BranchTrigger {
  readonly kind: 'branch'
  readonly branch: string
  readonly head: CommitId
  readonly mayBeTag?: boolean
  /** As in `Subject`. */
  readonly before?: CommitId
}

/** A commit that may be anybody's. `branch` is only what the event calls it. */
export interface CommitTrigger {
  readonly kind: 'commit'
  readonly head: CommitId
  readonly branch?: string
  /** Whether the event shows that it is no fork's. */
  readonly isOurs?: boolean
}

export type Trigger =
  | NothingTrigger
  | BranchTrigger
  | CommitTrigger
  /** The `branch` input: a branch, a tag or a commit. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'pull'; readonly pull: HostedPull }
  | { readonly kind: 'pull-number'; readonly number: number }
  /** Another workflow ran for a pull request, and only its head is known. */
  | { readonly kind: 'pull-head'; readonly branch: string; readonly head: CommitId; readonly repository?: string }

export const nothing = (what: string): NothingTrigger => ({ kind: 'nothing', what })
export const A_TAG = nothing('a tag')
export const A_QUEUE_ENTRY = nothing('a merge queue entry')
const A_DELETION = nothing('a deleted branch')

/** These run on the default branch, and are about no commit. */
const WITHOUT_COMMIT = [
  'branch_protection_rule',
  'discussion',
  'discussion_comment',
  'fork',
  'gollum',
  'image_version',
  'label',
  'milestone',
  'project',
  'project_card',
  'project_column',
  'public',
  'watch',
]
/** These run on the default branch too, whatever they are about. */
const ABOUT_ANOTHER_COMMIT = [
  'check_run',
  'check_suite',
  'delete',
  'issue_comment',
  'issues',
  'page_build',
  'status',
  'workflow_run',
]

export function triggerOf(event: Event, { branch, pullRequest }: Partial<Inputs> = {}): Trigger {
  if (pullRequest !== undefined) return { kind: 'pull-number', number: pullRequest }
  if (branch !== undefined) return { kind: 'name', name: branch }
  const trigger = readEvent(event)
  // Without its payload an event would seem to be about GITHUB_SHA, which is often the default branch.
  if (trigger && (!('head' in trigger) || isCommitId(trigger.head))) return trigger
  throw new GitParentError(
    `The ${event.name} event does not say what to judge.`,
    "Name it in the 'branch' or the 'pull-request' input.",
  )
}

function readEvent(event: Event): Trigger | undefined {
  const { name, ref, sha, payload } = event
  // GITHUB_SHA is the test merge here, which already contains the base, or else the default branch.
  if (name.startsWith('pull_request') && name !== 'pull_request_comment') return onPull(event)
  switch (name) {
    case 'push':
      return payload.deleted ? A_DELETION : onRef(payload.ref ?? ref, payload.after ?? sha, payload.before)
    case 'create':
      return onRef(ref, sha, '0'.repeat(sha.length))
    case 'registry_package':
    case 'repository_dispatch':
    case 'schedule':
    case 'workflow_call':
    case 'workflow_dispatch':
      return onRef(ref, sha)
    case 'delete':
      return A_DELETION
    case 'release':
      return A_TAG
    case 'merge_group':
      return (
        payload.merge_group && {
          ...A_QUEUE_ENTRY,
          queueEntry: { head: payload.merge_group.head_sha, base: payload.merge_group.base_sha },
        }
      )
    case 'issue_comment':
    case 'issues':
    case 'pull_request_comment':
      if (!payload.issue) return undefined
      return payload.issue.pull_request ? { kind: 'pull-number', number: payload.issue.number } : nothing('an issue')
    case 'check_suite':
      return payload.check_suite && onCheck(payload.check_suite)
    case 'check_run':
      return payload.check_run && onCheck({ ...payload.check_run.check_suite, head_sha: payload.check_run.head_sha })
    case 'status':
      return payload.sha === undefined ? undefined : { kind: 'commit', head: payload.sha }
    case 'deployment':
    case 'deployment_status':
      return ref.startsWith('refs/tags/') ? A_TAG : onDeployment(event)
    case 'page_build':
      if (!payload.build) return undefined
      return payload.build.commit ? { kind: 'commit', head: payload.build.commit } : nothing('a build of no commit')
    case 'workflow_run':
      return payload.workflow_run && onWorkflowRun(payload.workflow_run, payload.repository?.full_name)
    default: {
      // An event that is newer than this list means its own branch only where that was a choice.
      const isOnDefault = branchOfRef(ref) === (defaultBranchIn(event) ?? branchOfRef(ref))
      if (payload.pull_request) return onPull(event)
      return WITHOUT_COMMIT.includes(name) || isOnDefault ? nothing(`the ${name} event`) : onRef(ref, sha)
    }
  }
}

function onPull({ payload }: Event): Trigger | undefined {
  try {
    return payload.pull_request && { kind: 'pull', pull: pullFrom(payload.pull_request) }
  } catch {
    return undefined
  }
}

function onRef(ref: string, head: CommitId, before: string = ''): Trigger | undefined {
  if (ref.startsWith('refs/tags/')) return A_TAG
  if (isZeroId(head)) return A_DELETION
  const branch = branchOfRef(ref)
  return branch === undefined ? undefined : onBranch(branch, head, isCommitId(before) ? { before } : {})
}

const onBranch = (branch: string, head: CommitId, more: Pick<BranchTrigger, 'mayBeTag' | 'before'>): Trigger =>
  isQueueEntry(branch)
    ? { ...A_QUEUE_ENTRY, queueEntry: { head, base: baseInQueueName(branch) } }
    : { kind: 'branch', branch, head, mayBeTag: false, ...more }

const onCheck = ({ head_sha, head_branch, pull_requests }: CheckSuite): Trigger => ({
  kind: 'commit',
  head: head_sha,
  branch: head_branch ?? undefined,
  isOurs: Boolean(pull_requests?.length),
})

function onDeployment({ sha, payload: { deployment } }: Event): Trigger {
  const { ref = '', sha: head } = deployment ?? { sha }
  const branch = branchOfRef(ref) ?? ref
  return { kind: 'commit', head, branch: !branch || head.startsWith(branch) ? undefined : branch }
}

function onWorkflowRun(run: WorkflowRun, ourName: string | undefined): Trigger {
  const { event, head_sha: head, head_branch: branch } = run
  const repository = run.head_repository?.full_name
  if (event.startsWith('pull_request') || repository !== ourName)
    return { kind: 'pull-head', branch: branch ?? '', head, repository }
  // Such a run has the default branch for its head, and does not say what it was about.
  if ([...WITHOUT_COMMIT, ...ABOUT_ANOTHER_COMMIT].includes(event)) return nothing(`a run for the ${event} event`)
  return branch === null || event.startsWith('deployment')
    ? { kind: 'commit', head }
    : onBranch(branch, head, { mayBeTag: true })
}

/** The commit that a run will need first, where the event gives it. */
export const headOf = (trigger: Trigger): CommitId | undefined =>
  trigger.kind === 'pull' ? trigger.pull.head : 'head' in trigger ? trigger.head : undefined
