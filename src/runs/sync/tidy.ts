// What a sync does besides the stack: it brings the local trunk along, and deletes merged branches on request.
import { forgetBranch } from '../../git/branch-config.js'
import { FAST_FORWARD_MESSAGE, SYNC_MESSAGE } from '../../git/reflog-messages.js'
import type { LastFix } from '../../git/rewrite/journal.js'
import { listWorktrees, switchTo } from '../../git/rewrite/worktrees.js'
import { type Branch, type Move, zeroIdLike } from '../../model/branch.js'
import { Refusal, refusalOr } from '../../model/refusal.js'
import type { Chore } from '../../model/worktree.js'
import { lowerOf } from '../../sync/layer.js'
import { applyChange, type Site, withBuildSite } from '../fix/site.js'
import type { SyncedStack } from './sync-stack.js'

export interface TrunkUpdate {
  readonly trunk: Branch
  readonly move?: Move
  /** Why the local branch was left behind. */
  readonly obstacle?: Refusal | 'diverged'
  readonly chores: readonly Chore[]
}

/** Fast-forwards the local branch of a long-lived one. Nothing where there is none, or it lacks nothing. */
export async function followTrunk(site: Site, trunk: Branch, earlier: LastFix): Promise<TrunkUpdate | undefined> {
  const { repository, view } = site.opened
  const local = repository.branches.find(({ name, remote }) => name === trunk.name && remote === undefined)
  if (!local || (await view.history.isIn(trunk.tip, [local.tip]))) return undefined
  if (!(await view.history.isIn(local.tip, [trunk.tip]))) return { trunk, obstacle: 'diverged', chores: [] }
  const move = { branch: trunk.name, from: local.tip, to: trunk.tip }
  const change = { change: { moves: [move], records: [] }, earlier, message: FAST_FORWARD_MESSAGE }
  const chores = await refusalOr(withBuildSite(site, ({ dir }) => applyChange(site, change, dir)))
  return chores instanceof Refusal ? { trunk, obstacle: chores, chores: [] } : { trunk, move, chores }
}

/** A branch that some worktree still has checked out stays. */
export async function deleteMerged(
  site: Site,
  { departures, layers }: SyncedStack,
  earlier: LastFix,
): Promise<LastFix> {
  const { repository } = site.opened
  const landed = departures.filter(({ why }) => why === 'landed')
  const worktrees = await listWorktrees(repository)
  const here = worktrees.find(({ isCurrent }) => isCurrent)
  const current = landed.find(({ layer }) => layer.branch === here?.branch)
  const siblings = layers.filter(({ parent }) => parent === current?.parent)
  const above = siblings.find(({ layer, parent }) => lowerOf(layer) !== parent) ?? siblings[0]
  const next = above?.layer.branch ?? current?.parent
  const hasSwitched =
    here !== undefined && next !== undefined && (site.request.isDryRun === true || (await switchTo(here, next)))

  const isInUse = (name: string): boolean =>
    worktrees.some((each) => each.branch === name && !(each === here && hasSwitched))
  const moves = landed
    .filter(({ layer }) => !isInUse(layer.branch))
    .map(({ layer }) => ({ branch: layer.branch, from: layer.local, to: zeroIdLike(layer.local) }))
  const change = {
    moves,
    records: [],
    switched: hasSwitched && current ? { from: current.layer.branch, to: next } : undefined,
  }
  if (site.request.isDryRun) return change
  await withBuildSite(site, ({ dir }) => applyChange(site, { change, earlier, message: SYNC_MESSAGE }, dir))
  for (const { branch } of moves) await forgetBranch(repository.git, branch)
  return change
}
