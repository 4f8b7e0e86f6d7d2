// The commits read so far. Hashing ids is the dear part of reading, so each is looked up once and then goes by a number.
import type { Commit, CommitId } from '../model/commit.js'
import { Positions } from './positions.js'

/** Each list is by position, which a commit gets when it is first named: as itself, or as a parent. */
export interface Numbered {
  readonly positions: Pick<Positions, 'get'>
  readonly ids: readonly CommitId[]
  /** Nothing for a parent that has not been read. */
  readonly commits: readonly (Commit | undefined)[]
  /** The parents of all commits in one list. Those of a position lie between its start and its end. */
  readonly parents: readonly number[]
  readonly starts: readonly number[]
  readonly ends: readonly number[]
}

export class Commits {
  readonly #positions = new Positions()
  readonly #links = {
    positions: this.#positions,
    ids: this.#positions.ids,
    commits: [] as (Commit | undefined)[],
    parents: [] as number[],
    starts: [] as number[],
    ends: [] as number[],
  }
  readonly #inOrder: number[] = []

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
  values(): Commit[] {
    return this.#inOrder.flatMap((position) => this.#links.commits[position] ?? [])
  }

  /** Of the commits that were read after the first `count`. */
  positionsFrom(count: number): number[] {
    return this.#inOrder.slice(count)
  }

  get(id: CommitId): Commit | undefined {
    const position = this.#links.positions.get(id)
    return position === undefined ? undefined : this.#links.commits[position]
  }

  has(id: CommitId): boolean {
    return this.get(id) !== undefined
  }

  /** Returns whether it is new. */
  add(commit: Commit, parentIds: readonly CommitId[] = commit.parents): boolean {
    const { commits, parents, starts, ends } = this.#links
    const position = this.#positionOf(commit.id)
    if (commits[position]) return false
    commits[position] = commit
    starts[position] = parents.length
    for (const id of parentIds) parents.push(this.#positionOf(id))
    ends[position] = parents.length
    this.#inOrder.push(position)
    return true
  }

  /** The unread commits that are among `tips`, or that those are known to lead to. */
  unreadFrom(tips: readonly CommitId[]): CommitId[] {
    const { positions, ids, commits, parents, starts, ends } = this.#links
    const unread = tips.filter((id) => positions.get(id) === undefined)
    if (ids.length === this.size) return unread
    const seen = new Uint8Array(ids.length)
    const open = tips.flatMap((id) => positions.get(id) ?? [])
    for (let position = open.pop(); position !== undefined; position = open.pop()) {
      if (seen[position]) continue
      seen[position] = 1
      if (!commits[position]) unread.push(ids[position] ?? '')
      for (let at = starts[position] ?? 0; at < (ends[position] ?? 0); at++) open.push(parents[at] ?? 0)
    }
    return unread
  }

  #positionOf(id: CommitId): number {
    const { commits, starts, ends } = this.#links
    const position = this.#positions.add(id)
    if (position < commits.length) return position
    commits.push(undefined)
    starts.push(0)
    ends.push(0)
    return position
  }
}
