import { describe, expect, test } from 'vitest'
import { protectedBranches } from '../../../src/github/branches.js'
import { apiFor, MemoryAction } from '../../support/action.js'
import { BROKEN_OFF, REFUSAL, type Seen } from '../../support/github.js'

const isList = ({ route }: Seen) => route.endsWith('{repo}/pulls')

test('a pull request settles what history cannot, and a token without it goes on quietly', async () => {
  const action = await MemoryAction.on('main: A \n lower: A P Q \n upper: P X')
  action.github.open('lower', 'main', { forkAt: 'X' })
  action.github.open('upper', 'lower')
  expect((await action.push('lower')).report).toMatchObject({ candidates: ['main'], parentSource: 'history' })
  expect((await action.push('upper')).report).toMatchObject({ candidates: ['lower'], parentSource: 'pull-request' })
  action.github.intercept = () => REFUSAL
  expect(await action.push('upper')).toMatchObject({ warnings: [], report: { confidence: 'ambiguous' } })
})

test("the branch's pull request is found among more than are listed", async () => {
  const action = await MemoryAction.on('main: A \n develop: A \n topic: A X \n other: A Y')
  const { github } = action
  github.open('topic', 'develop')
  for (let left = 900; left; left--) github.open('other', 'main')
  expect((await action.push('topic')).report.parent).toBe('develop')
  expect(github.seen.filter(isList).length).toBeLessThan(7)
  const status = await action.run({ name: 'status', payload: { sha: action.repo.id('X') } })
  expect(status.report).toMatchObject({ parent: 'develop', parentSource: 'pull-request' })
})

test('a token that the API rejects gets one warning', async () => {
  const action = await MemoryAction.on('main: A \n topic: A X')
  action.github.intercept = () => ({ status: 401, message: 'Bad credentials' })
  expect((await action.push('topic')).warnings).toEqual([expect.stringContaining('rejects the token')])
})

test('a base that a merge tool has set for a moment breaks no rule, not for the layers above either', async () => {
  const action = await MemoryAction.on('main: A S \n graphite-base/1: A P \n topic: P X \n upper: X Y')
  for (const pull of [action.github.open('topic', 'graphite-base/1'), action.github.open('upper', 'topic')])
    expect((await action.pullRequest(pull, { rules: 'trunk' })).report.violations).toEqual([])
})

test("a fork's main is named with its owner", async () => {
  const action = await MemoryAction.on('main: A B \n -: A X')
  const { errors } = await action.pullRequest(action.github.open('main', 'main', { forkAt: 'X' }))
  expect(errors).toEqual([expect.stringMatching(/^.visitor:main. is not rebased on .main/)])
})

test('protection marks a branch as long-lived, unless it covers them all', async () => {
  const action = await MemoryAction.on('main: A Z \n atlas: A B C \n other: B S \n mine: B X')
  action.github.protectedBranches = ['main', 'atlas']
  expect((await action.push('mine')).report.candidates).toEqual(['atlas'])
  action.github.protectedBranches.push('other', 'mine')
  expect((await action.push('mine', { 'base-branch': 'main' })).report.passed).toBe(false)
})

describe('a list that keeps failing is not an empty one', () => {
  // History alone would pass `topic` against main. Its pull request is behind develop.
  async function broken(isBroken: (seen: Seen) => boolean) {
    const action = await MemoryAction.on('main: A \n develop: A D \n topic: A X \n late: D Y')
    const pulls = [action.github.open('topic', 'develop'), action.github.open('late', 'develop')]
    action.github.intercept = (seen) => isBroken(seen) && BROKEN_OFF
    return { action, pulls }
  }

  test('nothing passes that it could have failed', async () => {
    const { action, pulls } = await broken(isList)
    const cannotTell = { report: { status: 'undetermined' }, errors: [expect.stringContaining('open pull requests')] }
    expect(await action.push('topic', { 'max-behind': 0, ignore: 'develop' })).toMatchObject(cannotTell)
    expect(await action.pullRequest(pulls[1], { rules: 'late: develop' })).toMatchObject(cannotTell)
    expect(await action.pullRequest({ ...pulls[0], state: 'closed' })).toMatchObject(cannotTell)
  })

  test('nor where it is that of the protected branches', async () => {
    const { action } = await broken(({ route }) => route.endsWith('/branches'))
    action.github.pulls = []
    expect((await action.push('late')).errors).toEqual([expect.stringContaining('protected branches')])
  })

  test('what does not depend on it goes on, with a warning', async () => {
    const { action, pulls } = await broken(isList)
    const goesOn = { report: { passed: true }, warnings: [expect.stringContaining('could not be read')] }
    expect(await action.pullRequest(pulls[1])).toMatchObject(goesOn)
    expect(await action.push('main')).toMatchObject(goesOn)
    expect(await action.push('topic', { require: 'none' })).toMatchObject(goesOn)
  })

  test('a recheck says that it did nothing, and blames no permission', async () => {
    const { action } = await broken(isList)
    const { warnings } = await action.push('develop', { recheck: true, label: 'rebase' })
    expect(warnings.at(-1)).toMatch(/^No pull request is updated.*Run the job again\.$/)
  })
})

test('protected branches are found in a long list that ignores the filter', async () => {
  const { github } = await MemoryAction.on('main: A')
  github.intercept = ({ query, path }) => {
    const page = Number(query.get('page') ?? 1)
    const headers = page < 5 ? { link: `<${github.url}${path}?page=${page + 1}>; rel="next"` } : undefined
    return { status: 200, headers, body: JSON.stringify([{ name: `line-${page}`, protected: page === 5 }]) }
  }
  expect(await protectedBranches(apiFor(github))).toEqual(['line-5'])
})
