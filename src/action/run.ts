// One run, from event to annotation.
import { loadSettings } from '../settings/load.js'
import type { Job } from './job.js'
import { announce } from './judge/announce.js'
import { deepenWorkspace } from './judge/deepen.js'
import { HostedRepository } from './judge/hosted.js'
import { listOnGitHub, recheckScope } from './judge/listing.js'
import { explained, type Explained, Results, type Standing, undetermined } from './judge/results.js'
import { settingsFor } from './judge/settings-file.js'
import { ownSubject } from './judge/subject.js'
import { findTargets, subjectsOfPulls } from './judge/targets.js'
import { passQueueEntry, updatePulls } from './post/post.js'
import { mayFix } from './request.js'
import type { Runner } from './runner.js'
import { headOf, type NothingTrigger, type Trigger, triggerOf } from './trigger.js'

export const giveUp = (runner: Runner, error: unknown): Promise<void> => announce(runner, undetermined(error))

export async function run(job: Job, hosted: HostedRepository = new HostedRepository(job)): Promise<void> {
  const { runner, event, inputs } = job
  let trigger: Trigger
  try {
    trigger = triggerOf(event, inputs)
  } catch (error) {
    return giveUp(runner, error)
  }
  if (trigger.kind === 'nothing' && !recheckScope(job, trigger)) return skip(job, hosted, trigger)

  try {
    // The tips, the head's commits, the pull requests, the protection and the settings are asked for side by side.
    hosted.open(headOf(trigger))
    const listed = listOnGitHub(job, trigger)
    const [listing, settings] = await Promise.all([listed, settingsFor(job, hosted, listed)])

    const targets = findTargets(job, trigger, listing)
    const results = new Results(job, hosted, listing, settings)
    const before = await judge(job, hosted, { targets, results })
    const fixing = mayFix(job)
      ? await (await import('./fix/fix-pulls.js')).fixPulls(job, { hosted, listing, targets, results })
      : undefined
    const after = fixing ? await judge(job, hosted, fixing) : before
    const result = fixing?.isDeclined ? explained(after.result, { canAsk: false }) : after

    await announce(runner, result, job.repositoryUrl, fixing?.fixed)
    await updatePulls(job, fixing?.targets ?? targets, fixing?.results ?? results)
    await fixing?.tell()
    if (inputs.deepenWorkspace) await deepenWorkspace(job, hosted, result)
  } finally {
    await hosted.close()
  }
}

/** Resolves to the run's own result. The pull requests that it posts on share the reading. */
async function judge(job: Job, hosted: HostedRepository, { targets, results }: Standing): Promise<Explained> {
  const own = await ownSubject(job, hosted, targets)
  const [result] = await Promise.all([
    results.of(own),
    ...subjectsOfPulls(job, targets).map((each) => results.of(each)),
  ])
  return result
}

/** It costs no request but a queue entry's status. A bad input still fails it. */
async function skip(job: Job, hosted: HostedRepository, { what, queueEntry }: NothingTrigger): Promise<void> {
  const result = await loadSettings(job.policy, undefined, job.runner.warn).then(
    () => explained({ kind: 'skipped', what, queueEntry }),
    (error: unknown) => undetermined(error),
  )
  await announce(job.runner, result)
  if (queueEntry === undefined) return
  await passQueueEntry(job, queueEntry.head, result)
  if (job.inputs.deepenWorkspace) await deepenWorkspace(job, hosted, result).finally(() => job.remote?.close())
}
