// How a request can fail. A refusal says something about the token; any other failure says nothing at all.

/** This run may send no more requests. The message says why. */
export class OutOfRequests extends Error {}

/** A success whose body is not what was asked for. */
export class MalformedReply extends Error {
  constructor() {
    super('the reply is not what the REST API describes')
  }
}

export const statusCodeOf = (error: unknown): number | undefined => (error as { status?: number } | undefined)?.status

/** GitHub answers 404 rather than 403 for what a token may not know of. */
export const isRefusal = (error: unknown): boolean => [401, 403, 404].includes(statusCodeOf(error) ?? 0)

export const isBadToken = (error: unknown): boolean => statusCodeOf(error) === 401

export function undefinedIfRefused(error: unknown): undefined {
  if (!isRefusal(error)) throw error
  return undefined
}

export function undefinedIfMissing(error: unknown): undefined {
  if (statusCodeOf(error) !== 404) throw error
  return undefined
}
