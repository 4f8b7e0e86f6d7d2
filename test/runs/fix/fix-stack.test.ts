import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import { behind, fix, parent, refusal, undo, writeScript } from '../../support/fixing.js'
import { randomStory } from '../../support/histories.js'
import { cases } from '../../support/random.js'
import { beforeGit } from '../../support/remote.js'
import { Repo } from '../../support/repo.js'
import fc from 'fast-check'

test('it keeps authors, dates, whole messages, empty commits, modes and notes, folds fixups, and runs no hook', async () => {
  const me = behind()
  me.do(
    'git switch -qc topic && echo run >tool && chmod +x tool && git add tool',
    "git commit -q --author='other <other@example.com>' --cleanup=verbatim -m Tool -m '# Not a comment'",
    'git commit -q --allow-empty -m Empty && git notes add -m Seen && add note one Note',
    "add extra x 'fixup! Tool' && add note two 'squash! Note'",
    'git config commit.cleanup strip && git config rebase.updateRefs true && git branch topic-backup',
    'git config notes.rewriteRef refs/notes/commits',
    // A newer git runs this one.
    `git config hook.noted.command 'touch ${me.dir}/hooked' && git config hook.noted.event post-commit`,
  )
  for (const hook of ['pre-rebase', 'prepare-commit-msg', 'post-commit', 'post-checkout', 'post-rewrite'])
    writeScript(join(me.dir, '.git/hooks', hook), `touch ${me.dir}/hooked`)
  const log = (range: string) =>
    me.do(`git log --reverse --format='%an %at %B' ${range} | head -n 5`, 'git ls-tree topic tool')
  const [before, backup] = [log('main..topic'), me.do('git rev-parse topic-backup')]
  await fix(me, '--stack --require rebased,no-fixups')
  expect([log('origin/main..topic'), me.subjects('origin/main..topic')]).toEqual([before, ['Tool', 'Empty', 'Note']])
  expect(
    me.do(
      'git status --porcelain',
      'cat note B.txt',
      'git notes show topic~1',
      'git rev-parse topic-backup',
      'git reflog -1 --format=%gs topic',
    ),
  ).toBe(`two\nB\nSeen\n${backup}\nrebase (git-parent): fix`)
  expect(await fix(me, '--require rebased,no-fixups')).toMatch(/^ok/)
})

test('it fixes a forked stack off a merged layer and in two worktrees, and one undo takes it back', async () => {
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
  const printed = me.do('git parent fix --stack one')
  expect(printed.replace(/[0-9a-f]{7,}/g, 'ID')).toMatchInlineSnapshot(`
    "Rebased 'two' onto 'main'.
    It left out 1 commit that 'one' replaced before it landed on 'main' as ID:
      ID one
    Rebased 'side' onto 'two'.
    Rebased 'three' onto 'two'.

    Nothing was pushed. To push:
      git push --atomic --force-with-lease=refs/heads/two:ID --force-with-lease=refs/heads/side: --force-with-lease=refs/heads/three: origin refs/heads/two:refs/heads/two refs/heads/side:refs/heads/side refs/heads/three:refs/heads/three
    To take it back, run 'git parent undo'.

    'one' has been merged. To delete it:
      git branch -D one

    ok: 'one' has been merged into 'main', so there is nothing to rebase."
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
  await undo(me)
  expect(me.state()).toBe(before)
})

test('--json keeps the keys of the first release, beside the one push for the stack', async () => {
  const me = behind()
  const [one, two] = me.do('stack one two', 'git push -q origin one', 'git rev-parse one two').split('\n')
  const report = JSON.parse(await fix(me, '--stack --json'))
  const [newOne, newTwo] = me.do('git rev-parse one two').split('\n')
  expect(report).toMatchObject({
    passed: true,
    refusal: null,
    undoCommand: expect.stringMatching(/^git parent undo one:\w+:\w+ two:\w+:\w+$/),
    moved: [
      { branch: 'one', from: one, to: newOne, leftOut: [], pushCommand: expect.stringContaining(`one:${one}`) },
      { branch: 'two', from: two, to: newTwo, leftOut: [], pushCommand: expect.not.stringContaining('force') },
    ],
  })
  me.do(report.pushCommand)
  expect(['one', 'two'].map(me.repo.id)).toEqual([newOne, newTwo])
})

describe('it refuses, and changes nothing, on', () => {
  test.each([
    ['uncommitted work', 'stack topic && echo more >>topic', /uncommitted changes:\s+'topic'/],
    [
      'uncommitted work in another worktree',
      'stack lower topic && git worktree add -q .git/w lower && echo x >.git/w/lower',
      /uncommitted changes in the worktree.*\s+'lower'/,
    ],
    ['an untracked file in the way', 'stack topic && echo mine >B.txt', /would overwrite.*\s+'B.txt'/],
    [
      'an ignored file in the way',
      'git switch -qc topic && add .gitignore B.txt && echo mine >B.txt',
      /would overwrite.*\s+'B.txt'/,
    ],
    [
      'a change inside a merge',
      'stack topic && git merge -q --no-commit origin/main && add topic adapted Merge',
      /inside a merge commit.*\s+'topic'/,
    ],
    ['a merge under way', 'stack topic && git merge -q -s ours --no-commit origin/main', /merge is under way/],
    [
      'a rebase in another worktree',
      "stack lower topic && git worktree add -q .git/w lower && GIT_SEQUENCE_EDITOR='echo break >' git -C .git/w rebase -qi HEAD",
      /rebase is under way in the worktree/,
    ],
    [
      'a longer cherry-pick, between two commits',
      'stack topic && add more && ! git cherry-pick HEAD~1 HEAD && git commit -q --allow-empty -m Picked',
      /git cherry-pick --continue/,
    ],
    ['a revert', 'stack topic && git revert -n HEAD && git restore -SW .', /git revert --continue/],
    ['git am', 'stack topic && ! git format-patch -1 --stdout | git am', /git am --continue/],
    ['a bisection', 'stack topic && add two && add three && git bisect start topic main', /git bisect reset/],
    [
      'an ambiguous parent',
      'stack one topic && git switch -q one && add more && git reflog expire --expire=all --all',
      /ambiguous/,
    ],
  ])('%s', async (_, script, words) => {
    const me = behind()
    me.do(script)
    expect(await refusal(me, 'fix --stack topic')).toMatch(words)
  })

  test('a name that is not UTF-8', async () => {
    const me = behind()
    me.do(`stack lower && git switch -qc "$(printf 'caf\\351')" && add topic`)
    expect(await refusal(me, 'fix --stack')).toContain('not valid UTF-8')
  })

  test('a conflict in an upper layer, with lines that lead to it', async () => {
    const me = behind()
    me.do('stack lower upper', 'add B.txt mine')
    const said = await refusal(me, 'fix --stack')
    expect(said).toMatch(/'upper' conflicts[^]*B\.txt[^]*fix --stack --resolve\n/)
    const byHand = said.split('by hand')[1].match(/^ {2}git .*/gm)!
    expect(me.try(byHand.join(' && ')).all).toContain('CONFLICT (add/add)')
  })

  test('a git that is too old, and a branch that moves meanwhile', async () => {
    const me = behind()
    me.do('stack lower topic')
    const old = beforeGit('case "$*" in *--version) echo git version 2.37.1; exit;; esac')
    expect(await refusal(me, 'fix --stack', old)).toContain('needs git 2.39')
    const lower = me.do('git rev-parse lower')
    const racing = beforeGit(
      `case "$*" in *update-ref*) "$git" update-ref refs/heads/topic $("$git" commit-tree -m Race -p topic topic:);; esac`,
    )
    expect((await parent(me, 'fix --stack', racing)).stderr).toContain('could not be moved')
    expect([me.do('git rev-parse lower', 'git status --porcelain'), me.subjects('lower..topic')]).toEqual([
      lower,
      ['topic', 'Race'],
    ])
  })
})

test('a dry run says what would move and be pushed, ends as the real run does, and writes nothing', async () => {
  const me = behind()
  me.do('stack one two', 'git push -q origin one two', 'git switch -q one', 'amend one better')
  const everything = () => [me.state(), me.do('git count-objects -v', 'git ls-remote origin', 'git reflog --all')]
  const before = everything()
  expect(await fix(me, '--stack --push --dry-run two')).toMatch(
    /^Would rebase 'one'[^]*Would rebase 'two'[^]*would leave out 1 commit[^]*Would push 'one' and 'two'[^]*ok: 'two'.*\n(?!.*recorded)/,
  )
  expect(everything()).toEqual(before)
  me.do('git switch -q two', 'add B.txt mine')
  expect(await refusal(me, 'fix --stack --dry-run')).toMatch(/conflicts[^]*B\.txt/)
  const conflicting = everything()
  expect(await parent(me, 'fix --stack --dry-run --resolve')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Would rebase 'one'"),
    stderr: expect.stringContaining("'two' conflicts"),
  })
  expect(everything()).toEqual(conflicting)
})

test('property: on random stacks it gives the files of a merge or changes nothing, and the undo restores all', async () => {
  let fixed = 0
  await fc.assert(
    fc.asyncProperty(randomStory, async ({ parent: base, graph, commits, others }) => {
      const repo = new Repo(graph, { commits })
      const me = Desk.at(repo, 'mine')
      me.do(`git config branch.mine.gh-merge-base ${base}`, 'stack upper', 'git switch -q mine', 'stack beside')
      const before = me.state()
      const { moved } = JSON.parse((await parent(me, 'fix --stack --json')).stdout)
      for (const { branch, from, leftOut } of moved) {
        const onto = branch === 'mine' || moved[0].branch !== 'mine' ? `origin/${base}` : 'mine'
        const excused = others.map(repo.id).filter((id) => leftOut.includes(id))
        const parents = [onto, ...(onto === 'mine' ? [repo.id('mine')] : []), ...excused].map((id) => `-p ${id}`)
        const { code, stdout } = me.try(
          `merged=$(git merge-tree --write-tree $(git commit-tree -m x ${parents.join(' ')} ${onto}^{tree}) ${from}) && git diff --stat $merged ${branch} -- && git rev-list ${branch}..${onto}`,
        )
        // A merge that conflicts gives no files to compare.
        if (code !== 1) expect({ code, stdout }).toEqual({ code: 0, stdout: '' })
      }
      if (moved.length) await undo(me)
      expect(me.state()).toBe(before)
      fixed += moved.length
    }),
    cases(2),
  )
  expect(fixed).toBeGreaterThan(0)
})
