import fc from 'fast-check'
import { expect, test } from 'vitest'
import { analyze } from '../../src/library.js'
import { Runner } from '../support/job.js'
import { randomGraph, seeded } from '../support/random.js'
import { Repo } from '../support/repo.js'

/** By the definitions, from whole sets of ancestors. Git's own ranges stop by date, and can miscount. */
function bruteForce(repo: Repo, branch: string, parent: string) {
  const ancestors = (name: string) =>
    new Map(
      repo
        .git('rev-list', '--parents', name)
        .split('\n')
        .map((line) => line.split(' '))
        .map(([id, ...parents]) => [id, parents]),
    )
  const [ours, theirs, tip] = [ancestors(branch), ancestors(parent), repo.id(parent)]
  const own = [...ours].filter(([id]) => !theirs.has(id))
  const shared = [...ours].filter(([id]) => theirs.has(id))
  const behind = theirs.size - shared.length
  const sitsOnTip = own.every(([, parents]) => parents.every((id, at) => !theirs.has(id) || (id === tip && at === 0)))
  return {
    counts: {
      ahead: own.length,
      behind,
      mergeCommits: own.filter(([, parents]) => parents.length > 1).length,
      status: !own.length ? 'contained' : behind ? 'behind' : sitsOnTip ? 'rebased' : 'merged-in',
    },
    mergeBases: shared.filter(([id]) => !shared.some(([, parents]) => parents.includes(id))).map(([id]) => id),
  }
}

test("counts and merge bases are git's own, on random graphs", () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), async (graph) => {
      const repo = new Repo(graph)
      const { behind, ahead, mergeBase } = await analyze({ cwd: repo.dir, branch: 'one', baseBranch: 'main' })
      expect(`${behind}\t${ahead}`).toBe(repo.git('rev-list', '--count', '--left-right', 'main...one'))
      expect(mergeBase).toBe(repo.git('merge-base', 'main', 'one'))
    }),
    seeded(40),
  ))

test('scrambled dates change no count', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(true), async (graph) => {
      const repo = new Repo(graph)
      const report = await analyze({ cwd: repo.dir, branch: 'one', baseBranch: 'two' })
      const { counts, mergeBases } = bruteForce(repo, 'one', 'two')
      expect(report).toMatchObject(counts)
      expect(mergeBases).toContain(report.mergeBase)
    }),
    seeded(60),
  ))

test('a depth-1 run agrees with brute force and with a complete clone, whatever the dates', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(true), async (graph) => {
      const runner = await Runner.on(graph)
      const { report } = await runner.push('one')
      const { counts, mergeBases } = bruteForce(runner.repo, 'one', report.parent!)
      expect(report).toMatchObject(counts)
      expect(mergeBases).toContain(report.mergeBase)
      expect(report).toEqual(await analyze({ cwd: runner.repo.clone('one').dir }))
    }),
    seeded(15),
  ))

test('a deepened checkout compares the two as a complete clone does', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), async (graph) => {
      const runner = await Runner.on(graph)
      const { workspace } = await runner.push('one', { 'base-branch': 'main', 'deepen-workspace': true })
      const inWorkspace = (...args: string[]) => runner.repo.git('-C', workspace, ...args)
      expect(inWorkspace('merge-base', 'origin/main', 'HEAD')).toBe(runner.repo.git('merge-base', 'main', 'one'))
      const log = ['log', '--format=%H %P %m']
      expect(inWorkspace(...log, 'origin/main...HEAD')).toBe(runner.repo.git(...log, 'main...one'))
    }),
    seeded(10),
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
  const repo = new Repo(graph)
  expect(await analyze({ cwd: repo.dir, branch: 'topic' })).toMatchObject({ mergeBase: repo.id(base), ahead, behind })
})
