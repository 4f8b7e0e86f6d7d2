// `git parent`, `check`, `list` and `tree`.
import type { Advised } from '../fix/advice.js'
import type { DiffBase } from '../gate/diff-base.js'
import { onlyWarns, passes, type Result, type Undetermined } from '../gate/result.js'
import type { Repository } from '../git/repository.js'
import { hasJournal } from '../git/rewrite/journal.js'
import type { Subject } from '../model/subject.js'
import { quoted } from '../model/suggest.js'
import { type Choice, IS_DEFAULT_BRANCH } from '../parent/choose.js'
import { explain, parentageOf } from '../render/explanation.js'
import type { LandedBranch } from '../render/landed.js'
import { listText } from '../render/list.js'
import { say } from '../render/phrase.js'
import { diffBaseText, reportOf } from '../render/report.js'
import { terminalText } from '../render/terminal.js'
import { plain } from '../render/text.js'
import { treeText } from '../render/tree.js'
import { nameOf } from '../render/violations.js'
import { watchWarning } from '../render/warnings.js'
import { judgeTarget } from '../runs/judge-target.js'
import { listRowsOf, parentOf, treeOf } from '../runs/overview.js'
import type { Settings } from '../settings/settings.js'
import { UnknownBranchError } from '../views/local-subject.js'
import { openSession, readAhead, type Session, settingsOf, withView } from '../views/session.js'
import { commandLineFor, type Invocation, layerFor, usageError, withCommandHint } from './arguments.js'
import {
  EXIT,
  type ExitCode,
  paintFor,
  print,
  printAdvice,
  printError,
  printJson,
  remark,
  TOLD,
  warn,
} from './output.js'
import { noteBranchNames } from './self.js'

type Command = (session: Session, settings: Settings, invocation: Invocation) => Promise<ExitCode>

/** The result, unless there is no answer. */
function judged(result: Advised | Undetermined, json: boolean): Advised {
  if (json) printJson(reportOf(result))
  if (result.kind === 'undetermined') throw result.error
  return result
}

export const explanationText = (
  result: Result<Advised>,
  fixInvocation: string | null,
  stream: NodeJS.WriteStream = process.stdout,
): string =>
  terminalText(explain(result, { fixInvocation }), paintFor(stream), result.kind !== 'skipped' && onlyWarns(result))

export const exitCodeOf = (result: Advised | Undetermined): ExitCode =>
  passes(result) || onlyWarns(result) ? EXIT.yes : EXIT.no

/** The branch is named only where it is not the current one. */
export const branchToName = (
  { repository }: Session,
  { branch, localName = branch }: Partial<Subject> = {},
): string | undefined => (localName === repository.currentBranch ? undefined : localName)

const INTRODUCTION = `
git parent finds the branch that a branch was cut from, and checks that it is rebased on that.
The default branch has none, so try it on another:
  git parent tree           every branch under its parent
  git parent check BRANCH   whether one is up to date, and how to fix it
`

/** A first run is often on the default branch, where the answer says little. */
function introduce({ target, live }: Session, { because }: Choice): void {
  if (target.branch === undefined && !live?.job && because === IS_DEFAULT_BRANCH) printError(INTRODUCTION)
}

const parent: Command = async (session, settings, { json, switches }) => {
  if (json)
    return judged(await judgeTarget(session, settings, false), json).lineage.divergences.length ? EXIT.yes : EXIT.no
  if (switches.has('diff-base'))
    return printDiffBase(judged(await judgeTarget(session, { ...settings, require: [] }, false), json).diffBase)
  const { subject, choice } = await withView(session, settings, (opened) => parentOf(opened, settings))
  const [found] = choice.candidates
  // A tip that only --fetch has seen has no ref here.
  if (found) print(`${switches.has('ref') ? (found.ref ?? found.tip) : found.name}\n`)
  else remark(plain(say`${nameOf(subject)} has no parent, because ${choice.because}.`))
  if (choice.confidence === 'ambiguous') remark(plain(parentageOf(choice, subject)))
  introduce(session, choice)
  return found ? EXIT.yes : EXIT.no
}

function printDiffBase(diffBase: DiffBase = { because: 'the merge queue names none' }): ExitCode {
  if (diffBase.commit === undefined) remark(plain(diffBaseText(diffBase)))
  else print(`${diffBase.commit}\n`)
  return diffBase.commit === undefined ? EXIT.no : EXIT.yes
}

const check: Command = async (session, settings, invocation) => {
  if (hasJournal(session.repository.commonDir))
    warn('An interrupted fix or sync may have left files half moved. Run it again before you commit.')
  const result = judged(await judgeTarget({ ...session, skipsDiffBase: !invocation.json }, settings), invocation.json)
  const typo = watchWarning([result])
  if (typo !== undefined) warn(typo)
  if (invocation.json) return exitCodeOf(result)
  const fixInvocation = session.live?.job
    ? null
    : commandLineFor(invocation, 'fix', branchToName(session, result.subject), ['fetch'])
  printAdvice(explanationText(result, fixInvocation))
  introduce(session, result.lineage.choice)
  return exitCodeOf(result)
}

/** A merge queue brings its entries up to date itself. Nothing where the job is for none. */
async function passQueueEntry(
  session: Session,
  name: string,
  { json, switches }: Invocation,
): Promise<ExitCode | undefined> {
  const { repository, live, target } = session
  if (!live?.job || target.branch !== undefined || (name !== 'check' && !switches.has('diff-base'))) return undefined
  const queueEntry = await (await import('../views/ci.js')).queueEntryOf(live.job, repository, live)
  if (!queueEntry) return undefined
  if (name !== 'check')
    return printDiffBase(queueEntry.base === undefined ? undefined : { commit: queueEntry.base, because: '' })
  const result = { kind: 'skipped', what: 'a merge queue entry', queueEntry } as const
  if (json) printJson(reportOf(result))
  else print(explanationText(result, null))
  return EXIT.yes
}

export const landedBranch = (
  { currentBranch, otherWorktrees }: Repository,
  name: string,
  parent: string,
): LandedBranch => ({
  name,
  parent,
  checkedOut: name === currentBranch ? 'here' : otherWorktrees.has(name) ? 'elsewhere' : undefined,
})

const list: Command = async (session, settings, { json }) => {
  const rows = await withView(session, settings, (opened) => listRowsOf(opened, settings))
  if (json) printJson(rows)
  else if (rows.length) print(listText(rows, paintFor(process.stdout)))
  else remark('No other branch is eligible.')
  return EXIT.yes
}

function daysIn(text: string | undefined): number | undefined {
  if (text === undefined || /^[1-9]\d*$/.test(text)) return text === undefined ? undefined : Number(text)
  throw usageError(`--active takes a number of days, and not ${quoted(text)}.`, "Write, for example, '--active 30'.")
}

const tree: Command = async (session, settings, { json, switches }) => {
  if (session.target.branch !== undefined)
    throw usageError("'tree' shows all branches, and takes none.", "For one branch, use 'git parent list BRANCH'.")
  const activeDays = daysIn(switches.get('active'))
  const { rows, warning, ...layout } = await withView(session, settings, (opened) =>
    treeOf(opened, settings, { showsAll: json || switches.has('all'), activeDays }),
  )
  if (warning !== undefined) warn(warning)
  const { repository } = session
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || Infinity
  const landed = rows
    .filter(({ merged, branch }) => merged && layout.local.has(branch))
    .map((row) => landedBranch(repository, row.branch, row.parent ?? ''))
  const current = repository.currentBranch ?? repository.rebasing?.branch
  if (json) printJson(rows)
  else printAdvice(treeText(rows, { ...layout, current, landed, columns }, paintFor(process.stdout)))
  return EXIT.yes
}

const RUNNERS = { parent, check, list, tree }

export async function runCommand(name: keyof typeof RUNNERS, invocation: Invocation): Promise<ExitCode> {
  const { cwd, switches, opening } = invocation
  const job = switches.has('ci') ? await (await import('./ci.js')).readCiJob(process.env, cwd) : undefined
  const live = job || switches.has('fetch') ? { job, ...TOLD } : undefined
  const session = { ...(await openSession(cwd, layerFor(invocation), warn, opening)), live }
  if (name === 'parent' || name === 'check') readAhead(session)
  noteBranchNames(session.repository)
  const settings = await settingsOf(session)
  const skipped = await passQueueEntry(session, name, invocation)
  if (skipped !== undefined) return skipped
  TOLD.onProgress('Reading the history, and looking for work that has landed.')
  return RUNNERS[name](session, settings, invocation).catch((error: unknown) => {
    throw name === 'parent' && error instanceof UnknownBranchError ? withCommandHint(error) : error
  })
}
