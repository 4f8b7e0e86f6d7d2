// Somebody's clone, with real files and a reflog, in which each command runs a minute after the last.
import { spawnSync } from 'node:child_process'
import { appendFileSync, cpSync } from 'node:fs'
import { join } from 'node:path'
import { analyze, type Options } from '../../src/library.js'
import { BARE_ENV, newDir } from './process.js'
import type { Repo } from './repo.js'

let clock = Math.floor(Date.now() / 1000) - 86_400

/** Shell functions: `add NAME [TEXT]` commits a file, and `stack A B` makes each branch on the last, with one commit. */
const PRELUDE = `
tick() { NOW=$((NOW + 60)); export GIT_AUTHOR_DATE="$NOW +0000" GIT_COMMITTER_DATE="$NOW +0000"; }
git() { tick; command git "$@"; }
add() { printf '%b\\n' "\${2:-$1}" >"$1" && git add -- "$1" && git commit -q -m "\${3:-$1}"; }
amend() { printf '%b\\n' "$2" >"$1" && git commit -q -a --amend --no-edit; }
stack() { for name in "$@"; do git switch -q -c "$name" && add "$name" || return; done; }
`

export class Desk {
  constructor(readonly dir: string) {}

  static at(repo: Repo, branch?: string, ...flags: string[]) {
    const { dir } = repo.clone(branch, ...flags)
    appendFileSync(join(dir, '.git', 'config'), '[user]\nname = dev\nemail = dev@example.com\n[core]\nfsync = none\n')
    return new Desk(dir)
  }

  try(script: string, env = {}) {
    const { status, stdout, stderr } = spawnSync('sh', ['-c', PRELUDE + script], {
      cwd: this.dir,
      env: { ...BARE_ENV, GIT_EDITOR: 'true', NOW: String(clock), ...env },
      encoding: 'utf8',
    })
    clock += 120 * script.split(/&&|\n/).length
    return { code: status, stdout, stderr, all: stdout + stderr }
  }

  /** Every line must succeed. Returns what they printed. */
  do(...lines: string[]) {
    const { code, stdout, all } = this.try(lines.join(' && '))
    if (code !== 0) throw new Error(`${lines.join('\n')}\n${all}`)
    return stdout.trimEnd()
  }

  /** The environment of a command that is run some other way than through the shell. */
  env() {
    clock += 120
    const date = `${clock - 60} +0000`
    return { ...BARE_ENV, GIT_EDITOR: 'true', GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date }
  }

  /** The same clone, to go on with in another way. */
  copy() {
    const copy = new Desk(newDir())
    cpSync(this.dir, copy.dir, { recursive: true })
    return copy
  }

  check(branch?: string, options: Options = {}) {
    return analyze({ cwd: this.dir, branch, ...options })
  }

  /** Oldest first. */
  subjects(range: string) {
    return this.do(`git log --reverse --topo-order --format=%s ${range}`).split('\n').filter(Boolean)
  }

  /** All that a refusal must leave alone. */
  state() {
    return this.do(
      'git for-each-ref',
      'git status --porcelain --branch --ignored',
      'git worktree list',
      'git diff HEAD',
      'ls .git | grep -v -e ORIG_HEAD -e FETCH_HEAD',
    )
  }
}
