import { expect, test } from 'vitest'
import { pushLines } from '../../src/fix/push-line.js'
import { Desk } from '../support/desk.js'
import { Repo } from '../support/repo.js'

/** As the Action advises it, knowing nothing of the clone. */
const [BLIND] = pushLines([{ branch: 'topic', remote: 'origin', name: 'topic', tip: 'unknown', lease: 'from-reflog' }])
const REBASE = 'git rebase -q origin/main'

test.each([
  ['in a fresh clone', false, 'true', 0],
  ['with a commit that was never pushed, and one that was amended', false, 'amend X.txt better && add more', 0],
  ["after pulling a colleague's commit", true, 'add more && git pull -q --no-rebase', 0],
  ["after only fetching a colleague's commit", true, 'git fetch -q', 1],
  ["with a colleague's commit not even fetched", true, 'true', 1],
])('the push %s', async (_, isShared, before, code) => {
  const repo = new Repo('main: A B \n topic: A X')
  const me = Desk.at(repo, 'topic')
  if (isShared) repo.draw('topic: X R')
  me.do(before)
  const { fix } = (await me.check()).reasons
  // A clone that has seen the colleague's commit says to take it in, and gives no push.
  const advised = /git push.*/.exec(fix!)?.[0] ?? (expect(fix).toContain('never had'), 'false')
  me.do(REBASE)
  expect([BLIND, advised].map((push) => me.try(`${push} --dry-run`).code)).toEqual([code, code])
})

test('a branch that was never pushed needs no force, and one under another name goes there', async () => {
  const me = Desk.at(new Repo('main: A B'))
  me.do(
    'git switch -qc new HEAD~1',
    'add new',
    'git switch -qc pay main~1',
    'add pay',
    'git push -qu origin pay:team/pay',
  )
  expect((await me.check('new')).reasons.fix).toMatch(/^ {2}git push origin refs\/heads\/new:refs\/heads\/new$/m)
  expect((await me.check('pay')).reasons.fix).toMatch(
    /^ {2}git push --force-with-lease=refs\/heads\/team\/pay:\w+ origin refs\/heads\/pay:refs\/heads\/team\/pay$/m,
  )
})
