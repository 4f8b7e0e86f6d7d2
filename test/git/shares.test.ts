import { expect, test } from 'vitest'
import { dealtOut } from '../../src/git/shares.js'

test.each([0, 1, 2, 7, 24])('%i items that are dealt out are each answered once, and in order', async (length) => {
  const items = Array.from({ length }, (_, at) => at)
  const asked: number[] = []
  const answers = await dealtOut(items, 1, async (share) => {
    asked.push(...share)
    return share.map((item) => `answer ${item}`)
  })
  expect(answers).toEqual(items.map((item) => `answer ${item}`))
  expect(asked.sort((a, b) => a - b)).toEqual(items)
})
