// What the command, the hooks and the library share: a local repository with its settings.
import { SettingError } from '../errors.js'
import { settingsFileAt } from '../git/files.js'
import { openAt, type Repository, resolveCommit } from '../git/repository.js'
import type { Upstream } from '../model/branch.js'
import { quoted } from '../model/suggest.js'
import { TARGET, type Values } from '../settings/definitions.js'
import { namedSettingsFile, usualSettingsFile } from '../settings/file.js'
import { loadSettings } from '../settings/load.js'
import { resolve, type Settings } from '../settings/settings.js'
import type { FoundFile, Layer } from '../settings/source.js'
import { isContested, pinnedBy } from './choose-remote.js'
import { cloneViews } from './clone-views.js'
import { historyOf, type Opened } from './clone.js'
import { defaultBranchOf } from './default-branch.js'
import { MOST_TIPS_AHEAD } from './history.js'
import type { Live } from './live.js'
import { branchNamed, headNamed, subjectIn } from './local-subject.js'

export interface Session {
  readonly cwd: string
  readonly repository: Repository
  /** Flags or options. They override the settings file. */
  readonly given: Layer
  readonly target: Values<typeof TARGET>
  readonly warn: (message: string) => void
  /** Present where the remote is to be asked. */
  readonly live?: Live
  /** Set under a fix. */
  readonly isFix?: boolean
  /** Set where the result is only put in words. */
  readonly skipsDiffBase?: boolean
}

export async function openSession(
  cwd: string,
  given: Layer,
  warn: Session['warn'],
  opening: Promise<Repository> = openAt(cwd),
): Promise<Session> {
  return { cwd, repository: await opening, given, target: await resolve(TARGET, [given]), warn }
}

async function defaultBranchFile(repository: Repository): Promise<FoundFile | undefined> {
  const defaultBranch = defaultBranchOf(repository)
  const branch = repository.branches.find(({ name }) => name === defaultBranch)
  return branch && settingsFileAt(repository.git, branch.tip, branch.name)
}

/** The checkout's file, or the default branch's where there is no checkout. */
async function usualFile({ repository, live }: Session): Promise<FoundFile | undefined> {
  const { git, top, isSparse } = repository
  const hosted = live?.job && (await (await import('./live.js')).settingsFileForFork(repository, live))
  if (hosted) return hosted
  if (top === undefined) return defaultBranchFile(repository)
  const file = usualSettingsFile(top)
  // A sparse checkout may leave the file out, and the rules still hold.
  const head = !file && isSparse ? await resolveCommit(git, 'HEAD') : undefined
  return head === undefined ? file : settingsFileAt(git, head, 'HEAD')
}

export async function settingsOf(
  session: Session,
  find: (session: Session) => Promise<FoundFile | undefined> = usualFile,
): Promise<Settings> {
  const { cwd, target, given, warn } = session
  const file = target.config === undefined ? await find(session) : namedSettingsFile(cwd, target.config)
  const settings = await loadSettings(given, file, warn)
  const pinned = pinnedIn(session)
  return pinned ? { ...settings, baseBranch: pinned.name } : settings
}

/** Only a flag or an option names a remote. The settings file is shared between clones, whose remotes differ. */
export function pinnedIn({ repository, given, live }: Session): Upstream | undefined {
  const typed = given.get('base-branch')?.[0]?.text.trim()
  const pinned = pinnedBy(repository, typed)
  const isThere = repository.branches.some(
    ({ name, remote }) =>
      remote === pinned?.remote && [pinned?.name, repository.aliases.get(pinned?.name ?? '')].includes(name),
  )
  if (!pinned || isThere || live) return pinned
  // "origin/" has always been allowed before any branch's name.
  if (pinned.remote === 'origin') return undefined
  throw new SettingError(
    `base-branch: there is no branch ${quoted(typed ?? '')}.`,
    `Run 'git fetch ${pinned.remote}', or name a branch that it has.`,
  )
}

/** Has git read the first commits while the settings are loaded. What fails here fails again when it is needed. */
export function readAhead({ repository, target, live }: Session): void {
  const { git, branches, isShallow } = repository
  const head = branchNamed(repository, target.branch)?.tip
  if (head === undefined || live || isShallow || branches.length > MOST_TIPS_AHEAD) return
  const tips = branches.map(({ tip }) => tip)
  historyOf(git)
    .readAhead(tips, head)
    .catch(() => undefined)
}

export async function withView<T>(
  session: Session,
  settings: Settings,
  use: (opened: Opened) => Promise<T>,
): Promise<T> {
  const { repository, target, live, isFix } = session
  const pinned = pinnedIn(session)
  if (live)
    return (await import('./live.js')).withLiveView(
      repository,
      live,
      { settings, wanted: target.branch, pinned, isFix },
      use,
    )
  const asked = branchNamed(repository, target.branch)?.name
  const views = cloneViews(repository, { settings, pinned, isFix, asked, reads: repository.isBare ? 'files' : 'clone' })
  try {
    const head = isContested(repository) ? await headNamed(repository, target.branch) : undefined
    const opened = await (head === undefined ? views.usual() : views.openedFor(head))
    return await use({
      ...opened,
      openedFor: views.openedFor,
      findSubject: () => subjectIn(opened.repository, opened.view, target.branch),
    })
  } finally {
    views.close()
  }
}
