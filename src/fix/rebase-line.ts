// A rebase as one shell line that runs on git 2.31, whatever the contributor's settings.
import { BRANCH_PREFIX } from '../model/branch.js'
import { shellWord } from '../model/shell.js'
import type { Subject } from '../model/subject.js'
import type { Rebase } from './rebase.js'

/** Git, in the worktree that has the branch. */
export const gitFor = ({ checkout }: Subject): string =>
  checkout?.worktree === undefined ? 'git' : `git -C ${shellWord(checkout.worktree)}`

export function rebaseLine(subject: Subject, rebase: Rebase): string {
  const { divergence, through, merges, foldsFixups, keepsEmpty } = rebase
  const { guessRemote, fastForwardTo } = subject.checkout ?? {}
  const git = gitFor(subject)
  const ref = shellWord(BRANCH_PREFIX + divergence.parent.name)
  const remote = subject.upstreamUrl ?? divergence.parent.remote
  const target = remote === undefined ? ref : 'FETCH_HEAD'
  const branch = subject.localName ?? subject.branch
  const guess = guessRemote === undefined ? '' : ` -c ${shellWord(`checkout.defaultRemote=${guessRemote}`)}`
  const flags = [
    ...(foldsFixups ? ['--interactive', '--autosquash', `--empty=${keepsEmpty ? 'keep' : 'drop'}`] : []),
    // Git would skip a commit that the parent once picked, even where that has been reverted.
    '--reapply-cherry-picks',
    // The contributor's rebase.rebaseMerges would otherwise keep them.
    ...(merges.length ? ['--no-rebase-merges'] : []),
    through ? `--onto ${target} ${through}` : target,
  ]
  return [
    branch === undefined
      ? `git switch --detach ${subject.head}`
      : `${git}${guess} switch ${branch.startsWith('-') ? '-- ' : ''}${shellWord(branch)}`,
    ...(fastForwardTo === undefined ? [] : [`${git} merge --ff-only ${fastForwardTo}`]),
    // FETCH_HEAD works in a fork's clone and in a single-branch one.
    ...(remote === undefined ? [] : [`${git} fetch ${shellWord(remote)} ${ref}`]),
    // As a setting, since git before 2.38 rejects the flag.
    `${foldsFixups ? 'GIT_SEQUENCE_EDITOR=: GIT_EDITOR=: ' : ''}${git} -c rebase.updateRefs=false rebase ${flags.join(' ')}`,
  ].join(' && ')
}
