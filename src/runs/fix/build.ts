// Builds a stack for the command: all of it or a refusal, or under `--resolve` the layers beneath a conflict.
import { layersBeneath, type PlannedLayer } from '../../fix/layer.js'
import { Refusal } from '../../model/refusal.js'
import { alteredRefusal, conflictRefusal, gitFailed, interrupted, unaccountedRefusal } from '../../render/refusals.js'
import type { FixRequest } from './request.js'
import { type BuildPlace, type MovedLayer, tryBuild } from './try-build.js'

export type { MovedLayer }

export interface BuiltStack {
  readonly moves: readonly MovedLayer[]
  /** Under `--resolve`, the layer that conflicts. Only those beneath it are built. */
  readonly conflicting?: PlannedLayer
}

export interface BuildSite extends BuildPlace {
  readonly isInterrupted: () => boolean
}

export class ConflictRefusal extends Refusal {}

export async function buildStack(
  site: BuildSite,
  [first, ...others]: readonly PlannedLayer[],
  request: Pick<FixRequest, 'resolves' | 'again' | 'onStep'>,
): Promise<BuiltStack> {
  if (!first) return { moves: [] }
  request.onStep?.('Building the new commits, and proving that they lose nothing.')
  const built = await tryBuild(site, [first, ...others])
  if (site.isInterrupted()) throw interrupted()
  if (built.kind === 'done') return { moves: built.moves }
  if (built.kind === 'failed') throw gitFailed(built.layer?.branch, built.reason)
  if (built.kind === 'unaccounted') throw unaccountedRefusal(built.layer, built.commits)
  const { kind, layer, files } = built
  if (kind === 'altered') throw alteredRefusal(layer, files)
  if (request.resolves) return { ...(await buildStack(site, layersBeneath(layer), request)), conflicting: layer }
  const { problem, remedy, ...details } = await site.history.answer((graph) =>
    conflictRefusal(graph, layer, files, request.again),
  )
  throw new ConflictRefusal(problem, remedy, details)
}
