// `git parent undo`.
import { inParagraphs, terminalLines } from '../render/terminal.js'
import { undoneText } from '../render/undo.js'
import { undo } from '../runs/undo.js'
import { layerOf } from '../settings/source.js'
import { openSession } from '../views/session.js'
import type { Invocation } from './arguments.js'
import { changingClone } from './changing.js'
import { EXIT, type ExitCode, paintFor, print, warn } from './output.js'

export async function runUndo({ cwd, operands, switches, opening }: Invocation): Promise<ExitCode> {
  const opened = await openSession(cwd, layerOf([]), warn, opening)
  const isDryRun = switches.has('dry-run')
  // Where a branch is called `undo`, this is how to ask for the command.
  const words = operands.filter((word) => word !== 'HEAD')
  return changingClone(opened, isDryRun, async (session, _, signals) => {
    const undone = await undo(session, words, signals, isDryRun)
    print(inParagraphs([terminalLines(undoneText(undone, isDryRun), paintFor(process.stdout))]))
    return EXIT.yes
  })
}
