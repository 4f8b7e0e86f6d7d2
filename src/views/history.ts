// Reads just enough history to answer the questions that are put to it.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { SHAPE_DEPTH } from '../branches/long-lived.js'
import { HistoryError } from '../errors.js'
import type { Hints } from '../git/commits.js'
import { Commits } from '../graph/commits.js'
import { contains } from '../graph/compare.js'
import { PATIENCE } from '../graph/enough.js'
import { Graph, Unread, type Want } from '../graph/graph.js'
import { type CommitId, isMerge } from '../model/commit.js'
import { NotLoaded } from '../model/lookup.js'
import { oneAtATime } from '../model/turns.js'
import { FROM_DISK, type Pace } from './pace.js'

/** Adds to `commits` what it has within `depth` generations of `tips`. */
export type CommitSource = (tips: readonly CommitId[], depth: number, commits: Commits, hints?: Hints) => Promise<void>

export type Question<T> = (graph: Graph) => T

interface Reading {
  readonly tips: readonly CommitId[]
  readonly depth: number
  /** How many generations were read on the way to the tips. */
  readonly reached: number
  readonly hints?: Hints
}

/** A commit that no source has. */
export class MissingCommitError extends HistoryError {}

/** For a few tips, about whose history nothing is known yet. */
const FIRST_DEPTH = 16
/** For the tips that are sure to be needed. It mostly reaches the fork, and is still cheap where the history is bushy. */
const SURE_DEPTH = 32
/** The share of merges from which a history counts as bushy. */
const BUSHY = 0.15
/** Fewer commits than this may all be one topic's. */
const FAIR_SAMPLE = 100
/** With so few branches, a round for their tips alone costs more than it saves. */
const FEW_TIPS = 32
/** More tips than this are not read before the settings, which may show most of them to be ignored. */
export const MOST_TIPS_AHEAD = 2000

export class History {
  /** The default branch's tip, if known. It hints at the shape of the history until enough has been read. */
  trunk?: CommitId
  /** The tips that are needed whatever their dates. Their history comes beside the other tips, which spares a round. */
  sure: readonly CommitId[] = []
  readonly #commits = new Commits()
  /** For an unread commit, how many generations were read on the way to it. */
  readonly #reached = new Map<CommitId, number>()
  readonly #unavailable = new Set<CommitId>()
  readonly #wants: Want[] = []
  #nextRound?: Promise<void>
  /** One reading at a time, so that none asks for what another is about to bring. */
  readonly #inTurn = oneAtATime()
  /** Tips that were read alone are left out: few of them are merges, whatever lies beneath. */
  readonly #sample = { commits: 0, merges: 0 }
  #graph?: Graph

  constructor(
    private readonly source: CommitSource,
    private readonly pace: Pace = FROM_DISK,
  ) {}

  /** Reads the commits that branches point at, whose dates say which of them can matter. */
  async readTips(
    tips: readonly CommitId[],
    depth: number = new Set(tips).size > FEW_TIPS ? 1 : FIRST_DEPTH,
  ): Promise<void> {
    await this.#inTurn(async () => {
      const unread = [...new Set(tips)].filter(
        (id) => !this.#unavailable.has(id) && (depth === Infinity || !this.#commits.has(id)),
      )
      const isDeep = (id: CommitId): boolean => depth === 1 && this.sure.includes(id)
      await this.#read([
        { tips: unread.filter((id) => !isDeep(id)), depth, reached: 0 },
        { tips: unread.filter(isDeep), depth: SURE_DEPTH, reached: 0 },
      ])
    })
  }

  /** For a source where a round is cheap. The dates of the head's last commits say how far back the next round must go. */
  async readAhead(tips: readonly CommitId[], head: CommitId): Promise<void> {
    await Promise.all([
      this.readTips(tips),
      this.#inTurn(() => this.#read([{ tips: [head], depth: SHAPE_DEPTH, reached: 0 }])),
    ])
  }

  /** Takes in commits that the source need not be asked for, such as those that this run has made. */
  async add(read: (commits: Commits) => Promise<void>): Promise<void> {
    await this.#inTurn(() =>
      read(this.#commits).finally(() => {
        this.#graph = undefined
      }),
    )
  }

  has(id: CommitId): boolean {
    return this.#commits.has(id)
  }

  /** Of a commit that has been read. */
  treeOf(id: CommitId): string | undefined {
    return this.#commits.get(id)?.tree
  }

  /** Whether one of the tips has the commit. */
  async isIn(id: CommitId, tips: readonly CommitId[]): Promise<boolean> {
    if (tips.includes(id)) return true
    if (tips.length) await this.readTips([id, ...tips])
    return this.answer((graph) => tips.some((tip) => contains(graph, graph.node(tip), graph.node(id))))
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
      await this.#read([this.#readingFor(unread)])
    })
    return this.#nextRound
  }

  #readingFor(wants: readonly Want[]): Reading {
    const isBushy = this.#isBushy()
    const { commits } = this.#sample
    let [depth, reached, since, most] = [1, 0, Infinity, 0]
    for (const want of wants) {
      const before = this.#reached.get(want.id) ?? 0
      depth = Math.max(depth, this.pace({ wanted: want.depth, reached: before, commits, isBushy }))
      reached = Math.max(reached, before)
      since = Math.min(since, want.since ?? Infinity)
      most += want.depth
    }
    const isByDate = most === Infinity
    // Some of what is read turns out not to count against the patience.
    most = isByDate ? Math.max(PATIENCE.commits, commits) : 1.25 * Math.min(most, PATIENCE.commits)
    const hints = { since: since < Infinity ? since : undefined, most, isByDate }
    return { tips: [...new Set(wants.map(({ id }) => id))], depth, reached, hints }
  }

  #isBushy(): boolean {
    const { commits, merges } = this.#sample
    const trunk = this.#commits.get(this.trunk ?? '')
    return merges > BUSHY * commits || (commits < FAIR_SAMPLE && trunk !== undefined && isMerge(trunk))
  }

  /** Side by side. */
  async #read(all: readonly Reading[]): Promise<void> {
    const readings = all.filter(({ tips }) => tips.length)
    if (!readings.length) return
    const known = this.#commits.size
    const outcomes = await Promise.allSettled(
      readings.map(({ tips, depth, hints }) => this.source(tips, depth, this.#commits, hints)),
    )
    this.#graph = undefined
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
    for (const id of readings.flatMap(({ tips }) => tips)) if (!this.#commits.has(id)) this.#unavailable.add(id)
    const farthest = Math.max(...readings.map(({ reached, depth }) => reached + depth))
    if (farthest === Infinity) return
    const alone = new Set(readings.flatMap(({ tips, depth, reached }) => (reached + depth === 1 ? tips : [])))
    const { ids, commits, parents, starts, ends } = this.#commits.links
    for (const position of this.#commits.positionsFrom(known)) {
      const start = starts[position] ?? 0
      const end = ends[position] ?? 0
      const isAlone = alone.size > 0 && alone.has(ids[position] ?? '')
      if (!isAlone) this.#sample.commits++
      if (!isAlone && end - start > 1) this.#sample.merges++
      for (let at = start; at < end; at++) {
        const parent = parents[at] ?? 0
        if (!commits[parent]) this.#reached.set(ids[parent] ?? '', isAlone ? 1 : farthest)
      }
    }
  }
}

export const missingCommit = (id: CommitId): MissingCommitError =>
  new MissingCommitError(
    `The commit ${id} is not to be had.`,
    'If a force-push replaced it, judge the new commit; in a damaged clone, fetch again.',
  )
