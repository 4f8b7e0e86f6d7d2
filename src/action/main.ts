// The entry point of the Action.
import { setFlagsFromString } from 'node:v8'
import { asOurError } from '../errors.js'
import { removeScratchOnSignals } from '../git/scratch.js'
import { openJob } from './job.js'
import { runner } from './runner.js'

// Git starts other programs in its turn, and Windows would prefer those that the checkout holds.
process.env.NoDefaultCurrentDirectoryInExePath = '1'
// V8 would spend a quarter of a short run optimising the HTTP client's parser, and make the exit wait for that.
setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering')
removeScratchOnSignals()
// Should the run never end, Node would exit as if it had passed.
const failUnfinished = (): void => runner.fail('The run ended with no verdict. Run the job again.')
process.once('beforeExit', failUnfinished)
void openJob(runner)
  .then(
    async (job) => (await import('./run.js')).run(job),
    async (error: unknown) => (await import('./run.js')).giveUp(runner, error),
  )
  .catch((error: unknown) => runner.fail(asOurError(error).message))
  .finally(() => process.off('beforeExit', failUnfinished))
