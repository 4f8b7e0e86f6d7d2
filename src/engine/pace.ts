// How far one round of reading goes. Too short costs another round; too far costs commits that nobody looks at.

export interface Progress {
  /** How many generations can matter. Often Infinity. */
  readonly wanted: number
  /** How many were read on the way to the commit. */
  readonly reached: number
  /** Whether merges are so common that each generation is wider than the last. */
  readonly isBushy: boolean
}

export interface Pace {
  /** For a few tips, about whose history nothing is known yet. */
  readonly firstDepth: number
  readonly depthFor: (progress: Progress) => number
}

/** A round costs a few milliseconds. Each goes some times further than all before it, so the excess is bounded. */
export const FROM_DISK: Pace = {
  firstDepth: 16,
  depthFor: ({ wanted, reached, isBushy }) => Math.min(wanted, Math.max(16, (isBushy ? 1 : 3) * reached)),
}

/** Past this many generations, what is left comes at once. */
const FAR = 10_000

/** A round costs as much as a few thousand commits do. */
export const OVER_THE_NETWORK: Pace = {
  firstDepth: 16,
  depthFor({ wanted, reached, isBushy }) {
    if (wanted === Infinity && reached > FAR) return Infinity
    // A limit is a guess, which falls short where lines run together.
    if (isBushy) return Math.min(wanted + 16, Math.max(32, 2 * reached))
    // Lines share their trunk, so depth is cheap. This much covers a near fork and the patience past its horizon.
    return Math.max(256, Math.min(wanted, 8 * reached))
  },
}
