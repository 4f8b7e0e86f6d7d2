// What `git parent fix` did, or why it did nothing. Under `--dry-run`, what it would do.
import type { PlannedLayer } from '../fix/layer.js'
import { continueLine } from '../fix/line.js'
import { byRemote, pushLines } from '../fix/push-line.js'
import type { Hold } from '../fix/push.js'
import { type Branch, labelOf } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { BranchPush } from '../model/copy.js'
import type { Refusal } from '../model/refusal.js'
import { operands, shellWord } from '../model/shell.js'
import { allOf, type Block, command, text } from './blocks.js'
import { code, count, listOf, type Phrase, say } from './phrase.js'
import { syncLine } from './refusals.js'
import { refusedPush } from './refused-push.js'
import { inParagraphs, type Paint, terminalLines } from './terminal.js'
import { plain, printableLines } from './text.js'
import { doubtedText, droppingLines, leftOutText, revertsText } from './whose.js'

export interface MovedText {
  readonly layer: PlannedLayer
  readonly rewritten: ReadonlyMap<CommitId, CommitId | undefined>
}

export function movedText({ layer, rewritten }: MovedText, isDryRun: boolean): Block[] {
  const { branch, parent, merges, foldsFixups, mergeMessage, doubted, replayed } = layer
  const [name, onto] = [code(branch), code(labelOf(parent))]
  const extras = [
    foldsFixups && 'its fixups folded in',
    merges.length > 0 && `${count(merges.length, 'merge')} flattened`,
  ].filter(Boolean)
  const done =
    mergeMessage === undefined
      ? say`${isDryRun ? 'Would rebase' : 'Rebased'} ${name} onto ${onto}${extras.length ? `, with ${extras.join(' and ')}` : ''}.`
      : say`${isDryRun ? 'Would merge' : 'Merged'} ${onto} into ${name}.`
  const verb =
    mergeMessage === undefined
      ? isDryRun
        ? 'It would leave out'
        : 'It left out'
      : `It ${isDryRun ? 'would take' : 'took'} no changes from`
  const emptied = replayed.filter(({ id }) => rewritten.has(id) && rewritten.get(id) === undefined).reverse()
  const stayed = doubted.filter(({ commit }) => !emptied.includes(commit))
  return [
    text(done),
    ...leftOutText(verb, layer),
    ...revertsText(layer),
    ...(emptied.length
      ? [
          text(
            say`${verb} ${count(emptied.length, 'commit')} whose change has landed on ${onto}, or was in the branch twice:`,
          ),
          allOf(emptied),
        ]
      : []),
    ...doubtedText(stayed, (commits) =>
      isDryRun
        ? []
        : droppingLines(
            branch,
            commits.flatMap(({ id }) => rewritten.get(id) ?? []),
          ),
    ),
  ]
}

export const leftAboveText = (names: readonly string[], again: string): Block[] =>
  names.length
    ? [
        text(say`That leaves ${listOf(names, 'and')} on the old commits. To fix the whole stack:`),
        command(`${again} --stack`),
      ]
    : []

/** Layers that nobody here can fix, since they have no local branch. */
export function remoteOnlyText(layers: readonly Branch[]): Block[] {
  if (!layers.length) return []
  const names = layers.map(({ name }) => name)
  const [is, it] = names.length > 1 ? ['are', 'them'] : ['is', 'it']
  return [
    text(
      say`${listOf(names, 'and')} ${is} part of this stack and out of date, but only the remote has ${it}. To fix ${it} too, make ${it} local and run this again:`,
    ),
    ...layers.map(({ name, remote }) =>
      command(`git branch --track ${operands(name, `refs/remotes/${remote}/${name}`)}`),
    ),
  ]
}

export interface PushesText {
  readonly sent: readonly BranchPush[]
  readonly unsent: readonly BranchPush[]
  readonly heldBack: ReadonlyMap<BranchPush, Hold>
}

function holdText(hold: Hold): Phrase {
  if (hold.kind === 'stacked') return say`it is stacked on ${code(hold.on)}`
  if (hold.kind === 'gone') return say`the remote has deleted it`
  return hold.kind === 'others' ? say`you wrote none of its commits` : say`the remote does not have it yet`
}

export function pushesText({ sent, unsent, heldBack }: PushesText, isDryRun: boolean): Block[] {
  const namesOf = (pushes: readonly BranchPush[]): Phrase =>
    listOf(
      pushes.map(({ branch }) => branch),
      'and',
      Infinity,
    )
  const offer = (intro: string, pushes: readonly BranchPush[]): Block[] =>
    pushes.length ? [text([intro]), ...pushLines(pushes).map(command)] : []
  return [
    ...byRemote(sent).map((group) =>
      text(say`${isDryRun ? 'Would push' : 'Pushed'} ${namesOf(group)} to ${code(group[0]?.remote ?? '')}.`),
    ),
    ...offer(isDryRun ? 'The push would then be:' : 'Nothing was pushed. To push:', unsent),
    ...[...heldBack].map(([{ branch }, hold]) => text(say`${code(branch)} is not pushed, because ${holdText(hold)}.`)),
    ...offer('To push all the same:', [...heldBack.keys()]),
  ]
}

export interface PushFailureText {
  readonly kind: 'stale' | 'no-atomic' | 'other'
  readonly stale: readonly string[]
  readonly said: string
  readonly pushes: readonly BranchPush[]
}

export function pushFailureText({ kind, stale, said, pushes }: PushFailureText, again: string): Block[] {
  const remote = pushes[0]?.remote ?? ''
  if (kind === 'no-atomic')
    return [
      text(
        say`${code(remote)} declines ${code('--atomic')}, so nothing was pushed. This pushes the same branches, though it may get only some of them through:`,
      ),
      ...pushLines(pushes, { isAtomic: false }).map(command),
    ]
  if (kind === 'stale')
    return [
      text(
        say`On ${code(remote)}, ${listOf(stale, 'and')} ${stale.length > 1 ? 'are' : 'is'} not where this clone expected, so nothing was pushed. This takes in what has changed, and pushes:`,
      ),
      command(syncLine(pushes.find(({ name }) => stale.includes(name))?.branch)),
    ]
  const { remedy = say`Clear that up.` } = refusedPush(said, 'command')
  // A merge of the rebased branch with its old copy would have every commit twice.
  const suggestsMerging = plain(remedy).includes('fix-by')
  return [
    text(say`${code(remote)} took nothing. Git said:`),
    ...printableLines(said)
      .filter(Boolean)
      .map((line) => text([`  ${line}`])),
    text(say`${remedy} Then run this again:`),
    command(again),
    ...(suggestsMerging
      ? [text(say`Before you change to merging, take the rebase back with ${code('git parent undo')}.`)]
      : []),
  ]
}

export function resolvingText(
  layer: PlannedLayer,
  place: { files: readonly string[]; failure?: string; elsewhere?: string },
  again: string,
  hasMoved: boolean,
): Block[] {
  const { branch, parent, mergeMessage } = layer
  const operation = mergeMessage === undefined ? 'rebase' : 'merge'
  const { files, failure, elsewhere } = place
  const git = elsewhere === undefined ? 'git' : `git -C ${shellWord(elsewhere)}`
  if (failure !== undefined)
    return [
      text(say`Git's ${operation} of ${code(branch)} stopped: ${failure}. Clear that up, and run this again:`),
      command(again),
    ]
  if (!files.length)
    return [
      text(say`Git's ${operation} of ${code(branch)} met no conflict after all. To finish the rest:`),
      command(again),
    ]
  return [
    text(
      say`${code(branch)} conflicts with ${layer.beneath ? 'the fixed ' : ''}${code(labelOf(parent))}. You are now in git's own ${operation} of it${elsewhere === undefined ? '' : `, in ${elsewhere}`}, stopped at:`,
    ),
    { listing: { files } },
    text(say`Edit those files, and go on. The last line finishes the rest:`),
    ...[`${git} add FILE`, continueLine(git, layer), again].map(command),
    text(say`Or give up${hasMoved ? ', and take back what has moved' : ''}:`),
    ...[`${git} ${operation} --abort`, ...(hasMoved ? ['git parent undo'] : [])].map(command),
  ]
}

const refusalBlocks = ({ problem, remedy, files, commits, commands, alternatives }: Refusal): Block[] => [
  text([problem]),
  { listing: { files } },
  allOf(commits),
  text([remedy]),
  ...commands.map(command),
  ...alternatives.flatMap((step) => [text([step.text]), ...step.commands.map(command)]),
]

/** `names` are the branches of a stack that is skipped, where others are fixed. */
export function refusalText(refusal: Refusal, paint: Paint, names?: readonly string[]): string {
  const heading = names
    ? `${paint('red', 'SKIPPED')}: ${plain(listOf(names, 'and'))}.`
    : `${paint('red', 'REFUSED')}: nothing was changed.`
  return inParagraphs([[heading, ...terminalLines(refusalBlocks(refusal), paint)]])
}

export const fetchingText = (remote: string): string => `Fetching ${remote}.`

export const DEEPENING = 'This clone is shallow, so the rest of its history is fetched.'
