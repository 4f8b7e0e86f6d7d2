// Commits of ASCII text, as git names them, and as a pack (see gitformat-pack). A loose file for each, in a folder of its
// own, would take longer to write and to remove than the merges that they are for.
import type * as Crypto from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { CommitId } from '../model/commit.js'

/** It is slow to load, and many runs do without. Any path will do to find one of Node's own modules. */
const crypto = (): typeof Crypto => createRequire(process.execPath)('node:crypto') as typeof Crypto

/** For a caller that is about to wait for git anyway. */
export const loadAhead = (): void => void crypto()

/** In a repository whose ids look like `sample`. */
const hashOf = (data: string | Buffer, sample: string): Buffer =>
  crypto()
    .createHash(sample.length > 40 ? 'sha256' : 'sha1')
    .update(data)
    .digest()

export const commitIdOf = (text: string, sample: string): CommitId =>
  hashOf(`commit ${text.length}\0${text}`, sample).toString('hex')

const COMMIT = 1
const PACK_VERSION = 2
/** The most that zlib stores in one block. */
const BLOCK = 0xffff

function uint32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4)
  bytes.writeUInt32BE(value)
  return bytes
}

/** The type and the size, seven bits to a byte, and then the text as a zlib stream that is not compressed. */
function entryOf(text: string): Buffer {
  const header = [(COMMIT << 4) | (text.length & 15)]
  for (let rest = text.length >> 4; rest; rest >>= 7) header.push(rest & 127)
  const parts: Buffer[] = [
    Buffer.from([...header.map((byte, at) => (at < header.length - 1 ? byte | 128 : byte)), 0x78, 1]),
  ]
  for (let at = 0; at < text.length; at += BLOCK) {
    const size = Math.min(BLOCK, text.length - at)
    const isLast = at + size === text.length
    parts.push(
      Buffer.from([Number(isLast), size, size >> 8, ~size, ~size >> 8]),
      Buffer.from(text.slice(at, at + size)),
    )
  }
  return Buffer.concat([...parts, uint32(adler32(text))])
}

function adler32(text: string): number {
  let [low, high] = [1, 0]
  for (let at = 0; at < text.length; at++) {
    low = (low + text.charCodeAt(at)) % 65521
    high = (high + low) % 65521
  }
  return high * 65536 + low
}

/** Makes `objects`, an empty folder, an object store that has the commits. */
export function writePack(objects: string, texts: ReadonlyMap<CommitId, string>): void {
  const ids = [...texts.keys()].sort()
  const withChecksum = (parts: readonly Buffer[]): [Buffer, Buffer] => {
    const content = Buffer.concat(parts)
    return [content, hashOf(content, ids[0] ?? '')]
  }
  const header = Buffer.concat([Buffer.from('PACK'), uint32(PACK_VERSION), uint32(ids.length)])
  const entries = ids.map((id) => entryOf(texts.get(id) ?? ''))
  const pack = withChecksum([header, ...entries])

  // Version 1 of the index: how many ids start with each byte or a lower one, and then each id after its offset.
  const fanOut = Buffer.alloc(256 * 4)
  let offset = header.length
  const rows = ids.flatMap((id, at) => {
    const row = [uint32(offset), Buffer.from(id, 'hex')]
    fanOut.fill(uint32(at + 1), 4 * parseInt(id.slice(0, 2), 16))
    offset += entries[at]?.length ?? 0
    return row
  })
  const index = withChecksum([fanOut, ...rows, pack[1]])

  mkdirSync(join(objects, 'pack'))
  writeFileSync(join(objects, 'pack', 'pack-0.pack'), Buffer.concat(pack))
  writeFileSync(join(objects, 'pack', 'pack-0.idx'), Buffer.concat(index))
}
