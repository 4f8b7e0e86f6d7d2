// A plan as one shell line that runs on git 2.31, whatever the contributor's settings.
import { fixupTargets } from '../gate/fixups.js'
import { compare } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { BRANCH_PREFIX } from '../model/branch.js'
import { COMMENT_CHARS, type CommitId, isMerge } from '../model/commit.js'
import { operands, shellLine, shellWord } from '../model/shell.js'
import type { Subject } from '../model/subject.js'
import type { Plan } from './plan.js'

/** A line that names more commits than this one by one is too long to read. */
const MOST_DROPPED = 50
const ID_LENGTH = 12

/** Git, in the worktree that has the branch. */
export const gitFor = ({ checkout }: Subject): string =>
  checkout?.worktree === undefined ? 'git' : `git -C ${shellWord(checkout.worktree)}`

/** The commands that put the user on the branch, at the commit that was judged. */
export function switchingTo(subject: Subject): string[] {
  const { guessRemote, fastForwardTo } = subject.checkout ?? {}
  const [git, branch] = [gitFor(subject), subject.localName ?? subject.branch]
  const guess = guessRemote === undefined ? '' : ` -c ${shellWord(`checkout.defaultRemote=${guessRemote}`)}`
  return [
    branch === undefined ? `git switch --detach ${subject.head}` : `${git}${guess} switch ${operands(branch)}`,
    ...(fastForwardTo === undefined ? [] : [`${git} merge --ff-only ${fastForwardTo}`]),
  ]
}

export interface Line {
  readonly command: string
  /** Whether it edits the rebase's todo list, which a reader will want explained. */
  readonly editsTodo: boolean
}

/** Nothing where no one line can leave out just the right commits. `since` is where a range must begin at the latest. */
export function lineFor(graph: Graph, subject: Subject, plan: Plan, since?: CommitId): Line | undefined {
  const { parent } = plan.divergence
  const git = gitFor(subject)
  const ref = shellWord(BRANCH_PREFIX + parent.name)
  const remote = subject.upstreamUrl ?? parent.remote
  const target = remote === undefined ? ref : 'FETCH_HEAD'
  const line = plan.mergeMessage === undefined ? rebasing(graph, git, plan, target, since) : merging(git, plan, target)
  // FETCH_HEAD works in a fork's clone and in a single-branch one.
  const fetching = remote === undefined ? [] : [`${git} fetch ${shellWord(remote)} ${ref}`]
  return line && { ...line, command: [...switchingTo(subject), ...fetching, line.command].join(' && ') }
}

function rebasing(graph: Graph, git: string, plan: Plan, target: string, since?: CommitId): Line | undefined {
  const { leftOut, merges, foldsFixups, keepsEmpty, replayed } = plan
  const through = leftOut.length ? plan.through : since
  const isRange = !leftOut.length || isOneRange(graph, plan)
  const dropped = isRange ? [] : leftOut.map(({ commit }) => commit).filter((commit) => !isMerge(commit))
  // Git would move a fixup beneath the dropped line, and so fold it into another commit.
  const targets = foldsFixups ? [...fixupTargets([...dropped.toReversed(), ...replayed]).values()] : []
  if (dropped.length > MOST_DROPPED || targets.some((each) => dropped.includes(each))) return undefined

  const ids = dropped.map(({ id }) => id.slice(0, ID_LENGTH)).join('|')
  const editor = isRange ? ':' : `"sed -i.orig -E 's/^[a-z]+( -C)? (${ids})/drop \\2/'"`
  const isInteractive = foldsFixups || !isRange
  const settings = [
    NO_OTHER_REFS,
    ...messageSettings(plan),
    ...(isRange ? [] : [['core.abbrev', String(ID_LENGTH)] as const]),
  ]
  const flags = [
    ...(isInteractive
      ? ['--interactive', foldsFixups ? '--autosquash' : '--no-autosquash', `--empty=${keepsEmpty ? 'keep' : 'drop'}`]
      : []),
    // Git would skip a commit that the parent once picked, even where that has been reverted.
    '--reapply-cherry-picks',
    // The contributor's rebase.rebaseMerges would otherwise keep them.
    ...(merges.length || !isRange ? ['--no-rebase-merges'] : []),
    isRange && through ? `--onto ${target} ${through}` : target,
  ]
  const editors = isInteractive ? `GIT_SEQUENCE_EDITOR=${editor} GIT_EDITOR=: ` : ''
  return {
    command: `${editors}${git} ${optionsFor(settings).join(' ')} rebase ${flags.join(' ')}`,
    editsTodo: !isRange,
  }
}

type Setting = readonly [key: string, value: string]

/** Settings as options of git. No terminal would pass on the comment sign of last resort, so the shell makes it. */
const optionsFor = (settings: readonly Setting[]): string[] =>
  settings.map(([key, value]) => shellLine(['-c', `${key}=${value}`]).replace('\x1f', `'"$(printf '\\037')"'`))

/** As a setting, since git before 2.38 rejects the flag. */
export const NO_OTHER_REFS: Setting = ['rebase.updateRefs', 'false']

/**
 * What keeps a rebase from deleting a line of a message that looks like a comment. After a conflict, its `--continue`
 * needs the same, and git then puts its own comments below a scissors line.
 */
export function messageSettings({ lineMarks: marks, foldsFixups, mergeMessage }: Plan): Setting[] {
  if (mergeMessage !== undefined) return []
  if (!foldsFixups) return marks ? [['commit.cleanup', 'scissors']] : []
  // Folding writes comments of its own into the message, and those must go.
  const commentChar = [...COMMENT_CHARS].find((mark) => !marks.includes(mark)) ?? '\x1f'
  return [['commit.cleanup', 'strip'], ...(marks ? [['core.commentChar', commentChar] as const] : [])]
}

/** What goes on with the plan's rebase or merge after a conflict. */
export const continueLine = (git: string, plan: Plan): string =>
  [git, ...optionsFor(messageSettings(plan)), plan.mergeMessage === undefined ? 'rebase' : 'merge', '--continue'].join(
    ' ',
  )

/** `--onto PARENT THROUGH` replays whatever the head has and THROUGH lacks, even what the parent has, or once had. */
function isOneRange(graph: Graph, { head, through, replayed, merges }: Plan): boolean {
  if (through === undefined) return false
  const kept = new Set([...replayed, ...merges].map(({ id }) => id))
  return compare(graph, graph.node(head), graph.node(through)).own.every((node) => kept.has(graph.id(node)))
}

function merging(git: string, plan: Plan, target: string): Line | undefined {
  const steps = mergeSteps(plan, '\0')
  const command = steps
    ?.map((args) => `${git} ${args.map((arg) => (arg === '\0' ? target : shellLine([arg]))).join(' ')}`)
    .join(' && ')
  return command === undefined ? undefined : { command, editsTodo: false }
}

/** Git's arguments, command by command. `git merge` takes no base, so with stale commits its two halves run apart. */
export function mergeSteps({ leftOut, stretches, divergence }: Plan, target: string): string[][] | undefined {
  if (!leftOut.length) return [['merge', '--ff', '--no-edit', target]]
  const [only, another] = stretches
  const [base, second] = only?.after.filter((id) => !divergence.mergeBases.includes(id)) ?? []
  if (another || base === undefined || second !== undefined) return undefined
  return [
    ['merge', '--no-ff', '--no-commit', '--strategy=ours', target],
    ['merge-recursive', base, '--', 'HEAD', 'MERGE_HEAD'],
    ['commit', '--no-edit'],
  ]
}
