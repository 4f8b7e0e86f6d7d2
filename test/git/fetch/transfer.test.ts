import { expect, test } from 'vitest'
import { redacted, secretsIn, TransferFailure, withRetries } from '../../../src/git/fetch/transfer.js'

test.for<[string, number[], string]>([
  ['fatal: The requested URL returned error: 503', [0.5, 1.5, 4], 'Run again.'],
  ['error: RPC failed; curl 28 Operation too slow', [0.5], 'Run again.'],
  ['fatal: The requested URL returned error: 403', [], 'Sign in.'],
  [
    'Host key verification failed.\r\nfatal: Could not read from remote repository.',
    [],
    'Host key verification failed',
  ],
  ["fatal: '/gone' does not appear to be a git repository", [], 'Look into it.'],
  [
    'FATAL: R any project dev DENIED by fallthru\n(or you mis-spelled the reponame)\nfatal: the remote end hung up',
    [],
    'DENIED by fallthru; (or you mis-spelled the reponame); the remote end hung up. Sign in.',
  ],
  ['fatal: SSL certificate problem', [], 'http.sslCAInfo'],
])('%s', async ([stderr, expected, told]) => {
  const waits: number[] = []
  const failing = withRetries(() => Promise.reject(new TransferFailure(stderr)), {
    remedies: { refused: 'Sign in.', passing: 'Run again.', otherwise: 'Look into it.' },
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
