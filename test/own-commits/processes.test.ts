// How many times git is started to merge. On real branches each costs tens of milliseconds.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import type { Details } from '../support/drawing.js'
import { run } from '../support/process.js'
import { countingGit } from '../support/remote.js'
import { Repo } from '../support/repo.js'

async function counted(graph: string, commits: Record<string, Details>, ...args: string[]) {
  const { dir } = new Repo(graph, { commits })
  const { env, starts } = countingGit()
  const { stdout } = await run('git-parent', args, { cwd: dir, env })
  return { stdout, starts }
}

test('picks above a commit that stays are proved together, and not one by one', async () => {
  const picks = [...'DEFGHIJKLMNO']
  const graph = `main: A \n mine: A X ${picks.join(' ')} \n main: A B ${picks.map((name) => `${name}'`).join(' ')}`
  const { stdout, starts } = await counted(graph, {}, 'check', '--json', 'mine')
  expect(JSON.parse(stdout)).toMatchObject({ staleCommits: picks.length, merged: false })
  expect(starts('merge-tree')).toBeLessThan(picks.length)
})

test('where the commits conflict as one, no rebase is tried', async () => {
  const commits = Object.fromEntries([...'ABXY'].map((name) => [name, { files: { app: `${name}\n` } }]))
  const { stdout, starts } = await counted('main: A B \n mine: A X Y', commits, 'check', '--json', 'mine')
  expect([JSON.parse(stdout).fixCommand, starts('rebase')]).toEqual([expect.stringContaining(' rebase '), 0])
})

test.each([
  ['stops at its first commit, no rebase is tried', 'X', 0],
  ['gets past its first commit, a rebase is tried', 'Y', 1],
])('where a branch that merged its parent %s', async (_, conflicting, trials) => {
  const commits = Object.fromEntries(
    ['A', 'B', 'M', conflicting].map((name) => [name, { files: { app: `${name}\n` } }]),
  )
  const { stdout, starts } = await counted('main: A B C \n mine: A X Y M+B', commits, 'check', '--json', 'mine')
  expect([JSON.parse(stdout).fixCommand, starts('rebase')]).toEqual([expect.stringContaining(' rebase '), trials])
})

test('a topic whose newest work is plainly not there is the parent, with no merge', async () => {
  const { stdout, starts } = await counted(`main: A \n topic: A P T \n mine: T X \n main: A o*40 P' C`, {}, 'mine')
  expect([stdout, starts('merge-tree')]).toEqual(['topic\n', 0])
})

test('one whose newest work is there too is searched for', async () => {
  const commits = { A: { files: { app: 'a\n' } }, P: { files: { app: 'a\np\n' } }, T: { files: { app: 'a\np\nt\n' } } }
  const graph = `main: A \n topic: A P T \n mine: T X \n main: A o*40 S C`
  expect((await counted(graph, { ...commits, S: commits.T, C: { files: { app: 'a\np\nc\n' } } }, 'mine')).stdout).toBe(
    'main\n',
  )
})

const spaced = (...lines: string[]) => ({ files: { app: lines.join('\n-\n-\n-\n') + '\n' } })

test('a topic whose newest lines are there needs no merge either, where an older line never was', async () => {
  const commits = {
    A: spaced('a', 'b'),
    P: spaced('draft', 'b'),
    T: spaced('draft', 't'),
    S: spaced('final', 't'),
  }
  const { stdout, starts } = await counted('main: A S \n topic: A P T \n mine: T X', commits, 'mine')
  expect([stdout, starts('merge-tree')]).toEqual(['topic\n', 0])
})

test('nor does one whose commits another branch has copies of', async () => {
  const graph = `main: A \n topic: A P T \n mine: T X \n main: A B \n rebased: B P' T' X' R \n main: B S`
  const commits = { A: spaced('a', 'b'), P: spaced('draft', 'b'), T: spaced('draft', 't'), S: spaced('final', 't') }
  const { stdout, starts } = await counted(graph, commits, 'mine')
  expect([stdout, starts('merge-tree')]).toEqual(['topic\n', 0])
})

test('one whose oldest commit has not landed is the parent, with no merge for the picks above that', async () => {
  // The merge hides the oldest commit from the test by lines.
  const graph = 'main: A B C S \n topic: A P M+B T \n mine: T X'
  const commits = { A: spaced('a', 'b'), T: spaced('a', 't'), C: spaced('c', 'b'), S: spaced('c', 't') }
  const { stdout, starts } = await counted(graph, commits, 'mine')
  expect([stdout, starts('merge-tree')]).toEqual(['topic\n', 0])
})

test('its oldest commit may also have landed with a branch that has a copy of it', async () => {
  const commits = { A: spaced('a', 'b'), P: spaced('draft', 'b'), R: spaced('final', 'b'), S: spaced('final', 'b') }
  const graph = "main: A \n topic: A P \n mine: P X \n reworked: A P' R \n main: A S"
  expect((await counted(graph, commits, 'mine')).stdout).toBe('main\n')
})

test('a true merge with one file as it was left has not been lost, and no merge is needed to tell', async () => {
  const { stdout, starts } = await counted('main: A B \n mine: A X \n main: B M+X C', {}, 'check', '--json', 'mine')
  expect([JSON.parse(stdout).merged, starts('merge-tree')]).toEqual([true, 0])
})

test('a merge that changed no file needs no diff and no merge to show that it stands', async () => {
  const commits = { X: { files: {} }, M: { files: {} } }
  const { stdout, starts } = await counted('main: A \n mine: A X \n main: A M+X B', commits, 'tree', '--json')
  expect(JSON.parse(stdout)).toContainEqual(expect.objectContaining({ branch: 'mine', merged: true }))
  expect([starts('diff-tree'), starts('merge-tree')]).toEqual([0, 0])
})

describe('after hundreds of arrivals', () => {
  const commitsIn = (path: string, landed: string) =>
    Object.fromEntries(
      Object.entries({ A: 'a\n', T: 'a\nt\n', S: landed, C: `c\n${landed}` }).map(([name, text]) => [
        name,
        { files: { [path]: text } },
      ]),
    )
  const graph = 'main: A \n topic: A T \n mine: T X \n main: A o*300 S o*300 C'

  test("only the topic's files are diffed, where those show that it has not landed", async () => {
    const { stdout, starts } = await counted(graph, commitsIn('src/app', 'a\ns\n'), 'mine')
    const limited = starts(':(top,literal)src/app')
    expect([stdout, limited > 0, starts('diff-tree') - limited]).toEqual(['topic\n', true, 1])
  })

  test.each(['src/app', ':(odd) [a]*', 'café'])('a landing in %s is found, from any folder', async (path) => {
    const { dir } = new Repo(graph, { commits: commitsIn(path, 'a\nt\n') }).clone()
    mkdirSync(join(dir, 'elsewhere'))
    expect((await run('git-parent', ['origin/mine'], { cwd: join(dir, 'elsewhere') })).stdout).toBe('main\n')
  })
})
