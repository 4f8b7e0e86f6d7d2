// One job as a runner does it: a checkout, then the Action. It checks what must hold on every run.
import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import type { Report } from '../../src/report.js'
import type { Drawing } from './drawing.js'
import { CREDENTIAL, GitHub, type Pull, REPOSITORY, type Served, TOKEN } from './github.js'
import { entryOf, git, newDir, run } from './process.js'
import { Repo } from './repo.js'

export interface Event {
  name: string
  ref?: string
  sha?: string
  payload?: object
}

export interface Setup {
  checkout?: 'shallow' | 'full' | 'none'
  prepare?: (workspace: string) => unknown
  env?: Record<string, string>
}

/** Somebody writes a comment on a pull request. */
export const commentOn = ({ number }: Pull, body = '/rebase', { login = 'dev', action = 'created' } = {}): Event => ({
  name: 'issue_comment',
  payload: { action, issue: { number, pull_request: {} }, comment: { id: 1, body, user: { login } } },
})

export type Inputs = Record<string, string | number | boolean>

const manifest = parse(readFileSync('action.yml', 'utf8')) as {
  inputs: Record<string, { default?: string }>
  outputs: object
}

const filesIn = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(dir, file)).isFile())
    .sort()
    .map((file) => [file, readFileSync(join(dir, file), 'latin1')])

function checkOut({ repo, url }: GitHub, dir: string, ref: string, sha: string, isShallow: boolean) {
  // What `git init`, `git remote add` and `git config` would write, without their three processes.
  for (const folder of ['objects', 'refs']) mkdirSync(join(dir, '.git', folder), { recursive: true })
  writeFileSync(join(dir, '.git/HEAD'), 'ref: refs/heads/unborn\n')
  const config = [
    `[core]\nbare = false\nlogAllRefUpdates = true\nrepositoryFormatVersion = ${sha.length > 40 ? '1\n[extensions]\nobjectFormat = sha256' : 0}`,
    `[remote "origin"]\nurl = ${url}/${REPOSITORY.full_name}\nfetch = +refs/heads/*:refs/remotes/origin/*`,
    `[http "${url}/"]\nextraheader = AUTHORIZATION: basic ${CREDENTIAL}\n`,
  ]
  writeFileSync(join(dir, '.git/config'), config.join('\n'))
  git(dir, [
    'fetch',
    '--no-auto-maintenance',
    `file://${repo.dir}`,
    sha,
    isShallow ? '--depth=1' : '+refs/heads/*:refs/remotes/origin/*',
  ])
  git(dir, [
    'checkout',
    ...(ref.startsWith('refs/heads/') ? ['-B', ref.slice('refs/heads/'.length)] : ['--detach']),
    sha,
  ])
}

export class Runner<R extends Required<Served> = Repo> {
  constructor(
    readonly repo: R,
    readonly github: GitHub,
  ) {}

  static async on(graph: string, drawing?: Drawing) {
    const repo = new Repo(graph, drawing)
    return new Runner(repo, await new GitHub(repo).start())
  }

  push(branch: string, inputs?: Inputs, setup?: Setup) {
    const [ref, sha] = [`refs/heads/${branch}`, this.repo.id(branch)]
    return this.run({ name: 'push', ref, sha, payload: { ref, after: sha } }, inputs, setup)
  }

  pullRequest(pull: Pull, inputs?: Inputs, setup?: Setup) {
    const { number, head, base } = pull
    const sha = this.repo.git('commit-tree', '-m', 'Test merge', '-p', base.sha, '-p', head.sha, `${head.sha}^{tree}`)
    return this.run(
      { name: 'pull_request', ref: `refs/pull/${number}/merge`, sha, payload: { pull_request: pull } },
      inputs,
      setup,
    )
  }

  async run(event: Event, inputs: Inputs = {}, { checkout = 'shallow', prepare, env }: Setup = {}) {
    const { repo, github } = this
    const { name, ref = `refs/heads/${repo.defaultBranch}`, sha = repo.id(repo.defaultBranch) } = event
    const [workspace, temp, files] = [newDir(), newDir(), newDir()]
    if (checkout !== 'none') checkOut(github, workspace, ref, sha, checkout === 'shallow')
    await prepare?.(workspace)
    const file = (base: string, text = '') => (writeFileSync(join(files, base), text), join(files, base))
    const repository = name === 'schedule' ? undefined : { ...REPOSITORY, default_branch: repo.defaultBranch }
    const given = Object.entries(manifest.inputs).map(([input, { default: fallback = '' }]) => [
      `INPUT_${input.toUpperCase()}`,
      String(inputs[input] ?? fallback.replace('${{ github.token }}', TOKEN)),
    ])
    const before = filesIn(workspace)
    const { code, all: log } = await run(process.execPath, [entryOf('action')], {
      cwd: workspace,
      env: {
        ...Object.fromEntries(given),
        GITHUB_EVENT_NAME: name,
        GITHUB_EVENT_PATH: file('event', JSON.stringify({ repository, ...event.payload })),
        GITHUB_REF: ref,
        GITHUB_SHA: sha,
        GITHUB_REPOSITORY: REPOSITORY.full_name,
        GITHUB_SERVER_URL: github.url,
        GITHUB_API_URL: `${github.url}/api/v3`,
        GITHUB_RUN_ID: '1',
        GITHUB_WORKSPACE: workspace,
        GITHUB_OUTPUT: file('output'),
        GITHUB_STEP_SUMMARY: file('summary'),
        RUNNER_TEMP: temp,
        HOME: temp,
        ...env,
      },
    })

    const [written, summary] = ['output', 'summary'].map((base) => readFileSync(join(files, base), 'utf8'))
    const outputs = Object.fromEntries(
      [...written.matchAll(/^([\w-]+)<<(.+)\n([^]*?)\n\2$/gm)].map(([, key, , value]) => [key, value]),
    )
    const annotations = (level: string) =>
      [...log.matchAll(new RegExp(`^::${level} .*?::(.*)`, 'gm'))].map(([, text]) => decodeURIComponent(text))
    const [errors, warnings] = [annotations('error'), annotations('warning')]
    const shown = log.replace(/^::add-mask::.*/gm, '') + written + summary
    assert.ok(
      Object.keys(inputs).every((input) => input in manifest.inputs),
      'An input is not declared.',
    )
    assert.deepEqual(Object.keys(outputs), Object.keys(manifest.outputs), log)
    assert.equal(code, errors.length ? 1 : 0, log)
    assert.ok(!shown.includes(TOKEN) && !shown.includes(CREDENTIAL), 'The token shows.')
    assert.deepEqual(readdirSync(temp), [], 'Temporary files were left.')
    if (!inputs['deepen-workspace']) assert.deepEqual(filesIn(workspace), before, 'The checkout was changed.')
    return { code, log, summary, outputs, errors, warnings, workspace, report: JSON.parse(outputs.report) as Report }
  }
}
