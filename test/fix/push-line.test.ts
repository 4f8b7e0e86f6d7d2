import { expect, test } from 'vitest'
import { Graph } from '../../src/graph/graph.js'
import { Desk } from '../support/desk.js'
import { Repo } from '../support/repo.js'

/** As the Action advises it, knowing nothing of the clone. */
const BLIND = pushFor(new Graph(new Map()), { branch: 'topic', head: '' })!.command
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
  const advised = /git push.*/.exec((await me.check()).reasons.fix!)![0]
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
  expect((await me.check('new')).reasons.fix).toMatch(/^ {2}git push origin new$/m)
  expect((await me.check('pay')).reasons.fix).toMatch(
    /^ {2}git push --force-with-lease=team\/pay:\w+ origin pay:team\/pay$/m,
  )
})
