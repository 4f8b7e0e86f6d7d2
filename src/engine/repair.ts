// `check --fix` and `--undo`: plan, build, prove, and only then move.
import { asOurError, GitParentError } from '../errors.js'
import { linesByHand, type PlannedLayer, planRestack } from '../gate/restack.js'
import type { Judged } from '../gate/result.js'
import { shellWord } from '../gate/shell.js'
import { stackAround } from '../gate/stack.js'
import { finishInterruptedMove, moveBranches } from '../git/move-branches.js'
import { commonDirOf, rebuild, removeAbandonedScratch } from '../git/rebuild.js'
import { FIX_MESSAGE, UNDO_MESSAGE } from '../git/reflog-messages.js'
import { type Replayed, requireReplay } from '../git/replay.js'
import { withSignalsHeld } from '../git/signals.js'
import { listWorktrees, type Move, refuseIfBusy, refuseIfMerging, type Worktree } from '../git/worktrees.js'
import type { Branch } from '../model/branch.js'
import { Refusal } from '../model/refusal.js'
import type { Subject } from '../model/subject.js'
import { quoted } from '../model/suggest.js'
import { chooseParent } from '../parent/choose.js'
import type { Settings } from '../settings/settings.js'
import { judgeFor, readBranchIndex } from './judge.js'
import { subjectOfBranch } from './local-subject.js'
import type { Opened } from './local.js'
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
  if (rebasing)
    throw new Refusal(
      'A rebase is under way.',
      'Finish it with "git rebase --continue", or give it up with "git rebase --abort".',
    )
  const [tidied, planned] = await Promise.allSettled([
    tidyUp(session),
    withView(session, settings, (opened) => plan(opened, settings, wholeStack)),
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

async function plan(opened: Opened, settings: Settings, wholeStack: boolean): Promise<PlannedLayer[]> {
  const { repository, view, findSubject } = opened
  const asked = await findSubject()
  const locals = repository.branches.filter(({ remote }) => remote === undefined)
  const isLocal = locals.some(({ name, tip }) => name === asked.branch && tip === asked.head)
  const others = wholeStack && isLocal ? await restOfStack(opened, settings, asked, locals) : []
  // The real rebase is proved, so it needs no trial.
  const files = view.evidence.files && { ...view.evidence.files, alteredBy: undefined }
  const judge = await judgeFor([asked, ...others], { ...view, evidence: { ...view.evidence, files } }, settings)
  const judgeOrThrow = async (subject: Subject): Promise<Judged> => {
    const result = await judge(subject)
    if (result.kind === 'undetermined') throw result.error
    return result
  }
  const [own, ...rest] = await Promise.all([judgeOrThrow(asked), ...others.map(judgeOrThrow)])
  if (!isLocal && own.fix)
    throw new Refusal(
      'Only a local branch can be mended, and this is none.',
      'Switch to its branch with "git switch", and run this again.',
    )
  if (!isLocal) return []
  return view.history.answer((graph) => planRestack(graph, own, [own, ...rest], view.evidence))
}

async function restOfStack(
  { repository, view }: Opened,
  settings: Settings,
  asked: Subject,
  locals: readonly Branch[],
): Promise<Subject[]> {
  if (settings.baseBranch !== undefined)
    throw new Refusal(
      'base-branch gives every branch the same parent, so there is no stack to mend.',
      'Leave it out, or record a parent with --set.',
    )
  const subjects = new Map(locals.map((branch) => [branch.name, subjectOfBranch(repository, view, branch)]))
  const index = await readBranchIndex(view, settings, [...subjects.values()])
  const links = await Promise.all(
    [...subjects]
      .filter(([name]) => !index.isLongLived(name))
      .map(([name, subject]) =>
        view.history.answer((graph): [string, string[]][] => {
          const { choice, byHistory, passedOver } = chooseParent(graph, subject, index, settings)
          const bases = [...choice.candidates, ...passedOver.map(({ branch }) => branch)]
          return byHistory.isLongLived ? [] : [[name, bases.map((base) => base.name)]]
        }),
      ),
  )
  const stack = stackAround(asked.branch ?? '', new Map(links.flat()))
  return [...subjects].flatMap(([name, subject]) => (stack.has(name) && name !== asked.branch ? [subject] : []))
}

function refusalFor(result: Exclude<Replayed<PlannedLayer>, { kind: 'done' }>): Refusal {
  if (result.kind === 'failed')
    return new Refusal(
      `Rebasing${result.layer ? ` ${quoted(result.layer.branch)}` : ''} failed: ${result.reason}.`,
      'Clear that up and run this again, or rebase by hand as "git parent check" says.',
    )
  const { kind, layer, files } = result
  const [branch, parent] = [quoted(layer.branch), quoted(layer.divergence.parent.name)]
  if (kind === 'altered')
    return new Refusal(
      `Rebasing ${branch} onto ${parent} would leave these files other than a merge does, since ${layer.merges.length ? 'a change inside a merge commit would be lost' : 'it undoes a change that the parent made too'}:`,
      'Rebase it by hand with "git rebase --interactive", and put those changes back in a commit of their own.',
      files,
    )
  const problem =
    kind === 'conflict'
      ? `${branch} conflicts with ${parent}`
      : `The rebase of ${branch} cannot be checked, because merging ${parent} conflicts`
  const lines = linesByHand(layer)
  const lossWarning = layer.merges.length ? ' What was changed inside a merge commit is not replayed.' : ''
  const next = lines.length
    ? 'Run this by hand, resolve what it stops at, and then run the fix again:'
    : 'Rebase it by hand, as "git parent check" says.'
  return new Refusal(`${problem} in:`, `${lossWarning} ${next}`.trim(), files, lines)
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
