import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { CommitId } from '../model/commit.js'
import type { Git } from './git.js'

const inUse = new Set<string>()

function remove(dir: string): void {
  rmSync(dir, { recursive: true, force: true, maxRetries: 5 })
  inUse.delete(dir)
}

/** Lends an empty bare repository that takes ids like `sample`, and removes it afterwards. */
export async function withScratch<T>(git: Git, sample: CommitId, use: (scratch: Git) => Promise<T>): Promise<T> {
  const dir = mkdtempSync(join(resolve(process.env.RUNNER_TEMP || tmpdir()), 'git-parent-'))
  inUse.add(dir)
  try {
    const scratch = git.at(dir)
    await scratch.text([
      'init',
      '--quiet',
      '--bare',
      '--template=',
      `--object-format=${sample.length > 40 ? 'sha256' : 'sha1'}`,
    ])
    return await use(scratch)
  } finally {
    remove(dir)
  }
}

/** For entry points: a cancelled job or a Ctrl-C skips every `finally`. */
export function removeScratchOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => {
      inUse.forEach(remove)
      process.kill(process.pid, signal)
    })
}
