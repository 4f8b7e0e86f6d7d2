// `git parent --undo`.
import { GitParentError } from '../errors.js'
import type { BranchPush } from '../fix/push.js'
import { readRecord } from '../git/branch-config.js'
import { UNDO_MESSAGE } from '../git/reflog-messages.js'
import { resolveCommit } from '../git/repository.js'
import type { Move } from '../git/rewrite/checkout.js'
import { type LastFix, readLastFix, type RecordChange } from '../git/rewrite/journal.js'
import { moveBranches } from '../git/rewrite/move-branches.js'
import type { HeldSignals } from '../git/rewrite/signals.js'
import { workshopFolderIn } from '../git/rewrite/workshop.js'
import { Refusal } from '../model/refusal.js'
import { operands } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import type { Chore } from '../model/worktree.js'
import type { Session } from '../views/session.js'
import { prepare } from './prepare.js'

const ID_LENGTH = 12

export function undoCommandFor(moves: readonly Move[]): string {
  const words = moves.map(({ branch, from, to }) =>
    [branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(':'),
  )
  return `git parent --undo ${operands(...words)}`
}

function moveIn(word: string): Move {
  const [, branch, from, to] = /^(.+):([0-9a-f]{7,}):([0-9a-f]{7,})$/.exec(word) ?? []
  if (branch && from && to) return { branch, from, to }
  throw new GitParentError(
    `${quoted(word)} is not BRANCH:OLD:NEW.`,
    'Run "git parent --undo" alone, or paste the line that "check --fix" printed.',
  )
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
  if (!words.length && !last?.moves.length && !last?.records.length)
    throw new Refusal(
      'There is nothing to undo: no fix has moved a branch here, or the last one has been undone.',
      'For an earlier fix, paste the line that it printed. For a rebase that you finished yourself, as after --resolve, "git reflog BRANCH" has the old commit.',
    )
  const isLast =
    !words.length ||
    (last?.moves.length === named.length &&
      named.every(({ branch, to }) => last.moves.some((move) => move.branch === branch && move.to.startsWith(to))))

  const moves: Move[] = []
  for (const { branch, from, to } of words.length ? named : (last?.moves ?? [])) {
    const tip = branches.find(({ name, remote }) => name === branch && remote === undefined)?.tip
    if (tip?.startsWith(from)) continue
    if (!tip?.startsWith(to))
      throw new Refusal(
        `${quoted(branch)} has changed since the fix, and undoing that would lose the change.`,
        `It stood at ${from.slice(0, ID_LENGTH)} before. See "git reflog" for the way back.`,
      )
    const old = await resolveCommit(git, from)
    if (old === undefined)
      throw new Refusal(
        `The commit ${from} is no longer in this clone.`,
        'If it was pushed, fetch it from the remote first.',
      )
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
