// A drawn graph in memory, judged by the engine with no process started.
import { createHash } from 'node:crypto'
import { type CommitSource, History } from '../../src/views/history.js'
import { Commits } from '../../src/graph/commits.js'
import { Graph } from '../../src/graph/graph.js'
import { judgeFor } from '../../src/runs/judge.js'
import type { Commit } from '../../src/model/commit.js'
import type { Evidence } from '../../src/model/evidence.js'
import type { Subject } from '../../src/model/subject.js'
import type { Options } from '../../src/options.js'
import { reportOf } from '../../src/render/report.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { Canvas, defaultBranchIn, type Details, type Drawing } from './drawing.js'

export class MemoryRepo {
  readonly commits = new Map<string, Commit>()
  readonly tips = new Map<string, string>()
  /** What is known besides the graph. */
  evidence: Partial<Evidence> = {}
  readonly #canvas: Canvas

  constructor(graph: string, { commits, now }: Drawing = {}) {
    this.evidence.defaultBranch = defaultBranchIn(graph)
    this.#canvas = new Canvas(now)
    this.draw(graph, commits)
  }

  /** Of a drawn commit, or of a branch's tip. */
  id = (name: string) => this.#canvas.named.get(name)?.id ?? this.tips.get(name)!

  draw(graph: string, details?: Record<string, Details>) {
    const { made, tips } = this.#canvas.draw(graph, details)
    for (const commit of made) {
      commit.id = createHash('sha1').update(String(commit.serial)).digest('hex')
      const { id, author, authoredAt, committer, committedAt, subject } = commit
      const parents = commit.parents.map((parent) => parent.id)
      this.commits.set(id, { id, parents, author, authoredAt, committer, committedAt, subject })
    }
    for (const [name, { id }] of tips) this.tips.set(name, id)
    return this
  }

  /** Hands out only what is asked for, as a fetch does. */
  source: CommitSource = async (tips, depth, commits) => {
    const seen = new Set(tips)
    for (let level = [...seen], left = depth; level.length && left > 0; left--) {
      const found = level.flatMap((id) => this.commits.get(id) ?? [])
      for (const commit of found) commits.add(commit)
      level = found.flatMap(({ parents }) => parents.filter((id) => !seen.has(id) && seen.add(id)))
    }
  }

  graph() {
    return new Graph(new Commits(this.commits.values()))
  }

  view() {
    const branches = [...this.tips].map(([name, tip]) => ({ name, tip, remote: 'origin' }))
    return { evidence: { branches, conflictsIn: () => undefined, ...this.evidence }, history: new History(this.source) }
  }

  async judge(branch: string, options: Options = {}, more: Partial<Subject> = {}) {
    const subject = { branch, head: this.id(branch), ...more }
    const judge = await judgeFor([subject], this.view(), await resolveSettings(layerOfOptions(options)))
    return judge(subject)
  }

  async report(branch: string, options?: Options, more?: Partial<Subject>) {
    return reportOf(await this.judge(branch, options, more))
  }
}
