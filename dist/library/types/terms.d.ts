export declare const STATUSES: readonly ["rebased", "merged-in", "behind", "contained", "unrelated", "no-parent", "skipped", "undetermined"];
export type Status = (typeof STATUSES)[number];
export declare const HISTORY_REQUIREMENTS: readonly ["rebased", "up-to-date", "linear", "no-fixups", "no-conflicts"];
export type HistoryRequirement = (typeof HISTORY_REQUIREMENTS)[number];
/** In the order in which violations are listed. */
export declare const REQUIREMENTS: readonly ["rebased", "up-to-date", "linear", "no-fixups", "no-conflicts", "follows-rules", "named"];
export type Requirement = (typeof REQUIREMENTS)[number];
export type Violation = Requirement | 'ambiguous';
export type ParentSource = 'input' | 'pull-request' | 'recorded' | 'rules' | 'history';
export type Confidence = 'certain' | 'likely' | 'ambiguous';
export declare const OCCASIONS: readonly ["asked", "parent-merged", "auto-merge", "always"];
/** The first line of a comment that asks the Action for a fix. */
export declare const REBASE_COMMAND = "/rebase";
