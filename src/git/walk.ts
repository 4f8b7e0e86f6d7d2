// Reads a long stretch of history with git's own walk, which is three times as fast for each commit as reading by name.
import { availableParallelism } from 'node:os'
import { PATIENCE } from '../graph/enough.js'
import type { CommitId } from '../model/commit.js'
import type { Git } from './git.js'
import { type CommitObjects, forEachAncestor, type Listing } from './objects.js'
import type { RawCommit } from './raw-commit.js'

/** A walk that meets so many known commits in a row has run into the trunk. To go on by name is quicker. */
const MOST_KNOWN = 200
/** A walk with no date to end at mostly starts where the last round did, and has first to cross what that read beyond. */
const MOST_KNOWN_WITHOUT_DATE = PATIENCE.commits
/** After so many commits, their dates show about how many more are to come. */
const SAMPLE = 300
/** A walk that seems to have so many is worth sharing with a second one. Recent history is denser, so it has fewer. */
const WORTH_SHARING = 20_000
/** From so many live tips on, a walk is shared from the start, and by their number: recent history is the denser. */
const MANY_TIPS = 100
/** The first walk gets fewer of those, since it also has the trunk's newest commits. */
const FIRST_SHARE = 0.4

type CommitTest = (commit: RawCommit) => boolean

export interface Walk {
  readonly git: Git
  readonly objects: CommitObjects
  /** With `since`, it is quickest if the newest come first. */
  readonly tips: readonly CommitId[]
  readonly listing: Listing
  /** Returns whether the commit is new. */
  readonly add: CommitTest
  /** Makes a test of whether a walk has gone far enough. Each walk gets its own. */
  readonly newEndTest: () => CommitTest
  /** About the date at which that will be. Absent where it goes by a count of commits. */
  readonly since?: number
}

export interface Walked {
  readonly count: number
  /** Whether it ended among known commits. Lines beside those may have been left unread. */
  readonly metKnown: boolean
}

/**
 * Git walks on one core. So a long walk gets a second beside it, from the older tips.
 * The first then stops where it runs into the commits of the second.
 */
export async function walkByDate({ git, objects, tips, listing, add, newEndTest, since }: Walk): Promise<Walked> {
  const mostKnown = since === undefined ? MOST_KNOWN_WITHOUT_DATE : MOST_KNOWN
  let [count, metKnown, newest] = [0, false, 0]
  const mayShare = since !== undefined && availableParallelism() > 1
  const split = mayShare && since > 0 && tips.length >= MANY_TIPS ? Math.floor(FIRST_SHARE * tips.length) : tips.length
  const inDoubt: CommitId[] = []
  let second: Promise<void> | undefined

  function shareIfLong(reached: number): void {
    if (!mayShare || split < tips.length) return
    if (SAMPLE * (newest - since) < WORTH_SHARING * (newest - reached)) return
    // It only saves time. If git fails, it fails again when the rest is read by name.
    second = olderHalf(objects, tips, since, reached)
      .then(walk)
      .catch(() => undefined)
  }

  function walk(from: readonly CommitId[]): Promise<void> {
    const isFarEnough = newEndTest()
    let knownInARow = 0
    return forEachAncestor(git, from, listing, (commit) => {
      if (commit.isInDoubt) inDoubt.push(commit.id)
      else knownInARow = add(commit) ? 0 : knownInARow + 1
      metKnown ||= knownInARow > mostKnown
      newest ||= commit.committedAt
      if (++count === SAMPLE) shareIfLong(commit.committedAt)
      return knownInARow <= mostKnown && !isFarEnough(commit)
    })
  }

  await Promise.all([walk(tips.slice(0, split)), walk(tips.slice(split))]).finally(() => second)
  if (inDoubt.length) await objects.ask(inDoubt, add)
  return { count, metKnown }
}

/** The tips that are dated in the first half of the time between the two dates, or before. */
async function olderHalf(
  objects: CommitObjects,
  tips: readonly CommitId[],
  from: number,
  to: number,
): Promise<CommitId[]> {
  const dated: RawCommit[] = []
  await objects.ask(tips, (commit) => dated.push(commit))
  const oldest = dated.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity)
  const halfway = (Math.max(from, oldest) + to) / 2
  return dated.flatMap(({ id, committedAt }) => (committedAt < halfway ? [id] : []))
}
