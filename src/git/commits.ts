// Reads commits from their raw objects, which name their true parents even at a shallow boundary.
import type { Commit, CommitId } from '../model/commit.js'
import type { Git } from './git.js'
import { forEachCommitObject, type Found, withCommitObjects } from './objects.js'
import { parseCommit } from './raw-commit.js'

export type Commits = Map<CommitId, Commit>

/** On a narrow stretch of history, one question asks this far down the first-parent line, to save round trips. */
const LOOKAHEAD = 32
const NARROW = 4

/** Adds to `commits` those that the repository has within `depth` generations of `tips`: what `fetch --depth` would send. */
export function readCommits(git: Git, tips: readonly CommitId[], depth: number, commits: Commits): Promise<void> {
  return withCommitObjects(git, async (ask) => {
    const fetched: Commits = new Map()
    const keep: Found = (id, buffer, start, end) => {
      if (!commits.has(id)) fetched.set(id, parseCommit(id, buffer, start, end))
    }
    const seen = new Set(tips)
    for (let level = [...seen], left = depth; level.length && left > 0; left--) {
      const unknown = level.filter((id) => !commits.has(id) && !fetched.has(id))
      const isNarrow = level.length <= NARROW && left < depth
      if (unknown.length)
        await ask(isNarrow ? unknown.flatMap((id) => lineFrom(id, Math.min(left, LOOKAHEAD))) : unknown, keep)
      const next: CommitId[] = []
      for (const id of level) {
        const commit = commits.get(id) ?? fetched.get(id)
        if (!commit) continue
        commits.set(commit.id, commit)
        fetched.delete(id)
        for (const parent of commit.parents) if (!seen.has(parent) && seen.add(parent)) next.push(parent)
      }
      level = next
    }
  })
}

/** Adds every commit that the repository has. */
export const readAllCommits = (git: Git, commits: Commits): Promise<void> =>
  forEachCommitObject(git, (id, buffer, start, end) => {
    if (!commits.has(id)) commits.set(id, parseCommit(id, buffer, start, end))
  })

const lineFrom = (id: CommitId, length: number): string[] =>
  Array.from({ length }, (_, steps) => (steps ? `${id}~${steps}` : id))
