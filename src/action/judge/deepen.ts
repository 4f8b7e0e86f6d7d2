// `deepen-workspace`: the one case in which the checkout is changed.
import { asOurError, GitParentError } from '../../errors.js'
import { resolveCommit } from '../../git/repository.js'
import { depthCovering } from '../../graph/depth.js'
import type { Job } from '../job.js'
import type { HostedRepository } from './hosted.js'
import type { Explained } from './results.js'

export async function deepenWorkspace(
  { checkout, event, runner }: Job,
  hosted: HostedRepository,
  { result }: Explained,
): Promise<void> {
  if (result.kind !== 'judged') return
  const { head } = result.subject
  const [parent] = result.lineage.choice.candidates
  const { remote } = hosted
  // Where the checkout gave the answer, it already has everything.
  if (!parent || !checkout || !remote) return
  try {
    const { git, isShallow } = checkout
    // A merged pull request's merge base lies further back than git would find it now.
    const others = [parent.tip, ...(result.lineage.divergences[0]?.mergeBases ?? [])]
    const needed = await hosted.use(({ history }) =>
      history.answer((graph) =>
        Math.max(...others.map((id) => depthCovering(graph, graph.node(head), graph.node(id)))),
      ),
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
  } catch (error) {
    const { problem, remedy } = asOurError(error)
    throw new GitParentError(`deepen-workspace: ${problem}`, remedy)
  }
}
