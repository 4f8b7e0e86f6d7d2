import type { GitHub, Seen } from '../test/support/github.js'

export interface Cost {
  readonly ms: number
  /** Of what git fetched. */
  readonly kB: number
  readonly trips: number
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

/** The most requests of which each began after the one before had ended. */
function roundTrips(requests: readonly Seen[]): number {
  let [count, free] = [0, 0]
  for (const { started, ended = Infinity } of [...requests].sort(
    (a, b) => (a.ended ?? Infinity) - (b.ended ?? Infinity),
  ))
    if (started >= free) [count, free] = [count + 1, ended]
  return count
}

export async function costOf(github: GitHub, work: () => Promise<unknown>): Promise<Cost> {
  Object.assign(github, { seen: [], gitBytes: 0 })
  const start = performance.now()
  await work()
  return { ms: performance.now() - start, kB: github.gitBytes / 1000, trips: roundTrips(github.seen) }
}
