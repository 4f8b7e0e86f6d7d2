// One run, from event to annotation.
import { asOurError } from '../errors.js'
import { announce } from './announce.js'
import { deepenWorkspace } from './deepen.js'
import { type Docket, docketOf, optional } from './docket.js'
import { Hearing } from './hearing.js'
import { HostedRepository } from './hosted.js'
import { type Job, openJob } from './job.js'
import { updateGitHub } from './update.js'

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
  let judgement = await hearing.open()
  if (judgement.kind === 'judged' && job.squashes)
    judgement = (await optional('The squash merges', job.squashes.addTo(judgement))) ?? judgement
  await announce(judgement, job.repositoryUrl)
  await updateGitHub(job, docket, hearing, judgement)
  if (job.inputs.deepenWorkspace && judgement.kind === 'judged') await deepenWorkspace(job, hosted, judgement)
}
