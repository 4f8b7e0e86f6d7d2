// Picks, from the commits that arrived on the parent, the few that may hold a given change. It goes by paths alone.
import { once, oncePer, remembered } from '../graph/memo.js'
import type { Sides } from '../graph/sides.js'
import { CLOCK_TOLERANCE, type Commit } from '../model/commit.js'
import { type Diff, type Files, isAbsent } from '../model/files.js'
import { type Changes, rangeOf } from './changes.js'

/** Each costs a diff. */
const MOST_ARRIVALS = 2000
/** From so many on, their diffs take longer than a few more processes do. */
export const MANY_ARRIVALS = 500
/** Each may cost a merge. */
const MOST_CANDIDATES = 20
/** A commit that deletes a file and adds no more than this many may have renamed it to any of them. */
const FEW_ADDED = 10
/** For so few files it is quicker to look through the arrivals than to index them all. */
const FEW_PATHS = 20

interface Arrival {
  readonly commit: Commit
  readonly diff: Diff
  /** The oldest is 0. */
  readonly position: number
}

export interface Candidacy {
  readonly witness: Commit
  readonly brought: Diff
  readonly position: number
  /** It leaves each file of the change just as the change does. */
  readonly hasSameFiles: boolean
  /** It touches no file besides those of the change. */
  readonly isExact: boolean
  /** Higher is likelier. */
  readonly promise: number
}

const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** The files that a diff adds, each under its content and under its name without the folder. */
const additionsIn = oncePer((diff: Diff) => {
  const [byContent, byFileName] = [new Map<string, string[]>(), new Map<string, string[]>()]
  const all = [...diff].filter(([, { before }]) => isAbsent(before))
  for (const [path, { after }] of all) {
    remembered(byContent, after, () => []).push(path)
    remembered(byFileName, fileName(path), () => []).push(path)
  }
  return { all: all.map(([path]) => path), byContent, byFileName }
})

/** What a diff that deletes the file may have renamed it to. */
function newNamesIn(diff: Diff, path: string): readonly string[] {
  const { before = '', after = '' } = diff.get(path) ?? {}
  if (!isAbsent(after)) return []
  const { all, byContent, byFileName } = additionsIn(diff)
  if (all.length <= FEW_ADDED) return all
  return [...(byContent.get(before) ?? []), ...(byFileName.get(fileName(path)) ?? [])]
}

/** Nothing lands before it was written. */
export function recentArrivals({ ownLine, arrivalLine }: Sides): Commit[] {
  const begun = ownLine.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity)
  return arrivalLine.filter(({ committedAt }) => committedAt >= begun - CLOCK_TOLERANCE)
}

const known = oncePer<Files, Map<string, Arrivals>>(() => new Map())

/** The layers of a stack each have a search of their own, and mostly among the same arrivals. */
export function arrivalsOf(changes: Changes, line: readonly Commit[]): Arrivals {
  const key = `${line[0]?.id} ${line.at(-1)?.id} ${line.length}`
  const arrivals = (changes.files && known(changes.files).get(key)) ?? new Arrivals(changes, line)
  // Where a diff is missing, each search has to find that gap for itself.
  if (changes.files && !changes.gap) known(changes.files).set(key, arrivals)
  return arrivals
}

const oldestFirst = (line: readonly Commit[]): Commit[] => line.slice(-MOST_ARRIVALS).reverse()

const firstQuestions = new WeakMap<Files, { key: string }>()

function isFirst(files: Files, question: unknown): boolean {
  const key = JSON.stringify(question)
  return remembered(firstQuestions, files, () => ({ key })).key === key
}

/**
 * For each of the files, the versions that the arrivals gave it, oldest first. Diffs that are limited to those files take
 * half as long as whole ones, but serve no other question. So only the first to ask about many arrivals gets such.
 */
export function versionsOf(changes: Changes, line: readonly Commit[], paths: readonly string[]): string[][] {
  const { files } = changes
  const limited =
    files?.diffsIn && line.length >= MANY_ARRIVALS && isFirst(files, [line[0]?.id, line.length, paths])
      ? files.diffsIn({ ranges: oldestFirst(line).map(rangeOf), paths })?.filter((diff) => diff.size)
      : undefined
  return paths.map((path) => {
    const diffs =
      limited ??
      arrivalsOf(changes, line)
        .touching(path)
        .map(({ diff }) => diff)
    return diffs.flatMap((diff) => diff.get(path)?.after ?? [])
  })
}

export class Arrivals {
  /** Oldest first. */
  readonly all: readonly Arrival[]
  readonly #touching = new Map<string, Arrival[]>()
  readonly #byPath = once(() => {
    const byPath = new Map<string, Arrival[]>()
    for (const arrival of this.all)
      for (const path of arrival.diff.keys()) remembered(byPath, path, () => []).push(arrival)
    return byPath
  })
  readonly #touchingAnyName = new Map<string, Arrival[]>()
  readonly #names = new Map<string, Set<string>>()
  readonly #candidates = new Map<Diff, Candidacy[]>()

  /** `line` runs from newest to oldest. */
  constructor(changes: Changes, line: readonly Commit[]) {
    const commits = oldestFirst(line)
    const diffs = changes.diffsOfCommits(commits)
    this.all = commits.flatMap((commit, position) => {
      const diff = diffs[position]
      return diff ? [{ commit, diff, position }] : []
    })
  }

  touches(path: string): boolean {
    return this.#touchingName(path).length > 0
  }

  /** The oldest few that touch all of the files. */
  touchingAll(paths: readonly string[]): Commit[] {
    const found = this.#touchingName(paths[0] ?? '').filter(({ diff }) => paths.every((path) => diff.has(path)))
    return found.slice(0, MOST_CANDIDATES).map(({ commit }) => commit)
  }

  /** Those that touch the file, under any name that it may have been given. */
  touching(path: string): readonly Arrival[] {
    return remembered(this.#touchingAnyName, path, () => [
      ...new Set([...this.#namesOf(path)].flatMap((name) => this.#touchingName(name))),
    ])
  }

  /** Likeliest first. `last` is the newest of the commits that made the change. */
  candidatesFor(change: Diff, last: Commit): readonly Candidacy[] {
    return remembered(this.#candidates, change, () => this.#rank(change, last))
  }

  #rank(change: Diff, last: Commit): Candidacy[] {
    const paths = [...change.keys()]
    const covered = new Map<Arrival, number>()
    for (const path of paths)
      for (const arrival of this.touching(path)) covered.set(arrival, (covered.get(arrival) ?? 0) + 1)
    const names = once(() => new Set(paths.flatMap((path) => [...this.#namesOf(path)])))
    const candidacies = [...covered].flatMap(([arrival, count]): Candidacy[] => {
      if (2 * count < paths.length) return []
      const { commit, diff, position } = arrival
      const isExact = [...diff.keys()].every((path) => names().has(path))
      // If main had picked the run's change to one file already, the squash does not touch that file.
      const isAccountedFor = (path: string): boolean => this.touching(path).some((each) => each.position <= position)
      if (count < paths.length && !(isExact && paths.every(isAccountedFor))) return []
      const hasSameFiles = [...change].every(([path, side]) => diff.get(path)?.after === side.after)
      const isNamesake = commit.authoredAt === last.authoredAt || commit.subject.startsWith(last.subject)
      const signs = [hasSameFiles, isNamesake, count === paths.length, commit.author === last.author, isExact]
      const promise = signs.reduce((sum, sign) => 2 * sum + Number(sign), 0)
      return [{ witness: commit, brought: diff, position, hasSameFiles, isExact, promise }]
    })
    return candidacies.sort((a, b) => b.promise - a.promise || a.position - b.position).slice(0, MOST_CANDIDATES)
  }

  #touchingName(path: string): readonly Arrival[] {
    if (this.#touching.size < FEW_PATHS)
      return remembered(this.#touching, path, () => this.all.filter(({ diff }) => diff.has(path)))
    return this.#byPath().get(path) ?? []
  }

  #namesOf(path: string): Set<string> {
    return remembered(this.#names, path, () => {
      const names = new Set([path])
      for (const name of names)
        for (const { diff } of this.#touchingName(name)) for (const other of newNamesIn(diff, name)) names.add(other)
      return names
    })
  }
}
