// Fixes one stack: plan, build, prove, and only then move.
import type { PlannedLayer } from '../../fix/layer.js'
import type { Stack } from '../../fix/stack.js'
import { FIX_MESSAGE, MERGE_MESSAGE } from '../../git/reflog-messages.js'
import type { LastFix, RecordChange } from '../../git/rewrite/journal.js'
import { refuseIfUnmovable } from '../../git/rewrite/worktrees.js'
import type { Branch } from '../../model/branch.js'
import type { Chore } from '../../model/worktree.js'
import { interrupted } from '../../render/refusals.js'
import { buildStack, type MovedLayer } from './build.js'
import { fetchTips } from './fetch-first.js'
import { planOrRefuse } from './plan.js'
import { foundationOf, refuseIfUnready } from './resolve.js'
import { applyChange, recordChangeFor, type Site, withBuildSite } from './site.js'

export interface FixedStack {
  readonly stack: Stack
  readonly moves: readonly MovedLayer[]
  readonly records: readonly RecordChange[]
  readonly chores: readonly Chore[]
  /** Under `--resolve`, the layer that conflicts. Only those beneath it have moved. */
  readonly conflicting?: PlannedLayer
}

/** `earlier` is what the same run has moved in other stacks, which one undo takes back too. */
export async function fixStack(
  site: Site,
  stack: Stack,
  onto: Branch | undefined,
  earlier: LastFix,
): Promise<FixedStack> {
  const { repository, view } = site.opened
  const planned = await planOrRefuse(view.history, { ...stack, onto })
  if (!planned.length) return { stack, moves: [], records: [], chores: [] }
  const worktrees = await site.worktrees()
  await refuseIfUnmovable(repository, worktrees, new Set(planned.map(({ branch }) => branch)))
  const parents = planned.map(({ parent }) => parent)
  if (site.live) await fetchTips(repository, site.git, parents, site.live)

  return withBuildSite(site, async (buildSite) => {
    const { moves, conflicting } = await buildStack(buildSite, planned, site.request)
    const records =
      conflicting || !onto ? [] : await recordChangeFor(repository, stack.asked?.subject.branch ?? '', onto.name)
    if (conflicting) await refuseIfUnready(worktrees, conflicting, foundationOf(conflicting, moves))
    if (site.signals.isInterrupted()) throw interrupted()
    const change = { moves: moves.map(({ branch, from, to }) => ({ branch, from, to })), records }
    const message = site.settings.fixBy === 'merge' ? MERGE_MESSAGE : FIX_MESSAGE
    const chores = await applyChange(
      site,
      { change, earlier, message, built: moves, isCutShort: Boolean(conflicting) },
      buildSite.dir,
    )
    return { stack, moves, records, conflicting, chores }
  })
}
