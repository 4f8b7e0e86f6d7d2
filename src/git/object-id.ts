// Objects of ASCII text, as git names and stores them.
import type * as Crypto from 'node:crypto'
import { createRequire } from 'node:module'
import type * as Zlib from 'node:zlib'

type ObjectType = 'commit' | 'tree'

/** These modules are slow to load, and many runs need neither. Any path will do to find one of Node's own. */
const load = (name: string): unknown => createRequire(process.execPath)(name)

const withHeader = (type: ObjectType, text: string): string => `${type} ${text.length}\0${text}`

/** In a repository whose ids look like `sample`. */
export const objectIdOf = (type: ObjectType, text: string, sample: string): string =>
  (load('node:crypto') as typeof Crypto)
    .createHash(sample.length > 40 ? 'sha256' : 'sha1')
    .update(withHeader(type, text))
    .digest('hex')

export const looseObjectOf = (type: ObjectType, text: string): Buffer =>
  (load('node:zlib') as typeof Zlib).deflateSync(withHeader(type, text))
