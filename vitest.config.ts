import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The workflow parser ships source maps without their sources, and each would get a warning.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/setup.ts',
    // These guard against a hang. No test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxConcurrency: 3,
    // Loading the source again for each file would take longer than the tests.
    isolate: false,
    // Most tests wait for child processes, so a worker does not fill a core.
    maxWorkers: '150%',
    // Plain Node cannot import these two.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
  },
})
