// What an event asks to have judged.
import { GitParentError } from '../errors.js'
import { type HostedPull, pullFrom, type RawPull, type RawRepository } from '../github/payloads.js'
import { branchOfRef, isQueueEntry } from '../model/branch.js'
import { type CommitId, isCommitId, isZeroId } from '../model/commit.js'

export interface Payload {
  readonly repository?: Partial<RawRepository> & { readonly default_branch?: string }
  readonly ref?: string
  readonly after?: string
  readonly deleted?: boolean
  readonly pull_request?: RawPull
  readonly merge_group?: { readonly head_sha: string }
  readonly workflow_run?: {
    readonly event: string
    readonly head_sha: string
    readonly head_branch: string | null
    readonly head_repository: RawRepository | null
  }
}

export interface Event {
  readonly name: string
  /** GITHUB_REF and GITHUB_SHA. */
  readonly ref: string
  readonly sha: string
  readonly payload: Payload
}

export type Trigger =
  | { readonly kind: 'nothing'; readonly what: string; readonly queueEntry?: CommitId }
  /** Without a head, the branch's live tip is meant. */
  | { readonly kind: 'branch'; readonly branch: string; readonly head?: CommitId; readonly mayBeTag?: boolean }
  | { readonly kind: 'pull'; readonly pull: HostedPull }
  /** Another workflow ran for a pull request, which is still to be looked up. */
  | { readonly kind: 'run'; readonly branch: string; readonly head: CommitId; readonly repository?: string }

export const A_TAG = { kind: 'nothing', what: 'a tag' } as const
const A_DELETION: Trigger = { kind: 'nothing', what: 'a deleted branch' }
const queueEntry = (sha: CommitId): Trigger => ({ kind: 'nothing', what: 'a merge queue entry', queueEntry: sha })

const onBranch = (branch: string, head: CommitId, mayBeTag: boolean = false): Trigger =>
  isQueueEntry(branch) ? queueEntry(head) : { kind: 'branch', branch, head, mayBeTag }

export function triggerOf({ name, ref, sha, payload }: Event): Trigger {
  const { pull_request: pull, merge_group: group, workflow_run: run } = payload
  // GITHUB_SHA is the test merge here, which already contains the base.
  if (pull) return { kind: 'pull', pull: pullFrom(pull) }
  if (group) return queueEntry(group.head_sha)
  if (run) {
    const [branch, head, repository] = [run.head_branch ?? '', run.head_sha, run.head_repository?.full_name]
    const isOurs = repository === payload.repository?.full_name
    return run.event.startsWith('pull_request') || !isOurs
      ? { kind: 'run', branch, head, repository }
      : onBranch(branch, head, true)
  }
  const [pushedRef, head] = name === 'push' ? [payload.ref ?? ref, payload.after ?? sha] : [ref, sha]
  if (pushedRef.startsWith('refs/tags/')) return A_TAG
  if (name === 'delete' || payload.deleted || isZeroId(head)) return A_DELETION
  const branch = branchOfRef(pushedRef)
  if (branch !== undefined && isCommitId(head)) return onBranch(branch, head)
  throw new GitParentError(`The ${name} event names no branch.`, 'Name one in the "branch" input.')
}

/** A schedule runs on the default branch, and may have no payload to say so. */
export const defaultBranchIn = ({ name, ref, payload }: Event): string | undefined =>
  payload.repository?.default_branch ?? (name === 'schedule' ? branchOfRef(ref) : undefined)

/** Which open pull requests `recheck` covers on this event. */
export function recheckScope({ name }: Event, trigger: Trigger): ((pull: HostedPull) => boolean) | undefined {
  if (name === 'schedule' || name === 'workflow_dispatch') return () => true
  return trigger.kind === 'branch' ? ({ base }) => base === trigger.branch : undefined
}
