// The one step that changes the user's clone: first the files, then all branches at once. If either fails, nothing has.
import { existsSync, lstatSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { asOurError } from '../../errors.js'
import { BRANCH_PREFIX } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { Refusal } from '../../model/refusal.js'
import { writeRecord } from '../branch-config.js'
import { asUser, type Git, type GitResult, reasonIn } from '../git.js'
import type { Repository } from '../repository.js'
import { temporaryFolder } from '../scratch.js'
import {
  ABSENT,
  backUp,
  changesBetween,
  type Contents,
  type Move,
  planCheckout,
  type PlannedCheckout,
  setIndex,
  SUBMODULE,
  switchContents,
} from './checkout.js'
import { type LastFix, readJournal, removeJournal, writeJournal, writeLastFix } from './journal.js'
import { isRunning } from './workshop.js'
import type { Worktree } from './worktrees.js'

export interface Moving {
  readonly change: LastFix
  /** What `--undo` will take back afterwards. */
  readonly lastFix: LastFix | null
  readonly message: string
}

/** Changes nothing, so a dry run ends here. `dir` is a temporary folder. */
export async function planCheckouts(
  worktrees: readonly Worktree[],
  moves: readonly Move[],
  dir: string,
): Promise<PlannedCheckout[]> {
  const checkouts: PlannedCheckout[] = []
  for (const worktree of worktrees)
    for (const move of moves)
      if (move.branch === worktree.branch) checkouts.push(await planCheckout(worktree, move, dir))
  return checkouts
}

export async function moveBranches(
  repository: Repository,
  checkouts: readonly PlannedCheckout[],
  moving: Moving,
  dir: string,
): Promise<void> {
  const { git, commonDir } = repository
  const { change, lastFix, message } = moving
  const planned = checkouts.map(({ worktree: { branch = '' }, before, after }) => ({ branch, before, after }))
  // Writing a record as it stands shows that it can be written, while a refusal still changes nothing.
  for (const { branch, from } of change.records)
    await writeRecord(git, branch, from).catch((error: unknown) => {
      const { problem, remedy } = asOurError(error)
      throw new Refusal(problem, remedy)
    })
  writeJournal(commonDir, { pid: process.pid, change, lastFix, checkouts: planned })
  const restorers: (() => Promise<void>)[] = []
  try {
    for (const [at, checkout] of checkouts.entries()) {
      const { worktree, before, after } = checkout
      restorers.push(backUp(checkout, join(dir, `backup-${at}`)))
      const { code, stderr } = await switchContents(worktree, before, after)
      if (code !== 0)
        throw new Refusal(
          `The files in ${worktree.path} could not be updated: ${code === null ? 'it was interrupted' : reasonIn(stderr)}.`,
          'Clear that up, and run this again.',
        )
    }
    const { code, stderr } = await transact(git, change.moves, message)
    if (code !== 0)
      throw new Refusal(
        `The branches could not be moved: ${reasonIn(stderr)}.`,
        'If something else has moved one meanwhile, run this again.',
      )
  } catch (error) {
    for (const restore of restorers) await restore()
    removeJournal(commonDir)
    throw error
  }
  await finish(repository, moving)
}

/** Git commits only once it has read "commit", and is not stopped by a signal to us, so it does all or nothing. */
function transact(git: Git, moves: readonly Move[], message: string): Promise<GitResult> {
  const updates = moves.map(({ branch, from, to }) => `update ${BRANCH_PREFIX}${branch}\0${to}\0${from}\0`)
  const input = ['start\0', ...updates, 'prepare\0commit\0'].join('')
  return git.attempt(['update-ref', '-m', message, '--create-reflog', '-z', '--stdin'], input, { detached: true })
}

async function finish(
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

/**
 * Clears up after a run that was killed while it moved branches. Where they had moved, the rest is finished. Where not,
 * the files go back. Returns the worktrees whose files it put back.
 */
export async function recoverInterruptedMove(
  repository: Repository,
  worktrees: readonly Worktree[],
): Promise<Worktree[]> {
  const { commonDir, branches } = repository
  const journal = readJournal(commonDir)
  if (!journal) return []
  if (isRunning(journal.pid))
    throw new Refusal(`Another git-parent (process ${journal.pid}) is moving branches here.`, 'Wait for it to end.')
  const tipOf = (branch: string): CommitId | undefined =>
    branches.find(({ name, remote }) => name === branch && remote === undefined)?.tip
  const { moves } = journal.change
  if (moves.every(({ branch, to }) => tipOf(branch) === to)) {
    await finish(repository, journal)
    return []
  }
  const restored: Worktree[] = []
  for (const { branch, before, after } of journal.checkouts) {
    const worktree = worktrees.find((each) => each.branch === branch)
    if (!worktree || !moves.some((move) => move.branch === branch && move.from === tipOf(branch))) continue
    await putBack(worktree, before, after)
    restored.push(worktree)
  }
  removeJournal(commonDir)
  return restored
}

/** Only a file that is missing, or just as the move would have left it, is put back. Any other holds the user's work. */
async function putBack(worktree: Worktree, before: Contents, after: Contents): Promise<void> {
  const { path: dir, remove } = temporaryFolder()
  const git = asUser(worktree.git)
  const withIndex = (name: string): Git =>
    git.withEnv({ GIT_INDEX_FILE: join(dir, name) }).withConfig([['core.splitIndex', 'false']])
  const run = async (on: Git, args: readonly string[], input: string = ''): Promise<string> => {
    const { code, stdout, stderr } = await on.attempt(args, Buffer.from(input, 'latin1'))
    if (code === 0) return stdout.toString('latin1')
    throw new Refusal(
      `An interrupted run left the files in ${worktree.path} half moved, and they cannot be put back: ${reasonIn(stderr)}.`,
      'Clear that up, and run this again.',
    )
  }
  try {
    const [moved, old] = [withIndex('after'), withIndex('before')]
    const [changes] = await Promise.all([
      changesBetween(worktree, before.files, after.files),
      run(moved, ['read-tree', after.files]),
      run(old, ['read-tree', before.files]),
    ])
    await moved.attempt(['update-index', '-q', '--refresh'])
    const edited = new Set((await run(moved, ['diff-files', '--name-only', '--diff-filter=MT', '-z'])).split('\0'))
    const sparse = new Set(
      (await run(git, ['ls-files', '-t', '-z']))
        .split('\0')
        .filter((entry) => entry.startsWith('S '))
        .map((entry) => entry.slice(2)),
    )
    const placeOf = (path: string): Buffer =>
      Buffer.concat([Buffer.from(`${worktree.path}/`), Buffer.from(path, 'latin1')])
    const files = changes.filter(
      ({ path, modes }) => !modes.includes(SUBMODULE) && !edited.has(path) && !sparse.has(path),
    )
    for (const { path, modes } of files)
      if (modes[0] === ABSENT && existsSync(placeOf(path)) && !lstatSync(placeOf(path)).isDirectory())
        rmSync(placeOf(path))
    const written = files.filter(
      ({ path, modes: [from, to] }) => from !== ABSENT && (to !== ABSENT || !existsSync(placeOf(path))),
    )
    await run(old, ['checkout-index', '--force', '-z', '--stdin'], written.map(({ path }) => `${path}\0`).join(''))

    // The index goes back as a whole only where it is as the run left it. What was staged since stays.
    const current = await run(git, ['write-tree'])
    const known = await run(git, [
      'rev-parse',
      ...[after.index, after.files, before.files].map((each) => `${each}^{tree}`),
    ])
    if (known.includes(current.trim())) await setIndex(git, before.index)
    else await git.attempt(['read-tree', '-i', '-m', after.index, before.index])
  } finally {
    remove()
  }
}
