// GitHub's record of the pushes to a branch. It is a reflog on the server.
import { BRANCH_PREFIX } from '../model/branch.js'
import { isCommitId, isZeroId } from '../model/commit.js'
import type { Reflog, RefUpdate } from '../model/reflog.js'
import type { Api } from './api.js'
import { pagesFrom, PER_PAGE } from './pages.js'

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
export function reflogReader(api: Api): (branch: string) => Promise<Reflog | undefined> {
  let requests = 0
  const mayAsk = (): boolean => ++requests <= MOST_REQUESTS

  async function newestFirst(ref: string): Promise<Activity[]> {
    if (!mayAsk()) return []
    const rows: Activity[] = []
    const first = api.octokit.rest.repos.listActivities({ ...api.repo, ref, per_page: PER_PAGE })
    let pages = 0
    for await (const { items, next } of pagesFrom(api, first)) {
      for (const row of items.filter((each) => each.ref === ref)) {
        // What lies before a deletion is about another branch of the same name.
        if (isDeletion(row) && rows.length) return rows
        if (!isDeletion(row)) rows.push(row)
        if (isCreation(row)) return rows
      }
      if (next === undefined || ++pages >= MOST_PAGES || !mayAsk()) break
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
