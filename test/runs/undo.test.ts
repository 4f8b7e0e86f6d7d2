import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { behind, fix, lineIn, parent, refusal, undo } from '../support/fixing.js'
import { Repo } from '../support/repo.js'

const RECORD = 'git config branch.topic.gh-merge-base'

test('alone it takes back the last fix, once, and an earlier fix needs its line', async () => {
  const me = behind()
  me.do('stack one', 'git switch -q main', 'stack two')
  const before = me.state()
  const words = JSON.parse(await fix(me, 'one --json')).undoCommand.split('undo')[1]
  await fix(me, 'two')
  expect(await undo(me, '--dry-run')).toMatch(/^'two' would be back at \w+\.\n$/)
  expect(await undo(me)).toMatch(/^'two' is back at \w+\.\n$/)
  expect(await refusal(me, '--undo')).toContain('nothing to undo')
  await undo(me, words)
  expect([me.state(), await undo(me, words)]).toEqual([before, 'Every branch is already where it stood before.\n'])
})

test('it refuses over uncommitted work, and once a branch has gone on', async () => {
  const me = behind()
  me.do('stack topic')
  await fix(me)
  me.do('git rm -q B.txt')
  expect(await refusal(me, '--undo')).toContain('uncommitted changes')
  me.do('git commit -q -m More')
  expect(await refusal(me, '--undo')).toContain('has changed since the fix')
})

/** `topic` is being moved from `lower` to `main`, and stands at `commit`. A fixture tells of that move. */
function moving(commit: string, fixture?: string) {
  const repo = new Repo("main: A B \n lower: A P \n -: P X \n -: B X'")
  const me = Desk.at(repo)
  const [old, moved] = ['X', "X'"].map(repo.id)
  me.do('git branch -q lower origin/lower', `git switch -qc topic ${repo.id(commit)}`, `${RECORD} lower`)
  if (fixture) {
    const text = readFileSync(`test/fixtures/${fixture}-format-1`, 'utf8')
    writeFileSync(join(me.dir, `.git/git-parent-${fixture}`), text.replaceAll('OLD', old).replaceAll('NEW', moved))
  }
  return { me, old, moved }
}

test('the line that the first release printed still works', async () => {
  const { me, old, moved } = moving("X'")
  me.do(`git parent --undo topic:${old.slice(0, 12)}:${moved.slice(0, 12)}`)
  expect(me.do('git rev-parse topic', 'git status --porcelain')).toBe(old)
})

test('format 1 of the last fix is read, and a later format is not guessed at', async () => {
  const { me, old } = moving("X'", 'last-fix')
  me.do(`${RECORD} main`)
  const later = me.copy()
  await undo(me)
  expect(me.do('git rev-parse topic', RECORD)).toBe(`${old}\nlower`)
  writeFileSync(join(later.dir, '.git/git-parent-last-fix'), '{ "format": 2, "moves": [], "records": [] }')
  expect(await parent(later, '--undo')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('a later git-parent'),
  })
})

test('format 1 of a move that was killed after the branches had moved: the next fix goes by the new record', async () => {
  const { me, old, moved } = moving("X'", 'moving')
  await fix(me)
  expect(me.do('git rev-parse topic', RECORD)).toBe(`${moved}\nmain`)
  await undo(me)
  expect(me.do('git rev-parse topic', RECORD)).toBe(`${old}\nlower`)
})

test('format 1 of a move that was killed before: the files go back, but for what was edited since', async () => {
  const { me, old, moved } = moving('X', 'moving')
  me.do(`git read-tree -um ${moved}`)
  const edited = me.copy()
  expect((await parent(me, 'check')).stderr).toContain('interrupted')
  expect((await parent(me, '--undo')).stderr).toContain('They are back as they were')
  expect(me.do('git rev-parse topic', RECORD, 'git status --porcelain')).toBe(`${old}\nlower`)
  edited.do('echo mine >B.txt', 'echo mine >X.txt')
  await parent(edited, '--undo')
  expect(edited.do('git status --porcelain', 'cat B.txt X.txt')).toBe(' M X.txt\n?? B.txt\nmine\nmine')
})

test('a fix that was pushed and undone can be made again, or taken back on the remote too', async () => {
  const me = behind()
  me.do('stack lower upper', 'git push -q origin lower upper')
  const old = me.repo.id('upper')
  await fix(me, '--stack --push')
  await undo(me)
  await fix(me, '--stack --push')
  me.do(lineIn(await undo(me), 'git push'))
  expect(me.repo.id('upper')).toBe(old)
})
