// The head's commits that reached the parent with a lower branch, in that branch's last version or in an earlier one.
import type { BranchIndex } from '../branches/branch-index.js'
import { compare } from '../graph/compare.js'
import type { Node } from '../graph/graph.js'
import { newParts, type Parts } from '../graph/memo.js'
import { mergeOf } from '../graph/merge-of.js'
import { type Sides, sidesOf } from '../graph/sides.js'
import { bottomsOf, commonAncestorsOf } from '../graph/walks.js'
import type { Branch } from '../model/branch.js'
import { type Commit, type CommitId, withAncestorsAmong } from '../model/commit.js'
import { bothOf } from '../model/lookup.js'
import type { MergedPull } from '../model/pull-request.js'
import { recentArrivals } from './arrivals.js'
import { commitsClaimed, likelyLanding, provenRuns, searchIn, whoseAfter, whoseByClaims } from './by-content.js'
import { Changes, rangeOf } from './changes.js'
import { earlierVersionsOn } from './earlier-versions.js'
import type { Head, LowerBranch } from './lower-branches.js'
import { type Claim, lossOf, type Witnesses } from './proof.js'
import { revertOn } from './reverts.js'
import { isStale, type Whose } from './whose.js'

/** There may be twenty lower branches. Each lands whole if at all, and the longest runs are tried first. */
export const MOST_MERGES_FOR_LOWER = 4
/** A branch with this many more unmerged commits than the head is a line of its own, such as an old release's. */
const MOST_BEYOND_HEAD = 250

export interface Inquiry extends Witnesses {
  readonly index: BranchIndex
  readonly head: Head
  readonly parent: Branch
  /** The head against the parent. */
  readonly sides: Sides
  readonly part: Parts
  /** The parts that do not depend on the head. The layers of a stack all ask about the same lower branches. */
  readonly shared: Parts
}

/** For each commit of a lower branch, whether it reached the parent. */
type Landings = (id: CommitId) => Whose | undefined

export function whoseThrough(inquiry: Inquiry, lower: LowerBranch): Map<CommitId, Whose> {
  const { graph, changes, index, head, sides } = inquiry
  const { pull } = lower
  const found = new Map<CommitId, Whose>()
  const recorded = pull && whoseByRecord(inquiry, pull, lower.name === head.name ? undefined : lower.name)
  // GitHub lists 250 commits at most, but whatever lies beneath one of them went in too.
  const listed = withAncestorsAmong(sides.own, pull?.commits ?? [])
  for (const { id } of sides.own) if (recorded && listed.has(id)) found.set(id, recorded)
  // A head that goes on from the version that was merged holds no other.
  if (found.has(lower.tip)) return found

  const [tip] = bothOf(
    () => graph.nodeIfAny(lower.tip),
    () => pull && lower.log(),
  )
  if (tip === undefined) return found
  const landingOf = pull ? () => recorded : sharedLandingsOf(inquiry, lower, tip)
  if (!landingOf) return found

  const apart = sidesOf(graph, graph.node(head.head), tip)
  const isLacked = new Set(apart.own.map(({ id }) => id))
  // The lower branch may also lack thousands of the parent's commits, which are not in question.
  const asked = sides.own.filter(({ id }) => isLacked.has(id))
  const versions =
    asked.length && apart.arrivals.length
      ? earlierVersionsOn(graph, changes, index, { ...lower, log: lower.log(), isTopic: true }, apart, asked)
      : undefined
  const whoseOf = (id: CommitId): Whose | undefined => {
    if (!isLacked.has(id)) return landingOf(id)
    const version = versions?.get(id)
    const landing = version && landingOf(version.by ?? lower.tip)
    if (!version || !landing) return undefined
    if (version.by === undefined) return version
    return isStale(landing) ? { ...version, by: landing.by } : landing
  }
  for (const { id } of sides.own) {
    const whose = whoseOf(id)
    if (whose) found.set(id, whose)
  }
  return found
}

/** GitHub's record is proof that the pull request landed. The parent may still have lost it since. */
function whoseByRecord(inquiry: Inquiry, { mergeCommit, commits }: MergedPull, of?: string): Whose {
  const { graph, changes, index, tip, sides } = inquiry
  const witness = graph.commit(graph.node(mergeCommit))
  const claim = wholeOf(witness)
  // After a rebase merge, each commit is reverted by its own subject.
  const revert = [witness, ...sides.own.filter(({ id }) => commits.includes(id))]
    .map((commit) => revertOn(graph, tip, commit, mergeCommit))
    .find(Boolean)
  if (revert) return { kind: 'own', doubt: 'reverted', by: revert.id }
  return whoseAfter(claim, index.files && lossOf({ graph, changes, tip }, claim), of)
}

/** For a landing that needs no proof, such as a true merge, to ask whether the parent has lost it. */
export const wholeOf = (witness: Commit): Claim => ({ commits: [], change: rangeOf(witness), witness, isExact: true })

function sharedLandingsOf(inquiry: Inquiry, lower: LowerBranch, tip: Node): Landings | undefined {
  const { graph, index, parent, shared } = inquiry
  const key = `${lower.name} ${tip} on ${parent.tip}`
  const parentTip = graph.node(parent.tip)
  const comparison = shared(key, () => compare(graph, tip, parentTip))
  if (comparison.own.length > inquiry.sides.own.length + MOST_BEYOND_HEAD) return undefined
  const sides = shared(`${key}, sides`, () => sidesOf(graph, tip, parentTip))
  const recent = inquiry.part(key, () => (sides.ownLine.length ? laterThanHead(inquiry, recentArrivals(sides)) : []))
  const apart = shared(`${key}, ${recent.length}`, () => ({ changes: new Changes(index.files), part: newParts() }))
  const { landings } = apart.part('landings', () => ({
    landings: landingsOf({ ...inquiry, ...apart, sides }, lower, recent),
  }))
  const withGap = <Answer>(answer: Answer): Answer => {
    inquiry.changes.gap ??= apart.changes.gap
    return answer
  }
  return withGap(landings && ((id) => withGap(landings(id))))
}

/** An arrival that all of the head's commits were built on has brought none of them, in any version. */
function laterThanHead({ graph, sides, part }: Inquiry, arrivals: readonly Commit[]): Commit[] {
  const isBeneath = part('beneath', () => {
    const own = sides.own.map(({ id }) => graph.node(id))
    return commonAncestorsOf(graph, bottomsOf(graph, own))
  })
  return arrivals.filter(({ id }) => !isBeneath[graph.node(id)])
}

/** Nothing where none of the lower branch has landed. The inquiry's sides are the lower branch's here. */
function landingsOf(inquiry: Inquiry, lower: LowerBranch, recent: readonly Commit[]): Landings | undefined {
  const { graph, changes, index, parent, part, sides } = inquiry
  const of = lower.name || undefined
  const search = sides.ownLine.length
    ? part('search', () => searchIn({ graph, changes, tip: parent.tip }, sides, recent, MOST_MERGES_FOR_LOWER))
    : undefined
  const claims = search ? provenRuns(search) : []
  const isClaimed = new Set(claims.flatMap((claim) => commitsClaimed(sides, claim)))
  // The head may have none of the commits that landed. Nobody then asks whether they were lost.
  const whoseOf = (id: CommitId): Whose | undefined =>
    search && isClaimed.has(id) ? part('whose', () => whoseByClaims(search, claims, of)).get(id) : undefined
  const likely = search && index.goneUpstream?.has(lower.name) && !whoseOf(lower.tip) && likelyLanding(search)
  const doubt = likely ? ({ kind: 'own', doubt: 'maybe-landed', of, by: likely.id } as const) : undefined
  if (search && !claims.length && !doubt) return undefined

  const isUnmerged = new Set(sides.own.map(({ id }) => id))
  return (id) => {
    if (isUnmerged.has(id)) return whoseOf(id) ?? doubt
    // The parent has this very commit, by a true merge or a fast-forward.
    const node = graph.node(id)
    const claim = wholeOf(graph.commit(mergeOf(graph, node, graph.node(parent.tip)) ?? node))
    const loss = lossOf(inquiry, claim, [wholeOf(graph.commit(graph.node(lower.tip)))])
    return loss ? whoseAfter(claim, loss) : { kind: 'landed', by: id, of }
  }
}
