// A landing is a commit by which a pull request or a topic arrived on a branch.
import type { Graph, Node } from '../graph/graph.js'
import { oncePer } from '../graph/memo.js'
import { type Commit, isMerge } from '../model/commit.js'
import { isLongLivedName } from './names.js'

const PULL_REQUEST_MERGE =
  /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/
const PULL_REQUEST_NUMBER = /\(#\d+\)$/
const MERGE_REQUEST = /^Merge branch '.+' into '.+'$/
const BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/

/** A squash merge is authored and committed at once. A cherry-pick of one keeps the number, but is committed later. */
const SQUASH_DELAY = 5

export function landsPullRequest(commit: Commit): boolean {
  if (isMerge(commit)) return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER.test(commit.subject)
  return commit.committedAt - commit.authoredAt < SQUASH_DELAY && PULL_REQUEST_NUMBER.test(commit.subject)
}

/** GitLab puts the target in quotes, and git does not. */
export const landsMergeRequest = (commit: Commit): boolean => isMerge(commit) && MERGE_REQUEST.test(commit.subject)

/** The names in "Merge branch 'from' into into", unless that only brought a branch up to date. */
export function landedTopic(commit: Commit): { from: string; into: string } | undefined {
  const [, from, into] = (isMerge(commit) && BRANCH_MERGE.exec(commit.subject)) || []
  return from && into && from !== into && !isLongLivedName(from) ? { from, into } : undefined
}

export const isLanding = (commit: Commit): boolean => landsPullRequest(commit) || landedTopic(commit) !== undefined

const knownLandings = oncePer((graph: Graph) => new Int8Array(graph.size))

/** Like `isLanding`. A thousand branches ask about the same commits, so each subject is matched only once. */
export function isLandingAt(graph: Graph, node: Node): boolean {
  const known = knownLandings(graph)
  if (!known[node]) known[node] = isLanding(graph.commit(node)) ? 1 : -1
  return known[node] === 1
}

/** What landed on the branch `name` at this commit, if anything did: a topic's name, or a pull request's commit. */
export function landedOn(graph: Graph, node: Node, name: string): string | undefined {
  if (!isLandingAt(graph, node)) return undefined
  const commit = graph.commit(node)
  const topic = landedTopic(commit)
  if (!topic) return commit.id
  return topic.into === name ? topic.from : undefined
}
