// Transfers that fail: what is worth another try, and what the user is told.
import { setTimeout as sleep } from 'node:timers/promises'
import { HistoryError } from '../../errors.js'
import type { GitResult } from '../git.js'

export const BROKE_OFF = 'fatal: the reply broke off'

const BACKOFF_SECONDS = [0.5, 1.5, 4]
const STALLED = /operation too slow|timed out/i
const PASSING =
  /(?:returned error:|HTTP) (?:5\d\d|408|429)|could not resolve|(?:failed|couldn't) (?:to )?connect|connection (?:reset|refused|was reset|closed)|early EOF|unexpected disconnect|hung up|empty reply|transfer closed|recv failure|RPC failed; curl|expected flush|expected '|invalid index-pack|gnutls_handshake|SSL_ERROR_SYSCALL|reply broke off|are still expected|header were received|bad line length|no route to host|network is unreachable/i
const REFUSED =
  /(?:returned error:|HTTP) 40[0134]|could not read (?:Username|Password)|authentication failed|not found|denied|not (?:permitted|authori[sz]ed)|host key verification/i

/** One try failed. What git said may hold a secret, so it is not the message. */
export class TransferFailure extends Error {
  constructor(readonly stderr: string) {
    super('A transfer failed.')
  }
}

export class UnreachableError extends HistoryError {}

/** What to do where the server turns us away, where a failure may pass, and where it will not. */
export interface Remedies {
  readonly refused: string
  readonly passing: string
  readonly otherwise: string
}

export interface RetryOptions {
  readonly remedies: Remedies
  /** Never shown. Nor is what any URL has before its host or in its query. */
  readonly secrets: readonly string[]
  readonly log: (line: string) => void
  /** Ends the tries. */
  readonly signal?: AbortSignal
  readonly wait?: (seconds: number) => Promise<void>
}

export function succeeded(result: GitResult): GitResult {
  if (result.code !== 0) throw new TransferFailure(result.stderr)
  return result
}

/** Tries until it succeeds, or until another try would not help. That is an `UnreachableError`. */
export async function withRetries<T>(run: () => Promise<T>, options: RetryOptions): Promise<T> {
  const { secrets, log, signal, wait = (seconds) => sleep(seconds * 1000, undefined, { signal }) } = options
  for (let tries = 0, stalls = 0; ; tries++) {
    signal?.throwIfAborted()
    try {
      return await run()
    } catch (error) {
      signal?.throwIfAborted()
      if (!(error instanceof TransferFailure)) throw error
      const stderr = redacted(error.stderr, secrets)
      // A stall takes long to notice, so it gets one more try only.
      const isWorthIt = STALLED.test(stderr) ? ++stalls < 2 : mayPass(stderr)
      const seconds = BACKOFF_SECONDS[tries]
      if (!isWorthIt || seconds === undefined) throw unreachable(stderr, options.remedies)
      log(`Trying again in ${seconds} s: ${causeIn(stderr)}.`)
      await wait(seconds)
    }
  }
}

/** What a URL has before its host, as a whole. Git's messages can split it where a password holds a slash or an @. */
export const secretsIn = (url: string): string[] => /^https?:\/\/([^/]*:.*|[^/]*)@/i.exec(url)?.slice(1) ?? []

export const redacted = (text: string, secrets: readonly string[]): string =>
  secrets
    .filter(Boolean)
    .reduce((shown, secret) => shown.replaceAll(secret, '***'), text)
    .replace(/:\/\/[^\s/]*@/g, '://')
    .replace(/(:\/\/[^\s?']*)\?[^\s']*/g, '$1')

/** Whether a failure is of a kind that goes away by itself. */
export const mayPass = (stderr: string): boolean =>
  STALLED.test(stderr) || (PASSING.test(stderr) && !REFUSED.test(stderr))

/** What git adds to every failure over ssh, its hints, and the refusal to prompt, which is ours. */
const BOILERPLATE =
  /^(?:hint:|Please make sure you have the correct access rights|and the repository exists\.|error: unable to read askpass response from 'false'|warning: filtering not recognized)/
const LONGEST_CAUSE = 2000

/** All that the server and git said, on one line. The end is kept where a banner makes it too long. */
function causeIn(stderr: string): string {
  const lines = stderr
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && line !== 'remote:' && !BOILERPLATE.test(line))
    .map((line) => line.replace(/^(?:fatal|error): /, '').replace(/\.$/, ''))
  return [...new Set(lines)].join('; ').slice(-LONGEST_CAUSE) || 'it gave no reason'
}

function remedyFor(stderr: string, { refused, passing, otherwise }: Remedies): string {
  if (STALLED.test(stderr))
    return `${passing} To wait longer for a slow server, set git's http.lowSpeedTime to more seconds.`
  if (REFUSED.test(stderr)) return refused
  if (/certificate/.test(stderr))
    return "Give git the server's certificate authority, in http.sslCAInfo or GIT_SSL_CAINFO."
  return mayPass(stderr) ? passing : otherwise
}

const unreachable = (stderr: string, remedies: Remedies): UnreachableError =>
  new UnreachableError(`The history could not be fetched: ${causeIn(stderr)}.`, remedyFor(stderr, remedies))
