// Fixes one stack: plan, build, prove, and only then move.
import type { PlannedLayer } from '../../fix/layer.js'
import type { Stack } from '../../fix/stack.js'
import { readRecord } from '../../git/branch-config.js'
import type { Git } from '../../git/git.js'
import { FIX_MESSAGE, MERGE_MESSAGE } from '../../git/reflog-messages.js'
import type { Repository } from '../../git/repository.js'
import type { LastFix, RecordChange } from '../../git/rewrite/journal.js'
import { copyNotes, moveBranches, planCheckouts } from '../../git/rewrite/move-branches.js'
import type { HeldSignals } from '../../git/rewrite/signals.js'
import { workshopFolderIn } from '../../git/rewrite/workshop.js'
import { refuseIfUnmovable, type Worktree } from '../../git/rewrite/worktrees.js'
import { temporaryFolder } from '../../git/scratch.js'
import type { Branch } from '../../model/branch.js'
import type { Chore } from '../../model/worktree.js'
import { interrupted } from '../../render/refusals.js'
import type { Settings } from '../../settings/settings.js'
import type { Opened } from '../../views/clone.js'
import type { Live } from '../../views/live.js'
import { buildStack, type MovedLayer } from './build.js'
import { fetchTips } from './fetch-first.js'
import { planOrRefuse } from './plan.js'
import type { FixRequest } from './request.js'
import { foundationOf, refuseIfUnready } from './resolve.js'

export interface FixedStack {
  readonly stack: Stack
  readonly moves: readonly MovedLayer[]
  readonly records: readonly RecordChange[]
  readonly chores: readonly Chore[]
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
  const planned = await planOrRefuse(view.history, { ...stack, onto })
  if (!planned.length) return { stack, moves: [], records: [], chores: [] }
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env
  const worktrees = (await site.worktrees()).map((each) => ({
    ...each,
    git: each.git.withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES }),
  }))
  await refuseIfUnmovable(repository, worktrees, new Set(planned.map(({ branch }) => branch)))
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
    const { moves, conflicting } = await buildStack(
      { git, repository, history: view.history, dir: folder.path, isInterrupted: () => signals.isInterrupted() },
      planned,
      request,
    )
    const records = conflicting ? [] : await recordChanges(repository, stack, onto)
    if (request.isDryRun) await planCheckouts(repository, worktrees, moves, folder.path)
    if (conflicting) await refuseIfUnready(worktrees, conflicting, foundationOf(conflicting, moves))
    if (signals.isInterrupted()) throw interrupted()
    const change = { moves: moves.map(({ branch, from, to }) => ({ branch, from, to })), records }
    let chores: Chore[] = []
    // After --resolve with nothing beneath, --undo must not take back some older fix.
    if (!request.isDryRun && (moves.length || records.length || conflicting)) {
      const lastFix = { moves: [...earlier.moves, ...change.moves], records: [...earlier.records, ...records] }
      const message = site.settings.fixBy === 'merge' ? MERGE_MESSAGE : FIX_MESSAGE
      const rewrittenIn = new Map(
        moves.flatMap(({ branch, rewritten }) => [...rewritten.keys()].map((id) => [id, branch])),
      )
      chores = await moveBranches(repository, { change, lastFix, message, rewrittenIn }, folder.path)
      copying = copyNotes(
        git,
        moves.flatMap(({ rewritten }) => [...rewritten]),
      )
    }
    return { stack, moves, records, conflicting, chores }
  } finally {
    folder.remove()
    await copying
  }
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
