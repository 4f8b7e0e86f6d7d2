// A temporary, detached worktree of the user's repository, in which git builds the new commits. The repository's
// settings, attributes, merge drivers and promisor remote apply there as they do to any worktree. Git does not list it.
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { emptyTreeLike } from '../../model/commit.js'
import type { Replay } from '../../model/files.js'
import { ATTRIBUTE_FILES } from '../attributes.js'
import { type Config, type Git, readConfig } from '../git.js'
import { relocated } from '../relocation.js'
import type { Repository } from '../repository.js'
import type { Bench } from '../sandbox.js'
import { removeFolder, type TemporaryFolder } from '../scratch.js'

/** What a worktree's own settings, or an `includeIf` for its branch, may have set. A new worktree would not see those. */
const CARRIED_OVER =
  '^(user|author|committer|gpg|commit|i18n|merge|diff|filter|hook)\\.|^(core\\.(attributesfile|autocrlf|eol)|pull\\.twohead)$'

const PINNED: Config = [
  ['core.bare', 'false'],
  ['core.hooksPath', '/dev/null'],
  ['core.sparseCheckout', 'true'],
  ['core.splitIndex', 'false'],
  ['core.fsmonitor', 'false'],
  ['core.untrackedCache', 'false'],
  // Nobody edits these files, though line endings can make one look edited.
  ['core.ignoreStat', 'true'],
  ['core.safecrlf', 'false'],
  ['core.logAllRefUpdates', 'false'],
  // A rebase would look for five other refs each time that it reads HEAD.
  ['core.warnAmbiguousRefs', 'false'],
  // Folding messages strips comments. With this sign, no line of a real message is one.
  ['core.commentChar', '\x1f'],
  ['rebase.autoStash', 'false'],
  ['rebase.updateRefs', 'false'],
  ['rerere.enabled', 'false'],
  ['submodule.recurse', 'false'],
  // Notes follow once the branches have moved.
  ['notes.rewrite.rebase', 'false'],
  ['notes.rewrite.amend', 'false'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
]

/** Only the folders with attributes are checked out, so the cost does not grow with the tree. */
const IN_A_CONE: Config = [
  ['core.sparseCheckoutCone', 'true'],
  ['index.sparse', 'true'],
]
/** A cone has every file of the top folder, where the lock files are. */
const BY_NAME: Config = [['core.sparseCheckoutCone', 'false']]

export interface Workshop extends Bench {
  /** Whether the user's settings ask for signed commits. */
  readonly signs: boolean
}

/** The repository that a workshop belongs to. */
export interface Host extends Pick<Repository, 'commonDir' | 'top'> {
  /** Whether every file would have to be fetched. Only the attributes are checked out then. */
  readonly isPartial?: boolean
}

/** `git` is the user's repository. `dir` is an empty folder, and `layers` are what will be built. */
export async function openWorkshop(
  git: Git,
  { commonDir, top, isPartial }: Host,
  dir: string,
  layers: readonly [Replay, ...Replay[]],
): Promise<Workshop> {
  const [folders, config] = await Promise.all([
    isPartial ? undefined : foldersWithAttributes(git, layers),
    readConfig(git, CARRIED_OVER),
  ])
  const [gitDir, workTree] = [join(dir, 'git'), join(dir, 'tree')]
  // As gitrepository-layout describes a linked worktree. Git minds `reftable` only where refs are stored that way.
  for (const folder of [workTree, join(gitDir, 'info'), join(gitDir, 'reftable')])
    mkdirSync(folder, { recursive: true })
  writeFileSync(join(gitDir, 'commondir'), `${commonDir}\n`)
  writeFileSync(join(gitDir, 'HEAD'), `${layers[0].onto}\n`)
  writeFileSync(join(gitDir, 'info', 'sparse-checkout'), folders ? conePatterns(folders) : '.gitattributes\n')

  const isOn = (wanted: string): boolean =>
    /^(?:true|yes|on|1)$/i.test(config.findLast(([key]) => key === wanted)?.[1] ?? '')
  const sectionsOf = (pattern: RegExp): string[] => [
    ...new Set(config.flatMap(([key]) => pattern.exec(key)?.[1] ?? [])),
  ]
  const hooks = sectionsOf(/^(hook\..+)\.(?:event|command)$/).map((hook) => [`${hook}.enabled`, 'false'] as const)
  // Only renormalising lets a filter change a merge. Otherwise it would just download or decrypt files that nobody reads.
  const filters = (isOn('merge.renormalize') ? [] : sectionsOf(/^(filter\..+)\.\w+$/)).flatMap((filter): Config => [
    ...['clean', 'smudge', 'process'].map((command) => [`${filter}.${command}`, ''] as const),
    [`${filter}.required`, 'false'],
  ])
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env
  const workshop = git
    .elsewhere(['-C', workTree, `--git-dir=${gitDir}`, '--work-tree=.'])
    .withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES, GIT_LFS_SKIP_SMUDGE: '1' })
    .withConfig([
      ...config.filter(([key]) => !key.startsWith('hook.')),
      ...relocated(git, config, top ?? commonDir),
      ...hooks,
      ...filters,
      ...PINNED,
      ...(folders ? IN_A_CONE : BY_NAME),
    ])
  return { git: workshop, dir, signs: isOn('commit.gpgsign') }
}

/** Every folder that has a `.gitattributes` in a parent's tip, or gets one from a commit that is replayed. */
async function foldersWithAttributes(git: Git, layers: readonly [Replay, ...Replay[]]): Promise<Set<string>> {
  const tips = [...new Set(layers.filter((layer) => !('beneath' in layer && layer.beneath)).map(({ onto }) => onto))]
  const commits = layers.flatMap(({ todo }) => todo.map(({ commit }) => `${commit}\n`))
  const diffTree = ['diff-tree', '-r', '--name-only', '--no-commit-id', '--no-renames', '-z']
  const listings = await Promise.all([
    ...tips.map((tip) => git.text([...diffTree, emptyTreeLike(tip), tip, '--', ATTRIBUTE_FILES])),
    git.text([...diffTree, '--stdin', '--', ATTRIBUTE_FILES], commits.join('')),
  ])
  const folders = new Set<string>()
  for (const path of listings.flatMap((listing) => listing.split('\0')))
    for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) folders.add(path.slice(0, end))
  return folders
}

/** The files that lie directly in the top folder, and in each of `folders`. */
const conePatterns = (folders: ReadonlySet<string>): string =>
  ['', ...[...folders].sort().map((folder) => `/${folder.replace(/[\\*?[]/g, '\\$&')}`)]
    .map((folder) => `${folder ? `${folder}/` : '/*'}\n!${folder}/*/\n`)
    .join('')

const FOLDER = /^git-parent-fix-(\d+)-/

export function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** A killed run cannot tidy up. So its folder is inside the repository, named for its process, and the next run can. */
export function workshopFolderIn(commonDir: string): TemporaryFolder {
  const path = mkdtempSync(join(commonDir, `git-parent-fix-${process.pid}-`))
  return { path, remove: () => removeFolder(path) }
}

export function removeAbandonedWorkshops(commonDir: string): void {
  for (const name of readdirSync(commonDir)) {
    const pid = Number(FOLDER.exec(name)?.[1])
    if (pid && !isRunning(pid)) removeFolder(join(commonDir, name))
  }
}
