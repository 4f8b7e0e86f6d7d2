// What every change to a clone's branches begins with.
import { asOurError } from '../../errors.js'
import { recoverInterruptedMove } from '../../git/rewrite/move-branches.js'
import { requireReplay } from '../../git/rewrite/replay.js'
import { removeAbandonedWorkshops } from '../../git/rewrite/workshop.js'
import { listWorktrees, type Worktree } from '../../git/rewrite/worktrees.js'
import { Refusal } from '../../model/refusal.js'
import type { Session } from '../session.js'

export class TooOldError extends Refusal {}

/** Clears what a killed run left, unless this one is to change nothing. Resolves to the clone's worktrees. */
export async function tidyUp({ repository, warn }: Session, isDryRun: boolean = false): Promise<Worktree[]> {
  const { git, commonDir } = repository
  await requireReplay(git).catch((error: unknown) => {
    const { problem, remedy } = asOurError(error)
    throw new TooOldError(problem, `${remedy} Or paste the line that "git parent check" prints.`)
  })
  const worktrees = await listWorktrees(repository)
  if (isDryRun) return worktrees
  removeAbandonedWorkshops(commonDir)
  for (const { path } of await recoverInterruptedMove(repository, worktrees))
    warn(`An interrupted run had begun to move the files in ${path}. They are back as they were.`)
  return worktrees
}
