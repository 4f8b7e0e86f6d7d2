import { describe, expect, test } from 'vitest'
import type { Result } from '../../src/gate/result.js'
import { Desk } from '../support/desk.js'
import { MemoryRepo } from '../support/memory.js'
import { pushLog } from '../support/pushes.js'
import { Repo } from '../support/repo.js'

const namesOf = (result: Result) =>
  (result.kind === 'judged' && result.fix
    ? result.fix.remedies[0].plan.leftOut.map(({ commit }) => commit.subject)
    : ['no fix']
  )
    .map((subject) => subject.replace('Change ', ''))
    .join(' ')

/** The names of the commits that the fix leaves out. */
async function leftOut(graph: string, parent: string, pushes?: string, commits = {}) {
  const repo = new MemoryRepo(graph, { commits })
  repo.evidence.reflogOf = (name) => (name === parent && pushes ? pushLog(repo, pushes) : undefined)
  return namesOf(await repo.judge('mine', { baseBranch: parent }))
}

describe('by a copy', () => {
  test.each([
    ['an amended topic', "main: A \n lower: A P Q \n mine: Q X \n lower: P Q'", 'lower', 'Q'],
    ['a topic that was rebased', "main: A B \n lower: A P Q \n mine: Q X \n lower: B P' Q'", 'lower', 'Q P'],
    ['a pick on a long-lived branch', "main: A \n mine: A X Y \n main: A X'", 'main', ''],
    ['a backport', "main: A \n 1.x: A R \n mine: R X Y \n 1.x: R X'", '1.x', ''],
    ["a pick on top of a topic's new work", "main: A \n lower: A P \n mine: P X Y \n lower: P Q X'", 'lower', ''],
  ])('%s', async (_, graph, parent, names) => expect(await leftOut(graph, parent)).toBe(names))

  test('one of two commits from the same second tells nothing', async () => {
    const commits = { P: { subject: 'wip' }, X: { subject: 'wip' } }
    expect(
      await leftOut("main: A \n lower: A P@1 \n mine: P X@1 Y \n lower: A P'@0.5", 'lower', undefined, commits),
    ).toBe('')
  })

  test('nor does a pick that either side reverted', async () => {
    const commits = { R: { subject: 'Revert "Change X"' } }
    for (const rest of ["lower: X' R", 'mine: Y R'])
      expect(
        await leftOut(`main: A \n lower: A P \n mine: P X Y \n lower: P X' \n ${rest}`, 'lower', undefined, commits),
      ).toBe('')
  })

  test('nor, where the files show it, a trimmed one', async () => {
    const commits = { X: { files: { code: 'x\n', test: 'x\n' } }, "X'": { files: { code: 'x\n' } } }
    const me = Desk.at(new Repo("main: A \n lower: A P \n mine: P X Y \n lower: P X'", { commits }), 'mine')
    const { fixCommand, staleCommits } = await me.check('mine', { baseBranch: 'lower' })
    expect([staleCommits, me.do(`${fixCommand} -q`, 'git show mine:test')]).toEqual([0, expect.stringMatching(/x$/)])
  })
})

describe('by the record of pushes', () => {
  test.each([
    ['rewritten twice', "main: A \n lower: A P \n mine: P X \n lower: A P' \n lower: A P''", "P P' P''", 'P'],
    ['only rewound, to split it', 'main: A \n lower: A P Q \n mine: Q X \n lower: P N', 'Q P N', ''],
    ['split, and then amended', "main: A \n lower: A P Q \n mine: Q X \n lower: A P'", "Q P P'", 'P'],
    ['a likeness of a commit that it never had', "main: A \n lower: A P \n mine: P X Y \n lower: P X'", "P X'", ''],
  ])('%s', async (_, graph, pushes, names) => expect(await leftOut(graph, 'lower', pushes)).toBe(names))

  test('with no files, a fold cannot be told from a drop, and no line is given', async () => {
    const repo = new MemoryRepo('main: A \n lower: A P Q \n mine: Q X \n lower: A S')
    repo.evidence.reflogOf = (name) => (name === 'lower' ? pushLog(repo, 'Q S') : undefined)
    expect(await repo.report('mine', { baseBranch: 'lower' })).toMatchObject({
      passed: false,
      staleCommits: 0,
      fixCommand: null,
    })
  })

  test('a likeness that came by a plain push, however far the record goes back', async () => {
    const repo = new MemoryRepo("main: A \n lower: A P \n mine: P X Y \n lower: P X'")
    const { updates } = pushLog(repo, "P X'", false)
    repo.evidence.reflogOf = () => ({
      keptBy: 'GitHub',
      updates: updates.map((update) => ({ ...update, isFastForward: true })),
    })
    expect(await repo.report('mine', { baseBranch: 'lower' })).toMatchObject({ staleCommits: 0 })
  })

  test('a long-lived branch that really was rewritten', async () => {
    const today = Math.floor(Date.now() / 60_000)
    expect(await leftOut("main: A B \n mine: B X \n main: A B'", 'main', `B B'@${today}`)).toBe('B')
  })

  test('an old tip that is gone shows nothing, and stops nothing', async () => {
    const repo = new MemoryRepo('main: A \n -: A G \n lower: A P Q \n mine: P X')
    repo.commits.delete(repo.id('G'))
    repo.evidence.reflogOf = () => pushLog(repo, 'G P Q')
    expect(await repo.report('mine', { baseBranch: 'lower' })).toMatchObject({ status: 'behind', staleCommits: 0 })
  })
})

describe('by the reflog', () => {
  const stacked = () => {
    const me = Desk.at(new Repo('main: A'))
    me.do('stack lower', 'add second', 'stack mine', 'git switch -q lower')
    return me
  }

  test.each([
    ['reworded and changed', 'echo new >second && git commit -qa --amend --reset-author -m Other', 1],
    ['squashed by a soft reset', 'git reset -q --soft HEAD~2 && git commit -qm Both', 2],
    ['reset back, to split it', 'git reset -q --hard HEAD~1 && add third', 0],
    ['reset, and written again in other words', 'git reset -q --hard HEAD~1 && add second other Again', 1],
    [
      'folded by a rebase',
      `GIT_SEQUENCE_EDITOR="sed -i.old 2s/pick/fixup/" && export GIT_SEQUENCE_EDITOR && git rebase -qi HEAD~2`,
      2,
    ],
    [
      'rewritten by a command that git does not have yet',
      'git update-ref -m "polish: done" HEAD $(git commit-tree -p HEAD~2 -m Both HEAD:)',
      2,
    ],
  ])('%s', async (_, line, staleCommits) => {
    const me = stacked()
    me.do(line)
    expect(await me.check('mine')).toMatchObject({ parent: 'lower', confidence: 'likely', staleCommits })
  })

  test("a colleague's force-push, seen first thing after cloning", async () => {
    const repo = new Repo('main: A \n theirs: A P Q')
    const me = Desk.at(repo)
    me.do('git switch -qc mine origin/theirs', 'add mine')
    repo.draw('theirs: A S', { S: { files: { 'P.txt': 'P\n', 'Q.txt': 'Q\n' } } })
    me.do('git fetch -q')
    expect(await me.check()).toMatchObject({ parent: 'theirs', staleCommits: 2 })
  })

  test('commits that were made on the local trunk by mistake are never its earlier version', async () => {
    const repo = new Repo('main: A')
    const me = Desk.at(repo)
    repo.draw('main: A B')
    me.do(
      'add oops',
      'git branch mine',
      'git commit -q --amend -m Again',
      'git fetch -q',
      'git reset -q --hard origin/main',
    )
    expect(await me.check('mine')).toMatchObject({ parent: 'main', staleCommits: 0, ahead: 1 })
  })
})

describe('a commit that the parent dropped with nothing in its place', () => {
  test('stays, and the words name it and say how to drop it', () => {
    const me = Desk.at(new Repo('main: A'))
    me.do('stack lower', 'add second', 'stack mine', 'git switch -q lower', 'git reset -q --hard HEAD~1', 'add third')
    const { stdout } = me.try('git switch -q mine && git parent check')
    expect(stdout).toMatch(/keeps 1 commit that 'lower' once had[^]*second/)
    const [drop] = stdout.slice(stdout.indexOf('keeps 1 commit')).match(/git .*rebase .*/)!
    me.do(drop)
    expect(me.subjects('main..mine')).toEqual(['lower', 'third', 'mine'])
  })

  test('may be a purged secret where the parent is long-lived, so there is no line to run unasked', async () => {
    const repo = new Repo('main: A B')
    const me = Desk.at(repo)
    me.do('stack mine')
    repo.draw('main: A C')
    me.do('git fetch -q')
    expect(await me.check()).toMatchObject({ parent: 'main', passed: false, staleCommits: 0, fixCommand: null })
    const before = me.state()
    expect([me.try('git parent check --fix').code, me.state()]).toEqual([1, before])
  })
})
