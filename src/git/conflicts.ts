// Trial merges, for `no-conflicts`.
import { HistoryError } from '../errors.js'
import { remembered } from '../graph/memo.js'
import type { Evidence, Merge } from '../model/evidence.js'
import type { MergedTree } from '../model/files.js'
import { batchedLookup } from '../model/lookup.js'
import { withAttributesOf } from './attributes.js'
import { redacted } from './fetch/transfer.js'
import { type Git, reasonIn } from './git.js'
import { MergeFailure, mergePairs, mergeThreeWays, type Pair } from './merge-tree.js'
import type { Trees } from './trees.js'
import { requireGit } from './version.js'

export interface Merging {
  /** Whether merges run in a work tree, whose attributes then count. */
  readonly hasWorkTree: boolean
  /** What to do where the files cannot be had. */
  readonly remedy: string
}

const keyOf = ({ head, tip }: Merge): string => `${head} ${tip}`

export const conflictLookup = (trees: Trees, git: Git, { hasWorkTree, remedy }: Merging): Evidence['conflictsIn'] =>
  batchedLookup(keyOf, async (merges) => {
    await requireGit(git, 2, 38, "require: 'no-conflicts'")
    await trees.load(merges.flatMap(({ head, tip, bases }) => [head, tip, ...bases]))
    const adapted = hasWorkTree
      ? await withAttributesOf(
          trees,
          merges.map(({ head }) => head),
        )
      : undefined
    const groups = new Map<((git: Git) => Git) | undefined, Merge[]>()
    for (const merge of merges) remembered(groups, adapted?.get(merge.head), () => []).push(merge)
    const results = new Map<string, MergedTree | MergeFailure | undefined>()
    for (const [adapt, group] of groups)
      for (const [merge, result] of await tryMerges(trees, group, adapt)) results.set(keyOf(merge), result)

    return (merge) => {
      const result = results.get(keyOf(merge))
      if (result && !(result instanceof MergeFailure)) return result.conflicts.length ? result.conflicts : undefined
      throw new HistoryError(
        `The trial merge for no-conflicts failed: ${reasonIn(redacted(result?.message ?? '', []))}.`,
        remedy,
      )
    }
  })

/** The parent is merged into the head, as `git merge` on the branch does. */
async function tryMerges(
  trees: Trees,
  merges: readonly Merge[],
  adapt?: (git: Git) => Git,
): Promise<Map<Merge, MergedTree | MergeFailure | undefined>> {
  const simple = merges.filter(({ bases }) => bases.length === 1)
  const threeWays = simple.map(({ head, tip, bases: [base = ''] }) => ({ base, ours: head, theirs: tip }))
  const results = await mergeThreeWays(trees, threeWays, adapt)
  // Git merges several bases with each other first, which takes the history beneath them.
  const others = merges.filter(({ bases }) => bases.length !== 1)
  if (others.length) {
    const pairs = others.map(({ head, tip }): Pair => [head, tip])
    await trees.sandbox.fetch?.(pairs.flat(), 'history')
    const { git } = await trees.sandbox.writer()
    // A shallow clone's boundary would hide that history.
    const whole = trees.sandbox.fetch ? git.withEnv({ GIT_SHALLOW_FILE: '' }) : git
    results.push(...(await mergePairs(adapt?.(whole) ?? whole, pairs)))
  }
  return new Map([...simple, ...others].map((merge, at) => [merge, results[at]]))
}
