import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { MemoryAction } from '../../support/action.js'
import { BROKEN_OFF, type Fault } from '../../support/github.js'
import { newDir } from '../../support/process.js'

const USUAL = '.github/git-parent.yml'

/** `loose` is behind, and the checkout has a file that would let it pass. */
async function withCheckout(path = USUAL, text = 'require: none') {
  const action = await MemoryAction.on('main: A B \n loose: A X')
  action.workTree = newDir()
  mkdirSync(dirname(join(action.workTree, path)))
  writeFileSync(join(action.workTree, path), text)
  return action
}

test.each([USUAL, '.github/git-parent.yaml'])("the default branch's %s wins", async (path) => {
  const action = await withCheckout()
  action.github.files[path] = 'help-text: Ask the team\nlabel: x'
  expect(await action.push('loose')).toMatchObject({
    errors: [expect.stringContaining('Ask the team')],
    warnings: [expect.stringContaining("'label'")],
  })
})

test("the checkout's counts where that has none", async () => {
  expect((await (await withCheckout()).push('loose')).code).toBe(0)
})

test.each<[string, Fault]>([
  ['breaks off', BROKEN_OFF],
  ['is empty', { status: 200, body: '' }],
  ['is no file', { status: 200, body: '{}' }],
  ['is an empty list', { status: 200, body: '[]' }],
  ['lacks the content', { status: 200, body: '{"type":"file","size":20,"content":""}' }],
  ['is a server error', { status: 503 }],
])("a reply that %s is not the default branch's having none", async (_, fault) => {
  const action = await withCheckout()
  action.github.files[USUAL] = 'require: rebased'
  action.github.intercept = ({ route }) => route.includes('/contents/') && fault
  expect((await action.push('loose')).report.violations).toEqual(['rebased'])
})

test('nor is the 404 of a token that may read nothing', async () => {
  const action = await withCheckout()
  action.github.files[USUAL] = 'require: rebased'
  action.github.intercept = () => ({ status: 404 })
  expect((await action.push('loose')).report.violations).toEqual(['rebased'])
})

test("a file that is out of reach both ways leaves the branch's own unread", async () => {
  const action = await withCheckout(USUAL, 'on-violation: warn')
  action.github.intercept = ({ route }) => route.includes('/contents/') && BROKEN_OFF
  action.isOffline = true
  expect(await action.push('loose')).toMatchObject({ code: 1, report: { status: 'undetermined' } })
  expect(await action.push('loose', { 'on-violation': 'warn' })).toMatchObject({ code: 0, report: { passed: false } })
})

test("files that may be a stranger's are not read", async () => {
  const action = await withCheckout()
  const { head, number } = action.github.open('patch', 'main', { forkAt: 'X' })
  const runs = [
    action.run({ name: 'issue_comment', payload: { issue: { number, pull_request: {} } } }),
    action.run({ name: 'check_suite', payload: { check_suite: { head_sha: head.sha } } }),
    action.run({ name: 'check_run', payload: { check_run: { head_sha: head.sha } } }),
    action.run({ name: 'status', payload: { sha: head.sha } }),
    action.run({ name: 'workflow_dispatch' }, { 'pull-request': number }),
  ]
  for (const { report } of await Promise.all(runs)) expect(report.violations).toEqual(['rebased'])
  const named = await action.run({ name: 'status', payload: { sha: head.sha } }, { config: USUAL })
  expect(named.errors).toEqual([expect.stringContaining('the default branch has no file')])
})

test('config names another, and a large one is refused', async () => {
  const pushWith = async (text: string) => (await withCheckout('ci/p.yml', text)).push('loose', { config: 'ci/p.yml' })
  expect((await pushWith('max-behind: 1')).code).toBe(0)
  expect((await pushWith('#'.repeat(1_000_001))).errors[0]).toContain('over 1 MB')
})
