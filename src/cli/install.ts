// `git parent hook install` and `uninstall`.
import { createHash } from 'node:crypto'
import { chmod, lstat, mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { type Session, settingsOf } from '../engine/session.js'
import { GitParentError, messageOf } from '../errors.js'
import { shellWord } from '../model/shell.js'
import { printable } from '../render/text.js'
import { EXIT, type ExitCode, print } from './output.js'
import { ownPath } from './self.js'

/** The checksum tells our own script, which may be replaced, from one that somebody has added to. */
const headerFor = (body: string): string =>
  `#!/bin/sh\n# git-parent hook, format 1, checksum ${createHash('sha256').update(body).digest('hex').slice(0, 12)}\n`

function isOurs(script: string): boolean {
  const body = script.split('\n').slice(2).join('\n')
  return script === headerFor(body) + body
}

const ADVICE = `History alone cannot tell a stack from an old backup of the same branch. For a gate
that holds against its own users, set rules or base-branch.
`

const hooksDir = ({ repository }: Session): Promise<string> =>
  repository.git.text(['rev-parse', '--path-format=absolute', '--git-path', 'hooks'])

async function ownerOf(path: string): Promise<'nobody' | 'us' | 'another'> {
  const existing = await lstat(path).catch(() => undefined)
  if (!existing) return 'nobody'
  return existing.isFile() && isOurs(await readFile(path, 'utf8')) ? 'us' : 'another'
}

export async function uninstallHooks(session: Session, hooks: readonly string[]): Promise<ExitCode> {
  const dir = await hooksDir(session)
  const found = await Promise.all(
    hooks.map(async (hook) => ({ path: join(dir, hook), owner: await ownerOf(join(dir, hook)) })),
  )
  const ours = found.filter(({ owner }) => owner === 'us')
  const other = found.find(({ owner }) => owner === 'another')
  if (other && !ours.length)
    throw new GitParentError(
      `${other.path} is another hook, or was edited, so it is left as it is.`,
      'Take the call of git-parent out of it by hand.',
    )
  for (const { path } of ours) {
    await rm(path)
    print(`Removed ${printable(path)}\n`)
  }
  if (!ours.length) print(`No hook of git-parent is installed in ${printable(dir)}\n`)
  return EXIT.yes
}

export async function installHook(
  session: Session,
  hook: string,
  settings: ReadonlyMap<string, string>,
): Promise<ExitCode> {
  const { cwd } = session
  // A mistake in a flag would otherwise show only by refusing every push.
  await settingsOf(session, () => Promise.resolve(undefined))

  const flags = [...settings].map(
    ([name, value]) => `--${name}=${shellWord(name === 'config' ? resolve(cwd, value) : value)}`,
  )
  const call = ['hook', hook, ...flags, '-- "$@"'].join(' ')
  const body = [
    '# Delete this file to remove the hook.',
    `set -- ${call}`,
    'command -v git-parent >/dev/null 2>&1 && exec git-parent "$@"',
    '# Servers and editors often run hooks with a bare PATH.',
    `exec ${shellWord(process.execPath)} ${shellWord(ownPath())} "$@"\n`,
  ].join('\n')

  const dir = await hooksDir(session)
  const path = join(dir, hook)
  if ((await ownerOf(path)) === 'another')
    throw new GitParentError(
      `${path} is another ${hook} hook, or was edited, so it is left as it is.`,
      `Move it away, or have it pass its input to: git parent ${call}`,
    )
  try {
    await mkdir(dir, { recursive: true })
    await writeFile(path, headerFor(body) + body)
    await chmod(path, 0o755)
  } catch (error) {
    throw new GitParentError(
      `The hook could not be written: ${messageOf(error)}.`,
      "Check the folder's permissions, and git's core.hooksPath.",
    )
  }
  print(`Installed ${printable(path)}\n${ADVICE}`)
  return EXIT.yes
}
