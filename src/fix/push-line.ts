// A push as git's arguments, and as a line to paste. It names both refs in full.
import { remembered } from '../graph/memo.js'
import { BRANCH_PREFIX } from '../model/branch.js'
import type { BranchPush } from '../model/copy.js'
import { shellLine, shellWord } from '../model/shell.js'

export function byRemote(pushes: readonly BranchPush[]): BranchPush[][] {
  const groups = new Map<string, BranchPush[]>()
  for (const push of pushes) remembered(groups, push.remote, () => []).push(push)
  return [...groups.values()]
}

export interface PushStyle {
  readonly isAtomic?: boolean
}

/** Git's arguments for one remote. An empty lease says that the branch must not exist there. */
export function pushArguments(
  pushes: readonly BranchPush[],
  { isAtomic = pushes.length > 1 }: PushStyle = {},
): string[] {
  const leased = pushes.filter(({ lease, tip }) => lease !== 'plain' && (tip !== undefined || pushes.length > 1))
  return [
    ...(isAtomic ? ['--atomic'] : []),
    ...leased.map(
      ({ name, tip = '', lease }) => `--force-with-lease=${BRANCH_PREFIX}${name}:${lease === 'known' ? tip : ''}`,
    ),
    ...(pushes[0]?.remote.startsWith('-') ? ['--'] : []),
    pushes[0]?.remote ?? '',
    ...pushes.map((push) => `${push.source ?? BRANCH_PREFIX + push.branch}:${BRANCH_PREFIX}${push.name}`),
  ]
}

/** One line for each remote. */
export const pushLines = (pushes: readonly BranchPush[], style?: PushStyle): string[] =>
  byRemote(pushes).map((group) => {
    const words = pushArguments(group, style).map((word) => {
      const push = group.find(
        ({ name, lease }) => lease === 'from-reflog' && word === `--force-with-lease=${BRANCH_PREFIX}${name}:`,
      )
      return shellLine([word]) + (push ? lastHeld(push) : '')
    })
    return `git push ${words.join(' ')}`
  })

/**
 * The remote's tip where the branch ever had that, and else an older commit, which makes the push refuse. A bare
 * --force-with-lease trusts whatever was last fetched, and --force-if-includes wrongly refuses in a fresh clone.
 */
const lastHeld = ({ remote, name, branch }: BranchPush): string =>
  `$(git merge-base ${shellWord(`refs/remotes/${remote}/${name}`)} $(git rev-list -g ${shellWord(BRANCH_PREFIX + branch)}))`
