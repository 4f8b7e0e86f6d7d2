import type * as Crypto from 'node:crypto'
import { createRequire } from 'node:module'

/** The id that git gives an object of ASCII text, in a repository whose ids look like `sample`. */
export function objectIdOf(type: 'commit' | 'tree', text: string, sample: string): string {
  // It is slow to load, and most runs work out no id.
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof Crypto
  return createHash(sample.length > 40 ? 'sha256' : 'sha1')
    .update(`${type} ${text.length}\0${text}`)
    .digest('hex')
}
