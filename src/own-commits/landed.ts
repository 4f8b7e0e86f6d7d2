// Finds the runs of a branch's commits that reached the parent by a squash, a rebase merge or a cherry-pick.
import type { Graph } from '../graph/graph.js'
import { newParts, oncePer, type Parts } from '../graph/memo.js'
import type { Sides } from '../graph/sides.js'
import { earliestContained } from '../graph/walks.js'
import { type Commit, type CommitId, DAY, isMerge } from '../model/commit.js'
import type { Diff, Range } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { type Arrival, Arrivals, type Candidacy } from './arrivals.js'
import { type Changes, rangeOf } from './changes.js'

/** Each costs a diff, so a longer branch is compared in part. */
const MOST_OWN_COMMITS = 100
const FEW_OWN_COMMITS = 12
const FEW_ARRIVALS = 50
/** For the runs that start at the bottom. A merge of large files takes tens of milliseconds. */
const MOST_MERGES = 60
/** For the runs that start higher up, where there may be many places to start. */
const MOST_MERGES_ABOVE = 8
/** A pick keeps its files, its subject or its author date, so it is among the likeliest few. */
const MOST_FOR_A_PICK = 2
/** A larger change counts as several merges. Merging one that reformats a whole project takes seconds. */
const FILES_IN_A_MERGE = 50
/** Nothing lands before it was written, but clocks can be wrong. */
const CLOCK_TOLERANCE = 7 * DAY

/** Commits that follow each other on the branch's first-parent line, as one change. */
interface Run extends Range {
  /** Oldest first. */
  readonly commits: readonly Commit[]
  readonly last: Commit
  readonly diff: Diff
}

export interface LandedRun extends Run {
  readonly arrival: Arrival
}

type Placed = Pick<LandedRun, 'diff' | 'arrival'>

interface Pairing extends Candidacy {
  readonly run: Run
}

export interface Search {
  readonly changes: Changes
  readonly sides: Sides
  /** The parent's. */
  readonly tip: CommitId
  readonly arrivals: Arrivals
  /** The position of the newest arrival that a commit of the branch has merged, or -1. */
  readonly lastMergedBy: (id: CommitId) => number
  readonly mostMerges: number
  readonly part: Parts
}

export function searchIn(
  graph: Graph,
  changes: Changes,
  sides: Sides,
  tip: CommitId,
  mostMerges: number = MOST_MERGES,
): Search {
  const begun = sides.ownLine.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity)
  const line = comparedLine(sides)
  // Before many diffs are asked for, one more round is cheap. A branch that changes no file needs none of them.
  const isEmpty = sides.arrivalLine.length > FEW_ARRIVALS && !pathsChangedBy(changes, line).length
  const recent = isEmpty ? [] : sides.arrivalLine.filter(({ committedAt }) => committedAt >= begun - CLOCK_TOLERANCE)
  // The branch's own diffs come in the same round. Those of its runs grow with each commit, and may not be needed.
  const [arrivals] = bothOf(
    () => new Arrivals(changes, recent),
    () =>
      recent.length &&
      bothOf(
        () => pathsChangedBy(changes, line),
        () => line.length <= FEW_OWN_COMMITS && runsFrom({ changes, sides }, line),
      ),
  )
  const mergeable = sides.ownLine.some(isMerge) ? arrivals.all.toReversed() : []
  const newestIn = earliestContained(
    graph,
    mergeable.map(({ commit }) => graph.node(commit.id)),
  )
  const lastMergedBy = (id: CommitId): number => mergeable[newestIn(graph.node(id))]?.position ?? -1
  return { changes, sides, tip, arrivals, lastMergedBy, mostMerges, part: newParts() }
}

const pathsChangedBy = (changes: Changes, commits: readonly Commit[]): string[] =>
  mapTogether(commits, (commit) => [...(changes.diffOfCommit(commit)?.keys() ?? [])]).flat()

/** Oldest first. */
function comparedLine({ ownLine }: Sides): Commit[] {
  return [...ownLine.slice(1).slice(-MOST_OWN_COMMITS).reverse(), ...ownLine.slice(0, 1)]
}

/**
 * Oldest first. `settled` has the commits that are known to be stale, each with the parent's commit that stands for it.
 * No run starts at one. Whether a landing was undone since is not asked here.
 */
export function landedRuns(search: Search, settled: ReadonlyMap<CommitId, CommitId> = new Map()): LandedRun[] {
  const isSettled = (id: CommitId): boolean => settled.has(id)
  if (!search.arrivals.all.length) return []
  const line = comparedLine(search.sides)
  if (!pathsChangedBy(search.changes, line).some((path) => search.arrivals.touches(path))) return []
  const [picks, fromBottom] = bothOf(
    () =>
      mapTogether(line, (commit) =>
        isSettled(commit.id) ? undefined : exactRemake(search, pairingsOf(search, [commit], MOST_FOR_A_PICK)),
      ),
    () => (isSettled(line[0]?.id ?? '') ? undefined : bestRun(search, line, search.mostMerges)),
  )
  const mostAbove = Math.min(MOST_MERGES_ABOVE, search.mostMerges)
  const landed: LandedRun[] = []
  const arrivals = new Map(search.arrivals.all.map((arrival) => [arrival.commit.id, arrival]))
  const beneath: Placed[] = []
  // A run of several commits starts at the bottom, or on top of another branch's work. A pick may lie anywhere.
  for (let at = 0, mayStartRun = true; at < line.length;) {
    const isSkipped = isSettled(line[at]?.id ?? '')
    const found: LandedRun | undefined =
      at === 0
        ? (fromBottom ?? picks[0])
        : (picks[at] ?? (mayStartRun && !isSkipped ? bestRun(search, line.slice(at), mostAbove) : undefined))
    const isInOrder: boolean =
      found !== undefined && ![...beneath, ...landed].some((earlier) => comesBefore(found, earlier))
    if (found && isInOrder) landed.push(found)
    const [commit, arrival] = [line[at], arrivals.get(settled.get(line[at]?.id ?? '') ?? '')]
    const diff = commit && arrival && search.changes.diffOfCommit(commit)
    if (arrival && diff) beneath.push({ diff, arrival })
    mayStartRun = isSkipped || isInOrder
    at += found && isInOrder ? found.commits.length : 1
  }
  return landed
}

/** A later change to a file cannot have landed before an earlier one. It may only put the file back as it once was. */
const comesBefore = (run: Placed, earlier: Placed): boolean =>
  run.arrival.position < earlier.arrival.position && sharesFiles(run, earlier)

export const sharesFiles = (one: Placed, other: Placed): boolean =>
  [...one.diff.keys()].some((path) => other.diff.has(path))

const ownIdsIn = oncePer(({ own }: Sides) => new Set(own.map(({ id }) => id)))

/** The run up to each of `commits`. One that changes nothing, or ends in an empty commit, cannot have landed. */
function runsFrom({ changes, sides }: Pick<Search, 'changes' | 'sides'>, commits: readonly Commit[]): Run[] {
  let from = commits[0]?.parents[0]
  const ranges = commits.flatMap((last, at) => {
    // After a merge of the parent, the branch's change is measured from what it merged.
    from = last.parents.slice(1).find((parent) => !ownIdsIn(sides).has(parent)) ?? from
    return from === undefined ? [] : [{ from, to: last.id, last, commits: commits.slice(0, at + 1) }]
  })
  return mapTogether(ranges, (range) => {
    const [diff, isEmpty] = bothOf(
      () => changes.diff(range),
      () => !isMerge(range.last) && !changes.diffOfCommit(range.last)?.size,
    )
    return diff?.size && !isEmpty ? [{ ...range, diff }] : []
  }).flat()
}

function pairingsOf(search: Search, commits: readonly Commit[], most: number): Pairing[] {
  const { changes, arrivals, tip, lastMergedBy, part } = search
  const runs = part(`${commits.length} from ${commits[0]?.id}`, () => runsFrom(search, commits))
  const pairings = mapTogether(runs, (run) => {
    // What the branch had merged before it made a change cannot be that change's landing.
    const found = part(`${run.commits[0]?.id} to ${run.to}`, () =>
      arrivals.candidatesFor(run.diff, run.last, lastMergedBy(run.to)).map((candidacy) => ({ ...candidacy, run })),
    )
    // Where many commits touched the same files, one merge at the tip mostly shows that none of them has the change.
    const isRuledOut = found.length > 2 && !found[0]?.hasSameFiles && changes.isAbsentFrom(run, tip)
    return isRuledOut ? [] : found
  })
  let merges = 0
  return pairings
    .flat()
    .sort((a, b) => b.promise - a.promise || b.run.commits.length - a.run.commits.length)
    .filter(({ hasSameFiles, run }) => {
      const isAffordable = merges < most
      merges += Math.ceil(run.diff.size / FILES_IN_A_MERGE)
      return hasSameFiles || isAffordable
    })
}

function bestRun(search: Search, commits: readonly Commit[], mostMerges: number): LandedRun | undefined {
  const pairings = pairingsOf(search, commits, mostMerges)
  const isPlain = pairings.some(({ hasSameFiles, mayBeExact }) => hasSameFiles && mayBeExact)
  const [exact, within] = bothOf(
    () => exactRemake(search, pairings),
    () => (isPlain ? [] : mapTogether(pairings, (pairing) => (addsNothing(search, pairing) ? [pairing] : [])).flat()),
  )
  if (exact) return exact
  const best = longestFirst(within).find((pairing) => takesNothingBack(search, pairing))
  return best && { ...best.run, arrival: best.arrival }
}

/** The longest run that, merged into what came before an arrival, gives just that arrival's files. */
function exactRemake({ changes }: Search, pairings: readonly Pairing[]): LandedRun | undefined {
  const possible = pairings.filter(({ mayBeExact }) => mayBeExact)
  const isIdentical = ({ run, arrival, hasSameFiles }: Pairing): boolean =>
    hasSameFiles && run.diff.size === arrival.diff.size
  const longest = Math.max(0, ...possible.filter(isIdentical).map(({ run }) => run.commits.length))
  const exact = mapTogether(possible, (pairing) => {
    const { from, to } = rangeOf(pairing.arrival.commit)
    const isExact =
      isIdentical(pairing) || (pairing.run.commits.length > longest && changes.gives(pairing.run, from, to))
    return isExact ? [pairing] : []
  })
  const [best] = longestFirst(exact.flat())
  return best && { ...best.run, arrival: best.arrival }
}

/** The arrival brought the run's change, and more, as when a reviewer added a commit before the squash. */
function addsNothing({ changes }: Search, { run, arrival, hasSameFiles }: Pairing): boolean {
  if (hasSameFiles) return true
  const { from, to } = rangeOf(arrival.commit)
  return changes.isIn(run, to) === true && changes.isIn(run, from) === false
}

/**
 * A commit that deletes a landed file makes the run's change smaller, so the run still adds nothing to the landing.
 * That commit alone does, and so every tail of the run is held to the same test.
 */
function takesNothingBack({ changes }: Search, { run, arrival }: Pairing): boolean {
  const tails = run.commits.slice(Math.max(0, run.commits.findLastIndex(isMerge)), -1)
  return mapTogether(tails, ({ id }) => {
    const tail = { from: id, to: run.to }
    const diff = changes.diff(tail)
    const isSame = diff && [...diff].every(([path, { after }]) => arrival.diff.get(path)?.after === after)
    return isSame || changes.isIn(tail, arrival.commit.id)
  }).every(Boolean)
}

/**
 * Among equals, the last arrival comes first, since a change that was reverted may have landed again. Commits that were
 * made after the landing and cancel each other out did not land, although the run is the same with them.
 */
function longestFirst(pairings: readonly Pairing[]): Pairing[] {
  const isPadded = ({ run, arrival }: Pairing): boolean =>
    run.last.authoredAt > arrival.commit.committedAt &&
    pairings.some(
      (other) =>
        other.arrival === arrival &&
        other.run.commits.length < run.commits.length &&
        isSameDiff(other.run.diff, run.diff),
    )
  return pairings
    .filter((pairing) => !isPadded(pairing))
    .sort((a, b) => b.run.commits.length - a.run.commits.length || b.arrival.position - a.arrival.position)
}

const isSameDiff = (a: Diff, b: Diff): boolean =>
  a.size === b.size && [...a].every(([path, { after }]) => b.get(path)?.after === after)

/** The arrival that changed every file of the branch after its last commit, as a squash with a reviewer's edits would. */
export function likelyLanding(search: Search): Arrival | undefined {
  const run = runsFrom(search, comparedLine(search.sides)).at(-1)
  if (!run) return undefined
  return search.arrivals
    .candidatesFor(run.diff, run.last)
    .map(({ arrival }) => arrival)
    .find(
      ({ commit, diff }) =>
        commit.committedAt >= run.last.committedAt &&
        [...run.diff.keys()].every((path) => diff.has(path)) &&
        !search.changes.isAbsentFrom(run, commit.id),
    )
}
