// Syncs one stack: decide what each layer takes, build that onto its parent, prove it, and only then move.
import type { PlannedLayer } from '../../fix/layer.js'
import { SYNC_MESSAGE } from '../../git/reflog-messages.js'
import type { LastFix } from '../../git/rewrite/journal.js'
import type { CommitId } from '../../model/commit.js'
import type { Chore } from '../../model/worktree.js'
import { interrupted, unaccountedRefusal } from '../../render/refusals.js'
import { lowerOf, type PlacedLayer } from '../../sync/layer.js'
import type { Departure, LayerOutcome } from '../../sync/outcome.js'
import { buildStack, type BuiltStack, ConflictRefusal, type MovedLayer } from '../fix/build.js'
import { foundationOf, refuseIfUnready } from '../fix/resolve.js'
import { applyChange, recordChangeFor, withBuildSite } from '../fix/site.js'
import { decideOrRefuse, planFix, planMergesOfCopies, type SyncSite } from './plan.js'

export interface SyncedLayer extends LayerOutcome {
  /** Where the branch now stands. */
  readonly tip: CommitId
  /** Present where commits were built for it. */
  readonly built?: MovedLayer
}

export interface SyncedStack {
  readonly layers: readonly SyncedLayer[]
  readonly departures: readonly Departure[]
  readonly change: LastFix
  readonly chores: readonly Chore[]
  /** Under `--resolve`, the layer that conflicts, and what it goes onto. Only those beneath it have moved. */
  readonly conflict?: { readonly layer: PlannedLayer; readonly onto: CommitId }
}

/** `earlier` is what the same run has moved in other stacks, which one undo takes back too. */
export async function syncStack(site: SyncSite, stack: readonly PlacedLayer[], earlier: LastFix): Promise<SyncedStack> {
  const { request, signals } = site
  const decided = await decideOrRefuse(site, stack)
  return withBuildSite(site, async (buildSite) => {
    const build = (planned: readonly PlannedLayer[]): Promise<BuiltStack> =>
      buildStack(buildSite, planned, request).catch(withoutLinesByHand)
    const merged = await build(await planMergesOfCopies(site, decided.outcomes))
    const outcomes = decided.outcomes.map((outcome) => {
      const merge = merged.moves.find(({ branch }) => branch === outcome.layer.branch)
      return merge ? { ...outcome, head: merge.to } : outcome
    })
    const { moves, conflicting } = merged.conflicting ? merged : await build(await planFix(site, outcomes))

    const all = outcomes.map((outcome): SyncedLayer => {
      const built = moves.find(({ branch }) => branch === outcome.layer.branch)
      return { ...outcome, built, tip: built?.to ?? outcome.head }
    })
    refuseIfAnyIsLost(conflicting ? [] : all)
    const landed = all.filter(hasNothingLeft)
    const moving = merged.conflicting ? [] : conflicting ? neededFor(conflicting, all) : all
    const layers = moving.filter((each) => !landed.includes(each))
    const change = await changeFor(site, layers)
    const conflict = conflicting && { layer: conflicting, onto: foundationOf(conflicting, moves) }
    if (conflict) await refuseIfUnready(await site.worktrees(), conflict.layer, conflict.onto)
    if (signals.isInterrupted()) throw interrupted()

    const isCutShort = conflict !== undefined
    const chores = await applyChange(
      site,
      { change, earlier, message: SYNC_MESSAGE, built: moves, isCutShort },
      buildSite.dir,
    )
    const departures = [
      ...decided.departures,
      ...landed.map(({ layer, parent }): Departure => ({ layer, parent, why: 'landed' })),
    ]
    return { layers, departures, change, chores, conflict }
  })
}

/** The lines that a fix offers start from the local branch, and not from the version that a sync has taken. */
function withoutLinesByHand(error: unknown): never {
  if (!(error instanceof ConflictRefusal)) throw error
  throw new ConflictRefusal(error.problem, error.remedy, { files: error.files, commands: error.commands })
}

/** The fix proves that it kept the version that it was given. This proves that git replayed the other side's commits. */
function refuseIfAnyIsLost(layers: readonly SyncedLayer[]): void {
  for (const { layer, added, built } of layers) {
    const lost = added.filter(({ id }) => !built?.rewritten.has(id))
    if (lost.length) throw unaccountedRefusal(layer, lost)
  }
}

/** Git found that the parent has every change of it. To push it now would close its pull request. */
function hasNothingLeft({ built, head }: SyncedLayer): boolean {
  const made = [...(built?.rewritten.values() ?? [])]
  return built?.layer.onto !== head && made.length > 0 && made.every((id) => id === undefined)
}

/** The layers that must be in place for the user to resolve a conflict: those beneath it, and for a merge the layer itself. */
function neededFor(conflicting: PlannedLayer, layers: readonly SyncedLayer[]): SyncedLayer[] {
  const named = (name: string): SyncedLayer[] => layers.filter(({ layer }) => layer.branch === name)
  const chain = new Set(named(conflicting.branch))
  for (const { parent } of chain) for (const lower of named(parent)) chain.add(lower)
  return [...chain].slice(conflicting.mergeMessage === undefined ? 1 : 0).reverse()
}

async function changeFor({ opened }: SyncSite, layers: readonly SyncedLayer[]): Promise<LastFix> {
  const moves = layers.map(({ layer, tip }) => ({ branch: layer.branch, from: layer.local, to: tip }))
  const reparented = layers.filter(({ layer, parent }) => parent !== lowerOf(layer))
  const records = await Promise.all(
    reparented.map(({ layer, parent }) => recordChangeFor(opened.repository, layer.branch, parent)),
  )
  return { moves: moves.filter(({ from, to }) => from !== to), records: records.flat() }
}
