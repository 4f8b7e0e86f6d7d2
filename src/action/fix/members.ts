// The pull requests of one stack, and which of them the Action may change at all.
import { isLongLivedName } from '../../branches/names.js'
import type { Advised } from '../../fix/advice.js'
import type { Hindrance, LeftPull } from '../../fix/pull-outcome.js'
import { isWatching } from '../../gate/watch.js'
import type { HostedPull } from '../../github/payloads.js'
import { PatternList } from '../../settings/patterns.js'
import type { Settings } from '../../settings/settings.js'
import type { Job } from '../job.js'
import type { Results } from '../judge/results.js'
import { type Context, judgedInFull, type Task } from './context.js'

export interface Member {
  readonly pull: HostedPull
  readonly judged: Advised
}

/** The pull request and all that are stacked on it, each after the one beneath. */
export function stackFrom(bottom: HostedPull, open: readonly HostedPull[]): HostedPull[] {
  const stack = new Map([[bottom.number, bottom]])
  for (const { branch, fromFork } of stack.values()) {
    // A pull request may go from `main` into a topic. Those into `main` are not stacked on it.
    if (fromFork || isLongLivedName(branch)) continue
    for (const pull of open) if (pull.base === branch && !stack.has(pull.number)) stack.set(pull.number, pull)
  }
  return [...stack.values()]
}

/** A tolerance says when a branch may wait. After a request or a merge beneath it, it is not to wait. */
export function resultsFor({ occasion }: Task, results: Results): Results {
  return occasion === 'failing' ? results : results.under((settings) => strictly(settings, occasion === 'asked'))
}

function strictly(settings: Settings, isAsked: boolean): Settings {
  const { require, fixBy, exempt } = settings
  const none = new PatternList()
  const current = fixBy === 'merge' ? 'up-to-date' : 'rebased'
  const isTolerant = (settings.maxBehind ?? settings.maxBehindDays) !== undefined || isWatching(settings)
  if (require.includes(current) && !isTolerant && !exempt.hasAny) return settings
  return {
    ...settings,
    require: require.includes(current) ? require : [current, ...require],
    maxBehind: undefined,
    maxBehindDays: undefined,
    watchPaths: none,
    watchOwn: undefined,
    exempt: isAsked ? none : exempt,
  }
}

/** A request overrides `skip-label` too. */
export const jobFor = ({ occasion }: Task, job: Job): Job =>
  occasion === 'asked' ? { ...job, inputs: { ...job.inputs, skipLabel: undefined } } : job

/** Parents come first. A pull request that is left takes those above it along, and they are not named. */
export async function membersOf(context: Context, task: Task): Promise<{ members: Member[]; left: LeftPull[] }> {
  const [job, results] = [jobFor(task, context.job), resultsFor(task, context.results)]
  const stack = stackFrom(task.pull, context.open)
  const left: LeftPull[] = []
  const without = (pulls: readonly HostedPull[], reasons: readonly (Hindrance | undefined)[]): HostedPull[] => {
    const kept: HostedPull[] = []
    for (const [at, pull] of pulls.entries()) {
      const why = reasons[at]
      if (at > 0 && !kept.some(({ branch }) => branch === pull.base)) continue
      if (why) left.push({ number: pull.number, why })
      else kept.push(pull)
    }
    return kept
  }

  const listed = stack.map((pull) => hindranceIn(pull, context.open, task))
  const candidates = without(stack, listed)
  const judged = await Promise.all(candidates.map((pull) => judgedInFull(job, results, pull)))
  const kept = without(candidates, judged.map(hindranceAfterJudging))
  const members = candidates.flatMap((pull, at) =>
    kept.includes(pull) && judged[at] ? { pull, judged: judged[at] } : [],
  )
  return { members, left }
}

/** What the list of pull requests shows, at no cost. */
export function hindranceIn(
  pull: HostedPull,
  open: readonly HostedPull[],
  { occasion, pull: bottom }: Task,
): Hindrance | undefined {
  const isBranch = (name: string) => (each: HostedPull) => !each.fromFork && each.branch === name
  const other = open.filter(isBranch(pull.branch)).find(({ number }) => number !== pull.number)
  if (pull.fromFork) return { kind: 'fork' }
  if (occasion !== 'asked' && pull.draft) return { kind: 'draft' }
  if (occasion !== 'asked' && pull.isByBot) return { kind: 'bot' }
  // Its parent's commits would show up in the other one.
  if (other) return { kind: 'shared-branch', other: other.number }
  const isCircular = pull === bottom && !isLongLivedName(pull.base) && stackFrom(pull, open).some(isBranch(pull.base))
  return isCircular ? { kind: 'circular' } : undefined
}

function hindranceAfterJudging({ subject, lineage, index, verdict }: Advised): Hindrance | undefined {
  const parent = lineage.choice.candidates[0]?.name
  if (lineage.isLongLived || index.isLongLived(subject.branch ?? '')) return { kind: 'long-lived' }
  if (verdict.sparedBecause !== undefined) return { kind: 'spared', because: verdict.sparedBecause }
  if (lineage.divergences[0]?.status === 'contained') return { kind: 'empty' }
  return parent === undefined || parent === subject.pull?.base ? undefined : { kind: 'other-parent', parent }
}
