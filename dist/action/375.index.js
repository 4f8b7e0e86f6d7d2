"use strict";
exports.id = 375;
exports.ids = [375];
exports.modules = {

/***/ 2011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uj: () => (/* binding */ recheckScope),
/* harmony export */   X0: () => (/* binding */ listOnGitHub),
/* harmony export */   oy: () => (/* binding */ answerTo),
/* harmony export */   xK: () => (/* binding */ MAY_NOT_LIST)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2357);
/* harmony import */ var _github_branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5408);
/* harmony import */ var _github_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1887);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8814);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4384);
/* harmony import */ var _model_pull_request_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6763);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4571);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4999);
// What GitHub is asked as the run starts: the open pull requests, the protected branches, a pull request by number.








const MAY_NOT_LIST = "Add 'pull-requests: read' under 'permissions:' in the workflow.";
const RENEW_TOKEN = 'Renew it, or leave the token input out.';
const TRY_AGAIN = 'Run the job again.';
/** Which open pull requests `recheck` covers in this run. */
function recheckScope({ inputs, event }, trigger) {
    if (!inputs.recheck)
        return undefined;
    if (event.name === 'schedule' || event.name === 'workflow_dispatch')
        return () => true;
    const bases = trigger.kind === 'branch' ? [trigger.branch] : trigger.kind === 'name' ? (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_4__/* .spellingsOf */ .Hz)(trigger.name) : [];
    return bases.length ? ({ base }) => bases.includes(base) : undefined;
}
/** It never rejects. */
async function listOnGitHub(job, trigger) {
    const { api, runner, event, inputs } = job;
    const numbered = trigger.kind === 'pull-number' ? lookUp(job, trigger.number) : undefined;
    if (!api)
        return { pulls: {}, protectedBranches: {}, numbered: await numbered };
    const focus = async () => {
        const pull = await numbered;
        const found = focusOf(trigger, pull);
        // A status belongs to a commit, so every pull request with that head has a say in it.
        const shared = inputs.statusContext && ((0,_trigger_js__WEBPACK_IMPORTED_MODULE_6__/* .headOf */ .Uo)(trigger) ?? (pull instanceof Error ? undefined : pull?.head));
        return { ...found, head: found.head ?? shared, defaultBranch: (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .defaultBranchIn */ .H)(event) };
    };
    const list = async () => recheckScope(job, trigger) ? { pulls: await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_3__/* .openPulls */ .Dw)(api), isPartial: false } : (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_3__/* .openPullsAround */ .g6)(api, focus());
    const [open, protection] = await Promise.all([
        answerTo(runner, 'The open pull requests', list()),
        answerTo(runner, 'The protected branches', (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .protectedBranches */ .Nk)(api)),
    ]);
    if (open.isBadToken || protection.isBadToken)
        runner.warn(`The API rejects the token as wrong or expired. ${RENEW_TOKEN}`);
    return {
        pulls: { ...open, value: open.value?.pulls },
        isPartial: open.value?.isPartial,
        protectedBranches: protection,
        numbered: await numbered,
    };
}
/** Evidence is welcome but not needed, so a token that may not have it is no cause for a warning. */
async function answerTo({ log, warn }, what, request) {
    try {
        return { value: await request };
    }
    catch (error) {
        if ((0,_github_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .vu)(error)) {
            log(`${what} are closed to this token. Going on without them.`);
            return { isRefused: true, isBadToken: (0,_github_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .isBadToken */ .Fe)(error) };
        }
        const failure = new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HistoryError */ .tx(`${what} could not be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}).`, TRY_AGAIN);
        warn(`${failure.problem} Going on without them.`);
        return { failure };
    }
}
async function lookUp({ api, inputs }, number) {
    if (!api)
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`token: it is empty, and pull request #${number} cannot be read.`, 'Leave the input out.');
    try {
        return await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_3__/* .pullNumbered */ .Oz)(api, number);
    }
    catch (error) {
        if ((0,_github_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .statusCodeOf */ .PU)(error) === 404 && inputs.pullRequest !== undefined)
            return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`pull-request: there is no pull request #${number}.`, "Give the number of one in this repository, and let the token have 'pull-requests: read'.");
        const remedy = (0,_github_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .isBadToken */ .Fe)(error) ? RENEW_TOKEN : (0,_github_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .vu)(error) ? MAY_NOT_LIST : TRY_AGAIN;
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HistoryError */ .tx(`Pull request #${number} could not be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}).`, remedy);
    }
}
function focusOf(trigger, numbered) {
    switch (trigger.kind) {
        case 'nothing':
            return {};
        case 'name':
            return { branch: (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_4__/* .spellingsOf */ .Hz)(trigger.name).at(-1) };
        case 'branch':
            return { branch: trigger.branch };
        case 'commit':
            return { branch: trigger.branch, head: trigger.head };
        case 'pull-head':
            return { branch: trigger.branch, owner: (0,_model_pull_request_js__WEBPACK_IMPORTED_MODULE_7__/* .ownerOf */ .b)({ headRepository: trigger.repository }) };
        case 'pull':
            return focusOn(trigger.pull);
        case 'pull-number':
            return numbered instanceof Error || !numbered ? {} : focusOn(numbered);
    }
}
const focusOn = (pull) => ({
    branch: pull.branch,
    owner: pull.fromFork ? (0,_model_pull_request_js__WEBPACK_IMPORTED_MODULE_7__/* .ownerOf */ .b)(pull) : undefined,
    head: pull.closed?.isMerged === false ? pull.head : undefined,
});


/***/ }),

/***/ 1141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ subjectOfPull),
/* harmony export */   HM: () => (/* binding */ subjectsOfPulls),
/* harmony export */   q8: () => (/* binding */ findTargets)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2357);
/* harmony import */ var _github_payloads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(567);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4384);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4571);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2618);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4999);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2011);
// What a run will judge: its own subject, and the pull requests whose status, label and comment it keeps.







function findTargets(job, trigger, listing) {
    const { value: open, isRefused, isBadToken, failure } = listing.pulls;
    // A bad token has had a warning of its own.
    const remedy = isBadToken ? '' : isRefused ? _listing_js__WEBPACK_IMPORTED_MODULE_6__/* .MAY_NOT_LIST */ .xK : (failure?.remedy ?? '');
    const isRechecked = (0,_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .recheckScope */ .Uj)(job, trigger);
    const target = targetOf(trigger, listing, (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultBranchIn */ .H)(job.event));
    if (!open && (isRechecked || ((0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .writesOnPulls */ .q_)(job.inputs) && ['branch', 'commit', 'name'].includes(target.kind))))
        job.runner.warn(`No pull request is updated, because they could not be listed. ${remedy}`.trim());
    return {
        target,
        open,
        isListBroken: failure !== undefined,
        own: pullsOf(target, open ?? []),
        rechecked: isRechecked && open?.filter(isRechecked),
    };
}
function targetOf(trigger, { pulls, numbered }, defaultBranch) {
    const { value: open = [], failure } = pulls;
    switch (trigger.kind) {
        case 'pull':
            return openIfAny(trigger.pull, pulls);
        case 'pull-number':
            if (numbered instanceof Error)
                return { kind: 'unknown', error: numbered };
            return numbered ? openIfAny(numbered, pulls) : notLookedUp(failure);
        case 'pull-head': {
            if (!pulls.value)
                return notLookedUp(failure);
            const { branch, head, repository } = trigger;
            const named = open.filter((pull) => pull.branch === branch && pull.headRepository === repository);
            // Deleted forks cannot be told apart, except by their heads.
            const pull = named.find((each) => each.head === head) ?? (repository === undefined ? undefined : named[0]);
            return pull ? { kind: 'pull', pull: { ...pull, head } } : (0,_trigger_js__WEBPACK_IMPORTED_MODULE_5__/* .nothing */ .s6)('a commit that heads no open pull request');
        }
        case 'commit': {
            const headed = open.filter(({ head }) => head === trigger.head);
            // A pull request may start at the default branch's tip, which does not make that branch's check its own.
            const isOnDefault = trigger.branch !== undefined && trigger.branch === defaultBranch;
            const pull = headed.find(({ branch }) => branch === trigger.branch) ?? (isOnDefault ? undefined : headed[0]);
            return pull ? { kind: 'pull', pull } : trigger;
        }
        default:
            return trigger;
    }
}
const notLookedUp = (failure) => ({
    kind: 'unknown',
    error: failure ?? new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HistoryError */ .tx('The pull request of this run could not be looked up.', _listing_js__WEBPACK_IMPORTED_MODULE_6__/* .MAY_NOT_LIST */ .xK),
});
/** A job shows on every pull request with its head, so a closed one must not pass for an open one. */
function openIfAny(pull, { value: open, failure }) {
    if (!pull.closed || pull.closed.isMerged)
        return { kind: 'pull', pull };
    if (failure)
        return { kind: 'unknown', error: failure };
    return { kind: 'pull', pull: open?.find(({ head }) => head === pull.head) ?? pull };
}
function pullsOf(target, open) {
    const from = (names) => open.filter(({ fromFork, branch }) => !fromFork && names.includes(branch));
    switch (target.kind) {
        case 'pull': {
            const pull = open.find(({ number }) => number === target.pull.number) ?? target.pull;
            return pull.closed || target.pull.closed?.isMerged ? [] : [pull];
        }
        case 'branch':
        case 'commit':
            return from([target.branch]);
        case 'name':
            return from((0,_model_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .spellingsOf */ .Hz)(target.name));
        default:
            return [];
    }
}
/** The fix is left out, since only the run's own subject and a comment show one. */
const subjectOfPull = ({ inputs, repositoryUrl }, pull) => ({
    branch: pull.branch,
    head: pull.head,
    pull,
    asPullRequest: true,
    hasSkipLabel: (0,_github_payloads_js__WEBPACK_IMPORTED_MODULE_1__/* .hasLabel */ .RX)(pull, inputs.skipLabel),
    upstreamUrl: pull.fromFork ? repositoryUrl : undefined,
    isVerdictOnly: true,
});
/** Every pull request whose result will be needed, so that one reading of the history serves them all. */
function subjectsOfPulls(job, { open = [], own, rechecked = [] }) {
    const kept = [...((0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .writesOnPulls */ .q_)(job.inputs) ? own : []), ...rechecked];
    // A status belongs to a commit, so every pull request with that head has a say in it.
    const heads = new Set(job.inputs.statusContext === undefined ? [] : kept.map(({ head }) => head));
    return [...kept, ...open.filter(({ head }) => heads.has(head))].map((pull) => subjectOfPull(job, pull));
}


/***/ }),

/***/ 1470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SY: () => (/* binding */ isWorthAsking),
/* harmony export */   n1: () => (/* binding */ mayFix),
/* harmony export */   zT: () => (/* binding */ requestIn)
/* harmony export */ });
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8007);

/** Only a new comment counts: whoever edits one need not be its author. */
function requestIn({ event, inputs }) {
    const { name, payload } = event;
    const { action, issue, comment } = payload;
    const isAboutAnother = inputs.branch !== undefined || (inputs.pullRequest ?? issue?.number) !== issue?.number;
    if (!inputs.fixWhen.includes('asked') || isAboutAnother)
        return undefined;
    const isNew = ['issue_comment', 'pull_request_comment'].includes(name) && action === 'created';
    const [firstLine] = comment?.body?.split('\n') ?? [];
    if (!isNew || !issue?.pull_request || !comment?.user || firstLine?.trim() !== _terms_js__WEBPACK_IMPORTED_MODULE_0__/* .REBASE_COMMAND */ .Rt)
        return undefined;
    return { number: issue.number, commentId: comment.id, login: comment.user.login };
}
/** Whether this run could have anything to fix. */
const mayFix = (job) => job.inputs.fixLabel !== undefined ||
    job.inputs.fixWhen.some((each) => each !== 'asked') ||
    requestIn(job) !== undefined;
/** Whether a red check should offer `/rebase`. It does not where the answer is known to be no. */
function isWorthAsking({ inputs }, { subject: { pull }, lineage, verdict }) {
    const isOurs = pull !== undefined && !pull.fromFork && !pull.closed && !lineage.isLongLived;
    const isOnBase = lineage.choice.candidates[0]?.name === pull?.base;
    return (inputs.fixWhen.includes('asked') && isOurs && isOnBase && !verdict.problems.some(({ kind }) => kind === 'conflicts'));
}


/***/ }),

/***/ 3375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  giveUp: () => (/* binding */ giveUp),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./lib/settings/settings.js
var settings_settings = __webpack_require__(8171);
;// CONCATENATED MODULE: ./lib/settings/load.js
// The one place where what was given and the settings file become settings.

/** `given` are the inputs, flags or options. They override the file. */
async function loadSettings(given, file, warn) {
    if (!file)
        return (0,settings_settings/* resolveSettings */.Mo)(given);
    // The YAML library is slow to load, and many repositories have no file.
    const { parseSettingsFile } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(775)]).then(__webpack_require__.bind(__webpack_require__, 6775));
    const { layer, warnings } = parseSettingsFile(file);
    for (const warning of warnings)
        warn(warning);
    return (0,settings_settings/* resolveSettings */.Mo)(given, layer);
}

// EXTERNAL MODULE: ./lib/gate/result.js
var gate_result = __webpack_require__(6269);
// EXTERNAL MODULE: ./lib/render/blocks.js
var blocks = __webpack_require__(1235);
// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __webpack_require__(6220);
// EXTERNAL MODULE: ./lib/render/terminal.js
var terminal = __webpack_require__(5269);
// EXTERNAL MODULE: ./lib/render/text.js
var render_text = __webpack_require__(6266);
;// CONCATENATED MODULE: ./lib/render/annotations.js




const MOST = { listed: terminal/* FEW */.dS, whole: 10 };
const SEE_SUMMARY = 'The job summary says what these commands do, and how to undo them.';
/** One for each violation, and each complete on its own. The lists are short, because a runner cuts at 4,096 characters. */
function annotationsOf({ state, name, headline, notes, violations, fix, helpText }) {
    const help = helpText === undefined ? [] : (0,render_text/* printableLines */.fk)(helpText);
    if (state === 'undetermined')
        return [
            {
                title: 'git-parent: undetermined',
                message: [(0,render_text/* plain */.pj)((0,phrase/* say */.cv) `${headline}.`), ...notes.map((note) => (0,render_text/* plain */.pj)(note)), ...help].join('\n'),
            },
        ];
    return violations.map((violation) => ({
        title: `git-parent: ${violation.violation}`,
        message: [
            (0,render_text/* plain */.pj)((0,phrase/* say */.cv) `${name} ${violation.brief}. ${violation.why}`),
            ...(violation.advice ? [(0,render_text/* plain */.pj)(violation.advice)] : []),
            ...(violation.violation === 'named' ? [] : (0,blocks/* blockLines */.B4)([...fix.steps.flat(), ...fix.cautions], MOST)),
            ...(violation.detail.length ? (0,blocks/* blockLines */.B4)([(0,blocks/* text */.Qq)(violation.detail), { listing: violation }], MOST) : []),
            ...(violation.violation !== 'named' && fix.asides.length ? [SEE_SUMMARY] : []),
            ...help,
        ].join('\n'),
    }));
}

// EXTERNAL MODULE: ./lib/render/explanation.js
var render_explanation = __webpack_require__(3590);
// EXTERNAL MODULE: ./lib/model/commit.js
var model_commit = __webpack_require__(7061);
// EXTERNAL MODULE: ./lib/own-commits/whose.js
var own_commits_whose = __webpack_require__(1588);
// EXTERNAL MODULE: ./lib/render/advice.js + 3 modules
var advice = __webpack_require__(9635);
;// CONCATENATED MODULE: ./lib/render/report.js








function reportOf(result, explanation = (0,render_explanation/* explain */.WE)(result)) {
    const subject = result.kind === 'skipped' ? undefined : result.subject;
    const judged = result.kind === 'judged' ? result : undefined;
    const entry = result.kind === 'skipped' ? result.queueEntry : undefined;
    const diffBase = judged?.diffBase ?? baseOfEntry(result);
    const lineage = judged?.lineage;
    const divergence = lineage?.divergences[0];
    const { headline, parentage, notes, violations, fix } = explanation;
    return {
        branch: subject?.branch ?? null,
        headSha: subject?.head ?? entry?.head ?? null,
        parent: divergence?.parent.name ?? null,
        parentSha: divergence?.parent.tip ?? null,
        parentSource: lineage?.choice.source ?? null,
        confidence: lineage?.choice.confidence ?? null,
        candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
        cutFrom: lineage?.cutFrom ?? null,
        sharedCommit: lineage?.shared?.id ?? null,
        sharedWith: [...(lineage?.shared?.branches ?? [])],
        mergeBase: divergence?.mergeBases[0] ?? null,
        diffBase: diffBase.commit ?? null,
        firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
        ahead: divergence?.own.length ?? null,
        behind: divergence?.behind ?? null,
        mergeCommits: divergence?.own.filter(model_commit/* isMerge */.F5).length ?? null,
        staleCommits: judged && divergence ? (0,own_commits_whose/* countStale */.d)(judged.ownership) : null,
        status: result.kind === 'judged' ? (divergence?.status ?? 'no-parent') : result.kind,
        rebased: divergence?.status === 'rebased' || (divergence?.status === 'contained' && divergence.behind === 0),
        merged: judged?.ownership.isMerged ?? false,
        passed: (0,gate_result/* passes */.WE)(result),
        violations: (0,gate_result/* violationsOf */.Sq)(result),
        fixCommand: judged?.fix?.command ?? null,
        reasons: {
            verdict: [(0,phrase/* say */.cv) `${headline}.`, ...notes].map((phrase) => (0,render_text/* plain */.pj)(phrase)).join(' '),
            parent: parentage ? (0,render_text/* plain */.pj)(parentage) : null,
            violations: violations.map(({ brief, why, detail, advice, files = [] }) => [(0,phrase/* say */.cv) `It ${brief}.`, why, files.length ? (0,phrase/* say */.cv) `${detail} ${(0,phrase/* listOf */.c3)(files, 'and')}.` : detail, advice ?? []]
                .map((phrase) => (0,render_text/* plain */.pj)(phrase).replace(/:$/, '.'))
                .filter(Boolean)
                .join(' ')),
            fix: (0,blocks/* blockLines */.B4)((0,advice/* blocksOf */.SH)(fix), { listed: 10, whole: Infinity }).join('\n') || null,
            diffBase: (0,render_text/* plain */.pj)(diffBaseText(diffBase)),
        },
    };
}
const diffBaseText = ({ commit, because }) => commit === undefined
    ? (0,phrase/* say */.cv) `There is no diff-base, because ${because}.`
    : (0,phrase/* say */.cv) `The diff-base is ${(0,phrase/* commitSpan */.io)(commit)}, because ${because}.`;
function baseOfEntry(result) {
    if (result.kind !== 'skipped')
        return { because: 'it cannot be told where the branch stands' };
    const commit = result.queueEntry?.base;
    return commit === undefined
        ? { because: `this run is for ${result.what}, and names no base` }
        : { commit, because: 'the merge queue built the entry on it' };
}

// EXTERNAL MODULE: ./lib/render/summary.js + 1 modules
var summary = __webpack_require__(9207);
;// CONCATENATED MODULE: ./lib/render/warnings.js


/** A pattern that matches a file of one branch or parent is no typo, although a release branch may have no such file. */
function watchWarning(results) {
    const lists = results.flatMap((result) => result.kind === 'judged' && result.verdict.unmatchedPatterns ? [result.verdict.unmatchedPatterns] : []);
    const patterns = lists[0]?.filter((pattern) => lists.every((list) => list.includes(pattern)));
    if (!patterns?.length)
        return undefined;
    return (0,render_text/* plain */.pj)((0,phrase/* say */.cv) `watch-paths: no file of the parent or the branch matches ${(0,phrase/* listOf */.c3)(patterns, 'or')}, so nothing is watched there. Check the spelling.`);
}
function runsUnread(reason, isRefused) {
    const remedy = (0,phrase/* say */.cv) ` Add ${(0,phrase/* code */.aY)('actions: read')} under ${(0,phrase/* code */.aY)('permissions:')} in the workflow.`;
    return (0,render_text/* plain */.pj)((0,phrase/* say */.cv) `diff-base is empty, because this workflow's runs could not be read (${reason}).${isRefused ? remedy : []}`);
}

;// CONCATENATED MODULE: ./lib/action/judge/announce.js
// The run's own result, as outputs, log, annotations and summary.







async function announce(runner, own, repositoryUrl = '', fixed = []) {
    const { result, explanation } = own;
    const report = reportOf(result, explanation);
    runner.setOutputs(report, fixed);
    if (result.kind !== 'undetermined')
        runner.log([report.reasons.verdict, report.reasons.parent].filter(Boolean).join('\n'));
    const mismatch = result.kind === 'judged' && (0,render_explanation/* baseMismatch */.OE)(result);
    if (mismatch)
        runner.warn((0,render_text/* plain */.pj)(mismatch));
    const typo = watchWarning([result]);
    if (typo)
        runner.warn(typo);
    const annotate = result.kind !== 'skipped' && (0,gate_result/* onlyWarns */.yY)(result) ? runner.warn : runner.fail;
    for (const { title, message } of annotationsOf(explanation))
        annotate(message, title);
    await runner.addToSummary((0,summary/* summaryOf */.YG)(result, explanation, repositoryUrl));
}

// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(2357);
// EXTERNAL MODULE: ./lib/git/repository.js + 2 modules
var repository = __webpack_require__(2432);
// EXTERNAL MODULE: ./lib/graph/compare.js
var graph_compare = __webpack_require__(6312);
// EXTERNAL MODULE: ./lib/graph/walks.js
var walks = __webpack_require__(397);
;// CONCATENATED MODULE: ./lib/graph/depth.js


/**
 * A `--depth` for both tips at which git compares them as a complete clone does: each tip reaches all the commits
 * that are its alone, and every shared commit that one of either side's rests on.
 */
function depthCovering(graph, head, other) {
    const { own, missing } = (0,graph_compare/* compare */.UD)(graph, head, other);
    const needed = new Set([...own, ...missing].flatMap((node) => [node, ...graph.parents(node)]));
    const reach = (tip) => [...(0,walks/* generations */.YZ)(graph, tip)].findLastIndex((level) => level.some((node) => needed.has(node)));
    // One for the tip itself, and one so that the last of them keeps its parents.
    return Math.max(reach(head), reach(other), 0) + 2;
}

;// CONCATENATED MODULE: ./lib/action/judge/deepen.js
// `deepen-workspace`: the one case in which the checkout is changed.



async function deepenWorkspace(job, hosted, { result }) {
    const { checkout } = job;
    const { remote } = hosted;
    // Where the checkout gave the answer, it already has everything.
    if (result.kind === 'undetermined' || !checkout || !remote)
        return;
    try {
        if (result.kind === 'judged')
            await fetchFork(job, hosted, result, checkout, remote);
        const ends = result.kind === 'judged'
            ? [result.diffBase?.commit, result.subject.head]
            : [result.queueEntry?.base, result.queueEntry?.head];
        if (ends[0] !== undefined)
            await fetchEnds(job, ends.filter((id) => id !== undefined), checkout, remote);
    }
    catch (error) {
        const { problem, remedy } = (0,errors/* asOurError */.Fy)(error);
        throw new errors/* GitParentError */.hx(`deepen-workspace: ${problem}`, remedy);
    }
}
/** The parent and the head, back to where they meet. */
async function fetchFork({ event, runner }, hosted, { subject: { head }, lineage }, { git, isShallow }, remote) {
    const [parent] = lineage.choice.candidates;
    if (!parent)
        return;
    // A merged pull request's merge base lies further back than git would find it now.
    const others = [parent.tip, ...(lineage.divergences[0]?.mergeBases ?? [])];
    const needed = await hosted.use(({ history }) => history.answer((graph) => Math.max(...others.map((id) => depthCovering(graph, graph.node(head), graph.node(id))))));
    // A depth is absolute, and would cut a deeper checkout short. One more is for a pull request's test merge.
    const depth = isShallow
        ? [`--depth=${Math.max(needed + 1, Number(await git.text(['rev-list', '--count', '--all'])))}`]
        : [];
    const isAtEvent = (await (0,repository/* resolveCommit */.WL)(git, 'HEAD')) === event.sha;
    runner.log(`Deepening the checkout, to hold origin/${parent.name}.`);
    await remote.fetchInto(git, [`+${parent.tip}:refs/remotes/origin/${parent.name}`, head, ...(isAtEvent ? [event.sha] : [])], depth);
}
/** A diff needs its two commits, and nothing between them. */
async function fetchEnds({ runner }, ends, { git, isShallow }, remote) {
    const found = await Promise.all(ends.map((id) => (0,repository/* resolveCommit */.WL)(git, id)));
    const missing = ends.filter((id) => !found.includes(id));
    if (!missing.length)
        return;
    runner.log('Deepening the checkout, to hold the diff-base.');
    await remote.fetchInto(git, missing, isShallow ? ['--depth=1'] : []);
}

// EXTERNAL MODULE: ./lib/git/fetch/transfer.js
var transfer = __webpack_require__(2569);
// EXTERNAL MODULE: ./lib/git/files.js
var files = __webpack_require__(3396);
// EXTERNAL MODULE: ./lib/git/sandbox.js
var git_sandbox = __webpack_require__(8052);
// EXTERNAL MODULE: ./lib/github/branches.js
var branches = __webpack_require__(5408);
// EXTERNAL MODULE: ./lib/branches/names.js
var branches_names = __webpack_require__(1501);
// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __webpack_require__(5833);
// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __webpack_require__(4054);
// EXTERNAL MODULE: ./lib/branches/reflogs.js
var reflogs = __webpack_require__(5243);
;// CONCATENATED MODULE: ./lib/branches/twins.js
// A local branch and its remote-tracking branches count once as a parent. This says at which tip.




const twins_twinsByName = (0,memo/* oncePer */.Pu)((branches) => {
    const twins = new Map();
    for (const branch of branches) {
        const others = twins.get(branch.name);
        twins.set(branch.name, others ? [...others, branch] : [branch]);
    }
    return twins;
});
/**
 * A long-lived branch is where the first remote has it: a local trunk may have been left anywhere. A topic stands as it does
 * here, unless the remote has what this branch has not seen yet.
 */
function twinAsParent(graph, twins, isLongLived, logOf = () => undefined) {
    const has = (a, b) => a.tip === b.tip || (0,graph_compare/* contains */.gR)(graph, graph.node(a.tip), graph.node(b.tip));
    const local = twins.find(({ remote }) => remote === undefined);
    const [trusted = twins[0], ...others] = twins.filter((twin) => twin !== local);
    const isAhead = (twin, best) => !isLongLived && twin.tip !== best.tip && has(twin, best);
    const first = others.reduce((best, twin) => (isAhead(twin, best) ? twin : best), trusted);
    const differsOn = [trusted, ...others].find(({ tip }) => tip !== first.tip)?.remote;
    const remote = differsOn === undefined ? first : { ...first, differsOn };
    if (!local || isLongLived || local.tip === remote.tip)
        return remote;
    if (has(local, remote))
        return local;
    const [ours, theirs] = (0,lookup/* mapTogether */.D_)([local, first], logOf);
    // It was amended, rebased or split here, and not pushed yet. Or what was pushed has been undone here since.
    const [lastMove, lastPush] = [ours?.updates.at(-1), theirs?.updates.at(-1)];
    const wasTakenBack = lastMove?.kind === 'reset' && lastMove.before === remote.tip && lastMove.at >= (lastPush?.at ?? 0);
    if (wasTakenBack || ((0,reflogs/* wasTipOf */.eD)(ours, remote.tip) && !(0,reflogs/* wasTipOf */.eD)(theirs, local.tip)))
        return local;
    if (has(remote, local))
        return (0,reflogs/* wasTipOf */.eD)(ours, remote.tip) ? local : remote;
    return (0,reflogs/* wasMadeOn */.M0)(ours, local.tip) && !(0,reflogs/* wasTipOf */.eD)(theirs, local.tip) ? local : remote;
}

// EXTERNAL MODULE: ./lib/git/commits.js + 4 modules
var commits = __webpack_require__(8669);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./lib/git/reflog-messages.js
/** Our own. Each begins or ends as git's own message for such a step does. */
const FIX_MESSAGE = 'rebase (git-parent): fix';
const MERGE_MESSAGE = 'commit (git-parent): fix';
const SYNC_MESSAGE = 'rebase (git-parent): sync';
const FAST_FORWARD_MESSAGE = 'merge (git-parent): Fast-forward';
const UNDO_MESSAGE = 'reset (git-parent): undo';
const KINDS = [
    [/^branch: (?:Created from|copied) /i, 'creation'],
    [/^commit \(amend\)/, 'amend'],
    [/^(?:commit|cherry-pick|revert|am)\b(?!: fast-forward$)|^(?:merge|pull)\b.*: Merge made by/, 'commit'],
    [/^(?:rebase|rewritten during rebase)|^pull\b.*\(finish\)/, 'rebase'],
    [/^reset|^branch: Reset to /, 'reset'],
];
function kindOf({ ref, message, after }) {
    if (ref.startsWith('refs/remotes/'))
        return message === 'update by push' ? 'sent' : 'push';
    const kind = KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? 'other';
    // A rebase that replayed nothing only moved the branch.
    return kind === 'rebase' && message.endsWith(` onto ${after}`) ? 'reset' : kind;
}
/** `git branch --copy` hands on the whole log. What came before it happened to another branch. */
const sinceCreation = (entries) => entries.slice(Math.max(0, entries.findLastIndex((entry) => kindOf(entry) === 'creation')));
const updateOf = (entry) => ({
    kind: kindOf(entry),
    isFastForward: /^(?:fetch|pull|merge)\b.*: fast-forward$/i.test(entry.message),
    ...(entry.message === SYNC_MESSAGE && { isSync: true }),
    before: entry.before === entry.after ? undefined : entry.before,
    after: entry.after,
    at: entry.at,
});
/** What the branch was called before each `git branch --move`, oldest first. */
const formerNamesIn = (entries) => entries.flatMap(({ message }) => /^Branch: renamed refs\/heads\/(\S+) to /i.exec(message)?.[1] ?? []);
/** As the user typed it: `develop`, `origin/develop`, `HEAD~2`, and often just `HEAD`. */
const startPointIn = ([first]) => /^branch: (?:Created from|copied) (\S+)/i.exec(first?.message ?? '')?.[1];
/** What HEAD stood for when `git switch --create NAME` made this entry. `checkouts` run from newest to oldest. */
function checkedOutBefore(checkouts, name, creation) {
    const moveOf = (entry) => / from (\S+) to (\S+)$/.exec(entry?.message ?? '')?.slice(1) ?? [];
    const at = checkouts.findLastIndex((entry) => entry.after === creation.after && Math.abs(entry.at - creation.at) <= 60 && moveOf(entry)[1] === name);
    const [from] = moveOf(checkouts[at]);
    if (from !== creation.after)
        return from;
    // HEAD was detached. The switch before says at what.
    const previous = checkouts.slice(at + 1).find(({ ref }) => ref === checkouts[at]?.ref);
    return previous?.after === creation.after ? moveOf(previous)[1] : undefined;
}

;// CONCATENATED MODULE: ./lib/git/head-log.js
// A deleted branch takes its reflog with it. HEAD's reflog still shows what happened while it was checked out.



const SWITCH = /^checkout: moving from (\S+) to (\S+)$/;
const REBASE_STEP = /^(?:rebase|pull)\b.*?\((\w+)\): (?:returning to refs\/heads\/(\S+))?/;
/** The updates of each branch that HEAD has been on, oldest first. `entries` run from newest to oldest. */
function updatesByBranch(entries) {
    const logs = new Map();
    // Each worktree has a HEAD of its own.
    const checkedOut = new Map();
    const note = (name, update) => {
        const updates = (0,memo/* remembered */.HK)(logs, name, () => []);
        const before = updates.at(-1)?.after;
        if (before !== update.after)
            updates.push({ ...update, before });
    };
    for (const entry of entries.toReversed().sort((a, b) => a.at - b.at)) {
        const [, from, to] = SWITCH.exec(entry.message) ?? [];
        const [, step, returnedTo] = REBASE_STEP.exec(entry.message) ?? [];
        const previous = checkedOut.get(entry.ref);
        // A switch names a detached HEAD by its commit. What happened since the last one was then on no branch.
        if (previous !== undefined && from !== undefined && (0,model_commit/* isCommitId */.jh)(from))
            logs.delete(previous);
        if (to !== undefined || step !== undefined)
            checkedOut.set(entry.ref, to ?? returnedTo);
        const name = checkedOut.get(entry.ref);
        const kind = to !== undefined || step === 'abort' ? 'unlogged' : step === 'finish' ? 'rebase' : undefined;
        const update = updateOf(entry);
        if (name !== undefined)
            note(name, { ...update, kind: kind ?? update.kind });
    }
    return logs;
}

// EXTERNAL MODULE: ./lib/model/branch.js
var model_branch = __webpack_require__(4384);
;// CONCATENATED MODULE: ./lib/git/reflogs.js
// A clone's reflogs. They are welcome but not needed, so one that cannot be read counts as none, and history decides.


const LOG = ['log', '--walk-reflogs', '--no-show-signature', '--encoding=UTF-8', '--date=unix', '--format=%gD %H %gs'];
const ENTRY = /^(\S+)@\{(\d+)\} (\w+) (.*)$/gm;
/** As a reflog's index, a number this large is a time, and one before any log. */
const LONG_AGO = 100_000_001;
/** Newest first. */
async function readReflogs(git, args, input) {
    const { code, stdout } = await git.attempt([...LOG, ...args, '--'], input);
    const entries = code === 0 ? [...stdout.toString().matchAll(ENTRY)] : [];
    return entries.map(([, ref = '', at, after = '', message = '']) => ({ ref, at: Number(at), after, message }));
}
/** A ref's entries, oldest first. */
const reflogLookup = (git) => (0,lookup/* batchedLookup */.KG)((ref) => ref, async (refs) => {
    const logs = new Map(refs.map((ref) => [ref, []]));
    const entries = await readReflogs(git, ['--stdin'], `${refs.join('\n')}\n`);
    const tracked = new Set(entries.map(({ ref }) => ref).filter((ref) => !ref.startsWith(model_branch/* BRANCH_PREFIX */.sM)));
    const firstValues = await valuesBeforeLogs(git, [...tracked]);
    for (const entry of entries.reverse()) {
        const log = logs.get(entry.ref);
        log?.push({ ...entry, before: log.at(-1)?.after ?? firstValues.get(entry.ref) });
    }
    return (ref) => logs.get(ref) ?? [];
});
/** `git clone` logs nothing for remote-tracking branches, so their first entry already replaces a tip. */
async function valuesBeforeLogs(git, refs) {
    if (!refs.length)
        return new Map();
    const input = refs.map((ref) => `${ref}@{${LONG_AGO}} ${ref}\n`).join('');
    const { stdout } = await git.attempt(['cat-file', '--batch-check=%(objectname) %(rest)'], input);
    return new Map([...stdout.toString().matchAll(/^([0-9a-f]+) (refs\/\S+)$/gm)].map(([, id = '', ref = '']) => [ref, id]));
}
/** A deleted branch that matters was worked on lately, and HEAD's log can be very long. */
const MOST_HEAD_ENTRIES = 2000;
const ALL_HEADS = ['--exclude=refs/*', '--all'];
/** What HEAD did lately, in all worktrees, newest first. */
const readHeadLogs = (git) => readReflogs(git, [`--max-count=${MOST_HEAD_ENTRIES}`, ...ALL_HEADS]);
/** Every switch of branches, in all worktrees, newest first. `lately` mostly has them all. */
const readCheckouts = async (git, lately) => lately.length < MOST_HEAD_ENTRIES
    ? lately.filter(({ message }) => message.startsWith('checkout: moving'))
    : readReflogs(git, ['--basic-regexp', '--grep-reflog=^checkout: moving', ...ALL_HEADS]);

;// CONCATENATED MODULE: ./lib/views/clone-memory.js
// What a working clone remembers, as evidence.










/** With more local branches than this, reading all their logs takes longer than a second process. */
const MOST_AHEAD = 30;
function cloneMemory(repository, isLongLived) {
    const { git, branches, remotes, upstreams, recordedParents, copyRecords } = repository;
    const twins = twins_twinsByName(branches);
    const entriesAt = reflogLookup(git);
    // The commits take longer, so their process starts first.
    const headLogs = (0,memo/* once */.Oo)(() => (0,promises_.setImmediate)().then(() => readHeadLogs(git)));
    const checkouts = (0,lookup/* lookup */.$I)(() => '', async () => readCheckouts(git, await headLogs()));
    const entriesOf = (branch) => branch?.ref ? sinceCreation(entriesAt(branch.ref)) : [];
    const localOf = (name) => twins.get(name)?.find(({ remote }) => remote === undefined);
    const plainName = (typed) => {
        const short = typed.replace(/^refs\/(?:heads|remotes)\//, '');
        const remote = twins.has(short) ? undefined : remotes.find((each) => short.startsWith(`${each}/`));
        return remote === undefined ? short : short.slice(remote.length + 1);
    };
    const logOf = (0,lookup/* askedOnce */.mb)((branch) => {
        const { lastFetched, tip } = branch;
        const entries = entriesOf(lastFetched ?? branch);
        const updates = entries.map(updateOf);
        // What a fetch would log now.
        if (lastFetched)
            updates.push({ kind: 'push', before: lastFetched.tip, after: tip, at: Date.now() / 1000 });
        // A branch that was taken from the remote began there, and this log does not know how.
        const isTaken = plainName(startPointIn(entries) ?? '') === (formerNamesIn(entries)[0] ?? branch.name);
        const known = updates.map((update) => isTaken && update.kind === 'creation' ? { ...update, kind: 'other' } : update);
        return known.length ? { keptBy: 'clone', updates: known } : undefined;
    });
    const reflogOf = (0,lookup/* askedOnce */.mb)((name) => {
        const all = twins.get(name) ?? [];
        const remote = all.filter((twin) => twin.remote !== undefined);
        // What somebody did to their local trunk never happened to the real one.
        const counted = isLongLived(name) && remote.length ? remote : all;
        const updates = (0,lookup/* mapTogether */.D_)(counted, logOf).flatMap((log) => log?.updates ?? []);
        return updates.length ? { keptBy: 'clone', updates: updates.sort((a, b) => a.at - b.at) } : undefined;
    });
    const locals = branches.filter(({ remote }) => remote === undefined);
    /** A name that no local branch has any more may be one that `git branch --move` has changed. */
    const currentName = (name) => {
        if (localOf(name) || isLongLived(name) || /[~^@]/.test(name) || (0,model_commit/* isCommitId */.jh)(name))
            return name;
        const logs = (0,lookup/* mapTogether */.D_)(locals, entriesOf);
        return locals.find((_, at) => formerNamesIn(logs[at] ?? []).includes(name))?.name ?? name;
    };
    const createdFrom = (0,lookup/* askedOnce */.mb)((name) => {
        const entries = entriesOf(localOf(name));
        const [[creation], firstName, typed] = [entries, formerNamesIn(entries)[0] ?? name, startPointIn(entries)];
        const source = creation && (typed === 'HEAD' || typed === '@') ? checkedOutBefore(checkouts(), firstName, creation) : typed;
        return source === undefined || plainName(source) === firstName ? undefined : currentName(plainName(source));
    });
    const tracksOwnCopy = (name) => {
        const [local, upstream] = [localOf(name), upstreams.get(name)];
        if (!local || !upstream || localOf(upstream.name) || isLongLived(upstream.name))
            return false;
        const copy = twins.get(upstream.name)?.find(({ remote }) => remote === upstream.remote);
        const [ours = [], theirs = []] = (0,lookup/* mapTogether */.D_)([local, copy], entriesOf);
        const log = logOf(local);
        const wasPushedFromHere = [copy?.tip ?? '', ...theirs.map(({ after }) => after)].some((id) => (0,reflogs/* wasMadeOn */.M0)(log, id));
        return wasPushedFromHere || formerNamesIn(ours)[0] === upstream.name;
    };
    const deletedBranches = (0,lookup/* lookup */.$I)(() => '', async () => [...updatesByBranch(await headLogs())]
        .filter(([name]) => !localOf(name) && !isLongLived(name) && plainName(name) === name)
        .map(([name, updates]) => ({ name, tip: updates.at(-1)?.after ?? '', log: { keptBy: 'clone', updates } })));
    const copyAt = ({ remote, name }) => twins.get(name)?.find((twin) => twin.remote === remote);
    const recordOf = (branch, { remote, name }) => copyRecords.get(branch)?.name === `${remote}/${name}` ? copyRecords.get(branch) : undefined;
    const isGone = (branch, copy) => {
        const upstream = upstreams.get(branch);
        const wasPushed = (upstream?.remote === copy.remote && upstream.name === copy.name) || recordOf(branch, copy) !== undefined;
        return wasPushed && repository.wideRemotes.has(copy.remote) && !copyAt(copy);
    };
    const copyMemoryOf = (branch, copy) => {
        const tracked = copyAt(copy);
        return { log: tracked && logOf(tracked), record: recordOf(branch, copy), isGone: isGone(branch, copy) };
    };
    const readAhead = (likely) => {
        const names = [
            ...likely,
            ...[...twins.keys()].filter(branches_names/* isDevelopmentName */.D5),
            ...(locals.length <= MOST_AHEAD ? locals.map(({ name }) => name) : [repository.currentBranch]),
        ];
        return (0,lookup/* bothOf */.v_)(() => (0,lookup/* mapTogether */.D_)(names, (name) => name && reflogOf(name)), deletedBranches);
    };
    return {
        readAhead,
        evidence: {
            logsKeptBy: 'clone',
            localBranches: new Set(locals.map(({ name }) => name)),
            goneUpstream: new Set(locals.map(({ name }) => name).filter((name) => remotes.some((remote) => isGone(name, { remote, name })))),
            reflogOf,
            localLogOf: (name) => {
                const local = localOf(name);
                return local && logOf(local);
            },
            createdFrom,
            deletedBranches,
        },
        recordedParents: () => new Map([...recordedParents].map(([name, parents]) => [name, parents.map(currentName)])),
        logOf,
        tracksOwnCopy,
        copyMemoryOf,
    };
}

// EXTERNAL MODULE: ./lib/model/shell.js
var shell = __webpack_require__(988);
;// CONCATENATED MODULE: ./lib/views/default-branch.js
// Which branch of a local repository is the default one.





function defaultBranchOf(repository, branches = repository.branches) {
    const recorded = [repository.isBare ? repository.currentBranch : undefined, repository.remoteHead];
    // A local `master` may be whatever a CI job has pulled into it. Once anything was fetched, only the remote's names count.
    const fetched = branches.filter(({ remote }) => remote !== undefined);
    const named = fetched.length && !repository.isBare ? fetched : branches;
    const first = repository.remoteOrder.find((remote) => named.some((branch) => branch.remote === remote));
    const conventionalAmong = (some) => branches_names/* CONVENTIONAL_DEFAULTS */.SZ.find((name) => some.some((branch) => branch.name === name));
    return (recorded.find((name) => branches.some((branch) => branch.name === name)) ??
        conventionalAmong(named.filter(({ remote }) => remote === first)) ??
        conventionalAmong(named));
}
/**
 * The trunk's new name, where the remote's HEAD still has the old one. A fetch renews neither that nor, without a
 * prune, the old branch. The plain sign is another trunk that has all of it, and has gone on or is tracked in its place.
 */
function renamedTrunk(graph, { branches, remoteHead, upstreams }) {
    const old = branches.find(({ name, remote }) => name === remoteHead && remote !== undefined);
    if (!old || !(0,branches_names/* isTrunkName */.Wp)(old.name))
        return undefined;
    const tracked = new Set([...upstreams.values()].map(({ name }) => name));
    return branches.find(({ name, tip, remote }) => {
        if (remote !== old.remote || name === old.name || !(0,branches_names/* isTrunkName */.Wp)(name))
            return false;
        // Nobody renames a trunk to `master`, but people do push there out of habit.
        const hasGoneOn = tip !== old.tip && name !== 'master';
        const isTrackedInstead = tracked.has(name) && !tracked.has(old.name);
        return (hasGoneOn || isTrackedInstead) && (0,graph_compare/* contains */.gR)(graph, graph.node(tip), graph.node(old.tip));
    })?.name;
}
/** What must come before a `git fetch` in a clone that is set to fetch only some branches. */
const widening = (narrowRemote) => narrowRemote === undefined ? '' : `git remote set-branches ${(0,shell/* shellWord */.r7)(narrowRemote)} '*' && `;
/** The error for a clone that has fetched something, but no default branch. A repository that stands alone gets none. */
async function missingDefaultIn({ git, remotes, remoteOrder, narrowRemote, currentBranch, }) {
    const remote = narrowRemote ?? remoteOrder.find((name) => remotes.includes(name)) ?? remotes[0];
    const problem = 'This clone does not have the default branch, or does not know which it is.';
    if (remote === undefined) {
        const standsAlone = currentBranch !== undefined && (await (0,repository/* resolveCommit */.WL)(git, 'FETCH_HEAD')) === undefined;
        return standsAlone
            ? undefined
            : new errors/* HistoryError */.tx(problem, "Get it with 'git fetch URL main:main', under its own name, or name the parent with --base-branch.");
    }
    const word = (0,shell/* shellWord */.r7)(remote);
    return new errors/* HistoryError */.tx(`${problem} It needs that, unless --fetch asks the remote or --base-branch names the parent.`, `Run: ${widening(narrowRemote)}git fetch ${word} && git remote set-head ${word} --auto`);
}

// EXTERNAL MODULE: ./lib/views/history.js
var views_history = __webpack_require__(1233);
// EXTERNAL MODULE: ./lib/views/pace.js
var pace = __webpack_require__(2946);
;// CONCATENATED MODULE: ./lib/views/clone.js
// A local repository as a view.










/** One for each clone that is open, so that all its views share what has been read. */
const historyOf = (0,memo/* oncePer */.Pu)((git) => new views_history/* History */.BZ((...reading) => (0,commits/* readCommits */.Fe)(git, ...reading), pace/* BY_COUNT */.mk));
async function localView(repository, options) {
    const { git, isShallow, narrowRemote, upstreams } = repository;
    const { branches: all = repository.branches, settings, reads, fetched, pinned } = options;
    if (isShallow && !fetched) {
        throw new errors/* HistoryError */.tx('This clone is shallow, so it lacks the history that tells the parent, unless --fetch reads that from the remote.', `Run: ${widening(narrowRemote)}git fetch --unshallow`);
    }
    const history = fetched ?? historyOf(git);
    const renamed = options.defaultBranch === undefined ? await history.answer((graph) => renamedTrunk(graph, repository)) : undefined;
    const defaultBranch = options.defaultBranch ?? renamed ?? defaultBranchOf(repository) ?? defaultBranchOf(repository, all);
    const isLongLived = (name) => name === defaultBranch || (0,branches_names/* isLongLivedName */.yY)(name) || Boolean(settings?.longLived.matches(name));
    const memory = reads === 'clone' ? cloneMemory(repository, isLongLived) : undefined;
    history.answer(() => memory?.readAhead([defaultBranch, options.asked])).catch(() => undefined);
    const [chosen, ownCopies, missingDefault, recordedParents] = await Promise.all([
        oneForEachName(history, all, isLongLived, memory?.logOf),
        history.answer(() => new Map((0,lookup/* mapTogether */.D_)([...upstreams], (entry) => (memory?.tracksOwnCopy(entry[0]) ? [entry] : [])).flat())),
        defaultBranch === undefined && !options.isServer ? missingDefaultIn(repository) : undefined,
        memory && history.answer(() => memory.recordedParents()),
    ]);
    const branches = chosen.map((branch) => {
        const isPinned = ({ name, remote }) => name === branch.name && remote === pinned?.remote;
        return withAliases(repository, (branch.name === pinned?.name && all.find(isPinned)) || branch);
    });
    const copies = [...ownCopies.values()].map(({ name }) => name).filter((name) => !options.pushed?.has(name));
    // A `master` that only this clone has is left over from a rename, or from `git init`, and may stand anywhere.
    const isHosted = branches.some(({ name, remote }) => name === defaultBranch && remote !== undefined);
    const strayTrunks = branches.filter(({ name, remote, ref }) => isHosted && remote === undefined && ref && (0,branches_names/* isTrunkName */.Wp)(name));
    const oldTrunks = [
        ...strayTrunks.map(({ name }) => name),
        ...(renamed === undefined ? [] : [repository.remoteHead ?? '']),
    ];
    const evidence = {
        ...memory?.evidence,
        branches,
        defaultBranch,
        missingDefault,
        recordedParents,
        hasReplaceRefs: (0,lookup/* lookup */.$I)(() => '', async () => (await git.text(['for-each-ref', '--count=1', 'refs/replace'])) !== ''),
        copies: new Set([...copies, ...oldTrunks]),
        ...options.files,
        hasAllTrees: !isShallow,
        // In a shallow clone the search would fetch the trees of all that has landed since the fork.
        seesMergesByContent: reads !== undefined && !isShallow,
    };
    return { evidence, history, ownCopies, copyMemoryOf: memory?.copyMemoryOf };
}
function withAliases({ aliases }, branch) {
    const names = [...aliases].flatMap(([alias, target]) => (target === branch.name && alias !== target ? [alias] : []));
    return names.length ? { ...branch, aliases: names } : branch;
}
async function oneForEachName(history, all, isLongLived, logOf) {
    const groups = [...twins_twinsByName(all).values()];
    const differing = groups.filter((twins) => twins.some(({ tip }) => tip !== twins[0].tip));
    const chosen = new Map(await Promise.all(differing.map(async (twins) => [
        twins,
        await history.answer((graph) => twinAsParent(graph, twins, isLongLived(twins[0].name), logOf)),
    ])));
    return groups.map((twins) => chosen.get(twins) ?? twins.find(({ remote }) => remote !== undefined) ?? twins[0]);
}

// EXTERNAL MODULE: ./lib/views/files.js + 2 modules
var views_files = __webpack_require__(1644);
// EXTERNAL MODULE: ./lib/views/remote.js + 1 modules
var views_remote = __webpack_require__(803);
// EXTERNAL MODULE: ./lib/action/event.js
var action_event = __webpack_require__(4571);
;// CONCATENATED MODULE: ./lib/action/judge/revisions.js
// A tag or a commit id in the `branch` input, where the checkout has to answer for the remote.

/** It takes what the remote takes: no `HEAD`, no `v1~2`, and no id shorter than GitHub shows. */
async function resolveInCheckout({ git }, name) {
    if (/[~^:]|@\{/.test(name))
        return undefined;
    const tag = await (0,repository/* resolveCommit */.WL)(git, `refs/tags/${name.replace(/^refs\/tags\//, '')}`);
    return tag ?? (/^[0-9a-f]{7,64}$/i.test(name) ? (0,repository/* resolveCommit */.WL)(git, name) : undefined);
}

;// CONCATENATED MODULE: ./lib/action/judge/hosted.js
// The hosted repository as a view: live tips from the remote, and commits from the checkout where it has them.












class HostedRepository {
    job;
    /** Whether the remote went out of reach, and the checkout took its place. */
    isStandIn = false;
    #remoteViews = [];
    #sandboxes = [];
    #view;
    constructor(job) {
        this.job = job;
    }
    /** Absent under `fetch: never`, and once the checkout has had to stand in. */
    get remote() {
        return this.isStandIn ? undefined : this.job.remote;
    }
    /** Starts to list the tips and to fetch `head`. A failure shows when the view is used. */
    open(head) {
        this.#view = this.openView(head);
        this.#view.catch(() => undefined);
    }
    /** Does the work, and does it again where a branch vanishes under it or the remote goes out of reach. */
    async use(work, mayListAgain = true) {
        const { remote } = this;
        this.#view ??= this.openView();
        const view = this.#view;
        try {
            return await work(await view);
        }
        catch (error) {
            const mayStandIn = error instanceof transfer/* UnreachableError */.Jk && this.#completeCheckout((0,action_event/* defaultBranchIn */.H)(this.job.event));
            if (!remote || !(mayStandIn || (error instanceof views_history/* MissingCommitError */._E && mayListAgain)))
                throw error;
            if (mayStandIn && !this.isStandIn) {
                this.job.runner.warn(`${error.problem} The checkout stands in, and its branches may be out of date.`);
                this.isStandIn = true;
                this.#view = undefined;
            }
            // Work that runs side by side fails side by side, and one new view serves it all.
            if (this.#view === view)
                this.#view = undefined;
            return this.use(work, false);
        }
    }
    /** The first of `paths` that the default branch has, through git. */
    fileOnDefaultBranch(paths) {
        return this.use(async ({ evidence }) => {
            const home = evidence.branches.find(({ name }) => name === evidence.defaultBranch);
            const { remote, job } = this;
            if (!home)
                throw new errors/* HistoryError */.tx('The default branch is not among the branches.', 'Run the job again.');
            if (remote)
                return (await this.#remoteViews.at(-1))?.settingsFileOn(home, paths);
            return job.checkout && (0,files/* settingsFileAt */.f)(job.checkout.git, home.tip, home.name, paths);
        });
    }
    /** The commit of a tag, or of an id that may be cut short. */
    async resolve(name) {
        const { remote, job } = this;
        return remote ? remote.resolve(name) : job.checkout && resolveInCheckout(job.checkout, name);
    }
    async close() {
        await this.#view?.catch(() => undefined);
        await Promise.allSettled(this.#remoteViews.map(async (view) => (await view).close()));
        for (const sandbox of this.#sandboxes)
            sandbox.close();
    }
    async openView(head) {
        const { event, api, checkout, runner } = this.job;
        const { remote } = this;
        const defaultBranch = (0,action_event/* defaultBranchIn */.H)(event);
        if (!remote)
            return this.#openCheckout(defaultBranch ?? (api && (await (0,branches/* defaultBranchOn */.d7)(api).catch(() => undefined))));
        const view = (0,views_remote/* remoteView */.Au)(remote, {
            clone: checkout,
            defaultBranch,
            sizeInKb: event.payload.repository?.size,
            heads: head === undefined ? [] : [head],
            log: runner.log,
        });
        this.#remoteViews.push(view);
        return view;
    }
    async #openCheckout(defaultBranch) {
        const checkout = this.#completeCheckout(defaultBranch);
        if (checkout) {
            const { git, branches } = checkout;
            const sandbox = (0,git_sandbox/* lazySandbox */.o8)((dir) => (0,git_sandbox/* neutralRepository */.qw)(git, dir, branches[0]?.tip ?? '', checkout));
            this.#sandboxes.push(sandbox);
            const remedy = 'Check out with no filter, or leave the fetch input out.';
            return localView(checkout, { defaultBranch, files: (0,views_files/* fileEvidence */.C)(git, sandbox, { hasWorkTree: false, remedy }) });
        }
        const flaw = !this.job.checkout
            ? 'there is no checkout'
            : this.job.checkout.isShallow
                ? 'the checkout is shallow'
                : 'the checkout lacks the default branch';
        throw new errors/* HistoryError */.tx(`fetch is 'never', and ${flaw}.`, "Check out with 'fetch-depth: 0', or leave the fetch input out.");
    }
    #completeCheckout(defaultBranch) {
        const { checkout } = this.job;
        if (!checkout || checkout.isShallow)
            return undefined;
        const wanted = defaultBranch ?? defaultBranchOf(checkout);
        return checkout.branches.some(({ name }) => name === wanted) ? checkout : undefined;
    }
}

// EXTERNAL MODULE: ./lib/action/judge/listing.js
var judge_listing = __webpack_require__(2011);
// EXTERNAL MODULE: ./lib/branches/branch-index.js
var branch_index = __webpack_require__(1924);
// EXTERNAL MODULE: ./lib/fix/advice.js
var fix_advice = __webpack_require__(190);
// EXTERNAL MODULE: ./lib/graph/graph.js + 1 modules
var graph_graph = __webpack_require__(2017);
// EXTERNAL MODULE: ./lib/fix/stack.js
var stack = __webpack_require__(2336);
;// CONCATENATED MODULE: ./lib/fix/push.js
// The push that follows a fix: where it goes, what it may replace there, and which layers it holds back.






/** The remote that the user chose for pushing, or else the one that has the branch's copy, whichever it tracks. */
function pushTargetOf(graph, repository, view, branch) {
    const { branches, remotes, upstreams, pushRemoteOf, isBare } = repository;
    const twins = twinsByName(branches).get(branch.name) ?? [];
    const namesakes = twins.filter(({ remote }) => remote !== undefined);
    const upstream = upstreams.get(branch.name);
    const home = view.ownCopies.get(branch.name) ?? (upstream?.name === branch.name ? upstream : undefined);
    // A colleague's remote may have another branch of the same name.
    const wasHad = ({ tip }) => tip === branch.tip || wasTipOf(view.evidence.localLogOf?.(branch.name), tip);
    const [trunk] = twinsByName(view.evidence.branches).get(view.evidence.defaultBranch ?? '') ?? [];
    const sharesWork = ({ tip }) => trunk !== undefined &&
        compare(graph, graph.node(branch.tip), graph.node(tip)).mergeBases.some((base) => !contains(graph, graph.node(trunk.tip), base));
    const copyOn = () => {
        const inOrder = [home?.remote, 'origin'].flatMap((remote) => namesakes.filter((each) => each.remote === remote));
        if (namesakes.length === inOrder.length && new Set(inOrder).size < 2)
            return inOrder[0]?.remote;
        const [first] = inOrder.filter(({ remote }) => remote === home?.remote && remote !== 'upstream');
        return (first ?? [...inOrder.toReversed(), ...namesakes].find((each) => wasHad(each) || sharesWork(each)))?.remote;
    };
    const remote = branch.remote ??
        pushRemoteOf(branch.name) ??
        (view.ownCopies.has(branch.name) ? undefined : copyOn()) ??
        home?.remote ??
        (remotes.includes('origin') ? 'origin' : remotes[0]);
    if (remote === undefined || isBare)
        return 'nowhere';
    const name = home?.remote === remote && !namesakes.some((each) => each.remote === remote) ? home.name : branch.name;
    const copy = twinsByName(branches)
        .get(name)
        ?.find((each) => each.remote === remote);
    const isSeenInClone = !twins.some((each) => each.remote === undefined && each.tip !== branch.tip);
    return { remote, name, tip: copy?.tip, isSeenInClone };
}
function pushOf(subject, { wasHad }, { fixBy }) {
    const branch = subject.localName ?? subject.branch;
    const pushesTo = subject.pushesTo ?? {
        remote: 'origin',
        name: subject.branch ?? '',
        tip: subject.head,
    };
    if (branch === undefined || pushesTo === 'nowhere')
        return undefined;
    const { remote, name, tip, memory } = pushesTo;
    return {
        branch,
        remote,
        name,
        tip,
        isGone: memory?.isGone,
        lease: fixBy === 'merge' ? 'plain' : wasHad || tip === undefined ? 'known' : 'from-reflog',
    };
}
function stackPushOf(layers) {
    const byName = new Map(layers.map((layer) => [layer.branch, layer]));
    const pushes = [];
    const heldBack = new Map();
    // A layer has the commits of those beneath it. So what holds one back holds back all above it.
    const blockedBy = new Map();
    for (const layer of parentsFirst(layers, ({ parent }) => byName.get(parent))) {
        const { branch, parent, push } = layer;
        const below = blockedBy.get(parent);
        // But a layer that the remote has already shows it nothing new of one that it deleted.
        const blocker = below?.push?.isGone && push?.tip !== undefined ? undefined : below;
        const hold = push && holdOf(layer, push, blocker);
        if (push)
            pushes.push(push);
        if (push && hold)
            heldBack.set(push, hold);
        if (blocker || hold)
            blockedBy.set(branch, blocker ?? layer);
    }
    return { pushes, heldBack };
}
function holdOf({ isOthers, mayPublish }, push, blocker) {
    if (push.isGone)
        return { kind: 'gone' };
    if (blocker)
        return { kind: 'stacked', on: blocker.branch };
    if (isOthers)
        return { kind: 'others' };
    return push.tip === undefined && !mayPublish ? { kind: 'unpublished' } : undefined;
}
/** After `git parent fix`. A branch with no commit of its own is a bookmark, unless it was asked for or has moved. */
const layersToPush = ({ members, asked }, { tips, email, mayPublish }) => members.map((judged) => {
    const { subject, copy, settings, lineage, ownership } = judged;
    const { branch = '', head } = subject;
    const push = pushOf(subject, copy, settings);
    const own = lineage.divergences[0]?.own.filter(({ id }) => !isStale(ownership.whose.get(id))) ?? [];
    const isBookmark = !own.length && !tips.has(branch) && judged !== asked;
    const isLeft = lineage.isLongLived || ownership.isMerged || isBookmark || copy.unseen !== undefined;
    return {
        branch,
        parent: lineage.choice.candidates[0]?.name,
        push: isLeft || push?.tip === (tips.get(branch) ?? head) ? undefined : push,
        isOthers: judged !== asked && email !== undefined && areAllByOthers(own, email),
        mayPublish,
    };
});
const areAllByOthers = (commits, email) => commits.length > 0 && !commits.some(({ author }) => isAddressOf(author, email));
/** Commits keep their bytes as Latin-1. */
const isAddressOf = (author, email) => author.toLowerCase().endsWith(`<${String.fromCharCode(...new TextEncoder().encode(email))}>`.toLowerCase());

// EXTERNAL MODULE: ./lib/graph/sides.js
var sides = __webpack_require__(7731);
;// CONCATENATED MODULE: ./lib/fix/last-shared.js
// The last version that a branch and its copy on the remote both had. Only commit ids count, never authors or dates.



/** Each may have to be read. */
const MOST_UPDATES = 100;
/**
 * The tip of the copy that the local branch took in, or sent out, last. Where that is the copy's present tip, nobody
 * else has changed the copy, and a push may replace it. Nothing where the logs show no such tip.
 */
function lastSharedTip(graph, { head, log }, { tip, memory }) {
    if (head === tip)
        return tip;
    const updates = memory?.log?.updates.slice(-MOST_UPDATES) ?? [];
    const tipsIn = (some) => some.flatMap(({ before, after }) => [before ?? after, after]);
    // What we pushed over is done with. A branch that goes back to such a tip has been changed here.
    const sent = updates.findLastIndex(({ kind }) => kind === 'sent');
    const sinceSent = sent < 0 ? tipsIn(updates) : updates.slice(sent).map(({ after }) => after);
    const steps = stepsOf(head, log);
    const record = memory?.record;
    // A clone that fetches only some branches has no log of the copy.
    const known = updates.length || !record ? sinceSent : [record.copy];
    return (lastBrought(graph, steps, [...known, tip], record) ??
        (sent < 0 ? undefined : lastBrought(graph, steps, tipsIn(updates), record)));
}
/** The local branch's moves, newest first. */
function stepsOf(head, log) {
    const logged = log?.updates.slice(-MOST_UPDATES) ?? [];
    const last = logged.at(-1)?.after;
    const updates = last === head ? logged : [...logged, { kind: 'unlogged', before: last, after: head }];
    let returnedTo = Infinity;
    return [...updates.entries()].reverse().map(([at, { kind, isSync, after }]) => {
        const isTakenBack = at > returnedTo;
        const earlier = updates.slice(0, at).findLastIndex((update) => update.after === after);
        if (!isTakenBack && earlier >= 0)
            returnedTo = earlier;
        const isOwn = !isSync && (kind === 'commit' || kind === 'amend' || kind === 'rebase');
        return { isOwn, before: updates[at - 1]?.after, after, isTakenBack };
    });
}
/** Of the copy's `tips`, the one that the newest step brought into the branch. */
function lastBrought(graph, steps, tips, record) {
    const has = (outer, inner) => {
        const nodes = (0,reflogs/* nodesOf */.Nh)(graph, [outer, inner]);
        const [top, bottom] = [nodes.get(outer), nodes.get(inner)];
        return top !== undefined && bottom !== undefined && (0,graph_compare/* contains */.gR)(graph, top, bottom);
    };
    for (const { isOwn, before, after, isTakenBack } of steps) {
        // To undo a pull or a sync is not to drop a colleague's commit. One's own commit may be dropped that way.
        if (isTakenBack && isOwn && tips.includes(after))
            return after;
        if (isTakenBack)
            continue;
        if (record?.takenInto === after && tips.includes(record.copy))
            return record.copy;
        if (tips.includes(after))
            return after;
        const brought = [...new Set(tips)].filter((each) => has(after, each) && !has(before, each));
        const largest = brought.findLast((each) => !brought.some((other) => other !== each && has(other, each)));
        if (largest !== undefined)
            return largest;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./lib/fix/remote-copy.js




function remoteCopyOf(graph, { subject, index, lineage }) {
    const { pushesTo, head } = subject;
    const local = subject.localName ?? subject.branch;
    if (pushesTo === undefined || pushesTo === 'nowhere' || !pushesTo.isSeenInClone || local === undefined)
        return { wasHad: false };
    const { remote, name, tip, memory } = pushesTo;
    if (tip === undefined || tip === head)
        return { wasHad: true };
    const shared = lastSharedTip(graph, { head, log: index.localLogOf?.(local) }, { tip, memory });
    if (shared === tip)
        return { wasHad: true };
    if (graph.nodeIfAny(tip) === undefined)
        return { wasHad: false };
    const parents = lineage.choice.candidates.slice(0, 1).map((parent) => parent.tip);
    const known = shared !== undefined && graph.nodeIfAny(shared) !== undefined ? [shared] : [];
    const commits = commitsBeyond(graph, tip, [head, ...known, ...parents]);
    const removed = known.flatMap((id) => commitsBeyond(graph, id, [tip, ...parents]));
    if (!commits.length && !removed.length)
        return { wasHad: true };
    const hasDiverged = !(0,graph_compare/* contains */.gR)(graph, graph.node(tip), graph.node(head));
    return { wasHad: false, unseen: { name: `${remote}/${name}`, commits, removed, hasDiverged } };
}
/** What `tip` has and all of `others` lack, newest first. */
function commitsBeyond(graph, tip, [first = tip, ...others]) {
    const node = graph.node(tip);
    let commits = [...(0,sides/* sidesOf */.M)(graph, node, graph.node(first)).own];
    for (const other of others) {
        const lacked = new Set(commits.length ? (0,graph_compare/* compare */.UD)(graph, node, graph.node(other)).own : []);
        commits = commits.filter(({ id }) => lacked.has(graph.node(id)));
    }
    return commits;
}

// EXTERNAL MODULE: ./lib/graph/merge-of.js
var merge_of = __webpack_require__(5917);
// EXTERNAL MODULE: ./lib/own-commits/outstanding.js
var outstanding = __webpack_require__(3392);
// EXTERNAL MODULE: ./lib/own-commits/ownership.js
var ownership = __webpack_require__(4437);
// EXTERNAL MODULE: ./lib/own-commits/start.js
var start = __webpack_require__(7992);
// EXTERNAL MODULE: ./lib/parent/merged-topics.js
var merged_topics = __webpack_require__(8398);
// EXTERNAL MODULE: ./lib/gate/divergence.js
var divergence = __webpack_require__(7530);
;// CONCATENATED MODULE: ./lib/gate/last-success.js
// `diff-since: last-success`: the changes of a failed or cancelled run are still to be built.


/** The newest commit of the head's history for which the workflow succeeded. */
function lastSuccess(graph, head, successes) {
    for (let page = 0;; page++) {
        const commits = successes(page);
        if (commits === 'unknown')
            return commits;
        if (commits === 'no more')
            return 'none';
        const newest = commits.length ? newestAmong(graph, graph.node(head), new Set(commits)) : undefined;
        if (newest !== undefined)
            return newest;
    }
}
/** It searches the head's history for the commits, and so fetches none that a forced push has left behind. */
function newestAmong(graph, head, commits) {
    const isAmong = (node) => commits.has(graph.id(node));
    const reached = new Set([head]);
    for (const node of reached) {
        // The nearest can be older than another, which lies on a longer way through a merge.
        if (isAmong(node))
            return (0,graph_compare/* compare */.UD)(graph, head, node).own.find(isAmong) ?? node;
        for (const parent of graph.parents(node))
            reached.add(parent);
    }
    (0,graph_graph/* demand */.wo)([...reached].filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
    return undefined;
}

// EXTERNAL MODULE: ./lib/gate/traced.js
var gate_traced = __webpack_require__(8499);
;// CONCATENATED MODULE: ./lib/gate/diff-base.js
// The commit to diff the head against, to get just what this run brings. Where that is in doubt there is none.











function diffBaseOf(graph, traced) {
    const { subject, lineage } = traced;
    const { before, head, successes } = subject;
    if (lineage.isLongLived && !subject.asPullRequest) {
        if (successes)
            return sinceLastSuccess(graph, head, successes);
        if (before === undefined)
            return { because: 'it is a long-lived branch, and this run is not for a push to it' };
        if (!(0,model_commit/* isZeroId */.aF)(before))
            return sincePush(graph, head, before);
    }
    const [likeliest, ...others] = lineage.divergences;
    if (!likeliest)
        return { because: 'it has no parent' };
    const first = whereOwnCommitsBegin(graph, likeliest, traced);
    const { commit } = first;
    if (commit === undefined)
        return first;
    // One by one, since each may take a search, and the second mostly disagrees.
    const isAgreed = others.every((other) => mayBeginAt(graph, commit, other, traced) && whereOwnCommitsBegin(graph, other, traced).commit === commit);
    return isAgreed ? first : { because: 'the parent is ambiguous' };
}
/** The own commits begin at `commit` only if all beneath it are stale. That is mostly quick to rule out. */
function mayBeginAt(graph, commit, { own, ownLine, parent }, traced) {
    const beneath = (0,model_commit/* withAncestorsAmong */.vc)(own, [commit]);
    const shared = ownLine.filter(({ id }) => beneath.has(id));
    return !(0,outstanding/* isPlainlyOutstanding */.S)(graph, traced.index, { heads: [(0,merged_topics/* headOfSubject */.U)(traced.subject)], shared, parent });
}
function sinceLastSuccess(graph, head, successes) {
    const found = lastSuccess(graph, head, successes);
    if (found === 'unknown')
        return { because: "this workflow's runs could not be read" };
    if (found === 'none')
        return { because: 'this workflow has succeeded for no commit that the branch has' };
    return { commit: graph.id(found), because: 'that is the newest one for which this workflow succeeded' };
}
function sincePush(graph, head, before) {
    const [node, old] = [graph.node(head), graph.nodeIfAny(before)];
    if (old === undefined)
        return { because: 'the tip before the push is no longer to be had' };
    if ((0,graph_compare/* contains */.gR)(graph, node, old))
        return { commit: before, because: 'that was the tip before the push' };
    const [base, another] = (0,graph_compare/* compare */.UD)(graph, node, old).mergeBases;
    if (base === node)
        return { because: 'the push only took commits away' };
    if (base === undefined || another !== undefined)
        return { because: 'the push was forced, and has no one merge base with the tip before it' };
    return { commit: graph.id(base), because: 'the push was forced, and that is its merge base with the tip before it' };
}
function whereOwnCommitsBegin(graph, now, traced) {
    const { subject, lineage, index } = traced;
    const isMerged = (0,gate_traced/* ownershipAgainst */.Nk)(graph, now, traced).isMerged;
    const tip = isMerged ? tipBeforeLanding(graph, now, traced) : now.parent.tip;
    if (tip === undefined)
        return { because: 'it has been merged, and the parent does not show where it began' };
    const branch = { ...now.parent, tip };
    const { own, mergeBases } = tip === now.parent.tip ? now : (0,divergence/* measure */.xP)(graph, subject.head, branch);
    const [mergeBase, another] = mergeBases;
    if (mergeBase === undefined)
        return { because: 'it shares no history with its parent' };
    if (another !== undefined)
        return { because: 'it has several merge bases with its parent' };
    const parent = { branch, isTopic: (0,gate_traced/* isTopicIn */.dn)(traced, branch.name) };
    const { whose } = lineage.isLongLived ? own_commits_whose/* ALL_OWN */.fA : (0,ownership/* whoseCommits */.r)(graph, index, (0,merged_topics/* headOfSubject */.U)(subject), parent);
    const lowerLayers = landedTogether(graph, own, now, traced);
    // A rebase merge lands the branch's own commits one by one, so all but the last lie beneath `tip`.
    const isOthers = (id) => {
        if (lowerLayers.has(id))
            return true;
        const found = whose.get(id);
        return (0,own_commits_whose/* isStale */.QO)(found) && !(isMerged && found.kind === 'landed' && found.isPick && found.of === undefined);
    };
    const bottom = (0,start/* bottomOf */.XG)(own, isOthers);
    const isInDoubt = ([id, found]) => found.kind === 'own'
        ? found.doubt === 'alike' || found.doubt === 'unread' || found.doubt === 'maybe-landed'
        : found.kind === 'replaced' && !bottom.has(id);
    if ([...whose].some(isInDoubt))
        return { because: "no one commit parts its own commits from its parent's old ones for certain" };
    const commit = (0,start/* startOfOwn */.WD)(graph, own, mergeBase, isOthers);
    return {
        commit,
        because: commit === mergeBase
            ? 'that is where it left its parent'
            : "its own commits begin there, above its parent's old ones",
    };
}
/**
 * The commits of the layers beneath a merged pull request, where one merge commit landed them all. Its base had them,
 * or, where that was changed to the trunk first, another pull request did.
 */
function landedTogether(graph, own, { parent }, traced) {
    const { subject, index } = traced;
    const closed = subject.pull?.closed;
    const beneath = own.map(({ id }) => id).filter((id) => id !== subject.head);
    if (!closed?.isMerged || !beneath.length)
        return new Set();
    const merge = (0,merge_of/* mergeOf */.u)(graph, graph.node(subject.head), graph.node(parent.tip));
    const landedAs = [closed.mergeCommit ?? [], merge === undefined ? [] : graph.id(merge)].flat();
    const tips = beneath.filter((id) => id === closed.baseTip);
    for (;;) {
        const lower = (0,model_commit/* withAncestorsAmong */.vc)(own, tips);
        const commit = beneath.findLast((id) => !lower.has(id));
        const pulls = commit === undefined ? [] : (index.mergedPullsWith?.({ commit, landedAs }) ?? []);
        const heads = pulls.map(({ head }) => head).filter((id) => beneath.includes(id) && !lower.has(id));
        if (!heads.length)
            return lower;
        tips.push(...heads);
    }
}
/** A branch's own landing makes none of its commits stale here, so it is held against the parent as it stood before. */
function tipBeforeLanding(graph, { parent, status, ownLine }, traced) {
    const { head, pull } = traced.subject;
    const before = (id) => {
        const node = id === undefined ? undefined : graph.nodeIfAny(id);
        return node === undefined ? undefined : graph.commit(node).parents[0];
    };
    if (status === 'contained') {
        const merge = (0,merge_of/* mergeOf */.u)(graph, graph.node(head), graph.node(parent.tip));
        const baseTip = pull?.closed?.baseTip;
        return merge !== undefined
            ? before(graph.id(merge))
            : baseTip !== undefined && graph.nodeIfAny(baseTip) !== undefined
                ? baseTip
                : undefined;
    }
    if (pull?.closed)
        return before(pull.closed.mergeCommit) ?? parent.tip;
    const { whose } = (0,ownership/* whoseCommits */.r)(graph, traced.index, (0,merged_topics/* headOfSubject */.U)(traced.subject), {
        branch: parent,
        isTopic: (0,gate_traced/* isTopicIn */.dn)(traced, parent.name),
    });
    return before(ownLine.map(({ id }) => whose.get(id)).find(own_commits_whose/* isStale */.QO)?.by);
}

// EXTERNAL MODULE: ./lib/model/subject.js
var model_subject = __webpack_require__(3602);
// EXTERNAL MODULE: ./lib/own-commits/merged.js
var merged = __webpack_require__(7246);
// EXTERNAL MODULE: ./lib/parent/eligible.js
var parent_eligible = __webpack_require__(3356);
// EXTERNAL MODULE: ./lib/branches/landings.js
var landings = __webpack_require__(9825);
// EXTERNAL MODULE: ./lib/branches/merges.js
var merges = __webpack_require__(4964);
// EXTERNAL MODULE: ./lib/graph/lines.js
var graph_lines = __webpack_require__(4604);
;// CONCATENATED MODULE: ./lib/parent/flow.js
// How work flows between long-lived branches that all have the commit where the head left them.





/** How far down from a tip landings are looked for. */
const SEARCH_DEPTH = 100;
/** A branch that only follows another may still have this much of its own, such as a release's commits and a hotfix. */
const FOLLOWER = { commits: 10, landings: 2 };
/** A trunk that is this far behind another line is not just having a quiet week: the work goes on there. */
const TRUNK_LAG = { seconds: 14 * model_commit/* DAY */.d_, landings: 10, landingsPerCommit: 5 };
const RETIRED_AFTER = 90 * model_commit/* DAY */.d_;
const isTrunk = ({ name, isDefault }) => isDefault || (0,branches_names/* isDevelopmentName */.D5)(name);
/**
 * Whether its name or a setting makes it long-lived. Landings alone do not show it, since a large feature's branch has
 * those too.
 */
const isEstablished = ({ name }, { index }) => index.isLongLived(name) || (0,branches_names/* isProductVersionName */.h7)(name);
/** Whether the commit was made on this branch, or before it was cut, rather than merged into it. */
function isOnOwnLine(graph, branch, node) {
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    return lines.has(branch.tip, node) || (0,merges/* ownLinesOf */.Jv)(graph, branch, node).some((tip) => lines.has(tip, node));
}
/** The last commit that two first-parent lines share, if they were still one after the head had left. */
function partingAfter(graph, fork, tip, other) {
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    const parting = lines.lastShared(tip, other);
    if (parting === undefined || lines.has(fork, parting))
        return undefined;
    return lines.has(parting, fork) || graph.time(parting) > graph.time(fork) ? parting : undefined;
}
/** How many of a branch's newest first-parent commits lie above `end`, and how many of those are landings. */
function activitySince(graph, end, { name, tip }, depth = SEARCH_DEPTH) {
    const activity = { commits: 0, landings: 0 };
    for (let node = tip; node !== end && activity.commits < depth; node = graph.firstParent(node) ?? end) {
        activity.commits++;
        if ((0,landings/* landedOn */.Y5)(graph, node, name) !== undefined)
            activity.landings++;
    }
    return activity;
}
const hasLongStoodStill = (graph, trunk, leader) => graph.time(leader.tip) - graph.time(trunk.tip) >= TRUNK_LAG.seconds;
/** Whether the work has moved off the trunk, as when `main` stands still for weeks while pull requests land on `next`. */
function isOutrun(trunk, leader, context) {
    const { graph } = context;
    if (!isTrunk(trunk))
        return false;
    const isAtFork = trunk.tip === leader.fork && leader.isForkOnOwnLine;
    const parting = isAtFork ? trunk.tip : partingAfter(graph, trunk.fork, trunk.tip, leader.tip);
    if (parting === undefined)
        return false;
    // A release or a large feature may keep everyone busy for some days.
    const isChannel = isEstablished(leader, context) && !(0,branches_names/* isReleaseName */.jn)(leader.name);
    if (!(isChannel && parting === trunk.tip) && !hasLongStoodStill(graph, trunk, leader))
        return false;
    const { landings } = activitySince(graph, parting, leader);
    const { commits } = activitySince(graph, parting, trunk);
    return landings >= Math.max(TRUNK_LAG.landings, TRUNK_LAG.landingsPerCommit * commits);
}
/** Whether `branch` only trails `leader`, as `stable` is moved up to `main` at each release and takes no pull requests. */
function onlyFollows(branch, leader, context) {
    const { graph, tips } = context;
    const parting = branch.fork === leader.fork ? partingAfter(graph, branch.fork, branch.tip, leader.tip) : undefined;
    if (parting === undefined)
        return false;
    const isMergedBack = () => tips.reach.has(leader.tip, branch.tip);
    if (isTrunk(branch)) {
        const isSettled = isEstablished(leader, context) && hasLongStoodStill(graph, branch, leader);
        return isSettled && isOutrun(branch, leader, context) && isMergedBack();
    }
    const own = activitySince(graph, parting, branch, FOLLOWER.commits + 1);
    if (own.commits > FOLLOWER.commits || own.landings > FOLLOWER.landings)
        return false;
    if (activitySince(graph, parting, leader).landings < Math.max(own.landings, 1))
        return false;
    // A release line that takes a few fixes and is merged forward has work of its own.
    return own.landings === 0 || (!(0,branches_names/* isReleaseName */.jn)(branch.name) && isMergedBack());
}
/**
 * Whether `branch` was cut from `senior` after the head was. If `release/2` left main a week after the head did, it has the
 * head's fork point too, but did not exist yet.
 */
function wasCutLater(branch, senior, context) {
    const { graph } = context;
    if (!isTrunk(senior) && (isEstablished(branch, context) || !isEstablished(senior, context)))
        return false;
    const partings = (0,merges/* ownLinesOf */.Jv)(graph, senior, senior.fork).map((tip) => partingAfter(graph, senior.fork, tip, branch.tip));
    if (partings.every((parting) => parting === undefined))
        return false;
    const hasAllOfIt = partings[0] === senior.tip;
    // A default branch that only ever catches up with `develop` was not where the work was done.
    if (isTrunk(branch))
        return !branch.isDefault && !hasAllOfIt;
    if (wasTrunkBefore(branch, senior, context) || isOutrun(senior, branch, context))
        return false;
    // With nothing of its own since, a trunk may be quiet, or may only catch up at releases.
    return !hasAllOfIt || (0,branches_names/* isReleaseName */.jn)(branch.name) || activitySince(graph, senior.tip, branch).landings === 0;
}
/** Where the default branch is `3.x`, a head from before that was cut grew from the trunk of its day, such as `2.x`. */
const wasTrunkBefore = (branch, trunk, { graph }) => trunk.isDefault &&
    (0,branches_names/* isReleaseName */.jn)(trunk.name) &&
    ((0,branches_names/* isTrunkName */.Wp)(branch.name) || (0,branches_names/* isLaterVersion */.F$)(trunk.name, branch.name)) &&
    partingAfter(graph, trunk.fork, trunk.tip, branch.tip) !== undefined;
/** Whether the branch has long been finished and merged into `successor`, as `v2-dev` into main. No new work goes there. */
const isRetiredInto = (branch, successor, { graph, tips }) => branch.tip !== branch.fork &&
    !isTrunk(branch) &&
    graph.time(successor.tip) - graph.time(branch.tip) > RETIRED_AFTER &&
    tips.reach.has(successor.tip, branch.tip);

// EXTERNAL MODULE: ./lib/branches/long-lived.js
var long_lived = __webpack_require__(2992);
// EXTERNAL MODULE: ./lib/graph/enough.js
var enough = __webpack_require__(8415);
;// CONCATENATED MODULE: ./lib/parent/nearby.js
// Finds the branches near a head, reading back only to where it left a long-lived one.







/** The longest run of merged commits that is still taken for a topic's. */
const LONGEST_TOPIC = 100;
const MONTH = 30 * model_commit/* DAY */.d_;
const isLive = (graph, { tip, isDefault }, horizon) => isDefault || graph.time(tip) >= horizon;
const liveAmong = (graph, branches, horizon) => branches.filter((branch) => isLive(graph, branch, horizon));
const isNear = (graph, branch, { horizon, distanceOf }) => isLive(graph, branch, horizon) && distanceOf(branch.tip) < Infinity;
function findNearby(search) {
    const { graph, head, topics } = search;
    const reached = reachLongLived(search);
    const promoted = new Set(longLivedByHistory(search, reached));
    const headLooksLongLived = promoted.delete(head);
    const lines = promoted.size ? topics.filter((each) => promoted.has(each)) : [];
    const longLived = [...search.longLived, ...lines.map((each) => ({ ...each, isLongLived: true }))];
    const { line, horizon, distanceOf } = reachOwnLine(search, reached, longLived);
    return {
        line,
        horizon,
        distanceOf,
        topics: promoted.size ? topics.without((each) => promoted.has(each)) : topics,
        longLived: liveAmong(graph, longLived, horizon),
        headLooksLongLived,
    };
}
function stretchOf({ graph, head, tips }, length) {
    const line = (0,walks/* firstParentLine */.v6)(graph, head.tip, length).filter((node) => graph.isRead(node));
    const last = line.at(-1) ?? head.tip;
    const isWhole = line.length < length && graph.firstParent(last) === undefined;
    // Past the root there is no fork to date the horizon from, so no branch is ruled out.
    return { line, horizon: isWhole ? -Infinity : (0,enough/* horizonOf */.dK)(graph, line), distanceOf: tips.reach.along(line) };
}
const lastOf = ({ head }, { line }) => line.at(-1) ?? head.tip;
/** Reads on, until no unread commit can change which branches have a commit of the stretch. */
function settled({ graph, longLived, topics }, stretch) {
    if (graph.isComplete)
        return stretch;
    const live = [
        ...liveAmong(graph, longLived, stretch.horizon),
        ...topics.filter((each) => isLive(graph, each, stretch.horizon)),
    ];
    (0,enough/* settle */.G9)(graph, live.map(({ tip }) => tip), stretch.line, stretch.horizon);
    return stretch;
}
/**
 * The shortest settled stretch that reaches a long-lived branch, or else the whole line. Stretches are tried at
 * fixed lengths, so the result does not depend on how much happens to have been read.
 */
function reachLongLived(search) {
    const { graph, head } = search;
    for (let length = long_lived/* SHAPE_DEPTH */.qY;; length *= 2) {
        const wide = stretchOf(search, length);
        const shortest = shortestReaching(search, wide);
        if (shortest)
            return settled(search, stretchOf(search, shortest));
        settled(search, wide);
        if (wide.line.length < length) {
            const unread = graph.parents(lastOf(search, wide)).slice(0, 1);
            (0,graph_graph/* demand */.wo)(unread.map((node) => graph.want(node)));
            return wide;
        }
        if (longLivedByHistory(search, wide).some((each) => each !== head))
            return wide;
    }
}
function shortestReaching({ graph, longLived }, { line, distanceOf }) {
    const nearest = longLived.map(({ tip }) => distanceOf(tip));
    let horizon = Infinity;
    const at = line.findIndex((node, position) => {
        horizon = Math.min(horizon, (0,enough/* horizonOf */.dK)(graph, [node]));
        return longLived.some((branch, each) => (nearest[each] ?? Infinity) <= position && isLive(graph, branch, horizon));
    });
    return at < 0 ? undefined : at + 1;
}
/**
 * Say the head's first commits were merged into `staging` to try them. `staging` is then reached first, but the head was
 * not cut from it. So look further down, for a commit that lies on a long-lived branch's first-parent line.
 */
function reachOwnLine(search, reached, longLived) {
    const { graph } = search;
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    let stretch = reached;
    while (stretch.line.length < reached.line.length + LONGEST_TOPIC) {
        const last = lastOf(search, stretch);
        const next = graph.firstParent(last);
        const isOnALine = liveAmong(graph, longLived, stretch.horizon).some(({ tip }) => lines.has(tip, last));
        if (isOnALine || next === undefined || (0,landings/* isLandingAt */.dS)(graph, last))
            break;
        graph.commit(next);
        stretch = settled(search, stretchOf(search, stretch.line.length + 1));
    }
    return stretch;
}
/**
 * The branches whose history shows them to be long-lived. It looks no further back than the stretch, so nothing more
 * is read.
 */
function longLivedByHistory(search, stretch) {
    const { graph, head, tips, longLived, topics } = search;
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    const last = lastOf(search, stretch);
    const lackedBy = (holders) => {
        const isHeld = tips.reach.heldBy(holders);
        return (node) => (lines.has(node, last) || graph.time(node) > graph.time(last)) && !isHeld(node);
    };
    const isUnpublished = lackedBy(liveAmong(graph, longLived, stretch.horizon));
    const withHead = (branches) => [
        head,
        ...branches.filter((each) => isNear(graph, each, stretch)),
    ];
    const trunk = longLived.find(({ isDefault }) => isDefault)?.tip;
    const landingOf = (0,long_lived/* newestLandingsBeyond */.ay)(graph, trunk);
    // Heads whose horizons fall in the same month share this list.
    const since = Math.floor(stretch.horizon / MONTH) * MONTH;
    const withLanding = topics
        .ofKind(`landing beyond ${trunk} since ${since}`, ({ tip }) => graph.time(tip) >= since && landingOf(tip) >= 0)
        .filter(({ tip }) => isUnpublished(landingOf(tip)));
    const takers = (0,long_lived/* takingPullRequests */.cN)(graph, withHead(withLanding), isUnpublished);
    if (!tips.inSeries.size)
        return takers;
    // `widgets-1.0` beside `widgets-2.0` is long-lived if work arrives on it. All that the default branch lacks counts as
    // its work, since another long-lived branch, such as `stable`, may only point at it.
    const isOffDefault = lackedBy(longLived.filter(({ isDefault }) => isDefault));
    const isVersion = ({ name }) => tips.inSeries.has(name);
    const versions = withHead(topics.ofKind('version', isVersion)).filter(isVersion);
    return [...takers, ...versions.filter((each) => (0,long_lived/* isMaintained */.fx)(graph, each, isOffDefault))];
}

// EXTERNAL MODULE: ./lib/model/copies.js
var copies = __webpack_require__(5989);
;// CONCATENATED MODULE: ./lib/parent/rewrites.js
// Recognises a parent that was amended or rebased after the head left it.





/** A release line takes cherry-picks all the time. */
const isNoRelease = ({ name, isDefault }) => isDefault || !(0,branches_names/* isReleaseName */.jn)(name);
/**
 * The branches whose own commits begin with later copies of the head's older ones, as after an amend of a lower layer.
 * A backup holds the earlier copies, and a backport sits on another long-lived branch, so neither is found.
 */
function findRewrites(graph, nearby, tips) {
    const { line, topics, longLived, distanceOf } = nearby;
    const rewrites = new Map();
    const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    const trunks = longLived.filter(isNoRelease);
    const isOnALine = (node) => trunks.some(({ tip }) => lines.has(tip, node)) || topics.through([node]).length > 0;
    const positionOf = copiesOf(graph, line.slice(0, base), isOnALine);
    if (!positionOf.size)
        return rewrites;
    const allCopies = [...positionOf.keys()].sort((a, b) => b - a);
    const hasCopy = (tip) => allCopies.some((copy) => lines.has(tip, copy));
    // In a stack of three, the middle layer's copies begin above the bottom layer's commits, and not at the trunk.
    const restsOnLowerLayer = (0,lookup/* askedOnce */.mb)((copy) => topics
        .through([graph.firstParent(copy) ?? copy])
        .some(({ tip }) => !lines.has(tip, copy) && (distanceOf(tip) < base || hasCopy(tip))));
    for (const branch of [...trunks, ...topics.through(allCopies).filter(isNoRelease)]) {
        const { tip, isDefault } = branch;
        if (!hasCopy(tip) || !isNear(graph, branch, nearby))
            continue;
        // A branch that lacks the head's base is another line of work.
        const shared = distanceOf(tip);
        if (shared > base)
            continue;
        const oldest = allCopies.findLast((copy) => lines.has(tip, copy) && (positionOf.get(copy) ?? Infinity) < shared);
        const start = isDefault ? lines.firstApart(tip, line[shared] ?? tip) : firstOwnCommit(graph, nearby, tips, branch);
        if (start === undefined)
            continue;
        const first = !branch.isLongLived && oldest !== undefined && restsOnLowerLayer(oldest) ? oldest : start;
        const copies = allCopies.filter((copy) => lines.has(tip, copy) && lines.has(copy, first) && (positionOf.get(copy) ?? Infinity) < shared);
        const distance = Math.min(...copies.map((node) => positionOf.get(node) ?? Infinity));
        const [copy] = copies;
        if (copy === undefined || (!isDefault && copies.at(-1) !== first))
            continue;
        // One commit picked from the middle is no rewrite: most of what lies beneath it must have been copied too.
        const beneath = line.slice(distance, shared).filter((node) => !graph.isMerge(node));
        if (2 * copies.length > beneath.length)
            rewrites.set(branch, { distance, copy });
    }
    return rewrites;
}
/** Each later copy of a commit of `line`, with the position of its original. Those that do not `count` may be left out. */
function copiesOf(graph, line, counts) {
    const positions = new Map();
    const withCopy = new Map();
    for (const [position, node] of line.entries()) {
        const { authoredAt, committedAt } = graph.commit(node);
        if (graph.authoredAt(authoredAt).some((other) => graph.time(other) > committedAt && counts(other)))
            withCopy.set(graph.commit(node), position);
    }
    const onLine = new Set(withCopy.size ? line : []);
    for (const second of new Set([...withCopy.keys()].map(({ authoredAt }) => authoredAt))) {
        const sameSecond = graph.authoredAt(second);
        const ours = sameSecond.filter((node) => onLine.has(node)).map((node) => graph.commit(node));
        const others = sameSecond.filter((node) => !onLine.has(node)).map((node) => graph.commit(node));
        for (const [copy, original] of (0,copies/* originalsAmong */.DX)(others, ours)) {
            const position = withCopy.get(original);
            if (position !== undefined)
                positions.set(graph.node(copy.id), position);
        }
    }
    return positions;
}
/** The branch's oldest first-parent commit above those of the head's base. Nothing where it sits on another line. */
function firstOwnCommit(graph, nearby, tips, branch) {
    const { line, longLived, distanceOf } = nearby;
    const heldBy = (branches) => tips.reach.heldBy(branches.filter(({ name }) => name !== branch.name));
    const isPublished = heldBy(longLived);
    const fork = line[distanceOf(branch.tip)] ?? branch.tip;
    let first;
    let foundation = branch.tip;
    while (foundation !== undefined && foundation > fork && !isPublished(foundation)) {
        first = foundation;
        foundation = graph.firstParent(foundation);
    }
    if (foundation === undefined || foundation <= fork)
        return first;
    // A release that was cut after the head left is as near as the trunk is, and is where backports go.
    const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
    const bases = longLived.filter(({ tip }) => distanceOf(tip) === base);
    const trunks = bases.filter(isNoRelease);
    return heldBy(trunks.length ? trunks : bases)(foundation) ? first : undefined;
}

;// CONCATENATED MODULE: ./lib/parent/fork-points.js
// Turns the distance of each nearby branch into the point at which the head really left it.






/** In the order of their names. */
function candidatesOf(context) {
    const { graph, nearby, tips } = context;
    const { line, distanceOf } = nearby;
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    const lineDistanceOf = (tip) => (0,graph_lines/* firstPosition */.wY)(line, tip, lines);
    const rewrites = findRewrites(graph, nearby, tips);
    const longLived = nearby.longLived.filter(({ tip }) => distanceOf(tip) < Infinity);
    const origin = Math.min(...longLived.map(({ tip }) => lineDistanceOf(tip)));
    // `staging` may have merged the head's first commits. The head did not leave it at those, but where they began.
    const beforeTakingIn = (tip, distance) => {
        if (distance >= origin || origin === Infinity)
            return distance;
        const began = Math.min(origin, lineDistanceOf(tip));
        return line.slice(distance, began).some((node) => (0,landings/* isLandingAt */.dS)(graph, node)) ? distance : began;
    };
    // Once main has merged the head's first commits, every topic cut from main since has them too. That makes none nearer.
    const landedAt = Math.min(...longLived
        .filter(({ name, tip }) => beforeTakingIn(tip, distanceOf(tip)) > distanceOf(tip) && !(0,branches_names/* isEnvironmentName */.tq)(name))
        .map(({ tip }) => distanceOf(tip)));
    const branches = [...longLived, ...topicsThatMatter(context, longLived, origin, rewrites)].sort(model_branch/* byName */.nG);
    return branches.map((each) => {
        const { name, branch, tip, isDefault, isLongLived, preference } = each;
        const distance = distanceOf(tip);
        const rewrite = rewrites.get(each);
        const left = beforeTakingIn(tip, distance);
        const leftAt = rewrite?.distance ?? (left >= landedAt ? Math.max(left, origin) : left);
        const fork = rewrite?.copy ?? line[leftAt] ?? tip;
        // Spelt out, since a spread is many times slower, and a tree of a thousand branches gets here very often.
        return {
            name,
            branch,
            tip,
            isDefault,
            isLongLived,
            preference,
            distance,
            leftAt,
            fork,
            isForkOnOwnLine: lines.has(tip, fork),
            wasRewritten: rewrite !== undefined,
        };
    });
}
/**
 * Every topic that was cut from a long-lived branch after the head has the fork point too, and cannot win. There may
 * be hundreds, so the first stands for them all as the runner-up.
 */
function topicsThatMatter({ graph, nearby, tips, name }, longLived, origin, rewrites) {
    const { line, topics, distanceOf } = nearby;
    const base = Math.min(line.length, ...longLived.map(({ tip }) => distanceOf(tip)));
    // A topic can win only with a commit that no long-lived branch has: the head's oldest, or one that the head merged.
    const firstOwn = line[Math.min(origin, line.length) - 1];
    const merged = line.slice(0, origin).flatMap((node) => graph.parents(node).slice(1));
    const isPublished = tips.reach.heldBy(longLived);
    const unpublished = [...(firstOwn === undefined ? [] : [firstOwn]), ...merged.filter((node) => !isPublished(node))];
    const preference = Math.max(...longLived.map((each) => each.preference));
    const first = topics.find((each) => distanceOf(each.tip) === Math.max(base, 1) &&
        isNear(graph, each, nearby) &&
        !(0,branches_names/* isBackupName */.iY)(each.name, name) &&
        !tips.stackedOn.get(name)?.has(each.name));
    const isAhead = ({ tip, preference: own }) => own < preference || distanceOf(tip) < base;
    const found = [
        ...(first ? [first] : []),
        // For a head that has been merged, no topic is nearer, and a tree has hundreds of those.
        ...(base > 0 || preference > 0 ? topics.filter(isAhead) : []),
        ...topics.through(unpublished),
        ...[...rewrites.keys()].filter(({ isLongLived }) => !isLongLived),
    ];
    return [...new Set(found)].filter((topic) => isNear(graph, topic, nearby));
}

;// CONCATENATED MODULE: ./lib/parent/stacks.js
// Of the head and a topic that share commits, which was cut from the other?







/** The head's first-parent commits after the fork, newest first. */
const headSinceFork = ({ leftAt }, { nearby }) => nearby.line.slice(0, leftAt);
/**
 * Whether these commits show work being merged into a branch: a pull request, or two different topics. Merges of one and
 * the same topic do not, since that is how a layer keeps up with its parent.
 */
function hasLandings(graph, nodes) {
    const topics = nodes.filter((node) => (0,landings/* isLandingAt */.dS)(graph, node)).map((node) => (0,landings/* landedTopic */.wv)(graph.commit(node))?.from);
    return topics.includes(undefined) || new Set(topics).size > 1;
}
/** Of two topics that share commits, the one that takes pull requests is the base of the other. */
const takesLandings = ({ tip, fork, isForkOnOwnLine }, { graph }) => isForkOnOwnLine && hasLandings(graph, (0,walks/* firstParentLine */.v6)(graph, tip, Infinity, fork + 1));
/** Of two topics that the head left at the same commit, whether the first was cut from the second. */
function isStackedOn(topic, lower, { graph, tips }) {
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    if (lower.tip !== topic.tip && (lower.tip === topic.fork || lines.has(topic.tip, lower.tip)))
        return true;
    const isShared = (merge) => lines.has(merge, lower.fork) && lines.has(topic.tip, merge) && lines.has(lower.tip, merge);
    return tips.stackedOn.get(lower.name)?.has(topic.name) || (0,merges/* mergesInto */.cm)(graph, lower.name, lower.fork).some(isShared);
}
/** The merges of the branch `name` on the line from `tip` down to `fork`. */
function mergesAfter(graph, name, tip, fork) {
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    return (0,merges/* mergesOf */.hO)(graph, name, fork).filter((merge) => merge !== fork && lines.has(tip, merge) && lines.has(merge, fork));
}
const mergesByHead = ({ name, fork }, { graph, nearby }) => mergesAfter(graph, name, nearby.line[0] ?? fork, fork);
function firstAfterFork(graph, { tip, fork, isForkOnOwnLine }) {
    const first = isForkOnOwnLine ? (0,graph_lines/* linesOf */.Dx)(graph).firstApart(tip, fork) : undefined;
    return first === undefined ? undefined : graph.commit(first);
}
/** The topic goes on with a commit that the head has since amended or rebased: it was built on the head as it was. */
function holdsEarlierVersion(topic, context) {
    const { graph } = context;
    const first = topic.wasRewritten ? undefined : firstAfterFork(graph, topic);
    return first !== undefined && headSinceFork(topic, context).some((node) => (0,copies/* isLaterCopy */.sT)(graph.commit(node), first));
}
/**
 * Whether the head merged commits of main that the topic lacks. A layer on top of the topic would get those through the
 * topic, so the head is probably not stacked on it.
 */
function isBypassed(topic, context) {
    const { graph, nearby, tips } = context;
    const merged = headSinceFork(topic, context).flatMap((node) => graph.parents(node).slice(1));
    const isNewToTopic = (node) => graph.commit(node).committedAt >= nearby.horizon &&
        tips.reach.heldBy(nearby.longLived)(node) &&
        !tips.reach.has(topic.tip, node);
    return !topic.wasRewritten && !mergesByHead(topic, context).length && merged.some(isNewToTopic);
}
/** Whether the topic was plainly cut from the head. `base` is where the head left the nearest long-lived branch. */
function isChild(topic, base, context) {
    const { graph, name, tips } = context;
    if (topic.distance === 0 || topic.leftAt === 0)
        return true;
    if (name !== '' && ((0,branches_names/* isBackupName */.iY)(topic.name, name) || tips.stackedOn.get(name)?.has(topic.name)))
        return true;
    if (topic.leftAt >= base || topic.tip === topic.fork)
        return false;
    const takesTheWork = hasLandings(graph, headSinceFork(topic, context)) && !takesLandings(topic, context);
    return takesTheWork || holdsEarlierVersion(topic, context);
}
const isKnownBase = (topic, context) => takesLandings(topic, context) || context.index.basesBelow(topic.name).length > 0;
/** A topic, nearer than `base`, that may be the parent but more probably came from the head. */
function isProbablyChild(topic, base, context) {
    const { graph, nearby, name } = context;
    if (topic.wasRewritten || isKnownBase(topic, context))
        return false;
    const own = headSinceFork(topic, context);
    const updates = mergesByHead(topic, context);
    // If the head's only commit merges the topic's tip, the topic was probably cut from the head and merged back.
    if (updates.length)
        return own.length === 1 && graph.parents(own[0] ?? topic.fork)[1] === topic.tip;
    if (mergesAfter(graph, name, topic.tip, topic.fork).length)
        return true;
    const shared = nearby.line.slice(topic.leftAt, base);
    const hasMergeInto = (branch, nodes) => (0,merges/* mergesInto */.cm)(graph, branch, nodes.at(-1) ?? graph.size).some((merge) => nodes.includes(merge));
    if (hasMergeInto(name, shared) || hasMergeInto(topic.name, own))
        return true;
    if (hasMergeInto(topic.name, shared))
        return false;
    if (isBypassed(topic, context))
        return true;
    // Whoever wrote the last shared commit probably went on with the original branch, and somebody else cut the other.
    const { author } = graph.commit(topic.fork);
    const theirs = firstAfterFork(graph, topic);
    return theirs !== undefined && theirs.author !== author && graph.commit(own.at(-1) ?? topic.fork).author === author;
}
/** Whether the topic might just as well be the head's child. The branch beneath it is then a candidate too. */
function isDoubtfulTopic(topic, context) {
    const { graph, nearby } = context;
    if (topic.isLongLived || isKnownBase(topic, context))
        return false;
    // The head would merge a child once, when that is done. If it merged the topic twice, or that went on, it is a parent.
    const updates = mergesByHead(topic, context);
    if (updates.length > 1 || updates.some((merge) => graph.parents(merge)[1] !== topic.tip))
        return false;
    // Two topics that share commits and have both moved on look alike from either side.
    if (topic.tip !== topic.fork || isBypassed(topic, context))
        return true;
    // A branch whose first act is a merge was made to bring two branches together, and may be meant for either.
    const first = nearby.line[topic.leftAt - 1];
    return first !== undefined && (0,model_commit/* isMerge */.F5)(graph.commit(first));
}
/** Topics as near as the winner that the head merges again and again, as tools for stacks do with a parent. */
function followedTopics(field, winner, context) {
    const { graph, nearby, tips } = context;
    const merged = headSinceFork(winner, context).flatMap((node) => graph.parents(node).slice(1));
    if (merged.length < 2)
        return [];
    const lines = (0,graph_lines/* linesOf */.Dx)(graph);
    const isPublished = tips.reach.heldBy(nearby.longLived);
    const unpublished = merged.filter((node) => node > winner.fork && !isPublished(node));
    if (unpublished.length < 2)
        return [];
    const isFollowed = (tip) => unpublished.filter((node) => lines.has(tip, node)).length > 1;
    return field.filter(({ isLongLived, leftAt, tip }) => !isLongLived && leftAt === winner.leftAt && isFollowed(tip));
}

;// CONCATENATED MODULE: ./lib/parent/criteria.js
// The ranking: one ordered list. docs/ranking.md explains each entry with a graph.







function least(field, measure) {
    const scores = field.map(measure);
    const best = scores.reduce((lowest, score) => Math.min(lowest, score), Infinity);
    return field.filter((_, at) => scores[at] === best);
}
/** Those that none of the others beats. */
const unbeaten = (field, beats) => field.filter((each) => !field.some((other) => other !== each && beats(other, each)));
const areLongLived = (field) => field.some(({ isLongLived }) => isLongLived);
/** The head's merges since it left these candidates, newest first. */
const mergesSince = (field, { graph, nearby }) => nearby.line.slice(0, field[0]?.leftAt).filter((node) => (0,model_commit/* isMerge */.F5)(graph.commit(node)));
/**
 * The candidates that the head was last brought up to date with. After "Merge branch 'develop' into topic", that is
 * `develop`. Where the subject names none, it is each whose first-parent line has the merged commit.
 */
function lastMerged(field, context) {
    const { graph } = context;
    for (const merge of mergesSince(field, context)) {
        const merged = graph.parents(merge)[1] ?? merge;
        // The lines were read back to the fork, and need not be known any further.
        if (field.some(({ fork }) => graph.commit(merged).committedAt < graph.time(fork)))
            continue;
        const sources = field.filter((each) => isOnOwnLine(graph, each, merged));
        const from = (0,merges/* namesInMerge */.IH)(graph.commit(merge))?.from;
        const named = sources.filter(({ name }) => name === from);
        if (named.length)
            return named;
        if (areLongLived(sources))
            return sources;
    }
    return [];
}
/** How many commits of the head a branch lacks, merged ones included. */
function commitsLacked({ tip }, { graph, nearby: { line, horizon } }) {
    const { own } = (0,graph_compare/* compareKnown */.nI)(graph, line[0] ?? tip, tip);
    (0,enough/* settle */.G9)(graph, [tip], own, Math.min(horizon, (0,enough/* horizonOf */.dK)(graph, own)));
    return own.length;
}
/** In git-flow only a hotfix is cut from the default branch, so `develop` fits wherever it has the fork point too. */
const mayBeDevelopmentWork = (branch, field, { name }) => (0,branches_names/* isDevelopmentName */.D5)(branch.name) && !(0,branches_names/* isHotfixName */.ik)(name) && field.some(({ isDefault }) => isDefault);
const NEAREST = {
    name: 'nearest',
    because: 'the branch forked from it most recently',
    keep: (field) => least(field, ({ leftAt }) => leftAt),
};
/** These rule candidates out. Those left at the end fit equally well; more than one means `ambiguous`. */
const CRITERIA = [
    NEAREST,
    {
        name: 'listed-first',
        because: 'the rule lists it first among those that are equally near',
        keep: (field) => least(field, ({ preference }) => preference),
    },
    {
        name: 'long-lived',
        because: 'it is long-lived, and no topic is nearer',
        keep: (field) => field.filter(({ isLongLived }) => isLongLived),
    },
    {
        name: 'last-merged',
        because: 'the branch was last brought up to date with it',
        keep: (field, context) => {
            const sources = lastMerged(field, context);
            return field.filter((each) => sources.includes(each) || mayBeDevelopmentWork(each, sources, context));
        },
    },
    {
        name: 'own-line',
        because: 'the fork point is on its own line, not merged into it',
        keep: (field, context) => field.filter((each) => isOnOwnLine(context.graph, each, each.fork) || mayBeDevelopmentWork(each, field, context)),
    },
    {
        name: 'not-deployed-to',
        because: 'the others only took these commits in to deploy them',
        keep: (field) => field.filter((each) => !((0,branches_names/* isEnvironmentName */.tq)(each.name) && each.distance < each.leftAt)),
    },
    {
        name: 'takes-the-work',
        because: 'pull requests land on it, and the others only follow it',
        keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => onlyFollows(each, other, context)) : field,
    },
    {
        name: 'there-first',
        because: 'the other lines did not exist yet when this branch was started',
        keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => wasCutLater(each, other, context)) : field,
    },
    {
        name: 'base-of-the-others',
        because: 'the others are stacked on it',
        keep: (field, context) => areLongLived(field) ? field : unbeaten(field, (other, each) => isStackedOn(each, other, context)),
    },
    {
        name: 'kept-up-with',
        because: 'the branch has since merged it in',
        keep: (field, context) => {
            const isComparable = field.every(({ distance }) => distance === field[0]?.distance);
            return isComparable && mergesSince(field, context).length
                ? least(field, (each) => commitsLacked(each, context))
                : field;
        },
    },
    {
        name: 'takes-pull-requests',
        because: 'pull requests land on it',
        keep: (field, context) => field.filter((each) => !each.isLongLived && takesLandings(each, context)),
    },
];
/** These only put equally fitting candidates in order. What they leave tied goes by name. */
const LEANINGS = [
    {
        name: 'develop-after-release',
        because: 'after a release, work other than a hotfix goes on from there',
        keep: (field, context) => field.filter((each) => mayBeDevelopmentWork(each, field, context) && (0,model_commit/* isMerge */.F5)(context.graph.commit(each.fork))),
    },
    {
        name: 'has-more',
        because: "it has more of the branch's commits",
        keep: (field) => least(field, ({ distance }) => distance),
    },
    {
        name: 'outruns-the-trunk',
        because: 'pull requests land on it, while the trunk stands still',
        keep: (field, context) => field.filter((each) => field.some((other) => isOutrun(other, each, context))),
    },
    {
        name: 'former-trunk',
        because: 'the default branch did not exist yet when this branch was started',
        keep: (field, context) => field.filter((each) => field.some((other) => wasTrunkBefore(each, other, context))),
    },
    {
        name: 'default',
        because: 'it is the default branch',
        keep: (field) => field.filter(({ isDefault }) => isDefault),
    },
    {
        name: 'development',
        because: 'work is usually cut from it',
        keep: (field) => field.filter(({ name }) => (0,branches_names/* isDevelopmentName */.D5)(name)),
    },
    {
        name: 'established',
        because: 'only their landings make the others long-lived',
        keep: (field, context) => field.filter((each) => isEstablished(each, context)),
    },
    {
        name: 'earlier-version',
        because: 'later versions are cut from earlier ones',
        keep: (field) => field.filter((each) => each.isLongLived && !field.some((other) => (0,branches_names/* isLaterVersion */.F$)(each.name, other.name))),
    },
    {
        name: 'moved-last',
        because: 'it has the newest commit',
        keep: (field, { graph }) => least(field, ({ tip }) => -graph.time(tip)),
    },
];

;// CONCATENATED MODULE: ./lib/parent/rank.js


function narrow(field, criteria, context) {
    let result = { kept: field };
    for (const criterion of criteria) {
        if (result.kept.length < 2)
            break;
        const kept = criterion.keep(result.kept, context);
        if (kept.length && kept.length < result.kept.length)
            result = { kept, last: { criterion, before: result.kept } };
    }
    return result;
}
/** `candidates` come in the order of their names, which breaks the last ties. */
function rank(candidates, context, { isDoubtful, unlikely }) {
    const likely = unlikely?.size ? candidates.filter((each) => !unlikely.has(each)) : candidates;
    const field = likely.length ? likely : candidates;
    const { kept, last } = narrow(field, CRITERIA, context);
    const leaning = narrow(kept, LEANINGS, context);
    const [winner] = leaning.kept;
    if (!winner)
        return undefined;
    const passedOver = field === candidates ? [] : narrow(candidates, CRITERIA, context).kept;
    const fitting = [...leaning.kept, ...kept, ...passedOver, ...followedTopics(field, winner, context)];
    for (let best = kept; best[0] && best.every(isDoubtful); fitting.push(...best)) {
        const { leftAt } = best[0];
        best = narrow(field.filter((each) => each.leftAt > leftAt), CRITERIA, context).kept;
    }
    const decider = (leaning.last ?? last)?.criterion ?? NEAREST;
    const because = decider === NEAREST && winner.wasRewritten ? 'the branch grew from an earlier version of it' : decider.because;
    const runnerUp = last?.before
        .filter((each) => !kept.includes(each))
        .reduce((best, each) => (byPromise(each, best) < 0 ? each : best)).branch;
    return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp };
}
const byPromise = (a, b) => a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault);

// EXTERNAL MODULE: ./lib/graph/reach.js + 1 modules
var reach = __webpack_require__(3000);
;// CONCATENATED MODULE: ./lib/parent/topics.js


class Topics {
    shared;
    isLeft;
    constructor(shared, isLeft) {
        this.shared = shared;
        this.isLeft = isLeft;
    }
    static of(graph, all) {
        const index = (0,memo/* once */.Oo)(() => (0,graph_lines/* linesOf */.Dx)(graph).indexOf(all));
        return new Topics({ all, through: (node) => index()(node), kinds: new Map() }, () => true);
    }
    /** Costs nothing until a topic is looked at. */
    without(isOut) {
        return new Topics(this.shared, (topic) => this.isLeft(topic) && !isOut(topic));
    }
    /** Like `filter`, for a test that is the same for every head. It is made once, and kept under the name `kind`. */
    ofKind(kind, test) {
        return (0,memo/* remembered */.HK)(this.shared.kinds, kind, () => this.shared.all.filter(test)).filter(this.isLeft);
    }
    filter(test) {
        return this.shared.all.filter((topic) => test(topic) && this.isLeft(topic));
    }
    find(test) {
        return this.shared.all.find((topic) => test(topic) && this.isLeft(topic));
    }
    /** Those that have one of the commits on their first-parent line, in no order. */
    through(nodes) {
        return [...new Set(nodes.flatMap(this.shared.through))].filter(this.isLeft);
    }
}

;// CONCATENATED MODULE: ./lib/parent/tips.js






function byKind(graph, branches) {
    const sorted = branches.toSorted(model_branch/* byName */.nG);
    const topics = sorted.filter((each) => !each.isLongLived);
    return { longLived: sorted.filter((each) => each.isLongLived), topics: Topics.of(graph, topics) };
}
const knownNamings = new WeakMap();
/** This much holds for every graph. */
const namingOf = ({ considered, basesBelow }) => (0,memo/* remembered */.HK)(knownNamings, considered, () => {
    const names = considered.map(({ name }) => name);
    const stackedOn = new Map();
    for (const name of names)
        for (const base of basesBelow(name))
            (0,memo/* remembered */.HK)(stackedOn, base, () => new Set()).add(name);
    return { inSeries: (0,branches_names/* seriesAmong */.Oc)(names), stackedOn };
});
const known = (0,memo/* oncePer */.Pu)(() => new WeakMap());
/**
 * Kept for each list of considered branches, so that two indexes which differ only in other evidence share the result.
 */
function branchTipsOf(graph, index) {
    return (0,memo/* remembered */.HK)(known(graph), index.considered, () => {
        const all = (0,parent_eligible/* eligibleFor */.PU)(graph, { head: '' }, index);
        const named = new Map(all.map((each) => [each.name, each]));
        const tips = all.map(({ tip }) => tip);
        return { ...byKind(graph, all), named, reach: (0,reach/* reachOf */.xw)(graph, tips), ...namingOf(index) };
    });
}

;// CONCATENATED MODULE: ./lib/parent/nearest.js











const nearest_known = (0,memo/* oncePer */.Pu)(() => new WeakMap());
/** Kept, since it needs the graph alone, and the questions that start with it are asked again after every load. */
function nearestByHistory(graph, subject, index) {
    const answers = (0,memo/* remembered */.HK)(nearest_known(graph), index.considered, () => new Map());
    return (0,memo/* remembered */.HK)(answers, `${subject.head} ${(0,model_subject/* ownNameOf */.R)(subject) ?? ''}`, () => findNearest(graph, subject, index));
}
function findNearest(graph, subject, index) {
    const name = (0,model_subject/* ownNameOf */.R)(subject) ?? '';
    if (name === index.defaultBranch)
        return { candidates: [], near: [], line: [], isLongLived: true };
    const isNamedLongLived = name !== '' && index.isLongLived(name);
    const eligible = withoutOwn(branchTipsOf(graph, index), name);
    const context = gather(graph, subject, index, isNamedLongLived ? withoutJuniors(eligible, name) : eligible);
    const isLongLived = isNamedLongLived || (name !== '' && context.nearby.headLooksLongLived);
    const topics = isLongLived ? Topics.of(graph, []) : context.nearby.topics;
    const near = candidatesOf({ ...context, nearby: { ...context.nearby, topics } });
    const longLived = near.filter((each) => each.isLongLived);
    const candidates = isLongLived ? longLived : withoutChildren(near, context);
    const unlikely = unlikelyAmong(candidates, context);
    const isDoubtful = (winner) => isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, context);
    const ranking = rank(candidates, context, { isDoubtful, unlikely });
    const origin = ranking?.winner.isLongLived ? ranking : rank(longLived, context, { isDoubtful: () => false, unlikely });
    return { ranking, origin: origin?.winner, candidates, near, line: context.nearby.line, isLongLived };
}
function nearestByRule(graph, subject, index, rule) {
    // Whoever writes a branch's name into a rule as a parent has said that it is no mere topic.
    const eligible = (0,parent_eligible/* eligibleFor */.PU)(graph, subject, index, rule).map((each) => rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each);
    const context = gather(graph, subject, index, byKind(graph, eligible));
    const all = candidatesOf(context);
    const plausible = index.isLongLived(context.name)
        ? all.filter((each) => each.isLongLived)
        : withoutChildren(all, context);
    return rank(plausible.length ? plausible : all, context, {
        isDoubtful: (winner) => isDoubtfulTopic(winner, context),
        unlikely: unlikelyAmong(plausible, context),
    });
}
function gather(graph, subject, index, { longLived, topics }) {
    const name = (0,model_subject/* ownNameOf */.R)(subject) ?? '';
    const tips = branchTipsOf(graph, index);
    const nearby = findNearby({ graph, head: { name, tip: graph.node(subject.head) }, tips, longLived, topics });
    return { graph, index, tips, name, nearby };
}
/** Where the head left the nearest long-lived branch. */
const baseAmong = (field) => field.reduce((base, { isLongLived, leftAt }) => (isLongLived ? Math.min(base, leftAt) : base), Infinity);
function withoutChildren(field, context) {
    const base = baseAmong(field);
    return field.filter((each) => each.isLongLived || !isChild(each, base, context));
}
function unlikelyAmong(field, context) {
    const base = baseAmong(field);
    const lines = field.filter((each) => each.isLongLived && each.leftAt === base);
    const isRetired = (line) => lines.some((other) => other.preference <= line.preference && isRetiredInto(line, other, context));
    return new Set([
        ...lines.filter(isRetired),
        ...field.filter((each) => each.leftAt < base && isProbablyChild(each, base, context)),
    ]);
}
function withoutOwn({ longLived, topics, named }, name) {
    const own = named.get(name);
    return { longLived: longLived.filter((each) => each !== own), topics: topics.without((each) => each === own) };
}
/** Without the branches of a kind that is cut from the long-lived branch `name`, and never the other way round. */
function withoutJuniors({ longLived, topics }, name) {
    const isTrunk = (0,branches_names/* isTrunkName */.Wp)(name) || (0,branches_names/* isDevelopmentName */.D5)(name);
    const isLater = (0,branches_names/* isReleaseName */.jn)(name) ? (0,branches_names/* laterVersionTest */.tJ)(name) : () => false;
    const isJunior = (branch) => {
        if (branch.isDefault || (0,branches_names/* isTrunkName */.Wp)(branch.name))
            return false;
        if (isTrunk)
            return true;
        return (0,branches_names/* isEnvironmentName */.tq)(branch.name) ? !(0,branches_names/* isEnvironmentName */.tq)(name) : isLater(branch.name);
    };
    return {
        longLived: longLived.filter((each) => !isJunior(each)),
        topics: topics.without((each) => isTrunk || isLater(each.name)),
    };
}
const isSenior = (branch, name) => branch.isDefault || (0,branches_names/* isTrunkName */.Wp)(branch.name) || (0,branches_names/* isDevelopmentName */.D5)(branch.name) || (0,branches_names/* isLaterVersion */.F$)(name, branch.name);

// EXTERNAL MODULE: ./lib/parent/cut-order.js
var cut_order = __webpack_require__(5156);
;// CONCATENATED MODULE: ./lib/parent/by-reflog.js






/** Each costs a request on GitHub. */
const MOST_ASKED = 6;
/** Nothing where the reflogs do not change the ranking. `name` is what they call the head's branch. */
function askReflogs(graph, index, name, nearest) {
    const { reflogOf } = index;
    const areLogsFree = index.logsKeptBy === 'clone';
    const { ranking, near, line } = nearest;
    if (!reflogOf || !ranking)
        return undefined;
    const { winner, rivals } = ranking;
    const unpublished = line.slice(0, nearest.origin?.leftAt);
    const sharesWork = (topic) => !topic.isLongLived && topic.leftAt < unpublished.length && !isDeclaredAbove(index, topic.name, name);
    const isOpenToDoubt = rivals.length > 0 || (winner.tip === winner.fork && !index.basesBelow(winner.name).length);
    const topics = areLogsFree
        ? near.filter(sharesWork)
        : [winner, ...rivals].filter((each) => isOpenToDoubt && sharesWork(each)).slice(0, MOST_ASKED);
    if (!areLogsFree && !topics.length)
        return undefined;
    const [log] = (0,lookup/* mapTogether */.D_)([name, ...topics.map((topic) => topic.name)], reflogOf);
    const orders = new Map((0,lookup/* mapTogether */.D_)(topics, (topic) => {
        const fork = line[topic.leftAt] ?? topic.fork;
        return [topic, (0,cut_order/* cutOrderOf */.Q)(graph, index, { name, log }, { ...topic, log: reflogOf(topic.name) }, fork)];
    }));
    const children = [winner, ...rivals].filter((each) => orders.get(each)?.kind === 'child');
    if (children.length)
        return { kind: 'children', names: children.map((child) => child.name) };
    const parents = [...orders].flatMap(([parent, order]) => (order?.kind === 'parent' ? [{ ...order, parent }] : []));
    const nearer = unpublished.slice(0, Math.min(...parents.map(({ parent }) => parent.leftAt)));
    const shown = [...parents, ...rewrittenParents(graph, index, { name, log }, nearer)];
    const [best, second] = shown.sort((a, b) => a.parent.leftAt - b.parent.leftAt || a.rank - b.rank);
    if (best && best.parent.leftAt <= winner.leftAt) {
        const isTied = second?.parent.leftAt === best.parent.leftAt && second.rank === best.rank;
        // GitHub shows that this topic had the commit before the head did. A third, with no record, may have had it earlier.
        const hasUnknownRival = !areLogsFree && [winner, ...rivals].some((each) => each.leftAt === best.parent.leftAt && !orders.get(each));
        const isNews = rivals.length > 0 || best.parent.name !== winner.name;
        return isNews && !isTied && !hasUnknownRival ? best : undefined;
    }
    const order = orders.get(winner);
    if (order?.kind === 'copy' || order?.kind === 'split')
        return rivals.length ? undefined : { kind: order.kind };
    return createdFromAmongEquals(index, { name, log }, nearest, ranking);
}
/** A record or a pull request outranks a reflog: after a split, the lower half's commits were made on the upper one. */
const isDeclaredAbove = (index, topic, name) => index.basesBelow(topic).includes(name);
function createdFromAmongEquals({ createdFrom }, { name, log }, { candidates }, { winner, rivals }) {
    const equals = candidates.filter(({ isLongLived, leftAt }) => isLongLived && leftAt === winner.leftAt);
    if (!log || (0,reflogs/* wasMovedSinceCreation */.Mx)(log) || (equals.length < 2 && !rivals.length))
        return undefined;
    const source = createdFrom?.(name);
    const parent = equals.find((each) => each.name === source);
    return parent && (parent !== winner || rivals.length) ? { kind: 'parent', parent, because: cut_order/* CREATED_FROM */.k } : undefined;
}
/** The topics that once had a commit of the head's line, and have replaced it since. History may show no trace of that. */
function rewrittenParents(graph, index, head, line) {
    const { reflogOf, localBranches, createdFrom } = index;
    const ids = line.map((node) => graph.id(node));
    const ownFrom = ids.findLastIndex((id) => (0,reflogs/* wasMadeOn */.M0)(head.log, id));
    if (!reflogOf || !localBranches || ownFrom === ids.length - 1)
        return [];
    const source = head.log && createdFrom?.(head.name);
    const topics = index.considered.filter(({ name }) => name !== head.name &&
        (localBranches.has(name) || name === source) &&
        !index.isLongLived(name) &&
        !isDeclaredAbove(index, name, head.name));
    return (0,lookup/* mapTogether */.D_)(topics, (branch) => {
        const log = reflogOf(branch.name);
        const wasItsOwn = (id) => (0,reflogs/* wasMadeOn */.M0)(log, id) || (branch.name === source && (0,reflogs/* wasTipOf */.eD)(log, id));
        const leftAt = ids.findIndex((id, at) => at > ownFrom && wasItsOwn(id));
        const [fork, tip] = [line[leftAt], graph.node(branch.tip)];
        if (!log || fork === undefined || (0,graph_compare/* contains */.gR)(graph, tip, fork))
            return [];
        const wasItsOwnWork = (id) => !index.kinds.longLived.some((trunk) => (0,graph_lines/* linesOf */.Dx)(graph).has(graph.node(trunk.tip), graph.node(id))) ||
            (0,graph_compare/* contains */.gR)(graph, graph.node(id), tip);
        const asked = { head: ids[0] ?? '', name: head.name };
        const { whose } = (0,ownership/* whoseCommits */.r)(graph, index, asked, { branch, isTopic: true });
        const isReplaced = ids.slice(leftAt).some((id) => {
            const found = whose.get(id);
            return found?.kind === 'replaced' && found.of === branch.name && wasItsOwnWork(found.by);
        });
        if (!isReplaced)
            return [];
        const parent = { name: branch.name, branch, tip, isLongLived: false, leftAt };
        const because = 'the reflog shows that the branch grew from an earlier version of it';
        return [{ kind: 'parent', parent, rank: branch.name === source ? 0.5 : 1.5, because }];
    }).flat();
}

;// CONCATENATED MODULE: ./lib/parent/refine.js





const DOUBTS = {
    copy: 'shows that the nearer branch was created as a copy of this one',
    split: 'shows that it was split off this branch, if it is no copy',
};
/** Rankings are kept for each list of branches, so the same list must come back when the question is asked again. */
const narrowings = (0,memo/* oncePer */.Pu)(() => new Map());
/** `rankAmong` ranks by history, and is asked again whenever a branch is ruled out. */
function refine(graph, subject, index, rankAmong) {
    const name = subject.localName ?? (0,model_subject/* ownNameOf */.R)(subject);
    const log = index.logsKeptBy === 'clone' ? 'the reflog' : "GitHub's record of pushes";
    const without = (names, passedOver = []) => {
        const considered = (0,memo/* remembered */.HK)(narrowings(index.considered), JSON.stringify(names), () => index.considered.filter((branch) => !names.includes(branch.name)));
        const rest = refine(graph, subject, { ...index, considered }, rankAmong);
        return { ...rest, passedOver: [...passedOver, ...rest.passedOver] };
    };
    const nearest = rankAmong(index);
    const { ranking } = nearest;
    if (!ranking)
        return { nearest, fitting: [], because: '', passedOver: [] };
    const { winner, rivals, because, runnerUp } = ranking;
    const byHistory = { nearest, fitting: [winner, ...rivals], because, runnerUp, passedOver: [] };
    if (nearest.isLongLived)
        return byHistory;
    const doneAmong = (topics) => (0,lookup/* mapTogether */.D_)(topics, (topic) => (0,merged_topics/* mergedTopic */.Y)(graph, subject, index, nearest, topic) ?? []).flat();
    const [answer] = (0,lookup/* bothOf */.v_)(() => (name === undefined ? undefined : askReflogs(graph, index, name, nearest)), () => doneAmong(byHistory.fitting));
    if (answer?.kind === 'children') {
        const rest = without(answer.names);
        const [child, ...more] = answer.names;
        const children = more.length ? `'${child}' and others, which are nearer, were` : `'${child}', which is nearer, was`;
        return rest.fitting.length > 1 ? rest : { ...rest, because: `${log} shows that ${children} cut from this branch` };
    }
    const second = answer?.kind === 'parent' && byHistory.fitting.find((each) => each.name !== answer.parent.name);
    const refined = answer?.kind === 'parent'
        ? { ...byHistory, fitting: [answer.parent], because: answer.because, runnerUp: second ? second.branch : runnerUp }
        : byHistory;
    const merged = doneAmong(refined.fitting);
    if (merged.length)
        return without(merged.map(({ branch }) => branch.name), merged);
    if (answer?.kind !== 'copy' && answer?.kind !== 'split')
        return refined;
    const rest = without([winner.name]);
    const fitting = answer.kind === 'copy' ? [...rest.fitting, winner] : [winner, ...rest.fitting];
    return { ...rest, fitting, because: `${log} ${DOUBTS[answer.kind]}` };
}

;// CONCATENATED MODULE: ./lib/parent/choose.js











const IS_DEFAULT_BRANCH = 'it is the default branch';
function chooseParent(graph, subject, index, settings) {
    const rule = (0,parent_eligible/* ruleFor */.sG)(subject, index, settings);
    const declared = declaredParent(subject, index, settings);
    if (rule)
        (0,parent_eligible/* checkParentsExist */.n0)(rule, index);
    // GitHub's record costs requests, which are not spent on a parent that history does not choose.
    const isFree = index.logsKeptBy !== 'GitHub' || (!declared && !rule);
    const evidence = isFree ? index : { ...index, reflogOf: undefined, mergedPullsWith: undefined };
    // After `git switch -c backport`, the commits are the copy's as much as the original's, and a move takes them along.
    const isTwin = (branch) => (0,merged/* merelyPointsAt */.ZL)(index, branch, subject.head);
    const refined = refine(graph, subject, subject.isMoving ? { ...evidence, considered: index.considered.filter((branch) => !isTwin(branch)) } : evidence, (among) => nearestByHistory(graph, subject, among));
    const recorded = declared ? undefined : recordedParent(graph, subject, index, refined);
    const whyNone = (0,model_subject/* ownNameOf */.R)(subject) === index.defaultBranch ? IS_DEFAULT_BRANCH : 'it grew from no eligible branch';
    const found = declared ??
        recorded?.choice ??
        (rule ? ruledParent(graph, subject, index, rule, whyNone) : byHistoryAlone(refined, index, whyNone));
    const mayBeGrafted = !found.candidates.length && !refined.nearest.isLongLived && index.hasReplaceRefs?.();
    const choice = mayBeGrafted
        ? none(`${found.because}. This clone has replace refs (see 'git replace'), which are ignored here, since the server does not go by them`)
        : found;
    // History and the record may have passed over the same topic.
    const passedOver = [...refined.passedOver, ...(recorded?.passedOver ?? [])].filter(({ branch }, at, all) => all.findIndex((each) => each.branch.name === branch.name) === at);
    const [named] = subject.pull?.closed ? [] : (declared?.candidates ?? []);
    const landed = named && landingOf(graph, subject, index, refined, named);
    const landedParent = landed?.isWhole ? landed : undefined;
    return { choice, rule, byHistory: refined.nearest, cutFrom: refined.fitting[0]?.name, passedOver, landedParent };
}
/** A clone that never fetched the default branch may lack the true parent. A guess there is an error, unless it is a trunk. */
function requireTrunk({ choice: { source }, byHistory: { origin } }, index) {
    const isTrunk = origin && !(0,branches_names/* isReleaseName */.jn)(origin.name) && !(0,branches_names/* isEnvironmentName */.tq)(origin.name);
    const isNamed = source !== undefined && source !== 'history';
    if (index.missingDefault && !isNamed && !isTrunk)
        throw index.missingDefault;
}
const certain = (parent, source, because) => ({
    candidates: [parent],
    source,
    confidence: 'certain',
    because,
});
const none = (because) => ({ candidates: [], because });
function declaredParent(subject, { branches }, { baseBranch }) {
    if (baseBranch !== undefined) {
        const parent = (0,model_branch/* requireBranch */.oz)(branches, baseBranch, 'base-branch');
        return parent.name === (0,model_subject/* ownNameOf */.R)(subject)
            ? none('it is the base-branch itself')
            : certain(parent, 'input', 'base-branch names it');
    }
    if (!subject.pull)
        return undefined;
    const { base, closed } = subject.pull;
    const lastTip = closed?.mergeCommit ?? closed?.baseTip;
    const parent = branches.find(({ name }) => name === base) ?? (lastTip && { name: base, tip: lastTip });
    if (parent)
        return certain(parent, 'pull-request', 'it is the base of the pull request');
    if (closed)
        return none("the pull request's base is gone");
    throw new errors/* HistoryError */.tx(`The pull request's base, '${base}', is not among the branches.`, 'Restore that branch, or give the pull request another base.');
}
/** A branch that was named, and not found near the head. */
function asFitting(graph, index, { near }, branch) {
    const { name } = branch;
    const isLongLived = index.isLongLived(name) || near.some((each) => each.name === name && each.isLongLived);
    return { name, branch, tip: graph.node(branch.tip), isLongLived, leftAt: Infinity };
}
/** Where a named parent has landed. The ranking may have seen that already, and knows more of where the head left it. */
function landingOf(graph, subject, index, refined, named) {
    const { nearest, passedOver } = refined;
    const seen = passedOver.find(({ branch, isWhole }) => isWhole && branch.name === named.name);
    return seen ?? (0,merged_topics/* mergedTopic */.Y)(graph, subject, index, nearest, asFitting(graph, index, nearest, named));
}
/** A record whose branch is gone, or has been merged, is passed over. */
function recordedParent(graph, subject, index, refined) {
    const branch = index.recordedParentOf(subject.localName ?? subject.branch ?? '');
    if (!branch || branch.name === subject.branch)
        return undefined;
    const { nearest } = refined;
    const topic = asFitting(graph, index, nearest, branch);
    const { name, tip } = topic;
    const { origin } = nearest;
    const merged = landingOf(graph, subject, index, refined, branch);
    if (merged)
        return { passedOver: [merged] };
    const wasMerged = origin && !topic.isLongLived && origin.name !== name && (0,merge_of/* mergeOf */.u)(graph, tip, origin.tip) !== undefined;
    return wasMerged ? undefined : { choice: certain(branch, 'recorded', 'it is recorded as the parent in this clone') };
}
function ruledParent(graph, subject, index, rule, whyNone) {
    if (!rule.parents.hasAny)
        return none('its rule gives it none');
    const [only, ...others] = (0,parent_eligible/* eligibleFor */.PU)(graph, subject, index, rule);
    if (!others.length) {
        const isRelated = only && (0,graph_compare/* compare */.UD)(graph, graph.node(subject.head), only.tip).mergeBases.length > 0;
        return isRelated ? certain(only.branch, 'rules', 'it is the only branch that the rule allows') : none(whyNone);
    }
    const isAllowed = ({ name }) => (0,parent_eligible/* isAllowedBy */.go)(rule, index, name);
    const byHistory = nearestByHistory(graph, subject, index);
    const allowed = { ...index, considered: index.considered.filter(isAllowed) };
    const refined = refine(graph, subject, allowed, (among) => {
        const isLeft = ({ name }) => among.considered.some((branch) => branch.name === name);
        const ranking = nearestByRule(graph, subject, among, rule);
        return {
            ...byHistory,
            ranking,
            near: byHistory.near.filter(isLeft),
            candidates: byHistory.candidates.filter(isLeft),
        };
    });
    return ranked(refined, 'rules', whyNone);
}
function byHistoryAlone(refined, { considered, defaultBranch }, whyNone) {
    const isFarther = refined.fitting.length > 0 &&
        !refined.nearest.candidates.some(({ isDefault }) => isDefault) &&
        considered.some(({ name }) => name === defaultBranch);
    return { ...ranked(refined, 'history', whyNone), fartherDefault: isFarther ? defaultBranch : undefined };
}
function ranked({ fitting, because, runnerUp }, source, whyNone) {
    if (!fitting.length)
        return none(whyNone);
    const candidates = fitting.map(({ branch }) => branch);
    return { candidates, source, confidence: candidates.length > 1 ? 'ambiguous' : 'likely', because, runnerUp };
}

;// CONCATENATED MODULE: ./lib/parent/shared-commit.js



/** The commit fewest steps from the head, the head included, that one of `eligible` has. */
function nearestSharedCommit(graph, head, eligible) {
    if (!eligible.length)
        return undefined;
    const known = (0,walks/* ancestorsOf */.Gw)(graph, eligible.map(({ tip }) => tip));
    const passed = [];
    const settledSharers = (horizon) => {
        const live = eligible.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon);
        const tips = live.map(({ tip }) => tip);
        (0,enough/* settle */.G9)(graph, tips, passed, horizon);
        const held = (0,walks/* ancestorsOf */.Gw)(graph, tips);
        const node = passed.find((each) => held[each]);
        if (node === undefined)
            return undefined;
        const positionIn = (0,walks/* earliestContained */.Fu)(graph, [node]);
        const sharers = live
            .filter(({ tip }) => positionIn(tip) === 0)
            .sort((a, b) => a.preference - b.preference || (0,model_branch/* byName */.nG)(a, b));
        return { id: graph.id(node), branches: sharers.map(({ name }) => name) };
    };
    for (const generation of (0,walks/* generations */.YZ)(graph, head)) {
        // The commits already passed may be enough to answer, and then this generation need not be read.
        const nearer = generation.some((node) => !graph.isRead(node)) && settledSharers((0,enough/* horizonOf */.dK)(graph, passed));
        if (nearer)
            return nearer;
        for (const node of generation)
            passed.push(node);
        if (!generation.some((node) => known[node] || !graph.isRead(node)))
            continue;
        const shared = settledSharers((0,enough/* horizonOf */.dK)(graph, passed));
        if (shared)
            return shared;
    }
    return settledSharers(-Infinity);
}

;// CONCATENATED MODULE: ./lib/gate/lineage.js





function traceLineage(graph, subject, index, settings) {
    const parentage = chooseParent(graph, subject, index, settings);
    requireTrunk(parentage, index);
    const { choice, rule, byHistory, cutFrom, passedOver, landedParent } = parentage;
    const head = graph.node(subject.head);
    return {
        choice,
        rule,
        divergences: choice.candidates.map((parent) => (0,divergence/* asBeforeMerge */._1)(graph, subject, (0,divergence/* measure */.xP)(graph, subject.head, parent))),
        passedOver,
        landedParent,
        origin: byHistory.origin?.branch,
        longLived: new Set(byHistory.candidates.filter(({ isLongLived }) => isLongLived).map(({ name }) => name)),
        isLongLived: byHistory.isLongLived,
        cutFrom,
        wrongCut: wrongCutOf(graph, subject, index, parentage),
        shared: subject.isVerdictOnly
            ? undefined
            : nearestSharedCommit(graph, head, (0,parent_eligible/* eligibleFor */.PU)(graph, subject, index, rule)),
    };
}
/** The cut is wrong only where the head carries commits of that branch that its allowed parents lack. */
function wrongCutOf(graph, subject, index, parentage) {
    const { rule, byHistory, choice } = parentage;
    const { origin } = byHistory;
    if (!rule?.parents.hasAny || !origin)
        return undefined;
    const isAllowed = (name) => (0,parent_eligible/* isAllowedBy */.go)(rule, index, name);
    if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
        return undefined;
    const allowed = choice.candidates.filter(({ name }) => isAllowed(name));
    if (allowed.some(({ tip }) => (0,graph_compare/* contains */.gR)(graph, graph.node(tip), origin.fork)))
        return undefined;
    // The forbidden branch may have merged the head's own first commits. Those stay the head's.
    const head = graph.node(subject.head);
    const ownWork = [...(0,graph_compare/* compare */.UD)(graph, head, origin.tip).own, ...byHistory.line.slice(0, origin.leftAt)];
    const isOwnWork = new Set(ownWork);
    const [parent] = choice.candidates;
    const ahead = parent ? (0,graph_compare/* compare */.UD)(graph, head, graph.node(parent.tip)).own : [];
    return { branch: origin.name, commits: ahead.filter((node) => !isOwnWork.has(node)).map((node) => graph.id(node)) };
}

// EXTERNAL MODULE: ./lib/terms.js
var terms = __webpack_require__(8007);
;// CONCATENATED MODULE: ./lib/gate/exemptions.js
// The branches that get a status and counts, but pass whatever those are.

function exemptionFor({ subject, lineage, ownership, index, settings }) {
    const { pull } = subject;
    const name = (0,model_subject/* ownNameOf */.R)(subject);
    if (pull?.closed)
        return { because: `the pull request is ${pull.closed.isMerged ? 'merged' : 'closed'}` };
    if (ownership.isMerged && lineage.divergences[0]?.status !== 'contained')
        return { because: 'nothing of it is left to merge' };
    if (subject.hasSkipLabel)
        return { because: 'the pull request has the skip-label' };
    if (name === undefined)
        return undefined;
    if (settings.exempt.matches(name))
        return { because: 'it matches exempt' };
    if (pull && lineage.rule?.mergesInto.matches(pull.base))
        return { because: 'its rule lets it be merged there as it stands' };
    if (!subject.asPullRequest)
        return lineage.isLongLived ? { because: 'it is a long-lived branch' } : undefined;
    // Anyone can pick a name that looks long-lived, so for a pull request that is not enough.
    const isDeclared = [index.defaultBranch, 'develop', 'dev'].includes(name) || settings.longLived.matches(name);
    return isDeclared ? { because: 'it is a long-lived branch', baseStillCounts: true } : undefined;
}

// EXTERNAL MODULE: ./lib/gate/requirements.js
var requirements = __webpack_require__(6716);
// EXTERNAL MODULE: ./lib/gate/watch.js
var watch = __webpack_require__(3501);
;// CONCATENATED MODULE: ./lib/gate/verdict.js





function decide(graph, subjectCase) {
    const { settings, lineage } = subjectCase;
    const requires = (name) => settings.require.some((each) => each === name);
    const exemption = exemptionFor(subjectCase);
    if (exemption) {
        const problem = exemption.baseStillCounts && requires('follows-rules') && (0,requirements/* checkBase */.qD)(subjectCase);
        return problem ? { problems: [problem] } : { problems: [], sparedBecause: exemption.because };
    }
    if (lineage.choice.confidence === 'ambiguous' && settings.whenAmbiguous === 'fail')
        return { problems: [{ kind: 'ambiguous', violation: 'ambiguous' }] };
    const byCandidate = (0,lookup/* mapTogether */.D_)(lineage.divergences, (divergence) => (0,requirements/* historyProblems */.RZ)(graph, divergence, subjectCase));
    const holding = byCandidate.findIndex((problems) => !problems.length);
    const onHistory = settings.whenAmbiguous === 'all' ? byCandidate.flat() : holding >= 0 ? [] : (byCandidate[0] ?? []);
    const found = [...onHistory, (0,requirements/* checkBase */.qD)(subjectCase) ?? (0,requirements/* checkCut */.jf)(subjectCase), (0,requirements/* checkName */.I3)(subjectCase)];
    const [likeliest] = lineage.divergences;
    // Only then have the folders been read, which may take a fetch.
    const wasWatched = likeliest?.status === 'behind' &&
        (requires('rebased') || requires('up-to-date')) &&
        !byCandidate[0]?.some(({ kind }) => kind === 'behind' || kind === 'landed-parent');
    return {
        unmatchedPatterns: wasWatched ? (0,watch/* unmatchedPatterns */.xo)(likeliest, subjectCase) : undefined,
        problems: terms/* REQUIREMENTS */.dq.filter(requires).flatMap((name) => found.find((problem) => problem?.violation === name) ?? []),
        savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : undefined,
    };
}

;// CONCATENATED MODULE: ./lib/runs/ask-ahead.js




/** A head with more commits than this beyond a branch is probably on another line. */
const MOST_OWN = 30;
/** No commit is read for the guess, and its answer is not used. */
function askAhead(graph, subject, index) {
    if (!index.mergedPullsWith ||
        subject.isVerdictOnly ||
        subject.pull?.closed ||
        index.isLongLived(subject.branch ?? ''))
        return;
    try {
        const branch = likelyParent(graph, subject, index);
        // Files would have to be fetched.
        const evidence = { ...index, files: undefined };
        if (branch)
            (0,ownership/* whoseCommits */.r)(graph, evidence, (0,merged_topics/* headOfSubject */.U)(subject), { branch, isTopic: !index.isLongLived(branch.name) });
    }
    catch {
        // Whatever is lacking or has failed comes up again if the guess was right.
    }
}
/** The pull request's base, or else the trunk that has most of the head. */
function likelyParent(graph, { head, pull }, { considered, defaultBranch }) {
    const isLikely = ({ name }) => pull ? name === pull.base : name === defaultBranch || (0,branches_names/* isDevelopmentName */.D5)(name);
    const [nearest] = considered
        .filter(isLikely)
        .map((branch) => ({ branch, own: (0,graph_compare/* compareKnown */.nI)(graph, graph.node(head), graph.node(branch.tip)).own.length }))
        .sort((a, b) => a.own - b.own || Number(b.branch.name === defaultBranch) - Number(a.branch.name === defaultBranch));
    return nearest && nearest.own > 0 && nearest.own <= MOST_OWN ? nearest.branch : undefined;
}

;// CONCATENATED MODULE: ./lib/runs/judge.js
// From subjects to results. Every front comes through here.















async function judgeFor(subjects, view, settings) {
    (0,settings_settings/* checkConsistency */.zV)(settings);
    const { history } = view;
    const whole = await readBranchIndex(view, settings, subjects);
    const now = Date.now() / 1000;
    return async (subject, evidence) => {
        const index = evidence ? { ...whole, ...evidence } : whole;
        try {
            const lineage = await history.answer((graph) => {
                try {
                    return traceLineage(graph, subject, index, settings);
                }
                catch (error) {
                    if (error instanceof graph_graph/* Unread */.I_)
                        askAhead(graph, subject, index);
                    throw error;
                }
            });
            const traced = { subject, lineage, index, settings };
            const isWhole = !subject.isVerdictOnly;
            const [ownership, copy] = await Promise.all([
                history.answer((graph) => (0,gate_traced/* ownershipIn */.V_)(graph, traced)),
                isWhole ? history.answer((graph) => remoteCopyOf(graph, traced)) : { wasHad: false },
            ]);
            const subjectCase = { ...traced, ownership, now };
            const verdict = await history.answer((graph) => decide(graph, subjectCase));
            const [fix, diffBase] = isWhole
                ? await Promise.all([
                    history.answer((graph) => (0,fix_advice/* fixFor */.jc)(graph, subjectCase, verdict, copy, pushOf(subject, copy, settings))),
                    subject.skipsDiffBase ? undefined : history.answer((graph) => diffBaseOf(graph, traced)).catch(unknownBase),
                ])
                : [];
            return { kind: 'judged', ...traced, ownership, verdict, copy, diffBase, fix };
        }
        catch (error) {
            // A remote that is out of reach is not about one subject, and the caller may have another source.
            if (!(error instanceof errors/* GitParentError */.hx) || error instanceof transfer/* UnreachableError */.Jk)
                throw error;
            return { kind: 'undetermined', subject, settings, error };
        }
    };
}
/** The verdict does not hang on it. */
function unknownBase(error) {
    if (!(error instanceof errors/* HistoryError */.tx))
        throw error;
    return { because: 'the history that shows it could not be read' };
}
const lastIndex = new WeakMap();
/** Answers are kept for each index, so the layers of a stack gain by sharing one. Only two settings shape it. */
function indexOf(evidence, settings) {
    const last = lastIndex.get(evidence);
    if (last?.settings.ignore === settings.ignore && last.settings.longLived === settings.longLived)
        return last.index;
    const index = (0,branch_index/* indexBranches */.z)(evidence, settings);
    lastIndex.set(evidence, { settings, index });
    return index;
}
/** Reads every tip that can matter, and the subjects' heads, in one round. */
async function readBranchIndex({ evidence, history }, settings, subjects, depth) {
    const index = indexOf(evidence, settings);
    const tips = index.considered.map(({ tip }) => tip);
    await history.readTips([...subjects.map(({ head }) => head), ...tips], depth);
    const lost = tips.find((tip) => !history.has(tip));
    if (lost)
        throw (0,views_history/* missingCommit */.Kj)(lost);
    return index;
}
/** Each subject in its own view, since branches of one clone may go by different remotes. */
async function judgeEach(subjects, openedFor, settings) {
    const judges = new Map();
    return Promise.all(subjects.map(async (subject) => {
        const { view } = await openedFor(subject.head);
        return (await remembered(judges, view, () => judgeFor(subjects, view, settings)))(subject);
    }));
}

// EXTERNAL MODULE: ./lib/action/request.js
var request = __webpack_require__(1470);
// EXTERNAL MODULE: ./lib/github/pages.js
var github_pages = __webpack_require__(4754);
;// CONCATENATED MODULE: ./lib/github/activity.js
// GitHub's record of the pushes to a branch. It is a reflog on the server.




const MOST_PAGES = 2;
const MOST_REQUESTS = 20;
/** The record is never needed, so one that is empty, refused, broken or over the run's allowance is just absent. */
function pushRecordOf(api) {
    let requests = 0;
    const mayAsk = () => ++requests <= MOST_REQUESTS;
    /** Newest first, and up to the row that `isLast`. */
    async function rowsOf(filter, mostPages, isLast) {
        if (!mayAsk())
            return [];
        const rows = [];
        const first = api.octokit.rest.repos.listActivities({ ...api.repo, ...filter, per_page: github_pages/* PER_PAGE */.EK });
        let pages = 0;
        for await (const { items, next } of (0,github_pages/* pagesFrom */.lf)(api, first)) {
            for (const row of items.filter(({ ref }) => ref === (filter.ref ?? ref))) {
                rows.push(row);
                if (isLast?.(row, rows.length - 1))
                    return rows;
            }
            if (next === undefined || ++pages >= mostPages || !mayAsk())
                break;
        }
        return rows;
    }
    async function logOf(filter, mostPages) {
        // What lies before a deletion is about another branch of the same name.
        const isLast = (row, at) => isCreation(row) || (isDeletion(row) && at > 0);
        const rows = await rowsOf(filter, mostPages, isLast).catch(() => []);
        const updates = rows
            .filter((row) => !isDeletion(row))
            .map(updateFrom)
            .reverse();
        return updates.length && updates.every(isSound) ? { keptBy: 'GitHub', updates } : undefined;
    }
    return {
        reflogOf: (branch) => logOf({ ref: model_branch/* BRANCH_PREFIX */.sM + branch }, MOST_PAGES),
        forcePushesTo: (branch) => logOf({ ref: model_branch/* BRANCH_PREFIX */.sM + branch, activity_type: 'force_push' }, 1),
        async recentTips() {
            const tips = new Map();
            for (const { ref, before, after } of await rowsOf({}, 1).catch(() => []))
                for (const id of [before, after])
                    (0,memo/* remembered */.HK)(tips, id, () => []).push((0,model_branch/* branchOfRef */.V4)(ref) ?? ref);
            return tips;
        },
    };
}
const isCreation = (row) => row.activity_type === 'branch_creation' || (0,model_commit/* isZeroId */.aF)(row.before);
const isDeletion = (row) => row.activity_type === 'branch_deletion' || (0,model_commit/* isZeroId */.aF)(row.after);
function updateFrom(row) {
    const { before, after } = row;
    const at = Date.parse(row.timestamp) / 1000;
    return isCreation(row)
        ? { kind: 'creation', after, at }
        : { kind: 'push', before, after, at, isFastForward: row.activity_type !== 'force_push' };
}
const isSound = ({ before, after, at }) => (0,model_commit/* isCommitId */.jh)(after) && (0,model_commit/* isCommitId */.jh)(before ?? after) && Number.isFinite(at);

// EXTERNAL MODULE: ./lib/github/failures.js
var github_failures = __webpack_require__(1887);
// EXTERNAL MODULE: ./lib/github/payloads.js
var payloads = __webpack_require__(567);
// EXTERNAL MODULE: ./lib/github/pulls.js
var github_pulls = __webpack_require__(8814);
;// CONCATENATED MODULE: ./lib/github/squashes.js
// A squash merge leaves no trace in git of the commits that went into it. GitHub knows them.





const MOST_PAGES_OF_CLOSED = 2;
function squashesOn(api) {
    const { octokit, repo } = api;
    const completed = new Map();
    const commits = new Map();
    async function ifLanded(listed, landedAs) {
        const { number, head, branch, fromFork } = listed;
        const mergeCommit = (await (0,memo/* remembered */.HK)(completed, number, () => (0,github_pulls/* withMergeCommit */.gK)(api, listed))).closed?.mergeCommit;
        if (mergeCommit === undefined || !landedAs.includes(mergeCommit))
            return [];
        const held = await (0,memo/* remembered */.HK)(commits, number, () => (0,github_pages/* allPages */.S4)(api, octokit.rest.pulls.listCommits({ ...repo, pull_number: number, per_page: github_pages/* PER_PAGE */.EK })));
        const ids = [head, ...held.map(({ sha }) => sha)];
        return [{ number, head, branch: fromFork ? undefined : branch, mergeCommit, commits: ids }];
    }
    const mergedAmong = async (pulls, landedAs) => (await Promise.all(pulls.map((pull) => ifLanded((0,payloads/* pullFrom */.Wv)(pull), landedAs)))).flat();
    const recentlyClosed = (0,memo/* once */.Oo)(async () => {
        const query = { ...repo, state: 'closed', sort: 'updated', direction: 'desc', per_page: github_pages/* PER_PAGE */.EK };
        return (await (0,github_pages/* withLaterPages */.z6)(api, await (0,github_pages/* pageOf */.ZZ)(octokit.rest.pulls.list(query)), MOST_PAGES_OF_CLOSED)).items;
    });
    return {
        async with(commit, landedAs) {
            const holding = await (0,github_pulls/* pullsWith */.Nb)(api, commit).catch(github_failures/* undefinedIfMissing */.qC);
            if (holding)
                return mergedAmong(holding, landedAs);
            // Not every server can look pull requests up by a commit.
            const merged = await mergedAmong(await recentlyClosed(), landedAs);
            return merged.filter((pull) => pull.mergeCommit === commit || pull.commits.includes(commit));
        },
        async from(branch, landedAs) {
            const query = { ...repo, state: 'closed', head: `${repo.owner}:${branch}` };
            const { items } = await (0,github_pages/* pageOf */.ZZ)(octokit.rest.pulls.list(query));
            return mergedAmong(items.filter(({ head }) => head.ref === branch), landedAs);
        },
    };
}

;// CONCATENATED MODULE: ./lib/action/judge/evidence.js
// What GitHub knows besides the commit graph, as the engine takes it.




/** One for a whole run, so that nothing is asked twice. The lookups cost no request until they are used. */
function gitHubEvidence({ api, runner }, { pulls, protectedBranches }) {
    if (!api)
        return {};
    const record = pushRecordOf(api);
    const squashes = squashesOn(api);
    const keyOf = (start, landedAs) => `${start} ${landedAs[0]} ${landedAs.length}`;
    const ifAny = async (request) => (await (0,judge_listing/* answerTo */.oy)(runner, 'The squash merges', request)).value ?? [];
    return {
        pulls: pulls.value,
        protectedBranches: protectedBranches.value,
        mergedPullsWith: (0,lookup/* lookup */.$I)(({ commit, landedAs }) => keyOf(commit, landedAs), ({ commit, landedAs }) => ifAny(squashes.with(commit, landedAs))),
        mergedPullsFrom: (0,lookup/* lookup */.$I)(({ branch, landedAs }) => keyOf(branch, landedAs), ({ branch, landedAs }) => ifAny(squashes.from(branch, landedAs))),
        logsKeptBy: 'GitHub',
        reflogOf: (0,lookup/* lookup */.$I)((branch) => branch, record.reflogOf),
        forcePushesTo: (0,lookup/* lookup */.$I)((branch) => branch, record.forcePushesTo),
        recentTips: (0,lookup/* lookup */.$I)(() => '', record.recentTips),
    };
}

;// CONCATENATED MODULE: ./lib/action/judge/results.js
var _a;
// The results of a run. Each subject is judged once, and those that are asked for together share their reading.








const explained = (result, reader) => ({
    result,
    explanation: (0,render_explanation/* explain */.WE)(result, reader),
});
const undetermined = (error, known = {}) => explained({ kind: 'undetermined', ...known, error: (0,errors/* asOurError */.Fy)(error) });
class Results {
    job;
    hosted;
    listing;
    loaded;
    evidence;
    #known = new Map();
    /** Branches that were found to have moved since they were listed. */
    #moved = new Map();
    #batch;
    constructor(job, hosted, listing, loaded, evidence = gitHubEvidence(job, listing)) {
        this.job = job;
        this.hosted = hosted;
        this.listing = listing;
        this.loaded = loaded;
        this.evidence = evidence;
    }
    get settingsError() {
        return this.loaded.error;
    }
    /** The same repository, judged by other settings. */
    under(change) {
        const { settings, error } = this.loaded;
        const changed = error ? settings : change(settings);
        return !changed || changed === settings ? this : this.#copy({ settings: changed }, this.evidence);
    }
    /** The repository once these pushes are through. GitHub's record may not have them yet, and Gitea keeps none. */
    after(pushes, pulls) {
        const at = Date.now() / 1000;
        const reflogOf = (name) => {
            const log = this.evidence.reflogOf?.(name);
            const push = pushes.find(({ branch }) => branch === name);
            if (!push || log?.updates.some(({ after }) => after === push.to))
                return log;
            return {
                keptBy: 'GitHub',
                updates: [...(log?.updates ?? []), { kind: 'push', before: push.from, after: push.to, at }],
            };
        };
        const results = this.#copy(this.loaded, { ...this.evidence, pulls, reflogOf: (0,lookup/* askedOnce */.mb)(reflogOf) });
        for (const { branch, to } of pushes)
            results.noteTip(branch, to);
        return results;
    }
    #copy(loaded, evidence) {
        const results = new _a(this.job, this.hosted, this.listing, loaded, evidence);
        for (const [branch, tip] of this.#moved)
            results.noteTip(branch, tip);
        return results;
    }
    /** It never rejects. Settings that could not be loaded leave everything undetermined. */
    of(asked) {
        const { settings, error } = this.loaded;
        if ('kind' in asked) {
            const subject = asked.kind === 'skipped' ? undefined : asked.subject;
            const cause = error ?? (asked.kind === 'skipped' ? undefined : asked.error);
            return Promise.resolve(cause ? undetermined(cause, { subject, settings }) : explained(asked));
        }
        if (error)
            return Promise.resolve(undetermined(error, { subject: asked, settings }));
        const result = this.#known.get(keyOf({ ...asked, isVerdictOnly: false })) ??
            this.#known.get(keyOf(asked)) ??
            this.#judge(asked, settings).catch((cause) => undetermined(cause, { subject: asked, settings }));
        this.#known.set(keyOf(asked), result);
        return result;
    }
    /** From now on, everything is judged against this tip. */
    noteTip(branch, tip) {
        if (this.#moved.get(branch) === tip)
            return;
        this.#moved.set(branch, tip);
        this.#known.clear();
    }
    async #judge(subject, settings) {
        this.#batch ??= { subjects: [], judges: new Map() };
        const { subjects, judges } = this.#batch;
        subjects.push(subject);
        const result = await this.hosted.use(async (view) => {
            if (this.#batch?.subjects === subjects)
                this.#batch = undefined;
            const judge = judges.get(view) ?? judgeFor(subjects, this.#withEvidence(view), settings);
            judges.set(view, judge);
            return (await judge)(subject);
        });
        if (result.kind === 'judged')
            this.#refuseBlindPass(result);
        return explained(result, { canAsk: result.kind === 'judged' && (0,request/* isWorthAsking */.SY)(this.job, result) });
    }
    #withEvidence({ evidence, history }) {
        const moved = [...this.#moved].map(([name, tip]) => ({ name, tip, remote: 'origin' }));
        const branches = [...evidence.branches.filter(({ name }) => !this.#moved.has(name)), ...moved].sort(model_branch/* byName */.nG);
        return { history, evidence: { ...evidence, ...this.evidence, branches } };
    }
    /** What failed to be listed may have named another parent, or the bottom of a stack for the rules. */
    #refuseBlindPass(judged) {
        const { subject, settings, lineage, verdict } = judged;
        const failure = this.listing.pulls.failure ?? this.listing.protectedBranches.failure;
        // A checkout that stands in has been warned about as being all that there is.
        if (!failure || this.hosted.isStandIn || !(0,gate_result/* passes */.WE)(judged))
            return;
        if (verdict.sparedBecause !== undefined || subject.pull?.closed || !settings.require.length)
            return;
        const isDeclared = lineage.choice.source === 'input' || lineage.choice.source === 'pull-request';
        if (!isDeclared || settings.rules.length)
            throw new errors/* HistoryError */.tx(`${failure.problem} They could change the verdict.`, failure.remedy);
    }
}
_a = Results;
const keyOf = ({ branch, head, pull, asPullRequest, hasSkipLabel, isVerdictOnly }) => JSON.stringify([branch, head, pull?.number, pull?.base, !pull?.closed, !asPullRequest, !hasSkipLabel, !isVerdictOnly]);

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/settings/file.js
var settings_file = __webpack_require__(1596);
;// CONCATENATED MODULE: ./lib/github/contents.js
// The settings file, from the REST API.


/** The first of `paths` that the default branch has. They are asked for side by side. */
async function hostedSettingsFile(api, paths) {
    for (const reply of await Promise.allSettled(paths.map((path) => fileAt(api, path)))) {
        if (reply.status === 'rejected')
            throw reply.reason;
        if (reply.value)
            return reply.value;
    }
    return undefined;
}
async function fileAt({ octokit, repo }, path) {
    const reply = await octokit.rest.repos.getContent({ ...repo, path }).catch(github_failures/* undefinedIfMissing */.qC);
    if (!reply)
        return undefined;
    const file = reply.data;
    // A folder is a list, and git has no empty ones.
    if (Array.isArray(file) ? file.length > 0 : file.type === 'symlink' || file.type === 'submodule')
        return undefined;
    if (Array.isArray(file) || file.type !== 'file' || typeof file.content !== 'string')
        throw new github_failures/* MalformedReply */.e$();
    const bytes = Buffer.from(file.content, 'base64');
    // GitHub leaves the content of a large file out.
    (0,settings_file/* refuseIfTooLarge */.hp)(path, file.size || bytes.length);
    if (file.size > bytes.length)
        throw new github_failures/* MalformedReply */.e$();
    return { name: path, bytes };
}

// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __webpack_require__(4);
// EXTERNAL MODULE: ./lib/settings/source.js
var source = __webpack_require__(4507);
// EXTERNAL MODULE: ./lib/action/inputs.js
var action_inputs = __webpack_require__(2618);
;// CONCATENATED MODULE: ./lib/action/judge/settings-file.js
// The settings of a run. The file comes from the default branch, so that no branch loosens its own rules.









/** Their workflow comes from the commit that they are about, so its files deserve no less trust. */
const ABOUT_OWN_COMMIT = [
    'create',
    'merge_group',
    'push',
    'registry_package',
    'release',
    'repository_dispatch',
    'schedule',
    'workflow_call',
    'workflow_dispatch',
];
/** It never rejects. */
async function settingsFor(job, hosted, listing) {
    const { policy, runner } = job;
    try {
        const file = await findFile(job, (paths) => onDefaultBranch(job, hosted, listing, paths));
        if (file)
            runner.log(`Settings: ${file.name}`);
        return { settings: await loadSettings(policy, file, runner.warn) };
    }
    catch (error) {
        return loadSettings(policy, undefined, runner.warn).then((settings) => ({ settings, error: (0,errors/* asOurError */.Fy)(error) }), (badInput) => ({ error: (0,errors/* asOurError */.Fy)(badInput) }));
    }
}
async function findFile(job, hostedFile) {
    const { workTree, inputs } = job;
    const { config } = inputs;
    if (config === undefined)
        return (await hostedFile(settings_file/* SETTINGS_PATHS */.RJ)) ?? ((await trustsCheckout(job)) ? (0,settings_file/* usualSettingsFile */.Of)(workTree) : undefined);
    if (await trustsCheckout(job))
        return (0,settings_file/* namedSettingsFile */.Hj)(workTree, config);
    return ((await hostedFile([external_node_path_.posix.normalize(config)])) ??
        (0,source/* refuse */.TR)({ where: 'config' }, `the default branch has no file ${(0,suggest/* quoted */.T)(config)}.`, "This run does not read a pull request's own files."));
}
/** Other runs can write about a stranger's commit, which a step before this one may have checked out. */
async function trustsCheckout({ event, inputs, checkout }) {
    const { name, ref, sha, payload } = event;
    // A pull request must not choose what is pushed, as by calling a long-lived branch a topic.
    if ((0,action_inputs/* fixesPulls */.QX)(inputs))
        return false;
    if (name === 'pull_request' || (ABOUT_OWN_COMMIT.includes(name) && inputs.pullRequest === undefined))
        return true;
    // A review runs on the test merge, and a deployment on whatever was deployed.
    const { head, base } = payload.pull_request ?? {};
    const isOurs = ref.startsWith('refs/pull/')
        ? base !== undefined && head?.repo?.full_name === base.repo.full_name
        : ref.startsWith('refs/') && payload.deployment?.ref !== sha;
    return isOurs && checkout !== undefined && (await (0,repository/* resolveCommit */.WL)(checkout.git, 'HEAD')) === sha;
}
/** Nothing only where it is known to have no such file. One that is out of reach is an error. */
async function onDefaultBranch({ api }, hosted, listing, paths) {
    try {
        const file = api && (await hostedSettingsFile(api, paths));
        // A token that may not read gets a 404 as well. The branches take the same permission, and show which it was.
        if (file || (api && !(await listing).protectedBranches.isRefused))
            return file;
    }
    catch (error) {
        if (error instanceof errors/* SettingError */.L_)
            throw error;
    }
    return hosted.fileOnDefaultBranch(paths);
}

// EXTERNAL MODULE: ./lib/action/trigger.js
var action_trigger = __webpack_require__(4999);
;// CONCATENATED MODULE: ./lib/github/runs.js
// The earlier runs of a workflow. Reading them takes `actions: read`.



/** The events whose run is about the branch's own tip. A fork's pull request can call its branch `main` too. */
const EVENTS = ['push', 'schedule', 'workflow_dispatch'];
/** GitHub gives no more of a filtered list. */
const runs_MOST_PAGES = 10;
/** The commits for which the workflow of this run succeeded on the branch, a page at a time, from the newest runs back. */
async function* successfulCommits(api, runId, branch) {
    const { octokit, repo } = api;
    const { workflow_id } = (await octokit.rest.actions.getWorkflowRun({ ...repo, run_id: runId })).data;
    if (!workflow_id)
        throw new github_failures/* MalformedReply */.e$();
    const query = { ...repo, workflow_id, branch, status: 'success', per_page: github_pages/* PER_PAGE */.EK };
    for (let page = 1, events = EVENTS; events.length && page <= runs_MOST_PAGES; page++) {
        const replies = await Promise.all(events.map((event) => octokit.rest.actions.listWorkflowRuns({ ...query, event, page })));
        if (!replies.every(({ data }) => Array.isArray(data.workflow_runs)))
            throw new github_failures/* MalformedReply */.e$();
        yield (replies
            .flatMap(({ data }) => data.workflow_runs)
            // A server that ignored a filter would make a failed run's changes look built.
            .filter((run) => run.conclusion === 'success' && run.head_branch === branch && EVENTS.includes(run.event))
            .map(({ head_sha }) => head_sha)
            .filter(model_commit/* isCommitId */.jh));
        events = events.filter((_, at) => replies[at]?.headers.link?.includes('rel="next"'));
    }
}

;// CONCATENATED MODULE: ./lib/action/judge/successes.js
// What `diff-since: last-success` goes by. It costs no request until a long-lived branch asks.





function successesOn({ api, inputs, runner, runId }, branch) {
    if (inputs.diffSince === 'push' || branch === undefined)
        return undefined;
    const pages = api && successfulCommits(api, runId, branch);
    const unknown = (reason, isRefused) => {
        runner.warn(runsUnread(reason, isRefused));
        return 'unknown';
    };
    // Pages are asked for in order, and each only once.
    return (0,lookup/* lookup */.$I)(String, async () => {
        if (!pages)
            return unknown('the token input is empty', false);
        try {
            return (await pages.next()).value ?? 'no more';
        }
        catch (error) {
            return unknown((0,errors/* messageOf */.bD)(error), (0,github_failures/* isRefusal */.vu)(error));
        }
    });
}

// EXTERNAL MODULE: ./lib/action/judge/targets.js
var judge_targets = __webpack_require__(1141);
;// CONCATENATED MODULE: ./lib/action/judge/subject.js
// The run's own subject: what its outputs and its exit code are about.







const skipped = ({ what, queueEntry }) => ({ kind: 'skipped', what, queueEntry });
/** A result where there is nothing to judge, or where it cannot be found. It never rejects. */
async function ownSubject(job, hosted, { target, open }) {
    if (target.kind === 'nothing')
        return skipped(target);
    if (target.kind === 'unknown')
        return { kind: 'undetermined', error: target.error };
    if (target.kind === 'pull')
        return { ...(0,judge_targets/* subjectOfPull */.D9)(job, target.pull), isVerdictOnly: false };
    try {
        return await hosted.use(async (view) => {
            const found = target.kind === 'name'
                ? await fromInput(target.name, view, hosted)
                : target.kind === 'commit'
                    ? await fromCommit(target, view)
                    : fromBranch(target, view);
            if ('kind' in found)
                return found;
            const subject = { ...found, successes: successesOn(job, found.branch) };
            // A pull request from the default branch carries its changes elsewhere. It does not give it a parent.
            if (found.branch === view.evidence.defaultBranch)
                return subject;
            const pull = open?.find(({ fromFork, branch }) => !fromFork && branch === found.branch);
            return { ...subject, pull, hasSkipLabel: pull && (0,payloads/* hasLabel */.RX)(pull, job.inputs.skipLabel) };
        });
    }
    catch (error) {
        const subject = target.kind === 'name' ? { branch: target.name } : { branch: target.branch, head: target.head };
        return { kind: 'undetermined', subject, error: (0,errors/* asOurError */.Fy)(error) };
    }
}
const fromBranch = ({ branch, head, mayBeTag, before }, { evidence }) => mayBeTag && !evidence.branches.some(({ name }) => name === branch) ? skipped(action_trigger/* A_TAG */.TW) : { branch, head, before };
async function fromInput(name, { evidence }, hosted) {
    const { branches } = evidence;
    const [branch] = (0,model_branch/* spellingsOf */.Hz)(name).flatMap((spelling) => branches.filter((each) => each.name === spelling));
    if (branch)
        return { branch: branch.name, head: branch.tip };
    const head = await hosted.resolve(name);
    if (head)
        return { head };
    const names = branches.map((each) => each.name);
    throw new errors/* SettingError */.L_(`branch: there is no branch, tag or commit ${(0,suggest/* quoted */.T)(name)}.`, (0,suggest/* didYouMean */.a)(name, names) || 'Name one that exists, or leave the input out.');
}
/** A name can spare a commit, and a fork's branch may be called `main` too. So the branch must be shown to hold it. */
async function fromCommit({ head, branch, isOurs }, view) {
    const { branches, defaultBranch } = view.evidence;
    const claimed = branches.find(({ name }) => name === branch);
    const isHeld = claimed && (isOurs || (await view.history.isIn(head, [claimed.tip])));
    const atHead = branches.filter(({ tip }) => tip === head).map(({ name }) => name);
    const name = isHeld ? branch : atHead.length === 1 ? atHead[0] : atHead.find((each) => each === defaultBranch);
    return name !== undefined && (0,model_branch/* isQueueEntry */.q2)(name) ? skipped(action_trigger/* A_QUEUE_ENTRY */.xX) : { branch: name, head };
}

;// CONCATENATED MODULE: ./lib/github/statuses.js



const UNREADABLE = { state: 'unreadable', description: null };
/** Our commit status on each head. */
class Statuses {
    api;
    context;
    runUrl;
    #known = new Map();
    constructor(api, context, runUrl) {
        this.api = api;
        this.context = context;
        this.runUrl = runUrl;
    }
    async on(sha) {
        const { octokit, repo } = this.api;
        for (let page = 1, read = 0; !this.#known.has(sha); page++) {
            const query = { ...repo, ref: sha, per_page: github_pages/* PER_PAGE */.EK, page };
            const { statuses, total_count } = (await octokit.rest.repos.getCombinedStatusForRef(query)).data;
            if (!Array.isArray(statuses))
                throw new github_failures/* MalformedReply */.e$();
            const ours = statuses.find(({ context }) => (0,payloads/* isSameName */.yS)(context, this.context));
            read += statuses.length;
            if (ours || read >= total_count || !statuses.length)
                this.#known.set(sha, ours);
        }
        return this.#known.get(sha);
    }
    async mayBeGreen(sha) {
        await this.#tryToRead(sha);
        const posted = this.#known.get(sha);
        return posted === UNREADABLE || posted?.state === 'success';
    }
    /** Unknown until the status has been read. It costs no request. */
    differs(sha, { state, description }) {
        const posted = this.#known.get(sha);
        return this.#known.has(sha) ? posted?.state !== state || posted.description !== description : undefined;
    }
    async change(sha, wanted) {
        await this.#tryToRead(sha);
        return this.differs(sha, wanted) ? () => this.#post(sha, wanted) : undefined;
    }
    /** The read only saves a write. Where it fails the status is posted anyway, or a stale one would stand. */
    async #tryToRead(sha) {
        await this.on(sha).catch((error) => {
            if (error instanceof github_failures/* OutOfRequests */.oT)
                throw error;
            this.#known.set(sha, UNREADABLE);
        });
    }
    async #post(sha, wanted) {
        const { api, context, runUrl } = this;
        await api.octokit.rest.repos.createCommitStatus({ ...api.repo, sha, ...wanted, context, target_url: runUrl });
        this.#known.set(sha, wanted);
    }
}

// EXTERNAL MODULE: ./lib/render/markdown.js
var markdown = __webpack_require__(4796);
;// CONCATENATED MODULE: ./lib/render/pull-request.js






/** The start of our comment, by which later runs find it. It must never change. */
const COMMENT_MARKER = '<!-- git-parent -->';
const LONGEST_DESCRIPTION = 140;
const commentOn = (judged, explanation = (0,render_explanation/* explain */.WE)(judged)) => (0,markdown/* paragraphs */.qN)([
    COMMENT_MARKER,
    `### ${summary/* ICONS */.Ze.failed} ${(0,markdown/* markdown */.wD)(explanation.headline)}`,
    ...(0,summary/* failureMarkdown */.A5)(explanation),
]).trimEnd();
function commitStatusOf(result, { headline } = (0,render_explanation/* explain */.WE)(result)) {
    if (result.kind === 'undetermined')
        return { state: 'error', description: 'Cannot tell; the run says why' };
    if (result.kind === 'skipped')
        return { state: 'success', description: 'Advised before it entered the merge queue' };
    const parent = result.lineage.choice.candidates[0]?.name;
    if ((0,gate_result/* passes */.WE)(result))
        return {
            state: 'success',
            description: fit(parent === undefined ? 'Passes' : (0,render_text/* plain */.pj)((0,phrase/* say */.cv) `Passes against ${(0,phrase/* code */.aY)(parent)}`)),
        };
    const [, ...predicate] = headline;
    return { state: 'failure', description: fit((0,render_text/* plain */.pj)(['The branch', ...predicate])) };
}
/** GitHub refuses a description with a character beyond the basic plane. */
const fit = (text) => (0,phrase/* clip */.$Q)(text.replace(/[\u{10000}-\u{10ffff}]/gu, '?'), LONGEST_DESCRIPTION);

;// CONCATENATED MODULE: ./lib/render/recheck.js
// The table of rechecked pull requests, for the job summary.




/** A summary over 1 MiB is dropped whole. */
const LONGEST_TABLE = 250_000;
const LONGEST_NAME = 60;
const LONGEST_REASON = 150;
function verdictOf(result) {
    if (result.kind === 'undetermined')
        return `${summary/* ICONS */.Ze.undetermined} ${(0,markdown/* escapeMarkdown */.FV)((0,phrase/* clip */.$Q)(result.error.problem, LONGEST_REASON))}`;
    return (0,gate_result/* passes */.WE)(result) ? `${summary/* ICONS */.Ze.passed} passes` : `${summary/* ICONS */.Ze.failed} fails ${(0,gate_result/* violationsOf */.Sq)(result).join(', ')}`;
}
function recheckTally(rows) {
    const passing = rows.filter(({ result }) => (0,gate_result/* passes */.WE)(result)).length;
    return `Rechecked ${(0,phrase/* count */.U9)(rows.length, 'pull request')}: ${passing} passing, ${rows.length - passing} not`;
}
function recheckSummary(rows, repositoryUrl) {
    const all = rows
        .toSorted((a, b) => (0,gate_result/* worstFirst */.md)(a.result, b.result))
        .map(({ pull: { number, branch, base }, result, update }) => [
        `[#${number}](${repositoryUrl}/pull/${number})`,
        (0,markdown/* codeSpan */.SS)((0,phrase/* clip */.$Q)(branch, LONGEST_NAME)),
        (0,markdown/* codeSpan */.SS)((0,phrase/* clip */.$Q)(base, LONGEST_NAME)),
        verdictOf(result),
        update,
    ]);
    const cells = (0,phrase/* firstThatFit */.f)(all, (row) => row.join(' | ').length, LONGEST_TABLE);
    return (0,markdown/* paragraphs */.qN)([
        `### ${recheckTally(rows)}`,
        cells.length > 0 && (0,markdown/* table */.tp)(['Pull request', 'Branch', 'Base', 'Verdict', 'On GitHub'], cells),
        cells.length < rows.length && `And ${rows.length - cells.length} more.`,
    ]);
}

;// CONCATENATED MODULE: ./lib/github/labels.js
// Our label on each pull request.



/** The repository has no such label, and the token may not create one. */
class MissingLabel extends Error {
    label;
    constructor(label) {
        super('the label does not exist');
        this.label = label;
    }
}
function labelChange(api, pull, name, isWanted) {
    if ((0,payloads/* hasLabel */.RX)(pull, name) === isWanted)
        return undefined;
    return () => (isWanted ? addLabel(api, pull, name) : removeLabel(api, pull, name));
}
async function removeLabel({ octokit, repo }, { number, labels }, name) {
    const spelling = labels.find((each) => (0,payloads/* isSameName */.yS)(each, name)) ?? name;
    await octokit.rest.issues.removeLabel({ ...repo, issue_number: number, name: spelling }).catch(github_failures/* undefinedIfMissing */.qC);
}
async function addLabel({ octokit, repo }, { number }, name) {
    const add = () => octokit.rest.issues.addLabels({ ...repo, issue_number: number, labels: [name] });
    try {
        await add();
    }
    catch (error) {
        if (/create labels?\b/i.test((0,errors/* messageOf */.bD)(error)))
            throw new MissingLabel(name);
        // GitHub does not promise to create a label on its first use.
        if (![404, 422].includes((0,github_failures/* statusCodeOf */.PU)(error) ?? 0))
            throw error;
        await octokit.rest.issues.createLabel({ ...repo, name }).catch((failure) => {
            if ([403, 404].includes((0,github_failures/* statusCodeOf */.PU)(failure) ?? 0))
                throw new MissingLabel(name);
            // Another run may have created it meanwhile.
            if ((0,github_failures/* statusCodeOf */.PU)(failure) !== 422)
                throw failure;
        });
        await add();
    }
}

;// CONCATENATED MODULE: ./lib/action/post/failed-requests.js
// Requests that failed while pull requests were updated. Each kind gives one warning, and none changes a verdict.




/** One refusal may be about one pull request, such as a locked one. This many in a row are about the token. */
const MOST_REFUSALS = 3;
class FailedRequests {
    /** The numbers of the pull requests on which something could not be written. */
    numbers = new Set();
    #refusals = new Map();
    /** What was refused, by the permission that it needs. */
    #refused = new Map();
    #others = [];
    #missingLabel;
    /** False where the work failed, or is no longer tried. Running out of requests is for the caller to handle. */
    async attempt(attempt, work) {
        const { name, number, isWrite } = attempt;
        try {
            if ((this.#refusals.get(name) ?? 0) < MOST_REFUSALS) {
                const result = await work();
                if (isWrite)
                    this.#refusals.delete(name);
                return result;
            }
        }
        catch (error) {
            this.note(attempt, error);
        }
        if (number !== undefined)
            this.numbers.add(number);
        return false;
    }
    note({ name, permission, number }, error) {
        if (error instanceof github_failures/* OutOfRequests */.oT)
            throw error;
        if (number !== undefined)
            this.numbers.add(number);
        const isAboutToken = (0,github_failures/* statusCodeOf */.PU)(error) === 403 && !/locked|archived/i.test((0,errors/* messageOf */.bD)(error));
        if (isAboutToken || error instanceof MissingLabel)
            this.#refusals.set(name, (this.#refusals.get(name) ?? 0) + 1);
        if (error instanceof MissingLabel)
            this.#missingLabel = error.label;
        else if (isAboutToken)
            this.#refused.set(permission, (this.#refused.get(permission) ?? new Set()).add(name));
        else
            this.#others.push(`The ${name}${number ? ` of #${number}` : ''} could not be updated: ${(0,errors/* messageOf */.bD)(error)}`);
    }
    warnings(isForkRun) {
        const forks = isForkRun
            ? ' A run for a fork has a read-only token whatever the workflow says: write from a workflow_run workflow.'
            : '';
        const grant = (permission) => `'${permission}' under 'permissions:' in the workflow.${forks}`;
        const warnings = [...this.#refused].map(([permission, names]) => `The token may not update the ${[...names].join(' or the ')}. Add ${grant(permission)}`);
        if (this.#missingLabel !== undefined)
            warnings.push(`The label ${(0,suggest/* quoted */.T)(this.#missingLabel)} does not exist, and the token may not create it. Create it in the repository, or add ${grant('issues: write')}`);
        return this.#others.length ? [...warnings, this.#others.join('\n')] : warnings;
    }
}

// EXTERNAL MODULE: ./lib/github/comments.js
var comments = __webpack_require__(4758);
;// CONCATENATED MODULE: ./lib/action/post/indicators.js






const STATUS = { name: 'status', permission: 'statuses: write' };
const PULLS_PERMISSION = 'pull-requests: write';
/** Those that the inputs ask for, the one that gates a merge first. */
function indicatorsOf({ inputs, runUrl }, api, isListBroken) {
    const { statusContext, label, comment } = inputs;
    return [
        ...(statusContext === undefined ? [] : [statusIndicator(new Statuses(api, statusContext, runUrl), isListBroken)]),
        ...(label === undefined ? [] : [labelIndicator(api, label)]),
        ...(comment ? [commentIndicator(new comments/* Comments */.H(api, COMMENT_MARKER))] : []),
    ];
}
function statusIndicator(statuses, isListBroken) {
    return {
        ...STATUS,
        change: async ({ pull: { head }, status }) => {
            if (isListBroken && status.state === 'success' && (await statuses.on(head))?.state === 'failure')
                throw new Error('its failure may be that of another pull request with this head, and those could not be listed');
            return statuses.change(head, status);
        },
        looksGreen: ({ head }) => statuses.mayBeGreen(head),
        isStale: ({ pull, status }) => statuses.differs(pull.head, status),
    };
}
function labelIndicator(api, label) {
    const due = ({ pull, result }) => result.kind === 'judged' ? labelChange(api, pull, label, !(0,gate_result/* passes */.WE)(result)) : undefined;
    return {
        name: 'label',
        permission: PULLS_PERMISSION,
        change: (judged) => Promise.resolve(due(judged)),
        looksGreen: (pull) => Promise.resolve(!(0,payloads/* hasLabel */.RX)(pull, label)),
        isStale: (judged) => due(judged) !== undefined,
    };
}
function commentIndicator(comments) {
    const isWanted = ({ pull, result }) => !(0,gate_result/* passes */.WE)(result) && !pull.draft;
    return {
        name: 'comment',
        permission: PULLS_PERMISSION,
        change: async (judged) => {
            const { number } = judged.pull;
            if (judged.result.kind !== 'judged')
                return undefined;
            if (!isWanted(judged))
                return comments.change(number, undefined);
            const { result, explanation } = await judged.withFix();
            if (result.kind !== 'judged')
                return undefined;
            return comments.change(number, (0,gate_result/* passes */.WE)(result) ? undefined : commentOn(result, explanation));
        },
        looksGreen: async ({ number, draft }) => !draft && (await comments.change(number, undefined)) === undefined,
        isStale: (judged) => {
            if (judged.result.kind !== 'judged')
                return false;
            const hasOne = comments.hasAny(judged.pull.number);
            // Whether one that stands has the right words is known only once the fix is.
            return hasOne === undefined || (hasOne && isWanted(judged)) ? undefined : hasOne !== isWanted(judged);
        },
    };
}

;// CONCATENATED MODULE: ./lib/action/post/judged-pulls.js
// What each pull request should show, as it was listed and as it is now.



class JudgedPulls {
    job;
    results;
    #open;
    constructor(job, results, open) {
        this.job = job;
        this.results = results;
        this.#open = new Map(open.map((pull) => [pull.number, pull]));
    }
    async of(pull) {
        const { job, results } = this;
        this.#open.set(pull.number, pull);
        const resultOf = (each) => results.of((0,judge_targets/* subjectOfPull */.D9)(job, each));
        // A status belongs to a commit, so every pull request with that head has a say in it.
        const sharing = job.inputs.statusContext === undefined ? [] : [...this.#open.values()].filter(({ head }) => head === pull.head);
        const [own, ...all] = await Promise.all([resultOf(pull), ...sharing.map(resultOf)]);
        const [worst = own] = all.sort((a, b) => (0,gate_result/* worstFirst */.md)(a.result, b.result));
        return {
            pull,
            result: own.result,
            status: commitStatusOf(worst.result, worst.explanation),
            withFix: () => results.of({ ...(0,judge_targets/* subjectOfPull */.D9)(job, pull), isVerdictOnly: false }),
        };
    }
    /** Judged again where it has changed or its parent has moved, since nothing else may come to do that. */
    async again(known, current, live) {
        const judged = await this.of(current);
        const [parent] = judged.result.kind === 'judged' ? judged.result.lineage.choice.candidates : [];
        // A new base may be younger than the list of branches.
        const name = parent?.name ?? (current.base === known.base ? undefined : current.base);
        const tip = name === undefined ? undefined : await live.tipOf(name);
        if (name === undefined || tip === undefined || tip === parent?.tip)
            return judged;
        this.results.noteTip(name, tip);
        return this.of(current);
    }
    forget({ number }) {
        this.#open.delete(number);
    }
}

;// CONCATENATED MODULE: ./lib/action/post/live-state.js




/**
 * Each request that is shared keeps what was read fresh for this many pull requests, or as many seconds. Writes are a
 * second apart, and no other run starts and writes that fast.
 */
const FRESH_FOR = 5;
/** For some seconds after this run has pushed, the API may still show the old head. */
const newerOf = (known, shown = known) => shown.head === known.pushedOver ? { ...shown, head: known.head, pushedOver: known.pushedOver } : shown;
/** A token that may write statuses need not be allowed to read anything else. What it is refused counts as unchanged. */
class LiveState {
    api;
    #changed = new Map();
    #tips = new Map();
    #isListFresh = false;
    #shared = { since: 0, uses: 0, requests: 0 };
    #newest;
    constructor(api, listed) {
        this.api = api;
        this.#noteTimes(listed);
    }
    /** It takes a request of its own. */
    async pull(known) {
        this.#age();
        return newerOf(known, await (0,github_pulls/* pullNumbered */.Oz)(this.api, known.number).catch(github_failures/* undefinedIfRefused */.k5));
    }
    /** For a run that cannot afford that: one list of recent changes serves several pull requests. */
    async pullFromList(known) {
        this.#age();
        if (!this.#isListFresh) {
            const pulls = (await (0,github_pulls/* pullsChangedSince */.R6)(this.api, this.#newest).catch(github_failures/* undefinedIfRefused */.k5)) ?? [];
            for (const pull of pulls)
                this.#changed.set(pull.number, pull);
            this.#noteTimes(pulls);
            this.#shared.requests += Math.ceil(pulls.length / github_pages/* PER_PAGE */.EK) || 1;
            this.#isListFresh = true;
        }
        return newerOf(known, this.#changed.get(known.number));
    }
    async tipOf(branch) {
        const tip = this.#tips.get(branch) ?? (0,branches/* liveTip */.C6)(this.api, branch).catch(github_failures/* undefinedIfRefused */.k5);
        this.#tips.set(branch, tip);
        return tip;
    }
    #age() {
        const { since, uses, requests } = this.#shared;
        // One more request is for the tip.
        if (Math.max(uses, (Date.now() - since) / 1000) >= FRESH_FOR * (requests + 1)) {
            this.#shared = { since: Date.now(), uses: 0, requests: 0 };
            this.#tips = new Map();
            this.#isListFresh = false;
        }
        this.#shared.uses++;
    }
    #noteTimes(pulls) {
        for (const { updatedAt } of pulls)
            if (updatedAt && updatedAt > (this.#newest ?? ''))
                this.#newest = updatedAt;
    }
}

;// CONCATENATED MODULE: ./lib/action/post/poster.js
// Brings pull requests in line with their results, the most urgent first, for as long as the requests last.


/** The pull request, and its parent's tip. */
const READS_TO_LOOK_AGAIN = 2;
class Poster {
    parts;
    #progress = new Map();
    #isShortOfRequests = false;
    constructor(parts) {
        this.parts = parts;
    }
    /** Throws `OutOfRequests` where it has to stop. */
    async post(own, rechecked) {
        const { api, indicators, judgedPulls, failures } = this.parts;
        for (const pull of [...rechecked, ...own]) {
            const judged = await judgedPulls.of(pull);
            this.#progress.set(pull.number, { judged, isOwn: own.includes(pull), pending: indicators, update: 'unchanged' });
        }
        const [gating] = indicators;
        if (!gating)
            return;
        const all = [...this.#progress.values()];
        // At worst each indicator takes a read and a write.
        this.#isShortOfRequests = all.length * (2 * indicators.length + READS_TO_LOOK_AGAIN) > api.spareRequests;
        for (const each of all.filter(({ isOwn }) => isOwn))
            await this.#update(each, indicators);
        // Runs keep no notes, so each starts somewhere else, and what one leaves another reaches.
        const start = Math.floor(Math.random() * all.length);
        const others = [...all.slice(start), ...all.slice(0, start)].filter(({ isOwn }) => !isOwn);
        // A false green can be merged, so those go first.
        for (const each of byUrgency(others).filter(({ judged }) => !(0,gate_result/* passes */.WE)(judged.result))) {
            const { pull } = each.judged;
            api.requireSpare(1);
            const looksGreen = await failures.attempt({ ...gating, number: pull.number }, () => gating.looksGreen(pull));
            if (looksGreen)
                await this.#update(each, [gating]);
        }
        for (const each of byUrgency(others))
            await this.#update(each, each.pending);
    }
    /** Every pull request, oldest first. One that is known to be right is not left for the next run. */
    rows() {
        return [...this.#progress.values()]
            .map(({ judged, pending, update }) => {
            const { pull, result } = judged;
            if (pending.some(({ isStale }) => isStale(judged) !== false))
                return { pull, result, update: 'left for the next run' };
            return { pull, result, update: this.parts.failures.numbers.has(pull.number) ? 'could not be written' : update };
        })
            .sort((a, b) => a.pull.number - b.pull.number);
    }
    async #update(progress, indicators) {
        // The run's own pull requests never wait.
        const requireSpare = (requests) => {
            if (!progress.isOwn && requests)
                this.parts.api.requireSpare(requests);
        };
        requireSpare(indicators.filter(({ isStale }) => isStale(progress.judged) === undefined).length);
        const planned = await this.#due(progress.judged, indicators);
        const writes = [...planned.values()].filter(Boolean).length;
        // An old payload cannot even show that nothing is due.
        if (progress.isOwn || writes) {
            requireSpare(READS_TO_LOOK_AGAIN + writes);
            const writable = await this.#lookAgain(progress, planned);
            for (const [indicator, change] of await this.#due(progress.judged, writable)) {
                const attempt = { ...indicator, number: progress.judged.pull.number, isWrite: true };
                if (change && (await this.parts.failures.attempt(attempt, change)) !== false)
                    progress.update = 'updated';
                progress.pending = progress.pending.filter((each) => each !== indicator);
            }
        }
        progress.pending = progress.pending.filter((each) => !indicators.includes(each));
    }
    /** An indicator that cannot be read is left out. */
    async #due(judged, indicators) {
        const { number } = judged.pull;
        const changeOf = async (indicator) => {
            const change = await this.parts.failures.attempt({ ...indicator, number }, () => indicator.change(judged));
            return change === false ? [] : [[indicator, change]];
        };
        return new Map((await Promise.all(indicators.map(changeOf))).flat());
    }
    /** Brings the result up to date, and returns the indicators that may be written by it. */
    async #lookAgain(progress, planned) {
        const { live, judgedPulls, failures } = this.parts;
        const { judged, isOwn } = progress;
        const { pull } = judged;
        const indicators = [...planned.keys()];
        try {
            const current = await (this.#isShortOfRequests && !isOwn ? live.pullFromList(pull) : live.pull(pull));
            if (current.closed) {
                judgedPulls.forget(pull);
                progress.pending = [];
                progress.update = 'closed meanwhile';
                return [];
            }
            // A new head is judged too, since a push with GITHUB_TOKEN starts no run of its own.
            progress.judged = await judgedPulls.again(pull, current, live);
            return indicators;
        }
        catch (error) {
            // Unconfirmed, only a status that blocks is written. One that is wrong does less harm than a stale pass.
            const blocking = indicators.filter(({ name }) => name === 'status' && judged.status.state !== 'success');
            if (error instanceof github_failures/* OutOfRequests */.oT)
                throw error;
            for (const indicator of indicators)
                if (planned.get(indicator) && !blocking.includes(indicator))
                    failures.note({ ...indicator, number: pull.number }, error);
            return blocking;
        }
    }
}
/** Those that are known to be stale come first, then those that fail. */
function byUrgency(all) {
    const urgencyOf = ({ judged, pending }) => 2 * Number(pending.some(({ isStale }) => isStale(judged))) + Number(!(0,gate_result/* passes */.WE)(judged.result));
    return all.toSorted((a, b) => urgencyOf(b) - urgencyOf(a));
}

;// CONCATENATED MODULE: ./lib/action/post/post.js
// All that a run writes on GitHub, and its account of that.










/** The events whose token is read-only for a fork. */
const READ_ONLY_FOR_FORKS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
async function updatePulls(job, targets, results) {
    const { api, runner, event } = job;
    const { open = [], own, rechecked, isListBroken } = targets;
    if (!api)
        return;
    const indicators = indicatorsOf(job, api, isListBroken);
    const failures = new FailedRequests();
    const judgedPulls = new JudgedPulls(job, results, open);
    const poster = new Poster({ api, indicators, judgedPulls, live: new LiveState(api, open), failures });
    try {
        await poster.post(indicators.length ? own : [], rechecked ?? []);
    }
    catch (error) {
        if (!(error instanceof github_failures/* OutOfRequests */.oT))
            throw error;
        const left = poster
            .rows()
            .flatMap(({ pull, update }) => (update === 'left for the next run' ? `#${pull.number}` : []));
        if (left.length)
            runner.warn(`Stopped, because ${error.message}. Left for the next run: ${left.join(' ')}`);
    }
    const isForkRun = READ_ONLY_FOR_FORKS.includes(event.name) && own.some(({ fromFork }) => fromFork);
    for (const warning of failures.warnings(isForkRun))
        runner.warn(warning);
    if (!rechecked)
        return;
    const numbers = new Set(rechecked.map(({ number }) => number));
    const rows = poster.rows().filter(({ pull }) => numbers.has(pull.number));
    const typo = watchWarning(rows.map(({ result }) => result));
    if (typo)
        runner.warn(typo);
    runner.log(`${recheckTally(rows)}. Requests: ${api.sent.requests}, of which writes: ${api.sent.writes}.`);
    await runner.addToSummary(recheckSummary(rows, job.repositoryUrl));
}
/** A required status must report on a merge queue's entry too. */
async function passQueueEntry(job, head, { result, explanation }) {
    const { api, runner, inputs, runUrl } = job;
    if (!api || inputs.statusContext === undefined)
        return;
    const statuses = new Statuses(api, inputs.statusContext, runUrl);
    const failures = new FailedRequests();
    try {
        await failures.attempt(STATUS, async () => (await statuses.change(head, commitStatusOf(result, explanation)))?.());
    }
    catch (error) {
        if (!(error instanceof github_failures/* OutOfRequests */.oT))
            throw error;
        runner.warn(`No status was posted, because ${error.message}.`);
    }
    for (const warning of failures.warnings(false))
        runner.warn(warning);
}

;// CONCATENATED MODULE: ./lib/action/run.js
// One run, from event to annotation.












const giveUp = (runner, error) => announce(runner, undetermined(error));
async function run(job, hosted = new HostedRepository(job)) {
    const { runner, event, inputs } = job;
    let trigger;
    try {
        trigger = (0,action_trigger/* triggerOf */.ix)(event, inputs);
    }
    catch (error) {
        return giveUp(runner, error);
    }
    if (trigger.kind === 'nothing' && !(0,judge_listing/* recheckScope */.Uj)(job, trigger))
        return skip(job, hosted, trigger);
    try {
        // The tips, the head's commits, the pull requests, the protection and the settings are asked for side by side.
        hosted.open((0,action_trigger/* headOf */.Uo)(trigger));
        const listed = (0,judge_listing/* listOnGitHub */.X0)(job, trigger);
        const [listing, settings] = await Promise.all([listed, settingsFor(job, hosted, listed)]);
        const targets = (0,judge_targets/* findTargets */.q8)(job, trigger, listing);
        const results = new Results(job, hosted, listing, settings);
        const before = await judge(job, hosted, { targets, results });
        const fixing = (0,request/* mayFix */.n1)(job)
            ? await (await Promise.all(/* import() */[__webpack_require__.e(392), __webpack_require__.e(343)]).then(__webpack_require__.bind(__webpack_require__, 2343))).fixPulls(job, { hosted, listing, targets, results })
            : undefined;
        const after = fixing ? await judge(job, hosted, fixing) : before;
        const result = fixing?.isDeclined ? explained(after.result, { canAsk: false }) : after;
        await announce(runner, result, job.repositoryUrl, fixing?.fixed);
        await updatePulls(job, fixing?.targets ?? targets, fixing?.results ?? results);
        await fixing?.tell();
        if (inputs.deepenWorkspace)
            await deepenWorkspace(job, hosted, result);
    }
    finally {
        await hosted.close();
    }
}
/** Resolves to the run's own result. The pull requests that it posts on share the reading. */
async function judge(job, hosted, { targets, results }) {
    const own = await ownSubject(job, hosted, targets);
    const [result] = await Promise.all([
        results.of(own),
        ...(0,judge_targets/* subjectsOfPulls */.HM)(job, targets).map((each) => results.of(each)),
    ]);
    return result;
}
/** It costs no request but a queue entry's status. A bad input still fails it. */
async function skip(job, hosted, { what, queueEntry }) {
    const result = await loadSettings(job.policy, undefined, job.runner.warn).then(() => explained({ kind: 'skipped', what, queueEntry }), (error) => undetermined(error));
    await announce(job.runner, result);
    if (queueEntry === undefined)
        return;
    await passQueueEntry(job, queueEntry.head, result);
    if (job.inputs.deepenWorkspace)
        await deepenWorkspace(job, hosted, result).finally(() => job.remote?.close());
}


/***/ }),

/***/ 1924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ tipsAsNodes),
/* harmony export */   z: () => (/* binding */ indexBranches)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5833);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4384);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1501);



/** Looked up once for all subjects. */
const tipsAsNodes = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)((graph) => (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)((branches) => branches.map(({ name, tip }) => ({ name, tip, node: graph.node(tip) }))));
function indexBranches(evidence, settings) {
    const considered = evidence.branches.filter(({ name }) => !(0,_model_branch_js__WEBPACK_IMPORTED_MODULE_0__/* .isMachineMade */ .zy)(name) && !settings.ignore.matches(name) && !evidence.copies?.has(name));
    const known = new Map();
    const isNamed = (name) => {
        const answer = known.get(name) ?? (name === evidence.defaultBranch || (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isLongLivedName */ .yY)(name) || settings.longLived.matches(name));
        known.set(name, answer);
        return answer;
    };
    const singledOut = singledOutByProtection(evidence, isNamed);
    const isLongLived = (name) => isNamed(name) || singledOut.has(name);
    const baseOf = new Map(evidence.pulls
        ?.filter((pull) => !pull.fromFork)
        .map((pull) => [pull.branch, pull.base])
        .reverse());
    const recordedParentOf = (name) => evidence.recordedParents
        ?.get(name)
        ?.map((parent) => (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_0__/* .findBranch */ .E0)(evidence.branches, parent))
        .find((parent) => parent && parent.name !== name);
    const basesBelow = (name) => {
        if (!baseOf.size && !evidence.recordedParents?.size)
            return [];
        const bases = new Set();
        // A long-lived branch ends a stack, even while a release pull request from it is open.
        for (let at = name; !isLongLived(at);) {
            const base = baseOf.get(at) ?? recordedParentOf(at)?.name;
            if (base === undefined || bases.has(base))
                break;
            bases.add(base);
            at = base;
        }
        return [...bases];
    };
    const kinds = {
        longLived: considered.filter(({ name }) => isLongLived(name)),
        topics: considered.filter(({ name }) => !isLongLived(name)),
    };
    const aliasesOf = new Map(evidence.branches.flatMap(({ name, aliases }) => (aliases ? [[name, aliases]] : [])));
    return { ...evidence, considered, kinds, aliasesOf, isLongLived, recordedParentOf, basesBelow };
}
/** Protection marks a branch as long-lived only where most branches go without: one ruleset may cover them all. */
function singledOutByProtection(evidence, isNamed) {
    const marked = new Set(evidence.protectedBranches?.filter((name) => !isNamed(name)));
    const others = marked.size ? evidence.branches.filter(({ name }) => !isNamed(name) && !marked.has(name)) : [];
    return marked.size <= others.length ? marked : new Set();
}


/***/ }),

/***/ 5243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ firstHeld),
/* harmony export */   M0: () => (/* binding */ wasMadeOn),
/* harmony export */   Mx: () => (/* binding */ wasMovedSinceCreation),
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   eD: () => (/* binding */ wasTipOf),
/* harmony export */   sS: () => (/* binding */ tipsAt),
/* harmony export */   tT: () => (/* binding */ creationIn),
/* harmony export */   x0: () => (/* binding */ lossesIn)
/* harmony export */ });
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2017);
// What one branch's reflog says about a commit.


/** Each may have to be fetched. */
const MOST_UPDATES = 50;
const MAKING = ['commit', 'amend', 'rebase'];
/** Whether the commit was made on this branch, in this clone. */
const wasMadeOn = (log, id) => log?.updates.some(({ kind, after }) => after === id && MAKING.includes(kind)) ?? false;
const wasTipOf = (log, id) => log?.updates.some(({ before, after }) => after === id || before === id) ?? false;
const creationIn = (log) => log?.updates.find(({ kind }) => kind === 'creation');
/** Whether the branch may have left the place where it was created. */
const wasMovedSinceCreation = (log) => log?.updates.some(({ kind }) => kind === 'rebase' || kind === 'reset') ?? false;
/** The tips that the branch had during that second. */
function tipsAt({ updates }, time) {
    const first = updates.findLastIndex(({ at }) => at < time);
    return updates.filter(({ at }, position) => position >= first && at <= time).map(({ after }) => after);
}
/** Reads them all in one round. Those that are gone are left out. */
function nodesOf(graph, ids) {
    const nodes = new Map();
    const wants = [];
    for (const id of new Set(ids)) {
        try {
            const node = id === undefined ? undefined : graph.nodeIfAny(id);
            if (node !== undefined)
                nodes.set(id, node);
        }
        catch (error) {
            if (!(error instanceof _graph_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .Unread */ .I_))
                throw error;
            wants.push(...error.wants);
        }
    }
    (0,_graph_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .demand */ .wo)(wants);
    return nodes;
}
function firstHeld(graph, log, commit) {
    const updates = log.updates.slice(0, MOST_UPDATES);
    const nodes = nodesOf(graph, updates.map(({ after }) => after));
    let isExact = creationIn(log) !== undefined;
    for (const { after, at } of updates) {
        const tip = nodes.get(after);
        if (tip !== undefined && (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(graph, tip, commit))
            return { at, isExact };
        isExact = tip !== undefined;
    }
    return undefined;
}
/** Those from the time `since` on. */
function lossesIn(graph, log, since = -Infinity) {
    // What was pushed from here is better told by the local branch's log, which knows a reset from an amend.
    const moves = log.updates.filter(({ kind, before, at, isFastForward }) => kind !== 'commit' && kind !== 'sent' && !isFastForward && before !== undefined && at >= since);
    const updates = moves.slice(-MOST_UPDATES);
    const nodes = nodesOf(graph, updates.flatMap(({ before, after }) => [before, after]));
    let isComplete = creationIn(log) !== undefined && updates.length === moves.length;
    const losses = updates.flatMap((update) => {
        const [before, after] = [nodes.get(update.before), nodes.get(update.after)];
        if (before === undefined || after === undefined) {
            isComplete = false;
            return [];
        }
        const lost = (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, before, after).own;
        return lost.length ? [{ update, lost, before, after }] : [];
    });
    return { losses, isComplete };
}


/***/ }),

/***/ 190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jc: () => (/* binding */ fixFor),
/* harmony export */   sB: () => (/* binding */ mustNotBeRebased),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
/* harmony import */ var _gate_requirements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6716);
/* harmony import */ var _gate_traced_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8499);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4054);
/* harmony import */ var _model_subject_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3602);
/* harmony import */ var _line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4056);
/* harmony import */ var _obstacles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9138);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1513);








const MOST_REMEDIES = 5;
const FEW_COMMITS = 20;
/** In a clone, a fix for anything but a short row of commits takes a long search or a trial rebase. */
const isQuickToPlan = ({ own }) => own.length <= FEW_COMMITS && !own.some(_model_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .isMerge */ .F5);
/** Rewriting a branch that others build on does harm, so such a pull request is offered a setting instead. */
const mustNotBeRebased = ({ subject, lineage, settings, }) => settings.fixBy === 'rebase' && lineage.isLongLived && (0,_model_subject_js__WEBPACK_IMPORTED_MODULE_6__/* .ownNameOf */ .R)(subject) !== undefined;
function remedyFor(graph, plan, ownership, traced) {
    const { subject, index } = traced;
    const obstacle = (0,_obstacles_js__WEBPACK_IMPORTED_MODULE_4__/* .dilemmaIn */ .L)(graph, plan, traced) ?? (0,_obstacles_js__WEBPACK_IMPORTED_MODULE_4__/* .obstacleTo */ .z)(graph, plan, index);
    const line = (0,_line_js__WEBPACK_IMPORTED_MODULE_3__/* .lineFor */ .y1)(graph, subject, plan);
    if (obstacle?.kind === 'undoes-pick' || (obstacle?.kind === 'others-commits' && !obstacle.isTrunk))
        return { plan, obstacle, keep: line };
    if (obstacle?.kind !== 'undecided' && (obstacle || !line))
        return { plan, obstacle: obstacle ?? { kind: 'no-line' } };
    // Only a rebase takes a commit out of a branch.
    const rebasing = { ...traced, settings: { ...traced.settings, fixBy: 'rebase' } };
    const chosen = (obstacle?.doubted ?? plan.doubted).map(({ commit }) => [commit.id, { kind: 'chosen' }]);
    const drop = chosen.length
        ? (0,_line_js__WEBPACK_IMPORTED_MODULE_3__/* .lineFor */ .y1)(graph, subject, (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .planOnto */ .cG)(graph, plan.divergence, ownership, rebasing, chosen))
        : undefined;
    return obstacle
        ? { plan, obstacle, keep: line, drop }
        : { plan, line, drop: plan.mergeMessage === undefined ? drop : undefined };
}
function fixFor(graph, subjectCase, { problems }, copy, push) {
    const { subject, lineage } = subjectCase;
    if (!problems.length || subject.isVerdictOnly || mustNotBeRebased(subjectCase))
        return undefined;
    const failing = problems.find((problem) => 'divergence' in problem)?.divergence;
    const divergences = [...new Set([failing ?? [], lineage.divergences].flat())].slice(0, MOST_REMEDIES);
    const remediesFor = (divergence) => {
        const ownership = (0,_gate_traced_js__WEBPACK_IMPORTED_MODULE_1__/* .ownershipAgainst */ .Nk)(graph, divergence, subjectCase);
        const plan = (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .planOnto */ .cG)(graph, divergence, ownership, subjectCase);
        const own = [
            ...(0,_gate_requirements_js__WEBPACK_IMPORTED_MODULE_0__/* .historyProblems */ .RZ)(graph, divergence, subjectCase),
            ...problems.filter((problem) => !('divergence' in problem)),
        ];
        return (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .isWorthIt */ .Wb)(plan, own) ? [remedyFor(graph, plan, ownership, subjectCase)] : [];
    };
    // Whoever has a clone can ask about another candidate, and would mostly wait for lines that they do not need.
    const slow = subject.checkout ? divergences.slice(1).filter((each) => !isQuickToPlan(each)) : [];
    const quick = divergences.filter((each) => !slow.includes(each));
    const quickRemedies = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .mapTogether */ .D_)(quick, remediesFor).flat();
    const remedies = quickRemedies.length ? quickRemedies : (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .mapTogether */ .D_)(slow, remediesFor).flat();
    const [first] = remedies;
    if (!first)
        return undefined;
    const { divergence, leftOut } = first.plan;
    const takesAnything = leftOut.length > 0 || ((0,_gate_traced_js__WEBPACK_IMPORTED_MODULE_1__/* .isTopicIn */ .dn)(subjectCase, divergence.parent.name) && divergence.behind > 0);
    const isGuess = lineage.choice.confidence === 'ambiguous' && (takesAnything || divergence !== failing);
    return {
        remedies,
        unplanned: quickRemedies.length ? slow.map(({ parent }) => parent) : [],
        command: isGuess || copy.unseen ? undefined : first.line?.command,
        push,
    };
}


/***/ }),

/***/ 4056:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ continueLine),
/* harmony export */   ww: () => (/* binding */ gitFor),
/* harmony export */   y1: () => (/* binding */ lineFor)
/* harmony export */ });
/* unused harmony exports switchingTo, NO_OTHER_REFS, messageSettings, mergeSteps */
/* harmony import */ var _gate_fixups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2799);
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4384);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7061);
/* harmony import */ var _model_shell_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(988);
// A plan as one shell line that runs on git 2.31, whatever the contributor's settings.





/** A line that names more commits than this one by one is too long to read. */
const MOST_DROPPED = 50;
const ID_LENGTH = 12;
/** Git, in the worktree that has the branch. */
const gitFor = ({ checkout }) => checkout?.worktree === undefined ? 'git' : `git -C ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r7)(checkout.worktree)}`;
/** The commands that put the user on the branch, at the commit that was judged. */
function switchingTo(subject) {
    const { guessRemote, fastForwardTo } = subject.checkout ?? {};
    const [git, branch] = [gitFor(subject), subject.localName ?? subject.branch];
    const guess = guessRemote === undefined ? '' : ` -c ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r7)(`checkout.defaultRemote=${guessRemote}`)}`;
    return [
        branch === undefined ? `git switch --detach ${subject.head}` : `${git}${guess} switch ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .operands */ .bw)(branch)}`,
        ...(fastForwardTo === undefined ? [] : [`${git} merge --ff-only ${fastForwardTo}`]),
    ];
}
/** Nothing where no one line can leave out just the right commits. `since` is where a range must begin at the latest. */
function lineFor(graph, subject, plan, since) {
    const { parent } = plan.divergence;
    const git = gitFor(subject);
    const ref = (0,_model_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r7)(_model_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .BRANCH_PREFIX */ .sM + parent.name);
    const remote = subject.upstreamUrl ?? parent.remote;
    const target = remote === undefined ? ref : 'FETCH_HEAD';
    const line = plan.mergeMessage === undefined ? rebasing(graph, git, plan, target, since) : merging(git, plan, target);
    // FETCH_HEAD works in a fork's clone and in a single-branch one.
    const fetching = remote === undefined ? [] : [`${git} fetch ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r7)(remote)} ${ref}`];
    return line && { ...line, command: [...switchingTo(subject), ...fetching, line.command].join(' && ') };
}
function rebasing(graph, git, plan, target, since) {
    const { leftOut, merges, foldsFixups, keepsEmpty, replayed } = plan;
    const through = leftOut.length ? plan.through : since;
    const isRange = !leftOut.length || isOneRange(graph, plan);
    const dropped = isRange ? [] : leftOut.map(({ commit }) => commit).filter((commit) => !(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .isMerge */ .F5)(commit));
    // Git would move a fixup beneath the dropped line, and so fold it into another commit.
    const targets = foldsFixups ? [...(0,_gate_fixups_js__WEBPACK_IMPORTED_MODULE_4__/* .fixupTargets */ .JG)([...dropped.toReversed(), ...replayed]).values()] : [];
    if (dropped.length > MOST_DROPPED || targets.some((each) => dropped.includes(each)))
        return undefined;
    const ids = dropped.map(({ id }) => id.slice(0, ID_LENGTH)).join('|');
    const editor = isRange ? ':' : `"sed -i.orig -E 's/^[a-z]+( -C)? (${ids})/drop \\2/'"`;
    const isInteractive = foldsFixups || !isRange;
    const settings = [
        NO_OTHER_REFS,
        ...messageSettings(plan),
        ...(isRange ? [] : [['core.abbrev', String(ID_LENGTH)]]),
    ];
    const flags = [
        ...(isInteractive
            ? ['--interactive', foldsFixups ? '--autosquash' : '--no-autosquash', `--empty=${keepsEmpty ? 'keep' : 'drop'}`]
            : []),
        // Git would skip a commit that the parent once picked, even where that has been reverted.
        '--reapply-cherry-picks',
        // The contributor's rebase.rebaseMerges would otherwise keep them.
        ...(merges.length || !isRange ? ['--no-rebase-merges'] : []),
        isRange && through ? `--onto ${target} ${through}` : target,
    ];
    const editors = isInteractive ? `GIT_SEQUENCE_EDITOR=${editor} GIT_EDITOR=: ` : '';
    return {
        command: `${editors}${git} ${optionsFor(settings).join(' ')} rebase ${flags.join(' ')}`,
        editsTodo: !isRange,
    };
}
/** Settings as options of git. No terminal would pass on the comment sign of last resort, so the shell makes it. */
const optionsFor = (settings) => settings.map(([key, value]) => (0,_model_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .shellLine */ .Tg)(['-c', `${key}=${value}`]).replace('\x1f', `'"$(printf '\\037')"'`));
/** As a setting, since git before 2.38 rejects the flag. */
const NO_OTHER_REFS = ['rebase.updateRefs', 'false'];
/**
 * What keeps a rebase from deleting a line of a message that looks like a comment. After a conflict, its `--continue`
 * needs the same, and git then puts its own comments below a scissors line.
 */
function messageSettings({ lineMarks: marks, foldsFixups, mergeMessage }) {
    if (mergeMessage !== undefined)
        return [];
    if (!foldsFixups)
        return marks ? [['commit.cleanup', 'scissors']] : [];
    // Folding writes comments of its own into the message, and those must go.
    const commentChar = [..._model_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMENT_CHARS */ ._2].find((mark) => !marks.includes(mark)) ?? '\x1f';
    return [['commit.cleanup', 'strip'], ...(marks ? [['core.commentChar', commentChar]] : [])];
}
/** What goes on with the plan's rebase or merge after a conflict. */
const continueLine = (git, plan) => [git, ...optionsFor(messageSettings(plan)), plan.mergeMessage === undefined ? 'rebase' : 'merge', '--continue'].join(' ');
/** `--onto PARENT THROUGH` replays whatever the head has and THROUGH lacks, even what the parent has, or once had. */
function isOneRange(graph, { head, through, replayed, merges }) {
    if (through === undefined)
        return false;
    const kept = new Set([...replayed, ...merges].map(({ id }) => id));
    return (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, graph.node(head), graph.node(through)).own.every((node) => kept.has(graph.id(node)));
}
function merging(git, plan, target) {
    const steps = mergeSteps(plan, '\0');
    const command = steps
        ?.map((args) => `${git} ${args.map((arg) => (arg === '\0' ? target : (0,_model_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .shellLine */ .Tg)([arg]))).join(' ')}`)
        .join(' && ');
    return command === undefined ? undefined : { command, editsTodo: false };
}
/** Git's arguments, command by command. `git merge` takes no base, so with stale commits its two halves run apart. */
function mergeSteps({ leftOut, stretches, divergence }, target) {
    if (!leftOut.length)
        return [['merge', '--ff', '--no-edit', target]];
    const [only, another] = stretches;
    const [base, second] = only?.after.filter((id) => !divergence.mergeBases.includes(id)) ?? [];
    if (another || base === undefined || second !== undefined)
        return undefined;
    return [
        ['merge', '--no-ff', '--no-commit', '--strategy=ours', target],
        ['merge-recursive', base, '--', 'HEAD', 'MERGE_HEAD'],
        ['commit', '--no-edit'],
    ];
}


/***/ }),

/***/ 9138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ dilemmaIn),
  z: () => (/* binding */ obstacleTo)
});

// EXTERNAL MODULE: ./lib/gate/traced.js
var gate_traced = __webpack_require__(8499);
// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __webpack_require__(4054);
// EXTERNAL MODULE: ./lib/model/reverts.js
var model_reverts = __webpack_require__(3325);
// EXTERNAL MODULE: ./lib/own-commits/changes.js
var changes = __webpack_require__(6233);
// EXTERNAL MODULE: ./lib/branches/names.js
var names = __webpack_require__(1501);
// EXTERNAL MODULE: ./lib/branches/reflogs.js
var reflogs = __webpack_require__(5243);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __webpack_require__(6312);
// EXTERNAL MODULE: ./lib/graph/graph.js + 1 modules
var graph = __webpack_require__(2017);
// EXTERNAL MODULE: ./lib/model/copies.js
var model_copies = __webpack_require__(5989);
;// CONCATENATED MODULE: ./lib/fix/others-commits.js
// A rebase copies every commit that it replays. One that the trunk or another layer has must not be doubled that way.







function othersCommitsIn(graph, plan, traced) {
    if (plan.mergeMessage !== undefined || !(0,gate_traced/* isTopicIn */.dn)(traced, plan.divergence.parent.name))
        return undefined;
    return ofTrunk(graph, plan, traced) ?? ofAnotherLayer(graph, plan, traced);
}
/** As after a merge of main into an upper layer, while the lower one is still behind. */
function ofTrunk(graph, { head, todo }, { lineage: { origin } }) {
    if (!origin)
        return undefined;
    const lacked = new Set((0,compare/* compare */.UD)(graph, graph.node(head), graph.node(origin.tip)).own);
    const nodes = todo.map(({ commit }) => graph.node(commit)).filter((node) => !lacked.has(node));
    const commits = nodes.map((node) => graph.commit(node)).reverse();
    return commits.length ? { kind: 'others-commits', commits, of: origin.name, isTrunk: true } : undefined;
}
/** As after two layers were swapped by hand: the parent has dropped a commit, and the layer that it belongs to has it. */
function ofAnotherLayer(graph, plan, { subject, index }) {
    const dropped = plan.doubted.filter(({ doubt }) => doubt === 'dropped').map(({ commit }) => commit);
    if (!dropped.length)
        return undefined;
    const known = [subject.branch ?? '', plan.divergence.parent.name];
    const others = index.kinds.topics.filter(({ name, tip }) => tip !== plan.head && !known.some((each) => each === name || (0,names/* isBackupName */.iY)(name, each)));
    // A sibling that was cut from the same old parent has the commit too, but neither ends in it nor made it.
    const belongsTo = ({ name, tip }, commit) => {
        const copies = graph.authoredAt(commit.authoredAt).filter((node) => (0,model_copies/* isLaterCopy */.sT)(graph.commit(node), commit));
        const versions = [graph.node(commit.id), ...copies];
        const isMaker = index.logsKeptBy === 'clone' && (0,reflogs/* wasMadeOn */.M0)(index.reflogOf?.(name), commit.id);
        return versions.some((node) => node === graph.node(tip) || (isMaker && (0,compare/* contains */.gR)(graph, graph.node(tip), node)));
    };
    return (0,lookup/* mapTogether */.D_)(others, (other) => {
        const commits = dropped.filter((commit) => belongsTo(other, commit));
        return { kind: 'others-commits', commits, of: other.name, isTrunk: false };
    }).find(({ commits }) => commits.length);
}

;// CONCATENATED MODULE: ./lib/fix/obstacles.js
// The rule for a fix: afterwards the branch has the files that merging the parent would give, less only what is left
// out. These are the cases in which one `git rebase` would run through and break it.





/** How far two first-parent lines are followed to find that they meet. */
const FARTHEST_MEETING = 2000;
/** What stops `--fix` too, since no proof of the files could settle it. */
function dilemmaIn(graph, plan, traced) {
    const { subject, index } = traced;
    if ([subject.branch, plan.divergence.parent.name].some((name) => name?.includes('\ufffd')))
        return { kind: 'unspellable' };
    // What a long-lived branch dropped may hold a purged secret.
    const doubted = plan.doubted.filter(({ doubt, of = '' }) => doubt === 'dropped'
        ? of === plan.divergence.parent.name && !(0,gate_traced/* isTopicIn */.dn)(traced, of)
        : doubt === 'unread' || doubt === 'maybe-landed');
    if (doubted.length)
        return { kind: 'undecided', doubted };
    const others = othersCommitsIn(graph, plan, traced);
    if (others)
        return others;
    const pick = lonePickIn(plan);
    // The files alone would miss a revert where another file looks like the picked one, renamed.
    const isTakenBack = (commit) => (0,model_reverts/* revertAmong */.b)(commit, plan.replayed.toReversed()) !== undefined ||
        new changes/* Changes */.sk(index.files).isAbsentFrom((0,changes/* rangeOf */.be)(commit), plan.head);
    return pick && isTakenBack(pick) ? { kind: 'undoes-pick', commits: [pick] } : undefined;
}
/** The one commit that the parent picked. If more landed, a revert of one is plainly meant to reach the parent too. */
function lonePickIn({ leftOut }) {
    const [only, another] = leftOut.filter(({ excuse }) => excuse.kind === 'landed');
    const isPick = only?.excuse.kind === 'landed' && only.excuse.isPick && only.excuse.of === undefined;
    return isPick && !another ? only.commit : undefined;
}
/** What keeps a rebase that nobody checks from giving the right files. */
function obstacleTo(graph, plan, { files, hasAllTrees }) {
    if (plan.mergeMessage !== undefined)
        return undefined;
    const foreign = foreignMerges(graph, plan);
    if (foreign.length)
        return { kind: 'foreign-history', commits: foreign };
    const reverts = contestedReverts(plan);
    const isTried = hasAllTrees &&
        files?.alteredBy &&
        mayAlterFiles(plan, files) &&
        (reverts.length > 0 || !(conflictsAsOne(plan, files) || stopsAtOnce(plan, files)));
    const altered = isTried ? files.alteredBy?.(plan) : undefined;
    if (altered)
        return altered.length ? { kind: 'alters-files', files: altered } : undefined;
    return reverts.length ? { kind: 'reverts', commits: reverts } : undefined;
}
function foreignMerges(graph, { merges, divergence: { own, fork } }) {
    const byId = new Map(own.map((commit) => [commit.id, commit]));
    const startOf = (side) => {
        let id = side;
        for (let commit = byId.get(side); commit; commit = byId.get(id ?? ''))
            id = commit.parents[0];
        return id;
    };
    const isForeign = (side) => {
        const start = startOf(side);
        return start === undefined || fork === undefined || !linesMeet(graph, graph.node(start), graph.node(fork));
    };
    return merges.filter(({ parents }) => parents.slice(1).some((side) => byId.has(side) && isForeign(side)));
}
function linesMeet(graph, one, other) {
    const passed = new Set();
    let ends = [one, other];
    for (let left = FARTHEST_MEETING; left > 0; left--) {
        const [newer, ...rest] = ends.sort((a, b) => graph.commit(b).committedAt - graph.commit(a).committedAt);
        if (newer === undefined)
            break;
        if (passed.has(newer) || rest.includes(newer))
            return true;
        passed.add(newer);
        ends = [...rest, ...graph.parents(newer).slice(0, 1)];
    }
    return false;
}
/** One commit after another gives what their sum gives, unless two of them touch a file that the parent changed too. */
function mayAlterFiles({ replayed, merges, divergence: { fork }, onto }, files) {
    if (merges.length)
        return true;
    if (replayed.length < 2 || fork === undefined || fork === onto)
        return false;
    const [theirs, ...ours] = (0,lookup/* mapTogether */.D_)([{ from: fork, to: onto }, ...replayed.map(({ id, parents: [from = id] }) => ({ from, to: id }))], files.diffOf);
    const contested = ours.flatMap((diff) => [...(diff?.keys() ?? [])].filter((path) => theirs?.has(path)));
    return new Set(contested).size < contested.length;
}
/** Where one merge of a row of commits stops, a trial has nothing to hold the rebase against. That merge costs far less. */
function conflictsAsOne({ isLinear, stretches: [only, another], replayed, onto }, files) {
    const from = replayed[0]?.parents[0];
    if (!isLinear || !only || another || from === undefined)
        return false;
    return Boolean(new changes/* Changes */.sk(files).conflictsOn({ from, to: only.upTo }, onto)?.length);
}
/** A branch mostly merged its parent to settle a conflict. Where the first pick meets that again, so would a trial. */
function stopsAtOnce({ isLinear, replayed: [first], onto }, files) {
    return !isLinear && first !== undefined && Boolean(new changes/* Changes */.sk(files).conflictsOn((0,changes/* rangeOf */.be)(first), onto)?.length);
}
/**
 * The branch makes a change and reverts it, while the parent has the change too. Replayed, the revert takes it out of the
 * parent, where a merge would keep it. Without the files, only subjects can show that.
 */
function contestedReverts({ replayed, leftOut, merges, divergence }) {
    const groups = new Map();
    for (const commit of replayed) {
        const { original } = (0,model_reverts/* unwrapReverts */.R)(commit);
        groups.set(original, { own: [...(groups.get(original)?.own ?? []), commit], size: 0, hasRevert: false });
    }
    const suspects = [...groups].filter(([, { own }]) => merges.length > 0 || own.length > 1);
    // The arrivals may be thousands.
    if (!suspects.length)
        return [];
    const arrivals = divergence.arrivals.map(model_reverts/* unwrapReverts */.R);
    const theirs = new Set(arrivals.map(({ original }) => original));
    // A merge may have brought back what the branch had reverted, even where the original is left out.
    const merged = merges.length ? leftOut.map(({ commit }) => commit) : [];
    for (const { original, reverts } of [...replayed, ...merged].map(model_reverts/* unwrapReverts */.R).concat(arrivals)) {
        const group = groups.get(original);
        if (group)
            Object.assign(group, { size: group.size + 1, hasRevert: group.hasRevert || reverts > 0 });
    }
    return suspects.flatMap(([original, { own, size, hasRevert }]) => hasRevert && size > 2 && (merges.length > 0 || theirs.has(original)) ? own.toReversed() : []);
}


/***/ }),

/***/ 1513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ doubtedAmong),
/* harmony export */   Wb: () => (/* binding */ isWorthIt),
/* harmony export */   cG: () => (/* binding */ planOnto)
/* harmony export */ });
/* unused harmony export fixes */
/* harmony import */ var _gate_fixups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2799);
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4054);
/* harmony import */ var _own_commits_reverts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8491);
/* harmony import */ var _own_commits_start_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7992);
/* harmony import */ var _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1588);







function planOf(head, divergence, needs) {
    const { excuses, whose, reverts, foldsFixups, mergeMessage } = needs;
    const { own, ownLine, mergeBases, parent } = divergence;
    const bottom = (0,_own_commits_start_js__WEBPACK_IMPORTED_MODULE_3__/* .bottomOf */ .XG)(own, (id) => excuses.has(id));
    const skipped = new Set(ownLine.filter((commit) => excuses.has(commit.id) && !bottom.has(commit.id) && !(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(commit)));
    const isLeftOut = (commit) => bottom.has(commit.id) || skipped.has(commit);
    const kept = own.filter((commit) => !isLeftOut(commit));
    const replayed = kept.filter((commit) => !(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(commit)).reverse();
    const merges = kept.filter(_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5);
    const targets = foldsFixups && mergeMessage === undefined ? (0,_gate_fixups_js__WEBPACK_IMPORTED_MODULE_5__/* .fixupTargets */ .JG)(replayed) : new Map();
    const targetSubjects = new Set([...targets.values()].map(({ subject }) => subject));
    const stretches = [];
    let after = [...mergeBases, ...(0,_own_commits_start_js__WEBPACK_IMPORTED_MODULE_3__/* .tipsAmong */ .vH)(own.filter(({ id }) => bottom.has(id)))];
    const line = ownLine.filter(({ id }) => !bottom.has(id)).reverse();
    line.forEach((commit, at) => {
        const next = line[at + 1];
        if (skipped.has(commit))
            after = [commit.id];
        else if (!next || skipped.has(next))
            stretches.push({ after, upTo: commit.id });
    });
    // A merge between stale commits has no excuse of its own, and goes with the commit above it.
    let above;
    const leftOut = own.filter(isLeftOut).flatMap((commit) => {
        above = excuses.get(commit.id) ?? above;
        return above ? [{ commit, excuse: above }] : [];
    });
    return {
        head,
        onto: parent.tip,
        todo: (0,_gate_fixups_js__WEBPACK_IMPORTED_MODULE_5__/* .todoList */ .zR)(replayed, targets),
        stretches,
        isLinear: !merges.length,
        isContained: !own.length,
        mergeMessage,
        keepsEmpty: targets.size > 0 && divergence.arrivals.some(({ subject }) => targetSubjects.has(subject)),
        divergence,
        replayed,
        leftOut,
        through: skipped.size ? undefined : ownLine.find(({ id }) => bottom.has(id))?.id,
        doubted: doubtedAmong(kept, whose),
        reverts,
        merges,
        foldsFixups: targets.size > 0,
        lineMarks: (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)(replayed, (commit) => commit.lineMarks?.() ?? '').join(''),
    };
}
const doubtedAmong = (commits, whose) => commits.flatMap((commit) => {
    const found = whose.get(commit.id);
    return found?.kind === 'own' && found.doubt !== undefined && !(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(commit) ? [{ ...found, commit }] : [];
});
/** What the requirements ask for, whether or not they fail now. `more` adds excuses that only the caller knows. */
function planOnto(graph, divergence, { whose }, { subject, lineage: { wrongCut }, settings }, more = []) {
    const isMerging = settings.fixBy === 'merge';
    // Under `fix-by: merge`, old commits stay in the branch. Once it has merged their witness, they need no more care.
    const isPast = ({ by }) => isMerging && (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(graph, graph.node(subject.head), graph.node(by));
    const excuses = new Map(more);
    for (const [id, found] of whose)
        if ((0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_4__/* .isStale */ .QO)(found) && !isPast(found))
            excuses.set(id, found);
    if (wrongCut && !isMerging && settings.require.includes('follows-rules'))
        for (const id of wrongCut.commits)
            excuses.set(id, { kind: 'forbidden', of: wrongCut.branch });
    const into = subject.localName ?? subject.branch;
    return planOf(subject.head, divergence, {
        excuses,
        whose,
        reverts: (0,_own_commits_reverts_js__WEBPACK_IMPORTED_MODULE_2__/* .revertsBeneath */ .H)(graph, divergence, divergence.parent.tip),
        foldsFixups: settings.require.includes('no-fixups'),
        mergeMessage: isMerging
            ? `Merge branch '${divergence.parent.name}'${into === undefined ? '' : ` into ${into}`}`
            : undefined,
    });
}
const FIXED_BY_MERGE = ['behind', 'watched', 'conflicts'];
const FIXED_BY_REBASE = [...FIXED_BY_MERGE, 'merged-in', 'merges', 'wrong-cut'];
const IN_THE_WAY = ['wrong-base', 'unrelated', 'landed-parent'];
function fixes({ foldsFixups, mergeMessage }, problem) {
    const { kind } = problem;
    if (mergeMessage !== undefined)
        return FIXED_BY_MERGE.includes(kind);
    return FIXED_BY_REBASE.includes(kind) || (kind === 'fixups' && foldsFixups);
}
const isWorthIt = (plan, problems) => !problems.some(({ kind }) => IN_THE_WAY.includes(kind)) && problems.some((problem) => fixes(plan, problem));


/***/ }),

/***/ 2336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ isFixable)
/* harmony export */ });
/* unused harmony exports isBackupIn, stackAround, stackAbove, allStacks, parentsFirst */
/* harmony import */ var _branches_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1501);
// A stack: topics that were cut from one another. Each is a layer of it.

/** Neither long-lived, nor merged, nor exempt. */
const isFixable = ({ lineage, ownership, verdict }) => !lineage.isLongLived && !ownership.isMerged && verdict.sparedBecause === undefined;
/** A backup is kept to stay as it is. */
const isBackupIn = (links, name) => [...links.keys()].some((other) => isBackupName(name, other));
function stackAround(asked, links) {
    const layers = [...links.keys()].filter((name) => name === asked || !isBackupIn(links, name));
    const adjacent = new Map(layers.map((name) => [name, []]));
    for (const [name, bases] of links)
        for (const base of bases.filter((each) => adjacent.has(each) && adjacent.has(name))) {
            adjacent.get(name)?.push(base);
            adjacent.get(base)?.push(name);
        }
    const stack = new Set([asked]);
    for (const name of stack)
        for (const other of adjacent.get(name) ?? [])
            stack.add(other);
    return stack;
}
/** The branch and all that is stacked on it. */
function stackAbove(asked, links) {
    const stack = new Set([asked]);
    for (const name of stack)
        for (const [other, [base]] of links)
            if (base === name && !isBackupIn(links, other))
                stack.add(other);
    return stack;
}
function allStacks(links) {
    const stacks = [];
    for (const name of links.keys())
        if (!isBackupIn(links, name) && !stacks.some((stack) => stack.has(name)))
            stacks.push(stackAround(name, links));
    return stacks;
}
/** Each layer comes after its parent. Recorded parents can form a cycle, which is cut where it is entered. */
function parentsFirst(layers, parentOf) {
    const ordered = new Set();
    const visit = (layer, above) => {
        if (layer === undefined || above.includes(layer))
            return;
        visit(parentOf(layer), [...above, layer]);
        ordered.add(layer);
    };
    for (const layer of layers)
        visit(layer, []);
    return [...ordered];
}


/***/ }),

/***/ 7530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _1: () => (/* binding */ asBeforeMerge),
/* harmony export */   xP: () => (/* binding */ measure)
/* harmony export */ });
/* unused harmony export statusOf */
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5833);
/* harmony import */ var _graph_merge_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5917);
/* harmony import */ var _graph_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7731);
// Where a head stands against one parent.




function statusOf(graph, tip, { own, behind, mergeBases }) {
    if (!mergeBases.length)
        return 'unrelated';
    if (!own.length)
        return 'contained';
    if (behind)
        return 'behind';
    const isOwn = new Set(own);
    const sitsOnTip = (node) => graph.parents(node).every((parent, at) => isOwn.has(parent) || (parent === tip && at === 0));
    return own.every(sitsOnTip) ? 'rebased' : 'merged-in';
}
function measure(graph, headId, parent) {
    const [head, tip] = [graph.node(headId), graph.node(parent.tip)];
    const comparison = (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, head, tip);
    const sides = (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .sidesOf */ .M)(graph, head, tip);
    const { ownLine, fork } = sides;
    const missingLine = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => comparison.missingLine.map((node) => graph.commit(node)));
    const mergesOfParent = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => sides.own.filter(bringsInParent(graph, comparison.own, fork === undefined ? undefined : graph.node(fork))));
    return {
        parent,
        status: statusOf(graph, tip, comparison),
        mergeBases: comparison.mergeBases.map((node) => graph.id(node)),
        ahead: comparison.own.length,
        behind: comparison.behind,
        ownLine,
        fork,
        get own() {
            return sides.own;
        },
        get arrivals() {
            return sides.arrivals;
        },
        get arrivalLine() {
            return sides.arrivalLine;
        },
        get missingLine() {
            return missingLine();
        },
        get mergesOfParent() {
            return mergesOfParent();
        },
    };
}
/**
 * Whether a merge brings in the parent's history: it merges a commit of the parent, or a side branch that left it
 * elsewhere.
 */
function bringsInParent(graph, own, fork) {
    const isOwn = new Set(own);
    const touchesElsewhere = new Set();
    const merges = new Set();
    for (const node of own.toReversed()) {
        const [first, ...merged] = graph.parents(node);
        const inherited = first !== undefined && (isOwn.has(first) ? touchesElsewhere.has(first) : first !== fork);
        const bringsIn = merged.some((parent) => !isOwn.has(parent) || (!inherited && touchesElsewhere.has(parent)));
        if (bringsIn)
            merges.add(graph.id(node));
        if (bringsIn || inherited)
            touchesElsewhere.add(node);
    }
    return ({ id }) => merges.has(id);
}
/** A merged pull request has no commit that its base lacks. What it changed is told against the base as it stood before. */
function asBeforeMerge(graph, { head, pull }, now) {
    if (!pull?.closed?.isMerged || now.status !== 'contained')
        return now;
    const merge = (0,_graph_merge_of_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeOf */ .u)(graph, graph.node(head), graph.node(now.parent.tip));
    const before = merge === undefined ? pull.closed.baseTip : graph.commit(merge).parents[0];
    if (before === undefined || graph.nodeIfAny(before) === undefined)
        return now;
    const { mergeBases, ahead, own, ownLine } = measure(graph, head, { ...now.parent, tip: before });
    return { ...now, mergeBases, ahead, own, ownLine };
}


/***/ }),

/***/ 2799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ fixupTargets),
/* harmony export */   dQ: () => (/* binding */ isFixup),
/* harmony export */   zR: () => (/* binding */ todoList)
/* harmony export */ });
const PREFIX = /^(?:(?:fixup|squash|amend)! *)+/;
const isFixup = ({ subject }) => PREFIX.test(subject);
const actionOf = ({ subject }) => subject.startsWith('squash') ? 'squash' : subject.startsWith('amend') ? 'fixup -C' : 'fixup';
/** Each fixup that names an earlier one of `commits`, with that one. `commits` run from oldest to newest. */
function fixupTargets(commits) {
    const targets = new Map();
    const earlier = [];
    for (const commit of commits) {
        const text = isFixup(commit) ? commit.subject.replace(PREFIX, '') : '';
        const target = text &&
            (earlier.find(({ subject }) => subject === text) ??
                earlier.find(({ id }) => text.length >= 4 && id.startsWith(text)) ??
                earlier.find(({ subject }) => subject.startsWith(text)));
        if (target)
            targets.set(commit, target);
        else if (!isFixup(commit))
            earlier.push(commit);
    }
    return targets;
}
function todoList(commits, targets) {
    const folded = new Map(commits.map((commit) => [commit, []]));
    for (const [fixup, target] of targets)
        folded.get(target)?.push({ action: actionOf(fixup), commit: fixup.id });
    return commits
        .filter((commit) => !targets.has(commit))
        .flatMap((commit) => [{ action: 'pick', commit: commit.id }, ...(folded.get(commit) ?? [])]);
}


/***/ }),

/***/ 6716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   RZ: () => (/* binding */ historyProblems),
/* harmony export */   jf: () => (/* binding */ checkCut),
/* harmony export */   qD: () => (/* binding */ checkBase)
/* harmony export */ });
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4384);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4054);
/* harmony import */ var _parent_eligible_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3356);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8007);
/* harmony import */ var _fixups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2799);
/* harmony import */ var _watch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3501);







/** Each tolerance that is set must hold. With none, one commit is too many. */
const upToDate = (graph, divergence, subjectCase) => {
    const { settings, now } = subjectCase;
    const { maxBehind, maxBehindDays } = settings;
    if (!divergence.behind)
        return undefined;
    const isTolerant = maxBehind !== undefined || maxBehindDays !== undefined || (0,_watch_js__WEBPACK_IMPORTED_MODULE_4__/* .isWatching */ .wF)(settings);
    const isTooOld = maxBehindDays !== undefined &&
        divergence.missingLine.some(({ committedAt }) => committedAt < now - maxBehindDays * _model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_);
    if (!isTolerant || isTooOld || divergence.behind > (maxBehind ?? Infinity))
        return { kind: 'behind' };
    const files = (0,_watch_js__WEBPACK_IMPORTED_MODULE_4__/* .isWatching */ .wF)(settings) ? (0,_watch_js__WEBPACK_IMPORTED_MODULE_4__/* .watchedChanges */ .sC)(graph, divergence, subjectCase) : [];
    return files.length ? { kind: 'watched', files, commits: (0,_watch_js__WEBPACK_IMPORTED_MODULE_4__/* .commitsChanging */ .go)(files, divergence, subjectCase) } : undefined;
};
const noneOf = (kind, commits) => commits.length ? { kind, commits } : undefined;
const CHECKS = {
    rebased: (graph, divergence, subjectCase) => upToDate(graph, divergence, subjectCase) ??
        (divergence.status === 'rebased' ? undefined : noneOf('merged-in', divergence.mergesOfParent)),
    'up-to-date': upToDate,
    linear: (_, { own }) => noneOf('merges', own.filter(_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)),
    'no-fixups': (_, { own }) => noneOf('fixups', own.filter(_fixups_js__WEBPACK_IMPORTED_MODULE_5__/* .isFixup */ .dQ)),
    'no-conflicts': (_, { status, parent, mergeBases }, { subject, index }) => {
        if (status !== 'behind')
            return undefined;
        const files = index.conflictsIn({ head: subject.head, tip: parent.tip, bases: mergeBases });
        return files && { kind: 'conflicts', files };
    },
};
function historyProblems(graph, divergence, subjectCase) {
    const required = _terms_js__WEBPACK_IMPORTED_MODULE_3__/* .HISTORY_REQUIREMENTS */ .OO.filter((name) => subjectCase.settings.require.includes(name));
    if (divergence.status === 'contained')
        return [];
    // Whatever is merged into a topic that has landed never reaches the trunk.
    if (subjectCase.lineage.landedParent)
        return required.slice(0, 1).map((violation) => ({ kind: 'landed-parent', violation, divergence }));
    return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)(required, (violation) => {
        const problem = divergence.status === 'unrelated'
            ? { kind: 'unrelated' }
            : CHECKS[violation](graph, divergence, subjectCase);
        return problem ? [{ ...problem, violation, divergence }] : [];
    }).flat();
}
/** The half of `follows-rules` that is about a declared parent. */
function checkBase({ subject, lineage: { rule, choice }, index }) {
    const base = choice.candidates[0]?.name;
    if (!rule || base === undefined || choice.source === 'rules' || choice.source === 'history')
        return undefined;
    const bottom = choice.source === 'input' ? undefined : bottomOfStack(index, base, subject.pull?.stackBase);
    // Graphite points a pull request at `graphite-base/N` while it merges the one beneath, and then at the trunk.
    return [base, bottom ?? base].some((name) => (0,_parent_eligible_js__WEBPACK_IMPORTED_MODULE_2__/* .isAllowedBy */ .go)(rule, index, name) || (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_0__/* .isMachineMade */ .zy)(name))
        ? undefined
        : { kind: 'wrong-base', violation: 'follows-rules', rule, base: bottom ?? base };
}
/** The layers in between need not be known where GitHub names the stack's base. */
function bottomOfStack(index, base, stackBase) {
    const lowest = index.basesBelow(base).at(-1);
    if (stackBase === undefined || (lowest !== undefined && index.isLongLived(lowest)))
        return lowest;
    return index.basesBelow(stackBase).at(-1) ?? stackBase;
}
/** The half of `follows-rules` that is about where the branch was cut. */
function checkCut({ lineage: { rule, wrongCut } }) {
    return rule && wrongCut && { kind: 'wrong-cut', violation: 'follows-rules', rule, cut: wrongCut };
}
function checkName({ subject, lineage, settings }) {
    if (lineage.rule && subject.branch !== undefined)
        return undefined;
    return { kind: 'unnamed', violation: 'named', patterns: settings.rules.map(({ pattern }) => pattern.text) };
}


/***/ }),

/***/ 6269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sq: () => (/* binding */ violationsOf),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   yY: () => (/* binding */ onlyWarns)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2357);

const passes = (result) => result.kind === 'skipped' || (result.kind === 'judged' && !result.verdict.problems.length);
/** `on-violation: warn` covers violations and missing history, but never a bad setting. */
const onlyWarns = (result) => result.settings?.onViolation === 'warn' && (result.kind === 'judged' || result.error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HistoryError */ .tx);
const severityOf = (result) => (result.kind === 'undetermined' ? 2 : Number(!passes(result)));
/** Undetermined before failed before passed, and otherwise as they come. */
const worstFirst = (a, b) => severityOf(b) - severityOf(a);
const violationsOf = (result) => result.kind === 'judged' ? result.verdict.problems.map(({ violation }) => violation) : [];


/***/ }),

/***/ 8499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nk: () => (/* binding */ ownershipAgainst),
/* harmony export */   V_: () => (/* binding */ ownershipIn),
/* harmony export */   dn: () => (/* binding */ isTopicIn)
/* harmony export */ });
/* harmony import */ var _own_commits_ownership_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4437);
/* harmony import */ var _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1588);
/* harmony import */ var _parent_merged_topics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8398);



const isTopicIn = ({ index, lineage }, name) => !index.isLongLived(name) && !lineage.longLived.has(name);
function ownershipAgainst(graph, { parent, status }, traced) {
    const { subject, lineage, index, settings } = traced;
    const closed = subject.pull?.closed;
    if (closed)
        return { ..._own_commits_whose_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_OWN */ .fA, isMerged: closed.isMerged };
    // A verdict alone hangs on it only through `merged` and `watch-own`.
    const mayBeMerged = status === 'contained' || (index.seesMergesByContent === true && status !== 'rebased');
    const isWatched = settings.watchOwn !== undefined && status === 'behind';
    if (subject.isVerdictOnly && !mayBeMerged && !isWatched)
        return _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_OWN */ .fA;
    // A long-lived branch is never done with, and never fixed.
    if (lineage.isLongLived && !subject.asPullRequest)
        return _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_OWN */ .fA;
    const ownership = (0,_own_commits_ownership_js__WEBPACK_IMPORTED_MODULE_0__/* .whoseCommits */ .r)(graph, index, (0,_parent_merged_topics_js__WEBPACK_IMPORTED_MODULE_2__/* .headOfSubject */ .U)(subject), {
        branch: parent,
        isTopic: isTopicIn(traced, parent.name),
    });
    // A pull request that is open has not been merged, whatever has become of its changes.
    const isOpen = subject.asPullRequest === true && status !== 'contained';
    return lineage.isLongLived || isOpen ? { ...ownership, isMerged: false } : ownership;
}
/** Against the likeliest parent. */
function ownershipIn(graph, traced) {
    const [divergence] = traced.lineage.divergences;
    return divergence
        ? ownershipAgainst(graph, divergence, traced)
        : { ..._own_commits_whose_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_OWN */ .fA, isMerged: Boolean(traced.subject.pull?.closed?.isMerged) };
}


/***/ }),

/***/ 3501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   go: () => (/* binding */ commitsChanging),
/* harmony export */   sC: () => (/* binding */ watchedChanges),
/* harmony export */   wF: () => (/* binding */ isWatching),
/* harmony export */   xo: () => (/* binding */ unmatchedPatterns)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2357);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5833);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4054);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4);
/* harmony import */ var _own_commits_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6233);
/* harmony import */ var _own_commits_start_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7992);
/* harmony import */ var _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1588);
/* harmony import */ var _traced_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8499);
// `watch-paths` and `watch-own`: being behind matters only where the parent has changed a watched file.









/** Each costs a diff. */
const MOST_SEARCHED = 1000;
const isWatching = ({ watchPaths, watchOwn }) => watchPaths.hasAny || watchOwn !== undefined;
const folderOf = (path) => path.slice(0, path.lastIndexOf('/') + 1);
/** The watched files that the parent has changed since the merge base. A rename shows under both names. */
function watchedChanges(graph, divergence, traced) {
    const { subject, index, settings } = traced;
    const { parent, mergeBases } = divergence;
    const pathsIn = (ranges) => [
        ...new Set((0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .mapTogether */ .D_)(ranges, (range) => {
            const diff = index.files?.diffOf(range);
            if (diff)
                return [...diff.keys()];
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HistoryError */ .tx(`The files that ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .T)(parent.name)} has changed cannot be read, and ${settings.watchOwn ? 'watch-own' : 'watch-paths'} needs them.`, subject.checkout ? 'In a partial clone, add --fetch.' : 'Run the job again.');
        }).flat()),
    ];
    const { whose } = settings.watchOwn ? (0,_traced_js__WEBPACK_IMPORTED_MODULE_6__/* .ownershipAgainst */ .Nk)(graph, divergence, traced) : _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_5__/* .ALL_OWN */ .fA;
    const starts = settings.watchOwn
        ? mergeBases.map((base) => (0,_own_commits_start_js__WEBPACK_IMPORTED_MODULE_4__/* .startOfOwn */ .WD)(graph, divergence.own, base, (id) => (0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_5__/* .isStale */ .QO)(whose.get(id))))
        : [];
    const [theirs, ours] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .bothOf */ .v_)(() => pathsIn(mergeBases.map((from) => ({ from, to: parent.tip }))), () => new Set(pathsIn(starts.map((from) => ({ from, to: subject.head })))));
    const bareFolder = settings.watchPaths.literals.find((name) => theirs.some((path) => path.startsWith(`${name}/`) && !settings.watchPaths.matches(path)));
    if (bareFolder !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`watch-paths: ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .T)(bareFolder)} is a folder, so it matches no file, and would let every branch pass.`, `Write ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .T)(`${bareFolder}/**`)}.`);
    const folders = new Set(settings.watchOwn === 'folders' ? [...ours].map(folderOf) : []);
    // The top folder stands for the files in it, and not for the whole repository.
    const isInOwnFolder = (path) => {
        for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1)))
            if (folders.has(folder))
                return true;
        return !path.includes('/') && folders.has('');
    };
    return theirs.filter((path) => ours.has(path) || isInOwnFolder(path) || settings.watchPaths.matches(path));
}
/** What is known of each list of files, since one parent serves many branches. */
const matchedIn = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_8__/* .oncePer */ .Pu)((diff) => {
    const answers = new Map();
    return (pattern) => {
        const answer = answers.get(pattern) ?? [...diff.keys()].some((path) => pattern.matches(path));
        answers.set(pattern, answer);
        return answer;
    };
});
/**
 * The patterns of `watch-paths` that match no file of the parent or the head. A typo there lets every branch pass.
 * Nothing where the files cannot be read.
 */
function unmatchedPatterns({ parent }, { subject, index, settings }) {
    const everything = { from: (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyTreeLike */ .vr)(parent.tip), to: parent.tip };
    let unmatched = settings.watchPaths.patterns.filter(({ isNegated }) => !isNegated);
    for (const range of [everything, { from: parent.tip, to: subject.head }]) {
        if (!unmatched.length)
            break;
        const diff = index.files?.diffOf(range);
        if (!diff)
            return undefined;
        unmatched = unmatched.filter((pattern) => !matchedIn(diff)(pattern));
    }
    return unmatched.map(({ text }) => text);
}
/** The missing commits that changed those files, where telling takes no fetch. */
function commitsChanging(paths, { missingLine }, { subject, index }) {
    if (!index.hasAllTrees || subject.isVerdictOnly)
        return [];
    const watched = new Set(paths);
    return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .mapTogether */ .D_)(missingLine.slice(0, MOST_SEARCHED), (commit) => [...(index.files?.diffOf((0,_own_commits_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeOf */ .be)(commit))?.keys() ?? [])].some((path) => watched.has(path)) ? [commit] : []).flat();
}


/***/ }),

/***/ 5408:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C6: () => (/* binding */ liveTip),
/* harmony export */   Nk: () => (/* binding */ protectedBranches),
/* harmony export */   d7: () => (/* binding */ defaultBranchOn)
/* harmony export */ });
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7061);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1887);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4754);
// Branches, from the REST API.



const MOST_PAGES = 3;
/** None where there are too many to list: then protection singles nothing out. */
async function protectedBranches(api) {
    const first = await (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)(api.octokit.rest.repos.listBranches({ ...api.repo, protected: true, per_page: _pages_js__WEBPACK_IMPORTED_MODULE_2__/* .PER_PAGE */ .EK }));
    // A server that ignores the filter lists every branch, and then a long list does not mean that many are protected.
    const isFiltered = first.items.every((branch) => branch.protected !== false);
    const { items, isWhole } = await (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .withLaterPages */ .z6)(api, first, isFiltered ? MOST_PAGES : Infinity);
    return isWhole ? items.filter((branch) => branch.protected !== false).map(({ name }) => name) : [];
}
async function liveTip({ octokit, repo }, branch) {
    const { data } = await octokit.rest.repos.getBranch({ ...repo, branch });
    const tip = data.commit?.sha ?? '';
    if (!(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommitId */ .jh)(tip))
        throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .MalformedReply */ .e$();
    return tip;
}
const defaultBranchOn = async ({ octokit, repo }) => (await octokit.rest.repos.get(repo)).data.default_branch;


/***/ }),

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Comments)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1887);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4754);


const ACTIONS_BOT = 'github-actions[bot]';
const POST_TRIES = 3;
/** Our one comment on each pull request. It starts with the marker, and this token wrote it. */
class Comments {
    api;
    marker;
    #known = new Map();
    #logins = new Map();
    constructor(api, marker) {
        this.api = api;
        this.marker = marker;
    }
    /** Unknown until the comments have been read. It costs no request. */
    hasAny(number) {
        const known = this.#known.get(number);
        return known && known.length > 0;
    }
    /** No `body` means no comment. An answer replaces the old comment, where any other is edited into it. */
    async change(number, body, { isAnswer = false } = {}) {
        const [first, second] = this.#known.get(number) ?? (await this.#read(number));
        return first?.body === body && !second ? undefined : () => this.#write(number, body, isAnswer);
    }
    async #write(number, body, isAnswer) {
        const { octokit, repo } = this.api;
        const existing = this.#known.get(number) ?? [];
        const [kept] = body === undefined || (isAnswer && existing[0]?.body !== body) ? [] : existing;
        for (const { id } of existing.slice(kept ? 1 : 0))
            await octokit.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfMissing */ .qC);
        if (body === undefined || kept?.body === body)
            return;
        const isUpdated = kept &&
            (await octokit.rest.issues.updateComment({ ...repo, comment_id: kept.id, body }).catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfMissing */ .qC));
        if (!isUpdated)
            await this.#post(number, body);
    }
    /** A reply can fail although the comment was made, so each further try looks first. */
    async #post(number, body) {
        const { octokit, repo } = this.api;
        for (let tries = 1;; tries++) {
            try {
                await octokit.rest.issues.createComment({ ...repo, issue_number: number, body, request: { retries: 0 } });
                return;
            }
            catch (error) {
                if (((0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .statusCodeOf */ .PU)(error) ?? 0) < 500)
                    throw error;
                if ((await this.#read(number)).length)
                    return;
                if (tries >= POST_TRIES)
                    throw error;
            }
        }
    }
    async #read(number) {
        const { octokit, repo } = this.api;
        const ours = [];
        const query = { ...repo, issue_number: number, per_page: _pages_js__WEBPACK_IMPORTED_MODULE_1__/* .PER_PAGE */ .EK };
        for (const { id, body, user } of await (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .allPages */ .S4)(this.api, octokit.rest.issues.listComments(query)))
            if (body?.startsWith(this.marker) && user && (await this.#isUs(user)))
                ours.push({ id, body: body.replaceAll('\r\n', '\n').trimEnd() });
        this.#known.set(number, ours);
        return ours;
    }
    async #isUs({ login, type }) {
        if (login === ACTIONS_BOT)
            return true;
        const isApp = type === 'Bot';
        if (!this.#logins.has(isApp))
            this.#logins.set(isApp, await this.#ownLogin(isApp));
        const withoutSuffix = (name) => name?.replace(/\[bot\]$/, '');
        return withoutSuffix(this.#logins.get(isApp)) === withoutSuffix(login);
    }
    /** A person's token can ask the REST API who it is. An app's can only ask GraphQL. */
    async #ownLogin(isApp) {
        const { octokit } = this.api;
        if (isApp)
            return (await octokit.graphql('{ viewer { login } }').catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfRefused */ .k5))?.viewer.login;
        return (await octokit.rest.users.getAuthenticated().catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfRefused */ .k5))?.data.login;
    }
}


/***/ }),

/***/ 4754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ PER_PAGE),
/* harmony export */   S4: () => (/* binding */ allPages),
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   lf: () => (/* binding */ pagesFrom),
/* harmony export */   z6: () => (/* binding */ withLaterPages)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1887);

const PER_PAGE = 100;
async function pageOf(request) {
    const { data, headers } = await request;
    if (!Array.isArray(data))
        throw new _failures_js__WEBPACK_IMPORTED_MODULE_0__/* .MalformedReply */ .e$();
    const link = (rel) => new RegExp(`<([^<>]+)>;\\s*rel="${rel}"`).exec(headers.link ?? '')?.[1];
    return { items: data, next: link('next'), last: link('last') };
}
const pageAt = ({ octokit }, url) => pageOf(octokit.request({ method: 'GET', url }));
/** One page after another, for a reader who may stop early. */
async function* pagesFrom(api, first) {
    let page = await pageOf(first);
    yield page;
    while (page.next !== undefined) {
        page = await pageAt(api, page.next);
        yield page;
    }
}
/** The items of `first` and the pages after it, `most` pages in all, and whether those were all. */
async function withLaterPages(api, first, most = Infinity) {
    const pages = [first];
    for (let page = first; page.next !== undefined && pages.length < most; page = pages.at(-1) ?? first) {
        const urls = addressesFrom(page.next, page.last).slice(0, most - pages.length);
        pages.push(...(await Promise.all(urls.map((url) => pageAt(api, url)))));
    }
    return { items: pages.flatMap(({ items }) => items), isWhole: pages.at(-1)?.next === undefined };
}
const allPages = async (api, first) => (await withLaterPages(api, await pageOf(first))).items;
/** Where the pages are numbered and the last is named, all of them can be asked for side by side. */
function addressesFrom(next, last) {
    const numberOf = (url) => Number(new URL(url).searchParams.get('page') ?? NaN);
    const [from, to] = [numberOf(next), numberOf(last ?? next)];
    if (!(to > from))
        return [next];
    return Array.from({ length: to - from + 1 }, (_, at) => next.replace(/(?<=[?&]page=)\d+/, String(from + at)));
}


/***/ }),

/***/ 8814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ openPulls),
/* harmony export */   Nb: () => (/* binding */ pullsWith),
/* harmony export */   Oz: () => (/* binding */ pullNumbered),
/* harmony export */   R6: () => (/* binding */ pullsChangedSince),
/* harmony export */   g6: () => (/* binding */ openPullsAround),
/* harmony export */   gK: () => (/* binding */ withMergeCommit)
/* harmony export */ });
/* harmony import */ var _model_pull_request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6763);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1887);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4754);
/* harmony import */ var _payloads_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(567);




const MOST_PAGES = 3;
const MOST_PAGES_OF_CHANGES = 10;
/** Each takes a request and a round trip. For a taller stack it is quicker to list all pull requests. */
const MOST_LAYERS_ASKED_FOR = 10;
const firstOpenPage = ({ octokit, repo }, filter = {}) => (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(octokit.rest.pulls.list({ ...repo, ...filter, state: 'open', per_page: _pages_js__WEBPACK_IMPORTED_MODULE_1__/* .PER_PAGE */ .EK }));
function openAmong(items) {
    const byNumber = new Map(items.map(_payloads_js__WEBPACK_IMPORTED_MODULE_2__/* .pullFrom */ .Wv).map((pull) => [pull.number, pull]));
    return [...byNumber.values()].filter(({ closed }) => !closed).sort((a, b) => a.number - b.number);
}
/** All of them, oldest first. */
const openPulls = async (api) => openAmong((await (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .withLaterPages */ .z6)(api, await firstOpenPage(api))).items);
/** A few pages, and all that bear on the focus. The focus is awaited only where one page is not all. */
async function openPullsAround(api, focus) {
    const first = await firstOpenPage(api);
    if (first.next === undefined)
        return { pulls: openAmong(first.items), isPartial: false };
    const [newest, related] = await Promise.all([(0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .withLaterPages */ .z6)(api, first, MOST_PAGES), pullsAt(api, await focus)]);
    if (newest.isWhole)
        return { pulls: openAmong([...newest.items, ...(related ?? [])]), isPartial: false };
    const pulls = related && (await withStackBeneath(api, [...newest.items, ...related], await focus));
    return { pulls: pulls ?? openAmong((await (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .withLaterPages */ .z6)(api, first)).items), isPartial: pulls !== undefined };
}
/** Those from the focus, into it, and with its head. Nothing where the server cannot pick them out. */
async function pullsAt(api, focus) {
    const { branch, owner = api.repo.owner, head, defaultBranch } = focus;
    const lists = await Promise.all([
        branch === undefined ? [] : filtered(api, { head: `${owner}:${branch}` }),
        branch === undefined || branch === defaultBranch ? [] : filtered(api, { base: branch }),
        head === undefined ? [] : pullsWith(api, head).catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfRefused */ .k5),
    ]);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}
/** Nothing where the server ignores the filter. */
async function filtered(api, filter) {
    const first = await firstOpenPage(api, filter);
    const fits = ({ head, base }) => filter.head?.endsWith(`:${head.ref}`) ?? base.ref === filter.base;
    return first.items.every(fits) ? (await (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .withLaterPages */ .z6)(api, first)).items : undefined;
}
/** Each layer names the next one down, and one of GitHub's own stacks names its trunk. Nothing for too tall a stack. */
async function withStackBeneath(api, known, focus) {
    const { branch, owner = api.repo.owner, head, defaultBranch } = focus;
    const isInFocus = (pull) => pull.head === head || (pull.branch === branch && (pull.fromFork ? (0,_model_pull_request_js__WEBPACK_IMPORTED_MODULE_3__/* .ownerOf */ .b)(pull) : api.repo.owner) === owner);
    const below = ({ stackBase, base }) => stackBase ?? base;
    let [pulls, asked] = [openAmong(known), 0];
    const from = (name) => pulls.filter((pull) => !pull.fromFork && pull.branch === name);
    const bases = new Set(pulls.filter(isInFocus).map(below));
    // A set's loop also visits what is added meanwhile.
    for (const base of bases) {
        if (base === defaultBranch)
            continue;
        if (!from(base).length) {
            const layer = asked++ < MOST_LAYERS_ASKED_FOR && (await filtered(api, { head: `${api.repo.owner}:${base}` }));
            if (!layer)
                return undefined;
            known = [...known, ...layer];
            pulls = openAmong(known);
        }
        for (const pull of from(base))
            bases.add(below(pull));
    }
    return pulls;
}
/** Those that hold the commit, open or closed. */
async function pullsWith(api, commit) {
    const query = { ...api.repo, commit_sha: commit, per_page: _pages_js__WEBPACK_IMPORTED_MODULE_1__/* .PER_PAGE */ .EK };
    try {
        return await (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .allPages */ .S4)(api, api.octokit.rest.repos.listPullRequestsAssociatedWithCommit(query));
    }
    catch (error) {
        // GitHub's answer for a commit that it does not have.
        if ((0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .statusCodeOf */ .PU)(error) === 422)
            return [];
        throw error;
    }
}
/** As it is now, open or closed. */
const pullNumbered = async (api, number) => withMergeCommit(api, (0,_payloads_js__WEBPACK_IMPORTED_MODULE_2__/* .pullFrom */ .Wv)((await api.octokit.rest.pulls.get({ ...api.repo, pull_number: number })).data));
/** Where the reply did not say what a pull request was merged as, its `merged` event does. */
async function withMergeCommit(api, pull) {
    const { number, closed } = pull;
    if (!closed?.isMerged || closed.mergeCommit !== undefined)
        return pull;
    const request = api.octokit.rest.issues.listEvents({ ...api.repo, issue_number: number, per_page: _pages_js__WEBPACK_IMPORTED_MODULE_1__/* .PER_PAGE */ .EK });
    const events = await (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .allPages */ .S4)(api, request).catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfRefused */ .k5);
    const merged = events?.find(({ event }) => event === 'merged');
    return { ...pull, closed: { ...closed, mergeCommit: merged?.commit_id ?? undefined } };
}
/** At least all that have changed since `time`, which is on GitHub's clock. Closed ones are among them. */
async function pullsChangedSince(api, time) {
    const query = { ...api.repo, state: 'all', sort: 'updated', direction: 'desc', per_page: _pages_js__WEBPACK_IMPORTED_MODULE_1__/* .PER_PAGE */ .EK };
    const pulls = [];
    for await (const { items } of (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .pagesFrom */ .lf)(api, api.octokit.rest.pulls.list(query))) {
        pulls.push(...items.map(_payloads_js__WEBPACK_IMPORTED_MODULE_2__/* .pullFrom */ .Wv));
        const oldest = pulls.at(-1)?.updatedAt;
        if ((time && oldest && oldest < time) || pulls.length >= MOST_PAGES_OF_CHANGES * _pages_js__WEBPACK_IMPORTED_MODULE_1__/* .PER_PAGE */ .EK)
            break;
    }
    return pulls;
}


/***/ }),

/***/ 5917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ mergeOf)
/* harmony export */ });
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4604);


/** The merge on the first-parent line of `tip` that brought `head` in. Nothing where it lacks it, or has it on that line. */
function mergeOf(graph, head, tip) {
    if ((0,_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, head, tip).own.length || (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(graph).has(tip, head))
        return undefined;
    // Parents come first, so the first descendant on that line is the oldest, and it is seldom far.
    const descendants = new Set([head]);
    for (let node = head + 1; node <= tip; node++) {
        if (!graph.parents(node).some((parent) => descendants.has(parent)))
            continue;
        if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(graph).has(tip, node))
            return node;
        descendants.add(node);
    }
    return undefined;
}


/***/ }),

/***/ 7731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ roughSidesOf),
/* harmony export */   M: () => (/* binding */ sidesOf)
/* harmony export */ });
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _line_within_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2697);
/* harmony import */ var _memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5833);



/** The lists are made when they are first read: a tree of a thousand branches needs few of them. */
function sidesOf(graph, head, tip, comparing = _compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD) {
    const comparison = comparing(graph, head, tip);
    const line = (0,_line_within_js__WEBPACK_IMPORTED_MODULE_1__/* .lineWithin */ .C)(graph, head, comparison.own);
    const first = line.at(-1);
    const fork = first === undefined ? head : graph.parents(first)[0];
    const isOnlyBase = fork === undefined || comparison.mergeBases.every((base) => base === fork);
    const sinceFork = (0,_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => (isOnlyBase ? comparison : comparing(graph, fork, tip)));
    // Only now can more history be asked for.
    if (!graph.isComplete)
        sinceFork();
    const commits = (nodes) => nodes.map((node) => graph.commit(node));
    const own = (0,_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => commits(inStableOrder(graph, comparison.own, head)));
    const arrivals = (0,_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => commits(inStableOrder(graph, sinceFork().missing, tip)));
    const arrivalLine = (0,_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => commits(sinceFork().missingLine));
    return {
        ownLine: commits(line),
        fork: fork === undefined ? undefined : graph.id(fork),
        get own() {
            return own();
        },
        get arrivals() {
            return arrivals();
        },
        get arrivalLine() {
            return arrivalLine();
        },
    };
}
const knownRoughly = (0,_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)(() => new Map());
/** By `compareRoughly`. Kept, since several guesses about one branch each begin with it. */
const roughSidesOf = (graph, head, tip) => (0,_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(knownRoughly(graph), `${head} ${tip}`, () => sidesOf(graph, graph.node(head), graph.node(tip), _compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareRoughly */ .IQ));
/** Children first, in an order that depends on the commits alone and not on the order in which they were read. */
function inStableOrder(graph, nodes, head) {
    const members = new Set(nodes);
    const children = new Map();
    for (const node of nodes)
        for (const parent of graph.parents(node))
            children.set(parent, (children.get(parent) ?? 0) + 1);
    const ordered = [];
    for (let ready = [head], node = ready.pop(); node !== undefined; node = ready.pop()) {
        if (!members.has(node))
            continue;
        ordered.push(node);
        for (const parent of graph.parents(node)) {
            const left = (children.get(parent) ?? 0) - 1;
            children.set(parent, left);
            if (left === 0)
                ready.push(parent);
        }
    }
    return ordered;
}


/***/ }),

/***/ 5989:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DX: () => (/* binding */ originalsAmong),
/* harmony export */   sT: () => (/* binding */ isLaterCopy),
/* harmony export */   uW: () => (/* binding */ copiesAmong)
/* harmony export */ });
/** Git keeps a commit's author and author date, and renews its commit date. */
const isLaterCopy = (copy, original) => copy.author === original.author && copy.authoredAt === original.authoredAt && copy.committedAt > original.committedAt;
/**
 * Pairs each of `originals` with its later copy among `others`. A script can make several commits in one second, and
 * only their subjects tell those apart. `isKnownLater` is for when a log shows the order, so that dates need not.
 */
function copiesAmong(originals, others, isKnownLater = false) {
    const keyOf = ({ author, authoredAt }) => `${authoredAt} ${author}`;
    const groups = new Map(originals.map((commit) => [keyOf(commit), { ours: [], theirs: [] }]));
    for (const commit of originals)
        groups.get(keyOf(commit))?.ours.push(commit);
    const seconds = new Set(originals.map(({ authoredAt }) => authoredAt));
    for (const commit of others)
        if (seconds.has(commit.authoredAt))
            groups.get(keyOf(commit))?.theirs.push(commit);
    const copies = new Map();
    for (const { ours, theirs } of groups.values())
        for (const original of ours) {
            const isAlone = ours.length === 1 && theirs.length === 1;
            const isNamesake = ({ subject }) => isAlone || subject === original.subject;
            const [twins, candidates] = [ours.filter(isNamesake), theirs.filter(isNamesake)];
            const copy = candidates.length >= twins.length ? candidates[twins.indexOf(original)] : undefined;
            if (copy && (isLaterCopy(copy, original) || (isKnownLater && copy.subject === original.subject)))
                copies.set(original, copy);
        }
    return copies;
}
/**
 * Pairs each of `others` with the one of `ours` that it is a later copy of. All were authored in one second. Unlike
 * above, an original may have several copies, since each branch may hold one of its own.
 */
function originalsAmong(others, ours) {
    const originals = new Map();
    const subjects = new Set(ours.map(({ subject }) => subject));
    const strangers = others.filter(({ subject }) => !subjects.has(subject));
    for (const copy of others) {
        const peers = ours.filter(({ author }) => author === copy.author);
        const isAlone = peers.length === 1 && !strangers.some(({ author, subject }) => author === copy.author && subject !== copy.subject);
        const [original, twin] = isAlone ? peers : peers.filter(({ subject }) => subject === copy.subject);
        if (original && !twin && isLaterCopy(copy, original))
            originals.set(copy, original);
    }
    return originals;
}


/***/ }),

/***/ 8565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isAbsent)
/* harmony export */ });
/** Whether a side of a diff is that of a file which is not there. */
const isAbsent = (side) => side.startsWith('000000');


/***/ }),

/***/ 6763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ ownerOf)
/* harmony export */ });
const ownerOf = ({ headRepository }) => headRepository?.split('/')[0];


/***/ }),

/***/ 3325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ unwrapReverts),
/* harmony export */   b: () => (/* binding */ revertAmong)
/* harmony export */ });
const WRAPPED = /^(Revert|Reapply) "(.*)"$/s;
const PULL_REQUEST_NUMBER = / \(#\d+\)$/;
/** The subject of the change that a commit makes or undoes, and how many times over it was reverted to get here. */
function unwrapReverts({ subject }) {
    let [original, reverts] = [subject.replace(PULL_REQUEST_NUMBER, ''), 0];
    for (let match = WRAPPED.exec(original); match; match = WRAPPED.exec(original)) {
        reverts += match[1] === 'Revert' ? 1 : 2;
        original = (match[2] ?? '').replace(PULL_REQUEST_NUMBER, '');
    }
    return { original, reverts };
}
/** `later` runs from newest to oldest, so the last word on the change counts. */
function revertAmong(commit, later) {
    const { original, reverts } = unwrapReverts(commit);
    const last = later.find((each) => {
        const other = each.subject.includes(original) ? unwrapReverts(each) : undefined;
        return other?.original === original && other.reverts !== reverts;
    });
    return last && (unwrapReverts(last).reverts - reverts) % 2 !== 0 ? last : undefined;
}


/***/ }),

/***/ 3602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ ownNameOf)
/* harmony export */ });
/** The subject's name among this repository's branches. A fork's namesake is another branch. */
const ownNameOf = (subject) => (subject.pull?.fromFork ? undefined : subject.branch);


/***/ }),

/***/ 1892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ arrivalsOf),
/* harmony export */   LN: () => (/* binding */ MANY_ARRIVALS),
/* harmony export */   sv: () => (/* binding */ recentArrivals),
/* harmony export */   x4: () => (/* binding */ versionsOf)
/* harmony export */ });
/* unused harmony export Arrivals */
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5833);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7061);
/* harmony import */ var _model_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8565);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6233);
// Picks, from the commits that arrived on the parent, the few that may hold a given change. It goes by paths alone.




/** Each costs a diff. */
const MOST_ARRIVALS = 2000;
/** From so many on, their diffs take longer than a few more processes do. */
const MANY_ARRIVALS = 500;
/** Each may cost a merge. */
const MOST_CANDIDATES = 20;
/** A commit that deletes a file and adds no more than this many may have renamed it to any of them. */
const FEW_ADDED = 10;
/** For so few files it is quicker to look through the arrivals than to index them all. */
const FEW_PATHS = 20;
const fileName = (path) => path.slice(path.lastIndexOf('/') + 1);
/** The files that a diff adds, each under its content and under its name without the folder. */
const additionsIn = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)((diff) => {
    const [byContent, byFileName] = [new Map(), new Map()];
    const all = [...diff].filter(([, { before }]) => (0,_model_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsent */ .W)(before));
    for (const [path, { after }] of all) {
        (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(byContent, after, () => []).push(path);
        (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(byFileName, fileName(path), () => []).push(path);
    }
    return { all: all.map(([path]) => path), byContent, byFileName };
});
/** What a diff that deletes the file may have renamed it to. */
function newNamesIn(diff, path) {
    const { before = '', after = '' } = diff.get(path) ?? {};
    if (!(0,_model_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsent */ .W)(after))
        return [];
    const { all, byContent, byFileName } = additionsIn(diff);
    if (all.length <= FEW_ADDED)
        return all;
    return [...(byContent.get(before) ?? []), ...(byFileName.get(fileName(path)) ?? [])];
}
/** Nothing lands before it was written. */
function recentArrivals({ ownLine, arrivalLine }) {
    const begun = ownLine.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity);
    return arrivalLine.filter(({ committedAt }) => committedAt >= begun - _model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOCK_TOLERANCE */ .lO);
}
const known = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .Pu)(() => new Map());
/** The layers of a stack each have a search of their own, and mostly among the same arrivals. */
function arrivalsOf(changes, line) {
    const key = `${line[0]?.id} ${line.at(-1)?.id} ${line.length}`;
    const arrivals = (changes.files && known(changes.files).get(key)) ?? new Arrivals(changes, line);
    // Where a diff is missing, each search has to find that gap for itself.
    if (changes.files && !changes.gap)
        known(changes.files).set(key, arrivals);
    return arrivals;
}
const oldestFirst = (line) => line.slice(-MOST_ARRIVALS).reverse();
const firstQuestions = new WeakMap();
function isFirst(files, question) {
    const key = JSON.stringify(question);
    return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(firstQuestions, files, () => ({ key })).key === key;
}
/**
 * For each of the files, the versions that the arrivals gave it, oldest first. Diffs that are limited to those files take
 * half as long as whole ones, but serve no other question. So only the first to ask about many arrivals gets such.
 */
function versionsOf(changes, line, paths) {
    const { files } = changes;
    const limited = files?.diffsIn && line.length >= MANY_ARRIVALS && isFirst(files, [line[0]?.id, line.length, paths])
        ? files.diffsIn({ ranges: oldestFirst(line).map(_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeOf */ .be), paths })?.filter((diff) => diff.size)
        : undefined;
    return paths.map((path) => {
        const diffs = limited ??
            arrivalsOf(changes, line)
                .touching(path)
                .map(({ diff }) => diff);
        return diffs.flatMap((diff) => diff.get(path)?.after ?? []);
    });
}
class Arrivals {
    /** Oldest first. */
    all;
    #touching = new Map();
    #byPath = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
        const byPath = new Map();
        for (const arrival of this.all)
            for (const path of arrival.diff.keys())
                (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(byPath, path, () => []).push(arrival);
        return byPath;
    });
    #touchingAnyName = new Map();
    #names = new Map();
    #candidates = new Map();
    /** `line` runs from newest to oldest. */
    constructor(changes, line) {
        const commits = oldestFirst(line);
        const diffs = changes.diffsOfCommits(commits);
        this.all = commits.flatMap((commit, position) => {
            const diff = diffs[position];
            return diff ? [{ commit, diff, position }] : [];
        });
    }
    touches(path) {
        return this.#touchingName(path).length > 0;
    }
    /** The oldest few that touch all of the files. */
    touchingAll(paths) {
        const found = this.#touchingName(paths[0] ?? '').filter(({ diff }) => paths.every((path) => diff.has(path)));
        return found.slice(0, MOST_CANDIDATES).map(({ commit }) => commit);
    }
    /** Those that touch the file, under any name that it may have been given. */
    touching(path) {
        return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(this.#touchingAnyName, path, () => [
            ...new Set([...this.#namesOf(path)].flatMap((name) => this.#touchingName(name))),
        ]);
    }
    /** Likeliest first. `last` is the newest of the commits that made the change. */
    candidatesFor(change, last) {
        return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(this.#candidates, change, () => this.#rank(change, last));
    }
    #rank(change, last) {
        const paths = [...change.keys()];
        const covered = new Map();
        for (const path of paths)
            for (const arrival of this.touching(path))
                covered.set(arrival, (covered.get(arrival) ?? 0) + 1);
        const names = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => new Set(paths.flatMap((path) => [...this.#namesOf(path)])));
        const candidacies = [...covered].flatMap(([arrival, count]) => {
            if (2 * count < paths.length)
                return [];
            const { commit, diff, position } = arrival;
            const isExact = [...diff.keys()].every((path) => names().has(path));
            // If main had picked the run's change to one file already, the squash does not touch that file.
            const isAccountedFor = (path) => this.touching(path).some((each) => each.position <= position);
            if (count < paths.length && !(isExact && paths.every(isAccountedFor)))
                return [];
            const hasSameFiles = [...change].every(([path, side]) => diff.get(path)?.after === side.after);
            const isNamesake = commit.authoredAt === last.authoredAt || commit.subject.startsWith(last.subject);
            const signs = [hasSameFiles, isNamesake, count === paths.length, commit.author === last.author, isExact];
            const promise = signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
            return [{ witness: commit, brought: diff, position, hasSameFiles, isExact, promise }];
        });
        return candidacies.sort((a, b) => b.promise - a.promise || a.position - b.position).slice(0, MOST_CANDIDATES);
    }
    #touchingName(path) {
        if (this.#touching.size < FEW_PATHS)
            return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(this.#touching, path, () => this.all.filter(({ diff }) => diff.has(path)));
        return this.#byPath().get(path) ?? [];
    }
    #namesOf(path) {
        return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(this.#names, path, () => {
            const names = new Set([path]);
            for (const name of names)
                for (const { diff } of this.#touchingName(name))
                    for (const other of newNamesIn(diff, name))
                        names.add(other);
            return names;
        });
    }
}


/***/ }),

/***/ 5951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ landedByContent),
/* harmony export */   C7: () => (/* binding */ searchIn),
/* harmony export */   Kn: () => (/* binding */ commitsClaimed),
/* harmony export */   PW: () => (/* binding */ whoseByClaims),
/* harmony export */   Pe: () => (/* binding */ whoseAfter),
/* harmony export */   ei: () => (/* binding */ likelyLanding),
/* harmony export */   hH: () => (/* binding */ provenRuns)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5833);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4054);
/* harmony import */ var _arrivals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1892);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6233);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7934);
/* harmony import */ var _refute_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6578);
/* harmony import */ var _runs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8524);
// Proposes which runs of a branch's commits reached the parent by a squash, a rebase merge or a cherry-pick.








/** The diffs of so few runs cost less than a process for them later would. */
const FEW_ENDS = 10;
/** How many merges to spend on the runs that start at the bottom. One of large files takes tens of milliseconds. */
const MOST_MERGES = 60;
/** On the runs that start higher up, where there may be many places to start. */
const MOST_MERGES_ABOVE = 8;
/** A pick keeps its files, its subject or its author date, so it is among the likeliest few. */
const MOST_FOR_A_PICK = 2;
/** A larger change counts as several merges. Merging one that reformats a whole project takes seconds. */
const FILES_IN_A_MERGE = 50;
/** `recent` are the arrivals that may be witnesses. */
function searchIn(parent, sides, recent = (0,_arrivals_js__WEBPACK_IMPORTED_MODULE_1__/* .recentArrivals */ .sv)(sides), mostMerges = MOST_MERGES) {
    const { graph, changes, tip } = parent;
    const line = sides.ownLine.toReversed();
    const branch = { changes, sides };
    // Asked ahead, so that one process makes all these diffs.
    const [arrivals] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .bothOf */ .v_)(() => (0,_arrivals_js__WEBPACK_IMPORTED_MODULE_1__/* .arrivalsOf */ .AK)(changes, recent), () => recent.length &&
        (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .bothOf */ .v_)(() => (0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)(branch, line), () => line.length <= FEW_ENDS && (0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .runsTo */ .sG)(branch, line, line)));
    return { graph, changes, tip, sides, line, arrivals, mostMerges, part: (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .newParts */ .nr)() };
}
/** What became of the commits that landed. `stale` has those that other evidence has settled, each with its witness. */
const landedByContent = (search, stale) => whoseByClaims(search, provenRuns(search, stale));
/** A run takes along the side branches that it merged. */
function commitsClaimed({ own }, { commits, change }) {
    const beneath = (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .withAncestorsAmong */ .vc)(own, commits[0]?.parents.slice(0, 1) ?? []);
    const within = (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .withAncestorsAmong */ .vc)(own, [change.to]);
    return own.flatMap(({ id }) => (within.has(id) && !beneath.has(id) ? [id] : []));
}
/** Asks of each run that landed whether the parent has lost it since. */
function whoseByClaims(search, claims, of) {
    const losses = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)([...claims.entries()], ([at, claim]) => {
        const loss = (0,_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .lossOf */ .je)(search, claim, directlyAbove(claims, at));
        const revert = loss?.kind === 'removed' && exactRevertOf(search, claim.witness);
        return revert ? { kind: 'reverted', by: revert.id } : loss;
    });
    const whose = new Map();
    for (const [at, claim] of claims.entries()) {
        // Once main has reverted the commit that added a file, a later edit of that file has not landed either.
        const isAboveLoss = losses.slice(0, at).some(Boolean) && !losses[at];
        const found = isAboveLoss ? undefined : whoseAfter(claim, losses[at], of);
        if (found)
            for (const id of commitsClaimed(search.sides, claim))
                whose.set(id, found);
    }
    return whose;
}
/** The commit that undid the witness and did nothing else, whatever its subject. It only puts a name to a loss. */
function exactRevertOf({ arrivals, changes }, witness) {
    const { from, to } = (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .rangeOf */ .be)(witness);
    const paths = [...(changes.diffOfCommit(witness)?.keys() ?? [])];
    return arrivals
        .touchingAll(paths)
        .filter((commit) => changes.diffOfCommit(commit)?.size === paths.length && commit.id !== witness.id)
        .find((commit) => changes.gives({ from: to, to: from }, (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .rangeOf */ .be)(commit).from, commit.id));
}
/** The claims that follow the one at `at`, with no other commit in between. */
function directlyAbove(claims, at) {
    const gap = claims.findIndex(({ commits }, each) => each > at && commits[0]?.parents[0] !== claims[each - 1]?.change.to);
    return claims.slice(at + 1, gap < 0 ? undefined : gap);
}
function whoseAfter(claim, loss, of) {
    const by = claim.witness.id;
    if (!loss)
        return { kind: 'landed', by, of, isPick: (0,_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .isPick */ .cj)(claim) };
    if (loss.kind === 'unknown')
        return { kind: 'own' };
    return { kind: 'own', doubt: loss.kind, by: loss.kind === 'reverted' ? loss.by : by, isPick: (0,_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .isPick */ .cj)(claim) };
}
/**
 * Walks up the line. A run of several commits starts at the bottom, or on a stale commit. A pick may lie anywhere. Only
 * runs that start at one of the oldest `starts` commits are tried.
 */
function provenRuns(search, stale = new Map(), starts = Infinity) {
    const { line, arrivals, mostMerges } = search;
    if (!arrivals.all.length || !(0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHaveLanded */ .I7)(search, line, arrivals))
        return [];
    const picks = new Set((0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .endsOf */ .oI)(line)
        .slice(0, starts)
        .filter(({ id }) => !stale.has(id)));
    const witnesses = new Map(stale);
    const bestOf = (commits, most) => {
        const start = line.findIndex((commit) => commit === commits[0]);
        const beneath = line.slice(0, start).map((commit) => ({ commit, by: witnesses.get(commit.id) }));
        return bestProven(search, proposalsFor(search, commits, most), beneath);
    };
    // Asked ahead, so that git makes these merges together.
    (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .bothOf */ .v_)(() => (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)([...picks], (commit) => bestProven(search, proposalsFor(search, [commit], MOST_FOR_A_PICK), [])), () => stale.has(line[0]?.id ?? '') || bestOf(line, mostMerges));
    // Until a commit's merges are made, those above it take it for unclaimed. They would else wait their turn, one by one.
    return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)([...line.entries()], ([at, commit]) => {
        if (witnesses.has(commit.id) || !picks.has(commit))
            return [];
        const pick = () => bestOf([commit], MOST_FOR_A_PICK);
        const isOnStale = witnesses.has(commit.parents[0] ?? '');
        const claim = at === 0
            ? (bestOf(line, mostMerges) ?? pick())
            : (pick() ?? (isOnStale ? bestOf(line.slice(at), Math.min(mostMerges, MOST_MERGES_ABOVE)) : undefined));
        if (!claim)
            return [];
        for (const { id } of claim.commits)
            witnesses.set(id, claim.witness.id);
        return [claim];
    }).flat();
}
/** An exact claim beats any other. Then the longest run, and the last witness, since a reverted change may land again. */
function bestProven(search, proposals, beneath) {
    const proven = (some, isExact) => (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)(some, (each) => ((0,_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .hasLanded */ .hb)(search, { ...each, isExact }, beneath) ? [{ ...each, isExact }] : []))
        .flat()
        .sort((a, b) => b.commits.length - a.commits.length || b.position - a.position)[0];
    const exact = proposals.filter(({ isExact }) => isExact);
    const plain = proven(exact.filter(({ hasSameFiles }) => hasSameFiles), true);
    const longer = exact.filter(({ commits }) => commits.length > (plain?.commits.length ?? 0));
    // A claim that the files showed to be exact has failed on other grounds, and would again.
    const isOpen = (each) => !(each.isExact && (0,_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .isRemade */ .z5)(search.changes, each));
    return proven(longer, true) ?? plain ?? proven(proposals.filter(isOpen), false);
}
/** The likeliest pairs of a run and an arrival, as many as `mostMerges` pays for. */
function proposalsFor(search, commits, mostMerges) {
    const key = `${commits.length} from ${commits[0]?.id}, ${mostMerges}`;
    const affordable = search.part(key, () => {
        const runs = (0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .runsTo */ .sG)(search, commits, (0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .hopefulEnds */ .AN)(search, commits, search.arrivals));
        const proposals = runs.flatMap((run, at) => {
            const candidacies = search.arrivals.candidatesFor(run.diff, run.last);
            const alike = candidacies.length ? runs.slice(0, at).filter(({ diff }) => (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameDiff */ .oF)(diff, run.diff)) : [];
            return candidacies
                .filter(({ witness }) => !alike.some((shorter) => isPadded(search.changes, run, shorter, witness)))
                .map((candidacy) => ({ ...run, ...candidacy }));
        });
        let merges = 0;
        return proposals
            .sort((a, b) => b.promise - a.promise || b.commits.length - a.commits.length)
            .filter(({ hasSameFiles, diff }) => {
            const isAffordable = merges < mostMerges;
            merges += Math.ceil(diff.size / FILES_IN_A_MERGE);
            return hasSameFiles || isAffordable;
        });
    });
    return search.part(`${key}, unrefuted`, () => (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)(affordable, (each) => ((0,_refute_js__WEBPACK_IMPORTED_MODULE_4__/* .isRefuted */ .i)(search.changes.files, each.brought, each.diff) ? [] : [each])).flat());
}
/**
 * `run` has the same change as `shorter`, since its last commits cancel each other out. Files cannot show whether those
 * landed with it. They did not if they were made after the witness, or if that is a pick of the commit beneath them.
 */
function isPadded(changes, run, shorter, witness) {
    const padding = run.commits.slice(shorter.commits.length);
    const isPicked = witness.authoredAt === shorter.last.authoredAt && !padding.every((commit) => changes.isEmpty(commit));
    return isPicked || run.last.authoredAt > witness.committedAt;
}
/** The arrival that changed every file of the branch after its last commit, as a squash with a reviewer's edits would. */
function likelyLanding(search) {
    const run = (0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .runsTo */ .sG)(search, search.line, (0,_runs_js__WEBPACK_IMPORTED_MODULE_5__/* .endsOf */ .oI)(search.line)).at(-1);
    if (!run)
        return undefined;
    return search.arrivals
        .touchingAll([...run.diff.keys()])
        .find(({ id, committedAt }) => committedAt >= run.last.committedAt && !search.changes.isAbsentFrom(run.change, id));
}


/***/ }),

/***/ 540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ fatesOn)
/* harmony export */ });
/* harmony import */ var _branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5243);
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6312);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2017);
/* harmony import */ var _graph_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4604);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5833);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7061);
/* harmony import */ var _model_copies_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5989);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4054);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6233);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7934);










/** Each costs a diff. */
const MOST_NEW_COMMITS = 100;
/** After a reset, the commit that replaces the old ones may come some updates later. */
const MOST_LATER_TIPS = 3;
/** The fate of those of `commits` that the branch has lost. `isComplete` says that it never had the others. */
function fatesOn(branch, commits) {
    const { graph, index, name, tip, log } = branch;
    // A trunk's log is long, and it cannot have lost a commit before that was made.
    const made = commits.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
    const { losses, isComplete } = (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .lossesIn */ .x0)(graph, log, index.isLongLived(name) ? made - _model_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .CLOCK_TOLERANCE */ .lO : undefined);
    // The last word counts: a commit may have been brought back, and then lost in another way.
    const lastLoss = new Map(losses.flatMap(({ lost }, at) => lost.map((node) => [graph.id(node), at])));
    const judged = new Map();
    const fateOf = (id, earliest) => {
        const at = lastLoss.get(id) ?? -1;
        const loss = losses[at];
        if (!loss || at < earliest)
            return undefined;
        const fate = copiesIn(graph)(loss).get(id) ??
            (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .remembered */ .HK)(judged, at, () => byContent(branch, loss, losses.slice(at + 1))).get(id);
        if (fate?.kind !== 'replaced' || (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .gR)(graph, tip, graph.node(fate.by)))
            return fate;
        // Its replacement was lost in its turn, and shares that one's fate. If the log does not show how, nothing is proved.
        return fateOf(fate.by, at + 1) ?? { kind: 'dropped' };
    };
    const found = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .mapTogether */ .D_)(commits, ({ id }) => [id, fateOf(id, 0)]);
    return { fates: new Map(found.flatMap(([id, fate]) => (fate ? [[id, fate]] : []))), isComplete };
}
/** The lost commits that were plainly amended or rebased. No files are needed to tell. */
const copiesIn = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .oncePer */ .Pu)((graph) => (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .oncePer */ .Pu)(({ update, lost, before, after }) => {
    if (update.kind === 'amend')
        return new Map([[graph.id(before), { kind: 'replaced', by: graph.id(after) }]]);
    const commits = (nodes) => nodes.map((node) => graph.commit(node));
    const copies = (0,_model_copies_js__WEBPACK_IMPORTED_MODULE_9__/* .copiesAmong */ .uW)(commits(lost), commits((0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(graph, before, after).missing), true);
    return new Map([...copies].map(([{ id }, copy]) => [id, { kind: 'replaced', by: copy.id }]));
}));
/** The fates of the lost commits that have no copy, as after a fold. */
function byContent(branch, loss, laterLosses) {
    const { graph } = branch;
    const { kind } = loss.update;
    const isRewind = !(0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(graph, loss.before, loss.after).behind;
    const laterTips = [...laterLosses.slice(0, MOST_LATER_TIPS).map(({ before }) => before), branch.tip];
    // A push that only rewinds is an act of its own, and is how a branch is split.
    const isSplit = isRewind && kind === 'push';
    const tips = kind === 'unlogged' || isSplit ? [] : isRewind ? laterTips : [loss.after];
    const fates = new Map(copiesIn(graph)(loss));
    for (const tip of new Set(tips))
        noteReplaced(branch, loss, tip, fates);
    for (const id of loss.lost.map((node) => graph.id(node)))
        if (!fates.has(id))
            fates.set(id, { kind: 'dropped' });
    return fates;
}
/** Adds to `fates` the commits that the branch had replaced by the time that it stood at `tip`. */
function noteReplaced(branch, loss, tip, fates) {
    const { graph, changes } = branch;
    const { missing: gained, own: stillLost } = (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(graph, loss.before, tip);
    const lost = stillLost.map((node) => graph.commit(node)).reverse();
    const open = lost.filter(({ id }) => fates.get(id)?.kind !== 'replaced');
    if (!gained.length || !open.length)
        return;
    const newCommits = madeOn(branch, tip, gained);
    const made = { from: newCommits.at(-1)?.parents[0] ?? graph.id(tip), to: graph.id(tip) };
    const oldBase = lost[0]?.parents[0] ?? made.from;
    const fateOf = (commit, droppedSince) => {
        const [diff, ...newDiffs] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .mapTogether */ .D_)([commit, ...newCommits], (each) => changes.diffOfCommit(each));
        const beneath = fates.get(commit.parents[0] ?? '');
        if ((0,_model_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .isMerge */ .F5)(commit) || diff?.size === 0)
            return beneath?.kind === 'replaced' ? beneath : undefined;
        if (!diff || newDiffs.includes(undefined))
            return { kind: 'unread' };
        const makerOf = (paths) => newCommits.find((_, at) => paths.some((path) => newDiffs[at]?.has(path)));
        if (!makerOf([...diff.keys()]) && gained.length === newCommits.length)
            return undefined;
        const [files, isIn] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .bothOf */ .v_)(() => (0,_proof_js__WEBPACK_IMPORTED_MODULE_6__/* .filesRewritten */ .yo)(changes, { commit, oldBase, droppedSince, made }), () => changes.isIn((0,_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .rangeOf */ .be)(commit), made.to));
        if (!files)
            return { kind: 'unread' };
        // With no new commit in those files, a newer trunk may have brought the change.
        const by = makerOf(files)?.id ?? (isIn && files.length ? made.to : undefined);
        return by === undefined ? undefined : { kind: 'replaced', by };
    };
    // Asked ahead, so that git makes these merges together.
    (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .mapTogether */ .D_)(open, (commit) => fateOf(commit, (0,_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .rangeOf */ .be)(commit).from));
    const droppedSince = new Map();
    for (const commit of open) {
        const { from } = (0,_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .rangeOf */ .be)(commit);
        const since = droppedSince.get(from) ?? from;
        const fate = fateOf(commit, since);
        if (fate)
            fates.set(commit.id, fate);
        else
            droppedSince.set(commit.id, since);
    }
}
/** Those of `gained` that are the branch's own doing, newest first. What came with a newer trunk is not. */
function madeOn({ graph, index, name }, tip, gained) {
    const lines = (0,_graph_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .Dx)(graph);
    const trunks = index.isLongLived(name) ? [] : index.kinds.longLived.map((trunk) => graph.node(trunk.tip));
    return gained
        .filter((node) => lines.has(tip, node) && !trunks.some((trunk) => lines.has(trunk, node)))
        .slice(0, MOST_NEW_COMMITS)
        .map((node) => graph.commit(node));
}


/***/ }),

/***/ 6233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   oF: () => (/* binding */ isSameDiff),
/* harmony export */   sk: () => (/* binding */ Changes)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5833);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4054);
// Questions about what commits did to files. Git's merge answers them, and no hunk is compared here.


/**
 * Searches ask for the same thousands of commits again and again, and a range is slow to look up. A commit that is here
 * without its diff has been asked for.
 */
const knownDiffs = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .oncePer */ .Pu)(() => new Map());
/** Each answer is absent where git cannot give it, and `gap` then says why. */
class Changes {
    files;
    gap;
    constructor(files) {
        this.files = files;
    }
    diff(range) {
        const diff = this.files?.diffOf(range);
        if (!diff)
            this.gap ??= 'missing-files';
        return diff;
    }
    /** Against its first parent. */
    diffOfCommit(commit) {
        const known = this.files && knownDiffs(this.files);
        const diff = known?.get(commit) ?? (commit.parents.length ? this.diff(rangeOf(commit)) : undefined);
        if (diff)
            known?.set(commit, diff);
        return diff;
    }
    /** For thousands. Each wait costs a throw, so a commit that another search has asked for is not waited for one by one. */
    diffsOfCommits(commits) {
        const known = this.files && knownDiffs(this.files);
        const unasked = commits.filter((commit) => !known?.has(commit));
        for (const commit of unasked)
            known?.set(commit, undefined);
        (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .mapTogether */ .D_)(unasked, (commit) => this.diffOfCommit(commit));
        return commits.map((commit) => this.diffOfCommit(commit));
    }
    isEmpty(commit) {
        return commit.parents.length === 1 && this.isNothing(rangeOf(commit));
    }
    isNothing({ from, to }) {
        const [before, after] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .mapTogether */ .D_)([from, to], (id) => this.files?.treeOf(id));
        if (!before || !after)
            this.gap ??= 'missing-files';
        return before !== undefined && before === after;
    }
    isSame(one, other) {
        const [ours, theirs] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .mapTogether */ .D_)([one, other], (range) => this.diff(range));
        return ours !== undefined && theirs !== undefined && isSameDiff(ours, theirs);
    }
    /** The files of the commit that `tip` still has as the commit left them. It takes no merge, so an old git can tell. */
    filesUntouchedSince(commit, tip) {
        const [own, since] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .mapTogether */ .D_)([rangeOf(commit), { from: commit.id, to: tip }], (range) => this.diff(range));
        return own && since && [...own.keys()].filter((path) => !since.has(path));
    }
    isUntouchedSince(commit, tip) {
        const untouched = this.filesUntouchedSince(commit, tip);
        return untouched !== undefined && untouched.length === this.diffOfCommit(commit)?.size;
    }
    /** Whether making the change on `onto` gives just the files of `result`. */
    gives(change, onto, result) {
        const [merged, tree] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .bothOf */ .v_)(() => this.#apply(change, onto), () => this.files?.treeOf(result));
        return merged && !merged.conflicts.length && merged.tree === tree;
    }
    /** Whether `commit` has all of the change already. */
    isIn(change, commit) {
        return this.gives(change, commit, commit);
    }
    /** Whether `commit` has nothing of the change, and has left its lines alone: reverting it there does nothing. */
    isAbsentFrom(change, commit) {
        return this.isIn(reversed(change), commit);
    }
    /** The files in which `commit` has the change, or has edited it further: reverting it there alters them, or conflicts. */
    filesWith(change, commit) {
        const merged = this.#apply(reversed(change), commit);
        const altered = merged && this.diff({ from: commit, to: merged.tree });
        return merged && altered && [...new Set([...altered.keys(), ...merged.conflicts])];
    }
    conflictsOn(change, onto) {
        return this.#apply(change, onto)?.conflicts;
    }
    /** The change, made again on top of `onto`. */
    #apply({ from, to }, onto) {
        const merged = this.files?.threeWay({ base: from, ours: onto, theirs: to }) ?? 'missing-files';
        if (typeof merged !== 'string')
            return merged;
        this.gap ??= merged;
        return undefined;
    }
}
/** Whether both take the same files from the same content to the same content. */
function isSameDiff(ours, theirs) {
    if (ours.size !== theirs.size)
        return false;
    for (const [path, { before, after }] of ours)
        if (theirs.get(path)?.before !== before || theirs.get(path)?.after !== after)
            return false;
    return true;
}
const rangeOf = ({ id, parents }) => ({ from: parents[0] ?? id, to: id });
const reversed = ({ from, to }) => ({ from: to, to: from });


/***/ }),

/***/ 1015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ earlierVersionsOn)
});

// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __webpack_require__(6312);
// EXTERNAL MODULE: ./lib/model/commit.js
var model_commit = __webpack_require__(7061);
// EXTERNAL MODULE: ./lib/branches/branch-index.js
var branch_index = __webpack_require__(1924);
// EXTERNAL MODULE: ./lib/graph/enough.js
var enough = __webpack_require__(8415);
// EXTERNAL MODULE: ./lib/graph/graph.js + 1 modules
var graph = __webpack_require__(2017);
// EXTERNAL MODULE: ./lib/graph/walks.js
var walks = __webpack_require__(397);
// EXTERNAL MODULE: ./lib/model/copies.js
var model_copies = __webpack_require__(5989);
// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __webpack_require__(4054);
// EXTERNAL MODULE: ./lib/model/reverts.js
var reverts = __webpack_require__(3325);
// EXTERNAL MODULE: ./lib/own-commits/proof.js
var proof = __webpack_require__(7934);
;// CONCATENATED MODULE: ./lib/own-commits/by-copy.js
// Where no log says so, a topic's amended or rebased commit is known by its later copy.








/**
 * A cherry-pick makes a copy too, and replaces nothing. So a copy counts only where it has its original's place, subject
 * and whole change, and neither side has reverted it. `isOpen` leaves out the pairs that a log has explained.
 */
function replacedByCopies({ graph, changes, index, name }, sides, isOpen) {
    const copies = (0,model_copies/* copiesAmong */.uW)(sides.own, sides.arrivals);
    const open = [...copies].filter(([original, copy]) => original.subject === copy.subject &&
        isOpen(original, copy) &&
        !(0,reverts/* revertAmong */.b)(copy, sides.arrivals) &&
        !(0,reverts/* revertAmong */.b)(original, sides.own));
    const standing = standingInPlace(graph, index, { name, sides, copies }, new Set(open.map(([, copy]) => copy)));
    const inPlace = open.filter(([, copy]) => standing.has(copy));
    return new Map((0,lookup/* mapTogether */.D_)(inPlace, (pair) => (!index.files || (0,proof/* isWholeCopy */.bh)(changes, ...pair) ? [pair] : [])).flat());
}
/**
 * Whether a commit is as the lower branch's author left it. If the head's contributor amended or rebased it, it may hold
 * their changes, which the copy lacks.
 */
function untouchedAmong(own, isOthers) {
    const contributors = new Set(own.filter((commit) => !isOthers(commit)).map(({ committer }) => committer));
    return ({ committedAt, authoredAt, committer, author }) => committedAt === authoredAt || (contributors.size > 0 && !contributors.has(committer) && committer === author);
}
/**
 * Those of `asked` that stand where their originals did: at the fork, or on a commit that the topic was rebased onto. A
 * cherry-picked copy lies on the topic's own new work.
 */
function standingInPlace(graph, index, { name, sides, copies }, asked) {
    if (!asked.size)
        return new Set();
    const times = new Set([...copies.keys()].map(({ authoredAt }) => authoredAt));
    const line = sides.arrivalLine;
    const places = line.flatMap((copy, at) => {
        if (!asked.has(copy))
            return [];
        return [{ copy, at, baseAt: line.findIndex(({ authoredAt }, lower) => lower > at && !times.has(authoredAt)) }];
    });
    const telling = new Set(places.flatMap(({ at, baseAt }) => (baseAt < 0 ? [] : [at, baseAt])));
    const positions = [...telling].sort((a, b) => a - b);
    const targets = positions.map((at) => graph.node(line[at]?.id ?? ''));
    const reached = newestInOtherBranches(graph, index, name, targets).map((target) => positions[target] ?? -1);
    // The topic was rebased onto the base if some other branch has that, and lacks the copy.
    const standing = places.filter(({ at, baseAt }) => baseAt < 0 || reached.some((each) => at < each && each <= baseAt));
    return new Set(standing.map(({ copy }) => copy));
}
/** `targets` run from newest to oldest. Returns the index of each that is the newest which some other branch has. */
function newestInOtherBranches(graph, { kinds }, topic, targets) {
    if (!targets.length)
        return [];
    const horizon = (0,enough/* horizonOf */.dK)(graph, targets);
    const tips = [kinds.longLived, kinds.topics]
        .flatMap((0,branch_index/* tipsAsNodes */.W)(graph))
        .filter(({ name, node }) => name !== topic && graph.time(node) >= horizon)
        .map(({ node }) => node);
    (0,enough/* settle */.G9)(graph, tips, targets, horizon);
    return [...new Set(tips.map((0,walks/* earliestContained */.Fu)(graph, targets)))].filter(Number.isFinite);
}

// EXTERNAL MODULE: ./lib/own-commits/by-log.js
var by_log = __webpack_require__(540);
// EXTERNAL MODULE: ./lib/own-commits/whose.js
var whose = __webpack_require__(1588);
;// CONCATENATED MODULE: ./lib/own-commits/earlier-versions.js





/** `sides` compares the head with the branch. Only the commits in `own` are asked about. */
function earlierVersionsOn(graph, changes, index, { name, tip, log, isTopic }, sides, own = sides.own) {
    const branch = { graph, changes, index, name, tip: graph.node(tip) };
    const logged = log && (0,by_log/* fatesOn */.h)({ ...branch, log }, own);
    const versions = new Map();
    for (const commit of own) {
        const fate = logged?.fates.get(commit.id);
        if (fate?.kind === 'replaced')
            versions.set(commit.id, { ...fate, of: name });
        else if (fate && !(0,model_commit/* isMerge */.F5)(commit))
            versions.set(commit.id, { kind: 'own', doubt: fate.kind, of: name });
    }
    if (!isTopic || logged?.isComplete)
        return versions;
    // A copy that came by a push that was not forced is a cherry-pick: the branch never had the original.
    const plainPushes = log?.keptBy === 'GitHub' ? log.updates.filter(({ isFastForward }) => isFastForward) : [];
    const wasOnlyAdded = (copy) => plainPushes.some(({ before = '', after }) => {
        const [old, next] = [graph.nodeIfAny(before), graph.nodeIfAny(after)];
        return old !== undefined && next !== undefined && (0,compare/* compare */.UD)(graph, next, old).own.includes(graph.node(copy.id));
    });
    const unexplained = new Set(own.filter(({ id }) => !logged?.fates.has(id)));
    const isOpen = (original, copy) => unexplained.has(original) && !wasOnlyAdded(copy);
    const alike = replacedByCopies(branch, sides, isOpen);
    const isUntouched = untouchedAmong(own, (commit) => alike.has(commit) || (0,whose/* isStale */.QO)(versions.get(commit.id)));
    for (const [original, { id: by }] of alike)
        versions.set(original.id, isUntouched(original) ? { kind: 'replaced', by, of: name } : { kind: 'own', doubt: 'alike', by, of: name });
    return versions;
}


/***/ }),

/***/ 1598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ lowerBranchesInClone),
/* harmony export */   _A: () => (/* binding */ hasOpenPull),
/* harmony export */   i0: () => (/* binding */ lowerBranchesOnGitHub),
/* harmony export */   lE: () => (/* binding */ laterCopiesOf)
/* harmony export */ });
/* harmony import */ var _branches_branch_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1924);
/* harmony import */ var _branches_landings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9825);
/* harmony import */ var _branches_reflogs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5243);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5833);
/* harmony import */ var _graph_sides_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7731);
/* harmony import */ var _graph_walks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(397);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4384);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7061);
/* harmony import */ var _model_copies_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5989);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4054);
// The topics that a head may have been stacked on. If one has landed, so have the head's commits that were that topic's.










/** Each costs a search of the parent, or requests. */
const MOST_IN_CLONE = 20;
const MOST_PULL_REQUESTS = 5;
const MOST_BY_AUTHOR = 3;
const MOST_SIDE_BRANCHES = 3;
const known = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .oncePer */ .Pu)(() => new WeakMap());
/** The branches that may have carried the head's older commits to the parent. Each layer of a stack asks for all beneath. */
function lowerBranchesInClone(graph, index, head, parent) {
    const part = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .remembered */ .HK)(known(graph), index.kinds, _graph_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .newParts */ .nr);
    return part(JSON.stringify([head.head, head.name, parent.name, parent.tip, !index.reflogOf]), () => {
        const sides = (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .roughSidesOf */ .H)(graph, head.head, parent.tip);
        return [...relatedTopics(graph, index, head, parent, sides), ...mergedSideBranches(sides)];
    });
}
/** The topics that have, or once had, one of the head's older commits. Deleted ones count too. The lowest come first. */
function relatedTopics(graph, index, { head, name }, parent, sides) {
    const { ownLine } = sides;
    const { reflogOf, localBranches, deletedBranches, createdFrom } = index;
    const log = name === undefined ? undefined : reflogOf?.(name);
    const recorded = index.recordedParents?.get(name ?? '') ?? [];
    // Only commits beneath those made on this branch can be a lower one's, unless a record says so, as after a split.
    const inherited = ownLine.slice(ownLine.findLastIndex(({ id }) => (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_2__/* .wasMadeOn */ .M0)(log, id)) + 1);
    if (!inherited.length && !recorded.length)
        return [];
    const line = ownLine.map(({ id }) => graph.node(id));
    const positionIn = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_7__/* .earliestContained */ .Fu)(graph, line);
    const hasCopy = copyTest(graph, sides, graph.node(parent.tip));
    const positions = new Map(ownLine.map(({ id }, at) => [id, at]));
    const source = log && name !== undefined ? createdFrom?.(name) : undefined;
    const isLogged = (topic) => Boolean(localBranches?.has(topic)) || topic === source || recorded.includes(topic);
    const isAkin = (tip) => positionIn(tip) < Infinity || hasCopy(tip);
    const existing = (0,_branches_branch_index_js__WEBPACK_IMPORTED_MODULE_0__/* .tipsAsNodes */ .W)(graph)(index.kinds.topics).filter((topic) => topic.name !== name && topic.name !== parent.name && (isLogged(topic.name) || isAkin(topic.node)));
    const [logged, deleted] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .bothOf */ .v_)(() => (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .mapTogether */ .D_)(existing, (topic) => ({
        ...topic,
        log: isLogged(topic.name) ? reflogOf?.(topic.name) : undefined,
    })), () => (ownLine.length > 1 ? (deletedBranches?.() ?? []) : []).map((topic) => ({ ...topic, node: undefined })));
    const found = [...logged, ...deleted].flatMap(({ node, ...topic }) => {
        const hadAt = (topic.log?.updates ?? []).reduce((least, { after }) => Math.min(least, positions.get(after) ?? Infinity), Infinity);
        const leftAt = Math.min(hadAt, node === undefined ? Infinity : positionIn(node));
        const isRelated = leftAt < Infinity || (node !== undefined && isAkin(node));
        const isBeneath = leftAt >= ownLine.length - inherited.length && (leftAt > 0 || (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_2__/* .wasMadeOn */ .M0)(topic.log, head));
        return isRelated && ((isBeneath && inherited.length > 0) || recorded.includes(topic.name))
            ? [{ ...topic, leftAt }]
            : [];
    });
    return found
        .sort((a, b) => b.leftAt - a.leftAt || (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_4__/* .byName */ .nG)(a, b))
        .slice(0, MOST_IN_CLONE)
        .map((topic) => ({ name: topic.name, tip: topic.tip, log: () => topic.log ?? reflogOf?.(topic.name) }));
}
/** Among the commits read so far. */
const laterCopiesOf = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .oncePer */ .Pu)((graph) => (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .oncePer */ .Pu)((original) => graph.authoredAt(original.authoredAt).filter((node) => (0,_model_copies_js__WEBPACK_IMPORTED_MODULE_9__/* .isLaterCopy */ .sT)(graph.commit(node), original))));
/** Whether a topic holds a later copy of one of the head's commits as its own work. */
function copyTest(graph, sides, parentTip) {
    const copies = sides.ownLine.flatMap(laterCopiesOf(graph));
    if (!copies.length)
        return () => false;
    // If main picked the commit, every topic cut from main since has that copy. It counts only for a topic that main merged.
    const isInParent = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_7__/* .ancestorsOf */ .Gw)(graph, [parentTip]);
    const anyIn = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_7__/* .earliestContained */ .Fu)(graph, copies);
    const unmergedIn = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_7__/* .earliestContained */ .Fu)(graph, copies.filter((copy) => !isInParent[copy]));
    return (tip) => (isInParent[tip] ? anyIn : unmergedIn)(tip) < Infinity;
}
/** A team that merges, and does not rebase, takes in a lower branch's later commits that way. */
function mergedSideBranches({ own, ownLine }) {
    const merges = ownLine.filter(_model_commit_js__WEBPACK_IMPORTED_MODULE_5__/* .isMerge */ .F5);
    const isOwn = new Set(merges.length ? own.map(({ id }) => id) : []);
    const tips = merges.flatMap(({ parents }) => parents.slice(1).filter((id) => isOwn.has(id)));
    return tips.slice(0, MOST_SIDE_BRANCHES).map((tip) => ({ name: '', tip, log: () => undefined }));
}
/** The pull requests that were merged into the parent, and hold a commit of the head or a later version of one. */
function lowerBranchesOnGitHub(index, { name, isThrifty }, sides) {
    const { mergedPullsWith, mergedPullsFrom, recentTips, reflogOf } = index;
    const oldest = sides.ownLine.at(-1);
    if (!mergedPullsWith || !oldest)
        return [];
    const { own, ownLine, arrivals, arrivalLine } = sides;
    const landedAs = arrivals.map(({ id }) => id);
    const pullsWith = ({ id }) => mergedPullsWith({ commit: id, landedAs });
    const holding = () => {
        const pulls = [];
        for (let commit = oldest; commit && pulls.length < MOST_PULL_REQUESTS;) {
            const found = pullsWith(commit).filter(({ number }) => !pulls.some((pull) => pull.number === number));
            if (!found.length)
                break;
            pulls.push(...found);
            const held = (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_5__/* .withAncestorsAmong */ .vc)(own, pulls.flatMap(({ commits }) => commits));
            commit = ownLine.findLast(({ id }) => !held.has(id));
        }
        return pulls;
    };
    // A pull request that was rebased before it landed holds none of the head's commits. It is still found by a push that
    // once put its branch at one of them, or by its author's squash.
    const pushedAtOwnCommit = () => {
        const tips = recentTips?.();
        const names = new Set(ownLine
            .slice(1)
            .reverse()
            .flatMap(({ id }) => tips?.get(id) ?? []));
        const others = [...names].filter((each) => each !== name && !index.isLongLived(each) && !hasOpenPull(index, each));
        return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .mapTogether */ .D_)(others.slice(0, MOST_PULL_REQUESTS), (branch) => mergedPullsFrom?.({ branch, landedAs }) ?? []).flat();
    };
    const bySameAuthor = () => {
        const squashes = arrivalLine.filter((commit) => (0,_branches_landings_js__WEBPACK_IMPORTED_MODULE_1__/* .landsPullRequest */ .tn)(commit) && isSamePerson(commit.author, oldest.author));
        const hints = [...[...(0,_model_copies_js__WEBPACK_IMPORTED_MODULE_9__/* .copiesAmong */ .uW)(own, arrivals).values()].slice(0, 1), ...squashes].slice(0, MOST_BY_AUTHOR);
        return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .mapTogether */ .D_)(hints, pullsWith).flat();
    };
    const isStacked = ownLine.length > 1;
    const routes = [!isThrifty && holding, isStacked && pushedAtOwnCommit, isStacked && !isThrifty && bySameAuthor];
    const pulls = new Map((0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_8__/* .mapTogether */ .D_)(routes, (route) => (route ? route() : []))
        .flat()
        .map((pull) => [pull.number, pull]));
    return [...pulls.values()].map((pull) => ({
        name: pull.branch ?? `#${pull.number}`,
        tip: pull.head,
        pull,
        log: () => {
            const log = pull.branch === undefined ? undefined : reflogOf?.(pull.branch);
            // The name may have been used again since.
            return (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_2__/* .wasTipOf */ .eD)(log, pull.head) ? log : undefined;
        },
    }));
}
const hasOpenPull = ({ pulls }, name) => pulls?.some(({ branch, fromFork }) => branch === name && !fromFork) ?? false;
/** GitHub writes a squash with the name or the address that its author has there. */
function isSamePerson(one, other) {
    const [ours, theirs] = [one, other].map((person) => person.toLowerCase().split(' <'));
    return ours?.[0] === theirs?.[0] || ours?.[1] === theirs?.[1];
}


/***/ }),

/***/ 7246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mm: () => (/* binding */ isLandingReversed),
/* harmony export */   ZL: () => (/* binding */ merelyPointsAt),
/* harmony export */   ni: () => (/* binding */ wasMergedAsItIs),
/* harmony export */   op: () => (/* binding */ isAllLanded)
/* harmony export */ });
/* harmony import */ var _branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5243);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2017);
/* harmony import */ var _graph_merge_of_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5917);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4054);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7934);
/* harmony import */ var _reverts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8491);
/* harmony import */ var _through_lower_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(297);
/* harmony import */ var _whose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1588);








/** For a branch that landed under other commit ids. What is left may be empty commits, and merges of the parent. */
function isAllLanded({ changes, index, sides }, whose) {
    const { own, ownLine } = sides;
    // A branch that ends in its parent's old commits has not been merged. It has not begun.
    if (ownLine.map(({ id }) => whose.get(id)).find(_whose_js__WEBPACK_IMPORTED_MODULE_6__/* .isStale */ .QO)?.kind !== 'landed')
        return false;
    const rest = own.filter(({ id }) => !(0,_whose_js__WEBPACK_IMPORTED_MODULE_6__/* .isStale */ .QO)(whose.get(id)));
    if (rest.length && !index.seesMergesByContent)
        return false;
    const isOwn = new Set(own.map(({ id }) => id));
    return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .mapTogether */ .D_)(rest, (commit) => {
        const merged = commit.parents.slice(1).find((id) => !isOwn.has(id));
        return merged === undefined ? changes.isEmpty(commit) : changes.isNothing({ from: merged, to: commit.id });
    }).every(Boolean);
}
/**
 * A squash and the commits that it was made of each have the other's change. Where both are on topics, only time shows
 * which topic was merged into the other: the landing is the later one.
 */
function isLandingReversed(graph, whose) {
    const timeOf = (id) => graph.commit(graph.node(id)).committedAt;
    const delays = [...whose].flatMap(([id, each]) => (each.kind === 'landed' ? [timeOf(each.by) - timeOf(id)] : []));
    return delays.length > 0 && delays.every((delay) => delay < 0);
}
/** For a branch whose commits the parent has. So it has those of a new, empty branch, which has not been merged. */
function wasMergedAsItIs(inquiry) {
    const { graph, index, head, parent } = inquiry;
    if (head.name === undefined || merelyPointsAt(index, parent, head.head))
        return false;
    const log = index.logsKeptBy === 'clone' ? index.reflogOf?.(head.name) : undefined;
    const merge = (0,_graph_merge_of_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeOf */ .u)(graph, graph.node(head.head), graph.node(parent.tip));
    // A fix logs a rebase even where it only moves an empty branch along.
    const hasCommitted = log?.updates.some(({ kind }) => kind === 'commit' || kind === 'amend') ?? false;
    const hasWork = (hasCommitted && (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .wasMadeOn */ .M0)(log, head.head)) || (merge !== undefined && (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .creationIn */ .tT)(log)?.after !== head.head);
    if (!hasWork)
        return false;
    const landing = graph.commit(merge ?? graph.node(head.head));
    if (!index.seesMergesByContent)
        return !(0,_reverts_js__WEBPACK_IMPORTED_MODULE_4__/* .revertOn */ ._)(graph, parent.tip, landing);
    const loss = (0,_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .lossOf */ .je)(inquiry, (0,_through_lower_js__WEBPACK_IMPORTED_MODULE_5__/* .wholeOf */ .l2)(landing));
    // Nothing is left out on this answer, so a question that git cannot answer does not undo a true merge.
    return !loss || loss.kind === 'unknown';
}
/**
 * Whether `branch` is only another name for the commit, as after `git branch next`. It is then neither where the commit
 * landed, nor its owner. A long-lived branch that moved to the commit is both.
 */
function merelyPointsAt(index, { name, tip }, commit) {
    if (tip !== commit || name === index.defaultBranch)
        return false;
    return !index.isLongLived(name) || (index.logsKeptBy === 'clone' && (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .creationIn */ .tT)(index.reflogOf?.(name))?.after === tip);
}


/***/ }),

/***/ 3392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ isPlainlyOutstanding)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5833);
/* harmony import */ var _graph_sides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7731);
/* harmony import */ var _graph_walks_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(397);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7061);
/* harmony import */ var _model_copies_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5989);
/* harmony import */ var _model_files_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8565);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4054);
/* harmony import */ var _arrivals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1892);
/* harmony import */ var _by_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5951);
/* harmony import */ var _by_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(540);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6233);
/* harmony import */ var _lower_branches_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1598);
/* harmony import */ var _refute_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6578);
/* harmony import */ var _runs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8524);
/* harmony import */ var _through_lower_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(297);















/** The newest commits are the least likely to have landed, so it is their files that are tried. */
const NEWEST_COMMITS = 5;
const MOST_PATHS = 20;
/** Each version of a file is a blob to read, so only the few files with the fewest are tried. */
const MOST_TRIED = 3;
const known = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_10__/* .oncePer */ .Pu)(() => new WeakMap());
const partsOf = (graph, { kinds }) => (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_10__/* .remembered */ .HK)(known(graph), kinds, _graph_memo_js__WEBPACK_IMPORTED_MODULE_10__/* .newParts */ .nr);
/** Whether one of the shared commits is plainly stale for none of the heads. */
function isPlainlyOutstanding(graph, index, work) {
    const { files } = index;
    if (!files?.textOf || !index.seesMergesByContent || !work.shared.length)
        return false;
    const part = partsOf(graph, index);
    const key = JSON.stringify([work.heads, work.shared[0]?.id, work.shared.length, work.parent.name, work.parent.tip]);
    if (!part(key, () => ({ isWorthIt: isWorthATest(graph, index, work) })).isWorthIt)
        return false;
    const tried = part(`${key}, files`, () => filesToTry(graph, index, work));
    if (tried.some((versions) => (0,_refute_js__WEBPACK_IMPORTED_MODULE_7__/* .addsLineOnlyIn */ .y)(files, versions)))
        return true;
    return part(`${key}, oldest`, () => ({ isLeft: isOldestLeft(graph, index, work) })).isLeft;
}
/** Not where a few commits arrived, and none touches a file of the topic. The search is quick then, and layers share it. */
function isWorthATest(graph, index, { heads, parent }) {
    const sides = (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .roughSidesOf */ .H)(graph, heads[0].head, parent.tip);
    const recent = (0,_arrivals_js__WEBPACK_IMPORTED_MODULE_2__/* .recentArrivals */ .sv)(sides);
    if (!recent.length || sides.fork === undefined)
        return false;
    if (recent.length >= _arrivals_js__WEBPACK_IMPORTED_MODULE_2__/* .MANY_ARRIVALS */ .LN)
        return true;
    const search = (0,_by_content_js__WEBPACK_IMPORTED_MODULE_3__/* .searchIn */ .C7)({ graph, changes: new _changes_js__WEBPACK_IMPORTED_MODULE_5__/* .Changes */ .sk(index.files), tip: parent.tip }, sides, recent);
    return (0,_runs_js__WEBPACK_IMPORTED_MODULE_8__/* .mayHaveLanded */ .I7)(search, search.line, search.arrivals) && !search.changes.gap;
}
/**
 * The oldest commit can land only in a run that starts with it, which spares the merges for all the picks above. That run
 * may be part of any branch that has the commit or a copy of it, so each of those must start with it too.
 */
function isOldestLeft(graph, index, work) {
    const { heads, shared, parent } = work;
    const [oldest, changes] = [shared.at(-1), new _changes_js__WEBPACK_IMPORTED_MODULE_5__/* .Changes */ .sk(index.files)];
    if (!oldest || (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(oldest) || changes.isEmpty(oldest))
        return false;
    const { tips } = neverReplaced(graph, changes, index, { ...work, shared: [oldest] });
    const isLeftIn = (tip) => {
        const sides = (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .roughSidesOf */ .H)(graph, tip, parent.tip);
        const first = sides.ownLine.at(-1);
        if (!first || (first.id !== oldest.id && !(0,_model_copies_js__WEBPACK_IMPORTED_MODULE_11__/* .isLaterCopy */ .sT)(first, oldest)))
            return false;
        const mostMerges = heads.some(({ head }) => head === tip) ? undefined : _through_lower_js__WEBPACK_IMPORTED_MODULE_9__/* .MOST_MERGES_FOR_LOWER */ .Ad;
        const search = partsOf(graph, index)(`${tip} on ${parent.tip}, ${mostMerges}`, () => (0,_by_content_js__WEBPACK_IMPORTED_MODULE_3__/* .searchIn */ .C7)({ graph, changes: new _changes_js__WEBPACK_IMPORTED_MODULE_5__/* .Changes */ .sk(index.files), tip: parent.tip }, sides, undefined, mostMerges));
        return !(0,_by_content_js__WEBPACK_IMPORTED_MODULE_3__/* .provenRuns */ .hH)(search, undefined, 1).length && !search.changes.gap;
    };
    return tips.length > 0 && !changes.gap && (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_12__/* .mapTogether */ .D_)(tips, isLeftIn).every(Boolean);
}
/**
 * A commit has not landed if it adds a line that no version of the file on the parent has had, and that every branch with
 * the commit, or with a copy of it, still has. These are the files in which to look for such a line.
 */
function filesToTry(graph, index, work) {
    const changes = new _changes_js__WEBPACK_IMPORTED_MODULE_5__/* .Changes */ .sk(index.files);
    const sides = (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .roughSidesOf */ .H)(graph, work.heads[0].head, work.parent.tip);
    const plain = plainRow(work.shared);
    const to = plain[0]?.id;
    if (to === undefined)
        return [];
    const { commits, tips } = neverReplaced(graph, changes, index, { ...work, shared: plain });
    if (!commits.length)
        return [];
    const starts = [commits.slice(0, NEWEST_COMMITS), commits].map((some) => some.at(-1)?.parents[0]);
    const [newest, undone, toFork, ...toTips] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_12__/* .mapTogether */ .D_)([...starts, sides.fork, ...tips], (other = to) => changes.diff({ from: to, to: other }));
    const changed = [...(newest ?? [])].slice(0, MOST_PATHS);
    if (!changed.length)
        return [];
    const arrived = (0,_arrivals_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsOf */ .x4)(changes, (0,_arrivals_js__WEBPACK_IMPORTED_MODULE_2__/* .recentArrivals */ .sv)(sides), changed.map(([path]) => path));
    if (changes.gap)
        return [];
    return changed
        .flatMap(([path, { before: made }], at) => {
        const sideIn = (diff) => diff?.get(path)?.after ?? made;
        const having = toTips.map(sideIn);
        const versions = arrived[at] ?? [];
        // A file that has gone may be there under another name.
        if ([made, ...having, ...versions].some(_model_files_js__WEBPACK_IMPORTED_MODULE_13__/* .isAbsent */ .W))
            return [];
        return [{ change: { before: sideIn(undone), after: made }, having, lacking: [sideIn(toFork), ...versions] }];
    })
        .sort((a, b) => a.lacking.length - b.lacking.length)
        .slice(0, MOST_TRIED);
}
/** The newest commits in a row with no merge among them. */
function plainRow(line) {
    const start = line.findIndex((commit) => !(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(commit));
    const end = line.findIndex((commit, at) => at > start && (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(commit));
    return start < 0 ? [] : line.slice(start, end < 0 ? undefined : end);
}
/**
 * The newest of the shared commits, as far as the same branches have them all or copies of them. `tips` are what may
 * have landed in their stead: the tips of those branches, and the copies of the newest. None where a log shows that a
 * branch has lost one, or where a branch is gone from the remote: lines do not tell what became of them then.
 */
function neverReplaced(graph, changes, index, { heads, shared, parent }) {
    const lowers = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_12__/* .mapTogether */ .D_)(heads, (head) => (0,_lower_branches_js__WEBPACK_IMPORTED_MODULE_6__/* .lowerBranchesInClone */ .A_)(graph, index, head, parent)).flat();
    const versions = shared.flatMap((commit, position) => [graph.node(commit.id), ...(0,_lower_branches_js__WEBPACK_IMPORTED_MODULE_6__/* .laterCopiesOf */ .lE)(graph)(commit)].map((node) => ({ node, position })));
    const newestIn = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_14__/* .earliestContained */ .Fu)(graph, versions.map(({ node }) => node));
    const positionIn = (tip) => versions[newestIn(tip)]?.position ?? Infinity;
    const others = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_12__/* .mapTogether */ .D_)([...lowers, { ...parent, log: () => index.reflogOf?.(parent.name) }], ({ name, ...other }) => {
        const tip = graph.nodeIfAny(other.tip);
        const position = tip === undefined ? Infinity : positionIn(tip);
        const log = tip !== undefined && newestIn(tip) > 0 && other.log();
        const hasLost = log && (0,_by_log_js__WEBPACK_IMPORTED_MODULE_4__/* .fatesOn */ .h)({ graph, changes, index, name, tip, log }, shared).fates.size > 0;
        return { tip: other.tip, position, hasLost };
    });
    const isGone = [...heads, ...lowers].some(({ name = '' }) => index.goneUpstream?.has(name));
    if (isGone || others.some(({ hasLost }) => hasLost))
        return { commits: [], tips: [] };
    const holders = others.filter(({ position }) => position === 0).map(({ tip }) => tip);
    const copies = shared.slice(0, 1).flatMap((0,_lower_branches_js__WEBPACK_IMPORTED_MODULE_6__/* .laterCopiesOf */ .lE)(graph));
    return {
        commits: shared.slice(0, Math.min(...others.map(({ position }) => position || Infinity))),
        tips: [...new Set([...heads.map(({ head }) => head), ...holders, ...copies.map((node) => graph.id(node))])],
    };
}


/***/ }),

/***/ 4437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ whoseCommits)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5833);
/* harmony import */ var _graph_sides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7731);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4054);
/* harmony import */ var _by_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5951);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6233);
/* harmony import */ var _earlier_versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1015);
/* harmony import */ var _lower_branches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1598);
/* harmony import */ var _merged_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7246);
/* harmony import */ var _through_lower_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(297);
/* harmony import */ var _whose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1588);










const known = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_8__/* .oncePer */ .Pu)(() => new WeakMap());
/** For each commit that the head has and the parent lacks: has it landed, was it replaced, or is it the head's own? */
function whoseCommits(graph, index, head, parent) {
    const { branch, isTopic } = parent;
    const key = JSON.stringify([
        head,
        branch.name,
        branch.tip,
        isTopic,
        index.seesMergesByContent,
        !index.files,
        !index.reflogOf,
        !index.mergedPullsWith,
    ]);
    const { answered, open, shared } = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_8__/* .remembered */ .HK)(known(graph), index.kinds, () => ({
        answered: new Map(),
        open: new Map(),
        shared: (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_8__/* .newParts */ .nr)(),
    }));
    return (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_8__/* .remembered */ .HK)(answered, key, () => {
        const inquiry = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_8__/* .remembered */ .HK)(open, key, () => {
            const sides = (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .sidesOf */ .M)(graph, graph.node(head.head), graph.node(branch.tip));
            const changes = new _changes_js__WEBPACK_IMPORTED_MODULE_2__/* .Changes */ .sk(index.files);
            return { graph, changes, tip: branch.tip, index, head, parent: branch, sides, part: (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_8__/* .newParts */ .nr)(), shared };
        });
        const ownership = answer(inquiry, isTopic);
        open.delete(key);
        return ownership;
    });
}
function answer(inquiry, isTopic) {
    const { graph, changes, index, sides, part } = inquiry;
    if (!sides.ownLine.length)
        return { ..._whose_js__WEBPACK_IMPORTED_MODULE_7__/* .ALL_OWN */ .fA, isMerged: (0,_merged_js__WEBPACK_IMPORTED_MODULE_5__/* .wasMergedAsItIs */ .ni)(inquiry) };
    if (sides.fork === undefined)
        return _whose_js__WEBPACK_IMPORTED_MODULE_7__/* .ALL_OWN */ .fA;
    const whose = part('whose', () => gather(inquiry, isTopic));
    const isMerged = (0,_merged_js__WEBPACK_IMPORTED_MODULE_5__/* .isAllLanded */ .op)(inquiry, whose) && !(isTopic && (0,_merged_js__WEBPACK_IMPORTED_MODULE_5__/* .isLandingReversed */ .Mm)(graph, whose));
    return { whose, isMerged, gap: index.files && changes.gap };
}
/** Stronger evidence comes first: the parent's own log, then lower branches, then the files alone. */
function gather(inquiry, isTopic) {
    const { graph, changes, index, head, parent, sides, part } = inquiry;
    const hasArrivals = sides.arrivalLine.length > 0;
    const searches = hasArrivals && index.files !== undefined && index.seesMergesByContent === true;
    const lowerBranches = () => {
        if (searches)
            return (0,_lower_branches_js__WEBPACK_IMPORTED_MODULE_4__/* .lowerBranchesInClone */ .A_)(graph, index, head, parent);
        return hasArrivals ? (0,_lower_branches_js__WEBPACK_IMPORTED_MODULE_4__/* .lowerBranchesOnGitHub */ .i0)(index, head, sides) : [];
    };
    const inParentsLog = () => (0,_earlier_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .earlierVersionsOn */ .H)(graph, changes, index, { ...parent, log: logOfParent(inquiry, isTopic), isTopic }, sides);
    const throughEach = () => (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .mapTogether */ .D_)([...part('lower branches', lowerBranches).entries()], ([at, lower]) => part(`lower branch ${at}`, () => (0,_through_lower_js__WEBPACK_IMPORTED_MODULE_6__/* .whoseThrough */ .aG)(inquiry, lower)));
    const [[versions, throughLower], search] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .bothOf */ .v_)(() => (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .bothOf */ .v_)(() => part('versions', inParentsLog), throughEach), () => (searches ? part('search', () => (0,_by_content_js__WEBPACK_IMPORTED_MODULE_1__/* .searchIn */ .C7)(inquiry, sides)) : undefined));
    const found = new Map();
    const note = (more) => {
        for (const [id, whose] of more)
            if (!found.has(id) || (!(0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .isStale */ .QO)(found.get(id)) && (0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .isStale */ .QO)(whose)))
                found.set(id, whose);
    };
    note([...versions].filter(([, whose]) => (0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .isStale */ .QO)(whose)));
    // A child that was rebased on the server has replaced the head's commits too. The head has landed all the same.
    const isAllReplaced = throughLower.some((whose) => whose.get(head.head)?.kind === 'replaced');
    const direct = search && isAllReplaced ? (0,_by_content_js__WEBPACK_IMPORTED_MODULE_1__/* .landedByContent */ .$b)(search) : undefined;
    if (direct?.get(head.head)?.kind === 'landed')
        note(direct);
    throughLower.forEach(note);
    const stale = new Map([...found].flatMap(([id, whose]) => ((0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .isStale */ .QO)(whose) ? [[id, whose.by]] : [])));
    if (search)
        note((0,_by_content_js__WEBPACK_IMPORTED_MODULE_1__/* .landedByContent */ .$b)(search, stale));
    note(versions);
    const isGone = index.goneUpstream?.has(head.name ?? '') && !found.has(head.head);
    const likely = search && isGone && (0,_by_content_js__WEBPACK_IMPORTED_MODULE_1__/* .likelyLanding */ .ei)(search);
    if (likely)
        note(sides.own.map(({ id }) => [id, { kind: 'own', doubt: 'maybe-landed', of: head.name, by: likely.id }]));
    return found;
}
/** A clone's logs are free. On GitHub each is a request, which is made only for a branch that needs a fix. */
function logOfParent({ index, parent, sides }, isTopic) {
    if (index.logsKeptBy === 'clone')
        return index.reflogOf?.(parent.name);
    if (!sides.arrivalLine.length)
        return undefined;
    if (isTopic)
        return index.reflogOf?.(parent.name);
    return sides.ownLine.length > 1 ? (index.forcePushesTo ?? index.reflogOf)?.(parent.name) : undefined;
}


/***/ }),

/***/ 7934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bh: () => (/* binding */ isWholeCopy),
/* harmony export */   cj: () => (/* binding */ isPick),
/* harmony export */   hb: () => (/* binding */ hasLanded),
/* harmony export */   je: () => (/* binding */ lossOf),
/* harmony export */   yo: () => (/* binding */ filesRewritten),
/* harmony export */   z5: () => (/* binding */ isRemade)
/* harmony export */ });
/* harmony import */ var _branches_landings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9825);
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6312);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2017);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4054);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6233);
/* harmony import */ var _reverts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8491);
// Decides whether a commit may be left out. The other files here only propose.
//
// Git's merge answers every question about files. Where git gives no answer, the commit stays.







/** Whether the run reached the parent with its witness. `lossOf` says whether it is still there. */
function hasLanded(parent, claim, beneath) {
    const { changes } = parent;
    const isShown = claim.isExact ? isRemade(changes, claim) : isIncluded(changes, claim);
    return isShown && !isEarlierEvent(parent, claim, beneath) && !isRedone(changes, claim, beneath);
}
/** Making the change on the commit before the witness gives just the witness's files. */
function isRemade(changes, { change, witness }) {
    const brought = (0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(witness);
    return changes.isSame(change, brought) || changes.gives(change, brought.from, brought.to) === true;
}
/**
 * The witness has the change, and the commit before it did not. So must each tail of the run: if the last commit deletes
 * a file that the first added, their sum is in a witness that still has that file.
 */
function isIncluded(changes, { commits, change, witness }) {
    const { from: before, to: after } = (0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(witness);
    if (changes.isIn(change, after) !== true || changes.isIn(change, before) !== false)
        return false;
    return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)(commits.slice(0, -1), ({ id }) => changes.isIn({ from: id, to: change.to }, after)).every(Boolean);
}
/**
 * A branch sets a limit to 2, back to 1, and to 2 again, and the first two commits land. The third now has the same change
 * as the first one's witness. But nothing lands before the work in the same files that it was built on.
 */
function isEarlierEvent({ graph, changes }, { change, witness }, beneath) {
    const paths = changes.diff(change);
    const sharesFiles = (commit) => {
        const diff = changes.diffOfCommit(commit);
        return !diff || [...diff.keys()].some((path) => paths?.has(path));
    };
    const builtOn = beneath.flatMap(({ commit, by = witness.id }) => by !== witness.id && sharesFiles(commit) ? [by] : []);
    return [change.to, ...new Set(builtOn)].some((id) => (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .gR)(graph, graph.node(id), graph.node(witness.id)));
}
/** A kept commit beneath the run may have taken this change away. Replayed without the run, it would do so for good. */
function isRedone(changes, { change }, beneath) {
    const kept = beneath.find(({ commit, by }) => by === undefined && !(0,_model_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .isMerge */ .F5)(commit));
    return kept !== undefined && changes.isAbsentFrom(change, (0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(kept.commit).from) !== true;
}
/**
 * How the parent has lost a change that landed, if it has. `later` are the claims for the runs directly above it: what
 * the branch took back itself is no loss.
 */
function lossOf({ graph, changes, tip }, claim, later = []) {
    const { change, witness } = claim;
    const revert = (0,_reverts_js__WEBPACK_IMPORTED_MODULE_5__/* .revertOn */ ._)(graph, tip, witness);
    if (revert && !later.some((each) => each.isExact && each.witness.id === revert.id))
        return { kind: 'reverted', by: revert.id };
    if (witness.id === tip)
        return undefined;
    const top = later.at(-1)?.change.to;
    const diff = changes.diff(change);
    if (diff?.size === 0)
        return undefined;
    // Later work may take back a part of a squash, as a release empties the changelog. One file that stands is enough.
    if (!isPick(claim) && changes.filesUntouchedSince(witness, tip)?.some((path) => diff?.has(path)))
        return undefined;
    const [size, left] = [diff?.size, changes.filesWith(change, tip)?.length];
    if (size === undefined || left === undefined)
        return changes.isUntouchedSince(witness, tip) ? undefined : { kind: 'unknown' };
    // A picked commit must stand whole.
    const needed = isPick(claim) ? size : 1;
    if (left >= needed)
        return undefined;
    const leftByBranch = top === undefined ? size : (changes.filesWith(change, top)?.length ?? size);
    return left < leftByBranch ? { kind: 'removed' } : undefined;
}
/** One commit that arrived alone, by a cherry-pick or a rebase merge. */
const isPick = ({ commits, witness }) => commits.length === 1 && !(0,_branches_landings_js__WEBPACK_IMPORTED_MODULE_0__/* .isLanding */ .Go)(witness);
/**
 * The files in which the new commits took the lost one's place: they have its change, or another in the same lines. None
 * means that it was only dropped.
 */
function filesRewritten(changes, { commit, oldBase, droppedSince, made }) {
    // An edit to lines that a dropped commit added conflicts with their absence, so the two are also asked about as one.
    const ranges = [(0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(commit), { from: droppedSince, to: commit.id }];
    const [alone, withDropped] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)(ranges, (range) => changes.filesWith(range, made.to));
    if (!alone || !withDropped)
        return changes.isUntouchedSince(commit, made.to) ? [...(changes.diffOfCommit(commit)?.keys() ?? [])] : undefined;
    const files = alone.filter((path) => withDropped.includes(path));
    if (!files.length || oldBase === made.from)
        return files;
    // The branch moved to a newer trunk as well. A conflict with that is not the new commits' doing.
    const [own, all] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)([(0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(commit), { from: oldBase, to: commit.id }], (range) => changes.conflictsOn(range, made.from));
    return own && all && files.filter((path) => !own.includes(path) || !all.includes(path));
}
/**
 * Whether a copy can stand for its original where no log links the two. It could be a cherry-pick that left a part out.
 * The original then has a file that the copy lacks, or has all of the copy's change and more.
 */
function isWholeCopy(changes, original, copy) {
    const [before, after] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .mapTogether */ .D_)([original, copy], (commit) => changes.diffOfCommit(commit));
    if (!before || !after || [...before.keys()].some((path) => !after.has(path)))
        return false;
    if ([...before].every(([path, side]) => after.get(path)?.after === side.after))
        return true;
    const [hasCopy, hasOriginal] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .bothOf */ .v_)(() => changes.isIn((0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(copy), original.id), () => changes.isIn((0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(original), copy.id));
    return hasCopy === false || hasOriginal === true;
}


/***/ }),

/***/ 6578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ addsLineOnlyIn),
  i: () => (/* binding */ isRefuted)
});

// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __webpack_require__(5833);
// EXTERNAL MODULE: ./lib/model/files.js
var model_files = __webpack_require__(8565);
// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __webpack_require__(4054);
;// CONCATENATED MODULE: ./lib/own-commits/lines.js
// Which lines one version of a file has and another lacks. The texts are as `Files.textOf` gives them.
/** Looking for a line takes a pass over the file, so only this many of a change's lines are looked for. */
const MOST_SOUGHT = 16;
/** Up to this many characters are simply split into lines. */
const SMALL_PART = 8000;
/** So many characters mostly occur only once in a file. */
const ANCHOR = 400;
const hasLine = (text, line) => text.includes(`\n${line}\n`);
/** A few of the lines, from all parts of the list. */
function sampleOf(lines) {
    const step = Math.ceil(lines.length / MOST_SOUGHT);
    return lines.filter((_, at) => at % step === 0);
}
/** The lines that occur more often after than before, and those that occur less often. A moved line is neither. */
function lineChangeOf(before, after) {
    const gains = new Map();
    for (const [old, made] of partsThatDiffer(before, after)) {
        for (const line of made.split('\n'))
            gains.set(line, (gains.get(line) ?? 0) + 1);
        for (const line of old.split('\n'))
            gains.set(line, (gains.get(line) ?? 0) - 1);
    }
    const [added, removed] = [[], []];
    for (const [line, gain] of gains)
        if (line && gain)
            (gain > 0 ? added : removed).push(line);
    return { added, removed };
}
/** Leaves out long stretches of lines that both texts have. It need not find them all: those that stay cancel out. */
function partsThatDiffer(before, after) {
    const [old, made] = withoutSharedEnds(before, after);
    const middle = old.length > SMALL_PART ? old.indexOf('\n', old.length >> 1) : -1;
    const cut = middle < 0 || old.length - middle < ANCHOR ? -1 : made.indexOf(old.slice(middle, middle + ANCHOR));
    if (cut < 0)
        return [[old, made]];
    return [
        ...partsThatDiffer(old.slice(0, middle), made.slice(0, cut)),
        ...partsThatDiffer(old.slice(middle), made.slice(cut)),
    ];
}
function withoutSharedEnds(before, after) {
    const shorter = Math.min(before.length, after.length);
    const fromEnd = (text, from, to) => text.slice(text.length - to, text.length - from);
    const head = lengthAlike(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
    const tail = lengthAlike(shorter - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
    const start = head ? before.lastIndexOf('\n', head - 1) + 1 : 0;
    const wholeLinesOf = (text) => {
        const end = text.indexOf('\n', text.length - tail);
        return text.slice(start, end < 0 ? undefined : end);
    };
    return [wholeLinesOf(before), wholeLinesOf(after)];
}
/** How many characters from the start are alike, up to `most`. Comparing halves is far quicker than a loop over them. */
function lengthAlike(most, areAlike) {
    let [low, high] = [0, most];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (areAlike(low, middle))
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

;// CONCATENATED MODULE: ./lib/own-commits/refute.js
// Rules a witness out without a merge. A mistake here can only keep a commit, so comparing lines is good enough.




/** Reading more files than this costs as much as the merge would. */
const MOST_FILES = 20;
/** Of all the versions of one file, in characters. Beyond it, a search is mostly quicker. */
const MOST_TEXT = 8_000_000;
/** Whether `brought`, a commit's diff, plainly did not bring `change`. */
const isRefuted = (files, brought, change) => (0,memo/* remembered */.HK)(known(brought), change, () => ({
    isRefuted: lacksAnyOf(files, brought, change) || bringsNoneOf(files, brought, change),
})).isRefuted;
/** Lower branches share their commits, and so their questions. */
const known = (0,memo/* oncePer */.Pu)(() => new WeakMap());
/** One file mostly settles it, so the others are read only if the first does not. */
const someFile = (items, test) => items.slice(0, 1).some(test) || (0,lookup/* mapTogether */.D_)(items.slice(1, MOST_FILES), test).includes(true);
/** The commit leaves some file without a line that the change adds, or with all those that it only removes. */
function lacksAnyOf(files, brought, change) {
    // A new file may be a renamed one, in which the parent has edited other lines.
    const mayRename = [...change].some(([, { after }]) => (0,model_files/* isAbsent */.W)(after));
    const contested = [...change].flatMap(([path, wanted]) => {
        const found = brought.get(path)?.after ?? wanted.after;
        return found === wanted.after || (0,model_files/* isAbsent */.W)(found) || (mayRename && (0,model_files/* isAbsent */.W)(wanted.before))
            ? []
            : [{ wanted, found }];
    });
    if (contested.some(({ wanted }) => (0,model_files/* isAbsent */.W)(wanted.after)))
        return true;
    return someFile(contested, ({ wanted, found }) => {
        const [lines, [after, actual]] = (0,lookup/* bothOf */.v_)(() => linesChangedBy(files, wanted), () => (0,lookup/* mapTogether */.D_)([wanted.after, found], (side) => textIn(files, side)));
        if (!lines || !after || !actual)
            return false;
        const has = (line) => hasLine(actual, line);
        if (!sampleOf(lines.added).every(has))
            return true;
        // A sample misses the few lines that set two versions of a large change apart.
        const suspects = linesChangedBy(files, { before: found, after: wanted.after })?.added ?? [];
        if (!sampleOf(inBoth(lines.added, suspects)).every(has))
            return true;
        const gone = lines.added.length ? [] : sampleOf(lines.removed).filter((line) => !hasLine(after, line));
        return gone.length > 0 && gone.every(has);
    });
}
/** The commit adds none of the change's lines, and removes none. If it has the change, an earlier commit brought that. */
function bringsNoneOf(files, brought, change) {
    const pairs = [...change].map(([path, wanted]) => ({ wanted, made: brought.get(path) }));
    const isOpen = ({ wanted, made }) => !made || made.before === wanted.before || [wanted.before, wanted.after, made.before, made.after].some(model_files/* isAbsent */.W);
    if (pairs.length > MOST_FILES || pairs.some(isOpen))
        return false;
    return !someFile(pairs, ({ wanted, made = wanted }) => {
        const [ours, theirs] = (0,lookup/* mapTogether */.D_)([wanted, made], (each) => linesChangedBy(files, each));
        // Lines show nothing of a change that only moves some, or sets a mode.
        if (!ours || !theirs || ours.added.length + ours.removed.length === 0)
            return true;
        return inBoth(ours.added, theirs.added).length > 0 || inBoth(ours.removed, theirs.removed).length > 0;
    });
}
function inBoth(some, others) {
    const members = new Set(others);
    return some.filter((line) => members.has(line));
}
/** Whether the change adds a line that each version in `having` has, and each in `lacking` lacks. */
function addsLineOnlyIn(files, { change, having, lacking }) {
    const isUntouched = lacking.every((side) => side === change.before) && change.before !== change.after;
    if (isUntouched && having.every((side) => side === change.after))
        return true;
    // The newest version rules most lines out, and often all of them.
    const [added, notInNewest] = (0,lookup/* mapTogether */.D_)([change.before, lacking.at(-1) ?? change.before], (before) => linesChangedBy(files, { before, after: change.after })?.added ?? []);
    const lines = sampleOf(inBoth(added ?? [], notInNewest ?? []));
    if (!lines.length || lacking.length * (textIn(files, change.after)?.length ?? 0) > MOST_TEXT)
        return false;
    const texts = (0,lookup/* mapTogether */.D_)([...having, change.before, ...lacking], (side) => textIn(files, side));
    return lines.some((line) => texts.every((text, at) => text !== undefined && hasLine(text, line) === at < having.length));
}
const textIn = (files, side) => (0,model_files/* isAbsent */.W)(side) ? '\n' : files?.textOf?.(side.split(' ')[1] ?? '');
const knownLines = (0,memo/* oncePer */.Pu)(() => new Map());
function linesChangedBy(files, { before, after }) {
    if (!files)
        return undefined;
    return (0,memo/* remembered */.HK)(knownLines(files), `${before} ${after}`, () => {
        const [old, made] = (0,lookup/* mapTogether */.D_)([before, after], (side) => textIn(files, side));
        return { lines: old && made ? lineChangeOf(old, made) : undefined };
    }).lines;
}


/***/ }),

/***/ 8491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ revertsBeneath),
/* harmony export */   _: () => (/* binding */ revertOn)
/* harmony export */ });
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5833);
/* harmony import */ var _graph_merge_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5917);
/* harmony import */ var _graph_walks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(397);
/* harmony import */ var _model_reverts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3325);
// Finds the commit that reverted another, by its subject. That holds even where the lines were edited again since.





/** Those that a tip is known to have. Older commits are looked at only on demand. */
function revertsIn(graph, tip) {
    const bySubject = new Map();
    const isHeld = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(graph, [tip]);
    const scanTo = (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_2__/* .scanFrom */ .iO)(tip, (node) => {
        if (!isHeld[node] || !graph.isRead(node) || !graph.commit(node).subject.startsWith('Re'))
            return;
        const { original, reverts } = (0,_model_reverts_js__WEBPACK_IMPORTED_MODULE_3__/* .unwrapReverts */ .R)(graph.commit(node));
        if (reverts)
            (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(bySubject, original, () => []).push(node);
    });
    return (subject, floor) => {
        scanTo(floor + 1);
        return bySubject.get(subject)?.filter((node) => node > floor) ?? [];
    };
}
const knownReverts = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .oncePer */ .Pu)(() => new Map());
/** The commit of `tip` that last reverted `commit`. It looks at those after `since`, which must have been read. */
function revertOn(graph, tip, commit, since = commit.id) {
    const [start, end] = [graph.node(since), graph.node(tip)];
    // A revert comes after the commit that it is about.
    const floor = Math.min(start, graph.node(commit.id));
    const revertsOf = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(knownReverts(graph), end, () => revertsIn(graph, end));
    const reverts = revertsOf((0,_model_reverts_js__WEBPACK_IMPORTED_MODULE_3__/* .unwrapReverts */ .R)(commit).original, floor);
    if (!reverts.length)
        return undefined;
    const later = new Set((0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, start, end).missing);
    return (0,_model_reverts_js__WEBPACK_IMPORTED_MODULE_3__/* .revertAmong */ .b)(commit, reverts.filter((node) => later.has(node)).map((node) => graph.commit(node)));
}
/**
 * The parent's reverts of what a head stands on. Say `lower` was merged into main, and that merge was reverted. A rebase
 * of `upper` then runs through, and leaves it without `lower`'s files.
 */
function revertsBeneath(graph, { fork, arrivals }, tip) {
    if (fork === undefined || !arrivals.some(({ subject }) => subject.startsWith('Revert')))
        return [];
    const merge = (0,_graph_merge_of_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeOf */ .u)(graph, graph.node(fork), graph.node(tip));
    const before = merge === undefined ? undefined : graph.firstParent(merge);
    const landed = merge === undefined || before === undefined ? [] : [merge, ...(0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, graph.node(fork), before).own];
    const stoodOn = [...new Set([graph.node(fork), ...landed])].map((node) => graph.commit(node));
    return [...new Set(stoodOn.flatMap((commit) => revertOn(graph, tip, commit, fork) ?? []))];
}


/***/ }),

/***/ 8524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ hopefulEnds),
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   I7: () => (/* binding */ mayHaveLanded),
/* harmony export */   oI: () => (/* binding */ endsOf),
/* harmony export */   sG: () => (/* binding */ runsTo)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5833);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4054);
// Runs: commits in a row on a branch's first-parent line, taken as one change. Lists here run from oldest to newest.


/** Each costs a diff, so in a longer branch a run ends at one of the oldest, or at the tip. */
const MOST_ENDS = 100;
const endsOf = (line) => line.filter((_, at) => at < MOST_ENDS || at === line.length - 1);
const ownIdsIn = (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_0__/* .oncePer */ .Pu)(({ own }) => new Set(own.map(({ id }) => id)));
/** After a merge of the parent, the branch's change is measured from what it merged. */
const parentMergedBy = ({ parents }, sides) => parents.find((parent, at) => at > 0 && !ownIdsIn(sides).has(parent));
/** What each commit that a run may end at adds to it. */
const stepsOf = ({ changes, sides }, commits) => (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .mapTogether */ .D_)(endsOf(commits), (commit) => {
    const from = parentMergedBy(commit, sides);
    const diff = from === undefined ? changes.diffOfCommit(commit) : changes.diff({ from, to: commit.id });
    return { commit, diff, isWhole: from !== undefined };
});
/** A run changes no file that none of its commits does. */
const mayHaveLanded = (side, commits, arrivals) => stepsOf(side, commits).some(({ diff }) => [...(diff?.keys() ?? [])].some((path) => arrivals.touches(path)));
/**
 * The ends of the runs that may have landed. A run has not if it leaves a file changed that no arrival touches, and most
 * branches soon add one. Following those files from commit to commit spares a diff for each run.
 */
function hopefulEnds(side, commits, arrivals) {
    // Each such file that is changed so far, with what it was at the start.
    const unlanded = new Map();
    const hopeful = stepsOf(side, commits.slice(0, MOST_ENDS)).flatMap(({ commit, diff, isWhole }) => {
        if (isWhole || !diff)
            unlanded.clear();
        for (const [path, { before, after }] of diff ?? []) {
            if (unlanded.get(path) === after)
                unlanded.delete(path);
            else if (!unlanded.has(path) && !arrivals.touches(path))
                unlanded.set(path, before);
        }
        return unlanded.size ? [] : [commit];
    });
    return [...hopeful, ...endsOf(commits).slice(MOST_ENDS)];
}
/** The run from the first of `commits` to each of `ends`. One that changes nothing cannot have landed. */
function runsTo({ changes, sides }, commits, ends) {
    const isEnd = new Set(ends);
    let from = commits[0]?.parents[0];
    const runs = commits.flatMap((last, at) => {
        from = parentMergedBy(last, sides) ?? from;
        if (from === undefined || !isEnd.has(last))
            return [];
        return [{ change: { from, to: last.id }, last, commits: commits.slice(0, at + 1) }];
    });
    return (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .mapTogether */ .D_)(runs, (run) => {
        const diff = changes.diff(run.change);
        return diff?.size ? [{ ...run, diff }] : [];
    }).flat();
}


/***/ }),

/***/ 7992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WD: () => (/* binding */ startOfOwn),
/* harmony export */   XG: () => (/* binding */ bottomOf),
/* harmony export */   vH: () => (/* binding */ tipsAmong)
/* harmony export */ });
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7061);
// Where a branch's own commits begin.


/**
 * Another branch's commits at the bottom of this one, with the merges among them: those that a rebase can leave out as one
 * range. `own` runs from newest to oldest.
 */
function bottomOf(own, isOthers) {
    const isOwn = new Set(own.map(({ id }) => id));
    const bottom = new Set();
    for (const commit of own.toReversed()) {
        const restsOnBottom = commit.parents.every((id) => bottom.has(id) || !isOwn.has(id));
        if (restsOnBottom && (isOthers(commit.id) || (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(commit)))
            bottom.add(commit.id);
    }
    const beneath = (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .withAncestorsAmong */ .vc)(own, [...bottom].filter(isOthers));
    return new Set([...bottom].filter((id) => beneath.has(id)));
}
/** Those of the commits that none of the others has as a parent. */
function tipsAmong(commits) {
    const parents = new Set(commits.flatMap((commit) => commit.parents));
    return commits.map(({ id }) => id).filter((id) => !parents.has(id));
}
/** The last stale commit beneath the own ones, where that descends from the merge base. Or else the merge base. */
function startOfOwn(graph, own, mergeBase, isOthers) {
    const bottom = bottomOf(own, isOthers);
    const tips = tipsAmong(own.filter(({ id }) => bottom.has(id)));
    return tips.find((tip) => (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(graph, graph.node(tip), graph.node(mergeBase))) ?? mergeBase;
}


/***/ }),

/***/ 297:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ MOST_MERGES_FOR_LOWER),
/* harmony export */   aG: () => (/* binding */ whoseThrough),
/* harmony export */   l2: () => (/* binding */ wholeOf)
/* harmony export */ });
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6312);
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5833);
/* harmony import */ var _graph_merge_of_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5917);
/* harmony import */ var _graph_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7731);
/* harmony import */ var _graph_walks_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(397);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7061);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4054);
/* harmony import */ var _arrivals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1892);
/* harmony import */ var _by_content_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5951);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6233);
/* harmony import */ var _earlier_versions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1015);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7934);
/* harmony import */ var _reverts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8491);
/* harmony import */ var _whose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1588);














/** There may be twenty lower branches. Each lands whole if at all, and the longest runs are tried first. */
const MOST_MERGES_FOR_LOWER = 4;
/** A branch with this many more unmerged commits than the head is a line of its own, such as an old release's. */
const MOST_BEYOND_HEAD = 250;
function whoseThrough(inquiry, lower) {
    const { graph, changes, index, head, sides } = inquiry;
    const { pull } = lower;
    const found = new Map();
    const recorded = pull && whoseByRecord(inquiry, pull, lower.name === head.name ? undefined : lower.name);
    // GitHub lists 250 commits at most, but whatever lies beneath one of them went in too.
    const listed = (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .withAncestorsAmong */ .vc)(sides.own, pull?.commits ?? []);
    for (const { id } of sides.own)
        if (recorded && listed.has(id))
            found.set(id, recorded);
    // A head that goes on from the version that was merged holds no other.
    if (found.has(lower.tip))
        return found;
    const [tip] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_11__/* .bothOf */ .v_)(() => graph.nodeIfAny(lower.tip), () => pull && lower.log());
    if (tip === undefined)
        return found;
    const landingOf = pull ? () => recorded : sharedLandingsOf(inquiry, lower, tip);
    if (!landingOf)
        return found;
    const apart = (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .sidesOf */ .M)(graph, graph.node(head.head), tip);
    const isLacked = new Set(apart.own.map(({ id }) => id));
    // The lower branch may also lack thousands of the parent's commits, which are not in question.
    const asked = sides.own.filter(({ id }) => isLacked.has(id));
    const versions = asked.length && apart.arrivals.length
        ? (0,_earlier_versions_js__WEBPACK_IMPORTED_MODULE_7__/* .earlierVersionsOn */ .H)(graph, changes, index, { ...lower, log: lower.log(), isTopic: true }, apart, asked)
        : undefined;
    const whoseOf = (id) => {
        if (!isLacked.has(id))
            return landingOf(id);
        const version = versions?.get(id);
        const landing = version && landingOf(version.by ?? lower.tip);
        if (!version || !landing)
            return undefined;
        if (version.by === undefined)
            return version;
        return (0,_whose_js__WEBPACK_IMPORTED_MODULE_10__/* .isStale */ .QO)(landing) ? { ...version, by: landing.by } : landing;
    };
    for (const { id } of sides.own) {
        const whose = whoseOf(id);
        if (whose)
            found.set(id, whose);
    }
    return found;
}
/** GitHub's record is proof that the pull request landed. The parent may still have lost it since. */
function whoseByRecord(inquiry, { mergeCommit, commits }, of) {
    const { graph, changes, index, tip, sides } = inquiry;
    const witness = graph.commit(graph.node(mergeCommit));
    const claim = wholeOf(witness);
    // After a rebase merge, each commit is reverted by its own subject.
    const revert = [witness, ...sides.own.filter(({ id }) => commits.includes(id))]
        .map((commit) => (0,_reverts_js__WEBPACK_IMPORTED_MODULE_9__/* .revertOn */ ._)(graph, tip, commit, mergeCommit))
        .find(Boolean);
    if (revert)
        return { kind: 'own', doubt: 'reverted', by: revert.id };
    return (0,_by_content_js__WEBPACK_IMPORTED_MODULE_5__/* .whoseAfter */ .Pe)(claim, index.files && (0,_proof_js__WEBPACK_IMPORTED_MODULE_8__/* .lossOf */ .je)({ graph, changes, tip }, claim), of);
}
/** For a landing that needs no proof, such as a true merge, to ask whether the parent has lost it. */
const wholeOf = (witness) => ({ commits: [], change: (0,_changes_js__WEBPACK_IMPORTED_MODULE_6__/* .rangeOf */ .be)(witness), witness, isExact: true });
function sharedLandingsOf(inquiry, lower, tip) {
    const { graph, index, parent, shared } = inquiry;
    const key = `${lower.name} ${tip} on ${parent.tip}`;
    const parentTip = graph.node(parent.tip);
    const comparison = shared(key, () => (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, tip, parentTip));
    if (comparison.own.length > inquiry.sides.own.length + MOST_BEYOND_HEAD)
        return undefined;
    const sides = shared(`${key}, sides`, () => (0,_graph_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .sidesOf */ .M)(graph, tip, parentTip));
    const recent = inquiry.part(key, () => (sides.ownLine.length ? laterThanHead(inquiry, (0,_arrivals_js__WEBPACK_IMPORTED_MODULE_4__/* .recentArrivals */ .sv)(sides)) : []));
    const apart = shared(`${key}, ${recent.length}`, () => ({ changes: new _changes_js__WEBPACK_IMPORTED_MODULE_6__/* .Changes */ .sk(index.files), part: (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_12__/* .newParts */ .nr)() }));
    const { landings } = apart.part('landings', () => ({
        landings: landingsOf({ ...inquiry, ...apart, sides }, lower, recent),
    }));
    const withGap = (answer) => {
        inquiry.changes.gap ??= apart.changes.gap;
        return answer;
    };
    return withGap(landings && ((id) => withGap(landings(id))));
}
/** An arrival that all of the head's commits were built on has brought none of them, in any version. */
function laterThanHead({ graph, sides, part }, arrivals) {
    const isBeneath = part('beneath', () => {
        const own = sides.own.map(({ id }) => graph.node(id));
        return (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_13__/* .commonAncestorsOf */ .BH)(graph, (0,_graph_walks_js__WEBPACK_IMPORTED_MODULE_13__/* .bottomsOf */ .eb)(graph, own));
    });
    return arrivals.filter(({ id }) => !isBeneath[graph.node(id)]);
}
/** Nothing where none of the lower branch has landed. The inquiry's sides are the lower branch's here. */
function landingsOf(inquiry, lower, recent) {
    const { graph, changes, index, parent, part, sides } = inquiry;
    const of = lower.name || undefined;
    const search = sides.ownLine.length
        ? part('search', () => (0,_by_content_js__WEBPACK_IMPORTED_MODULE_5__/* .searchIn */ .C7)({ graph, changes, tip: parent.tip }, sides, recent, MOST_MERGES_FOR_LOWER))
        : undefined;
    const claims = search ? (0,_by_content_js__WEBPACK_IMPORTED_MODULE_5__/* .provenRuns */ .hH)(search) : [];
    const isClaimed = new Set(claims.flatMap((claim) => (0,_by_content_js__WEBPACK_IMPORTED_MODULE_5__/* .commitsClaimed */ .Kn)(sides, claim)));
    // The head may have none of the commits that landed. Nobody then asks whether they were lost.
    const whoseOf = (id) => search && isClaimed.has(id) ? part('whose', () => (0,_by_content_js__WEBPACK_IMPORTED_MODULE_5__/* .whoseByClaims */ .PW)(search, claims, of)).get(id) : undefined;
    const likely = search && index.goneUpstream?.has(lower.name) && !whoseOf(lower.tip) && (0,_by_content_js__WEBPACK_IMPORTED_MODULE_5__/* .likelyLanding */ .ei)(search);
    const doubt = likely ? { kind: 'own', doubt: 'maybe-landed', of, by: likely.id } : undefined;
    if (search && !claims.length && !doubt)
        return undefined;
    const isUnmerged = new Set(sides.own.map(({ id }) => id));
    return (id) => {
        if (isUnmerged.has(id))
            return whoseOf(id) ?? doubt;
        // The parent has this very commit, by a true merge or a fast-forward.
        const node = graph.node(id);
        const claim = wholeOf(graph.commit((0,_graph_merge_of_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeOf */ .u)(graph, node, graph.node(parent.tip)) ?? node));
        const loss = (0,_proof_js__WEBPACK_IMPORTED_MODULE_8__/* .lossOf */ .je)(inquiry, claim, [wholeOf(graph.commit(graph.node(lower.tip)))]);
        return loss ? (0,_by_content_js__WEBPACK_IMPORTED_MODULE_5__/* .whoseAfter */ .Pe)(claim, loss) : { kind: 'landed', by: id, of };
    };
}


/***/ }),

/***/ 1588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CT: () => (/* binding */ doubtIn),
/* harmony export */   KV: () => (/* binding */ isLeftOver),
/* harmony export */   QO: () => (/* binding */ isStale),
/* harmony export */   d: () => (/* binding */ countStale),
/* harmony export */   fA: () => (/* binding */ ALL_OWN)
/* harmony export */ });
const ALL_OWN = { whose: new Map(), isMerged: false };
/** Only a stale commit may be left out of a fix. */
const isStale = (whose) => whose !== undefined && whose.kind !== 'own';
const doubtIn = (whose) => whose?.kind === 'own' ? whose.doubt : undefined;
/** For `stale-commits`. A squash that other work took out again was proved to have landed, so it counts, though it stays. */
const countStale = ({ whose }) => [...whose.values()].filter((each) => each.kind !== 'own' || (each.doubt === 'removed' && !each.isPick)).length;
/** Whether it is an old commit of a lower branch. Merging one can bring back what that branch has since taken out. */
const isLeftOver = (whose) => isStale(whose) && !(whose.kind === 'landed' && whose.isPick);


/***/ }),

/***/ 5156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ cutOrderOf),
/* harmony export */   k: () => (/* binding */ CREATED_FROM)
/* harmony export */ });
/* harmony import */ var _branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5243);
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6312);
// Which of two topics that share a commit was cut from the other, by their reflogs.


/** One `git push` of several branches is recorded over a moment, in any order. */
const SAME_PUSH_SECONDS = 10;
const CREATED_FROM = 'the reflog shows that the branch was created from it';
/** What `other` is to the head's branch. `fork` is the newest commit that they share. */
function cutOrderOf(graph, { createdFrom }, head, other, fork) {
    if (head.log?.keptBy === 'GitHub')
        return other.log && byPushes(graph, head.log, other.log, other.tip, fork);
    const [isOurs, isTheirs] = [head, other].map(({ log }) => (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .wasMadeOn */ .M0)(log, graph.id(fork)));
    const hasMoved = (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .wasMovedSinceCreation */ .Mx)(head.log);
    if (isTheirs && !isOurs)
        return { kind: 'parent', rank: 1, because: "the reflog shows that the branch's first commits were made on it" };
    if (head.log && (!hasMoved || isOurs === isTheirs) && createdFrom?.(head.name) === other.name)
        return { kind: 'parent', rank: hasMoved ? 2 : 0, because: CREATED_FROM };
    if (!head.log)
        return undefined;
    if (isOurs && !isTheirs)
        return { kind: wasSplitOff(graph, head.log, other.log, fork) ? 'split' : 'child' };
    // A rebase logs only its last commit. Where the head has amended that since, the other branch still has it.
    const hasOurEarlierTip = () => (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(graph, other.tip, fork).own.some((node) => (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .wasMadeOn */ .M0)(head.log, graph.id(node)));
    const isCutFromHead = (other.log && (isOurs || !(0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .wasMovedSinceCreation */ .Mx)(other.log)) && createdFrom?.(other.name) === head.name) ||
        (!isTheirs && hasOurEarlierTip());
    return isCutFromHead ? { kind: 'child' } : undefined;
}
/** Whether `younger` was made at an earlier commit of `older`, as `git branch lower upper~2` does to split a branch. */
function wasSplitOff(graph, older, younger, fork) {
    const creation = (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .creationIn */ .tT)(younger);
    return creation?.after === graph.id(fork) && !(0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .tipsAt */ .sS)(older, creation.at).includes(creation.after);
}
function byPushes(graph, ours, theirs, theirTip, fork) {
    const [we, they] = [(0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .firstHeld */ .EK)(graph, ours, fork), (0,_branches_reflogs_js__WEBPACK_IMPORTED_MODULE_0__/* .firstHeld */ .EK)(graph, theirs, fork)];
    if (!we || !they)
        return undefined;
    const cameFirst = (a, b) => b.isExact && a.at + SAME_PUSH_SECONDS < b.at;
    if (cameFirst(they, we) && !wasSplitOff(graph, theirs, ours, fork))
        return {
            kind: 'parent',
            rank: they.at,
            because: "GitHub's record of pushes shows that it had the shared commits first",
        };
    if (!cameFirst(we, they))
        return undefined;
    if (wasSplitOff(graph, ours, theirs, fork))
        return { kind: 'split' };
    return { kind: theirTip === fork ? 'copy' : 'child' };
}


/***/ }),

/***/ 3356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PU: () => (/* binding */ eligibleFor),
/* harmony export */   go: () => (/* binding */ isAllowedBy),
/* harmony export */   n0: () => (/* binding */ checkParentsExist),
/* harmony export */   sG: () => (/* binding */ ruleFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2357);
/* harmony import */ var _model_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3602);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4);



/** A pattern that matches these is meant for every branch. */
const UNLIKELY_NAMES = ['q', 'Z-9/\u00e9_0/x.7'];
/** The first rule that matches the subject's name. Without a name, the first that is for every branch. */
function ruleFor(subject, { branches }, { rules }) {
    const { branch, pull } = subject;
    if (branch === undefined)
        return rules.find(({ pattern }) => UNLIKELY_NAMES.every((name) => pattern.matches(name)));
    // A line written for one of our own branches says nothing about a fork's namesake.
    const isAboutOurs = (rule) => rule.pattern.isLiteral && branches.some(({ name }) => name === branch);
    return rules.find((rule) => rule.pattern.matches(branch) && !(pull?.fromFork && isAboutOurs(rule)));
}
/** The position of the rule's pattern that admits the branch, under any of its names. Negative where none does. */
function positionIn({ parents }, { defaultBranch, aliasesOf }, name) {
    return ([name, ...(aliasesOf.get(name) ?? [])]
        .map((each) => parents.positionOf(each, defaultBranch))
        .find((at) => at >= 0) ?? -1);
}
const isAllowedBy = (rule, index, name) => positionIn(rule, index, name) >= 0;
function checkParentsExist(rule, index) {
    const { branches, missingDefault } = index;
    if (!rule.parents.hasAny || branches.some(({ name }) => isAllowedBy(rule, index, name)))
        return;
    if (missingDefault)
        throw missingDefault;
    const hint = (0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(rule.parents.texts[0] ?? '', branches.map(({ name }) => name));
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`${rule.where}: the rule '${rule.text}' applies, but no branch matches ${rule.parents.texts.join(' or ')}.`, hint || 'Correct the rule, or create the branch.');
}
/** Every branch but the subject's own and the ignored ones, narrowed to what `rule` allows. */
function eligibleFor(graph, subject, index, rule) {
    const ownName = (0,_model_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .ownNameOf */ .R)(subject);
    const eligible = [];
    for (const branch of index.considered) {
        const { name } = branch;
        const preference = rule ? positionIn(rule, index, name) : 0;
        if (name === ownName || preference < 0)
            continue;
        const isDefault = name === index.defaultBranch;
        const isLongLived = index.isLongLived(name);
        eligible.push({ name, branch, tip: graph.node(branch.tip), isDefault, isLongLived, preference });
    }
    return eligible;
}


/***/ }),

/***/ 8398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ headOfSubject),
/* harmony export */   Y: () => (/* binding */ mergedTopic)
/* harmony export */ });
/* harmony import */ var _branches_landings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9825);
/* harmony import */ var _graph_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4604);
/* harmony import */ var _graph_merge_of_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5917);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4384);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4054);
/* harmony import */ var _model_subject_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3602);
/* harmony import */ var _own_commits_lower_branches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1598);
/* harmony import */ var _own_commits_merged_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7246);
/* harmony import */ var _own_commits_outstanding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3392);
/* harmony import */ var _own_commits_ownership_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4437);
/* harmony import */ var _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1588);
/* harmony import */ var _cut_order_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5156);












const headOfSubject = (subject) => ({
    head: subject.head,
    name: subject.localName ?? (0,_model_subject_js__WEBPACK_IMPORTED_MODULE_10__/* .ownNameOf */ .R)(subject),
    isThrifty: subject.isVerdictOnly,
});
/** It may have landed on the long-lived branch beneath it, or on the topic beneath it. */
function mergedTopic(graph, subject, index, { origin, candidates, line }, topic) {
    if (topic.isLongLived || !origin || origin.name === topic.name || (0,_own_commits_lower_branches_js__WEBPACK_IMPORTED_MODULE_4__/* .hasOpenPull */ ._A)(index, topic.name))
        return undefined;
    const lower = candidates
        .filter(({ name, isLongLived, leftAt }) => name !== topic.name && !isLongLived && leftAt < origin.leftAt)
        .sort((a, b) => a.leftAt - b.leftAt || (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_3__/* .byName */ .nG)(a, b))
        .find((other) => isBeneath(graph, index, other, topic));
    const found = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_11__/* .mapTogether */ .D_)([origin, ...(lower ? [lower] : [])], (into) => {
        const parent = { branch: into.branch, isTopic: !into.isLongLived };
        // What `into` has by a true merge needs no proof.
        const shared = line.slice(topic.leftAt, Math.min(into.leftAt, into.distance));
        const heads = [{ head: topic.branch.tip, name: topic.name }, headOfSubject(subject)];
        const inBoth = shared.filter((node) => (0,_graph_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(graph).has(topic.tip, node)).map((node) => graph.commit(node));
        if ((0,_own_commits_outstanding_js__WEBPACK_IMPORTED_MODULE_6__/* .isPlainlyOutstanding */ .S)(graph, index, { heads, shared: inBoth, parent: into.branch }))
            return [];
        const [ofTopic, ofHead] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_11__/* .bothOf */ .v_)(() => (0,_own_commits_ownership_js__WEBPACK_IMPORTED_MODULE_7__/* .whoseCommits */ .r)(graph, index, heads[0], parent), () => (shared.length ? (0,_own_commits_ownership_js__WEBPACK_IMPORTED_MODULE_7__/* .whoseCommits */ .r)(graph, index, heads[1], parent) : _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_8__/* .ALL_OWN */ .fA));
        if (!into.isLongLived && (0,_own_commits_merged_js__WEBPACK_IMPORTED_MODULE_5__/* .isLandingReversed */ .Mm)(graph, ofTopic.whose))
            return [];
        const isDoneWith = (node) => {
            const whose = ofHead.whose.get(graph.id(node));
            const wasTrunks = into.isLongLived && (0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_8__/* .doubtIn */ .CT)(whose) === 'dropped' && whose?.of === into.name;
            return (0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_8__/* .isStale */ .QO)(whose) || wasTrunks || (0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_8__/* .doubtIn */ .CT)(whose) === 'maybe-landed';
        };
        const isWhole = ofTopic.isMerged;
        const isDone = isWhole || (0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_8__/* .doubtIn */ .CT)(ofTopic.whose.get(topic.branch.tip)) === 'maybe-landed';
        // A topic that only carries the lower one's old commits has not landed there. It has yet to be fixed.
        const hasLanded = into.isLongLived || shared.some((node) => ofTopic.whose.get(graph.id(node))?.kind === 'landed');
        return isDone || (hasLanded && shared.length > 0 && shared.every(isDoneWith))
            ? [{ branch: topic.branch, into: into.name, isWhole }]
            : [];
    });
    return found.flat()[0];
}
/**
 * Whether `other` is the topic's parent, so that merging the topic into it is a landing. A layer above merges the topic
 * too, to keep up, and the graph looks the same. Only a pull request, a record or the reflogs tell the two apart.
 */
function isBeneath(graph, index, other, topic) {
    if (index.basesBelow(topic.name).includes(other.name))
        return true;
    if (index.basesBelow(other.name).includes(topic.name))
        return false;
    const merge = (0,_graph_merge_of_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeOf */ .u)(graph, topic.tip, other.tip);
    if (merge !== undefined && wasRequested(graph.commit(merge)))
        return true;
    const order = orderByReflogs(graph, index, topic, other);
    if (order === 'parent' || order === 'child')
        return order === 'parent';
    // A branch that has the topic's very commits, and no merge of them, was cut from it.
    const isCutFromTopic = (0,_graph_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(graph).has(other.tip, topic.tip);
    return merge === undefined && !isCutFromTopic && other.leftAt > topic.leftAt;
}
const wasRequested = (merge) => (0,_branches_landings_js__WEBPACK_IMPORTED_MODULE_0__/* .landsPullRequest */ .tn)(merge) || (0,_branches_landings_js__WEBPACK_IMPORTED_MODULE_0__/* .landsMergeRequest */ .ai)(merge);
/** What `other` is to the topic. Only a clone's reflogs are asked, since GitHub's record costs requests. */
function orderByReflogs(graph, index, topic, other) {
    const fork = (0,_graph_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(graph).lastShared(topic.tip, other.tip);
    if (index.logsKeptBy !== 'clone' || fork === undefined || fork === topic.tip)
        return undefined;
    const logged = ({ name }) => ({ name, log: index.reflogOf?.(name) });
    const [ofTopic, ofOther] = (0,_model_lookup_js__WEBPACK_IMPORTED_MODULE_11__/* .bothOf */ .v_)(() => logged(topic), () => logged(other));
    return (0,_cut_order_js__WEBPACK_IMPORTED_MODULE_9__/* .cutOrderOf */ .Q)(graph, index, ofTopic, { ...ofOther, tip: other.tip }, fork)?.kind;
}


/***/ }),

/***/ 9635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Qo: () => (/* binding */ ASK_FOR_IT),
  O5: () => (/* binding */ NO_FIX),
  SH: () => (/* binding */ blocksOf),
  Hj: () => (/* binding */ fetchAndFixLine),
  Xc: () => (/* binding */ fixText),
  kM: () => (/* binding */ unseenText)
});

// UNUSED EXPORTS: LEASE_EXPLAINED

// EXTERNAL MODULE: ./lib/fix/line.js
var line = __webpack_require__(4056);
// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __webpack_require__(5833);
// EXTERNAL MODULE: ./lib/model/branch.js
var model_branch = __webpack_require__(4384);
// EXTERNAL MODULE: ./lib/model/shell.js
var shell = __webpack_require__(988);
;// CONCATENATED MODULE: ./lib/fix/push-line.js
// A push as git's arguments, and as a line to paste. It names both refs in full.



function byRemote(pushes) {
    const groups = new Map();
    for (const push of pushes)
        (0,memo/* remembered */.HK)(groups, push.remote, () => []).push(push);
    return [...groups.values()];
}
/** Git's arguments for one remote. An empty lease says that the branch must not exist there. */
function pushArguments(pushes, { isAtomic = pushes.length > 1 } = {}) {
    const leased = pushes.filter(({ lease, tip }) => lease !== 'plain' && (tip !== undefined || pushes.length > 1));
    return [
        ...(isAtomic ? ['--atomic'] : []),
        ...leased.map(({ name, tip = '', lease }) => `--force-with-lease=${model_branch/* BRANCH_PREFIX */.sM}${name}:${lease === 'known' ? tip : ''}`),
        ...(pushes[0]?.remote.startsWith('-') ? ['--'] : []),
        pushes[0]?.remote ?? '',
        ...pushes.map((push) => `${push.source ?? model_branch/* BRANCH_PREFIX */.sM + push.branch}:${model_branch/* BRANCH_PREFIX */.sM}${push.name}`),
    ];
}
/** One line for each remote. */
const pushLines = (pushes, style) => byRemote(pushes).map((group) => {
    const words = pushArguments(group, style).map((word) => {
        const push = group.find(({ name, lease }) => lease === 'from-reflog' && word === `--force-with-lease=${model_branch/* BRANCH_PREFIX */.sM}${name}:`);
        return (0,shell/* shellLine */.Tg)([word]) + (push ? lastHeld(push) : '');
    });
    return `git push ${words.join(' ')}`;
});
/**
 * The remote's tip where the branch ever had that, and else an older commit, which makes the push refuse. A bare
 * --force-with-lease trusts whatever was last fetched, and --force-if-includes wrongly refuses in a fresh clone.
 */
const lastHeld = ({ remote, name, branch }) => `$(git merge-base ${(0,shell/* shellWord */.r7)(`refs/remotes/${remote}/${name}`)} $(git rev-list -g ${(0,shell/* shellWord */.r7)(model_branch/* BRANCH_PREFIX */.sM + branch)}))`;

// EXTERNAL MODULE: ./lib/terms.js
var terms = __webpack_require__(8007);
// EXTERNAL MODULE: ./lib/render/blocks.js
var blocks = __webpack_require__(1235);
// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __webpack_require__(6220);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(2357);
;// CONCATENATED MODULE: ./lib/model/refusal.js

/** Why `git parent fix` or `git parent undo` changed nothing, and the next step. */
class refusal_Refusal extends errors/* GitParentError */.hx {
    files;
    commits;
    commands;
    alternatives;
    constructor(problem, remedy, { files = [], commits = [], commands = [], alternatives = [] } = {}) {
        super(problem, remedy);
        this.files = files;
        this.commits = commits;
        this.commands = commands;
        this.alternatives = alternatives;
    }
}
/** For work that may be refused without that being the end of the run. */
const refusalOr = (work) => work.catch((error) => {
    if (error instanceof refusal_Refusal)
        return error;
    if (error instanceof HistoryError)
        return new refusal_Refusal(error.problem, error.remedy);
    throw error;
});

// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __webpack_require__(4);
// EXTERNAL MODULE: ./lib/render/whose.js
var whose = __webpack_require__(2737);
;// CONCATENATED MODULE: ./lib/render/refusals.js







function blockedRefusal(blocker) {
    switch (blocker.kind) {
        case 'ambiguous':
            return ambiguousRefusal(blocker.branch, blocker.possible);
        case 'unseen':
            return unseenRefusal(blocker.branch, blocker.unseen);
        case 'behind-copy':
            return behindOwnCopyRefusal(blocker.branch, blocker.upper);
        case 'dilemma':
            return dilemmaRefusal(blocker.branch, blocker.remedy);
    }
}
function ambiguousRefusal(branch, possible) {
    return new Refusal(`The parent of ${quoted(branch)} is ambiguous, and a guess could take in another topic's work.`, 'Record the right one with one of these, and run this again:', { commands: possible.slice(0, 10).map(({ name }) => `git parent --set ${shellWord(name)} ${operands(branch)}`) });
}
/** With the branch, the line works even where some branch is called `sync`. */
const syncLine = (branch = 'HEAD') => `git parent sync ${(0,shell/* operands */.bw)(branch)}`;
const SYNC_FIRST = 'A push would undo that. This takes it in, fixes the stack and pushes:';
/** It leads on to the commits. */
function unseenProblem({ name, commits, removed }) {
    if (!commits.length)
        return `Somebody has taken commits off ${(0,suggest/* quoted */.T)(name)}:`;
    return removed.length
        ? `${(0,suggest/* quoted */.T)(name)} has been rebased or rewritten elsewhere, and now has:`
        : `${(0,suggest/* quoted */.T)(name)} has commits that your branch never had:`;
}
const unseenRefusal = (branch, unseen) => new Refusal(unseenProblem(unseen), SYNC_FIRST, {
    commits: unseen.commits.length ? unseen.commits : unseen.removed,
    commands: [syncLine(branch)],
});
const behindOwnCopyRefusal = (lower, upper) => new Refusal(`The local ${quoted(lower)} lacks commits that the remote has, and ${quoted(upper)} belongs on those.`, 'This takes them in, fixes the stack and pushes:', { commands: [syncLine(upper)] });
/** What makes the commits doubtful, as a sentence that leads on to their list. */
function dilemmaText({ doubt, of = '', by = '' }) {
    if (doubt === 'dropped')
        return `${(0,suggest/* quoted */.T)(of)} once had these commits, and was rewritten without them. They may hold something that was purged on purpose, such as a secret:`;
    return doubt === 'unread'
        ? `${(0,suggest/* quoted */.T)(of)} once had these commits, and the files that would show whether it has replaced them cannot be read:`
        : `${(0,suggest/* quoted */.T)(of)} is gone from the remote, and ${by.slice(0, 7)} changed the same files, so it was probably merged with changes. These are its commits:`;
}
const UNDOES_PICK = 'The parent has cherry-picked this commit, and the branch has since taken it back. A rebase would take it out of the parent too, where a merge would keep it:';
const UNSPELLABLE = "A branch's name is not valid UTF-8, so it cannot be handed to git from here.";
const RENAME = "Rename it: switch to it, and run 'git branch --move NEW-NAME'.";
function dilemmaRefusal(branch, { plan, obstacle, keep, drop }) {
    const step = (text, line) => ({
        text,
        commands: [line?.command ?? `git parent check ${operands(branch)}`],
    });
    if (obstacle?.kind === 'undecided' && obstacle.doubted[0])
        return new Refusal(dilemmaText(obstacle.doubted[0]), `Only you can tell whether ${quoted(branch)} needs them.`, {
            commits: obstacle.doubted.map(({ commit }) => commit),
            alternatives: [step('To drop them:', drop), step('To keep them:', keep)],
        });
    if (obstacle?.kind === 'others-commits') {
        const parent = plan.divergence.parent.name;
        return new Refusal(othersCommitsText(obstacle, parent), othersCommitsRemedy(obstacle, parent), {
            commits: obstacle.commits,
            alternatives: keep ? [step(`If ${quoted(branch)} needs copies of its own:`, keep)] : [],
        });
    }
    if (obstacle?.kind !== 'undoes-pick')
        return new Refusal(UNSPELLABLE, RENAME);
    return new Refusal(UNDOES_PICK, "If it is to stay, take both commits out with 'git rebase --interactive'.", {
        commits: obstacle.commits,
        alternatives: [step('If it is to go:', keep)],
    });
}
const unaccountedRefusal = ({ branch }, commits) => new Refusal(`The rebase of ${quoted(branch)} would leave out commits that are not shown to be another branch's:`, "Rebase it by hand with 'git rebase --interactive', and report this as a fault of git-parent.", { commits });
function alteredRefusal({ branch, parent, merges }, files) {
    const since = merges.length
        ? 'a change inside a merge commit would be lost'
        : 'it undoes a change that the parent made too';
    return new Refusal(`Rebasing ${quoted(branch)} onto ${quoted(labelOf(parent))} would leave these files other than a merge does, since ${since}:`, "Rebase it by hand with 'git rebase --interactive', and put those changes back in a commit of their own.", { files });
}
/** `again` is the command as it was given. */
function conflictRefusal(graph, layer, files, again) {
    const verb = layer.mergeMessage === undefined ? 'rebase' : 'merge';
    const warning = verb === 'rebase' && layer.merges.length ? ' What was changed inside a merge commit is not replayed.' : '';
    const byHand = linesByHand(graph, layer);
    const [bottom] = layersBeneath(layer);
    const asFixed = bottom ? `, once that has the changes of ${quoted(labelOf(bottom.parent))},` : '';
    return new Refusal(`${quoted(layer.branch)} conflicts with ${quoted(labelOf(layer.parent))}${asFixed} in:`, `To resolve that in git's own ${verb}, add --resolve.${warning}`, {
        files,
        commands: [`${again} --resolve`],
        alternatives: byHand.length ? [{ text: 'Or by hand, and then run the fix again:', commands: byHand }] : [],
    });
}
/** The lines that take a layer as far as its conflict. */
function linesByHand(graph, layer) {
    const { beneath, divergence, judged, merges, parent } = layer;
    if (parent !== divergence.parent)
        return [];
    if (!beneath)
        return judged.fix?.command === undefined ? [] : [judged.fix.command];
    const flags = layer.mergeMessage === undefined ? '' : '--fix-by merge --require up-to-date ';
    const fixesBeneath = layersBeneath(layer).map(({ branch }) => `git parent fix ${flags}${operands(branch)}`);
    const onLocal = { ...layer, divergence: { ...divergence, parent: { name: beneath.branch, tip: beneath.head } } };
    const line = lineFor(graph, judged.subject, onLocal, divergence.fork);
    // With merges, no one range holds just its own commits. The check says what to do once the parent has moved.
    return [
        ...fixesBeneath,
        line && !line.editsTodo && !merges.length ? line.command : `git parent check ${operands(layer.branch)}`,
    ];
}
const noStackUnderBaseBranch = () => new Refusal('base-branch gives every branch the same parent, so there is no stack to fix.', 'Leave it out, or record a parent with --set.');
const notALocalBranch = () => new Refusal('Only a local branch can be fixed, and this is none.', "Switch to its branch with 'git switch', and run this again.");
const shallowDryRun = (deepening) => new Refusal('This clone is shallow, and a dry run will not deepen it.', 'Run this first:', {
    commands: [deepening],
});
const noWorkTree = () => new Refusal('A conflict can be resolved only in a work tree.', "Add one with 'git worktree add', and run this there.");
const noSingleMerge = (branch) => new Refusal(`No one merge can leave out just the stale commits of ${quoted(branch)}.`, 'Merge the parent in by hand, and compare the files.');
const uncommittedAtConflict = (path, files) => new Refusal(`There are uncommitted changes in ${path}, where the conflict would be resolved:`, "Commit them, or put them aside with 'git stash', and run this again.", { files });
const interrupted = () => new Refusal('It was interrupted.', 'Run it again.');
const gitFailed = (branch, reason) => new Refusal(`Git failed${branch === undefined ? '' : ` on ${quoted(branch)}`}: ${reason}.`, "Clear that up and run this again, or do it by hand as 'git parent check' says.");

;// CONCATENATED MODULE: ./lib/render/advice.js









const NO_FIX = { steps: [], cautions: [], asides: [] };
const ASK_FOR_IT = (0,phrase/* say */.cv) `To fix it, comment ${(0,phrase/* code */.aY)(terms/* REBASE_COMMAND */.Rt)} on the pull request.`;
const blocksOf = ({ steps, cautions, asides }) => [...steps.flat(), ...cautions, ...asides];
/** `fixInvocation` is `git parent fix` as this reader would run it. Absent where they may not have the command. */
function fixText({ remedies, unplanned, command: safeLine, push }, judged, fixInvocation, canAsk = false) {
    const { lineage, subject, copy, verdict } = judged;
    const [first] = remedies;
    if (!first)
        return NO_FIX;
    if (copy.unseen)
        return { ...NO_FIX, steps: [unseenText(subject.branch, copy.unseen)] };
    const pushing = pushText(push);
    const asides = [...explanationsOf(remedies, push), ...wayBack(subject, remedies)];
    if (lineage.choice.confidence === 'ambiguous') {
        const choices = remedies.flatMap((remedy) => {
            const parent = (0,phrase/* code */.aY)(remedy.plan.divergence.parent.name);
            return [
                (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `If the parent is ${parent}:`),
                ...(remedy.line ? [(0,blocks/* command */.G5)(remedy.line.command)] : withoutALine(remedy)),
                ...cautionsFor(remedy),
            ];
        });
        return { steps: [choices, ...pushing], cautions: [], asides: [...asides, ...askAgainText(unplanned, subject)] };
    }
    const { line, obstacle, plan } = first;
    const byHand = line ? [(0,blocks/* text */.Qq)((0,phrase/* say */.cv) `To fix it, ${verbOf(plan)}:`), (0,blocks/* command */.G5)(line.command)] : withoutALine(first);
    const cautions = cautionsFor(first);
    if (fixInvocation !== undefined && (!obstacle || obstacle.kind === 'no-line')) {
        const isConflict = verdict.problems.some(({ kind }) => kind === 'conflicts');
        const manual = line ? [(0,blocks/* text */.Qq)((0,phrase/* say */.cv) `Or by hand:`), (0,blocks/* command */.G5)(line.command), ...pushing.flat(), ...asides] : [];
        return {
            steps: [[(0,blocks/* text */.Qq)((0,phrase/* say */.cv) `To fix it, run:`), (0,blocks/* command */.G5)(fixInvocation + (isConflict ? ' --resolve' : ''))]],
            cautions,
            asides: manual,
        };
    }
    if (canAsk && (!obstacle || obstacle.kind === 'no-line')) {
        const manual = line ? [(0,blocks/* text */.Qq)((0,phrase/* say */.cv) `Or by hand, ${verbOf(plan)}:`), (0,blocks/* command */.G5)(line.command)] : withoutALine(first);
        return { steps: [[(0,blocks/* text */.Qq)(ASK_FOR_IT), ...manual, ...pushing.flat()]], cautions, asides };
    }
    const canFix = (safeLine !== undefined || obstacle?.kind === 'no-line') && subject.branch !== undefined && !subject.pull?.fromFork;
    const hint = (0,phrase/* say */.cv) `Where git-parent is installed, ${(0,phrase/* code */.aY)(fetchAndFixLine(judged))} does this for you: it finishes, or changes nothing.`;
    return {
        steps: [byHand, ...pushing],
        cautions,
        asides: [...asides, ...(canFix && !subject.checkout ? [(0,blocks/* text */.Qq)(hint)] : [])],
    };
}
const askAgainText = (parents, { branch, head }) => parents.flatMap(({ name }) => [
    (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `If the parent is ${(0,phrase/* code */.aY)(name)}, this says how to fix it:`),
    (0,blocks/* command */.G5)(`git parent check --base-branch=${(0,shell/* shellWord */.r7)(name)} ${(0,shell/* operands */.bw)(branch ?? head)}`),
]);
const verbOf = ({ mergeMessage, divergence: { parent } }) => mergeMessage === undefined
    ? (0,phrase/* say */.cv) `rebase the branch onto ${(0,phrase/* code */.aY)((0,model_branch/* labelOf */.Wy)(parent))}`
    : (0,phrase/* say */.cv) `merge ${(0,phrase/* code */.aY)((0,model_branch/* labelOf */.Wy)(parent))} into the branch`;
const unseenText = (branch, unseen) => [
    (0,blocks/* text */.Qq)([unseenProblem(unseen)]),
    { listing: { commits: unseen.commits.length ? unseen.commits : unseen.removed } },
    (0,blocks/* text */.Qq)([SYNC_FIRST]),
    (0,blocks/* command */.G5)(syncLine(branch)),
];
const pushText = (push) => push
    ? [
        [
            (0,blocks/* text */.Qq)(push.isGone ? (0,phrase/* say */.cv) `The remote has deleted the branch. This push would make it again:` : (0,phrase/* say */.cv) `Then push:`),
            ...pushLines([push]).map(blocks/* command */.G5),
        ],
    ]
    : [];
const LEASE_EXPLAINED = (0,phrase/* say */.cv) `The ${(0,phrase/* code */.aY)('$(…)')} in the push finds the last remote commit that your branch has had, so the push refuses rather than erase a colleague's newer one. If it refuses, take the rebase back, pull, and start again.`;
/** One sentence for each part of a line that a reader would not expect. */
function explanationsOf(remedies, push) {
    const lines = remedies.flatMap(({ line, keep, drop }) => [line, keep, drop]).filter((line) => line !== undefined);
    const uses = (word) => lines.some((line) => line.command.includes(word));
    const sentences = [
        uses(' rebase ') &&
            (0,phrase/* say */.cv) `The options keep git from moving other branches, and from skipping a commit that the parent once picked and reverted.`,
        lines.some(({ editsTodo }) => editsTodo) &&
            (0,phrase/* say */.cv) `The ${(0,phrase/* code */.aY)('sed')} marks the commits to leave out as 'drop' in the rebase's todo list.`,
        uses('GIT_EDITOR=:') && (0,phrase/* say */.cv) `${(0,phrase/* code */.aY)('EDITOR=:')} keeps an editor from opening.`,
        uses('commit.cleanup') &&
            (0,phrase/* say */.cv) `${(0,phrase/* code */.aY)('commit.cleanup')} keeps git from deleting a line of a message that looks like a comment.`,
        uses(' merge-recursive ') &&
            (0,phrase/* say */.cv) `${(0,phrase/* code */.aY)('merge-recursive')} merges from where the branch's own commits begin, so the parent's old commits do not conflict with their new form.`,
        push?.lease === 'from-reflog' && LEASE_EXPLAINED,
    ];
    return sentences.flatMap((sentence) => (sentence ? [(0,blocks/* text */.Qq)(sentence)] : []));
}
function wayBack(subject, remedies) {
    const { plan } = remedies.find(({ line, keep }) => line ?? keep) ?? {};
    const [git, operation] = [(0,line/* gitFor */.ww)(subject), plan?.mergeMessage === undefined ? 'rebase' : 'merge'];
    return plan
        ? [
            (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `If the ${operation} stops at a conflict, resolve it and run ${(0,phrase/* code */.aY)((0,line/* continueLine */.s)(git, plan))}, or give up with ${(0,phrase/* code */.aY)(`${git} ${operation} --abort`)}. Once it is done, ${(0,phrase/* code */.aY)(`${git} reset --keep ORIG_HEAD`)} takes it back.`),
        ]
        : [];
}
function cautionsFor({ plan, obstacle, drop }) {
    const { merges, mergeMessage, doubted } = plan;
    const flattening = (0,phrase/* say */.cv) `It flattens ${(0,phrase/* count */.U9)(merges.length, 'merge')}. What was changed inside a merge commit is not replayed, so compare the result with ${(0,phrase/* code */.aY)('git diff ORIG_HEAD')}.`;
    const dropping = () => drop ? [(0,blocks/* text */.Qq)((0,phrase/* say */.cv) `If the branch does not need that, run this line instead:`), (0,blocks/* command */.G5)(drop.command)] : [];
    return [
        ...(0,whose/* leftOutText */.jG)('The fix leaves out', plan),
        ...(0,whose/* revertsText */.vG)(plan),
        ...(obstacle?.kind === 'undecided' ? [] : (0,whose/* doubtedText */.Zn)(doubted, dropping)),
        ...(merges.length && mergeMessage === undefined && !obstacle ? [(0,blocks/* text */.Qq)(flattening)] : []),
    ];
}
function withoutALine({ plan, obstacle, keep, drop }) {
    const parent = (0,phrase/* code */.aY)(plan.divergence.parent.name);
    const offer = (words, line) => (line ? [(0,blocks/* text */.Qq)(words), (0,blocks/* command */.G5)(line.command)] : []);
    const orMerge = (0,phrase/* say */.cv) `Or merge ${parent} in, if ${(0,phrase/* code */.aY)('require')} allows that.`;
    const byHand = (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `Rebase it onto ${parent} by hand with ${(0,phrase/* code */.aY)('git rebase --interactive --reapply-cherry-picks')}, and compare the files with those of a merge. ${orMerge}`);
    switch (obstacle?.kind) {
        case 'undecided':
            return [
                (0,blocks/* text */.Qq)(obstacle.doubted[0] ? [dilemmaText(obstacle.doubted[0])] : []),
                (0,blocks/* allOf */.bn)(obstacle.doubted.map(({ commit }) => commit)),
                ...offer((0,phrase/* say */.cv) `To drop them:`, drop),
                ...offer((0,phrase/* say */.cv) `To keep them:`, keep),
                ...(keep && drop ? [] : [byHand]),
            ];
        case 'others-commits':
            return [
                (0,blocks/* text */.Qq)([(0,whose/* othersCommitsText */.FF)(obstacle, plan.divergence.parent.name)]),
                { listing: { commits: obstacle.commits } },
                (0,blocks/* text */.Qq)([(0,whose/* othersCommitsRemedy */.aW)(obstacle, plan.divergence.parent.name)]),
                ...offer((0,phrase/* say */.cv) `If it needs copies of its own:`, keep),
            ];
        case 'undoes-pick':
            return [
                (0,blocks/* text */.Qq)([UNDOES_PICK]),
                (0,blocks/* allOf */.bn)(obstacle.commits),
                ...offer((0,phrase/* say */.cv) `If it is to go:`, keep),
                (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `If it is to stay, take both commits out with ${(0,phrase/* code */.aY)('git rebase --interactive')}.`),
            ];
        case 'unspellable':
            return [(0,blocks/* text */.Qq)([`${UNSPELLABLE} ${RENAME}`])];
        case 'foreign-history':
            return [
                (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `No rebase is safe here. These merge commits bring in another history, as a subtree does, and replaying it would put its files in the wrong place:`),
                { listing: { commits: obstacle.commits } },
                (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `Cut a new branch from ${parent}, import it there again, and cherry-pick the rest. ${orMerge}`),
            ];
        case 'reverts':
            return [
                (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `No rebase is safe to run unseen. These commits make and revert a change that arrives by another way too, so replaying them may give other files than a merge:`),
                { listing: { commits: obstacle.commits } },
                byHand,
            ];
        case 'alters-files':
            return [
                (0,blocks/* text */.Qq)((0,phrase/* say */.cv) `No rebase is safe to run unseen. It would leave these files other than a merge does, since ${plan.merges.length ? 'what was changed inside a merge commit is not replayed' : 'the branch undoes a change that the parent made too'}:`),
                { listing: { files: obstacle.files } },
                byHand,
            ];
        default:
            return [
                (0,blocks/* text */.Qq)(plan.mergeMessage === undefined
                    ? (0,phrase/* say */.cv) `No single line can leave out just the right commits. Rebase it onto ${parent} with ${(0,phrase/* code */.aY)('git rebase --interactive --reapply-cherry-picks')}, and delete the lines of the commits named below.`
                    : (0,phrase/* say */.cv) `No single line can leave out just the right commits. Merge ${parent} in, and take its side wherever the commits named below conflict.`),
            ];
    }
}
/** Where a branch is called `fix`, the bare command would ask about that branch. */
const fetchAndFixLine = ({ index }) => `git parent fix --fetch${index.branches.some(({ name }) => name === 'fix') ? ' HEAD' : ''}`;


/***/ }),

/***/ 1235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ blockLines),
/* harmony export */   G5: () => (/* binding */ command),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   bn: () => (/* binding */ allOf)
/* harmony export */ });
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1213);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6266);


const text = (phrase) => ({ text: phrase });
const command = (line) => ({ command: line });
const allOf = (commits) => ({ listing: { commits }, isWhole: true });
/** `most` bounds the ordinary lists, and those that should be whole. */
function blockLines(blocks, most, style = {}) {
    const { words = _text_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj, command = String } = style;
    return blocks.flatMap((block) => {
        if ('text' in block)
            return [words(block.text)];
        if ('command' in block)
            return [`  ${command((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(block.command))}`];
        return (0,_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .listingFor */ .O)(block.listing, block.isWhole ? most.whole : most.listed).map((line) => `  ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(line)}`);
    });
}


/***/ }),

/***/ 3590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OE: () => (/* binding */ baseMismatch),
/* harmony export */   WE: () => (/* binding */ explain)
/* harmony export */ });
/* unused harmony export parentageOf */
/* harmony import */ var _fix_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1513);
/* harmony import */ var _fix_stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2336);
/* harmony import */ var _gate_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6269);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4384);
/* harmony import */ var _model_shell_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(988);
/* harmony import */ var _own_commits_whose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1588);
/* harmony import */ var _advice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9635);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6220);
/* harmony import */ var _violations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6481);
/* harmony import */ var _whose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2737);










function explain(result, { fixInvocation = 'git parent fix', canAsk } = {}) {
    if (result.kind === 'skipped')
        return {
            state: 'skipped',
            name: result.what,
            headline: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `Skipped: ${result.what} has no parent to check`,
            notes: [],
            violations: [],
            fix: _advice_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_FIX */ .O5,
        };
    if (result.kind === 'undetermined') {
        const { subject, settings, error } = result;
        const name = (0,_violations_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(subject);
        const headline = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `Cannot tell where ${name} stands`;
        return {
            state: 'undetermined',
            name,
            headline,
            notes: [[error.message]],
            violations: [],
            fix: _advice_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_FIX */ .O5,
            helpText: settings?.helpText,
        };
    }
    const { subject, settings, lineage, verdict, fix } = result;
    const violations = verdict.problems.map((problem) => {
        const words = (0,_violations_js__WEBPACK_IMPORTED_MODULE_6__/* .violationTextOf */ .K7)(problem, result);
        const isAsking = canAsk && problem.kind === 'landed-parent';
        return isAsking ? { ...words, advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .ASK_FOR_IT */ .Qo} Or by hand: ${words.advice ?? []}` } : words;
    });
    const name = (0,_violations_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(subject);
    const ownCommand = subject.checkout?.isLocal ? (fixInvocation ?? undefined) : undefined;
    const common = {
        name,
        violations,
        parentage: parentageOf(lineage.choice, subject),
        showsParentage: violations.length > 0 || needsReason(lineage.choice),
        notes: notesOn(result, ownCommand),
    };
    const { unseen } = result.copy;
    const lacks = unseen?.commits.length && !result.ownership.isMerged
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `, and lacks ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(unseen.commits.length, 'commit')} of ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(unseen.name)}`
        : [];
    const advice = fix ? (0,_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .fixText */ .Xc)(fix, result, ownCommand, canAsk) : withoutFix(result);
    return violations.length
        ? {
            ...common,
            state: 'failed',
            headline: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${name} ${allBriefs(violations)}${lacks}`,
            fix: advice,
            helpText: settings.helpText,
        }
        : { ...common, state: 'passed', headline: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${name} ${whyItPasses(result)}${lacks}`, fix: advice };
}
/** After a pass, a reason for a plain parent would only make a right answer sound doubtful. */
const needsReason = ({ candidates: [parent, rival] }) => parent === undefined || rival !== undefined || parent.differsOn !== undefined;
/** What is worth saying even where nothing is to be rebased. */
function withoutFix({ subject, lineage, ownership, copy: { unseen } }) {
    if (ownership.isMerged || lineage.isLongLived)
        return _advice_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_FIX */ .O5;
    const { own = [], mergesOfParent = [] } = lineage.divergences[0] ?? {};
    const branch = mergesOfParent.length ? undefined : (subject.localName ?? subject.branch);
    const cautions = (0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .doubtedText */ .Zn)((0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .doubtedAmong */ .CM)(own, ownership.whose), (commits) => (0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .droppingLines */ .fu)(branch, commits.map(({ id }) => id)));
    return { ..._advice_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_FIX */ .O5, steps: unseen ? [(0,_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .unseenText */ .kM)(subject.branch, unseen)] : [], cautions };
}
function allBriefs(violations) {
    const briefs = (0,_violations_js__WEBPACK_IMPORTED_MODULE_6__/* .briefsOf */ .zj)(violations);
    return briefs.flatMap((brief, at) => (at === 0 ? brief : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${at === briefs.length - 1 ? ' and ' : ', '}${brief}`));
}
function stateOf(divergence) {
    if (!divergence)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `has no parent`;
    const parent = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(divergence.parent.name);
    if (divergence.status === 'rebased')
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `is rebased on ${parent}`;
    if (divergence.status === 'merged-in')
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `is up to date with ${parent} by a merge`;
    if (divergence.status === 'behind')
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(divergence.behind, 'commit')} behind ${parent}`;
    return divergence.status === 'contained'
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `has no commit that ${parent} lacks`
        : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `shares no history with ${parent}`;
}
/** Only a clone reads a record. */
const howToRecord = ({ checkout, localName, branch = localName }) => checkout && branch !== undefined
    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) ` To settle it, run ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(`git parent --set PARENT ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_9__/* .operands */ .bw)(localName ?? branch)}`)}.`
    : [];
const remoteUsed = (parent) => parent?.differsOn === undefined
    ? []
    : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) ` It is taken as ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)((0,_model_branch_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)(parent))}, and not as ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(parent.differsOn)} has it.`;
function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }, subject) {
    const [parent, ...rivals] = candidates.map(({ name }) => name);
    if (parent === undefined)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `There is no parent, because ${because}.`;
    if (rivals.length)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `The parent is ambiguous: ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(parent)} comes first because ${because}, but ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)(rivals, 'and')} ${rivals.length > 1 ? 'fit' : 'fits'} as well.${remoteUsed(candidates[0])}${howToRecord(subject)}`;
    const second = runnerUp
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `; ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(runnerUp.name)} came second`
        : fartherDefault === undefined
            ? []
            : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `; ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(fartherDefault)} is further back`;
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `The parent is ${confidence === 'likely' ? 'most likely ' : ''}${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(parent)}, because ${because}${second}.${remoteUsed(candidates[0])}`;
}
function notesOn(judged, fixInvocation = (0,_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .fetchAndFixLine */ .Hj)(judged)) {
    const { subject, lineage, ownership, fix } = judged;
    const [divergence] = lineage.divergences;
    if (!divergence || ownership.isMerged)
        return [];
    const stale = divergence.own.flatMap((commit) => {
        const excuse = ownership.whose.get(commit.id);
        return (0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_4__/* .isStale */ .QO)(excuse) ? [{ commit, excuse }] : [];
    });
    const isRisky = (0,_gate_result_js__WEBPACK_IMPORTED_MODULE_2__/* .passes */ .WE)(judged) &&
        (0,_fix_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .isFixable */ .G4)(judged) &&
        divergence.behind > 0 &&
        !divergence.mergesOfParent.length &&
        stale.some(({ excuse }) => (0,_own_commits_whose_js__WEBPACK_IMPORTED_MODULE_4__/* .isLeftOver */ .KV)(excuse));
    return [
        ...lineage.passedOver
            .filter(({ isWhole }) => isWhole)
            .slice(0, 3)
            .map(({ branch, into }) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(branch.name)}, which it was stacked on, has been merged into ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(into)}.`),
        // A fix names them itself.
        ...(fix ? [] : (0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .leftOutGroups */ .yY)(stale, divergence.parent.name).map(({ what }) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `It carries ${what}.`)),
        ...(isRisky
            ? [
                (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `Merged as it stands, it could bring back what has since been changed. To leave those commits out, run ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(fixInvocation)}.`,
            ]
            : []),
        ...(0,_whose_js__WEBPACK_IMPORTED_MODULE_7__/* .gapText */ .Ml)(ownership.gap, subject.checkout !== undefined),
    ];
}
function whyItPasses(judged) {
    const [divergence] = judged.lineage.divergences;
    if (divergence && judged.ownership.isMerged)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `has been merged into ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(divergence.parent.name)}, so there is nothing to rebase`;
    const excuse = divergence && excuseFor(judged, divergence);
    return excuse ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${stateOf(divergence)}, but passes because ${excuse}` : stateOf(divergence);
}
/** A pass needs a reason wherever the status alone would let a reader expect a failure. */
function excuseFor({ verdict, settings }, { status }) {
    if (verdict.savedBy !== undefined)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `the requirements hold against ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(verdict.savedBy)}`;
    if (status === 'rebased' || status === 'contained')
        return undefined;
    if (verdict.sparedBecause !== undefined)
        return [verdict.sparedBecause];
    if (status === 'merged-in' && settings.require.includes('up-to-date'))
        return undefined;
    const mindsBehind = settings.require.some((name) => name === 'rebased' || name === 'up-to-date');
    if (status !== 'behind' || !mindsBehind)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)('require')} does not ask for more`;
    const { maxBehind, maxBehindDays, watchPaths, watchOwn } = settings;
    const limits = [
        ...(maxBehind === undefined ? [] : ['max-behind']),
        ...(maxBehindDays === undefined ? [] : ['max-behind-days']),
    ];
    const watches = [...(watchPaths.hasAny ? ['watch-paths'] : []), ...(watchOwn ? ['watch-own'] : [])];
    const within = limits.length ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `that is within ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)(limits, 'and')}` : [];
    const unchanged = watches.length
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `the parent has changed no file that is watched under ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)(watches, 'or')}`
        : [];
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `${within}${limits.length && watches.length ? ', and ' : ''}${unchanged}`;
}
/** A declared parent that is not where the pull request goes is usually a stale setting. */
function baseMismatch({ subject: { pull }, settings: { baseBranch } }) {
    if (!pull || baseBranch === undefined || (0,_model_branch_js__WEBPACK_IMPORTED_MODULE_3__/* .spellingsOf */ .Hz)(baseBranch).includes(pull.base))
        return undefined;
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `The pull request goes into ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(pull.base)}, but base-branch is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(baseBranch)}, and that is what counts.`;
}


/***/ }),

/***/ 1213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ listingFor)
/* harmony export */ });
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6220);

const LONGEST_SUBJECT = 100;
const LONGEST_PATH = 200;
/** A reader acts on the files, where commits are only background. */
const FEWEST_FILES = 10;
/** A line for each of the first `most` commits or files, and one for the rest. */
function listingFor({ commits = [], files = [], total }, most, quoteSubjects = false) {
    const withRest = (lines, all) => all > lines.length ? [...lines, [`and ${all - lines.length} more`]] : lines;
    const commitLines = commits.slice(0, most).map(({ id, subject }) => {
        const text = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(subject, LONGEST_SUBJECT);
        return [(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .commitSpan */ .io)(id), ' ', quoteSubjects ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(text) : text];
    });
    const fileLines = files.slice(0, Math.max(most, FEWEST_FILES)).map((file) => [(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(file, LONGEST_PATH))]);
    // With both, the commits are those that changed the files.
    const lead = files.length ? 'changed by ' : '';
    return [
        ...withRest(fileLines, files.length),
        ...withRest(commitLines.map((line) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `${lead}${line}`), total ?? commits.length),
    ];
}


/***/ }),

/***/ 4796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   fh: () => (/* binding */ quotation),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   wD: () => (/* binding */ markdown)
/* harmony export */ });
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6220);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6266);
// Markdown in which names, subjects and paths stay text, and nobody is mentioned.


const ZERO_WIDTH_SPACE = '\u200b';
/** A backslash does not stop GitHub from taking `@name` for a mention. */
const unmentioned = (text) => text.replace(/(?<![a-z\d])@(?=[a-z\d])/gi, `@${ZERO_WIDTH_SPACE}`);
const escapeMarkdown = (text) => unmentioned((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)).replace(/[\\`*_[\]<>&|~#$]/g, (mark) => `&#${mark.charCodeAt(0)};`);
function fenceFor(text, shortest) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(shortest, longest + 1));
}
function codeSpan(text) {
    const line = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).trim() || ' ';
    const fence = fenceFor(line, 1);
    const padding = fence.length > 1 ? ' ' : '';
    return `${fence}${padding}${line}${padding}${fence}`;
}
function codeBlock(language, text) {
    const fence = fenceFor(text, 3);
    return `${fence}${language}\n${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printableLines */ .fk)(text).join('\n')}\n${fence}`;
}
/** With the repository's address, commits become links. */
function markdown(phrase, repositoryUrl) {
    return phrase
        .map((span) => {
        if (typeof span === 'string')
            return escapeMarkdown(span);
        if ('code' in span)
            return codeSpan(span.code);
        const label = codeSpan((0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .shortId */ .m_)(span.commit));
        return repositoryUrl === undefined ? label : `[${label}](${repositoryUrl}/commit/${span.commit})`;
    })
        .join('');
}
function table(headings, rows) {
    // A bar ends a cell even inside a code span.
    const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
    return [headings, headings.map(() => '---'), ...rows].map(row).join('\n');
}
/** The project's own words keep their links and code, but hold no HTML and no mention. */
function quotation(text) {
    const lines = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printableLines */ .fk)(text);
    const hasPlainCode = lines.every((line) => line.split('`').length % 2 === 1 && !/[\\`]`|\|/.test(line));
    const defuse = (prose) => unmentioned(prose).replace(/<(?=[a-z/!?])/gi, `<${ZERO_WIDTH_SPACE}`);
    const keepingCode = (line) => line
        .split('`')
        .map((part, at) => (at % 2 ? part : defuse(part)))
        .join('`');
    return lines.map((line) => `> ${hasPlainCode ? keepingCode(line) : defuse(line)}`).join('\n');
}
const paragraphs = (blocks) => `${blocks.filter(Boolean).join('\n\n')}\n`;


/***/ }),

/***/ 9207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ze: () => (/* binding */ ICONS),
  A5: () => (/* binding */ failureMarkdown),
  YG: () => (/* binding */ summaryOf)
});

// EXTERNAL MODULE: ./lib/render/advice.js + 3 modules
var advice = __webpack_require__(9635);
// EXTERNAL MODULE: ./lib/render/blocks.js
var blocks = __webpack_require__(1235);
// EXTERNAL MODULE: ./lib/render/listing.js
var listing = __webpack_require__(1213);
// EXTERNAL MODULE: ./lib/render/markdown.js
var markdown = __webpack_require__(4796);
// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __webpack_require__(6220);
// EXTERNAL MODULE: ./lib/render/text.js
var render_text = __webpack_require__(6266);
;// CONCATENATED MODULE: ./lib/render/mermaid.js


const LONGEST_NAME = 40;
const MOST_MARKED = 2;
/** Text for between the quotes of a label. Anything but letters and digits may be syntax, Markdown or HTML there. */
const mermaidLabel = (text) => (0,render_text/* printable */.g$)(text).replace(/[^\p{L}\p{N}/]/gu, (mark) => `#${mark.codePointAt(0)};`);
function fold(newestFirst, keeps) {
    const stops = [];
    let run;
    newestFirst.toReversed().forEach((commit, at) => {
        const isKept = keeps.has(commit.id) || at === newestFirst.length - 1;
        if (isKept || !run) {
            run = [];
            stops.push(run);
        }
        run.push(commit);
        if (isKept)
            run = undefined;
    });
    return stops;
}
/** `offenders` are drawn in red, and what the branch lacks is dashed. */
function forkDiagram(branch, divergence, offenders) {
    const { fork, parent, ownLine, arrivalLine, missingLine, mergesOfParent } = divergence;
    const idsOf = (commits) => new Set(commits.map(({ id }) => id));
    const [offending, missing] = [idsOf(offenders), idsOf(missingLine)];
    const merges = mergesOfParent.slice(0, MOST_MARKED);
    const marked = ownLine.filter(({ id }) => offending.has(id)).slice(0, MOST_MARKED);
    const keeps = new Set([...idsOf([...marked, ...merges]), ...merges.flatMap(({ parents }) => parents.slice(1))]);
    const lines = ['flowchart LR', ...(fork === undefined ? [] : [`  fork(["${(0,phrase/* shortId */.m_)(fork)}"])`])];
    const nodes = new Map();
    const draw = (prefix, name, commits, styleOf) => {
        let previous = fork === undefined ? undefined : 'fork';
        fold(commits, keeps).forEach((stop, at) => {
            const [node, only] = [`${prefix}${at}`, stop.length === 1 ? stop[0] : undefined];
            if (only)
                nodes.set(only.id, node);
            lines.push(`  ${previous ? `${previous} --> ` : ''}${node}(["${only ? (0,phrase/* shortId */.m_)(only.id) : (0,phrase/* count */.U9)(stop.length, 'commit')}"])${styleOf(stop)}`);
            previous = node;
        });
        lines.push(`  ${previous ? `${previous} -.- ` : ''}${prefix}Name["${mermaidLabel((0,phrase/* clip */.$Q)(name, LONGEST_NAME))}"]:::name`);
    };
    draw('parent', parent.name, arrivalLine, (stop) => (stop.some(({ id }) => missing.has(id)) ? ':::missing' : ''));
    draw('own', branch, ownLine, (stop) => (stop.some(({ id }) => offending.has(id)) ? ':::offending' : ''));
    for (const { id, parents } of merges)
        for (const merged of parents.slice(1))
            if (nodes.has(id) && nodes.has(merged))
                lines.push(`  ${nodes.get(merged)} -->|merged| ${nodes.get(id)}`);
    return [
        ...lines,
        '  classDef name fill:none,stroke:none,font-weight:bold',
        '  classDef missing stroke:#bf8700,stroke-width:2px,stroke-dasharray:4 3',
        '  classDef offending stroke:#d1242f,stroke-width:3px',
    ].join('\n');
}

// EXTERNAL MODULE: ./lib/render/terminal.js
var terminal = __webpack_require__(5269);
// EXTERNAL MODULE: ./lib/render/violations.js
var render_violations = __webpack_require__(6481);
;// CONCATENATED MODULE: ./lib/render/summary.js








const ICONS = {
    passed: '✅',
    failed: '❌',
    undetermined: '❓',
    skipped: '⏭️',
};
const MOST_LISTED = 10;
/** As many as fit into a comment. */
const MOST_LEFT_OUT = 200;
const LONGEST_HELP = 10_000;
function summaryOf(result, explanation, repositoryUrl) {
    const { state, headline, parentage, showsParentage, notes, violations, fix, helpText } = explanation;
    const judged = result.kind === 'judged' ? result : undefined;
    const heading = `### ${ICONS[state]} ${(0,markdown/* markdown */.wD)(headline, repositoryUrl)}`;
    const background = [...(parentage && showsParentage ? [parentage] : []), ...notes]
        .map((phrase) => (0,markdown/* markdown */.wD)(phrase))
        .join(' ');
    if (!judged || !violations.length)
        return (0,markdown/* paragraphs */.qN)([
            heading,
            background,
            ...blocksMarkdown((0,advice/* blocksOf */.SH)(fix)),
            helpMarkdown(helpText),
            judged && rivalsOf(judged),
        ]);
    const particulars = violations.flatMap((violation) => [
        `**${violation.violation === 'ambiguous' ? 'Ambiguous' : `Fails ${(0,markdown/* codeSpan */.SS)(violation.violation)}`}.** ${(0,markdown/* markdown */.wD)(violation.detail)}`.trim(),
        (0,listing/* listingFor */.O)(violation, terminal/* FEW */.dS, true)
            .map((line) => `- ${(0,markdown/* markdown */.wD)(line, repositoryUrl)}`)
            .join('\n'),
    ]);
    return (0,markdown/* paragraphs */.qN)([
        heading,
        ...failureMarkdown(explanation),
        folded('Why this parent, and what the branch lacks', [
            background,
            pictureOf(judged),
            ...particulars,
            rivalsOf(judged),
        ]),
    ]);
}
/** Why it matters, then numbered steps. All else is folded away. */
function failureMarkdown({ violations, fix, helpText }) {
    const steps = [...(0,render_violations/* adviceOf */.wr)(violations).map((advice) => [(0,blocks/* text */.Qq)(advice)]), ...fix.steps];
    const numbered = steps.map((step, at) => {
        const paragraphs = blocksMarkdown(step).join('\n\n');
        return steps.length > 1 ? `${at + 1}. ${paragraphs.replace(/\n(?=.)/g, '\n   ')}` : paragraphs;
    });
    const title = fix.cautions.length ? 'Before you run it: what happens to which commits' : undefined;
    return [
        (0,render_violations/* reasonsOf */.zM)(violations)
            .map((why) => (0,markdown/* markdown */.wD)(why))
            .join(' '),
        ...numbered,
        helpMarkdown(helpText),
        title && folded(title, blocksMarkdown(fix.cautions)),
        folded('What these commands do, and how to undo them', blocksMarkdown(fix.asides)),
    ];
}
const folded = (title, parts) => parts.some(Boolean) ? `<details><summary>${title}</summary>\n\n${(0,markdown/* paragraphs */.qN)(parts)}\n</details>` : undefined;
function blockMarkdown(block, mostLeftOut) {
    if ('text' in block)
        return (0,markdown/* markdown */.wD)(block.text);
    if ('command' in block)
        return (0,markdown/* codeBlock */.DV)('sh', block.command);
    return (0,listing/* listingFor */.O)(block.listing, block.isWhole ? mostLeftOut : MOST_LISTED, true)
        .map((line) => `- ${(0,markdown/* markdown */.wD)(line)}`)
        .join('\n');
}
const blocksMarkdown = (blocks) => blocks.map((block) => blockMarkdown(block, Math.floor(MOST_LEFT_OUT / (blocks.filter((each) => 'listing' in each).length || 1))));
const helpMarkdown = (helpText) => helpText === undefined ? undefined : (0,markdown/* quotation */.fh)((0,phrase/* clip */.$Q)(helpText, LONGEST_HELP));
function pictureOf({ subject, lineage, verdict: { problems } }) {
    const onHistory = problems.filter((problem) => 'divergence' in problem);
    const divergence = onHistory[0]?.divergence ?? (problems.some(({ kind }) => kind === 'wrong-cut') ? lineage.divergences[0] : undefined);
    if (!divergence || divergence.status === 'unrelated')
        return undefined;
    const offenders = onHistory.flatMap(({ kind, commits = [] }) => (kind === 'watched' ? [] : commits));
    return (0,markdown/* codeBlock */.DV)('mermaid', forkDiagram(subject.branch ?? (0,phrase/* shortId */.m_)(subject.head), divergence, offenders));
}
function rivalsOf({ lineage: { divergences } }) {
    if (divergences.length < 2)
        return undefined;
    const rows = divergences
        .slice(0, MOST_LISTED)
        .map(({ parent, status, own, behind }) => [(0,markdown/* codeSpan */.SS)(parent.name), status, `${own.length}`, `${behind}`]);
    const rest = divergences.length - rows.length;
    return `${(0,markdown/* table */.tp)(['Candidate', 'Status', 'Ahead', 'Behind'], rows)}${rest ? `\n\nAnd ${(0,phrase/* count */.U9)(rest, 'other')}.` : ''}`;
}


/***/ }),

/***/ 5269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dS: () => (/* binding */ FEW)
/* harmony export */ });
/* unused harmony exports NO_PAINT, ANSI_PAINT, terminalLines, inParagraphs, terminalText */
/* harmony import */ var _advice_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9635);
/* harmony import */ var _violations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6481);
// An explanation as lines of text. Every state is legible without colour.




const STYLES = {
    bold: [1, 22],
    dim: [2, 22],
    red: [31, 39],
    green: [32, 39],
    yellow: [33, 39],
    cyan: [36, 39],
};
const NO_PAINT = (_, text) => text;
const ANSI_PAINT = (style, text) => `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m`;
const LABELS = {
    passed: ['green', 'ok'],
    failed: ['red', 'FAILED'],
    undetermined: ['yellow', 'UNDETERMINED'],
    skipped: ['green', 'ok'],
};
/** Enough to recognise what is meant. */
const FEW = 3;
function terminalLines(blocks, paint, listed = 20) {
    const words = (phrase) => plain(phrase, (name) => paint('cyan', name));
    return blockLines(blocks, { listed, whole: Infinity }, { words, command: (line) => paint('bold', line) });
}
const inParagraphs = (paragraphs) => paragraphs
    .filter((lines) => lines.length)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
/** What is wrong, why that matters, and what to do. Then the background. */
function terminalText(explanation, paint, onlyWarns = false) {
    const { state, headline, parentage, showsParentage, notes, violations, fix, helpText } = explanation;
    const lines = (blocks) => terminalLines(blocks, paint, FEW);
    const [style, label] = onlyWarns && state === 'failed' ? ['yellow', 'WARNING'] : LABELS[state];
    const verdict = `${paint(style, label)}: ${paint('bold', plain(headline))}.`;
    const background = lines([...(parentage && showsParentage ? [parentage] : []), ...notes].map(text));
    const help = helpText === undefined ? [] : printableLines(helpText);
    if (!violations.length)
        return inParagraphs([[verdict, ...background], lines(blocksOf(fix)), help]);
    const particulars = violations.flatMap((violation) => {
        const [detail = '', ...listed] = lines([text(violation.detail), { listing: violation }]);
        return detail ? [`${paint(style, `[${violation.violation}]`)} ${detail}`, ...listed] : [];
    });
    const unexplained = violations
        .filter(({ detail }) => !detail.length)
        .map(({ violation }) => paint(style, `[${violation}]`));
    return inParagraphs([
        [verdict, ...lines(reasonsOf(violations).map(text))],
        lines([...adviceOf(violations).map(text), ...fix.steps.flat(), ...fix.cautions]),
        help,
        lines(fix.asides),
        [...background, ...particulars, ...(unexplained.length ? [`It fails ${unexplained.join(' ')}.`] : [])],
    ]);
}


/***/ }),

/***/ 6481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ violationTextOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   wr: () => (/* binding */ adviceOf),
/* harmony export */   zM: () => (/* binding */ reasonsOf),
/* harmony export */   zj: () => (/* binding */ briefsOf)
/* harmony export */ });
/* harmony import */ var _branches_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1501);
/* harmony import */ var _fix_advice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(190);
/* harmony import */ var _gate_fixups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2799);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7061);
/* harmony import */ var _model_pull_request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6763);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6220);
// The words for each kind of problem.






/** A fork's `main` is written `owner:main`, as GitHub does, or it would read as ours. */
function nameOf({ branch, head, pull } = {}) {
    if (branch === undefined)
        return head === undefined ? 'the branch' : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .commitSpan */ .io)(head);
    const isNamesake = pull?.fromFork && (branch === pull.base || (0,_branches_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isLongLivedName */ .yY)(branch));
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(isNamesake ? `${(0,_model_pull_request_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerOf */ .b)(pull) ?? 'fork'}:${branch}` : branch);
}
function violationTextOf(problem, judged) {
    const words = 'divergence' in problem ? aboutHistory(problem, judged) : aboutPolicy(problem, judged);
    const { commits = [], files = [] } = 'divergence' in problem ? problem : {};
    const listing = problem.kind === 'behind'
        ? { commits: problem.divergence.missingLine, total: problem.divergence.behind }
        : { commits, files };
    return {
        ...words,
        ...listing,
        violation: problem.violation,
        advice: insteadOfRebase(problem, judged) ?? words.advice,
    };
}
/** Where the rebase that would fix it is ruled out. */
function insteadOfRebase(problem, judged) {
    const needsRewrite = problem.kind === 'wrong-cut' || problem.kind === 'fixups';
    if (judged.settings.fixBy === 'merge' && needsRewrite)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `No merge can fix this, since it takes rewriting the branch. Put the work on a new branch${problem.kind === 'fixups' ? ', with the fixups folded in' : ' cut from an allowed parent'}, and open a pull request for that.`;
    const takesRebase = problem.kind === 'wrong-cut' ||
        ('divergence' in problem && problem.kind !== 'unrelated' && problem.kind !== 'landed-parent');
    return takesRebase && (0,_fix_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .mustNotBeRebased */ .sB)(judged)
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${nameOf(judged.subject)} looks long-lived, and rewriting such a branch does harm. If it is one, list it in the ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('long-lived')} setting; if not, move the work to a topic branch.`
        : undefined;
}
const BRIEFS = {
    rebased: (parent) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `is not rebased on ${parent}`,
    'up-to-date': (parent) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `is not up to date with ${parent}`,
    linear: () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `has merge commits`,
    'no-fixups': () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `has fixup commits`,
    'no-conflicts': (parent) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `conflicts with ${parent}`,
};
function aboutHistory(problem, { settings, lineage }) {
    const { divergence, commits = [], files = [] } = problem;
    const parent = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(divergence.parent.name);
    const brief = BRIEFS[problem.violation](parent);
    switch (problem.kind) {
        case 'unrelated':
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `shares no history with ${parent}`,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Git cannot merge two branches that have no commit in common.`,
                detail: [],
                advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Check that ${parent} is the right parent. If it is, cut a new branch from it and cherry-pick the work.`,
            };
        case 'landed-parent': {
            const into = lineage.landedParent?.into ?? '';
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `goes into ${parent}, which has been merged`,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Work that is merged into ${parent} now will never reach ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(into)}.`,
                detail: [],
                advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Change ${lineage.choice.source === 'input' ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('base-branch') : "the pull request's base"} to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(into)}.`,
            };
        }
        case 'behind':
            return {
                brief,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${parent} has moved on, so the branch has not been tested with the code that it would be merged into.`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(divergence.behind, 'commit')} behind${allowanceFor(divergence.missingLine, settings)}:`,
            };
        case 'watched':
            return {
                brief,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${parent} has changed files that this repository watches, and the branch has not been tested with those changes.`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(divergence.behind, 'commit')} behind, and lacks changes to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(files.length, 'watched file')}:`,
            };
        case 'merged-in':
            return {
                brief,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `This repository wants a branch to sit on top of its parent, with no merge of the parent in it.`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It took ${parent} in by ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(commits.length, 'merge')}:`,
            };
        case 'merges':
            return {
                brief,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `This repository keeps its history in one straight line.`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It has ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(commits.length, 'merge')} of its own:`,
            };
        case 'fixups':
            return {
                brief,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `A commit that starts with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('fixup!')}, ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('squash!')} or ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('amend!')} is meant to be folded into another before the merge.`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It has ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(commits.length, 'commit')} still to be folded in:`,
                advice: commits.length > (0,_gate_fixups_js__WEBPACK_IMPORTED_MODULE_5__/* .fixupTargets */ .JG)(divergence.own.toReversed()).size
                    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `A fixup that names no commit of this branch cannot be folded in by itself: reword it, or move it by hand, in ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git rebase --interactive')}.`
                    : undefined,
            };
        case 'conflicts':
            return {
                brief,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It cannot be merged until somebody has resolved the conflicts.`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Merging it would stop at ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(files.length, 'file')}:`,
            };
    }
}
function allowanceFor(missing, { maxBehind, maxBehindDays }) {
    const limits = maxBehind === undefined ? [] : [`max-behind is ${maxBehind}`];
    if (maxBehindDays !== undefined) {
        const oldest = missing.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
        const day = new Date(Math.min(oldest, 1e6 * _model_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .DAY */ .d_) * 1000).toISOString().slice(0, 10);
        limits.push(`the oldest is from ${day}, and max-behind-days is ${maxBehindDays}`);
    }
    return limits.length ? ` (${limits.join('; ')})` : '';
}
const allowedBy = ({ pattern, parents }) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `The rule for ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(pattern.text)} allows ${parents.hasAny ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(parents.texts, 'or') : 'no parent'}`;
function aboutPolicy(problem, { subject, lineage: { choice } }) {
    switch (problem.kind) {
        case 'wrong-base': {
            const { rule, base } = problem;
            const setting = choice.source === 'input'
                ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('base-branch')
                : choice.source === 'recorded'
                    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `the recorded parent, with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git parent --set')},`
                    : "the pull request's base";
            const place = base === choice.candidates[0]?.name ? setting : 'the base at the bottom of its stack';
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `may not go into ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(base)}`,
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${allowedBy(rule)}.`,
                detail: [],
                advice: rule.parents.hasAny
                    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Change ${place} to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(rule.parents.texts, 'or')}.`
                    : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `If such merges are meant to be, add ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`-> ${base}`)} to the rule.`,
            };
        }
        case 'wrong-cut':
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `was cut from ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(problem.cut.branch)}, against its rule`,
                detail: [],
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${allowedBy(problem.rule)}. Merged as it stands, it would bring commits of ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(problem.cut.branch)} along.`,
            };
        case 'unnamed':
            if (subject.branch === undefined)
                return {
                    brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `has no name`,
                    detail: [],
                    why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It is judged as a commit, and the rules match ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(problem.patterns, 'and', 30)}.`,
                    advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Switch to its branch, or name that.`,
                };
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `has a name that no rule matches`,
                detail: [],
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `This repository asks for a name that matches ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(problem.patterns, 'or', 30)}.`,
                advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Rename it with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git branch --move NEW-NAME')}, and push it under the new name.`,
            };
        case 'ambiguous':
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `has no clear parent`,
                detail: [],
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `History fits ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(choice.candidates.map(({ name }) => name), 'and')} alike, and ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('when-ambiguous')} is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('fail')}.`,
                advice: subject.checkout
                    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Record the parent with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git parent --set PARENT')}, or settle it with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('base-branch')} or ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('rules')}.`
                    : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Open a pull request, or settle it with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('base-branch')} or ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('rules')}.`,
            };
    }
}
const distinct = (phrases) => [
    ...new Map(phrases.map((phrase) => [JSON.stringify(phrase), phrase])).values(),
];
/** Two requirements may fail for one reason, which is then given once. */
const reasonsOf = (violations) => distinct(violations.map(({ why }) => why));
const adviceOf = (violations) => distinct(violations.flatMap(({ advice }) => (advice ? [advice] : [])));
const briefsOf = (violations) => distinct(violations.map(({ brief }) => brief));


/***/ }),

/***/ 2737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ othersCommitsText),
/* harmony export */   Ml: () => (/* binding */ gapText),
/* harmony export */   Zn: () => (/* binding */ doubtedText),
/* harmony export */   aW: () => (/* binding */ othersCommitsRemedy),
/* harmony export */   fu: () => (/* binding */ droppingLines),
/* harmony export */   jG: () => (/* binding */ leftOutText),
/* harmony export */   vG: () => (/* binding */ revertsText),
/* harmony export */   yY: () => (/* binding */ leftOutGroups)
/* harmony export */ });
/* harmony import */ var _graph_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5833);
/* harmony import */ var _model_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(988);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1235);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6220);





/** Finishes "2 commits…". `by` has the parent's commits that stand for them. */
function excuseText(excuse, parent, by) {
    const commits = by.length > 3
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .commitSpan */ .io)(by.at(-1) ?? '')} to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .commitSpan */ .io)(by[0] ?? '')}`
        : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(by.toReversed().map(_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .commitSpan */ .io), 'and');
    switch (excuse.kind) {
        case 'landed':
            return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${excuse.of === undefined ? [] : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `of ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(excuse.of)} `}that landed on ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(parent)} as ${commits}`;
        case 'replaced':
            return excuse.of === parent
                ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(parent)} has replaced with ${commits}`
                : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(excuse.of)} replaced before it landed on ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(parent)} as ${commits}`;
        case 'forbidden':
            return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `of ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(excuse.of)}, which the branch may not be cut from`;
        case 'left-behind':
            return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(excuse.of)} keeps`;
        case 'chosen':
            return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that you chose to drop`;
    }
}
/** The commits by their reason. */
function leftOutGroups(leftOut, parent) {
    const groups = new Map();
    for (const each of leftOut)
        (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(groups, `${each.excuse.kind} ${'of' in each.excuse ? (each.excuse.of ?? '') : ''}`, () => []).push(each);
    return [...groups.values()].map((group) => {
        const by = [...new Set(group.flatMap(({ excuse }) => ('by' in excuse ? [excuse.by] : [])))];
        const why = group[0] ? excuseText(group[0].excuse, parent, by) : [];
        return { what: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(group.length, 'commit')} ${why}`, commits: group.map(({ commit }) => commit) };
    });
}
/** `verb` starts the sentence: "It leaves out". */
const leftOutText = (verb, { leftOut, divergence }) => leftOutGroups(leftOut, divergence.parent.name).flatMap(({ what, commits }) => [
    (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)((0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${verb} ${what}:`),
    (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .allOf */ .bn)(commits),
]);
const revertsText = ({ reverts, divergence }) => reverts.length
    ? [
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)((0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(divergence.parent.name)} has reverted work that the branch stood on, so the branch loses it too:`),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .allOf */ .bn)(reverts),
    ]
    : [];
/** Leads on to the list of those commits. */
const othersCommitsText = ({ of, isTrunk }, parent) => isTrunk
    ? `The branch has commits of ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .T)(of)} that ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .T)(parent)} lacks, and a rebase would copy them into it as its own:`
    : `${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .T)(parent)} no longer has these commits, and ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .T)(of)} does. The order of the layers is unclear, and a rebase would double them:`;
const othersCommitsRemedy = ({ of, isTrunk }, parent) => isTrunk
    ? `Fix ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .T)(parent)} with it, by fixing the whole stack.`
    : `If the branch belongs on ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .T)(of)}, make that its parent: 'git parent --set ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(of)}'.`;
/** The doubtful commits that stay. `dropping` says how to take them out after all. */
function doubtedText(doubted, dropping) {
    const groups = new Map();
    for (const each of doubted)
        (0,_graph_memo_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(groups, `${each.doubt} ${each.of ?? each.by}`, () => []).push(each);
    return [...groups.values()].flatMap((group) => {
        const [{ doubt, of = '', by = '' } = {}] = group;
        const commits = group.map(({ commit }) => commit);
        const why = {
            dropped: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(of)} once had, and dropped with nothing in their place`,
            alike: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(of)} seems to have rewritten, but that may hold this branch's changes too`,
            reverted: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that landed, and that ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .commitSpan */ .io)(by)} has reverted`,
            removed: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that landed as ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .commitSpan */ .io)(by)}, although later work has taken that change out again`,
            unread: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `that ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(of)} once had, and may have replaced`,
            'maybe-landed': (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `of ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(of)}, which is gone from the remote and may have been merged with changes`,
        }[doubt ?? 'dropped'];
        const phrase = commits.length > 1
            ? why
            : why.map((span) => (typeof span === 'string' ? span.replace('their place', 'its place') : span));
        return [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)((0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `It keeps ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(commits.length, 'commit')} ${phrase}:`), (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .allOf */ .bn)(commits), ...dropping(commits)];
    });
}
/** For commits that are in the branch as it stands. `ids` run from newest to oldest, so each line leaves the next valid. */
function droppingLines(branch, ids) {
    if (branch === undefined || !ids.length)
        return [];
    const lines = ids.map((id) => `git rebase --onto ${id.slice(0, 12)}~1 ${id.slice(0, 12)} ${(0,_model_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(branch)}`);
    return [
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)((0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `If the branch does not need ${ids.length > 1 ? 'them' : 'it'}, drop ${ids.length > 1 ? 'them' : 'it'}:`),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .command */ .G5)(lines.join(' && ')),
    ];
}
function gapText(gap, isInClone) {
    if (gap === 'old-git')
        return [
            (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Some of its commits may have landed already. A newer git (2.38 or later) could tell; this one leaves nothing out on a guess.`,
        ];
    if (gap === undefined)
        return [];
    const remedy = isInClone
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) ` In a partial clone, ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('--fetch')} gets them. In any other, run ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('git fsck')}.`
        : [];
    return [(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Some of its commits may have landed already, but the files that would show it cannot be read.${remedy}`];
}


/***/ })

};
;