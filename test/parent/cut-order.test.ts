import { describe, expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { MemoryRepo } from '../support/memory.js'
import { pushLog } from '../support/pushes.js'
import { Repo } from '../support/repo.js'

describe("by GitHub's record of pushes", () => {
  const BOTH_MOVED = 'main: A \n other: A P Q \n mine: P X'
  const BENEATH = 'main: A \n other: A P \n mine: P X Y'

  function recorded(graph: string, pushes: Record<string, string>) {
    const repo = new MemoryRepo(graph)
    const asked = new Set<string>()
    repo.evidence.logsKeptBy = 'GitHub'
    repo.evidence.forcePushesTo = () => undefined
    repo.evidence.reflogOf = (name) => (asked.add(name), pushes[name] ? pushLog(repo, pushes[name]) : undefined)
    return { repo, asked }
  }

  test.each([
    ['the other had the shared commit first', BOTH_MOVED, { other: 'P@1 Q@3', mine: 'X@2' }, ['other'], true],
    ['the branch had it first', BOTH_MOVED, { mine: 'P@1 X@3', other: 'Q@2' }, ['main'], true],
    ['both came in one push', BOTH_MOVED, { mine: 'X@1', other: 'Q@1' }, ['other', 'main'], false],
    ['one has no record', BOTH_MOVED, { other: 'P@1 Q@3' }, ['other', 'main'], false],
    ['the branch was split off the other', BOTH_MOVED, { other: 'Q@1', mine: 'P@2 X@3' }, ['other', 'main'], false],
    ['a plain stack', BENEATH, { other: 'P@1', mine: 'Y@2' }, ['other'], false],
    ['a copy', BENEATH, { mine: 'P@1 Y@3', other: 'P@2' }, ['main', 'other'], true],
    ['a split', BENEATH, { mine: 'Y@1', other: 'P@2' }, ['other', 'main'], true],
    [
      'an older sibling',
      `${BOTH_MOVED} \n early: P S`,
      { other: 'P@1 Q@4', early: 'S@2', mine: 'X@3' },
      ['other'],
      true,
    ],
  ])('%s', async (_, graph, pushes, candidates, isNamed) => {
    const { candidates: found, reasons } = await recorded(graph, pushes).repo.report('mine')
    expect([found, reasons.parent!.includes('record of pushes')]).toEqual([candidates, isNamed])
  })

  test('it is not asked for where it cannot change an answer', async () => {
    const { repo, asked } = recorded(`${BOTH_MOVED} \n plain: A Z \n child: Z W \n main: A B`, {})
    await repo.report('plain')
    await repo.report('mine', { baseBranch: 'main' })
    expect([...asked]).toEqual([])
  })
})

describe("by a clone's reflog", () => {
  const parentsIn = async (me: Desk, ...branches: string[]) =>
    Promise.all(branches.map(async (branch) => (await me.check(branch)).candidates.join(' ')))

  test('a stack, an empty layer, a copy and a split', async () => {
    const me = Desk.at(new Repo('main: A'))
    me.do('stack first second', 'git switch -qc empty', 'git switch -q first', 'add more')
    me.do('git switch -q main', 'stack solo', 'git branch keep', 'add on')
    me.do('git switch -q main', 'stack big', 'add rest', 'git branch part HEAD~1')
    expect(await parentsIn(me, 'first', 'second', 'empty', 'solo', 'big')).toEqual([
      'main',
      'first',
      'second',
      'main',
      'part main',
    ])
    me.do('git reflog expire --expire=all --all')
    expect(await parentsIn(me, 'first')).toEqual([expect.stringContaining(' main')])
  })

  test('a layer that was rebased and then amended stays beneath the one that has its earlier tip', async () => {
    const me = Desk.at(new Repo('main: A'))
    me.do('stack first', 'add more', 'stack second', 'git switch -q main', 'add news', 'git push -q')
    me.do('git rebase -q main first', 'git rebase -q --onto first second~1 second', 'git switch -q first')
    me.do('amend more better')
    expect(await parentsIn(me, 'first', 'second')).toEqual(['main', 'first'])
  })

  test('two long-lived branches at one commit, until the branch is moved', async () => {
    const me = Desk.at(new Repo('main: A B \n release/2: B'), 'release/2')
    me.do(
      'git worktree add -q -b main .git/linked origin/main',
      'cd .git/linked',
      'git switch -q --detach origin/release/2',
      'stack linked',
    )
    me.do('stack mine moved', 'git rebase -q --onto origin/main mine')
    expect(await parentsIn(me, 'mine', 'linked', 'moved')).toEqual(['release/2', 'release/2', 'main release/2'])
  })
})
