// A deleted branch takes its reflog with it. HEAD's reflog still shows what happened while it was checked out.
import { remembered } from '../graph/memo.js'
import { isCommitId } from '../model/commit.js'
import type { RefUpdate } from '../model/reflog.js'
import { updateOf } from './reflog-messages.js'
import type { ReflogEntry } from './reflogs.js'

const SWITCH = /^checkout: moving from (\S+) to (\S+)$/
const REBASE_STEP = /^(?:rebase|pull)\b.*?\((\w+)\): (?:returning to refs\/heads\/(\S+))?/

/** The updates of each branch that HEAD has been on, oldest first. `entries` run from newest to oldest. */
export function updatesByBranch(entries: readonly ReflogEntry[]): Map<string, RefUpdate[]> {
  const logs = new Map<string, RefUpdate[]>()
  // Each worktree has a HEAD of its own.
  const checkedOut = new Map<string, string | undefined>()
  const note = (name: string, update: RefUpdate): void => {
    const updates = remembered(logs, name, () => [])
    const before = updates.at(-1)?.after
    if (before !== update.after) updates.push({ ...update, before })
  }
  for (const entry of entries.toReversed().sort((a, b) => a.at - b.at)) {
    const [, from, to] = SWITCH.exec(entry.message) ?? []
    const [, step, returnedTo] = REBASE_STEP.exec(entry.message) ?? []
    const previous = checkedOut.get(entry.ref)
    // A switch names a detached HEAD by its commit. What happened since the last one was then on no branch.
    if (previous !== undefined && from !== undefined && isCommitId(from)) logs.delete(previous)
    if (to !== undefined || step !== undefined) checkedOut.set(entry.ref, to ?? returnedTo)
    const name = checkedOut.get(entry.ref)
    const kind = to !== undefined || step === 'abort' ? 'unlogged' : step === 'finish' ? 'rebase' : undefined
    const update = updateOf(entry)
    if (name !== undefined) note(name, { ...update, kind: kind ?? update.kind })
  }
  return logs
}
