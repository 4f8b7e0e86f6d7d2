// The text of files, any number of them from one `git cat-file`.
import type { Files } from '../model/files.js'
import { batchedLookup } from '../model/lookup.js'
import { offline } from './git.js'
import type { Sandbox } from './sandbox.js'

const NEWLINE = 10

/** Nothing for a blob that is not here. It is never fetched, since no answer hangs on it. */
export const textLookup = (sandbox: Sandbox): Files['textOf'] =>
  batchedLookup(
    (id) => id,
    async (ids) => {
      const [args, lines] = [['cat-file', '--batch'], `${ids.join('\n')}\n`]
      const { stdout } = await (sandbox.askReader?.(args, lines) ??
        offline(await sandbox.reader()).attempt(args, lines))
      const texts = new Map<string, string>()
      for (let at = 0, end = stdout.indexOf(NEWLINE); end >= 0; end = stdout.indexOf(NEWLINE, at)) {
        const [id = '', type, size] = stdout.toString('latin1', at, end).split(' ')
        at = size === undefined ? end + 1 : end + Number(size) + 2
        // Git prints a line break on each side of the blob.
        if (type === 'blob') texts.set(id, stdout.toString('latin1', end, at).replaceAll('\r', ''))
      }
      return (id) => texts.get(id)
    },
  )
