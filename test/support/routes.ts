// The REST routes of the loopback server, named as in GitHub's API description. Undefined is a 404.
import type { GitHub, Pull } from './github.js'
import { git } from './process.js'

/** The path's parameters, the query and the body together. */
export type Call = Record<string, string> & { labels?: string[] }

const REPO = '/repos/{owner}/{repo}'
let lastId = 0

const pullOf = ({ pulls }: GitHub, call: Call) => pulls[Number(call.pull_number ?? call.issue_number) - 1]
const commitsOf = ({ repo }: GitHub, { head, base }: Pull) =>
  repo.git?.('rev-list', `${base.sha}..${head.sha}`).split('\n') ?? [head.sha]

function fileAt({ repo: { dir }, files }: GitHub, path: string): string | undefined {
  if (dir === undefined) return files[path]
  // The first line says what it is, or that it is missing.
  const [kind, ...lines] = git(dir, ['cat-file', '--batch'], `HEAD:${path}`).split('\n')
  return kind.endsWith('missing') ? undefined : lines.join('\n')
}

function remove<T>(items: T[], isIt: (item: T) => boolean) {
  const at = items.findIndex(isIt)
  return at < 0 ? undefined : items.splice(at, 1)[0]
}

export const ROUTES: Record<string, (github: GitHub, call: Call) => unknown> = {
  'GET /user': ({ user }) => (user.type === 'User' ? user : undefined),
  [`GET ${REPO}`]: ({ repo }) => ({ default_branch: repo.defaultBranch }),
  [`GET ${REPO}/branches`]: ({ protectedBranches }) => protectedBranches.map((name) => ({ name })),
  [`GET ${REPO}/branches/{branch}`]: ({ repo }, { branch }) => ({ commit: { sha: repo.id(branch) } }),
  [`GET ${REPO}/activity`]: ({ activity }, { ref, activity_type: type }) =>
    activity
      .filter((row) => row.ref === (ref ?? row.ref) && row.activity_type === (type ?? row.activity_type))
      .reverse(),
  [`GET ${REPO}/contents/{path}`]: (github, { path }) => {
    const text = fileAt(github, path)
    if (text === undefined) return undefined
    return { type: 'file', size: Buffer.byteLength(text), content: Buffer.from(text).toString('base64') }
  },
  [`GET ${REPO}/pulls`]: ({ pulls }, { state, base, head, sort }) =>
    pulls
      .filter((pull) => [pull.state, 'all'].includes(state) && (base ?? pull.base.ref) === pull.base.ref)
      .filter((pull) => !head || head === `${pull.head.repo.full_name.split('/')[0]}:${pull.head.ref}`)
      .sort((a, b) => (sort === 'updated' ? Number(a.updated_at > b.updated_at) * 2 - 1 : 0))
      .reverse(),
  [`GET ${REPO}/pulls/{pull_number}`]: pullOf,
  [`PATCH ${REPO}/pulls/{pull_number}`]: (github, call) => Object.assign(pullOf(github, call).base, { ref: call.base }),
  [`GET ${REPO}/collaborators/{username}/permission`]: ({ writers }, { username }) => ({
    permission: writers.includes(username) ? 'write' : 'read',
  }),
  [`POST ${REPO}/issues/comments/{comment_id}/reactions`]: ({ reactions }, { content }) => ({
    id: reactions.push(content),
  }),
  [`GET ${REPO}/pulls/{pull_number}/commits`]: (github, call) =>
    commitsOf(github, pullOf(github, call)).map((sha) => ({ sha })),
  [`GET ${REPO}/commits/{commit_sha}/pulls`]: (github, { commit_sha }) =>
    github.pulls.filter((pull) =>
      pull.merged_at ? commitsOf(github, pull).includes(commit_sha) : pull.head.sha === commit_sha,
    ),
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
