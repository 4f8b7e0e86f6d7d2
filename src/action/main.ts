// The entry point of the Action.
import { asOurError } from '../errors.js'
import { removeScratchOnSignals } from '../git/scratch.js'
import { openJob } from './job.js'
import { announce } from './judge/announce.js'
import { HostedRepository } from './judge/hosted.js'
import { undetermined } from './judge/results.js'
import { run } from './run.js'
import { runner } from './runner.js'

// Git starts other programs in its turn, and Windows would prefer those that the checkout holds.
process.env.NoDefaultCurrentDirectoryInExePath = '1'
removeScratchOnSignals()
await openJob(runner)
  .then(
    (job) => run(job, new HostedRepository(job)),
    (error: unknown) => announce(runner, undetermined(error)),
  )
  .catch((error: unknown) => runner.fail(asOurError(error).message))
