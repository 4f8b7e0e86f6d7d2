// `--ci`: what a CI job is about. A pull request is judged at its own head, never at a test merge.
import { isLongLivedName } from '../branches/names.js'
import { GitParentError, HistoryError } from '../errors.js'
import type { QueueEntry } from '../gate/result.js'
import { type Repository, resolveCommit } from '../git/repository.js'
import { baseInQueueName, isQueueEntry, spellingsOf } from '../model/branch.js'
import { type CommitId, isCommitId } from '../model/commit.js'
import type { Closed } from '../model/pull-request.js'
import type { Subject } from '../model/subject.js'
import { quoted } from '../model/suggest.js'
import type { Settings } from '../settings/settings.js'
import { type Fetched, type FetchOptions, openFetched } from './fetch.js'

export interface CiPull {
  /** 0 where the system does not give it. */
  readonly number: number
  /** Some systems do not say. */
  readonly target?: string
  /** The real head, where a variable names it. It may be abbreviated. */
  readonly head?: string
  /** Absent where the system does not say. */
  readonly fromFork?: boolean
  /** The job's commit is known to be the server's merge of the head into the target. */
  readonly isTestMerge?: boolean
  /** Where the job runs in the fork, whose own copy of the target may be old: the variable with the target's URL. */
  readonly upstreamVariable?: string
  /** A Gerrit change is on no branch. */
  readonly hasNoBranch?: boolean
  readonly draft?: boolean
  readonly closed?: Closed
}

export interface CiJob {
  readonly system: string
  /** A pull request's source. Absent in a tag's pipeline, and where the system does not say. */
  readonly branch?: string
  readonly isTag?: boolean
  /** What the job runs on. The default is HEAD. */
  readonly commit?: string
  readonly defaultBranch?: string
  readonly pull?: CiPull
  /** For a push, the branch's tip before it. */
  readonly before?: CommitId
  /** Present where the system says that it is an entry of a merge queue or a merge train. */
  readonly queue?: { readonly base?: CommitId }
}

type Source = Pick<Fetched, 'remote' | 'url' | 'defaultBranch' | 'branches' | 'history' | 'resolve' | 'tipsOf'>

/** For `openFetched`. */
export const headsOfCiJob = ({ pull, commit }: CiJob): CommitId[] => [pull?.head ?? commit ?? ''].filter(isCommitId)

/** Any system may run on the branch of one of GitHub's entries. That name counts only where the branch has the commit. */
export async function queueEntryOf(
  job: CiJob,
  repository: Repository,
  options: FetchOptions,
): Promise<QueueEntry | undefined> {
  if (!job.queue && (job.pull || !isQueueEntry(job.branch ?? ''))) return undefined
  const head = (await resolveCommit(repository.git, job.commit ?? 'HEAD')) ?? job.commit ?? ''
  if (job.queue) return { head, base: job.queue.base }
  const fetched = await openFetched(repository, options)
  const isHeld = await fetched.history.isIn(head, tipsNamed(job.branch, fetched)).finally(fetched.close)
  return isHeld ? { head, base: baseInQueueName(job.branch ?? '') } : undefined
}

/** Whether the name alone would let a commit pass. `target` is that of its pull request. */
function spares(
  name: string,
  target: string | undefined,
  { defaultBranch }: Source,
  { longLived, exempt, rules, baseBranch = '' }: Settings,
): boolean {
  const rule = rules.find(({ pattern }) => pattern.matches(name))
  const isRuledFree =
    rule !== undefined && (!rule.parents.hasAny || (target !== undefined && rule.mergesInto.matches(target)))
  return (
    name === defaultBranch ||
    isLongLivedName(name) ||
    longLived.matches(name) ||
    exempt.matches(name) ||
    isRuledFree ||
    spellingsOf(baseBranch).includes(name)
  )
}

export async function subjectOfCiJob(
  job: CiJob,
  repository: Repository,
  fetched: Source,
  settings: Settings,
): Promise<Subject> {
  const { pull, branch, before } = job
  // Some systems give a change's target, such as `main`, as its branch. So a name that would spare the commit counts
  // only where that branch has the commit.
  const isBorrowed = async (head: CommitId): Promise<boolean> =>
    branch !== undefined &&
    spares(branch, pull?.target, fetched, settings) &&
    !(await fetched.history.isIn(head, tipsNamed(branch, fetched)))
  if (!pull) {
    const head = await commitNamed(job.commit ?? 'HEAD', job, repository, fetched)
    if (await isBorrowed(head)) return { head }
    return { branch: branch ?? (job.isTag ? undefined : await branchAt(head, repository, fetched)), head, before }
  }
  if (pull.upstreamVariable && fetched.remote !== 'upstream')
    throw new HistoryError(
      'This job runs in a fork, whose copy of the target may be out of date.',
      `First run: git remote add upstream "$${pull.upstreamVariable}"`,
    )
  const named = await commitNamed(pull.head ?? job.commit ?? 'HEAD', job, repository, fetched)
  const head = pull.head === undefined ? await headBehind(named, branch, pull, fetched) : named
  const fromFork =
    pull.fromFork === undefined
      ? !(await fetched.history.isIn(head, tipsNamed(branch, fetched)))
      : pull.fromFork || (!pull.closed && (await isBorrowed(head)))
  // Without a pull request to say whose it is, a fork's `main` would be taken for ours.
  if (pull.target === undefined) return { branch: fromFork ? undefined : branch, head }
  const { number, target: base, draft = false, closed } = pull
  const name = branch ?? `pull/${number}`
  return {
    branch: pull.hasNoBranch ? undefined : name,
    head,
    pull: { number, branch: name, head, base, fromFork, labels: [], draft, closed },
    asPullRequest: true,
    upstreamUrl: fromFork ? fetched.url : undefined,
  }
}

async function commitNamed(name: string, job: CiJob, { git }: Repository, fetched: Source): Promise<CommitId> {
  const local = await resolveCommit(git, name)
  if (local !== undefined || isCommitId(name)) return local ?? name
  // A shallow checkout of a merge lacks the commit that an abbreviation means, but names it as a parent.
  const at = await resolveCommit(git, 'HEAD')
  const near = [...(at === undefined ? [] : await parentsOf(at, fetched)), ...tipsNamed(job.branch, fetched)]
  const found = /^[0-9a-f]{7,}$/.test(name) ? near.find((id) => id.startsWith(name)) : undefined
  if (found !== undefined) return found
  throw new GitParentError(
    `${job.system} runs on ${quoted(name)}, which is no commit in this clone.`,
    "Run this in the job's checkout.",
  )
}

/** The branch that is checked out at the head, or else the only one that the remote has there. */
async function branchAt(
  head: CommitId,
  { git, currentBranch }: Repository,
  { branches }: Source,
): Promise<string | undefined> {
  const isPushed = branches.some(({ name }) => name === currentBranch)
  if (isPushed && (await resolveCommit(git, 'HEAD')) === head) return currentBranch
  const [only, another] = branches.filter(({ tip }) => tip === head)
  return another ? undefined : only?.name
}

/**
 * Where no variable names the head. A contributor's own merge of the target looks just like a job's, so what tells
 * them apart is whether the pull request holds the commit.
 */
async function headBehind(
  commit: CommitId,
  branch: string | undefined,
  pull: CiPull,
  fetched: Source,
): Promise<CommitId> {
  const parents = await parentsOf(commit, fetched)
  const [first, second] = parents.length === 2 ? parents : []
  if (pull.isTestMerge) {
    if (second !== undefined) return second
    throw new HistoryError(
      "The job runs on a test merge, and the pull request's head cannot be told from it.",
      'Name the head, with --fetch in place of --ci.',
    )
  }
  const target = tipsNamed(pull.target, fetched)
  if (second === undefined && !(await fetched.history.isIn(commit, target))) return commit

  const own = pull.fromFork ? [] : tipsNamed(branch, fetched)
  if (await fetched.history.isIn(commit, own)) return commit
  // As GitHub, GitLab and Bitbucket Data Center publish a pull request's head.
  const { number } = pull
  const refs = [`refs/pull/${number}/head`, `refs/merge-requests/${number}/head`, `refs/pull-requests/${number}/from`]
  const sources = [...(await fetched.tipsOf(refs)), ...own]
  if (await fetched.history.isIn(commit, sources)) return commit
  // The target had all of the head, so the job's merge was a fast-forward.
  if (first === undefined || second === undefined || (await fetched.history.isIn(commit, target)))
    return sources[0] ?? commit
  for (const [side, other] of [
    [first, second],
    [second, first],
  ] as const)
    if ((await fetched.history.isIn(side, sources)) && (await fetched.history.isIn(other, target))) return side
  // The branch has been rewritten since. A merge that the remote has never seen was made by the job, head first.
  return (await fetched.resolve(commit)) ?? first
}

const tipsNamed = (branch: string | undefined, { branches }: Source): CommitId[] =>
  branches.filter(({ name }) => name === branch).map(({ tip }) => tip)

const parentsOf = (id: CommitId, { history }: Source): Promise<readonly CommitId[]> =>
  history.answer((graph) => graph.commit(graph.node(id)).parents)
