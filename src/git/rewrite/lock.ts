// Keeps to one fix at a time in a repository.
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { anotherRun } from '../../render/moving.js'
import { isRunning } from './workshop.js'

const LOCK = /^git-parent-running-(\d+)$/

/**
 * Each run puts down a file named for its process, and then looks for others. Of two that start together, at least one
 * sees the other. The file of a process that has ended is cleared, so a killed run blocks nobody.
 */
export async function withLock<T>(commonDir: string, work: () => Promise<T>): Promise<T> {
  const own = join(commonDir, `git-parent-running-${process.pid}`)
  writeFileSync(own, '')
  try {
    for (const name of readdirSync(commonDir)) {
      const [file, pid] = [join(commonDir, name), Number(LOCK.exec(name)?.[1])]
      if (!pid || file === own) continue
      if (isRunning(pid)) throw anotherRun(pid, file)
      rmSync(file, { force: true })
    }
    return await work()
  } finally {
    rmSync(own, { force: true })
  }
}
