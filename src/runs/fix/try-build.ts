// Builds and proves the new commits of a stack. No ref and no file moves here, so any repository will do.
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import type { PlannedLayer } from '../../fix/layer.js'
import { unaccountedIn } from '../../fix/unaccounted.js'
import type { Git } from '../../git/git.js'
import { type Built, replay, type Replayed } from '../../git/rewrite/replay.js'
import type { Host } from '../../git/rewrite/workshop.js'
import type { Move } from '../../model/branch.js'
import type { Commit } from '../../model/commit.js'
import type { History } from '../../views/history.js'

export interface MovedLayer extends Move {
  readonly layer: PlannedLayer
  readonly rewritten: Built['rewritten']
}

export interface BuildPlace {
  readonly git: Git
  readonly repository: Host
  readonly history: History
  /** A folder for the workshops, which the caller removes. */
  readonly dir: string
}

/** The first layer that did not go through, and why. */
export type Stopped =
  | Exclude<Replayed<PlannedLayer>, { kind: 'done' }>
  | { readonly kind: 'unaccounted'; readonly layer: PlannedLayer; readonly commits: readonly Commit[] }

export async function tryBuild(
  { git, repository, history, dir }: BuildPlace,
  layers: readonly [PlannedLayer, ...PlannedLayer[]],
): Promise<{ readonly kind: 'done'; readonly moves: readonly MovedLayer[] } | Stopped> {
  const result = await replay(git, repository, mkdtempSync(join(dir, 'build-')), layers)
  if (result.kind !== 'done') return result
  for (const [layer, { rewritten }] of result.built) {
    if (layer.mergeMessage !== undefined) continue
    const commits = await history.answer((graph) => unaccountedIn(graph, layer, new Set(rewritten.keys())))
    if (commits.length) return { kind: 'unaccounted', layer, commits }
  }
  const moves = [...result.built].map(([layer, { tip, rewritten }]) => ({
    layer,
    rewritten,
    branch: layer.branch,
    from: layer.head,
    to: tip,
  }))
  return { kind: 'done', moves: moves.filter(({ from, to }) => from !== to) }
}
