import { expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import { fix, lineIn, parent, refusal, undo } from '../../support/fixing.js'
import { Repo } from '../../support/repo.js'

const RECORD = 'git config branch.two.gh-merge-base'

/** `one`, `two` and `three` are a stack, and `other` stands beside it. */
function desk() {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack other', 'git switch -q main', 'stack one two three', 'git switch -q two', `${RECORD} one`)
  return me
}

test('it moves the own commits, the layers above and the record, and --undo takes all back', async () => {
  const me = desk()
  const before = me.state()
  await fix(me, '--onto other')
  expect([me.subjects('main..three'), me.do(RECORD, 'git rev-list three..two')]).toEqual([
    ['other', 'two', 'three'],
    'other',
  ])
  await undo(me)
  expect([me.state(), me.do(RECORD)]).toEqual([before, 'one'])
})

test('without a record, the next fix leaves the branch with its new parent', async () => {
  const me = desk()
  me.do('git config --unset branch.two.gh-merge-base')
  await fix(me, '--onto main')
  await fix(me, '--all')
  expect(me.subjects('main..three')).toEqual(['two', 'three'])
})

test('it refuses a parent that cannot be, and a record that cannot be written', async () => {
  const me = desk()
  me.do('touch .git/config.lock')
  for (const [flags, words] of [
    ['--onto three', 'stacked on'],
    ['--onto two', 'its own parent'],
    ['--onto other --rules two:one', 'does not allow'],
    ['--onto other --fix-by merge --require up-to-date', '--fix-by rebase'],
    ['--onto other main', 'long-lived'],
    ['--onto other', 'could not be written'],
  ])
    expect(await refusal(me, `check --fix ${flags}`)).toContain(words)
})

test.each(['two', 'three'])('a conflict in %s is resolved, and the printed line finishes the move', async (name) => {
  const me = desk()
  me.do('git switch -q other', `add ${name} theirs Theirs`, 'git switch -q two')
  const { stderr } = await parent(me, 'check --fix --onto other --resolve')
  me.do(`echo both >${name}`, `git add ${name}`, 'git rebase --continue')
  me.do(lineIn(stderr, 'git parent move'))
  expect([me.subjects('main..three'), me.do(RECORD, 'git rev-list three..two')]).toEqual([
    ['other', 'Theirs', 'two', 'three'],
    'other',
  ])
})

test('a branch at the very same commit does not keep the commits back', async () => {
  const me = Desk.at(new Repo('main: A B \n release/1: A R'))
  me.do('stack bugfix', 'git switch -qc backport', 'git branch next')
  await fix(me, '--onto release/1')
  expect([me.subjects('origin/release/1..backport'), me.subjects('main..bugfix')]).toEqual([['bugfix'], ['bugfix']])
})
