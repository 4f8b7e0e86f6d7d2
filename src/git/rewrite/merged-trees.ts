// The files that a branch has once its kept commits are merged into its parent. They are the result under
// `fix-by: merge`, and what the result of a rebase is proved against.
import type { CommitId } from '../../model/commit.js'
import type { MergedTree, Replay } from '../../model/files.js'
import { failure, type Git } from '../git.js'
import { MergeFailure, mergePairs, StandIns } from '../merge-tree.js'
import type { Bench } from '../sandbox.js'

export interface Foundation {
  readonly tip: CommitId
  readonly tree: string
}

/**
 * Each stretch is merged into a stand-in for the parent: the same files, but a descendant of the commits that are left
 * out, and of the parent's old tip. Their changes then count as the parent's to keep or to drop.
 */
export async function mergedTrees(
  { git, dir }: Bench,
  jobs: readonly (readonly [Replay, Foundation])[],
): Promise<MergedTree[]> {
  const results = jobs.map(([, { tree }]): MergedTree => ({ tree, conflicts: [] }))
  for (let round = 0; ; round++) {
    const standIns = new StandIns()
    const open = jobs.flatMap(([{ stretches, onto }, { tip }], at) => {
      const [stretch, soFar] = [stretches[round], results[at]]
      if (!stretch || !soFar || soFar.conflicts.length) return []
      return [{ at, pair: [standIns.add(soFar.tree, tip, onto, ...stretch.after), stretch.upTo] as const }]
    })
    if (!open.length) return results
    const merged = await mergePairs(
      standIns.writeTo(dir, git),
      open.map(({ pair }) => pair),
    )
    for (const { at } of open) {
      const result = merged.shift()
      if (!result || result instanceof MergeFailure) throw failure(['merge-tree'], { stderr: result?.message ?? '' })
      results[at] = result
    }
  }
}

/** The files in which a rebase's result differs from the merge's, and should not. */
export async function alteredFiles(
  git: Git,
  { isLinear }: Replay,
  expected: string,
  actual: string,
): Promise<string[]> {
  if (expected === actual) return []
  const listing = await git.text(['diff-tree', '-r', '--name-only', '--no-renames', '-z', expected, actual])
  const files = listing.split('\0').filter(Boolean)
  if (!isLinear) return files
  // A merge driver may well give other lines commit by commit than all at once. Git's rebase then has the last word.
  const fields = (await git.text(['check-attr', '-z', '--stdin', 'merge'], listing)).split('\0')
  return files.filter((_, at) => ['unspecified', 'set', 'text'].includes(fields[3 * at + 2] ?? ''))
}
