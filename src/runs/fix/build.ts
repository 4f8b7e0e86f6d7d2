// Builds and proves the new commits of a stack. No ref and no file moves here, so any repository will do.
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { layersBeneath, type PlannedLayer } from '../../fix/layer.js'
import { unaccountedIn } from '../../fix/proof.js'
import { Git } from '../../git/git.js'
import type { Repository } from '../../git/repository.js'
import { type Built, replay } from '../../git/rewrite/replay.js'
import type { Move } from '../../model/branch.js'
import { Refusal } from '../../model/refusal.js'
import { alteredRefusal, conflictRefusal, gitFailed, interrupted, unaccountedRefusal } from '../../render/refusals.js'
import { History } from '../../views/history.js'
import type { FixRequest } from './request.js'

export interface MovedLayer extends Move {
  readonly layer: PlannedLayer
  readonly rewritten: Built['rewritten']
}

export interface BuiltStack {
  readonly moves: readonly MovedLayer[]
  /** Under `--resolve`, the layer that conflicts. Only those beneath it are built. */
  readonly conflicting?: PlannedLayer
}

export interface BuildSite {
  readonly git: Git
  readonly repository: Pick<Repository, 'commonDir' | 'top'>
  readonly history: History
  /** A folder for the workshops, which the caller removes. */
  readonly dir: string
  readonly isInterrupted: () => boolean
}

export class ConflictRefusal extends Refusal {}

export async function buildStack(
  site: BuildSite,
  [first, ...others]: readonly PlannedLayer[],
  request: Pick<FixRequest, 'resolves' | 'again'>,
): Promise<BuiltStack> {
  if (!first) return { moves: [] }
  const { git, repository, history, dir } = site
  const result = await replay(git, repository, mkdtempSync(join(dir, 'build-')), [first, ...others])
  if (site.isInterrupted()) throw interrupted()
  if (result.kind === 'failed') throw gitFailed(result.layer?.branch, result.reason)
  if (result.kind !== 'done') {
    const { kind, layer, files } = result
    if (kind === 'altered') throw alteredRefusal(layer, files)
    if (request.resolves) return { ...(await buildStack(site, layersBeneath(layer), request)), conflicting: layer }
    const { problem, remedy, ...details } = await history.answer((graph) =>
      conflictRefusal(graph, layer, files, request.again),
    )
    throw new ConflictRefusal(problem, remedy, details)
  }

  for (const [layer, { rewritten }] of result.built) {
    if (layer.mergeMessage !== undefined) continue
    const lost = await history.answer((graph) => unaccountedIn(graph, layer, new Set(rewritten.keys())))
    if (lost.length) throw unaccountedRefusal(layer, lost)
  }
  const moves = [...result.built].map(([layer, { tip, rewritten }]) => ({
    layer,
    rewritten,
    branch: layer.branch,
    from: layer.head,
    to: tip,
  }))
  return { moves: moves.filter(({ from, to }) => from !== to) }
}
