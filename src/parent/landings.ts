// A landing is a commit by which a pull request or a topic arrived on a branch.
import { type Commit, isMerge } from '../model/commit.js'
import { isLongLivedName } from './names.js'

const PULL_REQUEST_MERGE =
  /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/
const PULL_REQUEST_NUMBER = /\(#\d+\)$/
const BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/

/** A squash merge is authored and committed at once. A cherry-pick of one keeps the number, but is committed later. */
const SQUASH_DELAY = 60

const looksSquashed = (commit: Commit): boolean => !isMerge(commit) && PULL_REQUEST_NUMBER.test(commit.subject)

export function landsPullRequest(commit: Commit): boolean {
  if (isMerge(commit)) return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER.test(commit.subject)
  return looksSquashed(commit) && commit.committedAt - commit.authoredAt < SQUASH_DELAY
}

/** The names in "Merge branch 'from' into into", unless that only brought a branch up to date. */
export function landedTopic(commit: Commit): { from: string; into: string } | undefined {
  const [, from, into] = (isMerge(commit) && BRANCH_MERGE.exec(commit.subject)) || []
  return from && into && from !== into && !isLongLivedName(from) ? { from, into } : undefined
}

export const isLanding = (commit: Commit): boolean => landsPullRequest(commit) || landedTopic(commit) !== undefined
