// The fixing part of a run, from its occasions to the pull requests as they then stand.
import { asOurError, GitParentError } from '../../errors.js'
import { failedBy, needsAuthor, type Permission } from '../../fix/pull-outcome.js'
import { Api } from '../../github/api.js'
import { statusCodeOf } from '../../github/failures.js'
import { mayPush } from '../../github/fixes.js'
import type { HostedPull } from '../../github/payloads.js'
import { openPulls } from '../../github/pulls.js'
import { once } from '../../graph/memo.js'
import { spellingsOf } from '../../model/branch.js'
import { nothingFixedText } from '../../render/pull-fix.js'
import type { FixedPull } from '../../report.js'
import type { Job } from '../job.js'
import type { HostedRepository } from '../judge/hosted.js'
import { type Listing, MAY_NOT_LIST } from '../judge/listing.js'
import type { Results, Standing } from '../judge/results.js'
import type { Target, Targets } from '../judge/targets.js'
import { type Request, requestIn } from '../request.js'
import { type Context, type Done, NOTHING_DONE } from './context.js'
import { findOccasions, justMergedIn } from './occasions.js'

export interface Judging extends Standing {
  readonly hosted: HostedRepository
  readonly listing: Listing
}

/** The run as it stands after the pushes. */
export interface Fixing extends Standing {
  readonly fixed: readonly FixedPull[]
  /** Whether the run's own pull request was tried, and asking again would not help. */
  readonly isDeclined: boolean
  /** Says what was done and what was left, in the summary and on the pull requests. */
  readonly tell: () => Promise<void>
}

/** It never rejects. */
export async function fixPulls(job: Job, judging: Judging): Promise<Fixing | undefined> {
  const { api, runner } = job
  const { targets, results } = judging
  if (!api) return undefined
  const request = requestIn(job)
  const permission = request && (await permissionOf(api, request))
  const asked = permission === 'granted' ? request?.number : undefined

  const done = await fixAll(job, api, judging, asked).catch((error: unknown): Done => {
    if (asked !== undefined) return { ...NOTHING_DONE, left: [{ number: asked, why: failedBy(error) }] }
    runner.warn(nothingFixedText(asOurError(error)))
    return NOTHING_DONE
  })
  if (!request && !done.fixed.length && !done.retargeted.length && !done.left.length && !done.waiting) return undefined

  const after = done.fixed.length || done.retargeted.length ? afterwards(targets, results, done) : { targets, results }
  const { logOutcome, tell } = await import('./tell.js')
  const answered = request && permission && { ...request, permission }
  logOutcome(job, done, answered)
  const isOwn = (number: number): boolean => targets.own.some((pull) => pull.number === number)
  const isDeclined = done.left.some(({ number, why }) => number === asked || (isOwn(number) && needsAuthor(why)))
  return { ...after, fixed: done.fixed, isDeclined, tell: () => tell(job, api, after, done, answered) }
}

async function permissionOf(api: Api, { login }: Request): Promise<Permission> {
  try {
    return (await mayPush(api, login)) ? 'granted' : 'denied'
  } catch (error) {
    // GitHub's answer for somebody who has nothing to do with the repository.
    return statusCodeOf(error) === 404 ? 'denied' : 'unreadable'
  }
}

async function fixAll(job: Job, api: Api, judging: Judging, asked: number | undefined): Promise<Done> {
  const { hosted, listing, targets, results } = judging
  const { target, open: listed } = targets
  if (target.kind === 'unknown') throw target.error
  if (asked !== undefined && !targets.own.some(({ number }) => number === asked))
    return { ...NOTHING_DONE, left: [{ number: asked, why: { kind: 'closed' } }] }
  // Without the lists, a layer above could be missed, or a protected branch be taken for a topic.
  const failure = listing.pulls.failure ?? listing.protectedBranches.failure ?? results.settingsError
  if (failure) throw failure
  if (!listed) throw new GitParentError('The open pull requests could not be listed.', MAY_NOT_LIST)

  const { history, evidence } = await hosted.use((view) => view)
  const { remote } = hosted
  if (!remote) throw new GitParentError('The remote is out of reach.', 'Try again.')
  // The API can lag behind a push, and the lease must be on what the branch holds.
  const tips = new Map(evidence.branches.map(({ name, tip }) => [name, tip]))
  const contextOf = (pulls: readonly HostedPull[]): Context => {
    // A new pull request may not be listed yet. A request's has just been read, where an event's may be closed by now.
    const unlisted = targets.own.filter(
      ({ number }) => number === asked && !pulls.some((each) => each.number === asked),
    )
    const open = [...pulls, ...unlisted].map((pull) =>
      pull.fromFork ? pull : { ...pull, head: tips.get(pull.branch) ?? pull.head },
    )
    return { job, api, history, results, tips, open }
  }
  const withAllPulls = once(async () => contextOf(listing.isPartial ? await openPulls(api) : listed))

  const context = justMergedIn(job, targets) ? await withAllPulls() : contextOf(listed)
  const { tasks, left } = await findOccasions(context, targets, asked)
  if (!tasks.length) return { ...NOTHING_DONE, left }
  const { fixStacks } = await import('./fix-stacks.js')
  const done = await fixStacks(await withAllPulls(), remote, tasks)
  return { ...done, left: [...left, ...done.left] }
}

/** Every pull request whose head or base has moved is now the run's own, since the push may start no other run. */
function afterwards(targets: Targets, results: Results, done: Done): Standing {
  const { fixed, retargeted } = done
  const asItStands = (pull: HostedPull): HostedPull => {
    const move = fixed.find(({ pullRequest }) => pullRequest === pull.number)
    const base = retargeted.find(({ number }) => number === pull.number)?.base ?? pull.base
    return move ? { ...pull, base, head: move.to, pushedOver: move.from } : { ...pull, base }
  }
  const isTouched = ({ number, base }: HostedPull): boolean =>
    fixed.some(({ pullRequest, branch }) => pullRequest === number || branch === base) ||
    retargeted.some((each) => each.number === number)
  const open = done.open.map(asItStands)
  const own = new Map([...targets.own.map(asItStands), ...open.filter(isTouched)].map((pull) => [pull.number, pull]))
  const { target } = targets
  return {
    targets: {
      ...targets,
      target: target.kind === 'pull' ? { ...target, pull: asItStands(target.pull) } : movedTarget(target, fixed),
      open,
      own: [...own.values()],
      rechecked: targets.rechecked?.map(asItStands),
    },
    results: results.after(fixed, open),
  }
}

function movedTarget(target: Target, fixed: readonly FixedPull[]): Target {
  const names = target.kind === 'name' ? spellingsOf(target.name) : 'branch' in target ? [target.branch] : []
  // The name that comes with a commit may be a fork's.
  const move = fixed.find(({ branch, from }) =>
    target.kind === 'commit' ? target.head === from : names.includes(branch),
  )
  return move ? { kind: 'branch', branch: move.branch, head: move.to } : target
}
