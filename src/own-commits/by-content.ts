// Proposes which runs of a branch's commits reached the parent by a squash, a rebase merge or a cherry-pick.
import { newParts, type Parts } from '../graph/memo.js'
import type { Sides } from '../graph/sides.js'
import { type Commit, type CommitId, withAncestorsAmong } from '../model/commit.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { type Arrivals, arrivalsOf, type Candidacy, recentArrivals } from './arrivals.js'
import { Changes, isSameDiff, rangeOf } from './changes.js'
import { type Beneath, type Claim, hasLanded, isPick, isRemade, lossOf, type Lost, type Witnesses } from './proof.js'
import { isRefuted } from './refute.js'
import { endsOf, hopefulEnds, mayHaveLanded, type Run, runsTo, stepsOf } from './runs.js'
import type { Whose } from './whose.js'

/** The diffs of so few runs cost less than a process for them later would. */
const FEW_ENDS = 10
/** How many merges to spend on the runs that start at the bottom. One of large files takes tens of milliseconds. */
const MOST_MERGES = 60
/** On the runs that start higher up, where there may be many places to start. */
const MOST_MERGES_ABOVE = 8
/** A pick keeps its files, its subject or its author date, so it is among the likeliest few. */
const MOST_FOR_A_PICK = 2
/** A larger change counts as several merges. Merging one that reformats a whole project takes seconds. */
const FILES_IN_A_MERGE = 50

export interface Search extends Witnesses {
  readonly sides: Sides
  /** The branch's first-parent line, oldest first. */
  readonly line: readonly Commit[]
  readonly arrivals: Arrivals
  readonly mostMerges: number
  readonly part: Parts
}

/** `recent` are the arrivals that may be witnesses. */
export function searchIn(
  parent: Witnesses,
  sides: Sides,
  recent: readonly Commit[] = recentArrivals(sides),
  mostMerges: number = MOST_MERGES,
): Search {
  const { graph, changes, tip } = parent
  const line = sides.ownLine.toReversed()
  const branch = { changes, sides }
  // Asked ahead, so that one process makes all these diffs.
  const [arrivals] = bothOf(
    () => arrivalsOf(changes, recent),
    () =>
      recent.length &&
      bothOf(
        () => stepsOf(branch, line),
        () => line.length <= FEW_ENDS && runsTo(branch, line, line),
      ),
  )
  return { graph, changes, tip, sides, line, arrivals, mostMerges, part: newParts() }
}

/** What became of the commits that landed. `stale` has those that other evidence has settled, each with its witness. */
export const landedByContent = (search: Search, stale?: ReadonlyMap<CommitId, CommitId>): Map<CommitId, Whose> =>
  whoseByClaims(search, provenRuns(search, stale))

/** A run takes along the side branches that it merged. */
export function commitsClaimed({ own }: Sides, { commits, change }: Claim): CommitId[] {
  const beneath = withAncestorsAmong(own, commits[0]?.parents.slice(0, 1) ?? [])
  const within = withAncestorsAmong(own, [change.to])
  return own.flatMap(({ id }) => (within.has(id) && !beneath.has(id) ? [id] : []))
}

/** Asks of each run that landed whether the parent has lost it since. */
export function whoseByClaims(search: Search, claims: readonly Claim[], of?: string): Map<CommitId, Whose> {
  const losses = mapTogether([...claims.entries()], ([at, claim]): Lost | undefined => {
    const loss = lossOf(search, claim, directlyAbove(claims, at))
    const revert = loss?.kind === 'removed' && exactRevertOf(search, claim.witness)
    return revert ? { kind: 'reverted', by: revert.id } : loss
  })
  const whose = new Map<CommitId, Whose>()
  for (const [at, claim] of claims.entries()) {
    // Once main has reverted the commit that added a file, a later edit of that file has not landed either.
    const isAboveLoss = losses.slice(0, at).some(Boolean) && !losses[at]
    const found = isAboveLoss ? undefined : whoseAfter(claim, losses[at], of)
    if (found) for (const id of commitsClaimed(search.sides, claim)) whose.set(id, found)
  }
  return whose
}

/** The commit that undid the witness and did nothing else, whatever its subject. It only puts a name to a loss. */
function exactRevertOf({ arrivals, changes }: Search, witness: Commit): Commit | undefined {
  const { from, to } = rangeOf(witness)
  const paths = [...(changes.diffOfCommit(witness)?.keys() ?? [])]
  return arrivals
    .touchingAll(paths)
    .filter((commit) => changes.diffOfCommit(commit)?.size === paths.length && commit.id !== witness.id)
    .find((commit) => changes.gives({ from: to, to: from }, rangeOf(commit).from, commit.id))
}

/** The claims that follow the one at `at`, with no other commit in between. */
function directlyAbove(claims: readonly Claim[], at: number): Claim[] {
  const gap = claims.findIndex(
    ({ commits }, each) => each > at && commits[0]?.parents[0] !== claims[each - 1]?.change.to,
  )
  return claims.slice(at + 1, gap < 0 ? undefined : gap)
}

export function whoseAfter(claim: Claim, loss: Lost | undefined, of?: string): Whose {
  const by = claim.witness.id
  if (!loss) return { kind: 'landed', by, of, isPick: isPick(claim) }
  if (loss.kind === 'unknown') return { kind: 'own' }
  return { kind: 'own', doubt: loss.kind, by: loss.kind === 'reverted' ? loss.by : by, isPick: isPick(claim) }
}

/**
 * Walks up the line. A run of several commits starts at the bottom, or on a stale commit. A pick may lie anywhere. Only
 * runs that start at one of the oldest `starts` commits are tried.
 */
export function provenRuns(
  search: Search,
  stale: ReadonlyMap<CommitId, CommitId> = new Map(),
  starts: number = Infinity,
): Claim[] {
  const { line, arrivals, mostMerges } = search
  if (!arrivals.all.length || !mayHaveLanded(search, line, arrivals)) return []
  const picks = new Set(
    endsOf(line)
      .slice(0, starts)
      .filter(({ id }) => !stale.has(id)),
  )
  const witnesses = new Map(stale)
  const bestOf = (commits: readonly Commit[], most: number): Claim | undefined => {
    const start = line.findIndex((commit) => commit === commits[0])
    const beneath = line.slice(0, start).map((commit) => ({ commit, by: witnesses.get(commit.id) }))
    return bestProven(search, proposalsFor(search, commits, most), beneath)
  }
  // Asked ahead, so that git makes these merges together.
  bothOf(
    () => mapTogether([...picks], (commit) => bestProven(search, proposalsFor(search, [commit], MOST_FOR_A_PICK), [])),
    () => stale.has(line[0]?.id ?? '') || bestOf(line, mostMerges),
  )

  // Until a commit's merges are made, those above it take it for unclaimed. They would else wait their turn, one by one.
  return mapTogether([...line.entries()], ([at, commit]): Claim[] => {
    if (witnesses.has(commit.id) || !picks.has(commit)) return []
    const pick = (): Claim | undefined => bestOf([commit], MOST_FOR_A_PICK)
    const isOnStale = witnesses.has(commit.parents[0] ?? '')
    const claim =
      at === 0
        ? (bestOf(line, mostMerges) ?? pick())
        : (pick() ?? (isOnStale ? bestOf(line.slice(at), Math.min(mostMerges, MOST_MERGES_ABOVE)) : undefined))
    if (!claim) return []
    for (const { id } of claim.commits) witnesses.set(id, claim.witness.id)
    return [claim]
  }).flat()
}

/** An exact claim beats any other. Then the longest run, and the last witness, since a reverted change may land again. */
function bestProven(search: Search, proposals: readonly Proposal[], beneath: Beneath): Claim | undefined {
  const proven = (some: readonly Proposal[], isExact: boolean): Proposal | undefined =>
    mapTogether(some, (each) => (hasLanded(search, { ...each, isExact }, beneath) ? [{ ...each, isExact }] : []))
      .flat()
      .sort((a, b) => b.commits.length - a.commits.length || b.position - a.position)[0]
  const exact = proposals.filter(({ isExact }) => isExact)
  const plain = proven(
    exact.filter(({ hasSameFiles }) => hasSameFiles),
    true,
  )
  const longer = exact.filter(({ commits }) => commits.length > (plain?.commits.length ?? 0))
  // A claim that the files showed to be exact has failed on other grounds, and would again.
  const isOpen = (each: Proposal): boolean => !(each.isExact && isRemade(search.changes, each))
  return proven(longer, true) ?? plain ?? proven(proposals.filter(isOpen), false)
}

type Proposal = Run & Candidacy

/** The likeliest pairs of a run and an arrival, as many as `mostMerges` pays for. */
function proposalsFor(search: Search, commits: readonly Commit[], mostMerges: number): Proposal[] {
  const key = `${commits.length} from ${commits[0]?.id}, ${mostMerges}`
  const affordable = search.part(key, () => {
    const runs = runsTo(search, commits, hopefulEnds(search, commits, search.arrivals))
    const proposals = runs.flatMap((run, at) => {
      const candidacies = search.arrivals.candidatesFor(run.diff, run.last)
      const alike = candidacies.length ? runs.slice(0, at).filter(({ diff }) => isSameDiff(diff, run.diff)) : []
      return candidacies
        .filter(({ witness }) => !alike.some((shorter) => isPadded(search.changes, run, shorter, witness)))
        .map((candidacy) => ({ ...run, ...candidacy }))
    })
    let merges = 0
    return proposals
      .sort((a, b) => b.promise - a.promise || b.commits.length - a.commits.length)
      .filter(({ hasSameFiles, diff }) => {
        const isAffordable = merges < mostMerges
        merges += Math.ceil(diff.size / FILES_IN_A_MERGE)
        return hasSameFiles || isAffordable
      })
  })
  return search.part(`${key}, unrefuted`, () =>
    mapTogether(affordable, (each) => (isRefuted(search.changes.files, each.brought, each.diff) ? [] : [each])).flat(),
  )
}

/**
 * `run` has the same change as `shorter`, since its last commits cancel each other out. Files cannot show whether those
 * landed with it. They did not if they were made after the witness, or if that is a pick of the commit beneath them.
 */
function isPadded(changes: Changes, run: Run, shorter: Run, witness: Commit): boolean {
  const padding = run.commits.slice(shorter.commits.length)
  const isPicked = witness.authoredAt === shorter.last.authoredAt && !padding.every((commit) => changes.isEmpty(commit))
  return isPicked || run.last.authoredAt > witness.committedAt
}

/** The arrival that changed every file of the branch after its last commit, as a squash with a reviewer's edits would. */
export function likelyLanding(search: Search): Commit | undefined {
  const run = runsTo(search, search.line, endsOf(search.line)).at(-1)
  if (!run) return undefined
  return search.arrivals
    .touchingAll([...run.diff.keys()])
    .find(({ id, committedAt }) => committedAt >= run.last.committedAt && !search.changes.isAbsentFrom(run.change, id))
}
