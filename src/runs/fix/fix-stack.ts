// Fixes one stack: plan, build, prove, and only then move.
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { layersBeneath, type PlannedLayer } from '../../fix/layer.js'
import { unaccountedIn } from '../../fix/proof.js'
import { alteredRefusal, conflictRefusal, unaccountedRefusal } from '../../fix/refusals.js'
import { planStack } from '../../fix/stack-plan.js'
import { readRecord } from '../../git/branch-config.js'
import type { Git } from '../../git/git.js'
import { FIX_MESSAGE, MERGE_MESSAGE } from '../../git/reflog-messages.js'
import type { Repository } from '../../git/repository.js'
import type { Move } from '../../git/rewrite/checkout.js'
import type { LastFix, RecordChange } from '../../git/rewrite/journal.js'
import { copyNotes, moveBranches, planCheckouts } from '../../git/rewrite/move-branches.js'
import { type Built, replay } from '../../git/rewrite/replay.js'
import type { HeldSignals } from '../../git/rewrite/signals.js'
import { workshopFolderIn } from '../../git/rewrite/workshop.js'
import { refuseIfBusy, type Worktree } from '../../git/rewrite/worktrees.js'
import { temporaryFolder } from '../../git/scratch.js'
import type { Branch } from '../../model/branch.js'
import { Refusal } from '../../model/refusal.js'
import { quoted } from '../../model/suggest.js'
import type { Settings } from '../../settings/settings.js'
import type { Opened } from '../../views/clone.js'
import type { Live } from '../../views/live.js'
import { fetchTips } from './fetch-first.js'
import type { FixRequest } from './request.js'
import { foundationOf, refuseIfUnready } from './resolve.js'
import type { Stack } from './stacks.js'

export interface MovedLayer extends Move {
  readonly layer: PlannedLayer
  readonly rewritten: Built['rewritten']
}

export interface FixedStack {
  readonly stack: Stack
  readonly moves: readonly MovedLayer[]
  readonly records: readonly RecordChange[]
  /** The worktrees in which a submodule is now to be at another commit. */
  readonly submodulesIn: readonly Worktree[]
  /** Under `--resolve`, the layer that conflicts. Only those beneath it have moved. */
  readonly conflicting?: PlannedLayer
}

export interface Site {
  readonly opened: Opened
  readonly settings: Settings
  readonly request: FixRequest
  readonly live?: Live
  readonly worktrees: () => Promise<Worktree[]>
  /** Git for building. In a dry run, its new objects go to a temporary folder. */
  readonly git: Git
  readonly signals: HeldSignals
}

/** `earlier` is what the same run has moved in other stacks, which one `--undo` takes back too. */
export async function fixStack(
  site: Site,
  stack: Stack,
  onto: Branch | undefined,
  earlier: LastFix,
): Promise<FixedStack> {
  const {
    opened: { repository, view },
    request,
    git,
    signals,
  } = site
  const planned = await view.history.answer((graph) => planStack(graph, { ...stack, onto }))
  if (!planned.length) return { stack, moves: [], records: [], submodulesIn: [] }
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env
  const worktrees = (await site.worktrees()).map((each) => ({
    ...each,
    git: each.git.withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES }),
  }))
  await refuseIfBusy(repository, worktrees, new Set(planned.map(({ branch }) => branch)))
  if (site.live)
    await fetchTips(
      repository,
      git,
      planned.map(({ parent }) => parent),
      site.live,
    )

  signals.hold()
  const folder = request.isDryRun ? temporaryFolder() : workshopFolderIn(repository.commonDir)
  let copying: Promise<void> | undefined
  try {
    const { moves, conflicting } = await build(site, planned, folder.path)
    const records = conflicting ? [] : await recordChanges(repository, stack, onto)
    const checkouts = await planCheckouts(worktrees, moves, folder.path)
    if (conflicting) await refuseIfUnready(worktrees, conflicting, foundationOf(conflicting, moves))
    if (signals.isInterrupted()) throw interrupted()
    const change = { moves: moves.map(({ branch, from, to }) => ({ branch, from, to })), records }
    // After --resolve with nothing beneath, --undo must not take back some older fix.
    if (!request.isDryRun && (moves.length || records.length || conflicting)) {
      const lastFix = { moves: [...earlier.moves, ...change.moves], records: [...earlier.records, ...records] }
      await moveBranches(
        repository,
        checkouts,
        { change, lastFix, message: site.settings.fixBy === 'merge' ? MERGE_MESSAGE : FIX_MESSAGE },
        folder.path,
      )
      copying = copyNotes(
        git,
        moves.flatMap(({ rewritten }) => [...rewritten]),
      )
    }
    return {
      stack,
      moves,
      records,
      conflicting,
      submodulesIn: checkouts.filter((each) => each.movesSubmodule).map(({ worktree }) => worktree),
    }
  } finally {
    folder.remove()
    await copying
  }
}

const interrupted = (): Refusal => new Refusal('It was interrupted.', 'Run it again.')

export class ConflictRefusal extends Refusal {}

async function build(
  site: Site,
  [first, ...others]: readonly PlannedLayer[],
  dir: string,
): Promise<Pick<FixedStack, 'moves' | 'conflicting'>> {
  if (!first) return { moves: [] }
  const {
    opened: { repository, view },
    request,
    git,
    signals,
  } = site
  const result = await replay(git, repository, mkdtempSync(join(dir, 'build-')), [first, ...others])
  if (signals.isInterrupted()) throw interrupted()
  if (result.kind === 'failed')
    throw new Refusal(
      `Git failed${result.layer ? ` on ${quoted(result.layer.branch)}` : ''}: ${result.reason}.`,
      'Clear that up and run this again, or do it by hand as "git parent check" says.',
    )
  if (result.kind !== 'done') {
    const { kind, layer, files } = result
    if (kind === 'altered') throw alteredRefusal(layer, files)
    if (request.resolves) return { ...(await build(site, layersBeneath(layer), dir)), conflicting: layer }
    const { problem, remedy, ...details } = await view.history.answer((graph) =>
      conflictRefusal(graph, layer, files, request.again),
    )
    throw new ConflictRefusal(problem, remedy, details)
  }

  for (const [layer, { rewritten }] of result.built) {
    if (layer.mergeMessage !== undefined) continue
    const lost = await view.history.answer((graph) => unaccountedIn(graph, layer, new Set(rewritten.keys())))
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

/** A record that names the old parent would send the next fix back there. */
async function recordChanges(
  { git, recordedParents }: Repository,
  { asked }: Stack,
  onto: Branch | undefined,
): Promise<RecordChange[]> {
  const branch = asked?.subject.branch ?? ''
  const [recorded] = recordedParents.get(branch) ?? []
  if (!onto || recorded === undefined || recorded === onto.name) return []
  return [{ branch, from: await readRecord(git, branch), to: onto.name }]
}
