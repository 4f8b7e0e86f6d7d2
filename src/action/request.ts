// A comment that asks for a fix.
import type { Judged } from '../gate/result.js'
import { REBASE_COMMAND } from '../terms.js'
import type { Job } from './job.js'

export interface Request {
  /** Of the pull request. */
  readonly number: number
  readonly commentId: number
  readonly login: string
}

/** Only a new comment counts: whoever edits one need not be its author. */
export function requestIn({ event, inputs }: Job): Request | undefined {
  const { name, payload } = event
  const { action, issue, comment } = payload
  const isAboutAnother = inputs.branch !== undefined || (inputs.pullRequest ?? issue?.number) !== issue?.number
  if (!inputs.fixWhen.includes('asked') || isAboutAnother) return undefined
  const isNew = ['issue_comment', 'pull_request_comment'].includes(name) && action === 'created'
  const [firstLine] = comment?.body?.split('\n') ?? []
  if (!isNew || !issue?.pull_request || !comment?.user || firstLine?.trim() !== REBASE_COMMAND) return undefined
  return { number: issue.number, commentId: comment.id, login: comment.user.login }
}

/** Whether this run could have anything to fix. */
export const mayFix = (job: Job): boolean =>
  job.inputs.fixLabel !== undefined ||
  job.inputs.fixWhen.some((each) => each !== 'asked') ||
  requestIn(job) !== undefined

/** Whether a red check should offer `/rebase`. It does not where the answer is known to be no. */
export function isWorthAsking({ inputs }: Job, { subject: { pull }, lineage, verdict }: Judged): boolean {
  const isOurs = pull !== undefined && !pull.fromFork && !pull.closed && !lineage.isLongLived
  const isOnBase = lineage.choice.candidates[0]?.name === pull?.base
  return (
    inputs.fixWhen.includes('asked') && isOurs && isOnBase && !verdict.problems.some(({ kind }) => kind === 'conflicts')
  )
}
