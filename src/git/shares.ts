// Git diffs and merges on one core, so a long list is shared among a few processes.
import { availableParallelism } from 'node:os'

const MOST_PROCESSES = 4

/** The items in order, in as many lists as are worth a process each. `fewest` items take longer than starting one. */
export function sharesOf<Item>(items: readonly Item[], fewest: number): Item[][] {
  const count = Math.max(1, Math.min(Math.floor(items.length / fewest), MOST_PROCESSES, availableParallelism()))
  const size = Math.ceil(items.length / count)
  return Array.from({ length: count }, (_, at) => items.slice(at * size, (at + 1) * size))
}
