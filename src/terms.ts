// The product's fixed vocabulary.

export const STATUSES = [
  'rebased',
  'merged-in',
  'behind',
  'contained',
  'unrelated',
  'no-parent',
  'skipped',
  'undetermined',
] as const
export type Status = (typeof STATUSES)[number]

export const HISTORY_REQUIREMENTS = ['rebased', 'up-to-date', 'linear', 'no-fixups', 'no-conflicts'] as const
export type HistoryRequirement = (typeof HISTORY_REQUIREMENTS)[number]

/** In the order in which violations are listed. */
export const REQUIREMENTS = [...HISTORY_REQUIREMENTS, 'follows-rules', 'named'] as const
export type Requirement = (typeof REQUIREMENTS)[number]

export type Violation = Requirement | 'ambiguous'

export type ParentSource = 'input' | 'pull-request' | 'recorded' | 'rules' | 'history'

export type Confidence = 'certain' | 'likely' | 'ambiguous'

export const OCCASIONS = ['asked', 'parent-merged', 'auto-merge', 'always'] as const

/** The first line of a comment that asks the Action for a fix. */
export const REBASE_COMMAND = '/rebase'
