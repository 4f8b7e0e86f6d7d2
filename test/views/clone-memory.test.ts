import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { Repo } from '../support/repo.js'

test.each([
  ['pushed under another name', 'stack mine && git push -qu origin mine:team/work && add more', 'main'],
  ['renamed', 'git switch -q theirs && git branch -m mine && add more', 'main'],
  ["started from a colleague's", 'git switch -qc mine --track origin/theirs && add more', 'theirs'],
  [
    "started from a colleague's that has gone on",
    'git switch -qc mine origin/theirs && add more && git push -q origin origin/later:refs/heads/theirs :later',
    'theirs',
  ],
])('the upstream of a branch that was %s', async (_, script, parent) => {
  const me = Desk.at(new Repo(`main: A \n theirs: A P ${script.includes('later') ? '\n later: P Q' : ''}`))
  me.do(script)
  expect((await me.check('mine')).candidates).toEqual([parent])
})

test('a server reads none of it', async () => {
  const repo = new Repo("main: A \n -: A X \n main: A X' \n other: A P")
  repo.git('config', 'branch.mine.gh-merge-base', 'other')
  const { code, stdout } = new Desk(repo.dir).try(
    `echo 0000 ${repo.id('X')} refs/heads/mine | git parent hook pre-receive --json`,
  )
  expect([code, JSON.parse(stdout)]).toMatchObject([1, [{ parent: 'main', merged: false }]])
})
