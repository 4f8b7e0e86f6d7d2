// What the runner says of the run. The toolkit's `context` has the same, but only once Octokit has loaded.
import { existsSync, readFileSync } from 'node:fs'
import { GitParentError, messageOf } from '../errors.js'
import type { Event, Payload } from './event.js'

export interface Context {
  readonly event: Event
  readonly owner: string
  readonly repo: string
  readonly repositoryUrl: string
  readonly apiUrl: string
  readonly runId: number
}

export function readContext(env: NodeJS.ProcessEnv = process.env): Context {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_REF: ref = '', GITHUB_SHA: sha = '' } = env
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const [owner, repo] = (env.GITHUB_REPOSITORY || payload.repository?.full_name)?.split('/') ?? []
  if (owner === undefined || repo === undefined)
    throw new GitParentError('GITHUB_REPOSITORY names no repository.', "Set it to 'OWNER/NAME', as a runner does.")
  return {
    event: { name, ref, sha, payload },
    owner,
    repo,
    repositoryUrl: `${(env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/+$/, '')}/${owner}/${repo}`,
    apiUrl: env.GITHUB_API_URL ?? 'https://api.github.com',
    runId: Number.parseInt(env.GITHUB_RUN_ID ?? ''),
  }
}

function readPayload(path: string | undefined): Payload {
  try {
    return path && existsSync(path) ? ((JSON.parse(readFileSync(path, 'utf8')) as Payload | null) ?? {}) : {}
  } catch (error) {
    throw new GitParentError(
      `The event's payload cannot be read: ${messageOf(error)}.`,
      'Run the job again, and let no earlier step change the file at GITHUB_EVENT_PATH.',
    )
  }
}
