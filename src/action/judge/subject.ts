// The run's own subject: what its outputs and its exit code are about.
import { asOurError, SettingError } from '../../errors.js'
import type { Skipped, Undetermined } from '../../gate/result.js'
import { hasLabel } from '../../github/payloads.js'
import { isQueueEntry, spellingsOf } from '../../model/branch.js'
import type { Subject } from '../../model/subject.js'
import { didYouMean, quoted } from '../../model/suggest.js'
import type { RepositoryView } from '../../views/view.js'
import type { Job } from '../job.js'
import { A_QUEUE_ENTRY, A_TAG, type BranchTrigger, type CommitTrigger, type NothingTrigger } from '../trigger.js'
import type { HostedRepository } from './hosted.js'
import { successesOn } from './successes.js'
import { subjectOfPull, type Targets } from './targets.js'

type Named = Pick<Subject, 'branch' | 'head' | 'before'>

const skipped = ({ what, queueEntry }: NothingTrigger): Skipped => ({ kind: 'skipped', what, queueEntry })

/** A result where there is nothing to judge, or where it cannot be found. It never rejects. */
export async function ownSubject(
  job: Job,
  hosted: HostedRepository,
  { target, open }: Targets,
): Promise<Subject | Skipped | Undetermined> {
  if (target.kind === 'nothing') return skipped(target)
  if (target.kind === 'unknown') return { kind: 'undetermined', error: target.error }
  if (target.kind === 'pull') return { ...subjectOfPull(job, target.pull), isVerdictOnly: false }
  try {
    return await hosted.use(async (view) => {
      const found =
        target.kind === 'name'
          ? await fromInput(target.name, view, hosted)
          : target.kind === 'commit'
            ? await fromCommit(target, view)
            : fromBranch(target, view)
      if ('kind' in found) return found
      const subject = { ...found, successes: successesOn(job, found.branch) }
      // A pull request from the default branch carries its changes elsewhere. It does not give it a parent.
      if (found.branch === view.evidence.defaultBranch) return subject
      const pull = open?.find(({ fromFork, branch }) => !fromFork && branch === found.branch)
      return { ...subject, pull, hasSkipLabel: pull && hasLabel(pull, job.inputs.skipLabel) }
    })
  } catch (error) {
    const subject = target.kind === 'name' ? { branch: target.name } : { branch: target.branch, head: target.head }
    return { kind: 'undetermined', subject, error: asOurError(error) }
  }
}

const fromBranch = (
  { branch, head, mayBeTag, before }: BranchTrigger,
  { evidence }: RepositoryView,
): Named | Skipped =>
  mayBeTag && !evidence.branches.some(({ name }) => name === branch) ? skipped(A_TAG) : { branch, head, before }

async function fromInput(name: string, { evidence }: RepositoryView, hosted: HostedRepository): Promise<Named> {
  const { branches } = evidence
  const [branch] = spellingsOf(name).flatMap((spelling) => branches.filter((each) => each.name === spelling))
  if (branch) return { branch: branch.name, head: branch.tip }
  const head = await hosted.resolve(name)
  if (head) return { head }
  const names = branches.map((each) => each.name)
  throw new SettingError(
    `branch: there is no branch, tag or commit ${quoted(name)}.`,
    didYouMean(name, names) || 'Name one that exists, or leave the input out.',
  )
}

/** A name can spare a commit, and a fork's branch may be called `main` too. So the branch must be shown to hold it. */
async function fromCommit({ head, branch, isOurs }: CommitTrigger, view: RepositoryView): Promise<Named | Skipped> {
  const { branches, defaultBranch } = view.evidence
  const claimed = branches.find(({ name }) => name === branch)
  const isHeld = claimed && (isOurs || (await view.history.isIn(head, [claimed.tip])))
  const atHead = branches.filter(({ tip }) => tip === head).map(({ name }) => name)
  const name = isHeld ? branch : atHead.length === 1 ? atHead[0] : atHead.find((each) => each === defaultBranch)
  return name !== undefined && isQueueEntry(name) ? skipped(A_QUEUE_ENTRY) : { branch: name, head }
}
