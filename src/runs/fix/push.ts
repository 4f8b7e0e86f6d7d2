// The push after a fix or a sync: the line for it, or the thing itself.
import { byRemote, pushArguments } from '../../fix/push-line.js'
import { type Hold, type LayerToPush, stackPushOf } from '../../fix/push.js'
import { Git } from '../../git/git.js'
import { type PushFailure, runPush } from '../../git/rewrite/push.js'
import type { CommitId } from '../../model/commit.js'
import type { BranchPush } from '../../model/copy.js'
import type { FixRequest } from './request.js'

export interface FailedPush extends PushFailure {
  readonly pushes: readonly BranchPush[]
}

export interface PushOutcome {
  /** The pushes that went through, or in a dry run would. */
  readonly sent: readonly BranchPush[]
  /** Those that are left to the user, and that nothing holds back. */
  readonly unsent: readonly BranchPush[]
  readonly heldBack: ReadonlyMap<BranchPush, Hold>
  readonly failures: readonly FailedPush[]
}

/** One push for each stack and remote. `tips` are where the branches would stand, which a dry run needs. */
export async function pushStacks(
  git: Git,
  stacks: readonly (readonly LayerToPush[])[],
  tips: ReadonlyMap<string, CommitId>,
  { pushes, isDryRun, onStep }: Pick<FixRequest, 'pushes' | 'isDryRun' | 'onStep'>,
): Promise<PushOutcome> {
  const planned = stacks.map(stackPushOf)
  const heldBack = new Map(planned.flatMap((each) => [...each.heldBack]))
  const groups = planned.flatMap((each) => byRemote(each.pushes.filter((push) => !heldBack.has(push))))
  if (!pushes) return { sent: [], unsent: groups.flat(), heldBack, failures: [] }

  const sent: BranchPush[] = []
  const failures: FailedPush[] = []
  for (const group of groups) {
    onStep?.(isDryRun ? 'Asking whether the push would go through.' : 'Pushing.')
    // In a dry run the branches have not moved, and the hook would judge them as they stand.
    const unmoved = group.map((push) => ({ ...push, source: tips.get(push.branch) }))
    const failure = await runPush(
      git,
      isDryRun ? ['--dry-run', '--no-verify', ...pushArguments(unmoved)] : pushArguments(group),
    )
    if (failure) failures.push({ ...failure, pushes: group })
    else sent.push(...group)
  }
  return { sent, unsent: [], heldBack, failures }
}

/** All that was not pushed, but for what would make a deleted branch again. */
export const leftToUser = ({ unsent, heldBack, failures }: PushOutcome): BranchPush[] =>
  [...unsent, ...heldBack.keys(), ...failures.flatMap(({ pushes }) => pushes)].filter(({ isGone }) => !isGone)
