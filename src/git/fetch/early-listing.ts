// Lists a server's branches in the very first round trip, which git spends on asking what the server can do.
//
// It is the one request to a git server that git does not make. Where it fails in any way, git asks again.
import { once } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { Readable } from 'node:stream'
import { setTimeout as delay } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import { BRANCH_PREFIX } from '../../model/branch.js'
import { basicCredential } from './invocation.js'
import { lsRefsArguments, refIn } from './ls-refs.js'
import { commandOf, FLUSH, PacketReader } from './pkt-line.js'
import type { RemoteRef } from './transport.js'

const SILENCE_MS = 3000
/** The caller waits this long at most for the request to leave. */
const SENDING_MS = 100

export interface EarlyListing {
  /** Nothing where the server did not send a whole list. */
  readonly refs: Promise<RemoteRef[] | undefined>
}

/** Resolves once the request is on its way. */
export async function listEarly(url: string, token: string, signal: AbortSignal): Promise<EarlyListing> {
  const { request } = await (url.startsWith('https:') ? import('node:https') : import('node:http'))
  const sent = request(`${url}/git-upload-pack`, {
    method: 'POST',
    agent: false,
    timeout: SILENCE_MS,
    signal,
    headers: {
      authorization: `basic ${basicCredential(token)}`,
      'accept-encoding': 'gzip',
      'content-type': 'application/x-git-upload-pack-request',
      'git-protocol': 'version=2',
      'user-agent': 'git/git-parent',
    },
  })
  sent.on('timeout', () => sent.destroy()).on('error', () => undefined)
  const refs = once(sent, 'response')
    .then(([response]) => refsIn(response as IncomingMessage))
    .catch(() => undefined)
  const hasLeft = new Promise<void>((resolve) =>
    sent.end(commandOf('ls-refs', lsRefsArguments([BRANCH_PREFIX])), resolve),
  )
  await Promise.race([hasLeft, refs, delay(SENDING_MS, undefined, { ref: false })])
  return { refs }
}

async function refsIn(response: IncomingMessage): Promise<RemoteRef[] | undefined> {
  const { statusCode, headers } = response
  const body = await buffer(response)
  if (statusCode !== 200 || headers['content-type'] !== 'application/x-git-upload-pack-result') return undefined
  const reader = new PacketReader(Readable.from([headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body]))
  const refs: RemoteRef[] = []
  let packet = await reader.packet()
  for (; packet !== undefined && typeof packet !== 'string'; packet = await reader.packet()) refs.push(refIn(packet))
  return packet === FLUSH && refs.length ? refs : undefined
}
