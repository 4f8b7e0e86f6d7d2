import type { Commit, CommitId } from '../model/commit.js'

/** A commit's position in one `Graph`. Parents always come before their children. */
export type Node = number

/** An unread commit that an answer depends on, and how many generations from it on can matter. */
export interface Want {
  readonly id: CommitId
  readonly depth: number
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

const NO_PARENTS: readonly Node[] = []

/** The commits read so far, and their parents. A parent that has not been read is a node with no parents. */
export class Graph {
  readonly size: number
  readonly isComplete: boolean
  /** All parents in one flat list, for walks over the whole graph. Those of a node start at `edgeStarts[node]`. */
  readonly edges: Node[] = []
  readonly edgeStarts: number[] = [0]
  readonly #nodes = new Map<CommitId, Node>()
  readonly #ids: CommitId[] = []
  readonly #commits: (Commit | undefined)[] = []
  readonly #parents: (readonly Node[])[] = []
  readonly #times: number[] = []
  #byAuthorDate?: Map<number, Node[]>

  constructor(
    commits: ReadonlyMap<CommitId, Commit>,
    private readonly unavailable: ReadonlySet<CommitId> = new Set(),
  ) {
    // Oldest first where the parents allow it, so that a walk over recent history covers few nodes.
    const pending = [...commits.values()].sort((a, b) => b.committedAt - a.committedAt).map(({ id }) => id)
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (this.#nodes.has(id)) continue
      const commit = commits.get(id)
      const unplaced = this.#place(id, commit)
      if (unplaced !== undefined) pending.push(id, unplaced)
    }
    this.size = this.#ids.length
    this.isComplete = this.size === commits.size
  }

  /** Returns a parent that has to be placed first, if there is one. */
  #place(id: CommitId, commit: Commit | undefined): CommitId | undefined {
    const parents: Node[] = []
    const time = commit ? commit.committedAt : Infinity
    for (const parentId of commit?.parents ?? []) {
      const parent = this.#nodes.get(parentId)
      if (parent === undefined) return parentId
      if (!this.#commits[parent]) this.#times[parent] = Math.min(this.time(parent), time)
      parents.push(parent)
    }
    this.#nodes.set(id, this.#ids.length)
    this.#ids.push(id)
    this.#commits.push(commit)
    this.#parents.push(parents)
    this.edgeStarts.push(this.edges.push(...parents))
    this.#times.push(time)
    return undefined
  }

  node(id: CommitId): Node {
    const node = this.#nodes.get(id)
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
    return this.#ids[node] ?? ''
  }

  isRead(node: Node): boolean {
    return this.#commits[node] !== undefined
  }

  commit(node: Node): Commit {
    const commit = this.#commits[node]
    if (!commit) throw new Unread([this.want(node)])
    return commit
  }

  parents(node: Node): readonly Node[] {
    return this.#parents[node] ?? NO_PARENTS
  }

  /** The commit date. For an unread commit it is a guess: that of its oldest known child. */
  time(node: Node): number {
    return this.#times[node] ?? 0
  }

  /** The read commits that were authored in this second. */
  authoredAt(time: number): readonly Node[] {
    if (!this.#byAuthorDate) {
      const index = new Map<number, Node[]>()
      this.#byAuthorDate = index
      this.#commits.forEach((commit, node) => {
        if (commit && !index.get(commit.authoredAt)?.push(node)) index.set(commit.authoredAt, [node])
      })
    }
    return this.#byAuthorDate.get(time) ?? []
  }

  want(node: Node, depth: number = Infinity): Want {
    return { id: this.id(node), depth }
  }
}

export function demand(wants: readonly Want[]): void {
  if (wants.length) throw new Unread(wants)
}
