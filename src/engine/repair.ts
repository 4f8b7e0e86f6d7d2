// `check --fix` and `--undo`: plan, build, prove, and only then move.
import { asOurError, GitParentError } from '../errors.js'
import type { PlannedLayer } from '../fix/restack.js'
import { FIX_MESSAGE, UNDO_MESSAGE } from '../git/reflog-messages.js'
import { finishInterruptedMove, moveBranches } from '../git/rewrite/move-branches.js'
import { commonDirOf, rebuild, removeAbandonedScratch } from '../git/rewrite/rebuild.js'
import { requireReplay } from '../git/rewrite/replay.js'
import { withSignalsHeld } from '../git/rewrite/signals.js'
import {
  listWorktrees,
  type Move,
  refuseIfBusy,
  refuseIfMerging,
  underWay,
  type Worktree,
} from '../git/rewrite/worktrees.js'
import { Refusal } from '../model/refusal.js'
import { shellWord } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import type { Settings } from '../settings/settings.js'
import { refusalFor } from './refusals.js'
import { planRepair } from './repair-plan.js'
import { type Session, withView } from './session.js'

export interface MovedLayer extends Move {
  readonly layer: PlannedLayer
}

interface Clone {
  readonly worktrees: readonly Worktree[]
  readonly commonDir: string
}

/** Clears what a killed run left. Every change to branches begins here. */
async function tidyUp({ repository: { git }, warn }: Session): Promise<Clone> {
  await requireReplay(git).catch((error: unknown) => {
    const { problem, remedy } = asOurError(error)
    throw new TooOldError(problem, `${remedy} Or paste the line that "git parent check" prints.`)
  })
  const [worktrees, commonDir] = await Promise.all([listWorktrees(git), commonDirOf(git)])
  removeAbandonedScratch(commonDir)
  for (const { path, branch = '' } of await finishInterruptedMove(git, worktrees))
    warn(`An interrupted run had moved ${quoted(branch)}. Its files in ${path} have now followed.`)
  return { worktrees, commonDir }
}

class TooOldError extends Refusal {}

/** Throws a `Refusal` where it changes nothing although something fails. */
export async function repair(session: Session, settings: Settings, wholeStack: boolean): Promise<MovedLayer[]> {
  const { git, rebasing } = session.repository
  if (rebasing) throw underWay('rebase')
  const [tidied, planned] = await Promise.allSettled([
    tidyUp(session),
    withView(session, settings, (opened) => planRepair(opened, settings, wholeStack)),
  ])
  // A branch that passes is left alone, and needs no newer git.
  if (
    planned.status === 'fulfilled' &&
    !planned.value.length &&
    tidied.status === 'rejected' &&
    tidied.reason instanceof TooOldError
  )
    return []
  if (tidied.status === 'rejected') throw tidied.reason
  if (planned.status === 'rejected') throw planned.reason
  const [{ worktrees, commonDir }, [first, ...others]] = [tidied.value, planned.value]
  if (!first) return []
  await refuseIfMerging(git)
  await refuseIfBusy(worktrees, new Set(planned.value.map(({ branch }) => branch)))

  return withSignalsHeld(async (isInterrupted) => {
    const result = await rebuild(git, commonDir, [first, ...others])
    if (isInterrupted()) throw new Refusal('It was interrupted.', 'Run it again.')
    if (result.kind !== 'done') throw refusalFor(result)
    const moves = [...result.tips].map(([layer, to]) => ({ layer, branch: layer.branch, from: layer.head, to }))
    const real = moves.filter(({ from, to }) => from !== to)
    if (real.length) await moveBranches(git, worktrees, real, FIX_MESSAGE)
    return real
  })
}

/** Takes `BRANCH:OLD:NEW` words, as `undoCommandFor` writes them. */
export async function undo(session: Session, words: readonly string[]): Promise<Move[]> {
  const { git, branches } = session.repository
  const { worktrees } = await tidyUp(session)
  const parsed = words.map((word) => {
    const [, branch, old, moved] = /^(.+):([0-9a-f]{7,}):([0-9a-f]{7,})$/.exec(word) ?? []
    if (!branch || !old || !moved)
      throw new GitParentError(`${quoted(word)} is not BRANCH:OLD:NEW.`, 'Paste the line that "check --fix" printed.')
    const tip = branches.find(({ name, remote }) => name === branch && remote === undefined)?.tip
    if (!tip?.startsWith(moved) && !tip?.startsWith(old))
      throw new Refusal(
        `${quoted(branch)} has changed since the fix, and undoing that would lose the change.`,
        `It stood at ${old} before. See "git reflog" for the way back.`,
      )
    return { branch, from: tip ?? '', to: old }
  })
  const moves = parsed.filter(({ from, to }) => !from.startsWith(to))
  await refuseIfBusy(worktrees, new Set(moves.map(({ branch }) => branch)))
  if (moves.length) await withSignalsHeld(() => moveBranches(git, worktrees, moves, UNDO_MESSAGE))
  return moves
}

const ID_LENGTH = 12

export function undoCommandFor(moves: readonly Move[]): string {
  const words = moves.map(({ branch, from, to }) =>
    shellWord([branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(':')),
  )
  return `git parent --undo ${moves.some(({ branch }) => branch.startsWith('-')) ? '-- ' : ''}${words.join(' ')}`
}
