// A sync's fetch. Afterwards the clone's objects hold all that the sync reads, in any kind of clone.
import { Git, offline } from '../../git/git.js'
import { deletedCopies, preferring } from '../../git/refs.js'
import { openRepository, type Repository } from '../../git/repository.js'
import type { Branch } from '../../model/branch.js'
import { noRemote } from '../../render/sync.js'
import { openFetched } from '../../views/fetch.js'
import type { Live } from '../../views/live.js'
import { EmptyRemoteError } from '../../views/remote.js'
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
  // The live view asks one remote. In a fork's clone the copies are on another, which a real run has just fetched.
  const isAsked = (remote: string): boolean => repository.wideRemotes.has(remote)
  const others = isDryRun ? copyRemotesOf(clone).filter((remote) => !isAsked(remote)) : []
  const copies = (await Promise.all(others.map((remote) => liveCopiesOn(clone, remote, told)))).flat()
  const all = [...branches.filter(({ remote = '' }) => !others.includes(remote)), ...copies]
  await fetchTips(clone, git, all, told)
  return {
    ...repository,
    branches: all,
    wideRemotes: new Set([...repository.wideRemotes, ...clone.wideRemotes]),
    copyRecords: new Map([
      ...repository.copyRecords,
      ...others.flatMap((remote) => [...deletedCopies(clone, copies, remote)]),
    ]),
    remoteHead: defaultBranch,
    git: offline(git),
  }
}

const copyRemotesOf = ({ branches, remotes, pushRemoteOf }: Repository): string[] =>
  remotes.filter((remote) => remote === 'origin' || branches.some(({ name }) => pushRemoteOf(name) === remote))

/** The remote's branches that have a local namesake. */
async function liveCopiesOn(clone: Repository, remote: string, told: Live): Promise<Branch[]> {
  const fetched = await openFetched(preferring(clone, remote), told).catch((error: unknown) => {
    if (!(error instanceof EmptyRemoteError)) throw error
  })
  await fetched?.close()
  const named = (name: string, on?: string): Branch | undefined =>
    clone.branches.find((each) => each.name === name && each.remote === on)
  return (fetched?.branches ?? [])
    .filter(({ name }) => named(name))
    .map((branch) => {
      const last = named(branch.name, remote)
      return last?.tip === branch.tip ? last : { ...branch, lastFetched: last }
    })
}
