"use strict";
exports.id = 640;
exports.ids = [640];
exports.modules = {

/***/ 1640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   logOutcome: () => (/* binding */ logOutcome),
/* harmony export */   tell: () => (/* binding */ tell)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2357);
/* harmony import */ var _fix_pull_outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(800);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _github_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1887);
/* harmony import */ var _github_fixes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7961);
/* harmony import */ var _render_explanation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3590);
/* harmony import */ var _render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(700);
/* harmony import */ var _render_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6266);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3984);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6664);
// The account of a run's fixes: in its log and summary, and on the pull requests.










function logOutcome({ runner }, done, request) {
    if (request && request.permission !== 'granted')
        runner.log((0,_render_text_js__WEBPACK_IMPORTED_MODULE_9__/* .plain */ .pj)((0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .denialLine */ .iq)(request.permission)));
    for (const line of (0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .doneLines */ .G8)(done))
        runner.log((0,_render_text_js__WEBPACK_IMPORTED_MODULE_9__/* .plain */ .pj)(line));
    for (const each of done.left)
        ((0,_fix_pull_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailure */ .N6)(each.why) ? runner.warn : runner.log)((0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .leftText */ .$)(each));
    if (done.waiting)
        runner.warn((0,_render_text_js__WEBPACK_IMPORTED_MODULE_9__/* .plain */ .pj)((0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .waitingLine */ .Sh)(done.waiting)));
}
/** It never rejects. */
async function tell(job, api, now, done, request) {
    const { fixed, retargeted, left, waiting } = done;
    const [notes, denials] = [new _github_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .Comments */ .H(api, _render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .FIX_MARKER */ .rE), new _github_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .Comments */ .H(api, _render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .DENIAL_MARKER */ .tE)];
    const asked = request?.permission === 'granted' ? request.number : undefined;
    const troubles = new Set();
    const noteTrouble = (error) => void troubles.add((0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .unansweredText */ .Au)((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), (0,_github_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .isRefusal */ .vu)(error)));
    const put = async (comments, number, body) => {
        // An edit notifies nobody, and may lie far above the request.
        const change = await comments.change(number, body, { isAnswer: number === request?.number });
        await change?.();
    };
    const settled = fixed.filter(({ pullRequest }) => !left.some(({ number }) => number === pullRequest));
    const [login] = await Promise.all([
        request
            ? (0,_github_fixes_js__WEBPACK_IMPORTED_MODULE_4__/* .react */ .wv)(api, request.commentId, reactionTo(request, done)).catch(noteTrouble)
            : fixed.length > 0
                ? (0,_github_fixes_js__WEBPACK_IMPORTED_MODULE_4__/* .loginOfToken */ .g3)(api).catch(() => undefined)
                : undefined,
        ...settled.map(({ pullRequest }) => put(notes, pullRequest).catch(noteTrouble)),
    ]);
    if (request && request.permission !== 'granted')
        await put(denials, request.number, (0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .denialComment */ .jk)(request.permission)).catch(noteTrouble);
    for (const each of left.filter(({ number, why }) => number === asked || (0,_fix_pull_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .needsAuthor */ .vB)(why)))
        await put(notes, each.number, await commentFor(job, now, done, each)).catch(noteTrouble);
    for (const trouble of troubles)
        job.runner.warn(trouble);
    const runsWait = fixed.length > 0 && (0,_github_fixes_js__WEBPACK_IMPORTED_MODULE_4__/* .isWorkflowToken */ .bP)(login);
    if (runsWait)
        job.runner.log((0,_render_text_js__WEBPACK_IMPORTED_MODULE_9__/* .plain */ .pj)(_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .RUNS_WAIT */ .rb));
    if (fixed.length || retargeted.length || left.length || waiting)
        await job.runner.addToSummary((0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .fixSummary */ .O0)(done, job.repositoryUrl, runsWait));
}
function reactionTo({ number, permission }, { open, fixed, retargeted, left }) {
    const pull = open.find((each) => each.number === number);
    const stack = pull ? (0,_members_js__WEBPACK_IMPORTED_MODULE_8__/* .stackFrom */ .v2)(pull, open).map((each) => each.number) : [number];
    if (permission !== 'granted' || left.some((each) => each.number === number))
        return 'confused';
    if (fixed.some(({ pullRequest }) => stack.includes(pullRequest)) || retargeted.length)
        return 'rocket';
    return left.some((each) => stack.includes(each.number)) ? 'confused' : '+1';
}
/** The line to paste is worked out anew, since the layers beneath may just have moved. */
async function commentFor(job, now, { tasks, open }, { number, why }) {
    const pull = now.targets.open?.find((each) => each.number === number);
    const own = tasks.find((task) => task.pull.number === number);
    const task = own ?? tasks.find((each) => (0,_members_js__WEBPACK_IMPORTED_MODULE_8__/* .stackFrom */ .v2)(each.pull, open).some((member) => member.number === number));
    if (!pull || !task || !(0,_fix_pull_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .isFixedByHand */ .NE)(why))
        return (0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .leftComment */ .H9)(why);
    const base = own?.pull.base ?? pull.base;
    const advice = await (0,_context_js__WEBPACK_IMPORTED_MODULE_7__/* .judgedInFull */ ._$)((0,_members_js__WEBPACK_IMPORTED_MODULE_8__/* .jobFor */ .vw)(task, job), (0,_members_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsFor */ .ec)(task, now.results), { ...pull, base }).then((judged) => (0,_render_explanation_js__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .WE)(judged), () => undefined);
    return (0,_render_pull_fix_js__WEBPACK_IMPORTED_MODULE_6__/* .leftComment */ .H9)(why, advice, base === pull.base ? undefined : base);
}


/***/ })

};
;