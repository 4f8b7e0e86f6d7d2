// The library's entry point.
import { judgeTarget, openSession, settingsOf } from './engine/session.js'
import type { Options } from './options.js'
import { reportOf } from './render/report.js'
import type { Report } from './report.js'
import { layerOfOptions } from './settings/options.js'

export { GitParentError, SettingError } from './errors.js'
export type { Options } from './options.js'
export type { Report } from './report.js'
export type { Confidence, ParentSource, Requirement, Status, Violation } from './terms.js'

/**
 * Finds a branch's parent and judges the branch, without the network and without changing the repository.
 * Where history is missing, the status is `undetermined`. A bad option, directory or branch is a `GitParentError`.
 */
export async function analyze({ cwd = process.cwd(), ...options }: Options = {}): Promise<Report> {
  const session = await openSession(cwd, layerOfOptions(options), () => undefined)
  return reportOf(await judgeTarget(session, await settingsOf(session)))
}
