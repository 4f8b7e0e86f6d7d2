// Octokit takes a reply that breaks off, or that is not JSON, for an empty success. So each is read and checked first.
import { messageOf } from '../errors.js'
import { MalformedReply } from './failures.js'

/** As much of a Response as Octokit uses. */
export type Reply = Pick<Response, 'status' | 'statusText' | 'url' | 'headers' | 'text' | 'arrayBuffer'>

export type Send = (url: string, init: RequestInit) => Promise<Reply>

/** The throttling plugin obeys retry-after only beside these words. */
const SECONDARY_LIMIT = JSON.stringify({ message: 'A secondary rate limit applies' })

/** What this throws is a failed request to Octokit, which tries it again. */
export async function readWhole(response: Response, isWrite: boolean): Promise<Reply> {
  const { ok, status, statusText, url, headers } = response
  const body = await response.text().catch((error: unknown) => {
    throw new Error(`the reply broke off: ${messageOf(error)}`)
  })
  if (ok && !isWrite && !(headers.get('content-type')?.startsWith('application/json') && isJsonObject(body)))
    throw new MalformedReply()
  const text = asksToWait(response) ? SECONDARY_LIMIT : body
  return {
    status,
    statusText,
    url,
    headers,
    text: () => Promise.resolve(text),
    arrayBuffer: () => Promise.resolve(new ArrayBuffer(0)),
  }
}

export const jsonReply = (reply: Reply, body: unknown): Reply => ({
  ...reply,
  text: () => Promise.resolve(JSON.stringify(body)),
})

function isJsonObject(text: string): boolean {
  try {
    const value: unknown = JSON.parse(text)
    return typeof value === 'object' && value !== null
  } catch {
    return false
  }
}

const asksToWait = ({ status, headers }: Response): boolean =>
  headers.has('retry-after')
    ? status === 403 || status === 429
    : status === 429 && headers.get('x-ratelimit-remaining') !== '0'
