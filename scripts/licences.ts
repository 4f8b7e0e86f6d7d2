// The licences of the packages in a bundle. ncc's own list misses the ES modules that it has merged into one.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

interface Module {
  readonly nameForCondition?: string | null
  readonly chunks?: readonly unknown[]
  readonly modules?: readonly Module[]
}

const pathsIn = ({ nameForCondition, modules = [] }: Module): string[] => [
  nameForCondition ?? '',
  ...modules.flatMap(pathsIn),
]

function noticeFor(dir: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) as Record<
    string,
    string
  >
  const file = readdirSync(dir).find((each) => /^licen[cs]e/i.test(each))
  if (!file && !license) throw new Error(`${name} names no licence.`)
  if (!file) return `${name} ${version}\n${license}\n\nThe package names this licence, and ships no text of it.\n`
  return `${name} ${version}\n${license}\n\n${readFileSync(join(dir, file), 'utf8').replaceAll('\r\n', '\n').trim()}\n`
}

/** `statsPath` is what `ncc --stats-out` wrote. */
export function filesInNccStats(statsPath: string): string[] {
  const { modules } = JSON.parse(readFileSync(statsPath, 'utf8')) as { modules: Module[] }
  return modules.filter(({ chunks }) => chunks?.length).flatMap(pathsIn)
}

export function licencesOf(paths: readonly string[]): string {
  const dirs = new Set(paths.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []))
  return [...new Set([...dirs].filter((dir) => !/@vercel[\\/]ncc$/.test(dir)).map(noticeFor))]
    .sort()
    .join(`\n${'-'.repeat(80)}\n\n`)
}
