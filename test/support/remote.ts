// Remotes and clones, used from this process.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { Remote, type RemoteOptions } from '../../src/git/fetch/remote.js'
import { Git } from '../../src/git/git.js'
import type { Subject } from '../../src/model/subject.js'
import type { Options } from '../../src/options.js'
import { reportOf } from '../../src/render/report.js'
import { judgeTarget } from '../../src/runs/judge-target.js'
import { judgeFor } from '../../src/runs/judge.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { resolveSettings } from '../../src/settings/settings.js'
import type { Live } from '../../src/views/live.js'
import { openAt } from '../../src/git/repository.js'
import { openSession, settingsOf } from '../../src/views/session.js'
import type { RepositoryView } from '../../src/views/view.js'
import { GitHub, REPOSITORY, type Served, TOKEN } from './github.js'
import { BARE_ENV, newDir } from './process.js'
import { skipOnWindows } from './systems.js'

export const noWait = () => Promise.resolve()

/** Git as the product runs it, but with none of this machine's settings. */
export function gitIn(dir: string, env: object = {}) {
  const pinned = Object.entries(new Git().env).filter(([name, value]) => value !== process.env[name])
  return new Git(['-C', dir], {
    ...BARE_ENV,
    LC_ALL: 'C',
    ...Object.fromEntries(pinned),
    GIT_TERMINAL_PROMPT: '0',
    ...env,
  })
}

export async function serve(repo: Served) {
  const github = await new GitHub(repo).start()
  return { github, url: `${github.url}/${REPOSITORY.full_name}` }
}

export async function reportOn(view: RepositoryView, subject: Subject, options: Options = {}) {
  const judge = await judgeFor([subject], view, await resolveSettings(layerOfOptions(options)))
  return reportOf(await judge(subject))
}

let realGit: string | undefined

/** An environment in which `script` runs before every git command. It has the real one in `$git`. */
export function beforeGit(script: string) {
  skipOnWindows('Only a git.exe can take the place of git there.')
  const dir = newDir()
  realGit ??= execFileSync('sh', ['-c', 'command -v git']).toString().trim()
  writeFileSync(join(dir, 'git'), `#!/bin/sh\ngit='${realGit}'\n${script}\nexec "$git" "$@"\n`, { mode: 0o755 })
  return { PATH: `${dir}${delimiter}${process.env.PATH}` }
}

/** An environment in which git's commands are logged. `starts` counts those of one name. */
export function countingGit() {
  const log = join(newDir(), 'commands')
  const commands = () => (existsSync(log) ? readFileSync(log, 'utf8').split('\n') : [])
  return {
    env: beforeGit(`echo "$*" >>'${log}'`),
    starts: (name: string) => commands().filter((line) => ` ${line} `.includes(` ${name} `)).length,
  }
}

/** A served repository as the Action reaches it. `said` gets its log. */
export async function hosted(repo: Served, env: object = {}, options: Partial<RemoteOptions> = {}) {
  const { github, url } = await serve(repo)
  const said: string[] = []
  const log = (line: string) => void said.push(line)
  const remote = new Remote(gitIn('.', env), { url, token: TOKEN, inherited: [], log, wait: noWait, ...options })
  onTestFinished(() => remote.close())
  return { github, url, remote, said, log }
}

/** What `git parent check --json` says in a clone, from this process. `live` is `--fetch`, or with a job `--ci`. */
export async function reportIn(
  dir: string,
  options: Options = {},
  { env = {}, live }: { env?: object; live?: Live } = {},
) {
  const session = {
    ...(await openSession(dir, layerOfOptions(options), () => undefined, openAt(dir, gitIn(dir, env)))),
    live,
  }
  return reportOf(await judgeTarget(session, await settingsOf(session)))
}
