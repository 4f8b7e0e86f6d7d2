import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { type Payload, triggerOf } from '../../src/action/event.js'

const definitions: { name: string; examples: Payload[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
)
const SHA = 'a'.repeat(40)

function examplesOf(name: string) {
  const { examples } = definitions.find((each) => each.name === name)!
  expect(examples.length).toBeGreaterThan(0)
  return examples.map((payload) => ({
    payload,
    trigger: triggerOf({ name, ref: 'refs/heads/main', sha: SHA, payload }),
  }))
}

test('a push is its branch and commit, unless it is a tag or a deletion', () => {
  const examples = examplesOf('push')
  expect(new Set(examples.map(({ trigger }) => trigger.kind))).toEqual(new Set(['nothing', 'branch']))
  for (const { payload, trigger } of examples)
    expect(trigger).toMatchObject(
      payload.deleted || payload.ref!.startsWith('refs/tags/')
        ? { kind: 'nothing' }
        : { branch: payload.ref!.slice(11), head: payload.after },
    )
})

test.each(['pull_request', 'pull_request_review'])("%s is the pull request's head, never GITHUB_SHA", (name) => {
  for (const { payload, trigger } of examplesOf(name)) {
    const { number, head, base } = payload.pull_request!
    expect(trigger).toMatchObject({ kind: 'pull', pull: { number, branch: head.ref, head: head.sha, base: base.ref } })
  }
})

test('a pull request whose fork was deleted is still from a fork', () => {
  const [{ payload }] = examplesOf('pull_request')
  const pull = payload.pull_request!
  const orphaned = { pull_request: { ...pull, head: { ...pull.head, repo: null } } }
  expect(triggerOf({ name: 'pull_request_target', ref: '', sha: SHA, payload: orphaned })).toMatchObject({
    pull: { fromFork: true },
  })
})

test('a merge queue entry and a deletion are skipped', () => {
  for (const { payload, trigger } of examplesOf('merge_group'))
    expect(trigger).toMatchObject({ kind: 'nothing', queueEntry: payload.merge_group!.head_sha })
  for (const { trigger } of examplesOf('delete')) expect(trigger.kind).toBe('nothing')
})

test("a workflow run is that run's commit, and a manual run its own", () => {
  for (const { payload, trigger } of examplesOf('workflow_run'))
    expect(trigger).toMatchObject({ head: payload.workflow_run!.head_sha })
  for (const { trigger } of examplesOf('workflow_dispatch'))
    expect(trigger).toMatchObject({ branch: 'main', head: SHA })
})
