// `watch-paths` and `watch-own`: being behind matters only where the parent has changed a watched file.
import { HistoryError, SettingError } from '../errors.js'
import type { Graph } from '../graph/graph.js'
import type { Commit } from '../model/commit.js'
import type { Range } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { quoted } from '../model/suggest.js'
import { rangeOf } from '../own-commits/changes.js'
import { startOfOwn } from '../own-commits/start.js'
import { ALL_OWN, isStale } from '../own-commits/whose.js'
import type { Settings } from '../settings/settings.js'
import type { Divergence } from './divergence.js'
import { ownershipAgainst, type Traced } from './traced.js'

/** Each costs a diff. */
const MOST_SEARCHED = 1000

export const isWatching = ({ watchPaths, watchOwn }: Settings): boolean => watchPaths.hasAny || watchOwn !== undefined

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1)

/** The watched files that the parent has changed since the merge base. A rename shows under both names. */
export function watchedChanges(graph: Graph, divergence: Divergence, traced: Traced): string[] {
  const { subject, index, settings } = traced
  const { parent, mergeBases } = divergence
  const pathsIn = (ranges: readonly Range[]): string[] => [
    ...new Set(
      mapTogether(ranges, (range) => {
        const diff = index.files?.diffOf(range)
        if (diff) return [...diff.keys()]
        throw new HistoryError(
          `The files that ${quoted(parent.name)} has changed cannot be read, and ${settings.watchOwn ? 'watch-own' : 'watch-paths'} needs them.`,
          index.localBranches ? 'In a partial clone, add --fetch.' : 'Run the job again.',
        )
      }).flat(),
    ),
  ]
  const { whose } = settings.watchOwn ? ownershipAgainst(graph, divergence, traced) : ALL_OWN
  const starts = settings.watchOwn
    ? mergeBases.map((base) => startOfOwn(graph, divergence.own, base, (id) => isStale(whose.get(id))))
    : []
  const [theirs, ours] = bothOf(
    () => pathsIn(mergeBases.map((from) => ({ from, to: parent.tip }))),
    () => new Set(pathsIn(starts.map((from) => ({ from, to: subject.head })))),
  )

  const bareFolder = settings.watchPaths.literals.find((name) =>
    theirs.some((path) => path.startsWith(`${name}/`) && !settings.watchPaths.matches(path)),
  )
  if (bareFolder !== undefined)
    throw new SettingError(
      `watch-paths: ${quoted(bareFolder)} is a folder, so it matches no file, and would let every branch pass.`,
      `Write ${quoted(`${bareFolder}/**`)}.`,
    )

  const folders = new Set(settings.watchOwn === 'folders' ? [...ours].map(folderOf) : [])
  // The top folder stands for the files in it, and not for the whole repository.
  const isInOwnFolder = (path: string): boolean => {
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1)))
      if (folders.has(folder)) return true
    return !path.includes('/') && folders.has('')
  }
  return theirs.filter((path) => ours.has(path) || isInOwnFolder(path) || settings.watchPaths.matches(path))
}

/** The missing commits that changed those files, where telling takes no fetch. */
export function commitsChanging(
  paths: readonly string[],
  { missingLine }: Divergence,
  { subject, index }: Traced,
): Commit[] {
  if (!index.hasAllTrees || subject.isVerdictOnly) return []
  const watched = new Set(paths)
  return mapTogether(missingLine.slice(0, MOST_SEARCHED), (commit) =>
    [...(index.files?.diffOf(rangeOf(commit))?.keys() ?? [])].some((path) => watched.has(path)) ? [commit] : [],
  ).flat()
}
