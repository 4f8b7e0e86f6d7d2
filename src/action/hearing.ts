// Judges everything on the docket from one reading of the history.
import { judgeAll, type Scene } from '../engine/judge.js'
import { asOurError } from '../errors.js'
import type { Judgement, Outcome } from '../gate/judgement.js'
import type { HostedPull } from '../github/payloads.js'
import type { CommitId } from '../graph/commit.js'
import type { Subject } from '../parent/landscape.js'
import { resolveSettings, type Settings } from '../settings/settings.js'
import { type Docket, ownSubject, subjectOfPull } from './docket.js'
import type { HostedRepository } from './hosted.js'
import { type Job, writesOnPulls } from './job.js'
import { settingsFor } from './settings.js'

export class Hearing {
  readonly #outcomes = new Map<number, Outcome>()
  /** Branches that were found to have moved since they were listed. */
  readonly #moved = new Map<string, CommitId>()
  #settings?: Settings

  constructor(
    private readonly job: Job,
    private readonly hosted: HostedRepository,
    private readonly docket: Docket,
  ) {}

  /** The run's own judgement. What keeps it from being made leaves every pull request undetermined too. */
  async open(): Promise<Judgement> {
    const { job, docket } = this
    const { trigger } = docket
    const pulls = this.#pullsToJudge()
    try {
      if (trigger.kind === 'nothing' && !pulls.length) {
        await resolveSettings(job.policy)
        return { kind: 'skipped', what: trigger.what }
      }
      this.#settings = await settingsFor(job, this.hosted)
      const own = await this.hosted.use(({ facts }) => ownSubject(job, docket, facts))
      // The run's own subject comes first: a pushed branch, or else the first of the pull requests.
      const pushed = 'head' in own && !own.asPullRequest ? [own] : []
      const outcomes = await this.#judge([...pushed, ...pulls.map((pull) => subjectOfPull(job, pull))], this.#settings)
      pulls.forEach(({ number }, at) => this.#outcomes.set(number, outcomes[pushed.length + at] as Outcome))
      return 'what' in own ? { kind: 'skipped', what: own.what } : (outcomes[0] as Outcome)
    } catch (error) {
      for (const pull of pulls) this.#outcomes.set(pull.number, this.#undetermined(pull, error))
      return this.#undetermined(
        trigger.kind === 'pull' ? trigger.pull : trigger.kind === 'branch' ? trigger : {},
        error,
      )
    }
  }

  outcomeFor({ number }: HostedPull): Outcome {
    return this.#outcomes.get(number) as Outcome
  }

  /** The outcomes of all pull requests with this head, oldest first. */
  outcomesAt(head: CommitId): Outcome[] {
    return [...this.#outcomes]
      .filter(([, { subject }]) => subject?.head === head)
      .sort(([a], [b]) => a - b)
      .map(([, outcome]) => outcome)
  }

  /** For a pull request that has changed, or whose parent has moved, since the run began. */
  async reopen(pull: HostedPull, moved?: { name: string; tip: CommitId }): Promise<void> {
    if (!this.#settings) return
    if (moved) this.#moved.set(moved.name, moved.tip)
    const [outcome] = await this.#judge([subjectOfPull(this.job, pull)], this.#settings).catch((error: unknown) => [
      this.#undetermined(pull, error),
    ])
    this.#outcomes.set(pull.number, outcome as Outcome)
  }

  /** The run's own pull request comes first. */
  #pullsToJudge(): HostedPull[] {
    const { trigger, own, rechecked = [], pulls = [] } = this.docket
    const kept = [...(trigger.kind === 'pull' || writesOnPulls(this.job.inputs) ? own : []), ...rechecked]
    // A status belongs to a commit, so every pull request with that head has a say in it.
    const heads = new Set(this.job.inputs.statusContext === undefined ? [] : kept.map(({ head }) => head))
    const seen = new Set<number>()
    return [...kept, ...pulls.filter(({ head }) => heads.has(head))].filter(
      ({ number }) => !seen.has(number) && seen.add(number),
    )
  }

  #judge(subjects: readonly Subject[], settings: Settings): Promise<Outcome[]> {
    const { pulls, protectedBranches } = this.docket
    const informed = (scene: Scene): Scene => {
      const branches = scene.facts.branches.map((branch) => ({
        ...branch,
        tip: this.#moved.get(branch.name) ?? branch.tip,
      }))
      return { ...scene, facts: { ...scene.facts, branches, pulls, protectedBranches } }
    }
    return this.hosted.use((scene) => judgeAll(subjects, informed(scene), settings))
  }

  #undetermined({ branch, head }: Partial<Subject>, error: unknown): Outcome {
    return { kind: 'undetermined', subject: { branch, head }, settings: this.#settings, error: asOurError(error) }
  }
}
