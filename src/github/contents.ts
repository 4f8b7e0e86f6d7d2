import { refuseIfTooLarge } from '../settings/file.js'
import type { FoundFile } from '../settings/source.js'
import { type Api, undefinedIfMissing } from './api.js'

/** The first of `paths` that the default branch has. */
export async function hostedSettingsFile(
  { octokit, repo }: Api,
  paths: readonly string[],
): Promise<FoundFile | undefined> {
  for (const path of paths) {
    const file = (await octokit.rest.repos.getContent({ ...repo, path }).catch(undefinedIfMissing))?.data
    if (!file || Array.isArray(file) || file.type !== 'file') continue
    const bytes = Buffer.from(file.content, 'base64')
    // GitHub leaves the content of a large file out.
    refuseIfTooLarge(path, file.size || bytes.length)
    return { name: path, bytes }
  }
  return undefined
}
