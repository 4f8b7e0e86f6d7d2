// `--resolve`: leaves the user in git's own rebase or merge of the layer that conflicts.
import { join } from 'node:path'
import type { PlannedLayer } from '../../fix/layer.js'
import { mergeSteps, messageSettings, NO_OTHER_REFS } from '../../fix/line.js'
import { asUser, type Git, reasonIn } from '../../git/git.js'
import { addedBy, changesBetween } from '../../git/rewrite/checkout.js'
import { unmergedFiles, withTodo } from '../../git/rewrite/replay.js'
import { refuseIfInTheWay, uncommittedIn, type Worktree } from '../../git/rewrite/worktrees.js'
import { temporaryFolder } from '../../git/scratch.js'
import type { Move } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { noSingleMerge, noWorkTree, uncommittedAtConflict } from '../../render/refusals.js'

export interface Resolving {
  readonly layer: PlannedLayer
  readonly worktree: Worktree
  /** Empty where git ran through after all, or stopped for another reason. */
  readonly files: readonly string[]
  /** What git said, where it failed without a conflict. */
  readonly failure?: string
}

const worktreeFor = (worktrees: readonly Worktree[], { branch }: PlannedLayer): Worktree | undefined =>
  worktrees.find((each) => each.branch === branch) ?? worktrees.find(({ isCurrent }) => isCurrent)

/** What a layer goes onto, once those beneath it have moved. */
export const foundationOf = ({ beneath, onto }: PlannedLayer, moves: readonly Move[]): CommitId =>
  moves.find(({ branch }) => branch === beneath?.branch)?.to ?? onto

/** Asked before the layers beneath move, so that a refusal still changes nothing. */
export async function refuseIfUnready(
  worktrees: readonly Worktree[],
  layer: PlannedLayer,
  onto: CommitId,
): Promise<void> {
  const worktree = worktreeFor(worktrees, layer)
  if (!worktree) throw noWorkTree()
  if (layer.mergeMessage !== undefined && !mergeSteps(layer, '')) throw noSingleMerge(layer.branch)
  const files = await uncommittedIn(worktree)
  if (files.length) throw uncommittedAtConflict(worktree.path, files)
  const changes = await Promise.all([layer.head, onto].map((commit) => changesBetween(worktree, 'HEAD', commit)))
  await refuseIfInTheWay({ ...worktree, branch: layer.branch }, addedBy(changes.flat()))
}

/** `lastLines` end the rebase's todo list. */
export async function startResolving(
  worktrees: readonly Worktree[],
  layer: PlannedLayer,
  onto: CommitId,
  lastLines: readonly string[] = [],
): Promise<Resolving | undefined> {
  const worktree = worktreeFor(worktrees, layer)
  if (!worktree) return undefined
  // This is the user's own rebase, with their hooks, and only the first half of it is ours.
  const git = asUser(worktree.git.elsewhere(['-C', worktree.path]))
  const { path, remove } = temporaryFolder()
  const todo = [...layer.todo.map(({ action, commit }) => `${action} ${commit}`), ...lastLines]
  const rebase = ['rebase', '--interactive', `--empty=${layer.keepsEmpty ? 'keep' : 'drop'}`, '--onto', onto, 'HEAD']
  const merge = mergeSteps(layer, onto)?.map((args) =>
    args[0] === 'merge' ? ['merge', '-m', layer.mergeMessage ?? '', ...args.slice(1)] : args,
  )
  const steps: [Git, string[]][] = [
    [git, ['switch', '--quiet', '--no-guess', '--', layer.branch]],
    ...(layer.mergeMessage === undefined
      ? [
          [withTodo(git.withConfig([NO_OTHER_REFS, ...messageSettings(layer)]), join(path, 'todo'), todo), rebase] as [
            Git,
            string[],
          ],
        ]
      : (merge ?? []).map((args): [Git, string[]] => [git, args])),
  ]
  try {
    for (const [runner, args] of steps) {
      const { code, stderr } = await runner.attempt(args)
      if (code === 0) continue
      const files = await unmergedFiles(git)
      return { layer, worktree, files, failure: files.length ? undefined : reasonIn(stderr) }
    }
    return { layer, worktree, files: [] }
  } finally {
    remove()
  }
}
