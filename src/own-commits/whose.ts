// The answer to "whose is this commit?", for each commit that a head has and its parent lacks.
import type { CommitId } from '../model/commit.js'
import type { Gap } from '../model/files.js'

/** The parent has the commit's change. */
export interface Landed {
  readonly kind: 'landed'
  /** The parent's commit that brought it. */
  readonly by: CommitId
  /** The branch that it landed with, where that is known to be another than the head's. */
  readonly of?: string
  /** Whether it arrived alone, by a cherry-pick or a rebase merge, as against a squash. */
  readonly isPick?: boolean
}

/** The parent, or a branch that has since landed on the parent, had the commit and rewrote it. */
export interface Replaced {
  readonly kind: 'replaced'
  /** The parent's commit that stands in its place. */
  readonly by: CommitId
  /** The branch that rewrote it. */
  readonly of: string
}

/** Why a commit that counts as the branch's own may not be. */
export type Doubt =
  /** That branch had it, and dropped it with nothing in its place. */
  | 'dropped'
  /** That branch has a later copy, but this one was amended too, perhaps by the contributor. */
  | 'alike'
  /** That branch lost it, and the files that would show how cannot be read. */
  | 'unread'
  /** It landed, and the commit `by` reverted that. */
  | 'reverted'
  /** It landed as `by`, and later work on the parent took it out again. */
  | 'removed'
  /** That branch is gone from the remote, and a commit of the parent changed the same files in another way. */
  | 'maybe-landed'

export interface Own {
  readonly kind: 'own'
  readonly doubt?: Doubt
  /** The branch that the doubt is about. */
  readonly of?: string
  readonly by?: CommitId
  /** As for a landed commit. */
  readonly isPick?: boolean
}

export type Stale = Landed | Replaced
export type Whose = Stale | Own

export interface Ownership {
  /** A commit that is not here is plainly the branch's own. */
  readonly whose: ReadonlyMap<CommitId, Whose>
  /** Whether all of the branch's work has landed. */
  readonly isMerged: boolean
  /** Set where git could not answer a question that might have shown more to be stale. */
  readonly gap?: Gap
}

export const ALL_OWN: Ownership = { whose: new Map(), isMerged: false }

/** Only a stale commit may be left out of a fix. */
export const isStale = (whose: Whose | undefined): whose is Stale => whose !== undefined && whose.kind !== 'own'

export const doubtIn = (whose: Whose | undefined): Doubt | undefined =>
  whose?.kind === 'own' ? whose.doubt : undefined

/** For `stale-commits`. A squash that other work took out again was proved to have landed, so it counts, though it stays. */
export const countStale = ({ whose }: Ownership): number =>
  [...whose.values()].filter((each) => each.kind !== 'own' || (each.doubt === 'removed' && !each.isPick)).length

/** Whether it is an old commit of a lower branch. Merging one can bring back what that branch has since taken out. */
export const isLeftOver = (whose: Whose | undefined): boolean =>
  isStale(whose) && !(whose.kind === 'landed' && whose.isPick)
