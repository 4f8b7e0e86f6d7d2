import fc from 'fast-check'
import { expect, test } from 'vitest'
import { History } from '../../src/views/history.js'
import { compare, compareKnown, compareRoughly } from '../../src/graph/compare.js'
import { Commits } from '../../src/graph/commits.js'
import { Graph, Unread } from '../../src/graph/graph.js'
import { reachOf, tableFor } from '../../src/graph/reach.js'
import { analyze } from '../../src/library.js'
import { Runner } from '../support/job.js'
import { cases, randomGraph } from '../support/random.js'
import { MemoryRepo } from '../support/memory.js'
import { Repo } from '../support/repo.js'

/** By the definitions, from whole sets of ancestors. Git's own ranges stop by date, and can miscount. */
function bruteForce(repo: MemoryRepo, branch: string, parent: string) {
  const ancestors = (name: string) => {
    const found = new Map<string, readonly string[]>([[repo.id(name), []]])
    for (const [id] of found) {
      const { parents } = repo.commits.get(id)!
      found.set(id, parents)
      for (const each of parents) if (!found.has(each)) found.set(each, [])
    }
    return found
  }
  const [ours, theirs, tip] = [ancestors(branch), ancestors(parent), repo.id(parent)]
  const own = [...ours].filter(([id]) => !theirs.has(id))
  const shared = [...ours].filter(([id]) => theirs.has(id))
  const beneath = new Set(shared.flatMap(([, parents]) => parents))
  const behind = theirs.size - shared.length
  const sitsOnTip = own.every(([, parents]) => parents.every((id, at) => !theirs.has(id) || (id === tip && at === 0)))
  return {
    counts: {
      ahead: own.length,
      behind,
      mergeCommits: own.filter(([, parents]) => parents.length > 1).length,
      status: !own.length ? 'contained' : behind ? 'behind' : sitsOnTip ? 'rebased' : 'merged-in',
    },
    mergeBases: shared.map(([id]) => id).filter((id) => !beneath.has(id)),
  }
}

test("property: counts and merge bases are git's own, on random graphs", () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), async (graph) => {
      const repo = new Repo(graph)
      const { behind, ahead, mergeBase } = await analyze({ cwd: repo.dir, branch: 'one', baseBranch: 'main' })
      expect(`${behind}\t${ahead}`).toBe(repo.git('rev-list', '--count', '--left-right', 'main...one'))
      expect(mergeBase).toBe(repo.git('merge-base', 'main', 'one'))
    }),
    cases(2, 30),
  ))

test('property: scrambled dates change no count', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(true), async (graph) => {
      const repo = new MemoryRepo(graph)
      const report = await repo.report('one', { baseBranch: 'two' })
      const { counts, mergeBases } = bruteForce(repo, 'one', 'two')
      expect(report).toMatchObject(counts)
      expect(mergeBases).toContain(report.mergeBase)
    }),
    cases(20),
  ))

test('property: a partial reading agrees with brute force and with the whole history, whatever the dates', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(true), async (graph) => {
      const repo = new MemoryRepo(graph)
      const report = await repo.report('one')
      const { counts, mergeBases } = bruteForce(repo, 'one', report.parent!)
      expect(report).toMatchObject(counts)
      expect(mergeBases).toContain(report.mergeBase)
      const { source } = repo
      repo.source = (tips, _, commits) => source(tips, Infinity, commits)
      expect(await repo.report('one')).toEqual(report)
    }),
    cases(15),
  ))

test('property: so does a comparison that is given a few commits at a time', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(true), async (graph) => {
      const repo = new MemoryRepo(graph)
      const ask = (known: Graph) => {
        const comparison = compare(known, known.node(repo.id('one')), known.node(repo.id('two')))
        const { own, missing, missingLine, mergeBases } = comparison
        return [own, missing, missingLine, mergeBases].map((nodes) => nodes.map((node) => known.id(node)).sort())
      }
      const stingy = new History((tips, depth, into) => repo.source(tips, Math.min(depth, 8), into))
      expect(await stingy.answer(ask)).toEqual(ask(repo.graph()))
    }),
    cases(8),
  ))

test('property: the table of tips changes no comparison', () =>
  fc.assert(
    fc.property(randomGraph(true), (drawing) => {
      const repo = new MemoryRepo(drawing)
      const graph = repo.graph()
      const tips = [...repo.tips.values()].map((id) => graph.node(id))
      const compareAll = () => tips.flatMap((head) => tips.map((other) => ({ ...compareKnown(graph, head, other) })))
      const painted = compareAll()
      while (!tableFor(graph, tips[0], tips[0])) reachOf(graph, tips).along([])
      expect(compareAll()).toEqual(painted)
    }),
    cases(15),
  ))

test('property: a depth-1 run agrees with brute force and with a complete clone, whatever the dates', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(true), async (graph) => {
      const runner = await Runner.on(graph)
      const { report } = await runner.push('one')
      const { counts } = bruteForce(new MemoryRepo(graph), 'one', report.parent!)
      expect(report).toMatchObject(counts)
      expect(runner.repo.git('merge-base', '--all', 'one', report.parent!)).toContain(report.mergeBase)
      expect(report).toEqual((await runner.push('one', {}, { checkout: 'full' })).report)
    }),
    cases(1, 10),
  ))

test('property: a deepened checkout compares the two as a complete clone does', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), async (graph) => {
      const runner = await Runner.on(graph)
      const { workspace } = await runner.push('one', { 'base-branch': 'main', 'deepen-workspace': true })
      const inWorkspace = (...args: string[]) => runner.repo.git('-C', workspace, ...args)
      expect(inWorkspace('merge-base', 'origin/main', 'HEAD')).toBe(runner.repo.git('merge-base', 'main', 'one'))
      const log = ['log', '--format=%H %P %m']
      expect(inWorkspace(...log, 'origin/main...HEAD')).toBe(runner.repo.git(...log, 'main...one'))
    }),
    cases(1, 10),
  ))

test.each([
  ['a short way to an old merge base', 'main: A o*5 C \n topic: C F \n -: A S \n main: C o*300 N+S', 'C', 1, 302],
  [
    'an own commit that the parent has far down',
    'main: A P \n -: P X \n main: P M+X o*300 B \n topic: X T U+B',
    'B',
    2,
    0,
  ],
  ['a long run of wrong dates', 'main: A@20 o*99 B \n topic: B X@900 Y@1 \n main: B C@800 o*900 D@2', 'B', 2, 902],
  ['a fork 20,000 commits back', 'main: A@300 B \n topic: B X \n main: B o*20000', 'B', 1, 20_000],
])('%s', async (_, graph, base, ahead, behind) => {
  const repo = new MemoryRepo(graph)
  expect(await repo.report('topic')).toMatchObject({ mergeBase: repo.id(base), ahead, behind })
})

test("a rough comparison does without an old line that the other merged, but not without the head's own", () => {
  const repo = new MemoryRepo('main: A \n old: A P Q \n main: A B C M+Q \n mine: C X Y')
  const ownAmong = (read: string, comparing: typeof compare) => {
    const graph = new Graph(new Commits([...read].map((name) => repo.commits.get(repo.id(name))!)))
    return comparing(graph, graph.node(repo.id('Y')), graph.node(repo.id('M'))).own.map((node) => graph.id(node))
  }
  expect(ownAmong('CMQXY', compareRoughly)).toEqual(['Y', 'X'].map(repo.id))
  expect(() => ownAmong('CMQXY', compare)).toThrow(Unread)
  expect(() => ownAmong('CMQY', compareRoughly)).toThrow(Unread)
})
