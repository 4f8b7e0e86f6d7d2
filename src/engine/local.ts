// A local repository as a view, and the subjects in it.
import { GitParentError, HistoryError } from '../errors.js'
import { readCommits } from '../git/commits.js'
import { conflictLookup, mergeLocally } from '../git/conflicts.js'
import { type Repository, resolveCommit } from '../git/repository.js'
import { type Branch, spellingsOf } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import { didYouMean, quoted } from '../model/suggest.js'
import { CONVENTIONAL_DEFAULTS } from '../parent/names.js'
import { newestTwin } from '../parent/twins.js'
import { History } from './history.js'
import type { RepositoryView } from './judge.js'

export interface ViewOptions {
  /** The branches to go by, where these are not the repository's own: a hook sees them as a push will leave them. */
  readonly branches?: readonly Branch[]
  readonly underTest?: string
  readonly defaultBranch?: string
}

export function defaultBranchOf(
  repository: Repository,
  branches: readonly Branch[] = repository.branches,
): string | undefined {
  const recorded = [repository.isBare ? repository.currentBranch : undefined, repository.remoteHead]
  return [...recorded, ...CONVENTIONAL_DEFAULTS].find((name) => branches.some((branch) => branch.name === name))
}

export async function localView(repository: Repository, options: ViewOptions = {}): Promise<RepositoryView> {
  const { git, isShallow, narrowRemote } = repository
  const { branches: all = repository.branches, defaultBranch = defaultBranchOf(repository, all) } = options
  const widen = narrowRemote === undefined ? '' : `git remote set-branches ${narrowRemote} '*' && `
  if (isShallow)
    throw new HistoryError(
      'This clone is shallow, so it lacks the history that tells the parent.',
      `Run: ${widen}git fetch --unshallow`,
    )
  if (widen && defaultBranch === undefined)
    throw new HistoryError(
      'This clone has only some of the branches, and not the default one.',
      `Run: ${widen}git fetch`,
    )

  const history = new History((tips, depth, commits) => readCommits(git, tips, depth, commits))
  const branches = await withoutTwins(history, all, (name) => name === options.underTest)
  return { evidence: { branches, defaultBranch, conflictsIn: conflictLookup(mergeLocally(git)) }, history }
}

/** One branch for each name. */
export async function withoutTwins(
  history: History,
  all: readonly Branch[],
  isUnderTest: (name: string) => boolean,
): Promise<Branch[]> {
  const byName = new Map<string, [Branch, ...Branch[]]>()
  for (const branch of all) if (!byName.get(branch.name)?.push(branch)) byName.set(branch.name, [branch])
  const pairs = [...byName.values()].filter((twins) => twins.length > 1)
  await history.readTips(
    pairs.flatMap((twins) => (twins.some(({ tip }) => tip !== twins[0].tip) ? twins.map(({ tip }) => tip) : [])),
  )
  const newest = await Promise.all(
    pairs.map((twins) => history.answer((graph) => newestTwin(graph, twins, isUnderTest(twins[0].name)))),
  )
  for (const twin of newest) byName.set(twin.name, [twin])
  return [...byName.values()].map((twins) => twins[0])
}

/** The branch that `wanted` names, in any of its spellings. With nothing wanted, the current one. */
export function branchNamed({ branches, currentBranch }: Repository, wanted: string | undefined): string | undefined {
  const spellings = wanted === undefined || wanted === 'HEAD' || wanted === '@' ? [currentBranch] : spellingsOf(wanted)
  const plain = spellings.find((spelling) => branches.some(({ name }) => name === spelling))
  const tracked = wanted?.replace(/^(?:refs\/)?remotes\//, '')
  return plain ?? branches.find(({ name, remote }) => remote !== undefined && `${remote}/${name}` === tracked)?.name
}

export async function subjectIn(
  repository: Repository,
  { evidence }: RepositoryView,
  wanted: string | undefined,
): Promise<Subject> {
  const name = branchNamed(repository, wanted)
  const branch = evidence.branches.find((each) => each.name === name)
  if (branch) return { branch: branch.name, head: branch.tip }
  const head = await resolveCommit(repository.git, wanted ?? 'HEAD')
  if (head) return { head }
  if (wanted === undefined)
    throw new GitParentError('The current branch has no commit yet.', 'Make one, or name another branch.')
  const hint = didYouMean(
    wanted,
    evidence.branches.map((each) => each.name),
  )
  throw new GitParentError(`There is no branch or commit ${quoted(wanted)}.`, hint || 'See "git branch --all".')
}
