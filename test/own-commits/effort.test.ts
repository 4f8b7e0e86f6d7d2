// What the search for landed work asks about. Each question is a diff or a merge for git, so an idle one costs seconds.
import { expect, test } from 'vitest'
import { indexBranches } from '../../src/branches/branch-index.js'
import { sidesOf } from '../../src/graph/sides.js'
import { Arrivals } from '../../src/own-commits/arrivals.js'
import { Changes } from '../../src/own-commits/changes.js'
import { whoseCommits } from '../../src/own-commits/ownership.js'
import { hopefulEnds } from '../../src/own-commits/runs.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { MemoryRepo } from '../support/memory.js'

/** Every commit changes the same `files` in a way of its own, and every merge conflicts. */
async function questionsAbout(graph: string, files = 1) {
  const repo = new MemoryRepo(graph)
  const [diffed, merged] = [new Set<string>(), new Set<string>()]
  const paths = Array.from({ length: files }, (_, at) => `file-${at}`)
  repo.evidence.seesMergesByContent = true
  repo.evidence.files = {
    diffOf: ({ from, to }) => diffed.add(to) && new Map(paths.map((path) => [path, { before: from, after: to }])),
    treeOf: (id) => id,
    threeWay: (sides) => merged.add(JSON.stringify(sides)) && { tree: 'conflicted', conflicts: paths },
  }
  const index = indexBranches(repo.view().evidence, await resolveSettings())
  const parent = { branch: { name: 'main', tip: repo.id('main') }, isTopic: false }
  whoseCommits(repo.graph(), index, { head: repo.id('mine'), name: 'mine' }, parent)
  return { wasDiffed: (name: string) => diffed.has(repo.id(name)), merges: merged.size }
}

test("a topic is no lower branch for having the parent's copy of a commit", async () => {
  const { wasDiffed } = await questionsAbout(
    "main: A \n mine: A P X \n main: A B P' C \n newer: C N \n reworked: A P'' R",
  )
  expect([wasDiffed('R'), wasDiffed('N')]).toEqual([true, false])
})

test('a branch that went on for hundreds of commits is not searched as a lower one', async () => {
  const { wasDiffed } = await questionsAbout('main: A B \n mine: A P X \n short: P o*200 S \n long: P o*300 L')
  expect([wasDiffed('S'), wasDiffed('L')]).toEqual([true, false])
})

test('a lower branch is not searched for among the commits that the head was built on', async () => {
  const { wasDiffed } = await questionsAbout("main: A B C D \n mine: C P X \n backport: A P' Q")
  expect(['Q', 'D', 'C', 'B'].map(wasDiffed)).toEqual([true, true, false, false])
})

test('no run is diffed that leaves a file changed which no arrival touches', () => {
  const repo = new MemoryRepo('main: A B \n mine: A P Q R S')
  const side = (text: string) => `100644 ${text}`
  const files = {
    B: { app: ['a', 'b'] },
    P: { app: ['a', 'p'] },
    Q: { other: ['o', 'q'] },
    R: { other: ['q', 'r'] },
    S: { other: ['r', 'o'] },
  }
  const diffs = new Map(
    Object.entries(files).map(([name, changes]) => [
      repo.id(name),
      new Map(Object.entries(changes).map(([path, [from, to]]) => [path, { before: side(from), after: side(to) }])),
    ]),
  )
  const changes = new Changes({ diffOf: ({ to }) => diffs.get(to), treeOf: (id) => id, threeWay: () => 'old-git' })
  const graph = repo.graph()
  const sides = sidesOf(graph, graph.node(repo.id('S')), graph.node(repo.id('B')))
  const ends = hopefulEnds({ changes, sides }, sides.ownLine.toReversed(), new Arrivals(changes, sides.arrivalLine))
  expect(ends.map(({ id }) => id)).toEqual(['P', 'S'].map(repo.id))
})

test('a change to hundreds of files is merged into fewer commits', async () => {
  const graph = 'main: A \n mine: A X Y Z \n main: A o*30'
  const [small, large] = [await questionsAbout(graph, 50), await questionsAbout(graph, 500)]
  expect(large.merges).toBeGreaterThan(0)
  expect(large.merges).toBeLessThan(small.merges / 4)
})

test('a commit that moves many files is read once, and not once for each', () => {
  const repo = new MemoryRepo('main: A M')
  const [absent, names] = ['000000 0', Array.from({ length: 50 }, (_, at) => `file-${at}`)]
  let readings = 0
  class Counted extends Map<string, { before: string; after: string }> {
    [Symbol.iterator]() {
      readings++
      return super[Symbol.iterator]()
    }
  }
  const diff = new Counted(
    names.flatMap((name) => [
      [`old/${name}`, { before: `100644 ${name}`, after: absent }],
      [`new/${name}`, { before: absent, after: `100644 ${name}` }],
    ]),
  )
  const changes = new Changes({ diffOf: () => diff, treeOf: (id) => id, threeWay: () => 'old-git' })
  const arrivals = new Arrivals(changes, [repo.commits.get(repo.id('M'))!])
  for (const name of names) expect(arrivals.touching(`old/${name}`)).toHaveLength(1)
  expect(readings).toBe(1)
})
