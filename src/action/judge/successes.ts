// What `diff-since: last-success` goes by. It costs no request until a long-lived branch asks.
import { messageOf } from '../../errors.js'
import { isRefusal } from '../../github/failures.js'
import { successfulCommits } from '../../github/runs.js'
import { lookup } from '../../model/lookup.js'
import type { Successes } from '../../model/subject.js'
import { runsUnread } from '../../render/warnings.js'
import type { Job } from '../job.js'

export function successesOn({ api, inputs, runner, runId }: Job, branch: string | undefined): Successes | undefined {
  if (inputs.diffSince === 'push' || branch === undefined) return undefined
  const pages = api && successfulCommits(api, runId, branch)
  const unknown = (reason: string, isRefused: boolean): 'unknown' => {
    runner.warn(runsUnread(reason, isRefused))
    return 'unknown'
  }
  // Pages are asked for in order, and each only once.
  return lookup(String, async () => {
    if (!pages) return unknown('the token input is empty', false)
    try {
      return (await pages.next()).value ?? 'no more'
    } catch (error) {
      return unknown(messageOf(error), isRefusal(error))
    }
  })
}
