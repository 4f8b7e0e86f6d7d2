// Pull requests as webhooks and the REST API give them.
import { type CommitId, isCommitId } from '../model/commit.js'
import type { Closed, PullRequest } from '../model/pull-request.js'
import { MalformedReply } from './failures.js'

export interface RawRepository {
  readonly full_name: string
}

export interface RawPull {
  readonly number: number
  readonly state?: string
  readonly merged?: boolean | null
  readonly merged_at?: string | null
  /** The test merge, until it is merged. Webhooks have it, and API versions from 2026 on do not. */
  readonly merge_commit_sha?: string | null
  readonly updated_at?: string
  readonly draft?: boolean
  readonly auto_merge?: object | null
  readonly user?: { readonly type?: string } | null
  readonly labels?: readonly { readonly name?: string }[]
  /** The repository is null once a fork has been deleted. */
  readonly head: { readonly ref: string; readonly sha: string; readonly repo?: RawRepository | null }
  readonly base: { readonly ref: string; readonly sha?: string; readonly repo: RawRepository }
  readonly stack?: { readonly base?: { readonly ref?: string } } | null
}

export interface HostedPull extends PullRequest {
  readonly hasAutoMerge?: boolean
  readonly isByBot?: boolean
  /** The head that this run's own push has replaced. The API may go on showing it for some seconds. */
  readonly pushedOver?: CommitId
  /** By GitHub's clock, in a form that sorts as text. */
  readonly updatedAt?: string
}

export function pullFrom(raw: RawPull): HostedPull {
  const { number, draft = false, labels = [], head, base, stack } = raw
  if (!Number.isInteger(number) || !isCommitId(head?.sha) || !base?.ref) throw new MalformedReply()
  return {
    number,
    branch: head.ref,
    head: head.sha,
    base: base.ref,
    fromFork: head.repo?.full_name !== base.repo.full_name,
    headRepository: head.repo?.full_name,
    labels: labels.flatMap(({ name }) => name ?? []),
    draft,
    hasAutoMerge: Boolean(raw.auto_merge),
    isByBot: raw.user?.type === 'Bot',
    stackBase: stack?.base?.ref,
    updatedAt: raw.updated_at,
    closed: raw.state === 'closed' || raw.merged_at ? closedFrom(raw) : undefined,
  }
}

function closedFrom({ merged, merged_at, merge_commit_sha, base }: RawPull): Closed {
  // Lists and review events give only the time.
  const isMerged = Boolean(merged) || Boolean(merged_at)
  return { isMerged, mergeCommit: isMerged ? (merge_commit_sha ?? undefined) : undefined, baseTip: base.sha }
}

/** GitHub ignores letter case in labels and in the names of statuses. */
export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

export const hasLabel = ({ labels }: PullRequest, label: string | undefined): boolean =>
  label !== undefined && labels.some((each) => isSameName(each, label))
