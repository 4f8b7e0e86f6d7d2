// The account of a run's fixes: in its log and summary, and on the pull requests.
import { messageOf } from '../../errors.js'
import { isFailure, isFixedByHand, type LeftPull, needsAuthor, type Permission } from '../../fix/pull-outcome.js'
import type { Api } from '../../github/api.js'
import { Comments } from '../../github/comments.js'
import { isRefusal } from '../../github/failures.js'
import { isWorkflowToken, loginOfToken, react, type Reaction } from '../../github/fixes.js'
import { explain, type Explanation } from '../../render/explanation.js'
import {
  DENIAL_MARKER,
  denialComment,
  denialLine,
  doneLines,
  FIX_MARKER,
  fixSummary,
  leftComment,
  leftText,
  RUNS_WAIT,
  unansweredText,
  waitingLine,
} from '../../render/pull-fix.js'
import { plain } from '../../render/text.js'
import type { Job } from '../job.js'
import type { Standing } from '../judge/results.js'
import type { Request } from '../request.js'
import { type Done, judgedInFull } from './context.js'
import { jobFor, resultsFor, stackFrom } from './members.js'

export interface AnsweredRequest extends Request {
  readonly permission: Permission
}

export function logOutcome({ runner }: Job, done: Done, request?: AnsweredRequest): void {
  if (request && request.permission !== 'granted') runner.log(plain(denialLine(request.permission)))
  for (const line of doneLines(done)) runner.log(plain(line))
  for (const each of done.left) (isFailure(each.why) ? runner.warn : runner.log)(leftText(each))
  if (done.waiting) runner.warn(plain(waitingLine(done.waiting)))
}

/** It never rejects. */
export async function tell(job: Job, api: Api, now: Standing, done: Done, request?: AnsweredRequest): Promise<void> {
  const { fixed, retargeted, left, waiting } = done
  const [notes, denials] = [new Comments(api, FIX_MARKER), new Comments(api, DENIAL_MARKER)]
  const asked = request?.permission === 'granted' ? request.number : undefined
  const troubles = new Set<string>()
  const noteTrouble = (error: unknown): undefined =>
    void troubles.add(unansweredText(messageOf(error), isRefusal(error)))
  const put = async (comments: Comments, number: number, body?: string): Promise<void> => {
    // An edit notifies nobody, and may lie far above the request.
    const change = await comments.change(number, body, { isAnswer: number === request?.number })
    await change?.()
  }

  const settled = fixed.filter(({ pullRequest }) => !left.some(({ number }) => number === pullRequest))
  const [login] = await Promise.all([
    request
      ? react(api, request.commentId, reactionTo(request, done)).catch(noteTrouble)
      : fixed.length > 0
        ? loginOfToken(api).catch(() => undefined)
        : undefined,
    ...settled.map(({ pullRequest }) => put(notes, pullRequest).catch(noteTrouble)),
  ])
  if (request && request.permission !== 'granted')
    await put(denials, request.number, denialComment(request.permission)).catch(noteTrouble)
  for (const each of left.filter(({ number, why }) => number === asked || needsAuthor(why)))
    await put(notes, each.number, await commentFor(job, now, done, each)).catch(noteTrouble)
  for (const trouble of troubles) job.runner.warn(trouble)

  const runsWait = fixed.length > 0 && isWorkflowToken(login)
  if (runsWait) job.runner.log(plain(RUNS_WAIT))
  if (fixed.length || retargeted.length || left.length || waiting)
    await job.runner.addToSummary(fixSummary(done, job.repositoryUrl, runsWait))
}

function reactionTo({ number, permission }: AnsweredRequest, { open, fixed, retargeted, left }: Done): Reaction {
  const pull = open.find((each) => each.number === number)
  const stack = pull ? stackFrom(pull, open).map((each) => each.number) : [number]
  if (permission !== 'granted' || left.some((each) => each.number === number)) return 'confused'
  if (fixed.some(({ pullRequest }) => stack.includes(pullRequest)) || retargeted.length) return 'rocket'
  return left.some((each) => stack.includes(each.number)) ? 'confused' : '+1'
}

/** The line to paste is worked out anew, since the layers beneath may just have moved. */
async function commentFor(job: Job, now: Standing, { tasks, open }: Done, { number, why }: LeftPull): Promise<string> {
  const pull = now.targets.open?.find((each) => each.number === number)
  const own = tasks.find((task) => task.pull.number === number)
  const task = own ?? tasks.find((each) => stackFrom(each.pull, open).some((member) => member.number === number))
  if (!pull || !task || !isFixedByHand(why)) return leftComment(why)
  const base = own?.pull.base ?? pull.base
  const advice = await judgedInFull(jobFor(task, job), resultsFor(task, now.results), { ...pull, base }).then(
    (judged): Explanation => explain(judged),
    () => undefined,
  )
  return leftComment(why, advice, base === pull.base ? undefined : base)
}
