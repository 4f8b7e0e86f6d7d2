import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import type { Payload } from '../../src/action/event.js'
import { triggerOf } from '../../src/action/trigger.js'

const EVENTS_PAGE = 'docs/events.md'

const require = createRequire(import.meta.url)
const definitions: { name: string; examples: Payload[] }[] = require('@octokit/webhooks-examples')
const SHA = 'a'.repeat(40)
const OTHER = 'b'.repeat(40)

const triggerFor = (name: string, payload: Payload, ref = 'refs/heads/main') =>
  triggerOf({ name, ref, sha: SHA, payload })

/** Some events have another's payload, and some have none. */
function examplesOf(name: string): Payload[] {
  const like = {
    pull_request_target: 'pull_request',
    pull_request_comment: 'issue_comment',
    registry_package: 'package',
  }
  return (
    definitions.find((each) => each.name === ({ ...like } as Record<string, string>)[name] || each.name === name)
      ?.examples ?? [{}]
  )
}

const SKIPPED = { kind: 'nothing' }

/** What each row promises, by the words that it starts with. */
const PROMISES: Record<string, (payload: Payload) => object> = {
  'The pushed commit': ({ ref, after, deleted }) =>
    deleted || ref!.startsWith('refs/tags/') ? SKIPPED : { kind: 'branch', branch: ref!.slice(11), head: after },
  "The pull request's head": ({ pull_request }) => {
    const { number, head, base } = pull_request!
    return { kind: 'pull', pull: { number, branch: head.ref, head: head.sha, base: base.ref } }
  },
  'The pull request that': ({ issue }) =>
    issue!.pull_request ? { kind: 'pull-number', number: issue!.number } : SKIPPED,
  'The commit that the event': ({ check_run, check_suite, deployment, build, sha }) => ({
    kind: 'commit',
    head: deployment?.sha ?? (check_run ?? check_suite)?.head_sha ?? build?.commit ?? sha,
  }),
  'What the other run': ({ workflow_run }) => ({ head: workflow_run!.head_sha }),
  'The branch that the workflow': () => ({ kind: 'branch', branch: 'main', head: SHA }),
  'Nothing. The entry': ({ merge_group }) => ({
    ...SKIPPED,
    queueEntry: { head: merge_group!.head_sha, base: merge_group!.base_sha },
  }),
  Nothing: () => SKIPPED,
}

const table = /^\| Event .*\n.*\n((?:\|.*\n)+)/m.exec(readFileSync(EVENTS_PAGE, 'utf8'))![1]
const ROWS = table
  .trim()
  .split('\n')
  .map((line) => line.split('|'))
  .flatMap(([, events, judges]) =>
    [...events.matchAll(/`(\w+)`/g)].map(([, name]) => ({ name, judges: judges.trim() })),
  )

describe('the table of events', () => {
  test("has each event that GitHub's workflow schema has, once", () => {
    const schema = JSON.parse(readFileSync('node_modules/@actions/workflow-parser/dist/workflow-v1.0.min.json', 'utf8'))
    const events = Object.keys(schema.definitions['on-mapping-strict'].mapping.properties)
    expect(ROWS.map(({ name }) => name).sort()).toEqual(events.sort())
  })

  test.each(ROWS)('$name', ({ name, judges }) => {
    const [, promise] = Object.entries(PROMISES).find(([words]) => judges.startsWith(words))!
    for (const payload of examplesOf(name)) expect(triggerFor(name, payload)).toMatchObject(promise(payload))
  })

  test('the examples of a push have both a branch and something to skip', () => {
    const kinds = examplesOf('push').map((payload) => triggerFor('push', payload).kind)
    expect(new Set(kinds)).toEqual(new Set(['nothing', 'branch']))
  })
})

test('a pull request whose fork was deleted is still from a fork', () => {
  const pull = examplesOf('pull_request')[0].pull_request!
  const orphaned = { pull_request: { ...pull, head: { ...pull.head, repo: null } } }
  expect(triggerFor('pull_request_target', orphaned)).toMatchObject({ pull: { fromFork: true } })
})

test('a closed pull request has a merge commit only where it was merged', () => {
  const closed = examplesOf('pull_request').find(({ pull_request }) => pull_request!.state === 'closed')!.pull_request!
  const closedBy = (merged_at: string | null) =>
    triggerFor('pull_request_review', { pull_request: { ...closed, merged_at, merge_commit_sha: OTHER } })
  expect(closedBy(null)).toMatchObject({ pull: { closed: { isMerged: false, mergeCommit: undefined } } })
  expect(closedBy('2026-01-01T00:00:00Z')).toMatchObject({
    pull: { closed: { isMerged: true, mergeCommit: OTHER, baseTip: closed.base.sha } },
  })
})

test.each(['create', 'deployment', 'registry_package', 'workflow_dispatch'])('%s on a tag is skipped', (name) => {
  expect(triggerFor(name, examplesOf(name)[0], 'refs/tags/v1')).toMatchObject(SKIPPED)
})

test('a deployment of a bare commit has no branch', () => {
  const trigger = triggerFor('deployment_status', { deployment: { sha: OTHER, ref: OTHER } }, '')
  expect(trigger).toEqual({ kind: 'commit', head: OTHER })
})

test('a run that had the default branch only for want of another is skipped', () => {
  const repository = { full_name: 'team/project' }
  const workflow_run = { event: 'issue_comment', head_sha: SHA, head_branch: 'main', head_repository: repository }
  expect(triggerFor('workflow_run', { repository, workflow_run })).toMatchObject(SKIPPED)
})

test('an event that is not known is never about the default branch', () => {
  const payload = { repository: { default_branch: 'main' } }
  expect(triggerFor('brand_new', payload)).toMatchObject(SKIPPED)
  expect(triggerFor('brand_new', payload, 'refs/heads/topic')).toMatchObject({ branch: 'topic' })
})

test.each([
  'pull_request_target',
  'workflow_run',
  'check_suite',
  'check_run',
  'status',
  'issue_comment',
  'merge_group',
])('%s without its payload is an error', (name) => {
  expect(() => triggerFor(name, {})).toThrow('does not say what to judge')
  expect(() => triggerFor(name, { pull_request: {}, check_suite: {} } as Payload)).toThrow('does not say')
})

test('an input takes the place of any event', () => {
  const event = { name: 'check_suite', ref: '', sha: SHA, payload: {} }
  expect(triggerOf(event, { pullRequest: 7 })).toEqual({ kind: 'pull-number', number: 7 })
  expect(triggerOf(event, { branch: 'v1' })).toEqual({ kind: 'name', name: 'v1' })
})
