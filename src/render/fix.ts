// The fix in words.
import type { Fix, Remedy } from '../fix/fix.js'
import type { Push } from '../fix/push-line.js'
import { gitFor } from '../fix/rebase-line.js'
import type { Rebase } from '../fix/rebase.js'
import type { Judged } from '../fix/result.js'
import type { Lineage } from '../gate/lineage.js'
import type { Subject } from '../model/subject.js'
import { type Listing, listingFor } from './listing.js'
import { code, count, type Phrase, say, type Span } from './phrase.js'
import { plain, printable } from './text.js'

/** A paragraph, a line to paste, or a list. */
export type Block =
  { readonly text: Phrase } | { readonly command: string } | { readonly listing: Listing; readonly isWhole?: boolean }

export function fixText({ remedies, command, push }: Fix, { lineage, subject }: Judged): Block[] {
  const isAmbiguous = lineage.choice.confidence === 'ambiguous'
  const shown = isAmbiguous ? remedies : remedies.slice(0, 1)
  const blocks = shown.flatMap((remedy): Block[] => {
    const parent = code(remedy.rebase.divergence.parent.name)
    const intro = isAmbiguous ? say`If the parent is ${parent}:` : say`To fix it:`
    if (remedy.command !== undefined)
      return [{ text: intro }, { command: remedy.command }, ...caveatsOf(remedy.rebase, lineage)]
    return [...(isAmbiguous ? [{ text: intro }] : []), ...withoutALine(remedy, parent, lineage)]
  })
  const canRepair = command !== undefined && !isAmbiguous && subject.branch !== undefined && !subject.pull?.fromFork
  return [
    ...blocks,
    ...pushText(push),
    ...(shown.some((remedy) => remedy.command !== undefined) ? [{ text: wayBack(subject) }] : []),
    ...(canRepair ? [{ text: repairHint(subject) }] : []),
  ]
}

function wayBack(subject: Subject): Phrase {
  const git = gitFor(subject)
  return say`To undo the rebase, run ${code(`${git} rebase --abort`)} while it is under way, or ${code(`${git} reset --keep ORIG_HEAD`)} right after.`
}

const repairHint = ({ checkout }: Subject): Phrase =>
  say`${checkout ? 'Or let' : 'Where git-parent is installed,'} ${code('git parent check --fix')} ${checkout ? 'do' : 'does'} the rebase: it finishes, or changes nothing.`

const pushText = (push: Push | undefined): Block[] =>
  push
    ? [
        {
          text: push.mayRefuse
            ? say`Then push. This refuses if the remote has a commit that your branch never had, which you would have to pull first:`
            : say`Then push:`,
        },
        { command: push.command },
      ]
    : []

export function whoseCommits({ droppedAs, divergence, dropped }: Rebase, { wrongCut }: Lineage): Phrase {
  const parent = code(divergence.parent.name)
  return droppedAs === 'forbidden' && wrongCut
    ? say`${count(dropped.length, 'commit')} of ${code(wrongCut.branch)}`
    : say`${count(dropped.length, 'commit')} that ${parent} has since replaced, or has in another form`
}

function caveatsOf(rebase: Rebase, lineage: Lineage): Block[] {
  const { dropped, merges } = rebase
  return [
    ...(dropped.length
      ? [
          { text: say`It leaves out ${whoseCommits(rebase, lineage)}:` },
          { listing: { commits: dropped }, isWhole: true },
        ]
      : []),
    ...(merges.length
      ? [
          {
            text: say`It flattens ${count(merges.length, 'merge')}. What was changed inside a merge commit is not replayed, so compare the result with ${code('git diff ORIG_HEAD')}.`,
          },
        ]
      : []),
  ]
}

function withoutALine({ rebase, obstacle }: Remedy, parent: Span, lineage: Lineage): Block[] {
  const byHand = say`Rebase it onto ${parent} by hand with ${code('git rebase --interactive --reapply-cherry-picks')}, and compare the files with those of a merge. Or merge ${parent} in, if ${code('require')} allows that.`
  switch (obstacle?.kind) {
    case 'foreign-history':
      return [
        {
          text: say`No rebase is safe here. These merge commits bring in another history, as a subtree does, and replaying it would put its files in the wrong place:`,
        },
        { listing: { commits: obstacle.commits } },
        {
          text: say`Cut a new branch from ${parent}, import it there again, and cherry-pick the rest. Or merge ${parent} in, if ${code('require')} allows that.`,
        },
      ]
    case 'reverts':
      return [
        {
          text: say`No rebase is safe to run unseen. These commits make and revert a change that arrives by another way too, so replaying them may give other files than a merge:`,
        },
        { listing: { commits: obstacle.commits } },
        { text: byHand },
      ]
    case 'alters-files':
      return [
        {
          text: say`No rebase is safe to run unseen. It would leave these files other than a merge does, since ${rebase.merges.length ? 'what was changed inside a merge commit is not replayed' : 'the branch undoes a change that the parent made too'}:`,
        },
        { listing: { files: obstacle.files } },
        { text: byHand },
      ]
    default:
      return [
        {
          text: say`No single line can leave out just the right commits. Rebase it onto ${parent} with ${code('git rebase --interactive --reapply-cherry-picks')}, and delete the lines of the ${whoseCommits(rebase, lineage)}:`,
        },
        { listing: { commits: rebase.dropped }, isWhole: true },
        {
          text: say`What was changed inside a merge commit is not replayed. ${code('git parent check --fix')} does all this, and checks the files.`,
        },
      ]
  }
}

/** As lines of plain text. `most` bounds the lists that must otherwise be whole. */
export function blockLines(
  blocks: readonly Block[],
  most: { readonly listed: number; readonly whole: number },
  style: { words?: (phrase: Phrase) => string; command?: (line: string) => string } = {},
): string[] {
  const { words = plain, command = String } = style
  return blocks.flatMap((block) => {
    if ('text' in block) return [words(block.text)]
    if ('command' in block) return [`  ${command(printable(block.command))}`]
    return listingFor(block.listing, block.isWhole ? most.whole : most.listed).map((line) => `  ${plain(line)}`)
  })
}
