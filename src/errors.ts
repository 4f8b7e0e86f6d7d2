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

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))
