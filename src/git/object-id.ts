// Commits of ASCII text, as git names and stores them.
import type * as Crypto from 'node:crypto'
import { createRequire } from 'node:module'
import type * as Zlib from 'node:zlib'

/** These modules are slow to load, and many runs need neither. Any path will do to find one of Node's own. */
const load = (name: string): unknown => createRequire(process.execPath)(name)

/** For a caller that is about to wait for git anyway. */
export const loadAhead = (): void => ['node:crypto', 'node:zlib'].forEach(load)

const withHeader = (text: string): string => `commit ${text.length}\0${text}`

/** In a repository whose ids look like `sample`. */
export const commitIdOf = (text: string, sample: string): string =>
  (load('node:crypto') as typeof Crypto)
    .createHash(sample.length > 40 ? 'sha256' : 'sha1')
    .update(withHeader(text))
    .digest('hex')

export const looseCommitOf = (text: string): Buffer => (load('node:zlib') as typeof Zlib).deflateSync(withHeader(text))
