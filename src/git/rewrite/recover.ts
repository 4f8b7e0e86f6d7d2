// Clears up after a run that was killed while it moved branches.
import { existsSync, lstatSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { zeroIdLike } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { anotherRun, filesHalfMoved } from '../../render/moving.js'
import { asUser, Git, reasonIn } from '../git.js'
import type { Repository } from '../repository.js'
import { temporaryFolder } from '../scratch.js'
import { ABSENT, changesBetween, type Contents, setIndex, SUBMODULE } from './checkout.js'
import { readJournal, removeJournal } from './journal.js'
import { finish } from './move-branches.js'
import { isRunning } from './workshop.js'
import type { Worktree } from './worktrees.js'

/**
 * Where the branches had moved, the rest is finished. Where not, the files go back. Returns the worktrees whose files
 * it put back.
 */
export async function recoverInterruptedMove(
  repository: Repository,
  worktrees: readonly Worktree[],
): Promise<Worktree[]> {
  const { commonDir, branches } = repository
  const journal = readJournal(commonDir)
  if (!journal) return []
  // Releases before the lock have only this to show that they are at work.
  if (isRunning(journal.pid)) throw anotherRun(journal.pid)
  const tipOf = (branch: string): CommitId | undefined =>
    branches.find(({ name, remote }) => name === branch && remote === undefined)?.tip
  const { moves } = journal.change
  if (moves.every(({ branch, to }) => (tipOf(branch) ?? zeroIdLike(to)) === to)) {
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
    throw filesHalfMoved(worktree.path, reasonIn(stderr))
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
