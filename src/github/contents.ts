// The settings file, from the REST API.
import { refuseIfTooLarge } from '../settings/file.js'
import type { FoundFile } from '../settings/source.js'
import type { Api } from './api.js'
import { MalformedReply, undefinedIfMissing } from './failures.js'

/** The first of `paths` that the default branch has. They are asked for side by side. */
export async function hostedSettingsFile(api: Api, paths: readonly string[]): Promise<FoundFile | undefined> {
  for (const reply of await Promise.allSettled(paths.map((path) => fileAt(api, path)))) {
    if (reply.status === 'rejected') throw reply.reason
    if (reply.value) return reply.value
  }
  return undefined
}

async function fileAt({ octokit, repo }: Api, path: string): Promise<FoundFile | undefined> {
  const reply = await octokit.rest.repos.getContent({ ...repo, path }).catch(undefinedIfMissing)
  if (!reply) return undefined
  const file = reply.data
  // A folder is a list, and git has no empty ones.
  if (Array.isArray(file) ? file.length > 0 : file.type === 'symlink' || file.type === 'submodule') return undefined
  if (Array.isArray(file) || file.type !== 'file' || typeof file.content !== 'string') throw new MalformedReply()
  const bytes = Buffer.from(file.content, 'base64')
  // GitHub leaves the content of a large file out.
  refuseIfTooLarge(path, file.size || bytes.length)
  if (file.size > bytes.length) throw new MalformedReply()
  return { name: path, bytes }
}
