// Reads just enough history to answer the questions that are put to it.
import { GitParentError, HistoryError } from '../errors.js'
import type { Commits } from '../git/commits.js'
import { type CommitId, isMerge } from '../graph/commit.js'
import { Graph, Unread, type Want } from '../graph/graph.js'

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
  #merges = 0
  #graph?: Graph

  constructor(private readonly source: CommitSource) {}

  /** Reads the commits that branches point at, whose dates say which of them can matter. */
  async readTips(
    tips: readonly CommitId[],
    depth: number = new Set(tips).size > FEW_TIPS ? 1 : FIRST_DEPTH,
  ): Promise<void> {
    const unread = [...new Set(tips)].filter((id) => depth === Infinity || !this.#commits.has(id))
    if (unread.length) await this.#read(unread, depth, 0)
  }

  has(id: CommitId): boolean {
    return this.#commits.has(id)
  }

  async answer<T>(question: Question<T>): Promise<T> {
    const [answer] = await this.answerAll([question])
    if (answer instanceof GitParentError) throw answer
    return answer as T
  }

  /** Answers many questions from the same rounds of reading. One that cannot be answered does not stop the rest. */
  async answerAll<T>(questions: readonly Question<T>[]): Promise<(T | GitParentError)[]> {
    const answers = new Map<number, T | GitParentError>()
    while (answers.size < questions.length) {
      const graph = (this.#graph ??= new Graph(this.#commits))
      const wants = questions.flatMap((question, at) => {
        if (answers.has(at)) return []
        const outcome = this.#ask(question, graph)
        if (outcome instanceof Unread) return outcome.wants
        answers.set(at, outcome)
        return []
      })
      if (wants.length) await this.#satisfy(wants)
    }
    return questions.map((_, at) => answers.get(at) as T | GitParentError)
  }

  #ask<T>(question: Question<T>, graph: Graph): T | GitParentError | Unread {
    try {
      return question(graph)
    } catch (error) {
      if (error instanceof GitParentError) return error
      if (!(error instanceof Unread)) throw error
      const lost = error.wants.find(({ id }) => this.#unavailable.has(id))
      return lost ? missingCommit(lost.id) : error
    }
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
    this.#graph = undefined
    await this.source(tips, depth, this.#commits)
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
