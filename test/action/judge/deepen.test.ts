import { expect, test } from 'vitest'
import { Runner } from '../../support/job.js'
import { git } from '../../support/process.js'

test('after a merge, the checkout can show what the pull request changed', async () => {
  const runner = await Runner.on('main: A B \n topic: B o*8 X')
  const { github, repo } = runner
  const pull = github.open('topic', 'main')
  repo.draw('main: B M+X')
  github.edit(pull, { state: 'closed', merged_at: 'then', merge_commit_sha: repo.id('M') })
  repo.git('branch', '-D', 'topic')
  const event = { name: 'pull_request', payload: { pull_request: pull } }
  const { workspace, report } = await runner.run(event, { 'deepen-workspace': true })
  expect(git(workspace, ['diff', '--name-only', report.mergeBase!, report.headSha!])).toMatch(/^X.txt\nfiller\S+$/)
})
