// Git diffs and merges on one core, so a long list is shared among a few processes.
import { availableParallelism } from 'node:os'

const MOST_PROCESSES = 4

/** How many processes are worth starting. `fewest` items take longer than starting one. */
const processesFor = (items: readonly unknown[], fewest: number): number =>
  Math.max(1, Math.min(Math.floor(items.length / fewest), MOST_PROCESSES, availableParallelism()))

/** The items in order, in a list for each process. For items that need the same objects as their neighbours. */
export function sharesOf<Item>(items: readonly Item[], fewest: number): Item[][] {
  const count = processesFor(items, fewest)
  const size = Math.ceil(items.length / count)
  return Array.from({ length: count }, (_, at) => items.slice(at * size, (at + 1) * size))
}

/** Deals the items to the processes like cards, since the slow ones lie together. The answers are in the items' order. */
export async function dealtOut<Item, Answer>(
  items: readonly Item[],
  fewest: number,
  answer: (share: readonly Item[]) => Promise<Answer[]>,
): Promise<Answer[]> {
  const count = processesFor(items, fewest)
  const shares = Array.from({ length: count }, (_, nth) => items.filter((_, at) => at % count === nth))
  const answers = await Promise.all(shares.map(answer))
  return items.map((_, at) => answers[at % count]?.[Math.floor(at / count)] as Answer)
}
