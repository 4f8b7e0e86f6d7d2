import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import { behind, fix, lineIn, parent, refusal, writeScript } from '../../support/fixing.js'
import { Repo } from '../../support/repo.js'

/** Two layers that are behind, and that the remote has. */
function published() {
  const me = behind()
  me.do('stack one two', 'git push -q origin one two')
  return me
}

/** Those of the branches that are the same in both. */
const sameIn = (me: Desk, repo: Repo, ...names: string[]) =>
  names.filter(
    (name) => repo.git('for-each-ref', `refs/heads/${name}`) === me.do(`git for-each-ref refs/heads/${name}`),
  )

test('it sends what an earlier fix left unpushed, through the pre-push hook, whose refusal is passed on', async () => {
  const me = published()
  const hook = join(me.dir, '.git/hooks/pre-push')
  writeScript(hook, 'echo Not today >&2; exit 1')
  const { code, stdout, stderr } = await parent(me, 'fix --stack --push')
  expect([code, stdout, stderr]).toEqual([
    1,
    expect.stringContaining("Rebased 'two'"),
    expect.stringMatching(/^NOT PUSHED[^]*Not today[^]*fix --stack --push\n/),
  ])
  expect([sameIn(me, me.repo, 'one', 'two'), me.subjects('two..origin/main')]).toEqual([[], []])

  writeScript(hook, 'cut -d" " -f3 >.git/seen')
  me.do('git config push.followTags true', 'git tag -m Private private')
  expect(await fix(me, '--stack --push')).toMatch(/^Pushed 'one' and 'two' to 'origin'[^]*'two' is rebased on 'one'/)
  expect([sameIn(me, me.repo, 'one', 'two'), me.do('cat .git/seen')]).toEqual([
    ['one', 'two'],
    'refs/heads/one\nrefs/heads/two',
  ])
  expect(await fix(me, '--stack --push')).toContain('nothing to push')
})

test('where the server declines --atomic, it gives the push without', async () => {
  const me = published()
  me.repo.git('config', 'receive.advertiseAtomic', 'false')
  const { code, stderr } = await parent(me, 'fix --stack --push')
  expect([code, sameIn(me, me.repo, 'one', 'two')]).toEqual([1, []])
  me.do(lineIn(stderr, 'git push'))
  expect(sameIn(me, me.repo, 'one', 'two')).toEqual(['one', 'two'])
})

test("a colleague's commit is never erased, fetched or not, and the lines lead to a push that has it", async () => {
  const me = published()
  me.do('git switch -q one', 'amend one better', 'git switch -q two')
  const colleague = Desk.at(me.repo, 'two')
  colleague.do('add theirs', 'git push -q')
  const fetched = me.copy()
  fetched.do('git fetch -q')
  expect(await refusal(fetched, 'fix --stack')).toMatch(/never had[^]* theirs\n/)

  const { code, stderr } = await parent(me, 'fix --stack --push')
  expect([code, sameIn(me, me.repo, 'one', 'two')]).toEqual([1, []])
  me.do(lineIn(stderr, 'git parent sync'))
  expect([sameIn(me, me.repo, 'one', 'two'), me.subjects('origin/main..two')]).toEqual([
    ['one', 'two'],
    ['one', 'two', 'theirs'],
  ])
})

test('a branch that the server has rebased is taken as it is there, with what was added here since', async () => {
  const me = behind()
  me.do('stack topic', 'git push -qu origin topic', 'add later')
  Desk.at(me.repo, 'topic').do('git rebase -q origin/main', 'git push -qf')
  me.do('git fetch -q')
  me.do(lineIn(await refusal(me, 'fix'), 'git parent sync') + ' --no-push')
  expect([me.subjects('origin/topic..topic'), me.subjects('topic..origin/topic')]).toEqual([['later'], []])
})

test("it holds back somebody else's branch and all above it, unless that is the one asked for", async () => {
  const repo = new Repo('main: A \n mine: A X \n theirs: X Y \n top: Y Z \n main: A B', {
    commits: { Y: { by: 'other' } },
  })
  const me = Desk.at(repo, 'mine')
  me.do('git branch -q theirs origin/theirs', 'git branch -q top origin/top')
  expect(await fix(me, '--stack --push')).toMatch(/'theirs' is not pushed.*you wrote none.*\n'top' is not pushed/)
  expect(sameIn(me, repo, 'mine', 'theirs', 'top')).toEqual(['mine'])
  await fix(me, '--stack --push theirs')
  expect(sameIn(me, repo, 'mine', 'theirs', 'top')).toEqual(['mine', 'theirs', 'top'])
})

test('it never pushes the trunk: not when asked, nor for a branch that tracks it or shares its name with a tag', async () => {
  const me = behind()
  me.do('git switch -qc topic', 'add topic', 'git branch -qu origin/main', 'git tag topic main')
  me.do('git config push.default upstream', 'git switch -q main', 'git merge -q origin/main', 'add local')
  await fix(me, '--push')
  await fix(me, '--push topic')
  expect([me.repo.git('rev-parse', 'main'), sameIn(me, me.repo, 'topic')]).toEqual([me.repo.id('B'), ['topic']])
})

test('each layer goes to its pushRemote, or else to remote.pushDefault', async () => {
  const me = published()
  const [fork, other] = [new Repo('main: F'), new Repo('main: O')]
  me.do(`git remote add fork ${fork.dir}`, `git remote add other ${other.dir}`)
  me.do('git config remote.pushDefault fork', 'git config branch.two.pushRemote other')
  await fix(me, '--stack --push')
  expect([me.repo, fork, other].map((repo) => sameIn(me, repo, 'one', 'two'))).toEqual([[], ['one'], ['two']])
})

test('a branch that the remote has deleted is made again only by the printed push, though it tracks nothing', async () => {
  const me = published()
  me.repo.git('branch', '-D', 'two')
  expect((await parent(me, 'fix --stack --push')).code).toBe(1)
  expect(await fix(me, '--stack --push --fetch --dry-run')).toContain(
    "'two' is not pushed, because the remote has deleted it",
  )
  await fix(me, '--stack --push --fetch')
  const said = await fix(me, '--stack --push')
  expect(sameIn(me, me.repo, 'one', 'two')).toEqual(['one'])
  me.do(lineIn(said, 'git push'))
  expect(sameIn(me, me.repo, 'one', 'two')).toEqual(['one', 'two'])
})

test('a fetch prunes no tag, whatever the refspecs say', async () => {
  const me = published()
  me.do('git tag private', "git config --add remote.origin.fetch '+refs/tags/*:refs/tags/*'")
  await fix(me, '--stack --fetch')
  expect(me.do('git tag')).toBe('private')
})

test('a clone that keeps no copy of the remote branch can still push a fix', async () => {
  const repo = new Repo('main: A B')
  const me = Desk.at(repo, 'main', '--single-branch')
  me.do('git reset -q --hard HEAD~1', 'stack topic', 'git push -q origin topic')
  const { code, stderr } = await parent(me, 'fix --push')
  expect(code).toBe(1)
  me.do(lineIn(stderr, 'git parent sync'))
  expect(sameIn(me, repo, 'topic')).toEqual(['topic'])
})
