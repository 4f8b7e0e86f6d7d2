import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import type { Desk } from '../../support/desk.js'
import { behind, fix, parent } from '../../support/fixing.js'
import { newDir, run } from '../../support/process.js'
import { beforeGit } from '../../support/remote.js'

/**
 * Kills the run at the first git call that finds the clone as no earlier kill has left it. A kill at any of the calls
 * in between would leave the same. Git's own children find git by their exec path, so only our calls count.
 */
const KILL_AT_NEW_STATE = `
state=$(cd "$CLONE"; unset GIT_DIR GIT_INDEX_FILE GIT_CONFIG_COUNT
  echo .git/git-parent-[lm]*
  for ref in .git/refs/heads/* .git/refs/remotes/*/*; do read -r id <"$ref" && echo $id; done 2>&-
  exec "$git" --no-optional-locks status --porcelain=v2 --branch)
read -r seen <"$SEEN"
flatten() { state="<$*>"; }
set -f; flatten $state
case "$seen" in *"$state"*) ;; *) printf %s "$state" >>"$SEEN"; kill -9 $PPID; exit 1;; esac`

/** The clones that the kills leave, and last the one of the run that finishes. */
async function* killed(start: Desk, words: string) {
  const SEEN = join(newDir(), 'seen')
  writeFileSync(SEEN, '')
  // The same dates give the same commits in each run.
  const env = { ...start.env(), ...beforeGit(KILL_AT_NEW_STATE), SEEN }
  for (let code = null; code === null;) {
    const me = start.copy()
    ;({ code } = await run('git-parent', words.split(' '), { cwd: me.dir, env: { ...env, CLONE: me.dir } }))
    yield me
  }
}

const LEFTOVERS = '{ ls .git | grep -e git-parent-fix -e git-parent-moving || :; }'
const tipsOf = (me: Desk, names: string) => me.do(`git rev-parse ${names}`).split('\n')

/** Whether the branches have moved. They must not disagree. */
function haveMoved(me: Desk, start: Desk, names: string) {
  const old = tipsOf(start, names)
  const [first, ...rest] = tipsOf(me, names).map((tip, at) => tip !== old[at])
  expect(rest).not.toContain(!first)
  return first
}

test('--onto --push over uncommitted work, killed at any git call, is finished by the next run', async () => {
  const start = behind()
  start.do(
    'stack one two three',
    'git config branch.two.gh-merge-base one && git config rebase.autoStash true',
    // Each copy has a remote of its own.
    'git clone -q --bare . .git/remote && git remote set-url --push origin .git/remote',
    'git update-ref refs/remotes/origin/two two && git update-ref refs/remotes/origin/three three',
    'echo staged >>three && git add three && echo unstaged >>three',
  )
  const moved = new Set()
  for await (const me of killed(start, 'check --fix --onto main --push two')) {
    moved.add(haveMoved(me, start, 'two three'))
    await fix(me, '--onto main --push two')
    expect(
      me.do(
        'git log --format=%s origin/main...three',
        'git config branch.two.gh-merge-base',
        'git status --porcelain',
        'cat B.txt three',
        LEFTOVERS,
        'git -C .git/remote rev-parse two three',
      ),
    ).toBe(['three\ntwo', 'main', 'MM three', 'B\nthree\nstaged\nunstaged', ...tipsOf(me, 'two three')].join('\n'))
  }
  expect([...moved]).toEqual([false, true])
})

test('--all --resolve, killed at any git call, can be taken back whole', async () => {
  const start = behind()
  start.do('stack low high', 'add B.txt mine', 'git switch -q main', 'stack one two')
  const moved = new Set()
  for await (const me of killed(start, 'check --fix --all --resolve')) {
    moved.add(haveMoved(me, start, 'one two'))
    me.try('git rebase --abort')
    await parent(me, '--undo')
    const state = ['git for-each-ref', 'git status --porcelain', LEFTOVERS]
    expect(me.do(...state)).toBe(start.do(...state))
  }
  expect([...moved]).toEqual([false, true])
})

test('--undo, killed at any git call, is finished by the next, and a dry run has nothing to leave', async () => {
  const start = behind()
  start.do('stack one two')
  const before = start.state()
  for await (const me of killed(start, 'check --fix --stack --dry-run'))
    expect(me.state().replaceAll(me.dir, start.dir)).toBe(before)
  await fix(start, '--stack')
  const moved = new Set()
  for await (const me of killed(start, '--undo')) {
    moved.add(haveMoved(me, start, 'one two'))
    await parent(me, '--undo')
    expect(me.state().replaceAll(me.dir, start.dir)).toBe(before)
  }
  expect([...moved]).toEqual([false, true])
})

test.each([
  ['before the move changes nothing', 'rebase', false, 'interrupted'],
  [
    'too late to stop the move still tells the way back, and pushes nothing',
    'update-ref',
    true,
    'git parent --undo one:',
  ],
])('an interrupt %s', async (_, call, isMoved, words) => {
  const start = behind()
  start.do('stack one two')
  const me = start.copy()
  const env = beforeGit(`case " $* " in *" ${call} "*) kill -TERM $PPID;; esac`)
  const { code, all } = await run('git-parent', ['check', '--fix', '--stack', '--push'], { cwd: me.dir, env })
  expect([code, all, haveMoved(me, start, 'one two')]).toEqual([null, expect.stringContaining(words), isMoved])
  expect(me.do('git status --porcelain', LEFTOVERS, 'git ls-remote origin one two')).toBe('')
})
