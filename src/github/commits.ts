// Commits, from the REST API.
import type { CommitId } from '../model/commit.js'
import type { Api } from './api.js'
import { statusCodeOf } from './failures.js'

/** The whole id for an abbreviated one. Nothing where no commit has it, or several do. */
export async function commitStartingWith({ octokit, repo }: Api, prefix: string): Promise<CommitId | undefined> {
  try {
    const { sha } = (await octokit.rest.repos.getCommit({ ...repo, ref: prefix, per_page: 1 })).data
    return sha.startsWith(prefix) ? sha : undefined
  } catch (error) {
    if (statusCodeOf(error) === 422) return undefined
    throw error
  }
}
