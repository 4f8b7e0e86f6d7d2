import { expect, test } from 'vitest'
import type { EligibleBranch } from '../../src/parent/eligible.js'
import { Topics } from '../../src/parent/topics.js'
import { MemoryRepo } from '../support/memory.js'

test('a kind of topics is picked once, and each head still leaves out its own', () => {
  const repo = new MemoryRepo('main: A \n v-1: A X \n v-2: A Y \n other: A Z')
  const graph = repo.graph()
  const all = ['other', 'v-1', 'v-2'].map((name) => ({ name, tip: graph.node(repo.id(name)) }) as EligibleBranch)
  const topics = Topics.of(graph, all)
  const tested: string[] = []
  const versionsBesides = (own: string) =>
    topics
      .without(({ name }) => name === own)
      .ofKind('version', ({ name }) => tested.push(name) > 0 && name.startsWith('v-'))
      .map(({ name }) => name)
  expect([versionsBesides('v-1'), versionsBesides('v-2')]).toEqual([['v-2'], ['v-1']])
  expect(tested).toEqual(['other', 'v-1', 'v-2'])
})
