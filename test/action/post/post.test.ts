import { describe, expect, test } from 'vitest'
import { MemoryAction } from '../../support/action.js'
import { BROKEN_OFF, REFUSAL } from '../../support/github.js'

const ALL = { comment: true, label: 'rebase', 'status-context': 'parent' }
const STATUS = { 'status-context': 'parent' }
const RED = ['failure', ['rebase'], 1]
const GREEN = ['success', [], 0]

async function withPull(graph = 'main: A B \n topic: A X') {
  const action = await MemoryAction.on(graph)
  return { action, repo: action.repo, github: action.github, pull: action.github.open('topic', 'main') }
}

describe('one pull request', () => {
  test('status, label and comment follow the verdict, and only a change is written', async () => {
    const { action, repo, github, pull } = await withPull()
    await action.pullRequest(pull, ALL)
    expect([github.shownOn(pull), github.comments[0].body]).toEqual([RED, expect.stringMatching(/git .*rebase/)])
    repo.draw('main: B C')
    await action.pullRequest(pull, ALL)
    await action.push('topic', ALL)
    expect(github.writes).toHaveLength(3)
    pull.head.sha = repo.draw("topic: C X'").id('topic')
    await action.push('topic', ALL)
    expect(github.shownOn(pull)).toEqual(GREEN)
  })

  test('a draft gets no comment', async () => {
    const { action, github, pull } = await withPull()
    pull.draft = true
    await action.pullRequest(pull, ALL)
    expect(github.shownOn(pull)).toEqual(['failure', ['rebase'], 0])
  })

  test('each missing permission gives one warning, and leaves the verdict alone', async () => {
    const { action, github, pull } = await withPull()
    github.intercept = ({ isWrite }) => isWrite && REFUSAL
    const { code, warnings } = await action.pullRequest(pull, { ...ALL, 'on-violation': 'warn' })
    expect([code, ...warnings.slice(1)]).toEqual([
      0,
      expect.stringContaining("'statuses: write'"),
      expect.stringContaining("'pull-requests: write'"),
    ])
  })

  test.for([
    { status: 403, message: 'You do not have permission to create labels on this repository.' },
    { status: 404 },
    { status: 422 },
  ])('a label that may not be created says what to do ($status)', async (fault) => {
    const { action, github, pull } = await withPull()
    github.intercept = ({ isWrite, route }) => isWrite && (route.includes('/issues/') ? fault : REFUSAL)
    const { warnings } = await action.pullRequest(pull, { label: 'rebase' })
    expect(warnings).toEqual([expect.stringMatching(/'rebase' does not exist.*Create it.*'issues: write'/)])
  })

  test('undetermined is an error status, and leaves the rest alone', async () => {
    const { action, github, pull } = await withPull()
    await action.pullRequest(pull, ALL)
    action.isOffline = true
    await action.pullRequest(pull, ALL)
    expect(github.shownOn(pull)).toEqual(['error', ['rebase'], 1])
  })

  test('two pull requests with one head get the worse verdict, even where they cannot be listed', async () => {
    const { action, github } = await withPull('main: A B \n 1.x: A \n topic: A X')
    const passing = github.open('topic', '1.x')
    expect((await action.pullRequest(passing, STATUS)).code).toBe(0)
    github.intercept = ({ route }) => route.endsWith('{repo}/pulls') && BROKEN_OFF
    await action.pullRequest(passing, STATUS)
    expect(github.statuses).toMatchObject([{ state: 'failure' }])
  })

  test('a status that cannot be read is posted anyway', async () => {
    const { action, github, pull } = await withPull()
    github.intercept = ({ route }) => route.endsWith('/status') && BROKEN_OFF
    await action.pullRequest(pull, STATUS)
    expect(github.statuses).toMatchObject([{ state: 'failure' }])
  })

  test('a merge queue entry gets a success', async () => {
    const { action, github, repo } = await withPull('main: A \n topic: A X \n -: A Q')
    await action.run({ name: 'merge_group', payload: { merge_group: { head_sha: repo.id('Q') } } }, ALL)
    expect(github.statuses).toMatchObject([{ sha: repo.id('Q'), state: 'success' }])
  })
})

describe('recheck', () => {
  test("a push turns the base's stale greens red, and passes itself", async () => {
    const { action, github, pull } = await withPull('main: A B \n topic: A X \n fresh: B Y \n upper: X Z')
    const [fresh, upper] = [github.open('fresh', 'main', { labels: ['rebase'] }), github.open('upper', 'topic')]
    const inputs = { ...ALL, recheck: true }
    expect(await action.push('main', inputs)).toMatchObject({
      code: 0,
      summary: expect.stringContaining('1 passing, 1 not'),
    })
    expect([pull, fresh, upper].map((each) => github.shownOn(each))).toEqual([RED, GREEN, [undefined, [], 0]])
    const written = github.writes.length
    await action.push('main', inputs)
    await action.pullRequest(pull, ALL)
    expect(github.writes).toHaveLength(written)
  })

  test('no request is spent on a fix that is not shown', async () => {
    const { action, github } = await withPull()
    await action.push('main', { ...STATUS, recheck: true })
    expect(github.seen.filter(({ route }) => /\/activity|\{commit_sha\}\/pulls/.test(route))).toEqual([])
  })

  test('one that cannot be judged or written does not stop the rest', async () => {
    const { action, github, pull } = await withPull('main: A B \n topic: A X \n other: A Y \n third: A Z')
    const [lost, third] = [github.open('other', 'main'), github.open('third', 'main')]
    lost.head.sha = 'f'.repeat(40)
    github.intercept = ({ isWrite, path }) => isWrite && path.endsWith(pull.head.sha) && { status: 422 }
    const { code, warnings } = await action.run({ name: 'schedule' }, { ...STATUS, recheck: true })
    expect([code, warnings]).toEqual([0, [expect.stringContaining('#1')]])
    expect([pull, lost, third].map((each) => github.shownOn(each)[0])).toEqual([undefined, 'error', 'failure'])
  })
})
