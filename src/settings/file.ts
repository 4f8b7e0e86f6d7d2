// Finds and reads the settings file.
import { lstatSync, readFileSync, statSync } from 'node:fs'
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

/** Every run starts with this, and mostly finds no file, so it does not wait for the thread pool. */
function readIfThere(path: string, name: string): FoundFile | undefined {
  const orRefuse = <T>(read: () => T, absences: readonly unknown[] = []): T | undefined => {
    try {
      return read()
    } catch (error) {
      if (absences.includes((error as NodeJS.ErrnoException).code)) return undefined
      return refuse(
        { where: name },
        `it cannot be read (${messageOf(error)}).`,
        'Check that it is there, and its permissions.',
      )
    }
  }
  const entry = orRefuse(() => lstatSync(path), ['ENOENT', 'ENOTDIR'])
  // A link that leads nowhere is a broken file, not a missing one.
  const stats = entry?.isSymbolicLink() ? orRefuse(() => statSync(path)) : entry
  if (!stats?.isFile()) return undefined
  refuseIfTooLarge(name, stats.size)
  return orRefuse(() => ({ name, bytes: readFileSync(path) }))
}

/** The file that the `config` setting names. */
export const namedSettingsFile = (dir: string, config: string): FoundFile =>
  readIfThere(resolve(dir, config), config) ??
  refuse(
    { where: 'config' },
    `there is no file ${quoted(config)} in the checkout.`,
    'Correct the path, or leave the setting out.',
  )

export function usualSettingsFile(workTree: string): FoundFile | undefined {
  for (const path of SETTINGS_PATHS) {
    const file = readIfThere(join(workTree, path), path)
    if (file) return file
  }
  return undefined
}
