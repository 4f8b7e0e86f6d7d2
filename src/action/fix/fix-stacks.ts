// Fixes one stack after another, as far as the limit and the requests allow.
import { messageOf } from '../../errors.js'
import type { LeftPull, Retargeted } from '../../fix/pull-outcome.js'
import type { Remote } from '../../git/fetch/remote.js'
import { retarget } from '../../github/fixes.js'
import type { HostedPull } from '../../github/payloads.js'
import { refusedPush } from '../../render/refused-push.js'
import type { FixedPull } from '../../report.js'
import type { Context, Done, Task } from './context.js'
import { fixStack } from './fix-stack.js'
import { stackFrom } from './members.js'

/** To judge it in full, to post for its new head, and to comment. */
const REQUESTS_FOR_A_LAYER = 12

export async function fixStacks(listed: Context, remote: Remote, tasks: readonly Task[]): Promise<Done> {
  // Stacks go by the bases that the pull requests are to have.
  const open = listed.open.map((pull) => tasks.find((task) => task.pull.number === pull.number)?.pull ?? pull)
  const context = { ...listed, open }
  const withNewBase = open.filter(({ base }, at) => base !== listed.open[at]?.base)
  const fixed: FixedPull[] = []
  const retargeted: Retargeted[] = []
  const left: LeftPull[] = []
  const waiting: number[] = []
  let because: string | undefined
  // A stack that conflicts or is protected does not count, or the same few would use up every run.
  let counted = 0

  for (const task of inOrder(tasks, open)) {
    const { pull, occasion } = task
    const isSeenTo =
      fixed.some(({ pullRequest, branch }) => pullRequest === pull.number || branch === pull.base) ||
      left.some(({ number }) => number === pull.number)
    if (isSeenTo) continue
    if (occasion !== 'asked') because ??= whyToStop(context, task, counted)
    if (because !== undefined) {
      waiting.push(pull.number)
      continue
    }
    const outcome = await fixStack(context, remote, task)
    fixed.push(...outcome.fixed)
    left.push(...outcome.left)
    if (outcome.fixed.length || outcome.left.some(lacksAccess)) counted++

    // Only after the push, or reviewers would see the merged commits in the diff.
    const isReady = ({ number }: HostedPull): boolean =>
      number === pull.number
        ? !outcome.left.some((each) => each.number === number)
        : outcome.fixed.some(({ pullRequest }) => pullRequest === number)
    for (const { number, base } of withNewBase.filter(isReady))
      await retarget(context.api, number, base).then(
        () => retargeted.push({ number, base }),
        (error: unknown) => left.push({ number, why: { kind: 'not-retargeted', base, reason: messageOf(error) } }),
      )
  }
  const stopped = because === undefined ? undefined : { numbers: waiting, because }
  return { open: listed.open, tasks, fixed, retargeted, left, waiting: stopped }
}

const lacksAccess = ({ why }: LeftPull): boolean =>
  why.kind === 'refused' && refusedPush(why.said, 'action').isAboutAccess

/** The one that was asked for, then the oldest. One that stands on another comes last, and has mostly gone with that. */
function inOrder(tasks: readonly Task[], open: readonly HostedPull[]): Task[] {
  const above = tasks.flatMap(({ pull }) => stackFrom(pull, open).slice(1))
  const rank = ({ pull, occasion }: Task): number =>
    occasion === 'asked' ? -1 : above.filter(({ number }) => number === pull.number).length
  const ranked = tasks.map((task) => ({ task, rank: rank(task) }))
  return ranked.sort((a, b) => a.rank - b.rank || a.task.pull.number - b.task.pull.number).map(({ task }) => task)
}

function whyToStop({ job, api, open }: Context, { pull }: Task, counted: number): string | undefined {
  const { fixLimit = 0 } = job.inputs
  if (counted >= fixLimit) return `fix-limit is ${fixLimit}`
  try {
    api.requireSpare(REQUESTS_FOR_A_LAYER * stackFrom(pull, open).length)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}
