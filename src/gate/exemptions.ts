// The branches that get a status and counts, but pass whatever those are.
import { ownNameOf } from '../model/subject.js'
import type { Case } from './requirements.js'

export interface Exemption {
  /** Finishes the sentence "It passes because…". */
  readonly because: string
  /** Whether `follows-rules` still applies to the pull request's base. */
  readonly baseStillCounts?: boolean
}

export function exemptionFor({ subject, lineage, ownership, index, settings }: Case): Exemption | undefined {
  const { pull } = subject
  const name = ownNameOf(subject)
  if (pull?.closed) return { because: `the pull request is ${pull.closed.isMerged ? 'merged' : 'closed'}` }
  if (ownership.isMerged && lineage.divergences[0]?.status !== 'contained')
    return { because: 'nothing of it is left to merge' }
  if (subject.hasSkipLabel) return { because: 'the pull request has the skip-label' }
  if (name === undefined) return undefined
  if (settings.exempt.matches(name)) return { because: 'it matches exempt' }
  if (pull && lineage.rule?.mergesInto.matches(pull.base))
    return { because: 'its rule lets it be merged there as it stands' }
  if (!subject.asPullRequest) return lineage.isLongLived ? { because: 'it is a long-lived branch' } : undefined
  // Anyone can pick a name that looks long-lived, so for a pull request that is not enough.
  const isDeclared = [index.defaultBranch, 'develop', 'dev'].includes(name) || settings.longLived.matches(name)
  return isDeclared ? { because: 'it is a long-lived branch', baseStillCounts: true } : undefined
}
