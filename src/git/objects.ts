// Reads what `git cat-file --batch` prints.
import { failure, type Git } from './git.js'

/** Gets a commit's id, and the place of its raw text in a buffer that it must not keep. */
export type Found = (id: string, buffer: Buffer, start: number, end: number) => void

/** Calls back for each of the named commits that exists. */
export type Ask = (names: readonly string[], found: Found) => Promise<void>

const HEADER = /^([0-9a-f]{40,64}) (\w+) (\d+)$/
const NEWLINE = 10

/** Takes the output in chunks. `answered` is called after each entry, be it a commit, another object or missing. */
function batchParser(found: Found, answered?: () => void): (chunk: Buffer) => void {
  let parts: Buffer[] = []
  let lacking = 0
  return (chunk) => {
    parts.push(chunk)
    lacking -= chunk.length
    if (lacking > 0) return
    const buffer = parts.length > 1 ? Buffer.concat(parts) : chunk
    let at = 0
    for (let lineEnd = buffer.indexOf(NEWLINE); lineEnd >= 0; lineEnd = buffer.indexOf(NEWLINE, at)) {
      const header = HEADER.exec(buffer.toString('latin1', at, lineEnd))
      const end = header ? lineEnd + Number(header[3]) + 2 : lineEnd + 1
      lacking = end - buffer.length
      if (lacking > 0) break
      if (header?.[2] === 'commit') found(header[1] as string, buffer, lineEnd + 1, end - 1)
      at = end
      answered?.()
    }
    parts = at < buffer.length ? [buffer.subarray(at)] : []
  }
}

/** Calls back for every commit in the repository, whether or not anything leads to it. */
export async function forEachCommitObject(git: Git, found: Found): Promise<void> {
  const args = ['cat-file', '--batch', '--batch-all-objects', '--unordered', '--buffer']
  const { child, ended } = git.start(args)
  child.stdin.end()
  child.stdout.on('data', batchParser(found))
  const result = await ended
  if (result.code !== 0) throw failure(args, result)
}

/** A conversation with one process. */
export async function withCommitObjects<T>(git: Git, use: (ask: Ask) => Promise<T>): Promise<T> {
  const args = ['cat-file', '--batch']
  const { child, ended } = git.start(args)
  const exit = ended.catch((error: unknown) => ({ stderr: String(error) }))
  let asked: { left: number; found: Found; resolve: () => void; reject: (error: unknown) => void } | undefined
  child.stdout.on(
    'data',
    batchParser(
      (id, buffer, start, end) => asked?.found(id, buffer, start, end),
      () => asked && --asked.left === 0 && asked.resolve(),
    ),
  )
  let death: Error | undefined
  void exit.then((result) => {
    death = failure(args, result)
    asked?.reject(death)
  })

  const ask: Ask = (names, found) =>
    new Promise((resolve, reject) => {
      asked = { left: names.length, found, resolve, reject }
      if (death) reject(death)
      child.stdin.write(`${names.join('\n')}\n`)
    })

  try {
    return await use(ask)
  } finally {
    child.stdin.end()
    await exit
  }
}
