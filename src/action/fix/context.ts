// What fixing works with. Everything is judged as it stood before this run's first push.
import type { Advised } from '../../fix/advice.js'
import type { Outcome } from '../../fix/pull-outcome.js'
import type { Api } from '../../github/api.js'
import type { HostedPull } from '../../github/payloads.js'
import type { CommitId } from '../../model/commit.js'
import type { History } from '../../views/history.js'
import type { Job } from '../job.js'
import type { Results } from '../judge/results.js'
import { subjectOfPull } from '../judge/targets.js'

export interface Context {
  readonly job: Job
  readonly api: Api
  readonly history: History
  readonly results: Results
  readonly tips: ReadonlyMap<string, CommitId>
  /** Oldest first, each at its branch's tip. */
  readonly open: readonly HostedPull[]
}

/** With all that a fix needs, which costs requests. A result that cannot be told is an error. */
export async function judgedInFull(job: Job, results: Results, pull: HostedPull): Promise<Advised> {
  const { result } = await results.of({ ...subjectOfPull(job, pull), isVerdictOnly: false })
  if (result.kind === 'judged') return result
  throw result.kind === 'undetermined' ? result.error : new Error('a pull request was skipped')
}

/** Nothing where it cannot be told. */
export async function verdictOn({ job, results }: Context, pull: HostedPull): Promise<Advised | undefined> {
  const { result } = await results.of(subjectOfPull(job, pull))
  return result.kind === 'judged' ? result : undefined
}

/** The bottom of a stack that is to be fixed. */
export interface Task {
  /** With the base that it is to have. */
  readonly pull: HostedPull
  /** The first that applies. */
  readonly occasion: 'asked' | 'parent-merged' | 'failing'
}

export interface Done extends Outcome {
  /** As they stood before. */
  readonly open: readonly HostedPull[]
  readonly tasks: readonly Task[]
}

export const NOTHING_DONE: Done = { open: [], tasks: [], fixed: [], retargeted: [], left: [] }
