import { getOctokit } from '@actions/github'
import { describe, expect, test } from 'vitest'
import { Api } from '../../../src/github/api.js'
import { defaultBranchOn } from '../../../src/github/evidence.js'
import { type Fault, REFUSAL, TOKEN } from '../../support/github.js'
import { Runner } from '../../support/job.js'
import { ROUTES } from '../../support/routes.js'

const ALL = { comment: true, label: 'rebase', 'status-context': 'parent' }
const STATUS = { 'status-context': 'parent' }
const RED = ['failure', ['rebase'], 1]
const GREEN = ['success', [], 0]

async function withPull(graph = 'main: A B \n topic: A X') {
  const runner = await Runner.on(graph)
  return { runner, repo: runner.repo, github: runner.github, pull: runner.github.open('topic', 'main') }
}

test("the loopback server's routes are all in GitHub's API description", () => {
  // Octokit's methods are generated from that description, and the type checker holds our parameters to it.
  const methods = Object.values(getOctokit('unused').rest).flatMap((scope) => Object.values(scope))
  const described = methods.map(({ endpoint }) => `${endpoint.DEFAULTS.method} ${endpoint.DEFAULTS.url}`)
  expect(described).toEqual(expect.arrayContaining(Object.keys(ROUTES)))
})

describe.concurrent('one pull request', () => {
  test('status, label and comment follow the verdict, and only a change is written', async () => {
    const { runner, repo, github, pull } = await withPull()
    await runner.pullRequest(pull, ALL)
    expect(github.shownOn(pull)).toEqual(RED)
    repo.draw('main: B C')
    await runner.pullRequest(pull, ALL)
    await runner.push('topic', ALL)
    expect(github.writes).toHaveLength(3)
    pull.head.sha = repo.draw("topic: C X'").id('topic')
    await runner.push('topic', ALL)
    expect(github.shownOn(pull)).toEqual(GREEN)
  })

  test('a draft gets no comment', async () => {
    const { runner, github, pull } = await withPull()
    pull.draft = true
    await runner.pullRequest(pull, ALL)
    expect(github.shownOn(pull)).toEqual(['failure', ['rebase'], 0])
  })

  test.for(['Bot', 'User'])("a %s finds its comment on a later page, and leaves others' copies alone", async (type) => {
    const { runner, github, pull } = await withPull()
    if (type === 'User') github.user = { login: 'release-account', type }
    const marked = (id: number, user: typeof github.user) => ({
      id: -id,
      number: 1,
      body: '<!-- git-parent -->\nOld words',
      user,
    })
    const others = Array.from({ length: 120 }, (_, at) => marked(at + 3, { login: 'visitor', type: 'User' }))
    github.comments = [...structuredClone(others), marked(1, github.user), marked(2, github.user)]
    await runner.pullRequest(pull, { comment: true })
    expect(github.comments).toEqual([
      ...others,
      expect.objectContaining({ id: -1, body: expect.stringContaining('git rebase') }),
    ])
  })

  test.for([true, false])('a failed reply gives one comment, whether or not it was posted (%s)', async (afterwards) => {
    const { runner, github, pull } = await withPull()
    const faults = [{ status: 502, afterwards }]
    github.intercept = ({ isWrite }) => isWrite && faults.shift()
    expect((await runner.pullRequest(pull, { comment: true })).warnings).toEqual([])
    expect(github.comments).toHaveLength(1)
  })

  test('each missing permission gives one warning, and leaves the verdict alone', async () => {
    const { runner, github, pull } = await withPull()
    github.intercept = ({ isWrite }) => isWrite && REFUSAL
    const { code, warnings } = await runner.pullRequest(pull, { ...ALL, 'on-violation': 'warn' })
    expect([code, ...warnings.slice(1)]).toEqual([
      0,
      expect.stringContaining('"statuses: write"'),
      expect.stringContaining('"pull-requests: write"'),
    ])
  })

  test('rate limits are waited out, and server errors retried', async () => {
    const { runner, github, pull } = await withPull()
    const faults: Fault[] = [
      { status: 429, headers: { 'retry-after': '1' } },
      { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } },
      { status: 500 },
    ]
    github.intercept = ({ isWrite }) => isWrite && faults.shift()
    await runner.pullRequest(pull, STATUS)
    expect(github.statuses).toMatchObject([{ state: 'failure' }])
  })

  test("one request's retries do not lengthen the next one's waits", async () => {
    const { github } = await withPull()
    const faults = [{ status: 500 }]
    github.intercept = () => faults.shift()
    const api = new Api({
      token: TOKEN,
      baseUrl: `${github.url}/api/v3`,
      owner: 'team',
      repo: 'project',
      log: () => undefined,
    })
    expect([await defaultBranchOn(api), api.sent.requests]).toEqual(['main', 2])
    expect(api.octokit.request.endpoint.DEFAULTS.request).not.toHaveProperty('retryCount')
  })

  test('undetermined is an error status, and leaves the rest alone', async () => {
    const { runner, github, pull } = await withPull()
    await runner.pullRequest(pull, ALL)
    github.intercept = ({ route }) => route === 'git' && { status: 404 }
    await runner.pullRequest(pull, ALL)
    expect(github.shownOn(pull)).toEqual(['error', ['rebase'], 1])
  })

  test('two pull requests with one head get the worse verdict', async () => {
    const { runner, github } = await withPull('main: A B \n 1.x: A \n topic: A X')
    expect((await runner.pullRequest(github.open('topic', '1.x'), STATUS)).code).toBe(0)
    expect(github.statuses).toMatchObject([{ state: 'failure' }])
  })

  test('a run for an older head writes nothing', async () => {
    const { runner, repo, github, pull } = await withPull()
    const old = structuredClone(pull)
    pull.head.sha = repo.draw("topic: B X'").id('topic')
    await runner.pullRequest(old, ALL)
    expect(github.writes).toEqual([])
  })

  test('a base that moves during the run is judged again', async () => {
    const { runner, repo, github, pull } = await withPull('main: A \n topic: A X')
    github.intercept = ({ route }) => void (route.endsWith('/status') && repo.draw('main: A B'))
    await runner.pullRequest(pull, STATUS)
    expect(github.statuses).toMatchObject([{ state: 'failure' }])
  })

  test("workflow_run writes for a fork's pull request, and a merge queue entry gets a success", async () => {
    const runner = await Runner.on('main: A B \n -: A X \n -: B Q')
    const { github, repo } = runner
    const pull = github.open('patch', 'main', { forkAt: 'X' })
    const workflow_run = {
      event: 'pull_request',
      head_sha: pull.head.sha,
      head_branch: 'patch',
      head_repository: pull.head.repo,
    }
    await runner.run({ name: 'workflow_run', payload: { workflow_run } }, ALL)
    await runner.run({ name: 'merge_group', payload: { merge_group: { head_sha: repo.id('Q') } } }, ALL)
    expect([github.shownOn(pull), github.statuses.at(-1)]).toMatchObject([RED, { sha: repo.id('Q'), state: 'success' }])
  })
})

describe.concurrent('recheck', () => {
  test("a push turns the base's stale greens red, and passes itself", async () => {
    const { runner, github, pull } = await withPull('main: A B \n topic: A X \n fresh: B Y \n upper: X Z')
    const [fresh, upper] = [github.open('fresh', 'main', { labels: ['rebase'] }), github.open('upper', 'topic')]
    const inputs = { ...ALL, recheck: true }
    expect(await runner.push('main', inputs)).toMatchObject({
      code: 0,
      summary: expect.stringContaining('1 passing, 1 not'),
    })
    expect([pull, fresh, upper].map((each) => github.shownOn(each))).toEqual([RED, GREEN, [undefined, [], 0]])
    const written = github.writes.length
    await runner.push('main', inputs)
    await runner.pullRequest(pull, ALL)
    expect(github.writes).toHaveLength(written)
  })

  test('one that cannot be judged or written does not stop the rest', async () => {
    const { runner, github, pull } = await withPull('main: A B \n topic: A X \n other: A Y \n third: A Z')
    const [lost, third] = [github.open('other', 'main'), github.open('third', 'main')]
    lost.head.sha = 'f'.repeat(40)
    github.intercept = ({ isWrite, path }) => isWrite && path.endsWith(pull.head.sha) && { status: 422 }
    const { code, warnings } = await runner.run({ name: 'schedule' }, { ...STATUS, recheck: true })
    expect([code, warnings]).toEqual([0, [expect.stringContaining('#1')]])
    expect([pull, lost, third].map((each) => github.shownOn(each)[0])).toEqual([undefined, 'error', 'failure'])
  })

  test('under a long rate limit the false greens go first, and the next run goes on', async () => {
    const names = ['a', 'b', 'c', 'd', 'e']
    const runner = await Runner.on(`main: A B\n${names.map((name) => `${name}: A o`).join('\n')}`)
    const { github } = runner
    const pulls = names.map((name) => github.open(name, 'main'))
    github.statuses = [pulls[1], pulls[3]].map(({ head }) => ({
      sha: head.sha,
      state: 'success',
      context: 'parent',
      description: '',
    }))
    github.intercept = ({ isWrite }) =>
      isWrite && github.writes.length > 2 && { status: 403, headers: { 'retry-after': '3600' } }
    const recheck = () => runner.push('main', { ...STATUS, recheck: true })
    expect(await recheck()).toMatchObject({ code: 0, warnings: [expect.stringMatching(/next run: #1 #3 #5$/)] })
    github.intercept = () => undefined
    await recheck()
    expect(pulls.map((pull) => github.shownOn(pull)[0])).toEqual(names.map(() => 'failure'))
  })

  test('a run stops at its allowance of requests', async () => {
    const runner = await Runner.on(`main: A\n${Array.from({ length: 900 }, (_, at) => `t${at}: A o`).join('\n')}`)
    const { github, repo } = runner
    const first = github.open('t0', 'main')
    github.pulls = repo
      .git('branch', '--list', 't*', '--format=%(refname:short) %(objectname)')
      .split('\n')
      .map((line, at) => {
        const [ref, sha] = line.split(' ')
        return { ...first, number: at + 1, head: { ...first.head, ref, sha } }
      })
    const { warnings } = await runner.push('main', { comment: true, recheck: true })
    expect(warnings).toEqual([expect.stringContaining('800 requests')])
    expect(github.seen.filter(({ route }) => route !== 'git')).toHaveLength(800)
    expect(github.seen.filter(({ route }) => route === 'git').length).toBeLessThan(15)
  })
})
