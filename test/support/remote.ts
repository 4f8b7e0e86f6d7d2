// Remotes and clones, used from this process.
import { judgeFor, type RepositoryView } from '../../src/engine/judge.js'
import { Git } from '../../src/git/git.js'
import type { Subject } from '../../src/model/subject.js'
import type { Options } from '../../src/options.js'
import { reportOf } from '../../src/render/report.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { GitHub, REPOSITORY, type Served } from './github.js'
import { BARE_ENV } from './process.js'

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
