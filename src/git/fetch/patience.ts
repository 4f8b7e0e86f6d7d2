// Waiting for a server. One that is preparing a pack sends a few bytes now and then, so only silence means a stall.
import type { Git, GitResult } from '../git.js'

const NOTICE_EVERY = 15

export const stallAfter = ({ silentSeconds }: Patience): string =>
  `fatal: timed out, after ${silentSeconds} s without a byte from the server`

export interface Patience {
  /** How long a silence is borne. Absent where git or ssh decides that. */
  readonly silentSeconds?: number
  readonly notify: (line: string) => void
}

export interface Watch {
  readonly heard: () => void
  readonly stop: () => void
}

/** Counts ticks and not the clock, so that our own long computation is not taken for the server's silence. */
export function watch({ silentSeconds = Infinity, notify }: Patience, giveUp: () => void): Watch {
  let [waited, silent] = [0, 0]
  const timer = setInterval(() => {
    if (++waited % NOTICE_EVERY === 0) notify(`Still waiting for the server, after ${waited} s.`)
    if (++silent > silentSeconds) giveUp()
  }, 1000).unref()
  return {
    heard() {
      silent = 0
    },
    stop: () => clearInterval(timer),
  }
}

/** Runs a git command that talks to a server. It shows its traffic only in a trace, which goes to a pipe of its own. */
export async function attemptPatiently(
  git: Git,
  args: readonly string[],
  input: string,
  patience: Patience,
): Promise<GitResult> {
  const traces = { GIT_TRACE_PACKET: '3', GIT_TRACE_PACKFILE: '3' }
  // Git for Windows does not pass that pipe on to its helpers.
  const endsSilence = patience.silentSeconds !== undefined && process.platform !== 'win32'
  const { child, ended } = (endsSilence ? git.withEnv(traces) : git).start(args, { hasSidePipe: endsSilence })
  let isStalled = false
  const { heard, stop } = watch(endsSilence ? patience : { notify: patience.notify }, () => {
    isStalled = true
    child.kill()
    for (const stream of child.stdio) stream?.destroy()
  })
  const stdout: Buffer[] = []
  child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk))
  child.stdio[3]?.on('data', heard)
  // A credential cache that git has started would hold the pipe open.
  child.on('exit', () => child.stdio[3]?.destroy())
  child.stdin.end(input)
  const result = await ended.finally(stop)
  return { ...result, stdout: Buffer.concat(stdout), stderr: isStalled ? stallAfter(patience) : result.stderr }
}
