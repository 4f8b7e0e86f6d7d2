// The settings of a run. The file comes from the default branch, so that no branch loosens its own rules.
import { posix } from 'node:path'
import { SettingError } from '../../errors.js'
import { settingsFileAt } from '../../git/files.js'
import { resolveCommit } from '../../git/repository.js'
import { hostedSettingsFile } from '../../github/contents.js'
import { quoted } from '../../model/suggest.js'
import { namedSettingsFile, SETTINGS_PATHS, usualSettingsFile } from '../../settings/file.js'
import { loadSettings } from '../../settings/load.js'
import type { Settings } from '../../settings/settings.js'
import { type FoundFile, refuse } from '../../settings/source.js'
import type { Job } from '../job.js'
import { log, warn } from '../runner.js'
import type { HostedRepository } from './hosted.js'

export async function settingsFor(job: Job, hosted: HostedRepository): Promise<Settings> {
  const file = await findFile(job, hosted)
  if (file) log(`Settings: ${file.name}`)
  return loadSettings(job.policy, file, warn)
}

async function findFile(job: Job, hosted: HostedRepository): Promise<FoundFile | undefined> {
  const {
    workTree,
    inputs: { config },
  } = job
  const trustsCheckout = !(await mayHoldForkCode(job))
  if (config === undefined)
    return (
      (await onDefaultBranch(job, hosted, SETTINGS_PATHS)) ?? (trustsCheckout ? usualSettingsFile(workTree) : undefined)
    )
  if (trustsCheckout) return namedSettingsFile(workTree, config)
  const file = await onDefaultBranch(job, hosted, [posix.normalize(config)])
  return (
    file ??
    refuse(
      { where: 'config' },
      `the default branch has no file ${quoted(config)}.`,
      "This event does not read a pull request's own files.",
    )
  )
}

/** These events can write, and run on the default branch. Any other commit in the checkout was put there by hand. */
async function mayHoldForkCode({ event, checkout }: Job): Promise<boolean> {
  if (!checkout || !['workflow_run', 'pull_request_target'].includes(event.name)) return false
  return (await resolveCommit(checkout.git, 'HEAD')) !== event.sha
}

/** Nothing where it has no such file, or is out of reach. */
async function onDefaultBranch(
  { api, checkout }: Job,
  hosted: HostedRepository,
  paths: readonly string[],
): Promise<FoundFile | undefined> {
  const throughGit = (): Promise<FoundFile | undefined> =>
    hosted.use(async ({ evidence }) => {
      const home = evidence.branches.find(({ name }) => name === evidence.defaultBranch)
      const { remote } = hosted
      if (!home) return undefined
      if (remote) return remote.withSnapshots([home.tip], (git) => settingsFileAt(git, home.tip, home.name, paths))
      return checkout && settingsFileAt(checkout.git, home.tip, home.name, paths)
    })
  const orElse =
    (next: () => Promise<FoundFile | undefined> | undefined) =>
    (error: unknown): ReturnType<typeof next> => {
      if (error instanceof SettingError) throw error
      return next()
    }
  return (api ? hostedSettingsFile(api, paths).catch(orElse(throughGit)) : throughGit()).catch(orElse(() => undefined))
}
