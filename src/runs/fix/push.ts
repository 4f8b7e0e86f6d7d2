// The push after a fix: the line for it, or under `--push` the thing itself.
import type { Advised } from '../../fix/advice.js'
import { byRemote, pushArguments } from '../../fix/push-line.js'
import { type BranchPush, type Hold, stackPushOf } from '../../fix/push.js'
import { isFixable } from '../../fix/stack.js'
import type { Git } from '../../git/git.js'
import type { Repository } from '../../git/repository.js'
import { missingOn, type PushFailure, runPush, userEmail } from '../../git/rewrite/push.js'
import { BRANCH_PREFIX } from '../../model/branch.js'
import { undoCommandFor } from '../../render/undo.js'
import type { FixedStack } from './fix-stack.js'
import type { FixRequest } from './request.js'

export interface FailedPush extends PushFailure {
  readonly pushes: readonly BranchPush[]
  /** Those of the stale branches that the remote has deleted. */
  readonly gone: readonly string[]
  /** Whether `git fetch` brings every branch of that remote. */
  readonly isFetched: boolean
  /** Takes the stack's fix back, where that has rewritten a branch on which somebody else has gone on. */
  readonly undoCommand?: string
}

export interface PushOutcome {
  /** The pushes that went through, or in a dry run would. */
  readonly sent: readonly BranchPush[]
  /** Those that are left to the user. */
  readonly unsent: readonly BranchPush[]
  readonly heldBack: ReadonlyMap<BranchPush, Hold>
  readonly failures: readonly FailedPush[]
  /** The branches that cannot be pushed until they have taken in their remote copy's commits. */
  readonly behindOwnCopy: readonly Advised[]
}

export async function pushStacks(
  git: Git,
  { wideRemotes }: Repository,
  fixed: readonly FixedStack[],
  { pushes, isDryRun, scope }: FixRequest,
): Promise<PushOutcome> {
  const email = pushes ? await userEmail(git) : ''
  const tips = new Map(fixed.flatMap(({ moves }) => moves.map(({ branch, to }) => [branch, to] as const)))
  const [sent, unsent, behindOwnCopy]: [BranchPush[], BranchPush[], Advised[]] = [[], [], []]
  const heldBack = new Map<BranchPush, Hold>()
  const failures: FailedPush[] = []

  for (const { stack, moves } of fixed) {
    const planned = stackPushOf(stack.members, { asked: stack.asked, tips, email, isOnlyPublished: scope === 'all' })
    const blocking = stack.members.filter((member) => isFixable(member) && member.copy.unseen?.hasDiverged)
    if (pushes) behindOwnCopy.push(...blocking)
    if (!pushes && (moves.length || scope !== 'all')) unsent.push(...planned.pushes)
    if (!pushes || blocking.length) continue

    for (const [push, why] of planned.heldBack) heldBack.set(push, why)
    unsent.push(...planned.heldBack.keys())
    for (const group of byRemote(planned.pushes.filter((push) => !heldBack.has(push)))) {
      // In a dry run the branches have not moved, and the hook would judge them as they stand.
      const sourceOf = ({ branch }: BranchPush): string => tips.get(branch) ?? BRANCH_PREFIX + branch
      const failure = await runPush(
        git,
        isDryRun ? ['--dry-run', '--no-verify', ...pushArguments(group, { sourceOf })] : pushArguments(group),
      )
      if (!failure) {
        sent.push(...group)
        continue
      }
      const remote = group[0]?.remote ?? ''
      const gone = await missingOn(git, remote, failure.stale)
      // Merged into the rewritten branch, their commits would bring all its old ones back.
      const isOvertaken = ({ branch, name, tip, lease }: BranchPush): boolean =>
        tips.has(branch) &&
        lease !== 'plain' &&
        tip !== undefined &&
        failure.stale.includes(name) &&
        !gone.includes(name)
      const undoCommand = !isDryRun && group.some(isOvertaken) ? undoCommandFor(moves) : undefined
      failures.push({ ...failure, pushes: group, gone, isFetched: wideRemotes.has(remote), undoCommand })
    }
  }
  return { sent, unsent, heldBack, failures, behindOwnCopy }
}
