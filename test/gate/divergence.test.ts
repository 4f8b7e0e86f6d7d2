import { expect, test } from 'vitest'
import type { PullRequest } from '../../src/model/pull-request.js'
import { MemoryRepo } from '../support/memory.js'

test.each([
  ['a merge', 'B C M+Y D'],
  ['a squash', 'B S D'],
  ['a fast-forward', 'Y D'],
])('a pull request that landed by %s passes, and tells what it changed', async (_, landing) => {
  const repo = new MemoryRepo(`main: A B \n mine: B X Y \n main: ${landing}`)
  const closed = { isMerged: true, baseTip: repo.id('B') }
  const pull: PullRequest = {
    number: 1,
    branch: 'mine',
    head: repo.id('Y'),
    base: 'main',
    fromFork: false,
    labels: [],
    draft: false,
    closed,
  }
  expect(await repo.report('mine', {}, { pull, asPullRequest: true })).toMatchObject({
    passed: true,
    merged: true,
    fixCommand: null,
    mergeBase: repo.id('B'),
    ahead: 2,
  })
})
