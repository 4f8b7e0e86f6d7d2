// Gitea's replies, as 1.25 gives them. test/e2e has the real server.
import { expect, test } from 'vitest'
import { asGitHub } from '../../src/github/gitea.js'
import { readWhole } from '../../src/github/reply.js'

const REPO = 'https://inside.example.com/api/v1/repos/team/project'

/** Asks as GitHub is asked. `answers` are Gitea's, one for each request that it gets. */
async function ask(route: string, ...answers: Response[]) {
  const [method, path, body] = route.split(' ')
  const requests: string[] = []
  const reply = await asGitHub((url, init) => {
    requests.push([init.method, url.replace(REPO, ''), init.body].filter(Boolean).join(' '))
    return readWhole(answers.shift()!, init.method !== 'GET')
  })(REPO + path, { method, body })
  return { requests, status: reply.status, link: reply.headers.get('link'), body: JSON.parse(await reply.text()) }
}

test('a list is asked for in its words, and its pages stay at the address that reaches it', async () => {
  const link =
    '<https://public.example.com/pulls?page=2>; rel="next",<https://public.example.com/pulls?page=7>; rel="last"'
  const query = '/pulls?sort=recentupdate&per_page=100&limit=100'
  expect(await ask('GET /pulls?sort=updated&per_page=100', Response.json([], { headers: { link } }))).toMatchObject({
    requests: [`GET ${query}`],
    link: `<${REPO}${query}&page=2>; rel="next", <${REPO}${query}&page=7>; rel="last"`,
  })
})

test("a pull request's commits go on although there is no Link", async () => {
  const { link } = await ask('GET /pulls/1/commits?page=2', Response.json([], { headers: { 'x-hasmore': 'true' } }))
  expect(link).toMatch(/page=3[^>]*>; rel="next"/)
})

test.for([
  { state: 'closed', name: 'topic' },
  // It was pushed to refs/for/, and has no branch that a fix could move.
  { state: 'open', name: 'refs/pull/1/head' },
])('a pull request that is $state and has no branch is called $name', async ({ state, name }) => {
  const { body } = await ask(
    'GET /pulls/1',
    Response.json({ state, head: { ref: 'refs/pull/1/head', label: 'topic' } }),
  )
  expect(body.head.ref).toBe(name)
})

test("a status has a state, and the count is not the page's", async () => {
  const answer = Response.json(
    { total_count: 1, statuses: [{ status: 'failure' }] },
    { headers: { 'x-total-count': '60' } },
  )
  expect((await ask('GET /commits/abc/status', answer)).body).toMatchObject({
    total_count: 60,
    statuses: [{ state: 'failure' }],
  })
})

test('a label that was passed over is missing', async () => {
  const route = 'POST /issues/1/labels {"labels":["rebase"]}'
  expect((await ask(route, Response.json([{ name: 'bug' }]))).status).toBe(404)
  expect((await ask(route, Response.json([{ name: 'rebase' }]))).status).toBe(200)
})

test('a label is removed by its id, or else by setting the others', async () => {
  const labels = Response.json([
    { id: 3, name: 'bug' },
    { id: 7, name: 'needs rebase' },
  ])
  const failure = Response.json({ message: '' }, { status: 500 })
  expect(await ask('DELETE /issues/1/labels/needs%20rebase', labels, failure, Response.json([]))).toMatchObject({
    requests: ['GET /issues/1/labels', 'DELETE /issues/1/labels/7', 'PUT /issues/1/labels {"labels":[3]}'],
    status: 200,
  })
})

test("another workflow's runs are left out", async () => {
  const runs = ['build.yml', 'lint.yml'].map((file) => ({ path: `${file}@refs/heads/main` }))
  expect(
    await ask('GET /actions/workflows/build.yml/runs?event=push', Response.json({ workflow_runs: runs })),
  ).toMatchObject({
    requests: ['GET /actions/runs?event=push'],
    body: { workflow_runs: [runs[0]] },
  })
})
