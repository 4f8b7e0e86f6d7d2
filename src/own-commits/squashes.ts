import type { Sides } from '../graph/sides.js'
import { type CommitId, withAncestorsAmong } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import type { MergedPull } from '../model/pull-request.js'
import { isRevertedBy } from '../model/reverts.js'

const MOST_SQUASHED_BRANCHES = 5

/** The own commits of pull requests that GitHub has since merged into the parent, unless that was reverted. */
export function squashedCommits({ own, ownLine, arrivals }: Sides, { mergedPullsWith }: Evidence): Set<CommitId> {
  let squashed = new Set<CommitId>()
  const landedAs = arrivals.map(({ id }) => id)
  const stands = ({ mergeCommit, commits }: MergedPull): boolean => {
    const at = landedAs.indexOf(mergeCommit)
    // After a rebase merge, each commit is reverted by its own subject.
    const landed = [...arrivals.slice(at, at + 1), ...own.filter(({ id }) => commits.includes(id))]
    return !landed.some((commit) => isRevertedBy(commit, arrivals.slice(0, at)))
  }
  for (let round = 0; mergedPullsWith && landedAs.length && round < MOST_SQUASHED_BRANCHES; round++) {
    // A branch that this one was stacked on holds its oldest commits.
    const oldest = ownLine.findLast(({ id }) => !squashed.has(id))
    if (!oldest) break
    const pulls = mergedPullsWith({ commit: oldest.id, landedAs }).filter(stands)
    // GitHub lists 250 commits at most, but whatever lies beneath one of them went in too.
    squashed = withAncestorsAmong(own, [...squashed, ...pulls.flatMap(({ commits }) => commits)])
    if (!squashed.has(oldest.id)) break
  }
  return squashed
}
