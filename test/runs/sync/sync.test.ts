import { expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import { lineIn, parent, refusal, sync, undo } from '../../support/fixing.js'
import { Repo } from '../../support/repo.js'

/** main ← one ← two, pushed. `mate` has them too, and writes under another name. */
function team(...cloneFlags: string[]) {
  const server = new Repo('main: A')
  const me = Desk.at(server, 'main', ...cloneFlags)
  me.do('stack one two', 'git push -qu origin one two')
  const mate = Desk.at(server, 'one')
  mate.do('git config user.email mate@example.com', 'git branch -q two origin/two')
  /** The subjects of a branch on the server, oldest first. */
  const served = (branch = 'two') =>
    server.git('log', '--reverse', '--format=%s', `main..${branch}`).replaceAll('\n', ' ')
  const isLevel = () => expect(me.do('git rev-parse one two --')).toBe(server.git('rev-parse', 'one', 'two', '--'))
  return { server, me, mate, served, isLevel }
}

const NEWS = 'git switch -q main && add news && git push -q && git switch -q one'
const REBASE = `${NEWS} && git rebase -q main`
const MERGE = `${NEWS} && git merge -q --no-edit main`
const REWORD_BODY = 'git commit -q --amend -m one -m Explained'
const SQUASH = "git switch -q main && git merge -q --squash origin/one && git commit -qm 'Land it (#7)' && git push -q"

test.for([
  { here: 'amend one mine', there: 'true', subjects: 'one two', text: 'mine' },
  { here: 'true', there: 'amend one theirs', subjects: 'one two', text: 'theirs' },
  { here: 'add mine', there: `amend one theirs && ${REBASE}`, subjects: 'one mine two', text: 'theirs' },
  { here: 'add mine', there: 'add theirs', subjects: 'one theirs mine two', text: 'one' },
  { here: 'amend one mine', there: MERGE, subjects: 'one two', text: 'mine' },
  { here: 'amend one mine', there: `${REBASE} && add theirs`, subjects: 'one theirs two', text: 'mine' },
  { here: 'amend one same', there: 'amend one same && add theirs', subjects: 'one theirs two', text: 'same' },
])('$here here, and $there there, gives $subjects', async ({ here, there, subjects, text }) => {
  const { server, me, mate, served, isLevel } = team()
  me.do('git switch -q one', here)
  mate.do(there, 'git push -qf')
  await sync(me)
  isLevel()
  expect([served(), server.git('show', 'two:one')]).toEqual([subjects, text])
})

test.for([
  { clash: 'two amendments', here: 'amend one mine', there: 'amend one theirs', words: 'in another way' },
  { clash: 'a new message body', here: REWORD_BODY, there: 'amend one theirs', words: 'in another way' },
  { clash: 'a forced push over a commit', here: 'add lost && git push -q', there: 'add other', words: ' lost\n' },
])('$clash is for the user to settle', async ({ here, there, words }) => {
  const { server, me, mate } = team()
  me.do('git switch -q one', here)
  mate.do(there, 'git push -qf')
  me.do('git fetch -q')
  const [said, theirs] = [await refusal(me, 'sync'), server.id('one')]
  expect(said).toContain(words)
  const [keeping, mine] = [me.copy(), me.do('git rev-parse one --')]
  expect(me.do(`${lineIn(said, '--take remote')} --no-push`)).toContain('has changed or dropped what you had')
  expect([me.do('git rev-parse refs/heads/one'), me.subjects('one..two')]).toEqual([theirs, ['two']])
  expect(await sync(keeping, 'one --take local')).toContain('takes the place of what the remote had')
  expect(`${server.id('one')}\n--`).toBe(mine)
})

test("an undo gives up nothing of the colleague's: not by its push, nor by the next sync", async () => {
  const { server, me, mate, served } = team()
  me.do('git switch -q one', 'amend one mine')
  mate.do('add theirs', 'git push -q', NEWS)
  const [before, theirs] = [me.do('git for-each-ref refs/heads'), server.id('one')]
  await sync(me)
  const said = await undo(me)
  expect(me.do('git for-each-ref refs/heads')).toBe(before)
  const again = me.copy()
  await sync(again, '--no-push')
  expect(again.subjects('origin/main..two')).toEqual(['one', 'theirs', 'two'])
  me.do(lineIn(said, 'git push'))
  expect([server.id('one'), served('one'), server.git('log', '-1', '--format=%s', 'main')]).toEqual([
    theirs,
    'one theirs',
    'news',
  ])
})

test('a conflict with what the remote added is resolved once, and giving up loses nothing', async () => {
  const { server, me, mate, isLevel } = team()
  me.do('git switch -q one', 'amend one mine')
  mate.do('add one theirs edit', 'git push -q')
  expect((await parent(me, 'sync --resolve')).code).toBe(1)
  const givingUp = me.copy()
  givingUp.do('git rebase --abort')
  expect(await refusal(givingUp, 'sync')).toContain('--resolve')
  me.do('echo both >one', 'git add one', 'git rebase --continue')
  await sync(me)
  isLevel()
  expect(server.git('show', 'two:one')).toBe('both')
})

test("a colleague's amendment of the lower layer's commit, pushed only in the upper one, is not erased", async () => {
  const { server, me, mate } = team()
  mate.do(
    'echo extra >extra',
    'git add extra',
    'amend one one',
    'git rebase -q --onto one origin/one two',
    'git push -qf origin two',
    NEWS,
  )
  me.do('git fetch -q', 'git rebase -q origin/main one')
  await sync(me)
  expect(server.git('show', 'two:extra')).toBe('extra')
})

test('an amendment that leaves nothing of a commit has removed it', async () => {
  const { me, mate } = team()
  mate.do('git rm -q one', 'git commit -q --amend --allow-empty --no-edit', 'git push -qf')
  me.do('git fetch -q')
  expect(await refusal(me, 'sync')).toContain('has taken these commits off')
})

test('a swap of two layers on one machine reaches the other', async () => {
  const { server, me, served, isLevel } = team()
  const laptop = Desk.at(server, 'one')
  laptop.do('git switch -q two', 'add unpushed')
  me.do('git parent move main two', 'git parent move two one')
  await sync(me)
  isLevel()
  await sync(laptop)
  expect([served('two'), served('one')]).toEqual(['two unpushed', 'two unpushed one'])
})

test('a branch that is split in two keeps its upper half, though the remote has rebased the whole', async () => {
  const { me, mate, served } = team()
  me.do(
    'git switch -q one',
    'add half',
    'git rebase -q one two',
    'git push -qf origin one two',
    'git branch -qf one one~',
  )
  mate.do('git pull -q --ff-only', REBASE, 'git push -qf')
  await sync(me)
  expect([served('one'), served('two')]).toEqual(['one', 'one half two'])
})

test('on a second machine, two layers that have both gone on keep their order', async () => {
  const { server, served } = team()
  const laptop = Desk.at(server, 'two')
  laptop.do('git switch -q one', 'add later')
  await sync(laptop)
  expect([served('one'), served('two')]).toEqual(['one later', 'one later two'])
})

test('under fix-by: merge, diverged copies are merged and nothing is forced', async () => {
  const { server, me, mate, isLevel } = team()
  server.git('config', 'receive.denyNonFastForwards', 'true')
  me.do('git switch -q one', 'add mine')
  mate.do('add theirs', 'git push -q', NEWS)
  await sync(me, '--fix-by merge --require up-to-date')
  isLevel()
  expect(server.git('ls-tree', '--name-only', 'two').split('\n')).toEqual([
    'A.txt',
    'mine',
    'news',
    'one',
    'theirs',
    'two',
  ])
})

test('a layer that landed in a version never seen here leaves the stack, and is not deleted', async () => {
  const { me, mate, served } = team()
  mate.do(
    'amend one reviewed',
    'git rebase -q --onto one origin/one two',
    'git push -qf origin one two',
    SQUASH,
    'git push -q origin :one',
  )
  expect(await sync(me, '--delete-merged')).toContain("'one' is gone from the remote")
  expect([served(), me.do('git branch --list one', 'git ls-remote origin one')]).toEqual(['two', '  one'])
})

test('--delete-merged moves the user off a merged layer, and an undo brings back both', async () => {
  const { me, mate } = team()
  mate.do(SQUASH)
  me.do('git switch -q one')
  const before = me.do('git branch -v --no-color | cut -c1-14')
  await sync(me, '--delete-merged --no-push')
  expect(me.do('git branch')).toBe('  main\n* two')
  await undo(me)
  expect(me.do('git branch -v --no-color | cut -c1-14')).toBe(before)
})

test('a commit made on a layer after it landed stays on that layer, and is pushed with no other', async () => {
  const { me, mate, served } = team()
  mate.do(SQUASH, 'git push -q origin :one')
  me.do('git switch -q one', 'add late', 'git switch -q two')
  expect(await sync(me, '--delete-merged')).toContain("'one' is not pushed")
  expect([served(), me.subjects('origin/main..one')]).toEqual(['two', ['late']])
})

test('a layer that was merged into the one beneath does not come back when that one takes its work out', async () => {
  const { server, me, mate, served } = team()
  mate.do('git merge -q --squash two', "git commit -qm 'Land it (#7)'", 'git push -q')
  me.do('git switch -q one')
  await sync(me)
  const landed = server.id('two')
  me.do('git rm -q two', 'add other')
  await sync(me)
  expect([served('one'), server.id('two')]).toEqual(['one Land it (#7) other', landed])
})

test('a merged layer that an earlier sync only named can still be deleted', async () => {
  const { me, mate } = team()
  mate.do(SQUASH)
  me.do(lineIn(await sync(me), '--delete-merged'))
  expect(me.do('git branch')).toBe('  main\n* two')
})

test('a single-branch clone syncs too, and its dry run changes nothing', async () => {
  const { me, mate, served, isLevel } = team('--single-branch')
  me.do('git switch -q one', 'amend one mine')
  mate.do('add theirs', 'git push -q', NEWS)
  const before = me.state()
  expect([await sync(me, '--dry-run'), me.state()]).toEqual([expect.stringContaining('Would take 1 commit'), before])
  await sync(me)
  isLevel()
  expect(served()).toBe('one theirs two')
})

test('a dry run can merge the commits that it has only just fetched', async () => {
  const { me, mate } = team()
  mate.do(REBASE, 'git push -qf')
  expect(await sync(me, '--dry-run')).toContain("Would take the remote's 'one'")
})

test("in a fork's clone, a dry run sees what was pushed to the fork, and the sync pushes only there", async () => {
  const { server, me, mate, served } = team()
  const upstream = Desk.at(server)
  upstream.do('add news')
  me.do(`git remote add upstream ${upstream.dir}`, 'git fetch -q upstream')
  mate.do('add theirs', 'git push -q')
  expect(await sync(me, '--dry-run')).toContain("Would take the remote's 'one'")
  await sync(me)
  expect([served(), upstream.do('git branch')]).toEqual(['news one theirs two', '* main'])
})

test('on the trunk it only fast-forwards, and --all syncs the stacks without publishing any', async () => {
  const { server, me, mate, served } = team()
  mate.do(NEWS)
  me.do('git switch -q main', 'stack private', 'git switch -q main')
  expect(await sync(me)).toMatch(/^Fast-forwarded 'main'[^]*sync --all/)
  await sync(me, '--all')
  expect([
    me.subjects('private..main'),
    me.subjects('two..main'),
    served(),
    server.git('branch', '--list', 'private'),
  ]).toEqual([[], [], 'one two', ''])
})

test("where a colleague's branch is called fix, the advice is spelt so that it works", async () => {
  const { me, mate } = team()
  mate.do(NEWS, 'git push -q origin main:refs/heads/fix main:refs/heads/undo')
  me.do('git fetch -q', 'git switch -q one')
  const said = me.do(lineIn((await parent(me, 'check')).stdout, 'git parent fix'))
  expect(me.subjects('one..origin/main')).toEqual([])
  me.do(/'(git parent undo.*)'/.exec(said)![1])
  expect(me.subjects('one..origin/main')).toEqual(['news'])
})
