// Where diffs and trial merges run. What they write or fetch goes to a temporary folder, and never into the clone.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { CommitId } from '../model/commit.js'
import type { Config, Git } from './git.js'
import { alternatesFor, initBare, type ObjectStore, temporaryFolder, type TemporaryFolder } from './scratch.js'
import { type Answer, StandingGits } from './standing.js'

/** How much of each commit to fetch: its `trees`, its `files` as well, or the `history` beneath it. */
export type Extent = 'trees' | 'files' | 'history'

export interface Bench {
  readonly git: Git
  /** A temporary folder, which holds `objects`. */
  readonly dir: string
}

export interface Sandbox {
  /** For reading objects. */
  readonly reader: () => Promise<Git>
  /** The reader's answer to lines of input, from a process that stays open. Absent where objects may yet be fetched. */
  readonly askReader?: (args: readonly string[], lines: string) => Promise<Answer>
  /** For merging. */
  readonly writer: () => Promise<Bench>
  /** Absent where the network is not to be used. A file that is still missing afterwards comes when git reads it. */
  readonly fetch?: (commits: readonly CommitId[], extent: Extent) => Promise<void>
  /** Removes what was written and fetched. */
  readonly close: () => void
}

/** Git in the same repository and under the same settings, but with new objects going to `dir`. */
export function borrowing(clone: ObjectStore, dir: string): Git {
  const objects = join(dir, 'objects')
  mkdirSync(join(objects, 'info'), { recursive: true })
  return clone.git.withEnv({ GIT_OBJECT_DIRECTORY: objects, GIT_ALTERNATE_OBJECT_DIRECTORIES: alternatesFor(clone) })
}

/** What a merge writes here is soon removed, and compressing it would take longer than the merge. */
export const THROWAWAY: Config = [['core.looseCompression', '0']]

/** `furnish` is called with a new folder when one is first needed. Until then, `reader` reads, if there is one. */
export function lazySandbox(furnish: (dir: string) => Git | Promise<Git>, reader?: Git): Sandbox {
  let folder: TemporaryFolder | undefined
  let bench: Promise<Bench> | undefined
  const open = async (): Promise<Bench> => {
    folder = temporaryFolder()
    return { dir: folder.path, git: (await furnish(folder.path)).withConfig(THROWAWAY) }
  }
  const writer = (): Promise<Bench> => {
    bench ??= open()
    return bench
  }
  return {
    writer,
    reader: async () => (reader && !bench ? reader : (await writer()).git),
    close: () => folder?.remove(),
  }
}

/** The clone's own objects, settings, attributes and merge drivers. */
export function sandboxIn(clone: ObjectStore): Sandbox {
  const sandbox = lazySandbox((dir) => borrowing(clone, dir), clone.git)
  const standing = new StandingGits()
  return {
    ...sandbox,
    askReader: async (args, lines) => standing.ask(await sandbox.reader(), args, lines),
    close() {
      standing.end()
      sandbox.close()
    },
  }
}

/** Git's defaults, as GitHub merges. The settings of a runner must not change a verdict. */
const NEUTRAL: Config = [
  ['merge.renames', 'true'],
  ['merge.renameLimit', '7000'],
  ['merge.directoryRenames', 'conflict'],
  ['merge.renormalize', 'false'],
  ['merge.default', 'text'],
  ['diff.algorithm', 'histogram'],
  // Git knows this name on Windows too.
  ['core.attributesFile', '/dev/null'],
]

/** A bare repository in `dir` that reads the objects of `clone`, and none of its settings. */
export async function neutralRepository(git: Git, dir: string, sample: CommitId, clone?: ObjectStore): Promise<Git> {
  const scratch = git.at(dir)
  await initBare(scratch, sample)
  return scratch.withConfig(NEUTRAL).withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: clone && alternatesFor(clone) })
}
