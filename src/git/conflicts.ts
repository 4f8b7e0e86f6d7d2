// Trial merges, for `no-conflicts`. They write objects, so they run in a scratch repository.
import { HistoryError } from '../errors.js'
import type { CommitId } from '../model/commit.js'
import type { Evidence, Merge } from '../model/evidence.js'
import { batchedLookup } from '../model/lookup.js'
import type { Remote } from './fetch/remote.js'
import { redacted } from './fetch/transfer.js'
import { type Config, type Git, reasonIn } from './git.js'
import { alternatesFor, withScratch } from './scratch.js'
import { requireGit } from './version.js'

/** The files that conflict, undefined for a clean merge, or why that cannot be told. */
export type MergeResult = readonly string[] | undefined | HistoryError

export type MergeTrial = (merges: readonly Merge[]) => Promise<Map<string, MergeResult>>

const keyOf = ({ head, tip }: Merge): string => `${head} ${tip}`

export const conflictLookup = (trial: MergeTrial): Evidence['conflictsIn'] =>
  batchedLookup(keyOf, async (merges) => {
    const results = await trial(merges)
    return (merge) => {
      const result = results.get(keyOf(merge))
      if (result instanceof HistoryError) throw result
      return result
    }
  })

/** Git's defaults, which the user's settings must not change. */
const PINNED: Config = [
  ['merge.renames', 'true'],
  ['merge.renameLimit', '7000'],
  ['merge.directoryRenames', 'conflict'],
  ['merge.renormalize', 'false'],
  ['merge.default', 'text'],
  ['diff.algorithm', 'histogram'],
  // Git knows this name on Windows too.
  ['core.attributesFile', '/dev/null'],
  ['user.name', 'git-parent'],
  ['user.email', 'git-parent@example.invalid'],
]

const requireMergeTree = (git: Git): Promise<void> => requireGit(git, 2, 38, 'require: "no-conflicts"')

async function tryMerge(git: Git, tip: CommitId, head: CommitId): Promise<MergeResult> {
  const { code, stdout, stderr } = await git
    .withConfig(PINNED)
    .attempt(['merge-tree', '--write-tree', '--name-only', '--no-messages', '-z', tip, head])
  const [tree, ...files] = stdout.toString().split('\0').filter(Boolean)
  if (code === 0) return undefined
  if (code === 1 && tree) return files
  return new HistoryError(
    `The trial merge for no-conflicts failed: ${reasonIn(redacted(stderr, []))}.`,
    'It needs the files of both branches, which a partial clone may lack.',
  )
}

export const mergeLocally =
  (git: Git): MergeTrial =>
  async (merges) => {
    await requireMergeTree(git)
    const alternates = await alternatesFor(git)
    return withScratch(git, merges[0]?.head ?? '', async (scratch) => {
      const borrowing = scratch.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates })
      const results = new Map<string, MergeResult>()
      for (const merge of merges) results.set(keyOf(merge), await tryMerge(borrowing, merge.tip, merge.head))
      return results
    })
  }

/**
 * Fetches the trees of three commits for each merge. Git then fetches only the files that both sides changed.
 * What has not been pushed is read from `clone`.
 */
export const mergeRemotely =
  (remote: Remote, clone?: Git): MergeTrial =>
  async (merges) => {
    await requireMergeTree(remote.git)
    const borrowed = { GIT_ALTERNATE_OBJECT_DIRECTORIES: clone && (await alternatesFor(clone)) }
    const ends = merges.flatMap(({ head, tip, bases }) => [head, tip, ...bases])
    return remote.withSnapshots(ends, async (scratch) => {
      const results = new Map<string, MergeResult>()
      for (const merge of merges) {
        const [base, another] = merge.bases
        // Several merge bases are merged with each other first, which takes the commits beneath them.
        if (base === undefined || another)
          results.set(
            keyOf(merge),
            await remote.withWholeHistory([merge.head, merge.tip], (whole) =>
              tryMerge(whole.withEnv(borrowed), merge.tip, merge.head),
            ),
          )
        else results.set(keyOf(merge), await mergeSnapshots(scratch.withEnv(borrowed), base, merge))
      }
      return results
    })
  }

/** Stands the two trees directly on the base's, since the commits between them are not there. */
async function mergeSnapshots(git: Git, base: CommitId, { head, tip }: Merge): Promise<MergeResult> {
  const restate = (commit: CommitId, ...parent: string[]): Promise<CommitId> =>
    git.withConfig(PINNED).text(['commit-tree', '--no-gpg-sign', '-m', commit, ...parent, `${commit}^{tree}`])
  const root = await restate(base)
  return tryMerge(git, await restate(tip, '-p', root), await restate(head, '-p', root))
}
