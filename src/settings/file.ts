// Finds and reads the settings file.
import { lstat, readFile, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { messageOf } from '../errors.js'
import { quoted } from '../model/suggest.js'
import { type FoundFile, refuse } from './source.js'

export const SETTINGS_PATHS: readonly string[] = ['.github/git-parent.yml', '.github/git-parent.yaml']

const LARGEST_FILE = 1_000_000

export function refuseIfTooLarge(name: string, size: number): void {
  if (size > LARGEST_FILE)
    refuse({ where: name }, 'the settings file is over 1 MB.', 'Cover long lists of branches with globs.')
}

async function readIfThere(path: string, name: string): Promise<FoundFile | undefined> {
  const unreadable = (error: unknown): never =>
    refuse({ where: name }, `it cannot be read (${messageOf(error)}).`, 'Check that it is there, and its permissions.')
  const entry = await lstat(path).catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' || error.code === 'ENOTDIR' ? undefined : unreadable(error),
  )
  // A link that leads nowhere is a broken file, not a missing one.
  const stats = entry?.isSymbolicLink() ? await stat(path).catch(unreadable) : entry
  if (!stats?.isFile()) return undefined
  refuseIfTooLarge(name, stats.size)
  return { name, bytes: await readFile(path).catch(unreadable) }
}

/** The file that the `config` setting names. */
export async function namedSettingsFile(dir: string, config: string): Promise<FoundFile> {
  const file = await readIfThere(resolve(dir, config), config)
  return (
    file ??
    refuse(
      { where: 'config' },
      `there is no file ${quoted(config)} in the checkout.`,
      'Correct the path, or leave the setting out.',
    )
  )
}

export async function usualSettingsFile(workTree: string): Promise<FoundFile | undefined> {
  for (const path of SETTINGS_PATHS) {
    const file = await readIfThere(join(workTree, path), path)
    if (file) return file
  }
  return undefined
}
