// Runs the git commands that use the network: what is worth another try, and what a failure means.
import { setTimeout as sleep } from 'node:timers/promises'
import { HistoryError } from '../errors.js'
import { type GitResult, reasonIn } from './git.js'

const BACKOFF_SECONDS = [0.5, 1.5, 4]
const STALLED = /operation too slow|timed out/i
const PASSING =
  /(?:returned error:|HTTP) (?:5\d\d|408|429)|could not resolve|(?:failed|couldn't) (?:to )?connect|connection (?:reset|refused|was reset)|early EOF|unexpected disconnect|hung up|empty reply|transfer closed|recv failure|RPC failed; curl|expected flush|expected '|invalid index-pack|gnutls_handshake|SSL_ERROR_SYSCALL/i
const REFUSED =
  /(?:returned error:|HTTP) 40[0134]|could not read (?:Username|Password)|authentication failed|not found/i

export class UnreachableError extends HistoryError {}

/** The result of the first try that succeeds or that another try would not mend. */
export async function withRetries(run: () => Promise<GitResult>, log: (line: string) => void): Promise<GitResult> {
  let stalls = 0
  for (const seconds of BACKOFF_SECONDS) {
    const result = await run()
    const isStalled = STALLED.test(result.stderr)
    // A stall takes long to notice, so it gets one more try only.
    const isWorthIt = isStalled ? ++stalls < 2 : PASSING.test(result.stderr) && !REFUSED.test(result.stderr)
    if (result.code === 0 || !isWorthIt) return result
    log(`Trying again in ${seconds} s: ${reasonIn(result.stderr)}.`)
    await sleep(seconds * 1000)
  }
  return run()
}

export function unreachable({ stderr }: GitResult): UnreachableError {
  const remedy = REFUSED.test(stderr)
    ? 'Check the token: it needs "contents: read" for this repository.'
    : /certificate|SSL/i.test(stderr)
      ? "Give git the server's certificate authority, in http.sslCAInfo or GIT_SSL_CAINFO."
      : 'Run the job again, or check out with "fetch-depth: 0", which can stand in for the remote.'
  return new UnreachableError(`The history could not be fetched: ${reasonIn(stderr)}.`, remedy)
}
