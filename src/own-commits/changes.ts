// Questions about what commits did to files. Git's merge answers them, and no hunk is compared here.
import type { Commit, CommitId } from '../model/commit.js'
import type { Diff, Files, Gap, MergedTree, Range } from '../model/files.js'
import { bothOf } from '../model/lookup.js'

/** Each answer is absent where git cannot give it, and `gap` then says why. */
export class Changes {
  gap?: Gap

  constructor(private readonly files: Files | undefined) {}

  diff(range: Range): Diff | undefined {
    const diff = this.files?.diffOf(range)
    if (!diff) this.gap ??= 'missing-files'
    return diff
  }

  /** Against its first parent. */
  diffOfCommit(commit: Commit): Diff | undefined {
    return commit.parents.length ? this.diff(rangeOf(commit)) : undefined
  }

  /** The change, made again on top of `onto`. */
  apply({ from, to }: Range, onto: CommitId): MergedTree | undefined {
    const merged = this.files?.threeWay({ base: from, ours: onto, theirs: to }) ?? 'missing-files'
    if (typeof merged !== 'string') return merged
    this.gap ??= merged
    return undefined
  }

  /** Whether making the change on `onto` gives just the files of `result`. */
  gives(change: Range, onto: CommitId, result: CommitId): boolean | undefined {
    const [merged, tree] = bothOf(
      () => this.apply(change, onto),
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

  /** The files that making the change on `onto` alters cleanly, and those in which it conflicts. */
  effect(change: Range, onto: CommitId): { altered: string[]; conflicts: readonly string[] } | undefined {
    const merged = this.apply(change, onto)
    const diff = merged && this.diff({ from: onto, to: merged.tree })
    if (!merged || !diff) return undefined
    return { altered: [...diff.keys()].filter((path) => !merged.conflicts.includes(path)), conflicts: merged.conflicts }
  }
}

export const rangeOf = ({ id, parents: [from = id] }: Commit): Range => ({ from, to: id })

export const reversed = ({ from, to }: Range): Range => ({ from: to, to: from })
