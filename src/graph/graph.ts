import type { Commit, CommitId } from '../model/commit.js'
import { Commits } from './commits.js'
import { layOut, type Layout } from './layout.js'
import { oncePer } from './memo.js'

/** A commit's position in one `Graph`. Parents always come before their children. */
export type Node = number

/** An unread commit that an answer depends on, and how many generations from it on can matter. */
export interface Want {
  readonly id: CommitId
  readonly depth: number
  /** Where all of its ancestors from this date on are wanted too. */
  readonly since?: number
}

/**
 * Thrown by any question that the commits read so far cannot settle. The engine reads what is wanted and asks again,
 * so an answer that is returned is the one that the complete history gives.
 */
export class Unread extends Error {
  constructor(readonly wants: readonly Want[]) {
    super('More history is needed.')
  }
}

/** The commits read so far, and their parents. A parent that has not been read is a node with no parents. */
export class Graph {
  readonly size: number
  readonly isComplete: boolean
  /** All parents in one flat list, for walks over the whole graph. Those of a node start at `edgeStarts[node]`. */
  readonly edges: Int32Array
  readonly edgeStarts: Int32Array
  readonly #layout: Layout
  readonly #parents: (readonly Node[] | undefined)[]

  constructor(
    commits: Commits,
    private readonly unavailable: ReadonlySet<CommitId> = new Set(),
  ) {
    this.#layout = layOut(commits.links)
    this.size = this.#layout.ids.length
    this.isComplete = this.size === commits.size
    this.edges = this.#layout.edges
    this.edgeStarts = this.#layout.edgeStarts
    this.#parents = new Array<readonly Node[] | undefined>(this.size)
  }

  node(id: CommitId): Node {
    const node = this.#layout.nodeOf(id)
    if (node === undefined) throw new Unread([{ id, depth: Infinity }])
    return node
  }

  /** Like `node`, for a commit that may be gone for good, as one that a reflog names. */
  nodeIfAny(id: CommitId): Node | undefined {
    if (this.unavailable.has(id)) return undefined
    const node = this.node(id)
    this.commit(node)
    return node
  }

  id(node: Node): CommitId {
    return this.#layout.ids[node] ?? ''
  }

  isRead(node: Node): boolean {
    return this.#layout.commits[node] !== undefined
  }

  commit(node: Node): Commit {
    const commit = this.#layout.commits[node]
    if (!commit) throw new Unread([this.want(node)])
    return commit
  }

  parents(node: Node): readonly Node[] {
    const known = this.#parents[node]
    if (known) return known
    const parents: Node[] = []
    for (let at = this.edgeStarts[node] ?? 0; at < (this.edgeStarts[node + 1] ?? 0); at++)
      parents.push(this.edges[at] ?? 0)
    this.#parents[node] = parents
    return parents
  }

  isMerge(node: Node): boolean {
    return (this.edgeStarts[node + 1] ?? 0) - (this.edgeStarts[node] ?? 0) > 1
  }

  firstParent(node: Node): Node | undefined {
    const start = this.edgeStarts[node] ?? 0
    return start === this.edgeStarts[node + 1] ? undefined : this.edges[start]
  }

  /** The commit date. For an unread commit it is a guess: that of its oldest known child. */
  time(node: Node): number {
    return this.#layout.times[node] ?? 0
  }

  /** The read commits that were authored in this second. */
  authoredAt(time: number): readonly Node[] {
    const { firsts, next } = byAuthorDate(this.#layout)
    const nodes: Node[] = []
    for (let node = firsts[(time >>> 0) % this.size] ?? -1; node >= 0; node = next[node] ?? -1)
      if (this.#layout.authorTimes[node] === time) nodes.push(node)
    return nodes
  }

  want(node: Node, depth: number = Infinity): Want {
    return { id: this.id(node), depth }
  }
}

/** Lists of nodes by the remainder of their author date, each linked through `next`. A map is far slower to fill. */
const byAuthorDate = oncePer(({ authorTimes }: Layout) => {
  const size = authorTimes.length
  const firsts = new Int32Array(size).fill(-1)
  const next = new Int32Array(size)
  for (let node = size - 1; node >= 0; node--) {
    const time = authorTimes[node] ?? NaN
    if (Number.isNaN(time)) continue
    const bucket = (time >>> 0) % size
    next[node] = firsts[bucket] ?? -1
    firsts[bucket] = node
  }
  return { firsts, next }
})

export function demand(wants: readonly Want[]): void {
  if (wants.length) throw new Unread(wants)
}
