// Runs around every test.
import { aroundEach, beforeEach } from 'vitest'
import { runningTest, UNFIT } from './systems.js'

// It slows every promise down, and only Windows has a use for it.
if (process.platform === 'win32') aroundEach((runTest, context) => runningTest.run(context, runTest))

beforeEach(({ task, skip }) => {
  const unfit = UNFIT.find(({ name, on }) => on.includes(process.platform) && task.name.includes(name))
  if (unfit) skip(unfit.reason)
})
