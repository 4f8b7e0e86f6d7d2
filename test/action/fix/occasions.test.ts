import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { MemoryAction } from '../../support/action.js'
import { settingsFile } from '../../support/drawing.js'
import { commentsOn, merge, SQUASH, STACK, withPulls } from '../../support/fixed-pulls.js'
import { REFUSAL } from '../../support/github.js'
import { commentOn } from '../../support/job.js'

const THREE = ['one main', 'two one', 'three two']
const ASKED = { 'fix-when': 'asked' }

test.each([
  { body: '> /rebase' },
  { body: 'You could write /rebase here.' },
  { body: 'Later:\n/rebase' },
  { body: '/rebased' },
  { body: '/rebase', action: 'edited' },
  { body: '/rebase', inputs: { 'fix-when': 'none' } },
])('%j is no request', async ({ body, action, inputs = ASKED }) => {
  const run = await MemoryAction.on('main: A B \n topic: A X')
  await run.run(commentOn(run.github.open('topic', 'main'), body, { action }), inputs)
  expect(run.github.seen.filter(({ route, isWrite }) => isWrite || route.includes('permission'))).toEqual([])
})

test.each([
  { who: 'may only read', login: 'visitor', said: 'Only somebody who may push' },
  { who: 'cannot be looked up', login: 'dev', fault: REFUSAL, said: 'could not be read' },
])('somebody who $who is told no, once', async ({ login, fault, said }) => {
  const run = await MemoryAction.on('main: A B \n topic: A X')
  const pull = run.github.open('topic', 'main')
  run.github.intercept = ({ route }) => route.includes('permission') && fault
  for (const body of ['/rebase\r\nPlease.', ' /rebase ']) await run.run(commentOn(pull, body, { login }), ASKED)
  expect(commentsOn(run.github, pull)).toEqual([expect.stringContaining(said)])
  expect(run.github.reactions).toEqual(['confused', 'confused'])
})

test('a request overrides a tolerance and the skip-label, and leaves the layer beneath', async () => {
  const { repo, pulls, ask, above } = await withPulls(`${STACK} \n main: A B \n one: Q R`, THREE)
  pulls[1].labels.push({ name: 'later' })
  await ask(pulls[1], { 'max-behind': 5, 'skip-label': 'later' })
  expect([repo.id('one'), above('one', 'three')]).toEqual([repo.id('R'), 'X Y'])
})

const LANDINGS = [
  { method: 'a squash', landing: 'main: A B S' },
  { method: 'a rebase', landing: "main: A B P' Q'" },
  { method: 'a merge commit', landing: 'main: A B M+Q' },
]

test.each(LANDINGS)('after $method, a push to the trunk fixes what stood on it, and no other', async ({ landing }) => {
  const hosted = await withPulls(`${STACK} \n plain: A V W`, [...THREE, 'plain main'])
  const { repo, github, pulls, pushMain, above } = hosted
  repo.draw(landing, { S: SQUASH })
  merge(hosted, pulls[0])
  const { fixed } = await pushMain({ 'fix-when': 'parent-merged', 'max-behind': 9 })
  expect([above('main', 'three'), fixed.map(({ branch }) => branch)]).toEqual(['X Y', ['two', 'three']])
  // One that is merely behind costs no request of its own.
  expect(github.seen.filter(({ path }) => path.includes(repo.id('V')))).toEqual([])
})

test.each([
  { branch: 'stays', isDeleted: false },
  { branch: 'is gone, and still named as a base', isDeleted: true },
])('where the merged branch $branch, the next layer is pushed, and then given its base', async ({ isDeleted }) => {
  const hosted = await withPulls(STACK, THREE)
  const { repo, github, pulls, close, above } = hosted
  repo.draw('main: A S', { S: SQUASH })
  merge(hosted, pulls[0], { deletes: false })
  if (isDeleted) repo.git('update-ref', '-d', 'refs/heads/one')
  await close(pulls[0])
  expect([above('main', 'three'), pulls.map(({ base }) => base.ref)]).toEqual(['X Y', ['main', 'main', 'two']])
  expect(github.pushes[0].ended).toBeLessThan(github.writes.find(({ route }) => route.startsWith('PATCH'))!.started)
})

test('the pull requests into a long-lived branch keep their base when that is merged', async () => {
  const hosted = await withPulls('main: A \n develop: A P \n topic: P X', ['develop main', 'topic develop'])
  hosted.repo.draw('main: A M+P')
  merge(hosted, hosted.pulls[0], { deletes: false })
  await hosted.close(hosted.pulls[0], { 'fix-when': 'parent-merged always' })
  expect([hosted.github.pushes, hosted.github.writes]).toEqual([[], []])
})

test("unasked, it leaves drafts, bots' pull requests and GitHub's own stacks, and says nothing on them", async () => {
  const hosted = await withPulls(`${STACK} \n draft: A D \n bump: A R`, [...THREE, 'draft main', 'bump main'])
  const { repo, github, pulls, pushMain } = hosted
  for (const pull of pulls.slice(0, 3)) pull.stack = { base: { ref: 'main' } }
  pulls[3].draft = true
  pulls[4].user = { type: 'Bot' }
  repo.draw('main: A S', { S: SQUASH })
  merge(hosted, pulls[0])
  const { log } = await pushMain({ 'fix-when': 'always' })
  expect([github.pushes, github.writes, log.match(/#\d(?= is not fixed)/g)]).toEqual([[], [], ['#2', '#4', '#5']])
})

test('those that opted in go, oldest first, past one that is refused, and the rest are named', async () => {
  const names = ['locked', 'plain', 'auto', 'late']
  const graph = `main: A B \n ${names.map((name) => `${name}: A ${name.toUpperCase()}`).join('\n')}`
  const { repo, pulls, pushMain } = await withPulls(
    graph,
    names.map((name) => `${name} main`),
  )
  for (const pull of [pulls[0], pulls[3]]) pull.labels.push({ name: 'Fresh' })
  pulls[2].auto_merge = {}
  mkdirSync(join(repo.dir, 'hooks'))
  const hook = '#!/bin/sh\ngrep -q locked || exit 0\necho "- Cannot force-push to this branch"\nexit 1\n'
  writeFileSync(join(repo.dir, 'hooks/pre-receive'), hook, { mode: 0o755 })
  const { fixed, warnings } = await pushMain({ 'fix-when': 'auto-merge', 'fix-label': 'fresh', 'fix-limit': 1 })
  expect(fixed.map(({ branch }) => branch)).toEqual(['auto'])
  expect(warnings).toEqual([
    expect.stringMatching(/^#1 is not fixed.*Cannot force-push.*fix-by/),
    'Stopped fixing, because fix-limit is 1. Left for the next run: #4',
  ])
})

test("a pull request's own settings file does not count", async () => {
  const commits = { X: settingsFile('fix-by: merge\nrequire: up-to-date\n') }
  const { repo, pulls, run, above } = await withPulls('main: A B \n topic: A X', ['topic main'], { commits })
  const event = { name: 'pull_request', payload: { pull_request: pulls[0] } }
  await run(event, { 'fix-when': 'always' }, repo.clone('topic').dir)
  expect(repo.git('rev-list', '--merges', 'topic')).toBe('')
  expect(above('main', 'topic')).not.toBe('behind')
})

test.each([
  { where: 'it is switched on', inputs: ASKED, isOffered: true },
  { where: 'it is not', inputs: { 'fix-when': 'none' }, isOffered: false },
  { where: 'the branch is in a fork', inputs: ASKED, forkAt: 'X', isOffered: false },
])('where $where, a red check offers /rebase before the line: $isOffered', async ({ inputs, forkAt, isOffered }) => {
  const run = await MemoryAction.on('main: A B \n topic: A X')
  const pull = run.github.open('topic', 'main', { forkAt })
  const { errors, summary } = await run.pullRequest(pull, { ...inputs, comment: true })
  for (const text of [errors[0], summary, commentsOn(run.github, pull)[0]]) {
    expect(text).toMatch(/is not rebased on[^]*git switch/)
    expect(/comment .\/rebase. on the pull request[^]*git switch/.test(text)).toBe(isOffered)
  }
})

test('an event for a pull request that has been closed since pushes nothing', async () => {
  const { github, pulls, run } = await withPulls('main: A B \n topic: A X', ['topic main'])
  const event = { name: 'pull_request', payload: { pull_request: structuredClone(pulls[0]) } }
  github.edit(pulls[0], { state: 'closed' })
  await run(event, { 'fix-when': 'always' })
  expect(github.pushes).toEqual([])
})

test('one whose base was merged into a lower layer goes in the same push as that', async () => {
  const hosted = await withPulls(`${STACK} \n main: A B`, THREE)
  const { repo, github, pulls, run, above } = hosted
  repo.draw('one: Q M+X', { M: { subject: 'Merge pull request #2 from team/two' } })
  github.followBranches()
  merge(hosted, pulls[1], { deletes: false })
  await run({ name: 'schedule' }, { 'fix-when': 'always', recheck: true })
  expect([above('one', 'three'), pulls[2].base.ref, github.pushes.length]).toEqual(['Y', 'one', 1])
  expect(above('main', 'one')).not.toBe('behind')
})
