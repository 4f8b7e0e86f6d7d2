// What every change to a clone's branches begins with.
import { asOurError } from '../errors.js'
import { openRepository } from '../git/repository.js'
import { hasJournal } from '../git/rewrite/journal.js'
import { withLock } from '../git/rewrite/lock.js'
import { recoverInterruptedMove } from '../git/rewrite/recover.js'
import { requireReplay } from '../git/rewrite/replay.js'
import { removeAbandonedWorkshops } from '../git/rewrite/workshop.js'
import { listWorktrees, refuseIfUnlisted, type Worktree } from '../git/rewrite/worktrees.js'
import { Refusal } from '../model/refusal.js'
import { filesPutBack } from '../render/moving.js'
import type { Session } from '../views/session.js'

export class TooOldError extends Refusal {}

/** Runs `work` as the only fix in the repository, once a killed one is cleared up. */
export const exclusively = <T>(session: Session, work: (session: Session) => Promise<T>): Promise<T> =>
  withLock(session.repository.commonDir, async () => work(await recovered(session)))

/** Finishes or takes back the move of a killed run. That can change a record or the settings file, so it comes first. */
async function recovered(session: Session): Promise<Session> {
  const { repository, warn } = session
  if (!hasJournal(repository.commonDir)) return session
  for (const { path } of await recoverInterruptedMove(repository, await listWorktrees(repository)))
    warn(filesPutBack(path))
  return { ...session, repository: await openRepository(repository.git) }
}

/** Resolves to the clone's worktrees. Unless this run is to change nothing, it removes the folders of killed ones. */
export async function prepare({ repository }: Session, isDryRun: boolean = false): Promise<Worktree[]> {
  const { git, commonDir } = repository
  await requireReplay(git).catch((error: unknown) => {
    const { problem, remedy } = asOurError(error)
    throw new TooOldError(problem, `${remedy} Or paste the line that 'git parent check' prints.`)
  })
  if (!isDryRun) removeAbandonedWorkshops(commonDir)
  const worktrees = await listWorktrees(repository)
  for (const worktree of worktrees) refuseIfUnlisted(repository, worktree)
  return worktrees
}
