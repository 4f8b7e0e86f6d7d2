import type { CommitId } from '../model/commit.js'
import { refuseIfTooLarge, SETTINGS_PATHS } from '../settings/file.js'
import type { FoundFile } from '../settings/source.js'
import { failure, type Git } from './git.js'

/** The settings file as a commit has it. `label` names that commit in messages. */
export async function settingsFileAt(
  git: Git,
  commit: CommitId,
  label: string,
  paths: readonly string[] = SETTINGS_PATHS,
): Promise<FoundFile | undefined> {
  const listing = await git.text(['ls-tree', '--full-tree', '--long', '-z', commit, '--', ...paths])
  const entries = listing.split('\0').map((entry) => /^\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? [])
  for (const path of paths) {
    const [, id, size] = entries.find(([, , , found]) => found === path) ?? []
    if (!id) continue
    const name = `${label}:${path}`
    refuseIfTooLarge(name, Number(size))
    const result = await git.attempt(['cat-file', 'blob', id])
    if (result.code !== 0) throw failure(['cat-file'], result)
    return { name, bytes: result.stdout }
  }
  return undefined
}
