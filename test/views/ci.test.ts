import { describe, expect, test } from 'vitest'
import { type CiJob, type CiPull, subjectOfCiJob } from '../../src/views/ci.js'
import { openRepository } from '../../src/git/repository.js'
import type { Options } from '../../src/options.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { MemoryRepo } from '../support/memory.js'
import { gitIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const repo = new MemoryRepo(`
  main: A B C
  topic: A X Y
  merged: A P Q+B
  behind: A
  -: Y JENKINS+C
  -: C AZURE+Y
  -: Q AGAIN+C
  -: A F FORK+B
  -: A OLD STALE+C`)
/** What only the job has. */
const LOCAL = ['JENKINS', 'AGAIN', 'STALE'].map(repo.id)
const checkout = await openRepository(gitIn(new Repo('main: A').dir))

const settingsOf = (options: Options = {}) => resolveSettings(layerOfOptions(options))

async function subjectOf(
  job: Omit<CiJob, 'system'>,
  { published = [] as string[], remote = 'origin', options = {} as Options } = {},
) {
  const { evidence, history } = repo.view()
  const source = {
    remote,
    url: 'https://example.com/team/project',
    branches: [...evidence.branches],
    defaultBranch: 'main',
    history,
    resolve: async (id: string) => (LOCAL.includes(id) ? undefined : id),
    tipsOf: async () => published.map(repo.id),
  }
  return subjectOfCiJob({ system: 'CI', ...job }, checkout, source, await settingsOf(options))
}

const pullAt = (commit: string, branch: string, more: Partial<CiPull> = {}) => ({
  branch,
  commit: repo.id(commit),
  pull: { number: 4, target: 'main', fromFork: false, ...more },
})

describe("a pull request's head", () => {
  test.for<[string, string, string, string, Partial<CiPull>?]>([
    ['is the one that a variable names', 'AZURE', 'topic', 'X', { head: repo.id('X') }],
    ['is what was checked out, if that is no merge', 'X', 'topic', 'X'],
    ['comes first in a local merge', 'JENKINS', 'topic', 'Y'],
    ["comes second in a server's merge", 'AZURE', 'topic', 'Y', { isTestMerge: true }],
    ['is found in a merge of unknown order', 'AZURE', 'topic', 'Y'],
    ['may itself be a merge of the target', 'Q', 'merged', 'Q'],
    ['may be such a merge, under a local one', 'AGAIN', 'merged', 'Q'],
    ["may be such a merge, in a fork's branch", 'FORK', 'topic', 'FORK', { fromFork: true }],
    ['is found after the branch was rewritten', 'STALE', 'topic', 'OLD'],
    ['is not the target, to which the job fast-forwarded', 'C', 'behind', 'A'],
  ])('%s', async ([, commit, branch, head, more]) => {
    const expected = { branch, head: repo.id(head) }
    expect(await subjectOf(pullAt(commit, branch, more))).toMatchObject({
      ...expected,
      asPullRequest: true,
      pull: { ...expected, base: 'main' },
    })
  })

  test("is found through the pull request's own ref, for a fork", async () => {
    const subject = await subjectOf(pullAt('AZURE', 'main', { fromFork: true }), { published: ['Y'] })
    expect(subject).toMatchObject({ head: repo.id('Y'), pull: { fromFork: true }, upstreamUrl: expect.any(String) })
  })

  test('is never guessed from a test merge that was squashed', async () => {
    await expect(subjectOf(pullAt('X', 'topic', { isTestMerge: true }))).rejects.toThrow('cannot be told')
  })

  test("may be abbreviated, and missing from the job's clone", async () => {
    const abbreviated = (head: string) =>
      subjectOfCiJob({ system: 'CI', ...pullAt('JENKINS', 'topic', { head }) }, empty, source, settings)
    const settings = await settingsOf()
    const dir = new Repo('main: A')
    dir.git('update-ref', '-d', 'refs/heads/main')
    const empty = await openRepository(gitIn(dir.dir))
    const { evidence, history } = repo.view()
    const source = { ...evidence, history } as never
    expect(await abbreviated(repo.id('Y').slice(0, 12))).toMatchObject({ head: repo.id('Y') })
    await expect(abbreviated('nonsense')).rejects.toThrow('no commit in this clone')
  })
})

describe('a fork', () => {
  test('is told by its commits where the system does not say', async () => {
    expect(await subjectOf(pullAt('F', 'main', { fromFork: undefined }))).toMatchObject({ pull: { fromFork: true } })
    expect(await subjectOf(pullAt('X', 'topic', { fromFork: undefined }))).toMatchObject({ pull: { fromFork: false } })
  })

  test('has no name here without a target, so its main is not taken for ours', async () => {
    expect(await subjectOf(pullAt('F', 'main', { target: undefined, fromFork: true }))).toEqual({ head: repo.id('F') })
  })

  test("is not judged against the fork's own copy of the target", async () => {
    const job = pullAt('F', 'topic', { fromFork: true, upstreamVariable: 'TARGET_URL' })
    await expect(subjectOf(job)).rejects.toThrow('git remote add upstream "$TARGET_URL"')
    expect(await subjectOf(job, { remote: 'upstream' })).toMatchObject({ head: repo.id('F') })
  })
})

test('a Gerrit change is judged against its target, and is on no branch', async () => {
  const pull = { number: 7, target: 'main', head: repo.id('OLD'), hasNoBranch: true }
  expect(await subjectOf({ pull })).toMatchObject({ branch: undefined, head: pull.head, pull: { base: 'main' } })
})

describe('a name spares a commit only where that branch has it', () => {
  test.for<[string, Options]>([
    ['main', {}],
    ['release/2', {}],
    ['behind', { longLived: 'behind' }],
    ['behind', { exempt: 'behind' }],
    ['behind', { rules: 'behind:' }],
    ['behind', { baseBranch: 'origin/behind' }],
  ])('%s under %j', async ([branch, options]) => {
    expect(await subjectOf({ branch, commit: repo.id('Y') }, { options })).toEqual({ head: repo.id('Y') })
    expect(await subjectOf(pullAt('Y', branch, { head: repo.id('Y') }), { options })).toMatchObject({
      pull: { fromFork: true },
    })
  })

  test('an earlier commit of the branch keeps the name', async () => {
    expect(await subjectOf({ branch: 'main', commit: repo.id('B') })).toMatchObject({ branch: 'main' })
  })

  test('a name that spares nothing stays, so that its rule still holds', async () => {
    const [options, head] = [{ rules: 'behind: main -> merged' }, repo.id('Y')]
    const into = async (target: string) => (await subjectOf(pullAt('Y', 'behind', { head, target }), { options })).pull
    expect(await subjectOf({ branch: 'behind', commit: head }, { options })).toMatchObject({ branch: 'behind' })
    expect([await into('main'), await into('merged')]).toMatchObject([{ fromFork: false }, { fromFork: true }])
  })
})

test("a job without a name takes that of the one branch at its commit, unless it is a tag's", async () => {
  const commit = repo.id('Y')
  expect(await subjectOf({ commit })).toEqual({ branch: 'topic', head: commit })
  expect(await subjectOf({ commit, isTag: true })).toEqual({ head: commit })
})
