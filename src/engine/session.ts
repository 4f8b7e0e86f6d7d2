// What the command, the hooks and the library share: a local repository with its settings.
import { realpathSync } from 'node:fs'
import { resolve as resolvePath } from 'node:path'
import { HistoryError } from '../errors.js'
import type { Outcome } from '../gate/judgement.js'
import { settingsFileAt } from '../git/files.js'
import { Git } from '../git/git.js'
import { openRepository, type Repository } from '../git/repository.js'
import { requireGit } from '../git/version.js'
import type { Subject } from '../parent/landscape.js'
import { TARGET, type Values } from '../settings/definitions.js'
import { type FoundFile, namedSettingsFile, readSettingsFile, usualSettingsFile } from '../settings/file.js'
import { resolve, resolveSettings, type Settings } from '../settings/settings.js'
import type { Layer } from '../settings/source.js'
import { judgeAll, type Scene } from './judge.js'
import { branchNamed, defaultBranchOf, localScene, subjectIn } from './local.js'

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
  const { layer, warnings } = await readSettingsFile(
    await (target.config === undefined ? find(session) : namedSettingsFile(cwd, target.config)),
  )
  warnings.forEach((warning) => warn(warning))
  return resolveSettings(given, layer)
}

export async function stage({ repository, target }: Session): Promise<{ scene: Scene; subject: Subject }> {
  const scene = await localScene(repository, { underTest: branchNamed(repository, target.branch) })
  return { scene, subject: await subjectIn(repository, scene, target.branch) }
}

/** Judges the session's branch. History that cannot be had is a judgement; any other failure is an error. */
export async function judgeTarget(session: Session, settings: Settings): Promise<Outcome> {
  try {
    const { scene, subject } = await stage(session)
    const [judgement] = (await judgeAll([subject], scene, settings)) as [Outcome]
    if (judgement.kind === 'undetermined') throw judgement.error
    return judgement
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
