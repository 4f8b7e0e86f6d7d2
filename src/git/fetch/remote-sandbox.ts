// Sandboxes that fetch the trees and files which they miss.
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { type CommitId, isCommitId } from '../../model/commit.js'
import { count } from '../../render/phrase.js'
import { asUser, type Git, offline, quotedPath } from '../git.js'
import { borrowing, lazySandbox, neutralRepository, type Sandbox } from '../sandbox.js'
import type { ObjectStore, TemporaryFolder } from '../scratch.js'
import { FETCH, QUIETLY } from './invocation.js'
import type { Remote } from './remote.js'
import type { CompleteClone } from './transport.js'

export interface RemoteSandboxOptions {
  /** Its objects are read first. */
  readonly clone?: ObjectStore
  /** Whether to merge in the clone, under its settings, and not under git's defaults. */
  readonly isInClone: boolean
  readonly complete?: CompleteClone
  /** Any commit id of the repository. */
  readonly sample: CommitId
  readonly log: (line: string) => void
}

export function remoteSandbox(
  remote: Remote,
  { clone, isInClone, complete, sample, log }: RemoteSandboxOptions,
): Sandbox {
  const sandbox = lazySandbox((dir) =>
    isInClone && clone
      ? borrowing({ ...clone, git: remote.lazily() }, dir)
      : neutralRepository(remote.lazily(), dir, sample, clone),
  )
  const stores: TemporaryFolder[] = []
  // Asked for one missing file, a dumb server makes git start fetch after fetch without end.
  const guarded = (git: Git): Git => (remote.isDumb ? offline(git) : git)
  return {
    reader: async () => guarded(await sandbox.reader()),
    async writer() {
      const { git, dir } = await sandbox.writer()
      return { git: guarded(git), dir }
    },
    async fetch(commits, extent) {
      log(`Fetching the ${extent} of ${count(new Set(commits).size, 'commit')}.`)
      const store = await remote.fetchFiles([...new Set(commits)], extent, complete)
      stores.push(store)
      appendFileSync(
        join((await sandbox.writer()).dir, 'objects', 'info', 'alternates'),
        `${quotedPath(join(store.path, 'objects'))}\n`,
      )
    },
    close() {
      sandbox.close()
      for (const store of stores) store.remove()
    },
  }
}

/** For a partial clone: its promisor remote sends what it lacks, as under any git command. */
export function promisorSandbox(clone: ObjectStore, promisor: string): Sandbox {
  const git = asUser(clone.git).withConfig(QUIETLY)
  const sandbox = lazySandbox((dir) => borrowing({ ...clone, git }, dir))
  return {
    ...sandbox,
    // One request for all trees. Git would make one for each.
    async fetch(commits, extent) {
      if (extent !== 'trees') return
      const writer = (await sandbox.writer()).git.withConfig([['fetch.negotiationAlgorithm', 'noop']])
      const listing = await writer.text(['rev-list', '--no-walk', '--format=%T', '--stdin'], `${commits.join('\n')}\n`)
      const trees = listing.split('\n').filter(isCommitId)
      await writer.text([...FETCH, '--filter=blob:none', '--', promisor], `${trees.join('\n')}\n`)
    },
  }
}
