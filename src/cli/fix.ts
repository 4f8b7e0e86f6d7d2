// `git parent check --fix`.
import { asUser } from '../git/git.js'
import { type HeldSignals, withSignalsHeld } from '../git/rewrite/signals.js'
import { borrowing } from '../git/sandbox.js'
import { temporaryFolder } from '../git/scratch.js'
import { Refusal, refusalOr } from '../model/refusal.js'
import { refusalText } from '../render/fix-run.js'
import { type Afterwards, judgeAfterwards } from '../runs/fix/afterwards.js'
import type { FixRequest } from '../runs/fix/request.js'
import { fixStacks } from '../runs/fix/run.js'
import { exclusively } from '../runs/prepare.js'
import { openSession, type Session, settingsOf } from '../views/session.js'
import { fixInvocationFor, type Invocation, layerFor, usageError } from './arguments.js'
import { printFixRun, reportAsJson, reportInWords } from './fix-report.js'
import { EXIT, type ExitCode, paintFor, printError, TOLD, warn } from './output.js'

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
    again: fixInvocationFor(invocation, branch, ['stack', 'all', 'onto', 'push', 'fetch']),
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
  const opened = await openSession(invocation.cwd, layerFor(invocation), warn)
  return withSignalsHeld(async (signals) => {
    const run = async (session: Session): Promise<ExitCode> =>
      fixIn(await fetched(invocation, session), invocation, signals)
    try {
      return await (invocation.switches.has('dry-run') ? run(opened) : exclusively(opened, run))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      printError(refusalText(error, paintFor(process.stderr)))
      return EXIT.no
    }
  })
}

async function fixIn(session: Session, invocation: Invocation, signals: HeldSignals): Promise<ExitCode> {
  const { repository, target } = session
  // --resolve may switch branches, so the line that finishes a move must name the branch that moves.
  const isMove = invocation.switches.has('onto')
  const request = requestOf(invocation, target.branch ?? (isMove ? repository.currentBranch : undefined))
  const settings = await settingsOf(session)
  const folder = request.isDryRun ? temporaryFolder() : undefined
  try {
    const git = asUser(folder ? await borrowing(repository.git, folder.path) : repository.git)
    const outcome = await refusalOr(fixStacks(session, settings, request, git, signals))
    const done = outcome instanceof Refusal ? { fixed: [], skipped: [], landed: [], leftAbove: [] } : outcome
    // Said first, so that the way back is never lost to a failure of the check, or to an interrupt.
    if (!invocation.json && done === outcome) printFixRun(session, done, request)
    const afterwards = (): Promise<Afterwards> => judgeAfterwards(session, settings, done, folder && git)
    return await (invocation.json
      ? reportAsJson(session, outcome, done, request, afterwards)
      : reportInWords(outcome, request, signals.isInterrupted() ? undefined : afterwards))
  } finally {
    folder?.remove()
  }
}
