import { expect, test } from 'vitest'
import { analyze } from '../../src/library.js'
import type { Details } from '../support/drawing.js'
import { Desk } from '../support/desk.js'
import { Repo } from '../support/repo.js'

const page = (...edits: Record<number, string>[]): Details => {
  const lines = Object.assign(
    Array.from({ length: 12 }, (_, at) => `line ${at}`),
    ...edits,
  )
  return { files: { page: `${lines.join('\n')}\n` } }
}
const squash = (details: Details): Details => ({ ...details, subject: 'Land it (#7)' })
const BOTH = { files: { 'X.txt': 'X\n', 'Y.txt': 'Y\n' } }
const NEITHER = { files: { 'X.txt': null, 'Y.txt': null } }

test.each<[string, string, Record<string, Details>, { merged: boolean; staleCommits: number }]>([
  ['a squash', 'mine: A X Y \n main: A B S C', { S: squash(BOTH) }, { merged: true, staleCommits: 2 }],
  ['a rebase merge', "mine: A X Y \n main: A B X' Y' C", {}, { merged: true, staleCommits: 2 }],
  ['a true merge', 'mine: A X Y \n main: A B M+Y', {}, { merged: true, staleCommits: 0 }],
  [
    'a squash that the branch then merged in',
    'mine: A X Y \n main: A S \n mine: Y M+S',
    { S: squash(BOTH) },
    { merged: true, staleCommits: 2 },
  ],
  [
    'a squash after the branch merged the parent',
    'main: A B \n mine: A X M+B Y \n main: B S',
    { S: squash(BOTH) },
    { merged: true, staleCommits: 3 },
  ],
  [
    'a squash between other changes to the same file',
    'main: A P \n mine: P X \n main: P B S C',
    {
      P: page(),
      X: page({ 5: 'mine' }),
      B: page({ 3: 'b' }),
      S: squash(page({ 3: 'b', 5: 'mine' })),
      C: page({ 3: 'b', 5: 'later' }),
    },
    { merged: true, staleCommits: 1 },
  ],
  [
    'a squash whose file was then renamed',
    'mine: A X \n main: A S C',
    { S: squash({ files: { 'X.txt': 'X\n' } }), C: { files: { 'X.txt': null, moved: 'X\n' } } },
    { merged: true, staleCommits: 1 },
  ],
  [
    'work that went on after a squash',
    'mine: A X Y Z \n main: A S',
    { S: squash(BOTH) },
    { merged: false, staleCommits: 2 },
  ],
  [
    'an empty commit after a squash',
    'mine: A X Y E \n main: A S',
    { S: squash(BOTH), E: { files: {} } },
    { merged: true, staleCommits: 3 },
  ],
  [
    "a squash with a reviewer's commit in it",
    'mine: A X Y \n main: A S',
    { S: squash({ files: { ...BOTH.files, review: 'r\n' } }) },
    { merged: true, staleCommits: 2 },
  ],
  [
    'a later commit that deletes a landed file',
    'mine: A X Y Z \n main: A S',
    { S: squash(BOTH), Z: { files: { 'Y.txt': null } } },
    { merged: false, staleCommits: 2 },
  ],
  [
    'a later commit that puts a landed file back as it was',
    'main: A P \n mine: P X Y Z \n main: P S',
    {
      P: page(),
      X: page({ 5: 'mine' }),
      S: squash({ files: { ...page({ 5: 'mine' }).files, 'Y.txt': 'Y\n' } }),
      Z: page(),
    },
    { merged: false, staleCommits: 2 },
  ],
  [
    'a squash into a file that the trunk had renamed',
    'main: A P \n mine: P X \n main: P B S',
    {
      P: page(),
      X: page({ 5: 'mine' }),
      B: { files: { page: null, moved: page().files!.page } },
      S: squash({ files: { moved: page({ 5: 'mine' }).files!.page } }),
    },
    { merged: true, staleCommits: 1 },
  ],
  [
    'commits that cancel each other out',
    'mine: A X Y \n main: A B',
    { Y: { files: { 'X.txt': null } } },
    { merged: false, staleCommits: 0 },
  ],
  [
    'a squash that other work took out again counts, but is not merged',
    'mine: A X Y \n main: A S R',
    { S: squash(BOTH), R: { files: { ...NEITHER.files, other: 'o\n' } } },
    { merged: false, staleCommits: 2 },
  ],
  [
    'a squash that was reverted without a word',
    'mine: A X Y \n main: A S R',
    { S: squash(BOTH), R: NEITHER },
    { merged: false, staleCommits: 0 },
  ],
  [
    'one that then landed again',
    'mine: A X Y \n main: A S R T',
    { S: squash(BOTH), R: NEITHER, T: BOTH },
    { merged: true, staleCommits: 2 },
  ],
  [
    'a true merge that was reverted',
    'mine: A X Y \n main: A B M+Y R',
    { R: NEITHER },
    { merged: false, staleCommits: 0 },
  ],
  [
    'a pick that was partly undone',
    "mine: A X \n main: A X' R",
    { X: BOTH, R: { files: { 'Y.txt': null } } },
    { merged: false, staleCommits: 0 },
  ],
  [
    'the same line added elsewhere',
    'main: A P \n mine: P X \n main: P B',
    { P: page(), X: page({ 2: 'line 2\nnew' }), B: page({ 8: 'line 8\nnew' }) },
    { merged: false, staleCommits: 0 },
  ],
  ['a branch with no commits', 'mine: A \n main: A B', {}, { merged: false, staleCommits: 0 }],
  [
    'a branch of empty commits',
    'mine: A E \n main: A F',
    { E: { files: {} }, F: { files: {} } },
    { merged: false, staleCommits: 0 },
  ],
])('%s', async (_, graph, commits, expected) => {
  const { dir } = new Repo(`main: A \n ${graph}`, { commits })
  const report = await analyze({ cwd: dir, branch: 'mine' })
  expect(report).toMatchObject({ ...expected, ...(expected.merged && { passed: true, fixCommand: null }) })
})

test('a merged topic is no parent, and its commits are stale, also where the child has only some', async () => {
  const commits = {
    X: { files: { app: 'one\n' } },
    Y: { files: { app: 'two\n' } },
    S: squash({ files: { app: 'two\n' } }),
  }
  const { dir } = new Repo('main: A \n lower: A X Y \n mine: X Z \n main: A S', { commits })
  expect(await analyze({ cwd: dir, branch: 'mine' })).toMatchObject({
    candidates: ['main'],
    staleCommits: 1,
    reasons: { verdict: expect.stringContaining("'lower', which it was stacked on, has been merged") },
  })
})

test("two children of a topic that landed and was deleted are not taken for each other's parent", async () => {
  const { dir } = new Repo('main: A \n mine: A X Y P \n other: Y Q \n main: A S', { commits: { S: squash(BOTH) } })
  expect(await analyze({ cwd: dir, branch: 'mine' })).toMatchObject({ candidates: ['main'], staleCommits: 2 })
})

test('a squash that other work took out again stays in the fix', async () => {
  const commits = { S: squash(BOTH), R: { files: { ...NEITHER.files, other: 'o\n' } } }
  const me = Desk.at(new Repo('main: A S R \n mine: A X Y', { commits }), 'mine')
  me.do((await me.check()).fixCommand!)
  expect(me.subjects('origin/main..mine')).toEqual(['Change X', 'Change Y'])
})

test("a child's deletion has not landed in an earlier commit that happens to lack the file", async () => {
  const repo = new Repo('main: A')
  const me = Desk.at(repo)
  me.do(
    'git switch -qc lower',
    'add page one',
    'add note',
    'git switch -qc mine',
    'git rm -q note',
    'git commit -qm Gone',
  )
  me.do('git switch -q lower', 'git reset -q --soft main', 'git commit -qm Both', 'git switch -q mine')
  expect(await me.check()).toMatchObject({ parent: 'lower', merged: false, staleCommits: 2 })
})
