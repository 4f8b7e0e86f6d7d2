import { getOctokit } from '@actions/github'
import { expect, test } from 'vitest'
import { defaultBranchOn, protectedBranches } from '../../src/github/branches.js'
import { OutOfRequests } from '../../src/github/failures.js'
import { openPulls } from '../../src/github/pulls.js'
import { Statuses } from '../../src/github/statuses.js'
import { apiFor, MemoryAction } from '../support/action.js'
import { BROKEN_OFF, type Fault } from '../support/github.js'
import { ROUTES } from '../support/routes.js'

async function withFaults(...faults: Fault[]) {
  const { github } = await MemoryAction.on('main: A \n topic: A X')
  github.open('topic', 'main')
  github.intercept = () => faults.shift()
  return { github, api: apiFor(github) }
}

test("the loopback server's routes are all in GitHub's API description", () => {
  // Octokit's methods are generated from that description, and the type checker holds our parameters to it.
  const methods = Object.values(getOctokit('unused').rest).flatMap((scope) => Object.values(scope))
  const described = methods.map(({ endpoint }) => `${endpoint.DEFAULTS.method} ${endpoint.DEFAULTS.url}`)
  expect(described).toEqual(expect.arrayContaining(Object.keys(ROUTES)))
})

test("every request names the API's version", async () => {
  const action = await MemoryAction.on('main: A B \n topic: A X')
  const { github } = action
  github.protectedBranches = Array.from({ length: 101 }, (_, at) => `line-${at}`)
  await action.pullRequest(github.open('topic', 'main'), { comment: true, label: 'rebase', 'status-context': 'parent' })
  expect(new Set(github.seen.map(({ apiVersion }) => apiVersion))).toEqual(new Set(['2022-11-28']))
})

test('a version that has ended is asked for only once', async () => {
  const { github, api } = await withFaults()
  github.intercept = ({ apiVersion }) => apiVersion !== undefined && { status: 410 }
  expect([await defaultBranchOn(api), await defaultBranchOn(api)]).toEqual(['main', 'main'])
  expect(github.seen.map(({ apiVersion }) => apiVersion)).toEqual(['2022-11-28', undefined, undefined])
})

test('a thing that is gone does not end the version', async () => {
  const { github, api } = await withFaults({ status: 410 }, { status: 410 })
  await expect(defaultBranchOn(api)).rejects.toMatchObject({ status: 410 })
  await defaultBranchOn(api)
  expect(github.seen.at(-1)?.apiVersion).toBe('2022-11-28')
})

test('a conflict is not tried again, and a failure with no reason is given its status', async () => {
  const { github, api } = await withFaults({ status: 409, message: '' })
  await expect(openPulls(api)).rejects.toThrow('HTTP 409')
  expect(github.seen).toHaveLength(1)
})

test('rate limits are waited out, and server errors retried', async () => {
  const { github, api } = await withFaults()
  const faults: Fault[] = [
    { status: 429, headers: { 'retry-after': '1' } },
    { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } },
    { status: 500 },
  ]
  github.intercept = ({ isWrite }) => isWrite && faults.shift()
  const post = await new Statuses(api, 'parent', '').change('a'.repeat(40), { state: 'failure', description: '' })
  await post!()
  expect(github.statuses).toMatchObject([{ state: 'failure' }])
})

test("one request's retries do not lengthen the next one's waits", async () => {
  const { api } = await withFaults({ status: 500 })
  expect([await defaultBranchOn(api), api.sent.requests]).toEqual(['main', 2])
  expect(api.octokit.request.endpoint.DEFAULTS.request).not.toHaveProperty('retryCount')
})

test.each<[string, Fault]>([
  ['breaks off', BROKEN_OFF],
  ['is a 404 that breaks off', { ...BROKEN_OFF, status: 404 }],
  ['is empty', { status: 200, body: '' }],
  ['has no content', { status: 204, body: '' }],
  ['is null', { status: 200, body: 'null' }],
  ['ends in the middle of its JSON', { status: 200, body: '[{"number":' }],
  ["is a proxy's page", { status: 200, body: '<html>', headers: { 'content-type': 'text/html' } }],
])('a reply that %s is retried, and is never an empty list', async (_, fault) => {
  expect(await openPulls((await withFaults(fault, fault)).api)).toHaveLength(1)
  await expect(openPulls((await withFaults(fault, fault, fault)).api)).rejects.toThrow()
})

test.each(['{}', '[{}]'])('%s is no list of pull requests', async (body) => {
  await expect(openPulls((await withFaults({ status: 200, body })).api)).rejects.toThrow('not what the REST API')
})

test('requests that run side by side stay within the allowance', async () => {
  const { github } = await withFaults()
  expect(apiFor(github).spareRequests).toBe(800)
  const api = apiFor(github, { requests: 3, writes: 0 })
  const replies = await Promise.allSettled(Array.from({ length: 5 }, () => protectedBranches(api)))
  expect([github.seen.length, replies.at(-1)]).toEqual([3, { status: 'rejected', reason: expect.any(OutOfRequests) }])
})
