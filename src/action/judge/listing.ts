// What GitHub is asked as the run starts: the open pull requests, the protected branches, a pull request by number.
import { type GitParentError, HistoryError, messageOf, SettingError } from '../../errors.js'
import { protectedBranches } from '../../github/branches.js'
import { isBadToken, isRefusal, statusCodeOf } from '../../github/failures.js'
import type { HostedPull } from '../../github/payloads.js'
import { type Focus, type OpenPulls, openPulls, openPullsAround, pullNumbered } from '../../github/pulls.js'
import { spellingsOf } from '../../model/branch.js'
import { ownerOf } from '../../model/pull-request.js'
import { defaultBranchIn } from '../event.js'
import type { Job } from '../job.js'
import type { Runner } from '../runner.js'
import { headOf, type Trigger } from '../trigger.js'

/** Without a token, none of these is set. */
export interface Answer<T> {
  readonly value?: T
  /** The token may not know. History then decides, as it does without one. */
  readonly isRefused?: boolean
  /** It was refused because the token is wrong or has expired, which no permission cures. */
  readonly isBadToken?: boolean
  /** The request failed, so that anything may be there. */
  readonly failure?: HistoryError
}

export interface Listing {
  readonly pulls: Answer<readonly HostedPull[]>
  /** Whether open pull requests that do not bear on the trigger may have been left out. */
  readonly isPartial?: boolean
  readonly protectedBranches: Answer<readonly string[]>
  /** The pull request that the trigger gives by number, or why it cannot be had. */
  readonly numbered?: HostedPull | GitParentError
}

export const MAY_NOT_LIST = "Add 'pull-requests: read' under 'permissions:' in the workflow."
const RENEW_TOKEN = 'Renew it, or leave the token input out.'
const TRY_AGAIN = 'Run the job again.'

/** Which open pull requests `recheck` covers in this run. */
export function recheckScope({ inputs, event }: Job, trigger: Trigger): ((pull: HostedPull) => boolean) | undefined {
  if (!inputs.recheck) return undefined
  if (event.name === 'schedule' || event.name === 'workflow_dispatch') return () => true
  const bases = trigger.kind === 'branch' ? [trigger.branch] : trigger.kind === 'name' ? spellingsOf(trigger.name) : []
  return bases.length ? ({ base }) => bases.includes(base) : undefined
}

/** It never rejects. */
export async function listOnGitHub(job: Job, trigger: Trigger): Promise<Listing> {
  const { api, runner, event, inputs } = job
  const numbered = trigger.kind === 'pull-number' ? lookUp(job, trigger.number) : undefined
  if (!api) return { pulls: {}, protectedBranches: {}, numbered: await numbered }
  const focus = async (): Promise<Focus> => {
    const pull = await numbered
    const found = focusOf(trigger, pull)
    // A status belongs to a commit, so every pull request with that head has a say in it.
    const shared = inputs.statusContext && (headOf(trigger) ?? (pull instanceof Error ? undefined : pull?.head))
    return { ...found, head: found.head ?? shared, defaultBranch: defaultBranchIn(event) }
  }
  const list = async (): Promise<OpenPulls> =>
    recheckScope(job, trigger) ? { pulls: await openPulls(api), isPartial: false } : openPullsAround(api, focus())
  const [open, protection] = await Promise.all([
    answerTo(runner, 'The open pull requests', list()),
    answerTo(runner, 'The protected branches', protectedBranches(api)),
  ])
  if (open.isBadToken || protection.isBadToken)
    runner.warn(`The API rejects the token as wrong or expired. ${RENEW_TOKEN}`)
  return {
    pulls: { ...open, value: open.value?.pulls },
    isPartial: open.value?.isPartial,
    protectedBranches: protection,
    numbered: await numbered,
  }
}

/** Evidence is welcome but not needed, so a token that may not have it is no cause for a warning. */
export async function answerTo<T>({ log, warn }: Runner, what: string, request: Promise<T>): Promise<Answer<T>> {
  try {
    return { value: await request }
  } catch (error) {
    if (isRefusal(error)) {
      log(`${what} are closed to this token. Going on without them.`)
      return { isRefused: true, isBadToken: isBadToken(error) }
    }
    const failure = new HistoryError(`${what} could not be read (${messageOf(error)}).`, TRY_AGAIN)
    warn(`${failure.problem} Going on without them.`)
    return { failure }
  }
}

async function lookUp({ api, inputs }: Job, number: number): Promise<HostedPull | GitParentError> {
  if (!api)
    return new SettingError(`token: it is empty, and pull request #${number} cannot be read.`, 'Leave the input out.')
  try {
    return await pullNumbered(api, number)
  } catch (error) {
    if (statusCodeOf(error) === 404 && inputs.pullRequest !== undefined)
      return new SettingError(
        `pull-request: there is no pull request #${number}.`,
        "Give the number of one in this repository, and let the token have 'pull-requests: read'.",
      )
    const remedy = isBadToken(error) ? RENEW_TOKEN : isRefusal(error) ? MAY_NOT_LIST : TRY_AGAIN
    return new HistoryError(`Pull request #${number} could not be read (${messageOf(error)}).`, remedy)
  }
}

function focusOf(trigger: Trigger, numbered: Listing['numbered']): Focus {
  switch (trigger.kind) {
    case 'nothing':
      return {}
    case 'name':
      return { branch: spellingsOf(trigger.name).at(-1) }
    case 'branch':
      return { branch: trigger.branch }
    case 'commit':
      return { branch: trigger.branch, head: trigger.head }
    case 'pull-head':
      return { branch: trigger.branch, owner: ownerOf({ headRepository: trigger.repository }) }
    case 'pull':
      return focusOn(trigger.pull)
    case 'pull-number':
      return numbered instanceof Error || !numbered ? {} : focusOn(numbered)
  }
}

const focusOn = (pull: HostedPull): Focus => ({
  branch: pull.branch,
  owner: pull.fromFork ? ownerOf(pull) : undefined,
  head: pull.closed?.isMerged === false ? pull.head : undefined,
})
