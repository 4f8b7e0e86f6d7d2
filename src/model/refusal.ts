import { GitParentError, HistoryError } from '../errors.js'
import type { Commit } from './commit.js'

/** A line to paste, with the words that lead to it. */
export interface Step {
  readonly text: string
  readonly commands: readonly string[]
}

export interface RefusalDetails {
  readonly files?: readonly string[]
  readonly commits?: readonly Commit[]
  /** Shell lines that the remedy leads on to. */
  readonly commands?: readonly string[]
  /** Other ways on, after the remedy's. */
  readonly alternatives?: readonly Step[]
}

/** Why `git parent fix` or `git parent undo` changed nothing, and the next step. */
export class Refusal extends GitParentError {
  readonly files: readonly string[]
  readonly commits: readonly Commit[]
  readonly commands: readonly string[]
  readonly alternatives: readonly Step[]

  constructor(
    problem: string,
    remedy: string,
    { files = [], commits = [], commands = [], alternatives = [] }: RefusalDetails = {},
  ) {
    super(problem, remedy)
    this.files = files
    this.commits = commits
    this.commands = commands
    this.alternatives = alternatives
  }
}

/** For work that may be refused without that being the end of the run. */
export const refusalOr = <T>(work: Promise<T>): Promise<T | Refusal> =>
  work.catch((error: unknown) => {
    if (error instanceof Refusal) return error
    if (error instanceof HistoryError) return new Refusal(error.problem, error.remedy)
    throw error
  })
