import { expect, test } from 'vitest'
import { secretsIn } from '../../../src/git/fetch/remote.js'
import { redacted, TransferFailure, withRetries } from '../../../src/git/fetch/transfer.js'

test.for<[string, number[], string]>([
  ['fatal: The requested URL returned error: 503', [0.5, 1.5, 4], 'Run again.'],
  ['error: RPC failed; curl 28 Operation too slow', [0.5], 'Run again.'],
  ['fatal: The requested URL returned error: 403', [], 'Sign in.'],
  [
    'Host key verification failed.\r\nfatal: Could not read from remote repository.',
    [],
    'Host key verification failed',
  ],
  ['fatal: SSL certificate problem', [], 'http.sslCAInfo'],
])('%s', async ([stderr, expected, told]) => {
  const waits: number[] = []
  const failing = withRetries(() => Promise.reject(new TransferFailure(stderr)), {
    remedies: { refused: 'Sign in.', otherwise: 'Run again.' },
    secrets: [],
    log: () => undefined,
    wait: async (seconds) => void waits.push(seconds),
  })
  await expect(failing).rejects.toThrow(told)
  expect(waits).toEqual(expected)
})

test.for([
  'https://dev:hush@example.com/a',
  'https://hush@example.com/a',
  'https://dev:hu/sh@hush@example.com/a',
  'https://example.com/a?private_token=hush',
])('the secret in %s is not shown', (url) => {
  expect(redacted(`unable to access '${url}': no`, secretsIn(url))).toBe("unable to access 'https://example.com/a': no")
})
