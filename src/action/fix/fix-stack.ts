// Fixes one stack of pull requests: plan, build and prove as the command does, and then push.
import { layersBeneath, type PlannedLayer } from '../../fix/layer.js'
import { failedBy, type Hindrance, type LeftPull, type Outcome } from '../../fix/pull-outcome.js'
import { Blocked, planStack } from '../../fix/stack-plan.js'
import { readCommitsOnce } from '../../git/commits.js'
import type { Remote } from '../../git/fetch/remote.js'
import { type Git, offline } from '../../git/git.js'
import { pushMoves } from '../../git/rewrite/leased-push.js'
import { type Material, PartialCopy } from '../../git/rewrite/partial-copy.js'
import { requireReplay } from '../../git/rewrite/replay.js'
import { unattended } from '../../git/rewrite/unattended.js'
import { isMerge } from '../../model/commit.js'
import { type MovedLayer, type Stopped, tryBuild } from '../../runs/fix/try-build.js'
import type { Context, Task } from './context.js'
import { type Member, membersOf, stackFrom } from './members.js'

export type StackOutcome = Pick<Outcome, 'fixed' | 'left'>

/** It never rejects. */
export async function fixStack(context: Context, remote: Remote, task: Task): Promise<StackOutcome> {
  try {
    const { members, left } = await membersOf(context, task)
    const outcome = members.length ? await new StackFix(context, remote, task, members).run() : { fixed: [], left: [] }
    return { fixed: outcome.fixed, left: [...outcome.left, ...left] }
  } catch (error) {
    return { fixed: [], left: [{ number: task.pull.number, why: failedBy(error) }] }
  }
}

interface Stop {
  readonly branch: string
  readonly why: Hindrance
}

class StackFix {
  readonly #left: LeftPull[] = []

  /** `members` shrinks to those that can go. */
  constructor(
    private readonly context: Context,
    private readonly remote: Remote,
    private readonly task: Task,
    private members: readonly Member[],
  ) {}

  async run(): Promise<StackOutcome> {
    const { context, remote, task } = this
    const planned = await this.#plan()
    const [bottom] = this.members
    const fails = bottom?.judged.verdict.problems.some(({ kind }) => kind !== 'unnamed')
    const staysFailing = bottom && fails && planned[0]?.judged !== bottom.judged
    if (staysFailing) this.#leave({ branch: bottom.pull.branch, why: { kind: 'unfixable' } })
    if (staysFailing || !planned[0]) return { fixed: [], left: this.#left }

    await requireReplay(remote.git)
    const { git, signs } = await unattended(remote.lazily(), context.job.checkout?.git)
    const copy = await PartialCopy.open(remote, git, task.pull.head)
    try {
      await copy.fetchCommits(planned.map(materialOf))
      if (!signs && task.occasion !== 'asked') await this.#leaveSigned(copy, planned)
      return await this.#push(copy, await this.#build(copy))
    } finally {
      copy.remove()
    }
  }

  #leave({ branch, why }: Stop): void {
    const pulls = this.members.map(({ pull }) => pull)
    const pull = pulls.find((each) => each.branch === branch)
    if (!pull) return
    const staying = stackFrom(pull, pulls)
    this.members = this.members.filter((member) => !staying.includes(member.pull))
    this.#left.push({ number: pull.number, why })
  }

  async #plan(): Promise<PlannedLayer[]> {
    const members = this.members.map(({ judged }) => judged)
    try {
      return await this.context.history.answer((graph) => planStack(graph, { members, asked: members[0] }))
    } catch (error) {
      if (!(error instanceof Blocked)) throw error
      this.#leave({ branch: error.blocker.branch, why: { kind: 'dilemma' } })
      return this.#plan()
    }
  }

  async #leaveSigned(copy: PartialCopy, layers: readonly PlannedLayer[]): Promise<void> {
    for (const { branch, mergeMessage, todo } of layers)
      if (mergeMessage === undefined && (await copy.hasSignature(todo.map(({ commit }) => commit))))
        this.#leave({ branch, why: { kind: 'signed' } })
  }

  /** Builds again without each layer that stops it, until all that are left go through. */
  async #build(copy: PartialCopy): Promise<readonly MovedLayer[]> {
    let git: Git | undefined
    for (;;) {
      const [first, ...others] = await this.#plan()
      if (!first) return []
      const layers = [first, ...others] as const
      git ??= await copy.builder(layers.map(materialOf), layers.some(mayHaveSeveralMergeBases))
      const repository = { commonDir: copy.dir, isPartial: true }
      const built = await tryBuild({ git, repository, history: this.context.history, dir: copy.dir }, layers)
      const stop = built.kind === 'done' ? await this.#closingAmong(built.moves) : stopAt(built, first)
      if (stop) this.#leave(stop)
      else if (built.kind === 'done') return built.moves
    }
  }

  /** GitHub closes a pull request for good once a push has put its head inside its base. */
  async #closingAmong(moves: readonly MovedLayer[]): Promise<Stop | undefined> {
    const { history, open } = this.context
    const newTipOf = (branch: string): string | undefined => moves.find((move) => move.branch === branch)?.to
    for (const { branch, to, layer } of moves) {
      if (to === (newTipOf(layer.parent.name) ?? layer.onto)) return { branch, why: { kind: 'empty' } }
      // One that stays may go from the trunk into this branch, which is about to have all of the trunk.
      const line = [...layersBeneath(layer), layer]
      const held = line.flatMap(({ beneath, onto, head, mergeMessage }) => [
        ...(beneath ? [] : [onto]),
        ...(mergeMessage === undefined ? [] : [head]),
      ])
      for (const { number, head, base, fromFork, branch: source } of open)
        if (base === branch && (fromFork || !newTipOf(source)) && (await history.isIn(head, held)))
          return { branch, why: { kind: 'closes', other: number } }
    }
    return undefined
  }

  async #push(copy: PartialCopy, moves: readonly MovedLayer[]): Promise<StackOutcome> {
    const fixed = this.members.flatMap(({ pull }) =>
      moves
        .filter(({ branch }) => branch === pull.branch)
        .map(({ branch, from, to }) => ({ pullRequest: pull.number, branch, from, to })),
    )
    const result = fixed.length ? await pushMoves(this.remote, copy.shallow(), fixed) : undefined
    if (result?.kind === 'pushed') await this.#remember(copy, moves)
    if (!result || result.kind === 'pushed') return { fixed, left: this.#left }
    // What stopped the upper layers holds only on top of commits that the server does not have.
    return { fixed: [], left: [{ number: this.task.pull.number, why: result }] }
  }

  /** The new heads are judged next. Should this fail, their commits are fetched. */
  async #remember({ git }: PartialCopy, moves: readonly MovedLayer[]): Promise<void> {
    const tips = moves.map(({ to }) => to)
    const depth = Math.max(1, ...moves.map(({ rewritten }) => rewritten.size))
    await this.context.history
      .add((commits) => readCommitsOnce(offline(git), tips, depth, commits))
      .catch(() => undefined)
  }
}

const materialOf = ({ divergence: { own, mergeBases }, head, onto }: PlannedLayer): Material => ({
  own,
  mergeBases,
  head,
  onto,
})

/** Take a branch that stood on a squashed one and has since merged the trunk. It meets its new parent at both. */
const mayHaveSeveralMergeBases = ({ divergence, beneath, leftOut }: PlannedLayer): boolean =>
  divergence.own.some(isMerge) && (beneath !== undefined || leftOut.length > 0 || divergence.mergeBases.length > 1)

function stopAt(stopped: Stopped, first: PlannedLayer): Stop {
  const { branch } = stopped.layer ?? first
  switch (stopped.kind) {
    case 'failed':
      return { branch, why: { kind: 'git-failed', reason: stopped.reason } }
    case 'unaccounted':
      return { branch, why: { kind: stopped.kind, commits: stopped.commits } }
    default:
      return { branch, why: { kind: stopped.kind, files: stopped.files } }
  }
}
