// The library's entry point.
import { resolve } from 'node:path'
import { Git } from './git/git.js'
import { openAt } from './git/repository.js'
import type { Options } from './options.js'
import { reportOf } from './render/report.js'
import type { Report } from './report.js'
import { judgeTarget } from './runs/judge-target.js'
import { layerOfOptions } from './settings/options.js'
import { refuse } from './settings/source.js'
import { openSession, settingsOf } from './views/session.js'

export { GitParentError, SettingError } from './errors.js'
export type { Options } from './options.js'
export type { Report } from './report.js'
export type { Confidence, ParentSource, Requirement, Status, Violation } from './terms.js'

/**
 * Finds a branch's parent and judges the branch, without changing the repository. Only `fetch` uses the network.
 * Where history is missing, the status is `undetermined`. A bad option, directory or branch is a `GitParentError`.
 */
export async function analyze({ cwd = process.cwd(), fetch = false, ...options }: Options = {}): Promise<Report> {
  if (typeof fetch !== 'boolean')
    refuse({ where: 'fetch' }, `a value of type ${typeof fetch} does not belong here.`, 'Give true or false.')
  // Inside a hook, git's variables point at the hook's repository. They must not redirect a question about another.
  const git = resolve(cwd) === process.cwd() ? new Git() : new Git().elsewhere(['-C', cwd])
  const session = await openSession(cwd, layerOfOptions(options), () => undefined, openAt(cwd, git))
  return reportOf(await judgeTarget({ ...session, live: fetch ? {} : undefined }, await settingsOf(session)))
}
