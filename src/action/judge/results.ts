// Judges everything on the targets from one reading of the history.
import { judgeFor, type RepositoryView } from '../../engine/judge.js'
import { asOurError } from '../../errors.js'
import type { Judged, Result, Undetermined } from '../../gate/result.js'
import type { HostedPull } from '../../github/payloads.js'
import type { CommitId } from '../../model/commit.js'
import type { Subject } from '../../model/subject.js'
import { resolveSettings, type Settings } from '../../settings/settings.js'
import { type Job, writesOnPulls } from '../job.js'
import { type GitHubEvidence, gitHubEvidence } from './evidence.js'
import type { HostedRepository } from './hosted.js'
import { settingsFor } from './settings-file.js'
import { ownSubject, subjectOfPull, type Targets } from './targets.js'

export class RunResults {
  readonly #results = new Map<number, Judged | Undetermined>()
  /** Branches that were found to have moved since they were listed. */
  readonly #moved = new Map<string, CommitId>()
  readonly #evidence: GitHubEvidence
  #settings?: Settings

  constructor(
    private readonly job: Job,
    private readonly hosted: HostedRepository,
    private readonly targets: Targets,
  ) {
    this.#evidence = gitHubEvidence(job.api, targets)
  }

  /** The run's own result. What keeps it from being made leaves every pull request undetermined too. */
  async open(): Promise<Result> {
    const { job, targets } = this
    const { trigger } = targets
    const pulls = this.#pullsToJudge()
    try {
      if (trigger.kind === 'nothing' && !pulls.length) {
        await resolveSettings(job.policy)
        return { kind: 'skipped', what: trigger.what }
      }
      this.#settings = await settingsFor(job, this.hosted)
      const own = await this.hosted.use(({ evidence }) => ownSubject(job, targets, evidence))
      // The run's own subject comes first: a pushed branch, or else the first of the pull requests.
      const pushed = 'head' in own && !own.asPullRequest ? [own] : []
      const results = await this.#judge(
        [
          ...pushed,
          ...pulls.map((pull) => ({
            ...subjectOfPull(job, pull),
            isVerdictOnly: !('head' in own) || own.pull?.number !== pull.number,
          })),
        ],
        this.#settings,
      )
      pulls.forEach(({ number }, at) => this.#results.set(number, results[pushed.length + at] as Judged | Undetermined))
      return 'what' in own ? { kind: 'skipped', what: own.what } : (results[0] as Judged | Undetermined)
    } catch (error) {
      for (const pull of pulls) this.#results.set(pull.number, this.#undetermined(pull, error))
      return this.#undetermined(
        trigger.kind === 'pull' ? trigger.pull : trigger.kind === 'branch' ? trigger : {},
        error,
      )
    }
  }

  resultFor({ number }: HostedPull): Judged | Undetermined {
    return this.#results.get(number) as Judged | Undetermined
  }

  /** The results of all pull requests with this head, oldest first. */
  resultsAt(head: CommitId): (Judged | Undetermined)[] {
    return [...this.#results]
      .filter(([, { subject }]) => subject?.head === head)
      .sort(([a], [b]) => a - b)
      .map(([, result]) => result)
  }

  /** For a pull request that has changed, or whose parent has moved, since the run began. */
  async reopen(pull: HostedPull, moved?: { name: string; tip: CommitId }): Promise<void> {
    if (!this.#settings) return
    if (moved) this.#moved.set(moved.name, moved.tip)
    const [result] = await this.#judge([subjectOfPull(this.job, pull)], this.#settings).catch((error: unknown) => [
      this.#undetermined(pull, error),
    ])
    this.#results.set(pull.number, result as Judged | Undetermined)
  }

  /** Judged again, with the evidence that only the fix needs. */
  async withFix(judged: Judged): Promise<Judged> {
    if (!judged.subject.isVerdictOnly) return judged
    const [result] = await this.#judge([{ ...judged.subject, isVerdictOnly: false }], judged.settings)
    return result?.kind === 'judged' ? result : judged
  }

  /** The run's own pull request comes first. */
  #pullsToJudge(): HostedPull[] {
    const { trigger, own, rechecked = [], pulls = [] } = this.targets
    const kept = [...(trigger.kind === 'pull' || writesOnPulls(this.job.inputs) ? own : []), ...rechecked]
    // A status belongs to a commit, so every pull request with that head has a say in it.
    const heads = new Set(this.job.inputs.statusContext === undefined ? [] : kept.map(({ head }) => head))
    const seen = new Set<number>()
    return [...kept, ...pulls.filter(({ head }) => heads.has(head))].filter(
      ({ number }) => !seen.has(number) && seen.add(number),
    )
  }

  #judge(subjects: readonly Subject[], settings: Settings): Promise<(Judged | Undetermined)[]> {
    const informed = (view: RepositoryView): RepositoryView => {
      const branches = view.evidence.branches.map((branch) => ({
        ...branch,
        tip: this.#moved.get(branch.name) ?? branch.tip,
      }))
      return { ...view, evidence: { ...view.evidence, ...this.#evidence, branches } }
    }
    return this.hosted.use(async (view) =>
      Promise.all(subjects.map(await judgeFor(subjects, informed(view), settings))),
    )
  }

  #undetermined({ branch, head }: Partial<Subject>, error: unknown): Judged | Undetermined {
    return { kind: 'undetermined', subject: { branch, head }, settings: this.#settings, error: asOurError(error) }
  }
}
