// GitHub's record of the pushes to a branch. It is a reflog on the server.
import { BRANCH_PREFIX } from '../model/branch.js'
import { isCommitId, isZeroId } from '../model/commit.js'
import type { Reflog, RefUpdate } from '../model/reflog.js'
import type { Api } from './api.js'

const MOST_PAGES = 2
const MOST_REQUESTS = 20

interface Activity {
  readonly ref: string
  readonly before: string
  readonly after: string
  readonly timestamp: string
  readonly activity_type: string
}

/** The record is never needed, so one that is empty, refused, broken or over the run's allowance is just absent. */
export function reflogReader({ octokit, repo }: Api): (branch: string) => Promise<Reflog | undefined> {
  let requests = 0

  async function newestFirst(ref: string): Promise<Activity[]> {
    const rows: Activity[] = []
    const pages = octokit.paginate.iterator(octokit.rest.repos.listActivities, { ...repo, ref, per_page: 100 })
    const reader = pages[Symbol.asyncIterator]()
    for (let page = 0; page < MOST_PAGES && requests < MOST_REQUESTS; page++) {
      requests++
      const { data, headers } = (await reader.next()).value as { data: Activity[]; headers: { link?: string } }
      for (const row of data.filter((each) => each.ref === ref)) {
        // What lies before a deletion is about another branch of the same name.
        if (isDeletion(row) && rows.length) return rows
        if (!isDeletion(row)) rows.push(row)
        if (isCreation(row)) return rows
      }
      if (!headers.link?.includes('rel="next"')) break
    }
    return rows
  }

  return async (branch) => {
    const rows = await newestFirst(`${BRANCH_PREFIX}${branch}`).catch(() => [])
    const updates = rows.map(updateFrom).reverse()
    return updates.length && updates.every(isSound) ? { keptBy: 'GitHub', updates } : undefined
  }
}

const isCreation = (row: Activity): boolean => row.activity_type === 'branch_creation' || isZeroId(row.before)
const isDeletion = (row: Activity): boolean => row.activity_type === 'branch_deletion' || isZeroId(row.after)

function updateFrom(row: Activity): RefUpdate {
  const { before, after } = row
  const at = Date.parse(row.timestamp) / 1000
  return isCreation(row) ? { kind: 'creation', after, at } : { kind: 'push', before, after, at }
}

const isSound = ({ before, after, at }: RefUpdate): boolean =>
  isCommitId(after) && isCommitId(before ?? after) && Number.isFinite(at)
