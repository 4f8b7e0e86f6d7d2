// One branch of a stack, with the plan for it.
import type { Branch } from '../model/branch.js'
import type { Advised } from './advice.js'
import type { Plan } from './plan.js'

export interface PlannedLayer extends Plan {
  readonly branch: string
  readonly judged: Advised
  /** What it goes onto: its parent, or the one that `--onto` names. */
  readonly parent: Branch
  /** The layer beneath, where that moves too. */
  readonly beneath?: PlannedLayer
}

/** The layers that `layer` rests on, the lowest first. */
export const layersBeneath = ({ beneath }: PlannedLayer): PlannedLayer[] =>
  beneath ? [...layersBeneath(beneath), beneath] : []
