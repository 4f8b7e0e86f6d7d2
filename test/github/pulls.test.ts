import { expect, test } from 'vitest'
import { openPulls, openPullsAround, pullNumbered, pullsChangedSince } from '../../src/github/pulls.js'
import { apiFor, MemoryAction } from '../support/action.js'

/** A stack of three, and then so many newer pull requests. */
async function crowded(others: number) {
  const { github } = await MemoryAction.on('main: A \n one: A P \n two: P Q \n three: Q R \n other: A Z')
  for (const [branch, base] of Object.entries({ one: 'main', two: 'one', three: 'two' })) github.open(branch, base)
  for (let left = others; left; left--) github.open('other', 'main')
  return { github, api: apiFor(github) }
}

test('all pages after the first are asked for side by side', async () => {
  const { github, api } = await crowded(450)
  // None of the four is answered before the last has come.
  const waiting: (() => void)[] = []
  github.hold = () =>
    new Promise((resolve) => {
      if ([1, 5].includes(waiting.push(resolve))) for (const release of waiting) release()
    })
  expect((await openPulls(api)).map(({ number }) => number)).toEqual(github.pulls.map(({ number }) => number))
})

test('with a focus, its whole stack is found beyond the pages that are read', async () => {
  const { api } = await crowded(450)
  const { pulls, isPartial } = await openPullsAround(api, { branch: 'three', defaultBranch: 'main' })
  expect([pulls.length, isPartial]).toEqual([303, true])
  expect(pulls.slice(0, 3).map(({ branch }) => branch)).toEqual(['one', 'two', 'three'])
})

test.for([
  { kind: 'that GitHub tracks', stack: { base: { ref: 'main' } }, mostLists: 5 },
  { kind: 'made by hand', stack: null, mostLists: 20 },
])('the top of a tall stack $kind is judged by its bottom', async ({ stack, mostLists }) => {
  const layers = Array.from({ length: 30 }, (_, at) => `l${at}: ${at ? `P${at - 1}` : 'A'} P${at}`)
  const action = await MemoryAction.on(['main: A', 'other: A Z', ...layers].join('\n'))
  const { github } = action
  const pulls = layers.map((_, at) => Object.assign(github.open(`l${at}`, at ? `l${at - 1}` : 'main'), { stack }))
  for (let left = 450; left; left--) github.open('other', 'main')
  expect((await action.pullRequest(pulls[29], { rules: 'trunk' })).report).toMatchObject({ passed: true })
  expect(github.seen.filter(({ route }) => route.endsWith('{repo}/pulls')).length).toBeLessThanOrEqual(mostLists)
})

test('a server that ignores the filters and the page size is read to the end', async () => {
  const { github, api } = await crowded(120)
  github.intercept = ({ query, path }) => {
    const page = Number(query.get('page') ?? 1)
    const body = JSON.stringify(github.pulls.toReversed().slice(30 * (page - 1), 30 * page))
    return {
      status: 200,
      body,
      headers: page < 5 ? { link: `<${github.url}${path}?page=${page + 1}>; rel="next"` } : undefined,
    }
  }
  const { pulls, isPartial } = await openPullsAround(api, { branch: 'three', defaultBranch: 'main' })
  expect([pulls.length, isPartial]).toEqual([123, false])
})

test('a pull request with the same head has a say in the status, however old it is', async () => {
  const action = await MemoryAction.on('main: A \n develop: A D \n topic: A X \n other: A Z')
  const { github } = action
  github.open('copy', 'develop', { forkAt: 'X' })
  for (let left = 350; left; left--) github.open('other', 'main')
  await action.pullRequest(github.open('topic', 'main'), { 'status-context': 'parent' })
  expect(github.statuses).toMatchObject([{ state: 'failure' }])
})

test('where the API version has no merge_commit_sha, the merged event names the commit', async () => {
  const { github, api } = await crowded(0)
  github.edit(github.pulls[0], { state: 'closed', merged_at: 'then', merge_commit_sha: undefined })
  const events = [
    { event: 'referenced', commit_id: 'b'.repeat(40) },
    { event: 'merged', commit_id: 'a'.repeat(40) },
  ]
  github.intercept = ({ path }) => path.endsWith('/issues/1/events') && { status: 200, body: JSON.stringify(events) }
  expect((await pullNumbered(api, 1)).closed).toMatchObject({ isMerged: true, mergeCommit: 'a'.repeat(40) })
})

test('what has changed takes one page, however many are open', async () => {
  const { github, api } = await crowded(450)
  const since = github.pulls.at(-1)!.updated_at
  github.edit(github.pulls[0], { state: 'closed' })
  const [newest] = await pullsChangedSince(api, since)
  expect([newest, github.seen.length]).toMatchObject([{ number: 1, closed: { isMerged: false } }, 1])
})
