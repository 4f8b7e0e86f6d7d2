// Numbers commits so that parents come before their children, and stores the graph in flat arrays.
import type { Commit, CommitId } from '../model/commit.js'

/** Each list is by node. */
export interface Layout {
  readonly nodeOf: (id: CommitId) => number | undefined
  readonly ids: readonly CommitId[]
  /** Nothing for a parent that has not been read. */
  readonly commits: readonly (Commit | undefined)[]
  readonly times: Float64Array
  readonly edges: Int32Array
  readonly edgeStarts: Int32Array
}

/** The same graph by position: first the commits as they were given, then their unread parents. */
interface Links {
  readonly positions: Map<CommitId, number>
  readonly ids: readonly CommitId[]
  readonly parents: readonly number[]
  readonly starts: Int32Array
}

/** Hashing ids is the dear part, so each is looked up once, and all that follows works on numbers. */
function link(commits: readonly Commit[]): Links {
  const ids = commits.map(({ id }) => id)
  const positions = new Map<CommitId, number>()
  ids.forEach((id, position) => positions.set(id, position))
  const parents: number[] = []
  const starts = new Int32Array(commits.length + 1)
  commits.forEach((commit, position) => {
    for (const id of commit.parents) {
      const known = positions.get(id)
      parents.push(known ?? ids.length)
      if (known === undefined) positions.set(id, ids.push(id) - 1)
    }
    starts[position + 1] = parents.length
  })
  return { positions, ids, parents, starts }
}

/** A date and a position share one number, which sorts several times faster than by a function. */
function positionsByDate(dates: readonly number[]): Int32Array {
  const count = dates.length
  const latest = Math.floor(Number.MAX_SAFE_INTEGER / count) - 1
  const keys = new Float64Array(count)
  for (let at = 0; at < count; at++) keys[at] = Math.min(Math.max(Math.floor(dates[at] ?? 0), 0), latest) * count + at
  keys.sort()
  const positions = new Int32Array(count)
  for (let at = 0; at < count; at++) positions[at] = (keys[at] ?? 0) % count
  return positions
}

/** Oldest first where the parents allow it, so that a walk over recent history covers few nodes. */
export function layOut(given: readonly Commit[]): Layout {
  const links = link(given)
  const size = links.ids.length
  const nodes = new Int32Array(size).fill(-1)
  const ids: CommitId[] = []
  const commits: (Commit | undefined)[] = []
  const times = new Float64Array(size)
  const edges = new Int32Array(links.parents.length)
  const edgeStarts = new Int32Array(size + 1)

  /** Returns a parent that has to be placed first, if there is one. */
  function place(position: number): number | undefined {
    const commit = position < given.length ? given[position] : undefined
    const time = commit ? commit.committedAt : Infinity
    const node = ids.length
    let edge = edgeStarts[node] ?? 0
    for (let at = commit ? (links.starts[position] ?? 0) : 0; commit && at < (links.starts[position + 1] ?? 0); at++) {
      const linked = links.parents[at] ?? 0
      const parent = nodes[linked] ?? -1
      if (parent < 0) return linked
      if (linked >= given.length) times[parent] = Math.min(times[parent] ?? 0, time)
      edges[edge++] = parent
    }
    nodes[position] = node
    ids.push(links.ids[position] ?? '')
    commits.push(commit)
    times[node] = time
    edgeStarts[node + 1] = edge
    return undefined
  }

  const waiting: number[] = []
  for (const oldest of positionsByDate(given.map(({ committedAt }) => committedAt))) {
    for (let position: number | undefined = oldest; position !== undefined; position = waiting.pop()) {
      const unplaced = nodes[position] === -1 ? place(position) : undefined
      if (unplaced !== undefined) waiting.push(position, unplaced)
    }
  }
  const { positions } = links
  return { nodeOf: (id) => nodes[positions.get(id) ?? size], ids, commits, times, edges, edgeStarts }
}
