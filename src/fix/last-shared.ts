// The last version that a branch and its copy on the remote both had. Only commit ids count, never authors or dates.
import { nodesOf } from '../branches/reflogs.js'
import { contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import type { CommitId } from '../model/commit.js'
import type { CopyMemory, CopyRecord } from '../model/copy.js'
import type { Reflog, RefUpdate } from '../model/reflog.js'

/** Each may have to be read. */
const MOST_UPDATES = 100

/**
 * The tip of the copy that the local branch took in, or sent out, last. Where that is the copy's present tip, nobody
 * else has changed the copy, and a push may replace it. Nothing where the logs show no such tip.
 */
export function lastSharedTip(
  graph: Graph,
  { head, log }: { readonly head: CommitId; readonly log: Reflog | undefined },
  { tip, memory }: { readonly tip: CommitId; readonly memory?: CopyMemory },
): CommitId | undefined {
  if (head === tip) return tip
  const updates = memory?.log?.updates.slice(-MOST_UPDATES) ?? []
  const tipsIn = (some: readonly RefUpdate[]): CommitId[] =>
    some.flatMap(({ before, after }) => [before ?? after, after])
  // What we pushed over is done with. A branch that goes back to such a tip has been changed here.
  const sent = updates.findLastIndex(({ kind }) => kind === 'sent')
  const sinceSent = sent < 0 ? tipsIn(updates) : updates.slice(sent).map(({ after }) => after)
  const steps = stepsOf(head, log)
  const record = memory?.record
  // A clone that fetches only some branches has no log of the copy.
  const known = updates.length || !record ? sinceSent : [record.copy]
  return (
    lastBrought(graph, steps, [...known, tip], record) ??
    (sent < 0 ? undefined : lastBrought(graph, steps, tipsIn(updates), record))
  )
}

interface Step extends Pick<RefUpdate, 'before' | 'after'> {
  /** Whether it is the user's own work: a commit, an amend, a rebase or a fix. */
  readonly isOwn: boolean
  /** Whether the branch went back to where it stood before this step, as by an undo. */
  readonly isTakenBack: boolean
}

/** The local branch's moves, newest first. */
function stepsOf(head: CommitId, log: Reflog | undefined): Step[] {
  const logged = log?.updates.slice(-MOST_UPDATES) ?? []
  const last = logged.at(-1)?.after
  const updates: readonly Omit<RefUpdate, 'at'>[] =
    last === head ? logged : [...logged, { kind: 'unlogged', before: last, after: head }]
  let returnedTo = Infinity
  return [...updates.entries()].reverse().map(([at, { kind, isSync, after }]) => {
    const isTakenBack = at > returnedTo
    const earlier = updates.slice(0, at).findLastIndex((update) => update.after === after)
    if (!isTakenBack && earlier >= 0) returnedTo = earlier
    const isOwn = !isSync && (kind === 'commit' || kind === 'amend' || kind === 'rebase')
    return { isOwn, before: updates[at - 1]?.after, after, isTakenBack }
  })
}

/** Of the copy's `tips`, the one that the newest step brought into the branch. */
function lastBrought(
  graph: Graph,
  steps: readonly Step[],
  tips: readonly CommitId[],
  record: CopyRecord | undefined,
): CommitId | undefined {
  const has = (outer: CommitId | undefined, inner: CommitId): boolean => {
    const nodes = nodesOf(graph, [outer, inner])
    const [top, bottom] = [nodes.get(outer), nodes.get(inner)]
    return top !== undefined && bottom !== undefined && contains(graph, top, bottom)
  }
  for (const { isOwn, before, after, isTakenBack } of steps) {
    // To undo a pull or a sync is not to drop a colleague's commit. One's own commit may be dropped that way.
    if (isTakenBack && isOwn && tips.includes(after)) return after
    if (isTakenBack) continue
    if (record?.takenInto === after && tips.includes(record.copy)) return record.copy
    if (tips.includes(after)) return after
    const brought = [...new Set(tips)].filter((each) => has(after, each) && !has(before, each))
    const largest = brought.findLast((each) => !brought.some((other) => other !== each && has(other, each)))
    if (largest !== undefined) return largest
  }
  return undefined
}
