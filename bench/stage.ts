// The mirror that a benchmark is given, and a repository that borrows its objects, so that the mirror stays as it is.
import { rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { git, newDir, run } from '../test/support/process.js'

export function stop(message: string): never {
  console.error(message)
  process.exit(2)
}

function patternOf(text: string): RegExp {
  try {
    return new RegExp(`^(?:${text})$`)
  } catch {
    return stop(`${text} is not a regular expression.`)
  }
}

/** The arguments are a path, and expressions for the names of the long-lived branches. */
export async function mirrorNamedIn(args: string[], usage: string): Promise<{ mirror: string; longLived: RegExp[] }> {
  const [path, ...patterns] = args
  if (!patterns.length || args.some((argument) => argument.startsWith('--'))) stop(usage)
  // npm runs a script in the project's folder, and says where it was called.
  const mirror = resolve(process.env.INIT_CWD ?? '.', path)
  const head = await run('git', ['-C', mirror, 'rev-parse', '--verify', '--abbrev-ref', 'HEAD'])
  if (head.code !== 0) stop(`${mirror} is not a git repository with commits.`)
  const longLived = patterns.map(patternOf)
  if (!longLived.some((pattern) => pattern.test(head.stdout.trim())))
    stop(`One of the expressions must match the default branch, ${head.stdout.trim()}.`)
  return { mirror, longLived }
}

export function stageFor(mirror: string): string {
  const stage = newDir()
  process.on('exit', () => rmSync(stage, { recursive: true, force: true }))
  const format = git(mirror, ['rev-parse', '--show-object-format'])
  git(stage, ['-c', 'init.defaultRefFormat=files', 'init', '--bare', `--object-format=${format}`])
  const objects = git(mirror, ['rev-parse', '--path-format=absolute', '--git-path', 'objects'])
  writeFileSync(join(stage, 'objects/info/alternates'), objects)
  return stage
}

/** One file for all branches: a thousand of them are replaced for every case. */
export function setBranches(stage: string, branches: ReadonlyMap<string, string>): void {
  writeFileSync(join(stage, 'packed-refs'), [...branches].map(([name, tip]) => `${tip} refs/heads/${name}\n`).join(''))
}
