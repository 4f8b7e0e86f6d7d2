// The branch or commit that the user means, as a subject.
import { twinsByName } from '../branches/twins.js'
import { GitParentError } from '../errors.js'
import { pushTargetOf } from '../fix/push.js'
import { type Repository, resolveCommit } from '../git/repository.js'
import { type Branch, isMachineMade, spellingsOf } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import { didYouMean, quoted } from '../model/suggest.js'
import type { LocalView } from './clone.js'

export class UnknownBranchError extends GitParentError {
  constructor(
    readonly wanted: string,
    remedy: string,
  ) {
    super(`There is no branch or commit ${quoted(wanted)}.`, remedy)
  }
}

const isLocal = ({ remote }: Branch): boolean => remote === undefined

export const meansHead = (wanted: string | undefined): boolean =>
  wanted === undefined || wanted === 'HEAD' || wanted === '@'

/** A plain name means the local branch where there is one, and `origin/topic` the remote's. */
export function branchNamed(
  repository: Repository,
  wanted: string | undefined,
  parents: readonly Branch[] = [],
): Branch | undefined {
  const { branches, currentBranch, rebasing } = repository
  const byPlainName = (plain: string | undefined): Branch | undefined =>
    branches.find((each) => each.name === plain && isLocal(each)) ??
    [...parents, ...branches].find(({ name }) => name === plain)
  if (wanted === undefined || meansHead(wanted)) {
    const current = currentBranch ?? rebasing?.branch
    return branches.find((each) => each.name === current && isLocal(each))
  }
  const tracked = wanted.replace(/^(?:refs\/)?remotes\//, '')
  return (
    byPlainName(wanted) ??
    branches.find(({ name, remote }) => remote !== undefined && `${remote}/${name}` === tracked) ??
    byPlainName(spellingsOf(wanted).at(-1)) ??
    byPlainName(repository.aliases.get(wanted))
  )
}

/** The commit that the user means, before any view is open. */
export const headNamed = async (repository: Repository, wanted: string | undefined): Promise<CommitId | undefined> =>
  branchNamed(repository, wanted)?.tip ?? resolveCommit(repository.git, wanted ?? 'HEAD')

export async function subjectIn(repository: Repository, view: LocalView, wanted: string | undefined): Promise<Subject> {
  const { branches, copies } = view.evidence
  const named = branchNamed(repository, wanted, branches)
  if (named) return subjectOfBranch(repository, view, named)
  const head = await resolveCommit(repository.git, wanted ?? 'HEAD')
  if (head) {
    // A detached HEAD takes the name of the one branch that is at it, so that it does not escape that branch's rule.
    const here = repository.branches.filter(
      ({ name, tip }) => tip === head && !isMachineMade(name) && !copies?.has(name),
    )
    const branch = here.find(isLocal) ?? here[0]
    const hasName = meansHead(wanted) && branch && here.every(({ name }) => name === branch.name)
    return hasName ? subjectOfBranch(repository, view, branch) : { head }
  }
  if (wanted === undefined)
    throw new GitParentError('The current branch has no commit yet.', 'Make one, or name another branch.')
  const hint = didYouMean(
    wanted,
    branches.map(({ name }) => name),
  )
  throw new UnknownBranchError(wanted, hint || "See 'git branch --all'.")
}

export async function subjectOfBranch(repository: Repository, view: LocalView, branch: Branch): Promise<Subject> {
  const { name, tip } = branch
  const twins: readonly Branch[] = twinsByName(repository.branches).get(name) ?? []
  const local = twins.find(isLocal)
  const checkout = {
    isLocal: local?.tip === tip,
    worktree: repository.otherWorktrees.get(name),
    guessRemote: !local && twins.length > 1 ? branch.remote : undefined,
    fastForwardTo: local && local.tip !== tip ? tip : undefined,
  }
  const pushesTo = await view.history.answer((graph) => {
    const target = pushTargetOf(graph, repository, view, branch)
    return typeof target === 'object' ? { ...target, memory: view.copyMemoryOf?.(name, target) } : target
  })
  return { branch: name, head: tip, checkout: repository.isBare ? undefined : checkout, pushesTo }
}
