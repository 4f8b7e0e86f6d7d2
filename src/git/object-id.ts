// Commits of ASCII text, as git names and stores them.
import type * as Crypto from 'node:crypto'
import { createRequire } from 'node:module'
import type * as Zlib from 'node:zlib'

/** These modules are slow to load, and many runs need neither. Any path will do to find one of Node's own. */
const load = (name: string): unknown => createRequire(process.execPath)(name)

const withHeader = (text: string): string => `commit ${text.length}\0${text}`

/** In a repository whose ids look like `sample`. */
export const commitIdOf = (text: string, sample: string): string =>
  (load('node:crypto') as typeof Crypto)
    .createHash(sample.length > 40 ? 'sha256' : 'sha1')
    .update(withHeader(text))
    .digest('hex')

/** Known by heart, which spares loading the hashes. */
export const emptyTreeLike = (sample: string): string =>
  sample.length > 40
    ? '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321'
    : '4b825dc642cb6eb9a060e54bf8d69288fbee4904'

export const looseCommitOf = (text: string): Buffer => (load('node:zlib') as typeof Zlib).deflateSync(withHeader(text))
