// `git parent sync`, from a fetched clone to what was done.
import type { Advised } from '../../fix/advice.js'
import { Git } from '../../git/git.js'
import type { LastFix } from '../../git/rewrite/journal.js'
import { userEmail } from '../../git/rewrite/push.js'
import type { HeldSignals } from '../../git/rewrite/signals.js'
import type { Worktree } from '../../git/rewrite/worktrees.js'
import type { Branch } from '../../model/branch.js'
import type { BranchPush } from '../../model/copy.js'
import { Refusal, refusalOr } from '../../model/refusal.js'
import { underWay } from '../../render/moving.js'
import { notALocalBranch } from '../../render/refusals.js'
import { noSideToTake } from '../../render/sync.js'
import type { Settings } from '../../settings/settings.js'
import type { PlacedLayer } from '../../sync/layer.js'
import type { Opened } from '../../views/clone.js'
import { type Session, withView } from '../../views/session.js'
import type { PushOutcome } from '../fix/push.js'
import { type Resolving, startResolving } from '../fix/resolve.js'
import type { SkippedStack } from '../fix/run.js'
import { allOfChanges, attemptEach, NO_CHANGE, worktreesFor } from '../fix/site.js'
import { prepare } from '../prepare.js'
import { decideOrRefuse, judgeOutcomes, type SyncSite } from './plan.js'
import { pushAfterSync, pushSynced } from './push.js'
import { recordCopies, recordingCopy, recordLandings } from './records.js'
import { staleRemoteLayers } from './remote-only.js'
import type { SyncRequest } from './request.js'
import { formerLayersOf, stacksAmong, surveyOf, withLowerLayers } from './survey.js'
import { type SyncedLayer, type SyncedStack, syncStack } from './sync-stack.js'
import { deleteMerged, followTrunk, type TrunkUpdate } from './tidy.js'

export interface SyncRun {
  readonly stacks: readonly SyncedStack[]
  /** Under `--all`, the stacks that were refused. */
  readonly skipped: readonly SkippedStack[]
  readonly trunks: readonly TrunkUpdate[]
  /** Set where the asked branch is long-lived or has no parent, so that it has no stack. */
  readonly alone?: string
  readonly deletion: LastFix
  readonly pushOutcome: PushOutcome
  /** The push that would make the asked branch again, where it has left its stack because it is gone. */
  readonly remaking?: BranchPush
  readonly resolving?: Resolving
  /** The verdicts on the layers as they now stand. */
  readonly verdicts: ReadonlyMap<SyncedLayer, Advised>
  /** The layers that only the remote has, and that are out of date. */
  readonly remoteOnly: readonly Branch[]
}

/** Throws a `Refusal` where it changes nothing. `git` is as in `Site`. */
export async function syncClone(
  session: Session,
  settings: Settings,
  request: SyncRequest,
  git: Git,
  signals: HeldSignals,
): Promise<SyncRun> {
  if (session.repository.rebasing) throw underWay('rebase')
  request.onStep?.("Comparing each branch with the remote's, and looking for work that has landed.")
  const prepared = worktreesFor(git, await prepare(session, request.isDryRun))
  const worktrees = (): Promise<Worktree[]> => Promise.resolve(prepared)

  return withView({ ...session, isFix: true }, settings, async (opened) => {
    const asked = request.scope === 'all' ? undefined : await askedBranchIn(opened)
    const [survey, email] = await Promise.all([surveyOf(opened, settings), userEmail(git)])
    if (request.take && !survey.layers.some(({ branch, remote }) => branch === asked && remote !== undefined))
      throw noSideToTake(asked ?? '')
    const site: SyncSite = { opened, settings, request, git, signals, survey, asked, email, worktrees }
    const { stacks, skipped } = await syncStacks(site, stacksAmong(survey.layers, asked))
    const alone = stacks.length ? undefined : asked

    const changes = stacks.map(({ change }) => change)
    const trunks: TrunkUpdate[] = []
    for (const trunk of trunksFor(site, stacks, alone)) {
      const update = await followTrunk(site, trunk, allOfChanges(changes))
      if (update) trunks.push(update)
      if (update?.move) changes.push({ moves: [update.move], records: [] })
    }
    // Before any is deleted, which takes its record with it.
    if (!request.isDryRun)
      await recordLandings(
        site,
        stacks.flatMap(({ departures }) => departures),
      )
    const whole = signals.isInterrupted() ? [] : stacks.filter(({ conflict }) => !conflict)
    const deletions: LastFix[] = []
    for (const stack of request.deletesMerged ? whole : [])
      deletions.push(await deleteMerged(site, stack, allOfChanges([...changes, ...deletions])))
    const pushOutcome = await pushSynced(site, whole, allOfChanges([...changes, ...deletions]))
    if (!request.isDryRun)
      await recordCopies(
        site,
        stacks.flatMap(({ layers }) => layers),
        pushOutcome.sent,
      )

    const conflict =
      request.isDryRun || signals.isInterrupted() ? undefined : stacks.find((each) => each.conflict)?.conflict
    const resolving =
      conflict &&
      (await startResolving(prepared, conflict.layer, conflict.onto, recordingCopy(site, conflict.layer.branch)))
    const layers = whole.flatMap((stack) => stack.layers.map((layer) => ({ ...layer, head: layer.tip })))
    const [verdicts, remoteOnly] = await Promise.all([judgeOutcomes(site, layers), staleRemoteLayers(site, layers)])
    const gone = stacks
      .flatMap(({ departures }) => departures)
      .find(({ layer, why }) => layer.branch === asked && why === 'gone')
    const remaking = gone && pushAfterSync(site, gone.layer.branch)
    return {
      stacks,
      skipped,
      trunks,
      alone,
      deletion: allOfChanges(deletions),
      pushOutcome,
      remaking,
      resolving,
      verdicts,
      remoteOnly,
    }
  })
}

async function askedBranchIn({ repository, findSubject }: Opened): Promise<string> {
  const { branch, head } = await findSubject()
  const local = repository.branches.find(
    ({ name, tip, remote }) => remote === undefined && name === branch && tip === head,
  )
  if (!local) throw notALocalBranch()
  return local.name
}

async function syncStacks(
  site: SyncSite,
  stacks: readonly PlacedLayer[][],
): Promise<Pick<SyncRun, 'stacks' | 'skipped'>> {
  if (site.asked !== undefined)
    return { stacks: await Promise.all(stacks.map((stack) => syncAsked(site, stack))), skipped: [] }
  const { done, skipped } = await attemptEach<PlacedLayer[], SyncedStack>(site, stacks, (stack, resolves, earlier) =>
    syncStack(
      { ...site, request: { ...site.request, resolves } },
      stack,
      allOfChanges(earlier.map(({ change }) => change)),
    ),
  )
  return {
    stacks: done,
    skipped: [...skipped].map(([stack, refusal]) => ({ names: stack.map(({ branch }) => branch), refusal })),
  }
}

/** A layer that an earlier sync has moved the stack off is still the stack's to delete. */
async function syncAsked(site: SyncSite, stack: readonly PlacedLayer[]): Promise<SyncedStack> {
  const former = site.request.deletesMerged ? await formerLayersOf(site.opened, site.survey, stack) : []
  const landed = await Promise.all(
    former.map(async (layer) => {
      const outcome = await refusalOr(decideOrRefuse(site, withLowerLayers(site.survey.layers, [layer])))
      return outcome instanceof Refusal
        ? []
        : outcome.departures.filter((each) => each.layer === layer && each.why === 'landed')
    }),
  )
  const synced = await syncStack(site, stack, NO_CHANGE)
  return { ...synced, departures: [...landed.flat(), ...synced.departures] }
}

/** As the remote has them: those beneath the stacks, the asked branch if it has no stack, and under `--all` the default one. */
function trunksFor(
  { survey, opened, asked }: SyncSite,
  stacks: readonly SyncedStack[],
  alone: string | undefined,
): Branch[] {
  const layers = stacks.flatMap((stack) => [...stack.layers, ...stack.departures])
  const names = new Set([
    alone,
    asked === undefined ? survey.sides.there.defaultBranch : undefined,
    ...layers.map(({ layer }) => layer.trunk.name),
  ])
  return [...names]
    .filter((name) => !layers.some(({ layer }) => layer.branch === name))
    .flatMap(
      (name) => opened.repository.branches.find((branch) => branch.name === name && branch.remote !== undefined) ?? [],
    )
}
