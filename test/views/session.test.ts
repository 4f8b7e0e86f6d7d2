import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { settingsFile } from '../support/drawing.js'
import { Repo } from '../support/repo.js'

const repo = new Repo('main: A \n develop: A D \n topic: D X', {
  commits: { A: settingsFile('rules: git-flow\nrequire: named') },
})

test('a sparse checkout that leaves the settings file out is still held to it', async () => {
  const me = Desk.at(repo, 'topic')
  me.do('git sparse-checkout set src')
  expect(await me.check()).toMatchObject({ violations: ['named'] })
})

test.each([
  ['a link to no settings file', 'ln -sf nowhere .github/git-parent.yml', 'cannot be read'],
  ['a damaged ref', 'mkdir -p .git/refs/remotes/origin && : >.git/refs/remotes/origin/develop', 'is damaged'],
])('%s does not read as absent', async (_, script, words) => {
  const me = Desk.at(repo, 'topic')
  me.do(script)
  await expect(me.check()).rejects.toThrow(words)
})
