import { GitParentError } from '../errors.js'
import { remembered } from '../graph/memo.js'
import type { Git } from './git.js'

/** By the PATH, which decides which git runs. */
const versions = new Map<string | undefined, Promise<string>>()

const versionOf = (git: Git): Promise<string> =>
  remembered(versions, git.env.PATH, async () => {
    const { stdout } = await git.at('.').attempt(['--version'])
    return /\d+\.\d+[.\d]*/.exec(stdout.toString())?.[0] ?? 'unknown'
  })

export async function hasGit(git: Git, major: number, minor: number): Promise<boolean> {
  const [foundMajor = 0, foundMinor = 0] = (await versionOf(git)).split('.').map(Number)
  return foundMajor > major || (foundMajor === major && foundMinor >= minor)
}

export async function requireGit(
  git: Git,
  major: number = 2,
  minor: number = 31,
  purpose: string = 'git-parent',
): Promise<void> {
  if (await hasGit(git, major, minor)) return
  throw new GitParentError(
    `${purpose} needs git ${major}.${minor} or later, and this git's version is ${await versionOf(git)}.`,
    'Install a newer git.',
  )
}
