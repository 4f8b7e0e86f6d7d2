// `git parent --undo`.
import { pushLines } from '../fix/push-line.js'
import { withSignalsHeld } from '../git/rewrite/signals.js'
import { Refusal, refusalOr } from '../model/refusal.js'
import { command, text } from '../render/blocks.js'
import { refusalText } from '../render/fix-run.js'
import { choresText } from '../render/moving.js'
import { code, commitSpan, say } from '../render/phrase.js'
import { inParagraphs, terminalLines } from '../render/terminal.js'
import { exclusively } from '../runs/prepare.js'
import { undo } from '../runs/undo.js'
import { layerOf } from '../settings/source.js'
import { openSession } from '../views/session.js'
import type { Invocation } from './arguments.js'
import { EXIT, type ExitCode, paintFor, print, printError, warn } from './output.js'

export async function runUndo({ cwd, operands: words }: Invocation): Promise<ExitCode> {
  const session = await openSession(cwd, layerOf([]), warn)
  return withSignalsHeld(async (signals) => {
    const undone = await refusalOr(exclusively(session, (locked) => undo(locked, words, signals)))
    if (undone instanceof Refusal) {
      printError(refusalText(undone, paintFor(process.stderr)))
      return EXIT.no
    }
    const { moves, records, chores, pushes } = undone
    const said = [
      ...moves.map(({ branch, to }) => say`${code(branch)} is back at ${commitSpan(to)}.`),
      ...records.map(({ branch, to }) =>
        to === null
          ? say`The parent of ${code(branch)} is no longer recorded.`
          : say`The recorded parent of ${code(branch)} is ${code(to)} again.`,
      ),
    ]
    const blocks = [
      ...(said.length ? said : [say`It has been undone already.`]).map(text),
      ...(pushes.length
        ? [text(say`The remote still has the fix. To take it back there too:`), ...pushLines(pushes).map(command)]
        : []),
      ...choresText(chores),
    ]
    print(inParagraphs([terminalLines(blocks, paintFor(process.stdout))]))
    return EXIT.yes
  })
}
