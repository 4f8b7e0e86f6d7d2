// Numbers commits so that parents come before their children, and stores the graph in flat arrays.
import type { Commit, CommitId } from '../model/commit.js'
import type { Numbered } from './commits.js'

/** Each list is by node. */
export interface Layout {
  readonly nodeOf: (id: CommitId) => number | undefined
  readonly ids: readonly CommitId[]
  /** Nothing for a parent that has not been read. */
  readonly commits: readonly (Commit | undefined)[]
  readonly times: Float64Array
  /** NaN for a parent that has not been read. */
  readonly authorTimes: Float64Array
  readonly edges: Int32Array
  readonly edgeStarts: Int32Array
}

/** A date and a position share one number, which sorts several times faster than by a function. */
function positionsByDate(commits: Layout['commits']): Int32Array {
  const count = commits.length
  const latest = Math.floor(Number.MAX_SAFE_INTEGER / count) - 1
  const keys = new Float64Array(count)
  for (let at = 0; at < count; at++)
    keys[at] = Math.min(Math.max(Math.floor(commits[at]?.committedAt ?? 0), 0), latest) * count + at
  keys.sort()
  const positions = new Int32Array(count)
  for (let at = 0; at < count; at++) positions[at] = (keys[at] ?? 0) % count
  return positions
}

/** Oldest first where the parents allow it, so that a walk over recent history covers few nodes. */
export function layOut(links: Numbered): Layout {
  const size = links.ids.length
  const nodes = new Int32Array(size).fill(-1)
  const ids: CommitId[] = []
  const commits: (Commit | undefined)[] = []
  const times = new Float64Array(size)
  const authorTimes = new Float64Array(size)
  const edges = new Int32Array(links.parents.length)
  const edgeStarts = new Int32Array(size + 1)

  /** Returns a parent that has to be placed first, if there is one. */
  function place(position: number): number | undefined {
    const commit = links.commits[position]
    const time = commit ? commit.committedAt : Infinity
    const node = ids.length
    let edge = edgeStarts[node] ?? 0
    for (let at = links.starts[position] ?? 0, end = links.ends[position] ?? 0; at < end; at++) {
      const linked = links.parents[at] ?? 0
      const parent = nodes[linked] ?? -1
      if (parent < 0) return linked
      if (!links.commits[linked]) times[parent] = Math.min(times[parent] ?? 0, time)
      edges[edge++] = parent
    }
    nodes[position] = node
    ids.push(links.ids[position] ?? '')
    commits.push(commit)
    times[node] = time
    authorTimes[node] = commit ? commit.authoredAt : NaN
    edgeStarts[node + 1] = edge
    return undefined
  }

  const waiting: number[] = []
  const byDate = positionsByDate(links.commits)
  for (let at = 0; at < size; at++) {
    // An unread commit is placed just before its oldest child.
    if (!links.commits[byDate[at] ?? 0]) continue
    for (let position = byDate[at]; position !== undefined; position = waiting.pop()) {
      const unplaced = nodes[position] === -1 ? place(position) : undefined
      if (unplaced !== undefined) waiting.push(position, unplaced)
    }
  }
  const { positions } = links
  return { nodeOf: (id) => nodes[positions.get(id) ?? size], ids, commits, times, authorTimes, edges, edgeStarts }
}
