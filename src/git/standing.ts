// Gits that stay open between questions. Each keeps what it has unpacked, and a search asks a dozen times in a row.
// That suits `cat-file` and `diff-tree`, which answer line by line, and repeat a line that names no object.
import type { Git, GitResult } from './git.js'

export type Answer = Pick<GitResult, 'code' | 'stdout'>

/** It follows each question, and so marks the end of the answer. It is random, so that no file holds it. */
const LAST_LINE = `end-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`
const ENDS_ANSWER = new RegExp(`${LAST_LINE}(?: missing)?\\n$`)
const LONGEST_END = `${LAST_LINE} missing\n`.length

type Running = ReturnType<Git['start']>

interface Standing extends Running {
  readonly git: Git
  readonly command: string
}

export class StandingGits {
  readonly #idle = new Set<Standing>()
  #hasEnded = false

  /** Questions that are asked at the same time each get a process. The code is 0 unless git has ended. */
  async ask(git: Git, args: readonly string[], lines: string): Promise<Answer> {
    const command = JSON.stringify(args)
    // A Ctrl-C ends them, while a fix goes on to a safe place.
    const fits = (each: Standing): boolean => each.git === git && each.command === command && !each.child.signalCode
    const standing = [...this.#idle].findLast(fits) ?? { git, command, ...unflushed(git).start(args) }
    this.#idle.delete(standing)
    const answer = await answerOf(standing, lines)
    if (answer.code !== 0 || this.#hasEnded) standing.child.stdin.end()
    else this.#idle.add(standing)
    return answer
  }

  /** Those that are busy end once they have answered. */
  end(): void {
    this.#hasEnded = true
    for (const { child } of this.#idle) child.stdin.end()
    this.#idle.clear()
  }
}

/** `diff-tree` would else write after each commit. */
export const unflushed = (git: Git): Git => git.withEnv({ GIT_FLUSH: '0' })

async function answerOf({ child, ended }: Running, lines: string): Promise<Answer> {
  const chunks: Buffer[] = []
  let tail = ''
  const answered = new Promise<{ code: 0 }>((resolve) => {
    child.stdout.on('data', (chunk: Buffer) => {
      chunks.push(chunk)
      tail = (tail + chunk.subarray(-LONGEST_END).toString('latin1')).slice(-LONGEST_END)
      if (ENDS_ANSWER.test(tail)) resolve({ code: 0 })
    })
  })
  child.stdin.write(`${lines}${LAST_LINE}\n`)
  const { code } = await Promise.race([answered, ended])
  child.stdout.removeAllListeners('data')
  const printed = Buffer.concat(chunks)
  return { code, stdout: printed.subarray(0, printed.length - (ENDS_ANSWER.exec(tail)?.[0].length ?? 0)) }
}
