// Judges the one branch that a command or a call of the library is about.
import { HistoryError } from '../errors.js'
import type { Advised } from '../fix/advice.js'
import type { Undetermined } from '../gate/result.js'
import { isMerging } from '../git/rewrite/operations.js'
import { quoted } from '../model/suggest.js'
import { MERGE_UNDER_WAY } from '../render/moving.js'
import type { Settings } from '../settings/settings.js'
import { branchNamed, meansHead } from '../views/local-subject.js'
import { type Session, withView } from '../views/session.js'
import { judgeFor } from './judge.js'

/** Halfway through a rebase the branch still has its old commits, so a verdict on them would mislead. */
function refuseDuringRebase({ repository, target }: Session): void {
  const { rebasing } = repository
  const isAsked = meansHead(target.branch) || target.branch === rebasing?.branch
  if (rebasing && isAsked)
    throw new HistoryError(
      `A rebase${rebasing.branch === undefined ? '' : ` of ${quoted(rebasing.branch)}`} is under way.`,
      "Finish it with 'git rebase --continue', or give it up with 'git rebase --abort'.",
    )
}

/** Judges the session's branch. History that cannot be had is a result; any other failure is an error. */
export async function judgeTarget(
  session: Session,
  settings: Settings,
  isGate: boolean = true,
): Promise<Advised | Undetermined> {
  try {
    if (isGate) refuseDuringRebase(session)
    if (isGate && meansHead(session.target.branch) && isMerging(session.repository)) session.warn(MERGE_UNDER_WAY)
    return await withView(session, settings, async ({ view, findSubject }) => {
      const subject = await findSubject()
      const judge = await judgeFor([subject], view, settings)
      const result = await judge({ ...subject, skipsDiffBase: session.skipsDiffBase })
      if (result.kind === 'undetermined') throw result.error
      return result
    })
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error
    const branch = branchNamed(session.repository, session.target.branch)?.name
    return { kind: 'undetermined', subject: { branch }, settings, error }
  }
}
