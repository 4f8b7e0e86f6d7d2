import { describe, expect, test } from 'vitest'
import { analyze, type Options } from '../../src/library.js'
import { runAction } from '../support/action-with-git.js'
import { hosted } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const touching = (...paths: string[]) => ({ files: Object.fromEntries(paths.map((path) => [path, 'changed\n'])) })

describe('a branch that is behind', () => {
  const repo = new Repo(
    "main: A P B R \n api: P X \n topic: X \n top: P Y \n old: P Z \n lower: P L \n upper: L U \n lower: P L'",
    {
      commits: {
        P: {
          files: { 'lib/old.ts': 'moved\n', 'api/users.ts': '1\n', 'api/deep/db.ts': '1\n', 'package.json': '1\n' },
        },
        B: touching('api/deep/db.ts', 'db/migrations/2.sql'),
        R: { files: { 'lib/old.ts': null, 'core/new.ts': 'moved\n' } },
        X: touching('api/users.ts'),
        Y: touching('package.json'),
        Z: touching('lib/old.ts'),
      },
    },
  )

  const { dir } = repo

  test.each<[string, string, Options, boolean]>([
    ['passes where no watched path has changed', 'api', { watchPaths: '*.lock' }, true],
    ['fails where one has', 'api', { watchPaths: 'db/migrations/**' }, false],
    ['fails by the old name of a renamed file', 'api', { watchPaths: 'lib/**' }, false],
    ['and by the new one', 'api', { watchPaths: 'core/*.ts' }, false],
    ['passes where its own files are untouched', 'api', { watchOwn: 'files' }, true],
    ['fails where one was renamed', 'old', { watchOwn: 'files' }, false],
    ['fails for a change deep under its own folder', 'api', { watchOwn: 'folders' }, false],
    ['takes the top folder for its files alone', 'top', { watchOwn: 'folders' }, true],
    ['must keep to max-behind as well', 'api', { watchPaths: '*.lock', maxBehind: 1 }, false],
    ['is not excused from a watched change by max-behind', 'api', { watchPaths: 'db/**', maxBehind: 9 }, false],
    ["does not take its parent's old commits for its own", 'upper', { watchOwn: 'files', baseBranch: 'lower' }, true],
  ])('%s', async (_, branch, options, passed) =>
    expect(await analyze({ cwd: dir, branch, ...options })).toMatchObject({ status: 'behind', passed }),
  )

  test('does not pass because a folder was named without its files', async () => {
    const refused = analyze({ cwd: dir, branch: 'api', watchPaths: 'db/migrations' })
    await expect(refused).rejects.toThrow("Write 'db/migrations/**'")
  })

  test.for([
    { kind: 'a typo', watchPaths: 'db/** bd/**', warns: true },
    { kind: 'a file that only the parent has', watchPaths: 'core/**', warns: false },
    { kind: 'a file that only the branch has', watchPaths: 'lib/old.ts', warns: false },
    { kind: 'a file that neither has changed', watchPaths: 'package.json', warns: false },
    { kind: 'an exception that matches nothing', watchPaths: 'db/** !db/old/**', warns: false },
  ])('gets a warning for $kind: $warns', async ({ watchPaths, warns }) => {
    const { warnings } = await runAction(
      repo,
      { remote: (await hosted(repo)).remote },
      {
        inputs: { 'watch-paths': watchPaths, 'base-branch': 'main' },
      },
    )
    expect(warnings).toEqual(warns ? [expect.stringMatching(/matches .bd\/\*\*., so/)] : [])
  })

  test('is told which files and commits matter, or why it passes', async () => {
    const [failed, passed] = await Promise.all(
      ['db/**', '*.lock'].map((watchPaths) => analyze({ cwd: dir, branch: 'api', watchPaths })),
    )
    expect(JSON.stringify(failed.reasons)).toContain('db/migrations/2.sql')
    expect(passed.reasons.verdict).toContain('has changed no file that is watched')
  })
})

test('trees that a partial clone lacks are no pass', async () => {
  const { dir } = new Repo('main: A B C \n mine: A X').clone('mine', '--filter=tree:0')
  const report = await analyze({ cwd: dir, watchPaths: '*.lock' }).catch((error) => error)
  expect(report).toMatchObject({ status: 'undetermined', passed: false })
})

test.each(['rebased', 'linear'])('fix-by: merge cannot go with %s', async (require) => {
  const { dir } = new Repo('main: A')
  await expect(analyze({ cwd: dir, fixBy: 'merge', require })).rejects.toThrow(
    new RegExp(`fix-by[^]*${require}|${require}[^]*fix-by`),
  )
})
