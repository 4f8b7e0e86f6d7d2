// Three ways to have git print raw commits: by name, by ancestry, and all of them.
import type { CommitId } from '../model/commit.js'
import { failure, type Git, type GitResult } from './git.js'
import { RawCommit } from './raw-commit.js'

export type Found = (commit: RawCommit) => void

const HEADER = /([0-9a-f]{40,64}) (\w+) (\d+)\n/y
const UNKNOWN_OPTION = 129
/** A long walk is parsed in pieces of up to this size, which V8 need not move when it collects garbage. */
const LARGEST_PIECE = 300_000

/** Takes what `cat-file --batch` prints. `answered` follows each entry, be it a commit, another object or missing. */
function batchParser(found: Found, answered?: () => void): (chunk: Buffer) => void {
  let parts: Buffer[] = []
  let lacking = 0
  return (more) => {
    parts.push(more)
    lacking -= more.length
    if (lacking > 0) return
    const bytes = parts.length > 1 ? Buffer.concat(parts) : more
    const text = bytes.toString('latin1')
    let at = 0
    for (let lineEnd = text.indexOf('\n'); lineEnd >= 0; lineEnd = text.indexOf('\n', at)) {
      HEADER.lastIndex = at
      const header = HEADER.exec(text)
      const end = header ? lineEnd + Number(header[3]) + 2 : lineEnd + 1
      lacking = end - bytes.length
      if (lacking > 0) break
      if (header?.[2] === 'commit') found(new RawCommit(header[1] ?? '', text, lineEnd + 1, end - 1))
      at = end
      answered?.()
    }
    parts = at < bytes.length ? [bytes.subarray(at)] : []
  }
}

/** Calls back for every commit in the repository, whether or not anything leads to it. */
export async function forEachCommit(git: Git, found: Found): Promise<void> {
  const args = ['cat-file', '--batch', '--batch-all-objects', '--unordered', '--buffer']
  const { child, ended } = git.start(args)
  child.stdin.end()
  child.stdout.on('data', batchParser(found))
  const result = await ended
  if (result.code !== 0) throw failure(args, result)
}

/** How `rev-list` prints commits, each with a NUL after it, and how to read one. */
export interface Listing {
  readonly options: readonly string[]
  readonly commitIn: (text: string, start: number, end: number, idLength: number) => RawCommit
}

export const WHOLE: Listing = {
  options: ['--header', '--encoding=none'],
  commitIn: (text, start, end, idLength) =>
    new RawCommit(text.slice(start, start + idLength), text, start + idLength + 1, end),
}

/**
 * Calls back for what git's own walk finds, newest first, for as long as `goesOn` says so. The walk ends early at a
 * shallow boundary or a missing commit.
 */
export async function forEachAncestor(
  git: Git,
  tips: readonly CommitId[],
  { options, commitIn }: Listing,
  goesOn: (commit: RawCommit) => boolean,
): Promise<void> {
  if (!tips.length) return
  const { child, ended } = git
    .withEnv({ GIT_FLUSH: '0', GIT_GRAFT_FILE: '/dev/null' })
    .start(['rev-list', ...options, '--ignore-missing', '--stdin'])
  child.stdin.end(`${tips.join('\n')}\n`)
  const idLength = tips[0]?.length ?? 0
  let [parts, waiting, parsed] = [[] as Buffer[], 0, 0]
  const parse = (): void => {
    if (child.stdout.destroyed) return
    const bytes = Buffer.concat(parts)
    const text = bytes.toString('latin1')
    let at = 0
    for (let end = text.indexOf('\0'); end >= 0; end = text.indexOf('\0', at)) {
      // Git ends when its next write fails.
      if (!goesOn(commitIn(text, at, end, idLength))) return void child.stdout.destroy()
      at = end + 1
    }
    parts = [bytes.subarray(at)]
    parsed += waiting
    waiting = 0
  }
  child.stdout.on('end', parse).on('data', (more: Buffer) => {
    parts.push(more)
    waiting += more.length
    // What git walks in the meantime may be too far, so that is kept to a small share.
    if (waiting >= Math.min(LARGEST_PIECE, parsed / 32)) parse()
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
    const found: Found = (commit) => this.#question?.found(commit)
    child.stdout.on(
      'data',
      batchParser(found, () => this.#question && --this.#question.left === 0 && this.#question.answered()),
    )
    return { stdin: child.stdin, ended, isBuffered }
  }
}
