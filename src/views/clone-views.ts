// A clone's views: one for each remote that its branches go by, with one sandbox for them all.
import { promisorSandbox } from '../git/fetch/remote-sandbox.js'
import { preferring } from '../git/refs.js'
import type { Repository } from '../git/repository.js'
import { alteredLookup } from '../git/rewrite/replay.js'
import { sandboxIn } from '../git/sandbox.js'
import { remembered } from '../graph/memo.js'
import type { Branch } from '../model/branch.js'
import { remoteFor } from './choose-remote.js'
import { fileEvidence, type FileEvidence } from './files.js'
import { historyOf, localView, type Opened, type ViewOptions } from './clone.js'

export interface CloneViews {
  readonly openedFor: Opened['openedFor']
  /** By the remote that comes first for every branch. */
  readonly usual: () => ReturnType<Opened['openedFor']>
  readonly close: () => void
}

export interface CloneOptions extends Omit<ViewOptions, 'files' | 'fetched' | 'branches'> {
  /** As `ViewOptions.branches`, made from the repository with its remotes in order. */
  readonly branchesIn?: (repository: Repository) => Branch[]
  /** For a fix: a partial clone fetches what it lacks, and no rebase is tried, since the real one is proved. */
  readonly isFix?: boolean
}

export function cloneViews(clone: Repository, options: CloneOptions): CloneViews {
  const { git, promisor, top } = clone
  const { isFix, pinned, branchesIn } = options
  const sandbox = isFix && promisor !== undefined ? promisorSandbox(clone, promisor) : sandboxIn(clone)
  const remedy =
    promisor === undefined
      ? "Check the repository with 'git fsck'."
      : 'This is a partial clone. Add --fetch, which gets the files that it lacks.'
  const evidence = fileEvidence(
    git,
    sandbox,
    { hasWorkTree: top !== undefined, remedy },
    promisor === undefined ? historyOf(git) : undefined,
  )
  const files = isFix ? evidence : withTrial(clone, evidence)

  const views = new Map<string | undefined, ReturnType<Opened['openedFor']>>()
  const openedBy = (remote: string | undefined): ReturnType<Opened['openedFor']> =>
    remembered(views, remote, async () => {
      const repository = remote === undefined ? clone : preferring(clone, remote)
      return {
        repository,
        view: await localView(repository, { ...options, branches: branchesIn?.(repository), files }),
      }
    })
  return {
    usual: () => openedBy(pinned?.remote),
    openedFor: async (head) => openedBy(pinned?.remote ?? (await remoteFor(clone, historyOf(git), head))),
    close: sandbox.close,
  }
}

/** With the trial rebase, which shows whether a line to paste would lose a change. */
export const withTrial = (clone: Repository, evidence: FileEvidence): FileEvidence => ({
  ...evidence,
  files: { ...evidence.files, alteredBy: alteredLookup(clone) },
})
