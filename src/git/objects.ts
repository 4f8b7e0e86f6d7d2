// Three ways to have git print raw commits: by name, by ancestry, and all of them.
import type { Readable } from 'node:stream'
import type { CommitId } from '../model/commit.js'
import { failure, type Git, type GitResult } from './git.js'

/** Gets a commit's id, and the place of its raw text in a buffer that it must not keep. */
export type Found = (id: CommitId, buffer: Buffer, start: number, end: number) => void

const HEADER = /^([0-9a-f]{40,64}) (\w+) (\d+)$/
const [NUL, NEWLINE] = [0, 10]
const [LARGE_CHUNK, SMALL_IN_A_ROW] = [32_768, 2]
const UNKNOWN_OPTION = 129

/** Takes what `cat-file --batch` prints. `answered` follows each entry, be it a commit, another object or missing. */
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
      if (header?.[2] === 'commit')
        found(buffer.toString('latin1', at, at + (header[1]?.length ?? 0)), buffer, lineEnd + 1, end - 1)
      at = end
      answered?.()
    }
    parts = at < buffer.length ? [buffer.subarray(at)] : []
  }
}

/** Git writes 4 kB at a time. Waking for each of those costs as much as parsing it, so let them gather. */
function inLargeChunks(stream: Readable, take: (chunk: Buffer) => void): void {
  let small = 0
  stream.on('data', (chunk: Buffer) => {
    take(chunk)
    small = chunk.length < LARGE_CHUNK ? small + 1 : 0
    if (small < SMALL_IN_A_ROW) return
    small = 0
    stream.pause()
    setTimeout(() => stream.resume(), 2)
  })
}

/** Calls back for every commit in the repository, whether or not anything leads to it. */
export async function forEachCommit(git: Git, found: Found): Promise<void> {
  const args = ['cat-file', '--batch', '--batch-all-objects', '--unordered', '--buffer']
  const { child, ended } = git.start(args)
  child.stdin.end()
  inLargeChunks(child.stdout, batchParser(found))
  const result = await ended
  if (result.code !== 0) throw failure(args, result)
}

/**
 * Calls back for what git's own walk finds, newest first, for as long as `goesOn` says so. The walk ends early at a
 * shallow boundary, a graft or a missing commit.
 */
export async function forEachAncestor(
  git: Git,
  tips: readonly CommitId[],
  goesOn: (...found: Parameters<Found>) => boolean,
): Promise<void> {
  const { child, ended } = git
    .withEnv({ GIT_FLUSH: '0' })
    .start(['rev-list', '--header', '--encoding=none', '--ignore-missing', '--stdin'])
  child.stdin.end(`${tips.join('\n')}\n`)
  const idLength = tips[0]?.length ?? 0
  let parts: Buffer[] = []
  inLargeChunks(child.stdout, (chunk) => {
    parts.push(chunk)
    if (!chunk.includes(NUL) || child.stdout.destroyed) return
    const buffer = parts.length > 1 ? Buffer.concat(parts) : chunk
    let at = 0
    for (let end = buffer.indexOf(NUL); end >= 0; end = buffer.indexOf(NUL, at)) {
      // Git ends when its next write fails.
      if (!goesOn(buffer.toString('latin1', at, at + idLength), buffer, at + idLength + 1, end))
        return void child.stdout.destroy()
      at = end + 1
    }
    parts = [buffer.subarray(at)]
  })
  await ended
}

interface Running {
  readonly stdin: NodeJS.WritableStream
  readonly ended: Promise<Omit<GitResult, 'stdout'>>
  readonly isBuffered: boolean
}

interface Question {
  left: number
  readonly found: Found
  readonly answered: () => void
}

/** One `git cat-file`, which answers one question after another. */
export class CommitObjects {
  /** Before 2.36, git cannot be told when to flush, and writes three times for each object. */
  static #canBuffer = true
  #running?: Running
  #question?: Question

  constructor(private readonly git: Git) {}

  /** Calls back for each of the named commits that exists. */
  async ask(names: readonly string[], found: Found): Promise<void> {
    this.#running ??= this.#start()
    const { stdin, ended, isBuffered } = this.#running
    const answer = new Promise<void>((answered) => {
      this.#question = { left: names.length, found, answered }
    })
    stdin.write(isBuffered ? `contents ${names.join('\ncontents ')}\nflush\n` : `${names.join('\n')}\n`)
    const death = await Promise.race([answer, ended])
    if (!death) return
    this.#running = undefined
    if (!isBuffered || death.code !== UNKNOWN_OPTION) throw failure(['cat-file'], death)
    CommitObjects.#canBuffer = false
    return this.ask(names, found)
  }

  async end(): Promise<void> {
    const running = this.#running
    this.#running = undefined
    running?.stdin.end()
    await running?.ended.catch(() => undefined)
  }

  #start(): Running {
    const isBuffered = CommitObjects.#canBuffer
    const { child, ended } = this.git.start([
      'cat-file',
      ...(isBuffered ? ['--batch-command', '--buffer'] : ['--batch']),
    ])
    const found: Found = (id, buffer, start, end) => this.#question?.found(id, buffer, start, end)
    child.stdout.on(
      'data',
      batchParser(found, () => this.#question && --this.#question.left === 0 && this.#question.answered()),
    )
    return { stdin: child.stdin, ended, isBuffered }
  }
}
