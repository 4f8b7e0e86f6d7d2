import { mkdirSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { analyze } from '../../src/library.js'
import { settingsFile } from '../support/drawing.js'
import { git, newDir, run, shellIn } from '../support/process.js'
import { Repo } from '../support/repo.js'

const repo = new Repo(`
  main:    A B
  develop: B C D
  late:    C X Y
  fine:    D Z
  stacked: Z S`)

describe.concurrent('git parent', () => {
  test('prints the name alone, or says why there is none', async () => {
    const { parent } = repo.clone('late')
    expect(await parent()).toMatchObject({ code: 0, stdout: 'develop\n', stderr: '' })
    expect(await parent('origin/stacked')).toMatchObject({ stdout: 'fine\n' })
    expect(await parent('HEAD~1')).toMatchObject({ stdout: 'develop\n' })
    expect(await parent('main')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('default branch'),
    })
  })

  test('a first run on the default branch is told what to try, beside the usual answer', async () => {
    const { parent } = repo.clone()
    const stderr = expect.stringContaining('git parent tree')
    expect(await parent()).toMatchObject({ code: 1, stdout: '', stderr })
    expect(await parent('check')).toMatchObject({ code: 0, stdout: expect.not.stringContaining('tree'), stderr })
  })

  test('where bare repositories must be named, -C names one, and the working directory does not', async () => {
    const explicit = { GIT_CONFIG_KEY_0: 'safe.bareRepository', GIT_CONFIG_VALUE_0: 'explicit' }
    const ask = (cwd: string, ...args: string[]) => run('git-parent', [...args, 'late'], { cwd, env: explicit })
    expect(await ask(newDir(), '-C', repo.dir)).toMatchObject({ code: 0, stdout: 'develop\n' })
    const refused = { code: 2, stderr: expect.stringMatching(/safe\.bareRepository.*-C/) }
    expect([await ask(repo.dir), await ask(newDir(), '-C', `${repo.dir}/refs`)]).toMatchObject([refused, refused])
  })

  test('doubt goes to stderr, and a branch may be called check', async () => {
    const { parent } = new Repo('main: A \n other: A P Q \n check: P X').clone()
    expect(await parent('--', 'check')).toMatchObject({
      code: 0,
      stdout: 'other\n',
      stderr: expect.stringContaining('ambiguous'),
    })
  })

  test('--json is what the library gives', async () => {
    const { parent, dir } = repo.clone('late')
    expect(JSON.parse((await parent('--json', '--max-behind=1')).stdout)).toEqual(
      await analyze({ cwd: dir, maxBehind: 1 }),
    )
  })

  test('check exits by the verdict, and flags override the file', async () => {
    const { parent, dir } = repo.clone('late')
    expect(await parent('check')).toMatchObject({ code: 1, stdout: expect.not.stringContaining('\x1b') })
    expect(await parent('check', '--on-violation', 'warn')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^WARNING/),
    })
    mkdirSync(`${dir}/.github`)
    writeFileSync(`${dir}/.github/git-parent.yaml`, 'require: linear')
    expect((await shellIn(`${dir}/.github`).parent('check')).code).toBe(0)
    expect((await parent('check', '--require', 'up-to-date', '--require', 'linear')).code).toBe(1)
  })

  test.for([
    [['--requre', 'x'], "Did you mean '--require'?"],
    [['--rules'], '--rules needs a value'],
    [['--json=1'], 'takes no value'],
    [['lat'], "Did you mean 'late'?"],
    [['chek'], "Did you mean 'check'?"],
    [['help'], 'git parent -h'],
    [['chek', 'late'], "Did you mean 'check'?"],
    [[''], 'empty'],
    [['tree', 'late'], 'takes none'],
    [['hook', 'pre-commit'], 'pre-receive and pre-push'],
    [['-C', 'nowhere'], 'No git repository'],
  ] as const)('%j gets one line and exit 2', async ([args, words]) => {
    const { code, stdout, stderr } = await shellIn(repo.dir).parent(...args)
    expect([code, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(words)]])
  })

  test('list explains its columns, and tree ends with the totals', async ({ expect }) => {
    const { parent } = repo.clone('late')
    const [table, legend] = (await parent('list')).stdout.split('\n\n')
    expect(`\n${table}\n`).toMatchInlineSnapshot(`
      "
      distance   ahead  behind  merges   branch
             2       2       1       0 * develop
             2       2       2       0   fine
             2       2       3       0   stacked
             3       3       0       0   main
      "
    `)
    expect(legend).toMatch(/\* is the parent.*\n +distance .*\n +ahead .*\n +behind .*\n +merges /)
    expect((await parent('tree')).stdout).toMatch(
      /^main .*\n└─ develop .*\n {3}├─ late \* +2 ahead, 1 behind: fails.*\n {3}└─ fine .*\n {6}└─ stacked .*\n\n5 branches/,
    )
    expect(JSON.parse((await parent('tree', '--json')).stdout)).toContainEqual(
      expect.objectContaining({ branch: 'late', parent: 'develop', status: 'behind' }),
    )
  })

  test('--ref prints what git can diff against, local or remote', async () => {
    const { sh } = repo.clone('fine')
    const { stdout } = await sh(
      'git switch -qc lower && git commit -q --allow-empty -m One && git switch -qc upper && git parent --ref && git parent --ref late',
    )
    expect(stdout).toBe('refs/heads/lower\nrefs/remotes/origin/develop\n')
  })

  test('--fetch and --ci answer from a shallow clone of one branch', async () => {
    const { sh, dir } = repo.clone('late', '--depth=1')
    expect(await analyze({ cwd: dir, fetch: true })).toMatchObject({ parent: 'develop', ahead: 2, behind: 1 })
    const gitlab = {
      CI: 'true',
      GITLAB_CI: 'true',
      CI_COMMIT_BRANCH: 'hotfix/it',
      CI_COMMIT_REF_NAME: 'hotfix/it',
      CI_COMMIT_SHA: repo.id('Y'),
    }
    expect(JSON.parse((await sh('git parent check --ci --json --rules=git-flow', gitlab)).stdout)).toMatchObject({
      branch: 'hotfix/it',
      violations: ['follows-rules'],
    })
    expect(await sh('git parent check --ci')).toMatchObject({ code: 2, stderr: expect.stringContaining('--fetch') })
  })

  test("--ci skips an entry of a merge queue, but not a commit that only claims an entry's name", async () => {
    const origin = new Repo('main: A B \n topic: A X \n -: A Q+X')
    const entry = `gh-readonly-queue/main/pr-1-${origin.id('A')}`
    origin.git('branch', entry, origin.id('X'))
    const { sh } = origin.clone('topic', '--depth=1')
    const on = (commit: string) => ({ BUILDKITE: 'true', BUILDKITE_BRANCH: entry, BUILDKITE_COMMIT: origin.id(commit) })
    const check = async (env: object) => JSON.parse((await sh('git parent check --ci --json', env)).stdout)
    expect(await check(on('X'))).toMatchObject({ status: 'skipped', passed: true, diffBase: origin.id('A') })
    expect(await check(on('Q'))).toMatchObject({ status: 'behind', passed: false })
    const train = {
      GITLAB_CI: 'true',
      CI_COMMIT_SHA: origin.id('X'),
      CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
      CI_MERGE_REQUEST_EVENT_TYPE: 'merge_train',
    }
    expect(await sh('git parent check --ci', train)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/skipped/i),
    })
  })

  test("under --ci a fork cannot loosen the default branch's settings", async () => {
    const commits = { B: settingsFile('require: rebased'), X: settingsFile('require: none') }
    const forked = new Repo('main: A B \n patch: A X', { commits })
    const request = {
      IID: '1',
      ID: '1',
      PROJECT_ID: '1',
      SOURCE_PROJECT_ID: '2',
      SOURCE_BRANCH_NAME: 'main',
      TARGET_BRANCH_NAME: 'main',
    }
    const env = Object.fromEntries(Object.entries(request).map(([key, value]) => [`CI_MERGE_REQUEST_${key}`, value]))
    const { sh } = forked.clone('patch', '--depth=1')
    expect(
      await sh('git parent check --ci', { ...env, CI: 'true', GITLAB_CI: 'true', CI_COMMIT_SHA: forked.id('X') }),
    ).toMatchObject({ code: 1 })
  })

  test('a closed pipe is quiet', async () => {
    expect(await repo.clone().sh('git parent tree | true')).toMatchObject({ code: 0, all: '' })
  })

  test('a worktree, a detached HEAD, -C, and a remote with a slash in its name', async () => {
    const clone = repo.clone('late', '--origin=team/hub')
    const linked = `${newDir()}/linked`
    clone.git('worktree', 'add', '--detach', linked, 'team/hub/stacked')
    expect((await shellIn(newDir()).parent('-C', linked)).stdout).toBe('fine\n')
    expect((await analyze({ cwd: clone.dir })).fixCommand).toContain('git fetch team/hub refs/heads/develop')
  })

  test('a branch and its twin count once', async () => {
    const clone = repo.clone('late')
    clone.git('commit', '--allow-empty', '-m', 'Not pushed')
    clone.git('branch', 'develop', clone.git('commit-tree', '-m', 'A stray commit', '-p', repo.id('C'), 'HEAD^{tree}'))
    expect(await analyze({ cwd: clone.dir })).toMatchObject({
      candidates: ['develop'],
      parentSha: repo.id('D'),
      ahead: 3,
    })
  })

  test('a shallow clone is told what to run, and that works', async () => {
    const clone = repo.clone('late', '--depth=1')
    const { code, stderr } = await clone.parent()
    expect([code, (await analyze({ cwd: clone.dir })).status]).toEqual([2, 'undetermined'])
    await clone.sh(stderr.split('Run: ')[1])
    expect((await clone.parent()).stdout).toBe('develop\n')
  })

  test('commits in other encodings, with signatures, or with a broken author', async () => {
    const odd = new Repo('main: A')
    const tree = odd.git('rev-parse', 'main^{tree}')
    const write = (parent: string, rest: string) =>
      git(
        odd.dir,
        ['hash-object', '--literally', '-w', '-t', 'commit', '--stdin'],
        Buffer.from(`tree ${tree}\nparent ${parent}\n${rest}`, 'latin1'),
      )
    const who = 'dev <dev@example.com> 1700000000 +0000'
    const signed = write(
      odd.id('A'),
      `author ${who}\ncommitter ${who}\nencoding ISO-8859-1\ngpgsig one\n \n parent two\n\nfixup! Voilà\n\n${'long '.repeat(50_000)}`,
    )
    odd.git('branch', 'topic', write(signed, 'author nobody\ncommitter nobody\n'))
    expect(await analyze({ cwd: odd.dir, branch: 'topic' })).toMatchObject({ ahead: 2, status: 'rebased' })
    expect((await shellIn(odd.dir).parent('check', 'topic', '--require=no-fixups')).stdout).toContain('fixup! Voilà\n')
  })
})
