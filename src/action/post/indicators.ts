// The three things that can be kept on a pull request, and what each should be for a result.
import type { Advised } from '../../fix/advice.js'
import { passes, type Result } from '../../gate/result.js'
import type { Api, Change } from '../../github/api.js'
import { Comments } from '../../github/comments.js'
import { labelChange } from '../../github/labels.js'
import { hasLabel, type HostedPull } from '../../github/payloads.js'
import { Statuses } from '../../github/statuses.js'
import { COMMENT_MARKER, commentOn, type CommitStatus } from '../../render/pull-request.js'
import type { Job } from '../job.js'
import type { Explained } from '../judge/results.js'

/** A pull request, and what it should show. */
export interface JudgedPull {
  readonly pull: HostedPull
  readonly result: Result<Advised>
  /** For the worst result among the pull requests with its head. */
  readonly status: CommitStatus
  /** Judged again, with the evidence that only the fix needs. */
  readonly withFix: () => Promise<Explained>
}

export interface Indicator {
  readonly name: 'status' | 'label' | 'comment'
  /** The line that a workflow needs for it. */
  readonly permission: string
  /** Reads what stands there, and returns the write that is due, if any. */
  readonly change: (judged: JudgedPull) => Promise<Change | undefined>
  /** Whether it shows a pass now. */
  readonly looksGreen: (pull: HostedPull) => Promise<boolean>
  /** Whether a write is due. Undefined where only a request could tell. */
  readonly isStale: (judged: JudgedPull) => boolean | undefined
}

export const STATUS = { name: 'status', permission: 'statuses: write' } as const
const PULLS_PERMISSION = 'pull-requests: write'

/** Those that the inputs ask for, the one that gates a merge first. */
export function indicatorsOf({ inputs, runUrl }: Job, api: Api, isListBroken: boolean): Indicator[] {
  const { statusContext, label, comment } = inputs
  return [
    ...(statusContext === undefined ? [] : [statusIndicator(new Statuses(api, statusContext, runUrl), isListBroken)]),
    ...(label === undefined ? [] : [labelIndicator(api, label)]),
    ...(comment ? [commentIndicator(new Comments(api, COMMENT_MARKER))] : []),
  ]
}

function statusIndicator(statuses: Statuses, isListBroken: boolean): Indicator {
  return {
    ...STATUS,
    change: async ({ pull: { head }, status }) => {
      if (isListBroken && status.state === 'success' && (await statuses.on(head))?.state === 'failure')
        throw new Error('its failure may be that of another pull request with this head, and those could not be listed')
      return statuses.change(head, status)
    },
    looksGreen: ({ head }) => statuses.mayBeGreen(head),
    isStale: ({ pull, status }) => statuses.differs(pull.head, status),
  }
}

function labelIndicator(api: Api, label: string): Indicator {
  const due = ({ pull, result }: JudgedPull): Change | undefined =>
    result.kind === 'judged' ? labelChange(api, pull, label, !passes(result)) : undefined
  return {
    name: 'label',
    permission: PULLS_PERMISSION,
    change: (judged) => Promise.resolve(due(judged)),
    looksGreen: (pull) => Promise.resolve(!hasLabel(pull, label)),
    isStale: (judged) => due(judged) !== undefined,
  }
}

function commentIndicator(comments: Comments): Indicator {
  const isWanted = ({ pull, result }: JudgedPull): boolean => !passes(result) && !pull.draft
  return {
    name: 'comment',
    permission: PULLS_PERMISSION,
    change: async (judged) => {
      const { number } = judged.pull
      if (judged.result.kind !== 'judged') return undefined
      if (!isWanted(judged)) return comments.change(number, undefined)
      const { result, explanation } = await judged.withFix()
      if (result.kind !== 'judged') return undefined
      return comments.change(number, passes(result) ? undefined : commentOn(result, explanation))
    },
    looksGreen: async ({ number, draft }) => !draft && (await comments.change(number, undefined)) === undefined,
    isStale: (judged) => {
      if (judged.result.kind !== 'judged') return false
      const hasOne = comments.hasAny(judged.pull.number)
      // Whether one that stands has the right words is known only once the fix is.
      return hasOne === undefined || (hasOne && isWanted(judged)) ? undefined : hasOne !== isWanted(judged)
    },
  }
}
