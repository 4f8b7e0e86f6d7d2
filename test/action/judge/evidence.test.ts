import { expect, test } from 'vitest'
import { MemoryAction } from '../../support/action.js'
import { BROKEN_OFF } from '../../support/github.js'

/** `mine` was stacked on `lower`, which has been squashed into S. */
async function stacked() {
  const action = await MemoryAction.on('main: A \n lower: A P \n mine: P X')
  const { github, repo } = action
  const lower = github.open('lower', 'main')
  github.edit(lower, { state: 'closed', merged_at: 'then', merge_commit_sha: repo.draw('main: A S').id('S') })
  repo.tips.delete('lower')
  return { action, github, pull: github.open('mine', 'main') }
}

test("a recheck's comment gets the fix that knows of a squash, as the pull request's own run does", async () => {
  const { action, github, pull } = await stacked()
  const inputs = { comment: true, 'status-context': 'parent' }
  await action.push('main', { ...inputs, recheck: true })
  const { report } = await action.pullRequest(pull, inputs)
  expect([report.staleCommits, github.writes.length]).toEqual([1, 2])
  expect(github.comments[0].body).toContain(report.fixCommand)
})

test('squash merges that cannot be read cost a warning, and leave no commit out', async () => {
  const { action, github, pull } = await stacked()
  github.intercept = ({ route }) => route.endsWith('{commit_sha}/pulls') && BROKEN_OFF
  expect(await action.pullRequest(pull)).toMatchObject({
    report: { staleCommits: 0, passed: false },
    warnings: [expect.stringContaining('The squash merges could not be read')],
  })
})

test('a server that cannot look pull requests up by a commit has its closed ones searched', async () => {
  const { action, github, pull } = await stacked()
  github.intercept = ({ route }) => route.endsWith('{commit_sha}/pulls') && { status: 404 }
  const { report, warnings, log } = await action.pullRequest(pull)
  expect([report.staleCommits, warnings]).toEqual([1, []])
  expect(log).not.toContain('token')
})
