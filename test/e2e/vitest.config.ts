import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/e2e/*.test.ts'],
    globalSetup: 'test/e2e/setup.ts',
    // These guard against a hang. No test measures time.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // A job spends most of its time in the pauses between its writes.
    maxConcurrency: 6,
  },
})
