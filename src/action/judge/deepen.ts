// `deepen-workspace`: the one case in which the checkout is changed.
import { asOurError, GitParentError } from '../../errors.js'
import type { Advised } from '../../fix/advice.js'
import type { Remote } from '../../git/fetch/remote.js'
import { type Repository, resolveCommit } from '../../git/repository.js'
import { depthCovering } from '../../graph/depth.js'
import type { CommitId } from '../../model/commit.js'
import type { Job } from '../job.js'
import type { HostedRepository } from './hosted.js'
import type { Explained } from './results.js'

export async function deepenWorkspace(job: Job, hosted: HostedRepository, { result }: Explained): Promise<void> {
  const { checkout } = job
  const { remote } = hosted
  // Where the checkout gave the answer, it already has everything.
  if (result.kind === 'undetermined' || !checkout || !remote) return
  try {
    if (result.kind === 'judged') await fetchFork(job, hosted, result, checkout, remote)
    const ends =
      result.kind === 'judged'
        ? [result.diffBase?.commit, result.subject.head]
        : [result.queueEntry?.base, result.queueEntry?.head]
    if (ends[0] !== undefined)
      await fetchEnds(
        job,
        ends.filter((id) => id !== undefined),
        checkout,
        remote,
      )
  } catch (error) {
    const { problem, remedy } = asOurError(error)
    throw new GitParentError(`deepen-workspace: ${problem}`, remedy)
  }
}

/** The parent and the head, back to where they meet. */
async function fetchFork(
  { event, runner }: Job,
  hosted: HostedRepository,
  { subject: { head }, lineage }: Advised,
  { git, isShallow }: Repository,
  remote: Remote,
): Promise<void> {
  const [parent] = lineage.choice.candidates
  if (!parent) return
  // A merged pull request's merge base lies further back than git would find it now.
  const others = [parent.tip, ...(lineage.divergences[0]?.mergeBases ?? [])]
  const needed = await hosted.use(({ history }) =>
    history.answer((graph) => Math.max(...others.map((id) => depthCovering(graph, graph.node(head), graph.node(id))))),
  )
  // A depth is absolute, and would cut a deeper checkout short. One more is for a pull request's test merge.
  const depth = isShallow
    ? [`--depth=${Math.max(needed + 1, Number(await git.text(['rev-list', '--count', '--all'])))}`]
    : []
  const isAtEvent = (await resolveCommit(git, 'HEAD')) === event.sha
  runner.log(`Deepening the checkout, to hold origin/${parent.name}.`)
  await remote.fetchInto(
    git,
    [`+${parent.tip}:refs/remotes/origin/${parent.name}`, head, ...(isAtEvent ? [event.sha] : [])],
    depth,
  )
}

/** A diff needs its two commits, and nothing between them. */
async function fetchEnds(
  { runner }: Job,
  ends: readonly CommitId[],
  { git, isShallow }: Repository,
  remote: Remote,
): Promise<void> {
  const found = await Promise.all(ends.map((id) => resolveCommit(git, id)))
  const missing = ends.filter((id) => !found.includes(id))
  if (!missing.length) return
  runner.log('Deepening the checkout, to hold the diff-base.')
  await remote.fetchInto(git, missing, isShallow ? ['--depth=1'] : [])
}
