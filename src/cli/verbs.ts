// `git parent sync`, `fix`, `move` and `undo`. Each is loaded only when it is asked for.
import { openAt } from '../git/repository.js'
import { quoted } from '../model/suggest.js'
import { layerOf } from '../settings/source.js'
import { headNamed } from '../views/local-subject.js'
import { openSession } from '../views/session.js'
import { type Invocation, usageError } from './arguments.js'
import { runCommand } from './commands.js'
import { type ExitCode, remark, warn } from './output.js'
import { noteBranchNames } from './self.js'

/** Whether the word is something that `git parent WORD` has always answered for. */
async function isBranch({ cwd, opening }: Invocation, word: string): Promise<boolean> {
  const { repository } = await openSession(cwd, layerOf([]), warn, opening)
  noteBranchNames(repository)
  return (await headNamed(repository, word)) !== undefined
}

export async function runVerb(given: Invocation): Promise<ExitCode> {
  const { command, switches, asBranch, cwd } = given
  // Git answers while the verb's code is loaded. A failure is reported by whoever waits for it.
  const invocation = { ...given, opening: openAt(cwd) }
  invocation.opening.catch(() => undefined)
  if (asBranch && (await isBranch(invocation, command))) {
    const line = `git parent ${command} ${command === 'move' ? 'PARENT' : 'HEAD'}`
    remark(`${quoted(command)} is a branch here, so this is about its parent. For the command, run '${line}'.`)
    return runCommand('parent', { ...asBranch, opening: invocation.opening })
  }
  if (command === 'move' && !switches.has('onto'))
    throw usageError("'move' needs the new parent.", "Write 'git parent move PARENT [BRANCH]'.")
  if (command === 'sync') return (await import('./sync.js')).runSync(invocation)
  if (command === 'undo') return (await import('./undo.js')).runUndo(invocation)
  return (await import('./fix.js')).runFix(invocation)
}
