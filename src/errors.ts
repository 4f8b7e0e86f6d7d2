/** A failure that the user can act on. Its message is the cause, then the remedy. */
export class GitParentError extends Error {
  override name = 'GitParentError'

  constructor(
    readonly problem: string,
    readonly remedy: string = '',
  ) {
    super(`${problem} ${remedy}`.trim())
  }
}

/** A setting cannot be used. This fails a run whatever `on-violation` says. */
export class SettingError extends GitParentError {
  override name = 'SettingError'
}

/** The history could not be had, so the verdict is `undetermined`. */
export class HistoryError extends GitParentError {
  override name = 'HistoryError'
}

/** For the edges, which must turn whatever was thrown into one clear message. */
export const asOurError = (error: unknown): GitParentError =>
  error instanceof GitParentError
    ? error
    : new GitParentError(`Something unexpected failed: ${messageOf(error)}.`, 'Try again, and report it if it stays.')

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))
