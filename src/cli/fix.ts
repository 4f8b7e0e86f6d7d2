// `git parent fix` and `git parent move`.
import { Refusal, refusalOr } from '../model/refusal.js'
import { type Afterwards, judgeAfterwards } from '../runs/fix/afterwards.js'
import type { FixRequest } from '../runs/fix/request.js'
import { fixStacks } from '../runs/fix/run.js'
import { openSession, readAhead, type Session, settingsOf } from '../views/session.js'
import { commandLineFor, type Invocation, layerFor, usageError } from './arguments.js'
import { changingClone } from './changing.js'
import { printFixRun, reportAsJson, reportInWords } from './fix-report.js'
import { type ExitCode, tellStep, TOLD, warn } from './output.js'
import { noteBranchNames } from './self.js'

function requestOf(invocation: Invocation, branch: string | undefined): FixRequest {
  const { switches } = invocation
  if (switches.has('all') && branch !== undefined)
    throw usageError('--all fixes every stack, and takes no branch.', 'For the stack of one branch, use --stack.')
  return {
    scope: switches.has('all') ? 'all' : switches.has('stack') ? 'stack' : 'branch',
    onto: switches.get('onto'),
    isDryRun: switches.has('dry-run'),
    resolves: switches.has('resolve'),
    pushes: switches.has('push'),
    onStep: tellStep,
    again: commandLineFor(invocation, switches.has('onto') ? 'move' : 'fix', branch, ['stack', 'all', 'push', 'fetch']),
  }
}

async function fetched(invocation: Invocation, session: Session): Promise<Session> {
  const { cwd, switches } = invocation
  if (!switches.has('fetch')) return session
  const { fetchFirst } = await import('../runs/fix/fetch-first.js')
  const asksRemote = await fetchFirst(session.repository, switches.has('dry-run'), TOLD)
  return { ...(await openSession(cwd, layerFor(invocation), warn)), live: asksRemote ? TOLD : undefined }
}

export async function runFix(invocation: Invocation): Promise<ExitCode> {
  const opened = await openSession(invocation.cwd, layerFor(invocation), warn, invocation.opening)
  if (!invocation.switches.has('fetch')) readAhead(opened)
  noteBranchNames(opened.repository)
  // --resolve may switch branches, so the line that finishes a move must name the branch that moves.
  const isMove = invocation.switches.has('onto')
  const request = requestOf(invocation, opened.target.branch ?? (isMove ? opened.repository.currentBranch : undefined))
  return changingClone(opened, request.isDryRun, async (locked, git, signals) => {
    const session = await fetched(invocation, locked)
    noteBranchNames(session.repository)
    const settings = await settingsOf(session)
    const outcome = await refusalOr(fixStacks(session, settings, request, git, signals))
    const done = outcome instanceof Refusal ? { fixed: [], skipped: [], landed: [], leftAbove: [] } : outcome
    // Said first, so that the way back is never lost to a failure of the check, or to an interrupt.
    if (!invocation.json && done === outcome) printFixRun(session, done, request)
    const afterwards = (): Promise<Afterwards> =>
      judgeAfterwards(
        { ...session, skipsDiffBase: !invocation.json },
        settings,
        done,
        request.isDryRun ? git : undefined,
      )
    return invocation.json
      ? reportAsJson(session, outcome, done, request, afterwards)
      : reportInWords(outcome, request, signals.isInterrupted() ? undefined : afterwards)
  })
}
