// The commits read so far. Hashing ids is the dear part of reading, so each is looked up once and then goes by a number.
import type { Commit, CommitId } from '../model/commit.js'

/** Each list is by position, which a commit gets when it is first named: as itself, or as a parent. */
export interface Numbered {
  readonly positions: ReadonlyMap<CommitId, number>
  readonly ids: readonly CommitId[]
  /** Nothing for a parent that has not been read. */
  readonly commits: readonly (Commit | undefined)[]
  /** The parents of all commits in one list. Those of a position start at `starts[position]`. */
  readonly parents: readonly number[]
  readonly starts: readonly number[]
}

export class Commits {
  readonly #links = {
    positions: new Map<CommitId, number>(),
    ids: [] as CommitId[],
    commits: [] as (Commit | undefined)[],
    parents: [] as number[],
    starts: [] as number[],
  }
  readonly #inOrder: Commit[] = []

  constructor(commits: Iterable<Commit> = []) {
    for (const commit of commits) this.add(commit)
  }

  get links(): Numbered {
    return this.#links
  }

  get size(): number {
    return this.#inOrder.length
  }

  /** In the order in which they were read. */
  values(): readonly Commit[] {
    return this.#inOrder
  }

  get(id: CommitId): Commit | undefined {
    const position = this.#links.positions.get(id)
    return position === undefined ? undefined : this.#links.commits[position]
  }

  has(id: CommitId): boolean {
    return this.get(id) !== undefined
  }

  add(commit: Commit): void {
    this.obtain(commit.id, () => commit)
  }

  /** The commit, which `make` is asked for if it is new. It is handed the id as that is kept here, to share it. */
  obtain(id: CommitId, make: (id: CommitId) => Commit): Commit {
    const { ids, commits, parents, starts } = this.#links
    const position = this.#positionOf(id)
    const known = commits[position]
    if (known) return known
    const commit = make(ids[position] ?? id)
    commits[position] = commit
    starts[position] = parents.length
    for (const parent of commit.parents) parents.push(this.#positionOf(parent))
    this.#inOrder.push(commit)
    return commit
  }

  /** The unread commits that are among `tips`, or that those are known to lead to. */
  unreadFrom(tips: readonly CommitId[]): CommitId[] {
    const { positions, ids, commits, parents, starts } = this.#links
    const unread = tips.filter((id) => !positions.has(id))
    if (ids.length === this.size) return unread
    const seen = new Uint8Array(ids.length)
    const open = tips.flatMap((id) => positions.get(id) ?? [])
    for (let position = open.pop(); position !== undefined; position = open.pop()) {
      if (seen[position]) continue
      seen[position] = 1
      const commit = commits[position]
      if (!commit) unread.push(ids[position] ?? '')
      for (let nth = 0; nth < (commit?.parents.length ?? 0); nth++)
        open.push(parents[(starts[position] ?? 0) + nth] ?? 0)
    }
    return unread
  }

  #positionOf(id: CommitId): number {
    const { positions, ids, commits, starts } = this.#links
    const known = positions.get(id)
    if (known !== undefined) return known
    positions.set(id, ids.length)
    commits.push(undefined)
    starts.push(0)
    return ids.push(id) - 1
  }
}
