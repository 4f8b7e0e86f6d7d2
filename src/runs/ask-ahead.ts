// What a likely parent will need of GitHub can load beside the next round of commits.
import type { BranchIndex } from '../branches/branch-index.js'
import { isDevelopmentName } from '../branches/names.js'
import { compareKnown } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import { whoseCommits } from '../own-commits/ownership.js'
import { headOfSubject } from '../parent/merged-topics.js'

/** A head with more commits than this beyond a branch is probably on another line. */
const MOST_OWN = 30

/** No commit is read for the guess, and its answer is not used. */
export function askAhead(graph: Graph, subject: Subject, index: BranchIndex): void {
  if (
    !index.mergedPullsWith ||
    subject.isVerdictOnly ||
    subject.pull?.closed ||
    index.isLongLived(subject.branch ?? '')
  )
    return
  try {
    const branch = likelyParent(graph, subject, index)
    // Files would have to be fetched.
    const evidence = { ...index, files: undefined }
    if (branch)
      whoseCommits(graph, evidence, headOfSubject(subject), { branch, isTopic: !index.isLongLived(branch.name) })
  } catch {
    // Whatever is lacking or has failed comes up again if the guess was right.
  }
}

/** The pull request's base, or else the trunk that has most of the head. */
function likelyParent(
  graph: Graph,
  { head, pull }: Subject,
  { considered, defaultBranch }: BranchIndex,
): Branch | undefined {
  const isLikely = ({ name }: Branch): boolean =>
    pull ? name === pull.base : name === defaultBranch || isDevelopmentName(name)
  const [nearest] = considered
    .filter(isLikely)
    .map((branch) => ({ branch, own: compareKnown(graph, graph.node(head), graph.node(branch.tip)).own.length }))
    .sort((a, b) => a.own - b.own || Number(b.branch.name === defaultBranch) - Number(a.branch.name === defaultBranch))
  return nearest && nearest.own > 0 && nearest.own <= MOST_OWN ? nearest.branch : undefined
}
