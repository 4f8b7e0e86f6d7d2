// The Action's push: all of the branches or none, and each only from the commit that was judged.
import { BRANCH_PREFIX, type Move } from '../../model/branch.js'
import { SCRATCH_REMOTE } from '../fetch/invocation.js'
import type { Remote } from '../fetch/remote.js'
import { mayPass } from '../fetch/transfer.js'
import type { Config, Git } from '../git.js'

export type PushResult =
  | { readonly kind: 'pushed' }
  /** Somebody has pushed to that branch, or deleted it. */
  | { readonly kind: 'overtaken'; readonly branch: string }
  | { readonly kind: 'refused'; readonly said: string }

const FOR_PUSHING: Config = [
  // The sparse walk sends a file again that has moved to another folder, and would have to fetch it first.
  ['pack.useSparse', 'false'],
  // A server that stays silent for five minutes must not hold the job for six hours.
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '300'],
]

/** `git` is in a repository that has the new commits, and knows the remote. */
export async function pushMoves(remote: Remote, git: Git, moves: readonly Move[]): Promise<PushResult> {
  const result = await pushOnce(remote, git, moves)
  // The leases make a second try as safe as the first.
  return result.kind === 'refused' && mayPass(result.said) ? pushOnce(remote, git, moves) : result
}

async function pushOnce(remote: Remote, git: Git, moves: readonly Move[]): Promise<PushResult> {
  const { code, stdout, stderr } = await git
    .withConfig(FOR_PUSHING)
    .attempt([
      'push',
      '--porcelain',
      ...(moves.length > 1 ? ['--atomic'] : []),
      ...moves.map(({ branch, from }) => `--force-with-lease=${BRANCH_PREFIX}${branch}:${from}`),
      SCRATCH_REMOTE,
      ...moves.map(({ branch, to }) => `${to}:${BRANCH_PREFIX}${branch}`),
    ])
  if (code === 0) return { kind: 'pushed' }

  // The tips tell what happened better than any message: a reply can be lost although the push went through.
  const branches = await remote.branches().catch(() => undefined)
  const tipOf = (branch: string): string | undefined => branches?.find(({ name }) => name === branch)?.tip
  if (moves.every(({ branch, to }) => tipOf(branch) === to)) return { kind: 'pushed' }
  const overtaken = branches && moves.find(({ branch, from }) => tipOf(branch) !== from)
  if (overtaken) return { kind: 'overtaken', branch: overtaken.branch }
  return { kind: 'refused', said: remote.withoutSecrets(`${stdout.toString()}\n${stderr}`) }
}
