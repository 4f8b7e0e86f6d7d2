// Builds the new commits of `check --fix` beside a clone, and takes them in once they are proved.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { failure, type Git, readConfig } from '../git.js'
import { type Layer, replay, type Replayed } from './replay.js'

/** Who commits, how that is signed and encoded, and how files are merged. */
const CARRIED_OVER =
  '^(user\\.|author\\.|committer\\.|gpg\\.|commit\\.gpgsign$|i18n\\.commitencoding$|merge\\.|diff\\.(renamelimit|algorithm)$|core\\.longpaths$)'
const SCRATCH = /^git-parent-fix-(\d+)-/

export const commonDirOf = (git: Git): Promise<string> =>
  git.text(['rev-parse', '--path-format=absolute', '--git-common-dir'])

const remove = (dir: string): void => rmSync(dir, { recursive: true, force: true, maxRetries: 5 })

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** A killed run cannot tidy up. Its folder is inside the repository, and named for its process, so the next run can. */
export function removeAbandonedScratch(commonDir: string): void {
  for (const name of readdirSync(commonDir)) {
    const pid = Number(SCRATCH.exec(name)?.[1])
    if (pid && (pid === process.pid || !isRunning(pid))) remove(join(commonDir, name))
  }
}

export async function rebuild<T extends Layer>(
  git: Git,
  commonDir: string,
  layers: readonly [T, ...T[]],
): Promise<Replayed<T>> {
  const dir = mkdtempSync(join(commonDir, `git-parent-fix-${process.pid}-`))
  try {
    const result = await replay(git, dir, await readConfig(git, CARRIED_OVER), layers)
    if (result.kind === 'done')
      await copyObjects(result.scratch, git, [...result.tips.values(), ...layers.map(({ onto }) => `^${onto}`)])
    return result
  } finally {
    remove(dir)
  }
}

async function copyObjects(from: Git, to: Git, revisions: readonly string[]): Promise<void> {
  const packing = ['pack-objects', '--quiet', '--revs', '--local', '--window=0', '--stdout']
  const pack = await from.attempt(packing, `${revisions.join('\n')}\n`)
  if (pack.code !== 0) throw failure(packing, pack)
  const unpacking = ['unpack-objects', '-q']
  const { child, ended } = to.start(unpacking)
  child.stdout.resume()
  child.stdin.end(pack.stdout)
  const result = await ended
  if (result.code !== 0) throw failure(unpacking, result)
}
