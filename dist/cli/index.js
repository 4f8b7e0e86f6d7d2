#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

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

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 8321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 9199:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  bc: () => (/* binding */ SETTING_FLAGS),
  PD: () => (/* binding */ layerFor),
  wG: () => (/* binding */ parseInvocation),
  Wp: () => (/* binding */ usageError)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __nccwpck_require__(4603);
// EXTERNAL MODULE: ./lib/settings/definitions.js + 4 modules
var definitions = __nccwpck_require__(6317);
// EXTERNAL MODULE: ./lib/settings/source.js
var source = __nccwpck_require__(2360);
;// CONCATENATED MODULE: ./lib/cli/arguments.js
// The command line as data.






const SETTING_FLAGS = Object.fromEntries(Object.entries({ ...definitions/* POLICY */.Po, ...definitions/* TARGET */.Qn }).map(([key, definition]) => [(0,definitions/* kebabCase */.kW)(key), definition]));
const FLAGS = {
    ...Object.fromEntries(Object.keys(SETTING_FLAGS).map((name) => [name, { type: 'string' }])),
    directory: { type: 'string', short: 'C' },
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean' },
};
const COMMANDS = ['check', 'list', 'tree', 'hook'];
const usageError = (problem, hint = '') => new errors/* GitParentError */.hx(problem, hint || 'See "git parent -h".');
function parseInvocation(args) {
    const { tokens } = (0,external_node_util_namespaceObject.parseArgs)({ args: [...args], options: FLAGS, strict: false, tokens: true });
    const operands = [];
    const switches = new Set();
    const settings = new Map();
    let command;
    let cwd = '.';
    for (const token of tokens) {
        // After "--", a word such as "check" is a branch.
        if (token.kind === 'option-terminator')
            command ??= 'parent';
        else if (token.kind === 'positional') {
            const named = command ? undefined : COMMANDS.find((name) => name === token.value);
            command ??= named ?? 'parent';
            if (!named)
                operands.push(token.value);
        }
        else {
            const { name, value = '' } = checked(token);
            const earlier = SETTING_FLAGS[name]?.kind.isList ? settings.get(name) : undefined;
            if (name === 'directory')
                cwd = (0,external_node_path_.resolve)(cwd, value);
            else if (name in SETTING_FLAGS)
                settings.set(name, earlier === undefined ? value : `${earlier}\n${value}`);
            else
                switches.add(name);
        }
    }
    const overriding = ['help', 'version'].find((name) => switches.has(name));
    return { command: overriding ?? command ?? 'parent', operands, cwd, json: switches.has('json'), settings };
}
function checked(option) {
    const { name, rawName, value, inlineValue } = option;
    const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
    if (!flag)
        throw usageError(`${(0,suggest/* quoted */.T)(rawName)} is not a flag.`, rawName.length > 2
            ? (0,suggest/* didYouMean */.a)(rawName, Object.keys(FLAGS).map((each) => `--${each}`))
            : '');
    if (flag.type === 'boolean' && value !== undefined)
        throw usageError(`${rawName} takes no value.`);
    if (flag.type === 'string' && (value === undefined || (!inlineValue && value.startsWith('--'))))
        throw usageError(`${rawName} needs a value.`);
    return option;
}
/** The flags as a layer, with the operand as `branch`. */
function layerFor({ operands: [branch, ...extra], settings }) {
    if (branch !== undefined && (extra.length || settings.has('branch')))
        throw usageError(`One branch can be judged at a time, and there are ${(0,suggest/* quoted */.T)(branch)} and ${(0,suggest/* quoted */.T)(extra[0] ?? settings.get('branch') ?? '')}.`, (0,suggest/* didYouMean */.a)(branch, COMMANDS));
    // An unset shell variable must not turn into a verdict on the current branch.
    if (branch?.trim() === '')
        throw usageError('The branch name is empty.', 'Name a branch, or leave it out for the current one.');
    return (0,source/* layerOf */.ZZ)(branch === undefined ? settings : [...settings, ['branch', branch]]);
}


/***/ }),

/***/ 6019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __nccwpck_require__(1255);
// EXTERNAL MODULE: ./lib/graph/walks.js
var walks = __nccwpck_require__(2718);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(8625);
// EXTERNAL MODULE: ./lib/parent/choose.js + 9 modules
var choose = __nccwpck_require__(5539);
// EXTERNAL MODULE: ./lib/parent/eligible.js
var eligible = __nccwpck_require__(8175);
// EXTERNAL MODULE: ./lib/gate/divergence.js
var divergence = __nccwpck_require__(4021);
;// CONCATENATED MODULE: ./lib/gate/overview.js
// Many branches at once, for `git parent list` and `git parent tree`.






/** Every eligible branch, nearest first. The graph must hold the whole history. */
function listRows(graph, subject, index, settings) {
    const { rule, candidates } = (0,choose/* chooseParent */.O)(graph, subject, index, settings);
    const head = graph.node(subject.head);
    const line = (0,walks/* firstParentLine */.v6)(graph, head);
    const distanceOf = (0,walks/* earliestContained */.Fu)(graph, line);
    return (0,eligible/* eligibleFor */.PU)(graph, subject, index, rule)
        .sort(branch/* byName */.nG)
        .map(({ name, tip }) => {
        const { own, missing } = (0,compare/* compare */.UD)(graph, head, tip);
        return {
            branch: name,
            isParent: name === candidates[0]?.name,
            ahead: own.length,
            behind: missing.length,
            mergeCommits: own.reduce((count, node) => count + Number(graph.parents(node).length > 1), 0),
            firstParentDistance: Math.min(distanceOf(tip), line.length),
        };
    })
        .sort((a, b) => a.firstParentDistance - b.firstParentDistance ||
        Number(b.isParent) - Number(a.isParent) ||
        a.ahead - b.ahead ||
        a.behind - b.behind);
}
function treeRow(graph, subject, index, settings) {
    const { branch } = subject;
    const { candidates: [parent], confidence = null, } = (0,choose/* chooseParent */.O)(graph, subject, index, settings);
    if (!parent)
        return { branch, parent: null, confidence, status: 'no-parent', ahead: null, behind: null };
    const tip = graph.node(parent.tip);
    const comparison = (0,compare/* compare */.UD)(graph, graph.node(subject.head), tip);
    const status = (0,divergence/* statusOf */.c)(graph, tip, comparison);
    return {
        branch,
        parent: parent.name,
        confidence,
        status,
        ahead: comparison.own.length,
        behind: comparison.missing.length,
    };
}

// EXTERNAL MODULE: ./lib/engine/judge.js + 7 modules
var judge = __nccwpck_require__(2945);
// EXTERNAL MODULE: ./lib/engine/local.js + 5 modules
var local = __nccwpck_require__(1943);
// EXTERNAL MODULE: ./lib/engine/session.js + 2 modules
var engine_session = __nccwpck_require__(1154);
;// CONCATENATED MODULE: ./lib/engine/overview.js
// Questions about a local repository that need no verdict.







async function parentOf(session, settings) {
    const { view, subject } = await (0,engine_session/* stage */.dw)(session);
    const index = await (0,judge/* readBranchIndex */.p)(view, settings, [subject]);
    return { subject, choice: await view.history.answer((graph) => (0,choose/* chooseParent */.O)(graph, subject, index, settings)) };
}
async function listOf(session, settings) {
    const { view, subject } = await (0,engine_session/* stage */.dw)(session);
    const index = await (0,judge/* readBranchIndex */.p)(view, settings, [subject], Infinity);
    return view.history.answer((graph) => listRows(graph, subject, index, settings));
}
async function treeOf({ repository }, settings) {
    const view = await (0,local/* localView */.pY)(repository);
    const branches = await (0,local/* withoutTwins */.oc)(view.history, repository.branches, () => true);
    if (!branches.length)
        throw new errors/* GitParentError */.hx('No branch has a commit yet.', 'Make one, or fetch.');
    const subjects = branches
        .filter(({ name }) => !(0,branch/* isMachineMade */.zy)(name))
        .sort(branch/* byName */.nG)
        .map(({ name, tip }) => ({ branch: name, head: tip }));
    const index = await (0,judge/* readBranchIndex */.p)(view, settings, subjects, Infinity);
    return view.history.answer((graph) => subjects.map((subject) => treeRow(graph, subject, index, settings)));
}

// EXTERNAL MODULE: ./lib/gate/result.js
var gate_result = __nccwpck_require__(8762);
// EXTERNAL MODULE: ./lib/render/explanation.js
var explanation = __nccwpck_require__(103);
// EXTERNAL MODULE: ./lib/render/text.js
var render_text = __nccwpck_require__(2801);
;// CONCATENATED MODULE: ./lib/render/overview.js

/** Names come last, so that a long one disturbs no column. */
function listText(rows, paint) {
    const columns = (cells) => cells.map((cell) => String(cell).padStart(8)).join('');
    const lines = rows.map(({ branch, isParent, ahead, behind, mergeCommits, firstParentDistance }) => {
        const name = isParent ? paint('green', `* ${(0,render_text/* printable */.g$)(branch)}`) : `  ${(0,render_text/* printable */.g$)(branch)}`;
        return `${columns([firstParentDistance, ahead, behind, mergeCommits])} ${name}`;
    });
    return [paint('dim', `${columns(['distance', 'ahead', 'behind', 'merges'])}   branch`), ...lines, ''].join('\n');
}
const STATUS_STYLES = {
    rebased: 'green',
    behind: 'red',
    'merged-in': 'yellow',
    unrelated: 'red',
    undetermined: 'red',
};
const WIDEST_COLUMN = 56;
/** A taller stack stops being indented, and names its parents. */
const DEEPEST_INDENT = 12;
/** Every row once, depth first. Rows that are each other's parents hang from the first of them. */
function arrange(rows) {
    const byName = new Map(rows.map((row) => [row.branch, row]));
    const children = new Map();
    for (const row of rows)
        if (!children.get(row.parent)?.push(row))
            children.set(row.parent, [row]);
    const roots = rows.filter(({ parent }) => parent === null || !byName.has(parent));
    const places = new Map();
    for (const start of [...roots, ...rows]) {
        let root = start;
        for (const climbed = new Set(); !places.has(root) && !climbed.has(root); root = byName.get(root.parent ?? '') ?? root)
            climbed.add(root);
        const pending = places.has(root) ? [] : [{ row: root, depth: 0, lead: '', trail: '' }];
        for (let place = pending.pop(); place; place = pending.pop()) {
            places.set(place.row, place);
            const { depth, trail } = place;
            const below = (children.get(place.row.branch) ?? []).filter((row) => !places.has(row));
            below.reverse().forEach((row, at) => {
                const [branch, onward] = at ? ['├─ ', '│  '] : ['└─ ', '   '];
                pending.push({
                    row,
                    depth: depth + 1,
                    lead: trail + branch,
                    trail: depth < DEEPEST_INDENT ? trail + onward : trail,
                });
            });
        }
    }
    return [...places.values()];
}
function treeText(rows, current, paint) {
    const places = arrange(rows).map((place) => ({
        ...place,
        name: (0,render_text/* printable */.g$)(place.row.branch) + (place.row.branch === current ? ' *' : ''),
    }));
    const width = Math.min(WIDEST_COLUMN, places.reduce((widest, { lead, name }) => Math.max(widest, lead.length + name.length), 0));
    return places
        .map(({ row, depth, lead, name }) => {
        const { parent, status, ahead, behind, confidence } = row;
        const details = [
            ahead && `${ahead} ahead`,
            behind && `${behind} behind`,
            parent !== null && (depth === 0 || depth > DEEPEST_INDENT + 1) && `on ${(0,render_text/* printable */.g$)(parent)}`,
            confidence === 'ambiguous' && 'parent ambiguous',
        ].filter(Boolean);
        const gap = ' '.repeat(Math.max(0, width - lead.length - name.length) + 2);
        const state = paint(STATUS_STYLES[status] ?? 'dim', details.length ? status.padEnd(10) : status);
        return `${paint('dim', lead)}${row.branch === current ? paint('bold', name) : name}${gap}${state}${details.length ? ` ${details.join(', ')}` : ''}\n`;
    })
        .join('');
}

// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __nccwpck_require__(7791);
// EXTERNAL MODULE: ./lib/render/report.js
var report = __nccwpck_require__(248);
// EXTERNAL MODULE: ./lib/render/terminal.js + 1 modules
var terminal = __nccwpck_require__(4221);
// EXTERNAL MODULE: ./lib/render/violations.js
var violations = __nccwpck_require__(6426);
// EXTERNAL MODULE: ./lib/cli/arguments.js + 1 modules
var cli_arguments = __nccwpck_require__(9199);
// EXTERNAL MODULE: ./lib/cli/output.js
var output = __nccwpck_require__(1517);
;// CONCATENATED MODULE: ./lib/cli/commands.js
// `git parent`, `check`, `list` and `tree`.












/** The result, unless there is no answer. */
async function judged(session, settings, json) {
    const result = await (0,engine_session/* judgeTarget */.dM)(session, settings);
    if (json)
        (0,output/* printJson */.Q2)((0,report/* reportOf */.E)(result));
    if (result.kind === 'undetermined')
        throw result.error;
    return result;
}
const commands_parent = async (session, settings, json) => {
    if (json)
        return (await judged(session, settings, json)).lineage.divergences.length ? output/* EXIT */.dc.yes : output/* EXIT */.dc.no;
    const { subject, choice } = await parentOf(session, settings);
    const [found] = choice.candidates;
    if (found)
        (0,output/* print */.yy)(`${found.name}\n`);
    else
        (0,output/* remark */.Vg)((0,render_text/* plain */.pj)((0,phrase/* say */.cv) `${(0,violations/* nameOf */.V)(subject)} has no parent, because ${choice.because}.`));
    if (choice.confidence === 'ambiguous')
        (0,output/* remark */.Vg)((0,render_text/* plain */.pj)((0,explanation/* parentageOf */.Ne)(choice)));
    return found ? output/* EXIT */.dc.yes : output/* EXIT */.dc.no;
};
const check = async (session, settings, json) => {
    const result = await judged(session, settings, json);
    if (!json)
        (0,output/* print */.yy)((0,terminal/* terminalText */.eR)((0,explanation/* explain */.WE)(result), (0,output/* paintFor */.ev)(process.stdout), (0,gate_result/* onlyWarns */.yY)(result)));
    return (0,gate_result/* passes */.WE)(result) || (0,gate_result/* onlyWarns */.yY)(result) ? output/* EXIT */.dc.yes : output/* EXIT */.dc.no;
};
const list = async (session, settings, json) => {
    const rows = await listOf(session, settings);
    if (json)
        (0,output/* printJson */.Q2)(rows);
    else if (rows.length)
        (0,output/* print */.yy)(listText(rows, (0,output/* paintFor */.ev)(process.stdout)));
    else
        (0,output/* remark */.Vg)('No other branch is eligible.');
    return output/* EXIT */.dc.yes;
};
const tree = async (session, settings, json) => {
    if (session.target.branch !== undefined)
        throw (0,cli_arguments/* usageError */.Wp)('"tree" shows all branches, and takes none.', 'For one branch, use "git parent list BRANCH".');
    const rows = await treeOf(session, settings);
    if (json)
        (0,output/* printJson */.Q2)(rows);
    else
        (0,output/* print */.yy)(treeText(rows, session.repository.currentBranch, (0,output/* paintFor */.ev)(process.stdout)));
    return output/* EXIT */.dc.yes;
};
const COMMANDS = { parent: commands_parent, check, list, tree };
async function runCommand(name, invocation) {
    const session = await (0,engine_session/* openSession */.fA)(invocation.cwd, (0,cli_arguments/* layerFor */.PD)(invocation), output/* warn */.R8);
    return COMMANDS[name](session, await (0,engine_session/* settingsOf */.f5)(session), invocation.json);
}


/***/ }),

/***/ 931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ helpText)
/* harmony export */ });
/* unused harmony exports PURPOSE, SECTIONS, CLOSING */
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9199);
// What the command says about itself. The man page is made from the same lists.

const PURPOSE = "find a branch's parent, and say whether the branch is rebased on it";
const settingEntries = Object.entries(_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .SETTING_FLAGS */ .bc).map(([name, { kind, description, default: fallback }]) => [
    `--${name} ${kind.placeholder}`,
    `${description}${fallback === undefined ? '' : ` Default: ${fallback}.`}`.replaceAll('`', '"'),
]);
const SECTIONS = {
    Commands: [
        ['git parent [BRANCH]', "Print the parent's name. BRANCH may be any commit."],
        ['git parent check [BRANCH]', 'Run the gate, and explain.'],
        ['git parent list [BRANCH]', 'List every eligible branch, nearest first.'],
        ['git parent tree', 'Show all branches under their parents.'],
        ['git parent hook install NAME', 'Install the hook pre-push or pre-receive, with the settings given here.'],
        ['git parent hook NAME', "Run as that hook, reading git's lines on standard input."],
    ],
    Options: [
        ['--json', 'Print the report, or the rows of list and tree, as JSON.'],
        ['-C DIR', 'Run as if started in DIR.'],
        ['-h', 'Print the help.'],
        ['--version', 'Print the version.'],
    ],
    Settings: settingEntries,
    Examples: [
        ['git diff "origin/$(git parent)..."', 'See what this branch changes.'],
        ['git parent check --require rebased,no-fixups', 'Ask for a rebased branch with its fixups folded in.'],
        ['git parent tree --rules git-flow', "See every branch by git-flow's rules."],
        ['git parent hook install pre-push', 'Hear of a problem before pushing.'],
    ],
    'Exit status': [
        ['0', 'There is a parent, or the gate passed.'],
        ['1', 'There is no parent, or a requirement is violated.'],
        ['2', 'No answer could be given.'],
    ],
};
const CLOSING = 'Settings override those in .github/git-parent.yml. The command does not use the network, so fetch first.';
const WIDTH = 80;
const INDENT = 32;
const wrap = (text, width) => text.match(new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?= |$)|\\S+`, 'g')) ?? [];
function entryText([term, meaning], indent) {
    const margin = ' '.repeat(indent);
    const lead = term.length + 4 > indent ? `  ${term}\n${margin}` : `  ${term}`.padEnd(indent);
    return lead + wrap(meaning, WIDTH - indent).join(`\n${margin}`);
}
function helpText() {
    const sections = Object.entries(SECTIONS).map(([title, entries]) => {
        const indent = Math.min(INDENT, 4 + Math.max(...entries.map(([term]) => term.length)));
        return [`${title}:`, ...entries.map((entry) => entryText(entry, indent))].join('\n');
    });
    return `${[`git parent: ${PURPOSE}`, ...sections, wrap(CLOSING, WIDTH).join('\n')].join('\n\n')}\n`;
}


/***/ }),

/***/ 1273:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _git_scratch_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9281);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9199);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6019);
/* harmony import */ var _help_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(931);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1517);
/* harmony import */ var _self_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8226);
// The entry point of `git parent`.







async function run() {
    const invocation = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseInvocation */ .wG)(process.argv.slice(2));
    const { command } = invocation;
    if (command === 'hook')
        return (await __nccwpck_require__.e(/* import() */ 846).then(__nccwpck_require__.bind(__nccwpck_require__, 9846))).runHook(invocation);
    if (command !== 'help' && command !== 'version')
        return (0,_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .runCommand */ .d)(command, invocation);
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(command === 'help' ? (0,_help_js__WEBPACK_IMPORTED_MODULE_4__/* .helpText */ .BK)() : `git-parent ${(0,_self_js__WEBPACK_IMPORTED_MODULE_6__/* .ownVersion */ .X)()}\n`);
    return _output_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.yes;
}
(0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .tolerateClosedPipes */ .ku)();
(0,_git_scratch_js__WEBPACK_IMPORTED_MODULE_1__/* .removeScratchOnSignals */ .r)();
process.exitCode = await run().catch((error) => {
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .remark */ .Vg)((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asOurError */ .Fy)(error).message);
    return _output_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.noAnswer;
});

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 1517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   R8: () => (/* binding */ warn),
/* harmony export */   Vg: () => (/* binding */ remark),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   ev: () => (/* binding */ paintFor),
/* harmony export */   ku: () => (/* binding */ tolerateClosedPipes),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _render_terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4221);
/* harmony import */ var _render_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2801);
// The terminal.


const EXIT = { yes: 0, no: 1, noAnswer: 2 };
const paintFor = (stream) => stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb' ? _render_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .ANSI_PAINT */ .tI : _render_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_PAINT */ .Zo;
function print(text) {
    process.stdout.write(text);
}
const printJson = (value) => print(`${JSON.stringify(value, null, 2)}\n`);
/** One line beside the answer. */
function remark(message) {
    process.stderr.write(`git-parent: ${(0,_render_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(message)}\n`);
}
const warn = (message) => remark(`warning: ${message}`);
/** `git parent list | head` closes the pipe early. That changes neither the answer nor the exit code. */
function tolerateClosedPipes() {
    process.stderr.on('error', () => undefined);
    process.stdout.on('error', (error) => {
        if (error.code === 'EPIPE')
            return;
        remark(`The answer could not be written: ${error.message}.`);
        process.exit(EXIT.noAnswer);
    });
}


/***/ }),

/***/ 8226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ ownPath),
/* harmony export */   X: () => (/* binding */ ownVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
// The installed command itself.


const ownPath = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? '');
function ownVersion() {
    const manifest = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(ownPath(), '..', '..', '..', 'package.json'), 'utf8');
    return JSON.parse(manifest).version;
}


/***/ }),

/***/ 7578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ History),
/* harmony export */   Kj: () => (/* binding */ missingCommit)
/* harmony export */ });
/* unused harmony export MissingCommitError */
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(452);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4480);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(176);
/* harmony import */ var _model_lookup_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7855);
// Reads just enough history to answer the questions that are put to it.





/** A commit that no source has. */
class MissingCommitError extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HistoryError */ .tx {
}
const FIRST_DEPTH = 16;
/** Each round goes this many times further than all before it, so rounds are few and the excess is bounded. */
const GROWTH = 3;
/** Where this share of commits are merges, each generation is wider than the last, so the depth need only double. */
const BUSHY = 0.15;
/** With so few branches, a round for their tips alone costs more than it saves. */
const FEW_TIPS = 32;
class History {
    source;
    #commits = new Map();
    /** For an unread commit, how many generations were read on the way to it. */
    #reached = new Map();
    #unavailable = new Set();
    #wants = [];
    #nextRound;
    #lastReading = Promise.resolve();
    #merges = 0;
    #graph;
    constructor(source) {
        this.source = source;
    }
    /** Reads the commits that branches point at, whose dates say which of them can matter. */
    async readTips(tips, depth = new Set(tips).size > FEW_TIPS ? 1 : FIRST_DEPTH) {
        const unread = [...new Set(tips)].filter((id) => depth === Infinity || !this.#commits.has(id));
        if (unread.length)
            await this.#inTurn(() => this.#read(unread, depth, 0));
    }
    has(id) {
        return this.#commits.has(id);
    }
    /** Asks until the commits and the evidence suffice. Questions that wait at the same time share their rounds. */
    async answer(question) {
        for (;;) {
            this.#graph ??= new _graph_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .Graph */ .TS(this.#commits, this.#unavailable);
            try {
                return question(this.#graph);
            }
            catch (error) {
                if (error instanceof _model_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .NotLoaded */ .LU)
                    await error.loading;
                else if (error instanceof _graph_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .Unread */ .I_)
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
            if (unread.length)
                await this.#satisfy(unread);
        });
        return this.#nextRound;
    }
    /** One reading at a time, so that none asks for what another is about to bring. */
    #inTurn(read) {
        const reading = this.#lastReading.then(read);
        this.#lastReading = reading.catch(() => undefined);
        return reading;
    }
    async #satisfy(wants) {
        const growth = this.#merges > BUSHY * this.#commits.size ? 1 : GROWTH;
        let [depth, reached] = [1, 0];
        for (const want of wants) {
            const before = this.#reached.get(want.id) ?? 0;
            depth = Math.max(depth, Math.min(want.depth, Math.max(FIRST_DEPTH, growth * before)));
            reached = Math.max(reached, before);
        }
        await this.#read([...new Set(wants.map(({ id }) => id))], depth, reached);
    }
    async #read(tips, depth, reached) {
        let known = this.#commits.size;
        await this.source(tips, depth, this.#commits);
        this.#graph = undefined;
        for (const id of tips)
            if (!this.#commits.has(id))
                this.#unavailable.add(id);
        for (const commit of this.#commits.values()) {
            if (known-- > 0)
                continue;
            this.#merges += Number((0,_model_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .isMerge */ .F5)(commit));
            for (const id of commit.parents)
                if (!this.#commits.has(id))
                    this.#reached.set(id, reached + depth);
        }
    }
}
const missingCommit = (id) => new MissingCommitError(`The commit ${id} is not to be had.`, 'If a force-push replaced it, judge the new commit; in a damaged clone, fetch again.');


/***/ }),

/***/ 2945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  z: () => (/* binding */ judgeFor),
  p: () => (/* binding */ readBranchIndex)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __nccwpck_require__(1255);
// EXTERNAL MODULE: ./lib/parent/choose.js + 9 modules
var choose = __nccwpck_require__(5539);
// EXTERNAL MODULE: ./lib/parent/eligible.js
var eligible = __nccwpck_require__(8175);
// EXTERNAL MODULE: ./lib/graph/enough.js
var enough = __nccwpck_require__(6462);
// EXTERNAL MODULE: ./lib/graph/walks.js
var walks = __nccwpck_require__(2718);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(8625);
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
            .sort((a, b) => a.preference - b.preference || (0,branch/* byName */.nG)(a, b));
        return { id: graph.id(node), branches: sharers.map(({ name }) => name) };
    };
    for (const generation of (0,walks/* generations */.YZ)(graph, head)) {
        // What lies nearer may settle it, and spare reading this generation.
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

// EXTERNAL MODULE: ./lib/gate/divergence.js
var divergence = __nccwpck_require__(4021);
;// CONCATENATED MODULE: ./lib/gate/squashes.js
const MOST_SQUASHED_BRANCHES = 5;
/** The own commits that belong to pull requests which have since landed on the parent. */
function squashedCommits({ own, ownLine, arrivals }, { mergedPullsWith }) {
    const squashed = new Set();
    const landedAs = arrivals.map(({ id }) => id);
    for (let round = 0; mergedPullsWith && landedAs.length && round < MOST_SQUASHED_BRANCHES; round++) {
        // A branch that this one was stacked on holds its oldest commits.
        const oldest = ownLine.findLast(({ id }) => !squashed.has(id));
        if (!oldest)
            break;
        for (const { commits } of mergedPullsWith({ commit: oldest.id, landedAs }))
            for (const id of commits)
                squashed.add(id);
        // GitHub lists 250 commits at most, but whatever lies beneath one of them went in too.
        for (const { id, parents } of own)
            if (squashed.has(id))
                for (const parent of parents)
                    squashed.add(parent);
        if (!squashed.has(oldest.id))
            break;
    }
    return squashed;
}

;// CONCATENATED MODULE: ./lib/gate/lineage.js
// Everything that the commit graph has to say about one subject, as plain data.






function traceLineage(graph, subject, index, settings) {
    const parentage = (0,choose/* chooseParent */.O)(graph, subject, index, settings);
    const { rule, byHistory, ...choice } = parentage;
    const divergences = choice.candidates.map((parent) => (0,divergence/* measure */.x)(graph, subject.head, parent));
    return {
        choice,
        rule,
        divergences,
        isLongLived: byHistory.isLongLived,
        cutFrom: byHistory.ranking?.winner.name,
        wrongCut: wrongCutOf(graph, subject, index, parentage),
        shared: nearestSharedCommit(graph, graph.node(subject.head), (0,eligible/* eligibleFor */.PU)(graph, subject, index, rule)),
        squashed: divergences[0] && !subject.isVerdictOnly ? squashedCommits(divergences[0], index) : new Set(),
    };
}
/** The cut is wrong only where the head carries commits of that branch that its allowed parents lack. */
function wrongCutOf(graph, subject, { defaultBranch }, parentage) {
    const { rule, byHistory, candidates } = parentage;
    const { origin } = byHistory;
    if (!rule?.parents.hasAny || !origin)
        return undefined;
    const isAllowed = (name) => rule.parents.matches(name, defaultBranch);
    if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
        return undefined;
    const head = graph.node(subject.head);
    const [through] = (0,compare/* compare */.UD)(graph, head, origin.tip).mergeBases;
    const isInParent = candidates.some(({ name, tip }) => isAllowed(name) && (0,compare/* contains */.gR)(graph, graph.node(tip), origin.fork));
    return through === undefined || isInParent ? undefined : { branch: origin.name, through: graph.id(through) };
}

// EXTERNAL MODULE: ./lib/terms.js
var terms = __nccwpck_require__(2016);
// EXTERNAL MODULE: ./lib/model/subject.js
var model_subject = __nccwpck_require__(5605);
;// CONCATENATED MODULE: ./lib/gate/exemptions.js
// Who is measured, but passes.

function exemptionFor({ subject, lineage, index, settings }) {
    const { pull } = subject;
    const name = (0,model_subject/* ownNameOf */.R)(subject);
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
var requirements = __nccwpck_require__(2743);
;// CONCATENATED MODULE: ./lib/gate/verdict.js



function decide(facts) {
    const { settings, lineage } = facts;
    const requires = (name) => settings.require.some((each) => each === name);
    const exemption = exemptionFor(facts);
    if (exemption) {
        const problem = exemption.baseStillCounts && requires('follows-rules') && (0,requirements/* checkBase */.qD)(facts);
        return problem ? { problems: [problem] } : { problems: [], sparedBecause: exemption.because };
    }
    if (lineage.choice.confidence === 'ambiguous' && settings.whenAmbiguous === 'fail')
        return { problems: [{ kind: 'ambiguous', violation: 'ambiguous' }] };
    const byCandidate = lineage.divergences.map((divergence) => terms/* HISTORY_REQUIREMENTS */.OO.filter(requires).flatMap((name) => (0,requirements/* checkHistory */.X3)(name, divergence, facts) ?? []));
    const holding = byCandidate.findIndex((problems) => !problems.length);
    const onHistory = settings.whenAmbiguous === 'all' ? byCandidate.flat() : holding >= 0 ? [] : (byCandidate[0] ?? []);
    const found = [...onHistory, (0,requirements/* checkBase */.qD)(facts) ?? (0,requirements/* checkCut */.jf)(facts), (0,requirements/* checkName */.I3)(facts)];
    return {
        problems: terms/* REQUIREMENTS */.dq.filter(requires).flatMap((name) => found.find((problem) => problem?.violation === name) ?? []),
        savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : undefined,
    };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./lib/git/git.js + 1 modules
var git = __nccwpck_require__(2934);
;// CONCATENATED MODULE: ./lib/git/transfer.js
// Runs the git commands that use the network: what is worth another try, and what a failure means.



const BACKOFF_SECONDS = (/* unused pure expression or super */ null && ([0.5, 1.5, 4]));
const STALLED = /operation too slow|timed out/i;
const PASSING = /(?:returned error:|HTTP) (?:5\d\d|408|429)|could not resolve|(?:failed|couldn't) (?:to )?connect|connection (?:reset|refused|was reset)|early EOF|unexpected disconnect|hung up|empty reply|transfer closed|recv failure|RPC failed; curl|expected flush|expected '|invalid index-pack|gnutls_handshake|SSL_ERROR_SYSCALL/i;
const REFUSED = /(?:returned error:|HTTP) 40[0134]|could not read (?:Username|Password)|authentication failed|not found/i;
class UnreachableError extends errors/* HistoryError */.tx {
}
/** The result of the first try that succeeds or that another try would not mend. */
async function withRetries(run, log) {
    let stalls = 0;
    for (const seconds of BACKOFF_SECONDS) {
        const result = await run();
        const isStalled = STALLED.test(result.stderr);
        // A stall takes long to notice, so it gets one more try only.
        const isWorthIt = isStalled ? ++stalls < 2 : PASSING.test(result.stderr) && !REFUSED.test(result.stderr);
        if (result.code === 0 || !isWorthIt)
            return result;
        log(`Trying again in ${seconds} s: ${reasonIn(result.stderr)}.`);
        await sleep(seconds * 1000);
    }
    return run();
}
function unreachable({ stderr }) {
    const remedy = REFUSED.test(stderr)
        ? 'Check the token: it needs "contents: read" for this repository.'
        : /certificate|SSL/i.test(stderr)
            ? "Give git the server's certificate authority, in http.sslCAInfo or GIT_SSL_CAINFO."
            : 'Run the job again, or check out with "fetch-depth: 0", which can stand in for the remote.';
    return new UnreachableError(`The history could not be fetched: ${reasonIn(stderr)}.`, remedy);
}

// EXTERNAL MODULE: ./lib/parent/names.js
var names = __nccwpck_require__(8020);
;// CONCATENATED MODULE: ./lib/parent/branch-index.js


function indexBranches(evidence, settings) {
    const considered = evidence.branches.filter(({ name }) => !(0,branch/* isMachineMade */.zy)(name) && !settings.ignore.matches(name));
    const known = new Map();
    const isNamed = (name) => {
        const answer = known.get(name) ?? (name === evidence.defaultBranch || (0,names/* isLongLivedName */.yY)(name) || settings.longLived.matches(name));
        known.set(name, answer);
        return answer;
    };
    const singledOut = singledOutByProtection(evidence, isNamed);
    const isLongLived = (name) => isNamed(name) || singledOut.has(name);
    const baseOf = new Map(evidence.pulls
        ?.filter((pull) => !pull.fromFork)
        .map((pull) => [pull.branch, pull.base])
        .reverse());
    const basesBelow = (name) => {
        const bases = new Set();
        // A long-lived branch ends a stack, even while a release pull request from it is open.
        for (let at = name; !isLongLived(at);) {
            const base = baseOf.get(at);
            if (base === undefined || bases.has(base))
                break;
            bases.add(base);
            at = base;
        }
        return [...bases];
    };
    return { ...evidence, considered, isLongLived, basesBelow };
}
/** Protection marks a branch as long-lived only where most branches go without: one ruleset may cover them all. */
function singledOutByProtection(evidence, isNamed) {
    const marked = new Set(evidence.protectedBranches?.filter((name) => !isNamed(name)));
    const others = marked.size ? evidence.branches.filter(({ name }) => !isNamed(name) && !marked.has(name)) : [];
    return marked.size <= others.length ? marked : new Set();
}

// EXTERNAL MODULE: ./lib/engine/history.js
var engine_history = __nccwpck_require__(7578);
;// CONCATENATED MODULE: ./lib/engine/judge.js
// From subjects to results. Every front comes through here.






async function judgeFor(subjects, view, settings) {
    if (settings.require.includes('named') && !settings.rules.length)
        throw new errors/* SettingError */.L_('require: "named" asks that a rule matches the branch, and there are no rules.', 'Set rules, or drop "named".');
    const { history } = view;
    const index = await readBranchIndex(view, settings, subjects);
    const now = Date.now() / 1000;
    return async (subject) => {
        try {
            const lineage = await history.answer((graph) => traceLineage(graph, subject, index, settings));
            const verdict = await history.answer(() => decide({ subject, lineage, index, settings, now }));
            return { kind: 'judged', subject, settings, lineage, verdict };
        }
        catch (error) {
            // A remote that is out of reach is not about one subject, and the caller may have another source.
            if (!(error instanceof errors/* GitParentError */.hx) || error instanceof UnreachableError)
                throw error;
            return { kind: 'undetermined', subject, settings, error };
        }
    };
}
/** Reads every tip that can matter, and the subjects' heads, in one round. */
async function readBranchIndex({ evidence, history }, settings, subjects, depth) {
    const index = indexBranches(evidence, settings);
    const tips = index.considered.map(({ tip }) => tip);
    await history.readTips([...subjects.map(({ head }) => head), ...tips], depth);
    const lost = tips.find((tip) => !history.has(tip));
    if (lost)
        throw (0,engine_history/* missingCommit */.Kj)(lost);
    return index;
}


/***/ }),

/***/ 1943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  IW: () => (/* binding */ branchNamed),
  dV: () => (/* binding */ defaultBranchOf),
  pY: () => (/* binding */ localView),
  iw: () => (/* binding */ subjectIn),
  oc: () => (/* binding */ withoutTwins)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/git/git.js + 1 modules
var git_git = __nccwpck_require__(2934);
;// CONCATENATED MODULE: ./lib/git/objects.js
// A conversation with one `git cat-file --batch`.

const HEADER = /^([0-9a-f]{40,64}) (\w+) (\d+)$/;
const NEWLINE = 10;
async function withCommitObjects(git, use) {
    const args = ['cat-file', '--batch'];
    const { child, ended } = git.start(args);
    const exit = ended.catch((error) => ({ stderr: String(error) }));
    let asked;
    let parts = [];
    let lacking = 0;
    child.stdout.on('data', (chunk) => {
        parts.push(chunk);
        lacking -= chunk.length;
        if (lacking > 0 || !asked)
            return;
        const buffer = parts.length > 1 ? Buffer.concat(parts) : chunk;
        let at = 0;
        for (let lineEnd = buffer.indexOf(NEWLINE); lineEnd >= 0; lineEnd = buffer.indexOf(NEWLINE, at)) {
            const header = HEADER.exec(buffer.toString('latin1', at, lineEnd));
            const end = header ? lineEnd + Number(header[3]) + 2 : lineEnd + 1;
            lacking = end - buffer.length;
            if (lacking > 0)
                break;
            if (header?.[2] === 'commit')
                asked.found(header[1], buffer, lineEnd + 1, end - 1);
            at = end;
            if (--asked.left === 0)
                asked.resolve();
        }
        parts = at < buffer.length ? [buffer.subarray(at)] : [];
    });
    let death;
    void exit.then((result) => {
        death = (0,git_git/* failure */.V2)(args, result);
        asked?.reject(death);
    });
    const ask = (names, found) => new Promise((resolve, reject) => {
        asked = { left: names.length, found, resolve, reject };
        if (death)
            reject(death);
        child.stdin.write(`${names.join('\n')}\n`);
    });
    try {
        return await use(ask);
    }
    finally {
        child.stdin.end();
        await exit;
    }
}

;// CONCATENATED MODULE: ./lib/git/raw-commit.js
const LONGEST_SUBJECT = 1000;
const FIELDS = /^tree \w+\n((?:parent \w+\n)*)author ([^\n]*>) *(-?\d*).*\ncommitter ([^\n]*>) *(-?\d*).*\n(?:encoding (.*)\n)?/;
/** Some importers wrote broken signatures. The graph is still sound. */
const PARENTS_ALONE = /^tree \w+\n((?:parent \w+\n)*)/;
const [PARENTS, AUTHOR, AUTHORED_AT, COMMITTER, COMMITTED_AT, ENCODING] = [1, 2, 3, 4, 5, 6];
/** The fields and the subject are decoded anew: a slice of `text` would keep every message and signature in memory. */
function parseCommit(id, buffer, start, end) {
    const text = buffer.toString('latin1', start, end);
    const gap = text.indexOf('\n\n');
    const fieldsEnd = gap < 0 ? text.length : gap + 1;
    const signed = text.indexOf('\ngpgsig');
    const header = buffer.toString('latin1', start, start + (signed >= 0 && signed < fieldsEnd ? signed + 1 : fieldsEnd));
    const fields = FIELDS.exec(header) ?? PARENTS_ALONE.exec(header);
    let from = fieldsEnd;
    while (text[from] === '\n')
        from++;
    const paragraphEnd = text.indexOf('\n\n', from);
    const to = Math.min(paragraphEnd < 0 ? text.length : paragraphEnd, from + LONGEST_SUBJECT);
    const encoding = fields?.[ENCODING];
    const paragraph = (encoding && decode(buffer.subarray(start + from, start + to), encoding)) ||
        buffer.toString('utf8', start + from, start + to);
    return {
        id,
        parents: fields?.[PARENTS]?.match(/\w{40,}/g) ?? [],
        author: fields?.[AUTHOR] ?? '',
        authoredAt: Number(fields?.[AUTHORED_AT]) || 0,
        committer: fields?.[COMMITTER] ?? '',
        committedAt: Number(fields?.[COMMITTED_AT]) || 0,
        subject: paragraph.trim().replace(/\r?\n/g, ' '),
    };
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

;// CONCATENATED MODULE: ./lib/git/commits.js


/** On a narrow stretch of history, one question asks this far down the first-parent line, to save round trips. */
const LOOKAHEAD = 32;
const NARROW = 4;
/** Adds to `commits` those that the repository has within `depth` generations of `tips`: what `fetch --depth` would send. */
function readCommits(git, tips, depth, commits) {
    return withCommitObjects(git, async (ask) => {
        const fetched = new Map();
        const keep = (id, buffer, start, end) => {
            if (!commits.has(id))
                fetched.set(id, parseCommit(id, buffer, start, end));
        };
        const seen = new Set(tips);
        for (let level = [...seen], left = depth; level.length && left > 0; left--) {
            const unknown = level.filter((id) => !commits.has(id) && !fetched.has(id));
            const isNarrow = level.length <= NARROW && left < depth;
            if (unknown.length)
                await ask(isNarrow ? unknown.flatMap((id) => lineFrom(id, Math.min(left, LOOKAHEAD))) : unknown, keep);
            const next = [];
            for (const id of level) {
                const commit = commits.get(id) ?? fetched.get(id);
                if (!commit)
                    continue;
                commits.set(commit.id, commit);
                fetched.delete(id);
                for (const parent of commit.parents)
                    if (!seen.has(parent) && seen.add(parent))
                        next.push(parent);
            }
            level = next;
        }
    });
}
const lineFrom = (id, length) => Array.from({ length }, (_, steps) => (steps ? `${id}~${steps}` : id));

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/model/lookup.js
var lookup = __nccwpck_require__(7855);
// EXTERNAL MODULE: ./lib/git/scratch.js + 1 modules
var scratch = __nccwpck_require__(9281);
// EXTERNAL MODULE: ./lib/git/version.js
var version = __nccwpck_require__(2052);
;// CONCATENATED MODULE: ./lib/git/conflicts.js
// Trial merges, for `no-conflicts`. They write objects, so they run in a scratch repository.






const keyOf = ({ head, tip }) => `${head} ${tip}`;
const conflictLookup = (trial) => (0,lookup/* batchedLookup */.KG)(keyOf, async (merges) => {
    const results = await trial(merges);
    return (merge) => {
        const result = results.get(keyOf(merge));
        if (result instanceof errors/* HistoryError */.tx)
            throw result;
        return result;
    };
});
/** Git's defaults, which the user's settings must not change. */
const PINNED = [
    ['merge.renames', 'true'],
    ['merge.renameLimit', '7000'],
    ['merge.directoryRenames', 'conflict'],
    ['merge.renormalize', 'false'],
    ['merge.default', 'text'],
    ['diff.algorithm', 'histogram'],
    // Git knows this name on Windows too.
    ['core.attributesFile', '/dev/null'],
    ['user.name', 'git-parent'],
    ['user.email', 'git-parent@example.invalid'],
];
const requireMergeTree = (git) => (0,version/* requireGit */.o)(git, 2, 38, 'require: "no-conflicts"');
async function tryMerge(git, tip, head) {
    const { code, stdout, stderr } = await git
        .withConfig(PINNED)
        .attempt(['merge-tree', '--write-tree', '--name-only', '--no-messages', '-z', tip, head]);
    const [tree, ...files] = stdout.toString().split('\0').filter(Boolean);
    if (code === 0)
        return undefined;
    if (code === 1 && tree)
        return files;
    return new errors/* HistoryError */.tx(`The trial merge for no-conflicts failed: ${(0,git_git/* reasonIn */.YY)(stderr)}.`, 'It needs the files of both branches, which a partial clone may lack.');
}
const mergeLocally = (git) => async (merges) => {
    await requireMergeTree(git);
    const objects = await git.text(['rev-parse', '--path-format=absolute', '--git-path', 'objects']);
    // In a hook the pushed objects are in quarantine, and the repository's own are the alternates.
    const alternates = [JSON.stringify(objects), git.env.GIT_ALTERNATE_OBJECT_DIRECTORIES]
        .filter(Boolean)
        .join(external_node_path_.delimiter);
    return (0,scratch/* withScratch */.h)(git, merges[0]?.head ?? '', async (scratch) => {
        const borrowing = scratch.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates });
        const results = new Map();
        for (const merge of merges)
            results.set(keyOf(merge), await tryMerge(borrowing, merge.tip, merge.head));
        return results;
    });
};
/** Fetches the trees of three commits for each merge. Git then fetches only the files that both sides changed. */
const mergeRemotely = (remote) => async (merges) => {
    await requireMergeTree(remote.git);
    const ends = merges.flatMap(({ head, tip, bases }) => [head, tip, ...bases]);
    return remote.withSnapshots(ends, async (scratch) => {
        const results = new Map();
        for (const merge of merges) {
            const [base, another] = merge.bases;
            // Several merge bases are merged with each other first, which takes the commits beneath them.
            if (base === undefined || another)
                results.set(keyOf(merge), await remote.withWholeHistory([merge.head, merge.tip], (whole) => tryMerge(whole, merge.tip, merge.head)));
            else
                results.set(keyOf(merge), await mergeSnapshots(scratch, base, merge));
        }
        return results;
    });
};
/** Stands the two trees directly on the base's, since the commits between them are not there. */
async function mergeSnapshots(git, base, { head, tip }) {
    const restate = (commit, ...parent) => git.withConfig(PINNED).text(['commit-tree', '--no-gpg-sign', '-m', commit, ...parent, `${commit}^{tree}`]);
    const root = await restate(base);
    return tryMerge(git, await restate(tip, '-p', root), await restate(head, '-p', root));
}

// EXTERNAL MODULE: ./lib/git/repository.js + 1 modules
var git_repository = __nccwpck_require__(6227);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(8625);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __nccwpck_require__(4603);
// EXTERNAL MODULE: ./lib/parent/names.js
var names = __nccwpck_require__(8020);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __nccwpck_require__(1255);
;// CONCATENATED MODULE: ./lib/parent/twins.js

/**
 * The twin whose tip contains the others. Where they diverge, the local one counts for the branch under test and the
 * remote one for all others: a stray local commit on `main` does not put everyone behind.
 */
function newestTwin(graph, twins, isUnderTest) {
    const isLocal = (twin) => Number(twin.remote === undefined);
    const ordered = twins.toSorted((a, b) => (isUnderTest ? isLocal(b) - isLocal(a) : isLocal(a) - isLocal(b)));
    return ordered.reduce((best, twin) => twin.tip !== best.tip && (0,compare/* contains */.gR)(graph, graph.node(twin.tip), graph.node(best.tip)) ? twin : best);
}

// EXTERNAL MODULE: ./lib/engine/history.js
var engine_history = __nccwpck_require__(7578);
;// CONCATENATED MODULE: ./lib/engine/local.js
// A local repository as a view, and the subjects in it.









function defaultBranchOf(repository, branches = repository.branches) {
    const recorded = [repository.isBare ? repository.currentBranch : undefined, repository.remoteHead];
    return [...recorded, ...names/* CONVENTIONAL_DEFAULTS */.SZ].find((name) => branches.some((branch) => branch.name === name));
}
async function localView(repository, options = {}) {
    const { git, isShallow, narrowRemote } = repository;
    const { branches: all = repository.branches, defaultBranch = defaultBranchOf(repository, all) } = options;
    const widen = narrowRemote === undefined ? '' : `git remote set-branches ${narrowRemote} '*' && `;
    if (isShallow)
        throw new errors/* HistoryError */.tx('This clone is shallow, so it lacks the history that tells the parent.', `Run: ${widen}git fetch --unshallow`);
    if (widen && defaultBranch === undefined)
        throw new errors/* HistoryError */.tx('This clone has only some of the branches, and not the default one.', `Run: ${widen}git fetch`);
    const history = new engine_history/* History */.BZ((tips, depth, commits) => readCommits(git, tips, depth, commits));
    const branches = await withoutTwins(history, all, (name) => name === options.underTest);
    return { evidence: { branches, defaultBranch, conflictsIn: conflictLookup(mergeLocally(git)) }, history };
}
/** One branch for each name. */
async function withoutTwins(history, all, isUnderTest) {
    const byName = new Map();
    for (const branch of all)
        if (!byName.get(branch.name)?.push(branch))
            byName.set(branch.name, [branch]);
    const pairs = [...byName.values()].filter((twins) => twins.length > 1);
    await history.readTips(pairs.flatMap((twins) => (twins.some(({ tip }) => tip !== twins[0].tip) ? twins.map(({ tip }) => tip) : [])));
    const newest = await Promise.all(pairs.map((twins) => history.answer((graph) => newestTwin(graph, twins, isUnderTest(twins[0].name)))));
    for (const twin of newest)
        byName.set(twin.name, [twin]);
    return [...byName.values()].map((twins) => twins[0]);
}
/** The branch that `wanted` names, in any of its spellings. With nothing wanted, the current one. */
function branchNamed({ branches, currentBranch }, wanted) {
    const spellings = wanted === undefined || wanted === 'HEAD' || wanted === '@' ? [currentBranch] : (0,branch/* spellingsOf */.Hz)(wanted);
    const plain = spellings.find((spelling) => branches.some(({ name }) => name === spelling));
    const tracked = wanted?.replace(/^(?:refs\/)?remotes\//, '');
    return plain ?? branches.find(({ name, remote }) => remote !== undefined && `${remote}/${name}` === tracked)?.name;
}
async function subjectIn(repository, { evidence }, wanted) {
    const name = branchNamed(repository, wanted);
    const branch = evidence.branches.find((each) => each.name === name);
    if (branch)
        return { branch: branch.name, head: branch.tip };
    const head = await (0,git_repository/* resolveCommit */.W)(repository.git, wanted ?? 'HEAD');
    if (head)
        return { head };
    if (wanted === undefined)
        throw new errors/* GitParentError */.hx('The current branch has no commit yet.', 'Make one, or name another branch.');
    const hint = (0,suggest/* didYouMean */.a)(wanted, evidence.branches.map((each) => each.name));
    throw new errors/* GitParentError */.hx(`There is no branch or commit ${(0,suggest/* quoted */.T)(wanted)}.`, hint || 'See "git branch --all".');
}


/***/ }),

/***/ 1154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  dM: () => (/* binding */ judgeTarget),
  fA: () => (/* binding */ openSession),
  f5: () => (/* binding */ settingsOf),
  dw: () => (/* binding */ stage)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/git/files.js
var files = __nccwpck_require__(5159);
// EXTERNAL MODULE: ./lib/git/git.js + 1 modules
var git_git = __nccwpck_require__(2934);
// EXTERNAL MODULE: ./lib/git/repository.js + 1 modules
var repository = __nccwpck_require__(6227);
// EXTERNAL MODULE: ./lib/git/version.js
var git_version = __nccwpck_require__(2052);
// EXTERNAL MODULE: ./lib/settings/definitions.js + 4 modules
var definitions = __nccwpck_require__(6317);
// EXTERNAL MODULE: ./lib/settings/file.js
var settings_file = __nccwpck_require__(6647);
;// CONCATENATED MODULE: ./lib/settings/settings.js

/** Each setting of the table from the first layer that has it. The other layers' values are checked as well. */
async function resolve(table, layers) {
    const values = {};
    for (const [key, { kind, default: fallback }] of Object.entries(table)) {
        const name = (0,definitions/* kebabCase */.kW)(key);
        const written = layers.map((layer) => layer.get(name)).filter((value) => value !== undefined);
        // An expression is a default that only the runner can fill in.
        const byDefault = fallback === undefined || fallback.startsWith('${{') ? [] : [{ text: fallback, where: name }];
        values[key] = await kind.parse(written[0] ?? byDefault);
        for (const overridden of written.slice(1))
            await kind.parse(overridden);
    }
    return values;
}
const resolveSettings = (...layers) => resolve(definitions/* POLICY */.Po, layers);

;// CONCATENATED MODULE: ./lib/settings/load.js
// The one place where what was given and the settings file become settings.

/** `given` are the inputs, flags or options. They override the file. */
async function loadSettings(given, file, warn) {
    if (!file)
        return resolveSettings(given);
    // The YAML library is slow to load, and many repositories have no file.
    const { parseSettingsFile } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(350)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4350));
    const { layer, warnings } = parseSettingsFile(file);
    for (const warning of warnings)
        warn(warning);
    return resolveSettings(given, layer);
}

// EXTERNAL MODULE: ./lib/engine/judge.js + 7 modules
var engine_judge = __nccwpck_require__(2945);
// EXTERNAL MODULE: ./lib/engine/local.js + 5 modules
var local = __nccwpck_require__(1943);
;// CONCATENATED MODULE: ./lib/engine/session.js
// What the command, the hooks and the library share: a local repository with its settings.













async function openSession(cwd, given, warn, git = new git_git/* Git */.TU(['-C', cwd])) {
    // Both at once, but an old git explains whatever else fails.
    const [version, opened] = await Promise.allSettled([(0,git_version/* requireGit */.o)(git), (0,repository/* openRepository */.h)(git)]);
    if (version.status === 'rejected')
        throw version.reason;
    if (opened.status === 'rejected')
        throw opened.reason;
    return { cwd, repository: opened.value, given, target: await resolve(definitions/* TARGET */.Qn, [given]), warn };
}
async function defaultBranchFile(repository) {
    const defaultBranch = (0,local/* defaultBranchOf */.dV)(repository);
    const branch = repository.branches.find(({ name }) => name === defaultBranch);
    return branch && (0,files/* settingsFileAt */.f)(repository.git, branch.tip, branch.name);
}
/** The checkout's file, or the default branch's where there is no checkout. */
const usualFile = ({ cwd, repository }) => repository.wayToTop === undefined
    ? defaultBranchFile(repository)
    : (0,settings_file/* usualSettingsFile */.Of)((0,external_node_path_.resolve)((0,external_node_fs_.realpathSync)(cwd), repository.wayToTop));
async function settingsOf(session, find = usualFile) {
    const { cwd, target, given, warn } = session;
    const file = await (target.config === undefined ? find(session) : (0,settings_file/* namedSettingsFile */.Hj)(cwd, target.config));
    return loadSettings(given, file, warn);
}
async function stage({ repository, target }) {
    const view = await (0,local/* localView */.pY)(repository, { underTest: (0,local/* branchNamed */.IW)(repository, target.branch) });
    return { view, subject: await (0,local/* subjectIn */.iw)(repository, view, target.branch) };
}
/** Judges the session's branch. History that cannot be had is a result; any other failure is an error. */
async function judgeTarget(session, settings) {
    try {
        const { view, subject } = await stage(session);
        const judge = await (0,engine_judge/* judgeFor */.z)([subject], view, settings);
        const result = await judge(subject);
        if (result.kind === 'undetermined')
            throw result.error;
        return result;
    }
    catch (error) {
        if (!(error instanceof errors/* HistoryError */.tx))
            throw error;
        return {
            kind: 'undetermined',
            subject: { branch: (0,local/* branchNamed */.IW)(session.repository, session.target.branch) },
            settings,
            error,
        };
    }
}


/***/ }),

/***/ 452:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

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

/***/ 4021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ statusOf),
/* harmony export */   x: () => (/* binding */ measure)
/* harmony export */ });
/* harmony import */ var _graph_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1255);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(176);
// Where a head stands against one parent.


function statusOf(graph, tip, { own, missing, mergeBases }) {
    if (!mergeBases.length)
        return 'unrelated';
    if (!own.length)
        return 'contained';
    if (missing.length)
        return 'behind';
    const isOwn = new Set(own);
    const sitsOnTip = (node) => graph.parents(node).every((parent, at) => isOwn.has(parent) || (parent === tip && at === 0));
    return own.every(sitsOnTip) ? 'rebased' : 'merged-in';
}
function measure(graph, headId, parent) {
    const [head, tip] = [graph.node(headId), graph.node(parent.tip)];
    const comparison = (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, head, tip);
    const { own, missing, mergeBases } = comparison;
    const ownLine = lineWithin(graph, head, own);
    const first = ownLine.at(-1);
    const fork = first === undefined ? head : graph.parents(first)[0];
    const arrivals = fork === undefined || mergeBases.every((base) => base === fork) ? missing : (0,_graph_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(graph, fork, tip).missing;
    const commits = (nodes) => nodes.map((node) => graph.commit(node));
    const ownCommits = inStableOrder(commits(own), headId);
    return {
        parent,
        status: statusOf(graph, tip, comparison),
        mergeBases: mergeBases.map((node) => graph.id(node)),
        own: ownCommits,
        ownLine: commits(ownLine),
        mergesOfParent: ownCommits.filter(bringsInParent(graph, own, fork)),
        behind: missing.length,
        missingLine: commits(lineWithin(graph, tip, missing)),
        fork: fork === undefined ? undefined : graph.id(fork),
        arrivals: commits(arrivals),
        arrivalLine: commits(lineWithin(graph, tip, arrivals)),
        superseded: commits(supersededAmong(graph, own, arrivals)),
    };
}
function lineWithin(graph, tip, nodes) {
    const members = new Set(nodes);
    const line = [];
    for (let node = tip; node !== undefined && members.has(node); node = graph.parents(node)[0])
        line.push(node);
    return line;
}
/** Children first, in an order that depends on the commits alone and not on the order in which they were read. */
function inStableOrder(commits, head) {
    const byId = new Map(commits.map((commit) => [commit.id, commit]));
    const children = new Map();
    for (const id of commits.flatMap(({ parents }) => parents))
        children.set(id, (children.get(id) ?? 0) + 1);
    const ordered = [];
    for (let ready = [head], id = ready.pop(); id !== undefined; id = ready.pop()) {
        const commit = byId.get(id);
        if (!commit)
            continue;
        ordered.push(commit);
        for (const parent of commit.parents)
            if (children.set(parent, (children.get(parent) ?? 0) - 1).get(parent) === 0)
                ready.push(parent);
    }
    return ordered;
}
/** A merge does that by merging a commit of the parent, or a side branch that was cut from it somewhere else. */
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
function supersededAmong(graph, own, arrivals) {
    const keyOf = ({ author, authoredAt, subject }) => `${authoredAt} ${author} ${subject}`;
    const times = new Set(own.map((node) => graph.commit(node).authoredAt));
    const latest = new Map();
    for (const copy of arrivals.map((node) => graph.commit(node)))
        if (times.has(copy.authoredAt) && copy.committedAt > (latest.get(keyOf(copy))?.committedAt ?? -Infinity))
            latest.set(keyOf(copy), copy);
    return own.filter((node) => {
        const copy = latest.get(keyOf(graph.commit(node)));
        return copy !== undefined && (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .isLaterCopy */ .sT)(copy, graph.commit(node));
    });
}


/***/ }),

/***/ 9656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   jc: () => (/* binding */ fixFor),
/* harmony export */   sB: () => (/* binding */ mustNotBeRebased),
/* harmony export */   t: () => (/* binding */ orphanedFixups)
/* harmony export */ });
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8625);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(176);
/* harmony import */ var _model_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5605);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2743);
/* harmony import */ var _shell_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1373);
/* harmony import */ var _stale_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6790);
// The one shell line that repairs a branch.






/** Rewriting a branch that others build on does harm, so such a pull request is offered a setting instead. */
const mustNotBeRebased = ({ subject, lineage }) => lineage.isLongLived && (0,_model_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .ownNameOf */ .R)(subject) !== undefined;
function fixFor(judged) {
    const { subject, lineage, verdict } = judged;
    const has = (kind) => verdict.problems.some((problem) => problem.kind === kind);
    const onto = verdict.problems.find((problem) => 'divergence' in problem)?.divergence ?? lineage.divergences[0];
    if (!onto || mustNotBeRebased(judged) || has('wrong-base') || has('unrelated'))
        return undefined;
    const foldsFixups = has('fixups') && orphanedFixups(onto) < (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .fixupsOf */ .vo)(onto).length;
    if (!foldsFixups && !['behind', 'merged-in', 'merges', 'conflicts', 'wrong-cut'].some(has))
        return undefined;
    const dropsThrough = (has('wrong-cut') ? lineage.wrongCut?.through : undefined) ??
        (0,_stale_js__WEBPACK_IMPORTED_MODULE_3__/* .lastDroppable */ .Y)(onto, onto === lineage.divergences[0] ? lineage.squashed : undefined);
    const flattensMerges = onto.own.some(_model_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .isMerge */ .F5);
    const ref = (0,_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r)(_model_branch_js__WEBPACK_IMPORTED_MODULE_0__/* .BRANCH_PREFIX */ .sM + onto.parent.name);
    const remote = subject.upstreamUrl ?? onto.parent.remote;
    const target = remote === undefined ? ref : 'FETCH_HEAD';
    const branch = subject.localName ?? subject.branch;
    const steps = [
        branch === undefined
            ? `git switch --detach ${subject.head}`
            : `git switch ${branch.startsWith('-') ? '-- ' : ''}${(0,_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r)(branch)}`,
        // FETCH_HEAD works in a fork's clone and in a single-branch one, and leaves the lease on the branch itself alone.
        ...(remote === undefined ? [] : [`git fetch ${(0,_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r)(remote)} ${ref}`]),
        [
            foldsFixups ? 'GIT_SEQUENCE_EDITOR=: GIT_EDITOR=: git rebase --interactive --autosquash' : 'git rebase',
            // The contributor's rebase.rebaseMerges would otherwise keep them.
            ...(flattensMerges ? ['--no-rebase-merges'] : []),
            dropsThrough ? `--onto ${target} ${dropsThrough}` : target,
        ].join(' '),
    ];
    return { command: steps.join(' && '), onto, dropsThrough, flattensMerges };
}
/** How many fixups name no commit of the branch, so that `--autosquash` has nothing to fold them into. */
function orphanedFixups(divergence) {
    const targets = divergence.own.filter(({ subject }) => !_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .FIXUP_PREFIX */ .KR.test(subject));
    const wanted = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .fixupsOf */ .vo)(divergence).map(({ subject }) => subject.replace(_requirements_js__WEBPACK_IMPORTED_MODULE_1__/* .FIXUP_PREFIX */ .KR, ''));
    return wanted.filter((text) => !text || !targets.some(({ id, subject }) => subject.startsWith(text) || id.startsWith(text))).length;
}


/***/ }),

/***/ 2743:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   KR: () => (/* binding */ FIXUP_PREFIX),
/* harmony export */   X3: () => (/* binding */ checkHistory),
/* harmony export */   jf: () => (/* binding */ checkCut),
/* harmony export */   qD: () => (/* binding */ checkBase),
/* harmony export */   vo: () => (/* binding */ fixupsOf)
/* harmony export */ });
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(176);
// What each requirement asks. A check returns the problem, or nothing where the requirement holds.

const FIXUP_PREFIX = /^(?:(?:fixup|squash|amend)! *)+/;
const fixupsOf = ({ own }) => own.filter(({ subject }) => FIXUP_PREFIX.test(subject));
function isTooFarBehind({ behind, missingLine }, { settings, now }) {
    const { maxBehind, maxBehindDays } = settings;
    if (maxBehind === undefined && maxBehindDays === undefined)
        return behind > 0;
    const cutoff = now - (maxBehindDays ?? Infinity) * _model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_;
    return behind > (maxBehind ?? Infinity) || missingLine.some(({ committedAt }) => committedAt < cutoff);
}
const upToDate = (divergence, facts) => isTooFarBehind(divergence, facts) ? { kind: 'behind', commits: divergence.missingLine } : undefined;
const noneOf = (kind, commits) => commits.length ? { kind, commits } : undefined;
const CHECKS = {
    rebased: (divergence, facts) => upToDate(divergence, facts) ?? noneOf('merged-in', divergence.mergesOfParent),
    'up-to-date': upToDate,
    linear: ({ own }) => noneOf('merges', own.filter(_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isMerge */ .F5)),
    'no-fixups': (divergence) => noneOf('fixups', fixupsOf(divergence)),
    'no-conflicts': ({ status, parent, mergeBases }, { subject, index }) => {
        if (status !== 'behind')
            return undefined;
        const files = index.conflictsIn({ head: subject.head, tip: parent.tip, bases: mergeBases });
        return files && { kind: 'conflicts', files };
    },
};
function checkHistory(violation, divergence, facts) {
    if (divergence.status === 'contained')
        return undefined;
    const problem = divergence.status === 'unrelated' ? { kind: 'unrelated' } : CHECKS[violation](divergence, facts);
    return problem && { ...problem, violation, divergence };
}
/** The half of `follows-rules` that is about a declared parent. */
function checkBase({ subject, lineage: { rule, choice }, index }) {
    const base = choice.candidates[0]?.name;
    if (!rule || base === undefined || (choice.source !== 'input' && choice.source !== 'pull-request'))
        return undefined;
    const bottom = choice.source === 'pull-request' ? (index.basesBelow(base).at(-1) ?? subject.pull?.stackBase) : undefined;
    const isAllowed = [base, bottom ?? base].some((name) => rule.parents.matches(name, index.defaultBranch));
    return isAllowed ? undefined : { kind: 'wrong-base', violation: 'follows-rules', rule, base: bottom ?? base };
}
/** The half that is about where the branch was cut. */
function checkCut({ lineage: { rule, wrongCut } }) {
    return rule && wrongCut && { kind: 'wrong-cut', violation: 'follows-rules', rule, cut: wrongCut };
}
function checkName({ subject, lineage, settings }) {
    if (lineage.rule || subject.branch === undefined)
        return undefined;
    return { kind: 'unnamed', violation: 'named', patterns: settings.rules.map(({ pattern }) => pattern.text) };
}


/***/ }),

/***/ 8762:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Sq: () => (/* binding */ violationsOf),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   yY: () => (/* binding */ onlyWarns)
/* harmony export */ });
/* unused harmony export worstFirst */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);

const passes = (result) => result.kind === 'skipped' || (result.kind === 'judged' && !result.verdict.problems.length);
/** `on-violation: warn` covers violations and missing history, but never a bad setting. */
const onlyWarns = (result) => result.settings?.onViolation === 'warn' && (result.kind === 'judged' || result.error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HistoryError */ .tx);
const severityOf = (result) => (result.kind === 'undetermined' ? 2 : Number(!passes(result)));
/** Undetermined before failed before passed, and otherwise as they come. */
const worstFirst = (a, b) => severityOf(b) - severityOf(a);
const violationsOf = (result) => result.kind === 'judged' ? result.verdict.problems.map(({ violation }) => violation) : [];


/***/ }),

/***/ 1373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/** The text as exactly one word of a POSIX shell line. */
const shellWord = (text) => /^[\w./][\w./:@+,-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;


/***/ }),

/***/ 6790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ staleCommits),
/* harmony export */   Y: () => (/* binding */ lastDroppable)
/* harmony export */ });
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(176);
// Own commits that are really the parent's, from before it was rewritten or squash-merged.

function staleCommits({ own, superseded }, squashed = new Set()) {
    const copied = new Set(superseded);
    return own.filter((commit) => copied.has(commit) || squashed.has(commit.id));
}
/** The newest own commit that a rebase can leave out, together with all beneath it, without losing anyone's work. */
function lastDroppable(divergence, squashed = new Set()) {
    const stale = new Set(staleCommits(divergence, squashed));
    const contributors = new Set(divergence.own.filter((commit) => !stale.has(commit)).map(({ committer }) => committer));
    // A commit that was itself amended may hold the contributor's changes, unless somebody else did the amending.
    const isUntouched = (commit) => commit.committedAt === commit.authoredAt ||
        (contributors.size > 0 && !contributors.has(commit.committer) && commit.committer === commit.author);
    const isOwn = new Set(divergence.own.map(({ id }) => id));
    const droppable = new Set();
    for (const commit of divergence.own.toReversed()) {
        const isSafe = squashed.has(commit.id) || (stale.has(commit) && isUntouched(commit));
        const restsOnDroppable = commit.parents.every((id) => droppable.has(id) || !isOwn.has(id));
        if (restsOnDroppable && (isSafe || (0,_model_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isMerge */ .F5)(commit)))
            droppable.add(commit.id);
    }
    return divergence.ownLine.find((commit) => stale.has(commit) && droppable.has(commit.id))?.id;
}


/***/ }),

/***/ 5159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsFileAt)
/* harmony export */ });
/* harmony import */ var _settings_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6647);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2934);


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

/***/ 2934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  TU: () => (/* binding */ Git),
  V2: () => (/* binding */ failure),
  Xg: () => (/* binding */ readConfig),
  YY: () => (/* binding */ reasonIn)
});

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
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
};
/** What ties a git process to one repository. A hook must pass these on; any other repository must not see them. */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|NAMESPACE|SHALLOW_FILE|GRAFT_FILE|PREFIX)$/;
class Git {
    options;
    env;
    /** `options` go before the subcommand, and say which repository is meant. */
    constructor(options = [], env = { ...process.env, ...PINNED }) {
        this.options = options;
        this.env = env;
    }
    /** The same settings, for the repository that `options` name, whichever one the environment does. */
    elsewhere(options) {
        return new Git(options, Object.fromEntries(Object.entries(this.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))));
    }
    /** Naming a repository outright also passes git's ownership check. */
    at(gitDir) {
        return this.elsewhere([`--git-dir=${gitDir}`]);
    }
    withEnv(env) {
        return new Git(this.options, { ...this.env, ...env });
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
    start(args) {
        const child = (0,external_node_child_process_namespaceObject.spawn)('git', [...this.options, ...args], { env: this.env, windowsHide: true });
        // A git that exits early closes its input. Its exit code tells why.
        child.stdin.on('error', () => undefined);
        const stderr = [];
        child.stderr.on('data', (chunk) => stderr.push(chunk));
        const ended = new Promise((resolve, reject) => {
            child.on('error', (error) => reject(new errors/* GitParentError */.hx(`git could not be started (${error.message}).`, 'Install git, and put it on the PATH.')));
            child.on('close', (code) => resolve({ code, stderr: Buffer.concat(stderr).toString() }));
        });
        return { child, ended };
    }
    async attempt(args, input = '') {
        const { child, ended } = this.start(args);
        const stdout = [];
        child.stdout.on('data', (chunk) => stdout.push(chunk));
        child.stdin.end(input);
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
const failure = (args, { stderr }) => new errors/* HistoryError */.tx(`git ${args[0] ?? ''} failed: ${reasonIn(stderr)}.`, 'Check the repository with "git fsck".');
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


/***/ }),

/***/ 6227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ openRepository),
  W: () => (/* binding */ resolveCommit)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(8625);
// EXTERNAL MODULE: ./lib/git/git.js + 1 modules
var git_git = __nccwpck_require__(2934);
;// CONCATENATED MODULE: ./lib/git/refs.js
// The branches of a local repository, local and remote-tracking.


const REMOTES_PREFIX = 'refs/remotes/';
/** In a fork's clone, `upstream` is where the real branches are. */
const trustIn = (remote) => ['origin', 'upstream'].indexOf(remote ?? '');
async function readRefs(git) {
    const [listing, config] = await Promise.all([
        git.text(['for-each-ref', '--format=%(objectname) %(refname) %(symref)', 'refs/heads', 'refs/remotes']),
        (0,git_git/* readConfig */.Xg)(git, '^remote\\..*\\.fetch$'),
    ]);
    const refspecs = refspecsIn(config);
    const branches = [];
    const heads = [];
    for (const line of listing.split('\n').filter(Boolean)) {
        const [tip = '', ref = '', target] = line.split(' ');
        const branch = branchAt(target || ref, refspecs);
        if (branch && !target)
            branches.push({ ...branch, tip });
        if (branch && target && ref.endsWith('/HEAD'))
            heads.push(branch);
    }
    const byTrust = (a, b) => a.remote === b.remote ? 0 : trustIn(b.remote) - trustIn(a.remote) || ((a.remote ?? '') < (b.remote ?? '') ? -1 : 1);
    const fetchesAll = refspecs.some(({ source }) => source === `${branch/* BRANCH_PREFIX */.sM}*` || source === 'refs/*');
    return {
        branches: branches.sort(byTrust),
        remoteHead: heads.sort(byTrust)[0]?.name,
        narrowRemote: fetchesAll ? undefined : refspecs[0]?.remote,
    };
}
/** The most specific first: both a remote's name and a branch's may hold slashes. */
function refspecsIn(config) {
    return config
        .map(([key, value]) => {
        const [source = '', destination = ''] = value.replace(/^\+/, '').split(':');
        return { remote: key.slice('remote.'.length, -'.fetch'.length), source, destination };
    })
        .filter(({ destination }) => destination)
        .sort((a, b) => b.destination.length - a.destination.length);
}
function branchAt(ref, refspecs) {
    const local = (0,branch/* branchOfRef */.V4)(ref);
    if (local !== undefined)
        return { name: local };
    for (const { remote, source, destination } of refspecs) {
        const [before = '', after] = destination.split('*');
        if (after === undefined ? ref !== before : !ref.startsWith(before) || !ref.endsWith(after))
            continue;
        const origin = source.split('*').join(ref.slice(before.length, ref.length - (after?.length ?? 0)));
        // Pull request heads are often fetched under refs/remotes too. They are no branches.
        const name = origin.startsWith('refs/') ? (0,branch/* branchOfRef */.V4)(origin) : origin;
        return name === undefined ? undefined : { name, remote };
    }
    const [remote, ...name] = ref.slice(REMOTES_PREFIX.length).split('/');
    return name.length && remote !== 'pull' && name.join('/') !== 'HEAD' ? { name: name.join('/'), remote } : undefined;
}

;// CONCATENATED MODULE: ./lib/git/repository.js
// A repository on this machine, read without changing it.




async function openRepository(given) {
    // A git from before GIT_NO_LAZY_FETCH would fill a partial clone's gaps from the network.
    const git = given.withEnv({ GIT_ALLOW_PROTOCOL: 'none' });
    const details = Promise.all([readRefs(git), git.textIfAny(['symbolic-ref', '--quiet', 'HEAD'])]);
    // Outside a repository these fail too, but the next command says it best.
    details.catch(() => undefined);
    const kind = await git.attempt([
        'rev-parse',
        '--is-bare-repository',
        '--is-shallow-repository',
        '--is-inside-work-tree',
        '--show-cdup',
    ]);
    if (kind.code !== 0) {
        const remedy = kind.stderr.includes('safe.directory')
            ? "If you trust it, add it to git's safe.directory."
            : 'Run this inside a repository, or name one with -C.';
        throw new errors/* GitParentError */.hx(`No git repository can be read here: ${(0,git_git/* reasonIn */.YY)(kind.stderr)}.`, remedy);
    }
    const [bare, shallow, inWorkTree, wayToTop] = kind.stdout.toString().split(/\r?\n/);
    const [refs, head] = await details;
    return {
        ...refs,
        git,
        isBare: bare === 'true',
        isShallow: shallow === 'true',
        wayToTop: inWorkTree === 'true' ? wayToTop : undefined,
        currentBranch: (0,branch/* branchOfRef */.V4)(head ?? ''),
    };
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

/***/ 9281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r: () => (/* binding */ removeScratchOnSignals),
  h: () => (/* binding */ withScratch)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./lib/git/scratch.js



const inUse = new Set();
function remove(dir) {
    (0,external_node_fs_.rmSync)(dir, { recursive: true, force: true, maxRetries: 5 });
    inUse.delete(dir);
}
/** Lends an empty bare repository that takes ids like `sample`, and removes it afterwards. */
async function withScratch(git, sample, use) {
    const dir = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_path_.resolve)(process.env.RUNNER_TEMP || (0,external_node_os_namespaceObject.tmpdir)()), 'git-parent-'));
    inUse.add(dir);
    try {
        const scratch = git.at(dir);
        await scratch.text([
            'init',
            '--quiet',
            '--bare',
            '--template=',
            `--object-format=${sample.length > 40 ? 'sha256' : 'sha1'}`,
        ]);
        return await use(scratch);
    }
    finally {
        remove(dir);
    }
}
/** For entry points: a cancelled job or a Ctrl-C skips every `finally`. */
function removeScratchOnSignals() {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.once(signal, () => {
            inUse.forEach(remove);
            process.kill(process.pid, signal);
        });
}


/***/ }),

/***/ 2052:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ requireGit)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);

async function requireGit(git, major = 2, minor = 31, purpose = 'git-parent') {
    const { stdout } = await git.at('.').attempt(['--version']);
    const [found = 'unknown', foundMajor = 0, foundMinor = 0] = /(\d+)\.(\d+)[.\d]*/.exec(stdout.toString()) ?? [];
    if (Number(foundMajor) > major || (Number(foundMajor) === major && Number(foundMinor) >= minor))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GitParentError */ .hx(`${purpose} needs git ${major}.${minor} or later, and this git's version is ${found}.`, 'Install a newer git.');
}


/***/ }),

/***/ 1255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   nI: () => (/* binding */ compareKnown)
/* harmony export */ });
/* harmony import */ var _enough_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6462);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4480);


const HEAD = 1;
const OTHER = 2;
const BOTH = HEAD | OTHER;
const BELOW_SHARED = 4;
/** The comparison within the commits read so far. It can overcount; `compare` cannot. */
function compareKnown(graph, head, other) {
    const { edges, edgeStarts } = graph;
    const sides = new Uint8Array(graph.size);
    const [own, missing, mergeBases] = [[], [], []];
    let open = 0;
    const paint = (node, side) => {
        const before = sides[node] ?? 0;
        const after = before | side;
        sides[node] = after;
        open += Number(after < BELOW_SHARED) - Number(before > 0 && before < BELOW_SHARED);
    };
    paint(head, HEAD);
    paint(other, OTHER);
    // Children come first, so a node's paint is final on arrival. Once all that is left lies below a shared commit, stop.
    for (let node = Math.max(head, other); open > 0; node--) {
        const side = sides[node];
        if (!side)
            continue;
        if (side < BELOW_SHARED) {
            open--;
            (side === HEAD ? own : side === OTHER ? missing : mergeBases).push(node);
        }
        const passedOn = side === BOTH ? BOTH | BELOW_SHARED : side;
        for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++)
            paint(edges[at] ?? 0, passedOn);
    }
    mergeBases.sort((a, b) => graph.time(b) - graph.time(a) || (graph.id(a) < graph.id(b) ? -1 : 1));
    return { own, missing, mergeBases };
}
/** The exact comparison, whatever the commit dates say. */
function compare(graph, head, other) {
    const comparison = compareKnown(graph, head, other);
    if (graph.isComplete)
        return comparison;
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
/** Whether `ancestor` is `tip` or one of its ancestors. */
function contains(graph, tip, ancestor) {
    if (!compareKnown(graph, ancestor, tip).own.length)
        return true;
    (0,_enough_js__WEBPACK_IMPORTED_MODULE_0__/* .settle */ .G9)(graph, [tip], [ancestor]);
    return false;
}


/***/ }),

/***/ 6462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ linksTo),
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   dK: () => (/* binding */ horizonOf)
/* harmony export */ });
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(176);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4480);
/* harmony import */ var _walks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2718);
// The one test of whether enough history has been read, for fetching and for local reading alike.



/** How much earlier than a commit its descendants may be dated before dates alone rule them out. */
const CLOCK_TOLERANCE = 7 * _model_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
/** How much history from before the horizon is still looked at, in case its dates are wrong. */
const PATIENCE = { generations: 200, commits: 600 };
/** The date before which a branch is taken not to contain any of `nodes`. */
const horizonOf = (graph, nodes) => nodes.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity) - CLOCK_TOLERANCE;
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
    (0,_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .demand */ .wo)(targets.filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
    // What every target descends from is harmless, so it counts as seen.
    const seen = (0,_walks_js__WEBPACK_IMPORTED_MODULE_2__/* .commonAncestorsOf */ .BH)(graph, (0,_walks_js__WEBPACK_IMPORTED_MODULE_2__/* .bottomsOf */ .eb)(graph, targets));
    const recent = [];
    let old = [];
    const reach = (node) => {
        if (!seen[node])
            (graph.time(node) < horizon ? old : recent).push(node);
        seen[node] = 1;
    };
    const doubts = new Map();
    const follow = (node, depth) => graph.isRead(node) ? graph.parents(node).forEach(reach) : doubts.set(node, depth);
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
    const wants = [...doubts].map(([node, depth]) => graph.want(node, depth));
    if (wants.length)
        (0,_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .demand */ .wo)([...wants, ...linksTo(graph, [...doubts.keys()], targets, horizon)]);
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

/***/ 4480:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I_: () => (/* binding */ Unread),
/* harmony export */   TS: () => (/* binding */ Graph),
/* harmony export */   wo: () => (/* binding */ demand)
/* harmony export */ });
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
const NO_PARENTS = [];
/** The commits read so far, and their parents. A parent that has not been read is a node with no parents. */
class Graph {
    unavailable;
    size;
    isComplete;
    /** All parents in one flat list, for walks over the whole graph. Those of a node start at `edgeStarts[node]`. */
    edges = [];
    edgeStarts = [0];
    #nodes = new Map();
    #ids = [];
    #commits = [];
    #parents = [];
    #times = [];
    #byAuthorDate;
    constructor(commits, unavailable = new Set()) {
        this.unavailable = unavailable;
        // Oldest first where the parents allow it, so that a walk over recent history covers few nodes.
        const pending = [...commits.values()].sort((a, b) => b.committedAt - a.committedAt).map(({ id }) => id);
        for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
            if (this.#nodes.has(id))
                continue;
            const commit = commits.get(id);
            const unplaced = this.#place(id, commit);
            if (unplaced !== undefined)
                pending.push(id, unplaced);
        }
        this.size = this.#ids.length;
        this.isComplete = this.size === commits.size;
    }
    /** Returns a parent that has to be placed first, if there is one. */
    #place(id, commit) {
        const parents = [];
        const time = commit ? commit.committedAt : Infinity;
        for (const parentId of commit?.parents ?? []) {
            const parent = this.#nodes.get(parentId);
            if (parent === undefined)
                return parentId;
            if (!this.#commits[parent])
                this.#times[parent] = Math.min(this.time(parent), time);
            parents.push(parent);
        }
        this.#nodes.set(id, this.#ids.length);
        this.#ids.push(id);
        this.#commits.push(commit);
        this.#parents.push(parents);
        this.edgeStarts.push(this.edges.push(...parents));
        this.#times.push(time);
        return undefined;
    }
    node(id) {
        const node = this.#nodes.get(id);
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
        return this.#ids[node] ?? '';
    }
    isRead(node) {
        return this.#commits[node] !== undefined;
    }
    commit(node) {
        const commit = this.#commits[node];
        if (!commit)
            throw new Unread([this.want(node)]);
        return commit;
    }
    parents(node) {
        return this.#parents[node] ?? NO_PARENTS;
    }
    /** The commit date. For an unread commit it is a guess: that of its oldest known child. */
    time(node) {
        return this.#times[node] ?? 0;
    }
    /** The read commits that were authored in this second. */
    authoredAt(time) {
        if (!this.#byAuthorDate) {
            const index = new Map();
            this.#byAuthorDate = index;
            this.#commits.forEach((commit, node) => {
                if (commit && !index.get(commit.authoredAt)?.push(node))
                    index.set(commit.authoredAt, [node]);
            });
        }
        return this.#byAuthorDate.get(time) ?? [];
    }
    want(node, depth = Infinity) {
        return { id: this.id(node), depth };
    }
}
function demand(wants) {
    if (wants.length)
        throw new Unread(wants);
}


/***/ }),

/***/ 2718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ commonAncestorsOf),
/* harmony export */   Fu: () => (/* binding */ earliestContained),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   YZ: () => (/* binding */ generations),
/* harmony export */   eb: () => (/* binding */ bottomsOf),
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
    for (let node = top; node > floor; node--)
        if (found[node])
            for (const parent of graph.parents(node))
                found[parent] = 1;
    return found;
}
/** The nodes that are known to be ancestors of every target, or the target itself. */
function commonAncestorsOf(graph, targets) {
    const BATCH = 30;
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
            if (own)
                for (const parent of graph.parents(node))
                    bits[parent] = (bits[parent] ?? 0) | own;
        }
    }
    return common;
}
/** The tip, its first parent, and so on: at most `limit` nodes, and none before `floor`. The last may be unread. */
function firstParentLine(graph, tip, limit = Infinity, floor = 0) {
    const line = [];
    let node = tip;
    for (; node !== undefined && node >= floor && line.length < limit; node = graph.parents(node)[0])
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

/***/ 8625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   V4: () => (/* binding */ branchOfRef),
/* harmony export */   nG: () => (/* binding */ byName),
/* harmony export */   oz: () => (/* binding */ requireBranch),
/* harmony export */   sM: () => (/* binding */ BRANCH_PREFIX),
/* harmony export */   zy: () => (/* binding */ isMachineMade)
/* harmony export */ });
/* unused harmony export isQueueEntry */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4603);


const BRANCH_PREFIX = 'refs/heads/';
/** The branch that a full ref name means, if it means one. */
const branchOfRef = (ref) => ref.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : undefined;
/** By code unit, so that the user's language cannot change an answer. */
const byName = (a, b) => a.name < b.name ? -1 : Number(a.name > b.name);
const isQueueEntry = (name) => name.startsWith('gh-readonly-queue/');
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
        .map((spelling) => branches.find((branch) => branch.name === spelling))
        .find((branch) => branch !== undefined);
}


/***/ }),

/***/ 176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ isMerge),
/* harmony export */   aF: () => (/* binding */ isZeroId),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   jh: () => (/* binding */ isCommitId),
/* harmony export */   sT: () => (/* binding */ isLaterCopy)
/* harmony export */ });
const DAY = 86_400;
const isMerge = (commit) => commit.parents.length > 1;
/** Amending and rebasing keep a commit's author and author date, and renew its commit date. */
const isLaterCopy = (copy, original) => copy.author === original.author && copy.authoredAt === original.authoredAt && copy.committedAt > original.committedAt;
const isCommitId = (text) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
/** Git's way to say "no commit", on the creation or deletion of a ref. */
const isZeroId = (id) => /^0+$/.test(id);


/***/ }),

/***/ 7855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KG: () => (/* binding */ batchedLookup),
/* harmony export */   LU: () => (/* binding */ NotLoaded)
/* harmony export */ });
/* unused harmony exports lookup, mapTogether */
// Evidence that costs a request or a process. The pure code asks as if it were at hand; the engine waits and asks again.
class NotLoaded extends Error {
    loading;
    /** `loading` never rejects. A failure is thrown when the query is asked again. */
    constructor(loading) {
        super('More evidence is needed.');
        this.loading = loading;
    }
}
/** The queries of one turn of the event loop reach `load` together. It returns how to answer each of them. */
function batchedLookup(keyOf, load) {
    const batches = new Map();
    let open;
    function openBatch() {
        const loading = new Promise((resolve) => setImmediate(resolve)).then(async () => {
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
/** Like `map`, but what the items need is loaded side by side, not one after another. */
function mapTogether(items, ask) {
    const loading = new Set();
    const answers = [];
    for (const item of items) {
        try {
            answers.push(ask(item));
        }
        catch (error) {
            if (!(error instanceof NotLoaded))
                throw error;
            loading.add(error.loading);
        }
    }
    if (loading.size)
        throw new NotLoaded(Promise.all(loading));
    return answers;
}
const thrower = (error) => () => {
    throw error;
};


/***/ }),

/***/ 5605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ ownNameOf)
/* harmony export */ });
/** The subject's name among this repository's branches. A fork's namesake is another branch. */
const ownNameOf = (subject) => (subject.pull?.fromFork ? undefined : subject.branch);


/***/ }),

/***/ 4603:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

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
    return isClose ? `Did you mean "${nearest}"?` : '';
}
/** A value as it is shown in a message: quoted, and cut where it is long. */
const quoted = (value) => `"${value.length > 80 ? `${value.slice(0, 80)}…` : value}"`;


/***/ }),

/***/ 5539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  O: () => (/* binding */ chooseParent)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __nccwpck_require__(1255);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(8625);
// EXTERNAL MODULE: ./lib/model/subject.js
var model_subject = __nccwpck_require__(5605);
// EXTERNAL MODULE: ./lib/parent/eligible.js
var parent_eligible = __nccwpck_require__(8175);
// EXTERNAL MODULE: ./lib/graph/walks.js
var walks = __nccwpck_require__(2718);
// EXTERNAL MODULE: ./lib/model/commit.js
var model_commit = __nccwpck_require__(176);
// EXTERNAL MODULE: ./lib/parent/names.js
var names = __nccwpck_require__(8020);
;// CONCATENATED MODULE: ./lib/parent/landings.js
// A landing is a commit by which a pull request or a topic arrived on a branch.


const PULL_REQUEST_MERGE = /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/;
const PULL_REQUEST_NUMBER = /\(#\d+\)$/;
const BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/;
/** A squash merge is authored and committed at once. A cherry-pick of one keeps the number, but is committed later. */
const SQUASH_DELAY = 60;
const looksSquashed = (commit) => !(0,model_commit/* isMerge */.F5)(commit) && PULL_REQUEST_NUMBER.test(commit.subject);
function landsPullRequest(commit) {
    if ((0,model_commit/* isMerge */.F5)(commit))
        return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER.test(commit.subject);
    return looksSquashed(commit) && commit.committedAt - commit.authoredAt < SQUASH_DELAY;
}
/** The names in "Merge branch 'from' into into", unless that only brought a branch up to date. */
function landedTopic(commit) {
    const [, from, into] = ((0,model_commit/* isMerge */.F5)(commit) && BRANCH_MERGE.exec(commit.subject)) || [];
    return from && into && from !== into && !(0,names/* isLongLivedName */.yY)(from) ? { from, into } : undefined;
}
const isLanding = (commit) => landsPullRequest(commit) || landedTopic(commit) !== undefined;

// EXTERNAL MODULE: ./lib/graph/enough.js
var enough = __nccwpck_require__(6462);
// EXTERNAL MODULE: ./lib/graph/graph.js
var graph_graph = __nccwpck_require__(4480);
;// CONCATENATED MODULE: ./lib/parent/long-lived.js


/** How many first-parent commits from the tip are looked at. */
const SHAPE_DEPTH = 10;
const FEWEST_LANDINGS = 3;
/**
 * Those of `branches` whose recent commits are mostly landings of their own.
 * `isUnpublished` must hold for the commits that no known long-lived branch has; only those count.
 */
function longLivedByShape(graph, branches, isUnpublished) {
    const landingsAmong = (nodes, { name }) => nodes.flatMap((node) => {
        const commit = graph.commit(node);
        const topic = landedTopic(commit);
        if (topic)
            return topic.into === name ? [{ node, source: topic.from, namesTheBranch: true }] : [];
        return landsPullRequest(commit) ? [{ node, source: commit.id, namesTheBranch: false }] : [];
    });
    // A topic inherits the landings of the branch that it was cut from, so the newest one must be this branch's own.
    const owns = (branch, landing) => landing.namesTheBranch ||
        branches.every((other) => {
            const above = other === branch ? [] : (0,walks/* firstParentLine */.v6)(graph, other.tip, Infinity, landing.node);
            if (above.pop() !== landing.node)
                return true;
            return landing.node === branch.tip && !landingsAmong(above, other).length;
        });
    return branches.filter((branch) => {
        const recent = (0,walks/* firstParentLine */.v6)(graph, branch.tip, SHAPE_DEPTH).filter(isUnpublished);
        const landings = landingsAmong(recent, branch);
        const count = new Set(landings.map(({ source }) => source)).size;
        return (count >= FEWEST_LANDINGS && 2 * count >= recent.length && landings[0] !== undefined && owns(branch, landings[0]));
    });
}

;// CONCATENATED MODULE: ./lib/parent/nearby.js
// Finds the branches near a head, reading back only to where it left a long-lived one.






/** Field by field: a spread takes several times as long, and a tree of a thousand branches makes a million of these. */
function nearbyBranchOf({ name, branch, tip, isDefault, isLongLived, preference }, distance, lineDistance) {
    return { name, branch, tip, isDefault, isLongLived, preference, distance, lineDistance };
}
/** The longest run of merged commits that is still taken for a topic's. */
const LONGEST_TOPIC = 100;
function findNearby(graph, head, eligible) {
    const viewOf = (length) => {
        const line = (0,walks/* firstParentLine */.v6)(graph, head.tip, length).filter((node) => graph.isRead(node));
        const isWhole = line.length < length && !graph.parents(line.at(-1) ?? head.tip).length;
        // Past the root there is no fork to date the horizon from, so no branch is ruled out.
        const horizon = isWhole ? -Infinity : (0,enough/* horizonOf */.dK)(graph, line);
        const live = eligible.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon);
        return { line, horizon, live, distanceOf: (0,walks/* earliestContained */.Fu)(graph, line) };
    };
    const settled = (view) => {
        (0,enough/* settle */.G9)(graph, view.live.map(({ tip }) => tip), view.line, view.horizon);
        return view;
    };
    const shaped = (view) => {
        const published = nearestLongLived(view);
        const isUnpublished = (node) => view.distanceOf(node) < published;
        return longLivedByShape(graph, [head, ...view.live.filter(({ tip }) => isUnpublished(tip))], isUnpublished);
    };
    let view = reachLongLived();
    const lookLongLived = new Set(shaped(view));
    const promoted = new Set(view.live.filter((branch) => lookLongLived.has(branch)));
    const isLongLived = (branch) => branch.isLongLived || promoted.has(branch);
    // A long-lived branch may have merged the head's earlier commits. Then look on, for the one that they were cut from.
    let lineDistanceOf = (0,walks/* earliestContained */.Fu)(graph, view.line, true);
    const leavesALine = () => view.live.some((each) => isLongLived(each) && lineDistanceOf(each.tip) < Infinity);
    for (const limit = view.line.length + LONGEST_TOPIC; !leavesALine() && view.line.length < limit;) {
        const last = view.line.at(-1) ?? head.tip;
        const next = graph.parents(last)[0];
        if (next === undefined || isLanding(graph.commit(last)))
            break;
        graph.commit(next);
        view = settled(viewOf(view.line.length + 1));
        lineDistanceOf = (0,walks/* earliestContained */.Fu)(graph, view.line, true);
    }
    const { line, horizon, distanceOf } = view;
    const live = view.live.map((each) => (promoted.has(each) ? { ...each, isLongLived: true } : each));
    return {
        line,
        horizon,
        branches: live
            .filter(({ tip }) => distanceOf(tip) < Infinity)
            .map((each) => nearbyBranchOf(each, distanceOf(each.tip), lineDistanceOf(each.tip))),
        longLived: live.filter((each) => each.isLongLived),
        headLooksLongLived: lookLongLived.has(head),
    };
    /**
     * The shortest settled view that reaches a long-lived branch, or else the whole line. Views are tried at fixed
     * lengths, so the result does not depend on how much happens to have been read.
     */
    function reachLongLived() {
        for (let length = SHAPE_DEPTH;; length *= 2) {
            const wide = viewOf(length);
            const shortest = shortestReaching(wide);
            if (shortest)
                return settled(viewOf(shortest));
            settled(wide);
            const unread = graph.parents(wide.line.at(-1) ?? head.tip).slice(0, 1);
            if (wide.line.length < length) {
                (0,graph_graph/* demand */.wo)(unread.map((node) => graph.want(node)));
                return wide;
            }
            if (shaped(wide).some((line) => line !== head))
                return wide;
        }
    }
    function shortestReaching({ line, live, distanceOf }) {
        const reached = live.filter(({ isLongLived, tip }) => isLongLived && distanceOf(tip) < Infinity);
        let horizon = Infinity;
        const at = line.findIndex((node, position) => {
            horizon = Math.min(horizon, (0,enough/* horizonOf */.dK)(graph, [node]));
            return reached.some(({ tip, isDefault }) => distanceOf(tip) <= position && (isDefault || graph.time(tip) >= horizon));
        });
        return at < 0 ? undefined : at + 1;
    }
}
const nearestLongLived = ({ live, distanceOf }) => live.reduce((nearest, { isLongLived, tip }) => (isLongLived ? Math.min(nearest, distanceOf(tip)) : nearest), Infinity);
/** How many commits of the head a branch lacks, merged ones included. */
function commitsLacked(graph, { line, horizon }, { tip }) {
    const { own } = (0,compare/* compareKnown */.nI)(graph, line[0] ?? tip, tip);
    (0,enough/* settle */.G9)(graph, [tip], own, Math.min(horizon, (0,enough/* horizonOf */.dK)(graph, own)));
    return own.length;
}

;// CONCATENATED MODULE: ./lib/parent/criteria.js





function least(field, measure) {
    const scores = field.map(measure);
    const best = scores.reduce((lowest, score) => Math.min(lowest, score), Infinity);
    return field.filter((_, at) => scores[at] === best);
}
/** The candidate's first-parent commits after the fork, oldest first. */
const sinceFork = (graph, { tip, fork }) => (0,walks/* firstParentLine */.v6)(graph, tip, Infinity, fork + 1).reverse();
const hasLandings = (graph, nodes) => nodes.some((node) => graph.isRead(node) && isLanding(graph.commit(node)));
/** Of two topics that share commits, the one that takes pull requests is the base of the other. */
const takesLandings = (graph, topic) => topic.isForkOnOwnLine && hasLandings(graph, sinceFork(graph, topic));
/** In git-flow only a hotfix is cut from the default branch, so `develop` fits wherever it has the fork point too. */
const mayBeDevelopmentWork = (branch, field, { name }) => (0,names/* isDevelopmentName */.D5)(branch.name) && !(0,names/* isHotfixName */.ik)(name) && field.some(({ isDefault }) => isDefault);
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
        name: 'own-line',
        because: 'the fork point is on its own line, not merged into it',
        keep: (field, context) => field.filter((each) => each.isForkOnOwnLine || mayBeDevelopmentWork(each, field, context)),
    },
    {
        name: 'not-deployed-to',
        because: 'the others only took these commits in to deploy them',
        keep: (field) => field.filter((each) => !((0,names/* isEnvironmentName */.tq)(each.name) && each.distance < each.leftAt)),
    },
    {
        name: 'there-first',
        because: 'the others were cut from it after the branch was',
        keep: (field, { graph }) => {
            const trunks = field.filter((each) => each.isDefault || (0,names/* isDevelopmentName */.D5)(each.name));
            const cutLater = trunks.flatMap((trunk) => {
                const [next] = sinceFork(graph, trunk);
                if (next === undefined)
                    return [];
                // 0 for a line that has all of the trunk's, and 1 for one that went along with it for a part of the way.
                const along = (0,walks/* earliestContained */.Fu)(graph, next === trunk.tip ? [next] : [trunk.tip, next], true);
                // A default branch that only ever catches up with `develop` was not where the work was done.
                const trails = (branch) => trunks.includes(branch) && (branch.isDefault || along(branch.tip) === 0);
                return field.filter((each) => each !== trunk && along(each.tip) < Infinity && !trails(each));
            });
            return field.filter((each) => !cutLater.includes(each));
        },
    },
    {
        name: 'base-of-the-others',
        because: 'the others are stacked on it',
        keep: (field, { graph, index }) => {
            if (field.some(({ isLongLived }) => isLongLived))
                return field;
            const [tips, names] = [new Set(field.map(({ tip }) => tip)), new Set(field.map(({ name }) => name))];
            const isStacked = (topic) => index.basesBelow(topic.name).some((base) => names.has(base)) ||
                [topic.fork, ...sinceFork(graph, topic)].some((node) => node !== topic.tip && tips.has(node));
            return field.filter((topic) => !isStacked(topic));
        },
    },
    {
        name: 'kept-up-with',
        because: 'the branch has since merged it in',
        keep: (field, { graph, nearby }) => {
            const hasMerged = nearby.line.slice(0, field[0]?.leftAt).some((node) => (0,model_commit/* isMerge */.F5)(graph.commit(node)));
            const isComparable = field.every(({ distance }) => distance === field[0]?.distance);
            return hasMerged && isComparable ? least(field, (each) => commitsLacked(graph, nearby, each)) : field;
        },
    },
    {
        name: 'takes-pull-requests',
        because: 'pull requests land on it',
        keep: (field, { graph }) => field.filter((each) => !each.isLongLived && takesLandings(graph, each)),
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
        name: 'default',
        because: 'it is the default branch',
        keep: (field) => field.filter(({ isDefault }) => isDefault),
    },
    {
        name: 'development',
        because: 'work is usually cut from it',
        keep: (field) => field.filter(({ name }) => (0,names/* isDevelopmentName */.D5)(name)),
    },
    {
        name: 'earlier-version',
        because: 'later versions are cut from earlier ones',
        keep: (field) => field.filter((each) => each.isLongLived && !field.some((other) => (0,names/* isLaterVersion */.F$)(each.name, other.name))),
    },
];
/** A topic that left the head's line where the head itself went on to take pull requests was cut from the head. */
const wasCutFromHead = (topic, { graph, nearby }) => topic.tip !== topic.fork && hasLandings(graph, nearby.line.slice(0, topic.leftAt)) && !takesLandings(graph, topic);

;// CONCATENATED MODULE: ./lib/parent/doubts.js
// Reasons to call a ranking ambiguous although the criteria left a single winner.



/** Whether the branch beneath this topic fits as well as the topic does. */
function isDoubtfulTopic(topic, { graph, index, nearby }) {
    if (topic.isLongLived || takesLandings(graph, topic) || index.basesBelow(topic.name).length)
        return false;
    // Two topics that share commits and have both moved on look alike from either side.
    if (topic.tip !== topic.fork)
        return true;
    // A branch whose first act is a merge was made to bring two branches together, and may be meant for either.
    const first = nearby.line[topic.leftAt - 1];
    return first !== undefined && (0,model_commit/* isMerge */.F5)(graph.commit(first));
}
/** Topics as near as the winner that the head merges again and again, as tools for stacks do with a parent. */
function followedTopics(field, winner, { graph, nearby }) {
    const merged = nearby.line.slice(0, winner.leftAt).flatMap((node) => graph.parents(node).slice(1));
    const topics = field.filter((each) => !each.isLongLived && each.leftAt === winner.leftAt);
    if (merged.length < 2 || !topics.length)
        return [];
    const published = (0,walks/* ancestorsOf */.Gw)(graph, nearby.longLived.map(({ tip }) => tip), winner.fork);
    const unpublished = merged.filter((node) => node > winner.fork && !published[node]).sort((a, b) => b - a);
    // A line that has two of these merged commits meets one first from the top, and another first from the bottom.
    const newest = (0,walks/* earliestContained */.Fu)(graph, unpublished, true);
    const oldest = (0,walks/* earliestContained */.Fu)(graph, unpublished.toReversed(), true);
    return topics.filter(({ tip }) => newest(tip) + oldest(tip) < unpublished.length - 1);
}

;// CONCATENATED MODULE: ./lib/parent/rewrites.js



/**
 * The branches whose own line begins with later copies of the head's older commits.
 * A backup holds the earlier copies, and a backport sits on another long-lived branch, so neither is found.
 */
function findRewrites(graph, nearby) {
    const rewrites = new Map();
    const longLived = nearby.branches.filter(({ isLongLived }) => isLongLived);
    const base = Math.min(...longLived.map(({ distance }) => distance));
    const bases = longLived.filter(({ distance }) => distance === base);
    const positionOf = copiesOf(graph, nearby.line.slice(0, base));
    if (!positionOf.size)
        return rewrites;
    const firstCopyOn = (0,walks/* earliestContained */.Fu)(graph, [...positionOf.keys()], true);
    for (const branch of nearby.branches) {
        // A release line takes cherry-picks all the time, and a branch that lacks the head's base is another line of work.
        if (firstCopyOn(branch.tip) === Infinity || branch.distance > base)
            continue;
        if ((0,names/* isReleaseName */.jn)(branch.name) && !branch.isDefault)
            continue;
        const own = ownLineOf(graph, nearby, branch, bases);
        const copies = own.filter((node) => (positionOf.get(node) ?? Infinity) < branch.distance);
        const distance = Math.min(...copies.map((node) => positionOf.get(node) ?? Infinity));
        const [copy] = copies;
        if (copy === undefined || (!branch.isDefault && copies.at(-1) !== own.at(-1)))
            continue;
        // One commit picked from the middle is no rewrite: most of what lies beneath it must have been copied too.
        const beneath = nearby.line.slice(distance, branch.distance).filter((node) => !(0,model_commit/* isMerge */.F5)(graph.commit(node)));
        if (2 * copies.length > beneath.length)
            rewrites.set(branch, { distance, copy });
    }
    return rewrites;
}
/** Each later copy of a commit of `line`, with the position of its original. */
function copiesOf(graph, line) {
    const positions = new Map();
    const onLine = new Set(line);
    line.forEach((node, position) => {
        const original = graph.commit(node);
        const sameSecond = graph.authoredAt(original.authoredAt);
        // A rewording changes the subject. But where a script made several commits in one second, only that tells them apart.
        const isAlone = !sameSecond.some((other) => other !== node && onLine.has(other));
        for (const other of sameSecond) {
            const copy = graph.commit(other);
            if ((0,model_commit/* isLaterCopy */.sT)(copy, original) && (isAlone || copy.subject === original.subject))
                positions.set(other, position);
        }
    });
    return positions;
}
/** The branch's first-parent commits above those of the head's base. Empty where they sit on another line. */
function ownLineOf(graph, nearby, branch, bases) {
    const fork = nearby.line[branch.distance] ?? branch.tip;
    const line = (0,walks/* firstParentLine */.v6)(graph, branch.tip, Infinity, fork + 1);
    if (branch.isDefault)
        return line;
    const commitsOf = (branches) => (0,walks/* ancestorsOf */.Gw)(graph, branches.filter(({ name }) => name !== branch.name).map(({ tip }) => tip), fork);
    const published = commitsOf(nearby.longLived);
    const foundation = line.find((node) => published[node]);
    if (foundation === undefined)
        return line;
    // A release that was cut after the head left is as near as the trunk is, and is where backports go.
    const trunks = bases.filter(({ name, isDefault }) => isDefault || !(0,names/* isReleaseName */.jn)(name));
    return commitsOf(trunks.length ? trunks : bases)[foundation] ? line.slice(0, line.indexOf(foundation)) : [];
}

;// CONCATENATED MODULE: ./lib/parent/fork-points.js




function candidatesOf(graph, nearby) {
    const { line, branches } = nearby;
    const rewrites = findRewrites(graph, nearby);
    const longLived = branches.filter(({ isLongLived }) => isLongLived);
    const origin = Math.min(...longLived.map(({ lineDistance }) => lineDistance));
    // Plain commits that a branch has only through a merge are a topic that it took in, not a stretch of its own line.
    const tookIn = ({ distance, lineDistance }) => distance < lineDistance &&
        distance < origin &&
        origin < Infinity &&
        !line.slice(distance, Math.min(origin, lineDistance)).some((node) => isLanding(graph.commit(node)));
    // What has landed for good is no longer any topic's, so every branch is measured from where that work began.
    const landedAt = Math.min(...longLived.filter((each) => !(0,names/* isEnvironmentName */.tq)(each.name) && tookIn(each)).map(({ distance }) => distance));
    const forkPointOf = (branch) => {
        const rewrite = rewrites.get(branch);
        if (rewrite)
            return { leftAt: rewrite.distance, fork: rewrite.copy, isForkOnOwnLine: true, wasRewritten: true };
        let leftAt = tookIn(branch) ? Math.min(origin, branch.lineDistance) : branch.distance;
        if (leftAt >= landedAt)
            leftAt = Math.max(leftAt, origin);
        return {
            leftAt,
            fork: line[leftAt] ?? branch.tip,
            isForkOnOwnLine: branch.lineDistance <= leftAt,
            wasRewritten: false,
        };
    };
    return branches.map((each) => Object.assign(nearbyBranchOf(each, each.distance, each.lineDistance), forkPointOf(each)));
}

;// CONCATENATED MODULE: ./lib/parent/rank.js
// Runs the criteria over the candidates, and says how sure the result is.



function narrow(field, criteria, context) {
    let result = { kept: field };
    for (const criterion of criteria) {
        if (result.kept.length < 2)
            break;
        const kept = criterion.keep(result.kept, context);
        const keeps = new Set(kept);
        const dropped = result.kept.filter((each) => !keeps.has(each));
        if (kept.length && dropped.length)
            result = { kept, last: { criterion, dropped } };
    }
    return result;
}
/** Where `isDoubtful` holds for the best candidates, those that would win without them fit as well. */
function rank(candidates, context, isDoubtful) {
    const field = candidates.toSorted(branch/* byName */.nG);
    const { kept, last } = narrow(field, CRITERIA, context);
    const leaning = narrow(kept, LEANINGS, context);
    const [winner] = leaning.kept;
    if (!winner)
        return undefined;
    const fitting = [...leaning.kept, ...kept, ...followedTopics(field, winner, context)];
    for (let best = kept; best[0] && best.every(isDoubtful); fitting.push(...best)) {
        const { leftAt } = best[0];
        best = narrow(field.filter((each) => each.leftAt > leftAt), CRITERIA, context).kept;
    }
    const decider = (leaning.last ?? last)?.criterion ?? NEAREST;
    const because = decider === NEAREST && winner.wasRewritten ? 'the branch grew from an earlier version of it' : decider.because;
    const runnerUp = last?.dropped.toSorted(byPromise)[0]?.branch;
    return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp };
}
const byPromise = (a, b) => a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault);

;// CONCATENATED MODULE: ./lib/parent/nearest.js








function nearestByHistory(graph, subject, index) {
    const name = (0,model_subject/* ownNameOf */.R)(subject) ?? '';
    if (name === index.defaultBranch)
        return { candidates: [], near: [], line: [], isLongLived: true };
    const isNamedLongLived = name !== '' && index.isLongLived(name);
    const eligible = (0,parent_eligible/* eligibleFor */.PU)(graph, subject, index).filter((each) => !isNamedLongLived || !isJunior(each, name));
    const context = gather(graph, subject, index, eligible);
    const isLongLived = isNamedLongLived || (name !== '' && context.nearby.headLooksLongLived);
    const near = candidatesOf(graph, context.nearby);
    const candidates = near.filter((each) => each.isLongLived || (!isLongLived && !isChild(each, context)));
    const isDoubtful = (winner) => isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, context);
    const ranking = rank(candidates, context, isDoubtful);
    const origin = ranking?.winner.isLongLived
        ? ranking
        : rank(candidates.filter((each) => each.isLongLived), context, () => false);
    return { ranking, origin: origin?.winner, candidates, near, line: context.nearby.line, isLongLived };
}
function nearestByRule(graph, subject, index, rule) {
    // Whoever writes a branch's name into a rule as a parent has said that it is no mere topic.
    const eligible = (0,parent_eligible/* eligibleFor */.PU)(graph, subject, index, rule).map((each) => rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each);
    const context = gather(graph, subject, index, eligible);
    const all = candidatesOf(graph, context.nearby);
    const topicsCount = !index.isLongLived(context.name);
    const plausible = all.filter((each) => each.isLongLived || (topicsCount && !isChild(each, context)));
    return rank(plausible.length ? plausible : all, context, (winner) => isDoubtfulTopic(winner, context));
}
function gather(graph, subject, index, eligible) {
    const name = (0,model_subject/* ownNameOf */.R)(subject) ?? '';
    return { graph, index, name, nearby: findNearby(graph, { name, tip: graph.node(subject.head) }, eligible) };
}
/** A topic that came from the head: it contains it, aims a pull request at it, or is its backup. */
function isChild(topic, context) {
    const { name, index } = context;
    if (topic.distance === 0 || topic.leftAt === 0 || wasCutFromHead(topic, context))
        return true;
    return name !== '' && ((0,names/* isBackupName */.iY)(topic.name, name) || index.basesBelow(topic.name).includes(name));
}
/** Whether a branch is of a kind that is cut from the long-lived branch `name`, and never the other way round. */
function isJunior(branch, name) {
    if (branch.isDefault || (0,names/* isTrunkName */.Wp)(branch.name))
        return false;
    if ((0,names/* isTrunkName */.Wp)(name) || (0,names/* isDevelopmentName */.D5)(name))
        return true;
    if ((0,names/* isEnvironmentName */.tq)(branch.name))
        return !(0,names/* isEnvironmentName */.tq)(name);
    return (0,names/* isReleaseName */.jn)(name) && (0,names/* isLaterVersion */.F$)(branch.name, name);
}
const isSenior = (branch, name) => branch.isDefault || (0,names/* isTrunkName */.Wp)(branch.name) || (0,names/* isDevelopmentName */.D5)(branch.name) || (0,names/* isLaterVersion */.F$)(name, branch.name);

;// CONCATENATED MODULE: ./lib/parent/choose.js
// The parent from the first source that applies: the input, the pull request, the rules, history.






function chooseParent(graph, subject, index, settings) {
    const rule = (0,parent_eligible/* ruleFor */.sG)(subject, index, settings);
    const declared = declaredParent(subject, index, settings);
    if (rule)
        (0,parent_eligible/* checkParentsExist */.n0)(rule, index);
    const byHistory = nearestByHistory(graph, subject, index);
    const whyNone = (0,model_subject/* ownNameOf */.R)(subject) === index.defaultBranch ? 'it is the default branch' : 'it grew from no eligible branch';
    const choice = declared ??
        (rule ? ruledParent(graph, subject, index, rule, whyNone) : ranked(byHistory.ranking, 'history', whyNone));
    const { defaultBranch } = index;
    const isFarther = choice.source === 'history' &&
        !byHistory.candidates.some(({ isDefault }) => isDefault) &&
        index.considered.some(({ name }) => name === defaultBranch);
    return { ...choice, fartherDefault: isFarther ? defaultBranch : undefined, rule, byHistory };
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
        const parent = (0,branch/* requireBranch */.oz)(branches, baseBranch, 'base-branch');
        return parent.name === (0,model_subject/* ownNameOf */.R)(subject)
            ? none('it is the base-branch itself')
            : certain(parent, 'input', 'base-branch names it');
    }
    if (!subject.pull)
        return undefined;
    const { base } = subject.pull;
    const parent = branches.find(({ name }) => name === base);
    if (!parent)
        throw new errors/* HistoryError */.tx(`The pull request's base, "${base}", is not among the branches.`, 'Restore that branch, or give the pull request another base.');
    return certain(parent, 'pull-request', 'it is the base of the pull request');
}
function ruledParent(graph, subject, index, rule, whyNone) {
    if (!rule.parents.hasAny)
        return none('its rule gives it none');
    const [only, ...others] = (0,parent_eligible/* eligibleFor */.PU)(graph, subject, index, rule);
    if (others.length)
        return ranked(nearestByRule(graph, subject, index, rule), 'rules', whyNone);
    const isRelated = only && (0,compare/* compare */.UD)(graph, graph.node(subject.head), only.tip).mergeBases.length > 0;
    return isRelated ? certain(only.branch, 'rules', 'it is the only branch that the rule allows') : none(whyNone);
}
function ranked(ranking, source, whyNone) {
    if (!ranking)
        return none(whyNone);
    const { winner, rivals, because, runnerUp } = ranking;
    const candidates = [winner, ...rivals].map(({ branch }) => branch);
    return { candidates, source, confidence: rivals.length ? 'ambiguous' : 'likely', because, runnerUp };
}


/***/ }),

/***/ 8175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PU: () => (/* binding */ eligibleFor),
/* harmony export */   n0: () => (/* binding */ checkParentsExist),
/* harmony export */   sG: () => (/* binding */ ruleFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
/* harmony import */ var _model_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5605);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4603);
// Which branches may be a subject's parent, by the settings alone.



/** The first rule that matches the subject's name. */
function ruleFor(subject, { branches }, { rules }) {
    const { branch, pull } = subject;
    if (branch === undefined)
        return undefined;
    // A line written for one of our own branches says nothing about a fork's namesake.
    const isAboutOurs = (rule) => rule.pattern.isLiteral && branches.some(({ name }) => name === branch);
    return rules.find((rule) => rule.pattern.matches(branch) && !(pull?.fromFork && isAboutOurs(rule)));
}
function checkParentsExist(rule, { branches, defaultBranch }) {
    if (!rule.parents.hasAny || branches.some(({ name }) => rule.parents.matches(name, defaultBranch)))
        return;
    const hint = (0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(rule.parents.texts[0] ?? '', branches.map(({ name }) => name));
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L_(`${rule.where}: the rule "${rule.text}" applies, but no branch matches ${rule.parents.texts.join(' or ')}.`, hint || 'Correct the rule, or create the branch.');
}
/** Every branch but the subject's own and the ignored ones, narrowed to what `rule` allows. */
function eligibleFor(graph, subject, index, rule) {
    const ownName = (0,_model_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .ownNameOf */ .R)(subject);
    const eligible = [];
    for (const branch of index.considered) {
        const { name } = branch;
        const preference = rule ? rule.parents.positionOf(name, index.defaultBranch) : 0;
        if (name === ownName || preference < 0)
            continue;
        const isDefault = name === index.defaultBranch;
        const isLongLived = index.isLongLived(name);
        eligible.push({ name, branch, tip: graph.node(branch.tip), isDefault, isLongLived, preference });
    }
    return eligible;
}


/***/ }),

/***/ 8020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D5: () => (/* binding */ isDevelopmentName),
/* harmony export */   F$: () => (/* binding */ isLaterVersion),
/* harmony export */   SZ: () => (/* binding */ CONVENTIONAL_DEFAULTS),
/* harmony export */   Wp: () => (/* binding */ isTrunkName),
/* harmony export */   iY: () => (/* binding */ isBackupName),
/* harmony export */   ik: () => (/* binding */ isHotfixName),
/* harmony export */   jn: () => (/* binding */ isReleaseName),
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
function isLaterVersion(name, other) {
    const [ours = [], theirs = []] = [name, other].map((text) => text.match(/\d+/g)?.map(Number));
    const differing = ours.findIndex((number, at) => number !== theirs[at]);
    return theirs.length > 0 && differing >= 0 && (ours[differing] ?? 0) > (theirs[differing] ?? -1);
}


/***/ }),

/***/ 103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ne: () => (/* binding */ parentageOf),
/* harmony export */   WE: () => (/* binding */ explain)
/* harmony export */ });
/* unused harmony export baseMismatch */
/* harmony import */ var _gate_fix_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9656);
/* harmony import */ var _gate_stale_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6790);
/* harmony import */ var _model_branch_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8625);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7791);
/* harmony import */ var _violations_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6426);





function explain(result) {
    if (result.kind === 'skipped')
        return {
            state: 'skipped',
            name: result.what,
            headline: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Skipped: ${result.what} has no parent to check`,
            notes: [],
            violations: [],
        };
    if (result.kind === 'undetermined') {
        const { subject, settings, error } = result;
        const name = (0,_violations_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V)(subject);
        const headline = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Cannot tell where ${name} stands`;
        return {
            state: 'undetermined',
            name,
            headline,
            notes: [[error.message]],
            violations: [],
            helpText: settings?.helpText,
        };
    }
    const { subject, settings, lineage, verdict } = result;
    const violations = verdict.problems.map((problem) => (0,_violations_js__WEBPACK_IMPORTED_MODULE_2__/* .violationTextOf */ .K)(problem, result));
    const name = (0,_violations_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .V)(subject);
    const common = { name, violations, parentage: parentageOf(lineage.choice), notes: notesOn(result) };
    if (!violations.length)
        return { ...common, state: 'passed', headline: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${name} ${stateOf(lineage.divergences[0])}` };
    const fix = (0,_gate_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .fixFor */ .jc)(result);
    const headline = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${name} ${allBriefs(violations)}`;
    return {
        ...common,
        state: 'failed',
        headline,
        remedy: fix && remedyOf(fix, result),
        helpText: settings.helpText,
    };
}
function allBriefs(violations) {
    const briefs = [...new Map(violations.map(({ brief }) => [JSON.stringify(brief), brief])).values()];
    return briefs.flatMap((brief, at) => (at === 0 ? brief : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${at === briefs.length - 1 ? ' and ' : ', '}${brief}`));
}
function stateOf(divergence) {
    if (!divergence)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `has no parent`;
    const parent = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(divergence.parent.name);
    if (divergence.status === 'rebased')
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `is rebased on ${parent}`;
    if (divergence.status === 'merged-in')
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `is up to date with ${parent} by a merge`;
    if (divergence.status === 'behind')
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(divergence.behind, 'commit')} behind ${parent}`;
    return divergence.status === 'contained'
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `has no commit that ${parent} lacks`
        : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `shares no history with ${parent}`;
}
function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }) {
    const [parent, ...rivals] = candidates.map(({ name }) => name);
    if (parent === undefined)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `There is no parent, because ${because}.`;
    if (rivals.length)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `The parent is ambiguous: ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(parent)} comes first because ${because}, but ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(rivals, 'and')} ${rivals.length > 1 ? 'fit' : 'fits'} as well.`;
    const second = runnerUp
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `; ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(runnerUp.name)} came second`
        : fartherDefault === undefined
            ? []
            : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `; ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(fartherDefault)} is further back`;
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `The parent is ${confidence === 'likely' ? 'most likely ' : ''}${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(parent)}, because ${because}${second}.`;
}
function notesOn(judged) {
    const [divergence] = judged.lineage.divergences;
    if (!divergence)
        return [];
    const stale = (0,_gate_stale_js__WEBPACK_IMPORTED_MODULE_4__/* .staleCommits */ .M)(divergence, judged.lineage.squashed).length;
    const parent = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(divergence.parent.name);
    const whyItPasses = excuseFor(judged, divergence);
    return [
        ...(stale
            ? [(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It carries ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(stale, 'commit')} that ${parent} now has in a rewritten or squashed form.`]
            : []),
        ...(whyItPasses ? [(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It passes because ${whyItPasses}.`] : []),
    ];
}
/** A pass needs a reason wherever the status alone would let a reader expect a failure. */
function excuseFor({ verdict, settings }, { status }) {
    if (verdict.problems.length)
        return undefined;
    if (verdict.savedBy !== undefined)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `the requirements hold against ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(verdict.savedBy)}`;
    if (verdict.sparedBecause !== undefined)
        return [verdict.sparedBecause];
    if (status === 'rebased' || status === 'contained')
        return undefined;
    const mindsBehind = settings.require.some((name) => name === 'rebased' || name === 'up-to-date');
    if (status === 'behind' && mindsBehind)
        return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `that is within ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(settings.maxBehind === undefined ? 'max-behind-days' : 'max-behind')}`;
    return (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('require')} does not ask for more`;
}
function remedyOf(fix, { lineage }) {
    const notes = [
        lineage.choice.confidence === 'ambiguous' &&
            (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `This takes ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(fix.onto.parent.name)} for the parent. Check that first.`,
        fix.dropsThrough !== undefined &&
            (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `It replays only the branch's own work, and leaves out the commits that it inherited.`,
        fix.flattensMerges && (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Changes that were made inside a merge commit are not replayed.`,
        (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Then push with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git push --force-with-lease')}.`,
        (0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `To undo it, run ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git rebase --abort')} while it is under way, or ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('git reset --keep ORIG_HEAD')} right after.`,
    ];
    return { command: fix.command, notes: notes.filter((note) => note !== false) };
}
/** A declared parent that is not where the pull request goes is usually a stale setting. */
function baseMismatch({ subject: { pull }, settings: { baseBranch } }) {
    if (!pull || baseBranch === undefined || spellingsOf(baseBranch).includes(pull.base))
        return undefined;
    return say `The pull request goes into ${code(pull.base)}, but base-branch is ${code(baseBranch)}, and that is what counts.`;
}


/***/ }),

/***/ 7791:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   io: () => (/* binding */ commitSpan),
/* harmony export */   m_: () => (/* binding */ shortId)
/* harmony export */ });
/* unused harmony export firstThatFit */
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
    return spans.flatMap((span, at) => (at === 0 ? [span] : [at === spans.length - 1 ? ` ${conjunction} ` : ', ', span]));
}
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

/***/ 248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ reportOf)
/* harmony export */ });
/* harmony import */ var _gate_result_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8762);
/* harmony import */ var _gate_stale_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6790);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(176);
/* harmony import */ var _explanation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(103);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7791);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2801);
// A result as data: the Action's outputs, the command's --json, and what the library returns.






function reportOf(result, explanation = (0,_explanation_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(result)) {
    const subject = result.kind === 'skipped' ? undefined : result.subject;
    const lineage = result.kind === 'judged' ? result.lineage : undefined;
    const divergence = lineage?.divergences[0];
    const { headline, parentage, notes, violations, remedy } = explanation;
    return {
        branch: subject?.branch ?? null,
        headSha: subject?.head ?? null,
        parent: divergence?.parent.name ?? null,
        parentSha: divergence?.parent.tip ?? null,
        parentSource: lineage?.choice.source ?? null,
        confidence: lineage?.choice.confidence ?? null,
        candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
        cutFrom: lineage?.cutFrom ?? null,
        sharedCommit: lineage?.shared?.id ?? null,
        sharedWith: [...(lineage?.shared?.branches ?? [])],
        mergeBase: divergence?.mergeBases[0] ?? null,
        firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
        ahead: divergence?.own.length ?? null,
        behind: divergence?.behind ?? null,
        mergeCommits: divergence?.own.filter(_model_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .isMerge */ .F5).length ?? null,
        staleCommits: divergence ? (0,_gate_stale_js__WEBPACK_IMPORTED_MODULE_3__/* .staleCommits */ .M)(divergence, lineage?.squashed).length : null,
        status: result.kind === 'judged' ? (divergence?.status ?? 'no-parent') : result.kind,
        rebased: divergence?.status === 'rebased' || (divergence?.status === 'contained' && divergence.behind === 0),
        passed: (0,_gate_result_js__WEBPACK_IMPORTED_MODULE_0__/* .passes */ .WE)(result),
        violations: (0,_gate_result_js__WEBPACK_IMPORTED_MODULE_0__/* .violationsOf */ .Sq)(result),
        fixCommand: remedy?.command ?? null,
        reasons: {
            verdict: [(0,_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `${headline}.`, ...notes].map((phrase) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(phrase)).join(' '),
            parent: parentage ? (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(parentage) : null,
            violations: violations.map(({ brief, detail, advice }) => [(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)((0,_phrase_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `It ${brief}.`), (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(detail).replace(/:$/, '.'), (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(advice ?? [])].join(' ').trim()),
        },
    };
}


/***/ }),

/***/ 4221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  tI: () => (/* binding */ ANSI_PAINT),
  Zo: () => (/* binding */ NO_PAINT),
  eR: () => (/* binding */ terminalText)
});

// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __nccwpck_require__(7791);
;// CONCATENATED MODULE: ./lib/render/listing.js

const LONGEST_SUBJECT = 100;
const LONGEST_PATH = 200;
/** A line for each of the first `most` commits or files of a violation, and one for the rest. */
function listingFor({ commits, files }, most, quoteSubjects = false) {
    const lines = [
        ...commits.slice(0, most).map(({ id, subject }) => {
            const text = (0,phrase/* clip */.$Q)(subject, LONGEST_SUBJECT);
            return [(0,phrase/* commitSpan */.io)(id), ' ', quoteSubjects ? (0,phrase/* code */.aY)(text) : text];
        }),
        ...files.slice(0, most).map((file) => [(0,phrase/* code */.aY)((0,phrase/* clip */.$Q)(file, LONGEST_PATH))]),
    ];
    const rest = commits.length + files.length - lines.length;
    return rest ? [...lines, [`and ${rest} more`]] : lines;
}

// EXTERNAL MODULE: ./lib/render/text.js
var render_text = __nccwpck_require__(2801);
;// CONCATENATED MODULE: ./lib/render/terminal.js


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
const MOST_LISTED = 10;
function terminalText(explanation, paint, onlyWarns = false) {
    const { state, headline, parentage, notes, violations, remedy, helpText } = explanation;
    const words = (phrase) => (0,render_text/* plain */.pj)(phrase, (name) => paint('cyan', name));
    const [style, label] = onlyWarns && state === 'failed' ? ['yellow', 'WARNING'] : LABELS[state];
    const blocks = [
        [
            `${paint(style, label)}: ${paint('bold', (0,render_text/* plain */.pj)(headline))}.`,
            ...[...(parentage ? [parentage] : []), ...notes].map(words),
        ],
        ...violations.map((violation) => [
            `${paint(style, `[${violation.violation}]`)} ${words(violation.detail)}`,
            ...listingFor(violation, MOST_LISTED).map((line) => `  ${(0,render_text/* plain */.pj)(line)}`),
            ...(violation.advice ? [words(violation.advice)] : []),
        ]),
        remedy ? ['To fix it:', `  ${paint('bold', (0,render_text/* printable */.g$)(remedy.command))}`, ...remedy.notes.map(words)] : [],
        helpText === undefined ? [] : (0,render_text/* printableLines */.fk)(helpText),
    ];
    return `${blocks
        .filter((lines) => lines.length)
        .map((lines) => lines.join('\n'))
        .join('\n\n')}\n`;
}


/***/ }),

/***/ 2801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   fk: () => (/* binding */ printableLines),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/* unused harmony export inertInLog */
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7791);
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

/***/ 6426:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ violationTextOf),
/* harmony export */   V: () => (/* binding */ nameOf)
/* harmony export */ });
/* harmony import */ var _gate_fix_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9656);
/* harmony import */ var _model_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(176);
/* harmony import */ var _phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7791);
// The words for each kind of problem.



const nameOf = ({ branch, head } = {}) => branch !== undefined ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(branch) : head !== undefined ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .commitSpan */ .io)(head) : 'the branch';
function violationTextOf(problem, judged) {
    const { commits = [], files = [] } = 'divergence' in problem ? problem : {};
    const words = 'divergence' in problem ? aboutHistory(problem, judged) : aboutPolicy(problem, judged);
    const takesRebase = problem.kind === 'wrong-cut' || ('divergence' in problem && problem.kind !== 'unrelated');
    const advice = takesRebase && (0,_gate_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .mustNotBeRebased */ .sB)(judged)
        ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${nameOf(judged.subject)} looks long-lived, and rewriting such a branch does harm. If it is one, list it in the ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('long-lived')} setting; if not, move the work to a topic branch.`
        : words.advice;
    return { ...words, violation: problem.violation, commits, files, advice };
}
const BRIEFS = {
    rebased: (parent) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `is not rebased on ${parent}`,
    'up-to-date': (parent) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `is not up to date with ${parent}`,
    linear: () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `has merge commits`,
    'no-fixups': () => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `has fixup commits`,
    'no-conflicts': (parent) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `conflicts with ${parent}`,
};
function aboutHistory(problem, { settings }) {
    const { divergence, commits = [], files = [] } = problem;
    const parent = (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(divergence.parent.name);
    const brief = BRIEFS[problem.violation](parent);
    switch (problem.kind) {
        case 'unrelated':
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `shares no history with ${parent}`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `The two have no commit in common.`,
                advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Check that ${parent} is the right parent. If it is, cut a new branch from it and cherry-pick the work.`,
            };
        case 'behind':
            return {
                brief,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `It is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(divergence.behind, 'commit')} behind${allowanceFor(commits, settings)}:`,
            };
        case 'merged-in':
            return { brief, detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `It took ${parent} in by ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(commits.length, 'merge')}:` };
        case 'merges':
            return { brief, detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `It has ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(commits.length, 'merge')} of its own:` };
        case 'fixups':
            return {
                brief,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `It has ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(commits.length, 'commit')} still to be folded in:`,
                advice: (0,_gate_fix_js__WEBPACK_IMPORTED_MODULE_0__/* .orphanedFixups */ .t)(divergence)
                    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `A fixup that names no commit of this branch cannot be folded in by itself: reword it, or move it by hand, in ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('git rebase --interactive')}.`
                    : undefined,
            };
        case 'conflicts':
            return {
                brief,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Merging it would stop at ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(files.length, 'file')}:`,
                advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Resolve each conflict when the rebase stops at it, and go on with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('git rebase --continue')}.`,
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
const allowedBy = ({ pattern, parents }) => (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `The rule for ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(pattern.text)} allows ${parents.hasAny ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(parents.texts, 'or') : 'no parent'}`;
function aboutPolicy(problem, { lineage: { choice } }) {
    switch (problem.kind) {
        case 'wrong-base': {
            const { rule, base } = problem;
            const setting = choice.source === 'input' ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('base-branch') : "the pull request's base";
            const place = base === choice.candidates[0]?.name ? setting : 'the base at the bottom of its stack';
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `may not go into ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(base)}`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${allowedBy(rule)}.`,
                advice: rule.parents.hasAny
                    ? (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Change ${place} to ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(rule.parents.texts, 'or')}.`
                    : (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `If such merges are meant to be, add ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`-> ${base}`)} to the rule.`,
            };
        }
        case 'wrong-cut':
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `was cut from ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(problem.cut.branch)}, against its rule`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `${allowedBy(problem.rule)}. Merged as it stands, it would bring commits of ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(problem.cut.branch)} along.`,
            };
        case 'unnamed':
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `has a name that no rule matches`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `The rules match ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(problem.patterns, 'and', 30)}.`,
                advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Rename it with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('git branch --move NEW-NAME')}, and push it under the new name.`,
            };
        case 'ambiguous':
            return {
                brief: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `has no clear parent`,
                detail: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `History fits ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(choice.candidates.map(({ name }) => name), 'and')} alike, and ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('when-ambiguous')} is ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('fail')}.`,
                advice: (0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .say */ .cv) `Open a pull request, or settle it with ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('base-branch')} or ${(0,_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('rules')}.`,
            };
    }
}


/***/ }),

/***/ 6317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  hr: () => (/* binding */ ACTION),
  Po: () => (/* binding */ POLICY),
  Qn: () => (/* binding */ TARGET),
  kW: () => (/* binding */ kebabCase),
  eZ: () => (/* binding */ namesOf)
});

// EXTERNAL MODULE: ./lib/terms.js
var terms = __nccwpck_require__(2016);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __nccwpck_require__(4603);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(452);
// EXTERNAL MODULE: ./lib/model/branch.js
var branch = __nccwpck_require__(8625);
// EXTERNAL MODULE: ./lib/settings/source.js
var settings_source = __nccwpck_require__(2360);
;// CONCATENATED MODULE: ./lib/settings/glob.js
// GitHub's branch filter globs, which differ from file globs: `?` and `+` repeat the character before them.


const TOKEN = /\*\*+|\*|\[[^\]]*\]|\\?[^]/gu;
const CLASS = /^\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d_.]|-(?=\])|(?<=\[)-)+\]$/;
const isPlainName = (glob) => !/[*?+[\\]/.test(glob);
/** The RE2 expression that matches what the glob does. */
function globToExpression(glob, source) {
    const bad = (problem, remedy) => (0,settings_source/* refuse */.TR)(source, `the pattern ${(0,suggest/* quoted */.T)(source.text)} ${problem}`, remedy);
    let expression = '';
    let canRepeat = false;
    for (const [token] of glob.matchAll(TOKEN)) {
        const repeats = token === '?' || token === '+';
        if (repeats && !canRepeat)
            bad(`has a "${token}" with no character before it to repeat.`, `Write "\\${token}" for the character itself.`);
        if (token.startsWith('[') && !CLASS.test(token))
            bad('has a bad [list].', 'List letters and digits, as in [0-9a-f], and close the bracket.');
        if (token === '\\')
            bad('ends in a backslash.', 'Remove it.');
        canRepeat = !repeats && !token.startsWith('*');
        if (token.startsWith('*'))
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
async function compilePattern(source) {
    const { text } = source;
    if (text.length > LONGEST_PATTERN)
        (0,settings_source/* refuse */.TR)(source, `the pattern ${(0,suggest/* quoted */.T)(text)} is too long.`, `Keep it to ${LONGEST_PATTERN} characters.`);
    const isNegated = text.startsWith('!');
    const body = text.slice(Number(isNegated));
    if (!body)
        (0,settings_source/* refuse */.TR)(source, 'a "!" stands alone.', 'Put a pattern straight after it.');
    const isExpression = body.startsWith('^');
    const spellings = isExpression ? [body] : (0,branch/* spellingsOf */.Hz)(body);
    if (!isExpression && isPlainName(body))
        return { text, isLiteral: true, isNegated, matches: (name) => spellings.includes(name) };
    const tests = await Promise.all(spellings.map((each) => compileExpression(isExpression ? each : globToExpression(each, source), source)));
    return { text, isLiteral: false, isNegated, matches: (name) => tests.some((test) => test(name)) };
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
    constructor(patterns = []) {
        this.patterns = patterns;
        this.texts = patterns.map(({ text }) => text);
        this.hasAny = patterns.length > 0;
    }
    static async compile(words) {
        const [first, excess] = [words[0], words[MOST_PATTERNS]];
        if (excess)
            (0,settings_source/* refuse */.TR)(excess, `there are over ${MOST_PATTERNS} patterns.`, 'Cover them with globs.');
        if (first && words.every(({ text }) => text.startsWith('!')))
            (0,settings_source/* refuse */.TR)(first, `${(0,suggest/* quoted */.T)(first.text)} takes back what earlier patterns match, and there are none.`, 'Put "**" before it.');
        const patterns = [];
        for (const word of words)
            patterns.push(await compilePattern(word));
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
    const lines = written.map(({ text, where }) => ({ text: (0,settings_source/* withoutComment */.sp)(text), where })).filter(({ text }) => text);
    const [first, excess] = [lines[0], lines[MOST_RULES]];
    if (excess)
        (0,settings_source/* refuse */.TR)(excess, `there are over ${MOST_RULES} rules.`, 'Cover them with globs.');
    if (first && lines.length === 1 && !/[:\s]/.test(first.text))
        return parsePreset(first);
    if (first && lines.flatMap(settings_source/* wordsOf */.Z9).length > MOST_WORDS)
        (0,settings_source/* refuse */.TR)(first, `the rules hold over ${MOST_WORDS} patterns.`, 'Cover them with globs.');
    const rules = [];
    for (const line of lines)
        rules.push(await parseRule(line));
    return rules;
}
async function parsePreset({ text, where }) {
    const name = text.toLowerCase();
    if (!PRESETS.includes(name))
        (0,settings_source/* refuse */.TR)({ where }, `${(0,suggest/* quoted */.T)(text)} is neither a preset nor a rule.`, `${(0,suggest/* didYouMean */.a)(text, PRESETS)} The presets are ${PRESETS.join(', ')}; a rule looks like "feature/**: develop".`.trim());
    const lines = PRESET_LINES[name];
    if (lines)
        return Promise.all(lines.map((line) => parseRule({ text: line, where: `${where} (${name})` })));
    const pattern = { text: '**', isLiteral: false, matches: () => true };
    return [
        {
            text: `**: ${DEFAULT_BRANCH.text}`,
            where: `${where} (${name})`,
            pattern,
            parents: new PatternList([DEFAULT_BRANCH]),
            mergesInto: new PatternList(),
        },
    ];
}
async function parseRule(line) {
    const { text, where } = line;
    const bad = (problem, remedy) => (0,settings_source/* refuse */.TR)(line, `the rule ${(0,suggest/* quoted */.T)(text)} ${problem}`, remedy);
    // No branch name holds a colon, but a regular expression may: (?:a|b).
    const unbracketed = text.startsWith('^') ? (0,settings_source/* indexOutsideBrackets */.bs)(text, ':') : -1;
    const colon = unbracketed < 0 ? text.indexOf(':') : unbracketed;
    if (colon < 0)
        bad('has no colon.', 'Write a pattern, a colon and the parents, as in "feature/**: develop". A preset stands alone.');
    const name = unquoted(text.slice(0, colon).trim());
    if (!name || /\s/.test(name))
        bad('needs exactly one pattern before its colon.', 'Give each pattern a line of its own.');
    if (name.startsWith('!'))
        bad('starts with "!".', 'The first matching rule applies, so put the exception on an earlier line.');
    const [parents = '', targets = '', ...more] = text.slice(colon + 1).split('->');
    if (more.length)
        bad('has more than one "->".', 'List all the branches after a single one.');
    const compileList = (list) => {
        const words = (0,settings_source/* wordsOf */.Z9)({ text: list, where }).map((word) => ({ ...word, text: unquoted(word.text) }));
        if (words.some((word) => !/^!?\^/.test(word.text) && word.text.includes(':')))
            bad('has a second colon.', 'Put each rule on a line of its own. In YAML, start the value with "|".');
        return PatternList.compile(words);
    };
    const pattern = await compilePattern({ text: name, where });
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
        (0,settings_source/* refuse */.TR)(second, `${(0,suggest/* quoted */.T)(first.text)} is followed by ${(0,suggest/* quoted */.T)(second.text)}.`, 'Give one value.');
    return first;
}
function keywordOf(word, keywords) {
    const keyword = keywords.find((each) => each === word.text.toLowerCase());
    return (keyword ??
        (0,settings_source/* refuse */.TR)(word, `${(0,suggest/* quoted */.T)(word.text)} is not known.`, `${(0,suggest/* didYouMean */.a)(word.text, keywords)} The values are ${keywords.join(', ')}.`.trim()));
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
const kinds_boolean = {
    parse: async (written) => (await keyword('false', 'true').parse(written)) === 'true',
    placeholder: 'true|false',
    schema: { type: 'boolean' },
};
/** Any of `keywords`, or the word `none` alone. */
const keywords = (valid) => ({
    parse: (written) => {
        const words = written.flatMap(settings_source/* wordsOf */.Z9);
        const chosen = words.map((word) => keywordOf(word, [...valid, 'none']));
        const real = valid.filter((each) => chosen.includes(each));
        const where = written[0]?.where ?? '';
        if (!words.length)
            (0,settings_source/* refuse */.TR)({ where }, 'the list is empty.', 'Write "none" to ask for nothing.');
        if (real.length && chosen.includes('none'))
            (0,settings_source/* refuse */.TR)({ where }, `"none" stands beside "${real.join(' ')}".`, 'Keep one or the other.');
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
        return (0,settings_source/* refuse */.TR)(word, `${(0,suggest/* quoted */.T)(word.text)} is not a ${type === 'integer' ? 'whole ' : ''}number of 0 or more.`, 'Write digits alone, as in "10".');
    },
    placeholder: 'N',
    schema: { type, minimum: 0 },
});
const patterns = {
    parse: (written) => PatternList.compile(written.flatMap(settings_source/* wordsOf */.Z9)),
    placeholder: 'PATTERNS',
    isList: true,
    schema: STRINGS,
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
        description: 'The parent, declared. It overrides a pull request, the rules and history.',
    },
    rules: {
        kind: rules,
        description: 'The parents that each branch may have: `pattern: parents` lines, or `trunk`, `git-flow` or `release-flow`.',
    },
    ignore: { kind: patterns, description: 'Branches that are never parents.' },
    longLived: { kind: patterns, description: 'Long-lived branches, besides those that are recognised as such.' },
    exempt: { kind: patterns, description: 'Branches that are measured and always pass.' },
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
    branch: { kind: line('BRANCH'), description: "Judge this branch's tip instead of the current one." },
    config: {
        kind: line('FILE'),
        description: 'Another settings file than `.github/git-parent.yml`. It must exist in the checkout.',
    },
};
/** Inputs of the Action alone. */
const ACTION = {
    path: { kind: line('DIR'), default: '.', description: 'Where the checkout is, from the workspace.' },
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
        description: 'Leave the checkout able to run `git diff`, `git log` and `git merge-base` between the parent, under `origin/`, and the head.',
    },
    skipLabel: { kind: line('LABEL'), description: 'A pull request with this label is measured and passes.' },
    comment: {
        kind: kinds_boolean,
        default: 'false',
        description: 'Keep one comment on a pull request while it fails and is no draft.',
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
};
/** `baseBranch` as an input, a flag, a key or an output: `base-branch`. */
const kebabCase = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const namesOf = (table) => Object.keys(table).map(kebabCase);


/***/ }),

/***/ 6647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hj: () => (/* binding */ namedSettingsFile),
/* harmony export */   Of: () => (/* binding */ usualSettingsFile),
/* harmony export */   RJ: () => (/* binding */ SETTINGS_PATHS),
/* harmony export */   hp: () => (/* binding */ refuseIfTooLarge)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(452);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4603);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2360);
// Finds and reads the settings file.





const SETTINGS_PATHS = ['.github/git-parent.yml', '.github/git-parent.yaml'];
const LARGEST_FILE = 1_000_000;
function refuseIfTooLarge(name, size) {
    if (size > LARGEST_FILE)
        (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .refuse */ .TR)({ where: name }, 'the settings file is over 1 MB.', 'Cover long lists of branches with globs.');
}
async function readIfThere(path, name) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined);
    if (!stats?.isFile())
        return undefined;
    refuseIfTooLarge(name, stats.size);
    const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path).catch((error) => (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .refuse */ .TR)({ where: name }, `it cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}).`, 'Check its permissions.'));
    return { name, bytes };
}
/** The file that the `config` setting names. */
async function namedSettingsFile(dir, config) {
    const file = await readIfThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, config), config);
    return (file ??
        (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .refuse */ .TR)({ where: 'config' }, `there is no file ${(0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .T)(config)} in the checkout.`, 'Correct the path, or leave the setting out.'));
}
async function usualSettingsFile(workTree) {
    for (const path of SETTINGS_PATHS) {
        const file = await readIfThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree, path), path);
        if (file)
            return file;
    }
    return undefined;
}


/***/ }),

/***/ 2360:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   TR: () => (/* binding */ refuse),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ZZ: () => (/* binding */ layerOf),
/* harmony export */   bs: () => (/* binding */ indexOutsideBrackets),
/* harmony export */   sp: () => (/* binding */ withoutComment)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(452);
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

/***/ 2016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OO: () => (/* binding */ HISTORY_REQUIREMENTS),
/* harmony export */   dq: () => (/* binding */ REQUIREMENTS)
/* harmony export */ });
/* unused harmony export STATUSES */
// The product's fixed vocabulary.
const STATUSES = (/* unused pure expression or super */ null && ([
    'rebased',
    'merged-in',
    'behind',
    'contained',
    'unrelated',
    'no-parent',
    'skipped',
    'undetermined',
]));
const HISTORY_REQUIREMENTS = ['rebased', 'up-to-date', 'linear', 'no-fixups', 'no-conflicts'];
/** In the order in which violations are listed. */
const REQUIREMENTS = [...HISTORY_REQUIREMENTS, 'follows-rules', 'named'];


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(1273);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
