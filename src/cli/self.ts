// The installed command itself.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { delimiter, join, sep } from 'node:path'
import type { Branch } from '../model/branch.js'

export const ownPath = (): string => realpathSync(process.argv[1] ?? '')

export function ownVersion(): string {
  const manifest = readFileSync(join(ownPath(), '..', '..', '..', 'package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

/** Installed only in a project, as for husky, it is on the PATH of hooks and npm scripts, and not on the user's. */
const isProjectOnly = (): boolean =>
  ownPath().includes(`${sep}node_modules${sep}`) &&
  !(process.env.PATH ?? '')
    .split(delimiter)
    .some((dir) => !dir.includes('node_modules') && existsSync(join(dir, 'git-parent')))

let branchNames: ReadonlySet<string> = new Set()

/** `git parent fix` asks about a branch called `fix`, if there is one. Advice must then spell the command otherwise. */
export function noteBranchNames({ branches }: { readonly branches: readonly Branch[] }): void {
  branchNames = new Set(branches.map(({ name }) => name))
}

export const isBranchName = (verb: string): boolean => branchNames.has(verb)

/** Advice, with the command as the user can run it here. */
export function asInstalled(advice: string): string {
  const unshadowed = advice.replace(/git parent (sync|fix|undo)(?: --fetch)?(?=$|['"])/gm, (line, verb: string) =>
    isBranchName(verb) ? `${line} HEAD` : line,
  )
  return advice.includes('git parent ') && isProjectOnly()
    ? unshadowed.replace(/(?<=^\s*|['"]|&& |: )git parent /gm, 'npx --no-install git-parent ')
    : unshadowed
}
