// What a run will judge: its own subject, and the pull requests whose status, label and comment it keeps.
import { HistoryError, messageOf } from '../../errors.js'
import { isRefusal } from '../../github/api.js'
import { type Focus, openPulls, protectedBranches } from '../../github/evidence.js'
import { hasLabel, type HostedPull } from '../../github/payloads.js'
import { requireBranch, spellingsOf } from '../../model/branch.js'
import type { Evidence } from '../../model/evidence.js'
import type { Subject } from '../../model/subject.js'
import { A_TAG, recheckScope, type Trigger, triggerOf } from '../event.js'
import { type Job, writesOnPulls } from '../job.js'
import { log, warn } from '../runner.js'

export interface Targets {
  /** A workflow run has been looked up. */
  readonly trigger: Exclude<Trigger, { kind: 'run' }>
  readonly pulls?: readonly HostedPull[]
  readonly protectedBranches?: readonly string[]
  /** The pull requests of the run's own subject. */
  readonly own: readonly HostedPull[]
  /** Absent unless this run is a recheck. */
  readonly rechecked?: readonly HostedPull[]
}

const MAY_NOT_LIST = 'Add "pull-requests: read" under "permissions:" in the workflow.'

export async function findTargets(job: Job): Promise<Targets> {
  const { inputs, event, api } = job
  const asked: Trigger = inputs.branch === undefined ? triggerOf(event) : { kind: 'branch', branch: inputs.branch }
  const isRechecked = inputs.recheck ? recheckScope(event, asked) : undefined
  if (asked.kind === 'nothing' && !isRechecked) return { trigger: asked, own: [] }

  const [pulls, marked] = await Promise.all([
    api && optional('The open pull requests', openPulls(api, isRechecked ? undefined : focusOf(asked))),
    api && optional('The protected branches', protectedBranches(api)),
  ])
  if (!pulls && (isRechecked || (asked.kind === 'branch' && writesOnPulls(inputs))))
    warn(`No pull request is updated, because they could not be listed. ${MAY_NOT_LIST}`)
  const { trigger, own } = locate(asked, pulls)
  return { trigger, pulls, protectedBranches: marked, own, rechecked: isRechecked && pulls?.filter(isRechecked) }
}

/** Evidence is welcome but not needed, so a token that may not have it is no cause for a warning. */
export async function optional<T>(what: string, request: Promise<T>): Promise<T | undefined> {
  try {
    return await request
  } catch (error) {
    if (isRefusal(error)) log(`${what} are closed to this token. Going on without them.`)
    else warn(`${what} could not be read (${messageOf(error)}). Going on without them.`)
    return undefined
  }
}

function focusOf(trigger: Trigger): Focus | undefined {
  if (trigger.kind === 'nothing') return undefined
  if (trigger.kind === 'branch') return { branch: spellingsOf(trigger.branch).at(-1) ?? trigger.branch }
  const [branch, repository] =
    trigger.kind === 'run' ? [trigger.branch, trigger.repository] : [trigger.pull.branch, trigger.pull.headRepository]
  return { branch, owner: repository?.split('/')[0] }
}

function locate(trigger: Trigger, pulls: readonly HostedPull[] | undefined): Pick<Targets, 'trigger' | 'own'> {
  if (trigger.kind === 'nothing') return { trigger, own: [] }
  if (trigger.kind === 'pull') return { trigger, own: [trigger.pull] }
  const { branch, head } = trigger
  if (trigger.kind === 'branch') {
    const names = head === undefined ? spellingsOf(branch) : [branch]
    return {
      trigger,
      own: (pulls ?? []).filter(
        (pull) => !pull.fromFork && names.includes(pull.branch) && pull.head === (head ?? pull.head),
      ),
    }
  }
  if (!pulls) throw new HistoryError('The pull request of the workflow run could not be looked up.', MAY_NOT_LIST)
  const own = pulls.filter(
    (pull) => pull.head === head && pull.branch === branch && pull.headRepository === trigger.repository,
  )
  return {
    trigger: own[0]
      ? { kind: 'pull', pull: own[0] }
      : { kind: 'nothing', what: 'a commit that heads no open pull request' },
    own,
  }
}

export function subjectOfPull({ inputs, repositoryUrl }: Job, pull: HostedPull): Subject {
  const upstreamUrl = pull.fromFork ? repositoryUrl : undefined
  return {
    branch: pull.branch,
    head: pull.head,
    pull,
    asPullRequest: true,
    hasSkipLabel: hasLabel(pull, inputs.skipLabel),
    upstreamUrl,
  }
}

/** The run's own subject, or what there is instead of one. */
export function ownSubject(
  job: Job,
  { trigger, pulls }: Targets,
  { branches, defaultBranch }: Evidence,
): Subject | { what: string } {
  if (trigger.kind === 'nothing') return trigger
  if (trigger.kind === 'pull') return subjectOfPull(job, trigger.pull)
  if (trigger.mayBeTag && !branches.some(({ name }) => name === trigger.branch)) return A_TAG
  const { name: branch, tip: head } =
    trigger.head === undefined
      ? requireBranch(branches, trigger.branch, 'branch')
      : { name: trigger.branch, tip: trigger.head }
  // A pull request from the default branch carries its changes elsewhere. It does not give it a parent.
  const pull = branch === defaultBranch ? undefined : pulls?.find((each) => !each.fromFork && each.branch === branch)
  return { branch, head, pull, hasSkipLabel: pull && hasLabel(pull, job.inputs.skipLabel) }
}
