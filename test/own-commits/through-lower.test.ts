// A lower branch that landed in a later version than the one that the head stands on.
import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { Repo } from '../support/repo.js'

const SQUASH = 'git switch -q main && git merge -q --squash lower && git commit -qm "Land it (#7)" && git push -q'

test.each([
  ['squashed', SQUASH],
  ['squashed and deleted', `${SQUASH} && git branch -qD lower`],
  ['squashed and renamed', `${SQUASH} && git branch -m lower done`],
  ['truly merged', 'git switch -q main && git merge -q --no-ff --no-edit lower && git push -q'],
])('amended, and then %s', async (_, landing) => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower', 'add second', 'stack mine', 'git switch -q lower', 'amend second better', landing)
  const { fixCommand, ...report } = await me.check('mine')
  expect(report).toMatchObject({ parent: 'main', passed: false, merged: false })
  me.do(fixCommand!)
  expect([me.subjects('main..mine'), me.do('git show mine:second')]).toEqual([['mine'], 'better'])
})

test('a branch never passes against a topic that has landed', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower', 'add second', 'stack mine', SQUASH)
  expect(await me.check('mine')).toMatchObject({ parent: 'main', passed: false, staleCommits: 2 })
  expect(await me.check('mine', { baseBranch: 'lower' })).toMatchObject({ passed: false, fixCommand: null })
})

test('a topic has not landed on its child just because another child takes its amendment back', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower', 'add second', 'stack early', 'git switch -q lower', 'echo extra >extra', 'git add extra')
  me.do(
    'git commit -q --amend --no-edit --reset-author',
    'git switch -qc mine',
    'git rm -q extra',
    'git commit -qm Gone',
  )
  expect(await me.check()).toMatchObject({ candidates: ['lower'] })
})
