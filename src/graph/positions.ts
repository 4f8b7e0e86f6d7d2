// Numbers commit ids as they come. A `Map` hashes all of each id, and takes twice as long over a long history.
import type { CommitId } from '../model/commit.js'

/** An id is a hash already, so a few of its digits will do. The last are taken, since some people choose the first. */
const DIGITS = 8
const FREE = -1
/** The table grows by this factor whenever it is half full. */
const GROWTH = 4

/** A hash table, where each id takes the first free slot from the one that its hash names. */
export class Positions {
  readonly #ids: CommitId[] = []
  /** By slot. Their number is a power of two. */
  #positions = new Int32Array(256).fill(FREE)
  /** By slot. They spare most comparisons of ids. */
  #hashes = new Int32Array(this.#positions.length)

  /** By position. */
  get ids(): readonly CommitId[] {
    return this.#ids
  }

  get(id: CommitId): number | undefined {
    const position = this.#positions[this.#slotOf(hashOf(id), id)]
    return position === FREE ? undefined : position
  }

  /** Returns the id's position, which for a new one is the next. */
  add(id: CommitId): number {
    const hash = hashOf(id)
    const slot = this.#slotOf(hash, id)
    const known = this.#positions[slot] ?? FREE
    const position = known === FREE ? this.#ids.length : known
    this.#positions[slot] = position
    this.#hashes[slot] = hash
    // The last copy of an id is mostly the one that its commit keeps, so the earlier one can be freed.
    this.#ids[position] = id
    if (2 * position > this.#positions.length) this.#grow()
    return position
  }

  /** The slot that has the id, or else the free one where it belongs. */
  #slotOf(hash: number, id?: CommitId): number {
    const mask = this.#positions.length - 1
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const position = this.#positions[slot] ?? FREE
      if (position === FREE || (this.#hashes[slot] === hash && this.#ids[position] === id)) return slot
    }
  }

  #grow(): void {
    const [positions, hashes] = [this.#positions, this.#hashes]
    this.#positions = new Int32Array(GROWTH * positions.length).fill(FREE)
    this.#hashes = new Int32Array(this.#positions.length)
    positions.forEach((position, from) => {
      if (position === FREE) return
      const hash = hashes[from] ?? 0
      const slot = this.#slotOf(hash)
      this.#positions[slot] = position
      this.#hashes[slot] = hash
    })
  }
}

function hashOf(id: CommitId): number {
  let hash = 0
  for (let at = Math.max(0, id.length - DIGITS); at < id.length; at++)
    hash = (Math.imul(hash, 101) + id.charCodeAt(at)) | 0
  return hash
}
