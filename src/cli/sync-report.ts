// Tells what `git parent sync` did, in words or as JSON.
import type { Advised } from '../fix/advice.js'
import { passes } from '../gate/result.js'
import type { Move } from '../model/branch.js'
import { Refusal } from '../model/refusal.js'
import { pushesText, remoteOnlyText } from '../render/fix-run.js'
import { choresText } from '../render/moving.js'
import { reportOf } from '../render/report.js'
import {
  aloneText,
  deletedText,
  departuresText,
  followedText,
  IN_SYNC,
  remakingText,
  syncedText,
  trunkText,
} from '../render/sync.js'
import { inParagraphs, terminalLines } from '../render/terminal.js'
import { HOW_TO_UNDO } from '../render/undo.js'
import { judgeTarget } from '../runs/judge-target.js'
import type { SyncRequest } from '../runs/sync/request.js'
import type { SyncRun } from '../runs/sync/run.js'
import type { Settings } from '../settings/settings.js'
import type { Departure } from '../sync/outcome.js'
import { branchNamed } from '../views/local-subject.js'
import type { Session } from '../views/session.js'
import { isCutShort, runJson, type Troubles } from './changing.js'
import { exitCodeOf, explanationText } from './commands.js'
import { EXIT, paintFor, printAdvice } from './output.js'

export const syncTroubles = ({ skipped, pushOutcome, resolving, stacks }: SyncRun): Troubles => ({
  skipped,
  pushOutcome,
  resolving,
  conflicting: stacks.find(({ conflict }) => conflict)?.conflict?.layer,
  hasMoved: stacks.some(({ change }) => change.moves.length > 0),
})

/** Somebody else's layer may fail the check, and so may a branch with no commit of its own. */
const failingIn = ({ verdicts }: SyncRun): Advised[] =>
  [...verdicts].flatMap(([{ isFollowed, own }, judged]) =>
    isFollowed || !own.length || passes(judged) ? [] : [judged],
  )

export const hasSyncFailed = (run: SyncRun): boolean =>
  isCutShort(syncTroubles(run)) ||
  failingIn(run).some((judged) => exitCodeOf(judged) !== EXIT.yes) ||
  run.trunks.some(({ trunk, obstacle }) => trunk.name === run.alone && obstacle !== undefined)

const movesIn = ({ stacks, trunks }: SyncRun): Move[] => [
  ...stacks.flatMap(({ change }) => change.moves),
  ...trunks.flatMap(({ move }) => move ?? []),
]

/** `deleting` is the command that deletes the merged branches. */
export function printSyncRun(run: SyncRun, { isDryRun = false, deletesMerged }: SyncRequest, deleting: string): void {
  const { stacks, trunks, deletion, pushOutcome, verdicts, alone } = run
  const deleted = deletion.moves.map(({ branch }) => branch)
  const departures = stacks.flatMap((stack) => stack.departures).filter(({ layer }) => !deleted.includes(layer.branch))
  const hasChanged = movesIn(run).length + deleted.length > 0 && !isDryRun && !run.resolving
  const done = [
    ...trunks.flatMap((update) => trunkText(update, isDryRun)),
    ...stacks.flatMap(({ layers }) => layers.flatMap((layer) => syncedText(layer, isDryRun))),
    ...deletedText(deleted, deletion.switched?.to, isDryRun),
    ...pushesText(pushOutcome, isDryRun),
    ...(hasChanged ? [HOW_TO_UNDO] : []),
  ]
  const sections = [
    done.length || hasSyncFailed(run) || !verdicts.size ? done : [IN_SYNC],
    choresText([...stacks, ...trunks].flatMap(({ chores }) => chores)),
    alone === undefined ? [] : aloneText(alone),
    [...verdicts].flatMap(([{ layer, isFollowed }, judged]) =>
      isFollowed && !passes(judged) ? [followedText(layer.branch)] : [],
    ),
    remoteOnlyText(run.remoteOnly),
    [...departuresText(departures, deletesMerged ? undefined : deleting), ...remakingText(run.remaking)],
  ]
  const words = inParagraphs(sections.map((blocks) => terminalLines(blocks, paintFor(process.stdout))))
  printAdvice([words, ...failingIn(run).map((judged) => explanationText(judged, null))].filter(Boolean).join('\n'))
}

/** The keys of a fix, and what only a sync does. */
export async function syncJson(
  session: Session,
  settings: Settings,
  outcome: SyncRun | Refusal,
  request: SyncRequest,
): Promise<object> {
  const run = outcome instanceof Refusal ? undefined : outcome
  const layers = run?.stacks.flatMap((stack) => stack.layers) ?? []
  const departures = run?.stacks.flatMap((stack) => stack.departures) ?? []
  const name = branchNamed(session.repository, session.target.branch)?.name
  const [, judged] = [...(run?.verdicts ?? [])].find(([{ layer }]) => layer.branch === name) ?? []
  const moves = run ? movesIn(run) : []
  const deletions = run?.deletion.moves ?? []
  const departed = (...whys: Departure['why'][]): string[] =>
    departures.filter(({ why }) => whys.includes(why)).map(({ layer }) => layer.branch)
  return {
    ...reportOf(judged ?? (await judgeTarget({ ...session, isFix: true }, settings))),
    moved: moves.map((move) => {
      const { built, side = 'remote' } = layers.find(({ layer }) => layer.branch === move.branch) ?? {}
      return { ...move, took: side, leftOut: built?.layer.leftOut.map(({ commit }) => commit.id).reverse() ?? [] }
    }),
    ...runJson(
      outcome instanceof Refusal ? outcome : syncTroubles(outcome),
      request.isDryRun ? [] : [...moves, ...deletions],
    ),
    failing: [...(run?.verdicts.values() ?? [])]
      .filter((each) => each !== judged && !passes(each))
      .map(({ subject }) => subject.branch),
    remoteOnly: run?.remoteOnly.map((branch) => branch.name) ?? [],
    landed: departed('landed', 'landed-changed'),
    gone: departed('gone'),
    deleted: deletions.map(({ branch }) => branch),
  }
}
