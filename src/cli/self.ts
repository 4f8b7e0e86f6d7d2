// The installed command itself.
import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'

export const ownPath = (): string => realpathSync(process.argv[1] ?? '')

export function ownVersion(): string {
  const manifest = readFileSync(join(ownPath(), '..', '..', '..', 'package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}
