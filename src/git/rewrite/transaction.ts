// Moves several branches at once, or none.
import { BRANCH_PREFIX, type Move } from '../../model/branch.js'
import { branchesNotMoved } from '../../render/moving.js'
import { Git, reasonIn } from '../git.js'

/**
 * Has git lock the branches where they stand, runs `whileLocked`, and then moves them. Git commits only once it has
 * read "commit", and is not stopped by a signal to us. If we are killed before that, it lets the locks go.
 */
export async function transact<T>(
  git: Git,
  moves: readonly Move[],
  message: string,
  whileLocked: () => Promise<T>,
): Promise<T> {
  const { child, ended } = git.start(['update-ref', '-m', message, '--create-reflog', '-z', '--stdin'], {
    detached: true,
  })
  const updates = moves.map(({ branch, from, to }) => `update ${BRANCH_PREFIX}${branch}\0${to}\0${from}\0`)
  child.stdin.write(['start\0', ...updates, 'prepare\0'].join(''))
  try {
    const failed = await Promise.race([ended, untilPrinted(child.stdout, 'prepare: ok')])
    if (failed) throw branchesNotMoved(reasonIn(failed.stderr))
    const result = await whileLocked()
    child.stdin.end('commit\0')
    const { code, stderr } = await ended
    if (code !== 0) throw branchesNotMoved(reasonIn(stderr))
    return result
  } finally {
    child.stdin.end()
    await ended
  }
}

function untilPrinted(output: NodeJS.ReadableStream, words: string): Promise<void> {
  let printed = ''
  return new Promise((resolve) =>
    output.on('data', (chunk) => {
      printed += String(chunk)
      if (printed.includes(words)) resolve()
    }),
  )
}
