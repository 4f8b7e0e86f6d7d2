import { expect, test } from 'vitest'
import { mergesOf, namesInMerge } from '../../src/branches/merges.js'
import { MemoryRepo } from '../support/memory.js'
import { landings, merges, ofMine } from '../support/subjects.js'

test.each([
  ["Merge branch 'main' into topic/a", { from: 'main', into: 'topic/a' }],
  ["Merge branch '5.x'", { from: '5.x' }],
  ["Merge remote-tracking branch 'origin/main' into next", { from: 'main', into: 'next' }],
  ["Merge branch 'main' of example.com:acme/widgets into 'next'", { from: 'main', into: 'next' }],
  ['Merge branch v3.6 into v3.7', { from: 'v3.6', into: 'v3.7' }],
  ['chore: merge main into next', { from: 'main', into: 'next' }],
  ['Merge pull request #7 from acme/topic', undefined],
  ["Merge tag 'v1' into main", undefined],
])('%s', (subject, names) => {
  const repo = new MemoryRepo('main: A B \n next: A M+B', { commits: { M: { subject }, B: { subject } } })
  expect(['M', 'B'].map((name) => namesInMerge(repo.commits.get(repo.id(name))!))).toEqual([names, undefined])
})

test('a trunk that was moved up to a merge of itself keeps its earlier line', async () => {
  const graph = 'main: A B C \n mine: B X \n 3.4: C R \n main: A N M+C D'
  const commits = { ...landings('B'), ...merges({ M: 'main into minor' }) }
  expect((await ofMine(graph, commits)).candidates).toEqual(['main'])
  expect((await ofMine(graph, landings('B'))).candidates).toEqual(['3.4'])
})

test('older merges are found when they are asked for later', () => {
  const commits = merges({ M: 'main into next', N: 'main into next' })
  const repo = new MemoryRepo('main: A B \n next: A M+B X \n main: B C \n next: X N+C', { commits })
  const graph = repo.graph()
  const node = (name: string) => graph.node(repo.id(name))
  expect(mergesOf(graph, 'main', node('X'))).toEqual([node('N')])
  expect(mergesOf(graph, 'main', node('M'))).toEqual(['N', 'M'].map(node))
})
