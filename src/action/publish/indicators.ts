// The three things that can be kept on a pull request, and what each should be for a verdict.
import { passes, type Result, worstFirst } from '../../gate/result.js'
import type { Api, Change } from '../../github/api.js'
import { Comments } from '../../github/comments.js'
import { labelChange } from '../../github/labels.js'
import { hasLabel, type HostedPull } from '../../github/payloads.js'
import { Statuses } from '../../github/statuses.js'
import { COMMENT_MARKER, commentOn, type CommitStatus, commitStatusOf } from '../../render/pull-request.js'
import type { Job } from '../job.js'
import type { RunResults } from '../judge/results.js'

export interface Indicator {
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
export function indicatorsOf({ inputs, runUrl }: Job, api: Api, results: RunResults): Indicator[] {
  return [
    ...(inputs.statusContext === undefined
      ? []
      : [statusIndicator(new Statuses(api, inputs.statusContext, runUrl), results)]),
    ...(inputs.label === undefined ? [] : [labelIndicator(api, inputs.label, results)]),
    ...(inputs.comment ? [commentIndicator(new Comments(api, COMMENT_MARKER), results)] : []),
  ]
}

function statusIndicator(statuses: Statuses, results: RunResults): Indicator {
  const wanted = ({ head }: HostedPull): CommitStatus =>
    commitStatusOf(results.resultsAt(head).sort(worstFirst)[0] as Result)
  return {
    name: 'status',
    permission: STATUS_PERMISSION,
    change: (pull) => statuses.change(pull.head, wanted(pull)),
    looksGreen: async ({ head }) => (await statuses.on(head))?.state === 'success',
    isKnownStale: (pull) => statuses.isKnownToDiffer(pull.head, wanted(pull)),
  }
}

function labelIndicator(api: Api, label: string, results: RunResults): Indicator {
  const due = (pull: HostedPull): Change | undefined => {
    const result = results.resultFor(pull)
    return result.kind === 'judged' ? labelChange(api, pull, label, !passes(result)) : undefined
  }
  return {
    name: 'label',
    permission: PULLS_PERMISSION,
    change: (pull) => Promise.resolve(due(pull)),
    looksGreen: (pull) => Promise.resolve(!hasLabel(pull, label)),
    isKnownStale: (pull) => due(pull) !== undefined,
  }
}

function commentIndicator(comments: Comments, results: RunResults): Indicator {
  return {
    name: 'comment',
    permission: PULLS_PERMISSION,
    change: async (pull) => {
      const result = results.resultFor(pull)
      if (result.kind !== 'judged') return undefined
      if (passes(result) || pull.draft) return comments.change(pull.number, undefined)
      return comments.change(pull.number, commentOn(await results.withFix(result)))
    },
    looksGreen: async ({ number, draft }) => !draft && (await comments.change(number, undefined)) === undefined,
    isKnownStale: () => false,
  }
}
