import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { batchedLookup, NotLoaded } from '../../src/model/lookup.js'

test('what is asked during a load waits for it, and is then loaded together', async () => {
  const batches: (readonly string[])[] = []
  let finishFirst = () => {}
  const first = new Promise<void>((resolve) => (finishFirst = resolve))
  const ask = batchedLookup(String, async (queries: readonly string[]) => {
    batches.push(queries)
    await first
    return (query) => query.toUpperCase()
  })
  const waits = []
  for (const query of ['a', 'b', 'c', 'd']) {
    try {
      ask(query)
    } catch (error) {
      if (error instanceof NotLoaded) waits.push(error.loading)
    }
    await nextTurn()
    await nextTurn()
  }
  finishFirst()
  await Promise.all(waits)
  expect(batches).toEqual([['a'], ['b', 'c', 'd']])
  expect(['a', 'd'].map(ask)).toEqual(['A', 'D'])
})
