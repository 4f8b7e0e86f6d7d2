// Which remote a branch goes by, where a clone has both `origin` and `upstream`.
import { CONVENTIONAL_DEFAULTS } from '../branches/names.js'
import type { Repository } from '../git/repository.js'
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch, Upstream } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { History } from './history.js'

/** The remote's default branch, as last fetched. */
function trunkOn({ branches, remoteHeads }: Repository, remote: string): Branch | undefined {
  const names = [remoteHeads.get(remote), ...remoteHeads.values(), ...CONVENTIONAL_DEFAULTS]
  const ofRemote = branches.filter((branch) => branch.remote === remote)
  return names.map((wanted) => ofRemote.find(({ name }) => name === wanted)).find(Boolean)
}

export const isContested = ({ markedRemote, remotes }: Repository): boolean =>
  markedRemote === undefined && remotes.includes('origin') && remotes.includes('upstream')

/** Where the head left the trunk. Nothing where the two share no history. */
export const basesOn = (graph: Graph, head: CommitId, trunk: Branch): CommitId[] =>
  compare(graph, graph.node(head), graph.node(trunk.tip)).mergeBases.map((node) => graph.id(node))

/**
 * In a personal fork, `upstream` has the real branches. In a team's fork, or a project made from a template, work
 * stands on commits of `origin`'s trunk that `upstream` lacks.
 */
export async function remoteFor(repository: Repository, history: History, head: CommitId): Promise<string | undefined> {
  const [ours, theirs] = isContested(repository)
    ? ['origin', 'upstream'].map((remote) => trunkOn(repository, remote))
    : []
  if (!ours || repository.isShallow) return undefined
  if (!theirs) return 'origin'
  const bases = await history.answer((graph) => basesOn(graph, head, ours))
  const tips = [
    theirs,
    ...repository.branches.filter(({ name, remote }) => remote === 'upstream' && name === ours.name),
  ].map(({ tip }) => tip)
  const isHeld = await Promise.all(bases.map((base) => history.isIn(base, tips)))
  return isHeld.every(Boolean) ? undefined : 'origin'
}

/** `--base-branch upstream/main` means that remote's branch, unless a branch has just that name. */
export function pinnedBy({ remotes, branches }: Repository, baseBranch: string | undefined): Upstream | undefined {
  if (baseBranch === undefined || branches.some(({ name }) => name === baseBranch)) return undefined
  const short = baseBranch.replace(/^(?:refs\/)?remotes\//, '')
  const [remote] = remotes.filter((each) => short.startsWith(`${each}/`)).sort((a, b) => b.length - a.length)
  return remote === undefined ? undefined : { remote, name: short.slice(remote.length + 1) }
}
