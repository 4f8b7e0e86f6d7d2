// What a front that has the files can say about them. Every answer is absent where they turn out not to be there.
import type { CommitId } from './commit.js'
import type { Lookup } from './lookup.js'

/** Each end is a commit, or the tree that a merge gave. */
export interface Range {
  readonly from: CommitId
  readonly to: CommitId
}

/** A file's mode and object id on each side of a diff. */
export interface FileChange {
  readonly before: string
  readonly after: string
}

/** Whether a side of a diff is that of a file which is not there. */
export const isAbsent = (side: string): boolean => side.startsWith('000000')

/** By path. */
export interface Diff
  extends Pick<ReadonlyMap<string, FileChange>, 'get' | 'has' | 'size'>, Iterable<[string, FileChange]> {
  readonly keys: () => Iterable<string>
}

/** The change from `base` to `theirs`, merged into `ours`. The three need not be related. */
export interface ThreeWay {
  readonly base: CommitId
  readonly ours: CommitId
  readonly theirs: CommitId
}

export interface MergedTree {
  /** It holds git's conflict markers, if there are conflicts. */
  readonly tree: string
  readonly conflicts: readonly string[]
}

/** Why git gave no answer about files. */
export type Gap = 'old-git' | 'missing-files'

/** One line of a rebase's todo list. */
export interface TodoLine {
  readonly action: 'pick' | 'fixup' | 'squash' | 'fixup -C'
  readonly commit: CommitId
}

/** A part of a branch that is kept: all that `upTo` has and the commits `after` lack. */
export interface Stretch {
  readonly after: readonly CommitId[]
  readonly upTo: CommitId
}

/** A branch's commits, put on another commit. */
export interface Replay {
  readonly head: CommitId
  /** The parent's tip. */
  readonly onto: CommitId
  readonly todo: readonly TodoLine[]
  /** The same work as `todo`, oldest first, for a merge to make the files from. Mostly there is one. */
  readonly stretches: readonly Stretch[]
  /** Whether the kept commits hold no merge, so that a rebase replays every change in them. */
  readonly isLinear: boolean
  /** Whether the parent has the head already, so that a merge is a fast-forward. */
  readonly isContained: boolean
  /** Present where the parent is merged in, and nothing is rebased. */
  readonly mergeMessage?: string
  /** Whether a commit that becomes empty stays, because a fixup would otherwise fold into the parent's tip. */
  readonly keepsEmpty: boolean
}

export interface Files {
  readonly diffOf: Lookup<Range, Diff | undefined>
  /** For each range, what it does to these files. It only saves time, so a front may do without. */
  readonly diffsIn?: Lookup<{ ranges: readonly Range[]; paths: readonly string[] }, readonly Diff[] | undefined>
  readonly treeOf: Lookup<CommitId, string | undefined>
  /** A blob as Latin-1, between two line breaks and with no CR. It can only spare a merge, so a front may do without. */
  readonly textOf?: Lookup<string, string | undefined>
  readonly threeWay: Lookup<ThreeWay, MergedTree | Gap>
  /** The files that a rebase which runs through would leave other than a merge does. Absent where either stops. */
  readonly alteredBy?: Lookup<Replay, readonly string[] | undefined>
}
