// Reads commits from their raw objects, which name their true parents even at a shallow boundary.
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Commit, CommitId } from '../model/commit.js'
import type { Git } from './git.js'
import { CommitObjects, forEachAncestor, forEachCommit, type Found } from './objects.js'
import { parseCommit } from './raw-commit.js'

export type Commits = Map<CommitId, Commit>

/** On a narrow stretch of history, one question asks this far down the first-parent line, to save round trips. */
const LOOKAHEAD = 32
const NARROW = 4
/** The next round of reading begins within this many turns of the event loop, unless it waits for something else. */
const TURNS_KEPT = 3

const idle = new WeakMap<Git, CommitObjects>()

/**
 * Adds to `commits` those that the repository has within `depth` generations of `tips`: what `fetch --depth` would send.
 * Rounds that follow each other share one process, and what it has unpacked.
 */
export async function readCommits(git: Git, tips: readonly CommitId[], depth: number, commits: Commits): Promise<void> {
  const objects = idle.get(git) ?? new CommitObjects(git)
  idle.delete(git)
  try {
    await read(git, objects, { tips, depth, commits })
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
export const readAllCommits = (git: Git, commits: Commits): Promise<void> => forEachCommit(git, addingTo(commits))

const addingTo =
  (commits: Commits): Found =>
  (id, buffer, start, end) => {
    if (!commits.has(id)) commits.set(id, parseCommit(id, buffer, start, end))
  }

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

interface Reading {
  readonly tips: readonly CommitId[]
  readonly depth: number
  readonly commits: Commits
}

async function read(git: Git, objects: CommitObjects, { tips, depth, commits }: Reading): Promise<void> {
  if (depth < Infinity || !tips.length) return readByGeneration(objects, { tips, depth, commits })
  const awaited = new Set(tips)
  await forEachAncestor(git, tips, (id, buffer, start, end) => {
    awaited.delete(id)
    const commit = commits.get(id) ?? parseCommit(id, buffer, start, end)
    commits.set(id, commit)
    for (const parent of commit.parents) if (!commits.has(parent)) awaited.add(parent)
  })
  // Git's walk is the fastest. Where it stopped short, the raw objects may lead on.
  if (awaited.size) await readByGeneration(objects, { tips, depth, commits })
}

async function readByGeneration(objects: CommitObjects, { tips, depth, commits }: Reading): Promise<void> {
  const ahead: Commits = new Map()
  const keep: Found = (id, buffer, start, end) => {
    if (!commits.has(id)) ahead.set(id, parseCommit(id, buffer, start, end))
  }
  const seen = new Set(tips)
  for (let level = [...seen], left = depth; level.length && left > 0; left--) {
    const unknown = level.filter((id) => !commits.has(id) && !ahead.has(id))
    const isNarrow = level.length <= NARROW && left < depth
    if (unknown.length)
      await objects.ask(isNarrow ? unknown.flatMap((id) => lineFrom(id, Math.min(left, LOOKAHEAD))) : unknown, keep)
    const next: CommitId[] = []
    for (const id of level) {
      const commit = commits.get(id) ?? ahead.get(id)
      if (!commit) continue
      commits.set(commit.id, commit)
      ahead.delete(id)
      for (const parent of commit.parents) if (!seen.has(parent) && seen.add(parent)) next.push(parent)
    }
    level = next
  }
}

const lineFrom = (id: CommitId, length: number): string[] =>
  Array.from({ length }, (_, steps) => (steps ? `${id}~${steps}` : id))
