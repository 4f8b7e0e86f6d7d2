// `git parent check --fix` and `git parent --undo`.
import { repair, undo, undoCommandFor } from '../engine/repair.js'
import { judgeTarget, openSession, type Session, settingsOf } from '../engine/session.js'
import { HistoryError } from '../errors.js'
import { Refusal } from '../model/refusal.js'
import { code, commitSpan, say } from '../render/phrase.js'
import { refusalText, repairText } from '../render/repair.js'
import { reportOf } from '../render/report.js'
import { plain } from '../render/text.js'
import { layerOf } from '../settings/source.js'
import { type Invocation, layerFor, usageError } from './arguments.js'
import { exitCodeOf, printExplanation } from './commands.js'
import { EXIT, type ExitCode, paintFor, print, printError, printJson, showProgress, warn } from './output.js'

const refusalOr = <T>(work: Promise<T>): Promise<T | Refusal> =>
  work.catch((error: unknown) => {
    if (error instanceof Refusal) return error
    throw error
  })

export async function runFix(invocation: Invocation): Promise<ExitCode> {
  const { cwd, json, switches } = invocation
  const open = (): Promise<Session> => openSession(cwd, layerFor(invocation), warn)
  if (switches.has('fetch'))
    await (await import('../engine/fetch.js')).fetchOrdinarily((await open()).repository, { onProgress: showProgress })
  const session = await open()
  const settings = await settingsOf(session)
  const repaired = await refusalOr(repair(session, settings, switches.has('stack'))).catch((error: unknown) => {
    if (error instanceof HistoryError) return new Refusal(error.problem, error.remedy)
    throw error
  })
  const [moves, refusal] = repaired instanceof Refusal ? [[], repaired] : [repaired, undefined]
  const undoCommand = moves.length ? undoCommandFor(moves) : null
  // Said first, so that the way back is never lost to a failure of the check.
  if (undoCommand && !json)
    print(
      repairText(
        moves.map(({ layer }) => layer),
        undoCommand,
        paintFor(process.stdout),
      ),
    )

  // A detached HEAD stays where it was, so the branch that it stood for is named.
  const asked = moves.find(({ layer }) => layer.isAsked)?.branch ?? session.target.branch
  const after = moves.length ? { ...(await open()), target: { ...session.target, branch: asked } } : session
  const result = await judgeTarget(after, settings)
  if (json)
    printJson({
      ...reportOf(result),
      moved: moves.map(({ branch, from, to, layer }) => ({
        branch,
        from,
        to,
        leftOut: layer.leftOut,
        pushCommand: layer.push?.command ?? null,
      })),
      undoCommand,
      refusal: refusal
        ? { problem: refusal.problem, remedy: refusal.remedy, files: refusal.files, commands: refusal.commands }
        : null,
    })
  if (result.kind === 'undetermined') throw result.error
  if (refusal) {
    printError(refusalText(refusal, paintFor(process.stderr)))
    return EXIT.no
  }
  if (!json) printExplanation(result)
  return exitCodeOf(result)
}

export async function runUndo({ cwd, operands }: Invocation): Promise<ExitCode> {
  if (!operands.length) throw usageError('--undo needs what "check --fix" printed after it.', 'Paste that whole line.')
  const moves = await refusalOr(undo(await openSession(cwd, layerOf([]), warn), operands))
  if (moves instanceof Refusal) {
    printError(refusalText(moves, paintFor(process.stderr)))
    return EXIT.no
  }
  for (const { branch, to } of moves) print(`${plain(say`${code(branch)} is back at ${commitSpan(to)}.`)}\n`)
  if (!moves.length) print('It has been undone already.\n')
  return EXIT.yes
}
