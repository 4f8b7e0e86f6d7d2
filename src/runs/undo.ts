// `git parent --undo`.
import type { BranchPush } from '../fix/push.js'
import { readRecord } from '../git/branch-config.js'
import { UNDO_MESSAGE } from '../git/reflog-messages.js'
import { resolveCommit } from '../git/repository.js'
import { type LastFix, readLastFix, type RecordChange } from '../git/rewrite/journal.js'
import { moveBranches } from '../git/rewrite/move-branches.js'
import type { HeldSignals } from '../git/rewrite/signals.js'
import { workshopFolderIn } from '../git/rewrite/workshop.js'
import type { Move } from '../model/branch.js'
import type { Chore } from '../model/worktree.js'
import { changedSinceFix, commitGone, notAMove, nothingToUndo } from '../render/undo.js'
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
export async function undo(session: Session, words: readonly string[], signals: HeldSignals): Promise<Undone> {
  const named = words.map(moveIn)
  await prepare(session)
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
    if (tip?.startsWith(from)) continue
    if (!tip?.startsWith(to)) throw changedSinceFix(branch, from)
    const old = await resolveCommit(git, from)
    if (old === undefined) throw commitGone(from)
    moves.push({ branch, from: tip, to: old })
  }
  // A record that the user has changed since is theirs.
  const records: RecordChange[] = []
  for (const { branch, from, to } of isLast ? (last?.records ?? []) : [])
    if ((await readRecord(git, branch)) === to) records.push({ branch, from: to, to: from })

  signals.hold()
  const folder = workshopFolderIn(commonDir)
  try {
    const chores = await moveBranches(
      repository,
      { change: { moves, records }, lastFix: isLast ? null : (last ?? null), message: UNDO_MESSAGE },
      folder.path,
    )
    return {
      moves,
      records,
      pushes: moves.flatMap(({ branch, from }) =>
        branches.flatMap(({ name, remote, tip }) =>
          name === branch && tip === from && remote !== undefined
            ? [{ branch, remote, name, tip, lease: 'known' }]
            : [],
        ),
      ),
      chores,
    }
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
