// What GitHub knows besides the commit graph, as the engine takes it.
import { reflogReader } from '../../github/activity.js'
import type { Api } from '../../github/api.js'
import { mergedPullsWith } from '../../github/squashes.js'
import type { Evidence } from '../../model/evidence.js'
import { lookup } from '../../model/lookup.js'
import { optional } from './targets.js'

type Listed = Pick<Evidence, 'pulls' | 'protectedBranches'>

export type GitHubEvidence = Listed & Pick<Evidence, 'mergedPullsWith' | 'reflogOf'>

/** One for a whole run, so that nothing is asked twice. The lookups cost no request until they are used. */
export function gitHubEvidence(api: Api | undefined, { pulls, protectedBranches }: Listed): GitHubEvidence {
  if (!api) return {}
  return {
    pulls,
    protectedBranches,
    mergedPullsWith: lookup(
      ({ commit, landedAs }) => [commit, ...landedAs].join(),
      async ({ commit, landedAs }) =>
        (await optional('The squash merges', mergedPullsWith(api, commit, landedAs))) ?? [],
    ),
    reflogOf: lookup((branch) => branch, reflogReader(api)),
  }
}
