import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { CREDENTIAL, TOKEN } from '../support/github.js'
import { Runner } from '../support/job.js'
import { git, newDir } from '../support/process.js'

const GRAPH = 'main: A B C \n develop: B D E \n topic: D X Y'
const ANSWER = { parent: 'develop', ahead: 2, behind: 1 }

/** An environment in which `script` runs before every git command. */
function beforeGit(script: string) {
  const dir = newDir()
  const real = execFileSync('sh', ['-c', 'command -v git']).toString().trim()
  writeFileSync(join(dir, 'git'), `#!/bin/sh\n${script}\nexec '${real}' "$@"\n`, { mode: 0o755 })
  return { PATH: `${dir}${delimiter}${process.env.PATH}` }
}

describe.concurrent('any checkout gives the same report', () => {
  test('none, shallow, complete, stale, and owned by another user', async () => {
    const runner = await Runner.on(GRAPH)
    const { report } = await runner.push('topic', {}, { checkout: 'none' })
    expect(report).toMatchObject(ANSWER)
    const prepare = (dir: string) => git(dir, ['update-ref', 'refs/remotes/origin/deleted', runner.repo.id('X')])
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
    expect((await runner.push('topic', {}, { env })).report).toEqual(report)
    expect((await runner.push('topic', { fetch: 'never' }, { checkout: 'full', env })).report).toEqual(report)
    const complete = await runner.push('topic', {}, { checkout: 'full', prepare })
    expect([complete.report, complete.log]).toEqual([report, expect.not.stringContaining('Fetch 1')])
  })

  test('SHA-256, a server without filters, and names that differ in case alone', async () => {
    const runner = await Runner.on(`${GRAPH} \n Main: A Z`, { objectFormat: 'sha256' })
    runner.repo.git('config', 'uploadpack.allowFilter', 'false')
    expect((await runner.push('topic')).report).toMatchObject(ANSWER)
  })

  test("the user's git settings and credentials do not interfere", async () => {
    const runner = await Runner.on(GRAPH)
    const file = join(newDir(), 'config')
    const header = `[http "${runner.github.url}/"]\nextraheader = AUTHORIZATION: basic b3RoZXI=`
    writeFileSync(
      file,
      `${header}\n[protocol]\nversion = 0\n[safe]\nbareRepository = explicit\n[fetch]\nprune = true\n[color]\nui = always`,
    )
    expect((await runner.push('topic', {}, { env: { GIT_CONFIG_GLOBAL: file } })).report).toMatchObject(ANSWER)
    expect((await runner.push('topic', { token: '' })).report).toMatchObject(ANSWER)
  })

  test('no-conflicts fetches files, and nothing else does', async () => {
    const edit = (text: string) => ({ files: { 'a.txt': text } })
    const runner = await Runner.on('main: A o*20 B \n topic: A X', {
      commits: { A: edit('a'), B: edit('b'), X: edit('x') },
    })
    expect((await runner.push('topic', { require: 'no-conflicts' })).errors[0]).toContain("'a.txt'")
    const record = join(newDir(), 'record')
    await runner.push('topic', {}, { env: beforeGit(`echo "$*" >>'${record}'`) })
    const commands = readFileSync(record, 'utf8')
    expect(new Set(commands.match(/--filter=\S+/g))).toEqual(new Set())
    expect(commands).not.toMatch(new RegExp(`${TOKEN}|${CREDENTIAL}`))
  })

  test('old history is left on the server', async () => {
    const stale = Array.from({ length: 50 }, (_, at) => `old-${at}: OLD o`).join('\n')
    const runner = await Runner.on(`main: A@900 o*2000 OLD\n${stale}\nmain: OLD o*2000@400 B@3 C\ntopic: B X`)
    expect((await runner.push('topic')).report).toMatchObject({ parent: 'main', behind: 1 })
    expect(runner.github.gitBytes).toBeLessThan(50_000)
  })

  test('deepen-workspace makes no checkout shallower', async () => {
    const runner = await Runner.on('main: A o*60 B \n topic: B X \n main: B C')
    const prepare = (dir: string) => git(dir, ['fetch', '--depth=40', `file://${runner.repo.dir}`, 'topic'])
    const deep = await runner.push('topic', { 'deepen-workspace': true }, { prepare })
    expect(git(deep.workspace, ['diff', '--name-only', 'origin/main...HEAD'])).toBe('X.txt')
    expect(Number(git(deep.workspace, ['rev-list', '--count', 'HEAD']))).toBeGreaterThanOrEqual(40)
    const complete = await runner.push('topic', { 'deepen-workspace': true }, { checkout: 'full' })
    expect(git(complete.workspace, ['rev-parse', '--is-shallow-repository'])).toBe('false')
  })

  test('deepen-workspace serves a pull request, whose HEAD is the test merge', async () => {
    const runner = await Runner.on('main: A o*9 B \n topic: B X Y')
    const pull = runner.github.open('topic', 'main')
    runner.repo.draw('main: B o*30')
    const { workspace } = await runner.pullRequest(pull, { 'deepen-workspace': true })
    for (const head of ['HEAD', pull.head.sha])
      expect(git(workspace, ['diff', '--name-only', `origin/main...${head}`])).toBe('X.txt\nY.txt')
  })
})

describe.concurrent('faults', () => {
  test('a passing one is retried', async () => {
    const runner = await Runner.on(GRAPH)
    let seen = 0
    runner.github.intercept = ({ route }) => route === 'git' && [1, 5].includes(++seen) && { status: 502 }
    expect(await runner.push('topic')).toMatchObject({ report: ANSWER, log: expect.stringContaining('Trying again') })
  })

  test('a stalled transfer is given up', async () => {
    const runner = await Runner.on(GRAPH)
    let seen = 0
    runner.github.intercept = ({ route }) => route === 'git' && ++seen > 2 && { status: 0, stalls: true }
    const { report, errors } = await runner.push('topic', {}, { env: { GIT_HTTP_LOW_SPEED_TIME: '2' } })
    expect([report.status, errors]).toEqual(['undetermined', [expect.stringContaining('too slow')]])
  })

  test('a branch that vanishes after it was listed', async () => {
    const runner = await Runner.on(`${GRAPH} \n doomed: C Z`)
    let seen = 0
    runner.github.intercept = ({ route }) => {
      if (route !== 'git' || ++seen !== 3) return
      runner.repo.git('branch', '-D', 'doomed')
      runner.repo.git('gc', '--prune=now')
    }
    expect((await runner.push('topic')).report).toMatchObject(ANSWER)
  })

  test('what cannot be had never passes, unless a complete checkout can stand in', async () => {
    const runner = await Runner.on(GRAPH)
    const undetermined = (remedy: string) => ({
      outputs: { status: 'undetermined', passed: 'false' },
      errors: [expect.stringContaining(remedy)],
    })
    expect(await runner.push('topic', { require: 'none', fetch: 'never' })).toMatchObject(
      undetermined('fetch-depth: 0'),
    )
    expect(await runner.push('topic', { require: 'none', token: 'wrong' })).toMatchObject(
      undetermined('contents: read'),
    )
    runner.github.intercept = ({ route }) => route === 'git' && { status: 404 }
    expect(await runner.push('topic', { 'on-violation': 'warn' })).toMatchObject({
      code: 0,
      outputs: { passed: 'false' },
    })
    expect(await runner.push('topic', {}, { checkout: 'full' })).toMatchObject({
      report: ANSWER,
      warnings: [expect.stringContaining('stands in')],
    })
  })

  test.for([
    ['2.30.2', 'rebased', 'git-parent needs git 2.31'],
    ['2.37.1', 'no-conflicts', '"no-conflicts" needs git 2.38'],
  ])('git %s is too old for %s', async ([version, require, message]) => {
    const runner = await Runner.on(GRAPH)
    const env = beforeGit(`case "$*" in *--version) echo git version ${version}; exit;; esac`)
    expect((await runner.push('topic', { require }, { env })).errors).toEqual([expect.stringContaining(message)])
  })
})
