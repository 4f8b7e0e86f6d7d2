// Tells what `git parent fix` did, in words or as JSON, and gives the exit code.
import type { Advised } from '../fix/advice.js'
import { pushOf } from '../fix/push.js'
import { isFixable } from '../fix/stack.js'
import { passes } from '../gate/result.js'
import type { Branch } from '../model/branch.js'
import { Refusal } from '../model/refusal.js'
import { type Block, text } from '../render/blocks.js'
import { leftAboveText, movedText, pushesText, remoteOnlyText } from '../render/fix-run.js'
import { type LandedBranch, landedText } from '../render/landed.js'
import { choresText } from '../render/moving.js'
import { code, say } from '../render/phrase.js'
import { reportOf } from '../render/report.js'
import { inParagraphs, terminalLines } from '../render/terminal.js'
import { HOW_TO_UNDO } from '../render/undo.js'
import type { Afterwards } from '../runs/fix/afterwards.js'
import type { MovedLayer } from '../runs/fix/build.js'
import type { FixRequest } from '../runs/fix/request.js'
import type { FixRun } from '../runs/fix/run.js'
import type { Session } from '../views/session.js'
import { isCutShort, pushCommandOf, runJson, type Troubles, troublesText } from './changing.js'
import { exitCodeOf, explanationText, landedBranch } from './commands.js'
import { EXIT, type ExitCode, paintFor, printAdvice, printError, printJson } from './output.js'

const movesIn = ({ fixed }: FixRun): MovedLayer[] => fixed.flatMap(({ moves }) => moves)

const troublesIn = (run: FixRun): Troubles => ({
  ...run,
  conflicting: run.fixed.find(({ conflicting }) => conflicting)?.conflicting,
  hasMoved: movesIn(run).length > 0,
})

const orTroublesIn = (outcome: FixRun | Refusal): Troubles | Refusal =>
  outcome instanceof Refusal ? outcome : troublesIn(outcome)

/** Those that fail, or whose parent has just moved. */
function staleRemoteLayers(done: FixRun): Branch[] {
  const moved = new Set(movesIn(done).map(({ branch }) => branch))
  return done.fixed.flatMap(({ stack }) =>
    stack.remoteOnly
      .filter((judged) => !passes(judged) || moved.has(judged.lineage.choice.candidates[0]?.name ?? ''))
      .flatMap(({ subject, index }) => index.branches.filter(({ name }) => name === subject.branch)),
  )
}

const isTolerated = (judged: Advised): boolean =>
  passes(judged) &&
  isFixable(judged) &&
  judged.lineage.choice.confidence !== 'ambiguous' &&
  judged.lineage.divergences[0]?.status === 'behind' &&
  judged.settings.require.some((name) => name === 'rebased' || name === 'up-to-date')

const landedIn = ({ repository }: Session, { landed }: FixRun): LandedBranch[] =>
  landed.map(({ subject, lineage }) =>
    landedBranch(repository, subject.branch ?? '', lineage.choice.candidates[0]?.name ?? ''),
  )

export function printFixRun(
  session: Session,
  done: FixRun,
  { isDryRun = false, pushes, scope, again }: FixRequest,
): void {
  const { fixed, pushOutcome } = done
  const moves = movesIn(done)
  const records = fixed
    .flatMap((each) => each.records)
    .map(({ branch, to }) =>
      text(say`The recorded parent of ${code(branch)} ${isDryRun ? 'would be' : 'is now'} ${code(to ?? '')}.`),
    )
  const isStopped = fixed.some(({ conflicting }) => conflicting)
  const pushing = pushOutcome && (pushes || moves.length) ? pushesText(pushOutcome, isDryRun) : []
  const isIdle = !moves.length && !records.length && !isCutShort(troublesIn(done))
  const sections: Block[][] = [
    [...moves.flatMap((move) => movedText(move, isDryRun)), ...records],
    isIdle && (scope === 'all' || (isDryRun && fixed.length))
      ? [text(say`No branch ${isDryRun ? 'would move' : 'had to move'}.`)]
      : [],
    isIdle && fixed.some(({ stack }) => stack.asked && isTolerated(stack.asked))
      ? [
          text(
            say`Being this far behind is allowed here, so nothing was moved. To catch up all the same, add ${code('--max-behind 0')}.`,
          ),
        ]
      : [],
    [
      ...pushing,
      ...(pushes && fixed.length && !pushing.length && !isCutShort(troublesIn(done))
        ? [text(say`There is nothing to push.`)]
        : []),
      ...(moves.length && !isDryRun && !isStopped ? [HOW_TO_UNDO] : []),
    ],
    choresText(fixed.flatMap(({ chores }) => chores)),
    isStopped
      ? []
      : leftAboveText(
          done.leftAbove.flatMap(({ subject }) => subject.branch ?? []),
          again,
        ),
    remoteOnlyText(staleRemoteLayers(done)),
    isStopped ? [] : landedText(landedIn(session, done)),
  ]
  const words = inParagraphs(sections.map((blocks) => terminalLines(blocks, paintFor(process.stdout))))
  if (words) printAdvice(scope === 'all' ? words : `${words}\n`)
}

type Judging = () => Promise<Afterwards>

function exitCodeAfter(outcome: FixRun | Refusal, { asked, failing }: Afterwards, { scope }: FixRequest): ExitCode {
  if (outcome instanceof Refusal || isCutShort(troublesIn(outcome))) return EXIT.no
  return [...(scope === 'all' ? [] : [asked]), ...failing].some((result) => exitCodeOf(result) !== EXIT.yes)
    ? EXIT.no
    : EXIT.yes
}

export async function reportInWords(
  outcome: FixRun | Refusal,
  request: FixRequest,
  judging?: Judging,
): Promise<ExitCode> {
  const afterwards = outcome instanceof Refusal || !isCutShort(troublesIn(outcome)) ? await judging?.() : undefined
  if (afterwards?.asked.kind === 'undetermined' && request.scope !== 'all') throw afterwards.asked.error
  printError(troublesText(orTroublesIn(outcome), request))
  if (!afterwards || outcome instanceof Refusal) return EXIT.no
  const results = [...(request.scope === 'all' ? [] : [afterwards.asked]), ...afterwards.failing]
  const hasMoved = movesIn(outcome).length > 0
  // The fix has just done what it can, so it is not advised again.
  const texts = results.map((result) => explanationText(result, null))
  if (texts.length) printAdvice(`${request.isDryRun && hasMoved ? 'Afterwards:\n' : ''}${texts.join('\n')}`)
  return exitCodeAfter(outcome, afterwards, request)
}

export async function reportAsJson(
  session: Session,
  outcome: FixRun | Refusal,
  done: FixRun,
  request: FixRequest,
  judging: Judging,
): Promise<ExitCode> {
  const afterwards = await judging()
  const moves = movesIn(done)
  printJson({
    ...reportOf(afterwards.asked),
    moved: moves.map(({ branch, from, to, layer }) => ({
      branch,
      from,
      to,
      leftOut: layer.leftOut.map(({ commit }) => commit.id).reverse(),
      pushCommand: pushCommandOf([pushOf(layer.judged.subject, layer.judged.copy, layer.judged.settings) ?? []].flat()),
    })),
    ...runJson(orTroublesIn(outcome), request.isDryRun ? [] : moves),
    failing: afterwards.failing.map(({ subject }) => subject?.branch),
    remoteOnly: staleRemoteLayers(done).map(({ name }) => name),
    landed: landedIn(session, done).map(({ name }) => name),
  })
  if (afterwards.asked.kind === 'undetermined' && request.scope !== 'all' && !done.resolving)
    throw afterwards.asked.error
  printError(troublesText(orTroublesIn(outcome), request))
  return exitCodeAfter(outcome, afterwards, request)
}
