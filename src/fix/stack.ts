// A stack: topics that were cut from one another. Each is a layer of it.
import { isBackupName } from '../branches/names.js'
import type { Advised } from './advice.js'

export interface Stack {
  /** The local layers. */
  readonly members: readonly Advised[]
  readonly asked?: Advised
  /** The layers that only the remote has. */
  readonly remoteOnly: readonly Advised[]
}

/** Neither long-lived, nor merged, nor exempt. */
export const isFixable = ({ lineage, ownership, verdict }: Advised): boolean =>
  !lineage.isLongLived && !ownership.isMerged && verdict.sparedBecause === undefined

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

/** Each layer comes after its parent. Recorded parents can form a cycle, which is cut where it is entered. */
export function parentsFirst<T>(layers: readonly T[], parentOf: (layer: T) => T | undefined): T[] {
  const ordered = new Set<T>()
  const visit = (layer: T | undefined, above: readonly T[]): void => {
    if (layer === undefined || above.includes(layer)) return
    visit(parentOf(layer), [...above, layer])
    ordered.add(layer)
  }
  for (const layer of layers) visit(layer, [])
  return [...ordered]
}
