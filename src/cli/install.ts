// `git parent hook install` and `uninstall`.
import { createHash } from 'node:crypto'
import { chmod, lstat, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { type Session, settingsOf } from '../views/session.js'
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
that holds against its own users, set rules or base-branch, unless the settings file does.
`

const hooksDir = ({ repository }: Session): Promise<string> =>
  repository.git.text(['rev-parse', '--path-format=absolute', '--git-path', 'hooks'])

async function ownerOf(path: string): Promise<'nobody' | 'us' | 'another'> {
  const existing = await lstat(path).catch(() => undefined)
  if (!existing) return 'nobody'
  return existing.isFile() && isOurs(await readFile(path, 'utf8')) ? 'us' : 'another'
}

/** Where `--chain` keeps the other hook. It stays in its folder, where it may look for files of its own. */
const chainedAt = (path: string): string => `${path}.chained`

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
    const isChained = (await ownerOf(chainedAt(path))) !== 'nobody'
    await (isChained ? rename(chainedAt(path), path) : rm(path))
    print(
      isChained ? `Removed our hook, and put the other back at ${printable(path)}\n` : `Removed ${printable(path)}\n`,
    )
  }
  if (!ours.length) print(`No hook of git-parent is installed in ${printable(dir)}\n`)
  return EXIT.yes
}

export async function installHook(
  session: Session,
  hook: string,
  settings: ReadonlyMap<string, string>,
  chains: boolean,
): Promise<ExitCode> {
  const { cwd } = session
  // A mistake in a flag would otherwise show only by refusing every push.
  await settingsOf(session, () => Promise.resolve(undefined))

  const flags = [...settings].map(
    ([name, value]) => `--${name}=${shellWord(name === 'config' ? resolve(cwd, value) : value)}`,
  )
  const call = ['hook', hook, ...flags, '-- "$@"'].join(' ')
  const dir = await hooksDir(session)
  const path = join(dir, hook)
  const [isTaken, isChained] = [(await ownerOf(path)) === 'another', (await ownerOf(chainedAt(path))) !== 'nobody']
  if (isTaken && !chains)
    throw new GitParentError(
      `${path} is another ${hook} hook, or was edited, so it is left as it is.`,
      `To keep it and run both, each with git's input: git parent hook install ${[hook, '--chain', ...flags].join(' ')}`,
    )
  if (isTaken && isChained)
    throw new GitParentError(
      `${path} is another hook, and ${chainedAt(path)} holds one that was chained earlier.`,
      'Join the two into one, or remove one of them.',
    )

  const other =
    isTaken || isChained ? await readFile(isTaken ? path : chainedAt(path), 'latin1').catch(() => '') : undefined
  const body = other === undefined ? aloneScript(call) : chainScript(call, hook, other)
  try {
    await mkdir(dir, { recursive: true })
    // Written whole first, so that the other hook is never gone without ours being there to call it.
    await writeFile(`${path}.new`, headerFor(body) + body)
    await chmod(`${path}.new`, 0o755)
    if (isTaken) await rename(path, chainedAt(path))
    await rename(`${path}.new`, path)
  } catch (error) {
    throw new GitParentError(
      `The hook could not be written: ${messageOf(error)}.`,
      "Check the folder's permissions, and git's core.hooksPath.",
    )
  }
  const chained =
    other === undefined ? '' : `The other hook is now ${printable(chainedAt(path))}, and runs after ours.\n`
  const goesByHistory = hook === 'pre-receive' && !settings.has('rules') && !settings.has('base-branch')
  print(`Installed ${printable(path)}\n${chained}${goesByHistory ? ADVICE : ''}`)
  return EXIT.yes
}

const startingUs = (): string[] => [
  'command -v git-parent >/dev/null 2>&1 && exec git-parent "$@"',
  '# Servers and editors often run hooks with a bare PATH.',
  `exec ${shellWord(process.execPath)} ${shellWord(ownPath())} "$@"`,
]

const aloneScript = (call: string): string =>
  ['# Delete this file to remove the hook.', `set -- ${call}`, ...startingUs(), ''].join('\n')

/** Ours runs first, so that Git LFS uploads nothing for a push that is then refused. */
function chainScript(call: string, hook: string, other: string): string {
  // A hook manager's script goes by its own name, in $0. Read by its shell, and not started, it still finds that name there.
  const shell = /^#! *(\S*\/(?:env +)?(?:ba|da|z)?sh\b[ \w-]*)\n/.exec(other)?.[1]
  const goesByName = shell !== undefined && /\$\{?0/.test(other) && !other.includes('BASH_SOURCE')
  return [
    '# "git parent hook uninstall" removes this hook, and puts the other one back.',
    `other="$(dirname "$0")/${chainedAt(hook)}"`,
    '# Git sends its lines once, and both hooks read them.',
    'lines=$(cat)',
    `give() { [ -z "$lines" ] || printf '%s\\n' "$lines"; }`,
    'give | (',
    ...[`set -- ${call}`, ...startingUs()].map((line) => `  ${line}`),
    ') || exit',
    '[ -x "$other" ] || exit 0',
    goesByName
      ? `give | GIT_PARENT_CHAINED="$other" ${shell} -c '. "$GIT_PARENT_CHAINED"' "$0" "$@"`
      : 'give | "$other" "$@"',
    '',
  ].join('\n')
}
