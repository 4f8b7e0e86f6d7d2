// Finds a program on Windows by the PATH alone.
import { statSync } from 'node:fs'
import { win32 } from 'node:path'

/** With a drive and a root, or on a share. `\bin` and `C:bin` depend on the working directory. */
const FULLY_QUALIFIED = /^(?:[a-z]:[\\/]|[\\/]{2}[^\\/])/i
/** What starts without a shell. */
const EXTENSIONS = ['.com', '.exe']

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

export function findOnWindowsPath(
  program: string,
  env: Readonly<Record<string, string | undefined>>,
  exists: (path: string) => boolean = isFile,
): string | undefined {
  // Names of variables ignore case there, but not in a copy of the environment. Node takes the first in this order.
  const name = Object.keys(env)
    .sort()
    .find((each) => each.toUpperCase() === 'PATH')
  const entries = env[name ?? 'PATH']?.match(/(?:"[^"]*"|[^;])+/g) ?? []
  return entries
    .map((entry) => entry.replaceAll('"', ''))
    .filter((dir) => FULLY_QUALIFIED.test(dir))
    .flatMap((dir) => EXTENSIONS.map((extension) => win32.join(dir, program + extension)))
    .find((path) => exists(path))
}
