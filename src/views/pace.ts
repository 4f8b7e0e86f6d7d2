// How far one round of reading goes. Too short costs another round; too far costs commits that nobody looks at.
import { PATIENCE } from '../graph/enough.js'

export interface Progress {
  /** How many generations can matter. Often Infinity. */
  readonly wanted: number
  /** How many were read on the way to the commit. */
  readonly reached: number
  /** How many commits have been read in all, besides tips. */
  readonly commits: number
  /** Whether merges are so common that each generation is wider than the last. */
  readonly isBushy: boolean
}

/** Gives the number of generations to read. */
export type Pace = (progress: Progress) => number

/** A limit is a guess, which falls short where lines run together. */
const MARGIN = 16
/** Past either of these, what is left comes at once. A depth would need every commit named that is here already. */
const FAR = { generations: 10_000, commits: 20_000 }

/** Each round goes some times further than all before it, so rounds are few and the excess is bounded. */
const stepAfter = ({ wanted, reached }: Progress, growth: number): number =>
  Math.min(wanted + MARGIN, Math.max(32, growth * reached))

/** A round costs about as much as a thousand commits do, since every question is asked anew. */
export const FROM_DISK: Pace = (progress) => stepAfter(progress, progress.isBushy ? 2 : 4)

/** For a reader that stops at a count of commits. Lines run together, and those that are left then go on further. */
export const BY_COUNT: Pace = (progress) =>
  progress.wanted < Infinity ? PATIENCE.generations + MARGIN : FROM_DISK(progress)

/** A round costs as much as several thousand commits do. */
export const OVER_THE_NETWORK: Pace = (progress) => {
  const { wanted, reached, commits, isBushy } = progress
  if (wanted === Infinity && reached > 0 && (reached > FAR.generations || commits > FAR.commits)) return Infinity
  // Where lines share their trunk, depth is cheap. This much covers a near fork and the patience past its horizon.
  return isBushy ? stepAfter(progress, 2) : Math.max(256, stepAfter(progress, 8))
}
