// The installed command itself.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { delimiter, join, sep } from 'node:path'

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

/** Advice, with the command as the user can run it here. */
export const asInstalled = (advice: string): string =>
  advice.includes('git parent ') && isProjectOnly()
    ? advice.replace(/(?<=^\s*|['"]|&& |: )git parent /gm, 'npx --no-install git-parent ')
    : advice
