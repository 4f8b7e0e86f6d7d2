// The head's commits that reached the parent with a lower branch, in that branch's last version or in an earlier one.
import type { BranchIndex } from '../branches/branch-index.js'
import { compare, type Comparison } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { newParts, type Parts } from '../graph/memo.js'
import { mergeOf } from '../graph/merge-of.js'
import { type Sides, sidesOf } from '../graph/sides.js'
import type { Branch } from '../model/branch.js'
import { type Commit, type CommitId, isMerge, withAncestorsAmong } from '../model/commit.js'
import { bothOf } from '../model/lookup.js'
import type { MergedPull } from '../model/pull-request.js'
import { isRevertedBy } from '../model/reverts.js'
import { Changes } from './changes.js'
import { type EarlierVersion, earlierVersionsOn } from './earlier-versions.js'
import { type LandedRun, landedRuns, likelyLanding, type Search, searchIn } from './landed.js'
import type { Head, LowerBranch } from './lower-branches.js'
import { isMergeReverted, isSquash } from './undone.js'
import { isStale, type Whose } from './whose.js'

/** There may be twenty lower branches. Each lands whole if at all, and the longest runs are tried first. */
const MOST_MERGES = 4
/** A branch with this many more unmerged commits than the head is a line of its own, such as an old release's. */
const MOST_BEYOND_HEAD = 250

/** A commit's claim to be stale, with the landing that must still stand for it to hold. */
export interface Finding {
  readonly whose: Whose
  readonly landing?: { readonly search: Search; readonly run: LandedRun }
}

export interface Inquiry {
  readonly graph: Graph
  readonly changes: Changes
  readonly index: BranchIndex
  readonly head: Head
  readonly parent: Branch
  /** The head against the parent. */
  readonly sides: Sides
  readonly part: Parts
  /** The parts that do not depend on the head. The layers of a stack all ask about the same lower branches. */
  readonly shared: Parts
}

export function findingsThrough(inquiry: Inquiry, lower: LowerBranch): Map<CommitId, Finding> {
  const { graph, changes, index, head, sides } = inquiry
  const of = lower.name === head.name ? undefined : lower.name
  const findings = new Map<CommitId, Finding>()
  const { pull } = lower
  if (pull && isPullReverted(pull, sides)) return findings
  const landedWith = pull && { whose: { kind: 'landed', by: pull.mergeCommit, of } as const }
  // GitHub lists 250 commits at most, but whatever lies beneath one of them went in too.
  const listed = withAncestorsAmong(sides.own, pull?.commits ?? [])
  for (const { id } of sides.own) if (landedWith && listed.has(id)) findings.set(id, landedWith)
  // The head goes on from the version that was merged, so it holds no other.
  if (findings.has(lower.tip)) return findings

  const [tip] = bothOf(
    () => graph.nodeIfAny(lower.tip),
    () => pull && lower.log(),
  )
  if (tip === undefined) return findings
  const fateOfLower = landedWith ? () => landedWith : sharedLandingsOf(inquiry, lower, tip)
  if (!fateOfLower) return findings

  const apart = sidesOf(graph, graph.node(head.head), tip)
  const isLacked = new Set(apart.own.map(({ id }) => id))
  // The lower branch may also lack thousands of the parent's commits, which are not in question.
  const asked = sides.own.filter(({ id }) => isLacked.has(id))
  const versions =
    asked.length && apart.arrivals.length
      ? earlierVersionsOn(graph, changes, index, { ...lower, log: lower.log(), isTopic: true }, apart, asked)
      : new Map<CommitId, EarlierVersion>()
  for (const { id } of sides.own) {
    const version = versions.get(id)
    const last = isLacked.has(id) ? version?.by : id
    const finding = last === undefined ? undefined : fateOfLower(last)
    if (finding && version && isStale(finding.whose))
      findings.set(id, { ...finding, whose: { ...version, by: finding.whose.by } })
    else if (finding) findings.set(id, finding)
    else if (version?.kind === 'own' && version.doubt !== 'alike' && fateOfLower(lower.tip))
      findings.set(id, { whose: version })
  }
  return findings
}

/** After a rebase merge, each commit is reverted by its own subject. */
function isPullReverted({ mergeCommit, commits }: MergedPull, { own, arrivals }: Sides): boolean {
  const at = arrivals.findIndex(({ id }) => id === mergeCommit)
  const landed = [...arrivals.slice(at, at + 1), ...own.filter(({ id }) => commits.includes(id))]
  return landed.some((commit) => isRevertedBy(commit, arrivals.slice(0, at)))
}

type Landings = (id: CommitId) => Finding | undefined

function sharedLandingsOf(inquiry: Inquiry, lower: LowerBranch, tip: Node): Landings | undefined {
  const { graph, index, parent, shared, sides } = inquiry
  const key = `${lower.name} ${tip} on ${parent.tip}`
  const apart = shared(key, () => ({ changes: new Changes(index.files), part: newParts() }))
  const comparison = apart.part('comparison', () => compare(graph, tip, graph.node(parent.tip)))
  if (comparison.own.length > sides.own.length + MOST_BEYOND_HEAD) return undefined
  const { landings } = apart.part('landings', () => ({
    landings: landingsOf({ ...inquiry, ...apart }, lower, tip, comparison),
  }))
  inquiry.changes.gap ??= apart.changes.gap
  return landings
}

/** For each commit of the lower branch, how it reached the parent. Nothing where none did. */
function landingsOf(
  { graph, changes, index, parent, part }: Inquiry,
  lower: LowerBranch,
  tip: Node,
  comparison: Comparison,
): Landings | undefined {
  const name = lower.name || undefined
  const parentTip = graph.node(parent.tip)
  const sides = part('sides', () => sidesOf(graph, tip, parentTip, comparison))
  if (!sides.ownLine.length) {
    const isUndone = isMergeReverted(graph, changes, parentTip, mergeOf(graph, tip, parentTip) ?? tip)
    return isUndone ? undefined : (by) => ({ whose: { kind: 'landed', by, of: name } })
  }
  const search = part('search', () => searchIn(graph, changes, sides, parent.tip, MOST_MERGES))
  const findings = findingsIn(search, landedRuns(search), name)
  const isOwn = new Set(sides.own.map(({ id }) => id))
  // Empty commits at the tip went with the rest: a squash has no way to show them.
  const open = sides.ownLine.slice(
    0,
    Math.max(
      0,
      sides.ownLine.findIndex(({ id }) => findings.has(id)),
    ),
  )
  const top = findings.get(sides.ownLine[open.length]?.id ?? '')
  if (top && open.every((commit) => isEmpty(changes, commit))) for (const { id } of open) findings.set(id, top)

  const likely = index.goneUpstream?.has(lower.name) && !findings.has(graph.id(tip)) ? likelyLanding(search) : undefined
  const doubt = likely && { whose: { kind: 'own', doubt: 'maybe-landed', of: name, by: likely.commit.id } as const }
  if (!findings.size && !doubt) return undefined
  return (id) => (isOwn.has(id) ? (findings.get(id) ?? doubt) : { whose: { kind: 'landed', by: id, of: name } })
}

export const isEmpty = (changes: Changes, commit: Commit): boolean =>
  !isMerge(commit) && changes.diffOfCommit(commit)?.size === 0

/** A squash shows no empty commit, such as one that only ran the tests again. Those made before it went with it. */
function lastCommitOf({ changes, sides: { ownLine } }: Search, { to, arrival }: LandedRun): CommitId {
  const above = ownLine
    .slice(
      0,
      ownLine.findIndex(({ id }) => id === to),
    )
    .reverse()
  const staying = above.findIndex(
    (commit) => commit.authoredAt > arrival.commit.committedAt || !isEmpty(changes, commit),
  )
  return (staying < 0 ? above : above.slice(0, staying)).at(-1)?.id ?? to
}

/** Each commit of the runs, with the side branches that they merged. */
export function findingsIn(search: Search, runs: readonly LandedRun[], of?: string): Map<CommitId, Finding> {
  const { own } = search.sides
  const findings = new Map<CommitId, Finding>()
  for (const run of runs) {
    const beneath = withAncestorsAmong(own, run.commits[0]?.parents.slice(0, 1) ?? [])
    const whose = { kind: 'landed', by: run.arrival.commit.id, of, isPick: !isSquash(run) } as const
    const within = withAncestorsAmong(own, [lastCommitOf(search, run)])
    for (const { id } of own)
      if (within.has(id) && !beneath.has(id)) findings.set(id, { whose, landing: { search, run } })
  }
  return findings
}
