// What the Action fetches where a verdict depends on files.
import { randomBytes } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { runAction } from '../support/action-with-git.js'
import { REPOSITORY, TOKEN } from '../support/github.js'
import type { Inputs } from '../support/job.js'
import { hosted, reportIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

describe('watched files', () => {
  const SIZE = 50_000
  const large = (path: string) => ({ files: { [path]: randomBytes(SIZE).toString('base64') } })
  const repo = new Repo(
    `main:  A B C
     topic: A X
     near:  B Y
     other: B Z
     fresh: C F`,
    { commits: { C: large('db/schema'), X: large('web/page'), Y: large('db/seed') } },
  )
  const pushTo = (branch: string) => ({
    name: 'push',
    ref: `refs/heads/${branch}`,
    sha: repo.id(branch),
    payload: { repository: { ...REPOSITORY, default_branch: 'main', size: 100 } },
  })

  async function run(branch: string, inputs: Inputs) {
    const host = await hosted(repo)
    const { github } = host
    const pulls = inputs.recheck ? ['topic', 'near', 'other'].map((name) => github.open(name, 'main')) : []
    const { report } = await runAction(repo, host, { inputs, event: pushTo(branch) })
    expect(github.gitBytes).toBeLessThan(SIZE)
    const requests = github.seen.filter(({ path }) => path.endsWith('/git-upload-pack')).length
    return { report, requests, statuses: pulls.map((pull) => github.shownOn(pull)[0]) }
  }
  const TOLERANT = { 'max-behind': 9 }

  test('cost one more round trip and no contents, and none where the branch is not behind', async () => {
    const { requests } = await run('topic', TOLERANT)
    expect(await run('topic', { 'watch-paths': '*.lock', 'watch-own': 'folders' })).toMatchObject({
      report: { status: 'behind', passed: true },
      requests: requests + 1,
    })
    expect(await run('topic', { 'watch-paths': 'db/**' })).toMatchObject({
      report: { passed: false, reasons: { violations: [expect.stringContaining('db/schema')] } },
      requests: requests + 1,
    })
    expect(await run('fresh', { 'watch-own': 'files' })).toMatchObject({ report: { passed: true }, requests })
  })

  test('cost one more for a whole recheck', async () => {
    const recheck = { token: TOKEN, recheck: true, 'status-context': 'parent' }
    const { requests } = await run('main', { ...recheck, ...TOLERANT })
    expect(await run('main', { ...recheck, 'watch-own': 'folders' })).toMatchObject({
      statuses: ['success', 'failure', 'success'],
      requests: requests + 1,
    })
  })
})

test('in a clone without trees a conflict is found, or else nothing is said, and the clone stays as it was', async () => {
  const edit = (text: string) => ({ files: { 'src/a.txt': text } })
  const repo = new Repo('main: A B \n topic: A X', { commits: { A: edit('a'), B: edit('b'), X: edit('x') } })
  const { dir } = repo.clone('topic', '--filter=tree:0')
  const files = () => readdirSync(dir, { recursive: true }).sort()
  const [before, inputs] = [files(), { require: 'no-conflicts' }]
  const [conflict, unknown] = [{ violations: ['no-conflicts'] }, { status: 'undetermined', passed: false }]
  const { remote } = await hosted(repo)
  expect((await runAction(repo, { remote }, { inputs, checkout: dir })).report).toMatchObject(conflict)
  expect((await runAction(repo, {}, { inputs, checkout: dir })).report).toMatchObject(unknown)
  expect(await reportIn(dir, inputs, { live: {} })).toMatchObject(conflict)
  expect(await reportIn(dir, inputs)).toMatchObject({
    ...unknown,
    reasons: { verdict: expect.stringContaining('--fetch') },
  })
  expect(files()).toEqual(before)
})
