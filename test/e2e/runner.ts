// A repository's runner. Gitea decides which jobs start, and gives each its event and its token. act runs them.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { newDir, run } from '../support/process.js'
import { type Gitea, until } from './gitea.js'

interface Task {
  id: string
  secrets: Record<string, string>
  context: Record<'event_name' | 'workflow' | 'job' | 'ref' | 'sha' | 'run_id' | 'api_url' | 'server_url', string> & {
    repository: string
    event: { action?: string; number?: number }
  }
}

export interface Job {
  code: number | null
  log: string
  outputs: Record<string, string>
  warnings: string[]
}

const LABEL = 'ubuntu-latest'

/** "push main", "pull_request opened #2", "issue_comment created". */
const nameOf = ({ context: { event_name, event, ref } }: Task) =>
  [event_name, event.action ?? ref.replace('refs/heads/', ''), event.number && `#${event.number}`]
    .filter(Boolean)
    .join(' ')

export class Runner {
  /** Of all its jobs. */
  log = ''
  readonly #waiting: Task[] = []
  #identity: Record<string, string> = {}

  /** `workflows` is the folder that holds their files. */
  constructor(
    private readonly gitea: Gitea,
    private readonly workflows: string,
  ) {}

  async register(repository: string) {
    const { token } = await this.gitea.api<{ token: string }>(
      'POST',
      `${repository}/actions/runners/registration-token`,
    )
    const { runner } = await this.#call<{ runner: { uuid: string; token: string } }>('Register', {
      name: 'act',
      token,
      labels: [LABEL],
    })
    this.#identity = { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token }
  }

  /** Waits for Gitea to start such a job, and runs it. Jobs that nobody asks for are never run. */
  async run(name: string): Promise<Job> {
    const task = await this.#take(name)
    const job = await this.#act(task)
    this.log += `\n== ${name}\n${job.log}`
    await this.#finish(task, job.code ? 'RESULT_FAILURE' : 'RESULT_SUCCESS')
    return job
  }

  async cancel(name: string) {
    await this.#finish(await this.#take(name), 'RESULT_CANCELLED')
  }

  #take(name: string) {
    return until(async () => {
      for (let task; (task = (await this.#call<{ task?: Task }>('FetchTask', {})).task);) this.#waiting.push(task)
      const at = this.#waiting.findIndex((task) => nameOf(task) === name)
      if (at < 0) throw new Error(`No job for "${name}" among: ${this.#waiting.map(nameOf).join(', ')}`)
      return this.#waiting.splice(at, 1)[0]
    })
  }

  #finish({ id }: Task, result: string) {
    return this.#call('UpdateTask', { state: { id, result, stoppedAt: new Date().toISOString() } })
  }

  #call<T>(method: string, body: object) {
    return this.gitea.request<T>('POST', `/api/actions/runner.v1.RunnerService/${method}`, this.#identity, body)
  }

  async #act({ context, secrets }: Task): Promise<Job> {
    const [home, workspace, action] = [newDir(), newDir(), newDir()]
    // As a user gets it, with no node_modules.
    for (const path of ['action.yml', 'dist/action']) cpSync(path, join(action, path), { recursive: true })
    writeFileSync(join(home, 'event.json'), JSON.stringify(context.event))
    const variables = {
      GITHUB_SERVER_URL: new URL(context.server_url).origin,
      GITHUB_API_URL: context.api_url,
      GITHUB_REPOSITORY: context.repository,
      GITHUB_RUN_ID: context.run_id,
      GITHUB_REF: context.ref,
      SHA_REF: context.sha,
    }
    const each = (flag: string, values: object) => Object.entries(values).map((pair) => `${flag}=${pair.join('=')}`)
    const args = [
      context.event_name,
      `--workflows=${join(this.workflows, context.workflow)}`,
      `--job=${context.job}`,
      `--eventpath=${join(home, 'event.json')}`,
      `--local-repository=OWNER/git-parent@v1=${action}`,
      `--github-instance=${new URL(context.server_url).host}`,
      // On this machine, with no container and no network.
      `--platform=${LABEL}=-self-hosted`,
      '--container-daemon-socket=-',
      '--action-offline-mode',
      '--no-cache-server',
      '--artifact-server-addr=127.0.0.1',
      ...each('--env', variables),
      ...each('--secret', secrets),
      '--json',
    ]
    const env = { HOME: home, ACT_DISABLE_VERSION_CHECK: '1' }
    const { code, all } = await run('act', args, { cwd: workspace, env })
    const lines = all.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []))
    const commands = (name: string) => lines.filter(({ command }) => command === name)
    return {
      code,
      log: lines.length ? lines.map(({ msg }) => msg.trimEnd()).join('\n') : all,
      outputs: Object.fromEntries(commands('set-output').map(({ name, arg }) => [name, arg])),
      warnings: commands('warning').map(({ arg }) => arg),
    }
  }
}
