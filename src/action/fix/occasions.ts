// Which pull requests a run has been told to fix.
import type { Advised } from '../../fix/advice.js'
import { failedBy, type LeftPull } from '../../fix/pull-outcome.js'
import type { Problem } from '../../gate/requirements.js'
import { hasLabel, type HostedPull } from '../../github/payloads.js'
import type { Inputs } from '../inputs.js'
import type { Job } from '../job.js'
import type { Targets } from '../judge/targets.js'
import { type Context, type Task, verdictOn } from './context.js'
import { hindranceIn } from './members.js'
import { MergedBeneath } from './merged-beneath.js'

export interface Occasions {
  readonly tasks: readonly Task[]
  readonly left: readonly LeftPull[]
}

const NO_REBASE_HELPS: readonly Problem['kind'][] = ['unnamed', 'wrong-base', 'unrelated', 'ambiguous']

const failsFixably = ({ verdict }: Advised): boolean =>
  verdict.problems.some(({ kind }) => !NO_REBASE_HELPS.includes(kind))

const hasOptedIn = (pull: HostedPull, { fixWhen, fixLabel }: Inputs): boolean =>
  fixWhen.includes('always') ||
  (fixWhen.includes('auto-merge') && pull.hasAutoMerge === true) ||
  hasLabel(pull, fixLabel)

/** A merged pull request still gets other events, such as `labeled`. */
export const justMergedIn = ({ event }: Job, { target }: Targets): HostedPull | undefined =>
  event.payload.action === 'closed' && target.kind === 'pull' && target.pull.closed?.isMerged ? target.pull : undefined

/** `asked` is the number of the pull request on which somebody who may push has asked. */
export async function findOccasions(context: Context, targets: Targets, asked?: number): Promise<Occasions> {
  const { job, open } = context
  const { own, rechecked = [] } = targets
  const justMerged = justMergedIn(job, targets)
  const beneath = new MergedBeneath(context, justMerged)
  const judged = new Set([...own, ...rechecked].map(({ number }) => number))
  const followsMerges = job.inputs.fixWhen.includes('parent-merged')
  const left: LeftPull[] = []

  async function taskFor(listed: HostedPull): Promise<Task[]> {
    if (listed.number === asked) return [{ pull: await beneath.retargeted(listed), occasion: 'asked' }]
    const mayBeAbove = listed.base === justMerged?.base || listed.base === justMerged?.branch
    const isOptedIn = hasOptedIn(listed, job.inputs)
    if (listed.fromFork || !(judged.has(listed.number) || mayBeAbove) || !(followsMerges || isOptedIn)) return []

    const verdict = await verdictOn(context, listed)
    const isFailing = isOptedIn && verdict !== undefined && failsFixably(verdict)
    if (!isFailing && !followsMerges) return []
    const pull = await beneath.retargeted(listed)
    const isRetargeted = pull.base !== listed.base
    // For one that fails, the answer matters only in these two cases.
    const matters = followsMerges || !judged.has(pull.number) || pull.stackBase !== undefined
    if (!isRetargeted && !(matters && (await beneath.isUnder(pull))))
      return isFailing && judged.has(pull.number) ? [{ pull, occasion: 'failing' }] : []
    if (pull.stackBase === undefined) return [{ pull, occasion: 'parent-merged' }]
    left.push({ number: pull.number, why: { kind: 'github-stack' } })
    return []
  }

  const tasks = await Promise.all(
    open.map((pull) =>
      taskFor(pull).catch((error: unknown) => {
        left.push({ number: pull.number, why: failedBy(error) })
        return []
      }),
    ),
  )
  const isFree = (task: Task): boolean => {
    // A request is answered with the line to paste, which takes judging.
    const why = task.occasion === 'asked' ? undefined : hindranceIn(task.pull, open, task)
    if (why) left.push({ number: task.pull.number, why })
    return !why
  }
  return { tasks: tasks.flat().filter(isFree), left }
}
