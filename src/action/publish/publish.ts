// All that a run writes on GitHub, and its account of that.
import { messageOf } from '../../errors.js'
import type { Result } from '../../gate/result.js'
import { Statuses } from '../../github/statuses.js'
import { commitStatusOf } from '../../render/pull-request.js'
import { recheckSummary, recheckTally } from '../../render/recheck.js'
import type { Job } from '../job.js'
import type { RunResults } from '../judge/results.js'
import type { Targets } from '../judge/targets.js'
import { addToSummary, log, warn } from '../runner.js'
import { FailedRequests } from './failed-requests.js'
import { STATUS_PERMISSION } from './indicators.js'
import { Publisher } from './publisher.js'

export async function updateGitHub(
  job: Job,
  { trigger, own, rechecked }: Targets,
  results: RunResults,
  result: Result,
): Promise<void> {
  const {
    api,
    inputs: { statusContext },
    event,
  } = job
  if (!api) return
  const failures = new FailedRequests()
  if (trigger.kind === 'nothing' && trigger.queueEntry !== undefined && statusContext !== undefined) {
    const { queueEntry } = trigger
    const post = async (): Promise<void> =>
      (await new Statuses(api, statusContext, job.runUrl).change(queueEntry, commitStatusOf(result)))?.()
    await failures
      .attempt({ name: 'status', permission: STATUS_PERMISSION }, undefined, post)
      .catch((error: unknown) => warn(`No status was posted, because ${messageOf(error)}.`))
  }
  const publisher = new Publisher(job, api, results, failures)
  await publisher.publish(own, rechecked ?? [])
  failures.report(event.name === 'pull_request' && own.some(({ fromFork }) => fromFork))
  if (!rechecked) return
  const rows = rechecked.map((pull) => ({ pull, result: results.resultFor(pull), update: publisher.updateOf(pull) }))
  log(`${recheckTally(rows)}. Requests: ${api.sent.requests}, of which writes: ${api.sent.writes}.`)
  await addToSummary(recheckSummary(rows, job.repositoryUrl))
}
