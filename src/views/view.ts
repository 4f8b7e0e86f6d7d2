// A repository as the runs see it, whether it is a clone or a remote.
import type { Evidence } from '../model/evidence.js'
import type { History } from './history.js'

export interface RepositoryView {
  readonly evidence: Evidence
  readonly history: History
}
