// What the command, the hooks and the library share: a local repository with its settings.
import { realpathSync } from 'node:fs'
import { resolve as resolvePath } from 'node:path'
import { HistoryError } from '../errors.js'
import type { Judged, Undetermined } from '../gate/result.js'
import { settingsFileAt } from '../git/files.js'
import { Git } from '../git/git.js'
import { openRepository, type Repository } from '../git/repository.js'
import { requireGit } from '../git/version.js'
import type { Subject } from '../model/subject.js'
import { TARGET, type Values } from '../settings/definitions.js'
import { namedSettingsFile, usualSettingsFile } from '../settings/file.js'
import { loadSettings } from '../settings/load.js'
import { resolve, type Settings } from '../settings/settings.js'
import type { FoundFile, Layer } from '../settings/source.js'
import { judgeFor, type RepositoryView } from './judge.js'
import { branchNamed, defaultBranchOf, localView, subjectIn } from './local.js'

export interface Session {
  readonly cwd: string
  readonly repository: Repository
  /** Flags or options. They override the settings file. */
  readonly given: Layer
  readonly target: Values<typeof TARGET>
  readonly warn: (message: string) => void
}

export async function openSession(
  cwd: string,
  given: Layer,
  warn: Session['warn'],
  git: Git = new Git(['-C', cwd]),
): Promise<Session> {
  // Both at once, but an old git explains whatever else fails.
  const [version, opened] = await Promise.allSettled([requireGit(git), openRepository(git)])
  if (version.status === 'rejected') throw version.reason
  if (opened.status === 'rejected') throw opened.reason
  return { cwd, repository: opened.value, given, target: await resolve(TARGET, [given]), warn }
}

async function defaultBranchFile(repository: Repository): Promise<FoundFile | undefined> {
  const defaultBranch = defaultBranchOf(repository)
  const branch = repository.branches.find(({ name }) => name === defaultBranch)
  return branch && settingsFileAt(repository.git, branch.tip, branch.name)
}

/** The checkout's file, or the default branch's where there is no checkout. */
const usualFile = ({ cwd, repository }: Session): Promise<FoundFile | undefined> =>
  repository.wayToTop === undefined
    ? defaultBranchFile(repository)
    : usualSettingsFile(resolvePath(realpathSync(cwd), repository.wayToTop))

export async function settingsOf(
  session: Session,
  find: (session: Session) => Promise<FoundFile | undefined> = usualFile,
): Promise<Settings> {
  const { cwd, target, given, warn } = session
  const file = await (target.config === undefined ? find(session) : namedSettingsFile(cwd, target.config))
  return loadSettings(given, file, warn)
}

export async function stage({ repository, target }: Session): Promise<{ view: RepositoryView; subject: Subject }> {
  const view = await localView(repository, { underTest: branchNamed(repository, target.branch) })
  return { view, subject: await subjectIn(repository, view, target.branch) }
}

/** Judges the session's branch. History that cannot be had is a result; any other failure is an error. */
export async function judgeTarget(session: Session, settings: Settings): Promise<Judged | Undetermined> {
  try {
    const { view, subject } = await stage(session)
    const judge = await judgeFor([subject], view, settings)
    const result = await judge(subject)
    if (result.kind === 'undetermined') throw result.error
    return result
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error
    return {
      kind: 'undetermined',
      subject: { branch: branchNamed(session.repository, session.target.branch) },
      settings,
      error,
    }
  }
}
