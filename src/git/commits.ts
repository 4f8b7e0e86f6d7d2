// Reads commits from their raw objects, which name their true parents even at a shallow boundary.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Commits } from '../graph/commits.js'
import { PATIENCE } from '../graph/enough.js'
import { oncePer } from '../graph/memo.js'
import type { CommitId } from '../model/commit.js'
import { briefListing } from './brief-commit.js'
import type { Git } from './git.js'
import { CommitObjects, forEachAncestor, forEachCommit, type Found, WHOLE } from './objects.js'
import type { RawCommit } from './raw-commit.js'
import { walkByDate } from './walk.js'

/** To save round trips, one question also asks down the first-parent lines: this far, and for this many commits in all. */
const LOOKAHEAD = { steps: 32, commits: 64 }
/** So few lines are followed by name. */
const NARROW = 4
/**
 * A walk goes this far past its date, since the horizon mostly moves a little once the commits are known. The share is of
 * all that has been read, since another round has to go over all of that.
 */
const MARGIN = { commits: 200, share: 0.04 }
/** The next round of reading begins within this many turns of the event loop, unless it waits for something else. */
const TURNS_KEPT = 3

/** A walk is worth its process for more generations than this. */
const DEEP = 200
/** After a walk of so many commits, asking again costs more than reading what the patience will want next. */
const LONG_WALK = 3000
/** So much of git's output is kept unparsed. Beyond it, time is spent rather than memory. */
const MOST_RAW_BYTES = 64 * 2 ** 20

const idle = new WeakMap<Git, CommitObjects>()

/** What a reader of the disk can go by, and a server cannot. */
export interface Hints {
  /** About how many commits are worth reading, whatever the depth. */
  readonly most?: number
  /** Whether the newest commits matter most, and not the nearest, as when lines are followed until they meet. */
  readonly isByDate?: boolean
  /** The date back to which all ancestors are wanted, however many they are. */
  readonly since?: number
}

/**
 * Adds to `commits` those that the repository has within `depth` generations of `tips`: what `fetch --depth` would send.
 * Rounds that follow each other share one process, and what it has unpacked.
 */
export async function readCommits(
  git: Git,
  tips: readonly CommitId[],
  depth: number,
  commits: Commits,
  hints?: Hints,
): Promise<void> {
  const objects = idle.get(git) ?? new CommitObjects(git)
  idle.delete(git)
  try {
    await read(git, objects, { tips, depth, commits, ...hints })
  } finally {
    void keepBriefly(git, objects)
  }
}

/** The same, for a repository that is about to be removed. No process holds its files afterwards. */
export async function readCommitsOnce(
  git: Git,
  tips: readonly CommitId[],
  depth: number,
  commits: Commits,
): Promise<void> {
  const objects = new CommitObjects(git)
  await read(git, objects, { tips, depth, commits }).finally(() => objects.end())
}

/** Adds every commit that the repository has. */
export const readAllCommits = (git: Git, commits: Commits): Promise<void> => forEachCommit(git, adderFor(commits))

/** The adder returns whether the commit is new. */
const adderFor = oncePer((commits: Commits) => {
  let kept = 0
  return (commit: RawCommit): boolean => {
    if (kept > MOST_RAW_BYTES) return commits.add(commit.parsed())
    const isNew = commits.add(commit, commit.readParents())
    if (isNew) kept += commit.size
    return isNew
  }
})

async function keepBriefly(git: Git, objects: CommitObjects): Promise<void> {
  if (!idle.has(git)) {
    idle.set(git, objects)
    for (let turn = 0; turn < TURNS_KEPT; turn++) {
      await nextTurn()
      if (idle.get(git) !== objects) return
    }
    idle.delete(git)
  }
  await objects.end()
}

interface Request extends Hints {
  readonly tips: readonly CommitId[]
  readonly depth: number
  readonly commits: Commits
  /** For tips that are all the unread commits in reach. What has been read need not be gone over again then. */
  readonly endsAtKnown?: boolean
  /** No line is followed past this date. */
  readonly endsAt?: number
}

/** Git's own walk is faster, but it goes by date and takes a process. */
async function read(git: Git, objects: CommitObjects, request: Request): Promise<void> {
  const { tips, depth, commits, isByDate, since, most = Infinity } = request
  const isWorthAWalk = depth === Infinity || (isByDate && (tips.length > NARROW || depth > DEEP))
  const isBroad = !isByDate && tips.length > 1 && most >= PATIENCE.commits && most < Infinity
  if (!isWorthAWalk) return isBroad ? readBesideWalk(git, objects, request) : readByGeneration(objects, request)
  const enough = commits.size + most
  const newEndTest = (): ((commit: RawCommit) => boolean) => {
    let tooOld = 0
    return ({ committedAt }) => {
      if (since === undefined) return commits.size >= enough
      if (committedAt < since) tooOld++
      return tooOld >= MARGIN.commits + MARGIN.share * commits.size
    }
  }
  const end = since ?? (most === Infinity ? 0 : undefined)
  const listing = isByDate ? briefListing(git) : WHOLE
  const walked = await walkByDate({ git, objects, tips, listing, add: adderFor(commits), newEndTest, since: end })
  // The raw objects lead on where the walk stopped short, and give the dates of those that it did not get to.
  const isLong = since !== undefined && walked.count > LONG_WALK
  const onward = { depth: PATIENCE.generations, most: 1.5 * PATIENCE.commits, endsAt: isLong ? undefined : since }
  const beyond = isLong || walked.metKnown ? onward : { depth: 1 }
  const unread = { tips: commits.unreadFrom(tips), commits, endsAtKnown: true }
  await readByGeneration(objects, { ...unread, ...(isByDate ? beyond : { depth, most }) })
}

/** Hundreds of commits on several lines take dozens of questions by name. A walk beside them finds most of those first. */
async function readBesideWalk(git: Git, objects: CommitObjects, request: Request): Promise<void> {
  const { tips, most = 0 } = request
  const ahead = new Map<CommitId, RawCommit>()
  let isNeeded = true
  const walking = forEachAncestor(git, tips, WHOLE, (commit) => isNeeded && ahead.set(commit.id, commit).size < most)
  const reading = readByGeneration(objects, request, ahead).finally(() => {
    isNeeded = false
  })
  await Promise.all([reading, walking])
}

/** `ahead` has commits that git has printed, and that may not be wanted. */
async function readByGeneration(
  objects: CommitObjects,
  { tips, depth, commits, most = Infinity, endsAt = -Infinity, endsAtKnown }: Request,
  ahead: Map<CommitId, RawCommit> = new Map(),
): Promise<void> {
  const add = adderFor(commits)
  const keep: Found = (commit) => ahead.set(commit.id, commit)
  const seen = new Set(tips)
  const enough = commits.size + tips.length + most
  const first = [...seen]
  for (let level = first, left = depth; level.length && left > 0 && commits.size < enough; left--) {
    const unknown = level.filter((id) => !commits.has(id) && !ahead.has(id))
    const steps = level === first ? 1 : Math.min(left, stepsAhead(level.length))
    if (unknown.length)
      await objects.ask(
        unknown.flatMap((id) => lineFrom(id, steps)),
        keep,
      )
    const next: CommitId[] = []
    for (const id of level) {
      const found = ahead.get(id)
      const isNew = found !== undefined && add(found)
      if (left === 1 || (found && found.committedAt < endsAt)) continue
      for (const parent of commits.get(id)?.parents ?? []) {
        // A known commit may be a branch's tip that was read alone, and the line goes on beneath it.
        if (seen.has(parent) || (endsAtKnown && !isNew && commits.has(parent))) continue
        seen.add(parent)
        next.push(parent)
      }
    }
    level = next
  }
}

const stepsAhead = (lines: number): number =>
  Math.max(1, Math.min(LOOKAHEAD.steps, Math.floor(LOOKAHEAD.commits / lines)))

const lineFrom = (id: CommitId, length: number): string[] =>
  Array.from({ length }, (_, steps) => (steps ? `${id}~${steps}` : id))
