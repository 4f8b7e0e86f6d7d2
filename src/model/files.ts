// What a front that has the files can say about them. Every answer is absent where they turn out not to be there.
import type { CommitId } from './commit.js'
import type { Lookup } from './lookup.js'

export interface Range {
  readonly from: CommitId
  readonly to: CommitId
}

/** A file's mode and object id on each side of a diff. */
export interface FileChange {
  readonly before: string
  readonly after: string
}

export type Diff = ReadonlyMap<string, FileChange>

/** The lines of one hunk, each with its " ", "-" or "+", and with one line of context. */
export type Hunk = readonly string[]

/** One line of a rebase's todo list. */
export interface TodoLine {
  readonly action: 'pick' | 'fixup' | 'squash' | 'fixup -C'
  readonly commit: CommitId
}

/** A branch's commits, put on another commit. */
export interface Replay {
  readonly head: CommitId
  /** The parent's tip. */
  readonly onto: CommitId
  readonly todo: readonly TodoLine[]
  readonly leftOut: readonly CommitId[]
  /** Whether a commit that becomes empty stays, because a fixup would otherwise fold into the parent's tip. */
  readonly keepsEmpty: boolean
}

export interface Files {
  readonly diffOf: Lookup<Range, Diff | undefined>
  readonly hunksOf: Lookup<Range & { readonly path: string; readonly change: FileChange }, readonly Hunk[] | undefined>
  /** The files that a rebase which runs through would leave other than a merge does. Absent where either stops. */
  readonly alteredBy?: Lookup<Replay, readonly string[] | undefined>
}
