import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openFetched } from '../../src/views/fetch.js'
import { fetchFirst } from '../../src/runs/fix/fetch-first.js'
import { openRepository } from '../../src/git/repository.js'
import { CREDENTIAL, TOKEN } from '../support/github.js'
import { git, newDir } from '../support/process.js'
import { gitIn, noWait, reportOn, serve } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const GRAPH = 'main: A o*40 B \n develop: B D o*30 \n topic: D X Y'
const ANSWER = { parent: 'develop', ahead: 2, behind: 30 }
const repo = new Repo(GRAPH)

const filesIn = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(dir, file)).isFile())
    .map((file) => [file, readFileSync(join(dir, file), 'latin1')])

async function judge(dir: string, { env = {}, options = {} } = {}) {
  const fetched = await openFetched(await openRepository(gitIn(dir, env)), { wait: noWait })
  try {
    const subject = { branch: 'topic', head: git(dir, ['rev-parse', 'HEAD']) }
    return await reportOn({ evidence: { ...fetched, ...fetched.files }, history: fetched.history }, subject, options)
  } finally {
    await fetched.close()
  }
}

function script(text: string) {
  const path = join(newDir(), 'ssh')
  writeFileSync(path, `#!/bin/sh\n${text}\n`, { mode: 0o755 })
  return path
}

describe('any clone', () => {
  test.for(['--depth=1', '--single-branch', '--filter=blob:none'])(
    'made with %s is answered for, with its unpushed commit, and left as it was',
    async (flag) => {
      const origin = new Repo(GRAPH)
      const clone = origin.clone('topic', flag)
      clone.git('commit', '--allow-empty', '-m', 'Not pushed')
      origin.draw('develop: D o*33')
      const before = filesIn(clone.dir)
      expect(await judge(clone.dir)).toMatchObject({ parent: 'develop', ahead: 3, behind: 33 })
      expect(filesIn(clone.dir)).toEqual(before)
    },
  )

  test('no-conflicts sees a commit that is not pushed, in a shallow clone', async () => {
    const edit = (text: string) => ({ files: { 'a.txt': text } })
    const origin = new Repo('main: A B \n topic: A X Y', { commits: { A: edit('a'), B: edit('b') } })
    const clone = origin.clone('topic', '--depth=1')
    const options = { require: 'no-conflicts' }
    expect(await judge(clone.dir, { options })).toMatchObject({ passed: true })
    writeFileSync(join(clone.dir, 'a.txt'), 'mine')
    clone.git('commit', '--all', '-m', 'Not pushed')
    const before = filesIn(clone.dir)
    expect(await judge(clone.dir, { options })).toMatchObject({ violations: ['no-conflicts'] })
    expect(filesIn(clone.dir)).toEqual(before)
  })
})

describe('which remote is asked', () => {
  test('upstream, and a fork for what only that has; else the tracked one; and none is an error', async () => {
    const now = Math.floor(Date.now() / 1000)
    const fork = new Repo('main: A B \n topic: B X Y Z', { now })
    const clone = fork.clone('topic', '--depth=1')
    const upstream = newDir()
    git(upstream, ['clone', '--bare', '--single-branch', `file://${fork.dir}`, '.'])
    clone.git('remote', 'add', 'upstream', upstream)
    const remoteOf = async () => {
      const { remote, branches, close } = await openFetched(await openRepository(gitIn(clone.dir)))
      await close()
      return [remote, ...new Set(branches.map((branch) => branch.remote))]
    }
    expect(await remoteOf()).toEqual(['upstream', 'upstream'])
    expect(await judge(clone.dir)).toMatchObject({ parent: 'main', ahead: 3 })
    clone.git('remote', 'rename', 'upstream', 'theirs')
    clone.git('remote', 'rename', 'origin', 'my/fork')
    expect(await remoteOf()).toEqual(['my/fork', 'my/fork'])
    clone.git('switch', '--detach')
    await expect(remoteOf()).rejects.toThrow('not clear which remote')
    for (const name of ['theirs', 'my/fork']) clone.git('remote', 'remove', name)
    await expect(remoteOf()).rejects.toThrow('no remote')
  })
})

describe("the clone's own settings apply", () => {
  test('a path relative to its top, asked from a folder in it', async () => {
    const clone = repo.clone('topic', '--depth=1')
    clone.git('remote', 'set-url', 'origin', relative(clone.dir, repo.dir))
    await clone.sh('mkdir -p deep/down')
    expect(await judge(join(clone.dir, 'deep/down'))).toMatchObject(ANSWER)
  })

  test('insteadOf and an ssh command, whose server knows only the old protocol', async () => {
    const clone = repo.clone('topic', '--depth=1')
    clone.git('remote', 'set-url', 'origin', 'work:project')
    clone.git('config', `url.git.invalid:${repo.dir}.insteadOf`, 'work:project')
    clone.git('config', 'core.sshCommand', script('for last; do :; done; unset GIT_PROTOCOL; exec sh -c "$last"'))
    expect(await judge(clone.dir)).toMatchObject(ANSWER)
    clone.git(
      'config',
      'core.sshCommand',
      script('echo "$SSH_ASKPASS_REQUIRE: Permission denied (publickey)." >&2; exit 255'),
    )
    await expect(judge(clone.dir)).rejects.toThrow(/force: Permission denied.*ssh-agent/)
  })

  test('a credential helper, and a header from a conditional include or from outside, sent once', async () => {
    const { url } = await serve(repo)
    const clone = repo.clone('topic', '--depth=1')
    clone.git('remote', 'set-url', 'origin', url)
    await expect(judge(clone.dir)).rejects.toThrow(/could not read Username.*'git fetch origin'/)
    // Files come through a scratch repository, which has to be told all of this.
    const options = { require: 'no-conflicts' }
    clone.git('config', 'credential.helper', `!echo username=x-access-token; echo password=${TOKEN}; :`)
    expect(await judge(clone.dir, { options })).toMatchObject(ANSWER)
    // This one has its password from the clone's own configuration.
    clone.git('config', 'team.token', TOKEN)
    clone.git('config', 'credential.helper', '!echo username=x-access-token; echo password=$(git config team.token); :')
    expect(await judge(clone.dir, { options })).toMatchObject({ ...ANSWER, passed: true })
    clone.git('config', '--unset', 'credential.helper')

    const [header, global] = [join(newDir(), 'header'), join(newDir(), 'config')]
    writeFileSync(header, `[http]\nextraheader = AUTHORIZATION: basic ${CREDENTIAL}\n`)
    writeFileSync(global, `[includeIf "gitdir:${clone.dir}/"]\npath = ${header}\n`)
    for (const GIT_CONFIG_GLOBAL of [global, header])
      expect(await judge(clone.dir, { options, env: { GIT_CONFIG_GLOBAL } })).toMatchObject(ANSWER)
  })

  test('a secret in the URL is used, and never shown', async () => {
    const { url, github } = await serve(repo)
    const clone = repo.clone('topic', '--depth=1')
    clone.git('remote', 'set-url', 'origin', url.replace('//', `//x-access-token:${TOKEN}@`))
    const fetched = await openFetched(await openRepository(gitIn(clone.dir)))
    await fetched.close()
    expect(fetched).toMatchObject({ url, defaultBranch: 'main' })
    github.intercept = () => ({ status: 503 })
    for (const secret of [`x-access-token:${TOKEN}`, TOKEN]) {
      clone.git('remote', 'set-url', 'origin', url.replace('//', `//${secret}@`))
      const message = await judge(clone.dir).catch(String)
      expect(message).toContain('git fetch origin')
      expect(message).not.toContain(TOKEN)
    }
  })
})

test('an ordinary fetch moves the remote-tracking branches, or says why not', async () => {
  const origin = new Repo('main: A')
  const clone = origin.clone()
  origin.draw('main: A B')
  const fetch = async () => fetchFirst(await openRepository(gitIn(clone.dir)), false, { wait: noWait })
  await fetch()
  expect(clone.git('rev-parse', 'origin/main')).toBe(origin.id('B'))
  clone.git('remote', 'set-url', 'origin', join(clone.dir, 'nowhere'))
  await expect(fetch()).rejects.toThrow(/does not appear to be a git repository.*git fetch origin/)
})
