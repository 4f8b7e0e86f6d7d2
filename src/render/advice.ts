// The fix in words.
import type { Advised, Fix, Remedy } from '../fix/advice.js'
import { continueLine, gitFor, type Line } from '../fix/line.js'
import type { Plan } from '../fix/plan.js'
import { pushLines } from '../fix/push-line.js'
import type { Unseen } from '../fix/remote-copy.js'
import { type Branch, labelOf } from '../model/branch.js'
import type { BranchPush } from '../model/copy.js'
import { operands, shellWord } from '../model/shell.js'
import type { Subject } from '../model/subject.js'
import { REBASE_COMMAND } from '../terms.js'
import { allOf, type Block, command, text } from './blocks.js'
import { code, count, type Phrase, say } from './phrase.js'
import { dilemmaText, RENAME, SYNC_FIRST, syncLine, UNDOES_PICK, unseenProblem, UNSPELLABLE } from './refusals.js'
import { doubtedText, leftOutText, othersCommitsRemedy, othersCommitsText, revertsText } from './whose.js'

export interface FixText {
  /** What to do, in order. Each starts with a sentence. */
  readonly steps: readonly (readonly Block[])[]
  /** What the reader should know before doing that: which commits go, and which stay in doubt. */
  readonly cautions: readonly Block[]
  /** Other ways, and the way back. */
  readonly asides: readonly Block[]
}

export const NO_FIX: FixText = { steps: [], cautions: [], asides: [] }

export const ASK_FOR_IT = say`To fix it, comment ${code(REBASE_COMMAND)} on the pull request.`

export const blocksOf = ({ steps, cautions, asides }: FixText): Block[] => [...steps.flat(), ...cautions, ...asides]

/** `fixInvocation` is `git parent fix` as this reader would run it. Absent where they may not have the command. */
export function fixText(
  { remedies, unplanned, command: safeLine, push }: Fix,
  judged: Advised,
  fixInvocation: string | undefined,
  canAsk: boolean = false,
): FixText {
  const { lineage, subject, copy, verdict } = judged
  const [first] = remedies
  if (!first) return NO_FIX
  if (copy.unseen) return { ...NO_FIX, steps: [unseenText(subject.branch, copy.unseen)] }
  const pushing = pushText(push)
  const asides = [...explanationsOf(remedies, push), ...wayBack(subject, remedies)]
  if (lineage.choice.confidence === 'ambiguous') {
    const choices = remedies.flatMap((remedy): Block[] => {
      const parent = code(remedy.plan.divergence.parent.name)
      return [
        text(say`If the parent is ${parent}:`),
        ...(remedy.line ? [command(remedy.line.command)] : withoutALine(remedy)),
        ...cautionsFor(remedy),
      ]
    })
    return { steps: [choices, ...pushing], cautions: [], asides: [...asides, ...askAgainText(unplanned, subject)] }
  }

  const { line, obstacle, plan } = first
  const byHand = line ? [text(say`To fix it, ${verbOf(plan)}:`), command(line.command)] : withoutALine(first)
  const cautions = cautionsFor(first)
  if (fixInvocation !== undefined && (!obstacle || obstacle.kind === 'no-line')) {
    const isConflict = verdict.problems.some(({ kind }) => kind === 'conflicts')
    const manual = line ? [text(say`Or by hand:`), command(line.command), ...pushing.flat(), ...asides] : []
    return {
      steps: [[text(say`To fix it, run:`), command(fixInvocation + (isConflict ? ' --resolve' : ''))]],
      cautions,
      asides: manual,
    }
  }
  if (canAsk && (!obstacle || obstacle.kind === 'no-line')) {
    const manual = line ? [text(say`Or by hand, ${verbOf(plan)}:`), command(line.command)] : withoutALine(first)
    return { steps: [[text(ASK_FOR_IT), ...manual, ...pushing.flat()]], cautions, asides }
  }
  const canFix =
    (safeLine !== undefined || obstacle?.kind === 'no-line') && subject.branch !== undefined && !subject.pull?.fromFork
  const hint = say`Where git-parent is installed, ${code(fetchAndFixLine(judged))} does this for you: it finishes, or changes nothing.`
  return {
    steps: [byHand, ...pushing],
    cautions,
    asides: [...asides, ...(canFix && !subject.checkout ? [text(hint)] : [])],
  }
}

const askAgainText = (parents: readonly Branch[], { branch, head }: Subject): Block[] =>
  parents.flatMap(({ name }) => [
    text(say`If the parent is ${code(name)}, this says how to fix it:`),
    command(`git parent check --base-branch=${shellWord(name)} ${operands(branch ?? head)}`),
  ])

const verbOf = ({ mergeMessage, divergence: { parent } }: Plan): Phrase =>
  mergeMessage === undefined
    ? say`rebase the branch onto ${code(labelOf(parent))}`
    : say`merge ${code(labelOf(parent))} into the branch`

export const unseenText = (branch: string | undefined, unseen: Unseen): Block[] => [
  text([unseenProblem(unseen)]),
  { listing: { commits: unseen.commits.length ? unseen.commits : unseen.removed } },
  text([SYNC_FIRST]),
  command(syncLine(branch)),
]

const pushText = (push: BranchPush | undefined): Block[][] =>
  push
    ? [
        [
          text(push.isGone ? say`The remote has deleted the branch. This push would make it again:` : say`Then push:`),
          ...pushLines([push]).map(command),
        ],
      ]
    : []

export const LEASE_EXPLAINED = say`The ${code('$(…)')} in the push finds the last remote commit that your branch has had, so the push refuses rather than erase a colleague's newer one. If it refuses, take the rebase back, pull, and start again.`

/** One sentence for each part of a line that a reader would not expect. */
function explanationsOf(remedies: readonly Remedy[], push: BranchPush | undefined): Block[] {
  const lines = remedies.flatMap(({ line, keep, drop }) => [line, keep, drop]).filter((line) => line !== undefined)
  const uses = (word: string): boolean => lines.some((line) => line.command.includes(word))
  const sentences = [
    uses(' rebase ') &&
      say`The options keep git from moving other branches, and from skipping a commit that the parent once picked and reverted.`,
    lines.some(({ editsTodo }) => editsTodo) &&
      say`The ${code('sed')} marks the commits to leave out as 'drop' in the rebase's todo list.`,
    uses('GIT_EDITOR=:') && say`${code('EDITOR=:')} keeps an editor from opening.`,
    uses('commit.cleanup') &&
      say`${code('commit.cleanup')} keeps git from deleting a line of a message that looks like a comment.`,
    uses(' merge-recursive ') &&
      say`${code('merge-recursive')} merges from where the branch's own commits begin, so the parent's old commits do not conflict with their new form.`,
    push?.lease === 'from-reflog' && LEASE_EXPLAINED,
  ]
  return sentences.flatMap((sentence) => (sentence ? [text(sentence)] : []))
}

function wayBack(subject: Subject, remedies: readonly Remedy[]): Block[] {
  const { plan } = remedies.find(({ line, keep }) => line ?? keep) ?? {}
  const [git, operation] = [gitFor(subject), plan?.mergeMessage === undefined ? 'rebase' : 'merge']
  return plan
    ? [
        text(
          say`If the ${operation} stops at a conflict, resolve it and run ${code(continueLine(git, plan))}, or give up with ${code(`${git} ${operation} --abort`)}. Once it is done, ${code(`${git} reset --keep ORIG_HEAD`)} takes it back.`,
        ),
      ]
    : []
}

function cautionsFor({ plan, obstacle, drop }: Remedy): Block[] {
  const { merges, mergeMessage, doubted } = plan
  const flattening = say`It flattens ${count(merges.length, 'merge')}. What was changed inside a merge commit is not replayed, so compare the result with ${code('git diff ORIG_HEAD')}.`
  const dropping = (): Block[] =>
    drop ? [text(say`If the branch does not need that, run this line instead:`), command(drop.command)] : []
  return [
    ...leftOutText('The fix leaves out', plan),
    ...revertsText(plan),
    ...(obstacle?.kind === 'undecided' ? [] : doubtedText(doubted, dropping)),
    ...(merges.length && mergeMessage === undefined && !obstacle ? [text(flattening)] : []),
  ]
}

function withoutALine({ plan, obstacle, keep, drop }: Remedy): Block[] {
  const parent = code(plan.divergence.parent.name)
  const offer = (words: Phrase, line: Line | undefined): Block[] => (line ? [text(words), command(line.command)] : [])
  const orMerge = say`Or merge ${parent} in, if ${code('require')} allows that.`
  const byHand = text(
    say`Rebase it onto ${parent} by hand with ${code('git rebase --interactive --reapply-cherry-picks')}, and compare the files with those of a merge. ${orMerge}`,
  )
  switch (obstacle?.kind) {
    case 'undecided':
      return [
        text(obstacle.doubted[0] ? [dilemmaText(obstacle.doubted[0])] : []),
        allOf(obstacle.doubted.map(({ commit }) => commit)),
        ...offer(say`To drop them:`, drop),
        ...offer(say`To keep them:`, keep),
        ...(keep && drop ? [] : [byHand]),
      ]
    case 'others-commits':
      return [
        text([othersCommitsText(obstacle, plan.divergence.parent.name)]),
        { listing: { commits: obstacle.commits } },
        text([othersCommitsRemedy(obstacle, plan.divergence.parent.name)]),
        ...offer(say`If it needs copies of its own:`, keep),
      ]
    case 'undoes-pick':
      return [
        text([UNDOES_PICK]),
        allOf(obstacle.commits),
        ...offer(say`If it is to go:`, keep),
        text(say`If it is to stay, take both commits out with ${code('git rebase --interactive')}.`),
      ]
    case 'unspellable':
      return [text([`${UNSPELLABLE} ${RENAME}`])]
    case 'foreign-history':
      return [
        text(
          say`No rebase is safe here. These merge commits bring in another history, as a subtree does, and replaying it would put its files in the wrong place:`,
        ),
        { listing: { commits: obstacle.commits } },
        text(say`Cut a new branch from ${parent}, import it there again, and cherry-pick the rest. ${orMerge}`),
      ]
    case 'reverts':
      return [
        text(
          say`No rebase is safe to run unseen. These commits make and revert a change that arrives by another way too, so replaying them may give other files than a merge:`,
        ),
        { listing: { commits: obstacle.commits } },
        byHand,
      ]
    case 'alters-files':
      return [
        text(
          say`No rebase is safe to run unseen. It would leave these files other than a merge does, since ${plan.merges.length ? 'what was changed inside a merge commit is not replayed' : 'the branch undoes a change that the parent made too'}:`,
        ),
        { listing: { files: obstacle.files } },
        byHand,
      ]
    default:
      return [
        text(
          plan.mergeMessage === undefined
            ? say`No single line can leave out just the right commits. Rebase it onto ${parent} with ${code('git rebase --interactive --reapply-cherry-picks')}, and delete the lines of the commits named below.`
            : say`No single line can leave out just the right commits. Merge ${parent} in, and take its side wherever the commits named below conflict.`,
        ),
      ]
  }
}

/** Where a branch is called `fix`, the bare command would ask about that branch. */
export const fetchAndFixLine = ({ index }: Advised): string =>
  `git parent fix --fetch${index.branches.some(({ name }) => name === 'fix') ? ' HEAD' : ''}`
