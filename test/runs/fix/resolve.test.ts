import { expect, test } from 'vitest'
import { behind, fix, lineIn, parent, refusal, undo } from '../../support/fixing.js'

const MERGING = '--fix-by merge --require up-to-date'

/** Three layers, of which the second conflicts with main. */
function conflicting() {
  const me = behind()
  me.do('stack one two', "add B.txt mine '#13 Clash'", 'add last', 'stack three')
  return me
}

test.each([
  ['rebase', ''],
  ['merge', MERGING],
])("it stops in git's own %s, from which one can go on or go back", async (operation, flags) => {
  const me = conflicting()
  const tips = 'git for-each-ref refs/heads'
  const before = me.do(tips)
  const { code, stderr } = await parent(me, `fix --stack --resolve ${flags}`)
  expect([code, stderr]).toEqual([1, expect.stringContaining(`${operation} --continue`)])
  expect(me.do('git diff --name-only --diff-filter=U', 'git rev-list one..origin/main')).toBe('B.txt')

  const quitter = me.copy()
  quitter.do(`git ${operation} --abort`)
  await undo(quitter)
  expect(quitter.do(tips, 'git status --porcelain')).toBe(before)

  me.do('echo both >B.txt', 'git add B.txt', lineIn(stderr, '--continue'))
  await fix(me, `--stack ${flags}`)
  expect(me.do('git rev-list three..origin/main three..two two..one', 'git show three:B.txt three:last')).toBe(
    'both\nlast',
  )
  expect(me.do('git log --no-merges --format=%B origin/main..three').split(/\n+/)).toEqual([
    'three',
    'last',
    '#13 Clash',
    'two',
    'one',
  ])
})

test('with nothing beneath the conflict, it offers no undo, and an older fix is not taken back', async () => {
  const me = behind()
  me.do('stack apart', 'git switch -qc topic main', 'add B.txt mine')
  await fix(me, 'apart')
  expect((await parent(me, 'fix --resolve')).stderr).not.toContain('--undo')
  me.do('git rebase --abort')
  expect(await refusal(me, '--undo')).toContain('nothing to undo')
})

test('it moves nothing where the conflict could not be resolved without losing a file', async () => {
  const me = conflicting()
  me.do('git switch -q main', 'echo edited >A.txt')
  expect(await refusal(me, 'fix --stack --resolve two')).toMatch(/uncommitted[^]*A\.txt/)
  me.do('git restore A.txt', 'mkdir -p .git/info', 'echo last >.git/info/exclude', 'echo precious >last')
  expect(await refusal(me, 'fix --stack --resolve two')).toMatch(/overwrite[^]*last/)
})

test('under --all it fixes the other stacks first', async () => {
  const me = conflicting()
  me.do('git switch -q main', 'stack zed')
  expect((await parent(me, 'fix --all --resolve')).code).toBe(1)
  expect(me.do('git diff --name-only --diff-filter=U', 'git rev-list zed..origin/main')).toBe('B.txt')
})
