import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import { behind, fix, parent, refusal } from '../../support/fixing.js'
import { newDir, run } from '../../support/process.js'
import { beforeGit } from '../../support/remote.js'

/**
 * Kills the run at the first git call that finds the clone as no earlier kill has left it. A kill at any of the calls
 * in between would leave the same. Git's own children find git by their exec path, so only our calls count.
 */
const KILL_AT_NEW_STATE = `
note() { state="$state $*"; }
note "$CLONE"/* "$CLONE"/.git/git-parent-[lm]*
for ref in "$CLONE"/.git/HEAD "$CLONE"/.git/refs/heads/* "$CLONE"/.git/refs/remotes/origin/*; do
  [ -f "$ref" ] && read -r id <"$ref" && note $id
done
set -f
[ -f "$CLONE"/.git/git-parent-moving ] &&
  note $(unset GIT_INDEX_FILE; exec "$git" -C "$CLONE" --no-optional-locks status --porcelain=v2)
read -r seen <"$SEEN"
case "$seen" in *"<$state>"*) ;; *)
  printf %s "<$state>" >>"$SEEN"
  kill -9 $PPID; exit 1;;
esac`
/** Each kill means another run from the start, so these take seconds. */
const inCi = test.runIf(process.env.RUNS)

const LEFTOVERS = '{ ls .git | grep -e git-parent-fix -e git-parent-moving -e git-parent-running || :; }'

/** Returns a function that says whether the branches have moved since. They must not disagree. */
function watching(me: Desk, names: string) {
  const tips = () => me.do(`git rev-parse ${names}`).split('\n')
  const old = tips()
  return () => {
    const [first, ...rest] = tips().map((tip, at) => tip !== old[at])
    expect(rest).not.toContain(!first)
    return first
  }
}

/** Runs the command until it finishes. Each run clears up after the last, and is killed one step further on. */
async function killAtEachStep(me: Desk, words: string, stack: string) {
  const SEEN = join(newDir(), 'seen')
  writeFileSync(SEEN, '')
  // The same dates give the same commits in each run.
  const env = { ...me.env(), ...beforeGit(KILL_AT_NEW_STATE), SEEN, CLONE: me.dir }
  const [haveMoved, afterKills] = [watching(me, stack), new Set<boolean>()]
  while ((await run('git-parent', words.split(' '), { cwd: me.dir, env })).code === null) afterKills.add(haveMoved())
  expect(me.do(LEFTOVERS)).toBe('')
  return [...afterKills]
}

inCi('property: --onto --push over uncommitted work is finished, at whichever git call it is killed', async () => {
  const me = behind()
  me.do(
    'stack one two three && git push -q origin two three',
    'git config branch.two.gh-merge-base one && git config rebase.autoStash true',
    'echo staged >>three && git add three && echo unstaged >>three',
  )
  expect(await killAtEachStep(me, 'check --fix --onto main --push two', 'two three')).toEqual([false, true])
  expect([
    me.subjects('origin/main...three'),
    me.do('git config branch.two.gh-merge-base', 'git status --porcelain', 'cat B.txt three'),
    me.repo.git('rev-parse', 'two', 'three'),
  ]).toEqual([['two', 'three'], 'main\nMM three\nB\nthree\nstaged\nunstaged', me.do('git rev-parse two three')])
})

inCi('property: --all --resolve gets to its conflict, at whichever git call it is killed', async () => {
  const me = behind()
  me.do('stack low high', 'add B.txt mine', 'git switch -q main', 'stack one two', 'git switch -q high')
  expect(await killAtEachStep(me, 'check --fix --all --resolve', 'one two')).toEqual([false, true])
  expect(me.do('git status --porcelain', 'git rev-list two..origin/main', 'git rev-list low..origin/main')).toBe(
    'AA B.txt',
  )
})

inCi('property: a sync keeps the work of both sides, at whichever git call it is killed', async () => {
  const me = behind()
  me.do(
    'stack done one two',
    'git push -qu origin done one two',
    'git switch -q one',
    'amend one better',
    'git switch -q done',
  )
  const mate = Desk.at(me.repo, 'one')
  mate.do(
    'add theirs',
    'git push -q',
    'git switch -q main',
    'git cherry-pick origin/done',
    'git push -q origin main :done',
  )
  expect(await killAtEachStep(me, 'sync --delete-merged one', 'one two')).toEqual([false, true])
  expect([
    me.subjects('origin/main...two'),
    me.do('git status --porcelain', 'cat one'),
    me.repo.git('rev-parse', 'one', 'two'),
  ]).toEqual([['one', 'theirs', 'two'], 'better', me.do('git rev-parse one two')])
})

inCi(
  'property: --undo is finished, at whichever git call it is killed, and a dry run has no step to be killed at',
  async () => {
    const me = behind()
    me.do('stack one two')
    const before = me.state()
    expect([await killAtEachStep(me, 'check --fix --stack --dry-run', 'one two'), me.state()]).toEqual([
      [false],
      before,
    ])
    await fix(me, '--stack')
    expect([await killAtEachStep(me, '--undo', 'one two'), me.state()]).toEqual([[false], before])
  },
)

test.each([
  ['before the move changes nothing', 'rebase', false, 'interrupted'],
  ['too late to stop the move still tells the way back, and pushes nothing', 'update-ref', true, 'git parent undo'],
])('an interrupt %s', async (_, call, isMoved, words) => {
  const me = behind()
  me.do('stack one two')
  const haveMoved = watching(me, 'one two')
  const env = beforeGit(`case " $* " in *" ${call} "*) kill -TERM $PPID;; esac`)
  const { code, all } = await run('git-parent', ['check', '--fix', '--stack', '--push'], { cwd: me.dir, env })
  expect([code, all, haveMoved()]).toEqual([null, expect.stringContaining(words), isMoved])
  expect(me.do('git status --porcelain', LEFTOVERS, 'git ls-remote origin one two')).toBe('')
})

/** Does `line` in the clone, as the user, while the fix is building its commits. */
const meanwhile = (me: Desk, line: string) =>
  beforeGit(`case " $* " in *" rebase "*) (cd '${me.dir}' && env -i PATH="$PATH" HOME="$HOME" sh -c '${line}');; esac`)

test('a switch to another branch during a fix leaves that branch clean', async () => {
  const me = behind()
  me.do('git branch other', 'stack one')
  await fix(me, '', meanwhile(me, 'git switch -q other'))
  expect(me.do('git branch --show-current', 'git status --porcelain', 'git rev-list one..origin/main')).toBe('other')
})

test('a switch to the branch during its fix brings the files along', async () => {
  const me = behind()
  me.do('stack one', 'git switch -q main')
  await fix(me, 'one', meanwhile(me, 'git switch -q one'))
  expect(me.do('git status --porcelain', 'cat B.txt')).toBe('B')
})

test('a commit during a fix stops it before any file is touched', async () => {
  const me = behind()
  me.do('stack one')
  const commit = 'git -c user.name=me -c user.email=me@example.com commit -q --allow-empty -m late'
  const { code, all } = await parent(me, 'check --fix', meanwhile(me, commit))
  expect([code, all]).toEqual([1, expect.stringContaining('could not be moved')])
  expect(me.do('git status --porcelain', LEFTOVERS, 'git log -1 --format=%s one --')).toBe('late')
})

test('a second fix is refused while one runs, and the lock of one that has ended is cleared', async () => {
  const me = behind()
  me.do('stack one', `touch .git/git-parent-running-${process.ppid}`)
  expect(await refusal(me, 'check --fix')).toContain(`process ${process.ppid}`)
  me.do(`mv .git/git-parent-running-${process.ppid} .git/git-parent-running-$$`)
  await fix(me)
  expect(me.do(LEFTOVERS)).toBe('')
})

test.each([
  { what: 'in a clone that jj manages', setUp: 'mkdir -p .jj/repo && echo "*" >.jj/.gitignore', words: 'jj rebase' },
  { what: 'during a merge', setUp: 'git merge -q --no-commit --no-ff origin/main 2>&1', words: 'A merge is under way' },
])('a fix is refused $what', async ({ setUp, words }) => {
  const me = behind()
  me.do('stack one', setUp)
  expect(await refusal(me, 'check --fix one')).toContain(words)
})

test('a check says that a merge is under way', async () => {
  const me = behind()
  me.do('stack one', 'git merge -q --no-commit --no-ff origin/main 2>&1')
  expect((await parent(me, 'check')).stderr).toContain('A merge is under way')
})

test('a HEAD that is detached on an old commit is pointed out', async () => {
  const me = behind()
  me.do('stack one', 'add more', 'git switch -q --detach HEAD~')
  expect(await fix(me, 'one')).toContain('git switch --detach one')
})

test('a fix is refused where HEAD spells the branch in another case, as it can on macOS', async () => {
  const me = behind()
  me.do('stack one', 'git symbolic-ref HEAD refs/heads/One')
  const haveMoved = watching(me, 'refs/heads/one')
  const { code, stderr } = await parent(me, 'check --fix one')
  expect([code, stderr, haveMoved()]).toEqual([1, expect.stringContaining('git switch one'), false])
})
