import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { judgeFor } from '../../src/engine/judge.js'
import { localView } from '../../src/engine/local.js'
import { Git } from '../../src/git/git.js'
import { openRepository } from '../../src/git/repository.js'
import { analyze } from '../../src/library.js'
import { CRITERIA, LEANINGS } from '../../src/parent/criteria.js'
import { isLongLivedName } from '../../src/parent/names.js'
import { reportOf } from '../../src/render/report.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { randomGraph, seeded } from '../support/random.js'
import { Repo } from '../support/repo.js'

const landings = (...names: string[]) =>
  Object.fromEntries(names.map((name, at) => [name, { subject: `Land a change (#${at + 1})` }]))

const ofMine = (graph: string, options = {}, commits = {}) =>
  analyze({ cwd: new Repo(graph, { commits }).dir, branch: 'mine', ...options })

describe('each criterion decides a case', () => {
  const cases: Record<string, [graph: string, candidates: string[], options?: object, commits?: object]> = {
    nearest: ['main: A \n develop: A B C \n mine: B X', ['develop']],
    'listed-first': ['main: A \n 1.x: A B \n 2.x: B \n mine: B X', ['2.x'], { rules: 'mine: 2.x 1.x' }],
    'long-lived': ['main: A B \n idle: B I \n mine: B X \n main: B o*50', ['main']],
    'own-line': ['main: A B \n 5.x: A R \n mine: R X \n main: B M+R', ['5.x'], {}, landings('R')],
    'not-deployed-to': ['main: A B \n mine: B X Y \n staging: B M+X', ['main']],
    'there-first': ['main: A B \n mine: B X \n main: B C D \n release/2: C R', ['main']],
    'base-of-the-others': ['main: A \n lower: A P \n beside: P S \n mine: P X', ['lower']],
    'kept-up-with': ['main: A B \n 1.x: A R \n 2.x: R S \n 1.x: R T \n mine: R X M+S', ['2.x']],
    'takes-pull-requests': ['main: A \n epic: A P L \n beside: P S \n mine: P X', ['epic'], {}, landings('L')],
    'develop-after-release': ['main: A \n develop: A B \n main: A M+B \n develop: M \n mine: M X', ['develop', 'main']],
    'has-more': ['main: A B \n 1.x: B R \n mine: B X Y \n 1.x: R M+X', ['1.x', 'main']],
    default: ['main: A B \n 1.x: B \n mine: B X', ['main', '1.x']],
    development: ['main: A \n develop: A B \n beta: B \n mine: B X', ['develop', 'beta']],
    'earlier-version': ['main: A \n 9.x: A B \n 10.x: B \n mine: B X', ['9.x', '10.x']],
  }
  test.each([...CRITERIA, ...LEANINGS])('$name', async ({ name, because }) => {
    const [graph, candidates, options, commits] = cases[name]
    const report = await ofMine(graph, options, commits)
    expect(report).toMatchObject({ candidates, confidence: candidates.length > 1 ? 'ambiguous' : 'likely' })
    expect(report.reasons.parent).toContain(because)
  })
})

test.each([
  ['merging the parent in changes nothing', 'main: A \n develop: A B C \n mine: B X M+C Y', ['develop']],
  ['a sibling that was merged in', 'main: A B \n theirs: B S1 S2 S3 \n mine: B X M+S3', ['main']],
  ['a child and a copy', 'main: A B \n mine: A X Y \n child: Y Z \n copy: Y', ['main']],
  ['a backup of an earlier commit', 'main: A \n mine: A X Y \n mine-backup: X', ['main']],
  ['a backup from before a rebase', "main: A B \n spare: A X Y \n mine: B X' Y' Z", ['main']],
  ['a stack', 'main: A \n one: A P \n two: P Q \n mine: Q X', ['two']],
  ['two topics that have both moved on', 'main: A \n other: A P Q \n mine: P X', ['other', 'main']],
  ['a parent that was rebased', "main: A \n lower: A P Q \n mine: Q X \n main: A B \n lower: B P' Q'", ['lower']],
  ['a parent that was amended', "main: A \n lower: A P \n mine: P X \n lower: A P'", ['lower']],
  ['a backport of the branch', "main: A B \n release/1: A R \n mine: B F G H \n backport: R F' G'", ['main']],
  ['the backport itself', "main: A B \n release/1: A R \n fix: B F G \n mine: R F' G'", ['release/1']],
  [
    'refs that tools make',
    'main: A \n mine: A X Y \n gh-readonly-queue/main/pr-1: X Q \n graphite-base/1: X',
    ['main'],
  ],
  ['a quiet parent behind a fresh copy', 'main: A@90 o*99 B \n 1.x: B R@60 o*99 \n mine: R X@1 \n copy: X', ['1.x']],
  [
    'a parent whose commits are dated years back',
    'main: A@9 \n 1.x: A R@8 \n mine: R X \n 1.x: R S@900 o*150 T@1',
    ['1.x'],
  ],
  ['no shared history', 'main: A \n mine: X', []],
])('%s', async (_, graph, candidates) => {
  expect((await ofMine(graph)).candidates).toEqual(candidates)
})

test('a long-lived branch with an odd name is known by its landings, and a topic does not inherit that', async () => {
  const { dir } = new Repo('main: A Z \n atlas: A B C D \n other: D S \n mine: D X \n atlas: D E', {
    commits: landings('B', 'C', 'D', 'E'),
  })
  expect(await analyze({ cwd: dir, branch: 'mine' })).toMatchObject({
    parent: 'atlas',
    confidence: 'likely',
    passed: false,
  })
  expect(await analyze({ cwd: dir, branch: 'atlas' })).toMatchObject({ parent: 'main', status: 'behind', passed: true })
})

test('names that look long-lived', () => {
  const names = ['develop', 'release/2', '5.x', '7-1-stable', 'v2', 'support/1.0', 'staging']
  expect([...names, '1234', 'fix-1.2', 'release-notes', 'dev/search', 'main-old'].filter(isLongLivedName)).toEqual(
    names,
  )
})

test('ignore and rules narrow the choice; cut-from and the shared commit say what is there', async () => {
  const graph = 'main: A \n keep/a: A B C \n keep/b: A D \n noise: C E \n mine: E F'
  expect(await ofMine(graph, { ignore: 'noise' })).toMatchObject({ parent: 'keep/a', parentSource: 'history' })
  expect(await ofMine(graph, { rules: '**: keep/*' })).toMatchObject({
    parent: 'keep/a',
    parentSource: 'rules',
    cutFrom: 'noise',
    sharedWith: ['keep/a'],
  })
})

test('the order of refs does not matter', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), async (graph, order) => {
      const repo = new Repo(graph)
      const repository = await openRepository(new Git(['-C', repo.dir]))
      const reportWith = async (branches: typeof repository.branches) => {
        const view = await localView(repository, { branches })
        const subject = { branch: 'one', head: repo.id('one') }
        return reportOf(await (await judgeFor([subject], view, await resolveSettings()))(subject))
      }
      expect(await reportWith(order.map((at) => repository.branches[at]))).toEqual(
        await reportWith(repository.branches),
      )
    }),
    seeded(30),
  ))

test('an unrelated branch does not matter', () =>
  fc.assert(
    fc.asyncProperty(randomGraph(false), fc.constantFrom('gh-pages', 'release/9', 'aaa'), async (graph, name) => {
      const repo = new Repo(graph)
      const before = await analyze({ cwd: repo.dir, branch: 'one' })
      repo.draw(`${name}: U o*30`)
      expect(await analyze({ cwd: repo.dir, branch: 'one' })).toEqual(before)
    }),
    seeded(30),
  ))
