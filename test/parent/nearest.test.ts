import fc from 'fast-check'
import { expect, test } from 'vitest'
import { indexBranches } from '../../src/branches/branch-index.js'
import { History } from '../../src/views/history.js'
import { Graph } from '../../src/graph/graph.js'
import { type Nearest, nearestByHistory } from '../../src/parent/nearest.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { MemoryRepo } from '../support/memory.js'
import { cases, randomGraph, randomProject } from '../support/random.js'
import { ofMine } from '../support/subjects.js'

const settings = await resolveSettings()

/** Without the numbers of nodes, which differ from one graph to the next. */
const inWords = (graph: Graph, { ranking, origin, near, isLongLived }: Nearest) => ({
  fitting: ranking && [ranking.winner, ...ranking.rivals].map(({ name }) => name),
  because: ranking?.because,
  runnerUp: ranking?.runnerUp?.name,
  origin: origin?.name,
  near: near.map((each) => [each.name, each.isLongLived, each.distance, each.leftAt, graph.id(each.fork)].join()),
  isLongLived,
})

test('ignore and rules narrow the choice; cut-from and the shared commit say what is there', async () => {
  const graph = 'main: A \n keep/a: A B C \n keep/b: A D \n noise: C E \n mine: E F'
  expect(await ofMine(graph, {}, { ignore: 'noise' })).toMatchObject({ parent: 'keep/a', parentSource: 'history' })
  expect(await ofMine(graph, {}, { rules: '**: keep/*' })).toMatchObject({
    parent: 'keep/a',
    parentSource: 'rules',
    cutFrom: 'noise',
    sharedWith: ['keep/a'],
  })
})

test('property: the order of refs does not matter', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), async (graph, order) => {
      const repo = new MemoryRepo(graph)
      const before = await repo.report('one')
      const { branches } = repo.view().evidence
      repo.evidence = { ...repo.evidence, branches: order.map((at) => branches[at]) }
      expect(await repo.report('one')).toEqual(before)
    }),
    cases(10),
  ))

test('property: an unrelated branch does not matter', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), fc.constantFrom('gh-pages', 'release/9', 'aaa'), async (graph, name) => {
      const repo = new MemoryRepo(graph)
      const before = await repo.report('one')
      expect(await repo.draw(`${name}: U o*30`).report('one')).toEqual(before)
    }),
    cases(10),
  ))

test('property: reading only what is asked for gives the ranking that the whole history gives', () =>
  fc.assert(
    fc.asyncProperty(randomProject, async ({ graph, commits }) => {
      const repo = new MemoryRepo(graph, { commits })
      const index = indexBranches(repo.view().evidence, settings)
      for (const [branch, head] of repo.tips) {
        const ask = (known: Graph) => inWords(known, nearestByHistory(known, { branch, head }, index))
        const stingy = new History((tips, depth, into) => repo.source(tips, Math.min(depth, 4), into))
        await stingy.readTips([...repo.tips.values()], 1)
        expect(await stingy.answer(ask)).toEqual(ask(repo.graph()))
      }
    }),
    cases(8),
  ))

test('property: asking about every branch of one graph gives the answers of asking one by one', () =>
  fc.assert(
    fc.property(randomProject, ({ graph, commits }) => {
      const repo = new MemoryRepo(graph, { commits })
      const index = indexBranches(repo.view().evidence, settings)
      const askAll = (graphOf: () => Graph) =>
        [...repo.tips].map(([branch, head]) => {
          const known = graphOf()
          return inWords(known, nearestByHistory(known, { branch, head }, index))
        })
      const shared = repo.graph()
      const oneByOne = askAll(() => repo.graph())
      // By the second time, everything that is worked out once for many branches is in use.
      expect([askAll(() => shared), askAll(() => shared)]).toEqual([oneByOne, oneByOne])
    }),
    cases(8),
  ))
