// Reads just enough history to answer the questions that are put to it.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { HistoryError } from '../errors.js'
import type { Commits } from '../git/commits.js'
import { Graph, Unread, type Want } from '../graph/graph.js'
import { type CommitId, isMerge } from '../model/commit.js'
import { NotLoaded } from '../model/lookup.js'

/** Adds to `commits` what it has within `depth` generations of `tips`. */
export type CommitSource = (tips: readonly CommitId[], depth: number, commits: Commits) => Promise<void>

export type Question<T> = (graph: Graph) => T

/** A commit that no source has. */
export class MissingCommitError extends HistoryError {}

const FIRST_DEPTH = 16
/** Each round goes this many times further than all before it, so rounds are few and the excess is bounded. */
const GROWTH = 3
/** Where this share of commits are merges, each generation is wider than the last, so the depth need only double. */
const BUSHY = 0.15
/** With so few branches, a round for their tips alone costs more than it saves. */
const FEW_TIPS = 32

export class History {
  readonly #commits: Commits = new Map()
  /** For an unread commit, how many generations were read on the way to it. */
  readonly #reached = new Map<CommitId, number>()
  readonly #unavailable = new Set<CommitId>()
  readonly #wants: Want[] = []
  #nextRound?: Promise<void>
  #lastReading: Promise<void> = Promise.resolve()
  #merges = 0
  #graph?: Graph

  constructor(private readonly source: CommitSource) {}

  /** Reads the commits that branches point at, whose dates say which of them can matter. */
  async readTips(
    tips: readonly CommitId[],
    depth: number = new Set(tips).size > FEW_TIPS ? 1 : FIRST_DEPTH,
  ): Promise<void> {
    const unread = [...new Set(tips)].filter((id) => depth === Infinity || !this.#commits.has(id))
    if (unread.length) await this.#inTurn(() => this.#read(unread, depth, 0))
  }

  has(id: CommitId): boolean {
    return this.#commits.has(id)
  }

  /** Asks until the commits and the evidence suffice. Questions that wait at the same time share their rounds. */
  async answer<T>(question: Question<T>): Promise<T> {
    for (;;) {
      this.#graph ??= new Graph(this.#commits, this.#unavailable)
      try {
        return question(this.#graph)
      } catch (error) {
        if (error instanceof NotLoaded) await error.loading
        else if (error instanceof Unread) await this.#joinRound(error.wants)
        else throw error
      }
    }
  }

  #joinRound(wants: readonly Want[]): Promise<void> {
    const lost = wants.find(({ id }) => this.#unavailable.has(id))
    if (lost) return Promise.reject(missingCommit(lost.id))
    for (const want of wants) this.#wants.push(want)
    this.#nextRound ??= this.#inTurn(async () => {
      await nextTurn()
      this.#nextRound = undefined
      const unread = this.#wants.splice(0).filter(({ id }) => !this.#commits.has(id))
      if (unread.length) await this.#satisfy(unread)
    })
    return this.#nextRound
  }

  /** One reading at a time, so that none asks for what another is about to bring. */
  #inTurn(read: () => Promise<void>): Promise<void> {
    const reading = this.#lastReading.then(read)
    this.#lastReading = reading.catch(() => undefined)
    return reading
  }

  async #satisfy(wants: readonly Want[]): Promise<void> {
    const growth = this.#merges > BUSHY * this.#commits.size ? 1 : GROWTH
    let [depth, reached] = [1, 0]
    for (const want of wants) {
      const before = this.#reached.get(want.id) ?? 0
      depth = Math.max(depth, Math.min(want.depth, Math.max(FIRST_DEPTH, growth * before)))
      reached = Math.max(reached, before)
    }
    await this.#read([...new Set(wants.map(({ id }) => id))], depth, reached)
  }

  async #read(tips: readonly CommitId[], depth: number, reached: number): Promise<void> {
    let known = this.#commits.size
    await this.source(tips, depth, this.#commits)
    this.#graph = undefined
    for (const id of tips) if (!this.#commits.has(id)) this.#unavailable.add(id)
    for (const commit of this.#commits.values()) {
      if (known-- > 0) continue
      this.#merges += Number(isMerge(commit))
      for (const id of commit.parents) if (!this.#commits.has(id)) this.#reached.set(id, reached + depth)
    }
  }
}

export const missingCommit = (id: CommitId): MissingCommitError =>
  new MissingCommitError(
    `The commit ${id} is not to be had.`,
    'If a force-push replaced it, judge the new commit; in a damaged clone, fetch again.',
  )
