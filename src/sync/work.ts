// Compares what commits do, whatever their ids and dates, and whatever they stand on.
import { compare } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import type { Files } from '../model/files.js'
import { bothOf, type Lookup, mapTogether } from '../model/lookup.js'
import { Changes, rangeOf } from '../own-commits/changes.js'

/** A commit's author and whole message. */
export type WordingOf = Lookup<CommitId, string | undefined>

/** Where git cannot answer, two commits differ. That may end in a refusal, but loses nothing. */
export class Work {
  readonly #changes: Changes

  constructor(
    private readonly graph: Graph,
    files: Files | undefined,
    private readonly wordingOf: WordingOf,
  ) {
    this.#changes = new Changes(files)
  }

  /** Whether a rebase without a conflict could have made the one from the other. */
  isSame(one: Commit, other: Commit): boolean {
    if (one.id === other.id) return true
    if (one.subject !== other.subject || isMerge(one) || isMerge(other)) return false
    const [[ours, theirs], isSameChange] = bothOf(
      () => mapTogether([one.id, other.id], this.wordingOf),
      () => this.#changes.gives(rangeOf(one), rangeOf(other).from, other.id),
    )
    return ours !== undefined && ours === theirs && isSameChange === true
  }

  isAmong(commit: Commit, others: readonly Commit[]): boolean {
    return (
      others.some(({ id }) => id === commit.id) ||
      mapTogether(others, (other) => this.isSame(commit, other)).includes(true)
    )
  }

  /** Those of `commits` that are not among `others`. */
  besides(commits: readonly Commit[], others: readonly Commit[]): Commit[] {
    return mapTogether(commits, (commit) => (this.isAmong(commit, others) ? [] : [commit])).flat()
  }

  /** What `later` has on top of `earlier`. Nothing where it has rewritten that. Both run from oldest to newest. */
  addedTo(earlier: readonly Commit[], later: readonly Commit[]): Commit[] | undefined {
    const ids = new Set(earlier.map(({ id }) => id))
    const fresh = later.filter(({ id }) => !ids.has(id))
    if (fresh.length + ids.size === later.length) return fresh
    const matches = mapTogether([...earlier.entries()], ([at, commit]) => later[at] && this.isSame(commit, later[at]))
    return matches.every(Boolean) ? later.slice(earlier.length) : undefined
  }

  /** Whether git would make this merge by itself. One with a conflict resolved in it, or an edit, is work. */
  isPlainMerge({ id, parents: [ours = '', theirs = '', third] }: Commit): boolean {
    const [base] = compare(this.graph, this.graph.node(ours), this.graph.node(theirs)).mergeBases
    if (base === undefined || third !== undefined) return false
    return this.#changes.gives({ from: this.graph.id(base), to: theirs }, ours, id) === true
  }

  /** Whether the files at `tip` have all of the commit's change. */
  isIn(commit: Commit, tip: CommitId): boolean {
    return this.#changes.isIn(rangeOf(commit), tip) === true
  }

  sharesFiles(commit: Commit, others: readonly Commit[]): boolean {
    const [ours, ...theirs] = mapTogether([commit, ...others], (each) => this.#changes.diffOfCommit(each))
    return [...(ours?.keys() ?? [])].some((path) => theirs.some((diff) => diff?.has(path)))
  }

  /** Whether the files at `tip` have some of the change, or something else on its lines. */
  hasTraceIn(commit: Commit, tip: CommitId): boolean {
    return this.#changes.isAbsentFrom(rangeOf(commit), tip) === false
  }
}
