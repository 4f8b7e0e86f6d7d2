/** What `git parent fix` is asked to do. */
export interface FixRequest {
  readonly scope: 'branch' | 'stack' | 'all'
  readonly onto?: string
  readonly isDryRun?: boolean
  readonly resolves?: boolean
  readonly pushes?: boolean
  /** The command as it was given, without `--resolve` and `--dry-run`, for messages that say to run it again. */
  readonly again: string
  /** Gets a sentence before each step that may take long. */
  readonly onStep?: (line: string) => void
}
