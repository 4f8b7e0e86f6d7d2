import type { Options } from './options.js';
import type { Report } from './report.js';
export { GitParentError, SettingError } from './errors.js';
export type { Options } from './options.js';
export type { Report } from './report.js';
export type { Confidence, ParentSource, Requirement, Status, Violation } from './terms.js';
/**
 * Finds a branch's parent and judges the branch, without changing the repository. Only `fetch` uses the network.
 * Where history is missing, the status is `undetermined`. A bad option, directory or branch is a `GitParentError`.
 */
export declare function analyze({ cwd, fetch, ...options }?: Options): Promise<Report>;
