import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { behind, lineIn, parent } from '../support/fixing.js'
import { Repo } from '../support/repo.js'

const MERGING = { fixBy: 'merge', require: 'up-to-date' } as const

test('a landed commit between own ones is dropped from the todo list, however that is spelt', async () => {
  const me = Desk.at(
    new Repo("main: A \n mine: A X Y Z \n main: A Y' B", { commits: { B: { files: { 'Y.txt': 'later\n' } } } }),
    'mine',
  )
  me.do('git config rebase.abbreviateCommands true', 'git config core.abbrev 5')
  me.do("git config rebase.instructionFormat '%an: %s'", 'git config rebase.missingCommitsCheck error')
  const { fixCommand } = await me.check()
  expect(fixCommand).toContain('sed')
  me.do(fixCommand!)
  expect([me.subjects('origin/main..mine'), me.do('cat Y.txt')]).toEqual([['Change X', 'Change Z'], 'later'])
})

test.each([
  ['under commit.cleanup=strip', 'git config commit.cleanup strip', 'rebased'],
  ['when a squash! is folded', "add login more 'squash! #13 Add login'", 'rebased no-fixups'],
])('the line keeps a message that looks like comments %s', async (_, script, require) => {
  const me = behind()
  me.do(
    'git switch -qc topic && echo login >login && git add login',
    "git commit -qm '#13 Add login' -m '; Why'",
    script,
  )
  me.do((await me.check('topic', { require })).fixCommand!)
  expect(me.do('git log --format=%B origin/main..topic')).toBe('#13 Add login\n\n; Why')
})

test('under fix-by merge, the line takes in an amended parent without a conflict, and rewrites nothing', async () => {
  const repo = new Repo("main: A \n lower: A P \n mine: P X \n lower: A P'", {
    commits: { "P'": { files: { 'P.txt': 'better\n' } } },
  })
  const me = Desk.at(repo, 'mine')
  me.do((await me.check('mine', MERGING)).fixCommand!)
  expect(me.do('git log -1 --format=%P', 'cat P.txt X.txt')).toBe(`${repo.id('X')} ${repo.id("P'")}\nbetter\nX`)
  expect(await me.check('mine', MERGING)).toMatchObject({ passed: true })
})

test('the way on after a conflict keeps such a message too', async () => {
  const me = behind()
  me.do('git switch -qc topic', "add B.txt mine '#13 Add login'")
  const { stdout } = await parent(me, 'check')
  expect(me.try(lineIn(stdout, ' rebase ')).code).toBe(1)
  me.do('echo both >B.txt', 'git add B.txt', /run '(git .*? --continue)'/.exec(stdout)![1])
  expect(me.do('git log --format=%B origin/main..topic')).toBe('#13 Add login')
})
