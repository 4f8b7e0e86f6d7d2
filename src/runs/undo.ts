// `git parent undo`.
import { readRecord } from '../git/branch-config.js'
import { UNDO_MESSAGE, updateOf } from '../git/reflog-messages.js'
import { reflogLookup } from '../git/reflogs.js'
import { type Repository, resolveCommit } from '../git/repository.js'
import { type LastFix, readLastFix, type RecordChange } from '../git/rewrite/journal.js'
import { moveBranches, planCheckouts } from '../git/rewrite/move-branches.js'
import type { HeldSignals } from '../git/rewrite/signals.js'
import { workshopFolderIn } from '../git/rewrite/workshop.js'
import { switchTo } from '../git/rewrite/worktrees.js'
import { temporaryFolder } from '../git/scratch.js'
import { type Move, zeroIdLike } from '../model/branch.js'
import { isZeroId } from '../model/commit.js'
import type { BranchPush } from '../model/copy.js'
import { mapTogether } from '../model/lookup.js'
import type { Chore } from '../model/worktree.js'
import { changedSinceFix, commitGone, notAMove, nothingToUndo } from '../render/undo.js'
import { historyOf } from '../views/clone.js'
import type { Session } from '../views/session.js'
import { prepare } from './prepare.js'

function moveIn(word: string): Move {
  const [, branch, from, to] = /^(.+):([0-9a-f]{7,}):([0-9a-f]{7,})$/.exec(word) ?? []
  if (branch && from && to) return { branch, from, to }
  throw notAMove(word)
}

export interface Undone extends LastFix {
  readonly chores: readonly Chore[]
  /** Those that would take the fix back where it has been pushed. */
  readonly pushes: readonly BranchPush[]
}

/** Takes `BRANCH:OLD:NEW` words, as `undoCommandFor` writes them, or with none goes by the last fix. */
export async function undo(
  session: Session,
  words: readonly string[],
  signals: HeldSignals,
  isDryRun: boolean,
): Promise<Undone> {
  const named = words.map(moveIn)
  const worktrees = await prepare(session, isDryRun)
  const { repository } = session
  const { git, branches, commonDir } = repository
  const last = words.length ? lastFixIfReadable(commonDir) : readLastFix(commonDir)
  if (!words.length && !last?.moves.length && !last?.records.length) throw nothingToUndo()
  const isLast =
    !words.length ||
    (last?.moves.length === named.length &&
      named.every(({ branch, to }) => last.moves.some((move) => move.branch === branch && move.to.startsWith(to))))

  const moves: Move[] = []
  for (const { branch, from, to } of words.length ? named : (last?.moves ?? [])) {
    const tip = branches.find(({ name, remote }) => name === branch && remote === undefined)?.tip
    if (tip?.startsWith(from) || from === to) continue
    if (tip === undefined ? !isZeroId(to) : !tip.startsWith(to)) throw changedSinceFix(branch, from)
    const old = await resolveCommit(git, from)
    if (old === undefined) throw commitGone(from)
    moves.push({ branch, from: tip ?? zeroIdLike(old), to: old })
  }
  // A record that the user has changed since is theirs.
  const records: RecordChange[] = []
  for (const { branch, from, to } of isLast ? (last?.records ?? []) : [])
    if ((await readRecord(git, branch)) === to) records.push({ branch, from: to, to: from })

  const pushes = await pushesBack(repository, words.length ? named : (last?.moves ?? []))
  signals.hold()
  const folder = isDryRun ? temporaryFolder() : workshopFolderIn(commonDir)
  try {
    if (isDryRun) {
      await planCheckouts(repository, worktrees, moves, folder.path)
      return { moves, records, pushes, chores: [] }
    }
    const lastFix = isLast ? null : (last ?? null)
    const chores = await moveBranches(
      repository,
      { change: { moves, records }, lastFix, message: UNDO_MESSAGE },
      folder.path,
    )
    const switched = isLast ? last?.switched : undefined
    const here = worktrees.find(({ isCurrent }) => isCurrent)
    if (here && switched && here.branch === switched.to) await switchTo(here, switched.from)
    return { moves, records, pushes, chores }
  } finally {
    folder.remove()
  }
}

/** A printed line needs no file. */
function lastFixIfReadable(commonDir: string): LastFix | undefined {
  try {
    return readLastFix(commonDir)
  } catch {
    return undefined
  }
}

/**
 * Each puts back what the remote had before our push, which may be more than the local branch had: a colleague's commit.
 * Only the copy's reflog knows that, and that the push was ours.
 */
async function pushesBack({ git, branches }: Repository, moves: readonly Move[]): Promise<BranchPush[]> {
  const entriesAt = reflogLookup(git)
  return historyOf(git).answer(() =>
    mapTogether(branches, ({ name, tip, remote, ref = '' }): BranchPush[] => {
      const move = moves.find(({ branch, to }) => branch === name && tip.startsWith(to))
      if (!move || remote === undefined) return []
      const updates = entriesAt(ref).map(updateOf)
      const replaced = updates
        .slice(updates.findLastIndex(({ kind }) => kind !== 'sent') + 1)
        .map(({ before }) => before)
      // After a fix that was pushed, undone and pushed again, it is the first push that replaced the old version.
      const source = replaced.find((id) => id !== tip && id?.startsWith(move.from)) ?? replaced.at(-1)
      return source === undefined ? [] : [{ branch: name, remote, name, tip, source, lease: 'known' }]
    }).flat(),
  )
}
