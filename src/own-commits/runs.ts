// Runs: commits in a row on a branch's first-parent line, taken as one change. Lists here run from oldest to newest.
import { oncePer } from '../graph/memo.js'
import type { Sides } from '../graph/sides.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { Diff } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import type { Arrivals } from './arrivals.js'
import type { Changes } from './changes.js'
import type { Claim } from './proof.js'

/** Each costs a diff, so in a longer branch a run ends at one of the oldest, or at the tip. */
const MOST_ENDS = 100

export type Run = Pick<Claim, 'commits' | 'change'> & { readonly last: Commit; readonly diff: Diff }

interface Side {
  readonly changes: Changes
  readonly sides: Sides
}

export const endsOf = (line: readonly Commit[]): Commit[] =>
  line.filter((_, at) => at < MOST_ENDS || at === line.length - 1)

const ownIdsIn = oncePer(({ own }: Sides) => new Set(own.map(({ id }) => id)))

/** After a merge of the parent, the branch's change is measured from what it merged. */
const parentMergedBy = ({ parents }: Commit, sides: Sides): CommitId | undefined =>
  parents.find((parent, at) => at > 0 && !ownIdsIn(sides).has(parent))

interface Step {
  readonly commit: Commit
  readonly diff: Diff | undefined
  /** Whether the diff is that of the whole run so far. */
  readonly isWhole: boolean
}

/** What each commit that a run may end at adds to it. */
export const stepsOf = ({ changes, sides }: Side, commits: readonly Commit[]): Step[] =>
  mapTogether(endsOf(commits), (commit) => {
    const from = parentMergedBy(commit, sides)
    const diff = from === undefined ? changes.diffOfCommit(commit) : changes.diff({ from, to: commit.id })
    return { commit, diff, isWhole: from !== undefined }
  })

/** A run changes no file that none of its commits does. */
export const mayHaveLanded = (side: Side, commits: readonly Commit[], arrivals: Arrivals): boolean =>
  stepsOf(side, commits).some(({ diff }) => [...(diff?.keys() ?? [])].some((path) => arrivals.touches(path)))

/**
 * The ends of the runs that may have landed. A run has not if it leaves a file changed that no arrival touches, and most
 * branches soon add one. Following those files from commit to commit spares a diff for each run.
 */
export function hopefulEnds(side: Side, commits: readonly Commit[], arrivals: Arrivals): Commit[] {
  // Each such file that is changed so far, with what it was at the start.
  const unlanded = new Map<string, string>()
  const hopeful = stepsOf(side, commits.slice(0, MOST_ENDS)).flatMap(({ commit, diff, isWhole }) => {
    if (isWhole || !diff) unlanded.clear()
    for (const [path, { before, after }] of diff ?? []) {
      if (unlanded.get(path) === after) unlanded.delete(path)
      else if (!unlanded.has(path) && !arrivals.touches(path)) unlanded.set(path, before)
    }
    return unlanded.size ? [] : [commit]
  })
  return [...hopeful, ...endsOf(commits).slice(MOST_ENDS)]
}

/** The run from the first of `commits` to each of `ends`. One that changes nothing cannot have landed. */
export function runsTo({ changes, sides }: Side, commits: readonly Commit[], ends: readonly Commit[]): Run[] {
  const isEnd = new Set(ends)
  let from = commits[0]?.parents[0]
  const runs = commits.flatMap((last, at) => {
    from = parentMergedBy(last, sides) ?? from
    if (from === undefined || !isEnd.has(last)) return []
    return [{ change: { from, to: last.id }, last, commits: commits.slice(0, at + 1) }]
  })
  return mapTogether(runs, (run) => {
    const diff = changes.diff(run.change)
    return diff?.size ? [{ ...run, diff }] : []
  }).flat()
}
