import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { behind, fix, lineIn, refusal } from '../support/fixing.js'

test("a colleague's commit is taken into an amended branch without the old version, and can then be pushed", async () => {
  const me = behind()
  me.do('stack mine', 'git push -q origin mine')
  Desk.at(me.repo, 'mine').do('add theirs', 'git push -q')
  me.do('amend mine better', 'git fetch -q')
  me.do(lineIn(await refusal(me, 'check --fix'), 'cherry-pick'))
  await fix(me, '--push')
  expect([me.subjects('origin/main..origin/mine'), me.repo.git('show', 'mine:mine')]).toEqual([
    ['mine', 'theirs'],
    'better',
  ])
})

test("a colleague's amendment is not taken for had because the branch was rebased after it", async () => {
  const me = behind()
  me.do('stack mine', 'git push -q origin mine')
  Desk.at(me.repo, 'mine').do('amend mine theirs', 'git push -qf')
  me.do('git fetch -q', 'git rebase -q origin/main')
  const theirs = me.repo.id('mine')
  expect([me.try('git parent check --fix --push').code, me.repo.id('mine')]).toEqual([1, theirs])
})
