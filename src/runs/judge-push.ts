// A push, judged as the branches will stand after it.
import { HistoryError, SettingError } from '../errors.js'
import type { Advised } from '../fix/advice.js'
import { passes, type Undetermined } from '../gate/result.js'
import { settingsFileAt } from '../git/files.js'
import type { Repository } from '../git/repository.js'
import { contains } from '../graph/compare.js'
import type { Branch } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import type { Settings } from '../settings/settings.js'
import { historyOf } from '../views/clone.js'
import { defaultBranchOf } from '../views/default-branch.js'
import { pushedBranches, type PushedBranches, type Update } from '../views/pushed-branches.js'
import { type Session, settingsOf } from '../views/session.js'
import { judgeEach } from './judge.js'

async function judge({ subjects, openViews }: PushedBranches, settings: Settings): Promise<(Advised | Undetermined)[]> {
  const views = openViews(settings)
  try {
    return await judgeEach(subjects, views.openedFor, settings)
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error
    return subjects.map((subject) => ({ kind: 'undetermined', subject, settings, error }))
  } finally {
    views.close()
  }
}

/** On the pusher's side. Only remote-tracking branches count, since the server knows no others. */
export async function judgeOutgoing(
  session: Session,
  remote: string,
  updates: readonly Update[],
): Promise<(Advised | Undetermined)[]> {
  const moved = new Set(updates.map(({ branch }) => branch))
  const isMoved = (branch: Branch): boolean => moved.has(branch.name) && (branch.remote ?? remote) === remote
  const othersIn = ({ branches }: Repository): Branch[] => {
    const tracked = branches.filter((branch) => branch.remote !== undefined)
    return (tracked.length ? tracked : branches).filter((branch) => !isMoved(branch))
  }
  const push = pushedBranches(session, updates, othersIn, remote)
  return push.subjects.length ? judge(push, await settingsOf(session)) : []
}

/** On the server, by the settings of the default branch as it stood before the push. */
export async function judgeIncoming(session: Session, updates: readonly Update[]): Promise<(Advised | Undetermined)[]> {
  const { repository } = session
  const before = repository.branches.filter(({ remote }) => remote === undefined)
  const moved = new Set(updates.map(({ branch }) => branch))
  const push = pushedBranches(session, updates, () =>
    before.filter(({ name }) => !moved.has(name)).map((branch) => ({ ...branch, remote: 'origin' })),
  )
  if (!before.length || !push.subjects.length) return []

  const defaultBranch = defaultBranchOf(repository, before)
  const home = before.find(({ name }) => name === defaultBranch)
  const judgeBy = async (
    branch: Branch | undefined,
    subjects: readonly Subject[],
  ): Promise<(Advised | Undetermined)[]> => {
    try {
      const settings = await settingsOf(
        session,
        async () => branch && settingsFileAt(repository.git, branch.tip, branch.name),
      )
      return await judge({ ...push, subjects }, settings)
    } catch (error) {
      if (!(error instanceof SettingError)) throw error
      return subjects.map((subject) => ({ kind: 'undetermined', subject, error }))
    }
  }

  // Where the default branch is protected, the correction of its settings has to arrive on a branch that builds on it.
  const asCorrection = async (subject: Subject, home: Branch): Promise<Advised | Undetermined | undefined> => {
    const history = historyOf(repository.git)
    if (!(await history.answer((graph) => contains(graph, graph.node(subject.head), graph.node(home.tip)))))
      return undefined
    return (await judgeBy({ name: subject.branch ?? '', tip: subject.head }, [subject])).find(passes)
  }
  return Promise.all(
    (await judgeBy(home, push.subjects)).map(async (result) => {
      const subject = push.subjects.find((each) => each === result.subject)
      const isBadSetting = result.kind === 'undetermined' && result.error instanceof SettingError
      return (home && subject && isBadSetting && (await asCorrection(subject, home))) || result
    }),
  )
}
