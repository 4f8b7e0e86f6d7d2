import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { History } from '../../src/views/history.js'
import { remoteView, type RemoteViewOptions } from '../../src/views/remote.js'
import { openRepository } from '../../src/git/repository.js'
import type { Options } from '../../src/options.js'
import { runAction } from '../support/action-with-git.js'
import { CREDENTIAL, TOKEN } from '../support/github.js'
import { Runner } from '../support/job.js'
import { newDir } from '../support/process.js'
import { beforeGit, gitIn, hosted, reportOn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const GRAPH = 'main: A B C \n develop: B D E \n topic: D X Y'
const ANSWER = { parent: 'develop', ahead: 2, behind: 1 }
const usual = new Repo(GRAPH)

/** Judges `topic`. `arrived` has the type and id of every object that came in a conversation, as often as it came. */
async function on(repo: Repo, env: object = {}) {
  const [objects, commands] = [join(newDir(), 'objects'), join(newDir(), 'commands')]
  const recording = beforeGit(`echo "$*" >>'${commands}'
    case "$*" in *all-objects*) "$git" "$1" cat-file --batch-all-objects --batch-check='%(objecttype) %(objectname)' >>'${objects}';; esac`)
  const { remote, github, said, log } = await hosted(repo, { ...recording, ...env })
  const linesOf = (file: string) => (existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [])
  async function judge(more: Partial<RemoteViewOptions> = {}, options?: Options) {
    const head = repo.id('topic')
    const view = await remoteView(remote, { heads: [head], log, ...more })
    return reportOn(view, { branch: 'topic', head }, options).finally(view.close)
  }
  const fetches = () => said.filter((line) => line.startsWith('Fetch ')).length
  return {
    judge,
    remote,
    github,
    fetches,
    arrived: () => linesOf(objects),
    commands: () => linesOf(commands).join('\n'),
  }
}

const open = (dir: string) => openRepository(gitIn(dir))

describe('any clone gives the same report', () => {
  test('none, shallow, and complete with a stale ref, which needs no fetch', async () => {
    const report = await (await on(usual)).judge()
    expect(report).toMatchObject(ANSWER)
    const shallow = await on(usual)
    expect(await shallow.judge({ clone: await open(usual.clone('topic', '--depth=1').dir) })).toEqual(report)
    expect(shallow.arrived()).not.toContain(`commit ${usual.id('Y')}`)
    const [complete, clone] = [await on(usual), usual.clone()]
    clone.git('update-ref', 'refs/remotes/origin/deleted', usual.id('X'))
    expect([await complete.judge({ clone: await open(clone.dir) }), complete.fetches()]).toEqual([report, 0])
  })

  test('a complete one gets only what is new, even if it is damaged', async () => {
    const repo = new Repo('main: A \n topic: A X')
    const clone = repo.clone()
    repo.draw('main: A B C')
    const fresh = await on(repo)
    expect(await fresh.judge({ clone: await open(clone.dir) })).toMatchObject({ behind: 2 })
    expect(fresh.arrived().sort()).toEqual(['B', 'C'].map((name) => `commit ${repo.id(name)}`).sort())
    // So few objects are stored loose.
    clone.git('fetch')
    rmSync(join(clone.dir, '.git/objects', repo.id('B').replace(/^../, '$&/')))
    expect(await (await on(repo)).judge({ clone: await open(clone.dir) })).toMatchObject({ behind: 2 })
  })

  test('SHA-256, a server without filters, and names that differ in case alone', async () => {
    const repo = new Repo(`${GRAPH} \n Main: A Z`, { objectFormat: 'sha256' })
    repo.git('config', 'uploadpack.allowFilter', 'false')
    expect(await (await on(repo)).judge()).toMatchObject(ANSWER)
  })

  test("the user's git settings and credentials do not interfere", async () => {
    const GIT_CONFIG_GLOBAL = join(newDir(), 'config')
    const { github, judge } = await on(usual, { GIT_CONFIG_GLOBAL })
    writeFileSync(
      GIT_CONFIG_GLOBAL,
      `[http "${github.url}/"]\nextraheader = AUTHORIZATION: basic b3RoZXI=\n[protocol]\nversion = 0
       [safe]\nbareRepository = explicit\n[fetch]\nprune = true\n[color]\nui = always`,
    )
    expect(await judge({}, { require: 'no-conflicts' })).toMatchObject(ANSWER)
  })

  test("a default branch that has been renamed gives way to the remote's", async () => {
    const { remote, log } = await hosted(usual)
    const defaultOf = async (defaultBranch: string) =>
      (await remoteView(remote, { defaultBranch, log })).evidence.defaultBranch
    expect([await defaultOf('master'), await defaultOf('develop')]).toEqual(['main', 'develop'])
  })
})

describe('what is fetched', () => {
  const edit = (text: string) => ({ files: { 'a.txt': text } })

  test('files for no-conflicts, and else commits alone; the token is in no command line', async () => {
    const repo = new Repo('main: A o*20 B \n topic: A X', { commits: { A: edit('a'), B: edit('b'), X: edit('x') } })
    const { judge, remote, arrived, commands } = await on(repo)
    await judge()
    expect(new Set(arrived().map((line) => line.split(' ')[0]))).toEqual(new Set(['commit']))
    expect(commands()).not.toContain(' fetch ')
    const { evidence } = await remoteView(remote, { log: () => undefined })
    const merge = { head: repo.id('X'), tip: repo.id('B'), bases: [repo.id('A')] }
    expect(await new History(async () => undefined).answer(() => evidence.conflictsIn(merge))).toEqual(['a.txt'])
    expect(commands()).not.toMatch(new RegExp(`${TOKEN}|${CREDENTIAL}`))
  })

  test('no old history, in one request for each round', async () => {
    const stale = Array.from({ length: 50 }, (_, at) => `old-${at}: OLD o`).join('\n')
    const repo = new Repo(`main: A@900 o*1000 OLD\n${stale}\nmain: OLD o*1000@400 B@3 C\ntopic: B X`)
    const { judge, github, fetches } = await on(repo)
    expect(await judge()).toMatchObject({ parent: 'main', behind: 1 })
    expect(github.gitBytes).toBeLessThan(50_000)
    // Two conversations are opened, and the branches are listed.
    expect(github.seen.length).toBe(3 + fetches())
    expect(fetches()).toBeLessThanOrEqual(3)
  })

  test('no commit twice, where branches run into what has been read; and a small repository at once', async () => {
    const forks = Array.from(
      { length: 40 },
      (_, at) => `main: ${at ? `F${at - 1}` : 'B'} o*20 F${at} \n t${at}: F${at} o*${at + 1}`,
    )
    const repo = new Repo(['main: A B', ...forks, 'topic: B o*300 X'].join('\n'))
    for (const sizeInKb of [undefined, 0, 500]) {
      const { judge, arrived, fetches } = await on(repo)
      expect(await judge({ sizeInKb })).toMatchObject({ parent: 'main', ahead: 301, behind: 840 })
      expect(arrived().length).toBe(new Set(arrived()).size)
      expect(fetches() === 1).toBe(sizeInKb === 500)
    }
  })
})

test('a page that is no repository is not taken for one without branches', async () => {
  const { github, judge } = await on(usual)
  github.intercept = () => ({ status: 200, body: '' })
  await expect(judge()).rejects.toThrow('lists no branch')
})

describe.concurrent('in a started Action', () => {
  test("a checkout that another user owns, with the checkout's own credentials", async () => {
    const runner = await Runner.on(GRAPH)
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
    const { report } = await runner.push('topic', { token: '' }, { env })
    expect(report).toMatchObject(ANSWER)
    expect((await runner.push('topic', { fetch: 'never' }, { checkout: 'full', env })).report).toEqual(report)
  })

  test.for([
    ['2.30.2', 'rebased', 'git-parent needs git 2.31'],
    ['2.37.1', 'no-conflicts', "'no-conflicts' needs git 2.38"],
  ])('git %s is too old for %s', async ([version, require, message]) => {
    const runner = await Runner.on(GRAPH)
    const env = beforeGit(`case "$*" in *--version) echo git version ${version}; exit;; esac`)
    const { errors } = await runner.push('topic', { require }, { env, checkout: 'none' })
    expect(errors).toEqual([expect.stringContaining(message)])
  })
})

describe('deepen-workspace', () => {
  const inputs = { 'deepen-workspace': true }

  test('makes no checkout shallower', async () => {
    const repo = new Repo('main: A o*60 B \n topic: B X \n main: B C')
    const [deep, complete] = [repo.clone('topic', '--depth=40'), repo.clone('topic')]
    for (const { dir } of [deep, complete]) await runAction(repo, await hosted(repo), { inputs, checkout: dir })
    expect(deep.git('diff', '--name-only', 'origin/main...HEAD')).toBe('X.txt')
    expect(Number(deep.git('rev-list', '--count', 'HEAD'))).toBeGreaterThanOrEqual(40)
    expect(complete.git('rev-parse', '--is-shallow-repository')).toBe('false')
  })

  test('serves a pull request, whose HEAD is the test merge', async () => {
    const repo = new Repo('main: A o*9 B \n topic: B X Y')
    const host = await hosted(repo)
    const pull = host.github.open('topic', 'main')
    const sha = repo.git('commit-tree', '-m', 'Test merge', '-p', 'main', '-p', 'topic', 'topic^{tree}')
    repo.git('tag', 'merge', sha)
    repo.draw('main: B o*30')
    const clone = repo.clone('merge', '--depth=1')
    const event = { name: 'pull_request', ref: 'refs/pull/1/merge', sha, payload: { pull_request: pull } }
    await runAction(repo, host, { inputs, checkout: clone.dir, event })
    for (const head of ['HEAD', pull.head.sha])
      expect(clone.git('diff', '--name-only', `origin/main...${head}`)).toBe('X.txt\nY.txt')
  })
})

describe('faults in a run', () => {
  test('a branch that vanishes after it was listed', async () => {
    const repo = new Repo(`${GRAPH} \n doomed: C Z`)
    const host = await hosted(repo)
    const list = host.remote.branches.bind(host.remote)
    host.remote.branches = () =>
      list().finally(() => {
        repo.git('update-ref', '-d', 'refs/heads/doomed')
        repo.git('gc', '--prune=now')
      })
    const { report, log } = await runAction(repo, host)
    expect([report, log.match(/has \d branches/g)]).toMatchObject([ANSWER, ['has 4 branches', 'has 3 branches']])
  })

  test('what cannot be had never passes, unless a complete checkout can stand in', async () => {
    const undetermined = (remedy: string) => ({
      report: { status: 'undetermined', passed: false },
      errors: [expect.stringContaining(remedy)],
    })
    const host = await hosted(usual)
    const checkout = usual.clone('topic', '--depth=1').dir
    const inputs = { require: 'none' }
    expect(await runAction(usual, {}, { inputs, checkout })).toMatchObject(undetermined('fetch-depth: 0'))
    expect(await runAction(usual, await hosted(usual, {}, { token: 'wrong' }), { inputs, checkout })).toMatchObject(
      undetermined('contents: read'),
    )
    host.github.intercept = ({ route }) => route === 'git' && { status: 404 }
    expect(await runAction(usual, host, { inputs: { 'on-violation': 'warn' }, checkout })).toMatchObject({
      errors: [],
      report: { passed: false },
    })
    expect(await runAction(usual, host, { checkout: usual.clone('topic').dir })).toMatchObject({
      report: ANSWER,
      warnings: [expect.stringContaining('stands in')],
    })
  })
})
