import { describe, expect, test } from 'vitest'
import { MemoryAction } from '../../support/action.js'
import { REFUSAL } from '../../support/github.js'

const ALL = { comment: true, label: 'rebase', 'status-context': 'parent' }
const RED = ['failure', ['rebase'], 1]
const GREEN = ['success', [], 0]

async function withFork() {
  const action = await MemoryAction.on('main: A B \n -: A X')
  return { action, github: action.github, pull: action.github.open('patch', 'main', { forkAt: 'X' }) }
}

test.each(['issue_comment', 'pull_request_review', 'check_suite', 'check_run', 'status', 'deployment', 'workflow_run'])(
  "%s judges a fork's pull request, and writes on it",
  async (name) => {
    const { action, github, pull } = await withFork()
    const { sha, repo } = pull.head
    const payload = {
      sha,
      issue: { number: 1, pull_request: {} },
      pull_request: pull,
      check_suite: { head_sha: sha, head_branch: null },
      check_run: { head_sha: sha, check_suite: { head_branch: 'patch' } },
      deployment: { sha, ref: sha },
      workflow_run: { event: 'pull_request', head_sha: sha, head_branch: 'patch', head_repository: repo },
    }
    const { report } = await action.run({ name, payload }, ALL)
    expect(report).toMatchObject({ branch: 'patch', headSha: sha, parentSource: 'pull-request', passed: false })
    expect(github.shownOn(pull)).toEqual(RED)
  },
)

describe('the pull-request input', () => {
  test('names one under any event', async () => {
    const { action, github, pull } = await withFork()
    const { report } = await action.run(
      { name: 'push', payload: { ref: 'refs/tags/v1' } },
      { ...ALL, 'pull-request': 1 },
    )
    expect([report.headSha, github.shownOn(pull)]).toEqual([pull.head.sha, RED])
  })

  test('says why it cannot be had', async () => {
    const { action, github } = await withFork()
    const errorFor = async (inputs: object) => (await action.push('main', { 'pull-request': 1, ...inputs })).errors[0]
    expect(await errorFor({ 'pull-request': 99, 'on-violation': 'warn' })).toMatch(/pull-request: .*#99/)
    expect(await errorFor({ token: '' })).toContain('token: it is empty')
    github.intercept = () => REFUSAL
    expect(await errorFor({})).toContain("'pull-requests: read'")
  })
})

describe('a closed pull request', () => {
  test('gets nothing written on it', async () => {
    const { action, github, pull } = await withFork()
    const old = structuredClone(pull)
    pull.state = 'closed'
    for (const each of [pull, old]) await action.pullRequest(each, ALL)
    await action.run({ name: 'issue_comment', payload: { issue: { number: 1, pull_request: {} } } }, ALL)
    expect(github.writes).toEqual([])
  })

  test.each(['B M+Y', 'B S', "B X' Y'"])('passes, and tells what it changed once merged as %s', async (landing) => {
    const action = await MemoryAction.on('main: A B \n topic: B X Y')
    const { github, repo } = action
    const pull = github.open('topic', 'main')
    const merge_commit_sha = repo.draw(`main: ${landing}`).id('main')
    github.edit(pull, { state: 'closed', merged_at: 'then', merge_commit_sha })
    repo.tips.delete('topic')
    const { report } = await action.pullRequest(pull, ALL)
    expect(report).toMatchObject({ passed: true, merged: true, fixCommand: null, mergeBase: repo.id('B'), ahead: 2 })
    expect(github.writes).toEqual([])
  })

  test('gives way to an open one with its head, unless it was merged', async () => {
    const action = await MemoryAction.on('main: A B \n 1.x: A \n topic: A X')
    const { github } = action
    const [closed, open] = [github.open('topic', '1.x'), github.open('topic', 'main')]
    closed.state = 'closed'
    const merged = { ...closed, merged_at: 'then', merge_commit_sha: closed.head.sha }
    expect([(await action.pullRequest(merged, ALL)).report.parent, github.writes]).toEqual(['1.x', []])
    expect((await action.pullRequest(closed, ALL)).report).toMatchObject({ parent: 'main', passed: false })
    expect([github.shownOn(open), closed.labels]).toEqual([RED, []])
  })
})

describe("an old event's outputs are its own, and the current head gets the writes", () => {
  test.each(['pull_request', 'push', 'workflow_run', 'check_suite'])('%s', async (name) => {
    const action = await MemoryAction.on('main: A B \n topic: A X')
    const { github, repo } = action
    const pull = github.open('topic', 'main', { labels: ['rebase'] })
    const old = structuredClone(pull)
    pull.head.sha = repo.draw("topic: B X'").id('topic')
    const head = { head_sha: old.head.sha, head_branch: 'topic' }
    const payload = {
      ref: 'refs/heads/topic',
      after: old.head.sha,
      pull_request: old,
      check_suite: { ...head, pull_requests: [old] },
      workflow_run: { ...head, event: 'pull_request', head_repository: old.head.repo },
    }
    expect(await action.run({ name, payload }, ALL)).toMatchObject({ code: 1, report: { headSha: old.head.sha } })
    expect([github.shownOn(pull), github.statuses.length]).toEqual([GREEN, 1])
  })

  test('also where the old commit is gone, or the pull request was reopened', async () => {
    for (const state of ['open', 'closed']) {
      const { action, github, pull } = await withFork()
      await action.pullRequest({ ...pull, state, head: { ...pull.head, sha: 'f'.repeat(40) } }, ALL)
      expect(github.shownOn(pull)).toEqual(RED)
    }
  })
})

test('a run whose pull request is gone is skipped', async () => {
  const { action, pull } = await withFork()
  pull.state = 'closed'
  const workflow_run = {
    event: 'pull_request',
    head_sha: pull.head.sha,
    head_branch: 'patch',
    head_repository: pull.head.repo,
  }
  expect((await action.run({ name: 'workflow_run', payload: { workflow_run } })).report.status).toBe('skipped')
})
