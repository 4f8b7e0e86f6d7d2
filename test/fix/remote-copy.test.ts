import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { behind, fix, lineIn, refusal } from '../support/fixing.js'

test("a colleague's commit is taken into an amended branch without the old version, and can then be pushed", async () => {
  const me = behind()
  me.do('stack mine', 'git push -q origin mine')
  Desk.at(me.repo, 'mine').do('add theirs', 'git push -q')
  me.do('amend mine better', 'git fetch -q')
  me.do(lineIn(await refusal(me, 'fix'), 'git parent sync') + ' --no-push')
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
  expect([me.try('git parent fix --push').code, me.repo.id('mine')]).toEqual([1, theirs])
})

test("a colleague's amendment is not taken for had because its older version was picked", async () => {
  const me = behind()
  me.do('stack mine', 'git push -q origin mine')
  const mate = Desk.at(me.repo, 'mine')
  mate.do('add theirs', 'git push -q')
  me.do('git fetch -q', 'add later', 'git cherry-pick origin/mine')
  mate.do('amend theirs better', 'git push -qf')
  me.do('git fetch -q')
  expect(await refusal(me, 'fix --push')).toContain('git parent sync mine')
})

test('a commit that somebody took off the remote is not pushed back, but one that was dropped here goes', async () => {
  const me = behind()
  me.do('stack mine', 'git push -q origin mine', 'add secret', 'git push -q origin mine')
  const dropping = me.copy()
  Desk.at(me.repo, 'mine').do('git reset -q --hard HEAD~', 'git push -qf')
  me.do('git fetch -q')
  expect(await refusal(me, 'fix --push')).toMatch(/taken commits off[^]* secret\n/)
  dropping.do('git push -q origin mine', 'git reset -q --hard HEAD~')
  await fix(dropping, '--push')
  expect(dropping.subjects('origin/main..origin/mine')).toEqual(['mine'])
})

test("to take back a pull is not to drop the colleague's commit", async () => {
  const me = behind()
  me.do('stack mine', 'git push -qu origin mine')
  Desk.at(me.repo, 'mine').do('add theirs', 'git push -q')
  me.do('git pull -q --ff-only', 'git reset -q --hard ORIG_HEAD')
  expect(await refusal(me, 'fix --push')).toContain('never had')
})
