// The one step that changes the user's clone: lock the branches, move the files, then move all branches at once.
// If any of that fails, nothing has changed.
import { join } from 'node:path'
import { asOurError } from '../../errors.js'
import type { Move } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { Refusal } from '../../model/refusal.js'
import type { Chore } from '../../model/worktree.js'
import { filesNotUpdated } from '../../render/moving.js'
import { writeRecord } from '../branch-config.js'
import { type Git, reasonIn } from '../git.js'
import type { Repository } from '../repository.js'
import { backUp, planCheckout, type PlannedCheckout, switchContents } from './checkout.js'
import { type LastFix, removeJournal, writeJournal, writeLastFix } from './journal.js'
import { transact } from './transaction.js'
import { listWorktrees, refuseIfUnmovable, type Worktree } from './worktrees.js'

export interface Moving {
  readonly change: LastFix
  /** What `git parent undo` will take back afterwards. */
  readonly lastFix: LastFix | null
  readonly message: string
  /** For each commit that has been rewritten, the branch that had it. */
  readonly rewrittenIn?: ReadonlyMap<CommitId, string>
}

/** Refuses where the branches cannot move now. It changes nothing, so a dry run ends here. `dir` is a temporary folder. */
export async function planCheckouts(
  repository: Repository,
  worktrees: readonly Worktree[],
  moves: readonly Move[],
  dir: string,
): Promise<PlannedCheckout[]> {
  if (moves.length) await refuseIfUnmovable(repository, worktrees, new Set(moves.map(({ branch }) => branch)))
  const checkouts: PlannedCheckout[] = []
  for (const worktree of worktrees)
    for (const move of moves)
      if (move.branch === worktree.branch) checkouts.push(await planCheckout(worktree, move, dir))
  return checkouts
}

/** Returns what is left for the user to do in the worktrees. `dir` is a temporary folder. */
export async function moveBranches(repository: Repository, moving: Moving, dir: string): Promise<Chore[]> {
  const { git, commonDir } = repository
  const { change, lastFix, message } = moving
  // Writing a record as it stands shows that it can be written, while a refusal still changes nothing.
  for (const { branch, from } of change.records)
    await writeRecord(git, branch, from).catch((error: unknown) => {
      const { problem, remedy } = asOurError(error)
      throw new Refusal(problem, remedy)
    })
  const restorers: (() => Promise<void>)[] = []
  const moveFiles = async (): Promise<Chore[]> => {
    // Building can take minutes, in which the user may have switched or edited. So the worktrees are read only now.
    const worktrees = await listWorktrees(repository)
    const checkouts = await planCheckouts(repository, worktrees, change.moves, dir)
    const planned = checkouts.map(({ worktree: { branch = '' }, before, after }) => ({ branch, before, after }))
    writeJournal(commonDir, { pid: process.pid, change, lastFix, checkouts: planned })
    for (const [at, checkout] of checkouts.entries()) {
      const { worktree, before, after } = checkout
      restorers.push(backUp(checkout, join(dir, `backup-${at}`)))
      const { code, stderr } = await switchContents(worktree, before, after)
      if (code !== 0) throw filesNotUpdated(worktree.path, code === null ? undefined : reasonIn(stderr))
    }
    return choresAfter(moving, worktrees, checkouts)
  }
  const chores = await transact(git, change.moves, message, moveFiles).catch(async (error: unknown) => {
    for (const restore of restorers) await restore()
    removeJournal(commonDir)
    throw error
  })
  await finish(repository, moving)
  return chores
}

function choresAfter(
  { change, rewrittenIn }: Moving,
  worktrees: readonly Worktree[],
  checkouts: readonly PlannedCheckout[],
): Chore[] {
  const submodules = checkouts
    .filter(({ movesSubmodule }) => movesSubmodule)
    .map(({ worktree }): Chore => ({ kind: 'submodule', worktree }))
  const detached = worktrees.flatMap((worktree): Chore[] => {
    const { branch, head = '' } = worktree
    const owner = change.moves.find(({ from }) => from === head)?.branch ?? rewrittenIn?.get(head)
    return branch === undefined && owner !== undefined ? [{ kind: 'detached', worktree, branch: owner }] : []
  })
  return [...submodules, ...detached]
}

export async function finish(
  { git, commonDir }: Repository,
  { change, lastFix }: Pick<Moving, 'change' | 'lastFix'>,
): Promise<void> {
  writeLastFix(commonDir, lastFix)
  for (const { branch, to } of change.records) await writeRecord(git, branch, to)
  removeJournal(commonDir)
}

/** Where `notes.rewriteRef` asks for it, as after git's own rebase. */
export async function copyNotes(
  git: Git,
  rewritten: Iterable<readonly [CommitId, CommitId | undefined]>,
): Promise<void> {
  const pairs = [...rewritten]
    .filter(([old, made]) => made !== undefined && made !== old)
    .map((pair) => `${pair.join(' ')}\n`)
  if (pairs.length) await git.attempt(['notes', 'copy', '--for-rewrite=rebase'], pairs.join(''), { detached: true })
}
