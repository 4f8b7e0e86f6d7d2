// `git parent`, `check`, `list` and `tree`.
import { listOf, parentOf, treeOf } from '../engine/overview.js'
import { judgeTarget, openSession, type Session, settingsOf } from '../engine/session.js'
import { type Judged, onlyWarns, passes } from '../gate/result.js'
import { explain, parentageOf } from '../render/explanation.js'
import { listText, treeText } from '../render/overview.js'
import { say } from '../render/phrase.js'
import { reportOf } from '../render/report.js'
import { terminalText } from '../render/terminal.js'
import { plain } from '../render/text.js'
import { nameOf } from '../render/violations.js'
import type { Settings } from '../settings/settings.js'
import { type Invocation, layerFor, usageError } from './arguments.js'
import { EXIT, type ExitCode, paintFor, print, printJson, remark, warn } from './output.js'

type Command = (session: Session, settings: Settings, json: boolean) => Promise<ExitCode>

/** The result, unless there is no answer. */
async function judged(session: Session, settings: Settings, json: boolean): Promise<Judged> {
  const result = await judgeTarget(session, settings)
  if (json) printJson(reportOf(result))
  if (result.kind === 'undetermined') throw result.error
  return result
}

const parent: Command = async (session, settings, json) => {
  if (json) return (await judged(session, settings, json)).lineage.divergences.length ? EXIT.yes : EXIT.no
  const { subject, choice } = await parentOf(session, settings)
  const [found] = choice.candidates
  if (found) print(`${found.name}\n`)
  else remark(plain(say`${nameOf(subject)} has no parent, because ${choice.because}.`))
  if (choice.confidence === 'ambiguous') remark(plain(parentageOf(choice)))
  return found ? EXIT.yes : EXIT.no
}

const check: Command = async (session, settings, json) => {
  const result = await judged(session, settings, json)
  if (!json) print(terminalText(explain(result), paintFor(process.stdout), onlyWarns(result)))
  return passes(result) || onlyWarns(result) ? EXIT.yes : EXIT.no
}

const list: Command = async (session, settings, json) => {
  const rows = await listOf(session, settings)
  if (json) printJson(rows)
  else if (rows.length) print(listText(rows, paintFor(process.stdout)))
  else remark('No other branch is eligible.')
  return EXIT.yes
}

const tree: Command = async (session, settings, json) => {
  if (session.target.branch !== undefined)
    throw usageError('"tree" shows all branches, and takes none.', 'For one branch, use "git parent list BRANCH".')
  const rows = await treeOf(session, settings)
  if (json) printJson(rows)
  else print(treeText(rows, session.repository.currentBranch, paintFor(process.stdout)))
  return EXIT.yes
}

const COMMANDS = { parent, check, list, tree }

export async function runCommand(name: keyof typeof COMMANDS, invocation: Invocation): Promise<ExitCode> {
  const session = await openSession(invocation.cwd, layerFor(invocation), warn)
  return COMMANDS[name](session, await settingsOf(session), invocation.json)
}
