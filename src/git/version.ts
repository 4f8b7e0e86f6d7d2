import { GitParentError } from '../errors.js'
import type { Git } from './git.js'

export async function requireGit(
  git: Git,
  major: number = 2,
  minor: number = 31,
  purpose: string = 'git-parent',
): Promise<void> {
  const { stdout } = await git.at('.').attempt(['--version'])
  const [found = 'unknown', foundMajor = 0, foundMinor = 0] = /(\d+)\.(\d+)[.\d]*/.exec(stdout.toString()) ?? []
  if (Number(foundMajor) > major || (Number(foundMajor) === major && Number(foundMinor) >= minor)) return
  throw new GitParentError(
    `${purpose} needs git ${major}.${minor} or later, and this git's version is ${found}.`,
    'Install a newer git.',
  )
}
