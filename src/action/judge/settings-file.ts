// The settings of a run. The file comes from the default branch, so that no branch loosens its own rules.
import { posix } from 'node:path'
import { asOurError, type GitParentError, SettingError } from '../../errors.js'
import { resolveCommit } from '../../git/repository.js'
import { hostedSettingsFile } from '../../github/contents.js'
import { quoted } from '../../model/suggest.js'
import { namedSettingsFile, SETTINGS_PATHS, usualSettingsFile } from '../../settings/file.js'
import { loadSettings } from '../../settings/load.js'
import type { Settings } from '../../settings/settings.js'
import { type FoundFile, refuse } from '../../settings/source.js'
import { fixesPulls } from '../inputs.js'
import type { Job } from '../job.js'
import type { HostedRepository } from './hosted.js'
import type { Listing } from './listing.js'

export type RunSettings =
  | { readonly settings: Settings; readonly error?: undefined }
  /** Nothing is judged by these. They are the inputs alone, which still say whether a run only warns. */
  | { readonly settings?: Settings; readonly error: GitParentError }

/** Their workflow comes from the commit that they are about, so its files deserve no less trust. */
const ABOUT_OWN_COMMIT = [
  'create',
  'merge_group',
  'push',
  'registry_package',
  'release',
  'repository_dispatch',
  'schedule',
  'workflow_call',
  'workflow_dispatch',
]

/** It never rejects. */
export async function settingsFor(job: Job, hosted: HostedRepository, listing: Promise<Listing>): Promise<RunSettings> {
  const { policy, runner } = job
  try {
    const file = await findFile(job, (paths) => onDefaultBranch(job, hosted, listing, paths))
    if (file) runner.log(`Settings: ${file.name}`)
    return { settings: await loadSettings(policy, file, runner.warn) }
  } catch (error) {
    return loadSettings(policy, undefined, runner.warn).then(
      (settings) => ({ settings, error: asOurError(error) }),
      (badInput: unknown) => ({ error: asOurError(badInput) }),
    )
  }
}

async function findFile(
  job: Job,
  hostedFile: (paths: readonly string[]) => Promise<FoundFile | undefined>,
): Promise<FoundFile | undefined> {
  const { workTree, inputs } = job
  const { config } = inputs
  if (config === undefined)
    return (await hostedFile(SETTINGS_PATHS)) ?? ((await trustsCheckout(job)) ? usualSettingsFile(workTree) : undefined)
  if (await trustsCheckout(job)) return namedSettingsFile(workTree, config)
  return (
    (await hostedFile([posix.normalize(config)])) ??
    refuse(
      { where: 'config' },
      `the default branch has no file ${quoted(config)}.`,
      "This run does not read a pull request's own files.",
    )
  )
}

/** Other runs can write about a stranger's commit, which a step before this one may have checked out. */
async function trustsCheckout({ event, inputs, checkout }: Job): Promise<boolean> {
  const { name, ref, sha, payload } = event
  // A pull request must not choose what is pushed, as by calling a long-lived branch a topic.
  if (fixesPulls(inputs)) return false
  if (name === 'pull_request' || (ABOUT_OWN_COMMIT.includes(name) && inputs.pullRequest === undefined)) return true
  // A review runs on the test merge, and a deployment on whatever was deployed.
  const { head, base } = payload.pull_request ?? {}
  const isOurs = ref.startsWith('refs/pull/')
    ? base !== undefined && head?.repo?.full_name === base.repo.full_name
    : ref.startsWith('refs/') && payload.deployment?.ref !== sha
  return isOurs && checkout !== undefined && (await resolveCommit(checkout.git, 'HEAD')) === sha
}

/** Nothing only where it is known to have no such file. One that is out of reach is an error. */
async function onDefaultBranch(
  { api }: Job,
  hosted: HostedRepository,
  listing: Promise<Listing>,
  paths: readonly string[],
): Promise<FoundFile | undefined> {
  try {
    const file = api && (await hostedSettingsFile(api, paths))
    // A token that may not read gets a 404 as well. The branches take the same permission, and show which it was.
    if (file || (api && !(await listing).protectedBranches.isRefused)) return file
  } catch (error) {
    if (error instanceof SettingError) throw error
  }
  return hosted.fileOnDefaultBranch(paths)
}
