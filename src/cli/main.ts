// The entry point of `git parent`.
import { setFlagsFromString } from 'node:v8'
import { asOurError } from '../errors.js'
import { removeScratchOnSignals } from '../git/scratch.js'
import { parseInvocation } from './arguments.js'
import { runCommand } from './commands.js'
import { helpText } from './help.js'
import { EXIT, type ExitCode, print, remark, tolerateClosedPipes, whenPrinted } from './output.js'
import { ownVersion } from './self.js'

function answer(text: string): ExitCode {
  print(text)
  return EXIT.yes
}

async function run(): Promise<ExitCode> {
  const invocation = parseInvocation(process.argv.slice(2))
  const { command, switches } = invocation
  const shell = switches.get('completion')
  if (switches.has('help')) return answer(helpText(command))
  if (switches.has('version')) return answer(`git-parent ${ownVersion()}\n`)
  if (shell !== undefined) return answer((await import('./completion.js')).completionScript(shell))
  if (command === 'hook') return (await import('./hooks.js')).runHook(invocation)
  if (command === 'sync' || command === 'fix' || command === 'move' || command === 'undo')
    return (await import('./verbs.js')).runVerb(invocation)
  if (switches.has('unset') || switches.has('set')) return (await import('./record.js')).runRecord(invocation)
  return runCommand(command, invocation)
}

tolerateClosedPipes()
removeScratchOnSignals()
// Should the run never end, Node would exit as if it had passed.
process.exitCode = EXIT.noAnswer
void run()
  .catch((error: unknown) => {
    remark(asOurError(error).message)
    return EXIT.noAnswer
  })
  .then(async (code) => {
    await whenPrinted()
    // Node would else wait for work that nobody needs any more, and then free its heap piece by piece.
    process.exit(code)
  })
// Node 20's optimiser takes a core from git, which costs a short run more than it gains. So it starts later, and does less.
// Later versions have other flags. They are set last, since Node's own modules load more slowly afterwards.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=300000 --no-turbo-inlining')
