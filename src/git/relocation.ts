// Settings that name a file or a command relative to the top of the work tree, made to hold in a temporary one.
import { existsSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { shellWord } from '../model/shell.js'
import type { Config, Git } from './git.js'

export const RELOCATED_KEYS = '^(merge\\..*\\.driver|core\\.attributesfile|user\\.signingkey|gpg\\..*)$'

const PATH_KEY = /^(?:core\.attributesfile|user\.signingkey|gpg\.(?:\w+\.)?program)$/

/** The entries of `config` that would mean something else away from `top`, with values that mean the same anywhere. */
export function relocated(git: Git, config: Config, top: string): Config {
  // The command must see the user's repository and settings, not ours.
  const atTop = `cd ${shellWord(top)} && unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE && export GIT_CONFIG_COUNT=${Number(git.env.GIT_CONFIG_COUNT) || 0}`
  const literal = (text: string): string => text.replaceAll('%', '%%')
  return config.flatMap(([key, value]): Config => {
    // Git leaves a driver's three files in the current folder, and reads the result back from %A.
    if (/^merge\..*\.driver$/.test(key))
      return [
        [
          key,
          `here=$PWD; cp %O %A %B ${literal(shellWord(top))} && ${literal(atTop)} || exit 129; (${value}\n) >&2; code=$?; cp %A "$here"; rm -f %O %A %B; exit $code`,
        ],
      ]
    const isPath = PATH_KEY.test(key) && !isAbsolute(value) && (!key.endsWith('program') || value.includes('/'))
    if (isPath && value && existsSync(join(top, value))) return [[key, join(top, value)]]
    // This one is split into words, and no shell runs it.
    const [, program = '', rest = ''] =
      (key === 'gpg.ssh.defaultkeycommand' && /^([\w.][\w.-]*\/\S+)(.*)$/s.exec(value)) || []
    return program ? [[key, shellWord(join(top, program)) + rest]] : []
  })
}
