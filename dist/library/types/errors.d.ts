/** A failure that the user can act on. Its message is the cause, then the remedy. */
export declare class GitParentError extends Error {
    readonly problem: string;
    readonly remedy: string;
    name: string;
    constructor(problem: string, remedy?: string);
}
/** A setting cannot be used. This fails a run whatever `on-violation` says. */
export declare class SettingError extends GitParentError {
    name: string;
}
/** The history could not be had, so the verdict is `undetermined`. */
export declare class HistoryError extends GitParentError {
    name: string;
}
/** For the edges, which must turn whatever was thrown into one clear message. */
export declare const asOurError: (error: unknown) => GitParentError;
export declare const messageOf: (error: unknown) => string;
