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

test('a squashed branch is merged although its child was rebased on the server in between', async () => {
  const repo = new Repo('main: A \n mine: A X Y \n child: Y Z')
  const me = Desk.at(repo, 'mine')
  repo.draw("main: A B \n child: B X' Y' Z'")
  repo.draw('main: B S', { S: { subject: 'Land it (#7)', files: { 'X.txt': 'X\n', 'Y.txt': 'Y\n' } } })
  me.do('git branch -q child origin/child', 'git fetch -q')
  expect(await me.check('mine', { baseBranch: 'main' })).toMatchObject({ merged: true })
})

test('a branch does not pass against a named parent that was squashed into the layer beneath', async () => {
  const commits = { S: { subject: 'Land it (#7)', files: { 'X.txt': 'X\n', 'Y.txt': 'Y\n' } } }
  const me = Desk.at(new Repo('main: A \n one: A P \n two: P X Y \n mine: Y Z \n one: P S', { commits }), 'mine')
  expect(await me.check('mine', { baseBranch: 'two' })).toMatchObject({ passed: false })
})

test('an amended topic has not landed on a second child that was cut from its new version', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower', 'add second', 'stack mine', 'git switch -q lower', 'echo better >second')
  me.do('git commit -qa --amend --no-edit --reset-author', 'stack sibling')
  expect(await me.check('mine')).toMatchObject({ candidates: ['lower'], staleCommits: 1 })
})

test("two children of a topic that was amended and truly merged are not taken for each other's parent", async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower', 'add second', 'stack mine', 'git switch -q lower', 'stack sibling', 'git switch -q lower')
  me.do('amend second better', 'git switch -q main', 'git merge -q --no-ff --no-edit lower', 'git push -q')
  expect(await me.check('mine')).toMatchObject({ candidates: ['main'], staleCommits: 1 })
})
