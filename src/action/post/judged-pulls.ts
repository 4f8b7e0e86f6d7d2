// What each pull request should show, as it was listed and as it is now.
import { worstFirst } from '../../gate/result.js'
import type { HostedPull } from '../../github/payloads.js'
import { commitStatusOf } from '../../render/pull-request.js'
import type { Job } from '../job.js'
import type { Explained, Results } from '../judge/results.js'
import { subjectOfPull } from '../judge/targets.js'
import type { JudgedPull } from './indicators.js'
import type { LiveState } from './live-state.js'

export class JudgedPulls {
  readonly #open: Map<number, HostedPull>

  constructor(
    private readonly job: Job,
    private readonly results: Results,
    open: readonly HostedPull[],
  ) {
    this.#open = new Map(open.map((pull) => [pull.number, pull]))
  }

  async of(pull: HostedPull): Promise<JudgedPull> {
    const { job, results } = this
    this.#open.set(pull.number, pull)
    const resultOf = (each: HostedPull): Promise<Explained> => results.of(subjectOfPull(job, each))
    // A status belongs to a commit, so every pull request with that head has a say in it.
    const sharing =
      job.inputs.statusContext === undefined ? [] : [...this.#open.values()].filter(({ head }) => head === pull.head)
    const [own, ...all] = await Promise.all([resultOf(pull), ...sharing.map(resultOf)])
    const [worst = own] = all.sort((a, b) => worstFirst(a.result, b.result))
    return {
      pull,
      result: own.result,
      status: commitStatusOf(worst.result, worst.explanation),
      withFix: () => results.of({ ...subjectOfPull(job, pull), isVerdictOnly: false }),
    }
  }

  /** Judged again where it has changed or its parent has moved, since nothing else may come to do that. */
  async again(known: HostedPull, current: HostedPull, live: LiveState): Promise<JudgedPull> {
    const judged = await this.of(current)
    const [parent] = judged.result.kind === 'judged' ? judged.result.lineage.choice.candidates : []
    // A new base may be younger than the list of branches.
    const name = parent?.name ?? (current.base === known.base ? undefined : current.base)
    const tip = name === undefined ? undefined : await live.tipOf(name)
    if (name === undefined || tip === undefined || tip === parent?.tip) return judged
    this.results.noteTip(name, tip)
    return this.of(current)
  }

  forget({ number }: HostedPull): void {
    this.#open.delete(number)
  }
}
