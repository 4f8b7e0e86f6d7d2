// The results of a run. Each subject is judged once, and those that are asked for together share their reading.
import { asOurError, GitParentError, HistoryError } from '../../errors.js'
import type { Advised } from '../../fix/advice.js'
import { passes, type Result, type Skipped, type Undetermined } from '../../gate/result.js'
import { byName, type Move } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { askedOnce } from '../../model/lookup.js'
import type { PullRequest } from '../../model/pull-request.js'
import type { Reflog } from '../../model/reflog.js'
import type { Subject } from '../../model/subject.js'
import { explain, type Explanation, type Reader } from '../../render/explanation.js'
import { type Judge, judgeFor } from '../../runs/judge.js'
import type { Settings } from '../../settings/settings.js'
import type { RepositoryView } from '../../views/view.js'
import type { Job } from '../job.js'
import { isWorthAsking } from '../request.js'
import { gitHubEvidence, type GitHubEvidence } from './evidence.js'
import type { HostedRepository } from './hosted.js'
import type { Listing } from './listing.js'
import type { RunSettings } from './settings-file.js'
import type { Targets } from './targets.js'

export interface Explained {
  readonly result: Result<Advised>
  readonly explanation: Explanation
}

export const explained = (result: Result<Advised>, reader?: Reader): Explained => ({
  result,
  explanation: explain(result, reader),
})

export const undetermined = (error: unknown, known: Pick<Undetermined, 'subject' | 'settings'> = {}): Explained =>
  explained({ kind: 'undetermined', ...known, error: asOurError(error) })

/** What a run is about, and how each of those things is judged. A fix changes both. */
export interface Standing {
  readonly targets: Targets
  readonly results: Results
}

/** The subjects of one turn of the event loop. */
interface Batch {
  readonly subjects: Subject[]
  readonly judges: Map<RepositoryView, Promise<Judge>>
}

export class Results {
  readonly #known = new Map<string, Promise<Explained>>()
  /** Branches that were found to have moved since they were listed. */
  readonly #moved = new Map<string, CommitId>()
  #batch?: Batch

  constructor(
    private readonly job: Job,
    private readonly hosted: HostedRepository,
    private readonly listing: Listing,
    private readonly loaded: RunSettings,
    private readonly evidence: GitHubEvidence = gitHubEvidence(job, listing),
  ) {}

  get settingsError(): GitParentError | undefined {
    return this.loaded.error
  }

  /** The same repository, judged by other settings. */
  under(change: (settings: Settings) => Settings): Results {
    const { settings, error } = this.loaded
    const changed = error ? settings : change(settings)
    return !changed || changed === settings ? this : this.#copy({ settings: changed }, this.evidence)
  }

  /** The repository once these pushes are through. GitHub's record may not have them yet, and Gitea keeps none. */
  after(pushes: readonly Move[], pulls: readonly PullRequest[]): Results {
    const at = Date.now() / 1000
    const reflogOf = (name: string): Reflog | undefined => {
      const log = this.evidence.reflogOf?.(name)
      const push = pushes.find(({ branch }) => branch === name)
      if (!push || log?.updates.some(({ after }) => after === push.to)) return log
      return {
        keptBy: 'GitHub',
        updates: [...(log?.updates ?? []), { kind: 'push', before: push.from, after: push.to, at }],
      }
    }
    const results = this.#copy(this.loaded, { ...this.evidence, pulls, reflogOf: askedOnce(reflogOf) })
    for (const { branch, to } of pushes) results.noteTip(branch, to)
    return results
  }

  #copy(loaded: RunSettings, evidence: GitHubEvidence): Results {
    const results = new Results(this.job, this.hosted, this.listing, loaded, evidence)
    for (const [branch, tip] of this.#moved) results.noteTip(branch, tip)
    return results
  }

  /** It never rejects. Settings that could not be loaded leave everything undetermined. */
  of(asked: Subject | Skipped | Undetermined): Promise<Explained> {
    const { settings, error } = this.loaded
    if ('kind' in asked) {
      const subject = asked.kind === 'skipped' ? undefined : asked.subject
      const cause = error ?? (asked.kind === 'skipped' ? undefined : asked.error)
      return Promise.resolve(cause ? undetermined(cause, { subject, settings }) : explained(asked))
    }
    if (error) return Promise.resolve(undetermined(error, { subject: asked, settings }))
    const result =
      this.#known.get(keyOf({ ...asked, isVerdictOnly: false })) ??
      this.#known.get(keyOf(asked)) ??
      this.#judge(asked, settings).catch((cause: unknown) => undetermined(cause, { subject: asked, settings }))
    this.#known.set(keyOf(asked), result)
    return result
  }

  /** From now on, everything is judged against this tip. */
  noteTip(branch: string, tip: CommitId): void {
    if (this.#moved.get(branch) === tip) return
    this.#moved.set(branch, tip)
    this.#known.clear()
  }

  async #judge(subject: Subject, settings: Settings): Promise<Explained> {
    this.#batch ??= { subjects: [], judges: new Map() }
    const { subjects, judges } = this.#batch
    subjects.push(subject)
    const result = await this.hosted.use(async (view) => {
      if (this.#batch?.subjects === subjects) this.#batch = undefined
      const judge = judges.get(view) ?? judgeFor(subjects, this.#withEvidence(view), settings)
      judges.set(view, judge)
      return (await judge)(subject)
    })
    if (result.kind === 'judged') this.#refuseBlindPass(result)
    return explained(result, { canAsk: result.kind === 'judged' && isWorthAsking(this.job, result) })
  }

  #withEvidence({ evidence, history }: RepositoryView): RepositoryView {
    const moved = [...this.#moved].map(([name, tip]) => ({ name, tip, remote: 'origin' }))
    const branches = [...evidence.branches.filter(({ name }) => !this.#moved.has(name)), ...moved].sort(byName)
    return { history, evidence: { ...evidence, ...this.evidence, branches } }
  }

  /** What failed to be listed may have named another parent, or the bottom of a stack for the rules. */
  #refuseBlindPass(judged: Advised): void {
    const { subject, settings, lineage, verdict } = judged
    const failure = this.listing.pulls.failure ?? this.listing.protectedBranches.failure
    // A checkout that stands in has been warned about as being all that there is.
    if (!failure || this.hosted.isStandIn || !passes(judged)) return
    if (verdict.sparedBecause !== undefined || subject.pull?.closed || !settings.require.length) return
    const isDeclared = lineage.choice.source === 'input' || lineage.choice.source === 'pull-request'
    if (!isDeclared || settings.rules.length)
      throw new HistoryError(`${failure.problem} They could change the verdict.`, failure.remedy)
  }
}

const keyOf = ({ branch, head, pull, asPullRequest, hasSkipLabel, isVerdictOnly }: Subject): string =>
  JSON.stringify([branch, head, pull?.number, pull?.base, !pull?.closed, !asPullRequest, !hasSkipLabel, !isVerdictOnly])
