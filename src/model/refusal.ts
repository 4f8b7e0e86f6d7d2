import { GitParentError } from '../errors.js'

/** Why `check --fix` or `--undo` changed nothing, and the next step. */
export class Refusal extends GitParentError {
  constructor(
    problem: string,
    remedy: string,
    readonly files: readonly string[] = [],
    /** Shell lines that the remedy leads on to. */
    readonly commands: readonly string[] = [],
  ) {
    super(problem, remedy)
  }
}
