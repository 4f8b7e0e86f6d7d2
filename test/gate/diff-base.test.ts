import { expect, test } from 'vitest'
import { analyze } from '../../src/library.js'
import { MemoryRepo } from '../support/memory.js'
import { Repo } from '../support/repo.js'

test.each([
  ['a topic that is behind', 'main: A B \n mine: A X', 'A'],
  ['one that merged its parent', 'main: A B C \n mine: A X M+B', 'B'],
  ['one whose parent was amended', "main: A \n lower: A P Q \n mine: Q X \n lower: P Q'", 'Q'],
  ['one that was truly merged', 'main: A B \n mine: A X Y \n main: B M+Y', 'A'],
  ['one with no parent', 'main: A \n mine: X', undefined],
  ['one whose parent is ambiguous', 'main: A \n other: A P Q \n mine: P X', undefined],
])('%s', async (_, graph, base) => {
  const repo = new MemoryRepo(graph)
  const { diffBase, reasons } = await repo.report('mine')
  expect([diffBase, reasons.diffBase]).toEqual([base ? repo.id(base) : null, expect.any(String)])
})

test.each([
  ['goes on', 'main: A B C', 'A', 'A'],
  ['is forced', 'main: A B \n main: A C', 'B', 'A'],
  ['only rewinds', 'main: A B \n main: A', 'B', undefined],
])('a push to the default branch that %s', async (_, graph, before, base) => {
  const repo = new MemoryRepo(graph)
  expect((await repo.report('main', {}, { before: repo.id(before) })).diffBase).toBe(base ? repo.id(base) : null)
})

test('a new long-lived branch begins where it left its parent', async () => {
  const repo = new MemoryRepo('main: A B C \n release/2: B R')
  expect((await repo.report('release/2', {}, { before: '0'.repeat(40) })).diffBase).toBe(repo.id('B'))
})

test("a squash makes a lower branch's commits stale, but not the branch's own", async () => {
  const commits = { S: { subject: 'Land it (#7)', files: { 'X.txt': 'X\n', 'Y.txt': 'Y\n' } } }
  const repo = new Repo('main: A S \n lower: A X Y \n upper: Y Z', { commits })
  const reports = await Promise.all(['lower', 'upper'].map((branch) => analyze({ cwd: repo.dir, branch })))
  expect(reports.map(({ diffBase }) => diffBase)).toEqual([repo.id('A'), repo.id('Y')])
})
