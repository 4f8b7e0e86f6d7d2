// The three things that can be kept on a pull request, and what each should be for a verdict.
import { type Outcome, passes, worstFirst } from '../gate/judgement.js'
import type { Api, Change } from '../github/api.js'
import { Comments } from '../github/comments.js'
import { labelChange } from '../github/labels.js'
import { hasLabel, type HostedPull } from '../github/payloads.js'
import { Statuses } from '../github/statuses.js'
import { COMMENT_MARKER, commentOn, type CommitStatus, commitStatusOf } from '../render/pull-request.js'
import type { Hearing } from './hearing.js'
import type { Job } from './job.js'

export interface Mark {
  readonly name: 'status' | 'label' | 'comment'
  /** The line that a workflow needs for it. */
  readonly permission: string
  /** Reads what stands there, and returns the write that is due, if any. */
  readonly change: (pull: HostedPull) => Promise<Change | undefined>
  /** Whether it shows a pass now. */
  readonly looksGreen: (pull: HostedPull) => Promise<boolean>
  /** Whether a write is due, as far as that is known without a request. */
  readonly isKnownStale: (pull: HostedPull) => boolean
}

export const STATUS_PERMISSION = 'statuses: write'
const PULLS_PERMISSION = 'pull-requests: write'

/** Those that the inputs ask for, the one that gates a merge first. */
export function marksOf({ inputs, runUrl, squashes }: Job, api: Api, hearing: Hearing): Mark[] {
  return [
    ...(inputs.statusContext === undefined
      ? []
      : [statusMark(new Statuses(api, inputs.statusContext, runUrl), hearing)]),
    ...(inputs.label === undefined ? [] : [labelMark(api, inputs.label, hearing)]),
    ...(inputs.comment ? [commentMark(new Comments(api, COMMENT_MARKER), hearing, squashes)] : []),
  ]
}

function statusMark(statuses: Statuses, hearing: Hearing): Mark {
  const wanted = ({ head }: HostedPull): CommitStatus =>
    commitStatusOf(hearing.outcomesAt(head).sort(worstFirst)[0] as Outcome)
  return {
    name: 'status',
    permission: STATUS_PERMISSION,
    change: (pull) => statuses.change(pull.head, wanted(pull)),
    looksGreen: async ({ head }) => (await statuses.on(head))?.state === 'success',
    isKnownStale: (pull) => statuses.isKnownToDiffer(pull.head, wanted(pull)),
  }
}

function labelMark(api: Api, label: string, hearing: Hearing): Mark {
  const due = (pull: HostedPull): Change | undefined => {
    const outcome = hearing.outcomeFor(pull)
    return outcome.kind === 'judged' ? labelChange(api, pull, label, !passes(outcome)) : undefined
  }
  return {
    name: 'label',
    permission: PULLS_PERMISSION,
    change: (pull) => Promise.resolve(due(pull)),
    looksGreen: (pull) => Promise.resolve(!hasLabel(pull, label)),
    isKnownStale: (pull) => due(pull) !== undefined,
  }
}

function commentMark(comments: Comments, hearing: Hearing, squashes: Job['squashes']): Mark {
  return {
    name: 'comment',
    permission: PULLS_PERMISSION,
    change: async (pull) => {
      const outcome = hearing.outcomeFor(pull)
      if (outcome.kind !== 'judged') return undefined
      if (passes(outcome) || pull.draft) return comments.change(pull.number, undefined)
      return comments.change(pull.number, commentOn((await squashes?.addTo(outcome)) ?? outcome))
    },
    looksGreen: async ({ number, draft }) => !draft && (await comments.change(number, undefined)) === undefined,
    isKnownStale: () => false,
  }
}
