import type { Graph } from '../graph/graph.js'
import { oncePer } from '../graph/memo.js'
import { type Branch, findBranch, isMachineMade } from '../model/branch.js'
import type { Evidence } from '../model/evidence.js'
import type { Settings } from '../settings/settings.js'
import { isLongLivedName } from './names.js'

/** The evidence read in the light of the settings. It is the same for every subject of a run. */
export interface BranchIndex extends Evidence {
  /** The branches that may be parents at all. */
  readonly considered: readonly Branch[]
  /** All of those by kind. A ranking narrows `considered`, and leaves these whole. */
  readonly kinds: { readonly longLived: readonly Branch[]; readonly topics: readonly Branch[] }
  readonly aliasesOf: ReadonlyMap<string, readonly string[]>
  /** Long-lived for a reason other than the shape of its history. */
  readonly isLongLived: (name: string) => boolean
  readonly recordedParentOf: (name: string) => Branch | undefined
  /** The bases beneath a branch in its stack of open pull requests or recorded parents, nearest first. */
  readonly basesBelow: (name: string) => string[]
}

/** Looked up once for all subjects. */
export const tipsAsNodes = oncePer((graph: Graph) =>
  oncePer((branches: readonly Branch[]) => branches.map(({ name, tip }) => ({ name, tip, node: graph.node(tip) }))),
)

export function indexBranches(evidence: Evidence, settings: Pick<Settings, 'ignore' | 'longLived'>): BranchIndex {
  const considered = evidence.branches.filter(
    ({ name }) => !isMachineMade(name) && !settings.ignore.matches(name) && !evidence.copies?.has(name),
  )
  const known = new Map<string, boolean>()
  const isNamed = (name: string): boolean => {
    const answer =
      known.get(name) ?? (name === evidence.defaultBranch || isLongLivedName(name) || settings.longLived.matches(name))
    known.set(name, answer)
    return answer
  }
  const singledOut = singledOutByProtection(evidence, isNamed)
  const isLongLived = (name: string): boolean => isNamed(name) || singledOut.has(name)

  const baseOf = new Map(
    evidence.pulls
      ?.filter((pull) => !pull.fromFork)
      .map((pull) => [pull.branch, pull.base] as const)
      .reverse(),
  )
  const recordedParentOf = (name: string): Branch | undefined =>
    evidence.recordedParents
      ?.get(name)
      ?.map((parent) => findBranch(evidence.branches, parent))
      .find((parent) => parent && parent.name !== name)
  const basesBelow = (name: string): string[] => {
    if (!baseOf.size && !evidence.recordedParents?.size) return []
    const bases = new Set<string>()
    // A long-lived branch ends a stack, even while a release pull request from it is open.
    for (let at = name; !isLongLived(at);) {
      const base = baseOf.get(at) ?? recordedParentOf(at)?.name
      if (base === undefined || bases.has(base)) break
      bases.add(base)
      at = base
    }
    return [...bases]
  }
  const kinds = {
    longLived: considered.filter(({ name }) => isLongLived(name)),
    topics: considered.filter(({ name }) => !isLongLived(name)),
  }
  const aliasesOf = new Map(
    evidence.branches.flatMap(({ name, aliases }) => (aliases ? [[name, aliases] as const] : [])),
  )
  return { ...evidence, considered, kinds, aliasesOf, isLongLived, recordedParentOf, basesBelow }
}

/** Protection marks a branch as long-lived only where most branches go without: one ruleset may cover them all. */
function singledOutByProtection(evidence: Evidence, isNamed: (name: string) => boolean): Set<string> {
  const marked = new Set(evidence.protectedBranches?.filter((name) => !isNamed(name)))
  const others = marked.size ? evidence.branches.filter(({ name }) => !isNamed(name) && !marked.has(name)) : []
  return marked.size <= others.length ? marked : new Set()
}
