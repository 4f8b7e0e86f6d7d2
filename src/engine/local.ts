// A local repository as a view.
import { isLongLivedName, isTrunkName } from '../branches/names.js'
import { twinAsParent, twinsByName } from '../branches/twins.js'
import { HistoryError } from '../errors.js'
import type { Upstream } from '../git/branch-config.js'
import { readCommits } from '../git/commits.js'
import { conflictLookup, mergeLocally } from '../git/conflicts.js'
import { diffLookup, hunkLookup } from '../git/diffs.js'
import type { Repository } from '../git/repository.js'
import { alteredLookup } from '../git/rewrite/replay.js'
import type { Branch } from '../model/branch.js'
import type { Evidence } from '../model/evidence.js'
import { mapTogether } from '../model/lookup.js'
import type { Subject } from '../model/subject.js'
import type { Settings } from '../settings/settings.js'
import { cloneMemory, type CloneMemory } from './clone-memory.js'
import { defaultBranchOf, missingDefaultIn, renamedTrunk, widening } from './default-branch.js'
import { History } from './history.js'
import type { RepositoryView } from './judge.js'

export interface ViewOptions {
  /** The branches to go by, where these are not the repository's own: a hook sees them as a push will leave them. */
  readonly branches?: readonly Branch[]
  readonly defaultBranch?: string
  /** Names that are being pushed, and so are no mere copies. */
  readonly pushed?: ReadonlySet<string>
  readonly settings?: Settings
  /**
   * What counts besides the graph. Each takes in the one before: the files, to check a `fix`; the `files`, to see merges
   * too; and all that a working `clone` remembers. With none, it sees what the Action does.
   */
  readonly reads?: 'fix' | 'files' | 'clone'
  /** Where commits come from, if not from the repository alone. */
  readonly fetched?: Pick<RepositoryView, 'history'> & Pick<Evidence, 'conflictsIn'>
}

export interface LocalView extends RepositoryView {
  /** For each local branch whose own copy on the remote has another name, that upstream. */
  readonly ownCopies: ReadonlyMap<string, Upstream>
}

export interface Opened {
  /** With `--fetch`, its remote-tracking branches are the remote's live ones. */
  readonly repository: Repository
  readonly view: LocalView
  readonly findSubject: () => Promise<Subject>
}

export async function localView(repository: Repository, options: ViewOptions = {}): Promise<LocalView> {
  const { git, isShallow, narrowRemote, upstreams } = repository
  const { branches: all = repository.branches, settings, reads, fetched } = options
  if (isShallow && !fetched) {
    throw new HistoryError(
      'This clone is shallow, so it lacks the history that tells the parent, unless --fetch reads that from the remote.',
      `Run: ${widening(narrowRemote)}git fetch --unshallow`,
    )
  }
  const history = fetched?.history ?? new History((tips, depth, commits) => readCommits(git, tips, depth, commits))
  const renamed =
    options.defaultBranch === undefined ? await history.answer((graph) => renamedTrunk(graph, repository)) : undefined
  const defaultBranch =
    options.defaultBranch ?? renamed ?? defaultBranchOf(repository) ?? defaultBranchOf(repository, all)
  const isLongLived = (name: string): boolean =>
    name === defaultBranch || isLongLivedName(name) || Boolean(settings?.longLived.matches(name))
  const memory = reads === 'clone' ? cloneMemory(repository, isLongLived) : undefined

  const [branches, ownCopies, missingDefault] = await Promise.all([
    oneForEachName(history, all, isLongLived, memory?.logOf),
    history.answer(
      () => new Map(mapTogether([...upstreams], (entry) => (memory?.tracksOwnCopy(entry[0]) ? [entry] : [])).flat()),
    ),
    defaultBranch === undefined && reads !== 'fix' ? missingDefaultIn(repository) : undefined,
  ])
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
    copies: new Set([...copies, ...oldTrunks]),
    conflictsIn: fetched?.conflictsIn ?? conflictLookup(mergeLocally(git)),
    files:
      isShallow || !reads
        ? undefined
        : { diffOf: diffLookup(git), hunksOf: hunkLookup(git), alteredBy: alteredLookup(git) },
    seesMergesByContent: reads !== 'fix',
  }
  return { evidence, history, ownCopies }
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
