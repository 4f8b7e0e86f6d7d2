// A whole run of the Action in this process: a graph in memory, and the real Octokit against the loopback server.
import { OWN_INPUTS, resolveInputs } from '../../src/action/inputs.js'
import type { Job } from '../../src/action/job.js'
import { HostedRepository } from '../../src/action/judge/hosted.js'
import { run } from '../../src/action/run.js'
import { HistoryError } from '../../src/errors.js'
import { type Allowance, Api } from '../../src/github/api.js'
import type { Report } from '../../src/report.js'
import { type Definitions, namesOf, POLICY } from '../../src/settings/definitions.js'
import { layerOf } from '../../src/settings/source.js'
import { defaultBranchIn, type Drawing } from './drawing.js'
import { GitHub, type Pull, REPOSITORY, TOKEN } from './github.js'
import type { Event, Inputs } from './job.js'
import { MemoryRepo } from './memory.js'

/** In place of a group of the throttling plugin's limiters. */
const AT_ONCE = {
  key: () => ({ schedule: (_: object, work: (request?: object) => unknown, request?: object) => work(request) }),
}
const NO_WAITS = { retryAfterBaseValue: 0, global: AT_ONCE, write: AT_ONCE, notifications: AT_ONCE }

export const apiFor = ({ url }: GitHub, allowance?: Allowance, log: (line: string) => void = () => undefined) =>
  new Api({ token: TOKEN, baseUrl: `${url}/api/v3`, owner: 'team', repo: 'project', log, allowance, waits: NO_WAITS })

export class MemoryAction {
  allowance?: Allowance
  /** Whether git is out of reach. */
  isOffline = false
  /** How often the last run asked for commits. */
  fetches = 0
  /** The checkout's files. There is no repository around them. */
  workTree = '/nowhere'

  constructor(
    readonly repo: MemoryRepo,
    readonly github: GitHub,
  ) {
    const { source } = repo
    repo.source = (...request) => (this.fetches++, source(...request))
  }

  static async on(graph: string, drawing?: Drawing) {
    const repo = new MemoryRepo(graph, drawing)
    const github = await new GitHub({ defaultBranch: defaultBranchIn(graph), id: repo.id }).start()
    return new MemoryAction(repo, github)
  }

  push(branch: string, inputs?: Inputs, sha = this.repo.id(branch)) {
    const ref = `refs/heads/${branch}`
    return this.run({ name: 'push', ref, sha, payload: { ref, after: sha } }, inputs)
  }

  pullRequest(pull: Pull, inputs?: Inputs) {
    return this.run(
      { name: 'pull_request', ref: `refs/pull/${pull.number}/merge`, payload: { pull_request: pull } },
      inputs,
    )
  }

  async run(event: Event, inputs: Inputs = {}) {
    const { defaultBranch } = this.github.repo
    const { name, ref = `refs/heads/${defaultBranch}`, sha = this.repo.id(defaultBranch) } = event
    const repository = name === 'schedule' ? undefined : { ...REPOSITORY, default_branch: defaultBranch }
    const given = (table: Definitions) =>
      layerOf(namesOf(table).map((input) => [input, String({ token: TOKEN, ...inputs }[input] ?? '')]))
    const seen = { log: '', summary: '', errors: [] as string[], warnings: [] as string[], report: {} as Report }
    const log = (text: string) => void (seen.log += `${text}\n`)
    const job: Job = {
      runner: {
        log,
        warn: (message) => void seen.warnings.push(message),
        fail: (message) => void seen.errors.push(message),
        setOutputs: (report) => void (seen.report = report),
        addToSummary: async (markdown) => void (seen.summary += markdown),
      },
      inputs: await resolveInputs(given(OWN_INPUTS)),
      policy: given(POLICY),
      event: { name, ref, sha, payload: structuredClone({ repository, ...event.payload }) },
      repositoryUrl: `${this.github.url}/${REPOSITORY.full_name}`,
      runId: 1,
      runUrl: `${this.github.url}/run`,
      workTree: this.workTree,
      api: inputs.token === '' ? undefined : apiFor(this.github, this.allowance, log),
    }
    this.fetches = 0
    await run(job, new InMemory(job, this))
    return { ...seen, code: Number(seen.errors.length > 0) }
  }
}

class InMemory extends HostedRepository {
  constructor(
    job: Job,
    private readonly action: MemoryAction,
  ) {
    super(job)
  }

  protected override async openView() {
    if (this.action.isOffline) throw new HistoryError('The history could not be fetched.')
    return this.action.repo.view()
  }

  override fileOnDefaultBranch(paths: readonly string[]) {
    const { files } = this.action.github
    const name = paths.find((path) => path in files)
    return this.use(() => (name === undefined ? undefined : { name, bytes: Buffer.from(files[name]) }))
  }

  override async resolve(name: string) {
    return this.action.repo.commits.has(name) ? name : undefined
  }
}
