// All that a run writes on GitHub, and its account of that.
import { messageOf } from '../errors.js'
import type { Judgement } from '../gate/judgement.js'
import { Statuses } from '../github/statuses.js'
import { commitStatusOf } from '../render/pull-request.js'
import { recheckSummary, recheckTally } from '../render/recheck.js'
import type { Docket } from './docket.js'
import type { Hearing } from './hearing.js'
import type { Job } from './job.js'
import { STATUS_PERMISSION } from './marks.js'
import { Publisher } from './publisher.js'
import { addToSummary, log, warn } from './runner.js'
import { Troubles } from './troubles.js'

export async function updateGitHub(
  job: Job,
  { trigger, own, rechecked }: Docket,
  hearing: Hearing,
  judgement: Judgement,
): Promise<void> {
  const {
    api,
    inputs: { statusContext },
    event,
  } = job
  if (!api) return
  const troubles = new Troubles()
  if (trigger.kind === 'nothing' && trigger.queueEntry !== undefined && statusContext !== undefined) {
    const { queueEntry } = trigger
    const post = async (): Promise<void> =>
      (await new Statuses(api, statusContext, job.runUrl).change(queueEntry, commitStatusOf(judgement)))?.()
    await troubles
      .attempt({ name: 'status', permission: STATUS_PERMISSION }, undefined, post)
      .catch((error: unknown) => warn(`No status was posted, because ${messageOf(error)}.`))
  }
  const publisher = new Publisher(job, api, hearing, troubles)
  await publisher.publish(own, rechecked ?? [])
  troubles.report(event.name === 'pull_request' && own.some(({ fromFork }) => fromFork))
  if (!rechecked) return
  const rows = rechecked.map((pull) => ({ pull, outcome: hearing.outcomeFor(pull), update: publisher.updateOf(pull) }))
  log(`${recheckTally(rows)}. Requests: ${api.sent.requests}, of which writes: ${api.sent.writes}.`)
  await addToSummary(recheckSummary(rows, job.repositoryUrl))
}
