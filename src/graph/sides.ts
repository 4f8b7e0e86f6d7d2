import type { Commit, CommitId } from '../model/commit.js'

/** The commits on each side of the fork between a head and another branch. Lists run from newest to oldest. */
export interface Sides {
  /** What the head has and the other branch lacks. */
  readonly own: readonly Commit[]
  /** Those of them on the head's first-parent line. */
  readonly ownLine: readonly Commit[]
  /** The commit at which the head's first-parent line left the other branch. */
  readonly fork?: CommitId
  /** The other branch's commits since `fork`, whether or not the head has merged them. */
  readonly arrivals: readonly Commit[]
  /** Those of them on its first-parent line. */
  readonly arrivalLine: readonly Commit[]
}
