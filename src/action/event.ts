// The event that started the run, as far as it is read.
import type { RawPull, RawRepository } from '../github/payloads.js'
import { branchOfRef } from '../model/branch.js'

export interface CheckSuite {
  readonly head_sha: string
  /** A fork's branch may be named here too. */
  readonly head_branch?: string | null
  /** Empty for a fork's commit. */
  readonly pull_requests?: readonly unknown[]
}

export interface WorkflowRun {
  readonly event: string
  readonly head_sha: string
  readonly head_branch: string | null
  readonly head_repository: RawRepository | null
}

export interface Payload {
  readonly repository?: Partial<RawRepository> & { readonly default_branch?: string; readonly size?: number }
  readonly action?: string
  readonly ref?: string
  readonly before?: string
  readonly after?: string
  readonly deleted?: boolean
  readonly sha?: string
  readonly pull_request?: RawPull
  readonly issue?: { readonly number: number; readonly pull_request?: object | null }
  readonly comment?: { readonly id: number; readonly body?: string; readonly user?: { readonly login: string } | null }
  readonly merge_group?: { readonly head_sha: string; readonly base_sha?: string }
  readonly workflow_run?: WorkflowRun
  readonly check_suite?: CheckSuite
  readonly check_run?: { readonly head_sha: string; readonly check_suite?: Partial<CheckSuite> }
  readonly deployment?: { readonly sha: string; readonly ref?: string }
  readonly build?: { readonly commit: string | null }
}

export interface Event {
  readonly name: string
  /** GITHUB_REF and GITHUB_SHA. */
  readonly ref: string
  readonly sha: string
  readonly payload: Payload
}

/** A schedule runs on the default branch, and may have no payload to say so. */
export const defaultBranchIn = ({ name, ref, payload }: Event): string | undefined =>
  payload.repository?.default_branch ?? (name === 'schedule' ? branchOfRef(ref) : undefined)
