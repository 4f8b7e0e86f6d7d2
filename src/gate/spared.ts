// Who is measured, but passes.
import { ownNameOf } from '../parent/landscape.js'
import type { Case } from './requirements.js'

export interface Reprieve {
  /** Finishes the sentence "It passes because…". */
  readonly because: string
  /** Whether `follows-rules` still applies to the pull request's base. */
  readonly baseStillCounts?: boolean
}

export function reprieveFor({
  subject,
  finding,
  landscape,
  settings,
}: Omit<Case, 'conflicts' | 'now'>): Reprieve | undefined {
  const { pull } = subject
  const name = ownNameOf(subject)
  if (subject.hasSkipLabel) return { because: 'the pull request has the skip-label' }
  if (name === undefined) return undefined
  if (settings.exempt.matches(name)) return { because: 'it matches exempt' }
  if (pull && finding.rule?.mergesInto.matches(pull.base))
    return { because: 'its rule lets it be merged there as it stands' }
  if (!subject.asPullRequest) return finding.isLongLived ? { because: 'it is a long-lived branch' } : undefined
  // Anyone can pick a name that looks long-lived, so for a pull request that is not enough.
  const isDeclared = [landscape.defaultBranch, 'develop', 'dev'].includes(name) || settings.longLived.matches(name)
  return isDeclared ? { because: 'it is a long-lived branch', baseStillCounts: true } : undefined
}
