// What one run has to work with: its inputs, its event, the checkout, the remote and the REST API.
import { existsSync } from 'node:fs'
import { join, resolve as resolvePath } from 'node:path'
import { messageOf } from '../errors.js'
import { basicCredential } from '../git/fetch/invocation.js'
import { Remote } from '../git/fetch/remote.js'
import { type Config, Git, readConfig } from '../git/git.js'
import { openRepository, type Repository } from '../git/repository.js'
import { requireGit } from '../git/version.js'
import type { Api } from '../github/api.js'
import { quoted } from '../model/suggest.js'
import { POLICY } from '../settings/definitions.js'
import { type Layer, refuse } from '../settings/source.js'
import { comesAtOnce } from '../views/remote.js'
import { readContext } from './context.js'
import type { Event } from './event.js'
import { type Inputs, OWN_INPUTS, resolveInputs } from './inputs.js'
import { inputsOf, launch, mask, type Runner } from './runner.js'
import { triggerOf } from './trigger.js'

export interface Job {
  readonly runner: Runner
  readonly inputs: Inputs
  /** The inputs that override the settings file. */
  readonly policy: Layer
  readonly event: Event
  readonly repositoryUrl: string
  readonly runId: number
  readonly runUrl: string
  /** Where the checkout's files are, if there are any. */
  readonly workTree: string
  readonly checkout?: Repository
  /** Absent under `fetch: never`. */
  readonly remote?: Remote
  /** Absent without a token. */
  readonly api?: Api
}

export async function openJob(runner: Runner): Promise<Job> {
  const inputs = await resolveInputs(inputsOf(OWN_INPUTS))
  const { token, path = '.' } = inputs
  const { log } = runner
  if (token !== undefined) [token, basicCredential(token)].forEach(mask)
  const workTree = resolvePath(process.env.GITHUB_WORKSPACE ?? '.', path)
  if (path !== '.' && !existsSync(workTree))
    refuse(
      { where: 'path' },
      `there is no folder ${quoted(path)} in the workspace.`,
      "Give actions/checkout's own path, or leave the input out.",
    )

  const { event, owner, repo, repositoryUrl: url, apiUrl, runId } = readContext()
  const git = new Git()
  const [, { checkout, inherited }] = await Promise.all([requireGit(git), openCheckout(git, workTree, runner)])
  if (inputs.deepenWorkspace && !checkout)
    refuse(
      { where: 'deepen-workspace' },
      'there is no checkout to deepen.',
      "Run actions/checkout first, and give its path in 'path'.",
    )

  const remote = inputs.fetch === 'never' ? undefined : new Remote(git, { url, token, inherited, log, launch })
  // Octokit takes about as long to load as the server takes to answer.
  if (isAboutCommits(event, inputs)) await remote?.greet(comesAtOnce(checkout, event.payload.repository?.size) ? 1 : 2)
  const api =
    token === undefined
      ? undefined
      : new (await import('../github/api.js')).Api({ token, baseUrl: apiUrl, owner, repo, log })
  return {
    runner,
    inputs,
    policy: inputsOf(POLICY),
    event,
    repositoryUrl: url,
    runId,
    runUrl: `${url}/actions/runs/${runId}`,
    workTree,
    checkout,
    remote,
    api,
  }
}

/** An event that cannot be read is the run's to report. */
function isAboutCommits(event: Event, inputs: Inputs): boolean {
  try {
    return triggerOf(event, inputs).kind !== 'nothing'
  } catch {
    return false
  }
}

/** Named outright, so that git looks in no folder above it, and does not mind who owns it. */
async function openCheckout(
  git: Git,
  workTree: string,
  { log }: Runner,
): Promise<{ checkout?: Repository; inherited: Config }> {
  const gitDir = join(workTree, '.git')
  if (!existsSync(gitDir)) return { inherited: [] }
  try {
    const [checkout, inherited] = await Promise.all([
      openRepository(git.at(gitDir)),
      readConfig(git.at(gitDir), '^http\\.', '--local', '--includes'),
    ])
    return { checkout, inherited }
  } catch (error) {
    log(`Going on without the checkout. ${messageOf(error)}`)
    return { inherited: [] }
  }
}
