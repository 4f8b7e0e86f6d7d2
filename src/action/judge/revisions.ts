// A tag or a commit id in the `branch` input, where the checkout has to answer for the remote.
import { type Repository, resolveCommit } from '../../git/repository.js'
import type { CommitId } from '../../model/commit.js'

/** It takes what the remote takes: no `HEAD`, no `v1~2`, and no id shorter than GitHub shows. */
export async function resolveInCheckout({ git }: Repository, name: string): Promise<CommitId | undefined> {
  if (/[~^:]|@\{/.test(name)) return undefined
  const tag = await resolveCommit(git, `refs/tags/${name.replace(/^refs\/tags\//, '')}`)
  return tag ?? (/^[0-9a-f]{7,64}$/i.test(name) ? resolveCommit(git, name) : undefined)
}
