// Gitea and Forgejo run GitHub's Actions, and differ in a few replies.
import { expect, test } from 'vitest'
import { protectedBranches } from '../../src/github/branches.js'
import { apiFor, MemoryAction } from '../support/action.js'

const json = (body: unknown) => ({ status: 200, body: JSON.stringify(body) })

test("a branch's commit is read from its id, and a label is removed by its id", async () => {
  const action = await MemoryAction.on('main: A \n topic: A X')
  const { github, repo } = action
  const pull = github.open('topic', 'main', { labels: ['rebase'] })
  Object.assign(pull.labels[0], { id: 7 })
  github.intercept = ({ route, path }) => {
    if (route.endsWith('{branch}')) return json({ commit: { id: repo.id('main') } })
    if (route.endsWith('/labels/{name}')) return path.endsWith('/7') ? json({}) : { status: 422 }
  }
  const { warnings } = await action.pullRequest(pull, { label: 'rebase', 'status-context': 'parent' })
  expect([warnings, github.shownOn(pull)[0]]).toEqual([[], 'success'])
  expect(github.writes.map(({ path }) => path)).toContainEqual(expect.stringMatching(/\/labels\/7$/))
})

test('a list of protected branches that ignores the filter protects only those that say so', async () => {
  const { github } = await MemoryAction.on('main: A')
  github.intercept = () =>
    json([
      { name: 'main', protected: true },
      { name: 'topic', protected: false },
    ])
  expect(await protectedBranches(apiFor(github))).toEqual(['main'])
})
