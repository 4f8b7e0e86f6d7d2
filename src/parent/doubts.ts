// Reasons to call a ranking ambiguous although the criteria left a single winner.
import { ancestorsOf, earliestContained } from '../graph/walks.js'
import { isMerge } from '../model/commit.js'
import { type RankingContext, takesLandings } from './criteria.js'
import type { Candidate } from './fork-points.js'

/** Whether the branch beneath this topic fits as well as the topic does. */
export function isDoubtfulTopic(topic: Candidate, { graph, index, nearby }: RankingContext): boolean {
  if (topic.isLongLived || takesLandings(graph, topic) || index.basesBelow(topic.name).length) return false
  // Two topics that share commits and have both moved on look alike from either side.
  if (topic.tip !== topic.fork) return true
  // A branch whose first act is a merge was made to bring two branches together, and may be meant for either.
  const first = nearby.line[topic.leftAt - 1]
  return first !== undefined && isMerge(graph.commit(first))
}

/** Topics as near as the winner that the head merges again and again, as tools for stacks do with a parent. */
export function followedTopics(
  field: readonly Candidate[],
  winner: Candidate,
  { graph, nearby }: RankingContext,
): Candidate[] {
  const merged = nearby.line.slice(0, winner.leftAt).flatMap((node) => graph.parents(node).slice(1))
  const topics = field.filter((each) => !each.isLongLived && each.leftAt === winner.leftAt)
  if (merged.length < 2 || !topics.length) return []
  const published = ancestorsOf(
    graph,
    nearby.longLived.map(({ tip }) => tip),
    winner.fork,
  )
  const unpublished = merged.filter((node) => node > winner.fork && !published[node]).sort((a, b) => b - a)
  // A line that has two of these merged commits meets one first from the top, and another first from the bottom.
  const newest = earliestContained(graph, unpublished, true)
  const oldest = earliestContained(graph, unpublished.toReversed(), true)
  return topics.filter(({ tip }) => newest(tip) + oldest(tip) < unpublished.length - 1)
}
