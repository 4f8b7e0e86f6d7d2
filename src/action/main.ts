// The entry point of the Action.
import { asOurError } from '../errors.js'
import { removeScratchOnSignals } from '../git/scratch.js'
import { run } from './run.js'
import { fail } from './runner.js'

// Windows would otherwise prefer a git.exe that the checkout holds.
process.env.NoDefaultCurrentDirectoryInExePath = '1'
removeScratchOnSignals()
await run().catch((error: unknown) => fail(asOurError(error).message))
