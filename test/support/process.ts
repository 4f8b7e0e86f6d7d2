// Child processes that see none of this machine's settings.
import { execFileSync, spawn } from 'node:child_process'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, sep } from 'node:path'
import { text } from 'node:stream/consumers'

/** As git prints a path on Windows, and as a shell line can hold it. */
export const withSlashes = (path: string) => path.replaceAll(sep, '/')

export const newDir = () => withSlashes(mkdtempSync(join(process.env.TEST_ROOT ?? tmpdir(), 'dir-')))

/** The bundles under test: those of today's source in a test run, and else the committed ones. */
export const entryOf = (front: 'action' | 'cli') =>
  join(process.env.TEST_PRODUCT ?? process.cwd(), 'dist', front, 'index.js')

export const BARE_ENV = {
  PATH: process.env.PATH,
  TMPDIR: process.env.TMPDIR,
  // Windows hands every process the user's profile, where git would find their settings.
  ...(process.platform === 'win32' && { HOME: process.env.TEST_ROOT }),
  // glibc would else shrink git's heap after each object that it compresses, and a long import take seven times as long.
  MALLOC_TRIM_THRESHOLD_: '100000000',
  GIT_CONFIG_NOSYSTEM: '1',
  // Newer gits tidy up in the background, which would look like a change to the checkout.
  GIT_CONFIG_COUNT: '1',
  GIT_CONFIG_KEY_0: 'maintenance.auto',
  GIT_CONFIG_VALUE_0: 'false',
  GIT_AUTHOR_NAME: 'dev',
  GIT_AUTHOR_EMAIL: 'dev@example.com',
  GIT_COMMITTER_NAME: 'dev',
  GIT_COMMITTER_EMAIL: 'dev@example.com',
}

export const git = (dir: string, args: string[], input?: string | Buffer) =>
  execFileSync('git', ['-C', dir, ...args], { env: BARE_ENV, input, stdio: 'pipe', maxBuffer: 2 ** 30 })
    .toString()
    .trimEnd()

export async function run(command: string, args: string[], { cwd = '.', env = {}, input = '' } = {}) {
  const child = spawn(command, args, { cwd, env: { ...BARE_ENV, ...env } })
  child.stdin.on('error', () => undefined).end(input)
  const exit = new Promise<number | null>((resolve, reject) => child.on('error', reject).on('close', resolve))
  const [stdout, stderr, code] = await Promise.all([text(child.stdout), text(child.stderr), exit])
  return { code, stdout, stderr, all: stdout + stderr }
}

/** A folder in which to type commands. */
export const shellIn = (dir: string) => ({
  dir,
  git: (...args: string[]) => git(dir, args),
  // An editor that fails, so that a command which opens one cannot pass.
  sh: (line: string, env = {}) => run('sh', ['-c', line], { cwd: dir, env: { GIT_EDITOR: 'false', ...env } }),
  parent: (...args: string[]) => run('git', ['parent', ...args], { cwd: dir }),
})
