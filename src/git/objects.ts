// A conversation with one `git cat-file --batch`.
import { failure, type Git } from './git.js'

export interface GitObject {
  readonly id: string
  readonly type: string
  readonly body: Buffer
}

const HEADER = /^([0-9a-f]{40,64}) (\w+) (\d+)$/
const NEWLINE = 10

export interface ObjectReader {
  /** Calls back for each of the named objects that exists. */
  readonly ask: (names: readonly string[], found: (object: GitObject) => void) => Promise<void>
}

export async function withObjects<T>(git: Git, use: (reader: ObjectReader) => Promise<T>): Promise<T> {
  const args = ['cat-file', '--batch']
  const { child, ended } = git.start(args)
  const exit = ended.catch((error: unknown) => ({ stderr: String(error) }))
  const chunks: AsyncIterator<Buffer, undefined> = child.stdout[Symbol.asyncIterator]()
  let buffer: Buffer = Buffer.alloc(0)

  const fill = async (length: number): Promise<void> => {
    const parts = [buffer]
    for (let size = buffer.length; size < length;) {
      const { value } = await chunks.next()
      if (!value) throw failure(args, await exit)
      parts.push(value)
      size += value.length
    }
    buffer = Buffer.concat(parts)
  }

  const ask: ObjectReader['ask'] = async (names, found) => {
    child.stdin.write(`${names.join('\n')}\n`)
    for (let left = names.length; left > 0; left--) {
      while (!buffer.includes(NEWLINE)) await fill(buffer.length + 1)
      const start = buffer.indexOf(NEWLINE) + 1
      const [, id, type = '', size] = HEADER.exec(buffer.toString('latin1', 0, start - 1)) ?? []
      const end = id ? start + Number(size) + 1 : start
      if (buffer.length < end) await fill(end)
      if (id) found({ id, type, body: buffer.subarray(start, end - 1) })
      buffer = buffer.subarray(end)
    }
  }

  try {
    return await use({ ask })
  } finally {
    child.stdin.end()
    child.stdout.destroy()
    await exit
  }
}
