// What one run has to work with: its inputs, its event, the checkout, the remote and the REST API.
import { existsSync } from 'node:fs'
import { join, resolve as resolvePath } from 'node:path'
import { context } from '@actions/github'
import { messageOf } from '../errors.js'
import { Git, readConfig } from '../git/git.js'
import { basicCredential, Remote } from '../git/remote.js'
import { openRepository, type Repository } from '../git/repository.js'
import { requireGit } from '../git/version.js'
import { Api } from '../github/api.js'
import { quoted } from '../model/suggest.js'
import { ACTION, POLICY, TARGET, type Values } from '../settings/definitions.js'
import { resolve } from '../settings/settings.js'
import { type Layer, refuse } from '../settings/source.js'
import type { Event } from './event.js'
import { inputsOf, launch, log, mask } from './runner.js'

const OWN_INPUTS = { ...TARGET, ...ACTION }

export type Inputs = Values<typeof OWN_INPUTS>

export interface Job {
  readonly inputs: Inputs
  /** The inputs that override the settings file. */
  readonly policy: Layer
  readonly event: Event
  readonly repositoryUrl: string
  readonly runUrl: string
  /** Where the checkout's files are, if there are any. */
  readonly workTree: string
  readonly checkout?: Repository
  /** Absent under `fetch: never`. */
  readonly remote?: Remote
  /** Absent without a token. */
  readonly api?: Api
}

export const writesOnPulls = ({ comment, label, statusContext }: Inputs): boolean =>
  comment || label !== undefined || statusContext !== undefined

export async function openJob(): Promise<Job> {
  const inputs = await resolve(OWN_INPUTS, [inputsOf(OWN_INPUTS)])
  const { token, path = '.' } = inputs
  if (token !== undefined) [token, basicCredential(token)].forEach(mask)
  else if (inputs.recheck || writesOnPulls(inputs))
    refuse({ where: 'token' }, 'it is empty, and pull requests cannot be updated without one.', 'Leave the input out.')
  const git = new Git()
  await requireGit(git)

  const workTree = resolvePath(process.env.GITHUB_WORKSPACE ?? '.', path)
  if (path !== '.' && !existsSync(workTree))
    refuse(
      { where: 'path' },
      `there is no folder ${quoted(path)} in the workspace.`,
      "Give actions/checkout's own path, or leave the input out.",
    )
  const checkout = await openCheckout(git, workTree)
  if (inputs.deepenWorkspace && !checkout)
    refuse(
      { where: 'deepen-workspace' },
      'there is no checkout to deepen.',
      'Run actions/checkout first, and give its path in "path".',
    )
  const inherited = checkout ? await readConfig(checkout.git, '^http\\.', '--local', '--includes') : []
  const url = `${context.serverUrl.replace(/\/+$/, '')}/${context.repo.owner}/${context.repo.repo}`
  const api = token === undefined ? undefined : new Api({ token, baseUrl: context.apiUrl, ...context.repo, log })
  return {
    inputs,
    policy: inputsOf(POLICY),
    event: {
      name: context.eventName,
      ref: context.ref,
      sha: context.sha,
      payload: context.payload as Event['payload'],
    },
    repositoryUrl: url,
    runUrl: `${url}/actions/runs/${context.runId}`,
    workTree,
    checkout,
    remote: inputs.fetch === 'never' ? undefined : new Remote(git, { url, token, inherited, log, launch }),
    api,
  }
}

/** Named outright, so that git looks in no folder above it, and does not mind who owns it. */
async function openCheckout(git: Git, workTree: string): Promise<Repository | undefined> {
  const gitDir = join(workTree, '.git')
  if (!existsSync(gitDir)) return undefined
  try {
    return await openRepository(git.at(gitDir))
  } catch (error) {
    log(`Going on without the checkout. ${messageOf(error)}`)
    return undefined
  }
}
