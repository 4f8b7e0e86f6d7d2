// Questions about what commits did to files. Git's merge answers them, and no hunk is compared here.
import { oncePer } from '../graph/memo.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { Diff, Files, Gap, MergedTree, Range } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'

/**
 * Searches ask for the same thousands of commits again and again, and a range is slow to look up. A commit that is here
 * without its diff has been asked for.
 */
const knownDiffs = oncePer<Files, Map<Commit, Diff | undefined>>(() => new Map())

/** Each answer is absent where git cannot give it, and `gap` then says why. */
export class Changes {
  gap?: Gap

  constructor(readonly files: Files | undefined) {}

  diff(range: Range): Diff | undefined {
    const diff = this.files?.diffOf(range)
    if (!diff) this.gap ??= 'missing-files'
    return diff
  }

  /** Against its first parent. */
  diffOfCommit(commit: Commit): Diff | undefined {
    const known = this.files && knownDiffs(this.files)
    const diff = known?.get(commit) ?? (commit.parents.length ? this.diff(rangeOf(commit)) : undefined)
    if (diff) known?.set(commit, diff)
    return diff
  }

  /** For thousands. Each wait costs a throw, so a commit that another search has asked for is not waited for one by one. */
  diffsOfCommits(commits: readonly Commit[]): (Diff | undefined)[] {
    const known = this.files && knownDiffs(this.files)
    const unasked = commits.filter((commit) => !known?.has(commit))
    for (const commit of unasked) known?.set(commit, undefined)
    mapTogether(unasked, (commit) => this.diffOfCommit(commit))
    return commits.map((commit) => this.diffOfCommit(commit))
  }

  isEmpty(commit: Commit): boolean {
    return commit.parents.length === 1 && this.isNothing(rangeOf(commit))
  }

  isNothing({ from, to }: Range): boolean {
    const [before, after] = mapTogether([from, to], (id) => this.files?.treeOf(id))
    if (!before || !after) this.gap ??= 'missing-files'
    return before !== undefined && before === after
  }

  isSame(one: Range, other: Range): boolean {
    const [ours, theirs] = mapTogether([one, other], (range) => this.diff(range))
    return ours !== undefined && theirs !== undefined && isSameDiff(ours, theirs)
  }

  /** The files of the commit that `tip` still has as the commit left them. It takes no merge, so an old git can tell. */
  filesUntouchedSince(commit: Commit, tip: CommitId): string[] | undefined {
    const [own, since] = mapTogether([rangeOf(commit), { from: commit.id, to: tip }], (range) => this.diff(range))
    return own && since && [...own.keys()].filter((path) => !since.has(path))
  }

  isUntouchedSince(commit: Commit, tip: CommitId): boolean {
    const untouched = this.filesUntouchedSince(commit, tip)
    return untouched !== undefined && untouched.length === this.diffOfCommit(commit)?.size
  }

  /** Whether making the change on `onto` gives just the files of `result`. */
  gives(change: Range, onto: CommitId, result: CommitId): boolean | undefined {
    const [merged, tree] = bothOf(
      () => this.#apply(change, onto),
      () => this.files?.treeOf(result),
    )
    return merged && !merged.conflicts.length && merged.tree === tree
  }

  /** Whether `commit` has all of the change already. */
  isIn(change: Range, commit: CommitId): boolean | undefined {
    return this.gives(change, commit, commit)
  }

  /** Whether `commit` has nothing of the change, and has left its lines alone: reverting it there does nothing. */
  isAbsentFrom(change: Range, commit: CommitId): boolean | undefined {
    return this.isIn(reversed(change), commit)
  }

  /** The files in which `commit` has the change, or has edited it further: reverting it there alters them, or conflicts. */
  filesWith(change: Range, commit: CommitId): string[] | undefined {
    const merged = this.#apply(reversed(change), commit)
    const altered = merged && this.diff({ from: commit, to: merged.tree })
    return merged && altered && [...new Set([...altered.keys(), ...merged.conflicts])]
  }

  conflictsOn(change: Range, onto: CommitId): readonly string[] | undefined {
    return this.#apply(change, onto)?.conflicts
  }

  /** The change, made again on top of `onto`. */
  #apply({ from, to }: Range, onto: CommitId): MergedTree | undefined {
    const merged = this.files?.threeWay({ base: from, ours: onto, theirs: to }) ?? 'missing-files'
    if (typeof merged !== 'string') return merged
    this.gap ??= merged
    return undefined
  }
}

/** Whether both take the same files from the same content to the same content. */
export function isSameDiff(ours: Diff, theirs: Diff): boolean {
  if (ours.size !== theirs.size) return false
  for (const [path, { before, after }] of ours)
    if (theirs.get(path)?.before !== before || theirs.get(path)?.after !== after) return false
  return true
}

export const rangeOf = ({ id, parents }: Commit): Range => ({ from: parents[0] ?? id, to: id })
const reversed = ({ from, to }: Range): Range => ({ from: to, to: from })
