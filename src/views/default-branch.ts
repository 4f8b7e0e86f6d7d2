// Which branch of a local repository is the default one.
import { CONVENTIONAL_DEFAULTS, isTrunkName } from '../branches/names.js'
import { HistoryError } from '../errors.js'
import { type Repository, resolveCommit } from '../git/repository.js'
import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import { shellWord } from '../model/shell.js'

export function defaultBranchOf(
  repository: Repository,
  branches: readonly Branch[] = repository.branches,
): string | undefined {
  const recorded = [repository.isBare ? repository.currentBranch : undefined, repository.remoteHead]
  // A local `master` may be whatever a CI job has pulled into it. Once anything was fetched, only the remote's names count.
  const fetched = branches.filter(({ remote }) => remote !== undefined)
  const named = fetched.length && !repository.isBare ? fetched : branches
  const first = repository.remoteOrder.find((remote) => named.some((branch) => branch.remote === remote))
  const conventionalAmong = (some: readonly Branch[]): string | undefined =>
    CONVENTIONAL_DEFAULTS.find((name) => some.some((branch) => branch.name === name))
  return (
    recorded.find((name) => branches.some((branch) => branch.name === name)) ??
    conventionalAmong(named.filter(({ remote }) => remote === first)) ??
    conventionalAmong(named)
  )
}

/**
 * The trunk's new name, where the remote's HEAD still has the old one. A fetch renews neither that nor, without a
 * prune, the old branch. The plain sign is another trunk that has all of it, and has gone on or is tracked in its place.
 */
export function renamedTrunk(graph: Graph, { branches, remoteHead, upstreams }: Repository): string | undefined {
  const old = branches.find(({ name, remote }) => name === remoteHead && remote !== undefined)
  if (!old || !isTrunkName(old.name)) return undefined
  const tracked = new Set([...upstreams.values()].map(({ name }) => name))
  return branches.find(({ name, tip, remote }) => {
    if (remote !== old.remote || name === old.name || !isTrunkName(name)) return false
    // Nobody renames a trunk to `master`, but people do push there out of habit.
    const hasGoneOn = tip !== old.tip && name !== 'master'
    const isTrackedInstead = tracked.has(name) && !tracked.has(old.name)
    return (hasGoneOn || isTrackedInstead) && contains(graph, graph.node(tip), graph.node(old.tip))
  })?.name
}

/** What must come before a `git fetch` in a clone that is set to fetch only some branches. */
export const widening = (narrowRemote: string | undefined): string =>
  narrowRemote === undefined ? '' : `git remote set-branches ${shellWord(narrowRemote)} '*' && `

/** The error for a clone that has fetched something, but no default branch. A repository that stands alone gets none. */
export async function missingDefaultIn({
  git,
  remotes,
  remoteOrder,
  narrowRemote,
  currentBranch,
}: Repository): Promise<HistoryError | undefined> {
  const remote = narrowRemote ?? remoteOrder.find((name) => remotes.includes(name)) ?? remotes[0]
  const problem = 'This clone does not have the default branch, or does not know which it is.'
  if (remote === undefined) {
    const standsAlone = currentBranch !== undefined && (await resolveCommit(git, 'FETCH_HEAD')) === undefined
    return standsAlone
      ? undefined
      : new HistoryError(
          problem,
          "Get it with 'git fetch URL main:main', under its own name, or name the parent with --base-branch.",
        )
  }
  const word = shellWord(remote)
  return new HistoryError(
    `${problem} It needs that, unless --fetch asks the remote or --base-branch names the parent.`,
    `Run: ${widening(narrowRemote)}git fetch ${word} && git remote set-head ${word} --auto`,
  )
}
