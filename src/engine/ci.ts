// `--ci`: what a CI job is about. A pull request is judged at its own head, never at a test merge.
import { GitParentError, HistoryError } from '../errors.js'
import { type Repository, resolveCommit } from '../git/repository.js'
import { type CommitId, isCommitId } from '../model/commit.js'
import type { Closed } from '../model/pull-request.js'
import type { Subject } from '../model/subject.js'
import { quoted } from '../model/suggest.js'
import type { Fetched } from './fetch.js'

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
}

type Source = Pick<Fetched, 'remote' | 'url' | 'branches' | 'history' | 'resolve' | 'tipsOf'>

/** For `openFetched`. */
export const headsOfCiJob = ({ pull, commit }: CiJob): CommitId[] => [pull?.head ?? commit ?? ''].filter(isCommitId)

export async function subjectOfCiJob(job: CiJob, repository: Repository, fetched: Source): Promise<Subject> {
  const { pull, branch } = job
  if (!pull) {
    const head = await commitNamed(job.commit ?? 'HEAD', job, repository, fetched)
    return { branch: branch ?? (job.isTag ? undefined : await branchAt(head, repository, fetched)), head }
  }
  if (pull.upstreamVariable && fetched.remote !== 'upstream')
    throw new HistoryError(
      'This job runs in a fork, whose copy of the target may be out of date.',
      `First run: git remote add upstream "$${pull.upstreamVariable}"`,
    )
  const named = await commitNamed(pull.head ?? job.commit ?? 'HEAD', job, repository, fetched)
  const head = pull.head === undefined ? await headBehind(named, branch, pull, fetched) : named
  const fromFork = pull.fromFork ?? !(await fetched.history.isIn(head, tipsNamed(branch, fetched)))
  // Without a pull request to say whose it is, a fork's `main` would be taken for ours.
  if (pull.target === undefined) return { branch: fromFork ? undefined : branch, head }
  const { number, target: base, draft = false, closed } = pull
  const name = branch ?? `pull/${number}`
  return {
    branch: name,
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
