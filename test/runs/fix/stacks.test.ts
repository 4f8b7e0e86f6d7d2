import { expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import { behind, fix, lineIn, parent, undo } from '../../support/fixing.js'
import { Repo } from '../../support/repo.js'

test('under a rule that gives every branch the trunk, a stack stays a stack', async () => {
  const me = behind()
  me.do('stack one two')
  await fix(me, '--stack --rules trunk')
  expect([me.subjects('origin/main..one'), me.subjects('one..two')]).toEqual([['one'], ['two']])
})

test('a layer that only the remote has is named, with the line that makes it local', async () => {
  const me = Desk.at(new Repo('main: A \n lower: A P \n upper: P X \n main: A B'), 'lower')
  const said = await fix(me, '--stack')
  expect(said).toMatch(/'upper'.*only the remote has it/)
  me.do(lineIn(said, 'git branch'))
  await fix(me, '--stack')
  expect(me.subjects('origin/main..upper')).toEqual(['Change P', 'Change X'])
})

test('--all fixes each stack or skips it whole, pushes only what the remote has, and is undone as one', async () => {
  const me = behind()
  me.do('stack one two', 'git switch -q main', 'stack low high', 'add B.txt mine', 'git switch -q main', 'stack apart')
  me.do('git push -q origin one low high', 'git switch -q main')
  const tips = () => me.do('git rev-parse low high one two apart').split('\n')
  const before = tips()
  const { code, stdout, stderr } = await parent(me, 'fix --all --push')
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^SKIPPED: 'high' and 'low'[^]*B\.txt/)])
  expect(stdout).toMatch(/Pushed 'one' to[^]*'two' is not pushed, because the remote does not have it yet/)
  expect(tips().map((tip, at) => tip === before[at])).toEqual([true, true, false, false, false])
  expect(me.repo.git('for-each-ref', '--format=%(refname:short)', '--contains=main')).toBe('main\none')
  await undo(me)
  expect(tips()).toEqual(before)
  expect(await parent(me, 'fix --all --base-branch main')).toMatchObject({ code: 1, stdout: '' })
})

test('merged branches are named with a line that deletes them, also the one that is checked out', async () => {
  const repo = new Repo('main: A')
  const me = Desk.at(repo)
  me.do('stack open', 'git switch -q main', 'stack squashed', 'add more')
  repo.draw('main: A B S', { S: { files: { squashed: 'squashed\n', more: 'more\n' } } })
  me.do('git fetch -q')
  me.do(lineIn(await fix(me, '--all'), 'git branch -D'))
  expect(me.do("git branch --format='%(refname:short)'")).toBe('main\nopen')
})

test('fix-by merge merges layer by layer, past an amended parent, and its push forces nothing', async () => {
  const me = behind()
  me.do('stack one two three', 'git push -q origin two three', 'git switch -q one', 'amend one better')
  const rebased = me.copy()
  await fix(rebased, '--stack')
  const flags = '--stack --fix-by merge --require up-to-date'
  const push = lineIn(await fix(me, flags), 'git push')
  expect(push).not.toContain('force')
  const trees = 'git rev-parse one: two: three:'
  expect(me.do(push, trees, 'git rev-parse three^2 two^2')).toBe(
    `${rebased.do(trees)}\n${me.do('git rev-parse two one')}`,
  )
  expect(await fix(me, `${flags} three`)).toMatch(/^ok/)
})

test('a fix of a lower layer alone names the one above, with the line that fixes it', async () => {
  const me = behind()
  me.do('stack lower upper', 'git switch -q lower')
  const said = await fix(me)
  expect(said).toContain("That leaves 'upper' on the old commits")
  me.do(lineIn(said, '--stack'))
  expect(me.subjects('origin/main..upper')).toEqual(['lower', 'upper'])
})

test('a branch with no commits that a fix moved along has not been merged', async () => {
  const me = behind()
  me.do('git switch -qc empty', 'git update-ref -m "rebase (git-parent): fix" refs/heads/empty origin/main')
  expect(await me.check('empty')).toMatchObject({ merged: false, passed: true })
})

test("a tolerance leaves a branch behind, but not on its parent's old commits", async () => {
  const me = behind()
  me.do('stack lower upper', 'git switch -q lower', 'amend lower better')
  expect((await parent(me, 'check upper --watch-paths db/**')).stdout).toMatch(/^ok[^]*To leave those commits out/)
  await fix(me, '--stack --watch-paths db/**')
  expect(me.subjects('origin/main...upper').sort()).toEqual(['Change B', 'lower', 'upper'])
  expect(await fix(me, '--watch-paths db/**')).toContain('--max-behind 0')
})
