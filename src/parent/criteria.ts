// The ranking: one ordered list. docs/ranking.md explains each entry with a graph.
import type { Graph, Node } from '../graph/graph.js'
import { earliestContained, firstParentLine } from '../graph/walks.js'
import { isMerge } from '../model/commit.js'
import type { BranchIndex } from './branch-index.js'
import type { Candidate } from './fork-points.js'
import { isLanding } from './landings.js'
import { isDevelopmentName, isEnvironmentName, isHotfixName, isLaterVersion } from './names.js'
import { commitsLacked, type Nearby } from './nearby.js'

export interface RankingContext {
  readonly graph: Graph
  readonly nearby: Nearby
  readonly index: BranchIndex
  /** The name of the branch under test, or '' where it has none here. */
  readonly name: string
}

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

/** The candidate's first-parent commits after the fork, oldest first. */
const sinceFork = (graph: Graph, { tip, fork }: Candidate): Node[] =>
  firstParentLine(graph, tip, Infinity, fork + 1).reverse()

const hasLandings = (graph: Graph, nodes: readonly Node[]): boolean =>
  nodes.some((node) => graph.isRead(node) && isLanding(graph.commit(node)))

/** Of two topics that share commits, the one that takes pull requests is the base of the other. */
export const takesLandings = (graph: Graph, topic: Candidate): boolean =>
  topic.isForkOnOwnLine && hasLandings(graph, sinceFork(graph, topic))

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
    name: 'own-line',
    because: 'the fork point is on its own line, not merged into it',
    keep: (field, context) =>
      field.filter((each) => each.isForkOnOwnLine || mayBeDevelopmentWork(each, field, context)),
  },
  {
    name: 'not-deployed-to',
    because: 'the others only took these commits in to deploy them',
    keep: (field) => field.filter((each) => !(isEnvironmentName(each.name) && each.distance < each.leftAt)),
  },
  {
    name: 'there-first',
    because: 'the others were cut from it after the branch was',
    keep: (field, { graph }) => {
      const trunks = field.filter((each) => each.isDefault || isDevelopmentName(each.name))
      const cutLater = trunks.flatMap((trunk) => {
        const [next] = sinceFork(graph, trunk)
        if (next === undefined) return []
        // 0 for a line that has all of the trunk's, and 1 for one that went along with it for a part of the way.
        const along = earliestContained(graph, next === trunk.tip ? [next] : [trunk.tip, next], true)
        // A default branch that only ever catches up with `develop` was not where the work was done.
        const trails = (branch: Candidate): boolean =>
          trunks.includes(branch) && (branch.isDefault || along(branch.tip) === 0)
        return field.filter((each) => each !== trunk && along(each.tip) < Infinity && !trails(each))
      })
      return field.filter((each) => !cutLater.includes(each))
    },
  },
  {
    name: 'base-of-the-others',
    because: 'the others are stacked on it',
    keep: (field, { graph, index }) => {
      if (field.some(({ isLongLived }) => isLongLived)) return field
      const [tips, names] = [new Set(field.map(({ tip }) => tip)), new Set(field.map(({ name }) => name))]
      const isStacked = (topic: Candidate): boolean =>
        index.basesBelow(topic.name).some((base) => names.has(base)) ||
        [topic.fork, ...sinceFork(graph, topic)].some((node) => node !== topic.tip && tips.has(node))
      return field.filter((topic) => !isStacked(topic))
    },
  },
  {
    name: 'kept-up-with',
    because: 'the branch has since merged it in',
    keep: (field, { graph, nearby }) => {
      const hasMerged = nearby.line.slice(0, field[0]?.leftAt).some((node) => isMerge(graph.commit(node)))
      const isComparable = field.every(({ distance }) => distance === field[0]?.distance)
      return hasMerged && isComparable ? least(field, (each) => commitsLacked(graph, nearby, each)) : field
    },
  },
  {
    name: 'takes-pull-requests',
    because: 'pull requests land on it',
    keep: (field, { graph }) => field.filter((each) => !each.isLongLived && takesLandings(graph, each)),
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
    name: 'earlier-version',
    because: 'later versions are cut from earlier ones',
    keep: (field) =>
      field.filter((each) => each.isLongLived && !field.some((other) => isLaterVersion(each.name, other.name))),
  },
]

/** A topic that left the head's line where the head itself went on to take pull requests was cut from the head. */
export const wasCutFromHead = (topic: Candidate, { graph, nearby }: RankingContext): boolean =>
  topic.tip !== topic.fork && hasLandings(graph, nearby.line.slice(0, topic.leftAt)) && !takesLandings(graph, topic)
