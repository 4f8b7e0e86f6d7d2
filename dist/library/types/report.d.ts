import { type Confidence, type ParentSource, type Status, type Violation } from './terms.js';
/** What git-parent says about one branch. A value that does not apply is null, or an empty array. */
export interface Report {
    branch: string | null;
    headSha: string | null;
    parent: string | null;
    parentSha: string | null;
    parentSource: ParentSource | null;
    confidence: Confidence | null;
    candidates: string[];
    cutFrom: string | null;
    sharedCommit: string | null;
    sharedWith: string[];
    mergeBase: string | null;
    diffBase: string | null;
    firstCommit: string | null;
    ahead: number | null;
    behind: number | null;
    mergeCommits: number | null;
    staleCommits: number | null;
    status: Status;
    rebased: boolean;
    merged: boolean;
    passed: boolean;
    violations: Violation[];
    fixCommand: string | null;
    /** Sentences for people. Their wording may change. */
    reasons: {
        verdict: string;
        /** Why this parent won, and what came second. */
        parent: string | null;
        /** One for each of `violations`. */
        violations: string[];
        /** How to fix the branch and push it, with every commit that is left out. */
        fix: string | null;
        /** Why `diffBase` is that commit, or why there is none. */
        diffBase: string | null;
    };
}
/** A pull request that the Action has fixed and pushed. */
export interface FixedPull {
    pullRequest: number;
    branch: string;
    from: string;
    to: string;
}
export type OutputKey = Exclude<keyof Report, 'reasons'> | 'fixed' | 'report';
export declare const OUTPUTS: Readonly<Record<OutputKey, string>>;
