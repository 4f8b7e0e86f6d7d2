// What fixing asks of the REST API.
import type { Api } from './api.js'
import { undefinedIfRefused } from './failures.js'
import { pageOf } from './pages.js'
import { type HostedPull, pullFrom } from './payloads.js'

const MOST_CLOSED = 30

export type Reaction = 'rocket' | '+1' | 'confused'

/** In a public repository everybody may read, and a comment's `author_association` is no permission. */
export async function mayPush({ octokit, repo }: Api, username: string): Promise<boolean> {
  const { data } = await octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username })
  return data.permission === 'admin' || data.permission === 'write'
}

/** Resolves to the token's own login, which the reply gives for nothing. */
export async function react({ octokit, repo }: Api, comment: number, content: Reaction): Promise<string | undefined> {
  const { data } = await octokit.rest.reactions.createForIssueComment({ ...repo, comment_id: comment, content })
  return data.user?.login
}

export async function retarget({ octokit, repo }: Api, number: number, base: string): Promise<void> {
  await octokit.rest.pulls.update({ ...repo, pull_number: number, base })
}

export async function recentlyMerged({ octokit, repo }: Api): Promise<HostedPull[]> {
  const query = { ...repo, state: 'closed', sort: 'updated', direction: 'desc', per_page: MOST_CLOSED } as const
  const { items } = await pageOf(octokit.rest.pulls.list(query))
  return items.map(pullFrom).filter(({ closed }) => closed?.isMerged)
}

/** A person's token can ask the REST API who it is. An App's can only ask GraphQL. */
export async function loginOfToken({ octokit }: Api): Promise<string | undefined> {
  const person = await octokit.rest.users.getAuthenticated().catch(undefinedIfRefused)
  if (person) return person.data.login
  const app = await octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }').catch(undefinedIfRefused)
  return app?.viewer.login
}

/** A token that will not say who it is counts as the default one. */
export const isWorkflowToken = (login: string | undefined): boolean =>
  login === undefined || /^github-actions(?:\[bot\])?$/.test(login)
