// The arguments and settings with which git is run against a server.
import type { Config, Git } from '../git.js'

/** The remote's name in scratch repositories. */
export const SCRATCH_REMOTE = 'git-parent'

/** Fetches the refspecs on its standard input, and nothing besides. */
export const FETCH = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-prune',
  '--no-recurse-submodules',
  '--no-auto-maintenance',
  '--no-write-fetch-head',
  '--stdin',
]

/** For a fetch into scratch, which must start no upkeep and no hook. */
export const QUIETLY: Config = [
  ['fetch.fsckObjects', 'false'],
  ['fetch.writeCommitGraph', 'false'],
  ['core.hooksPath', '/dev/null'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
]

/** Git with the network, and with no prompt that could wait for ever. */
export const online = (git: Git): Git =>
  git
    // Else ssh would ask on the terminal, whatever git is told.
    .withEnv({ SSH_ASKPASS: git.env.SSH_ASKPASS || 'false', SSH_ASKPASS_REQUIRE: 'force' })
    .withEnv({ GIT_NO_LAZY_FETCH: undefined })
    .withConfig([
      ['protocol.version', '2'],
      // A request that does not fit is sent uncompressed, after a round trip of its own.
      ['http.postBuffer', '16m'],
    ])

export const basicCredential = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64')

/** Sends the token to `url`, in the place of any other credential. */
export function signedInWith(token: string, url: string): Config {
  // Headers add up, and GitHub refuses two. Only an empty value under the most specific key clears the others.
  const header = `http.${url}.extraheader`
  return [
    [header, ''],
    [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
    ['credential.helper', ''],
  ]
}
