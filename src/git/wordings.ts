// Who wrote each commit, and its whole message. The graph keeps only subjects.
import type { CommitId } from '../model/commit.js'
import { batchedLookup, type Lookup } from '../model/lookup.js'
import { Git } from './git.js'

export const wordingLookup = (git: Git): Lookup<CommitId, string | undefined> =>
  batchedLookup(
    (id) => id,
    async (ids) => {
      const format = '--format=%x00%H%x00%an <%ae>%n%B'
      const args = ['rev-list', '--no-walk', '--ignore-missing', '--encoding=UTF-8', format, '--stdin']
      const listing = await git.text(args, `${ids.join('\n')}\n`)
      // Git starts each commit with a line of its own, which is no part of the one before.
      const entries = listing.replace(/^commit \w+\n(?=\0)/gm, '').matchAll(/\0(\w+)\0([^\0]*)/g)
      const wordings = new Map([...entries].map(([, id, wording = '']) => [id, wording.trimEnd()]))
      return (id) => wordings.get(id)
    },
  )
