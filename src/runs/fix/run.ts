// `git parent fix`, from the request to what was done.
import type { Advised } from '../../fix/advice.js'
import { layersToPush } from '../../fix/push.js'
import { isFixable, type Stack } from '../../fix/stack.js'
import type { Git } from '../../git/git.js'
import { isMerging } from '../../git/rewrite/operations.js'
import { userEmail } from '../../git/rewrite/push.js'
import type { HeldSignals } from '../../git/rewrite/signals.js'
import { Refusal } from '../../model/refusal.js'
import { underWay } from '../../render/moving.js'
import type { Settings } from '../../settings/settings.js'
import { type Session, withView } from '../../views/session.js'
import { prepare, TooOldError } from '../prepare.js'
import { type FixedStack, fixStack } from './fix-stack.js'
import { newParentFor } from './onto.js'
import { type PushOutcome, pushStacks } from './push.js'
import type { FixRequest } from './request.js'
import { foundationOf, type Resolving, startResolving } from './resolve.js'
import { attemptEach, NO_CHANGE, type Site, worktreesFor } from './site.js'
import { type FoundStack, Stacks } from './stacks.js'

export interface SkippedStack {
  /** The branches of the stack. */
  readonly names: readonly string[]
  readonly refusal: Refusal
}

export interface FixRun {
  readonly fixed: readonly FixedStack[]
  /** Under `--all`, the stacks that could not be fixed. */
  readonly skipped: readonly SkippedStack[]
  readonly resolving?: Resolving
  readonly pushOutcome?: PushOutcome
  /** The branches that keep their stack from being pushed, because others have changed their copies. */
  readonly unsynced?: readonly Advised[]
  /** The local branches that have landed. */
  readonly landed: readonly Advised[]
  /** The local branches that stand on one that moved, and were not asked to follow. */
  readonly leftAbove: readonly Advised[]
}

/** Throws a `Refusal` where it changes nothing although something fails. `git` is as in `Site`. */
export async function fixStacks(
  session: Session,
  settings: Settings,
  request: FixRequest,
  git: Git,
  signals: HeldSignals,
): Promise<FixRun> {
  if (session.repository.rebasing) throw underWay('rebase')
  if (isMerging(session.repository)) throw underWay('merge')
  request.onStep?.('Finding the parents, and looking for work that has landed.')
  const prepared = prepare(session, request.isDryRun)
  prepared.catch(() => undefined)

  return withView({ ...session, isFix: true }, settings, async (opened) => {
    const stacks = new Stacks(opened, settings)
    const found = await stacks.find(request)
    // A branch that passes is left alone, and needs no newer git.
    await prepared.catch((error: unknown) => {
      if (!(error instanceof TooOldError)) throw error
    })
    const judged = found.flatMap((each) => ('stack' in each ? [each.stack] : []))
    const judgingOthers = stacks.othersBesides(judged).catch(() => [])
    const site: Site = {
      opened,
      settings,
      request,
      git,
      signals,
      live: session.live,
      worktrees: async () => worktreesFor(git, await prepared),
    }
    try {
      const { fixed, skipped } = await (request.scope === 'all' ? fixAll(site, found) : fixAsked(site, stacks, judged))
      const stopped = fixed.find(({ conflicting }) => conflicting)
      const isCutShort = signals.isInterrupted()
      const whole = fixed.filter((each) => each !== stopped)
      const pushing = await pushFixed(git, whole, isCutShort ? { ...request, pushes: false } : request)
      const resolving =
        stopped?.conflicting && !request.isDryRun && !isCutShort
          ? await startResolving(await prepared, stopped.conflicting, foundationOf(stopped.conflicting, stopped.moves))
          : undefined
      const others = await judgingOthers
      const landed = [...judged.flatMap(({ members }) => members), ...others].filter(
        ({ ownership }) => ownership.isMerged,
      )
      const moved = new Set(fixed.flatMap(({ moves }) => moves.map(({ branch }) => branch)))
      const leftAbove = others.filter(
        (other) =>
          request.scope === 'branch' && isFixable(other) && moved.has(other.lineage.choice.candidates[0]?.name ?? ''),
      )
      return { fixed, skipped, resolving, ...pushing, landed, leftAbove }
    } finally {
      await judgingOthers
    }
  }).finally(() => prepared.catch(() => undefined))
}

async function pushFixed(
  git: Git,
  fixed: readonly FixedStack[],
  request: FixRequest,
): Promise<Pick<FixRun, 'pushOutcome' | 'unsynced'>> {
  const { pushes, scope } = request
  const email = pushes ? await userEmail(git) : undefined
  const tips = new Map(fixed.flatMap(({ moves }) => moves.map(({ branch, to }) => [branch, to] as const)))
  const unsyncedIn = ({ stack }: FixedStack): Advised[] =>
    stack.members.filter((member) => pushes && isFixable(member) && member.copy.unseen?.hasDiverged)
  const stacks = fixed
    .filter((each) => !unsyncedIn(each).length && (pushes || each.moves.length || scope !== 'all'))
    .map(({ stack }) => layersToPush(stack, { tips, email, mayPublish: !pushes || scope !== 'all' }))
  return { pushOutcome: await pushStacks(git, stacks, tips, request), unsynced: fixed.flatMap(unsyncedIn) }
}

type Outcome = Pick<FixRun, 'fixed' | 'skipped'>

async function fixAsked(site: Site, stacks: Stacks, [stack]: readonly Stack[]): Promise<Outcome> {
  const { opened, settings, request } = site
  if (!stack) return { fixed: [], skipped: [] }
  const onto =
    request.onto === undefined || !stack.asked
      ? undefined
      : await newParentFor(opened, settings, stack.asked, request.onto, await stacks.links())
  return { fixed: [await fixStack(site, stack, onto, NO_CHANGE)], skipped: [] }
}

async function fixAll(site: Site, found: readonly FoundStack[]): Promise<Outcome> {
  const { done, skipped } = await attemptEach<FoundStack, FixedStack>(site, found, (each, resolves, earlier) => {
    if (!('stack' in each)) return Promise.reject(each.refusal)
    const moves = earlier.flatMap((fixed) => fixed.moves.map(({ branch, from, to }) => ({ branch, from, to })))
    return fixStack({ ...site, request: { ...site.request, resolves } }, each.stack, undefined, { ...NO_CHANGE, moves })
  })
  return { fixed: done, skipped: [...skipped].map(([{ names }, refusal]) => ({ names, refusal })) }
}
