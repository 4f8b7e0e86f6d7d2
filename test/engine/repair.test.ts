import { execFileSync } from 'node:child_process'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { repair } from '../../src/engine/repair/repair.js'
import { undo, undoCommandFor } from '../../src/engine/repair/undo.js'
import { openSession, settingsOf } from '../../src/engine/session.js'
import { Git } from '../../src/git/git.js'
import type { Options } from '../../src/library.js'
import { Refusal } from '../../src/model/refusal.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { Desk } from '../support/desk.js'
import { randomStory } from '../support/histories.js'
import { BARE_ENV, newDir, run } from '../support/process.js'
import { seeded } from '../support/random.js'
import { Repo } from '../support/repo.js'

const warnings: string[] = []
const sessionAt = ({ dir }: Desk, options: Options = {}, env = {}) =>
  openSession(
    dir,
    layerOfOptions(options),
    (message) => warnings.push(message),
    new Git(['-C', dir], { ...BARE_ENV, LC_ALL: 'C', ...env }),
  )

async function fix(me: Desk, { stack = false, ...options }: Options & { stack?: boolean } = {}, env = {}) {
  const session = await sessionAt(me, options, env)
  return repair(session, await settingsOf(session), stack)
}

/** A clone on an old main, so that whatever is made there is behind. */
function behind(commits = {}) {
  const me = Desk.at(new Repo('main: A B', { commits }))
  me.do('git reset -q --hard HEAD~1')
  return me
}

/** An environment in which `script` runs before every git command. */
function beforeGit(script: string) {
  const dir = newDir()
  const real = execFileSync('sh', ['-c', 'command -v git']).toString().trim()
  writeFileSync(join(dir, 'git'), `#!/bin/sh\nREAL='${real}'\n${script}\nexec "$REAL" "$@"\n`, { mode: 0o755 })
  return { PATH: `${dir}:${process.env.PATH}` }
}

test('it keeps authors, dates, whole messages, empty commits and modes, folds fixups, and runs no hook', async () => {
  const me = behind()
  me.do(
    'git switch -qc topic && echo run >tool && chmod +x tool && git add tool',
    "git commit -q --author='other <other@example.com>' --cleanup=verbatim -m Tool -m '# Not a comment'",
    'git commit -q --allow-empty -m Empty && add note one Note',
    "add extra x 'fixup! Tool' && add note two 'squash! Note'",
    "mkdir .git/hooks && printf '#!/bin/sh\\nexit 1' >.git/hooks/pre-rebase && chmod +x .git/hooks/pre-rebase",
    'git config commit.cleanup strip && git config rebase.updateRefs true && git branch topic-backup',
  )
  const log = (range: string) =>
    me.do(`git log --reverse --format='%an %at %B' ${range} | head -n 5`, 'git ls-tree topic tool')
  const [before, backup] = [log('main..topic'), me.do('git rev-parse topic-backup')]
  await fix(me, { require: 'rebased no-fixups', stack: true })
  expect([log('origin/main..topic'), me.subjects('origin/main..topic')]).toEqual([before, ['Tool', 'Empty', 'Note']])
  expect(
    me.do('git status --porcelain', 'cat note B.txt', 'git rev-parse topic-backup', 'git reflog -1 --format=%gs topic'),
  ).toBe(`two\nB\n${backup}\nrebase (git-parent): check --fix`)
  expect(await fix(me, { require: 'rebased no-fixups' })).toEqual([])
})

test("signing follows the user's settings", async () => {
  const me = behind()
  const signer = join(newDir(), 'sign')
  writeFileSync(signer, '#!/bin/sh\ncat >/dev/null\nprintf "\\n[GNUPG:] SIG_CREATED \\n" >&2\necho signed-here\n', {
    mode: 0o755,
  })
  me.do('stack topic', 'git config commit.gpgSign true', `git config gpg.program ${signer}`)
  await fix(me)
  expect(me.do('git cat-file commit topic')).toContain('gpgsig signed-here')
})

test('the command mends a forked stack off a merged layer and in two worktrees, and one line undoes it', () => {
  const repo = new Repo('main: A')
  const me = Desk.at(repo)
  me.do(
    'stack one two three',
    'git push -qu origin one two',
    'git switch -q two',
    'stack side',
    'git branch bookmark',
    'git switch -q main',
    'stack apart',
  )
  me.do('git switch -q one', 'amend one better', 'git switch -q two', 'git worktree add -q .git/linked three')
  repo.draw('main: A B S', { S: { files: { one: 'better\n' } } })
  me.do('git fetch -q')
  const before = me.state()
  const printed = me.do('git parent check --fix --stack one')
  expect(printed.replace(/[0-9a-f]{7,}/g, 'ID')).toMatchInlineSnapshot(`
    "Rebased 'two' onto 'main', without 1 commit that 'main' has since replaced, or has in another form:
      ID one
    Rebased 'side' onto 'two'.
    Rebased 'three' onto 'two'.

    Nothing was pushed. To push:
      git push --force-with-lease=two:ID origin two
      git push origin side
      git push origin three
    To undo it:
      git parent --undo two:ID:ID side:ID:ID three:ID:ID

    ok: 'one' has been merged into 'main', so there is nothing to rebase.
    The parent is most likely 'main', because it is long-lived, and no topic is nearer; 'apart' came second."
  `)
  expect(['three', 'side'].map((name) => me.subjects(`origin/main..${name}`).join())).toEqual(['two,three', 'two,side'])
  expect(
    me.do(
      'git status --porcelain',
      'git -C .git/linked status --porcelain',
      'cat .git/linked/one',
      'git branch --show-current',
    ),
  ).toBe('better\ntwo')
  me.do(/git parent --undo.*/.exec(printed)![0])
  expect(me.state()).toBe(before)
})

test('under a rule that gives every branch the trunk, a stack stays a stack', async () => {
  const me = behind()
  me.do('stack one two')
  await fix(me, { stack: true, rules: 'trunk' })
  expect([me.subjects('origin/main..one'), me.subjects('one..two')]).toEqual([['one'], ['two']])
})

test('undo refuses once a branch has gone on', async () => {
  const me = behind()
  me.do('stack topic')
  const words = undoCommandFor(await fix(me))
    .split(' ')
    .slice(3)
  me.do('add more')
  await expect(undo(await sessionAt(me), words)).rejects.toThrow('has changed since the fix')
})

describe('it refuses, and changes nothing, on', () => {
  test.each([
    ['uncommitted work', 'stack topic && echo more >>topic', 'uncommitted changes', ['topic']],
    [
      'uncommitted work in another worktree',
      'stack lower topic && git worktree add -q .git/w lower && echo x >.git/w/lower',
      'uncommitted changes',
      ['lower'],
    ],
    ['an untracked file in the way', 'stack topic && echo mine >B.txt', 'would overwrite', ['B.txt']],
    [
      'an ignored file in the way',
      'git switch -qc topic && add .gitignore B.txt && echo mine >B.txt',
      'would overwrite',
      ['B.txt'],
    ],
    [
      'a change inside a merge',
      'stack topic && git merge -q --no-commit origin/main && add topic adapted Merge',
      'inside a merge commit',
      ['topic'],
    ],
    ['a merge under way', 'stack topic && git merge -q -s ours --no-commit origin/main', 'merge is under way', []],
    [
      'a rebase in another worktree',
      "stack lower topic && git worktree add -q .git/w lower && GIT_SEQUENCE_EDITOR='echo break >' git -C .git/w rebase -qi HEAD",
      'rebase is under way',
      [],
    ],
    [
      'an ambiguous parent',
      'stack one topic && git switch -q one && add more && git reflog expire --expire=all --all',
      'ambiguous',
      [],
    ],
  ])('%s', async (_, script, words, files) => {
    const me = behind()
    me.do(script)
    const before = me.state()
    await expect(fix(me, { stack: true })).rejects.toMatchObject({ problem: expect.stringContaining(words), files })
    expect(me.state()).toBe(before)
  })

  test('a conflict in an upper layer, with lines that lead to it', () => {
    const me = behind()
    me.do('stack lower upper', 'add B.txt mine')
    const before = me.state()
    const { code, stderr } = me.try('git parent check --fix --stack')
    expect([code, stderr, me.state()]).toEqual([1, expect.stringMatching(/"upper" conflicts[^]*B\.txt/), before])
    expect(me.try(stderr.match(/^ {2}git .*/gm)!.join(' && ')).all).toContain('CONFLICT (add/add)')
  })

  test('a git that is too old, and a branch that moves meanwhile', async () => {
    const me = behind()
    me.do('stack lower topic')
    const old = beforeGit('case "$*" in *--version) echo git version 2.37.1; exit;; esac')
    await expect(fix(me, { stack: true }, old)).rejects.toThrow('needs git 2.39')
    const lower = me.do('git rev-parse lower')
    const racing = beforeGit(`case "$*" in *update-ref*) "$REAL" -C '${me.dir}' commit -q --allow-empty -m Race;; esac`)
    await expect(fix(me, { stack: true }, racing)).rejects.toThrow('could not be moved')
    expect([me.do('git rev-parse lower'), me.subjects('lower..topic')]).toEqual([lower, ['topic', 'Race']])
  })
})

test('on random stacks it gives the files of a merge or changes nothing, and the undo restores all', async () => {
  let mended = 0
  await fc.assert(
    fc.asyncProperty(randomStory, async ({ parent, graph, commits, others }) => {
      const repo = new Repo(graph, { commits })
      const me = Desk.at(repo, 'mine')
      me.do(`git config branch.mine.gh-merge-base ${parent}`, 'stack upper', 'git switch -q mine', 'stack beside')
      const before = me.state()
      const moves = await fix(me, { stack: true }).catch((error) => (expect(error).toBeInstanceOf(Refusal), []))
      for (const { branch, from, layer } of moves) {
        const base = layer.above ? 'mine' : `origin/${parent}`
        const excused = others.map(repo.id).filter((id) => layer.leftOut.includes(id))
        const parents = [base, layer.onto, ...(layer.judged.stale.isMerged ? [] : excused)]
          .map((id) => `-p ${id}`)
          .join(' ')
        const { code, stdout } = me.try(
          `merged=$(git merge-tree --write-tree $(git commit-tree -m x ${parents} ${base}^{tree}) ${from}) && git diff --stat $merged ${branch} -- && git rev-list ${branch}..${base}`,
        )
        if (code !== 1) expect({ code, stdout }).toEqual({ code: 0, stdout: '' })
      }
      if (moves.length) await undo(await sessionAt(me), undoCommandFor(moves).split(' ').slice(3))
      expect(me.state()).toBe(before)
      mended += moves.length
    }),
    seeded(Number(process.env.RUNS ?? 4)),
  )
  expect(mended).toBeGreaterThan(0)
})

test('killed at any of its git calls, it leaves all branches old or all new, and the next run finishes', async () => {
  const start = behind()
  start.do('stack one two')
  const stateOf = (me: Desk) => {
    const [one, two, ...leftovers] = me
      .do('git rev-parse one two', 'git status --porcelain', '{ ls .git | grep -o git-parent || :; }')
      .split('\n')
    return { tips: [one, two], leftovers }
  }
  const old = stateOf(start).tips
  const calls = join(newDir(), 'calls')
  // Git's own children find it by their exec path, so only our calls count.
  const env = beforeGit(
    `echo >>${calls}; n=0; while read _; do n=$((n + 1)); done <${calls}; [ $n -lt $LAST ] || { kill -9 $PPID; exit 1; }`,
  )
  const copyOfStart = () => {
    const copy = new Desk(newDir())
    cpSync(start.dir, copy.dir, { recursive: true })
    return copy
  }

  const states = new Set<string>()
  for (let call = 1, me = copyOfStart(), isDone = false; !isDone; call++) {
    writeFileSync(calls, '')
    isDone =
      (await run('git-parent', ['check', '--fix', '--stack'], { cwd: me.dir, env: { ...env, LAST: call } })).code !==
      null
    const { tips, leftovers } = stateOf(me)
    const [isOld, isOtherOld] = tips.map((tip, at) => tip === old[at])
    expect(isOld).toBe(isOtherOld)
    const state = [isOld, ...leftovers].join()
    // A kill that leaves what an earlier one did needs no second recovery.
    if (!states.has(state)) {
      await fix(me, { stack: true })
      expect([me.subjects('origin/main..two'), stateOf(me).leftovers, me.do('cat B.txt')]).toEqual([
        ['one', 'two'],
        [],
        'B',
      ])
    }
    if (!states.has(state) || state !== 'true') me = copyOfStart()
    states.add(state)
  }
  expect([states.size, warnings]).toEqual([4, [expect.stringContaining('An interrupted run')]])
})
