// What GitHub knows besides the commit graph, as the engine takes it.
import { pushRecordOf } from '../../github/activity.js'
import { squashesOn } from '../../github/squashes.js'
import type { CommitId } from '../../model/commit.js'
import type { Evidence } from '../../model/evidence.js'
import { lookup } from '../../model/lookup.js'
import type { MergedPull } from '../../model/pull-request.js'
import type { Job } from '../job.js'
import { answerTo, type Listing } from './listing.js'

export type GitHubEvidence = Pick<
  Evidence,
  | 'logsKeptBy'
  | 'pulls'
  | 'protectedBranches'
  | 'mergedPullsWith'
  | 'mergedPullsFrom'
  | 'reflogOf'
  | 'forcePushesTo'
  | 'recentTips'
>

/** One for a whole run, so that nothing is asked twice. The lookups cost no request until they are used. */
export function gitHubEvidence({ api, runner }: Job, { pulls, protectedBranches }: Listing): GitHubEvidence {
  if (!api) return {}
  const record = pushRecordOf(api)
  const squashes = squashesOn(api)
  const keyOf = (start: string, landedAs: readonly CommitId[]): string => `${start} ${landedAs[0]} ${landedAs.length}`
  const ifAny = async (request: Promise<MergedPull[]>): Promise<MergedPull[]> =>
    (await answerTo(runner, 'The squash merges', request)).value ?? []
  return {
    pulls: pulls.value,
    protectedBranches: protectedBranches.value,
    mergedPullsWith: lookup(
      ({ commit, landedAs }) => keyOf(commit, landedAs),
      ({ commit, landedAs }) => ifAny(squashes.with(commit, landedAs)),
    ),
    mergedPullsFrom: lookup(
      ({ branch, landedAs }) => keyOf(branch, landedAs),
      ({ branch, landedAs }) => ifAny(squashes.from(branch, landedAs)),
    ),
    logsKeptBy: 'GitHub',
    reflogOf: lookup((branch) => branch, record.reflogOf),
    forcePushesTo: lookup((branch) => branch, record.forcePushesTo),
    recentTips: lookup(() => '', record.recentTips),
  }
}
