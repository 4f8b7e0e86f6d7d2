// What GitHub knows besides the commit graph, as the engine takes it.
import { reflogReader } from '../../github/activity.js'
import { mergedPullsWith } from '../../github/squashes.js'
import type { Evidence } from '../../model/evidence.js'
import { lookup } from '../../model/lookup.js'
import type { Job } from '../job.js'
import { answerTo, type Listing } from './listing.js'

export type GitHubEvidence = Pick<Evidence, 'pulls' | 'protectedBranches' | 'mergedPullsWith' | 'reflogOf'>

/** One for a whole run, so that nothing is asked twice. The lookups cost no request until they are used. */
export function gitHubEvidence({ api, runner }: Job, { pulls, protectedBranches }: Listing): GitHubEvidence {
  if (!api) return {}
  return {
    pulls: pulls.value,
    protectedBranches: protectedBranches.value,
    mergedPullsWith: lookup(
      ({ commit, landedAs }) => `${commit} ${landedAs[0]} ${landedAs.length}`,
      async ({ commit, landedAs }) =>
        (await answerTo(runner, 'The squash merges', mergedPullsWith(api, commit, landedAs))).value ?? [],
    ),
    reflogOf: lookup((branch) => branch, reflogReader(api)),
  }
}
