/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 4571:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ defaultBranchIn)
/* harmony export */ });
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4384);

/** A schedule runs on the default branch, and may have no payload to say so. */
const defaultBranchIn = ({ name, ref, payload }) => payload.repository?.default_branch ?? (name === 'schedule' ? (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_0__/* .branchOfRef */ .V4)(ref) : undefined);


/***/ }),

/***/ 2618:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QX: () => (/* binding */ fixesPulls),
/* harmony export */   eL: () => (/* binding */ resolveInputs),
/* harmony export */   nR: () => (/* binding */ OWN_INPUTS),
/* harmony export */   q_: () => (/* binding */ writesOnPulls)
/* harmony export */ });
/* harmony import */ var _settings_definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7042);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8171);
/* harmony import */ var _settings_source_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4507);
// The inputs that the settings file cannot hold.



const OWN_INPUTS = { ..._settings_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .TARGET */ .Qn, ..._settings_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTION */ .hr };
const writesOnPulls = ({ comment, label, statusContext }) => comment || label !== undefined || statusContext !== undefined;
const fixesPulls = ({ fixWhen, fixLabel }) => fixWhen.length > 0 || fixLabel !== undefined;
async function resolveInputs(given) {
    const inputs = await (0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(OWN_INPUTS, [given]);
    const { token, branch, pullRequest, recheck } = inputs;
    const fixes = fixesPulls(inputs);
    if (token === undefined && (recheck || fixes || writesOnPulls(inputs)))
        (0,_settings_source_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)({ where: 'token' }, 'it is empty, and pull requests cannot be updated without one.', 'Leave the input out.');
    if (fixes && inputs.fetch === 'never')
        (0,_settings_source_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)({ where: 'fetch' }, "it is 'never', and a fix has to fetch and push.", 'Leave the input out.');
    if (branch !== undefined && pullRequest !== undefined)
        (0,_settings_source_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)({ where: 'pull-request' }, "'branch' is set too, and a run judges one thing.", 'Keep one or the other.');
    return inputs;
}


/***/ }),

/***/ 4999:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TW: () => (/* binding */ A_TAG),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   ix: () => (/* binding */ triggerOf),
/* harmony export */   s6: () => (/* binding */ nothing),
/* harmony export */   xX: () => (/* binding */ A_QUEUE_ENTRY)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2357);
/* harmony import */ var _github_payloads_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(567);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4384);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7061);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4571);
// What an event, or an input in its place, asks to have judged.





const nothing = (what) => ({ kind: 'nothing', what });
const A_TAG = nothing('a tag');
const A_QUEUE_ENTRY = nothing('a merge queue entry');
const A_DELETION = nothing('a deleted branch');
/** These run on the default branch, and are about no commit. */
const WITHOUT_COMMIT = [
    'branch_protection_rule',
    'discussion',
    'discussion_comment',
    'fork',
    'gollum',
    'image_version',
    'label',
    'milestone',
    'project',
    'project_card',
    'project_column',
    'public',
    'watch',
];
/** These run on the default branch too, whatever they are about. */
const ABOUT_ANOTHER_COMMIT = [
    'check_run',
    'check_suite',
    'delete',
    'issue_comment',
    'issues',
    'page_build',
    'status',
    'workflow_run',
];
function triggerOf(event, { branch, pullRequest } = {}) {
    if (pullRequest !== undefined)
        return { kind: 'pull-number', number: pullRequest };
    if (branch !== undefined)
        return { kind: 'name', name: branch };
    const trigger = readEvent(event);
    // Without its payload an event would seem to be about GITHUB_SHA, which is often the default branch.
    if (trigger && (!('head' in trigger) || (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .isCommitId */ .jh)(trigger.head)))
        return trigger;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GitParentError */ .hx(`The ${event.name} event does not say what to judge.`, "Name it in the 'branch' or the 'pull-request' input.");
}
function readEvent(event) {
    const { name, ref, sha, payload } = event;
    // GITHUB_SHA is the test merge here, which already contains the base, or else the default branch.
    if (name.startsWith('pull_request') && name !== 'pull_request_comment')
        return onPull(event);
    switch (name) {
        case 'push':
            return payload.deleted ? A_DELETION : onRef(payload.ref ?? ref, payload.after ?? sha, payload.before);
        case 'create':
            return onRef(ref, sha, '0'.repeat(sha.length));
        case 'registry_package':
        case 'repository_dispatch':
        case 'schedule':
        case 'workflow_call':
        case 'workflow_dispatch':
            return onRef(ref, sha);
        case 'delete':
            return A_DELETION;
        case 'release':
            return A_TAG;
        case 'merge_group':
            return (payload.merge_group && {
                ...A_QUEUE_ENTRY,
                queueEntry: { head: payload.merge_group.head_sha, base: payload.merge_group.base_sha },
            });
        case 'issue_comment':
        case 'issues':
        case 'pull_request_comment':
            if (!payload.issue)
                return undefined;
            return payload.issue.pull_request ? { kind: 'pull-number', number: payload.issue.number } : nothing('an issue');
        case 'check_suite':
            return payload.check_suite && onCheck(payload.check_suite);
        case 'check_run':
            return payload.check_run && onCheck({ ...payload.check_run.check_suite, head_sha: payload.check_run.head_sha });
        case 'status':
            return payload.sha === undefined ? undefined : { kind: 'commit', head: payload.sha };
        case 'deployment':
        case 'deployment_status':
            return ref.startsWith('refs/tags/') ? A_TAG : onDeployment(event);
        case 'page_build':
            if (!payload.build)
                return undefined;
            return payload.build.commit ? { kind: 'commit', head: payload.build.commit } : nothing('a build of no commit');
        case 'workflow_run':
            return payload.workflow_run && onWorkflowRun(payload.workflow_run, payload.repository?.full_name);
        default: {
            // An event that is newer than this list means its own branch only where that was a choice.
            const isOnDefault = (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOfRef */ .V4)(ref) === ((0,_event_js__WEBPACK_IMPORTED_MODULE_4__/* .defaultBranchIn */ .H)(event) ?? (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOfRef */ .V4)(ref));
            if (payload.pull_request)
                return onPull(event);
            return WITHOUT_COMMIT.includes(name) || isOnDefault ? nothing(`the ${name} event`) : onRef(ref, sha);
        }
    }
}
function onPull({ payload }) {
    try {
        return payload.pull_request && { kind: 'pull', pull: (0,_github_payloads_js__WEBPACK_IMPORTED_MODULE_1__/* .pullFrom */ .Wv)(payload.pull_request) };
    }
    catch {
        return undefined;
    }
}
function onRef(ref, head, before = '') {
    if (ref.startsWith('refs/tags/'))
        return A_TAG;
    if ((0,_model_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .isZeroId */ .aF)(head))
        return A_DELETION;
    const branch = (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOfRef */ .V4)(ref);
    return branch === undefined ? undefined : onBranch(branch, head, (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .isCommitId */ .jh)(before) ? { before } : {});
}
const onBranch = (branch, head, more) => (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .isQueueEntry */ .q2)(branch)
    ? { ...A_QUEUE_ENTRY, queueEntry: { head, base: (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .baseInQueueName */ .tg)(branch) } }
    : { kind: 'branch', branch, head, mayBeTag: false, ...more };
const onCheck = ({ head_sha, head_branch, pull_requests }) => ({
    kind: 'commit',
    head: head_sha,
    branch: head_branch ?? undefined,
    isOurs: Boolean(pull_requests?.length),
});
function onDeployment({ sha, payload: { deployment } }) {
    const { ref = '', sha: head } = deployment ?? { sha };
    const branch = (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOfRef */ .V4)(ref) ?? ref;
    return { kind: 'commit', head, branch: !branch || head.startsWith(branch) ? undefined : branch };
}
function onWorkflowRun(run, ourName) {
    const { event, head_sha: head, head_branch: branch } = run;
    const repository = run.head_repository?.full_name;
    if (event.startsWith('pull_request') || repository !== ourName)
        return { kind: 'pull-head', branch: branch ?? '', head, repository };
    // Such a run has the default branch for its head, and does not say what it was about.
    if ([...WITHOUT_COMMIT, ...ABOUT_ANOTHER_COMMIT].includes(event))
        return nothing(`a run for the ${event} event`);
    return branch === null || event.startsWith('deployment')
        ? { kind: 'commit', head }
        : onBranch(branch, head, { mayBeTag: true });
}
/** The commit that a run will need first, where the event gives it. */
const headOf = (trigger) => trigger.kind === 'pull' ? trigger.pull.head : 'head' in trigger ? trigger.head : undefined;


/***/ }),

/***/ 9825:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Go: () => (/* binding */ isLanding),
/* harmony export */   Y5: () => (/* binding */ landedOn),
/* harmony export */   ai: () => (/* binding */ landsMergeRequest),
/* harmony export */   dS: () => (/* binding */ isLandingAt),
/* harmony export */   tn: () => (/* binding */ landsPullRequest),
/* harmony export */   wv: () => (/* binding */ landedTopic)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5833);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7061);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1501);



const PULL_REQUEST_MERGE = /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/;
const PULL_REQUEST_NUMBER = /\(#\d+\)$/;
const MERGE_REQUEST = /^Merge branch '.+' into '.+'$/;
const BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/;
/** A squash merge is authored and committed at once. A cherry-pick of one keeps the number, but is committed later. */
const SQUASH_DELAY = 5;
function landsPullRequest(commit) {
    if ((0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isMerge */ .F5)(commit))
        return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER.test(commit.subject);
    return commit.committedAt - commit.authoredAt < SQUASH_DELAY && PULL_REQUEST_NUMBER.test(commit.subject);
}
/** GitLab puts the target in quotes, and git does not. */
const landsMergeRequest = (commit) => (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isMerge */ .F5)(commit) && MERGE_REQUEST.test(commit.subject);
/** The names in "Merge branch 'from' into into", unless that only brought a branch up to date. */
function landedTopic(commit) {
    const [, from, into] = ((0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isMerge */ .F5)(commit) && BRANCH_MERGE.exec(commit.subject)) || [];
    return from && into && from !== into && !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isLongLivedName */ .yY)(from) ? { from, into } : undefined;
}
const isLanding = (commit) => landsPullRequest(commit) || landedTopic(commit) !== undefined;
const knownLandings = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)((graph) => new Int8Array(graph.size));
/** Like `isLanding`. A thousand branches ask about the same commits, so each subject is matched only once. */
function isLandingAt(graph, node) {
    const known = knownLandings(graph);
    if (!known[node])
        known[node] = isLanding(graph.commit(node)) ? 1 : -1;
    return known[node] === 1;
}
/** What landed on the branch `name` at this commit, if anything did: a topic's name, or a pull request's commit. */
function landedOn(graph, node, name) {
    if (!isLandingAt(graph, node))
        return undefined;
    const commit = graph.commit(node);
    const topic = landedTopic(commit);
    if (!topic)
        return commit.id;
    return topic.into === name ? topic.from : undefined;
}


/***/ }),

/***/ 2992:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ay: () => (/* binding */ newestLandingsBeyond),
/* harmony export */   cN: () => (/* binding */ takingPullRequests),
/* harmony export */   fx: () => (/* binding */ isMaintained),
/* harmony export */   qY: () => (/* binding */ SHAPE_DEPTH)
/* harmony export */ });
/* harmony import */ var _graph_line_within_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2697);
/* harmony import */ var _graph_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4604);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5833);
/* harmony import */ var _graph_walks_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(397);
/* harmony import */ var _landings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9825);
/* harmony import */ var _merges_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4964);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1501);







/** How many first-parent commits from the tip must be mostly landings. */
const SHAPE_DEPTH = 10;
const FEWEST_LANDINGS = 3;
/** Where maintainers also push directly, landings are further apart, and more are asked for. */
const SPARSE = { depth: 50, landings: 5 };
/** The branch's newest first-parent commits, for as long as they count. */
const recentCommits = (graph, tip, counts) => (0,_graph_line_within_js__WEBPACK_IMPORTED_MODULE_4__/* .lineWhile */ .Q)(graph, tip, counts, SPARSE.depth);
const UNKNOWN = -1;
const NO_LANDING = -2;
const newestLandings = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .oncePer */ .Pu)(() => new Map());
/** Only among the commits read so far. Those that count have been read. */
function findNewestLanding(graph, tip, isInTrunk) {
    let node = tip;
    for (let left = SPARSE.depth; left > 0 && node !== undefined && !isInTrunk[node] && graph.isRead(node); left--) {
        if ((0,_landings_js__WEBPACK_IMPORTED_MODULE_1__/* .isLandingAt */ .dS)(graph, node))
            return node;
        node = graph.firstParent(node);
    }
    return NO_LANDING;
}
/**
 * For a tip, its newest landing, or a negative number. One that the trunk has does not count, and for nearly every topic
 * that is the newest. Each tip is searched once for all subjects.
 */
function newestLandingsBeyond(graph, trunk) {
    return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_5__/* .remembered */ .HK)(newestLandings(graph), trunk, () => {
        const isInTrunk = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_6__/* .ancestorsOf */ .Gw)(graph, trunk === undefined ? [] : [trunk]);
        const newest = new Int32Array(graph.size).fill(UNKNOWN);
        return (tip) => {
            if (newest[tip] === UNKNOWN)
                newest[tip] = findNewestLanding(graph, tip, isInTrunk);
            return newest[tip] ?? NO_LANDING;
        };
    });
}
function landingsAmong(graph, recent, name) {
    const landings = [];
    for (const [depth, node] of recent.entries()) {
        const source = (0,_landings_js__WEBPACK_IMPORTED_MODULE_1__/* .landedOn */ .Y5)(graph, node, name);
        if (source !== undefined && !landings.some((later) => later.source === source))
            landings.push({ node, depth, source });
    }
    return landings;
}
/**
 * Those of `branches` that take pull requests of their own.
 * `isUnpublished` must hold for the commits that no known long-lived branch has; only those count.
 */
function takingPullRequests(graph, branches, isUnpublished) {
    const lines = (0,_graph_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(graph);
    const takers = branches.map((branch) => {
        const recent = recentCommits(graph, branch.tip, isUnpublished);
        return { branch, length: recent.length, landings: landingsAmong(graph, recent, branch.name) };
    });
    // A topic cut from `epic` has epic's merged pull requests in its history too. Only one of the two took them.
    const tookShared = (taker, other) => {
        const parting = lines.lastShared(taker.branch.tip, other.branch.tip) ?? taker.branch.tip;
        const isNamed = ({ branch }) => (0,_merges_js__WEBPACK_IMPORTED_MODULE_2__/* .mergesInto */ .cm)(graph, branch.name, 0).some((merge) => lines.has(parting, merge) && isUnpublished(merge));
        if (isNamed(taker) !== isNamed(other))
            return isNamed(taker);
        const since = ({ landings }) => landings.filter(({ node }) => node > parting).length;
        return since(taker) > since(other) || (taker.branch.tip === parting && !since(other));
    };
    return takers
        .filter((taker) => {
        const { branch, length, landings } = taker;
        const needed = (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isProductVersionName */ .h7)(branch.name) ? 1 : FEWEST_LANDINGS;
        const oldestNeeded = landings[needed - 1];
        if (!oldestNeeded)
            return false;
        const latest = landings.filter(({ depth }) => depth < SHAPE_DEPTH).length;
        const isMostly = latest >= FEWEST_LANDINGS && 2 * latest >= Math.min(length, SHAPE_DEPTH);
        if (needed > 1 && !isMostly && landings.length < SPARSE.landings)
            return false;
        return takers.every((other) => other === taker || !lines.has(other.branch.tip, oldestNeeded.node) || tookShared(taker, other));
    })
        .map(({ branch }) => branch);
}
/** Whether several pull requests, or the commits of several people, arrived on it. Cherry-picks are no landings. */
function isMaintained(graph, { name, tip }, counts) {
    const recent = recentCommits(graph, tip, counts);
    const authors = new Set(recent.map((node) => graph.commit(node).author));
    return Math.max(authors.size, landingsAmong(graph, recent, name).length) >= FEWEST_LANDINGS;
}


/***/ }),

/***/ 4964:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ namesInMerge),
/* harmony export */   Jv: () => (/* binding */ ownLinesOf),
/* harmony export */   cm: () => (/* binding */ mergesInto),
/* harmony export */   hO: () => (/* binding */ mergesOf)
/* harmony export */ });
/* harmony import */ var _graph_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4604);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5833);
/* harmony import */ var _graph_walks_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(397);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7061);




const NAME = `['"\`]?(?:origin/|upstream/)?([^\\s'"\`]+)['"\`]?`;
const MERGE = new RegExp(`^(?:\\S+: )?merge (?:(?:remote-tracking )?branch |(?=\\S+ into ))${NAME}(?: of \\S+)?(?: into ${NAME})?`, 'i');
const namesInMerge = (commit) => (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(commit) ? namesInSubject(commit.subject) : undefined;
function namesInSubject(subject) {
    const [, from, into] = MERGE.exec(subject) ?? [];
    return from === undefined ? undefined : { from, into };
}
const NONE = [];
/** The merges read so far, newest first, by the names in their subjects. Older ones are looked at only on demand. */
const mergesByName = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)((graph) => {
    const named = { from: new Map(), into: new Map() };
    const scanTo = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_3__/* .scanFrom */ .iO)(graph.size - 1, (node) => {
        const names = graph.isMerge(node) ? namesInSubject(graph.commit(node).subject) : undefined;
        if (names)
            (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(named.from, names.from, () => []).push(node);
        if (names?.into !== undefined)
            (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(named.into, names.into, () => []).push(node);
    });
    return (side, name, floor) => {
        scanTo(floor);
        return named[side].get(name) ?? NONE;
    };
});
/** These two may leave out the merges before `floor`. */
const mergesOf = (graph, name, floor) => mergesByName(graph)('from', name, floor);
const mergesInto = (graph, name, floor) => mergesByName(graph)('into', name, floor);
const knownOwnLines = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)(() => new Map());
/**
 * The tips of the first-parent lines that have been a branch's own. Where `main` was merged into another branch and
 * then moved up to it, as `git pull` does too, its earlier line goes on from the second parent of that merge. Lines
 * that end before `floor` may be left out.
 */
function ownLinesOf(graph, { name, tip }, floor) {
    const merges = mergesOf(graph, name, floor);
    return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(knownOwnLines(graph), `${tip} ${merges.length} ${name}`, () => {
        const lines = (0,_graph_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(graph);
        const tips = [tip];
        for (const merge of merges) {
            const earlier = graph.parents(merge)[1] ?? merge;
            if (tips.some((each) => lines.has(each, merge)) && !tips.some((each) => lines.has(each, earlier)))
                tips.push(earlier);
        }
        return tips;
    });
}


/***/ }),

/***/ 1501:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D5: () => (/* binding */ isDevelopmentName),
/* harmony export */   F$: () => (/* binding */ isLaterVersion),
/* harmony export */   Oc: () => (/* binding */ seriesAmong),
/* harmony export */   SZ: () => (/* binding */ CONVENTIONAL_DEFAULTS),
/* harmony export */   Wp: () => (/* binding */ isTrunkName),
/* harmony export */   h7: () => (/* binding */ isProductVersionName),
/* harmony export */   iY: () => (/* binding */ isBackupName),
/* harmony export */   ik: () => (/* binding */ isHotfixName),
/* harmony export */   jn: () => (/* binding */ isReleaseName),
/* harmony export */   tJ: () => (/* binding */ laterVersionTest),
/* harmony export */   tq: () => (/* binding */ isEnvironmentName),
/* harmony export */   yY: () => (/* binding */ isLongLivedName)
/* harmony export */ });
// What a branch's name says about it.
const TRUNK = 'main|master|trunk|mainline|default';
const DEVELOPMENT = 'develop|development|devel|dev';
const ENVIRONMENT = 'staging|stage|production|prod|preprod|preview|qa|uat|integration';
const CHANNEL = 'next|stable|unstable|oldstable|releases?|maint|maintenance|lts|beta|alpha|canary|nightly|edge';
const ROLE = `(?:${TRUNK}|${DEVELOPMENT}|${ENVIRONMENT}|${CHANNEL})`;
const SERIES = '(?:releases?|rel|stable|support|maint|maintenance|lts|branch|branches|series|version|release-branch)';
const SEPARATOR = '[-_/.]';
const VERSION = 'v?\\d+(?:[-_.](?:\\d+|x))*';
const whole = (pattern) => new RegExp(`^(?:${pattern})$`, 'i');
const ROLE_NAME = whole(ROLE);
const TRUNK_NAME = whole(TRUNK);
const DEVELOPMENT_NAME = whole(DEVELOPMENT);
const ENVIRONMENT_NAME = whole(ENVIRONMENT);
const RELEASE_NAME = whole([
    '(?:releases?|support|stable|maint|maintenance)/.+',
    `${SERIES}${SEPARATOR}?${VERSION}(?:${SEPARATOR}(?:${ROLE}|rc\\d*))?`,
    `${ROLE}${SEPARATOR}(?:v\\d+|\\d|v?\\d+(?:\\.(?:\\d+|x))+)`,
    `${VERSION}${SEPARATOR}(?:${ROLE}|branch|series|fixes)`,
    // A bare number of two digits or more is usually a ticket.
    '\\d|v\\d+|v?\\d+(?:\\.(?:\\d+|x))+|v?\\d+(?:[-_]\\d+)*[-_]?x',
].join('|'));
/** `release/2`, `5.x`, `7-1-stable`: a line that keeps one version alive. */
const isReleaseName = (name) => RELEASE_NAME.test(name);
const isLongLivedName = (name) => ROLE_NAME.test(name) || isReleaseName(name);
const PRODUCT_VERSION = /^([a-z]+(?:[-_][a-z]+)?)[-_/]v?\d+\.(?:\d+|x)(?:\.x)?$/i;
/** `widgets-3.6`. A topic may be named so too (`node-22.1`), so history has to bear it out. */
const isProductVersionName = (name) => PRODUCT_VERSION.test(name);
/** Those that name the same product as another does: `widgets-3.6` beside `widgets-4.1`. */
function seriesAmong(names) {
    const versions = names.filter(isProductVersionName);
    const products = versions.map((name) => PRODUCT_VERSION.exec(name)?.[1]);
    return new Set(versions.filter((_, at) => products.indexOf(products[at]) !== products.lastIndexOf(products[at])));
}
/** The branch that git-flow cuts work from, and merges into the default one. */
const isDevelopmentName = (name) => DEVELOPMENT_NAME.test(name);
const isTrunkName = (name) => TRUNK_NAME.test(name);
/** `staging`, `qa`: a branch that collects work to deploy it. */
const isEnvironmentName = (name) => ENVIRONMENT_NAME.test(name);
const isHotfixName = (name) => /hot-?fix/i.test(name);
/** Where nothing records the default branch, the first of these that exists. */
const CONVENTIONAL_DEFAULTS = ['main', 'master', 'trunk', 'default', 'develop', 'dev'];
const SPARE = '(?:backup|bak|bkp|old|orig|copy|save|saved|(?:before|pre)[-_]?rebase)';
const SPARE_SUFFIX = new RegExp(`^${SEPARATOR}${SPARE}(?:${SEPARATOR}?\\d[-_.\\d]*)?$`, 'i');
const SPARE_PREFIX = new RegExp(`^${SPARE}s?${SEPARATOR}$`, 'i');
/** `topic-backup` or `backup/topic`, for `topic`. */
const isBackupName = (name, original) => (name.startsWith(original) && SPARE_SUFFIX.test(name.slice(original.length))) ||
    (name.endsWith(original) && SPARE_PREFIX.test(name.slice(0, -original.length)));
/** Whether `name` has the later version number: `1.1` and `1.0.1` are both later than `1.0`. */
const isLaterVersion = (name, other) => laterVersionTest(other)(name);
function laterVersionTest(other) {
    const theirs = other.match(/\d+/g)?.map(Number) ?? [];
    return (name) => {
        const ours = name.match(/\d+/g) ?? [];
        const differing = ours.findIndex((number, at) => Number(number) !== theirs[at]);
        return theirs.length > 0 && differing >= 0 && Number(ours[differing]) > (theirs[differing] ?? -1);
    };
}


/***/ }),

/***/ 2357:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fy: () => (/* binding */ asOurError),
/* harmony export */   L_: () => (/* binding */ SettingError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hx: () => (/* binding */ GitParentError),
/* harmony export */   tx: () => (/* binding */ HistoryError)
/* harmony export */ });
/** A failure that the user can act on. Its message is the cause, then the remedy. */
class GitParentError extends Error {
    problem;
    remedy;
    name = 'GitParentError';
    constructor(problem, remedy = '') {
        super(`${problem} ${remedy}`.trim());
        this.problem = problem;
        this.remedy = remedy;
    }
}
/** A setting cannot be used. This fails a run whatever `on-violation` says. */
class SettingError extends GitParentError {
    name = 'SettingError';
}
/** The history could not be had, so the verdict is `undetermined`. */
class HistoryError extends GitParentError {
    name = 'HistoryError';
}
/** For the edges, which must turn whatever was thrown into one clear message. */
const asOurError = (error) => error instanceof GitParentError
    ? error
    : new GitParentError(`Something unexpected failed: ${messageOf(error)}.`, 'Try again, and report it if it stays.');
const messageOf = (error) => (error instanceof Error ? error.message : String(error));


/***/ }),

/***/ 4946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ ATTRIBUTE_FILES),
/* harmony export */   T: () => (/* binding */ withAttributesOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diffs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3124);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6946);
/* harmony import */ var _relocation_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8637);
// Where `.gitattributes` files are. Git reads them from the work tree, so a merge elsewhere needs them put there.





const ATTRIBUTE_FILES = ':(glob)**/.gitattributes';
/** Git for merging into each of `heads` as if that were checked out. Mostly its attributes are those of HEAD. */
async function withAttributesOf(trees, heads) {
    const ranges = [...new Set(heads)].map((to) => ({ from: 'HEAD', to }));
    const [diffs, { git, dir }] = await Promise.all([(0,_diffs_js__WEBPACK_IMPORTED_MODULE_2__/* .readDiffs */ .hh)(trees, ranges, [ATTRIBUTE_FILES]), trees.sandbox.writer()]);
    const adapted = new Map();
    const byAttributes = new Map();
    for (const [at, range] of ranges.entries()) {
        const key = JSON.stringify([...(diffs[at] ?? [])]);
        if (key === '[]')
            continue;
        const adapt = byAttributes.get(key) ?? (await checkOutAttributes(git, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, 'attributes-')), range.to));
        byAttributes.set(key, adapt);
        adapted.set(range.to, adapt);
    }
    return adapted;
}
async function checkOutAttributes(git, dir, commit) {
    const [gitDir, top, config] = await Promise.all([
        git.text(['rev-parse', '--absolute-git-dir']),
        git.text(['rev-parse', '--show-toplevel']),
        (0,_git_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfig */ .Xg)(git, _relocation_js__WEBPACK_IMPORTED_MODULE_4__/* .RELOCATED_KEYS */ .p),
    ]);
    const workTree = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, 'tree');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(workTree);
    const adapt = (given) => new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .TU(['-C', workTree, `--git-dir=${gitDir}`, '--work-tree=.'], given.env)
        .withEnv({ GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, 'index') })
        .withConfig([
        ...(0,_relocation_js__WEBPACK_IMPORTED_MODULE_4__/* .relocated */ .q)(git, config, top),
        ['core.sparseCheckout', 'false'],
        ['core.splitIndex', 'false'],
        ['core.fsmonitor', 'false'],
    ]);
    await adapt(git).text(['read-tree', commit]);
    await adapt(git).text(['checkout-index', '-z', '--stdin'], await adapt(git).text(['ls-files', '-z', '--', ATTRIBUTE_FILES]));
    return adapt;
}


/***/ }),

/***/ 8669:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  yV: () => (/* binding */ readAllCommits),
  Fe: () => (/* binding */ readCommits),
  u4: () => (/* binding */ readCommitsOnce)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./lib/graph/enough.js
var graph_enough = __nccwpck_require__(8415);
// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __nccwpck_require__(5833);
// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __nccwpck_require__(4054);
// EXTERNAL MODULE: ./lib/git/git.js + 2 modules
var git_git = __nccwpck_require__(6946);
// EXTERNAL MODULE: ./lib/model/commit.js
var commit = __nccwpck_require__(7061);
;// CONCATENATED MODULE: ./lib/git/raw-commit.js
// Git's raw format for a commit: as it is stored, or as `rev-list --header` prints it, with the message indented.

const LONGEST_SUBJECT = 1000;
const [TREE, PARENT] = ['tree ', 'parent '];
const END_OF_ADDRESS = '>'.charCodeAt(0);
const PEOPLE = /\nauthor ([^\n]*>)[^\n]*\ncommitter ([^\n]*>)/;
const ENCODING = /\ncommitter [^\n]*\nencoding ([^\n]*)/;
/** Up to the first line that is blank. */
const PARAGRAPH = /[^ \t\r\n][^\n]*(?:\n[ \t\r]*[^ \t\r\n][^\n]*)*/;
const MARKED_LINE = new RegExp(`\\n(?: {4})?([${commit/* COMMENT_CHARS */._2}])`, 'g');
/** One line of ASCII, as nearly all are. */
const PLAIN_SUBJECT = new RegExp(`^\\n\\n *([!-~][ -~]{0,${LONGEST_SUBJECT - 2}}[!-~])\\n(?: *\\n|$)`);
/** Most commits are only walked over, so all but the dates is parsed when it is asked for. */
class RawCommit {
    id;
    authoredAt;
    committedAt;
    #text;
    #start;
    #end;
    #parents;
    #subject;
    #people;
    /** `text` is a piece of git's output, with its bytes as Latin-1. */
    constructor(id, text, start, end) {
        this.id = id;
        this.#text = text;
        this.#start = start;
        this.#end = end;
        // A long walk gets here for every commit, so it takes no regular expression.
        let author = start + TREE.length + id.length + 1;
        while (text[author] === PARENT[0])
            author = text.indexOf('\n', author) + 1 || end;
        const committer = text.indexOf('\n', author) + 1;
        this.authoredAt = dateIn(text, author, committer);
        this.committedAt = dateIn(text, committer, text.indexOf('\n', committer));
    }
    /** Whether git may have printed it other than it is. It has to be read again, by name. */
    get isInDoubt() {
        return false;
    }
    get size() {
        return this.#end - this.#start;
    }
    get parents() {
        this.#parents ??= this.readParents();
        return this.#parents;
    }
    /** Without keeping them, which would double the memory that a commit takes. */
    readParents() {
        const { length } = this.id;
        const parents = [];
        let at = this.#start + TREE.length + length + 1;
        while (this.#text.startsWith(PARENT, at)) {
            at += PARENT.length;
            // A format puts all parents on one line.
            do {
                parents.push(this.#text.slice(at, at + length));
                at += length + 1;
            } while (this.#text[at - 1] === ' ');
        }
        return parents;
    }
    get tree() {
        return this.#text.slice(this.#start + TREE.length, this.#start + TREE.length + this.id.length);
    }
    get author() {
        return this.#person(0);
    }
    get committer() {
        return this.#person(1);
    }
    get subject() {
        this.#subject ??= this.#readSubject();
        return this.#subject;
    }
    lineMarks() {
        const marks = [...this.#text.slice(this.#gap(), this.#end).matchAll(MARKED_LINE)];
        return [...new Set(marks.map(([, mark]) => mark))].join('');
    }
    /** The same commit, which keeps none of git's output in memory. */
    parsed() {
        const { author, authoredAt, committer, committedAt } = this;
        const marks = this.lineMarks();
        const [id, tree, subject] = [copyOf(this.id), copyOf(this.tree), copyOf(this.subject)];
        return {
            id,
            tree,
            parents: this.parents.map(copyOf),
            author,
            authoredAt,
            committer,
            committedAt,
            subject,
            lineMarks: marks ? always(marks) : undefined,
        };
    }
    #readSubject() {
        const gap = this.#gap();
        const message = this.#text.slice(gap, Math.min(this.#end, gap + 8 * LONGEST_SUBJECT));
        const plain = PLAIN_SUBJECT.exec(message)?.[1];
        return plain ?? subjectIn(message, ENCODING.exec(this.#text.slice(this.#start, gap))?.[1]);
    }
    /** Where the header ends. */
    #gap() {
        const gap = this.#text.indexOf('\n\n', this.#start);
        return gap < 0 ? this.#end : Math.min(gap, this.#end);
    }
    #person(nth) {
        this.#people ??= PEOPLE.exec(this.#text.slice(this.#start, this.#gap()))?.slice(1).map(interned) ?? [];
        return this.#people[nth] ?? '';
    }
}
/** The number after a line's last address. Some importers wrote broken signatures, whose date is taken to be 0. */
function dateIn(text, start, end) {
    for (let at = end - 1; at > start; at--)
        if (text.charCodeAt(at) === END_OF_ADDRESS)
            return parseInt(text.slice(at + 1, end), 10) || 0;
    return 0;
}
/** A closure made in place would keep the raw commit. */
const always = (text) => () => text;
/** A slice keeps all of its source in memory. */
const copyOf = (slice) => Buffer.from(slice).toString();
/** Each person's name is kept once. */
const people = new Map();
const MOST_PEOPLE = 20_000;
function interned(slice) {
    const known = people.get(slice);
    if (known !== undefined)
        return known;
    if (people.size >= MOST_PEOPLE)
        people.clear();
    const copy = copyOf(slice);
    people.set(copy, copy);
    return copy;
}
function subjectIn(message, encoding) {
    const bytes = Buffer.from(message, 'latin1');
    const paragraph = PARAGRAPH.exec((encoding && decode(bytes, encoding)) || bytes.toString())?.[0] ?? '';
    const line = paragraph.includes('\n')
        ? paragraph
            .split('\n')
            .map((each) => each.trim())
            .join(' ')
        : paragraph.trim();
    return line.slice(0, LONGEST_SUBJECT);
}
/** Nothing for an encoding that Node does not know. Its ASCII part is still readable as UTF-8. */
function decode(bytes, encoding) {
    try {
        return new TextDecoder(encoding).decode(bytes);
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./lib/git/objects.js
var _a;


const HEADER = /([0-9a-f]{40,64}) (\w+) (\d+)\n/y;
const UNKNOWN_OPTION = 129;
/** A long walk is parsed in pieces of up to this size, which V8 need not move when it collects garbage. */
const LARGEST_PIECE = 300_000;
/** Takes what `cat-file --batch` prints. `answered` follows each entry, be it a commit, another object or missing. */
function batchParser(found, answered) {
    let parts = [];
    let lacking = 0;
    return (more) => {
        parts.push(more);
        lacking -= more.length;
        if (lacking > 0)
            return;
        const bytes = parts.length > 1 ? Buffer.concat(parts) : more;
        const text = bytes.toString('latin1');
        let at = 0;
        for (let lineEnd = text.indexOf('\n'); lineEnd >= 0; lineEnd = text.indexOf('\n', at)) {
            HEADER.lastIndex = at;
            const header = HEADER.exec(text);
            const end = header ? lineEnd + Number(header[3]) + 2 : lineEnd + 1;
            lacking = end - bytes.length;
            if (lacking > 0)
                break;
            if (header?.[2] === 'commit')
                found(new RawCommit(header[1] ?? '', text, lineEnd + 1, end - 1));
            at = end;
            answered?.();
        }
        parts = at < bytes.length ? [bytes.subarray(at)] : [];
    };
}
/** Calls back for every commit in the repository, whether or not anything leads to it. */
async function forEachCommit(git, found) {
    const args = ['cat-file', '--batch', '--batch-all-objects', '--unordered', '--buffer'];
    const { child, ended } = git.start(args);
    child.stdin.end();
    child.stdout.on('data', batchParser(found));
    const result = await ended;
    if (result.code !== 0)
        throw (0,git_git/* failure */.V2)(args, result);
}
const WHOLE = {
    options: ['--header', '--encoding=none'],
    commitIn: (text, start, end, idLength) => new RawCommit(text.slice(start, start + idLength), text, start + idLength + 1, end),
};
/**
 * Calls back for what git's own walk finds, newest first, for as long as `goesOn` says so. The walk ends early at a
 * shallow boundary or a missing commit.
 */
async function forEachAncestor(git, tips, { options, commitIn }, goesOn) {
    if (!tips.length)
        return;
    const { child, ended } = git
        .withEnv({ GIT_FLUSH: '0', GIT_GRAFT_FILE: '/dev/null' })
        .start(['rev-list', ...options, '--ignore-missing', '--stdin']);
    child.stdin.end(`${tips.join('\n')}\n`);
    const idLength = tips[0]?.length ?? 0;
    let [parts, waiting, parsed] = [[], 0, 0];
    const parse = () => {
        if (child.stdout.destroyed)
            return;
        const bytes = Buffer.concat(parts);
        const text = bytes.toString('latin1');
        let at = 0;
        for (let end = text.indexOf('\0'); end >= 0; end = text.indexOf('\0', at)) {
            // Git ends when its next write fails.
            if (!goesOn(commitIn(text, at, end, idLength)))
                return void child.stdout.destroy();
            at = end + 1;
        }
        parts = [bytes.subarray(at)];
        parsed += waiting;
        waiting = 0;
    };
    child.stdout.on('end', parse).on('data', (more) => {
        parts.push(more);
        waiting += more.length;
        // What git walks in the meantime may be too far, so that is kept to a small share.
        if (waiting >= Math.min(LARGEST_PIECE, parsed / 32))
            parse();
    });
    await ended;
}
/** One `git cat-file`, which answers one question after another. */
class CommitObjects {
    git;
    /** Before 2.36, git cannot be told when to flush, and writes three times for each object. */
    static #canBuffer = true;
    #running;
    #question;
    constructor(git) {
        this.git = git;
    }
    /** Calls back for each of the named commits that exists. */
    async ask(names, found) {
        this.#running ??= this.#start();
        const { stdin, ended, isBuffered } = this.#running;
        const answer = new Promise((answered) => {
            this.#question = { left: names.length, found, answered };
        });
        stdin.write(isBuffered ? `contents ${names.join('\ncontents ')}\nflush\n` : `${names.join('\n')}\n`);
        const death = await Promise.race([answer, ended]);
        if (!death)
            return;
        this.#running = undefined;
        if (!isBuffered || death.code !== UNKNOWN_OPTION)
            throw (0,git_git/* failure */.V2)(['cat-file'], death);
        _a.#canBuffer = false;
        return this.ask(names, found);
    }
    async end() {
        const running = this.#running;
        this.#running = undefined;
        running?.stdin.end();
        await running?.ended.catch(() => undefined);
    }
    #start() {
        const isBuffered = _a.#canBuffer;
        const { child, ended } = this.git.start([
            'cat-file',
            ...(isBuffered ? ['--batch-command', '--buffer'] : ['--batch']),
        ]);
        const found = (commit) => this.#question?.found(commit);
        child.stdout.on('data', batchParser(found, () => this.#question && --this.#question.left === 0 && this.#question.answered()));
        return { stdin: child.stdin, ended, isBuffered };
    }
}
_a = CommitObjects;

;// CONCATENATED MODULE: ./lib/git/brief-commit.js
// Commits without their signatures and the bodies of their messages, which are often three quarters of the bytes.




/** Laid out as the raw object is. The name of its encoding comes last, and mostly is empty. */
const FORMAT = 'tree %T%nparent %P%nauthor %an <%ae> %at%ncommitter %cn <%ce> %ct%n%n%s%n%e%x00';
/** Two blanks in a subject may be a line break and an indent, which the raw object would show. */
const PLAIN_SUBJECT_AND_NO_ENCODING = /(?:[^ \n]| [^ \t\n])*\n\0/y;
class BriefCommit extends RawCommit {
    marksOf;
    #isInDoubt;
    constructor(id, text, start, end, marksOf) {
        super(id, text, start, end);
        this.marksOf = marksOf;
        // A commit with no parents may lie at a shallow boundary.
        const hasParents = text[start + 'tree \nparent '.length + id.length] !== '\n';
        PLAIN_SUBJECT_AND_NO_ENCODING.lastIndex = text.indexOf('\n\n', start) + 2;
        this.#isInDoubt = !(hasParents && this.authoredAt && this.committedAt && PLAIN_SUBJECT_AND_NO_ENCODING.test(text));
    }
    get isInDoubt() {
        return this.#isInDoubt;
    }
    lineMarks() {
        return this.marksOf(this.id);
    }
    parsed() {
        return this;
    }
}
const marksLookup = (git) => (0,lookup/* batchedLookup */.KG)((id) => id, async (ids) => {
    const marks = new Map();
    const objects = new CommitObjects(git);
    await objects.ask(ids, (commit) => marks.set(commit.id, commit.lineMarks())).finally(() => objects.end());
    return (id) => marks.get(id) ?? '';
});
/** For a repository that stays, where the rest of a message can be read later. */
const briefListing = (0,memo/* oncePer */.Pu)((git) => {
    const marksOf = marksLookup(git);
    return {
        options: [`--format=${FORMAT}`, '--encoding=UTF-8'],
        commitIn(text, from, end, idLength) {
            const idStart = text.indexOf(' ', from) + 1;
            const start = idStart + idLength + 1;
            return new BriefCommit(text.slice(idStart, start - 1), text, start, end, marksOf);
        },
    };
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
;// CONCATENATED MODULE: ./lib/git/walk.js
// Reads a long stretch of history with git's own walk, which is three times as fast for each commit as reading by name.



/** A walk that meets so many known commits in a row has run into the trunk. To go on by name is quicker. */
const MOST_KNOWN = 200;
/** A walk with no date to end at mostly starts where the last round did, and has first to cross what that read beyond. */
const MOST_KNOWN_WITHOUT_DATE = graph_enough/* PATIENCE */.aZ.commits;
/** After so many commits, their dates show about how many more are to come. */
const SAMPLE = 300;
/** A walk that seems to have so many is worth sharing with a second one. Recent history is denser, so it has fewer. */
const WORTH_SHARING = 20_000;
/** From so many live tips on, a walk is shared from the start, and by their number: recent history is the denser. */
const MANY_TIPS = 100;
/** The first walk gets fewer of those, since it also has the trunk's newest commits. */
const FIRST_SHARE = 0.4;
/**
 * Git walks on one core. So a long walk gets a second beside it, from the older tips.
 * The first then stops where it runs into the commits of the second.
 */
async function walkByDate({ git, objects, tips, listing, add, newEndTest, since }) {
    const mostKnown = since === undefined ? MOST_KNOWN_WITHOUT_DATE : MOST_KNOWN;
    let [count, metKnown, newest] = [0, false, 0];
    const mayShare = since !== undefined && (0,external_node_os_.availableParallelism)() > 1;
    const split = mayShare && since > 0 && tips.length >= MANY_TIPS ? Math.floor(FIRST_SHARE * tips.length) : tips.length;
    const inDoubt = [];
    let second;
    function shareIfLong(reached) {
        if (!mayShare || split < tips.length)
            return;
        if (SAMPLE * (newest - since) < WORTH_SHARING * (newest - reached))
            return;
        // It only saves time. If git fails, it fails again when the rest is read by name.
        second = olderHalf(objects, tips, since, reached)
            .then(walk)
            .catch(() => undefined);
    }
    function walk(from) {
        const isFarEnough = newEndTest();
        let knownInARow = 0;
        return forEachAncestor(git, from, listing, (commit) => {
            if (commit.isInDoubt)
                inDoubt.push(commit.id);
            else
                knownInARow = add(commit) ? 0 : knownInARow + 1;
            metKnown ||= knownInARow > mostKnown;
            newest ||= commit.committedAt;
            if (++count === SAMPLE)
                shareIfLong(commit.committedAt);
            return knownInARow <= mostKnown && !isFarEnough(commit);
        });
    }
    await Promise.all([walk(tips.slice(0, split)), walk(tips.slice(split))]).finally(() => second);
    if (inDoubt.length)
        await objects.ask(inDoubt, add);
    return { count, metKnown };
}
/** The tips that are dated in the first half of the time between the two dates, or before. */
async function olderHalf(objects, tips, from, to) {
    const dated = [];
    await objects.ask(tips, (commit) => dated.push(commit));
    const oldest = dated.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
    const halfway = (Math.max(from, oldest) + to) / 2;
    return dated.flatMap(({ id, committedAt }) => (committedAt < halfway ? [id] : []));
}

;// CONCATENATED MODULE: ./lib/git/commits.js
// Reads commits from their raw objects, which name their true parents even at a shallow boundary.







/** To save round trips, one question also asks down the first-parent lines: this far, and for this many commits in all. */
const LOOKAHEAD = { steps: 32, commits: 64 };
/** So few lines are followed by name. */
const NARROW = 4;
/**
 * A walk goes this far past its date, since the horizon mostly moves a little once the commits are known. The share is of
 * all that has been read, since another round has to go over all of that.
 */
const MARGIN = { commits: 200, share: 0.04 };
/** The next round of reading begins within this many turns of the event loop, unless it waits for something else. */
const TURNS_KEPT = 3;
/** A walk is worth its process for more generations than this. */
const DEEP = 200;
/** After a walk of so many commits, asking again costs more than reading what the patience will want next. */
const LONG_WALK = 3000;
/** So much of git's output is kept unparsed. Beyond it, time is spent rather than memory. */
const MOST_RAW_BYTES = 64 * 2 ** 20;
const idle = new WeakMap();
/**
 * Adds to `commits` those that the repository has within `depth` generations of `tips`: what `fetch --depth` would send.
 * Rounds that follow each other share one process, and what it has unpacked.
 */
async function readCommits(git, tips, depth, commits, hints) {
    const objects = idle.get(git) ?? new CommitObjects(git);
    idle.delete(git);
    try {
        await read(git, objects, { tips, depth, commits, ...hints });
    }
    finally {
        void keepBriefly(git, objects);
    }
}
/** The same, for a repository that is about to be removed. No process holds its files afterwards. */
async function readCommitsOnce(git, tips, depth, commits) {
    const objects = new CommitObjects(git);
    await read(git, objects, { tips, depth, commits }).finally(() => objects.end());
}
/** Adds every commit that the repository has. */
const readAllCommits = (git, commits) => forEachCommit(git, adderFor(commits));
/** The adder returns whether the commit is new. */
const adderFor = (0,memo/* oncePer */.Pu)((commits) => {
    let kept = 0;
    return (commit) => {
        if (kept > MOST_RAW_BYTES)
            return commits.add(commit.parsed());
        const isNew = commits.add(commit, commit.readParents());
        if (isNew)
            kept += commit.size;
        return isNew;
    };
});
async function keepBriefly(git, objects) {
    if (!idle.has(git)) {
        idle.set(git, objects);
        for (let turn = 0; turn < TURNS_KEPT; turn++) {
            await (0,promises_.setImmediate)();
            if (idle.get(git) !== objects)
                return;
        }
        idle.delete(git);
    }
    await objects.end();
}
/** Git's own walk is faster, but it goes by date and takes a process. */
async function read(git, objects, request) {
    const { tips, depth, commits, isByDate, since, most = Infinity } = request;
    const isWorthAWalk = depth === Infinity || (isByDate && (tips.length > NARROW || depth > DEEP));
    const isBroad = !isByDate && tips.length > 1 && most >= graph_enough/* PATIENCE */.aZ.commits && most < Infinity;
    if (!isWorthAWalk)
        return isBroad ? readBesideWalk(git, objects, request) : readByGeneration(objects, request);
    const enough = commits.size + most;
    const newEndTest = () => {
        let tooOld = 0;
        return ({ committedAt }) => {
            if (since === undefined)
                return commits.size >= enough;
            if (committedAt < since)
                tooOld++;
            return tooOld >= MARGIN.commits + MARGIN.share * commits.size;
        };
    };
    const end = since ?? (most === Infinity ? 0 : undefined);
    const listing = isByDate ? briefListing(git) : WHOLE;
    const walked = await walkByDate({ git, objects, tips, listing, add: adderFor(commits), newEndTest, since: end });
    // The raw objects lead on where the walk stopped short, and give the dates of those that it did not get to.
    const isLong = since !== undefined && walked.count > LONG_WALK;
    const onward = { depth: graph_enough/* PATIENCE */.aZ.generations, most: 1.5 * graph_enough/* PATIENCE */.aZ.commits, endsAt: isLong ? undefined : since };
    const beyond = isLong || walked.metKnown ? onward : { depth: 1 };
    const unread = { tips: commits.unreadFrom(tips), commits, endsAtKnown: true };
    await readByGeneration(objects, { ...unread, ...(isByDate ? beyond : { depth, most }) });
}
/** Hundreds of commits on several lines take dozens of questions by name. A walk beside them finds most of those first. */
async function readBesideWalk(git, objects, request) {
    const { tips, most = 0 } = request;
    const ahead = new Map();
    let isNeeded = true;
    const walking = forEachAncestor(git, tips, WHOLE, (commit) => isNeeded && ahead.set(commit.id, commit).size < most);
    const reading = readByGeneration(objects, request, ahead).finally(() => {
        isNeeded = false;
    });
    await Promise.all([reading, walking]);
}
/** `ahead` has commits that git has printed, and that may not be wanted. */
async function readByGeneration(objects, { tips, depth, commits, most = Infinity, endsAt = -Infinity, endsAtKnown }, ahead = new Map()) {
    const add = adderFor(commits);
    const keep = (commit) => ahead.set(commit.id, commit);
    const seen = new Set(tips);
    const enough = commits.size + tips.length + most;
    const first = [...seen];
    for (let level = first, left = depth; level.length && left > 0 && commits.size < enough; left--) {
        const unknown = level.filter((id) => !commits.has(id) && !ahead.has(id));
        const steps = level === first ? 1 : Math.min(left, stepsAhead(level.length));
        if (unknown.length)
            await objects.ask(unknown.flatMap((id) => lineFrom(id, steps)), keep);
        const next = [];
        for (const id of level) {
            const found = ahead.get(id);
            const isNew = found !== undefined && add(found);
            if (left === 1 || (found && found.committedAt < endsAt))
                continue;
            for (const parent of commits.get(id)?.parents ?? []) {
                // A known commit may be a branch's tip that was read alone, and the line goes on beneath it.
                if (seen.has(parent) || (endsAtKnown && !isNew && commits.has(parent)))
                    continue;
                seen.add(parent);
                next.push(parent);
            }
        }
        level = next;
    }
}
const stepsAhead = (lines) => Math.max(1, Math.min(LOOKAHEAD.steps, Math.floor(LOOKAHEAD.commits / lines)));
const lineFrom = (id, length) => Array.from({ length }, (_, steps) => (steps ? `${id}~${steps}` : id));


/***/ }),

/***/ 3124:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  aM: () => (/* binding */ diffLookup),
  EP: () => (/* binding */ limitedDiffLookup),
  hh: () => (/* binding */ readDiffs)
});

// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __nccwpck_require__(4054);
;// CONCATENATED MODULE: ./lib/git/raw-diff.js
const RAW_LINE = /:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g;
const BEYOND_ASCII = /[^\0-\x7f]/;
/** After so many searches of the text, parsing it is cheaper. */
const MOST_SEARCHES = 30;
class RawDiff {
    text;
    #files;
    #searches = 0;
    /** `text` has git's bytes as Latin-1. */
    constructor(text) {
        this.text = text;
    }
    has(path) {
        const isSearched = !this.#files && this.#searches++ < MOST_SEARCHES && !BEYOND_ASCII.test(path);
        return isSearched && !this.text.includes(`\0${path}\0`) ? false : this.#parsed().has(path);
    }
    get(path) {
        return this.#parsed().get(path);
    }
    get size() {
        return this.#parsed().size;
    }
    keys() {
        return this.#parsed().keys();
    }
    [Symbol.iterator]() {
        return this.#parsed().entries();
    }
    #parsed() {
        if (this.#files)
            return this.#files;
        this.#files = new Map();
        for (let line = RAW_LINE.exec(this.text); line; line = RAW_LINE.exec(this.text)) {
            const bytes = line[5] ?? '';
            const path = BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
            this.#files.set(path, { before: `${line[1]} ${line[3]}`, after: `${line[2]} ${line[4]}` });
        }
        return this.#files;
    }
}

// EXTERNAL MODULE: ./lib/git/shares.js
var git_shares = __nccwpck_require__(8647);
// EXTERNAL MODULE: ./lib/git/standing.js
var standing = __nccwpck_require__(5479);
;// CONCATENATED MODULE: ./lib/git/diffs.js




const DIFF_TREE = [
    'diff-tree',
    '--stdin',
    '-r',
    '--raw',
    '--no-abbrev',
    '-z',
    '--no-renames',
    '--ignore-submodules=none',
];
const FEWEST_FOR_A_PROCESS = 100;
const NO_CHANGES = new Map();
const rangeKey = ({ from, to }) => `${from} ${to}`;
/** One for each range. Git stops at the first with a folder that it cannot read: that one and the rest get no answer. */
async function readDiffs(trees, ranges, paths = []) {
    const treeOf = await trees.load(ranges.flatMap(({ from, to }) => [from, to]));
    const pairs = ranges.map(({ from, to }) => [treeOf(from), treeOf(to)]);
    const lines = pairs.map(([before, after]) => (before && after && before !== after ? `${before} ${after}\n` : ''));
    const diffs = lines.some(Boolean) ? await diffInShares(trees, lines, paths) : [];
    return pairs.map(([before, after], at) => (before && before === after ? NO_CHANGES : diffs[at]));
}
async function diffInShares(trees, lines, paths) {
    // Only a sandbox with nothing to fetch can share the work.
    const shares = trees.sandbox.fetch ? [lines] : (0,git_shares/* sharesOf */.A)(lines, FEWEST_FOR_A_PROCESS);
    return (await Promise.all(shares.map((share) => diffTrees(trees.sandbox, share, paths)))).flat();
}
/** Git repeats each line before its diff. Where it cannot read one of the two trees, it prints nothing. */
async function diffTrees(sandbox, lines, paths) {
    const [args, input] = [[...DIFF_TREE, '--', ...paths], lines.join('')];
    const { code, stdout } = await (sandbox.askReader?.(args, input) ??
        (0,standing/* unflushed */.j)(await sandbox.reader()).attempt(args, input));
    const text = stdout.toString('latin1');
    const pastField = (at) => text.indexOf('\0', at) + 1 || text.length;
    let end = 0;
    return lines.map((line) => {
        if (!line || !text.startsWith(line, end))
            return undefined;
        const start = end + line.length;
        // Each file has its modes and ids, and then its path.
        for (end = start; text[end] === ':';)
            end = pastField(pastField(end));
        // The diff that git was at when it failed is not whole.
        if (code !== 0 && text.length - end < line.length)
            return undefined;
        return end === start ? NO_CHANGES : new RawDiff(text.slice(start, end));
    });
}
const limitedDiffLookup = (trees) => (0,lookup/* lookup */.$I)(({ ranges, paths }) => JSON.stringify([ranges[0], ranges.at(-1), ranges.length, paths]), async ({ ranges, paths }) => {
    // Bytes that are no UTF-8 cannot be passed as an argument.
    if (paths.some((path) => path.includes('\ufffd')))
        return undefined;
    const diffs = await readDiffs(trees, ranges, paths.map((path) => `:(top,literal)${path}`));
    return diffs.every((diff) => diff !== undefined) ? diffs : undefined;
});
const diffLookup = (trees) => (0,lookup/* batchedLookup */.KG)(rangeKey, async (ranges) => {
    const read = await readDiffs(trees, ranges);
    const diffs = new Map(ranges.map((range, at) => [rangeKey(range), read[at]]));
    return (range) => diffs.get(rangeKey(range));
});


/***/ }),

/***/ 2240:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IR: () => (/* binding */ SCRATCH_REMOTE),
/* harmony export */   WD: () => (/* binding */ online),
/* harmony export */   gp: () => (/* binding */ basicCredential),
/* harmony export */   i: () => (/* binding */ QUIETLY),
/* harmony export */   tH: () => (/* binding */ FETCH),
/* harmony export */   yb: () => (/* binding */ signedInWith)
/* harmony export */ });
/** The remote's name in scratch repositories. */
const SCRATCH_REMOTE = 'git-parent';
/** Fetches the refspecs on its standard input, and nothing besides. */
const FETCH = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-prune',
    '--no-recurse-submodules',
    '--no-auto-maintenance',
    '--no-write-fetch-head',
    '--stdin',
];
/** For a fetch into scratch, which must start no upkeep and no hook. */
const QUIETLY = [
    ['fetch.fsckObjects', 'false'],
    ['fetch.writeCommitGraph', 'false'],
    ['core.hooksPath', '/dev/null'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
/** Git with the network, and with no prompt that could wait for ever. */
const online = (git) => git
    // Else ssh would ask on the terminal, whatever git is told.
    .withEnv({ SSH_ASKPASS: git.env.SSH_ASKPASS || 'false', SSH_ASKPASS_REQUIRE: 'force' })
    .withEnv({ GIT_NO_LAZY_FETCH: undefined })
    .withConfig([
    ['protocol.version', '2'],
    // A request that does not fit is sent uncompressed, after a round trip of its own.
    ['http.postBuffer', '16m'],
]);
const basicCredential = (token) => Buffer.from(`x-access-token:${token}`).toString('base64');
/** Sends the token to `url`, in the place of any other credential. */
function signedInWith(token, url) {
    // Headers add up, and GitHub refuses two. Only an empty value under the most specific key clears the others.
    const header = `http.${url}.extraheader`;
    return [
        [header, ''],
        [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
        ['credential.helper', ''],
    ];
}


/***/ }),

/***/ 2594:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ lsRefsArguments),
/* harmony export */   N: () => (/* binding */ refIn)
/* harmony export */ });
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7061);
/* harmony import */ var _pkt_line_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(734);
/* harmony import */ var _transfer_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2569);
// Protocol v2's `ls-refs`: what is sent, and what comes back.



/** HEAD costs one line here, and a round trip of its own later. */
const lsRefsArguments = (prefixes) => [
    'symrefs',
    'peel',
    ...[...new Set(['HEAD', ...prefixes])].map((each) => `ref-prefix ${each}`),
];
function refIn(packet) {
    const [id = '', name, ...attributes] = (0,_pkt_line_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(packet).split(' ');
    if (!(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommitId */ .jh)(id) || !name)
        throw new _transfer_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('fatal: the list of refs is malformed');
    const attribute = (key) => attributes.find((each) => each.startsWith(key))?.slice(key.length);
    return { name, id: attribute('peeled:') ?? id, target: attribute('symref-target:') };
}


/***/ }),

/***/ 734:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Co: () => (/* binding */ RESPONSE_END),
/* harmony export */   KF: () => (/* binding */ PacketReader),
/* harmony export */   Nl: () => (/* binding */ commandOf),
/* harmony export */   ZM: () => (/* binding */ FLUSH),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* unused harmony exports DELIMITER, pktLine */
// Git's framing on the wire, as gitprotocol-common describes it: four hex digits of length, then the payload.
const FLUSH = '0000';
const DELIMITER = '0001';
const RESPONSE_END = '0002';
const HEADER = 4;
const pktLine = (text) => `${(Buffer.byteLength(text) + HEADER + 1).toString(16).padStart(HEADER, '0')}${text}\n`;
/** One command of protocol v2. Without an object format, the server takes it to be SHA-1. */
function commandOf(command, args, objectFormat) {
    const opening = [`command=${command}`, ...(objectFormat ? [`object-format=${objectFormat}`] : [])];
    return opening.map(pktLine).join('') + DELIMITER + args.map(pktLine).join('') + FLUSH;
}
const textOf = (packet) => packet.toString().replace(/\n$/, '');
class PacketReader {
    onData;
    #chunks;
    #buffer = Buffer.alloc(0);
    constructor(stream, onData) {
        this.onData = onData;
        this.#chunks = stream[Symbol.asyncIterator]();
    }
    /** Nothing where the stream ends first. */
    async bytes(length) {
        while (this.#buffer.length < length) {
            const chunk = await this.#chunks.next().catch(() => undefined);
            if (!chunk || chunk.done)
                return undefined;
            this.onData?.();
            this.#buffer = this.#buffer.length ? Buffer.concat([this.#buffer, chunk.value]) : chunk.value;
        }
        const taken = this.#buffer.subarray(0, length);
        this.#buffer = this.#buffer.subarray(length);
        return taken;
    }
    /** Nothing where the stream ends, or holds something other than a packet. */
    async packet() {
        const header = (await this.bytes(HEADER))?.toString('latin1') ?? '';
        if (header === FLUSH || header === DELIMITER || header === RESPONSE_END)
            return header;
        const length = /^[0-9a-f]{4}$/i.test(header) ? Number.parseInt(header, 16) : 0;
        return length < HEADER ? undefined : this.bytes(length - HEADER);
    }
}


/***/ }),

/***/ 2569:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jk: () => (/* binding */ UnreachableError),
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   ao: () => (/* binding */ TransferFailure),
/* harmony export */   bg: () => (/* binding */ mayPass),
/* harmony export */   gq: () => (/* binding */ succeeded),
/* harmony export */   pc: () => (/* binding */ redacted),
/* harmony export */   uQ: () => (/* binding */ BROKE_OFF)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2357);
// Transfers that fail: what is worth another try, and what the user is told.


const BROKE_OFF = 'fatal: the reply broke off';
const BACKOFF_SECONDS = [0.5, 1.5, 4];
const STALLED = /operation too slow|timed out/i;
const PASSING = /(?:returned error:|HTTP) (?:5\d\d|408|429)|could not resolve|(?:failed|couldn't) (?:to )?connect|connection (?:reset|refused|was reset|closed)|early EOF|unexpected disconnect|hung up|empty reply|transfer closed|recv failure|RPC failed; curl|expected flush|expected '|invalid index-pack|gnutls_handshake|SSL_ERROR_SYSCALL|reply broke off|are still expected|header were received|bad line length|no route to host|network is unreachable/i;
const REFUSED = /(?:returned error:|HTTP) 40[0134]|could not read (?:Username|Password)|authentication failed|not found|denied|not (?:permitted|authori[sz]ed)|host key verification/i;
/** One try failed. What git said may hold a secret, so it is not the message. */
class TransferFailure extends Error {
    stderr;
    constructor(stderr) {
        super('A transfer failed.');
        this.stderr = stderr;
    }
}
class UnreachableError extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HistoryError */ .tx {
}
function succeeded(result) {
    if (result.code !== 0)
        throw new TransferFailure(result.stderr);
    return result;
}
/** Tries until it succeeds, or until another try would not help. That is an `UnreachableError`. */
async function withRetries(run, options) {
    const { secrets, log, signal, wait = (seconds) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(seconds * 1000, undefined, { signal }) } = options;
    for (let tries = 0, stalls = 0;; tries++) {
        signal?.throwIfAborted();
        try {
            return await run();
        }
        catch (error) {
            signal?.throwIfAborted();
            if (!(error instanceof TransferFailure))
                throw error;
            const stderr = redacted(error.stderr, secrets);
            // A stall takes long to notice, so it gets one more try only.
            const isWorthIt = STALLED.test(stderr) ? ++stalls < 2 : mayPass(stderr);
            const seconds = BACKOFF_SECONDS[tries];
            if (!isWorthIt || seconds === undefined)
                throw unreachable(stderr, options.remedies);
            log(`Trying again in ${seconds} s: ${causeIn(stderr)}.`);
            await wait(seconds);
        }
    }
}
/** What a URL has before its host, as a whole. Git's messages can split it where a password holds a slash or an @. */
const secretsIn = (url) => /^https?:\/\/([^/]*:.*|[^/]*)@/i.exec(url)?.slice(1) ?? [];
const redacted = (text, secrets) => secrets
    .filter(Boolean)
    .reduce((shown, secret) => shown.replaceAll(secret, '***'), text)
    .replace(/:\/\/[^\s/]*@/g, '://')
    .replace(/(:\/\/[^\s?']*)\?[^\s']*/g, '$1');
/** Whether a failure is of a kind that goes away by itself. */
const mayPass = (stderr) => STALLED.test(stderr) || (PASSING.test(stderr) && !REFUSED.test(stderr));
/** What git adds to every failure over ssh, its hints, and the refusal to prompt, which is ours. */
const BOILERPLATE = /^(?:hint:|Please make sure you have the correct access rights|and the repository exists\.|error: unable to read askpass response from 'false'|warning: filtering not recognized)/;
const LONGEST_CAUSE = 2000;
/** All that the server and git said, on one line. The end is kept where a banner makes it too long. */
function causeIn(stderr) {
    const lines = stderr
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter((line) => line && line !== 'remote:' && !BOILERPLATE.test(line))
        .map((line) => line.replace(/^(?:fatal|error): /, '').replace(/\.$/, ''));
    return [...new Set(lines)].join('; ').slice(-LONGEST_CAUSE) || 'it gave no reason';
}
function remedyFor(stderr, { refused, passing, otherwise }) {
    if (STALLED.test(stderr))
        return `${passing} To wait longer for a slow server, set git's http.lowSpeedTime to more seconds.`;
    if (REFUSED.test(stderr))
        return refused;
    if (/certificate/.test(stderr))
        return "Give git the server's certificate authority, in http.sslCAInfo or GIT_SSL_CAINFO.";
    return mayPass(stderr) ? passing : otherwise;
}
const unreachable = (stderr, remedies) => new UnreachableError(`The history could not be fetched: ${causeIn(stderr)}.`, remedyFor(stderr, remedies));


/***/ }),

/***/ 3396:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsFileAt)
/* harmony export */ });
/* harmony import */ var _settings_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1596);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6946);


/** The settings file as a commit has it. `label` names that commit in messages. */
async function settingsFileAt(git, commit, label, paths = _settings_file_js__WEBPACK_IMPORTED_MODULE_0__/* .SETTINGS_PATHS */ .RJ) {
    const listing = await git.text(['ls-tree', '--full-tree', '--long', '-z', commit, '--', ...paths]);
    const entries = listing.split('\0').map((entry) => /^\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? []);
    for (const path of paths) {
        const [, id, size] = entries.find(([, , , found]) => found === path) ?? [];
        if (!id)
            continue;
        const name = `${label}:${path}`;
        (0,_settings_file_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseIfTooLarge */ .hp)(name, Number(size));
        const result = await git.attempt(['cat-file', 'blob', id]);
        if (result.code !== 0)
            throw (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .failure */ .V2)(['cat-file'], result);
        return { name, bytes: result.stdout };
    }
    return undefined;
}


/***/ }),

/***/ 6946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TU: () => (/* binding */ Git),
  V2: () => (/* binding */ failure),
  x$: () => (/* binding */ gitExecutable),
  WK: () => (/* binding */ offline),
  MW: () => (/* binding */ quotedPath),
  Xg: () => (/* binding */ readConfig),
  YY: () => (/* binding */ reasonIn)
});

// UNUSED EXPORTS: asUser

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./lib/git/executable.js
// Finds a program on Windows by the PATH alone.


/** With a drive and a root, or on a share. `\bin` and `C:bin` depend on the working directory. */
const FULLY_QUALIFIED = /^(?:[a-z]:[\\/]|[\\/]{2}[^\\/])/i;
/** What starts without a shell. */
const EXTENSIONS = ['.com', '.exe'];
function isFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function findOnWindowsPath(program, env, exists = isFile) {
    // Names of variables ignore case there, but not in a copy of the environment. Node takes the first in this order.
    const name = Object.keys(env)
        .sort()
        .find((each) => each.toUpperCase() === 'PATH');
    const entries = env[name ?? 'PATH']?.match(/(?:"[^"]*"|[^;])+/g) ?? [];
    return entries
        .map((entry) => entry.replaceAll('"', ''))
        .filter((dir) => FULLY_QUALIFIED.test(dir))
        .flatMap((dir) => EXTENSIONS.map((extension) => external_node_path_.win32.join(dir, program + extension)))
        .find((path) => exists(path));
}

;// CONCATENATED MODULE: ./lib/git/git.js
// The one way to run git: argument arrays, no shell, no prompts, and an environment that pins its behaviour.



const PINNED = {
    LC_ALL: 'C',
    LANGUAGE: 'C',
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'Never',
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_REPLACE_OBJECTS: '1',
    GIT_NO_LAZY_FETCH: '1',
    GIT_LITERAL_PATHSPECS: undefined,
    GIT_GLOB_PATHSPECS: undefined,
    GIT_NOGLOB_PATHSPECS: undefined,
    GIT_ICASE_PATHSPECS: undefined,
};
/** What ties a git process to one repository. A hook must pass these on; any other repository must not see them. */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|NAMESPACE|SHALLOW_FILE|GRAFT_FILE|PREFIX)$/;
const notStarted = (reason) => new errors/* GitParentError */.hx(`git could not be started (${reason}).`, 'Install git, and put it on the PATH.');
/** What to start for git. On Windows, Node would look in the working directory first, where a repository may hold one. */
function gitExecutable(env = process.env) {
    if (process.platform !== 'win32')
        return 'git';
    const found = findOnWindowsPath('git', env);
    if (found === undefined)
        throw notStarted('no folder on the PATH has it');
    return found;
}
class Git {
    options;
    env;
    cwd;
    /** `options` go before the subcommand, and say which repository is meant. */
    constructor(options = [], env = { ...process.env, ...PINNED }, cwd) {
        this.options = options;
        this.env = env;
        this.cwd = cwd;
    }
    /** The same settings, for the repository that `options` name, whichever one the environment does. */
    elsewhere(options) {
        return new Git(options, Object.fromEntries(Object.entries(this.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))), this.cwd);
    }
    /** Naming a repository outright also passes git's ownership check. */
    at(gitDir) {
        return this.elsewhere([`--git-dir=${gitDir}`]);
    }
    /** Started in `dir`, to which the paths in its settings are then relative. */
    from(dir) {
        return new Git(this.options, this.env, dir);
    }
    withEnv(env) {
        return new Git(this.options, { ...this.env, ...env }, this.cwd);
    }
    /** Through the environment, after the user's own entries, so that no secret shows in an argument list or a file. */
    withConfig(config) {
        const first = Number(this.env.GIT_CONFIG_COUNT) || 0;
        const env = { GIT_CONFIG_COUNT: String(first + config.length) };
        config.forEach(([key, value], at) => {
            env[`GIT_CONFIG_KEY_${first + at}`] = key;
            env[`GIT_CONFIG_VALUE_${first + at}`] = value;
        });
        return this.withEnv(env);
    }
    /** `ended` never rejects for a failing git, only for one that could not be started. */
    start(args, options = {}) {
        return this.#start(args, options, 'pipe');
    }
    #start(args, { detached, hasSidePipe }, stdin) {
        const child = (0,external_node_child_process_namespaceObject.spawn)(gitExecutable(this.env), [...this.options, ...args], {
            cwd: this.cwd,
            env: this.env,
            windowsHide: true,
            detached,
            stdio: hasSidePipe ? [stdin, 'pipe', 'pipe', 'pipe'] : [stdin, 'pipe', 'pipe'],
        });
        // A git that exits early closes its input. Its exit code tells why.
        child.stdin?.on('error', () => undefined);
        const stderr = [];
        child.stderr?.on('data', (chunk) => stderr.push(chunk));
        const ended = new Promise((resolve, reject) => {
            child.on('error', (error) => reject(notStarted(error.message)));
            child.on('close', (code) => resolve({ code, stderr: Buffer.concat(stderr).toString() }));
        });
        return { child, ended };
    }
    async attempt(args, input = '', options = {}) {
        // Each pipe adds a tenth to the cost of starting git.
        const { child, ended } = this.#start(args, options, input.length ? 'pipe' : 'ignore');
        const stdout = [];
        child.stdout?.on('data', (chunk) => stdout.push(chunk));
        child.stdin?.end(input);
        return { ...(await ended), stdout: Buffer.concat(stdout) };
    }
    /** What the command prints, less the last line break. A failure is an error. */
    async text(args, input) {
        const result = await this.attempt(args, input);
        if (result.code !== 0)
            throw failure(args, result);
        return result.stdout.toString().replace(/\r?\n$/, '');
    }
    /** The same, for commands whose exit code 1 means "there is none". */
    async textIfAny(args) {
        const result = await this.attempt(args);
        if (result.code !== 0 && result.code !== 1)
            throw failure(args, result);
        return result.code === 0 ? result.stdout.toString().replace(/\r?\n$/, '') : undefined;
    }
}
/** Git as the user runs it: it may prompt, and use the network. Its messages stay in English. */
const asUser = (git) => git.withEnv(Object.fromEntries(['GIT_TERMINAL_PROMPT', 'GCM_INTERACTIVE', 'GIT_NO_LAZY_FETCH', 'GIT_ALLOW_PROTOCOL'].map((name) => [
    name,
    process.env[name],
])));
/** A git from before GIT_NO_LAZY_FETCH would fill a partial clone's gaps from the network, were any protocol allowed. */
const offline = (git) => git.withEnv({ GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' });
/** Git's error on one line, without its progress and hints. */
function reasonIn(stderr) {
    const lines = stderr
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
    const errors = lines.filter((line) => /^(?:fatal|error|remote):/.test(line));
    const reason = [...new Set(errors.length ? errors : lines)]
        .slice(0, 3)
        .map((line) => line.replace(/^(?:fatal|error): /, ''));
    return reason.join('; ').slice(0, 500).replace(/\.$/, '') || 'it gave no reason';
}
const failure = (args, { stderr }) => new errors/* HistoryError */.tx(`git ${args[0] ?? ''} failed: ${reasonIn(stderr)}.`, "Check the repository with 'git fsck'.");
/** The entries of git's configuration whose keys match. */
async function readConfig(git, keys, ...scope) {
    const text = await git.textIfAny(['config', ...scope, '--null', '--get-regexp', keys]);
    return (text ?? '')
        .split('\0')
        .filter(Boolean)
        .map((entry) => {
        const [key = '', ...value] = entry.split('\n');
        return [key, value.length ? value.join('\n') : 'true'];
    });
}
/** As git reads a path in a list, where it may hold any character. */
const quotedPath = (path) => JSON.stringify(path);


/***/ }),

/***/ 5028:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ro: () => (/* binding */ mergeThreeWays),
/* harmony export */   g9: () => (/* binding */ mergePairs),
/* harmony export */   r3: () => (/* binding */ StandIns),
/* harmony export */   u4: () => (/* binding */ threeWayLookup),
/* harmony export */   zg: () => (/* binding */ MergeFailure)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4054);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9908);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(344);
/* harmony import */ var _shares_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8647);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(643);
// Merges that touch no file, any number of them from one `git merge-tree`.







const MERGE_TREE = ['merge-tree', '--write-tree', '--name-only', '--no-messages', '-z'];
/** Git 2.39 says this, takes the tree for an empty one, and exits 0. */
const UNREADABLE = /^error: (?:could not read|unable to read|invalid object)/im;
/** So late, that git's walk by date meets these commits first. */
const SIGNATURE = 'git-parent <git-parent@example.invalid> 4000000000 +0000';
const FEWEST_FOR_A_PROCESS = 3;
/** Why one merge gave no result, in git's words. */
class MergeFailure extends Error {
}
/** Commits that exist only to give a merge its sides and its base. */
class StandIns {
    #texts = new Map();
    /** The id is worked out here, so that all of them, children included, are written in one go. */
    add(tree, ...parents) {
        const links = [...new Set(parents)].map((id) => `parent ${id}\n`).join('');
        const text = `tree ${tree}\n${links}author ${SIGNATURE}\ncommitter ${SIGNATURE}\n\nA stand-in\n`;
        const id = (0,_pack_js__WEBPACK_IMPORTED_MODULE_2__/* .commitIdOf */ .i2)(text, tree);
        this.#texts.set(id, text);
        return id;
    }
    /** Git takes a merge base by name only from 2.40 on. */
    pairOn(base, ours, theirs) {
        const root = this.add(base);
        return [this.add(ours, root), this.add(theirs, root)];
    }
    /** Into `dir`, a temporary folder, which spares a process. Returns a git that reads them there. */
    writeTo(dir, git) {
        if (!this.#texts.size)
            return git;
        const objects = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, 'stand-ins-'));
        (0,_pack_js__WEBPACK_IMPORTED_MODULE_2__/* .writePack */ .hG)(objects, this.#texts);
        return git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .alternatesWith */ .km)(objects, git) });
    }
}
async function mergePairs(git, pairs) {
    const together = pairs.length > 1 && (await (0,_version_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .t)(git, 2, 39)) ? await mergeTogether(git, pairs) : undefined;
    return together ?? (0,_shares_js__WEBPACK_IMPORTED_MODULE_4__/* .dealtOut */ .j)(pairs, 1, (share) => mergeInTurn(git, share));
}
/** A process for each, which tells the merges that fail from the others. */
async function mergeInTurn(git, pairs) {
    const results = [];
    for (const pair of pairs)
        results.push(await mergeAlone(git, pair));
    return results;
}
/** Nothing where any of them fails, since git does not say which. */
async function mergeTogether(git, pairs) {
    const { code, stdout, stderr } = await git.attempt([...MERGE_TREE, '--stdin'], pairs.map((pair) => `${pair.join(' ')}\n`).join(''));
    const records = stdout.toString().split('\0\0').slice(0, -1);
    if (code !== 0 || UNREADABLE.test(stderr) || records.length !== pairs.length)
        return undefined;
    return records.map((record) => {
        const [status = '', ...rest] = record.split('\0');
        return mergedTreeIn(rest, status.endsWith('1'));
    });
}
async function mergeAlone(git, pair) {
    const { code, stdout, stderr } = await git.attempt([...MERGE_TREE, ...pair]);
    const merged = mergedTreeIn(stdout.toString().split('\0').filter(Boolean), code === 0);
    return (code === 0 || code === 1) && merged.tree && !UNREADABLE.test(stderr) ? merged : new MergeFailure(stderr);
}
function mergedTreeIn([printed = '', ...conflicts], isClean) {
    // A merge driver may print something before it. Some conflicts between folders name no file.
    const tree = /(?:[0-9a-f]{64}|[0-9a-f]{40})$/.exec(printed)?.[0] ?? '';
    return { tree, conflicts: isClean || conflicts.length ? conflicts : ['.'] };
}
/** Merges the three trees of each question, whatever history lies between the commits. */
async function mergeThreeWays(trees, questions, adapt = (git) => git) {
    const commitsOf = ({ base, ours, theirs }) => [base, ours, theirs];
    const { sandbox } = trees;
    const [treeOf, { git, dir }] = await Promise.all([trees.load(questions.flatMap(commitsOf)), sandbox.writer()]);
    const standIns = new StandIns();
    const readable = questions.flatMap((question) => {
        const [base, ours, theirs] = commitsOf(question).map(treeOf);
        return base && ours && theirs ? [{ question, pair: standIns.pairOn(base, ours, theirs) }] : [];
    });
    const merging = adapt(standIns.writeTo(dir, git));
    const results = new Map();
    const attempt = async (some) => {
        const pairs = some.map(({ pair }) => pair);
        const merge = (share) => mergePairs(merging, share);
        const merged = await (sandbox.fetch ? merge(pairs) : (0,_shares_js__WEBPACK_IMPORTED_MODULE_4__/* .dealtOut */ .j)(pairs, FEWEST_FOR_A_PROCESS, merge));
        some.forEach(({ question }, at) => results.set(question, merged[at]));
        for (const result of merged)
            if (!(result instanceof MergeFailure))
                trees.note(result.tree);
        return some.filter((_, at) => merged[at] instanceof MergeFailure);
    };
    const failed = await attempt(readable);
    // Some servers send a commit without its files, and then refuse to send a file alone.
    if (failed.length && sandbox.fetch)
        await sandbox
            .fetch(failed.flatMap(({ question }) => commitsOf(question)), 'files')
            .then(() => attempt(failed), () => undefined);
    const unreadable = new MergeFailure(trees.failure?.problem ?? 'the files of a commit are not here');
    return questions.map((question) => results.get(question) ?? unreadable);
}
const threeWayLookup = (trees, git) => {
    const keyOf = ({ base, ours, theirs }) => `${base} ${ours} ${theirs}`;
    return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .batchedLookup */ .KG)(keyOf, async (questions) => {
        const canMerge = (0,_version_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .t)(git, 2, 38);
        (0,_pack_js__WEBPACK_IMPORTED_MODULE_2__/* .loadAhead */ .kg)();
        if (!(await canMerge))
            return () => 'old-git';
        const results = await mergeThreeWays(trees, questions).catch(() => []);
        const answers = new Map(questions.map((question, at) => [keyOf(question), results[at]]));
        return (question) => {
            const result = answers.get(keyOf(question));
            return !result || result instanceof MergeFailure ? 'missing-files' : result;
        };
    });
};


/***/ }),

/***/ 9908:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i2: () => (/* binding */ commitIdOf),
  kg: () => (/* binding */ loadAhead),
  hG: () => (/* binding */ writePack)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./lib/git/pack.js



/** It is slow to load, and many runs do without. Any path will do to find one of Node's own modules. */
const pack_crypto = () => (0,external_node_module_namespaceObject.createRequire)(process.execPath)('node:crypto');
/** For a caller that is about to wait for git anyway. */
const loadAhead = () => void pack_crypto();
/** In a repository whose ids look like `sample`. */
const hashOf = (data, sample) => pack_crypto()
    .createHash(sample.length > 40 ? 'sha256' : 'sha1')
    .update(data)
    .digest();
const commitIdOf = (text, sample) => hashOf(`commit ${text.length}\0${text}`, sample).toString('hex');
const COMMIT = 1;
const PACK_VERSION = 2;
/** The most that zlib stores in one block. */
const BLOCK = 0xffff;
function uint32(value) {
    const bytes = Buffer.allocUnsafe(4);
    bytes.writeUInt32BE(value);
    return bytes;
}
/** The type and the size, seven bits to a byte, and then the text as a zlib stream that is not compressed. */
function entryOf(text) {
    const header = [(COMMIT << 4) | (text.length & 15)];
    for (let rest = text.length >> 4; rest; rest >>= 7)
        header.push(rest & 127);
    const parts = [
        Buffer.from([...header.map((byte, at) => (at < header.length - 1 ? byte | 128 : byte)), 0x78, 1]),
    ];
    for (let at = 0; at < text.length; at += BLOCK) {
        const size = Math.min(BLOCK, text.length - at);
        const isLast = at + size === text.length;
        parts.push(Buffer.from([Number(isLast), size, size >> 8, ~size, ~size >> 8]), Buffer.from(text.slice(at, at + size)));
    }
    return Buffer.concat([...parts, uint32(adler32(text))]);
}
function adler32(text) {
    let [low, high] = [1, 0];
    for (let at = 0; at < text.length; at++) {
        low = (low + text.charCodeAt(at)) % 65521;
        high = (high + low) % 65521;
    }
    return high * 65536 + low;
}
/** Makes `objects`, an empty folder, an object store that has the commits. */
function writePack(objects, texts) {
    const ids = [...texts.keys()].sort();
    const withChecksum = (parts) => {
        const content = Buffer.concat(parts);
        return [content, hashOf(content, ids[0] ?? '')];
    };
    const header = Buffer.concat([Buffer.from('PACK'), uint32(PACK_VERSION), uint32(ids.length)]);
    const entries = ids.map((id) => entryOf(texts.get(id) ?? ''));
    const pack = withChecksum([header, ...entries]);
    // Version 1 of the index: how many ids start with each byte or a lower one, and then each id after its offset.
    const fanOut = Buffer.alloc(256 * 4);
    let offset = header.length;
    const rows = ids.flatMap((id, at) => {
        const row = [uint32(offset), Buffer.from(id, 'hex')];
        fanOut.fill(uint32(at + 1), 4 * parseInt(id.slice(0, 2), 16));
        offset += entries[at]?.length ?? 0;
        return row;
    });
    const index = withChecksum([fanOut, ...rows, pack[1]]);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(objects, 'pack'));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(objects, 'pack', 'pack-0.pack'), Buffer.concat(pack));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(objects, 'pack', 'pack-0.idx'), Buffer.concat(index));
}


/***/ }),

/***/ 8637:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ RELOCATED_KEYS),
/* harmony export */   q: () => (/* binding */ relocated)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_shell_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(988);
// Settings that name a file or a command relative to the top of the work tree, made to hold in a temporary one.



const RELOCATED_KEYS = '^(merge\\..*\\.driver|core\\.attributesfile|user\\.signingkey|gpg\\..*)$';
const PATH_KEY = /^(?:core\.attributesfile|user\.signingkey|gpg\.(?:\w+\.)?program)$/;
/** The entries of `config` that would mean something else away from `top`, with values that mean the same anywhere. */
function relocated(git, config, top) {
    // The command must see the user's repository and settings, not ours.
    const atTop = `cd ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(top)} && unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE && export GIT_CONFIG_COUNT=${Number(git.env.GIT_CONFIG_COUNT) || 0}`;
    const literal = (text) => text.replaceAll('%', '%%');
    return config.flatMap(([key, value]) => {
        // Git leaves a driver's three files in the current folder, and reads the result back from %A.
        if (/^merge\..*\.driver$/.test(key))
            return [
                [
                    key,
                    `here=$PWD; cp %O %A %B ${literal((0,_model_shell_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(top))} && ${literal(atTop)} || exit 129; (${value}\n) >&2; code=$?; cp %A "$here"; rm -f %O %A %B; exit $code`,
                ],
            ];
        const isPath = PATH_KEY.test(key) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(value) && (!key.endsWith('program') || value.includes('/'));
        if (isPath && value && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, value)))
            return [[key, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, value)]];
        // This one is split into words, and no shell runs it.
        const [, program = '', rest = ''] = (key === 'gpg.ssh.defaultkeycommand' && /^([\w.][\w.-]*\/\S+)(.*)$/s.exec(value)) || [];
        return program ? [[key, (0,_model_shell_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, program)) + rest]] : [];
    });
}


/***/ }),

/***/ 2432:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h_: () => (/* binding */ openRepository),
  WL: () => (/* binding */ resolveCommit)
});

// UNUSED EXPORTS: openAt

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/model/branch.js
var model_branch = __nccwpck_require__(4384);
// EXTERNAL MODULE: ./lib/git/git.js + 2 modules
var git_git = __nccwpck_require__(6946);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __nccwpck_require__(4);
// EXTERNAL MODULE: ./lib/model/commit.js
var commit = __nccwpck_require__(7061);
;// CONCATENATED MODULE: ./lib/git/branch-config.js
// What git's configuration says about remotes and branches.




const BRANCH_CONFIG_KEYS = '^(core\\.sparsecheckout|notes\\.rewriteref|extensions\\.partialclone|remote\\..*\\.(fetch|url|promisor|gh-resolved)|remote\\.pushdefault|branch\\..*\\.(remote|pushremote|merge|gh-merge-base|git-parent-copy)|git-town-branch\\..*\\.parent)$';
/** Where `gh pr create` looks for a branch's base. */
const recordKey = (branch) => `branch.${branch}.gh-merge-base`;
/** Its value is `NAME COPY`, `NAME COPY TIP` or `NAME COPY TIP landed`. */
const copyRecordKey = (branch) => `branch.${branch}.git-parent-copy`;
function branchConfigIn(config) {
    const values = new Map(config);
    const namesIn = (section, ...variables) => [
        ...new Set(config.flatMap(([key]) => {
            const variable = variables.find((each) => key.startsWith(`${section}.`) && key.endsWith(`.${each}`));
            return variable === undefined ? [] : [key.slice(section.length + 1, -variable.length - 1)];
        })),
    ];
    const upstreams = namesIn('branch', 'merge').flatMap((branch) => {
        const [remote, name] = [
            values.get(`branch.${branch}.remote`),
            (0,model_branch/* branchOfRef */.V4)(values.get(`branch.${branch}.merge`) ?? ''),
        ];
        return remote === undefined || remote === '.' || name === undefined ? [] : [[branch, { remote, name }]];
    });
    const records = [...namesIn('branch', 'gh-merge-base'), ...namesIn('git-town-branch', 'parent')].map((branch) => [
        branch,
        [recordKey(branch), `git-town-branch.${branch}.parent`].flatMap((key) => values.get(key) || []),
    ]);
    const copyRecords = namesIn('branch', 'git-parent-copy').flatMap((branch) => {
        const [name = '', copy = '', tip, mark] = values.get(copyRecordKey(branch))?.split(' ') ?? [];
        return (0,commit/* isCommitId */.jh)(copy)
            ? [[branch, { name, copy, ...(mark === 'landed' ? { landedAt: tip } : { takenInto: tip }) }]]
            : [];
    });
    const isOn = (key) => /^(?:true|yes|on|1)$/i.test(values.get(key) ?? '');
    const remotes = namesIn('remote', 'url', 'fetch');
    // gh writes "base" on the remote itself, or the name of another repository, which some remote may point at.
    const [marked] = namesIn('remote', 'gh-resolved');
    const slug = values.get(`remote.${marked}.gh-resolved`)?.toLowerCase();
    const pointsAtSlug = (remote) => /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(values.get(`remote.${remote}.url`) ?? '')?.[1]?.toLowerCase() === slug;
    return {
        isSparse: isOn('core.sparsecheckout'),
        rewritesNotes: values.has('notes.rewriteref'),
        remotes,
        promisor: remotes.find((remote) => isOn(`remote.${remote}.promisor`)) ?? values.get('extensions.partialclone'),
        markedRemote: slug === undefined || slug === 'base' ? marked : remotes.find(pointsAtSlug),
        upstreams: new Map(upstreams),
        recordedParents: new Map(records),
        copyRecords: new Map(copyRecords),
        pushRemoteOf: (branch) => values.get(`branch.${branch}.pushremote`) ?? values.get('remote.pushdefault'),
    };
}
/** Null removes the record. */
async function writeRecord(git, branch, parent) {
    const args = parent === null ? ['--unset-all', '--', recordKey(branch)] : ['--replace-all', '--', recordKey(branch), parent];
    const { code, stderr } = await git.attempt(['config', '--local', ...args]);
    // Git exits 5 where there was nothing to remove.
    if (code !== 0 && !(code === 5 && parent === null))
        throw new GitParentError(`The record could not be written: ${reasonIn(stderr)}.`, "Check that the repository's config file can be written.");
}
/** Ours alone, and not git-town's. */
const readRecord = async (git, branch) => (await git.textIfAny(['config', '--local', '--get', '--', recordKey(branch)])) ?? null;
/** Without it, a later sync or push only refuses more often. So a failure to write it is no error. */
async function writeCopyRecord(git, branch, { name, copy, takenInto, landedAt }) {
    const value = [name, copy, landedAt === undefined ? (takenInto ?? []) : [landedAt, 'landed']].flat().join(' ');
    await git.attempt(['config', '--local', '--replace-all', '--', copyRecordKey(branch), value]);
}
/** As `git branch --delete` does, so that a later branch of that name starts afresh. */
async function forgetBranch(git, branch) {
    await git.attempt(['config', '--local', '--remove-section', '--', `branch.${branch}`]);
}
async function writeUpstream(git, branch, { remote, name }) {
    await git.attempt(['config', '--local', '--replace-all', '--', `branch.${branch}.remote`, remote]);
    await git.attempt(['config', '--local', '--replace-all', '--', `branch.${branch}.merge`, BRANCH_PREFIX + name]);
}

;// CONCATENATED MODULE: ./lib/git/refs.js
// The branches of a local repository, local and remote-tracking.





const REMOTES_PREFIX = 'refs/remotes/';
async function readRefs(git) {
    const [listing, config] = await Promise.all([listRefs(git), (0,git_git/* readConfig */.Xg)(git, BRANCH_CONFIG_KEYS)]);
    const refspecs = refspecsIn(config);
    const branches = [];
    const remoteHeads = new Map();
    const aliases = new Map();
    const otherWorktrees = new Map();
    let currentBranch;
    for (const [, tip = '', ref = '', target, star, worktree] of listing.matchAll(/(\w+) ([^ ]+) ([^ ]*) ([* ])([^\0]*)\0/g)) {
        const branch = branchAt(target || ref, refspecs);
        if (branch && !target)
            branches.push({ name: branch.name, remote: branch.remote, tip, ref });
        if (branch && star === '*')
            currentBranch = branch.name;
        else if (branch && worktree && !target)
            otherWorktrees.set(branch.name, worktree);
        if (!branch || !target)
            continue;
        if (ref.endsWith('/HEAD'))
            remoteHeads.set(branch.remote ?? '', branch.name);
        else
            aliases.set(branchAt(ref, refspecs)?.name ?? branch.name, branch.name);
    }
    const wideRemotes = new Set(refspecs.filter(({ source }) => source === `${model_branch/* BRANCH_PREFIX */.sM}*` || source === 'refs/*').map(({ remote }) => remote));
    const settings = branchConfigIn(config);
    const prunableRemotes = new Set(settings.remotes.filter((name) => refspecs.every(({ remote, destination }) => remote !== name || destination.startsWith(REMOTES_PREFIX))));
    const narrowRemote = wideRemotes.size ? undefined : refspecs[0]?.remote;
    const refs = {
        ...settings,
        currentBranch,
        otherWorktrees,
        branches,
        remoteHeads,
        wideRemotes,
        prunableRemotes,
        aliases,
        narrowRemote,
    };
    // In a fork's clone, `upstream` is where the real branches are.
    return preferring({ ...refs, remoteOrder: ['upstream', 'origin'] }, settings.markedRemote);
}
/** The same refs, going by `remote` before any other. */
function preferring(refs, remote) {
    const remoteOrder = [...new Set([...(remote === undefined ? [] : [remote]), ...refs.remoteOrder])];
    const rankOf = (name) => (remoteOrder.includes(name) ? remoteOrder.indexOf(name) : remoteOrder.length);
    const inOrder = (a = '', b = '') => (a === b ? 0 : rankOf(a) - rankOf(b) || (a < b ? -1 : 1));
    const branches = refs.branches.toSorted((a, b) => inOrder(a.remote, b.remote));
    const [first = ''] = [...refs.remoteHeads.keys()].sort(inOrder);
    // Another remote's HEAD counts only where the first has that branch too, or has none.
    const isOfBest = (name) => remote === undefined ||
        !branches.some((each) => each.remote === remote) ||
        branches.some((each) => each.remote === remote && each.name === name);
    const remoteHead = refs.remoteHeads.get(first);
    return { ...refs, remoteOrder, branches, remoteHead: isOfBest(remoteHead) ? remoteHead : undefined };
}
/** Git passes over a damaged ref with a warning. It may be the parent, so it must not count as absent. */
async function listRefs(git) {
    const args = [
        'for-each-ref',
        '--format=%(objectname) %(refname) %(symref) %(HEAD)%(worktreepath)%00',
        'refs/heads',
        'refs/remotes',
    ];
    const result = await git.attempt(args);
    if (result.code !== 0)
        throw (0,git_git/* failure */.V2)(args, result);
    // A remote's HEAD is left dangling by every prune of a renamed trunk.
    const broken = /ignoring broken ref (\S+)$(?<!\/HEAD)/m.exec(result.stderr)?.[1];
    if (broken === undefined)
        return result.stdout.toString();
    throw new errors/* HistoryError */.tx(`The ref ${(0,suggest/* quoted */.T)(broken)} is damaged.`, "Check the repository with 'git fsck', and restore or remove that ref.");
}
/** The most specific first: both a remote's name and a branch's may hold slashes. */
function refspecsIn(config) {
    return config
        .filter(([key]) => key.startsWith('remote.') && key.endsWith('.fetch'))
        .map(([key, value]) => {
        const [source = '', destination = ''] = value.replace(/^\+/, '').split(':');
        return { remote: key.slice('remote.'.length, -'.fetch'.length), source, destination };
    })
        .filter(({ destination }) => destination)
        .sort((a, b) => b.destination.length - a.destination.length);
}
function branchAt(ref, refspecs) {
    const local = (0,model_branch/* branchOfRef */.V4)(ref);
    if (local !== undefined)
        return { name: local };
    for (const { remote, source, destination } of refspecs) {
        const [before = '', after] = destination.split('*');
        if (after === undefined ? ref !== before : !ref.startsWith(before) || !ref.endsWith(after))
            continue;
        const origin = source.split('*').join(ref.slice(before.length, ref.length - (after?.length ?? 0)));
        // Pull request heads are often fetched under refs/remotes too. They are no branches.
        const name = origin.startsWith('refs/') ? (0,model_branch/* branchOfRef */.V4)(origin) : origin;
        return name === undefined ? undefined : { name, remote };
    }
    const [remote, ...name] = ref.slice(REMOTES_PREFIX.length).split('/');
    return name.length && remote !== 'pull' && name.join('/') !== 'HEAD' ? { name: name.join('/'), remote } : undefined;
}
/** For each local branch whose copy is among the `earlier` refs and not among the `later` ones: that copy, as last seen. */
function deletedCopies(earlier, later, remote) {
    const names = new Set(later.filter((branch) => branch.remote === remote).map(({ name }) => name));
    const deleted = earlier.branches.filter((branch) => branch.remote === remote && !names.has(branch.name));
    const locals = new Set(earlier.branches.filter((branch) => branch.remote === undefined).map(({ name }) => name));
    return new Map(deleted
        .filter(({ name }) => locals.has(name))
        .map(({ name, tip }) => [name, { name: `${remote}/${name}`, copy: tip }]));
}

// EXTERNAL MODULE: ./lib/git/version.js
var version = __nccwpck_require__(643);
;// CONCATENATED MODULE: ./lib/git/repository.js
// A repository on this machine, read without changing it.







/** The repository that the user means by `cwd`. */
async function openAt(cwd, git = new Git(['-C', cwd])) {
    try {
        return await openRepository(git);
    }
    catch (error) {
        // An old git explains whatever else fails.
        await requireGit(git);
        // Under `safe.bareRepository=explicit`, git opens a bare repository only by name. The folder that `-C` gives is a name.
        const isNamed = isAbsolute(cwd) && git.options.includes('-C');
        const found = /cannot use bare repository '(.*)' \(safe\.bareRepository/s.exec(messageOf(error))?.[1];
        if (!isNamed || found === undefined || realpathSync(found) !== realpathSync(cwd))
            throw error;
        return openRepository(git.elsewhere(['-C', cwd, `--git-dir=${found}`]));
    }
}
/** It came with the oldest git that will do. One from before prints it back, so a run need not ask for the version. */
const ABSOLUTE = '--path-format=absolute';
async function openRepository(given) {
    const git = (0,git_git/* offline */.WK)(given);
    const details = readRefs(git);
    // Outside a repository this fails too, but the next command says it best.
    details.catch(() => undefined);
    const kind = await git.attempt([
        'rev-parse',
        '--is-bare-repository',
        '--is-shallow-repository',
        '--is-inside-work-tree',
        ABSOLUTE,
        '--git-dir',
        '--git-common-dir',
        '--git-path',
        'objects',
        // Outside a work tree this fails, after the rest has been printed.
        '--show-toplevel',
    ]);
    const [bare, shallow, inWorkTree, ...lines] = kind.stdout
        .toString()
        .replace(/\r?\n$/, '')
        .split(/\r?\n/);
    if (lines[0] === ABSOLUTE)
        await (0,version/* requireGit */.o)(git);
    if (inWorkTree === undefined) {
        const remedy = kind.stderr.includes('safe.directory')
            ? "If you trust it, add it to git's safe.directory."
            : 'Run this inside a repository, or name one with -C.';
        throw new errors/* GitParentError */.hx(`No git repository can be read here: ${(0,git_git/* reasonIn */.YY)(kind.stderr)}.`, remedy);
    }
    // A folder's name may hold a line break, but each of these paths is absolute.
    const [gitDir = '', commonDir = '', objectsDir = '', top] = lines.join('\n').split(/\n(?=\/|[A-Za-z]:\/)/);
    const refs = await details;
    const isDetached = refs.currentBranch === undefined && inWorkTree === 'true';
    return {
        ...refs,
        git,
        isBare: bare === 'true',
        isShallow: shallow === 'true',
        gitDir,
        commonDir,
        objectsDir,
        top: inWorkTree === 'true' ? top : undefined,
        // A bare repository's HEAD names its default branch, born or not.
        currentBranch: refs.currentBranch ??
            (bare === 'true' ? (0,model_branch/* branchOfRef */.V4)((await git.textIfAny(['symbolic-ref', '--quiet', 'HEAD'])) ?? '') : undefined),
        rebasing: isDetached ? await rebasingIn(git) : undefined,
    };
}
/** No plumbing tells this. `git branch` does, in the language that we pin. */
async function rebasingIn(git) {
    const { stdout } = await git.attempt(['branch', '--list', '--no-column', '--points-at=HEAD', '--format=%(refname)']);
    const what = /^\(no branch, rebasing (.*)\)$/m.exec(stdout.toString())?.[1];
    return what === undefined ? undefined : { branch: what.includes(' ') ? undefined : what };
}
async function resolveCommit(git, revision) {
    // In two steps, because a suffix would become part of a search such as ":/text".
    const verify = async (name) => {
        const { code, stdout } = await git.attempt(['rev-parse', '--verify', '--quiet', '--end-of-options', name]);
        return code === 0 ? stdout.toString().trim() : undefined;
    };
    const object = await verify(revision);
    return object && !object.startsWith('^') ? verify(`${object}^{commit}`) : undefined;
}


/***/ }),

/***/ 8052:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ borrowing),
/* harmony export */   o8: () => (/* binding */ lazySandbox),
/* harmony export */   qw: () => (/* binding */ neutralRepository)
/* harmony export */ });
/* unused harmony exports THROWAWAY, sandboxIn */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(344);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5479);
// Where diffs and trial merges run. What they write or fetch goes to a temporary folder, and never into the clone.




/** Git in the same repository and under the same settings, but with new objects going to `dir`. */
function borrowing(clone, dir) {
    const objects = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, 'objects');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(objects, 'info'), { recursive: true });
    return clone.git.withEnv({ GIT_OBJECT_DIRECTORY: objects, GIT_ALTERNATE_OBJECT_DIRECTORIES: (0,_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .alternatesFor */ .Lz)(clone) });
}
/** What a merge writes here is soon removed, and compressing it would take longer than the merge. */
const THROWAWAY = [['core.looseCompression', '0']];
/** `furnish` is called with a new folder when one is first needed. Until then, `reader` reads, if there is one. */
function lazySandbox(furnish, reader) {
    let folder;
    let bench;
    const open = async () => {
        folder = (0,_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .temporaryFolder */ .yy)();
        return { dir: folder.path, git: (await furnish(folder.path)).withConfig(THROWAWAY) };
    };
    const writer = () => {
        bench ??= open();
        return bench;
    };
    return {
        writer,
        reader: async () => (reader && !bench ? reader : (await writer()).git),
        close: () => folder?.remove(),
    };
}
/** The clone's own objects, settings, attributes and merge drivers. */
function sandboxIn(clone) {
    const sandbox = lazySandbox((dir) => borrowing(clone, dir), clone.git);
    const standing = new StandingGits();
    return {
        ...sandbox,
        askReader: async (args, lines) => standing.ask(await sandbox.reader(), args, lines),
        close() {
            standing.end();
            sandbox.close();
        },
    };
}
/** Git's defaults, as GitHub merges. The settings of a runner must not change a verdict. */
const NEUTRAL = [
    ['merge.renames', 'true'],
    ['merge.renameLimit', '7000'],
    ['merge.directoryRenames', 'conflict'],
    ['merge.renormalize', 'false'],
    ['merge.default', 'text'],
    ['diff.algorithm', 'histogram'],
    // Git knows this name on Windows too.
    ['core.attributesFile', '/dev/null'],
];
/** A bare repository in `dir` that reads the objects of `clone`, and none of its settings. */
async function neutralRepository(git, dir, sample, clone) {
    const scratch = git.at(dir);
    await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .initBare */ .dv)(scratch, sample);
    return scratch.withConfig(NEUTRAL).withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: clone && (0,_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .alternatesFor */ .Lz)(clone) });
}


/***/ }),

/***/ 344:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Lz: () => (/* binding */ alternatesFor),
  km: () => (/* binding */ alternatesWith),
  dv: () => (/* binding */ initBare),
  jd: () => (/* binding */ openScratch),
  rj: () => (/* binding */ removeScratchOnSignals),
  yy: () => (/* binding */ temporaryFolder),
  hM: () => (/* binding */ withScratch)
});

// UNUSED EXPORTS: removeFolder

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
;// CONCATENATED MODULE: ./lib/git/end-by-signal.js

/** Ends the process as the signal would have, had nobody listened for it. */
function endBySignal(signal) {
    try {
        process.kill(process.pid, signal);
    }
    catch {
        // Windows reports a closed console as SIGHUP, but cannot send one.
        process.exit(128 + external_node_os_.constants.signals[signal]);
    }
}

// EXTERNAL MODULE: ./lib/git/git.js + 2 modules
var git = __nccwpck_require__(6946);
;// CONCATENATED MODULE: ./lib/git/scratch.js
// Temporary repositories, so that nothing is ever fetched or written into the user's.






const inUse = new Set();
const removeAll = () => inUse.forEach(remove);
const removeFolder = (dir) => (0,external_node_fs_.rmSync)(dir, { recursive: true, force: true, maxRetries: 5 });
function remove(dir) {
    removeFolder(dir);
    inUse.delete(dir);
    if (!inUse.size)
        process.off('exit', removeAll);
}
function makeDir() {
    try {
        const dir = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_path_.resolve)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)()), 'git-parent-'));
        if (!inUse.size)
            process.on('exit', removeAll);
        inUse.add(dir);
        return dir;
    }
    catch (error) {
        throw new errors/* HistoryError */.tx(`No temporary folder could be made (${(0,errors/* messageOf */.bD)(error)}).`, 'Set TMPDIR, or TEMP on Windows, to a folder that can be written.');
    }
}
/** It goes when the process does, at the latest. */
function temporaryFolder() {
    const path = makeDir();
    return { path, remove: () => remove(path) };
}
/** The repository takes ids like `sample`. */
const initBare = (git, sample) => git.text(['init', '--quiet', '--bare', '--template=', `--object-format=${sample.length > 40 ? 'sha256' : 'sha1'}`]);
/** An empty bare repository that takes ids like `sample`. It goes when the process does, at the latest. */
async function openScratch(git, sample) {
    const dir = makeDir();
    const scratch = git.at(dir);
    try {
        await initBare(scratch, sample);
    }
    catch (error) {
        remove(dir);
        throw error;
    }
    return { git: scratch, path: dir, remove: () => remove(dir) };
}
/** Lends such a repository, and removes it afterwards. */
async function withScratch(git, sample, use) {
    const scratch = await openScratch(git, sample);
    try {
        return await use(scratch.git);
    }
    finally {
        scratch.remove();
    }
}
/**
 * The value of GIT_ALTERNATE_OBJECT_DIRECTORIES with which a scratch repository reads the clone's objects. In a hook or a
 * dry run the new objects are in a folder apart, and the repository's own are the alternates.
 */
function alternatesFor({ git, objectsDir }) {
    const apart = git.env.GIT_OBJECT_DIRECTORY;
    return alternatesWith(apart !== undefined && (0,external_node_path_.isAbsolute)(apart) ? apart : objectsDir, git);
}
/** That value for one folder of objects, and for those that `git` borrows already. */
const alternatesWith = (objects, { env }) => [(0,git/* quotedPath */.MW)(objects), env.GIT_ALTERNATE_OBJECT_DIRECTORIES].filter(Boolean).join(external_node_path_.delimiter);
/** For entry points: a cancelled job or a Ctrl-C skips every `finally`. */
function removeScratchOnSignals() {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.once(signal, () => {
            removeAll();
            endBySignal(signal);
        });
}


/***/ }),

/***/ 8647:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ sharesOf),
/* harmony export */   j: () => (/* binding */ dealtOut)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
// Git diffs and merges on one core, so a long list is shared among a few processes.

const MOST_PROCESSES = 4;
/** How many processes are worth starting. `fewest` items take longer than starting one. */
const processesFor = (items, fewest) => Math.max(1, Math.min(Math.floor(items.length / fewest), MOST_PROCESSES, (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)()));
/** The items in order, in a list for each process. For items that need the same objects as their neighbours. */
function sharesOf(items, fewest) {
    const count = processesFor(items, fewest);
    const size = Math.ceil(items.length / count);
    return Array.from({ length: count }, (_, at) => items.slice(at * size, (at + 1) * size));
}
/** Deals the items to the processes like cards, since the slow ones lie together. The answers are in the items' order. */
async function dealtOut(items, fewest, answer) {
    const count = processesFor(items, fewest);
    const shares = Array.from({ length: count }, (_, nth) => items.filter((_, at) => at % count === nth));
    const answers = await Promise.all(shares.map(answer));
    return items.map((_, at) => answers[at % count]?.[Math.floor(at / count)]);
}


/***/ }),

/***/ 5479:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ unflushed)
/* harmony export */ });
/* unused harmony export StandingGits */
/** It follows each question, and so marks the end of the answer. It is random, so that no file holds it. */
const LAST_LINE = `end-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`;
const ENDS_ANSWER = new RegExp(`${LAST_LINE}(?: missing)?\\n$`);
const LONGEST_END = `${LAST_LINE} missing\n`.length;
class StandingGits {
    #idle = new Set();
    #hasEnded = false;
    /** Questions that are asked at the same time each get a process. The code is 0 unless git has ended. */
    async ask(git, args, lines) {
        const command = JSON.stringify(args);
        // A Ctrl-C ends them, while a fix goes on to a safe place.
        const fits = (each) => each.git === git && each.command === command && !each.child.signalCode;
        const standing = [...this.#idle].findLast(fits) ?? { git, command, ...unflushed(git).start(args) };
        this.#idle.delete(standing);
        const answer = await answerOf(standing, lines);
        if (answer.code !== 0 || this.#hasEnded)
            standing.child.stdin.end();
        else
            this.#idle.add(standing);
        return answer;
    }
    /** Those that are busy end once they have answered. */
    end() {
        this.#hasEnded = true;
        for (const { child } of this.#idle)
            child.stdin.end();
        this.#idle.clear();
    }
}
/** `diff-tree` would else write after each commit. */
const unflushed = (git) => git.withEnv({ GIT_FLUSH: '0' });
async function answerOf({ child, ended }, lines) {
    const chunks = [];
    let tail = '';
    const answered = new Promise((resolve) => {
        child.stdout.on('data', (chunk) => {
            chunks.push(chunk);
            tail = (tail + chunk.subarray(-LONGEST_END).toString('latin1')).slice(-LONGEST_END);
            if (ENDS_ANSWER.test(tail))
                resolve({ code: 0 });
        });
    });
    child.stdin.write(`${lines}${LAST_LINE}\n`);
    const { code } = await Promise.race([answered, ended]);
    child.stdout.removeAllListeners('data');
    const printed = Buffer.concat(chunks);
    return { code, stdout: printed.subarray(0, printed.length - (ENDS_ANSWER.exec(tail)?.[0].length ?? 0)) };
}


/***/ }),

/***/ 6658:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ treeLookup),
/* harmony export */   Y: () => (/* binding */ Trees)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2357);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4054);
/* harmony import */ var _model_turns_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2322);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6946);
// The trees of commits. Whatever compares files starts here, so that a tree which cannot be read is never an empty one.





class Trees {
    sandbox;
    presentTreeOf;
    /** Why the last fetch failed, if one did. */
    failure;
    #known = new Map();
    #inTurn = (0,_model_turns_js__WEBPACK_IMPORTED_MODULE_3__/* .oneAtATime */ .I)();
    /** `presentTreeOf` names a commit's tree where that is sure to be here, which spares asking git. */
    constructor(sandbox, presentTreeOf) {
        this.sandbox = sandbox;
        this.presentTreeOf = presentTreeOf;
    }
    /** The answer is nothing for a commit or a tree that is not to be had. */
    load(ids) {
        return this.#inTurn(async () => {
            const treeOf = (id) => this.presentTreeOf?.(id) ?? this.#known.get(id);
            const missing = await this.#read([...new Set(ids.filter((id) => !treeOf(id) && !this.#known.has(id)))]);
            if (missing.length && this.sandbox.fetch) {
                await this.sandbox.fetch(missing, 'trees').catch((error) => {
                    this.failure = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asOurError */ .Fy)(error);
                });
                await this.#read(missing);
            }
            return treeOf;
        });
    }
    /** A tree that a merge has just written. */
    note(tree) {
        this.#known.set(tree, tree);
    }
    /** Returns those that are missing. */
    async #read(ids) {
        if (!ids.length)
            return [];
        // Left to itself, git would fetch each missing tree in a round trip of its own.
        const git = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .offline */ .WK)(await this.sandbox.reader());
        const { stdout } = await git.attempt(['cat-file', '--buffer', '--batch-check=%(objectname)'], ids.map((id) => `${id}^{tree}\n`).join(''));
        const lines = stdout.toString().split('\n');
        ids.forEach((id, at) => this.#known.set(id, (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isCommitId */ .jh)(lines[at] ?? '') ? lines[at] : undefined));
        return ids.filter((id) => this.#known.get(id) === undefined);
    }
}
function treeLookup(trees) {
    const loaded = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .batchedLookup */ .KG)((id) => id, (ids) => trees.load(ids));
    return (id) => trees.presentTreeOf?.(id) ?? loaded(id);
}


/***/ }),

/***/ 643:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ requireGit),
/* harmony export */   t: () => (/* binding */ hasGit)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2357);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5833);


/** By the PATH, which decides which git runs. */
const versions = new Map();
const versionOf = (git) => (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)(versions, git.env.PATH, async () => {
    const { stdout } = await git.at('.').attempt(['--version']);
    return /\d+\.\d+[.\d]*/.exec(stdout.toString())?.[0] ?? 'unknown';
});
async function hasGit(git, major, minor) {
    const [foundMajor = 0, foundMinor = 0] = (await versionOf(git)).split('.').map(Number);
    return foundMajor > major || (foundMajor === major && foundMinor >= minor);
}
async function requireGit(git, major = 2, minor = 31, purpose = 'git-parent') {
    if (await hasGit(git, major, minor))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GitParentError */ .hx(`${purpose} needs git ${major}.${minor} or later, and this git's version is ${await versionOf(git)}.`, 'Install a newer git.');
}


/***/ }),

/***/ 1887:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ isBadToken),
/* harmony export */   PU: () => (/* binding */ statusCodeOf),
/* harmony export */   e$: () => (/* binding */ MalformedReply),
/* harmony export */   k5: () => (/* binding */ undefinedIfRefused),
/* harmony export */   oT: () => (/* binding */ OutOfRequests),
/* harmony export */   qC: () => (/* binding */ undefinedIfMissing),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
// How a request can fail. A refusal says something about the token; any other failure says nothing at all.
/** This run may send no more requests. The message says why. */
class OutOfRequests extends Error {
}
/** A success whose body is not what was asked for. */
class MalformedReply extends Error {
    constructor() {
        super('the reply is not what the REST API describes');
    }
}
const statusCodeOf = (error) => error?.status;
/** GitHub answers 404 rather than 403 for what a token may not know of. */
const isRefusal = (error) => [401, 403, 404].includes(statusCodeOf(error) ?? 0);
const isBadToken = (error) => statusCodeOf(error) === 401;
function undefinedIfRefused(error) {
    if (!isRefusal(error))
        throw error;
    return undefined;
}
function undefinedIfMissing(error) {
    if (statusCodeOf(error) !== 404)
        throw error;
    return undefined;
}


/***/ }),

/***/ 567:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RX: () => (/* binding */ hasLabel),
/* harmony export */   Wv: () => (/* binding */ pullFrom),
/* harmony export */   yS: () => (/* binding */ isSameName)
/* harmony export */ });
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7061);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1887);
// Pull requests as webhooks and the REST API give them.


function pullFrom(raw) {
    const { number, draft = false, labels = [], head, base, stack } = raw;
    if (!Number.isInteger(number) || !(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommitId */ .jh)(head?.sha) || !base?.ref)
        throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .MalformedReply */ .e$();
    return {
        number,
        branch: head.ref,
        head: head.sha,
        base: base.ref,
        fromFork: head.repo?.full_name !== base.repo.full_name,
        headRepository: head.repo?.full_name,
        labels: labels.flatMap(({ name }) => name ?? []),
        draft,
        hasAutoMerge: Boolean(raw.auto_merge),
        isByBot: raw.user?.type === 'Bot',
        stackBase: stack?.base?.ref,
        updatedAt: raw.updated_at,
        closed: raw.state === 'closed' || raw.merged_at ? closedFrom(raw) : undefined,
    };
}
function closedFrom({ merged, merged_at, merge_commit_sha, base }) {
    // Lists and review events give only the time.
    const isMerged = Boolean(merged) || Boolean(merged_at);
    return { isMerged, mergeCommit: isMerged ? (merge_commit_sha ?? undefined) : undefined, baseTip: base.sha };
}
/** GitHub ignores letter case in labels and in the names of statuses. */
const isSameName = (a, b) => a.toLowerCase() === b.toLowerCase();
const hasLabel = ({ labels }, label) => label !== undefined && labels.some((each) => isSameName(each, label));


/***/ }),

/***/ 2000:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  f: () => (/* binding */ Commits)
});

;// CONCATENATED MODULE: ./lib/graph/positions.js
/** An id is a hash already, so a few of its digits will do. The last are taken, since some people choose the first. */
const DIGITS = 8;
const FREE = -1;
/** The table grows by this factor whenever it is half full. */
const GROWTH = 4;
/** A hash table, where each id takes the first free slot from the one that its hash names. */
class Positions {
    #ids = [];
    /** By slot. Their number is a power of two. */
    #positions = new Int32Array(256).fill(FREE);
    /** By slot. They spare most comparisons of ids. */
    #hashes = new Int32Array(this.#positions.length);
    /** By position. */
    get ids() {
        return this.#ids;
    }
    get(id) {
        const position = this.#positions[this.#slotOf(hashOf(id), id)];
        return position === FREE ? undefined : position;
    }
    /** Returns the id's position, which for a new one is the next. */
    add(id) {
        const hash = hashOf(id);
        const slot = this.#slotOf(hash, id);
        const known = this.#positions[slot] ?? FREE;
        const position = known === FREE ? this.#ids.length : known;
        this.#positions[slot] = position;
        this.#hashes[slot] = hash;
        // The last copy of an id is mostly the one that its commit keeps, so the earlier one can be freed.
        this.#ids[position] = id;
        if (2 * position > this.#positions.length)
            this.#grow();
        return position;
    }
    /** The slot that has the id, or else the free one where it belongs. */
    #slotOf(hash, id) {
        const mask = this.#positions.length - 1;
        for (let slot = hash & mask;; slot = (slot + 1) & mask) {
            const position = this.#positions[slot] ?? FREE;
            if (position === FREE || (this.#hashes[slot] === hash && this.#ids[position] === id))
                return slot;
        }
    }
    #grow() {
        const [positions, hashes] = [this.#positions, this.#hashes];
        this.#positions = new Int32Array(GROWTH * positions.length).fill(FREE);
        this.#hashes = new Int32Array(this.#positions.length);
        positions.forEach((position, from) => {
            if (position === FREE)
                return;
            const hash = hashes[from] ?? 0;
            const slot = this.#slotOf(hash);
            this.#positions[slot] = position;
            this.#hashes[slot] = hash;
        });
    }
}
function hashOf(id) {
    let hash = 0;
    for (let at = Math.max(0, id.length - DIGITS); at < id.length; at++)
        hash = (Math.imul(hash, 101) + id.charCodeAt(at)) | 0;
    return hash;
}

;// CONCATENATED MODULE: ./lib/graph/commits.js

class Commits {
    #positions = new Positions();
    #links = {
        positions: this.#positions,
        ids: this.#positions.ids,
        commits: [],
        parents: [],
        starts: [],
        ends: [],
    };
    #inOrder = [];
    constructor(commits = []) {
        for (const commit of commits)
            this.add(commit);
    }
    get links() {
        return this.#links;
    }
    get size() {
        return this.#inOrder.length;
    }
    /** In the order in which they were read. */
    values() {
        return this.#inOrder.flatMap((position) => this.#links.commits[position] ?? []);
    }
    /** Of the commits that were read after the first `count`. */
    positionsFrom(count) {
        return this.#inOrder.slice(count);
    }
    get(id) {
        const position = this.#links.positions.get(id);
        return position === undefined ? undefined : this.#links.commits[position];
    }
    has(id) {
        return this.get(id) !== undefined;
    }
    /** Returns whether it is new. */
    add(commit, parentIds = commit.parents) {
        const { commits, parents, starts, ends } = this.#links;
        const position = this.#positionOf(commit.id);
        if (commits[position])
            return false;
        commits[position] = commit;
        starts[position] = parents.length;
        for (const id of parentIds)
            parents.push(this.#positionOf(id));
        ends[position] = parents.length;
        this.#inOrder.push(position);
        return true;
    }
    /** The unread commits that are among `tips`, or that those are known to lead to. */
    unreadFrom(tips) {
        const { positions, ids, commits, parents, starts, ends } = this.#links;
        const unread = tips.filter((id) => positions.get(id) === undefined);
        if (ids.length === this.size)
            return unread;
        const seen = new Uint8Array(ids.length);
        const open = tips.flatMap((id) => positions.get(id) ?? []);
        for (let position = open.pop(); position !== undefined; position = open.pop()) {
            if (seen[position])
                continue;
            seen[position] = 1;
            if (!commits[position])
                unread.push(ids[position] ?? '');
            for (let at = starts[position] ?? 0; at < (ends[position] ?? 0); at++)
                open.push(parents[at] ?? 0);
        }
        return unread;
    }
    #positionOf(id) {
        const { commits, starts, ends } = this.#links;
        const position = this.#positions.add(id);
        if (position < commits.length)
            return position;
        commits.push(undefined);
        starts.push(0);
        ends.push(0);
        return position;
    }
}


/***/ }),

/***/ 6312:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ compareRoughly),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   nI: () => (/* binding */ compareKnown)
/* harmony export */ });
/* harmony import */ var _enough_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8415);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2017);
/* harmony import */ var _line_within_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2697);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4604);
/* harmony import */ var _memo_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5833);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3000);






const HEAD = 1;
const OTHER = 2;
const BOTH = HEAD | OTHER;
const BELOW_SHARED = 4;
/** A comparison seldom covers much of the graph, so they all paint on one array, and wipe what they used. */
const canvasOf = (0,_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .oncePer */ .Pu)((graph) => new Uint8Array(graph.size));
/** Several questions about one branch each begin with the same comparison. */
const lastCompared = new WeakMap();
/** The comparison within the commits read so far. It can overcount; `compare` cannot. */
function compareKnown(graph, head, other) {
    const last = lastCompared.get(graph);
    if (last?.head === head && last.other === other)
        return last.comparison;
    const table = (0,_reach_js__WEBPACK_IMPORTED_MODULE_3__/* .tableFor */ .md)(graph, head, other);
    const comparison = (table && compareByTable(graph, table, head, other)) ?? compareByPainting(graph, head, other);
    lastCompared.set(graph, { head, other, comparison });
    return comparison;
}
/** Visits only the commits that differ. Nothing where it would take a walk to tell which shared commits are the best. */
function compareByTable(graph, table, head, other) {
    const own = lackedBy(graph, table, other, head);
    const shared = own.flatMap((node) => graph.parents(node).filter((parent) => table.has(other, parent)));
    const newest = shared.reduce((latest, node) => Math.max(latest, node), -1);
    if (!shared.every((node) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(graph).has(newest, node)))
        return undefined;
    const mergeBases = shared.length ? [newest] : own.length ? [] : [head];
    let missing;
    return {
        own,
        mergeBases,
        get missing() {
            missing ??= lackedBy(graph, table, head, other);
            return missing;
        },
        get behind() {
            return table.count(other) - table.count(head) + own.length;
        },
        get missingLine() {
            return (0,_line_within_js__WEBPACK_IMPORTED_MODULE_5__/* .lineWhile */ .Q)(graph, other, (node) => !table.has(head, node));
        },
    };
}
function lackedBy(graph, table, lacking, tip) {
    const { edges, edgeStarts } = graph;
    const found = canvasOf(graph);
    const nodes = [];
    if (table.has(lacking, tip))
        return nodes;
    found[tip] = 1;
    for (let node = tip, open = 1; open > 0; node--) {
        if (!found[node])
            continue;
        found[node] = 0;
        open--;
        nodes.push(node);
        for (let at = edgeStarts[node] ?? 0, end = edgeStarts[node + 1] ?? 0; at < end; at++) {
            const parent = edges[at] ?? 0;
            if (found[parent] || table.has(lacking, parent))
                continue;
            found[parent] = 1;
            open++;
        }
    }
    return nodes;
}
function compareByPainting(graph, head, other) {
    const { edges, edgeStarts } = graph;
    const sides = canvasOf(graph);
    const [own, missing, mergeBases] = [[], [], []];
    const top = Math.max(head, other);
    let bottom = Math.min(head, other);
    sides[head] = HEAD;
    sides[other] = head === other ? BOTH : OTHER;
    // Children come first, so a node's paint is final on arrival. Once all that is left lies below a shared commit, stop.
    for (let node = top, open = head === other ? 1 : 2; open > 0; node--) {
        const side = sides[node] ?? 0;
        if (side === 0)
            continue;
        if (side < BELOW_SHARED)
            open--;
        if (side === OTHER)
            missing.push(node);
        else if (side === HEAD)
            own.push(node);
        else if (side === BOTH)
            mergeBases.push(node);
        const passedOn = side === BOTH ? BOTH | BELOW_SHARED : side;
        for (let at = edgeStarts[node] ?? 0, end = edgeStarts[node + 1] ?? 0; at < end; at++) {
            const parent = edges[at] ?? 0;
            const before = sides[parent] ?? 0;
            sides[parent] = before | passedOn;
            if (parent < bottom)
                bottom = parent;
            if (before === 0 && passedOn < BELOW_SHARED)
                open++;
            else if (before > 0 && before < BELOW_SHARED && passedOn >= BELOW_SHARED)
                open--;
        }
    }
    sides.fill(0, bottom, top + 1);
    mergeBases.sort((a, b) => graph.time(b) - graph.time(a) || (graph.id(a) < graph.id(b) ? -1 : 1));
    return {
        own,
        missing,
        mergeBases,
        behind: missing.length,
        get missingLine() {
            return (0,_line_within_js__WEBPACK_IMPORTED_MODULE_5__/* .lineWithin */ .C)(graph, other, missing);
        },
    };
}
/** The exact comparison, whatever the commit dates say. */
function compare(graph, head, other) {
    if (graph.isComplete)
        return compareKnown(graph, head, other);
    return (0,_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(settled(graph), head * graph.size + other, () => compareAndSettle(graph, head, other));
}
/** Settling takes a walk over the whole graph, and a question is asked again after every load. */
const settled = (0,_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .oncePer */ .Pu)(() => new Map());
function compareAndSettle(graph, head, other) {
    const comparison = compareKnown(graph, head, other);
    const { own, missing, mergeBases } = comparison;
    const unshared = [...own, ...missing];
    const unread = unshared.filter((node) => !graph.isRead(node));
    if (unread.length)
        (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .demand */ .wo)([...unread.map((node) => graph.want(node)), ...(0,_enough_js__WEBPACK_IMPORTED_MODULE_0__/* .linksTo */ .B9)(graph, unread, mergeBases, -Infinity)]);
    (0,_enough_js__WEBPACK_IMPORTED_MODULE_0__/* .settle */ .G9)(graph, [head, other], unshared);
    // One of several merge bases may still prove to be an ancestor of another.
    if (mergeBases.length > 1)
        (0,_enough_js__WEBPACK_IMPORTED_MODULE_0__/* .settle */ .G9)(graph, mergeBases, mergeBases);
    return comparison;
}
/**
 * For tips that a ranking has read, and questions that may only guess. Say `other` merged a line from years ago. `compare`
 * reads all of it, to prove that it leads to none of the head's commits. Here the ranking's word is taken for that.
 */
function compareRoughly(graph, head, other) {
    const comparison = compareKnown(graph, head, other);
    return comparison.own.every((node) => graph.isRead(node)) ? comparison : compare(graph, head, other);
}
/** Whether `ancestor` is `tip` or one of its ancestors. */
function contains(graph, tip, ancestor) {
    const lines = (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(graph);
    if (lines.has(tip, ancestor))
        return true;
    // Git has no cycles.
    if (lines.has(ancestor, tip))
        return false;
    return (0,_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(containments(graph), tip * graph.size + ancestor, () => {
        const isContained = !compareKnown(graph, ancestor, tip).own.length;
        if (!isContained)
            (0,_enough_js__WEBPACK_IMPORTED_MODULE_0__/* .settle */ .G9)(graph, [tip], [ancestor]);
        return { isContained };
    }).isContained;
}
const containments = (0,_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .oncePer */ .Pu)(() => new Map());


/***/ }),

/***/ 8415:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ linksTo),
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   aZ: () => (/* binding */ PATIENCE),
/* harmony export */   dK: () => (/* binding */ horizonOf)
/* harmony export */ });
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7061);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2017);
/* harmony import */ var _walks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(397);
// The one test of whether enough history has been read, for fetching and for local reading alike.



/** How much history from before the horizon is still looked at, in case its dates are wrong. */
const PATIENCE = { generations: 200, commits: 600 };
/** The date before which a branch is taken not to contain any of `nodes`. */
const horizonOf = (graph, nodes) => nodes.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity) - _model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOCK_TOLERANCE */ .lO;
/**
 * Returns once it is settled which of `tips` contain which of `targets`. Until then it throws `Unread`.
 *
 * Proof. Suppose that a tip contains a target, but by no known path. Then a path from the tip leaves the known graph
 * at an unread commit U, and the target is an ancestor of U. If U is itself a known ancestor of that target, each
 * is an ancestor of the other, and git has no cycles. So when every unread commit in reach of the tips is a known
 * ancestor of every target, nothing is hidden. No date enters this argument.
 *
 * A `horizon` weakens it: paths are let go once they have spent the PATIENCE on commits dated before it. Rival branches get one,
 * because proving that a release line lacks a recent commit takes every commit since that line was cut.
 */
function settle(graph, tips, targets, horizon = -Infinity) {
    if (graph.isComplete || !targets.length)
        return;
    (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .demand */ .wo)(targets.filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
    // An ancestor of every target cannot lead to one of them, so it need not be read.
    const seen = (0,_walks_js__WEBPACK_IMPORTED_MODULE_2__/* .commonAncestorsOf */ .BH)(graph, (0,_walks_js__WEBPACK_IMPORTED_MODULE_2__/* .bottomsOf */ .eb)(graph, targets));
    const recent = [];
    let old = [];
    const reach = (node) => {
        if (!seen[node])
            (graph.time(node) < horizon ? old : recent).push(node);
        seen[node] = 1;
    };
    const doubts = new Map();
    const { edges, edgeStarts } = graph;
    const follow = (node, depth) => {
        if (!graph.isRead(node))
            doubts.set(node, depth);
        for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++)
            reach(edges[at] ?? 0);
    };
    tips.forEach(reach);
    for (let left = PATIENCE.commits, generation = 0;; generation++) {
        for (let node = recent.pop(); node !== undefined; node = recent.pop())
            follow(node, Infinity);
        const level = old;
        const depth = Math.min(Math.ceil(left / level.length), PATIENCE.generations - generation);
        if (!level.length || depth <= 0)
            break;
        old = [];
        for (const node of level)
            follow(node, depth);
        left -= level.length;
    }
    const newestFirst = [...doubts].sort(([a], [b]) => b - a);
    const wants = newestFirst.map(([node, depth]) => ({
        ...graph.want(node, depth),
        since: depth === Infinity && horizon > -Infinity ? horizon : undefined,
    }));
    if (wants.length)
        (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .demand */ .wo)([...wants, ...linksTo(graph, [...doubts.keys()], targets, horizon)]);
}
/**
 * A doubt also ends when it proves to be an ancestor of the targets. These are the targets' unread ancestors that
 * look recent enough to lead to one. A wrong date here costs a round, never an answer.
 */
function linksTo(graph, doubts, targets, horizon) {
    const oldest = doubts.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity);
    const since = Math.max(oldest, horizon);
    const below = (0,_walks_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(graph, targets);
    const links = [];
    for (let node = 0; node < graph.size; node++)
        if (below[node] && !graph.isRead(node) && graph.time(node) >= since)
            links.push(graph.want(node));
    return links;
}


/***/ }),

/***/ 2017:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TS: () => (/* binding */ Graph),
  I_: () => (/* binding */ Unread),
  wo: () => (/* binding */ demand)
});

;// CONCATENATED MODULE: ./lib/graph/layout.js
/** A date and a position share one number, which sorts several times faster than by a function. */
function positionsByDate(commits) {
    const count = commits.length;
    const latest = Math.floor(Number.MAX_SAFE_INTEGER / count) - 1;
    const keys = new Float64Array(count);
    for (let at = 0; at < count; at++)
        keys[at] = Math.min(Math.max(Math.floor(commits[at]?.committedAt ?? 0), 0), latest) * count + at;
    keys.sort();
    const positions = new Int32Array(count);
    for (let at = 0; at < count; at++)
        positions[at] = (keys[at] ?? 0) % count;
    return positions;
}
/** Oldest first where the parents allow it, so that a walk over recent history covers few nodes. */
function layOut(links) {
    const size = links.ids.length;
    const nodes = new Int32Array(size).fill(-1);
    const ids = [];
    const commits = [];
    const times = new Float64Array(size);
    const authorTimes = new Float64Array(size);
    const edges = new Int32Array(links.parents.length);
    const edgeStarts = new Int32Array(size + 1);
    /** Returns a parent that has to be placed first, if there is one. */
    function place(position) {
        const commit = links.commits[position];
        const time = commit ? commit.committedAt : Infinity;
        const node = ids.length;
        let edge = edgeStarts[node] ?? 0;
        for (let at = links.starts[position] ?? 0, end = links.ends[position] ?? 0; at < end; at++) {
            const linked = links.parents[at] ?? 0;
            const parent = nodes[linked] ?? -1;
            if (parent < 0)
                return linked;
            if (!links.commits[linked])
                times[parent] = Math.min(times[parent] ?? 0, time);
            edges[edge++] = parent;
        }
        nodes[position] = node;
        ids.push(links.ids[position] ?? '');
        commits.push(commit);
        times[node] = time;
        authorTimes[node] = commit ? commit.authoredAt : NaN;
        edgeStarts[node + 1] = edge;
        return undefined;
    }
    const waiting = [];
    const byDate = positionsByDate(links.commits);
    for (let at = 0; at < size; at++) {
        // An unread commit is placed just before its oldest child.
        if (!links.commits[byDate[at] ?? 0])
            continue;
        for (let position = byDate[at]; position !== undefined; position = waiting.pop()) {
            const unplaced = nodes[position] === -1 ? place(position) : undefined;
            if (unplaced !== undefined)
                waiting.push(position, unplaced);
        }
    }
    const { positions } = links;
    return { nodeOf: (id) => nodes[positions.get(id) ?? size], ids, commits, times, authorTimes, edges, edgeStarts };
}

// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __nccwpck_require__(5833);
;// CONCATENATED MODULE: ./lib/graph/graph.js



/**
 * Thrown by any question that the commits read so far cannot settle. The engine reads what is wanted and asks again,
 * so an answer that is returned is the one that the complete history gives.
 */
class Unread extends Error {
    wants;
    constructor(wants) {
        super('More history is needed.');
        this.wants = wants;
    }
}
/** The commits read so far, and their parents. A parent that has not been read is a node with no parents. */
class Graph {
    unavailable;
    size;
    isComplete;
    /** All parents in one flat list, for walks over the whole graph. Those of a node start at `edgeStarts[node]`. */
    edges;
    edgeStarts;
    #layout;
    #parents;
    constructor(commits, unavailable = new Set()) {
        this.unavailable = unavailable;
        this.#layout = layOut(commits.links);
        this.size = this.#layout.ids.length;
        this.isComplete = this.size === commits.size;
        this.edges = this.#layout.edges;
        this.edgeStarts = this.#layout.edgeStarts;
        this.#parents = new Array(this.size);
    }
    node(id) {
        const node = this.#layout.nodeOf(id);
        if (node === undefined)
            throw new Unread([{ id, depth: Infinity }]);
        return node;
    }
    /** Like `node`, for a commit that may be gone for good, as one that a reflog names. */
    nodeIfAny(id) {
        if (this.unavailable.has(id))
            return undefined;
        const node = this.node(id);
        this.commit(node);
        return node;
    }
    id(node) {
        return this.#layout.ids[node] ?? '';
    }
    isRead(node) {
        return this.#layout.commits[node] !== undefined;
    }
    commit(node) {
        const commit = this.#layout.commits[node];
        if (!commit)
            throw new Unread([this.want(node)]);
        return commit;
    }
    parents(node) {
        const known = this.#parents[node];
        if (known)
            return known;
        const parents = [];
        for (let at = this.edgeStarts[node] ?? 0; at < (this.edgeStarts[node + 1] ?? 0); at++)
            parents.push(this.edges[at] ?? 0);
        this.#parents[node] = parents;
        return parents;
    }
    isMerge(node) {
        return (this.edgeStarts[node + 1] ?? 0) - (this.edgeStarts[node] ?? 0) > 1;
    }
    firstParent(node) {
        const start = this.edgeStarts[node] ?? 0;
        return start === this.edgeStarts[node + 1] ? undefined : this.edges[start];
    }
    /** The commit date. For an unread commit it is a guess: that of its oldest known child. */
    time(node) {
        return this.#layout.times[node] ?? 0;
    }
    /** The read commits that were authored in this second. */
    authoredAt(time) {
        const { firsts, next } = byAuthorDate(this.#layout);
        const nodes = [];
        for (let node = firsts[(time >>> 0) % this.size] ?? -1; node >= 0; node = next[node] ?? -1)
            if (this.#layout.authorTimes[node] === time)
                nodes.push(node);
        return nodes;
    }
    want(node, depth = Infinity) {
        return { id: this.id(node), depth };
    }
}
/** Lists of nodes by the remainder of their author date, each linked through `next`. A map is far slower to fill. */
const byAuthorDate = (0,memo/* oncePer */.Pu)(({ authorTimes }) => {
    const size = authorTimes.length;
    const firsts = new Int32Array(size).fill(-1);
    const next = new Int32Array(size);
    for (let node = size - 1; node >= 0; node--) {
        const time = authorTimes[node] ?? NaN;
        if (Number.isNaN(time))
            continue;
        const bucket = (time >>> 0) % size;
        next[node] = firsts[bucket] ?? -1;
        firsts[bucket] = node;
    }
    return { firsts, next };
});
function demand(wants) {
    if (wants.length)
        throw new Unread(wants);
}


/***/ }),

/***/ 2697:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ lineWithin),
/* harmony export */   Q: () => (/* binding */ lineWhile)
/* harmony export */ });
/** The first-parent commits of `tip`, newest first, for as long as they pass the test. */
function lineWhile(graph, tip, passes, limit = Infinity) {
    const line = [];
    let node = tip;
    for (; node !== undefined && line.length < limit && passes(node); node = graph.firstParent(node))
        line.push(node);
    return line;
}
/** The first-parent commits of `tip` that are among `nodes`, newest first. */
function lineWithin(graph, tip, nodes) {
    const members = new Set(nodes);
    return lineWhile(graph, tip, (node) => members.has(node));
}


/***/ }),

/***/ 4604:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   wY: () => (/* binding */ firstPosition)
/* harmony export */ });
/* unused harmony export FirstParentLines */
/* harmony import */ var _memo_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5833);

class FirstParentLines {
    /** A root is its own parent here. */
    #parents;
    /** A farther node on the same line, spaced so that any node is a logarithmic number of jumps and steps away. */
    #jumps;
    /** The nodes whose lines pass through a node are numbered from its `starts` on, and there are `counts` of them. */
    #starts;
    #counts;
    constructor({ size, edges, edgeStarts }) {
        const parents = new Int32Array(size);
        const counts = new Int32Array(size);
        for (let node = size - 1; node >= 0; node--) {
            const start = edgeStarts[node] ?? 0;
            const parent = start === edgeStarts[node + 1] ? node : (edges[start] ?? 0);
            parents[node] = parent;
            counts[node] = (counts[node] ?? 0) + 1;
            if (parent !== node)
                counts[parent] = (counts[parent] ?? 0) + (counts[node] ?? 0);
        }
        const jumps = new Int32Array(size);
        const starts = new Int32Array(size);
        const depths = new Int32Array(size);
        const nextFree = new Int32Array(size);
        for (let node = 0, numbered = 0; node < size; node++) {
            const parent = parents[node] ?? 0;
            const start = parent === node ? numbered : (nextFree[parent] ?? 0);
            starts[node] = start;
            nextFree[node] = start + 1;
            if (parent === node) {
                numbered += counts[node] ?? 0;
                jumps[node] = node;
                continue;
            }
            nextFree[parent] = start + (counts[node] ?? 0);
            const depth = depths[parent] ?? 0;
            const far = jumps[parent] ?? 0;
            const farther = jumps[far] ?? 0;
            depths[node] = depth + 1;
            jumps[node] = depth + (depths[farther] ?? 0) === 2 * (depths[far] ?? 0) ? farther : parent;
        }
        this.#parents = parents;
        this.#jumps = jumps;
        this.#starts = starts;
        this.#counts = counts;
    }
    /** Whether `node` is `tip`, or is known to lie on its first-parent line. */
    has(tip, node) {
        const offset = (this.#starts[tip] ?? 0) - (this.#starts[node] ?? 0);
        return offset >= 0 && offset < (this.#counts[node] ?? 0);
    }
    /** For any commit, those of the branches that have it on their line. */
    indexOf(branches) {
        const startOf = (node) => this.#starts[node] ?? 0;
        const sorted = branches.toSorted((a, b) => startOf(a.tip) - startOf(b.tip));
        const starts = sorted.map(({ tip }) => startOf(tip));
        return (node) => sorted.slice(countBelow(starts, startOf(node)), countBelow(starts, startOf(node) + (this.#counts[node] ?? 0)));
    }
    /** The oldest commit on the line of `tip` that the line of `other` lacks. Nothing where it lacks none. */
    firstApart(tip, other) {
        if (this.has(other, tip))
            return undefined;
        for (let node = tip;;) {
            const parent = this.#parents[node] ?? node;
            if (parent === node || this.has(other, parent))
                return node;
            const far = this.#jumps[node] ?? node;
            node = this.has(other, far) ? parent : far;
        }
    }
    /** The newest commit that is known to lie on both lines. */
    lastShared(tip, other) {
        const apart = this.firstApart(tip, other);
        if (apart === undefined)
            return tip;
        const parent = this.#parents[apart];
        return parent === apart ? undefined : parent;
    }
}
function countBelow(sorted, limit) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((sorted[middle] ?? 0) < limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
const linesOf = (0,_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .oncePer */ .Pu)((graph) => new FirstParentLines(graph));
/** The position of the first commit of a first-parent line that `tip` has, or Infinity. */
function firstPosition(line, tip, index) {
    let high = line.length - 1;
    if (high < 0 || !index.has(tip, line[high] ?? 0))
        return Infinity;
    // Most branches meet a line only at its end.
    for (let low = 0, probe = high - 1; low < high; probe = (low + high) >> 1) {
        if (index.has(tip, line[probe] ?? 0))
            high = probe;
        else
            low = probe + 1;
    }
    return high;
}


/***/ }),

/***/ 5833:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ remembered),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   Pu: () => (/* binding */ oncePer),
/* harmony export */   nr: () => (/* binding */ newParts)
/* harmony export */ });
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4054);

/** The value for `key`, computed the first time. A throw is not remembered. */
function remembered(store, key, compute) {
    const known = store.get(key);
    if (known)
        return known;
    const value = compute(key);
    store.set(key, value);
    return value;
}
/** Computes once for each owner, and keeps the value as long as the owner lives. */
function oncePer(compute) {
    const values = new WeakMap();
    return (owner) => remembered(values, owner, compute);
}
/** Computes on the first call only. */
function once(compute) {
    let value;
    return () => {
        value ??= compute();
        return value;
    };
}
function newParts() {
    const values = new Map();
    // Many questions share a part. While it waits, asking it again would only come to the same point.
    const waits = new Map();
    return (name, compute) => {
        const wait = waits.get(name);
        if (wait && !wait.isOver)
            throw wait;
        try {
            return remembered(values, name, compute);
        }
        catch (error) {
            if (error instanceof _model_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .NotLoaded */ .LU)
                waits.set(name, error);
            throw error;
        }
    };
}


/***/ }),

/***/ 3000:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  xw: () => (/* binding */ reachOf),
  md: () => (/* binding */ tableFor)
});

// UNUSED EXPORTS: Reach

// EXTERNAL MODULE: ./lib/graph/lines.js
var lines = __nccwpck_require__(4604);
// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __nccwpck_require__(5833);
;// CONCATENATED MODULE: ./lib/graph/reach-table.js
/** In 32-bit words. Beyond it, time is spent rather than memory. */
const LARGEST = 2 ** 24;
/** The binary digits of a count of commits. */
const DIGITS = 32;
/** A row of bits for each commit, with a column for each tip that is set if the tip is known to have the commit. */
class ReachTable {
    columns;
    rows;
    bits;
    width;
    #counts;
    constructor(columns, 
    /** Where each node's row starts in `bits`. */
    rows, bits, width) {
        this.columns = columns;
        this.rows = rows;
        this.bits = bits;
        this.width = width;
    }
    /** In one pass over the graph. Nothing where the table would be too large. */
    static of({ size, edges, edgeStarts }, tips) {
        const width = Math.ceil(tips.length / 32);
        // A commit that is no tip and has one child is in the same tips as that child, so the two share a row.
        const sources = new Int32Array(size);
        for (const parent of edges)
            sources[parent] = (sources[parent] ?? 0) + 1;
        for (const tip of tips)
            sources[tip] = 2;
        const rows = new Int32Array(size);
        let length = width;
        for (let node = 0; node < size; node++) {
            if ((sources[node] ?? 0) < 2)
                continue;
            rows[node] = length;
            length += width;
            if (length > LARGEST)
                return undefined;
        }
        const columns = new Int32Array(size);
        const bits = new Int32Array(length);
        for (const [column, tip] of tips.entries()) {
            columns[tip] = column;
            bits[(rows[tip] ?? 0) + (column >> 5)] = 1 << column;
        }
        for (let node = size - 1; node >= 0; node--) {
            const row = rows[node] ?? 0;
            for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++) {
                const parent = edges[at] ?? 0;
                if (sources[parent] === 1)
                    rows[parent] = row;
                else
                    addRow(bits, row, rows[parent] ?? 0, width);
            }
        }
        return new ReachTable(columns, rows, bits, width);
    }
    has(tip, node) {
        const column = this.columns[tip] ?? 0;
        return ((this.bits[(this.rows[node] ?? 0) + (column >> 5)] ?? 0) & (1 << column)) !== 0;
    }
    /** How many commits the tip is known to have. */
    count(tip) {
        this.#counts ??= sumColumns(this.bits, this.rows, this.width);
        const column = this.columns[tip] ?? 0;
        let count = 0;
        for (let digit = 0; digit < DIGITS; digit++)
            if ((this.#counts[(column >> 5) * DIGITS + digit] ?? 0) & (1 << column))
                count += 2 ** digit;
        return count;
    }
    heldBy(tips) {
        const masks = new Map();
        for (const column of tips.map((tip) => this.columns[tip] ?? 0))
            masks.set(column >> 5, (masks.get(column >> 5) ?? 0) | (1 << column));
        const words = [...masks].map(([word, mask]) => ({ word, mask }));
        return (node) => {
            const row = this.rows[node] ?? 0;
            for (const { word, mask } of words)
                if ((this.bits[row + word] ?? 0) & mask)
                    return true;
            return false;
        };
    }
}
function addRow(bits, from, into, width) {
    for (let word = 0; word < width; word++)
        bits[into + word] = (bits[into + word] ?? 0) | (bits[from + word] ?? 0);
}
/** Adds up 32 columns at a time: each word of the result holds one binary digit of their 32 sums. */
function sumColumns(bits, rows, width) {
    // Most rows stand for several commits.
    const weights = new Int32Array(bits.length / width);
    for (let node = 0; node < rows.length; node++) {
        const nth = (rows[node] ?? 0) / width;
        weights[nth] = (weights[nth] ?? 0) + 1;
    }
    const sums = new Int32Array(width * DIGITS);
    for (let nth = 0; nth < weights.length; nth++) {
        const weight = weights[nth] ?? 0;
        for (let digit = 0; weight >> digit; digit++)
            if ((weight >> digit) & 1)
                addToSums(sums, digit, bits, nth * width, width);
    }
    return sums;
}
function addToSums(sums, digit, bits, row, width) {
    for (let word = 0; word < width; word++)
        for (let carry = bits[row + word] ?? 0, at = word * DIGITS + digit; carry; at++) {
            const digits = sums[at] ?? 0;
            sums[at] = digits ^ carry;
            carry &= digits;
        }
}

// EXTERNAL MODULE: ./lib/graph/walks.js
var walks = __nccwpck_require__(397);
;// CONCATENATED MODULE: ./lib/graph/reach.js




/** Building the table costs about as much as this many walks, and one head seldom needs as many. */
const WALKS_BEFORE_TABLE = 24;
const latest = new WeakMap();
/** Reuses the last `Reach` for as long as that has all the tips that are asked about. */
function reachOf(graph, tips) {
    const known = latest.get(graph);
    if (known && tips.every((tip) => known.tips.has(tip)))
        return known;
    const reach = new Reach(graph, new Set(tips));
    latest.set(graph, reach);
    return reach;
}
/** The table, if enough has been asked about these tips to build one. */
function tableFor(graph, tip, other) {
    const reach = latest.get(graph);
    return reach?.tips.has(tip) && reach.tips.has(other) ? reach.table : undefined;
}
/** Answers by walking at first, and from a table once the questions are many. Both know only what has been read. */
class Reach {
    graph;
    tips;
    #walks = 0;
    #table;
    #ancestors = new Map();
    constructor(graph, tips) {
        this.graph = graph;
        this.tips = tips;
    }
    get table() {
        return this.#table;
    }
    /** For a caller that knows how many heads it will ask about. */
    expect(heads) {
        if (heads >= WALKS_BEFORE_TABLE)
            this.#tabulate();
    }
    #tabulate() {
        this.#walks = Infinity;
        this.#table ??= ReachTable.of(this.graph, [...this.tips]);
    }
    /** For any of the tips, the position of the first commit of a first-parent line that it has, or Infinity. */
    along(line) {
        this.#walks++;
        if (this.#walks === WALKS_BEFORE_TABLE)
            this.#tabulate();
        const table = this.#table;
        return table ? (tip) => (0,lines/* firstPosition */.wY)(line, tip, table) : (0,walks/* earliestContained */.Fu)(this.graph, line);
    }
    has(tip, node) {
        return node <= tip && this.along([node])(tip) === 0;
    }
    /** For any commit, whether one of these tips has it. */
    heldBy(branches) {
        const tips = branches.map(({ tip }) => tip);
        if (this.#table)
            return this.#table.heldBy(tips);
        if (this.#ancestors.size > WALKS_BEFORE_TABLE)
            this.#ancestors.clear();
        const held = (0,memo/* remembered */.HK)(this.#ancestors, tips.join(), () => (0,walks/* ancestorsOf */.Gw)(this.graph, tips));
        return (node) => held[node] === 1;
    }
}


/***/ }),

/***/ 397:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ commonAncestorsOf),
/* harmony export */   Fu: () => (/* binding */ earliestContained),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   YZ: () => (/* binding */ generations),
/* harmony export */   eb: () => (/* binding */ bottomsOf),
/* harmony export */   iO: () => (/* binding */ scanFrom),
/* harmony export */   v6: () => (/* binding */ firstParentLine)
/* harmony export */ });
/** The tips and their known ancestors. Nodes before `floor` are left out. */
function ancestorsOf(graph, tips, floor = 0) {
    const found = new Uint8Array(graph.size);
    let top = -1;
    for (const tip of tips) {
        found[tip] = 1;
        top = Math.max(top, tip);
    }
    const { edges, edgeStarts } = graph;
    for (let node = top; node > floor; node--)
        if (found[node])
            for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++)
                found[edges[at] ?? 0] = 1;
    return found;
}
/** The nodes that are known to be ancestors of every target, or the target itself. */
function commonAncestorsOf(graph, targets) {
    const BATCH = 30;
    const { edges, edgeStarts } = graph;
    const common = new Uint8Array(graph.size).fill(1);
    for (let start = 0; start < targets.length; start += BATCH) {
        const batch = targets.slice(start, start + BATCH);
        const bits = new Int32Array(graph.size);
        for (const [bit, target] of batch.entries())
            bits[target] = (bits[target] ?? 0) | (1 << bit);
        for (let node = graph.size - 1; node >= 0; node--) {
            const own = bits[node] ?? 0;
            if (own !== (1 << batch.length) - 1)
                common[node] = 0;
            for (let at = edgeStarts[node] ?? 0; own && at < (edgeStarts[node + 1] ?? 0); at++) {
                const parent = edges[at] ?? 0;
                bits[parent] = (bits[parent] ?? 0) | own;
            }
        }
    }
    return common;
}
/** The tip, its first parent, and so on: at most `limit` nodes, and none before `floor`. The last may be unread. */
function firstParentLine(graph, tip, limit = Infinity, floor = 0) {
    const line = [];
    let node = tip;
    for (; node !== undefined && node >= floor && line.length < limit; node = graph.firstParent(node))
        line.push(node);
    return line;
}
/**
 * For any node, the position of the earliest of `targets` that it is known to contain, or Infinity.
 * With `firstParentsOnly`, only its own first-parent line counts.
 */
function earliestContained(graph, targets, firstParentsOnly = false) {
    // Scores run backwards, so that the array's initial zero means "none".
    const floor = targets.reduce((lowest, target) => Math.min(lowest, target), graph.size);
    const scores = new Int32Array(graph.size - floor);
    for (const [position, target] of targets.entries())
        scores[target - floor] = targets.length - position;
    const { edges, edgeStarts, size } = graph;
    for (let node = floor; node < size; node++) {
        const start = edgeStarts[node] ?? 0;
        const end = edgeStarts[node + 1] ?? 0;
        for (let at = start; at < end && (at === start || !firstParentsOnly); at++) {
            const below = (edges[at] ?? 0) - floor;
            const score = below < 0 ? 0 : (scores[below] ?? 0);
            if (score > (scores[node - floor] ?? 0))
                scores[node - floor] = score;
        }
    }
    return (node) => {
        const score = node >= floor ? scores[node - floor] : 0;
        return score ? targets.length - score : Infinity;
    };
}
/** Visits each node once, from `top` downwards, and only as far as the lowest `floor` that has been asked for. */
function scanFrom(top, visit) {
    let next = top;
    return (floor) => {
        for (; next >= floor; next--)
            visit(next);
    };
}
/** The tip's known ancestors by their distance from it; within one distance, first parents come first. */
function* generations(graph, tip) {
    const seen = new Set([tip]);
    for (let level = [tip]; level.length;) {
        yield level;
        level = level.flatMap((node) => graph.parents(node).filter((parent) => !seen.has(parent) && seen.add(parent)));
    }
}
/** Those of `nodes` that have no parent among them. Every one of `nodes` is or descends from one of these. */
function bottomsOf(graph, nodes) {
    const members = new Set(nodes);
    return nodes.filter((node) => !graph.parents(node).some((parent) => members.has(parent)));
}


/***/ }),

/***/ 4384:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ findBranch),
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   V4: () => (/* binding */ branchOfRef),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   nG: () => (/* binding */ byName),
/* harmony export */   oz: () => (/* binding */ requireBranch),
/* harmony export */   q2: () => (/* binding */ isQueueEntry),
/* harmony export */   sM: () => (/* binding */ BRANCH_PREFIX),
/* harmony export */   tg: () => (/* binding */ baseInQueueName),
/* harmony export */   zy: () => (/* binding */ isMachineMade)
/* harmony export */ });
/* unused harmony export zeroIdLike */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2357);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4);


const zeroIdLike = (sample) => '0'.repeat(sample.length);
const BRANCH_PREFIX = 'refs/heads/';
/** The branch that a full ref name means, if it means one. */
const branchOfRef = (ref) => ref.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : undefined;
/** By code unit, so that the user's language cannot change an answer. */
const byName = (a, b) => a.name < b.name ? -1 : Number(a.name > b.name);
const isQueueEntry = (name) => name.startsWith('gh-readonly-queue/');
/** GitHub ends the name with the commit that it built the entry on. */
const baseInQueueName = (name) => /\/pr-\d+-([0-9a-f]{40}|[0-9a-f]{64})$/.exec(name)?.[1];
/** Refs that tools make for themselves. They are never parents. */
const isMachineMade = (name) => isQueueEntry(name) || name.startsWith('graphite-base/');
/** The name as given, and without the prefix that people often write before it. */
const spellingsOf = (name) => [
    ...new Set([name, name.replace(/^(?:refs\/heads\/|(?:refs\/)?remotes\/origin\/|origin\/)/, '')]),
];
/** The branch that a setting names. */
function requireBranch(branches, name, setting) {
    const branch = findBranch(branches, name);
    if (branch)
        return branch;
    const hint = (0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(name, branches.map((each) => each.name));
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`${setting}: there is no branch ${(0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .T)(name)}.`, hint || 'Name a branch that exists, or leave the setting out.');
}
function findBranch(branches, name) {
    return spellingsOf(name)
        .map((spelling) => branches.find(({ name }) => name === spelling) ?? branches.find(({ aliases }) => aliases?.includes(spelling)))
        .find((branch) => branch !== undefined);
}
/** With the remote's name, where two remotes disagree about the branch. */
const labelOf = ({ name, remote, differsOn }) => differsOn === undefined ? name : `${remote}/${name}`;


/***/ }),

/***/ 7061:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ isMerge),
/* harmony export */   _2: () => (/* binding */ COMMENT_CHARS),
/* harmony export */   aF: () => (/* binding */ isZeroId),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   jh: () => (/* binding */ isCommitId),
/* harmony export */   lO: () => (/* binding */ CLOCK_TOLERANCE),
/* harmony export */   vc: () => (/* binding */ withAncestorsAmong),
/* harmony export */   vr: () => (/* binding */ emptyTreeLike)
/* harmony export */ });
/** The signs that git offers for `core.commentChar`, its default first. */
const COMMENT_CHARS = '#;@!$%^&|:';
const DAY = 86_400;
/** How far a commit's date may be wrong before a search by date misses it. */
const CLOCK_TOLERANCE = 7 * DAY;
const isMerge = (commit) => commit.parents.length > 1;
const isCommitId = (text) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
/** Git's way to say "no commit", on the creation or deletion of a ref. */
const isZeroId = (id) => /^0+$/.test(id);
/** Git knows this tree without having it. A diff from it lists every file. */
const emptyTreeLike = (id) => id.length > 40
    ? '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321'
    : '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
/** `tips`, and the ancestors that they reach through `commits`, which run from children to parents. */
function withAncestorsAmong(commits, tips) {
    const found = new Set(tips);
    for (const { id, parents } of commits)
        if (found.has(id))
            for (const parent of parents)
                found.add(parent);
    return found;
}


/***/ }),

/***/ 4054:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ lookup),
/* harmony export */   D_: () => (/* binding */ mapTogether),
/* harmony export */   KG: () => (/* binding */ batchedLookup),
/* harmony export */   LU: () => (/* binding */ NotLoaded),
/* harmony export */   mb: () => (/* binding */ askedOnce),
/* harmony export */   v_: () => (/* binding */ bothOf)
/* harmony export */ });
/* harmony import */ var _turns_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2322);
// Evidence that costs a request or a process. The pure code asks as if it were at hand; the engine waits and asks again.

/** It is no `Error`, since one search throws thousands and a stack trace for each would cost more than the search. */
class NotLoaded {
    isOver = false;
    loading;
    /** `loading` never rejects. A failure is thrown when the query is asked again. */
    constructor(loading) {
        this.loading = loading.then(() => {
            this.isOver = true;
        });
    }
}
/**
 * The queries of one turn of the event loop reach `load` together, and so do all that come while it is busy. It returns
 * how to answer each of them.
 */
function batchedLookup(keyOf, load) {
    const batches = new Map();
    let open;
    const inTurn = (0,_turns_js__WEBPACK_IMPORTED_MODULE_0__/* .oneAtATime */ .I)();
    function openBatch() {
        const loading = inTurn(async () => {
            await new Promise((resolve) => setImmediate(resolve));
            open = undefined;
            batch.answer = await load(batch.queries).catch(thrower);
        });
        const batch = { queries: [], answer: thrower(new NotLoaded(loading)) };
        return batch;
    }
    return (query) => {
        const key = keyOf(query);
        const known = batches.get(key);
        if (known)
            return known.answer(query);
        open ??= openBatch();
        open.queries.push(query);
        batches.set(key, open);
        return open.answer(query);
    };
}
/** For queries that are loaded one by one, each only once. */
function lookup(keyOf, load) {
    const answers = new Map();
    return (query) => {
        const key = keyOf(query);
        const known = answers.get(key);
        if (known)
            return known();
        const loading = load(query)
            .then((answer) => () => answer, thrower)
            .then((answer) => answers.set(key, answer));
        const wait = thrower(new NotLoaded(loading));
        answers.set(key, wait);
        return wait();
    };
}
/** Works an answer out once, where that asks other lookups. */
function askedOnce(ask) {
    const answers = new Map();
    return (query) => {
        const known = answers.get(query) ?? { answer: ask(query) };
        answers.set(query, known);
        return known.answer;
    };
}
/** Like `map`, but what the items need is loaded side by side, not one after another. */
function mapTogether(items, ask) {
    const waits = new Set();
    const answers = [];
    for (const item of items) {
        try {
            answers.push(ask(item));
        }
        catch (error) {
            if (!(error instanceof NotLoaded))
                throw error;
            waits.add(error);
        }
    }
    const [first, second] = waits;
    if (first)
        throw second ? new NotLoaded(Promise.all([...waits].map(({ loading }) => loading))) : first;
    return answers;
}
/** Two different questions, whose evidence is loaded side by side. */
function bothOf(first, second) {
    return mapTogether([first, second], (ask) => ask());
}
const thrower = (error) => () => {
    throw error;
};


/***/ }),

/***/ 988:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tg: () => (/* binding */ shellLine),
/* harmony export */   bw: () => (/* binding */ operands),
/* harmony export */   r7: () => (/* binding */ shellWord)
/* harmony export */ });
/** The text as exactly one word of a POSIX shell line. */
const shellWord = (text) => /^[\w./][\w./:@+,-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
const shellLine = (words) => words.map((word) => (/^--?\w[\w./:=@+,-]*$|^--$|^\w+\.\w+=\w+$/.test(word) ? word : shellWord(word))).join(' ');
/** Names as operands, of which none is taken for a flag. */
const operands = (...names) => `${names.some((name) => name.startsWith('-')) ? '-- ' : ''}${names.map(shellWord).join(' ')}`;


/***/ }),

/***/ 4:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ quoted),
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

const LONGEST_COMPARED = 100;
/** 'Did you mean "rebased"?', or '' where nothing is close. */
function didYouMean(typed, valid) {
    if (!valid.length)
        return '';
    const word = typed.slice(0, LONGEST_COMPARED).toLowerCase();
    const nearest = valid.find((each) => each.toLowerCase() === word) ?? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(word, valid);
    const isClose = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, nearest.toLowerCase()) <= Math.max(2, word.length / 3);
    return isClose ? `Did you mean '${nearest}'?` : '';
}
/** A value as it is shown in a message: quoted, and cut where it is long. */
const quoted = (value) => `'${value.length > 80 ? `${value.slice(0, 80)}…` : value}'`;


/***/ }),

/***/ 2322:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ oneAtATime)
/* harmony export */ });
/** Starts each piece of work once the one before has ended, whether or not that failed. */
function oneAtATime() {
    let last = Promise.resolve();
    return (work) => {
        const result = last.then(work);
        last = result.catch(() => undefined);
        return result;
    };
}


/***/ }),

/***/ 6220:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   f: () => (/* binding */ firstThatFit),
/* harmony export */   io: () => (/* binding */ commitSpan),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   oR: () => (/* binding */ joined)
/* harmony export */ });
const code = (text) => ({ code: text });
const commitSpan = (id) => ({ commit: id });
const shortId = (id) => id.slice(0, 7);
function say(words, ...values) {
    return words.flatMap((word, at) => [word, values[at] ?? []].flat()).filter((span) => span !== '');
}
const count = (amount, noun, plural = `${noun}s`) => `${amount} ${amount === 1 ? noun : plural}`;
/** "a, b and c", or "a, b and 7 more". */
function listOf(names, conjunction, most = 10) {
    const spans = names.slice(0, most).map(code);
    if (names.length > most)
        spans.push(`${names.length - most} more`);
    return joined(spans, conjunction);
}
const joined = (spans, conjunction) => spans.flatMap((span, at) => (at === 0 ? [span] : [at === spans.length - 1 ? ` ${conjunction} ` : ', ', span]));
/** At most `most` UTF-16 units, and never half a character. */
const clip = (text, most) => text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
/** The first of `items` whose lengths add up to `most` or less. */
function firstThatFit(items, lengthOf, most) {
    let length = 0;
    return items.filter((item) => {
        length += lengthOf(item);
        return length <= most;
    });
}


/***/ }),

/***/ 6266:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OR: () => (/* binding */ inertInLog),
/* harmony export */   fk: () => (/* binding */ printableLines),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6220);
// Plain text, for terminals, logs and JSON.

/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** One line that cannot move a terminal's cursor. */
const printable = (text) => text.replace(/[\t\r\n]+/g, ' ').replace(UNPRINTABLE, '\ufffd');
const printableLines = (text) => text.split(/\r\n|\r|\n/).map(printable);
/** A runner obeys `::` at the start of a line, and `##[` anywhere in it. */
const inertInLog = (text) => printableLines(text)
    .map((line) => line.replace(/^(\s*):(?=:)/, '$1: ').replaceAll('##[', '## ['))
    .join('\n');
function plain(phrase, emphasise = (text) => text) {
    return phrase
        .map((span) => {
        if (typeof span === 'string')
            return printable(span);
        return 'code' in span ? `'${emphasise(printable(span.code))}'` : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(span.commit);
    })
        .join('');
}


/***/ }),

/***/ 7042:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  hr: () => (/* binding */ ACTION),
  Po: () => (/* binding */ POLICY),
  Qn: () => (/* binding */ TARGET),
  kW: () => (/* binding */ kebabCase),
  eZ: () => (/* binding */ namesOf)
});

// EXTERNAL MODULE: ./lib/terms.js
var terms = __nccwpck_require__(8007);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __nccwpck_require__(4);
// EXTERNAL MODULE: ./lib/settings/patterns.js + 1 modules
var patterns = __nccwpck_require__(4968);
// EXTERNAL MODULE: ./lib/settings/source.js
var source = __nccwpck_require__(4507);
;// CONCATENATED MODULE: ./lib/settings/rules.js



const MOST_RULES = 1000;
const MOST_WORDS = 5 * MOST_RULES;
const PRESET_LINES = {
    'git-flow': [
        'main: -> develop release/**',
        'master: -> develop release/**',
        'develop: main master',
        'support/**: main master',
        'hotfix/**: support/** main master -> develop release/**',
        'release/**: develop -> main master develop',
        'bugfix/**: develop release/**',
        'feature/**: develop',
    ],
    'release-flow': [
        'main:',
        'master:',
        'support/**: main master',
        'hotfix/**: support/** main master',
        'release/**: support/** main master -> support/** main master',
        'bugfix/**: release/**',
        '**: release/** support/** main master',
    ],
};
const PRESETS = ['trunk', ...Object.keys(PRESET_LINES)];
async function parseRules(written) {
    const lines = written.map(({ text, where }) => ({ text: (0,source/* withoutComment */.sp)(text), where })).filter(({ text }) => text);
    const [first, excess] = [lines[0], lines[MOST_RULES]];
    if (excess)
        (0,source/* refuse */.TR)(excess, `there are over ${MOST_RULES} rules.`, 'Cover them with globs.');
    if (first && lines.length === 1 && !/[:\s]/.test(first.text))
        return parsePreset(first);
    if (first && lines.flatMap(source/* wordsOf */.Z9).length > MOST_WORDS)
        (0,source/* refuse */.TR)(first, `the rules hold over ${MOST_WORDS} patterns.`, 'Cover them with globs.');
    const rules = [];
    for (const line of lines)
        rules.push(await parseRule(line));
    return rules;
}
async function parsePreset({ text, where }) {
    const name = text.toLowerCase();
    if (!PRESETS.includes(name))
        (0,source/* refuse */.TR)({ where }, `${(0,suggest/* quoted */.T)(text)} is neither a preset nor a rule.`, `${(0,suggest/* didYouMean */.a)(text, PRESETS)} The presets are ${PRESETS.join(', ')}; a rule looks like 'feature/**: develop'.`.trim());
    const lines = PRESET_LINES[name];
    if (lines)
        return Promise.all(lines.map((line) => parseRule({ text: line, where: `${where} (${name})` })));
    const pattern = { text: '**', isLiteral: false, matches: () => true };
    return [
        {
            text: `**: ${patterns/* DEFAULT_BRANCH */.nU.text}`,
            where: `${where} (${name})`,
            pattern,
            parents: new patterns/* PatternList */.zz([patterns/* DEFAULT_BRANCH */.nU]),
            mergesInto: new patterns/* PatternList */.zz(),
        },
    ];
}
async function parseRule(line) {
    const { text, where } = line;
    const bad = (problem, remedy) => (0,source/* refuse */.TR)(line, `the rule ${(0,suggest/* quoted */.T)(text)} ${problem}`, remedy);
    // No branch name holds a colon, but a regular expression may: (?:a|b).
    const unbracketed = text.startsWith('^') ? (0,source/* indexOutsideBrackets */.bs)(text, ':') : -1;
    const colon = unbracketed < 0 ? text.indexOf(':') : unbracketed;
    if (colon < 0)
        bad('has no colon.', "Write a pattern, a colon and the parents, as in 'feature/**: develop'. A preset stands alone.");
    const name = unquoted(text.slice(0, colon).trim());
    if (!name || /\s/.test(name))
        bad('needs exactly one pattern before its colon.', 'Give each pattern a line of its own.');
    if (name.startsWith('!'))
        bad("starts with '!'.", 'The first matching rule applies, so put the exception on an earlier line.');
    const [parents = '', targets = '', ...more] = text.slice(colon + 1).split('->');
    if (more.length)
        bad("has more than one '->'.", 'List all the branches after a single one.');
    const compileList = (list) => {
        const words = (0,source/* wordsOf */.Z9)({ text: list, where }).map((word) => ({ ...word, text: unquoted(word.text) }));
        if (words.some((word) => !/^!?\^/.test(word.text) && word.text.includes(':')))
            bad('has a second colon.', "Put each rule on a line of its own. In YAML, start the value with '|'.");
        return patterns/* PatternList */.zz.compile(words);
    };
    const pattern = await (0,patterns/* compilePattern */.Eb)({ text: name, where });
    return {
        text: text.replace(/\s+/g, ' '),
        where,
        pattern,
        parents: await compileList(parents),
        mergesInto: await compileList(targets),
    };
}
/** People quote `'**'` out of YAML habit, also where the text is no longer YAML. */
const unquoted = (text) => text.replace(/^(['"])(.+)\1$/, '$2');

;// CONCATENATED MODULE: ./lib/settings/kinds.js
// The kinds of value that a setting can have: how each is read, and how it is described to editors.




const STRING = { type: ['string', 'number'] };
const STRINGS = { anyOf: [STRING, { type: 'array', items: STRING }] };
function single(written) {
    const [first, second] = written.map(({ text, where }) => ({ text: text.trim(), where })).filter(({ text }) => text);
    if (first && second)
        (0,source/* refuse */.TR)(second, `${(0,suggest/* quoted */.T)(first.text)} is followed by ${(0,suggest/* quoted */.T)(second.text)}.`, 'Give one value.');
    return first;
}
function keywordOf(word, keywords) {
    const keyword = keywords.find((each) => each === word.text.toLowerCase());
    return (keyword ??
        (0,source/* refuse */.TR)(word, `${(0,suggest/* quoted */.T)(word.text)} is not known.`, `${(0,suggest/* didYouMean */.a)(word.text, keywords)} The values are ${keywords.join(', ')}.`.trim()));
}
const line = (placeholder) => ({
    parse: (written) => single(written)?.text,
    placeholder,
    schema: STRING,
});
const prose = {
    parse: (written) => written
        .map(({ text }) => text)
        .join('\n')
        .trim() || undefined,
    placeholder: 'TEXT',
    schema: { type: 'string' },
};
const keyword = (...keywords) => ({
    parse: (written) => {
        const word = single(written);
        return word ? keywordOf(word, keywords) : keywords[0];
    },
    placeholder: keywords.join('|'),
    schema: { enum: keywords },
});
const optionalKeyword = (...keywords) => ({
    ...keyword(...keywords),
    parse: (written) => single(written) && keyword(...keywords).parse(written),
});
const kinds_boolean = {
    parse: async (written) => (await keyword('false', 'true').parse(written)) === 'true',
    placeholder: 'true|false',
    schema: { type: 'boolean' },
};
/** Any of `keywords`, or the word `none` alone. */
const keywords = (valid) => ({
    parse: (written) => {
        const words = written.flatMap(source/* wordsOf */.Z9);
        const chosen = words.map((word) => keywordOf(word, [...valid, 'none']));
        const real = valid.filter((each) => chosen.includes(each));
        const where = written[0]?.where ?? '';
        if (!words.length)
            (0,source/* refuse */.TR)({ where }, 'the list is empty.', "Write 'none' to ask for nothing.");
        if (real.length && chosen.includes('none'))
            (0,source/* refuse */.TR)({ where }, `'none' stands beside '${real.join(' ')}'.`, 'Keep one or the other.');
        return real;
    },
    placeholder: 'LIST',
    isList: true,
    schema: {
        anyOf: [
            { type: 'string', examples: [...valid, 'none'] },
            { type: 'array', items: { enum: [...valid, 'none'] } },
        ],
    },
});
const quantity = (type) => ({
    parse: (written) => {
        const word = single(written);
        if (!word || (type === 'integer' ? /^\d+$/ : /^\d+(?:\.\d+)?$/).test(word.text))
            return word && Number(word.text);
        return (0,source/* refuse */.TR)(word, `${(0,suggest/* quoted */.T)(word.text)} is not a ${type === 'integer' ? 'whole ' : ''}number of 0 or more.`, "Write digits alone, as in '10'.");
    },
    placeholder: 'N',
    schema: { type, minimum: 0 },
});
const kinds_patterns = {
    parse: (written) => patterns/* PatternList */.zz.compile(written.flatMap(source/* wordsOf */.Z9)),
    placeholder: 'PATTERNS',
    isList: true,
    schema: STRINGS,
};
const pathPatterns = {
    ...kinds_patterns,
    parse: (written) => patterns/* PatternList */.zz.compile(written.flatMap(source/* wordsOf */.Z9), 'path'),
    placeholder: 'PATHS',
};
const RULE_MAP = { type: 'object', additionalProperties: { anyOf: [...STRINGS.anyOf, { type: 'null' }] } };
const rules = {
    parse: parseRules,
    placeholder: 'RULES',
    isList: true,
    schema: {
        anyOf: [
            { type: 'string', examples: PRESETS },
            RULE_MAP,
            { type: 'array', items: { anyOf: [{ type: 'string' }, RULE_MAP] } },
        ],
    },
};

;// CONCATENATED MODULE: ./lib/settings/definitions.js
// The one definition of every setting. action.yml, the schema, the docs' tables and the command's help come from it.


/** What a branch is judged by. Each is an input, a flag, a library option and a key of the settings file. */
const POLICY = {
    baseBranch: {
        kind: line('BRANCH'),
        description: 'Use this branch as the parent, whatever a pull request, the rules or history say.',
    },
    rules: {
        kind: rules,
        description: 'The parents that each branch may have: `pattern: parents` lines, or `trunk`, `git-flow` or `release-flow`.',
    },
    ignore: { kind: kinds_patterns, description: 'Branches that are never parents.' },
    longLived: { kind: kinds_patterns, description: 'Long-lived branches, besides those that are recognised as such.' },
    exempt: { kind: kinds_patterns, description: 'Branches that always pass.' },
    require: {
        kind: keywords(terms/* REQUIREMENTS */.dq),
        default: 'rebased follows-rules',
        description: `What the gate enforces: any of ${terms/* REQUIREMENTS */.dq.map((name) => `\`${name}\``).join(', ')}; or \`none\`.`,
    },
    maxBehind: {
        kind: quantity('integer'),
        description: "How many of the parent's commits a branch may lack and still pass.",
    },
    maxBehindDays: {
        kind: quantity('number'),
        description: 'How many days old the oldest commit that a branch lacks may be.',
    },
    watchPaths: {
        kind: pathPatterns,
        description: 'A branch that is behind still passes, unless the parent has changed a file that matches one of these.',
    },
    watchOwn: {
        kind: optionalKeyword('files', 'folders'),
        description: 'A branch that is behind still passes, unless the parent has changed the same `files`, or the same `folders`.',
    },
    fixBy: {
        kind: keyword('rebase', 'merge'),
        default: 'rebase',
        description: 'Whether a branch is fixed by a `rebase`, or by a `merge`, which needs no forced push.',
    },
    whenAmbiguous: {
        kind: keyword('any', 'all', 'fail'),
        default: 'any',
        description: 'With several possible parents: pass against `any` of them, against `all`, or `fail`.',
    },
    onViolation: {
        kind: keyword('fail', 'warn'),
        default: 'fail',
        description: 'Whether a violation is to `fail` or only to `warn`.',
    },
    helpText: { kind: prose, description: "The project's own words, shown with every failure." },
};
/** What to judge, and where the policy is. Each is an input, a flag and a library option. */
const TARGET = {
    branch: {
        kind: line('BRANCH'),
        description: "Judge this branch's tip, or this tag or commit, instead of the current one.",
    },
    config: {
        kind: line('FILE'),
        description: 'A settings file in the checkout, to read in place of `.github/git-parent.yml`.',
    },
};
/** Inputs of the Action alone. */
const ACTION = {
    pullRequest: {
        kind: quantity('integer'),
        description: 'Judge the pull request with this number, whatever the event.',
    },
    path: { kind: line('DIR'), default: '.', description: "The checkout's folder, relative to the workspace." },
    token: {
        kind: line('TOKEN'),
        default: '${{ github.token }}',
        description: 'For fetching and for the REST API.',
    },
    fetch: {
        kind: keyword('auto', 'never'),
        default: 'auto',
        description: '`auto` asks the remote for its tips and fetches the commits that are missing. `never` uses the checkout alone.',
    },
    deepenWorkspace: {
        kind: kinds_boolean,
        default: 'false',
        description: 'Fetch enough into the checkout for later steps to compare the head with `diff-base` or the parent.',
    },
    diffSince: {
        kind: keyword('push', 'last-success'),
        default: 'push',
        description: "On a long-lived branch, whether `diff-base` is the tip before the `push`, or this workflow's `last-success`.",
    },
    skipLabel: { kind: line('LABEL'), description: 'A pull request with this label always passes.' },
    comment: {
        kind: kinds_boolean,
        default: 'false',
        description: 'Keep one comment on a pull request while it fails, unless it is a draft.',
    },
    statusContext: {
        kind: line('NAME'),
        description: "Post a commit status of this name on a pull request's head.",
    },
    label: { kind: line('LABEL'), description: 'Keep this label on a pull request while it fails.' },
    recheck: {
        kind: kinds_boolean,
        default: 'false',
        description: 'Also judge the open pull requests into the pushed branch, or all of them on `schedule` and `workflow_dispatch`.',
    },
    fixWhen: {
        kind: keywords(terms/* OCCASIONS */.$I),
        default: 'none',
        description: 'Fix a pull request and push it: when `asked` by `/rebase`, after `parent-merged`, when it fails with `auto-merge` on, or `always` when it fails. A list.',
    },
    fixLabel: { kind: line('LABEL'), description: 'Fix and push a pull request that fails and has this label.' },
    fixLimit: {
        kind: quantity('integer'),
        default: '10',
        description: 'How many stacks one run pushes at most, the oldest first.',
    },
};
/** `baseBranch` as an input, a flag, a key or an output: `base-branch`. */
const kebabCase = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const namesOf = (table) => Object.keys(table).map(kebabCase);


/***/ }),

/***/ 1596:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hj: () => (/* binding */ namedSettingsFile),
/* harmony export */   Of: () => (/* binding */ usualSettingsFile),
/* harmony export */   RJ: () => (/* binding */ SETTINGS_PATHS),
/* harmony export */   hp: () => (/* binding */ refuseIfTooLarge)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2357);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4507);
// Finds and reads the settings file.





const SETTINGS_PATHS = ['.github/git-parent.yml', '.github/git-parent.yaml'];
const LARGEST_FILE = 1_000_000;
function refuseIfTooLarge(name, size) {
    if (size > LARGEST_FILE)
        (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .refuse */ .TR)({ where: name }, 'the settings file is over 1 MB.', 'Cover long lists of branches with globs.');
}
/** Every run starts with this, and mostly finds no file, so it does not wait for the thread pool. */
function readIfThere(path, name) {
    const orRefuse = (read, absences = []) => {
        try {
            return read();
        }
        catch (error) {
            if (absences.includes(error.code))
                return undefined;
            return (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .refuse */ .TR)({ where: name }, `it cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}).`, 'Check that it is there, and its permissions.');
        }
    };
    const entry = orRefuse(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path), ['ENOENT', 'ENOTDIR']);
    // A link that leads nowhere is a broken file, not a missing one.
    const stats = entry?.isSymbolicLink() ? orRefuse(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path)) : entry;
    if (!stats?.isFile())
        return undefined;
    refuseIfTooLarge(name, stats.size);
    return orRefuse(() => ({ name, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) }));
}
/** The file that the `config` setting names. */
const namedSettingsFile = (dir, config) => readIfThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, config), config) ??
    (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .refuse */ .TR)({ where: 'config' }, `there is no file ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .T)(config)} in the checkout.`, 'Correct the path, or leave the setting out.');
function usualSettingsFile(workTree) {
    for (const path of SETTINGS_PATHS) {
        const file = readIfThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree, path), path);
        if (file)
            return file;
    }
    return undefined;
}


/***/ }),

/***/ 4968:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  nU: () => (/* binding */ DEFAULT_BRANCH),
  zz: () => (/* binding */ PatternList),
  Eb: () => (/* binding */ compilePattern)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(4384);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __nccwpck_require__(4);
// EXTERNAL MODULE: ./lib/settings/source.js
var settings_source = __nccwpck_require__(4507);
;// CONCATENATED MODULE: ./lib/settings/glob.js
// GitHub's branch and path filter globs, which differ from a shell's: `?` and `+` repeat the character before them.


const TOKEN = /(?<=^|\/)\*\*\/|\*\*+|\*|\[[^\]]*\]|\\?[^]/gu;
const CLASS = /^\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d_.]|-(?=\])|(?<=\[)-)+\]$/;
const isPlainName = (glob) => !/[*?+[\\]/.test(glob);
/** The RE2 expression that matches what the glob does. */
function globToExpression(glob, source, isPath = false) {
    const bad = (problem, remedy) => (0,settings_source/* refuse */.TR)(source, `the pattern ${(0,suggest/* quoted */.T)(source.text)} ${problem}`, remedy);
    let expression = '';
    let canRepeat = false;
    for (const [token] of glob.matchAll(TOKEN)) {
        const repeats = token === '?' || token === '+';
        if (repeats && !canRepeat)
            bad(`has a '${token}' with no character before it to repeat.`, `Write '\\${token}' for the character itself.`);
        if (token.startsWith('[') && !CLASS.test(token))
            bad('has a bad [list].', 'List letters and digits, as in [0-9a-f], and close the bracket.');
        if (token === '\\')
            bad('ends in a backslash.', 'Remove it.');
        canRepeat = !repeats && !token.startsWith('*');
        // In a path, `**/` also matches no folder at all.
        if (token === '**/')
            expression += isPath ? '(?:.*/)?' : '.*/';
        else if (token.startsWith('*'))
            expression += token === '*' ? '[^/]*' : '.*';
        else if (repeats || token.startsWith('['))
            expression += token;
        else
            expression += `\\x{${(token.codePointAt(token.startsWith('\\') ? 1 : 0) ?? 0).toString(16)}}`;
    }
    return `(?s)^${expression}$`;
}

;// CONCATENATED MODULE: ./lib/settings/patterns.js





const MOST_PATTERNS = 1000;
const LONGEST_PATTERN = 500;
/** In RE2 instructions, which bound the work for each character of a name. */
const LARGEST_PROGRAM = 2000;
const DEFAULT_BRANCH = {
    text: 'the default branch',
    isLiteral: false,
    isNegated: false,
    matches: (name, defaultBranch) => name === defaultBranch,
};
async function compilePattern(source, matched = 'branch') {
    const { text } = source;
    if (text.length > LONGEST_PATTERN)
        (0,settings_source/* refuse */.TR)(source, `the pattern ${(0,suggest/* quoted */.T)(text)} is too long.`, `Keep it to ${LONGEST_PATTERN} characters.`);
    const isNegated = text.startsWith('!');
    const body = text.slice(Number(isNegated));
    if (!body)
        (0,settings_source/* refuse */.TR)(source, "a '!' stands alone.", 'Put a pattern straight after it.');
    const isExpression = body.startsWith('^');
    if (matched === 'path' && !isExpression)
        checkPath(body, source);
    const spellings = isExpression || matched === 'path' ? [body] : (0,branch/* spellingsOf */.Hz)(body);
    if (!isExpression && isPlainName(body))
        return { text, isLiteral: true, isNegated, matches: (name) => spellings.includes(name) };
    const tests = await Promise.all(spellings.map((each) => compileExpression(isExpression ? each : globToExpression(each, source, matched === 'path'), source)));
    return { text, isLiteral: false, isNegated, matches: (name) => tests.some((test) => test(name)) };
}
/** Such a glob would match nothing, and so let every branch pass. */
function checkPath(glob, source) {
    const meant = glob.replace(/^\.?\//, '').replace(/\/$/, '/**');
    if (meant !== glob)
        (0,settings_source/* refuse */.TR)(source, `the pattern ${(0,suggest/* quoted */.T)(source.text)} matches no file, since a path is matched whole, from the top.`, `Write ${(0,suggest/* quoted */.T)(meant || '**')}.`);
}
async function compileExpression(expression, source) {
    // RE2 matches in linear time. It is slow to load, and most runs have no pattern.
    const { RE2JS } = await __nccwpck_require__.e(/* import() */ 856).then(__nccwpck_require__.bind(__nccwpck_require__, 2856));
    let compiled;
    try {
        compiled = RE2JS.compile(expression);
    }
    catch (error) {
        const reason = (0,errors/* messageOf */.bD)(error)
            .replace(/^error parsing regexp: /, '')
            .replace(/: `[^]*/, '');
        return (0,settings_source/* refuse */.TR)(source, `the pattern ${(0,suggest/* quoted */.T)(source.text)} is not valid: ${reason}.`, 'Regular expressions use RE2 syntax, without look-around or back-references.');
    }
    if (compiled.programSize() > LARGEST_PROGRAM)
        (0,settings_source/* refuse */.TR)(source, `the pattern ${(0,suggest/* quoted */.T)(source.text)} is too complex.`, 'Use smaller repeat counts.');
    const answers = new Map();
    return (name) => {
        const answer = answers.get(name) ?? compiled.matcher(name).find();
        answers.set(name, answer);
        return answer;
    };
}
/** Patterns in order. A later `!pattern` takes back what earlier ones matched. */
class PatternList {
    patterns;
    texts;
    hasAny;
    /** Those that admit one name, spelt out. */
    literals;
    constructor(patterns = []) {
        this.patterns = patterns;
        this.texts = patterns.map(({ text }) => text);
        this.literals = patterns.filter(({ isLiteral, isNegated }) => isLiteral && !isNegated).map(({ text }) => text);
        this.hasAny = patterns.length > 0;
    }
    static async compile(words, matched) {
        const [first, excess] = [words[0], words[MOST_PATTERNS]];
        if (excess)
            (0,settings_source/* refuse */.TR)(excess, `there are over ${MOST_PATTERNS} patterns.`, 'Cover them with globs.');
        if (first && words.every(({ text }) => text.startsWith('!')))
            (0,settings_source/* refuse */.TR)(first, `${(0,suggest/* quoted */.T)(first.text)} takes back what earlier patterns match, and there are none.`, "Put '**' before it.");
        const patterns = [];
        for (const word of words)
            patterns.push(await compilePattern(word, matched));
        return new PatternList(patterns);
    }
    /** The position of the first pattern that admits the name, or -1. */
    positionOf(name, defaultBranch) {
        return this.patterns.reduce((position, pattern, at) => {
            if (!pattern.matches(name, defaultBranch))
                return position;
            return pattern.isNegated ? -1 : position < 0 ? at : position;
        }, -1);
    }
    matches(name, defaultBranch) {
        return this.positionOf(name, defaultBranch) >= 0;
    }
}


/***/ }),

/***/ 8171:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mo: () => (/* binding */ resolveSettings),
/* harmony export */   hd: () => (/* binding */ resolve),
/* harmony export */   zV: () => (/* binding */ checkConsistency)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2357);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7042);



/** Each setting of the table from the first layer that has it. The other layers' values are checked as well. */
async function resolve(table, layers) {
    const values = {};
    for (const [key, { kind, default: fallback }] of Object.entries(table)) {
        const name = (0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key);
        const written = layers.map((layer) => layer.get(name)).filter((value) => value !== undefined);
        // An expression is a default that only the runner can fill in.
        const byDefault = fallback === undefined || fallback.startsWith('${{') ? [] : [{ text: fallback, where: name }];
        values[key] = await kind.parse(written[0] ?? byDefault);
        for (const overridden of written.slice(1))
            await kind.parse(overridden);
    }
    return values;
}
const resolveSettings = (...layers) => resolve(_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .POLICY */ .Po, layers);
/** Refuses settings that are each fine, and cannot hold together. */
function checkConsistency({ require, rules, fixBy }) {
    if (require.includes('named') && !rules.length)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_("require: 'named' asks that a rule matches the branch, and there are no rules.", "Set rules, or drop 'named'.");
    const unmet = require.filter((name) => name === 'rebased' || name === 'linear').map(_model_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .T);
    if (fixBy === 'merge' && unmet.length)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`fix-by is 'merge', but require has ${unmet.join(' and ')}, which a branch fails once its parent is merged in.`, "Set require to 'up-to-date follows-rules', or leave fix-by out.");
}


/***/ }),

/***/ 4507:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   TR: () => (/* binding */ refuse),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ZZ: () => (/* binding */ layerOf),
/* harmony export */   bs: () => (/* binding */ indexOutsideBrackets),
/* harmony export */   sp: () => (/* binding */ withoutComment)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2357);
// A setting as it was written, before it is understood.

function refuse({ where }, problem, remedy) {
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`${where}: ${problem}`, remedy);
}
const linesOf = (text) => text.split(/\r\n|\r|\n/);
/** `#` at the start of a line, or after white space, begins a comment. */
const withoutComment = (line) => line.split(/(?:^|\s)#/, 1)[0]?.trim() ?? '';
/** Splits on white space and commas, but keeps a regular expression's own commas, as in `{1,3}`. */
function wordsOf({ text, where }) {
    return withoutComment(text)
        .split(/\s+/)
        .flatMap(splitOnCommas)
        .filter(Boolean)
        .map((word) => ({ text: word, where }));
}
function splitOnCommas(word) {
    const parts = [];
    for (let start = 0; start <= word.length;) {
        const comma = /^!?\^/.test(word.slice(start, start + 2))
            ? indexOutsideBrackets(word, ',', start)
            : word.indexOf(',', start);
        const end = comma < 0 ? word.length : comma;
        parts.push(word.slice(start, end));
        start = end + 1;
    }
    return parts;
}
/** The first `wanted` character of a regular expression that no bracket encloses, or -1. */
function indexOutsideBrackets(expression, wanted, start = 0) {
    let depth = 0;
    for (let at = start; at < expression.length; at++) {
        const character = expression.charAt(at);
        if (character === '\\')
            at++;
        else if (character === wanted && depth <= 0)
            return at;
        else
            depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    }
    return -1;
}
/** Inputs, flags and options as a layer. Empty values count as unset. */
function layerOf(values) {
    const layer = new Map();
    for (const [name, text] of values) {
        if (!text.trim())
            continue;
        const lines = linesOf(text.replace(/^\ufeff/, ''));
        layer.set(name, lines.map((line, at) => ({ text: line, where: lines.length > 1 ? `${name}, line ${at + 1}` : name })));
    }
    return layer;
}


/***/ }),

/***/ 8007:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ OCCASIONS),
/* harmony export */   OO: () => (/* binding */ HISTORY_REQUIREMENTS),
/* harmony export */   Rt: () => (/* binding */ REBASE_COMMAND),
/* harmony export */   dq: () => (/* binding */ REQUIREMENTS),
/* harmony export */   f: () => (/* binding */ STATUSES)
/* harmony export */ });
// The product's fixed vocabulary.
const STATUSES = [
    'rebased',
    'merged-in',
    'behind',
    'contained',
    'unrelated',
    'no-parent',
    'skipped',
    'undetermined',
];
const HISTORY_REQUIREMENTS = ['rebased', 'up-to-date', 'linear', 'no-fixups', 'no-conflicts'];
/** In the order in which violations are listed. */
const REQUIREMENTS = [...HISTORY_REQUIREMENTS, 'follows-rules', 'named'];
const OCCASIONS = ['asked', 'parent-merged', 'auto-merge', 'always'];
/** The first line of a comment that asks the Action for a fix. */
const REBASE_COMMAND = '/rebase';


/***/ }),

/***/ 1644:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ fileEvidence)
});

// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __nccwpck_require__(4054);
// EXTERNAL MODULE: ./lib/git/git.js + 2 modules
var git_git = __nccwpck_require__(6946);
;// CONCATENATED MODULE: ./lib/git/blobs.js


const NEWLINE = 10;
/** Nothing for a blob that is not here. It is never fetched, since no answer hangs on it. */
const textLookup = (sandbox) => (0,lookup/* batchedLookup */.KG)((id) => id, async (ids) => {
    const [args, lines] = [['cat-file', '--batch'], `${ids.join('\n')}\n`];
    const { stdout } = await (sandbox.askReader?.(args, lines) ??
        (0,git_git/* offline */.WK)(await sandbox.reader()).attempt(args, lines));
    const texts = new Map();
    for (let at = 0, end = stdout.indexOf(NEWLINE); end >= 0; end = stdout.indexOf(NEWLINE, at)) {
        const [id = '', type, size] = stdout.toString('latin1', at, end).split(' ');
        at = size === undefined ? end + 1 : end + Number(size) + 2;
        // Git prints a line break on each side of the blob.
        if (type === 'blob')
            texts.set(id, stdout.toString('latin1', end, at).replaceAll('\r', ''));
    }
    return (id) => texts.get(id);
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __nccwpck_require__(5833);
// EXTERNAL MODULE: ./lib/git/attributes.js
var attributes = __nccwpck_require__(4946);
// EXTERNAL MODULE: ./lib/git/fetch/transfer.js
var transfer = __nccwpck_require__(2569);
// EXTERNAL MODULE: ./lib/git/merge-tree.js
var merge_tree = __nccwpck_require__(5028);
// EXTERNAL MODULE: ./lib/git/version.js
var version = __nccwpck_require__(643);
;// CONCATENATED MODULE: ./lib/git/conflicts.js
// Trial merges, for `no-conflicts`.








const keyOf = ({ head, tip }) => `${head} ${tip}`;
const conflictLookup = (trees, git, { hasWorkTree, remedy }) => (0,lookup/* batchedLookup */.KG)(keyOf, async (merges) => {
    await (0,version/* requireGit */.o)(git, 2, 38, "require: 'no-conflicts'");
    await trees.load(merges.flatMap(({ head, tip, bases }) => [head, tip, ...bases]));
    const adapted = hasWorkTree
        ? await (0,attributes/* withAttributesOf */.T)(trees, merges.map(({ head }) => head))
        : undefined;
    const groups = new Map();
    for (const merge of merges)
        (0,memo/* remembered */.HK)(groups, adapted?.get(merge.head), () => []).push(merge);
    const results = new Map();
    for (const [adapt, group] of groups)
        for (const [merge, result] of await tryMerges(trees, group, adapt))
            results.set(keyOf(merge), result);
    return (merge) => {
        const result = results.get(keyOf(merge));
        if (result && !(result instanceof merge_tree/* MergeFailure */.zg))
            return result.conflicts.length ? result.conflicts : undefined;
        throw new errors/* HistoryError */.tx(`The trial merge for no-conflicts failed: ${(0,git_git/* reasonIn */.YY)((0,transfer/* redacted */.pc)(result?.message ?? '', []))}.`, remedy);
    };
});
/** The parent is merged into the head, as `git merge` on the branch does. */
async function tryMerges(trees, merges, adapt) {
    const simple = merges.filter(({ bases }) => bases.length === 1);
    const threeWays = simple.map(({ head, tip, bases: [base = ''] }) => ({ base, ours: head, theirs: tip }));
    const results = await (0,merge_tree/* mergeThreeWays */.Ro)(trees, threeWays, adapt);
    // Git merges several bases with each other first, which takes the history beneath them.
    const others = merges.filter(({ bases }) => bases.length !== 1);
    if (others.length) {
        const pairs = others.map(({ head, tip }) => [head, tip]);
        await trees.sandbox.fetch?.(pairs.flat(), 'history');
        const { git } = await trees.sandbox.writer();
        // A shallow clone's boundary would hide that history.
        const whole = trees.sandbox.fetch ? git.withEnv({ GIT_SHALLOW_FILE: '' }) : git;
        results.push(...(await (0,merge_tree/* mergePairs */.g9)(adapt?.(whole) ?? whole, pairs)));
    }
    return new Map([...simple, ...others].map((merge, at) => [merge, results[at]]));
}

// EXTERNAL MODULE: ./lib/git/diffs.js + 1 modules
var diffs = __nccwpck_require__(3124);
// EXTERNAL MODULE: ./lib/git/trees.js
var git_trees = __nccwpck_require__(6658);
;// CONCATENATED MODULE: ./lib/views/files.js
// A sandbox as evidence: diffs, merges, and the trial merges of `no-conflicts`.





/** `complete` is the history of a clone that has the files of all its commits. */
function fileEvidence(git, sandbox, merging, complete) {
    const trees = new git_trees/* Trees */.Y(sandbox, complete && ((id) => complete.treeOf(id)));
    return {
        files: {
            diffOf: (0,diffs/* diffLookup */.aM)(trees),
            diffsIn: (0,diffs/* limitedDiffLookup */.EP)(trees),
            treeOf: (0,git_trees/* treeLookup */.B)(trees),
            textOf: textLookup(sandbox),
            threeWay: (0,merge_tree/* threeWayLookup */.u4)(trees, git),
        },
        conflictsIn: conflictLookup(trees, git, merging),
    };
}


/***/ }),

/***/ 1233:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ History),
/* harmony export */   HM: () => (/* binding */ MOST_TIPS_AHEAD),
/* harmony export */   Kj: () => (/* binding */ missingCommit),
/* harmony export */   _E: () => (/* binding */ MissingCommitError)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _branches_long_lived_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2992);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2357);
/* harmony import */ var _graph_commits_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2000);
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6312);
/* harmony import */ var _graph_enough_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8415);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2017);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(4054);
/* harmony import */ var _model_turns_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(2322);
/* harmony import */ var _pace_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2946);
// Reads just enough history to answer the questions that are put to it.











/** A commit that no source has. */
class MissingCommitError extends _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HistoryError */ .tx {
}
/** For a few tips, about whose history nothing is known yet. */
const FIRST_DEPTH = 16;
/** For the tips that are sure to be needed. It mostly reaches the fork, and is still cheap where the history is bushy. */
const SURE_DEPTH = 32;
/** The share of merges from which a history counts as bushy. */
const BUSHY = 0.15;
/** Fewer commits than this may all be one topic's. */
const FAIR_SAMPLE = 100;
/** With so few branches, a round for their tips alone costs more than it saves. */
const FEW_TIPS = 32;
/** More tips than this are not read before the settings, which may show most of them to be ignored. */
const MOST_TIPS_AHEAD = 2000;
class History {
    source;
    pace;
    /** The default branch's tip, if known. It hints at the shape of the history until enough has been read. */
    trunk;
    /** The tips that are needed whatever their dates. Their history comes beside the other tips, which spares a round. */
    sure = [];
    #commits = new _graph_commits_js__WEBPACK_IMPORTED_MODULE_8__/* .Commits */ .f();
    /** For an unread commit, how many generations were read on the way to it. */
    #reached = new Map();
    #unavailable = new Set();
    #wants = [];
    #nextRound;
    /** One reading at a time, so that none asks for what another is about to bring. */
    #inTurn = (0,_model_turns_js__WEBPACK_IMPORTED_MODULE_9__/* .oneAtATime */ .I)();
    /** Tips that were read alone are left out: few of them are merges, whatever lies beneath. */
    #sample = { commits: 0, merges: 0 };
    #graph;
    constructor(source, pace = _pace_js__WEBPACK_IMPORTED_MODULE_7__/* .FROM_DISK */ .p7) {
        this.source = source;
        this.pace = pace;
    }
    /** Reads the commits that branches point at, whose dates say which of them can matter. */
    async readTips(tips, depth = new Set(tips).size > FEW_TIPS ? 1 : FIRST_DEPTH) {
        await this.#inTurn(async () => {
            const unread = [...new Set(tips)].filter((id) => !this.#unavailable.has(id) && (depth === Infinity || !this.#commits.has(id)));
            const isDeep = (id) => depth === 1 && this.sure.includes(id);
            await this.#read([
                { tips: unread.filter((id) => !isDeep(id)), depth, reached: 0 },
                { tips: unread.filter(isDeep), depth: SURE_DEPTH, reached: 0 },
            ]);
        });
    }
    /** For a source where a round is cheap. The dates of the head's last commits say how far back the next round must go. */
    async readAhead(tips, head) {
        await Promise.all([
            this.readTips(tips),
            this.#inTurn(() => this.#read([{ tips: [head], depth: _branches_long_lived_js__WEBPACK_IMPORTED_MODULE_1__/* .SHAPE_DEPTH */ .qY, reached: 0 }])),
        ]);
    }
    /** Takes in commits that the source need not be asked for, such as those that this run has made. */
    async add(read) {
        await this.#inTurn(() => read(this.#commits).finally(() => {
            this.#graph = undefined;
        }));
    }
    has(id) {
        return this.#commits.has(id);
    }
    /** Of a commit that has been read. */
    treeOf(id) {
        return this.#commits.get(id)?.tree;
    }
    /** Whether one of the tips has the commit. */
    async isIn(id, tips) {
        if (tips.includes(id))
            return true;
        if (tips.length)
            await this.readTips([id, ...tips]);
        return this.answer((graph) => tips.some((tip) => (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(graph, graph.node(tip), graph.node(id))));
    }
    /** Asks until the commits and the evidence suffice. Questions that wait at the same time share their rounds. */
    async answer(question) {
        for (;;) {
            this.#graph ??= new _graph_graph_js__WEBPACK_IMPORTED_MODULE_5__/* .Graph */ .TS(this.#commits, this.#unavailable);
            try {
                return question(this.#graph);
            }
            catch (error) {
                if (error instanceof _model_lookup_js__WEBPACK_IMPORTED_MODULE_10__/* .NotLoaded */ .LU)
                    await error.loading;
                else if (error instanceof _graph_graph_js__WEBPACK_IMPORTED_MODULE_5__/* .Unread */ .I_)
                    await this.#joinRound(error.wants);
                else
                    throw error;
            }
        }
    }
    #joinRound(wants) {
        const lost = wants.find(({ id }) => this.#unavailable.has(id));
        if (lost)
            return Promise.reject(missingCommit(lost.id));
        for (const want of wants)
            this.#wants.push(want);
        this.#nextRound ??= this.#inTurn(async () => {
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            this.#nextRound = undefined;
            const unread = this.#wants.splice(0).filter(({ id }) => !this.#commits.has(id));
            await this.#read([this.#readingFor(unread)]);
        });
        return this.#nextRound;
    }
    #readingFor(wants) {
        const isBushy = this.#isBushy();
        const { commits } = this.#sample;
        let [depth, reached, since, most] = [1, 0, Infinity, 0];
        for (const want of wants) {
            const before = this.#reached.get(want.id) ?? 0;
            depth = Math.max(depth, this.pace({ wanted: want.depth, reached: before, commits, isBushy }));
            reached = Math.max(reached, before);
            since = Math.min(since, want.since ?? Infinity);
            most += want.depth;
        }
        const isByDate = most === Infinity;
        // Some of what is read turns out not to count against the patience.
        most = isByDate ? Math.max(_graph_enough_js__WEBPACK_IMPORTED_MODULE_4__/* .PATIENCE */ .aZ.commits, commits) : 1.25 * Math.min(most, _graph_enough_js__WEBPACK_IMPORTED_MODULE_4__/* .PATIENCE */ .aZ.commits);
        const hints = { since: since < Infinity ? since : undefined, most, isByDate };
        return { tips: [...new Set(wants.map(({ id }) => id))], depth, reached, hints };
    }
    #isBushy() {
        const { commits, merges } = this.#sample;
        const trunk = this.#commits.get(this.trunk ?? '');
        return merges > BUSHY * commits || (commits < FAIR_SAMPLE && trunk !== undefined && (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_6__/* .isMerge */ .F5)(trunk));
    }
    /** Side by side. */
    async #read(all) {
        const readings = all.filter(({ tips }) => tips.length);
        if (!readings.length)
            return;
        const known = this.#commits.size;
        const outcomes = await Promise.allSettled(readings.map(({ tips, depth, hints }) => this.source(tips, depth, this.#commits, hints)));
        this.#graph = undefined;
        for (const outcome of outcomes)
            if (outcome.status === 'rejected')
                throw outcome.reason;
        for (const id of readings.flatMap(({ tips }) => tips))
            if (!this.#commits.has(id))
                this.#unavailable.add(id);
        const farthest = Math.max(...readings.map(({ reached, depth }) => reached + depth));
        if (farthest === Infinity)
            return;
        const alone = new Set(readings.flatMap(({ tips, depth, reached }) => (reached + depth === 1 ? tips : [])));
        const { ids, commits, parents, starts, ends } = this.#commits.links;
        for (const position of this.#commits.positionsFrom(known)) {
            const start = starts[position] ?? 0;
            const end = ends[position] ?? 0;
            const isAlone = alone.size > 0 && alone.has(ids[position] ?? '');
            if (!isAlone)
                this.#sample.commits++;
            if (!isAlone && end - start > 1)
                this.#sample.merges++;
            for (let at = start; at < end; at++) {
                const parent = parents[at] ?? 0;
                if (!commits[parent])
                    this.#reached.set(ids[parent] ?? '', isAlone ? 1 : farthest);
            }
        }
    }
}
const missingCommit = (id) => new MissingCommitError(`The commit ${id} is not to be had.`, 'If a force-push replaced it, judge the new commit; in a damaged clone, fetch again.');


/***/ }),

/***/ 2946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ OVER_THE_NETWORK),
/* harmony export */   mk: () => (/* binding */ BY_COUNT),
/* harmony export */   p7: () => (/* binding */ FROM_DISK)
/* harmony export */ });
/* harmony import */ var _graph_enough_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8415);
// How far one round of reading goes. Too short costs another round; too far costs commits that nobody looks at.

/** A limit is a guess, which falls short where lines run together. */
const MARGIN = 16;
/** Past either of these, what is left comes at once. A depth would need every commit named that is here already. */
const FAR = { generations: 10_000, commits: 20_000 };
/** Each round goes some times further than all before it, so rounds are few and the excess is bounded. */
const stepAfter = ({ wanted, reached }, growth) => Math.min(wanted + MARGIN, Math.max(32, growth * reached));
/** A round costs about as much as a thousand commits do, since every question is asked anew. */
const FROM_DISK = (progress) => stepAfter(progress, progress.isBushy ? 2 : 4);
/** For a reader that stops at a count of commits. Lines run together, and those that are left then go on further. */
const BY_COUNT = (progress) => progress.wanted < Infinity ? _graph_enough_js__WEBPACK_IMPORTED_MODULE_0__/* .PATIENCE */ .aZ.generations + MARGIN : FROM_DISK(progress);
/** A round costs as much as several thousand commits do. */
const OVER_THE_NETWORK = (progress) => {
    const { wanted, reached, commits, isBushy } = progress;
    if (wanted === Infinity && reached > 0 && (reached > FAR.generations || commits > FAR.commits))
        return Infinity;
    // Where lines share their trunk, depth is cheap. This much covers a near fork and the patience past its horizon.
    return isBushy ? stepAfter(progress, 2) : Math.max(256, stepAfter(progress, 8));
};


/***/ }),

/***/ 803:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Iy: () => (/* binding */ comesAtOnce),
  Au: () => (/* binding */ remoteView)
});

// UNUSED EXPORTS: EmptyRemoteError

// EXTERNAL MODULE: ./lib/branches/names.js
var names = __nccwpck_require__(1501);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/git/commits.js + 4 modules
var git_commits = __nccwpck_require__(8669);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/model/commit.js
var commit = __nccwpck_require__(7061);
// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __nccwpck_require__(6220);
// EXTERNAL MODULE: ./lib/git/git.js + 2 modules
var git_git = __nccwpck_require__(6946);
// EXTERNAL MODULE: ./lib/git/sandbox.js
var git_sandbox = __nccwpck_require__(8052);
;// CONCATENATED MODULE: ./lib/git/fetch/remote-sandbox.js
// Sandboxes that fetch the trees and files which they miss.







function remoteSandbox(remote, { clone, isInClone, complete, sample, log }) {
    const sandbox = (0,git_sandbox/* lazySandbox */.o8)((dir) => isInClone && clone
        ? (0,git_sandbox/* borrowing */.O)({ ...clone, git: remote.lazily() }, dir)
        : (0,git_sandbox/* neutralRepository */.qw)(remote.lazily(), dir, sample, clone));
    const stores = [];
    // Asked for one missing file, a dumb server makes git start fetch after fetch without end.
    const guarded = (git) => (remote.isDumb ? (0,git_git/* offline */.WK)(git) : git);
    return {
        reader: async () => guarded(await sandbox.reader()),
        async writer() {
            const { git, dir } = await sandbox.writer();
            return { git: guarded(git), dir };
        },
        async fetch(commits, extent) {
            log(`Fetching the ${extent} of ${(0,phrase/* count */.U9)(new Set(commits).size, 'commit')}.`);
            const store = await remote.fetchFiles([...new Set(commits)], extent, complete);
            stores.push(store);
            (0,external_node_fs_.appendFileSync)((0,external_node_path_.join)((await sandbox.writer()).dir, 'objects', 'info', 'alternates'), `${(0,git_git/* quotedPath */.MW)((0,external_node_path_.join)(store.path, 'objects'))}\n`);
        },
        close() {
            sandbox.close();
            for (const store of stores)
                store.remove();
        },
    };
}
/** For a partial clone: its promisor remote sends what it lacks, as under any git command. */
function promisorSandbox(clone, promisor) {
    const git = asUser(clone.git).withConfig(QUIETLY);
    const sandbox = lazySandbox((dir) => borrowing({ ...clone, git }, dir));
    return {
        ...sandbox,
        // One request for all trees. Git would make one for each.
        async fetch(commits, extent) {
            if (extent !== 'trees')
                return;
            const writer = (await sandbox.writer()).git.withConfig([['fetch.negotiationAlgorithm', 'noop']]);
            const listing = await writer.text(['rev-list', '--no-walk', '--format=%T', '--stdin'], `${commits.join('\n')}\n`);
            const trees = listing.split('\n').filter(isCommitId);
            await writer.text([...FETCH, '--filter=blob:none', '--', promisor], `${trees.join('\n')}\n`);
        },
    };
}

// EXTERNAL MODULE: ./lib/git/fetch/transfer.js
var transfer = __nccwpck_require__(2569);
// EXTERNAL MODULE: ./lib/git/files.js
var files = __nccwpck_require__(3396);
// EXTERNAL MODULE: ./lib/git/scratch.js + 1 modules
var scratch = __nccwpck_require__(344);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(4384);
// EXTERNAL MODULE: ./lib/views/files.js + 2 modules
var views_files = __nccwpck_require__(1644);
// EXTERNAL MODULE: ./lib/views/history.js
var views_history = __nccwpck_require__(1233);
// EXTERNAL MODULE: ./lib/views/pace.js
var pace = __nccwpck_require__(2946);
;// CONCATENATED MODULE: ./lib/views/remote.js
// A remote as a view: live tips from the remote, and commits from a clone of it where that has them.













class EmptyRemoteError extends errors/* HistoryError */.tx {
}
/** Up to this size, all commits come sooner than the round trips that would spare some of them. */
const SMALL_KB = 10_000;
/** Whether all commits are fetched in one round. GitHub gives a size of 0 until it has measured a repository. */
const comesAtOnce = (clone, sizeInKb = 0) => isComplete(clone) || (sizeInKb > 0 && sizeInKb <= SMALL_KB);
async function remoteView(remote, options) {
    const { clone, sizeInKb, heads = [], log } = options;
    const isAtOnce = comesAtOnce(clone, sizeInKb);
    const history = new views_history/* History */.BZ(commitSource(remote, options, isAtOnce), isAtOnce ? pace/* FROM_DISK */.p7 : pace/* OVER_THE_NETWORK */.ES);
    // Whatever fails here fails again when the commits are needed.
    const readAhead = (tips) => isAtOnce ? undefined : history.readTips(tips).catch(() => undefined);
    const { isListedEarly } = remote;
    let early = isListedEarly ? undefined : readAhead(heads);
    let sandbox;
    const close = async () => {
        await Promise.all([remote.close(), options.second?.close(), early]);
        sandbox?.close();
    };
    try {
        const branches = await remote.branches();
        log(`The remote has ${(0,phrase/* count */.U9)(branches.length, 'branch', 'branches')}.`);
        // To git, an empty page from a proxy is an empty repository. Nothing may pass for want of a parent on that account.
        if (!branches.length)
            throw new EmptyRemoteError('The remote lists no branch.', 'Check its URL, or push the default branch first.');
        const isListed = branches.some(({ name }) => name === options.defaultBranch);
        const defaultBranch = isListed ? options.defaultBranch : await remote.defaultBranch();
        history.trunk = branches.find(({ name }) => name === defaultBranch)?.tip;
        const trunks = branches.filter(({ name }) => name === defaultBranch || (0,names/* isDevelopmentName */.D5)(name));
        if (!isAtOnce)
            history.sure = [...heads, ...trunks.map(({ tip }) => tip)];
        // The settings that may ignore some of the branches are still a round trip away.
        const tips = branches.filter(({ name }) => !(0,branch/* isMachineMade */.zy)(name)).map(({ tip }) => tip);
        if (isListedEarly)
            early = readAhead([...heads, ...(tips.length <= views_history/* MOST_TIPS_AHEAD */.HM ? tips : [])]);
        const { isInClone = false } = options;
        // A partial clone cannot say that it has a commit: the server would take that to include the files.
        const complete = isComplete(clone) && clone.promisor === undefined ? completeCloneOf(clone) : undefined;
        const opened = remoteSandbox(remote, {
            clone,
            isInClone,
            complete,
            sample: branches[0]?.tip ?? '',
            log,
        });
        sandbox = opened;
        const merging = {
            hasWorkTree: isInClone && clone?.top !== undefined,
            remedy: 'The server must send the files of both branches.',
        };
        return {
            evidence: {
                branches,
                defaultBranch,
                hasAllTrees: isComplete(clone) && clone.promisor === undefined,
                ...(0,views_files/* fileEvidence */.C)(remote.git, opened, merging),
            },
            history,
            async settingsFileOn({ name, tip }, paths) {
                const read = async (extent) => {
                    await opened.fetch?.([tip], extent);
                    return (0,files/* settingsFileAt */.f)(await opened.reader(), tip, name, paths);
                };
                // Some servers refuse to send a file alone.
                return read('trees').catch((error) => {
                    if (error instanceof transfer/* UnreachableError */.Jk || error instanceof errors/* SettingError */.L_)
                        throw error;
                    return read('files');
                });
            },
            close,
        };
    }
    catch (error) {
        await close();
        throw error;
    }
}
const isComplete = (clone) => Boolean(clone?.branches.length && !clone.isShallow);
function commitSource(remote, { clone, second, log }, isAtOnce) {
    let round = 0;
    let held;
    // A damaged clone only means that more is fetched.
    const local = async (tips, depth, commits) => void (await (clone && (0,git_commits/* readCommits */.Fe)(clone.git, tips, depth, commits).catch(() => undefined)));
    return async (tips, asked, commits) => {
        await local(tips, asked, commits);
        const missing = unreadWithin(tips, asked, commits);
        if (!missing.length)
            return;
        if (isComplete(clone))
            held ??= completeCloneOf(clone);
        const depth = isAtOnce ? Infinity : asked;
        const reach = depth < Infinity ? `to depth ${depth}` : 'with all their history';
        log(`Fetch ${++round}: ${(0,phrase/* count */.U9)(missing.length, 'tip')} ${reach}, with ${(0,phrase/* count */.U9)(commits.size, 'commit')} read so far.`);
        await remote.fetchCommits(missing, depth, commits, held);
        if (second)
            await second.fetchCommits(lackedParents(missing, commits), depth, commits);
    };
}
function unreadWithin(tips, depth, commits) {
    const unread = [];
    const seen = new Set(tips);
    for (let level = [...seen], left = depth; level.length && left > 0; left--) {
        const next = [];
        for (const id of level) {
            const commit = commits.get(id);
            if (!commit)
                unread.push(id);
            for (const parent of commit?.parents ?? [])
                if (!seen.has(parent) && seen.add(parent))
                    next.push(parent);
        }
        level = next;
    }
    return unread;
}
/** Those of `ids` that are still unread, and must exist somewhere because a commit rests on them. */
function lackedParents(ids, commits) {
    const lacked = ids.filter((id) => !commits.has(id));
    const parents = new Set(lacked.length ? commits.values().flatMap((commit) => commit.parents) : []);
    return lacked.filter((id) => parents.has(id));
}
const completeCloneOf = (clone) => ({
    tips: clone.branches.map(({ tip }) => tip),
    alternates: (0,scratch/* alternatesFor */.Lz)(clone),
});


/***/ }),

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = require("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = require("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = require("node:http2");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = require("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 5881:
/***/ ((module) => {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 8321:
/***/ ((module) => {

module.exports = require("node:stream/consumers");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = require("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = require("util");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = require("node:v8");
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/git/scratch.js + 1 modules
var git_scratch = __nccwpck_require__(344);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/git/fetch/invocation.js
var invocation = __nccwpck_require__(2240);
// EXTERNAL MODULE: ./lib/graph/commits.js + 1 modules
var graph_commits = __nccwpck_require__(2000);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(4384);
// EXTERNAL MODULE: ./lib/model/commit.js
var commit = __nccwpck_require__(7061);
// EXTERNAL MODULE: ./lib/git/commits.js + 4 modules
var git_commits = __nccwpck_require__(8669);
// EXTERNAL MODULE: ./lib/git/git.js + 2 modules
var git_git = __nccwpck_require__(6946);
// EXTERNAL MODULE: ./lib/model/turns.js
var turns = __nccwpck_require__(2322);
// EXTERNAL MODULE: ./lib/git/fetch/transfer.js
var transfer = __nccwpck_require__(2569);
;// CONCATENATED MODULE: ./lib/git/fetch/filters.js

/** How git and JGit refuse one. */
const REFUSED_FILTER = /filter.*(?:not supported|not allowed|exceeds|not negotiated)|(?:invalid|unsupported|unexpected).*filter/i;
/** From the least that is sent to the most. */
const FILTERS = ['tree:0', 'blob:none'];
const FILTER_FOR = {
    trees: 'blob:none',
    files: undefined,
    history: 'tree:0',
};
class Filters {
    notify;
    #refused = new Set();
    #said = new Set();
    constructor(notify) {
        this.notify = notify;
    }
    /** Fetches with the filter `wanted`, or else with the next that the server takes, or else with none. */
    async using(wanted, fetch) {
        for (const filter of wanted ? FILTERS.slice(FILTERS.indexOf(wanted)) : []) {
            if (this.#refused.has(filter))
                continue;
            try {
                await fetch(filter);
                if (filter !== wanted)
                    this.#sayOnce('The server will not send commits without their folders, so more is fetched than is needed.');
                return;
            }
            catch (error) {
                if (!(error instanceof transfer/* TransferFailure */.ao && REFUSED_FILTER.test(error.stderr)))
                    throw error;
                this.#refused.add(filter);
            }
        }
        if (wanted)
            this.noteUnfiltered();
        return fetch();
    }
    noteUnfiltered() {
        this.#sayOnce('The server takes no filter, so files are fetched with the commits. That can be much more.');
    }
    #sayOnce(line) {
        if (!this.#said.has(line))
            this.notify(line);
        this.#said.add(line);
    }
}

;// CONCATENATED MODULE: ./lib/git/fetch/patience.js
const NOTICE_EVERY = 15;
const stallAfter = ({ silentSeconds }) => `fatal: timed out, after ${silentSeconds} s without a byte from the server`;
/** Counts ticks and not the clock, so that our own long computation is not taken for the server's silence. */
function watch({ silentSeconds = Infinity, notify }, giveUp) {
    let [waited, silent] = [0, 0];
    const timer = setInterval(() => {
        if (++waited % NOTICE_EVERY === 0)
            notify(`Still waiting for the server, after ${waited} s.`);
        if (++silent > silentSeconds)
            giveUp();
    }, 1000).unref();
    return {
        heard() {
            silent = 0;
        },
        stop: () => clearInterval(timer),
    };
}
/** Runs a git command that talks to a server. It shows its traffic only in a trace, which goes to a pipe of its own. */
async function attemptPatiently(git, args, input, patience) {
    const traces = { GIT_TRACE_PACKET: '3', GIT_TRACE_PACKFILE: '3' };
    // Git for Windows does not pass that pipe on to its helpers.
    const endsSilence = patience.silentSeconds !== undefined && process.platform !== 'win32';
    const { child, ended } = (endsSilence ? git.withEnv(traces) : git).start(args, { hasSidePipe: endsSilence });
    let isStalled = false;
    const { heard, stop } = watch(endsSilence ? patience : { notify: patience.notify }, () => {
        isStalled = true;
        child.kill();
        for (const stream of child.stdio)
            stream?.destroy();
    });
    const stdout = [];
    child.stdout.on('data', (chunk) => stdout.push(chunk));
    child.stdio[3]?.on('data', heard);
    // A credential cache that git has started would hold the pipe open.
    child.on('exit', () => child.stdio[3]?.destroy());
    child.stdin.end(input);
    const result = await ended.finally(stop);
    return { ...result, stdout: Buffer.concat(stdout), stderr: isStalled ? stallAfter(patience) : result.stderr };
}

;// CONCATENATED MODULE: ./lib/git/fetch/fetch-transport.js
// Any remote that git can reach, through `git ls-remote` and `git fetch`: ssh, a path, a server without protocol v2.








class FetchTransport {
    remote;
    git;
    fetch;
    filters;
    /** One for all fetches, so that git can tell the server what it has. */
    #scratch;
    #inTurn = (0,turns/* oneAtATime */.I)();
    #alternates;
    #hasBoundary = false;
    /** `remote.git` must know the remote by `remote.name`, and so must `git` in any scratch repository. */
    constructor(remote, git, fetch, filters) {
        this.remote = remote;
        this.git = git;
        this.fetch = fetch;
        this.filters = filters;
    }
    async listRefs(prefixes) {
        const { git, name, patience } = this.remote;
        const isUnder = (folder) => prefixes.every((prefix) => prefix.startsWith(folder));
        // Only these make the server leave out refs/pull/*, which can outnumber the branches a thousand times.
        const scope = isUnder(branch/* BRANCH_PREFIX */.sM) ? '--heads' : isUnder('refs/tags/') ? '--tags' : '--symref';
        const patterns = scope === '--symref' ? prefixes.filter((prefix) => !prefix.endsWith('/')) : [];
        const { stdout } = (0,transfer/* succeeded */.gq)(await attemptPatiently(git, ['ls-remote', scope, '--', name, ...patterns], '', patience));
        const refs = new Map();
        let target;
        for (const line of stdout.toString().split(/\r?\n/).filter(Boolean)) {
            // What a tag points at follows it, and a symbolic ref's target comes before it.
            const [id = '', ref = ''] = line.replace(/\^\{\}$/, '').split('\t');
            if (!id.startsWith('ref: '))
                refs.set(ref, { name: ref, id, target });
            target = id.startsWith('ref: ') ? id.slice('ref: '.length) : undefined;
        }
        return [...refs.values()];
    }
    /** One at a time, since each locks the scratch repository's boundary. */
    fetchCommits(request) {
        return this.#inTurn(() => this.#fetchAndRead(request));
    }
    fetchFiles({ commits, extent, into, clone, isWhole }) {
        const scratch = into.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: clone?.alternates });
        return this.#fetchInto(scratch, commits, FILTER_FOR[extent], clone || isWhole ? undefined : 1);
    }
    async close() {
        const scratch = await this.#inTurn(async () => this.#scratch).catch(() => undefined);
        scratch?.remove();
    }
    async #fetchAndRead({ tips, depth, commits, clone }) {
        // Once commits rest on the clone's, every later fetch must see those too.
        this.#alternates ??= clone?.alternates;
        this.#scratch ??= (0,git_scratch/* openScratch */.jd)(this.git, tips[0] ?? '');
        const scratch = (await this.#scratch).git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: this.#alternates });
        // A fetch that fails may leave a boundary too.
        this.#hasBoundary ||= depth < Infinity;
        await this.#fetchInto(scratch, tips, 'tree:0', this.#hasBoundary ? depth : undefined);
        await (0,git_commits/* readCommitsOnce */.u4)((0,git_git/* offline */.WK)(scratch), tips, depth, commits);
    }
    /** Refs are named by id: branches' names may differ in case alone, and clash on a file system that folds case. */
    #fetchInto(scratch, ids, wanted, depth) {
        const refspecs = ids.map((id) => `${id}:refs/fetched/${id}`);
        return this.filters.using(wanted, async (filter) => {
            const { stderr } = (0,transfer/* succeeded */.gq)(await this.fetch(scratch, refspecs, { filter, depth }));
            if (stderr.includes('filtering not recognized'))
                this.filters.noteUnfiltered();
        });
    }
}

// EXTERNAL MODULE: ./lib/git/fetch/pkt-line.js
var pkt_line = __nccwpck_require__(734);
;// CONCATENATED MODULE: ./lib/git/fetch/conversation.js



class Conversation {
    patience;
    /** Whether both git and the server speak protocol v2 in this way. */
    greeted;
    #helper;
    #reader;
    #capabilities = new Map();
    #isBetweenCommands = false;
    #watch;
    #isStalled = false;
    /** The remote goes by its name, since its URL may hold a password. */
    constructor(git, scheme, remote, patience) {
        this.patience = patience;
        this.#helper = git.start([`remote-${scheme}`, remote]);
        this.#helper.ended.catch(() => undefined);
        this.#reader = new pkt_line/* PacketReader */.KF(this.#helper.child.stdout, () => this.#watch?.heard());
        this.greeted = this.#greet();
        this.greeted.catch(() => undefined);
    }
    async #greet() {
        const { stdin } = this.#helper.child;
        this.#startWatching();
        // Both at once, so that the request goes out while this process is busy. A helper that lacks the second just leaves.
        stdin.write('capabilities\nstateless-connect git-upload-pack\n');
        const offers = [];
        for (let line = await this.#line(); line; line = await this.#line())
            offers.push(line);
        if (!offers.includes('stateless-connect'))
            return false;
        if (await this.#line())
            return false;
        for (let packet = await this.#packet(); typeof packet !== 'string'; packet = await this.#packet()) {
            const [name = '', ...value] = (0,pkt_line/* textOf */.b6)(packet).split('=');
            this.#capabilities.set(name, value.join('='));
        }
        this.#setBusy(false);
        return this.#capabilities.has('ls-refs') && this.canFetchWith('shallow');
    }
    canFetchWith(feature) {
        return this.#capabilities.get('fetch')?.split(' ').includes(feature) ?? false;
    }
    /** Whether the last reply was read to its end, so that another command can follow. */
    get isBetweenCommands() {
        return this.#isBetweenCommands;
    }
    send(command, args) {
        this.#setBusy(true);
        this.#startWatching();
        this.#helper.child.stdin.write((0,pkt_line/* commandOf */.Nl)(command, args, this.#capabilities.get('object-format')));
    }
    /** Hands over each packet of the reply. A reply that is not whole is a failure, and so is the server's `ERR`. */
    async receive(take) {
        let last;
        let refusal;
        for (let packet = await this.#packet(); packet !== pkt_line/* RESPONSE_END */.Co; packet = await this.#packet()) {
            last = packet;
            if (typeof packet === 'string')
                continue;
            if (packet.toString('latin1', 0, 4) === 'ERR ')
                refusal = (0,pkt_line/* textOf */.b6)(packet.subarray(4));
            else
                await take(packet);
        }
        // The helper marks the end of a failed request too, just before it leaves.
        if (refusal === undefined && last !== pkt_line/* FLUSH */.ZM)
            await this.#brokenOff();
        this.#setBusy(false);
        if (refusal !== undefined)
            throw new transfer/* TransferFailure */.ao(`fatal: remote error: ${refusal}`);
    }
    /** Whatever it is waiting for. Resolves to what git had to say. */
    async end() {
        const { child, ended } = this.#helper;
        this.#setBusy(true);
        child.stdin.destroy();
        child.stdout.destroy();
        child.kill();
        return (await ended.catch(() => undefined))?.stderr ?? '';
    }
    async #line() {
        let line = '';
        while (!line.endsWith('\n'))
            line += ((await this.#reader.bytes(1)) ?? (await this.#brokenOff())).toString();
        return line.trim();
    }
    async #packet() {
        return (await this.#reader.packet()) ?? this.#brokenOff();
    }
    async #brokenOff() {
        const said = await this.end();
        throw new transfer/* TransferFailure */.ao(this.#isStalled ? stallAfter(this.patience) : said.trim() ? said : transfer/* BROKE_OFF */.uQ);
    }
    #startWatching() {
        this.#watch = watch(this.patience, () => {
            this.#isStalled = true;
            void this.end();
        });
    }
    /** An idle helper must not hold the process, should nobody end it. It leaves when its input closes. */
    #setBusy(isBusy) {
        this.#isBetweenCommands = !isBusy;
        this.#watch?.stop();
        const { child } = this.#helper;
        for (const handle of [child, child.stdin, child.stdout, child.stderr])
            if (isBusy)
                handle.ref();
            else
                handle.unref();
    }
}

// EXTERNAL MODULE: ./lib/git/fetch/ls-refs.js
var ls_refs = __nccwpck_require__(2594);
;// CONCATENATED MODULE: ./lib/git/fetch/negotiation.js
// Tells a server what is wanted and what is here already, all in one request, so that no commit comes twice.


/** Arguments of protocol v2's `fetch`. Lines about one commit stand together, where they compress best. */
function wantsAndHaves({ tips, depth, commits, clone }) {
    // A tip that is declared shallow comes alone. With `deepen 1`, the reply would list each of them once more.
    if (depth === 1)
        return tips.flatMap((id) => [`want ${id}`, `shallow ${id}`]);
    const isBoundary = (commit) => !clone && commit.parents.some((id) => !commits.has(id));
    const held = mayLieBeneath(tips, commits);
    // The server infers the ancestors of a `have`, down to a boundary. A depth draws new boundaries, who knows where.
    const implied = new Set(depth === Infinity ? held.flatMap((commit) => (isBoundary(commit) ? [] : commit.parents)) : []);
    const lines = tips.map((id) => `want ${id}`);
    for (const commit of held) {
        if (!implied.has(commit.id))
            lines.push(`have ${commit.id}`);
        if (isBoundary(commit))
            lines.push(`shallow ${commit.id}`);
    }
    for (const id of new Set(clone?.tips))
        if (!implied.has(id))
            lines.push(`have ${id}`);
    return depth === Infinity ? lines : [...lines, `deepen ${depth}`];
}
/**
 * The read commits that unread `tips` may lead to, with their ancestors. Far back, nearly all that has been read is
 * newer than the tips' children, and naming it would cost more than the round brings. A wrong date costs only bytes.
 */
function mayLieBeneath(tips, commits) {
    const latest = new Map(tips.map((id) => [id, Infinity]));
    for (const { parents, committedAt } of commits.values())
        for (const id of parents)
            if (committedAt < (latest.get(id) ?? -Infinity))
                latest.set(id, committedAt);
    const limit = [...latest.values()].reduce((a, b) => Math.max(a, b), -Infinity) + commit/* DAY */.d_;
    const found = new Set(commits.values().filter(({ committedAt }) => committedAt <= limit));
    for (const { parents } of found)
        for (const parent of parents.map((id) => commits.get(id)))
            if (parent)
                found.add(parent);
    return [...found];
}

;// CONCATENATED MODULE: ./lib/git/fetch/http-transport.js
// A remote over HTTP: protocol v2's commands, put through git's own helper, with git to unpack the replies.








const [PACK_BAND, ERROR_BAND] = [1, 3];
class HttpTransport {
    remote;
    older;
    filters;
    #open = new Set();
    #idle = [];
    #isRefused = false;
    /** `git` must know the remote by `name`. `older` takes over where the server does not speak protocol v2. */
    constructor(remote, older, filters) {
        this.remote = remote;
        this.older = older;
        this.filters = filters;
    }
    greet(calls) {
        while (this.#open.size < calls)
            this.#idle.unshift(this.#begin());
    }
    async listRefs(prefixes) {
        return (await this.#converse((conversation) => listRefs(conversation, prefixes))) ?? this.older.listRefs(prefixes);
    }
    async fetchCommits(request) {
        const isDone = await this.#fetch('tree:0', wantsAndHaves(request), (conversation) => 
        // The request has gone out, so git's processes start while it travels.
        (0,git_scratch/* withScratch */.hM)(this.remote.git, request.tips[0] ?? '', async (scratch) => {
            await receivePack(conversation, scratch);
            await (0,git_commits/* readAllCommits */.yV)(scratch, request.commits);
        }));
        if (!isDone)
            return this.older.fetchCommits(request);
        // Git sends a tip that is declared shallow. Another server may take it for one that is here already.
        const withheld = request.depth === 1 && request.tips.length > 1 ? request.tips.filter((id) => !request.commits.has(id)) : [];
        if (withheld.length)
            await this.older.fetchCommits({ ...request, tips: withheld });
    }
    async fetchFiles(request) {
        const { commits, extent, into, clone, isWhole } = request;
        const limits = clone ? [...new Set(clone.tips)].map((id) => `have ${id}`) : isWhole ? [] : ['deepen 1'];
        const args = [...commits.map((id) => `want ${id}`), ...limits];
        if (!(await this.#fetch(FILTER_FOR[extent], args, (conversation) => receivePack(conversation, into))))
            return this.older.fetchFiles(request);
    }
    /** False where the server will have no conversation. */
    async #fetch(wanted, args, receive) {
        await this.filters.using(wanted, (filter) => this.#converse((conversation) => {
            const isOffered = conversation.canFetchWith('filter');
            if (filter && !isOffered)
                this.filters.noteUnfiltered();
            conversation.send('fetch', [
                'no-progress',
                'ofs-delta',
                ...(filter && isOffered ? [`filter ${filter}`] : []),
                ...args,
                'done',
            ]);
            return receive(conversation);
        }));
        return !this.#isRefused;
    }
    async close() {
        await Promise.all([...this.#open].map((conversation) => this.#end(conversation)));
        await this.older.close();
    }
    /** Commands that run side by side each get a conversation. Nothing where the server will have none. */
    async #converse(use) {
        if (this.#isRefused)
            return undefined;
        const conversation = this.#idle.pop() ?? this.#begin();
        try {
            if (!(await conversation.greeted)) {
                this.#isRefused = true;
                await this.#end(conversation);
                return undefined;
            }
            const result = await use(conversation);
            this.#idle.push(conversation);
            return result;
        }
        catch (error) {
            if (error instanceof transfer/* TransferFailure */.ao && conversation.isBetweenCommands)
                this.#idle.push(conversation);
            else
                await this.#end(conversation);
            throw error;
        }
    }
    #begin() {
        const { git, scheme, name, patience } = this.remote;
        const conversation = new Conversation(git, scheme, name, patience);
        this.#open.add(conversation);
        return conversation;
    }
    async #end(conversation) {
        this.#open.delete(conversation);
        await conversation.end();
    }
}
async function listRefs(conversation, prefixes) {
    const refs = [];
    conversation.send('ls-refs', (0,ls_refs/* lsRefsArguments */.K)(prefixes));
    await conversation.receive((packet) => void refs.push((0,ls_refs/* refIn */.N)(packet)));
    return refs;
}
async function receivePack(conversation, into) {
    const { child, ended } = into.withConfig([['core.fsync', 'none']]).start(['index-pack', '--stdin']);
    ended.catch(() => undefined);
    child.stdout.resume();
    let isPack = false;
    try {
        await conversation.receive(async (packet) => {
            if (!isPack)
                isPack = (0,pkt_line/* textOf */.b6)(packet) === 'packfile';
            else if (packet[0] === ERROR_BAND)
                throw new transfer/* TransferFailure */.ao(`remote: ${(0,pkt_line/* textOf */.b6)(packet.subarray(1))}`);
            else if (packet[0] === PACK_BAND)
                await new Promise((resolve) => child.stdin.write(packet.subarray(1), resolve));
        });
    }
    finally {
        child.stdin.end();
        await ended;
    }
    if (!isPack)
        throw new transfer/* TransferFailure */.ao(transfer/* BROKE_OFF */.uQ);
    const indexed = await ended;
    if (indexed.code !== 0)
        throw new transfer/* TransferFailure */.ao(`${indexed.stderr}\nfatal: invalid index-pack output`);
}

;// CONCATENATED MODULE: ./lib/git/fetch/route.js
// How a remote is reached, and how long its silence is borne.


const SILENT_SECONDS = 25;
/** What we set ourselves, and actions/checkout's token. */
const USUAL_KEYS = /\.(?:extraheader|postbuffer)$/;
const UNUSUAL_VARIABLES = /^(?:(?:https?|all)_proxy$|GIT_(?:SSL|PROXY|HTTP|CURL)|CURL_|SSL_CERT)/i;
async function routeTo(git, name, notify) {
    const [url, config] = await Promise.all([
        git.text(['ls-remote', '--get-url', '--', name]),
        (0,git_git/* readConfig */.Xg)(git, '^http\\.'),
    ]);
    const scheme = /^(https?):\/\//.exec(url)?.[1];
    // Ssh may be waiting for the user to touch a key, and has a timeout of its own.
    if (scheme === undefined)
        return { patience: { notify } };
    const hasLimits = config.some(([key]) => /\.lowspeed(?:limit|time)$/.test(key));
    const setting = async (key, variable) => {
        const args = ['config', '--type=int', '--get-urlmatch', key, (0,transfer/* redacted */.pc)(url, (0,transfer/* secretsIn */.VY)(url))];
        const text = git.env[variable] ?? (hasLimits ? await git.textIfAny(args) : undefined);
        return text === undefined ? undefined : Number.parseInt(text) || 0;
    };
    const [limit, time] = await Promise.all([
        setting('http.lowSpeedLimit', 'GIT_HTTP_LOW_SPEED_LIMIT'),
        setting('http.lowSpeedTime', 'GIT_HTTP_LOW_SPEED_TIME'),
    ]);
    // With both settings git gives up by itself, and a zero says never to. With only one, git would wait for ever.
    const isLeftToGit = (limit !== undefined && time !== undefined) || limit === 0 || time === 0;
    const isPlain = config.every(([key]) => USUAL_KEYS.test(key)) &&
        !Object.entries(git.env).some(([name, value]) => value && UNUSUAL_VARIABLES.test(name));
    return {
        scheme,
        patience: { notify, silentSeconds: isLeftToGit ? undefined : (time ?? SILENT_SECONDS) },
        plainUrl: isPlain ? url : undefined,
    };
}

;// CONCATENATED MODULE: ./lib/git/fetch/scratch-fetch.js


/** Git's own number for "no limit", which a repository that is not shallow takes too. */
const WHOLE_DEPTH = 2 ** 31 - 1;
const DUMB = /dumb http transport/;
/**
 * A dumb server must never be asked with a filter alone: git would start a fetch for each object that it misses, and
 * that one another, without end. It refuses any depth at once, so over HTTP a depth is always named first.
 */
function scratchFetch({ scheme, patience }, onDumb) {
    let isDumb = false;
    return async (into, refspecs, { filter, depth }) => {
        const run = (git, flags, how) => attemptPatiently(git, [...invocation/* FETCH */.tH, ...flags, invocation/* SCRATCH_REMOTE */.IR], `${refspecs.join('\n')}\n`, how);
        if (!isDumb || depth !== undefined) {
            const hasDepth = depth !== undefined || scheme !== undefined;
            const flags = [
                // Git would otherwise take the filter of an earlier fetch, which the server may have refused.
                filter ? `--filter=${filter}` : '--no-filter',
                ...(hasDepth ? [`--depth=${Math.min(depth ?? Infinity, WHOLE_DEPTH)}`] : []),
            ];
            const result = await run(into, flags, patience);
            if (!DUMB.test(result.stderr))
                return result;
            isDumb = true;
            onDumb();
            // Git has recorded the filter already.
            if (filter)
                await into.text(['config', '--local', '--remove-section', `remote.${invocation/* SCRATCH_REMOTE */.IR}`]);
            if (depth !== undefined)
                return result;
        }
        return run(into.withConfig(speedLimitFor(patience)), ['--no-filter'], { notify: patience.notify });
    };
}
/** A dumb server's downloads do not show in git's trace. It never pauses to make a pack, so git's own limit will do. */
const speedLimitFor = ({ silentSeconds }) => silentSeconds === undefined
    ? []
    : [
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', String(silentSeconds)],
    ];

;// CONCATENATED MODULE: ./lib/git/fetch/tips-only.js
// The last resort, for a server that sends only what its refs point at, or knows no depth: whole branches.





/** How git says so. JGit, and git with some settings, only call the commit unknown. */
const TIPS_ONLY = /unadvertised object|does not support shallow/i;
/** A server that calls such a commit unknown has not lost it, since another that was read rests on it. */
const mustExist = (id, read) => read.values().some(({ parents }) => parents.includes(id));
class WholeBranches {
    git;
    transport;
    notify;
    /** Whether the server is known to need this. */
    isNeeded = false;
    #stores = new Map();
    #inTurn = (0,turns/* oneAtATime */.I)();
    constructor(git, transport, notify) {
        this.git = git;
        this.transport = transport;
        this.notify = notify;
    }
    /**
     * A repository with the history of every branch, and of each other ref that is at a known commit, as a pull
     * request's is. Where that lacks one of `wanted` that must exist, with the history of every ref.
     */
    fetch(extent, wanted, read) {
        return this.#inTurn(async () => {
            if (!this.isNeeded)
                this.notify('The server sends only whole branches, so all of their history is fetched. That can be much more.');
            this.isNeeded = true;
            const store = this.#stores.get(extent) ?? {
                scratch: await (0,git_scratch/* openScratch */.jd)(this.git, wanted[0] ?? ''),
                tips: new Set(),
            };
            this.#stores.set(extent, store);
            const { scratch, tips } = store;
            const lacksAny = async (ids) => ids.length > 0 &&
                (await (0,git_git/* offline */.WK)(scratch.git).attempt(['rev-list', '--no-walk', '--stdin'], `${ids.join('\n')}\n`)).code !== 0;
            if (tips.size && !(await lacksAny(wanted)))
                return scratch;
            const refs = (await this.transport.listRefs(['refs/'])).filter(({ name }) => !name.startsWith('refs/tags/'));
            const take = async (some) => {
                const commits = [...new Set(some.map(({ id }) => id))].filter((id) => !tips.has(id));
                if (commits.length)
                    await this.transport.fetchFiles({ commits, extent, into: scratch.git, isWhole: true });
                for (const id of commits)
                    tips.add(id);
            };
            await take(refs.filter(({ name, id }) => name.startsWith(branch/* BRANCH_PREFIX */.sM) || read.has(id) || wanted.includes(id)));
            if (await lacksAny(wanted.filter((id) => mustExist(id, read))))
                await take(refs);
            return scratch;
        });
    }
    async close() {
        await this.#inTurn(() => Promise.resolve(this.#stores.forEach(({ scratch }) => scratch.remove())));
    }
}

;// CONCATENATED MODULE: ./lib/git/fetch/connection.js
// Chooses the transport for a remote, and falls back to whole branches where the server sends no commit by its id.








async function connect({ asking, fetching, hasOwnHelper, notify, onDumb }) {
    const { scheme, patience, plainUrl } = await routeTo(asking.git, asking.name, notify);
    const filters = new Filters(notify);
    const fetch = scratchFetch({ scheme, patience }, () => {
        filters.noteUnfiltered();
        onDumb();
    });
    const general = new FetchTransport({ ...asking, patience }, fetching, fetch, filters);
    const transport = scheme && !hasOwnHelper ? new HttpTransport({ ...asking, scheme, patience }, general, filters) : general;
    return { transport, whole: new WholeBranches(fetching, transport, notify), plainUrl };
}
/** How git, JGit, Azure Repos and git's client for dumb HTTP say that the server lacks a commit. */
const LACKED = /not our ref ([0-9a-f]{40,})|want ([0-9a-f]{40,}) not valid|object ([0-9a-f]{40,}) does not exist|Unable to find ([0-9a-f]{40,})/;
/**
 * One commit that has gone fails the whole fetch, so it is taken out of `wanted`, and the fetch is made again.
 * Resolves to the commits that the server agreed to send by id.
 */
async function fetchWhatIsThere({ transport, whole }, wanted, { byId, byBranch, read }) {
    while (wanted.size && !whole.isNeeded) {
        try {
            await byId(transport, [...wanted]);
            return [...wanted];
        }
        catch (error) {
            if (!(error instanceof transfer/* TransferFailure */.ao))
                throw error;
            const named = LACKED.exec(error.stderr)?.slice(1).find(Boolean) ?? '';
            if (TIPS_ONLY.test(error.stderr) || (wanted.has(named) && mustExist(named, read)))
                break;
            if (!wanted.delete(named))
                throw error;
        }
    }
    if (wanted.size)
        await byBranch(whole);
    return [];
}

;// CONCATENATED MODULE: ./lib/git/fetch/remote.js
// A repository elsewhere. Everything is fetched by commit id, into scratch repositories.










const LONGEST_NAME = 4096;
const IN_A_WORKFLOW = {
    refused: "Check the token: it needs 'contents: read' for this repository.",
    passing: "Run the job again, or check out with 'fetch-depth: 0', which can stand in for the remote.",
    otherwise: "Check out with 'fetch-depth: 0', which can stand in for the remote.",
};
class Remote {
    options;
    git;
    /** Whether the server has turned out to speak only dumb HTTP. */
    isDumb = false;
    #config;
    #connection;
    #closing = new AbortController();
    #defaultBranch;
    #early;
    /** The commits that have been read, from here or from the clone. */
    #read = new graph_commits/* Commits */.f();
    constructor(git, options) {
        this.options = options;
        const { url, token, inherited } = options;
        this.#config = [...(token ? (0,invocation/* signedInWith */.yb)(token, url) : []), [`remote.${invocation/* SCRATCH_REMOTE */.IR}.url`, url], ...invocation/* QUIETLY */.i];
        this.git = (0,invocation/* online */.WD)(git.withConfig(inherited))
            .withEnv({ GIT_ASKPASS: token ? '' : git.env.GIT_ASKPASS })
            .withConfig(this.#config);
    }
    /**
     * Resolves once the first requests are on their way: the greetings of so many conversations, and the listing of branches
     * where that need not wait for them. A failure shows when they are used.
     */
    async greet(conversations) {
        const { url, token } = this.options;
        this.#connection ??= this.#connect();
        const connection = await this.#connection.catch(() => undefined);
        connection?.transport.greet?.(conversations);
        if (!token || connection?.plainUrl !== url)
            return;
        this.#early = await (await __nccwpck_require__.e(/* import() */ 518).then(__nccwpck_require__.bind(__nccwpck_require__, 8518))).listEarly(url, token, this.#closing.signal);
    }
    get isListedEarly() {
        return this.#early !== undefined;
    }
    async branches() {
        // A second listing must be a fresh one.
        const early = this.#early;
        this.#early = undefined;
        const refs = (await early?.refs) ?? (await this.#persist(({ transport }) => transport.listRefs([branch/* BRANCH_PREFIX */.sM])));
        this.#defaultBranch = (0,branch/* branchOfRef */.V4)(refs.find(({ name }) => name === 'HEAD')?.target ?? '');
        const remote = this.options.clone?.name ?? 'origin';
        return refs.flatMap((ref) => {
            const name = (0,branch/* branchOfRef */.V4)(ref.name);
            return name === undefined ? [] : [{ name, tip: ref.id, remote }];
        });
    }
    /** It costs nothing where it came with the branches. */
    async defaultBranch() {
        if (this.#defaultBranch !== undefined)
            return this.#defaultBranch;
        const refs = await this.#persist(({ transport }) => transport.listRefs(['HEAD']));
        return (0,branch/* branchOfRef */.V4)(refs.find(({ name }) => name === 'HEAD')?.target ?? '');
    }
    /** What those of these refs that exist point at. */
    async tipsOf(names) {
        const refs = await this.#persist(({ transport }) => transport.listRefs(names));
        return refs.filter(({ name }) => names.includes(name)).map(({ id }) => id);
    }
    /** The commit that a tag or a commit id names. */
    async resolve(name) {
        // No ref has such a name, and it would not fit in a request.
        if (/[\s\0]/.test(name) || name.length > LONGEST_NAME)
            return undefined;
        const hex = name.toLowerCase();
        const [id] = (0,commit/* isCommitId */.jh)(hex) ? [hex] : await this.tipsOf([`refs/tags/${name.replace(/^refs\/tags\//, '')}`]);
        if (id === undefined)
            return /^[0-9a-f]{7,}$/.test(hex) ? this.#expand(hex) : undefined;
        const commits = new graph_commits/* Commits */.f();
        // A depth of 1 is asked for in a way that takes commits only, and a tag may name anything.
        await this.#fetchCommits({ tips: [id], depth: 2, commits }).catch((error) => {
            // It may name the tree of a commit that has come without it. The server then sends nothing, and git fails.
            if (!new RegExp(`bad (?:revision|object) '?${id}`).test((0,errors/* messageOf */.bD)(error)))
                throw error;
        });
        return commits.has(id) ? id : undefined;
    }
    /** A server cannot be asked for an abbreviated id, so it is looked for among all commits of the branches. */
    async #expand(prefix) {
        const tips = (await this.branches()).map(({ tip }) => tip);
        const commits = new graph_commits/* Commits */.f();
        await this.fetchCommits(tips, Infinity, commits);
        const [only, another] = commits.values().filter(({ id }) => id.startsWith(prefix));
        return another === undefined ? only?.id : undefined;
    }
    /** Adds the commits within `depth` generations of `ids`. One that the server no longer has is left out. */
    async fetchCommits(ids, depth, commits, clone) {
        this.#read = commits;
        const present = await this.#fetchCommits({ tips: ids, depth, commits, clone });
        // The server took these to be here already, as it would if the clone were damaged. So claim nothing this time.
        const withheld = present.filter((id) => !commits.has(id));
        const more = new graph_commits/* Commits */.f();
        await this.#fetchCommits({ tips: withheld, depth: Math.max(depth, 2), commits: more });
        for (const commit of more.values())
            commits.add(commit);
    }
    /** Resolves to a repository that has that much of these commits, and that the caller must remove. */
    async fetchFiles(commits, extent, clone) {
        const scratch = await (0,git_scratch/* openScratch */.jd)(this.git, commits[0] ?? '');
        let store = scratch;
        await this.#fetchWhatIsThere(commits, {
            read: this.#read,
            byId: (transport, wanted) => transport.fetchFiles({ commits: wanted, extent, into: scratch.git, clone, isWhole: extent === 'history' }),
            // Such a server would not send a missing file later, so the files come now.
            byBranch: async (whole) => {
                const { path } = await whole.fetch('files', commits, this.#read);
                store = { path, remove: scratch.remove };
            },
        }).catch((error) => {
            scratch.remove();
            throw error;
        });
        return store;
    }
    /** Git in the clone, or else outside any, set to fetch from this remote each file that it misses. */
    lazily() {
        const { clone, inherited } = this.options;
        const own = inherited.filter(([key]) => key.startsWith(`remote.${invocation/* SCRATCH_REMOTE */.IR}.`));
        return (clone ? (0,invocation/* online */.WD)(clone.git).withConfig([...own, ...this.#config]) : this.git).withConfig([
            [`remote.${invocation/* SCRATCH_REMOTE */.IR}.promisor`, 'true'],
            // Were this unset, git would write it into the repository's settings.
            [`remote.${invocation/* SCRATCH_REMOTE */.IR}.partialCloneFilter`, 'blob:none'],
        ]);
    }
    /** Fetches into a repository of the user's, with no filter: one would stay in its settings for good. */
    async fetchInto({ options }, refspecs, flags) {
        const { launch = (git, args, input) => git.attempt(args, input) } = this.options;
        const args = [...invocation/* FETCH */.tH, ...flags, invocation/* SCRATCH_REMOTE */.IR];
        await this.#persist(async () => (0,transfer/* succeeded */.gq)(await launch(this.git.elsewhere(options), args, `${refspecs.join('\n')}\n`)));
    }
    /** What git said, fit to be shown. */
    withoutSecrets(text) {
        return (0,transfer/* redacted */.pc)(text, this.#secrets());
    }
    /** Ends what is under way, and removes what was fetched. A later call starts anew. */
    async close() {
        const connection = this.#connection;
        this.#connection = undefined;
        this.#closing.abort();
        this.#closing = new AbortController();
        await connection
            ?.then(({ transport, whole }) => transport.close().finally(() => whole.close()))
            .catch(() => undefined);
    }
    #fetchCommits(request) {
        const { tips, depth, commits } = request;
        return this.#fetchWhatIsThere(tips, {
            read: commits,
            byId: (transport, wanted) => transport.fetchCommits({ ...request, tips: wanted }),
            byBranch: async (whole) => {
                const scratch = await whole.fetch('history', tips, commits);
                await (0,git_commits/* readCommitsOnce */.u4)((0,git_git/* offline */.WK)(scratch.git), tips, depth, commits);
            },
        });
    }
    async #fetchWhatIsThere(ids, ways) {
        // A second try goes on without those that the first found to be gone.
        const wanted = new Set(ids);
        return wanted.size ? this.#persist((connection) => fetchWhatIsThere(connection, wanted, ways)) : [];
    }
    async #persist(run) {
        const { log, wait, remedies = IN_A_WORKFLOW } = this.options;
        const { signal } = this.#closing;
        this.#connection ??= this.#connect();
        const connection = await this.#connection;
        return (0,transfer/* withRetries */.LH)(() => run(connection), { remedies, secrets: this.#secrets(), log, wait, signal });
    }
    #secrets() {
        const { url, token } = this.options;
        return [...(token ? [(0,invocation/* basicCredential */.gp)(token), token] : []), ...(0,transfer/* secretsIn */.VY)(url)];
    }
    #connect() {
        const { clone, inherited, log, notify = log } = this.options;
        return connect({
            // Without a clone, in no repository at all, so that none around the current directory has a say.
            asking: clone ? { ...clone, git: (0,invocation/* online */.WD)(clone.git) } : { git: this.git.at('/dev/null'), name: invocation/* SCRATCH_REMOTE */.IR },
            fetching: this.git,
            hasOwnHelper: inherited.some(([key]) => key === `remote.${invocation/* SCRATCH_REMOTE */.IR}.vcs`),
            notify,
            onDumb: () => {
                this.isDumb = true;
            },
        });
    }
}

// EXTERNAL MODULE: ./lib/git/repository.js + 2 modules
var repository = __nccwpck_require__(2432);
// EXTERNAL MODULE: ./lib/git/version.js
var version = __nccwpck_require__(643);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __nccwpck_require__(4);
// EXTERNAL MODULE: ./lib/settings/definitions.js + 2 modules
var definitions = __nccwpck_require__(7042);
// EXTERNAL MODULE: ./lib/settings/source.js
var source = __nccwpck_require__(4507);
// EXTERNAL MODULE: ./lib/views/remote.js + 1 modules
var views_remote = __nccwpck_require__(803);
;// CONCATENATED MODULE: ./lib/action/context.js
// What the runner says of the run. The toolkit's `context` has the same, but only once Octokit has loaded.


function readContext(env = process.env) {
    const { GITHUB_EVENT_NAME: name = '', GITHUB_REF: ref = '', GITHUB_SHA: sha = '' } = env;
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const [owner, repo] = (env.GITHUB_REPOSITORY || payload.repository?.full_name)?.split('/') ?? [];
    if (owner === undefined || repo === undefined)
        throw new errors/* GitParentError */.hx('GITHUB_REPOSITORY names no repository.', "Set it to 'OWNER/NAME', as a runner does.");
    return {
        event: { name, ref, sha, payload },
        owner,
        repo,
        repositoryUrl: `${(env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/+$/, '')}/${owner}/${repo}`,
        apiUrl: env.GITHUB_API_URL ?? 'https://api.github.com',
        runId: Number.parseInt(env.GITHUB_RUN_ID ?? ''),
    };
}
function readPayload(path) {
    try {
        return path && (0,external_node_fs_.existsSync)(path) ? (JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')) ?? {}) : {};
    }
    catch (error) {
        throw new errors/* GitParentError */.hx(`The event's payload cannot be read: ${(0,errors/* messageOf */.bD)(error)}.`, 'Run the job again, and let no earlier step change the file at GITHUB_EVENT_PATH.');
    }
}

// EXTERNAL MODULE: ./lib/action/inputs.js
var action_inputs = __nccwpck_require__(2618);
// EXTERNAL MODULE: external "string_decoder"
var external_string_decoder_ = __nccwpck_require__(3193);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = require("child_process");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = require("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __nccwpck_require__(6220);
// EXTERNAL MODULE: ./lib/render/text.js
var render_text = __nccwpck_require__(6266);
// EXTERNAL MODULE: ./lib/terms.js
var terms = __nccwpck_require__(8007);
;// CONCATENATED MODULE: ./lib/report.js
// The one definition of every output. action.yml and the docs' table come from it.

const OUTPUTS = {
    branch: 'The branch that was judged.',
    headSha: 'The commit that was judged.',
    parent: "The parent's plain name, such as `develop`.",
    parentSha: "The parent's current tip.",
    parentSource: 'What named the parent: `input`, `pull-request`, `recorded` (in a clone), `rules` or `history`.',
    confidence: '`certain`, `likely` or `ambiguous`.',
    candidates: 'JSON array of names: the parent, then the others that fit as well.',
    cutFrom: 'The parent that history names, whatever was declared or ruled.',
    sharedCommit: 'The nearest commit that an eligible branch has too. It may be the head itself.',
    sharedWith: 'JSON array of the eligible branches that have `shared-commit`, in rule order, then by name.',
    mergeBase: 'The merge base of the head and the parent.',
    diffBase: 'The commit to diff `head-sha` against, for just what this run brings. Empty where that is in doubt.',
    firstCommit: "The oldest commit on the head's first-parent line that the parent lacks.",
    ahead: 'How many commits the head has and the parent lacks.',
    behind: "How many of the parent's commits the head lacks.",
    mergeCommits: 'How many of the commits ahead are merges.',
    staleCommits: 'How many of the commits ahead have landed on the parent, or were replaced there.',
    status: `One of ${terms/* STATUSES */.f.map((name) => `\`${name}\``).join(', ')}.`,
    rebased: "`true` for the status `rebased`, and for `contained` at the parent's tip; else `false`.",
    merged: '`true` where the pull request or the branch has been merged into its parent; else `false`.',
    passed: "The gate's verdict: `true` or `false`.",
    violations: 'JSON array of the requirements that failed. It may also hold `ambiguous`.',
    fixCommand: 'A shell line that fixes the branch, and does not push. Empty where no line is safe.',
    fixed: 'JSON array of what this run pushed, bottom first: `{ pullRequest, branch, from, to }`.',
    report: 'All of these, with `reasons`, as one JSON object with camelCase keys.',
};

;// CONCATENATED MODULE: ./lib/node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./lib/node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
;// CONCATENATED MODULE: ./lib/node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: ./lib/node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    command_issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    command_issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: ./lib/node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./lib/action/runner.js
// The runner: its inputs, log, annotations, outputs and summary.









const LONGEST_ANNOTATION = 4000;
/** A job's outputs may take 1 MB of UTF-16 in all, and each list stands in two of ours. */
const LONGEST_LIST = 50_000;
const annotationText = (message) => (0,phrase/* clip */.$Q)((0,render_text/* inertInLog */.OR)(message), LONGEST_ANNOTATION);
const capped = (names) => (0,phrase/* firstThatFit */.f)(names, (name) => name.length + 3, LONGEST_LIST);
const runner = {
    log: (text) => info((0,render_text/* inertInLog */.OR)(text)),
    warn: (message, title = 'git-parent') => warning(annotationText(message), { title }),
    fail(message, title = 'git-parent') {
        error(annotationText(message), { title });
        process.exitCode = ExitCode.Failure;
    },
    setOutputs(whole, fixed = []) {
        const report = { ...whole, candidates: capped(whole.candidates), sharedWith: capped(whole.sharedWith), fixed };
        for (const key of Object.keys(OUTPUTS))
            setOutput((0,definitions/* kebabCase */.kW)(key), key === 'report' ? report : report[key]);
    },
    async addToSummary(markdown) {
        try {
            await summary.addRaw(markdown, true).write();
        }
        catch (error) {
            runner.log(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    },
};
const inputsOf = (table) => (0,source/* layerOf */.ZZ)((0,definitions/* namesOf */.eZ)(table).map((name) => [name, getInput(name)]));
const mask = (secret) => setSecret(secret);
/** Silent, because git's output is strangers' text. The log gets the command, which holds no secret. */
async function launch(git, args, input) {
    debug(`git ${args.join(' ')}`);
    const env = Object.fromEntries(Object.entries(git.env).filter((entry) => entry[1] !== undefined));
    const options = { env, input: Buffer.from(input), silent: true, ignoreReturnCode: true };
    // The toolkit splits its first argument at spaces.
    const command = `"${(0,git_git/* gitExecutable */.x$)(git.env)}"`;
    const { exitCode, stdout, stderr } = await getExecOutput(command, [...git.options, ...args], options);
    return { code: exitCode, stdout: Buffer.from(stdout), stderr };
}

// EXTERNAL MODULE: ./lib/action/trigger.js
var trigger = __nccwpck_require__(4999);
;// CONCATENATED MODULE: ./lib/action/job.js
// What one run has to work with: its inputs, its event, the checkout, the remote and the REST API.
















async function openJob(runner) {
    const inputs = await (0,action_inputs/* resolveInputs */.eL)(inputsOf(action_inputs/* OWN_INPUTS */.nR));
    const { token, path = '.' } = inputs;
    const { log } = runner;
    if (token !== undefined)
        [token, (0,invocation/* basicCredential */.gp)(token)].forEach(mask);
    const workTree = (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? '.', path);
    if (path !== '.' && !(0,external_node_fs_.existsSync)(workTree))
        (0,source/* refuse */.TR)({ where: 'path' }, `there is no folder ${(0,suggest/* quoted */.T)(path)} in the workspace.`, "Give actions/checkout's own path, or leave the input out.");
    const { event, owner, repo, repositoryUrl: url, apiUrl, runId } = readContext();
    const git = new git_git/* Git */.TU();
    const [, { checkout, inherited }] = await Promise.all([(0,version/* requireGit */.o)(git), openCheckout(git, workTree, runner)]);
    if (inputs.deepenWorkspace && !checkout)
        (0,source/* refuse */.TR)({ where: 'deepen-workspace' }, 'there is no checkout to deepen.', "Run actions/checkout first, and give its path in 'path'.");
    const remote = inputs.fetch === 'never' ? undefined : new Remote(git, { url, token, inherited, log, launch: launch });
    // Octokit takes about as long to load as the server takes to answer.
    if (isAboutCommits(event, inputs))
        await remote?.greet((0,views_remote/* comesAtOnce */.Iy)(checkout, event.payload.repository?.size) ? 1 : 2);
    const api = token === undefined
        ? undefined
        : new (await Promise.all(/* import() */[__nccwpck_require__.e(392), __nccwpck_require__.e(424)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1424))).Api({ token, baseUrl: apiUrl, owner, repo, log });
    return {
        runner,
        inputs,
        policy: inputsOf(definitions/* POLICY */.Po),
        event,
        repositoryUrl: url,
        runId,
        runUrl: `${url}/actions/runs/${runId}`,
        workTree,
        checkout,
        remote,
        api,
    };
}
/** An event that cannot be read is the run's to report. */
function isAboutCommits(event, inputs) {
    try {
        return (0,trigger/* triggerOf */.ix)(event, inputs).kind !== 'nothing';
    }
    catch {
        return false;
    }
}
/** Named outright, so that git looks in no folder above it, and does not mind who owns it. */
async function openCheckout(git, workTree, { log }) {
    const gitDir = (0,external_node_path_.join)(workTree, '.git');
    if (!(0,external_node_fs_.existsSync)(gitDir))
        return { inherited: [] };
    try {
        const [checkout, inherited] = await Promise.all([
            (0,repository/* openRepository */.h_)(git.at(gitDir)),
            (0,git_git/* readConfig */.Xg)(git.at(gitDir), '^http\\.', '--local', '--includes'),
        ]);
        return { checkout, inherited };
    }
    catch (error) {
        log(`Going on without the checkout. ${(0,errors/* messageOf */.bD)(error)}`);
        return { inherited: [] };
    }
}

;// CONCATENATED MODULE: ./lib/action/main.js
// The entry point of the Action.





// Git starts other programs in its turn, and Windows would prefer those that the checkout holds.
process.env.NoDefaultCurrentDirectoryInExePath = '1';
// V8 would spend a quarter of a short run optimising the HTTP client's parser, and make the exit wait for that.
(0,external_node_v8_namespaceObject.setFlagsFromString)('--no-wasm-tier-up --no-wasm-dynamic-tiering');
(0,git_scratch/* removeScratchOnSignals */.rj)();
// Should the run never end, Node would exit as if it had passed.
const failUnfinished = () => runner.fail('The run ended with no verdict. Run the job again.');
process.once('beforeExit', failUnfinished);
void openJob(runner)
    .then(async (job) => (await __nccwpck_require__.e(/* import() */ 375).then(__nccwpck_require__.bind(__nccwpck_require__, 3375))).run(job), async (error) => (await __nccwpck_require__.e(/* import() */ 375).then(__nccwpck_require__.bind(__nccwpck_require__, 3375))).giveUp(runner, error))
    .catch((error) => runner.fail((0,errors/* asOurError */.Fy)(error).message))
    .finally(() => process.off('beforeExit', failUnfinished));

module.exports = __webpack_exports__;
/******/ })()
;