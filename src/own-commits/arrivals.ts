// Picks, from the commits that arrived on the parent, the few that may hold a given change. It goes by paths alone.
import { once, remembered } from '../graph/memo.js'
import type { Commit } from '../model/commit.js'
import type { Diff } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import type { Changes } from './changes.js'

/** Each costs a diff. */
const MOST_ARRIVALS = 2000
/** Each may cost a merge. */
const MOST_CANDIDATES = 20
/** A commit that deletes a file and adds no more than this many may have renamed it to any of them. */
const FEW_ADDED = 10

export interface Arrival {
  readonly commit: Commit
  readonly diff: Diff
  /** The oldest is 0. */
  readonly position: number
}

export interface Candidacy {
  readonly arrival: Arrival
  /** It leaves each file of the change just as the change does, so that no merge is needed to tell. */
  readonly hasSameFiles: boolean
  /** It touches no file besides those of the change. */
  readonly mayBeExact: boolean
  /** Higher is likelier. */
  readonly promise: number
}

const isAbsent = (side: string): boolean => /^0+ /.test(side)
const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

export class Arrivals {
  /** Oldest first. */
  readonly all: readonly Arrival[]
  readonly #touching = new Map<string, Arrival[]>()
  readonly #touchingAnyName = new Map<string, Arrival[]>()
  readonly #names = new Map<string, Set<string>>()

  /** `line` runs from newest to oldest. */
  constructor(changes: Changes, line: readonly Commit[]) {
    this.all = mapTogether(line.slice(-MOST_ARRIVALS).reverse(), (commit) => ({
      commit,
      diff: changes.diffOfCommit(commit),
    })).flatMap(({ commit, diff }, position) => (diff ? [{ commit, diff, position }] : []))
    for (const arrival of this.all)
      for (const path of arrival.diff.keys()) remembered(this.#touching, path, () => []).push(arrival)
  }

  touches(path: string): boolean {
    return this.#touching.has(path)
  }

  /** Those that touch the file, under any name that it may have been given. */
  touching(path: string): readonly Arrival[] {
    return remembered(this.#touchingAnyName, path, () => [
      ...new Set([...this.#namesOf(path)].flatMap((name) => this.#touching.get(name) ?? [])),
    ])
  }

  /** Likeliest first. `last` is the newest of the commits that made the change. Only positions above `after` count. */
  candidatesFor(change: Diff, last: Commit, after: number = -1): Candidacy[] {
    const paths = [...change.keys()]
    const covered = new Map<Arrival, number>()
    for (const path of paths)
      for (const arrival of this.touching(path)) covered.set(arrival, (covered.get(arrival) ?? 0) + 1)
    const names = once(() => new Set(paths.flatMap((path) => [...this.#namesOf(path)])))
    const candidacies = [...covered].flatMap(([arrival, count]): Candidacy[] => {
      if (2 * count < paths.length || arrival.position <= after) return []
      const { commit, diff, position } = arrival
      const mayBeExact = [...diff.keys()].every((path) => names().has(path))
      // A squash lacks what the parent had by then, so a file may be missing from it that an earlier commit touched.
      const isAccountedFor = (path: string): boolean => this.touching(path).some((each) => each.position <= position)
      if (count < paths.length && !(mayBeExact && paths.every(isAccountedFor))) return []
      const hasSameFiles = [...change].every(([path, side]) => diff.get(path)?.after === side.after)
      const isNamesake = commit.authoredAt === last.authoredAt || commit.subject.startsWith(last.subject)
      const signs = [hasSameFiles, isNamesake, count === paths.length, commit.author === last.author, mayBeExact]
      const promise = signs.reduce((sum, sign) => 2 * sum + Number(sign), 0)
      return [{ arrival, hasSameFiles, mayBeExact, promise }]
    })
    return candidacies
      .sort((a, b) => b.promise - a.promise || a.arrival.position - b.arrival.position)
      .slice(0, MOST_CANDIDATES)
  }

  #namesOf(path: string): Set<string> {
    return remembered(this.#names, path, () => {
      const names = new Set([path])
      for (const name of names)
        for (const { diff } of this.#touching.get(name) ?? []) {
          const { before = '', after = '' } = diff.get(name) ?? {}
          const added = isAbsent(after) ? [...diff].filter(([, side]) => isAbsent(side.before)) : []
          const alike = added.filter(([other, side]) => side.after === before || fileName(other) === fileName(name))
          for (const [other] of added.length <= FEW_ADDED ? added : alike) names.add(other)
        }
      return names
    })
  }
}
