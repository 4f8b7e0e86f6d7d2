import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/** These load large libraries, and a worker that has grown takes longer to start each git. */
const HEAVY = ['test/docs.test.ts', 'test/action/trigger.test.ts']

/** `npm run test:servers` runs these. */
const ON_REAL_SERVERS = ['test/views/servers.test.ts']

export default defineConfig(({ mode }) => ({
  // The workflow parser ships source maps without their sources, and each would get a warning.
  logLevel: 'error',
  test: {
    // These guard against a hang. No test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    setupFiles: 'test/support/each-test.ts',
    maxConcurrency: 3,
    // Few tests run long enough to gain by V8's optimiser, which took a sixth of the workers' time.
    execArgv: process.env.RUNS ? [] : ['--no-opt'],
    // Most tests wait for child processes, so a worker does not fill a core. Vitest caps a percentage at 100.
    maxWorkers: Math.ceil(1.5 * availableParallelism()),
    projects: [
      // Loading the source again for each file would take longer than the tests.
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: [...HEAVY, ...(mode === 'servers' ? [] : ON_REAL_SERVERS), 'test/e2e/**'],
          isolate: false,
          globalSetup: 'test/support/setup.ts',
        },
      },
      { extends: true, test: { name: 'heavy', include: HEAVY } },
    ],
    // Plain Node cannot import these two.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
  },
}))
