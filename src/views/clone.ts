// A local repository as a view.
import { isLongLivedName, isTrunkName } from '../branches/names.js'
import { twinAsParent, twinsByName } from '../branches/twins.js'
import { HistoryError } from '../errors.js'
import { readCommits } from '../git/commits.js'
import type { Git } from '../git/git.js'
import type { Repository } from '../git/repository.js'
import { oncePer } from '../graph/memo.js'
import type { Branch, Upstream } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import { lookup, mapTogether } from '../model/lookup.js'
import type { Subject } from '../model/subject.js'
import type { Settings } from '../settings/settings.js'
import { cloneMemory, type CloneMemory } from './clone-memory.js'
import { defaultBranchOf, missingDefaultIn, renamedTrunk, widening } from './default-branch.js'
import type { FileEvidence } from './files.js'
import { History } from './history.js'
import { BY_COUNT } from './pace.js'
import type { RepositoryView } from './view.js'

export interface ViewOptions {
  /** The branches to go by, where these are not the repository's own: a hook sees them as a push will leave them. */
  readonly branches?: readonly Branch[]
  readonly defaultBranch?: string
  /** Names that are being pushed, and so are no mere copies. */
  readonly pushed?: ReadonlySet<string>
  readonly settings?: Settings
  /**
   * What counts besides the graph: the search of the `files` for landed work, or that and all that a working `clone`
   * remembers. A server has neither, since nothing there is done with.
   */
  readonly reads?: 'files' | 'clone'
  readonly files: FileEvidence
  /** Where commits come from, if not from the repository alone. */
  readonly fetched?: History
  /** The branch that `--base-branch REMOTE/NAME` names. It counts as that remote has it. */
  readonly pinned?: Upstream
  readonly isServer?: boolean
  /** The name of the branch that the run is about, if that is known. */
  readonly asked?: string
}

export interface LocalView extends RepositoryView {
  /** For each local branch whose own copy on the remote has another name, that upstream. */
  readonly ownCopies: ReadonlyMap<string, Upstream>
  readonly copyMemoryOf?: CloneMemory['copyMemoryOf']
}

export interface Opened {
  /** With `--fetch`, its remote-tracking branches are the remote's live ones. */
  readonly repository: Repository
  readonly view: LocalView
  readonly findSubject: () => Promise<Subject>
  /** The same for another head, which may go by another remote. */
  readonly openedFor: (head: CommitId) => Promise<Omit<Opened, 'findSubject' | 'openedFor'>>
}

/** One for each clone that is open, so that all its views share what has been read. */
export const historyOf = oncePer((git: Git) => new History((...reading) => readCommits(git, ...reading), BY_COUNT))

export async function localView(repository: Repository, options: ViewOptions): Promise<LocalView> {
  const { git, isShallow, narrowRemote, upstreams } = repository
  const { branches: all = repository.branches, settings, reads, fetched, pinned } = options
  if (isShallow && !fetched) {
    throw new HistoryError(
      'This clone is shallow, so it lacks the history that tells the parent, unless --fetch reads that from the remote.',
      `Run: ${widening(narrowRemote)}git fetch --unshallow`,
    )
  }
  const history = fetched ?? historyOf(git)
  const renamed =
    options.defaultBranch === undefined ? await history.answer((graph) => renamedTrunk(graph, repository)) : undefined
  const defaultBranch =
    options.defaultBranch ?? renamed ?? defaultBranchOf(repository) ?? defaultBranchOf(repository, all)
  const isLongLived = (name: string): boolean =>
    name === defaultBranch || isLongLivedName(name) || Boolean(settings?.longLived.matches(name))
  const memory = reads === 'clone' ? cloneMemory(repository, isLongLived) : undefined
  history.answer(() => memory?.readAhead([defaultBranch, options.asked])).catch(() => undefined)

  const [chosen, ownCopies, missingDefault, recordedParents] = await Promise.all([
    oneForEachName(history, all, isLongLived, memory?.logOf),
    history.answer(
      () => new Map(mapTogether([...upstreams], (entry) => (memory?.tracksOwnCopy(entry[0]) ? [entry] : [])).flat()),
    ),
    defaultBranch === undefined && !options.isServer ? missingDefaultIn(repository) : undefined,
    memory && history.answer(() => memory.recordedParents()),
  ])
  const branches = chosen.map((branch) => {
    const isPinned = ({ name, remote }: Branch): boolean => name === branch.name && remote === pinned?.remote
    return withAliases(repository, (branch.name === pinned?.name && all.find(isPinned)) || branch)
  })
  const copies = [...ownCopies.values()].map(({ name }) => name).filter((name) => !options.pushed?.has(name))
  // A `master` that only this clone has is left over from a rename, or from `git init`, and may stand anywhere.
  const isHosted = branches.some(({ name, remote }) => name === defaultBranch && remote !== undefined)
  const strayTrunks = branches.filter(
    ({ name, remote, ref }) => isHosted && remote === undefined && ref && isTrunkName(name),
  )
  const oldTrunks = [
    ...strayTrunks.map(({ name }) => name),
    ...(renamed === undefined ? [] : [repository.remoteHead ?? '']),
  ]
  const evidence: Evidence = {
    ...memory?.evidence,
    branches,
    defaultBranch,
    missingDefault,
    recordedParents,
    hasReplaceRefs: lookup(
      () => '',
      async () => (await git.text(['for-each-ref', '--count=1', 'refs/replace'])) !== '',
    ),
    copies: new Set([...copies, ...oldTrunks]),
    ...options.files,
    hasAllTrees: !isShallow,
    // In a shallow clone the search would fetch the trees of all that has landed since the fork.
    seesMergesByContent: reads !== undefined && !isShallow,
  }
  return { evidence, history, ownCopies, copyMemoryOf: memory?.copyMemoryOf }
}

function withAliases({ aliases }: Repository, branch: Branch): Branch {
  const names = [...aliases].flatMap(([alias, target]) => (target === branch.name && alias !== target ? [alias] : []))
  return names.length ? { ...branch, aliases: names } : branch
}

async function oneForEachName(
  history: History,
  all: readonly Branch[],
  isLongLived: (name: string) => boolean,
  logOf: CloneMemory['logOf'] | undefined,
): Promise<Branch[]> {
  const groups = [...twinsByName(all).values()]
  const differing = groups.filter((twins) => twins.some(({ tip }) => tip !== twins[0].tip))
  const chosen = new Map(
    await Promise.all(
      differing.map(
        async (twins) =>
          [
            twins,
            await history.answer((graph) => twinAsParent(graph, twins, isLongLived(twins[0].name), logOf)),
          ] as const,
      ),
    ),
  )
  return groups.map((twins) => chosen.get(twins) ?? twins.find(({ remote }) => remote !== undefined) ?? twins[0])
}
