"use strict";
exports.id = 343;
exports.ids = [343,424];
exports.modules = {

/***/ 3984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hc: () => (/* binding */ verdictOn),
/* harmony export */   Lc: () => (/* binding */ NOTHING_DONE),
/* harmony export */   _$: () => (/* binding */ judgedInFull)
/* harmony export */ });
/* harmony import */ var _judge_targets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1141);

/** With all that a fix needs, which costs requests. A result that cannot be told is an error. */
async function judgedInFull(job, results, pull) {
    const { result } = await results.of({ ...(0,_judge_targets_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOfPull */ .D9)(job, pull), isVerdictOnly: false });
    if (result.kind === 'judged')
        return result;
    throw result.kind === 'undetermined' ? result.error : new Error('a pull request was skipped');
}
/** Nothing where it cannot be told. */
async function verdictOn({ job, results }, pull) {
    const { result } = await results.of((0,_judge_targets_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOfPull */ .D9)(job, pull));
    return result.kind === 'judged' ? result : undefined;
}
const NOTHING_DONE = { open: [], tasks: [], fixed: [], retargeted: [], left: [] };


/***/ }),

/***/ 2343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fixPulls: () => (/* binding */ fixPulls)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(2357);
// EXTERNAL MODULE: ./lib/fix/pull-outcome.js
var pull_outcome = __webpack_require__(800);
// EXTERNAL MODULE: ./lib/github/api.js + 3 modules
var api = __webpack_require__(1424);
// EXTERNAL MODULE: ./lib/github/failures.js
var failures = __webpack_require__(1887);
// EXTERNAL MODULE: ./lib/github/fixes.js
var fixes = __webpack_require__(7961);
// EXTERNAL MODULE: ./lib/github/pulls.js
var pulls = __webpack_require__(8814);
// EXTERNAL MODULE: ./lib/graph/memo.js
var memo = __webpack_require__(5833);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __webpack_require__(4384);
// EXTERNAL MODULE: ./lib/render/pull-fix.js
var pull_fix = __webpack_require__(700);
// EXTERNAL MODULE: ./lib/action/judge/listing.js
var judge_listing = __webpack_require__(2011);
// EXTERNAL MODULE: ./lib/action/request.js
var action_request = __webpack_require__(1470);
// EXTERNAL MODULE: ./lib/action/fix/context.js
var fix_context = __webpack_require__(3984);
// EXTERNAL MODULE: ./lib/github/payloads.js
var payloads = __webpack_require__(567);
// EXTERNAL MODULE: ./lib/action/fix/members.js
var members = __webpack_require__(6664);
// EXTERNAL MODULE: ./lib/gate/traced.js
var traced = __webpack_require__(8499);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __webpack_require__(6312);
// EXTERNAL MODULE: ./lib/graph/merge-of.js
var merge_of = __webpack_require__(5917);
// EXTERNAL MODULE: ./lib/model/copies.js
var copies = __webpack_require__(5989);
// EXTERNAL MODULE: ./lib/own-commits/whose.js
var own_commits_whose = __webpack_require__(1588);
;// CONCATENATED MODULE: ./lib/action/fix/merged-beneath.js









class MergedBeneath {
    context;
    justMerged;
    #merged;
    /** `justMerged` is the pull request of a `closed` event. */
    constructor(context, justMerged) {
        this.context = context;
        this.justMerged = justMerged;
        const { job, api } = context;
        this.#merged = (0,memo/* once */.Oo)(async () => justMerged
            ? [justMerged]
            : ((await (0,judge_listing/* answerTo */.oy)(job.runner, 'The merged pull requests', (0,fixes/* recentlyMerged */.V_)(api))).value ?? []));
    }
    /** The pull request with the base that it should have: where its base has been merged, the branch that took that. */
    async retargeted(pull) {
        const bases = new Set([pull.base]);
        let found = pull;
        for (const base of bases) {
            found = { ...pull, base };
            const into = await this.#destinationOfBase(found);
            if (into !== undefined)
                bases.add(into);
        }
        return found;
    }
    /** Whether it has commits of a merged pull request, and lacks the commit by which that landed. */
    async isUnder(pull) {
        const { job, results } = this.context;
        const judged = await (0,fix_context/* verdictOn */.Hc)(this.context, pull);
        const [divergence] = judged?.lineage.divergences ?? [];
        if (!judged || divergence?.status !== 'behind')
            return false;
        if (await this.#forksFromMergedBranch(judged))
            return true;
        // After a squash or a rebase, it still carries the lower one's commits beneath its own.
        if (divergence.ownLine.length < 2 || (judged.subject.isVerdictOnly && !(await this.#isAkin(judged))))
            return false;
        const { whose } = (await (0,fix_context/* judgedInFull */._$)(job, results, pull)).ownership;
        const arrivals = new Set(divergence.arrivals.map(({ id }) => id));
        return [...whose.values()].some((each) => (0,own_commits_whose/* isStale */.QO)(each) && arrivals.has(each.by) && (each.of ?? pull.base) !== pull.base);
    }
    async #destinationOfBase(pull) {
        const { tips, open } = this.context;
        const merged = this.justMerged;
        const isJustMerged = merged && !merged.fromFork && merged.branch === pull.base;
        // The branch is deleted first, and those above it are retargeted a moment later.
        if (!tips.has(pull.base))
            return isJustMerged ? merged.base : undefined;
        const judged = await (0,fix_context/* verdictOn */.Hc)(this.context, pull);
        if (judged?.lineage.choice.candidates[0]?.name !== pull.base)
            return undefined;
        const isStillOpen = open.some(({ branch, fromFork }) => branch === pull.base && !fromFork);
        const isDone = isJustMerged && merged.head === tips.get(pull.base) && !isStillOpen && (0,traced/* isTopicIn */.dn)(judged, pull.base);
        return isDone ? merged.base : judged.lineage.landedParent?.into;
    }
    /** After a merge commit, the head leaves its parent's history on the side that was merged in. */
    async #forksFromMergedBranch(judged) {
        const [divergence] = judged.lineage.divergences;
        if (!divergence)
            return false;
        const merges = await this.context.history.answer((graph) => divergence.mergeBases
            .flatMap((base) => (0,merge_of/* mergeOf */.u)(graph, graph.node(base), graph.node(divergence.parent.tip)) ?? [])
            .map((node) => graph.commit(node)));
        const heads = merges.flatMap(({ parents }) => parents.slice(1));
        // A hotfix does not stand on the pull request that took `main` back into `develop`.
        const isBeneath = ({ head, branch, fromFork }) => heads.includes(head) && (fromFork || (0,traced/* isTopicIn */.dn)(judged, branch));
        return heads.length > 0 && (await this.#merged()).some(isBeneath);
    }
    /**
     * Whether it has a commit of a pull request that was merged lately, or an earlier version of one. This only spares the
     * requests that judging in full would cost for each of hundreds that are merely behind.
     */
    async #isAkin({ lineage, index }) {
        const { history } = this.context;
        const [divergence] = lineage.divergences;
        if (!divergence)
            return false;
        const { own, arrivals, parent } = divergence;
        const merged = await this.#merged();
        const mayHaveArrived = ({ closed }) => closed?.mergeCommit === undefined || arrivals.some(({ id }) => id === closed.mergeCommit);
        const isAkinTo = (graph, { head, branch }) => {
            const node = graph.nodeIfAny(head);
            const theirs = node === undefined ? [] : (0,compare/* compare */.UD)(graph, node, graph.node(parent.tip)).own;
            const commits = [...theirs.map((each) => graph.commit(each)), ...arrivals];
            return (own.some((mine) => commits.some((commit) => commit.id === mine.id || (0,copies/* isLaterCopy */.sT)(commit, mine))) ||
                own.some(({ id }) => index.recentTips?.().get(id)?.includes(branch)));
        };
        const arrived = merged.filter(mayHaveArrived);
        await history.readTips(arrived.map(({ head }) => head));
        return history.answer((graph) => arrived.some((pull) => isAkinTo(graph, pull)));
    }
}

;// CONCATENATED MODULE: ./lib/action/fix/occasions.js





const NO_REBASE_HELPS = ['unnamed', 'wrong-base', 'unrelated', 'ambiguous'];
const failsFixably = ({ verdict }) => verdict.problems.some(({ kind }) => !NO_REBASE_HELPS.includes(kind));
const hasOptedIn = (pull, { fixWhen, fixLabel }) => fixWhen.includes('always') ||
    (fixWhen.includes('auto-merge') && pull.hasAutoMerge === true) ||
    (0,payloads/* hasLabel */.RX)(pull, fixLabel);
/** A merged pull request still gets other events, such as `labeled`. */
const justMergedIn = ({ event }, { target }) => event.payload.action === 'closed' && target.kind === 'pull' && target.pull.closed?.isMerged ? target.pull : undefined;
/** `asked` is the number of the pull request on which somebody who may push has asked. */
async function findOccasions(context, targets, asked) {
    const { job, open } = context;
    const { own, rechecked = [] } = targets;
    const justMerged = justMergedIn(job, targets);
    const beneath = new MergedBeneath(context, justMerged);
    const judged = new Set([...own, ...rechecked].map(({ number }) => number));
    const followsMerges = job.inputs.fixWhen.includes('parent-merged');
    const left = [];
    async function taskFor(listed) {
        if (listed.number === asked)
            return [{ pull: await beneath.retargeted(listed), occasion: 'asked' }];
        const mayBeAbove = listed.base === justMerged?.base || listed.base === justMerged?.branch;
        const isOptedIn = hasOptedIn(listed, job.inputs);
        if (listed.fromFork || !(judged.has(listed.number) || mayBeAbove) || !(followsMerges || isOptedIn))
            return [];
        const verdict = await (0,fix_context/* verdictOn */.Hc)(context, listed);
        const isFailing = isOptedIn && verdict !== undefined && failsFixably(verdict);
        if (!isFailing && !followsMerges)
            return [];
        const pull = await beneath.retargeted(listed);
        const isRetargeted = pull.base !== listed.base;
        // For one that fails, the answer matters only in these two cases.
        const matters = followsMerges || !judged.has(pull.number) || pull.stackBase !== undefined;
        if (!isRetargeted && !(matters && (await beneath.isUnder(pull))))
            return isFailing && judged.has(pull.number) ? [{ pull, occasion: 'failing' }] : [];
        if (pull.stackBase === undefined)
            return [{ pull, occasion: 'parent-merged' }];
        left.push({ number: pull.number, why: { kind: 'github-stack' } });
        return [];
    }
    const tasks = await Promise.all(open.map((pull) => taskFor(pull).catch((error) => {
        left.push({ number: pull.number, why: (0,pull_outcome/* failedBy */.Dj)(error) });
        return [];
    })));
    const isFree = (task) => {
        // A request is answered with the line to paste, which takes judging.
        const why = task.occasion === 'asked' ? undefined : (0,members/* hindranceIn */.aX)(task.pull, open, task);
        if (why)
            left.push({ number: task.pull.number, why });
        return !why;
    };
    return { tasks: tasks.flat().filter(isFree), left };
}

;// CONCATENATED MODULE: ./lib/action/fix/fix-pulls.js
// The fixing part of a run, from its occasions to the pull requests as they then stand.













/** It never rejects. */
async function fixPulls(job, judging) {
    const { api, runner } = job;
    const { targets, results } = judging;
    if (!api)
        return undefined;
    const request = (0,action_request/* requestIn */.zT)(job);
    const permission = request && (await permissionOf(api, request));
    const asked = permission === 'granted' ? request?.number : undefined;
    const done = await fixAll(job, api, judging, asked).catch((error) => {
        if (asked !== undefined)
            return { ...fix_context/* NOTHING_DONE */.Lc, left: [{ number: asked, why: (0,pull_outcome/* failedBy */.Dj)(error) }] };
        runner.warn((0,pull_fix/* nothingFixedText */.Vp)((0,errors/* asOurError */.Fy)(error)));
        return fix_context/* NOTHING_DONE */.Lc;
    });
    if (!request && !done.fixed.length && !done.retargeted.length && !done.left.length && !done.waiting)
        return undefined;
    const after = done.fixed.length || done.retargeted.length ? afterwards(targets, results, done) : { targets, results };
    const { logOutcome, tell } = await __webpack_require__.e(/* import() */ 640).then(__webpack_require__.bind(__webpack_require__, 1640));
    const answered = request && permission && { ...request, permission };
    logOutcome(job, done, answered);
    const isOwn = (number) => targets.own.some((pull) => pull.number === number);
    const isDeclined = done.left.some(({ number, why }) => number === asked || (isOwn(number) && (0,pull_outcome/* needsAuthor */.vB)(why)));
    return { ...after, fixed: done.fixed, isDeclined, tell: () => tell(job, api, after, done, answered) };
}
async function permissionOf(api, { login }) {
    try {
        return (await (0,fixes/* mayPush */.OR)(api, login)) ? 'granted' : 'denied';
    }
    catch (error) {
        // GitHub's answer for somebody who has nothing to do with the repository.
        return (0,failures/* statusCodeOf */.PU)(error) === 404 ? 'denied' : 'unreadable';
    }
}
async function fixAll(job, api, judging, asked) {
    const { hosted, listing, targets, results } = judging;
    const { target, open: listed } = targets;
    if (target.kind === 'unknown')
        throw target.error;
    if (asked !== undefined && !targets.own.some(({ number }) => number === asked))
        return { ...fix_context/* NOTHING_DONE */.Lc, left: [{ number: asked, why: { kind: 'closed' } }] };
    // Without the lists, a layer above could be missed, or a protected branch be taken for a topic.
    const failure = listing.pulls.failure ?? listing.protectedBranches.failure ?? results.settingsError;
    if (failure)
        throw failure;
    if (!listed)
        throw new errors/* GitParentError */.hx('The open pull requests could not be listed.', judge_listing/* MAY_NOT_LIST */.xK);
    const { history, evidence } = await hosted.use((view) => view);
    const { remote } = hosted;
    if (!remote)
        throw new errors/* GitParentError */.hx('The remote is out of reach.', 'Try again.');
    // The API can lag behind a push, and the lease must be on what the branch holds.
    const tips = new Map(evidence.branches.map(({ name, tip }) => [name, tip]));
    const contextOf = (pulls) => {
        // A new pull request may not be listed yet. A request's has just been read, where an event's may be closed by now.
        const unlisted = targets.own.filter(({ number }) => number === asked && !pulls.some((each) => each.number === asked));
        const open = [...pulls, ...unlisted].map((pull) => pull.fromFork ? pull : { ...pull, head: tips.get(pull.branch) ?? pull.head });
        return { job, api, history, results, tips, open };
    };
    const withAllPulls = (0,memo/* once */.Oo)(async () => contextOf(listing.isPartial ? await (0,pulls/* openPulls */.Dw)(api) : listed));
    const context = justMergedIn(job, targets) ? await withAllPulls() : contextOf(listed);
    const { tasks, left } = await findOccasions(context, targets, asked);
    if (!tasks.length)
        return { ...fix_context/* NOTHING_DONE */.Lc, left };
    const { fixStacks } = await __webpack_require__.e(/* import() */ 830).then(__webpack_require__.bind(__webpack_require__, 6830));
    const done = await fixStacks(await withAllPulls(), remote, tasks);
    return { ...done, left: [...left, ...done.left] };
}
/** Every pull request whose head or base has moved is now the run's own, since the push may start no other run. */
function afterwards(targets, results, done) {
    const { fixed, retargeted } = done;
    const asItStands = (pull) => {
        const move = fixed.find(({ pullRequest }) => pullRequest === pull.number);
        const base = retargeted.find(({ number }) => number === pull.number)?.base ?? pull.base;
        return move ? { ...pull, base, head: move.to, pushedOver: move.from } : { ...pull, base };
    };
    const isTouched = ({ number, base }) => fixed.some(({ pullRequest, branch }) => pullRequest === number || branch === base) ||
        retargeted.some((each) => each.number === number);
    const open = done.open.map(asItStands);
    const own = new Map([...targets.own.map(asItStands), ...open.filter(isTouched)].map((pull) => [pull.number, pull]));
    const { target } = targets;
    return {
        targets: {
            ...targets,
            target: target.kind === 'pull' ? { ...target, pull: asItStands(target.pull) } : movedTarget(target, fixed),
            open,
            own: [...own.values()],
            rechecked: targets.rechecked?.map(asItStands),
        },
        results: results.after(fixed, open),
    };
}
function movedTarget(target, fixed) {
    const names = target.kind === 'name' ? (0,branch/* spellingsOf */.Hz)(target.name) : 'branch' in target ? [target.branch] : [];
    // The name that comes with a commit may be a fork's.
    const move = fixed.find(({ branch, from }) => target.kind === 'commit' ? target.head === from : names.includes(branch));
    return move ? { kind: 'branch', branch: move.branch, head: move.to } : target;
}


/***/ }),

/***/ 6664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aX: () => (/* binding */ hindranceIn),
/* harmony export */   ec: () => (/* binding */ resultsFor),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   v2: () => (/* binding */ stackFrom),
/* harmony export */   vw: () => (/* binding */ jobFor)
/* harmony export */ });
/* harmony import */ var _branches_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1501);
/* harmony import */ var _gate_watch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _settings_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4968);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3984);
// The pull requests of one stack, and which of them the Action may change at all.




/** The pull request and all that are stacked on it, each after the one beneath. */
function stackFrom(bottom, open) {
    const stack = new Map([[bottom.number, bottom]]);
    for (const { branch, fromFork } of stack.values()) {
        // A pull request may go from `main` into a topic. Those into `main` are not stacked on it.
        if (fromFork || (0,_branches_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isLongLivedName */ .yY)(branch))
            continue;
        for (const pull of open)
            if (pull.base === branch && !stack.has(pull.number))
                stack.set(pull.number, pull);
    }
    return [...stack.values()];
}
/** A tolerance says when a branch may wait. After a request or a merge beneath it, it is not to wait. */
function resultsFor({ occasion }, results) {
    return occasion === 'failing' ? results : results.under((settings) => strictly(settings, occasion === 'asked'));
}
function strictly(settings, isAsked) {
    const { require, fixBy, exempt } = settings;
    const none = new _settings_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .PatternList */ .zz();
    const current = fixBy === 'merge' ? 'up-to-date' : 'rebased';
    const isTolerant = (settings.maxBehind ?? settings.maxBehindDays) !== undefined || (0,_gate_watch_js__WEBPACK_IMPORTED_MODULE_1__/* .isWatching */ .wF)(settings);
    if (require.includes(current) && !isTolerant && !exempt.hasAny)
        return settings;
    return {
        ...settings,
        require: require.includes(current) ? require : [current, ...require],
        maxBehind: undefined,
        maxBehindDays: undefined,
        watchPaths: none,
        watchOwn: undefined,
        exempt: isAsked ? none : exempt,
    };
}
/** A request overrides `skip-label` too. */
const jobFor = ({ occasion }, job) => occasion === 'asked' ? { ...job, inputs: { ...job.inputs, skipLabel: undefined } } : job;
/** Parents come first. A pull request that is left takes those above it along, and they are not named. */
async function membersOf(context, task) {
    const [job, results] = [jobFor(task, context.job), resultsFor(task, context.results)];
    const stack = stackFrom(task.pull, context.open);
    const left = [];
    const without = (pulls, reasons) => {
        const kept = [];
        for (const [at, pull] of pulls.entries()) {
            const why = reasons[at];
            if (at > 0 && !kept.some(({ branch }) => branch === pull.base))
                continue;
            if (why)
                left.push({ number: pull.number, why });
            else
                kept.push(pull);
        }
        return kept;
    };
    const listed = stack.map((pull) => hindranceIn(pull, context.open, task));
    const candidates = without(stack, listed);
    const judged = await Promise.all(candidates.map((pull) => (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .judgedInFull */ ._$)(job, results, pull)));
    const kept = without(candidates, judged.map(hindranceAfterJudging));
    const members = candidates.flatMap((pull, at) => kept.includes(pull) && judged[at] ? { pull, judged: judged[at] } : []);
    return { members, left };
}
/** What the list of pull requests shows, at no cost. */
function hindranceIn(pull, open, { occasion, pull: bottom }) {
    const isBranch = (name) => (each) => !each.fromFork && each.branch === name;
    const other = open.filter(isBranch(pull.branch)).find(({ number }) => number !== pull.number);
    if (pull.fromFork)
        return { kind: 'fork' };
    if (occasion !== 'asked' && pull.draft)
        return { kind: 'draft' };
    if (occasion !== 'asked' && pull.isByBot)
        return { kind: 'bot' };
    // Its parent's commits would show up in the other one.
    if (other)
        return { kind: 'shared-branch', other: other.number };
    const isCircular = pull === bottom && !(0,_branches_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isLongLivedName */ .yY)(pull.base) && stackFrom(pull, open).some(isBranch(pull.base));
    return isCircular ? { kind: 'circular' } : undefined;
}
function hindranceAfterJudging({ subject, lineage, index, verdict }) {
    const parent = lineage.choice.candidates[0]?.name;
    if (lineage.isLongLived || index.isLongLived(subject.branch ?? ''))
        return { kind: 'long-lived' };
    if (verdict.sparedBecause !== undefined)
        return { kind: 'spared', because: verdict.sparedBecause };
    if (lineage.divergences[0]?.status === 'contained')
        return { kind: 'empty' };
    return parent === undefined || parent === subject.pull?.base ? undefined : { kind: 'other-parent', parent };
}


/***/ }),

/***/ 800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dj: () => (/* binding */ failedBy),
/* harmony export */   N6: () => (/* binding */ isFailure),
/* harmony export */   NE: () => (/* binding */ isFixedByHand),
/* harmony export */   vB: () => (/* binding */ needsAuthor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2357);
// What became of each pull request that the Action set out to fix.

const FOR_THE_AUTHOR = [
    'conflict',
    'altered',
    'unaccounted',
    'dilemma',
    'empty',
    'closes',
];
const FAILURES = ['refused', 'git-failed', 'not-retargeted', 'failed'];
const BY_HAND = ['fork', 'conflict', 'dilemma', 'unfixable'];
/** Whether it is worth a comment even where nobody asked. */
const needsAuthor = ({ kind }) => FOR_THE_AUTHOR.includes(kind);
/** Whether it is worth a warning. Being overtaken is not: a merge starts two runs, and one of them is second. */
const isFailure = ({ kind }) => FAILURES.includes(kind);
/** Whether the check's own advice is the way on. */
const isFixedByHand = ({ kind }) => BY_HAND.includes(kind);
function failedBy(error) {
    const { problem, remedy } = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asOurError */ .Fy)(error);
    return { kind: 'failed', problem, remedy };
}


/***/ }),

/***/ 1424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Api: () => (/* binding */ Api)
});

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(1351);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 18 modules
var utils = __webpack_require__(9083);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(9735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(6856);
// EXTERNAL MODULE: ./lib/github/failures.js
var failures = __webpack_require__(1887);
;// CONCATENATED MODULE: ./lib/github/budget.js
// How many requests a run may send. All of a repository's workflows share GITHUB_TOKEN's hourly limit.

const ALLOWANCE = { requests: 800, writes: 400 };
const SHARE_FOR_OTHERS = 0.1;
class Budget {
    allowance;
    sent = { requests: 0, writes: 0 };
    /** Requests that were let through, of which some may still be waiting their turn. */
    #admitted = 0;
    #rateLimit;
    constructor(allowance = ALLOWANCE) {
        this.allowance = allowance;
    }
    /** What is left for work that can wait, such as a recheck. */
    get spare() {
        const known = this.#rateLimit;
        return known
            ? known.remaining - Math.ceil(known.limit * SHARE_FOR_OTHERS)
            : this.allowance.requests - Math.max(this.#admitted, this.sent.requests);
    }
    requireSpare(requests) {
        if (this.spare >= requests)
            return;
        throw new failures/* OutOfRequests */.oT(this.#rateLimit
            ? `a tenth of GitHub's hourly limit of ${this.#rateLimit.limit} requests is kept for other workflows`
            : `one run stops at ${this.allowance.requests} requests`);
    }
    /** A request may go into the tenth that is kept: only a caller knows whether its work can wait. */
    admit(isWrite) {
        if (!this.#rateLimit)
            this.requireSpare(1);
        const { writes } = this.allowance;
        if (isWrite && this.sent.writes >= writes)
            throw new failures/* OutOfRequests */.oT(`one run stops at ${writes} writes`);
        this.#admitted++;
    }
    noteRequest(isWrite) {
        this.sent.requests++;
        if (isWrite)
            this.sent.writes++;
    }
    noteReply(headers) {
        const numberIn = (name) => Number.parseInt(headers.get(`x-ratelimit-${name}`) ?? '');
        const told = { limit: numberIn('limit'), remaining: numberIn('remaining'), reset: numberIn('reset') || 0 };
        // GraphQL has a limit of its own.
        const isRest = (headers.get('x-ratelimit-resource') ?? 'core') === 'core';
        if (!isRest || !(told.limit > 0 && told.remaining >= 0))
            return;
        // Replies overtake each other, so the latest to arrive need not be the newest.
        const known = this.#rateLimit;
        if (!known || told.reset > known.reset || (told.reset === known.reset && told.remaining < known.remaining))
            this.#rateLimit = told;
    }
}

// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(2357);
;// CONCATENATED MODULE: ./lib/github/reply.js
// Octokit takes a reply that breaks off, or that is not JSON, for an empty success. So each is read and checked first.


/** The throttling plugin obeys retry-after only beside these words. */
const SECONDARY_LIMIT = JSON.stringify({ message: 'A secondary rate limit applies' });
/** What this throws is a failed request to Octokit, which tries it again. */
async function readWhole(response, isWrite) {
    const { ok, status, statusText, url, headers } = response;
    const body = await response.text().catch((error) => {
        throw new Error(`the reply broke off: ${(0,errors/* messageOf */.bD)(error)}`);
    });
    if (ok && !isWrite && !(headers.get('content-type')?.startsWith('application/json') && isJsonObject(body)))
        throw new failures/* MalformedReply */.e$();
    const text = asksToWait(response) ? SECONDARY_LIMIT : body;
    return {
        status,
        statusText,
        url,
        headers,
        text: () => Promise.resolve(text),
        arrayBuffer: () => Promise.resolve(new ArrayBuffer(0)),
    };
}
const jsonReply = (reply, body) => ({
    ...reply,
    text: () => Promise.resolve(JSON.stringify(body)),
});
function isJsonObject(text) {
    try {
        const value = JSON.parse(text);
        return typeof value === 'object' && value !== null;
    }
    catch {
        return false;
    }
}
const asksToWait = ({ status, headers }) => headers.has('retry-after')
    ? status === 403 || status === 429
    : status === 429 && headers.get('x-ratelimit-remaining') !== '0';

;// CONCATENATED MODULE: ./lib/github/gitea.js
// Gitea and Forgejo, made to answer as GitHub does. Their API is modelled on GitHub's, and this is where it differs.

const isGitea = (baseUrl) => /\/api\/v1\/?$/.test(baseUrl);
/** Gitea refuses to create a label with no colour. This is the one that GitHub gives. */
const LABEL_COLOUR = 'ededed';
const bodyOf = async (reply) => JSON.parse(await reply.text());
const inputOf = ({ init }) => JSON.parse(init.body);
const withInput = (init, method, input) => ({
    ...init,
    method,
    headers: { ...init.headers, 'content-type': 'application/json' },
    body: JSON.stringify(input),
});
const isSuccess = ({ status }) => status < 300;
const notFound = (reply) => jsonReply({ ...reply, status: 404 }, { message: 'Not Found' });
/** Sends the request as it is, and changes the body of a reply that succeeds. */
const reshaping = (reshape) => async ({ url, init }, send) => {
    const reply = await send(url.href, init);
    return isSuccess(reply) ? jsonReply(reply, reshape(await bodyOf(reply), reply)) : reply;
};
/** Once a closed pull request's branch is deleted, only the label has its name. */
const withBranchName = (pull) => pull.state === 'closed' && pull.head.ref.startsWith('refs/pull/')
    ? { ...pull, head: { ...pull.head, ref: pull.head.label } }
    : pull;
const listPulls = (request, send) => {
    const query = request.url.searchParams;
    if (query.get('sort') === 'updated')
        query.set('sort', 'recentupdate');
    return reshaping((pulls) => pulls.map(withBranchName))(request, send);
};
/** Unless told not to, Gitea works out every commit's diff and signature. */
const listCommits = ({ url, init }, send) => {
    for (const name of ['files', 'verification'])
        url.searchParams.set(name, 'false');
    return send(url.href, init);
};
/** The count in the body is only that of the page. */
const combinedStatus = reshaping(({ statuses }, { headers }) => ({
    statuses: (statuses ?? []).map((each) => ({ ...each, state: each.status })),
    total_count: Number(headers.get('x-total-count') ?? Number.MAX_SAFE_INTEGER),
}));
/** A label that the repository lacks is passed over, with no error. */
const addLabels = async (request, send) => {
    const reply = await send(request.url.href, request.init);
    if (!isSuccess(reply))
        return reply;
    const names = (await bodyOf(reply)).map(({ name }) => name.toLowerCase());
    const { labels } = inputOf(request);
    return labels.every((name) => names.includes(name.toLowerCase())) ? reply : notFound(reply);
};
const createLabel = (request, send) => send(request.url.href, withInput(request.init, 'POST', { color: LABEL_COLOUR, ...inputOf(request) }));
/** A label is removed by its id. With a job's token that ends in a server error, and setting the others works. */
const removeLabel = async ({ url, init }, send) => {
    const [, labelsUrl = '', name = ''] = /^(.*)\/([^/]+)$/.exec(url.href) ?? [];
    const listed = await send(labelsUrl, { ...init, method: 'GET' });
    if (!isSuccess(listed))
        return listed;
    const labels = await bodyOf(listed);
    const label = labels.find((each) => each.name === decodeURIComponent(name));
    if (!label)
        return notFound(listed);
    const reply = await send(`${labelsUrl}/${label.id}`, init);
    const others = labels.filter((each) => each !== label).map(({ id }) => id);
    return reply.status === 500 ? send(labelsUrl, withInput(init, 'PUT', { labels: others })) : reply;
};
/** A workflow has no number, and is known by its file. */
const workflowOf = ({ path }) => path.replace(/@refs\/.*/, '');
/** There is only the list of all workflows' runs. */
const listRuns = ({ url, init }, send) => {
    const [, actions = '', workflow = ''] = /^(.*)\/workflows\/([^/]+)\/runs$/.exec(url.pathname) ?? [];
    return reshaping(({ workflow_runs: runs }) => ({
        workflow_runs: runs.filter((run) => workflowOf(run) === decodeURIComponent(workflow)),
    }))({ url: new URL(`${actions}/runs${url.search}`, url), init }, send);
};
/** By the method and the path after `/repos/OWNER/NAME`. */
const TRANSLATIONS = [
    [/^GET \/pulls$/, listPulls],
    [/^GET \/pulls\/\d+$/, reshaping(withBranchName)],
    [/^GET \/pulls\/\d+\/commits$/, listCommits],
    [/^GET \/branches\/./, reshaping(({ commit }) => ({ commit: { sha: commit.id } }))],
    [/^GET \/commits\/\w+\/status$/, combinedStatus],
    [/^POST \/issues\/\d+\/labels$/, addLabels],
    [/^DELETE \/issues\/\d+\/labels\/./, removeLabel],
    [/^POST \/labels$/, createLabel],
    [
        /^GET \/collaborators\/[^/]+\/permission$/,
        reshaping(({ permission }) => ({
            permission: permission === 'owner' ? 'admin' : permission,
        })),
    ],
    [/^GET \/actions\/runs\/\d+$/, reshaping((run) => ({ ...run, workflow_id: workflowOf(run) }))],
    [/^GET \/actions\/workflows\/[^/]+\/runs$/, listRuns],
];
/** Some lists have no `Link`, and the others give the server's public address, which a runner may not reach. */
function withLinks(reply, url) {
    const headers = new Headers(reply.headers);
    const link = headers.get('link') ?? '';
    if (!link.includes('rel="next"') && headers.get('x-hasmore') !== 'true')
        return reply;
    const linkTo = (page, rel) => {
        const target = new URL(url);
        target.searchParams.set('page', String(page));
        return `<${target.href}>; rel="${rel}"`;
    };
    const next = Number(url.searchParams.get('page') ?? 1) + 1;
    const last = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(link)?.[1] ?? next;
    headers.set('link', `${linkTo(next, 'next')}, ${linkTo(last, 'last')}`);
    return { ...reply, headers };
}
const asGitHub = (send) => async (address, init) => {
    const url = new URL(address);
    const perPage = url.searchParams.get('per_page');
    if (perPage !== null)
        url.searchParams.set('limit', perPage);
    const route = `${init.method} ${url.pathname.replace(/^.*?\/api\/v1\/repos\/[^/]+\/[^/]+/, '')}`;
    const [, translate] = TRANSLATIONS.find(([pattern]) => pattern.test(route)) ?? [];
    return withLinks(await (translate ? translate({ url, init }, send) : send(url.href, init)), url);
};

;// CONCATENATED MODULE: ./lib/github/api.js
// The REST API, with every wait and the number of requests bounded.








/** It ends in March 2028. Later versions take a request more to learn what a pull request was merged as. */
const API_VERSION = '2022-11-28';
/** For all rate limits of one run together. It covers the minute that GitHub asks for when it names no time. */
const LONGEST_WAIT_SECONDS = 70;
const TIMEOUT_SECONDS = 15;
const RETRIES = 2;
const MOST_WAITS = 3;
const MOST_FAILURES_IN_A_ROW = 10;
class Api {
    octokit;
    repo;
    #budget;
    #hasVersionEnded = false;
    #waited = { seconds: 0, until: 0 };
    #isRateLimited = false;
    #failuresInARow = 0;
    constructor({ token, baseUrl, owner, repo, log, allowance, waits }) {
        this.repo = { owner, repo };
        this.#budget = new Budget(allowance);
        const onLimit = (seconds, _, __, tries) => {
            this.#isRateLimited ||= tries >= MOST_WAITS || !this.#mayWait(seconds);
            if (!this.#isRateLimited)
                log(`GitHub's rate limit: waiting ${seconds} s.`);
            return !this.#isRateLimited;
        };
        const quiet = () => undefined;
        const send = (url, init) => this.#sendWithVersion(url, init);
        const options = {
            baseUrl,
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
            request: { fetch: isGitea(baseUrl) ? asGitHub(send) : send },
            retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451], ...waits },
            throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit, ...waits },
        };
        this.octokit = (0,github/* getOctokit */.Q)(token, options, dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A);
        this.octokit.hook.wrap('request', async (request, endpoint) => {
            this.#requireService();
            this.#budget.admit(endpoint.method !== 'GET');
            // The plugins count their tries in this object, which all requests would otherwise share.
            endpoint.request = { ...endpoint.request };
            try {
                const response = await request(endpoint);
                this.#failuresInARow = 0;
                return response;
            }
            catch (error) {
                const status = (0,failures/* statusCodeOf */.PU)(error);
                if ((status ?? 0) >= 500)
                    this.#failuresInARow++;
                if (this.#isRateLimited)
                    this.#requireService();
                if (error instanceof Error && !error.message.trim())
                    error.message = `HTTP ${status}, with no reason given`;
                throw error;
            }
        });
    }
    get sent() {
        return this.#budget.sent;
    }
    /** How many requests are left for work that can wait. */
    get spareRequests() {
        return this.#budget.spare;
    }
    /** Call it before work that can wait. It throws `OutOfRequests` where that would take what others need. */
    requireSpare(requests) {
        this.#requireService();
        this.#budget.requireSpare(requests);
    }
    #requireService() {
        if (this.#isRateLimited)
            throw new failures/* OutOfRequests */.oT(`GitHub's rate limit lasts longer than the ${LONGEST_WAIT_SECONDS} s that one run waits`);
        if (this.#failuresInARow >= MOST_FAILURES_IN_A_ROW)
            throw new failures/* OutOfRequests */.oT("GitHub's API keeps failing");
    }
    /** Requests that wait side by side count once. */
    #mayWait(seconds) {
        const now = Date.now() / 1000;
        const until = Math.max(now + seconds, this.#waited.until);
        this.#waited = { seconds: this.#waited.seconds + until - Math.max(now, this.#waited.until), until };
        return this.#waited.seconds <= LONGEST_WAIT_SECONDS;
    }
    /** A version that has ended answers 410. A request that names none gets the oldest that is left. */
    async #sendWithVersion(url, init) {
        if (this.#hasVersionEnded)
            return this.#send(url, init);
        const reply = await this.#send(url, { ...init, headers: { ...init.headers, 'x-github-api-version': API_VERSION } });
        if (reply.status !== 410)
            return reply;
        const again = await this.#send(url, init);
        // What was asked for may itself be gone.
        if (again.status !== 410)
            this.#hasVersionEnded = true;
        return again;
    }
    async #send(url, init) {
        const isWrite = init.method !== 'GET';
        this.#budget.noteRequest(isWrite);
        const throughProxy = utils/* defaults */.NT.request?.fetch;
        const response = await throughProxy(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
        this.#budget.noteReply(response.headers);
        return readWhole(response, isWrite);
    }
}


/***/ }),

/***/ 7961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NM: () => (/* binding */ retarget),
/* harmony export */   OR: () => (/* binding */ mayPush),
/* harmony export */   V_: () => (/* binding */ recentlyMerged),
/* harmony export */   bP: () => (/* binding */ isWorkflowToken),
/* harmony export */   g3: () => (/* binding */ loginOfToken),
/* harmony export */   wv: () => (/* binding */ react)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1887);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4754);
/* harmony import */ var _payloads_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(567);



const MOST_CLOSED = 30;
/** In a public repository everybody may read, and a comment's `author_association` is no permission. */
async function mayPush({ octokit, repo }, username) {
    const { data } = await octokit.rest.repos.getCollaboratorPermissionLevel({ ...repo, username });
    return data.permission === 'admin' || data.permission === 'write';
}
/** Resolves to the token's own login, which the reply gives for nothing. */
async function react({ octokit, repo }, comment, content) {
    const { data } = await octokit.rest.reactions.createForIssueComment({ ...repo, comment_id: comment, content });
    return data.user?.login;
}
async function retarget({ octokit, repo }, number, base) {
    await octokit.rest.pulls.update({ ...repo, pull_number: number, base });
}
async function recentlyMerged({ octokit, repo }) {
    const query = { ...repo, state: 'closed', sort: 'updated', direction: 'desc', per_page: MOST_CLOSED };
    const { items } = await (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(octokit.rest.pulls.list(query));
    return items.map(_payloads_js__WEBPACK_IMPORTED_MODULE_2__/* .pullFrom */ .Wv).filter(({ closed }) => closed?.isMerged);
}
/** A person's token can ask the REST API who it is. An App's can only ask GraphQL. */
async function loginOfToken({ octokit }) {
    const person = await octokit.rest.users.getAuthenticated().catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfRefused */ .k5);
    if (person)
        return person.data.login;
    const app = await octokit.graphql('{ viewer { login } }').catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .undefinedIfRefused */ .k5);
    return app?.viewer.login;
}
/** A token that will not say who it is counts as the default one. */
const isWorkflowToken = (login) => login === undefined || /^github-actions(?:\[bot\])?$/.test(login);


/***/ }),

/***/ 700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ leftText),
/* harmony export */   Au: () => (/* binding */ unansweredText),
/* harmony export */   G8: () => (/* binding */ doneLines),
/* harmony export */   H9: () => (/* binding */ leftComment),
/* harmony export */   O0: () => (/* binding */ fixSummary),
/* harmony export */   Sh: () => (/* binding */ waitingLine),
/* harmony export */   Vp: () => (/* binding */ nothingFixedText),
/* harmony export */   iq: () => (/* binding */ denialLine),
/* harmony export */   jk: () => (/* binding */ denialComment),
/* harmony export */   rE: () => (/* binding */ FIX_MARKER),
/* harmony export */   rb: () => (/* binding */ RUNS_WAIT),
/* harmony export */   tE: () => (/* binding */ DENIAL_MARKER)
/* harmony export */ });
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8007);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1235);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1213);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4796);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6220);
/* harmony import */ var _refused_push_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7398);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9207);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6266);








/** The starts of our comments, by which later runs find them. They must never change. */
const FIX_MARKER = '<!-- git-parent: not fixed -->';
const DENIAL_MARKER = '<!-- git-parent: not allowed -->';
const MOST_LISTED = 10;
const MOST_IN_SUMMARY = 300;
const ASK = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .REBASE_COMMAND */ .Rt);
const BY_HAND = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git rebase --interactive');
function wordsFor(hindrance) {
    switch (hindrance.kind) {
        case 'closed':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It is closed.`, remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Reopen it, or open a new one.` };
        case 'fork':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Its branch is in a fork, and git-parent never pushes to one.` };
        case 'long-lived':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Its branch is long-lived, and others build on it.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `If it needs its base's commits, merge them in by hand.`,
            };
        case 'draft':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It is a draft.` };
        case 'bot':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It is a bot's, which may stop looking after a branch that somebody else has pushed to.` };
        case 'signed':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Its commits are signed, and the runner's git is not set up to sign them again.` };
        case 'github-stack':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It is in one of GitHub's own stacks, which GitHub rebases after a merge.` };
        case 'circular':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Its base is stacked on it.`, remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Give one of these pull requests another base.` };
        case 'spared':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It passes because ${hindrance.because}.`, remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `To rebase it anyway, do that by hand.` };
        case 'shared-branch':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${pull(hindrance.other)} has the same branch, and would get the commits of this one's base.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Give each pull request a branch of its own.`,
            };
        case 'other-parent':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('base-branch')} makes ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(hindrance.parent)} its parent, and it goes into another branch.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Change its base, or leave that setting out.`,
            };
        case 'conflict':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It conflicts with its base in:`, listing: hindrance };
        case 'altered':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `A rebase would leave these files other than a merge does, as when something was changed inside a merge commit:`,
                listing: hindrance,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Rebase it with ${BY_HAND}, and put those changes back in a commit of their own.`,
            };
        case 'unaccounted':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `A rebase would leave out commits that are not shown to be another branch's:`,
                listing: hindrance,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Rebase it with ${BY_HAND}, and report this as a fault of git-parent.`,
            };
        case 'dilemma':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `That takes a choice which only its author can make.` };
        case 'unfixable':
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It fails for a reason that bringing it up to date does not cure.` };
        case 'empty':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Its base has all of its changes, and GitHub closes a pull request for good once a push leaves it empty.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Close it if it is done with, and give any that are stacked on it its base.`,
            };
        case 'closes':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `The branch would then have all commits of ${pull(hindrance.other)}, which GitHub would close for good.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Merge or close that one first.`,
            };
        case 'overtaken':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Somebody changed ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(hindrance.branch)} meanwhile, so nothing was pushed.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Try again.`,
            };
        case 'refused': {
            const { reason, remedy = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Try again, or push it by hand.` } = (0,_refused_push_js__WEBPACK_IMPORTED_MODULE_1__/* .refusedPush */ .J)(hindrance.said, 'action');
            return { why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `The server refused the push: ${reason}.`, remedy };
        }
        case 'git-failed':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Git failed: ${hindrance.reason}.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Clear that up on the runner, or fix it by hand.`,
            };
        case 'not-retargeted':
            return {
                why: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Its base could not be changed: ${hindrance.reason.replace(/\.$/, '')}.`,
                remedy: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Change it to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(hindrance.base)} by hand. The token needs ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('pull-requests: write')} for that.`,
            };
        case 'failed':
            return { why: [hindrance.problem], remedy: [hindrance.remedy] };
    }
}
const pull = (number) => `#${number}`;
function leftLine({ number, why: hindrance }) {
    const { why, listing = {}, remedy } = wordsFor(hindrance);
    const items = (0,_listing_js__WEBPACK_IMPORTED_MODULE_4__/* .listingFor */ .O)(listing, MOST_LISTED).flatMap((item, at) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${at ? ',' : ''} ${item}`);
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${pull(number)} is not fixed. ${why}${items}${items.length ? '.' : ''}${remedy ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` ${remedy}` : []}`;
}
const leftText = (left) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(leftLine(left));
/** `advice` is the check's, as the pull request now stands. `newBase` is the base that it is yet to be given. */
function leftComment(hindrance, advice, newBase) {
    const { why, listing = {}, remedy } = wordsFor(hindrance);
    const retargeting = newBase === undefined ? [] : [[(0,_blocks_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq)((0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Then change the base to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(newBase)}.`)]];
    const steps = advice && {
        ...advice,
        violations: hindrance.kind === 'unfixable' ? advice.violations : [],
        fix: { ...advice.fix, steps: [...advice.fix.steps, ...retargeting] },
    };
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)([
        FIX_MARKER,
        `**git-parent could not fix this pull request.** ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .markdown */ .wD)(why)}`,
        (0,_listing_js__WEBPACK_IMPORTED_MODULE_4__/* .listingFor */ .O)(listing, MOST_LISTED, true)
            .map((item) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .markdown */ .wD)(item)}`)
            .join('\n'),
        remedy && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .markdown */ .wD)(remedy),
        ...(steps ? (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .failureMarkdown */ .A5)(steps) : []),
    ]).trimEnd();
}
const denialLine = (permission) => permission === 'denied'
    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Only somebody who may push to this repository can ask for ${ASK}. Ask a maintainer to, or rebase the branch by hand.`
    : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${ASK} was not followed, because it could not be read whether you may push to this repository. Try again. If it stays so, the workflow needs a ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('token')} that may read that: on Gitea, an admin's.`;
const denialComment = (permission) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)([DENIAL_MARKER, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .markdown */ .wD)(denialLine(permission))]).trimEnd();
const RUNS_WAIT = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `After a push with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('GITHUB_TOKEN')}, the other checks wait until somebody approves them. With a GitHub App's token in ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('token')}, they start by themselves.`;
const doneLines = ({ fixed, retargeted }) => [
    ...fixed.map(({ pullRequest, branch, from, to }) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Fixed ${pull(pullRequest)}: ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(branch)} went from ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .commitSpan */ .io)(from)} to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .commitSpan */ .io)(to)}.`),
    ...retargeted.map(({ number, base }) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Changed the base of ${pull(number)} to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(base)}.`),
];
const waitingLine = ({ numbers, because }) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Stopped fixing, because ${because}. Left for the next run: ${numbers.map(pull).join(' ')}`;
function fixSummary(outcome, repositoryUrl, runsWait) {
    const { left, waiting } = outcome;
    const lines = [...doneLines(outcome), ...(waiting ? [waitingLine(waiting)] : []), ...left.map(leftLine)];
    const items = lines.slice(0, MOST_IN_SUMMARY).map((line) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .markdown */ .wD)(line, repositoryUrl)}`);
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)(['### Fixes', items.join('\n'), runsWait && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .markdown */ .wD)(RUNS_WAIT)]);
}
const nothingFixedText = ({ message }) => `No pull request is fixed. ${message}`;
const unansweredText = (reason, isRefused) => isRefused
    ? "The token may not comment on a fix. Add 'pull-requests: write' under 'permissions:' in the workflow."
    : `A comment on a fix could not be posted: ${reason}`;


/***/ }),

/***/ 7398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ refusedPush)
/* harmony export */ });
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6220);
// A push that the server refused: its own reason, and what to do about that.

/** The first that matches counts. GitHub calls a queued branch protected too, so the narrower ones come first. */
const KNOWN_REASONS = [
    {
        pattern: /queued for merging|merge queue/i,
        remedy: () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The pull request is in a merge queue. Let it merge, or take it out of the queue first.`,
    },
    {
        pattern: /without .workflows?. (?:permission|scope)/i,
        remedy: (pusher) => pusher === 'action'
            ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The push changes a workflow, which ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('GITHUB_TOKEN')} never may. Set ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('token')} to an App's token that may write workflows, or fix this one by hand.`
            : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The push changes a workflow. Use a token that may change workflows: ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('gh auth refresh --scopes workflow')} gives one.`,
    },
    {
        pattern: /can ?not update more than \d+ branches/i,
        remedy: () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `A stack goes in one push, and the repository limits how many branches that may update. Raise the limit in its settings, or push the layers by hand.`,
    },
    {
        pattern: /force[- ]push|denying non-fast-forward/i,
        remedy: () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `Allow forced pushes to topic branches, or set ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('fix-by: merge')} with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('require: up-to-date follows-rules')}, which forces nothing.`,
    },
    {
        pattern: /verified signatures|unverified commit/i,
        remedy: (pusher) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The new commits must be signed. Set ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('commit.gpgSign')} and ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('user.signingKey')} in ${pusher === 'action' ? "the runner's git" : 'git'}.`,
    },
    {
        pattern: /GH006|GH013|protected branch/i,
        remedy: (pusher) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `A rule protects the branch. Exempt topic branches from it, or let ${pusher === 'action' ? "the token's owner" : 'your account'} bypass it.`,
    },
    {
        pattern: /does not support --atomic/,
        remedy: () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The server cannot take a whole stack in one push. Push the layers by hand, the lowest first.`,
    },
    {
        pattern: /error: 40[13]|HTTP 40[13]|permission.*denied|write access|authentication failed|could not read Username/i,
        isAboutAccess: true,
        remedy: (pusher) => pusher === 'action'
            ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `The token may not push. Add ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('contents: write')} under ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('permissions:')} in the workflow.`
            : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `Check that you are signed in, and may push to this repository.`,
    },
];
const LONGEST_REASON = 600;
/** Progress, git's hints, and what git adds to every failure. */
const NOISE = /^(?:hint:|To |Done$|failed to push some refs|(?:Resolving deltas|Processing|Processed|Checking connectivity)\b)/;
/** `said` is all that `git push` printed. */
function refusedPush(said, pusher) {
    const known = KNOWN_REASONS.find(({ pattern }) => pattern.test(said));
    return { reason: reasonIn(said), remedy: known?.remedy(pusher), isAboutAccess: known?.isAboutAccess ?? false };
}
/** A server gives its reason on `remote:` lines, or in brackets after a rejected ref. */
function reasonIn(said) {
    const lines = said.split(/[\r\n]+/).map((line) => line.trim());
    const explained = tidied(lines.filter((line) => line.startsWith('remote:')));
    const rejections = lines
        .flatMap((line) => /^!.*?\[(?:remote )?rejected\].*? \((.*)\)$/.exec(line)?.[1] ?? [])
        .filter((reason) => !/^atomic (?:push|transaction) fail/.test(reason));
    const fromServer = [...explained, ...rejections.filter((reason) => !explained.length || !/declined/.test(reason))];
    const reasons = new Set(fromServer.length ? fromServer : tidied(lines));
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)([...reasons].join('; '), LONGEST_REASON) || 'it gave no reason';
}
const tidied = (lines) => lines
    .map((line) => line.replace(/^(?:remote:\s*)?(?:(?:fatal|error): |- )?/, '').replace(/[.:]$/, ''))
    .filter((line) => /\w/.test(line) && !NOISE.test(line));


/***/ })

};
;