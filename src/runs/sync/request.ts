import type { Side } from '../../sync/three-way.js'
import type { FixRequest } from '../fix/request.js'

/** What `git parent sync` is asked to do. */
export interface SyncRequest extends FixRequest {
  /** The same command, for another branch and without `--take`. */
  readonly againFor: (branch: string) => string
  readonly take?: Side
  readonly deletesMerged?: boolean
}
