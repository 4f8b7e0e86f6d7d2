import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { delimiter } from 'node:path'
import { describe, expect, test } from 'vitest'
import { shellIn } from '../support/process.js'
import { type Drawing, settingsFile } from '../support/drawing.js'
import { Repo } from '../support/repo.js'

const GRAPH = 'main: A \n develop: A B C \n old: A Z'
const work = (branch: string, start: string) =>
  `git switch -q --no-track -c ${branch} ${start} && git commit -q --allow-empty -m ${branch}`
const refused = (words: string | RegExp) => ({ code: 1, stderr: expect.stringMatching(words) })

const PATH_WITHOUT_US = process.env
  .PATH!.split(delimiter)
  .filter((dir) => !existsSync(`${dir}/git-parent`))
  .join(delimiter)

async function server(drawing?: Drawing, ...flags: string[]) {
  const repo = new Repo(GRAPH, drawing)
  expect(await shellIn(repo.dir).parent('hook', 'install', 'pre-receive', ...flags)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('History alone'),
  })
  return repo.clone('develop')
}

describe.concurrent('pre-receive', () => {
  test('refuses a branch that is behind, with a fix that gets it through', async () => {
    const { sh } = await server()
    const push = await sh(`${work('mine', 'develop~1')} && git push origin mine`)
    expect(push).toMatchObject(refused("'mine' is not rebased on 'develop'"))
    // The variable reaches a server on the same machine, and must not open its gate.
    expect(await sh('GIT_PARENT_SKIP=1 git push origin mine')).toMatchObject({ code: 1 })
    expect(await sh(`${/git switch .*/.exec(push.stderr)![0]} && git push origin mine`)).toMatchObject({ code: 0 })
    expect(await sh('git tag v1 develop~1 && git push origin v1 :old develop:main')).toMatchObject({ code: 0 })
  })

  test('judges several branches as they will stand, and takes a pushed parent from the clone', async () => {
    const { sh } = await server()
    const push = await sh(
      `${work('mine', 'develop')} && git switch -q develop && git commit --allow-empty -m More && git push origin develop mine`,
    )
    expect(push).toMatchObject(refused(/ rebase \S+ refs\/heads\/develop/))
    expect(await sh(`${/git switch .*/.exec(push.stderr)![0]} && git push origin develop mine`)).toMatchObject({
      code: 0,
    })
  })

  test('keeps the flags that it was installed with, and tries merges in quarantine', async () => {
    const { sh } = await server({}, '--require=no-conflicts', '--help-text', "It's\nours")
    expect(await sh(`${work('calm', 'develop~1')} && git push origin calm`)).toMatchObject({ code: 0 })
    expect(await sh('echo x >C.txt && git add . && git commit -qm Clash && git push origin calm')).toMatchObject(
      refused(/It's\s+remote: ours[^]*C\.txt/),
    )
  })

  test('a push cannot loosen the settings that judge it', async () => {
    const { sh } = await server({ commits: { A: settingsFile('rules: git-flow\nrequire: named') } })
    const loosen = 'echo "require: none" >.github/git-parent.yml && git commit -qam Loosen'
    expect(await sh(`${loosen} && git push origin HEAD:main HEAD:refs/heads/whatever`)).toMatchObject(
      refused('whatever'),
    )
  })

  test.for(['require: [', 'rules: "**: mian"'])('the broken file %s refuses all but its correction', async (text) => {
    const { sh } = await server({ commits: { A: settingsFile(text) } })
    expect(await sh(`${work('mine', 'develop')} && git push origin mine`)).toMatchObject(refused('git-parent.yml:1'))
    expect(
      await sh('echo "require: rebased" >.github/git-parent.yml && git commit -qam FixRun && git push origin mine'),
    ).toMatchObject({ code: 0 })
    expect(await sh('git push origin mine:main')).toMatchObject({ code: 0 })
  })

  test('the first push to an empty repository goes through, on a PATH without the command', async () => {
    const empty = new Repo('main:')
    await shellIn(empty.dir).parent('hook', 'install', 'pre-receive', '--base-branch=later')
    const PATH = PATH_WITHOUT_US
    const { sh } = new Repo(GRAPH).clone('develop')
    expect(await sh(`git push '${empty.dir}' develop`, { PATH })).toMatchObject({ code: 0 })
    expect(await sh(`git push '${empty.dir}' develop:refs/heads/more`, { PATH })).toMatchObject(
      refused("no branch 'later'"),
    )
  })

  test("a name that looks long-lived is spared, until the manual's update hook stands beside it", async () => {
    const repo = new Repo(GRAPH)
    await shellIn(repo.dir).parent('hook', 'install', 'pre-receive', '--rules=trunk')
    const { sh } = repo.draw('main: A N').clone('old')
    expect(await sh('git push origin old:refs/heads/next')).toMatchObject({ code: 0 })
    const script = /^#!\/bin\/sh\n# hooks\/update[^`]*/m.exec(readFileSync('docs/command.md', 'utf8'))![0]
    writeFileSync(`${repo.dir}/hooks/update`, script, { mode: 0o755 })
    expect(await sh('git push origin old:refs/heads/release/99')).toMatchObject(refused('must be called'))
    expect(await sh('git push origin origin/main:refs/heads/fix/it')).toMatchObject({ code: 0 })
  })

  test('a line that is not from git is refused', async () => {
    expect(await shellIn(new Repo(GRAPH).dir).sh('echo nonsense | git parent hook pre-receive')).toMatchObject({
      code: 2,
    })
  })
})

describe.concurrent('pre-push', () => {
  test('judges the name on the remote, and fixes the one in the clone', async () => {
    const { sh, parent, git } = new Repo(GRAPH).clone('develop')
    git('config', 'core.hooksPath', 'tools/hooks')
    await parent('hook', 'install', 'pre-push')
    expect(await sh(`${work('mine', 'develop~1')} && git push origin HEAD:refs/heads/theirs`)).toMatchObject(
      refused(/'theirs'[^]*git switch mine/),
    )
    expect(await sh('git rebase develop && git push origin mine :old')).toMatchObject({ code: 0 })
  })

  test("install replaces its own hook, but no one else's and no edited one", async () => {
    const { parent, dir } = new Repo(GRAPH).clone()
    const path = `${dir}/.git/hooks/pre-push`
    const install = async (...flags: string[]) => (await parent('hook', 'install', 'pre-push', ...flags)).code
    expect([await install('--rules=nonsense'), existsSync(path)]).toEqual([2, false])
    expect([await install(), await install('--rules=trunk')]).toEqual([0, 0])
    appendFileSync(path, 'echo mine\n')
    const edited = readFileSync(path, 'utf8')
    expect([await install(), readFileSync(path, 'utf8')]).toEqual([2, edited])
  })

  test('uninstall removes its own hook, and no other', async () => {
    const { parent, dir } = new Repo(GRAPH).clone()
    await parent('hook', 'install', 'pre-push')
    writeFileSync(`${dir}/.git/hooks/pre-receive`, 'echo theirs')
    const uninstall = async (name: string) => [
      (await parent('hook', 'uninstall', name)).code,
      existsSync(`${dir}/.git/hooks/${name}`),
    ]
    expect([await uninstall('pre-push'), await uninstall('pre-receive')]).toEqual([
      [0, false],
      [2, true],
    ])
  })

  test("--chain gives the other hook git's lines, GIT_PARENT_SKIP skips only ours, and uninstall puts it back", async () => {
    const { sh, parent, git, dir } = new Repo(GRAPH).clone('develop')
    const [hooks, path] = [`${dir}/.git/hooks`, `${dir}/.git/hooks/pre-push`]
    // As a hook manager's script does, it goes by its own name.
    const theirs = '#!/bin/sh\n{ echo "$(basename "$0") $1"; cat; } >.git/heard\nexit ${VERDICT:-0}\n'
    mkdirSync(hooks)
    writeFileSync(path, theirs, { mode: 0o750 })
    const refusal = await parent('hook', 'install', 'pre-push', '--require=up-to-date')
    expect(refusal.code).toBe(2)
    expect(await sh(/git parent hook install .*--chain.*/.exec(refusal.stderr)![0])).toMatchObject({ code: 0 })

    const push = await sh(`${work('mine', 'develop~1')} && git push origin mine`)
    expect([push, existsSync(`${dir}/.git/heard`)]).toMatchObject([refused(/up to date[^]*GIT_PARENT_SKIP=1/), false])
    expect(await sh('VERDICT=1 git push origin develop:refs/heads/fine')).toMatchObject({ code: 1 })
    expect(await sh('GIT_PARENT_SKIP=1 git push origin mine')).toMatchObject({ code: 0 })
    expect(readFileSync(`${dir}/.git/heard`, 'utf8')).toBe(
      `pre-push origin\nrefs/heads/mine ${git('rev-parse', 'mine')} refs/heads/mine ${'0'.repeat(40)}\n`,
    )

    // A second install, for other flags, must not lose the other hook.
    await parent('hook', 'install', 'pre-push')
    expect(readFileSync(path, 'utf8')).toContain('pre-push.chained')
    await parent('hook', 'uninstall')
    expect([readdirSync(hooks), readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual([
      ['pre-push'],
      theirs,
      0o750,
    ])
  })

  test('installed only in the project, the advice names the command as npx runs it', async () => {
    const { sh, dir } = new Repo(GRAPH).clone('develop')
    const bin = `${dir}/node_modules/.bin`
    cpSync(process.env.TEST_PRODUCT!, `${dir}/node_modules/git-parent`, { recursive: true })
    mkdirSync(bin)
    symlinkSync('../git-parent/dist/cli/index.js', `${bin}/git-parent`)
    const line = `${work('mine', 'develop~1')} && echo "HEAD $(git rev-parse HEAD) refs/heads/mine ${'0'.repeat(40)}"`
    const { stderr } = await sh(`${line} | node ${bin}/git-parent hook pre-push origin`, {
      PATH: [bin, PATH_WITHOUT_US].join(delimiter),
    })
    expect(stderr).toContain('npx --no-install git-parent fix')
    expect(stderr).not.toContain('git parent ')
  })

  test('a hook in format 1 still runs, and is still known as ours', async () => {
    const { sh, parent, dir } = new Repo(GRAPH).clone('develop')
    mkdirSync(`${dir}/.git/hooks`)
    writeFileSync(`${dir}/.git/hooks/pre-push`, readFileSync('test/fixtures/hook-format-1'), { mode: 0o755 })
    expect(await sh(`${work('mine', 'develop~1')} && git push origin mine`)).toMatchObject(refused('not up to date'))
    expect((await parent('hook', 'install', 'pre-push')).code).toBe(0)
  })
})
