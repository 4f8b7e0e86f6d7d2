// Which topics make one stack.
import { isBackupName } from '../branches/names.js'

/** Each topic with the branches that it may be stacked on, the likeliest first, or was until they were merged. */
export type Links = ReadonlyMap<string, readonly string[]>

/** A backup is kept to stay as it is. */
export const isBackupIn = (links: Links, name: string): boolean =>
  [...links.keys()].some((other) => isBackupName(name, other))

export function stackAround(asked: string, links: Links): Set<string> {
  const layers = [...links.keys()].filter((name) => name === asked || !isBackupIn(links, name))
  const adjacent = new Map(layers.map((name): [string, string[]] => [name, []]))
  for (const [name, bases] of links)
    for (const base of bases.filter((each) => adjacent.has(each) && adjacent.has(name))) {
      adjacent.get(name)?.push(base)
      adjacent.get(base)?.push(name)
    }
  const stack = new Set([asked])
  for (const name of stack) for (const other of adjacent.get(name) ?? []) stack.add(other)
  return stack
}

/** The branch and all that is stacked on it. */
export function stackAbove(asked: string, links: Links): Set<string> {
  const stack = new Set([asked])
  for (const name of stack)
    for (const [other, [base]] of links) if (base === name && !isBackupIn(links, other)) stack.add(other)
  return stack
}

export function allStacks(links: Links): Set<string>[] {
  const stacks: Set<string>[] = []
  for (const name of links.keys())
    if (!isBackupIn(links, name) && !stacks.some((stack) => stack.has(name))) stacks.push(stackAround(name, links))
  return stacks
}
