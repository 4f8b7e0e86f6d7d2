// All that a run writes on GitHub, and its account of that.
import { OutOfRequests } from '../../github/failures.js'
import { Statuses } from '../../github/statuses.js'
import type { CommitId } from '../../model/commit.js'
import { commitStatusOf } from '../../render/pull-request.js'
import { recheckSummary, recheckTally } from '../../render/recheck.js'
import { watchWarning } from '../../render/warnings.js'
import type { Job } from '../job.js'
import type { Explained, Results } from '../judge/results.js'
import type { Targets } from '../judge/targets.js'
import { FailedRequests } from './failed-requests.js'
import { indicatorsOf, STATUS } from './indicators.js'
import { JudgedPulls } from './judged-pulls.js'
import { LiveState } from './live-state.js'
import { Poster } from './poster.js'

/** The events whose token is read-only for a fork. */
const READ_ONLY_FOR_FORKS = ['pull_request', 'pull_request_review', 'pull_request_review_comment']

export async function updatePulls(job: Job, targets: Targets, results: Results): Promise<void> {
  const { api, runner, event } = job
  const { open = [], own, rechecked, isListBroken } = targets
  if (!api) return
  const indicators = indicatorsOf(job, api, isListBroken)
  const failures = new FailedRequests()
  const judgedPulls = new JudgedPulls(job, results, open)
  const poster = new Poster({ api, indicators, judgedPulls, live: new LiveState(api, open), failures })
  try {
    await poster.post(indicators.length ? own : [], rechecked ?? [])
  } catch (error) {
    if (!(error instanceof OutOfRequests)) throw error
    const left = poster
      .rows()
      .flatMap(({ pull, update }) => (update === 'left for the next run' ? `#${pull.number}` : []))
    if (left.length) runner.warn(`Stopped, because ${error.message}. Left for the next run: ${left.join(' ')}`)
  }
  const isForkRun = READ_ONLY_FOR_FORKS.includes(event.name) && own.some(({ fromFork }) => fromFork)
  for (const warning of failures.warnings(isForkRun)) runner.warn(warning)

  if (!rechecked) return
  const numbers = new Set(rechecked.map(({ number }) => number))
  const rows = poster.rows().filter(({ pull }) => numbers.has(pull.number))
  const typo = watchWarning(rows.map(({ result }) => result))
  if (typo) runner.warn(typo)
  runner.log(`${recheckTally(rows)}. Requests: ${api.sent.requests}, of which writes: ${api.sent.writes}.`)
  await runner.addToSummary(recheckSummary(rows, job.repositoryUrl))
}

/** A required status must report on a merge queue's entry too. */
export async function passQueueEntry(job: Job, head: CommitId, { result, explanation }: Explained): Promise<void> {
  const { api, runner, inputs, runUrl } = job
  if (!api || inputs.statusContext === undefined) return
  const statuses = new Statuses(api, inputs.statusContext, runUrl)
  const failures = new FailedRequests()
  try {
    await failures.attempt(STATUS, async () => (await statuses.change(head, commitStatusOf(result, explanation)))?.())
  } catch (error) {
    if (!(error instanceof OutOfRequests)) throw error
    runner.warn(`No status was posted, because ${error.message}.`)
  }
  for (const warning of failures.warnings(false)) runner.warn(warning)
}
