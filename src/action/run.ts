// One run, from event to annotation.
import { asOurError } from '../errors.js'
import { type Job, openJob } from './job.js'
import { announce } from './judge/announce.js'
import { deepenWorkspace } from './judge/deepen.js'
import { HostedRepository } from './judge/hosted.js'
import { RunResults } from './judge/results.js'
import { findTargets, type Targets } from './judge/targets.js'
import { updateGitHub } from './publish/publish.js'

export async function run(): Promise<void> {
  let job: Job, targets: Targets
  try {
    job = await openJob()
    targets = await findTargets(job)
  } catch (error) {
    return announce({ kind: 'undetermined', error: asOurError(error) })
  }
  const hosted = new HostedRepository(job)
  const results = new RunResults(job, hosted, targets)
  const result = await results.open()
  await announce(result, job.repositoryUrl)
  await updateGitHub(job, targets, results, result)
  if (job.inputs.deepenWorkspace && result.kind === 'judged') await deepenWorkspace(job, hosted, result)
}
