// One run, from event to annotation.
import { asOurError, messageOf } from '../errors.js'
import type { Judgement } from '../gate/judgement.js'
import { Statuses } from '../github/statuses.js'
import { commitStatusOf } from '../render/pull-request.js'
import { recheckSummary, recheckTally } from '../render/recheck.js'
import { announce } from './announce.js'
import { deepenWorkspace } from './deepen.js'
import { type Docket, docketOf, optional } from './docket.js'
import { Hearing } from './hearing.js'
import { HostedRepository } from './hosted.js'
import { type Job, openJob } from './job.js'
import { STATUS_PERMISSION } from './marks.js'
import { Publisher } from './publisher.js'
import { addToSummary, log, warn } from './runner.js'
import { Troubles } from './troubles.js'

export async function run(): Promise<void> {
  let job: Job, docket: Docket
  try {
    job = await openJob()
    docket = await docketOf(job)
  } catch (error) {
    return announce({ kind: 'undetermined', error: asOurError(error) })
  }
  const hosted = new HostedRepository(job)
  const hearing = new Hearing(job, hosted, docket)
  const bare = await hearing.open()
  const judgement =
    (bare.kind === 'judged' && (await optional('The squash merges', hearing.withSquashes(bare)))) || bare
  await announce(judgement, job.repositoryUrl)
  await updateGitHub(job, docket, hearing, judgement)
  if (job.inputs.deepenWorkspace && judgement.kind === 'judged') await deepenWorkspace(job, hosted, judgement)
}

async function updateGitHub(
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
