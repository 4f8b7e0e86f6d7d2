// Another topic has merged the head's parent. Did the parent land there, or does that topic only keep up with it?
import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { Repo } from '../support/repo.js'
import { ofMine } from '../support/subjects.js'

const GRAPH = 'main: A \n topic: A P T \n other: P S M+T \n mine: T X'

test.each([
  ["Merge branch 'topic' into other", 'topic'],
  ['Merge pull request #7 from team/topic', 'other'],
  ["Merge branch 'topic' into 'other'", 'other'],
])('from history alone, after "%s"', async (subject, parent) => {
  expect(await ofMine(GRAPH, { M: { subject } })).toMatchObject({ parent })
})

test('a parent stays one while the layers above it keep up by merging', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack topic child grandchild', 'git switch -q topic', 'add more', 'stack mine')
  me.do('git switch -q child', 'git merge -q topic', 'git switch -q grandchild', 'git merge -q child')
  expect(await me.check('mine')).toMatchObject({ candidates: ['topic'], passed: true })
  expect(await me.check('topic')).toMatchObject({ parent: 'main', merged: false })
})

test('or by picking its commits, where the reflog or a record says that they are above it', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack topic child', 'git switch -q topic', 'add more')
  me.do('stack mine', 'git switch -q child', 'git cherry-pick topic')
  expect(await me.check('mine')).toMatchObject({ candidates: ['topic'], passed: true })
  me.do('git config branch.child.gh-merge-base topic', 'git reflog expire --expire=all --all')
  expect(await me.check('mine')).toMatchObject({ parent: 'topic', passed: true })
})

function landedOnLower(landing = 'git merge -q --no-ff topic') {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower topic', 'add second', 'stack mine', 'git switch -q lower', landing)
  return me
}

test('a merge by hand is a landing where the reflog or a record shows the lower branch', async () => {
  const me = landedOnLower()
  expect(await me.check('mine')).toMatchObject({ candidates: ['lower'], passed: false })
  me.do('git config branch.topic.gh-merge-base lower', 'git reflog expire --expire=all --all')
  expect(await me.check('mine')).toMatchObject({ parent: 'lower' })
})

test.each([
  ['merged', undefined],
  ['squashed', 'git merge -q --squash topic && git commit -qm Land'],
])('a named parent that was %s into the topic beneath it is done with, also after the fix', async (_, landing) => {
  const me = landedOnLower(landing)
  expect(await me.check('mine', { baseBranch: 'topic' })).toMatchObject({ passed: false, fixCommand: null })
  me.do('git config branch.mine.gh-merge-base topic')
  const { fixCommand, ...report } = await me.check('mine')
  expect(report).toMatchObject({ parent: 'lower', passed: false })
  expect(JSON.stringify(report.reasons).match(/has been merged/g)).toHaveLength(1)
  me.do(fixCommand!)
  expect(me.subjects('lower..mine')).toEqual(['mine'])
  expect(await me.check('mine')).toMatchObject({ parent: 'lower', passed: true })
})

test('a branch has not landed on the topic that was squashed into it', async () => {
  const me = landedOnLower('git merge -q --squash topic && git commit -qm Land')
  me.do('git rebase -q --onto lower topic mine')
  expect(await me.check('mine')).toMatchObject({ parent: 'lower', passed: true })
  me.do('git reflog expire --expire=all --all')
  expect(await me.check('mine')).toMatchObject({ parent: 'lower', passed: true })
  expect([(await me.check('lower')).merged, (await me.check('topic')).merged]).toEqual([false, true])
})

test('a recorded parent has not landed on a layer that stands on it, or on its earlier version', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack topic between mine', 'git config branch.mine.gh-merge-base topic')
  expect(await me.check('mine')).toMatchObject({ parent: 'topic' })
  me.do('git switch -q topic', 'git commit -q --amend -m Reworded')
  expect(await me.check('mine')).toMatchObject({ parent: 'topic' })
})

test('a sibling is no parent for sharing an early version of a topic that was amended, and then landed', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower', 'add draft early', 'stack sibling', 'git switch -q lower', 'stack mine', 'git switch -q lower')
  me.do('echo late >draft', 'git commit -qa --amend --reset-author -m Reworded', 'git switch -q main')
  // So many that the lines of `draft` are asked before any merge is.
  me.do(...Array.from({ length: 30 }, () => 'git commit -q --allow-empty -m Other'))
  me.do('git merge -q --squash lower', "git commit -qm 'Land it (#7)'", 'git push -q')
  expect(await me.check('mine')).toMatchObject({ candidates: ['main'], staleCommits: 2 })
})
