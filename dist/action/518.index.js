"use strict";
exports.id = 518;
exports.ids = [518];
exports.modules = {

/***/ 8518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listEarly: () => (/* binding */ listEarly)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4384);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2240);
/* harmony import */ var _ls_refs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2594);
/* harmony import */ var _pkt_line_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(734);
// Lists a server's branches in the very first round trip, which git spends on asking what the server can do.
//
// It is the one request to a git server that git does not make. Where it fails in any way, git asks again.









const SILENCE_MS = 3000;
/** The caller waits this long at most for the request to leave. */
const SENDING_MS = 100;
/** Resolves once the request is on its way. */
async function listEarly(url, token, signal) {
    const { request } = await (url.startsWith('https:') ? Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 4708, 23)) : Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 7067, 23)));
    const sent = request(`${url}/git-upload-pack`, {
        method: 'POST',
        agent: false,
        timeout: SILENCE_MS,
        signal,
        headers: {
            authorization: `basic ${(0,_invocation_js__WEBPACK_IMPORTED_MODULE_7__/* .basicCredential */ .gp)(token)}`,
            'accept-encoding': 'gzip',
            'content-type': 'application/x-git-upload-pack-request',
            'git-protocol': 'version=2',
            'user-agent': 'git/git-parent',
        },
    });
    sent.on('timeout', () => sent.destroy()).on('error', () => undefined);
    const refs = (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(sent, 'response')
        .then(([response]) => refsIn(response))
        .catch(() => undefined);
    const hasLeft = new Promise((resolve) => sent.end((0,_pkt_line_js__WEBPACK_IMPORTED_MODULE_8__/* .commandOf */ .Nl)('ls-refs', (0,_ls_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .lsRefsArguments */ .K)([_model_branch_js__WEBPACK_IMPORTED_MODULE_5__/* .BRANCH_PREFIX */ .sM])), resolve));
    await Promise.race([hasLeft, refs, (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(SENDING_MS, undefined, { ref: false })]);
    return { refs };
}
async function refsIn(response) {
    const { statusCode, headers } = response;
    const body = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.buffer)(response);
    if (statusCode !== 200 || headers['content-type'] !== 'application/x-git-upload-pack-result')
        return undefined;
    const reader = new _pkt_line_js__WEBPACK_IMPORTED_MODULE_8__/* .PacketReader */ .KF(node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from([headers['content-encoding'] === 'gzip' ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_4__.gunzipSync)(body) : body]));
    const refs = [];
    let packet = await reader.packet();
    for (; packet !== undefined && typeof packet !== 'string'; packet = await reader.packet())
        refs.push((0,_ls_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .refIn */ .N)(packet));
    return packet === _pkt_line_js__WEBPACK_IMPORTED_MODULE_8__/* .FLUSH */ .ZM && refs.length ? refs : undefined;
}


/***/ })

};
;