// Why a stack is not fixed, in words.
import type { Remedy } from '../fix/advice.js'
import { layersBeneath, type PlannedLayer } from '../fix/layer.js'
import { type Line, lineFor } from '../fix/line.js'
import type { Doubted } from '../fix/plan.js'
import type { Unseen } from '../fix/remote-copy.js'
import type { Blocker } from '../fix/stack-plan.js'
import type { Graph } from '../graph/graph.js'
import { type Branch, labelOf } from '../model/branch.js'
import type { Commit } from '../model/commit.js'
import { Refusal, type Step } from '../model/refusal.js'
import { operands, shellWord } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import { othersCommitsRemedy, othersCommitsText } from './whose.js'

export function blockedRefusal(blocker: Blocker): Refusal {
  switch (blocker.kind) {
    case 'ambiguous':
      return ambiguousRefusal(blocker.branch, blocker.possible)
    case 'unseen':
      return unseenRefusal(blocker.branch, blocker.unseen)
    case 'behind-copy':
      return behindOwnCopyRefusal(blocker.branch, blocker.upper)
    case 'dilemma':
      return dilemmaRefusal(blocker.branch, blocker.remedy)
  }
}

export function ambiguousRefusal(branch: string, possible: readonly Branch[]): Refusal {
  return new Refusal(
    `The parent of ${quoted(branch)} is ambiguous, and a guess could take in another topic's work.`,
    'Record the right one with one of these, and run this again:',
    { commands: possible.slice(0, 10).map(({ name }) => `git parent --set ${shellWord(name)} ${operands(branch)}`) },
  )
}

/** With the branch, the line works even where some branch is called `sync`. */
export const syncLine = (branch: string = 'HEAD'): string => `git parent sync ${operands(branch)}`

export const SYNC_FIRST = 'A push would undo that. This takes it in, fixes the stack and pushes:'

/** It leads on to the commits. */
export function unseenProblem({ name, commits, removed }: Unseen): string {
  if (!commits.length) return `Somebody has taken commits off ${quoted(name)}:`
  return removed.length
    ? `${quoted(name)} has been rebased or rewritten elsewhere, and now has:`
    : `${quoted(name)} has commits that your branch never had:`
}

const unseenRefusal = (branch: string, unseen: Unseen): Refusal =>
  new Refusal(unseenProblem(unseen), SYNC_FIRST, {
    commits: unseen.commits.length ? unseen.commits : unseen.removed,
    commands: [syncLine(branch)],
  })

const behindOwnCopyRefusal = (lower: string, upper: string): Refusal =>
  new Refusal(
    `The local ${quoted(lower)} lacks commits that the remote has, and ${quoted(upper)} belongs on those.`,
    'This takes them in, fixes the stack and pushes:',
    { commands: [syncLine(upper)] },
  )

/** What makes the commits doubtful, as a sentence that leads on to their list. */
export function dilemmaText({ doubt, of = '', by = '' }: Doubted): string {
  if (doubt === 'dropped')
    return `${quoted(of)} once had these commits, and was rewritten without them. They may hold something that was purged on purpose, such as a secret:`
  return doubt === 'unread'
    ? `${quoted(of)} once had these commits, and the files that would show whether it has replaced them cannot be read:`
    : `${quoted(of)} is gone from the remote, and ${by.slice(0, 7)} changed the same files, so it was probably merged with changes. These are its commits:`
}

export const UNDOES_PICK =
  'The parent has cherry-picked this commit, and the branch has since taken it back. A rebase would take it out of the parent too, where a merge would keep it:'
export const UNSPELLABLE = "A branch's name is not valid UTF-8, so it cannot be handed to git from here."
export const RENAME = "Rename it: switch to it, and run 'git branch --move NEW-NAME'."

function dilemmaRefusal(branch: string, { plan, obstacle, keep, drop }: Remedy): Refusal {
  const step = (text: string, line: Line | undefined): Step => ({
    text,
    commands: [line?.command ?? `git parent check ${operands(branch)}`],
  })
  if (obstacle?.kind === 'undecided' && obstacle.doubted[0])
    return new Refusal(dilemmaText(obstacle.doubted[0]), `Only you can tell whether ${quoted(branch)} needs them.`, {
      commits: obstacle.doubted.map(({ commit }) => commit),
      alternatives: [step('To drop them:', drop), step('To keep them:', keep)],
    })
  if (obstacle?.kind === 'others-commits') {
    const parent = plan.divergence.parent.name
    return new Refusal(othersCommitsText(obstacle, parent), othersCommitsRemedy(obstacle, parent), {
      commits: obstacle.commits,
      alternatives: keep ? [step(`If ${quoted(branch)} needs copies of its own:`, keep)] : [],
    })
  }
  if (obstacle?.kind !== 'undoes-pick') return new Refusal(UNSPELLABLE, RENAME)
  return new Refusal(UNDOES_PICK, "If it is to stay, take both commits out with 'git rebase --interactive'.", {
    commits: obstacle.commits,
    alternatives: [step('If it is to go:', keep)],
  })
}

export const unaccountedRefusal = ({ branch }: Pick<PlannedLayer, 'branch'>, commits: readonly Commit[]): Refusal =>
  new Refusal(
    `The rebase of ${quoted(branch)} would leave out commits that are not shown to be another branch's:`,
    "Rebase it by hand with 'git rebase --interactive', and report this as a fault of git-parent.",
    { commits },
  )

export function alteredRefusal({ branch, parent, merges }: PlannedLayer, files: readonly string[]): Refusal {
  const since = merges.length
    ? 'a change inside a merge commit would be lost'
    : 'it undoes a change that the parent made too'
  return new Refusal(
    `Rebasing ${quoted(branch)} onto ${quoted(labelOf(parent))} would leave these files other than a merge does, since ${since}:`,
    "Rebase it by hand with 'git rebase --interactive', and put those changes back in a commit of their own.",
    { files },
  )
}

/** `again` is the command as it was given. */
export function conflictRefusal(graph: Graph, layer: PlannedLayer, files: readonly string[], again: string): Refusal {
  const verb = layer.mergeMessage === undefined ? 'rebase' : 'merge'
  const warning =
    verb === 'rebase' && layer.merges.length ? ' What was changed inside a merge commit is not replayed.' : ''
  const byHand = linesByHand(graph, layer)
  const [bottom] = layersBeneath(layer)
  const asFixed = bottom ? `, once that has the changes of ${quoted(labelOf(bottom.parent))},` : ''
  return new Refusal(
    `${quoted(layer.branch)} conflicts with ${quoted(labelOf(layer.parent))}${asFixed} in:`,
    `To resolve that in git's own ${verb}, add --resolve.${warning}`,
    {
      files,
      commands: [`${again} --resolve`],
      alternatives: byHand.length ? [{ text: 'Or by hand, and then run the fix again:', commands: byHand }] : [],
    },
  )
}

/** The lines that take a layer as far as its conflict. */
function linesByHand(graph: Graph, layer: PlannedLayer): string[] {
  const { beneath, divergence, judged, merges, parent } = layer
  if (parent !== divergence.parent) return []
  if (!beneath) return judged.fix?.command === undefined ? [] : [judged.fix.command]
  const flags = layer.mergeMessage === undefined ? '' : '--fix-by merge --require up-to-date '
  const fixesBeneath = layersBeneath(layer).map(({ branch }) => `git parent fix ${flags}${operands(branch)}`)
  const onLocal = { ...layer, divergence: { ...divergence, parent: { name: beneath.branch, tip: beneath.head } } }
  const line = lineFor(graph, judged.subject, onLocal, divergence.fork)
  // With merges, no one range holds just its own commits. The check says what to do once the parent has moved.
  return [
    ...fixesBeneath,
    line && !line.editsTodo && !merges.length ? line.command : `git parent check ${operands(layer.branch)}`,
  ]
}

export const noStackUnderBaseBranch = (): Refusal =>
  new Refusal(
    'base-branch gives every branch the same parent, so there is no stack to fix.',
    'Leave it out, or record a parent with --set.',
  )

export const notALocalBranch = (): Refusal =>
  new Refusal(
    'Only a local branch can be fixed, and this is none.',
    "Switch to its branch with 'git switch', and run this again.",
  )

export const shallowDryRun = (deepening: string): Refusal =>
  new Refusal('This clone is shallow, and a dry run will not deepen it.', 'Run this first:', {
    commands: [deepening],
  })

export const noWorkTree = (): Refusal =>
  new Refusal('A conflict can be resolved only in a work tree.', "Add one with 'git worktree add', and run this there.")

export const noSingleMerge = (branch: string): Refusal =>
  new Refusal(
    `No one merge can leave out just the stale commits of ${quoted(branch)}.`,
    'Merge the parent in by hand, and compare the files.',
  )

export const uncommittedAtConflict = (path: string, files: readonly string[]): Refusal =>
  new Refusal(
    `There are uncommitted changes in ${path}, where the conflict would be resolved:`,
    "Commit them, or put them aside with 'git stash', and run this again.",
    { files },
  )

export const interrupted = (): Refusal => new Refusal('It was interrupted.', 'Run it again.')

export const gitFailed = (branch: string | undefined, reason: string): Refusal =>
  new Refusal(
    `Git failed${branch === undefined ? '' : ` on ${quoted(branch)}`}: ${reason}.`,
    "Clear that up and run this again, or do it by hand as 'git parent check' says.",
  )
