// Moves branches all at once, and brings their worktrees along.
import { GitParentError } from '../../errors.js'
import { BRANCH_PREFIX } from '../../model/branch.js'
import { Refusal } from '../../model/refusal.js'
import { quoted } from '../../model/suggest.js'
import { type Git, type GitResult, reasonIn } from '../git.js'
import { FIX_MESSAGE, UNDO_MESSAGE } from '../reflog-messages.js'
import { readReflogs } from '../reflogs.js'
import { checkOutMove, type Move, refuseIfInTheWay, type Worktree } from './worktrees.js'

const reversed = ({ branch, from, to }: Move): Move => ({ branch, from: to, to: from })

/** Git commits only once it has read "commit", and is not stopped by a signal to us, so it does all or nothing. */
function transact(git: Git, moves: readonly Move[], message: string): Promise<GitResult> {
  const updates = moves.map(({ branch, from, to }) => `update ${BRANCH_PREFIX}${branch}\0${to}\0${from}\0`)
  const input = ['start\0', ...updates, 'prepare\0commit\0'].join('')
  return git.attempt(['update-ref', '-m', message, '--create-reflog', '-z', '--stdin'], input, { detached: true })
}

export async function moveBranches(
  git: Git,
  worktrees: readonly Worktree[],
  moves: readonly Move[],
  message: string,
): Promise<void> {
  const affected = worktrees.flatMap((worktree) =>
    moves.filter(({ branch }) => branch === worktree.branch).map((move) => ({ worktree, move })),
  )
  for (const { worktree, move } of affected) await refuseIfInTheWay(worktree, move)
  const transaction = await transact(git, moves, message)
  if (transaction.code !== 0)
    throw new Refusal(
      `The branches could not be moved: ${reasonIn(transaction.stderr)}.`,
      'If something else has moved one meanwhile, run this again.',
    )

  const done: typeof affected = []
  for (const { worktree, move } of affected) {
    const checkout = await checkOutMove(worktree, move.from, move.to)
    if (checkout.code === 0) {
      done.push({ worktree, move })
      continue
    }
    const problem = `The files in the worktree ${worktree.path} could not be updated: ${reasonIn(checkout.stderr)}.`
    if ((await transact(git, moves.map(reversed), UNDO_MESSAGE)).code !== 0)
      throw new GitParentError(
        `${problem} The branches have moved.`,
        'Clear that up, and run "git parent check --fix" to finish.',
      )
    for (const each of done) await checkOutMove(each.worktree, each.move.to, each.move.from)
    throw new Refusal(problem, 'Clear that up, and run this again.')
  }
}

/** The worktrees whose branch we moved last, while their index still stands where it was: a run was killed in between. */
export async function worktreesLeftBehind(git: Git, worktrees: readonly Worktree[]): Promise<Worktree[]> {
  const refs = worktrees.flatMap(({ branch }) => (branch === undefined ? [] : [BRANCH_PREFIX + branch]))
  const entries = refs.length ? await readReflogs(git, ['--ignore-missing', '--stdin'], `${refs.join('\n')}\n`) : []
  const found = await Promise.all(
    worktrees.map(async (worktree) => {
      const ref = BRANCH_PREFIX + worktree.branch
      const message = entries.find((entry) => entry.ref === ref)?.message
      if (message !== FIX_MESSAGE && message !== UNDO_MESSAGE) return []
      const compareTo = async (commit: string): Promise<number | null> =>
        (await worktree.git.attempt(['diff-index', '--cached', '--quiet', commit, '--'])).code
      return (await compareTo(ref)) === 1 && (await compareTo(`${ref}@{1}`)) === 0 ? [worktree] : []
    }),
  )
  return found.flat()
}

/** Returns the worktrees that it brought up to their branch. */
export async function finishInterruptedMove(git: Git, worktrees: readonly Worktree[]): Promise<Worktree[]> {
  const leftBehind = await worktreesLeftBehind(git, worktrees)
  for (const worktree of leftBehind) {
    const { branch = '', path } = worktree
    const move = { branch, from: `${BRANCH_PREFIX}${branch}@{1}`, to: BRANCH_PREFIX + branch }
    await refuseIfInTheWay(worktree, move)
    const { code, stderr } = await checkOutMove(worktree, move.from, move.to)
    if (code !== 0)
      throw new Refusal(
        `An interrupted run moved ${quoted(branch)}, but not its files in ${path}, and they cannot follow now: ${reasonIn(stderr)}.`,
        'Put your changes aside with "git stash --keep-index", and run this again.',
      )
  }
  return leftBehind
}
