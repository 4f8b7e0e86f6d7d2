// The ranking: one ordered list. docs/ranking.md explains each entry with a graph.
import { namesInMerge } from '../branches/merges.js'
import { isDevelopmentName, isEnvironmentName, isHotfixName, isLaterVersion } from '../branches/names.js'
import { compareKnown } from '../graph/compare.js'
import { horizonOf, settle } from '../graph/enough.js'
import type { Node } from '../graph/graph.js'
import { isMerge } from '../model/commit.js'
import type { RankingContext } from './context.js'
import { isEstablished, isOnOwnLine, isOutrun, onlyFollows, wasCutLater, wasTrunkBefore } from './flow.js'
import type { Candidate } from './fork-points.js'
import { isStackedOn, takesLandings } from './stacks.js'

type Field = readonly Candidate[]

export interface Criterion {
  readonly name: string
  /** Finishes the sentence "It is the parent because…". */
  readonly because: string
  /** Those of the field that do best. A criterion that keeps none does not apply. */
  readonly keep: (field: Field, context: RankingContext) => Field
}

function least(field: Field, measure: (candidate: Candidate) => number): Field {
  const scores = field.map(measure)
  const best = scores.reduce((lowest, score) => Math.min(lowest, score), Infinity)
  return field.filter((_, at) => scores[at] === best)
}

/** Those that none of the others beats. */
const unbeaten = (field: Field, beats: (other: Candidate, candidate: Candidate) => boolean): Field =>
  field.filter((each) => !field.some((other) => other !== each && beats(other, each)))

const areLongLived = (field: Field): boolean => field.some(({ isLongLived }) => isLongLived)

/** The head's merges since it left these candidates, newest first. */
const mergesSince = (field: Field, { graph, nearby }: RankingContext): Node[] =>
  nearby.line.slice(0, field[0]?.leftAt).filter((node) => isMerge(graph.commit(node)))

/**
 * The candidates that the head was last brought up to date with. After "Merge branch 'develop' into topic", that is
 * `develop`. Where the subject names none, it is each whose first-parent line has the merged commit.
 */
function lastMerged(field: Field, context: RankingContext): Field {
  const { graph } = context
  for (const merge of mergesSince(field, context)) {
    const merged = graph.parents(merge)[1] ?? merge
    // The lines were read back to the fork, and need not be known any further.
    if (field.some(({ fork }) => graph.commit(merged).committedAt < graph.time(fork))) continue
    const sources = field.filter((each) => isOnOwnLine(graph, each, merged))
    const from = namesInMerge(graph.commit(merge))?.from
    const named = sources.filter(({ name }) => name === from)
    if (named.length) return named
    if (areLongLived(sources)) return sources
  }
  return []
}

/** How many commits of the head a branch lacks, merged ones included. */
function commitsLacked({ tip }: Candidate, { graph, nearby: { line, horizon } }: RankingContext): number {
  const { own } = compareKnown(graph, line[0] ?? tip, tip)
  settle(graph, [tip], own, Math.min(horizon, horizonOf(graph, own)))
  return own.length
}

/** In git-flow only a hotfix is cut from the default branch, so `develop` fits wherever it has the fork point too. */
const mayBeDevelopmentWork = (branch: Candidate, field: Field, { name }: RankingContext): boolean =>
  isDevelopmentName(branch.name) && !isHotfixName(name) && field.some(({ isDefault }) => isDefault)

export const NEAREST: Criterion = {
  name: 'nearest',
  because: 'the branch forked from it most recently',
  keep: (field) => least(field, ({ leftAt }) => leftAt),
}

/** These rule candidates out. Those left at the end fit equally well; more than one means `ambiguous`. */
export const CRITERIA: readonly Criterion[] = [
  NEAREST,
  {
    name: 'listed-first',
    because: 'the rule lists it first among those that are equally near',
    keep: (field) => least(field, ({ preference }) => preference),
  },
  {
    name: 'long-lived',
    because: 'it is long-lived, and no topic is nearer',
    keep: (field) => field.filter(({ isLongLived }) => isLongLived),
  },
  {
    name: 'last-merged',
    because: 'the branch was last brought up to date with it',
    keep: (field, context) => {
      const sources = lastMerged(field, context)
      return field.filter((each) => sources.includes(each) || mayBeDevelopmentWork(each, sources, context))
    },
  },
  {
    name: 'own-line',
    because: 'the fork point is on its own line, not merged into it',
    keep: (field, context) =>
      field.filter((each) => isOnOwnLine(context.graph, each, each.fork) || mayBeDevelopmentWork(each, field, context)),
  },
  {
    name: 'not-deployed-to',
    because: 'the others only took these commits in to deploy them',
    keep: (field) => field.filter((each) => !(isEnvironmentName(each.name) && each.distance < each.leftAt)),
  },
  {
    name: 'takes-the-work',
    because: 'pull requests land on it, and the others only follow it',
    keep: (field, context) =>
      areLongLived(field) ? unbeaten(field, (other, each) => onlyFollows(each, other, context)) : field,
  },
  {
    name: 'there-first',
    because: 'the other lines did not exist yet when this branch was started',
    keep: (field, context) =>
      areLongLived(field) ? unbeaten(field, (other, each) => wasCutLater(each, other, context)) : field,
  },
  {
    name: 'base-of-the-others',
    because: 'the others are stacked on it',
    keep: (field, context) =>
      areLongLived(field) ? field : unbeaten(field, (other, each) => isStackedOn(each, other, context)),
  },
  {
    name: 'kept-up-with',
    because: 'the branch has since merged it in',
    keep: (field, context) => {
      const isComparable = field.every(({ distance }) => distance === field[0]?.distance)
      return isComparable && mergesSince(field, context).length
        ? least(field, (each) => commitsLacked(each, context))
        : field
    },
  },
  {
    name: 'takes-pull-requests',
    because: 'pull requests land on it',
    keep: (field, context) => field.filter((each) => !each.isLongLived && takesLandings(each, context)),
  },
]

/** These only put equally fitting candidates in order. What they leave tied goes by name. */
export const LEANINGS: readonly Criterion[] = [
  {
    name: 'develop-after-release',
    because: 'after a release, work other than a hotfix goes on from there',
    keep: (field, context) =>
      field.filter((each) => mayBeDevelopmentWork(each, field, context) && isMerge(context.graph.commit(each.fork))),
  },
  {
    name: 'has-more',
    because: "it has more of the branch's commits",
    keep: (field) => least(field, ({ distance }) => distance),
  },
  {
    name: 'outruns-the-trunk',
    because: 'pull requests land on it, while the trunk stands still',
    keep: (field, context) => field.filter((each) => field.some((other) => isOutrun(other, each, context))),
  },
  {
    name: 'former-trunk',
    because: 'the default branch did not exist yet when this branch was started',
    keep: (field, context) => field.filter((each) => field.some((other) => wasTrunkBefore(each, other, context))),
  },
  {
    name: 'default',
    because: 'it is the default branch',
    keep: (field) => field.filter(({ isDefault }) => isDefault),
  },
  {
    name: 'development',
    because: 'work is usually cut from it',
    keep: (field) => field.filter(({ name }) => isDevelopmentName(name)),
  },
  {
    name: 'established',
    because: 'only their landings make the others long-lived',
    keep: (field, context) => field.filter((each) => isEstablished(each, context)),
  },
  {
    name: 'earlier-version',
    because: 'later versions are cut from earlier ones',
    keep: (field) =>
      field.filter((each) => each.isLongLived && !field.some((other) => isLaterVersion(each.name, other.name))),
  },
  {
    name: 'moved-last',
    because: 'it has the newest commit',
    keep: (field, { graph }) => least(field, ({ tip }) => -graph.time(tip)),
  },
]
