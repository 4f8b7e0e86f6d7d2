// Pull requests as webhooks and the REST API give them.
import type { PullRequest } from '../model/pull-request.js'

export interface RawRepository {
  readonly full_name: string
}

export interface RawPull {
  readonly number: number
  readonly draft?: boolean
  readonly labels?: readonly { readonly name?: string }[]
  /** The repository is null once a fork has been deleted. */
  readonly head: { readonly ref: string; readonly sha: string; readonly repo?: RawRepository | null }
  readonly base: { readonly ref: string; readonly repo: RawRepository }
  readonly stack?: { readonly base?: { readonly ref?: string } } | null
}

export interface HostedPull extends PullRequest {
  /** `owner/name` of the repository that holds the head branch. */
  readonly headRepository?: string
}

export const pullFrom = ({ number, draft = false, labels = [], head, base, stack }: RawPull): HostedPull => ({
  number,
  branch: head.ref,
  head: head.sha,
  base: base.ref,
  fromFork: head.repo?.full_name !== base.repo.full_name,
  headRepository: head.repo?.full_name,
  labels: labels.flatMap(({ name }) => name ?? []),
  draft,
  stackBase: stack?.base?.ref,
})

/** GitHub ignores letter case in labels and in the names of statuses. */
export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

export const hasLabel = ({ labels }: PullRequest, label: string | undefined): boolean =>
  label !== undefined && labels.some((each) => isSameName(each, label))
