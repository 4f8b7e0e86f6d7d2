// GitHub's record of the pushes to a branch. It is a reflog on the server.
import { remembered } from '../graph/memo.js'
import { BRANCH_PREFIX, branchOfRef } from '../model/branch.js'
import { type CommitId, isCommitId, isZeroId } from '../model/commit.js'
import type { Reflog, RefUpdate } from '../model/reflog.js'
import type { Api } from './api.js'
import { pagesFrom, PER_PAGE } from './pages.js'

const MOST_PAGES = 2
const MOST_REQUESTS = 20

interface Filter {
  readonly ref?: string
  readonly activity_type?: 'force_push'
}

interface Activity {
  readonly ref: string
  readonly before: string
  readonly after: string
  readonly timestamp: string
  readonly activity_type: string
}

export interface PushRecord {
  readonly reflogOf: (branch: string) => Promise<Reflog | undefined>
  readonly forcePushesTo: (branch: string) => Promise<Reflog | undefined>
  readonly recentTips: () => Promise<Map<CommitId, string[]>>
}

/** The record is never needed, so one that is empty, refused, broken or over the run's allowance is just absent. */
export function pushRecordOf(api: Api): PushRecord {
  let requests = 0
  const mayAsk = (): boolean => ++requests <= MOST_REQUESTS

  /** Newest first, and up to the row that `isLast`. */
  async function rowsOf(
    filter: Filter,
    mostPages: number,
    isLast?: (row: Activity, at: number) => boolean,
  ): Promise<Activity[]> {
    if (!mayAsk()) return []
    const rows: Activity[] = []
    const first = api.octokit.rest.repos.listActivities({ ...api.repo, ...filter, per_page: PER_PAGE })
    let pages = 0
    for await (const { items, next } of pagesFrom(api, first)) {
      for (const row of items.filter(({ ref }) => ref === (filter.ref ?? ref))) {
        rows.push(row)
        if (isLast?.(row, rows.length - 1)) return rows
      }
      if (next === undefined || ++pages >= mostPages || !mayAsk()) break
    }
    return rows
  }

  async function logOf(filter: Filter, mostPages: number): Promise<Reflog | undefined> {
    // What lies before a deletion is about another branch of the same name.
    const isLast = (row: Activity, at: number): boolean => isCreation(row) || (isDeletion(row) && at > 0)
    const rows = await rowsOf(filter, mostPages, isLast).catch(() => [])
    const updates = rows
      .filter((row) => !isDeletion(row))
      .map(updateFrom)
      .reverse()
    return updates.length && updates.every(isSound) ? { keptBy: 'GitHub', updates } : undefined
  }

  return {
    reflogOf: (branch) => logOf({ ref: BRANCH_PREFIX + branch }, MOST_PAGES),
    forcePushesTo: (branch) => logOf({ ref: BRANCH_PREFIX + branch, activity_type: 'force_push' }, 1),
    async recentTips() {
      const tips = new Map<CommitId, string[]>()
      for (const { ref, before, after } of await rowsOf({}, 1).catch(() => []))
        for (const id of [before, after]) remembered(tips, id, () => []).push(branchOfRef(ref) ?? ref)
      return tips
    },
  }
}

const isCreation = (row: Activity): boolean => row.activity_type === 'branch_creation' || isZeroId(row.before)
const isDeletion = (row: Activity): boolean => row.activity_type === 'branch_deletion' || isZeroId(row.after)

function updateFrom(row: Activity): RefUpdate {
  const { before, after } = row
  const at = Date.parse(row.timestamp) / 1000
  return isCreation(row)
    ? { kind: 'creation', after, at }
    : { kind: 'push', before, after, at, isFastForward: row.activity_type !== 'force_push' }
}

const isSound = ({ before, after, at }: RefUpdate): boolean =>
  isCommitId(after) && isCommitId(before ?? after) && Number.isFinite(at)
