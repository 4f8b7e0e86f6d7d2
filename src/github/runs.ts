// The earlier runs of a workflow. Reading them takes `actions: read`.
import { type CommitId, isCommitId } from '../model/commit.js'
import type { Api } from './api.js'
import { MalformedReply } from './failures.js'
import { PER_PAGE } from './pages.js'

/** The events whose run is about the branch's own tip. A fork's pull request can call its branch `main` too. */
const EVENTS = ['push', 'schedule', 'workflow_dispatch']
/** GitHub gives no more of a filtered list. */
const MOST_PAGES = 10

/** The commits for which the workflow of this run succeeded on the branch, a page at a time, from the newest runs back. */
export async function* successfulCommits(
  api: Api,
  runId: number,
  branch: string,
): AsyncGenerator<CommitId[], undefined> {
  const { octokit, repo } = api
  const { workflow_id } = (await octokit.rest.actions.getWorkflowRun({ ...repo, run_id: runId })).data
  if (!workflow_id) throw new MalformedReply()
  const query = { ...repo, workflow_id, branch, status: 'success', per_page: PER_PAGE } as const
  for (let page = 1, events = EVENTS; events.length && page <= MOST_PAGES; page++) {
    const replies = await Promise.all(
      events.map((event) => octokit.rest.actions.listWorkflowRuns({ ...query, event, page })),
    )
    if (!replies.every(({ data }) => Array.isArray(data.workflow_runs))) throw new MalformedReply()
    yield (
      replies
        .flatMap(({ data }) => data.workflow_runs)
        // A server that ignored a filter would make a failed run's changes look built.
        .filter((run) => run.conclusion === 'success' && run.head_branch === branch && EVENTS.includes(run.event))
        .map(({ head_sha }) => head_sha)
        .filter(isCommitId)
    )
    events = events.filter((_, at) => replies[at]?.headers.link?.includes('rel="next"'))
  }
}
