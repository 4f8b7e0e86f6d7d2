// Which local topics make one stack.
import { isBackupName } from '../branches/names.js'

/** `links` has each local topic with the branches that it may be stacked on, or was until they were merged. */
export function stackAround(asked: string, links: ReadonlyMap<string, readonly string[]>): Set<string> {
  const names = [...links.keys()]
  // A backup is kept to stay as it is.
  const isLayer = (name: string): boolean =>
    links.has(name) && (name === asked || !names.some((other) => isBackupName(name, other)))
  const adjacent = new Map(names.filter(isLayer).map((name): [string, string[]] => [name, []]))
  for (const [name, bases] of links)
    for (const base of bases.filter((each) => adjacent.has(each) && adjacent.has(name))) {
      adjacent.get(name)?.push(base)
      adjacent.get(base)?.push(name)
    }
  const stack = new Set([asked])
  for (const name of stack) for (const other of adjacent.get(name) ?? []) stack.add(other)
  return stack
}
