// What became of each pull request that the Action set out to fix.
import { asOurError } from '../errors.js'
import type { Commit } from '../model/commit.js'
import type { FixedPull } from '../report.js'

/** Why a pull request stays as it is. Those that are stacked on it stay with it. */
export type Hindrance =
  // It is not ours to change.
  | { readonly kind: 'closed' | 'fork' | 'long-lived' | 'draft' | 'bot' | 'signed' | 'github-stack' | 'circular' }
  | { readonly kind: 'spared'; readonly because: string }
  /** Another pull request has the same branch. */
  | { readonly kind: 'shared-branch'; readonly other: number }
  /** `base-branch` gives it a parent that is not its base. */
  | { readonly kind: 'other-parent'; readonly parent: string }
  // It needs its author.
  | { readonly kind: 'conflict' | 'altered'; readonly files: readonly string[] }
  | { readonly kind: 'unaccounted'; readonly commits: readonly Commit[] }
  | { readonly kind: 'dilemma' | 'unfixable' | 'empty' }
  /** The push would put that pull request's head inside its base. */
  | { readonly kind: 'closes'; readonly other: number }
  // This run could not do it.
  | { readonly kind: 'overtaken'; readonly branch: string }
  | { readonly kind: 'refused'; readonly said: string }
  | { readonly kind: 'git-failed'; readonly reason: string }
  | { readonly kind: 'not-retargeted'; readonly base: string; readonly reason: string }
  | { readonly kind: 'failed'; readonly problem: string; readonly remedy: string }

export interface LeftPull {
  readonly number: number
  readonly why: Hindrance
}

export interface Retargeted {
  readonly number: number
  readonly base: string
}

export interface Outcome {
  /** Bottom first. */
  readonly fixed: readonly FixedPull[]
  readonly retargeted: readonly Retargeted[]
  readonly left: readonly LeftPull[]
  /** Those that the run did not get to. */
  readonly waiting?: { readonly numbers: readonly number[]; readonly because: string }
}

/** Whether somebody who has asked for a fix may push. */
export type Permission = 'granted' | 'denied' | 'unreadable'

const FOR_THE_AUTHOR: readonly Hindrance['kind'][] = [
  'conflict',
  'altered',
  'unaccounted',
  'dilemma',
  'empty',
  'closes',
]
const FAILURES: readonly Hindrance['kind'][] = ['refused', 'git-failed', 'not-retargeted', 'failed']
const BY_HAND: readonly Hindrance['kind'][] = ['fork', 'conflict', 'dilemma', 'unfixable']

/** Whether it is worth a comment even where nobody asked. */
export const needsAuthor = ({ kind }: Hindrance): boolean => FOR_THE_AUTHOR.includes(kind)

/** Whether it is worth a warning. Being overtaken is not: a merge starts two runs, and one of them is second. */
export const isFailure = ({ kind }: Hindrance): boolean => FAILURES.includes(kind)

/** Whether the check's own advice is the way on. */
export const isFixedByHand = ({ kind }: Hindrance): boolean => BY_HAND.includes(kind)

export function failedBy(error: unknown): Hindrance {
  const { problem, remedy } = asOurError(error)
  return { kind: 'failed', problem, remedy }
}
