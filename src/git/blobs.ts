// The lines of files, any number of them from one `git cat-file`.
import type { Files } from '../model/files.js'
import { batchedLookup } from '../model/lookup.js'
import { offline } from './git.js'
import type { Sandbox } from './sandbox.js'

const NEWLINE = 10

/** Nothing for a blob that is not here. It is never fetched, since no answer hangs on it. */
export const linesLookup = (sandbox: Sandbox): Files['linesIn'] =>
  batchedLookup(
    (id) => id,
    async (ids) => {
      const git = offline(await sandbox.reader())
      const { stdout } = await git.attempt(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`)
      const blobs = new Map<string, Int32Array>()
      for (let at = 0, end = stdout.indexOf(NEWLINE); end >= 0; end = stdout.indexOf(NEWLINE, at)) {
        const [id = '', type, size] = stdout.toString('latin1', at, end).split(' ')
        at = size === undefined ? end + 1 : end + Number(size) + 2
        if (type === 'blob') blobs.set(id, hashesOfLines(stdout.subarray(end + 1, at - 1)))
      }
      return (id) => blobs.get(id)
    },
  )

/** White space is passed over, so that line endings make no difference. */
function hashesOfLines(bytes: Uint8Array): Int32Array {
  // A line that counts takes two bytes at least.
  const hashes = new Int32Array((bytes.length >> 1) + 1)
  let [count, hash] = [0, 0]
  for (let at = 0, end = bytes.length; at < end; at++) {
    const byte = bytes[at] as number
    if (byte > 32) hash = (Math.imul(hash, 31) + byte) | 0
    else if (byte === NEWLINE && hash) {
      hashes[count++] = hash
      hash = 0
    }
  }
  if (hash) hashes[count++] = hash
  return hashes.slice(0, count).sort()
}
