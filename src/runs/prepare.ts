// What every change to a clone's branches begins with.
import { asOurError } from '../errors.js'
import { openRepository } from '../git/repository.js'
import { hasJournal } from '../git/rewrite/journal.js'
import { recoverInterruptedMove } from '../git/rewrite/move-branches.js'
import { requireReplay } from '../git/rewrite/replay.js'
import { removeAbandonedWorkshops } from '../git/rewrite/workshop.js'
import { listWorktrees, type Worktree } from '../git/rewrite/worktrees.js'
import { Refusal } from '../model/refusal.js'
import type { Session } from '../views/session.js'

export class TooOldError extends Refusal {}

/** Finishes or takes back the move of a killed run. That can change a record or the settings file, so it comes first. */
export async function recovered(session: Session): Promise<Session> {
  const { repository, warn } = session
  if (!hasJournal(repository.commonDir)) return session
  for (const { path } of await recoverInterruptedMove(repository, await listWorktrees(repository)))
    warn(`An interrupted run had begun to move the files in ${path}. They are back as they were.`)
  return { ...session, repository: await openRepository(repository.git) }
}

/** Resolves to the clone's worktrees. Unless this run is to change nothing, it removes the folders of killed ones. */
export async function prepare({ repository }: Session, isDryRun: boolean = false): Promise<Worktree[]> {
  const { git, commonDir } = repository
  await requireReplay(git).catch((error: unknown) => {
    const { problem, remedy } = asOurError(error)
    throw new TooOldError(problem, `${remedy} Or paste the line that "git parent check" prints.`)
  })
  if (!isDryRun) removeAbandonedWorkshops(commonDir)
  return listWorktrees(repository)
}
