// A sync's fetch. Afterwards the clone's objects hold all that the sync reads, in any kind of clone.
import { Git, offline } from '../../git/git.js'
import { openRepository, type Repository } from '../../git/repository.js'
import { noRemote } from '../../render/sync.js'
import type { Live } from '../../views/live.js'
import { type Session, settingsOf, withView } from '../../views/session.js'
import { fetchFirst, fetchTips } from '../fix/fetch-first.js'

/**
 * The repository with the remote's branches as they are now. `git` is where new objects go, which in a dry run is a
 * temporary folder: no ref is written then.
 */
export async function fetchForSync(session: Session, git: Git, isDryRun: boolean, told: Live): Promise<Repository> {
  if (!session.repository.remotes.length) throw noRemote()
  const asksRemote = await fetchFirst(session.repository, isDryRun, told)
  const clone = isDryRun ? session.repository : await openRepository(session.repository.git)
  if (!asksRemote) return clone

  const asking = { ...session, repository: clone, live: told, isFix: true }
  const { repository, view } = await withView(asking, await settingsOf(asking), (opened) => Promise.resolve(opened))
  const { defaultBranch } = view.evidence
  // A clone that fetches only some branches has its reasons, such as thousands of others.
  const known = new Set([defaultBranch, ...clone.branches.map(({ name }) => name)])
  const branches = repository.branches.filter(
    ({ name, remote = '' }) => known.has(name) || clone.wideRemotes.has(remote),
  )
  await fetchTips(clone, git, branches, told)
  return { ...repository, branches, remoteHead: defaultBranch, git: offline(git) }
}
