// `git parent sync`.
import { Refusal, refusalOr } from '../model/refusal.js'
import { quoted } from '../model/suggest.js'
import { fetchForSync } from '../runs/sync/fetch.js'
import type { SyncRequest } from '../runs/sync/request.js'
import { syncClone } from '../runs/sync/run.js'
import { openSession, type Session, settingsOf } from '../views/session.js'
import { commandLineFor, type Invocation, layerFor, usageError } from './arguments.js'
import { changingClone, troublesText } from './changing.js'
import { EXIT, type ExitCode, printError, printJson, tellStep, TOLD, warn } from './output.js'
import { noteBranchNames } from './self.js'
import { hasSyncFailed, printSyncRun, syncJson, syncTroubles } from './sync-report.js'

function requestOf(invocation: Invocation, { repository, target }: Session): SyncRequest {
  const { switches } = invocation
  const take = switches.get('take')
  if (take !== undefined && take !== 'local' && take !== 'remote')
    throw usageError(
      `--take is 'local' or 'remote', and not ${quoted(take)}.`,
      'Name the side whose version is to stay.',
    )
  if (switches.has('all') && target.branch !== undefined)
    throw usageError('--all syncs every stack, and takes no branch.', 'Leave one of them out.')
  const kept = ['no-push', 'delete-merged'] as const
  const again = commandLineFor(invocation, 'sync', target.branch ?? (take && repository.currentBranch), [
    'all',
    'take',
    ...kept,
  ])
  return {
    scope: switches.has('all') ? 'all' : 'stack',
    isDryRun: switches.has('dry-run'),
    resolves: switches.has('resolve'),
    pushes: !switches.has('no-push'),
    take,
    deletesMerged: switches.has('delete-merged'),
    onStep: tellStep,
    again,
    againFor: (other) => commandLineFor(invocation, 'sync', other, kept),
  }
}

export async function runSync(invocation: Invocation): Promise<ExitCode> {
  const opened = await openSession(invocation.cwd, layerFor(invocation), warn, invocation.opening)
  noteBranchNames(opened.repository)
  const request = requestOf(invocation, opened)
  return changingClone(opened, request.isDryRun, async (locked, git, signals) => {
    const session = { ...locked, repository: await fetchForSync(locked, git, request.isDryRun === true, TOLD) }
    noteBranchNames(session.repository)
    const settings = await settingsOf(session)
    const outcome = await refusalOr(syncClone(session, settings, request, git, signals))
    const deleting = commandLineFor(invocation, 'sync', session.target.branch, ['all', 'no-push'])
    if (invocation.json) printJson(await syncJson(session, settings, outcome, request))
    else if (!(outcome instanceof Refusal)) printSyncRun(outcome, request, `${deleting} --delete-merged`)
    // Once the conflict is resolved, the choice has been made. To make it again would give up the resolution.
    const { againFor, take } = request
    const again =
      take && !(outcome instanceof Refusal)
        ? againFor(session.target.branch ?? opened.repository.currentBranch ?? 'HEAD')
        : request.again
    printError(troublesText(outcome instanceof Refusal ? outcome : syncTroubles(outcome), { ...request, again }))
    return outcome instanceof Refusal || hasSyncFailed(outcome) ? EXIT.no : EXIT.yes
  })
}
