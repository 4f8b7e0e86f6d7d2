import type { CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import type { Divergence } from './divergence.js'

const MOST_SQUASHED_BRANCHES = 5

/** The own commits that belong to pull requests which have since landed on the parent. */
export function squashedCommits({ own, ownLine, arrivals }: Divergence, { mergedPullsWith }: Evidence): Set<CommitId> {
  const squashed = new Set<CommitId>()
  const landedAs = arrivals.map(({ id }) => id)
  for (let round = 0; mergedPullsWith && landedAs.length && round < MOST_SQUASHED_BRANCHES; round++) {
    // A branch that this one was stacked on holds its oldest commits.
    const oldest = ownLine.findLast(({ id }) => !squashed.has(id))
    if (!oldest) break
    for (const { commits } of mergedPullsWith({ commit: oldest.id, landedAs }))
      for (const id of commits) squashed.add(id)
    // GitHub lists 250 commits at most, but whatever lies beneath one of them went in too.
    for (const { id, parents } of own) if (squashed.has(id)) for (const parent of parents) squashed.add(parent)
    if (!squashed.has(oldest.id)) break
  }
  return squashed
}
