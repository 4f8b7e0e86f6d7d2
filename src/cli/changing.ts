// What the commands that change a clone share: the lock, and how they tell of what went wrong.
import type { PlannedLayer } from '../fix/layer.js'
import { pushLines } from '../fix/push-line.js'
import { asUser, Git } from '../git/git.js'
import { type HeldSignals, withSignalsHeld } from '../git/rewrite/signals.js'
import { borrowing } from '../git/sandbox.js'
import { temporaryFolder } from '../git/scratch.js'
import { labelOf, type Move } from '../model/branch.js'
import type { BranchPush } from '../model/copy.js'
import { Refusal } from '../model/refusal.js'
import { unseenText } from '../render/advice.js'
import { type Block, text } from '../render/blocks.js'
import { pushFailureText, refusalText, resolvingText } from '../render/fix-run.js'
import { code, say } from '../render/phrase.js'
import { inParagraphs, terminalLines } from '../render/terminal.js'
import { undoCommandFor } from '../render/undo.js'
import { leftToUser } from '../runs/fix/push.js'
import type { FixRequest } from '../runs/fix/request.js'
import type { FixRun } from '../runs/fix/run.js'
import { exclusively } from '../runs/prepare.js'
import type { Session } from '../views/session.js'
import { EXIT, type ExitCode, paintFor, printError } from './output.js'
import { asInstalled } from './self.js'

/** In a dry run nothing is locked, and `git` writes its new objects to a temporary folder. */
export function changingClone(
  opened: Session,
  isDryRun: boolean | undefined,
  work: (session: Session, git: Git, signals: HeldSignals) => Promise<ExitCode>,
): Promise<ExitCode> {
  return withSignalsHeld(async (signals) => {
    const folder = isDryRun ? temporaryFolder() : undefined
    try {
      const { git } = opened.repository
      return await (folder
        ? work(opened, asUser(borrowing(opened.repository, folder.path)), signals)
        : exclusively(opened, (session) => work(session, asUser(git), signals)))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      printError(refusalText(error, paintFor(process.stderr)))
      return EXIT.no
    } finally {
      folder?.remove()
    }
  })
}

/** What a run left undone. */
export interface Troubles extends Pick<FixRun, 'skipped' | 'pushOutcome' | 'unsynced' | 'resolving'> {
  readonly conflicting?: PlannedLayer
  readonly hasMoved: boolean
}

export const isCutShort = ({ skipped, conflicting, pushOutcome, unsynced }: Troubles): boolean =>
  skipped.length > 0 || conflicting !== undefined || Boolean(pushOutcome?.failures.length) || Boolean(unsynced?.length)

/** What went wrong, for standard error. */
export function troublesText(outcome: Troubles | Refusal, { again, isDryRun }: FixRequest): string {
  const paint = paintFor(process.stderr)
  if (outcome instanceof Refusal) return refusalText(outcome, paint)
  const { skipped, pushOutcome, unsynced = [], resolving, conflicting, hasMoved } = outcome
  const headed = (heading: string, blocks: readonly Block[]): string =>
    inParagraphs([[heading, ...terminalLines(blocks, paint)]])
  const notPushed = `${paint('red', 'NOT PUSHED')}: ${isDryRun ? 'the push would be refused.' : 'the branches here stay as they are now.'}`
  const place = resolving && {
    ...resolving,
    elsewhere: resolving.worktree.isCurrent ? undefined : resolving.worktree.path,
  }
  return [
    ...skipped.map(({ names, refusal }) => refusalText(refusal, paint, names)),
    ...(pushOutcome?.failures ?? []).map((failure) => headed(notPushed, pushFailureText(failure, again))),
    ...unsynced.map(({ subject, copy }) =>
      headed(notPushed, copy.unseen ? unseenText(subject.branch, copy.unseen) : []),
    ),
    ...(conflicting
      ? [
          headed(
            `${paint('yellow', 'CONFLICT')}: the fix ${isDryRun ? 'would not finish' : 'is not finished'}.`,
            place
              ? resolvingText(conflicting, place, again, hasMoved)
              : [
                  text(
                    say`${code(conflicting.branch)} conflicts with ${code(labelOf(conflicting.parent))}, and is where the run would stop.`,
                  ),
                ],
          ),
        ]
      : []),
  ].join('\n')
}

const refusalJson = ({ problem, remedy, files, commands, alternatives }: Refusal): object => ({
  problem,
  remedy,
  files,
  commands: [...commands, ...alternatives.flatMap((step) => step.commands)].map(asInstalled),
})

export const pushCommandOf = (pushes: readonly BranchPush[]): string | null => pushLines(pushes).join(' && ') || null

/** The JSON keys that a fix and a sync share. `moves` are those that an undo would take back. */
export function runJson(outcome: Troubles | Refusal, moves: readonly Move[]): object {
  const { pushOutcome, skipped = [], conflicting }: Partial<Troubles> = outcome instanceof Refusal ? {} : outcome
  const refusal = outcome instanceof Refusal ? outcome : skipped[0]?.refusal
  return {
    pushCommand: pushCommandOf(pushOutcome ? leftToUser(pushOutcome) : []),
    pushed: pushOutcome?.sent.map(({ branch }) => branch) ?? [],
    undoCommand: moves.length ? asInstalled(undoCommandFor(moves)) : null,
    refusal: refusal ? refusalJson(refusal) : null,
    skipped: skipped.map(({ names, refusal: why }) => ({ branches: names, refusal: refusalJson(why) })),
    conflict: conflicting?.branch ?? null,
  }
}
