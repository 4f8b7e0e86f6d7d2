import { expect, test } from 'vitest'
import { openPulls, pullsChangedSince } from '../../src/github/pulls.js'
import { apiFor, MemoryAction } from '../support/action.js'

/** A stack of three, and then so many newer pull requests. */
async function crowded(others: number) {
  const { github } = await MemoryAction.on('main: A \n one: A P \n two: P Q \n three: Q R \n other: A Z')
  for (const [branch, base] of Object.entries({ one: 'main', two: 'one', three: 'two' })) github.open(branch, base)
  for (let left = others; left; left--) github.open('other', 'main')
  return { github, api: apiFor(github) }
}

test('all pages after the first are asked for side by side', async () => {
  const { github, api } = await crowded(450)
  // None of the four is answered before the last has come.
  const waiting: (() => void)[] = []
  github.hold = () =>
    new Promise((resolve) => {
      if ([1, 5].includes(waiting.push(resolve))) for (const release of waiting) release()
    })
  expect((await openPulls(api)).map(({ number }) => number)).toEqual(github.pulls.map(({ number }) => number))
})

test('with a focus, its whole stack is found beyond the pages that are read', async () => {
  const { api } = await crowded(450)
  const pulls = await openPulls(api, { branch: 'three', defaultBranch: 'main' })
  expect([pulls.length, pulls.slice(0, 3).map(({ branch }) => branch)]).toEqual([303, ['one', 'two', 'three']])
})

test('what has changed takes one page, however many are open', async () => {
  const { github, api } = await crowded(450)
  const since = github.pulls.at(-1)!.updated_at
  github.edit(github.pulls[0], { state: 'closed' })
  const [newest] = await pullsChangedSince(api, since)
  expect([newest, github.seen.length]).toMatchObject([{ number: 1, closed: { isMerged: false } }, 1])
})
