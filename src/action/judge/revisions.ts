// A tag or a commit id in the `branch` input.
import type { Commits } from '../../git/commits.js'
import type { Remote } from '../../git/remote.js'
import { type Repository, resolveCommit } from '../../git/repository.js'
import type { Api } from '../../github/api.js'
import { commitStartingWith } from '../../github/commits.js'
import { type CommitId, isCommitId } from '../../model/commit.js'

/** As short as GitHub shows an id. */
const ID = /^[0-9a-f]{7,64}$/i

export async function resolveOnRemote(
  remote: Remote,
  api: Api | undefined,
  name: string,
): Promise<CommitId | undefined> {
  const found = await remote.resolve(name)
  const prefix = name.toLowerCase()
  if (found !== undefined || !ID.test(name) || isCommitId(prefix)) return found
  // Git fetches by whole ids only. GitHub can complete one, and otherwise it takes all the commits.
  return api ? commitStartingWith(api, prefix).catch(() => search(remote, prefix)) : search(remote, prefix)
}

async function search(remote: Remote, prefix: string): Promise<CommitId | undefined> {
  const commits: Commits = new Map()
  const tips = (await remote.branches()).map(({ tip }) => tip)
  await remote.fetchCommits([...new Set(tips)], Infinity, commits)
  const [only, another] = [...commits.keys()].filter((id) => id.startsWith(prefix))
  return another === undefined ? only : undefined
}

export async function resolveInCheckout({ git }: Repository, name: string): Promise<CommitId | undefined> {
  // Git would take `v1~2` too, which the remote does not.
  if (/[~^:]|@\{/.test(name)) return undefined
  const tag = await resolveCommit(git, `refs/tags/${name.replace(/^refs\/tags\//, '')}`)
  return tag ?? (ID.test(name) ? resolveCommit(git, name) : undefined)
}
