// `watch-paths` and `watch-own`: being behind matters only where the parent has changed a watched file.
import { HistoryError, SettingError } from '../errors.js'
import type { Graph } from '../graph/graph.js'
import { oncePer } from '../graph/memo.js'
import { type Commit, emptyTreeLike } from '../model/commit.js'
import type { Diff, Range } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { quoted } from '../model/suggest.js'
import { rangeOf } from '../own-commits/changes.js'
import { startOfOwn } from '../own-commits/start.js'
import { ALL_OWN, isStale } from '../own-commits/whose.js'
import type { Pattern } from '../settings/patterns.js'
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
          subject.checkout ? 'In a partial clone, add --fetch.' : 'Run the job again.',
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

/** What is known of each list of files, since one parent serves many branches. */
const matchedIn = oncePer((diff: Diff) => {
  const answers = new Map<Pattern, boolean>()
  return (pattern: Pattern): boolean => {
    const answer = answers.get(pattern) ?? [...diff.keys()].some((path) => pattern.matches(path))
    answers.set(pattern, answer)
    return answer
  }
})

/**
 * The patterns of `watch-paths` that match no file of the parent or the head. A typo there lets every branch pass.
 * Nothing where the files cannot be read.
 */
export function unmatchedPatterns({ parent }: Divergence, { subject, index, settings }: Traced): string[] | undefined {
  const everything = { from: emptyTreeLike(parent.tip), to: parent.tip }
  let unmatched = settings.watchPaths.patterns.filter(({ isNegated }) => !isNegated)
  for (const range of [everything, { from: parent.tip, to: subject.head }]) {
    if (!unmatched.length) break
    const diff = index.files?.diffOf(range)
    if (!diff) return undefined
    unmatched = unmatched.filter((pattern) => !matchedIn(diff)(pattern))
  }
  return unmatched.map(({ text }) => text)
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
