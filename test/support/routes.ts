// The REST routes of the loopback server, named as in GitHub's API description. Undefined is a 404.
import type { GitHub } from './github.js'
import { git } from './process.js'

/** The path's parameters, the query and the body together. */
export type Call = Record<string, string> & { labels?: string[] }

const REPO = '/repos/{owner}/{repo}'
let lastId = 0

const pullOf = ({ pulls }: GitHub, call: Call) => pulls[Number(call.pull_number ?? call.issue_number) - 1]
const commitsOf = ({ repo }: GitHub, { head, base }: GitHub['pulls'][number]) =>
  repo.git('rev-list', `${base.sha}..${head.sha}`).split('\n')

function remove<T>(items: T[], isIt: (item: T) => boolean) {
  const at = items.findIndex(isIt)
  return at < 0 ? undefined : items.splice(at, 1)[0]
}

export const ROUTES: Record<string, (github: GitHub, call: Call) => unknown> = {
  'GET /user': ({ user }) => (user.type === 'User' ? user : undefined),
  [`GET ${REPO}`]: ({ repo }) => ({ default_branch: repo.defaultBranch }),
  [`GET ${REPO}/branches`]: ({ protectedBranches }) => protectedBranches.map((name) => ({ name })),
  [`GET ${REPO}/branches/{branch}`]: ({ repo }, { branch }) => ({ commit: { sha: repo.id(branch) } }),
  [`GET ${REPO}/contents/{path}`]: ({ repo }, { path }) => {
    if (git(repo.dir, ['cat-file', '--batch-check'], `HEAD:${path}`).endsWith('missing')) return undefined
    const bytes = Buffer.from(repo.git('cat-file', 'blob', `HEAD:${path}`))
    return { type: 'file', size: bytes.length, content: bytes.toString('base64') }
  },
  [`GET ${REPO}/pulls`]: ({ pulls }, { base, head }) =>
    pulls
      .filter((pull) => pull.state === 'open' && (base ?? pull.base.ref) === pull.base.ref)
      .filter((pull) => !head || head === `${pull.head.repo.full_name.split('/')[0]}:${pull.head.ref}`)
      .reverse(),
  [`GET ${REPO}/pulls/{pull_number}`]: pullOf,
  [`GET ${REPO}/pulls/{pull_number}/commits`]: (github, call) =>
    commitsOf(github, pullOf(github, call)).map((sha) => ({ sha })),
  [`GET ${REPO}/commits/{commit_sha}/pulls`]: (github, { commit_sha }) =>
    github.pulls.filter((pull) => pull.merged_at && commitsOf(github, pull).includes(commit_sha)),
  [`GET ${REPO}/commits/{ref}/status`]: ({ statuses }, { ref }) => {
    const latest = new Map(statuses.filter(({ sha }) => sha === ref).map((status) => [status.context, status]))
    return { total_count: latest.size, statuses: [...latest.values()] }
  },
  [`POST ${REPO}/statuses/{sha}`]: ({ statuses }, { sha, state, context, description }) => ({
    id: statuses.push({ sha, state, context, description }),
  }),
  [`GET ${REPO}/issues/{issue_number}/comments`]: ({ comments }, call) =>
    comments.filter(({ number }) => number === Number(call.issue_number)),
  [`POST ${REPO}/issues/{issue_number}/comments`]: ({ comments, user }, { issue_number, body }) =>
    comments[comments.push({ id: ++lastId, number: Number(issue_number), body, user }) - 1],
  [`PATCH ${REPO}/issues/comments/{comment_id}`]: ({ comments }, { comment_id, body }) =>
    Object.assign(
      comments.find(({ id }) => id === Number(comment_id))!,
      { body },
    ),
  [`DELETE ${REPO}/issues/comments/{comment_id}`]: ({ comments }, { comment_id }) =>
    remove(comments, ({ id }) => id === Number(comment_id)),
  [`POST ${REPO}/labels`]: (_, { name }) => ({ name }),
  [`POST ${REPO}/issues/{issue_number}/labels`]: (github, call) => {
    const { labels } = pullOf(github, call)
    labels.push(...call.labels!.map((name) => ({ name })))
    return labels
  },
  [`DELETE ${REPO}/issues/{issue_number}/labels/{name}`]: (github, call) =>
    remove(pullOf(github, call).labels, ({ name }) => name === call.name),
}
