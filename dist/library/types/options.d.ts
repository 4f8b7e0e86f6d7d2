import type { Requirement } from './terms.js';
type List<T extends string = string> = string | readonly T[];
/** The settings in camelCase. They override the repository's settings file. */
export interface Options {
    /** A directory in the repository. The default is the current one. */
    cwd?: string;
    /** A branch or any commit. The default is HEAD. */
    branch?: string;
    /** Ask the remote for its tips and the missing commits. The repository is left as it is. */
    fetch?: boolean;
    config?: string;
    baseBranch?: string;
    /** A preset, lines, or a map from each pattern to its parents. */
    rules?: List | Readonly<Record<string, List | null>>;
    ignore?: List;
    longLived?: List;
    exempt?: List;
    require?: List<Requirement | 'none'>;
    maxBehind?: number | string;
    maxBehindDays?: number | string;
    watchPaths?: List;
    watchOwn?: 'files' | 'folders';
    fixBy?: 'rebase' | 'merge';
    whenAmbiguous?: 'any' | 'all' | 'fail';
    onViolation?: 'fail' | 'warn';
    helpText?: string;
}
export {};
