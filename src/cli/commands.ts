// `git parent`, `check`, `list` and `tree`.
import { UnknownBranchError } from '../engine/local-subject.js'
import { listRowsOf, parentOf, treeOf } from '../engine/overview.js'
import { judgeTarget, openSession, type Session, settingsOf, withView } from '../engine/session.js'
import { type Judged, onlyWarns, passes, type Undetermined } from '../fix/result.js'
import { worktreesLeftBehind } from '../git/rewrite/move-branches.js'
import { explain, parentageOf } from '../render/explanation.js'
import { listText } from '../render/list.js'
import { say } from '../render/phrase.js'
import { reportOf } from '../render/report.js'
import { terminalText } from '../render/terminal.js'
import { plain } from '../render/text.js'
import { treeText } from '../render/tree.js'
import { nameOf } from '../render/violations.js'
import type { Settings } from '../settings/settings.js'
import { type Invocation, layerFor, usageError, withCommandHint } from './arguments.js'
import { EXIT, type ExitCode, paintFor, print, printJson, remark, showProgress, warn } from './output.js'

type Command = (session: Session, settings: Settings, invocation: Invocation) => Promise<ExitCode>

/** The result, unless there is no answer. */
function judged(result: Judged | Undetermined, json: boolean): Judged {
  if (json) printJson(reportOf(result))
  if (result.kind === 'undetermined') throw result.error
  return result
}

export const printExplanation = (result: Judged): void =>
  print(terminalText(explain(result), paintFor(process.stdout), onlyWarns(result)))

export const exitCodeOf = (result: Judged): ExitCode => (passes(result) || onlyWarns(result) ? EXIT.yes : EXIT.no)

const parent: Command = async (session, settings, { json, switches }) => {
  if (json)
    return judged(await judgeTarget(session, settings, false), json).lineage.divergences.length ? EXIT.yes : EXIT.no
  const { subject, choice } = await withView(session, settings, (opened) => parentOf(opened, settings))
  const [found] = choice.candidates
  // A tip that only --fetch has seen has no ref here.
  if (found) print(`${switches.has('ref') ? (found.ref ?? found.tip) : found.name}\n`)
  else remark(plain(say`${nameOf(subject)} has no parent, because ${choice.because}.`))
  if (choice.confidence === 'ambiguous') remark(plain(parentageOf(choice, subject)))
  return found ? EXIT.yes : EXIT.no
}

const check: Command = async (session, settings, { json }) => {
  const [tried] = await Promise.all([judgeTarget(session, settings), warnOfInterruptedFix(session)])
  const result = judged(tried, json)
  if (!json) printExplanation(result)
  return exitCodeOf(result)
}

async function warnOfInterruptedFix({ repository: { git, currentBranch: branch, wayToTop } }: Session): Promise<void> {
  if (wayToTop === undefined) return
  const leftBehind = await worktreesLeftBehind(git, [{ path: '.', git, branch, isDetached: false }])
  if (leftBehind.length)
    warn(
      'An interrupted "check --fix" moved this branch, but not its files. Run it again to finish, before you commit.',
    )
}

const list: Command = async (session, settings, { json }) => {
  const rows = await withView(session, settings, (opened) => listRowsOf(opened, settings))
  if (json) printJson(rows)
  else if (rows.length) print(listText(rows, paintFor(process.stdout)))
  else remark('No other branch is eligible.')
  return EXIT.yes
}

const tree: Command = async (session, settings, { json, switches }) => {
  if (session.target.branch !== undefined)
    throw usageError('"tree" shows all branches, and takes none.', 'For one branch, use "git parent list BRANCH".')
  const { entries, local, hidden } = await withView(session, settings, (opened) =>
    treeOf(opened, settings, json || switches.has('all')),
  )
  const { currentBranch, rebasing } = session.repository
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || Infinity
  if (json) printJson(entries.map(({ row }) => row))
  else
    print(
      treeText(
        entries,
        { current: currentBranch ?? rebasing?.branch, local, hidden, columns },
        paintFor(process.stdout),
      ),
    )
  return EXIT.yes
}

const COMMANDS = { parent, check, list, tree }

export async function runCommand(name: keyof typeof COMMANDS, invocation: Invocation): Promise<ExitCode> {
  const { cwd, switches } = invocation
  const job = switches.has('ci') ? await (await import('./ci.js')).readCiJob(process.env, cwd) : undefined
  const live = job || switches.has('fetch') ? { job, onProgress: showProgress } : undefined
  const session = { ...(await openSession(cwd, layerFor(invocation), warn)), live }
  return COMMANDS[name](session, await settingsOf(session), invocation).catch((error: unknown) => {
    throw name === 'parent' && error instanceof UnknownBranchError ? withCommandHint(error) : error
  })
}
