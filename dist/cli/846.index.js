export const id = 846;
export const ids = [846];
export const modules = {

/***/ 9846:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runHook: () => (/* binding */ runHook)
});

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(452);
// EXTERNAL MODULE: ./lib/gate/result.js
var gate_result = __webpack_require__(8762);
// EXTERNAL MODULE: ./lib/git/files.js
var files = __webpack_require__(5159);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __webpack_require__(1255);
// EXTERNAL MODULE: ./lib/engine/judge.js + 7 modules
var judge = __webpack_require__(2945);
// EXTERNAL MODULE: ./lib/engine/local.js + 5 modules
var local = __webpack_require__(1943);
// EXTERNAL MODULE: ./lib/engine/session.js + 2 modules
var engine_session = __webpack_require__(1154);
;// CONCATENATED MODULE: ./lib/engine/push.js
// A push, judged as the branches will stand after it.







/** `others` are the branches that the push leaves alone. The default branch always passes, so it is not judged. */
function pushOf({ repository }, updates, others) {
    // A refused push moves nothing, so a fix must take a pushed parent from the clone: these have no remote.
    const pushed = updates.flatMap(({ branch, tip }) => (tip === undefined ? [] : [{ name: branch, tip }]));
    const branches = [...pushed, ...others];
    const defaultBranch = (0,local/* defaultBranchOf */.dV)(repository, branches);
    const subjects = updates.flatMap(({ branch, tip, localName }) => tip === undefined || branch === defaultBranch ? [] : [{ branch, head: tip, localName }]);
    let view;
    return {
        subjects,
        openView: () => {
            view ??= (0,local/* localView */.pY)(repository, { branches, defaultBranch });
            return view;
        },
    };
}
async function push_judge({ subjects, openView }, settings) {
    try {
        return await Promise.all(subjects.map(await (0,judge/* judgeFor */.z)(subjects, await openView(), settings)));
    }
    catch (error) {
        if (!(error instanceof errors/* HistoryError */.tx))
            throw error;
        return subjects.map((subject) => ({ kind: 'undetermined', subject, settings, error }));
    }
}
/** On the pusher's side. Only remote-tracking branches count, since the server knows no others. */
async function judgeOutgoing(session, remote, updates) {
    const { branches } = session.repository;
    const tracked = branches.filter((branch) => branch.remote !== undefined);
    const moved = new Set(updates.map(({ branch }) => branch));
    const isMoved = (branch) => moved.has(branch.name) && (branch.remote ?? remote) === remote;
    const push = pushOf(session, updates, (tracked.length ? tracked : branches).filter((branch) => !isMoved(branch)));
    return push.subjects.length ? push_judge(push, await (0,engine_session/* settingsOf */.f5)(session)) : [];
}
/** On the server, by the settings of the default branch as it stood before the push. */
async function judgeIncoming(session, updates) {
    const { repository } = session;
    const before = repository.branches.filter(({ remote }) => remote === undefined);
    const moved = new Set(updates.map(({ branch }) => branch));
    const push = pushOf(session, updates, before.filter(({ name }) => !moved.has(name)).map((branch) => ({ ...branch, remote: 'origin' })));
    if (!before.length || !push.subjects.length)
        return [];
    const defaultBranch = (0,local/* defaultBranchOf */.dV)(repository, before);
    const home = before.find(({ name }) => name === defaultBranch);
    const judgeBy = async (branch, subjects) => {
        try {
            const settings = await (0,engine_session/* settingsOf */.f5)(session, async () => branch && (0,files/* settingsFileAt */.f)(repository.git, branch.tip, branch.name));
            return await push_judge({ ...push, subjects }, settings);
        }
        catch (error) {
            if (!(error instanceof errors/* SettingError */.L_))
                throw error;
            return subjects.map((subject) => ({ kind: 'undetermined', subject, error }));
        }
    };
    // Where the default branch is protected, the repair of its settings has to arrive on a branch that builds on it.
    const asRepair = async (subject, home) => {
        const { history } = await push.openView();
        if (!(await history.answer((graph) => (0,compare/* contains */.gR)(graph, graph.node(subject.head), graph.node(home.tip)))))
            return undefined;
        return (await judgeBy({ name: subject.branch ?? '', tip: subject.head }, [subject])).find(gate_result/* passes */.WE);
    };
    const results = await judgeBy(home, push.subjects);
    for (const [at, subject] of push.subjects.entries()) {
        const result = results[at];
        if (home && result?.kind === 'undetermined' && result.error instanceof errors/* SettingError */.L_)
            results[at] = (await asRepair(subject, home)) ?? result;
    }
    return results;
}

// EXTERNAL MODULE: ./lib/model/branch.js
var model_branch = __webpack_require__(8625);
// EXTERNAL MODULE: ./lib/model/commit.js
var commit = __webpack_require__(176);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __webpack_require__(4603);
// EXTERNAL MODULE: ./lib/render/explanation.js
var explanation = __webpack_require__(103);
// EXTERNAL MODULE: ./lib/render/phrase.js
var phrase = __webpack_require__(7791);
// EXTERNAL MODULE: ./lib/render/report.js
var report = __webpack_require__(248);
// EXTERNAL MODULE: ./lib/render/terminal.js + 1 modules
var terminal = __webpack_require__(4221);
// EXTERNAL MODULE: ./lib/settings/source.js
var source = __webpack_require__(2360);
// EXTERNAL MODULE: ./lib/cli/arguments.js + 1 modules
var cli_arguments = __webpack_require__(9199);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/gate/shell.js
var shell = __webpack_require__(1373);
// EXTERNAL MODULE: ./lib/render/text.js
var render_text = __webpack_require__(2801);
// EXTERNAL MODULE: ./lib/cli/output.js
var output = __webpack_require__(1517);
// EXTERNAL MODULE: ./lib/cli/self.js
var cli_self = __webpack_require__(8226);
;// CONCATENATED MODULE: ./lib/cli/install.js
// `git parent hook install`.









/** The checksum tells our own script, which may be replaced, from one that somebody has added to. */
const headerFor = (body) => `#!/bin/sh\n# git-parent hook, format 1, checksum ${(0,external_node_crypto_.createHash)('sha256').update(body).digest('hex').slice(0, 12)}\n`;
function isOurs(script) {
    const body = script.split('\n').slice(2).join('\n');
    return script === headerFor(body) + body;
}
const ADVICE = `History alone cannot tell a stack from an old backup of the same branch. For a gate
that holds against its own users, set rules or base-branch.
`;
async function installHook(session, hook, settings) {
    const { cwd, repository } = session;
    // A mistake in a flag would otherwise show only by refusing every push.
    await (0,engine_session/* settingsOf */.f5)(session, () => Promise.resolve(undefined));
    const flags = [...settings].map(([name, value]) => `--${name}=${(0,shell/* shellWord */.r)(name === 'config' ? (0,external_node_path_.resolve)(cwd, value) : value)}`);
    const call = ['hook', hook, ...flags, '-- "$@"'].join(' ');
    const body = [
        '# Delete this file to remove the hook.',
        `set -- ${call}`,
        'command -v git-parent >/dev/null 2>&1 && exec git-parent "$@"',
        '# Servers and editors often run hooks with a bare PATH.',
        `exec ${(0,shell/* shellWord */.r)(process.execPath)} ${(0,shell/* shellWord */.r)((0,cli_self/* ownPath */.O)())} "$@"\n`,
    ].join('\n');
    const dir = await repository.git.text(['rev-parse', '--path-format=absolute', '--git-path', 'hooks']);
    const path = (0,external_node_path_.join)(dir, hook);
    const existing = await (0,promises_.lstat)(path).catch(() => undefined);
    if (existing && !(existing.isFile() && isOurs(await (0,promises_.readFile)(path, 'utf8'))))
        throw new errors/* GitParentError */.hx(`${path} is another ${hook} hook, or was edited, so it is left as it is.`, `Move it away, or have it pass its input to: git parent ${call}`);
    try {
        await (0,promises_.mkdir)(dir, { recursive: true });
        await (0,promises_.writeFile)(path, headerFor(body) + body);
        await (0,promises_.chmod)(path, 0o755);
    }
    catch (error) {
        throw new errors/* GitParentError */.hx(`The hook could not be written: ${(0,errors/* messageOf */.bD)(error)}.`, "Check the folder's permissions, and git's core.hooksPath.");
    }
    (0,output/* print */.yy)(`Installed ${(0,render_text/* printable */.g$)(path)}\n${ADVICE}`);
    return output/* EXIT */.dc.yes;
}

;// CONCATENATED MODULE: ./lib/cli/hooks.js
// `git parent hook`: git's lines in, a verdict out.















const LINES = {
    'pre-receive': { form: 'OLD NEW REF', pattern: /^[0-9a-f]+ (?<id>\S+) (?<ref>refs\/[^ ]+)$/ },
    // The local side may be any expression, spaces included.
    'pre-push': {
        form: 'LOCAL_REF LOCAL_ID REMOTE_REF REMOTE_ID',
        pattern: /^(?<local>.+) (?<id>\S+) (?<ref>refs\/[^ ]+) [0-9a-f]+$/s,
    },
};
const MOST_EXPLAINED = 10;
function hookNamed(name) {
    const names = Object.keys(LINES);
    const hook = names.find((each) => each === name);
    if (hook)
        return hook;
    const problem = name === undefined ? 'No hook is named.' : `${(0,suggest/* quoted */.T)(name)} is not a hook of git-parent.`;
    throw (0,cli_arguments/* usageError */.Wp)(problem, `${(0,suggest/* didYouMean */.a)(name ?? '', [...names, 'install'])} The hooks are ${names.join(' and ')}.`.trim());
}
function updatesIn(input, hook, currentBranch) {
    const { form, pattern } = LINES[hook];
    return input
        .split(/\r?\n/)
        .filter(Boolean)
        .flatMap((line) => {
        const { local = '', id = '', ref = '' } = pattern.exec(line)?.groups ?? {};
        if (!(0,commit/* isCommitId */.jh)(id))
            throw (0,cli_arguments/* usageError */.Wp)(`${(0,suggest/* quoted */.T)(line)} is not a line of ${hook}.`, `Git sends "${form}".`);
        const branch = (0,model_branch/* branchOfRef */.V4)(ref);
        const localName = local === 'HEAD' ? currentBranch : (0,model_branch/* branchOfRef */.V4)(local);
        return branch === undefined ? [] : [{ branch, tip: (0,commit/* isZeroId */.aF)(id) ? undefined : id, localName }];
    });
}
async function runHook({ operands, cwd, settings, json }) {
    const [first, second] = operands;
    const hook = hookNamed(first === 'install' ? second : first);
    if (settings.has('branch'))
        throw (0,cli_arguments/* usageError */.Wp)('A hook judges the pushed branches, and takes no --branch.');
    const session = await (0,engine_session/* openSession */.fA)(cwd, (0,source/* layerOf */.ZZ)(settings), output/* warn */.R8);
    if (first === 'install')
        return installHook(session, hook, settings);
    if (process.stdin.isTTY)
        throw (0,cli_arguments/* usageError */.Wp)(`"hook ${hook}" is for git to run.`, `To set it up, run "git parent hook install ${hook}".`);
    const updates = updatesIn(await (0,consumers_.text)(process.stdin), hook, session.repository.currentBranch);
    const results = await (hook === 'pre-push'
        ? judgeOutgoing(session, second ?? 'origin', updates)
        : judgeIncoming(session, updates));
    if (json)
        (0,output/* printJson */.Q2)(results.map((result) => (0,report/* reportOf */.E)(result)));
    return announce(results.filter((result) => !(0,gate_result/* passes */.WE)(result)));
}
function announce(failures) {
    for (const failure of failures.slice(0, MOST_EXPLAINED))
        process.stderr.write(`${(0,terminal/* terminalText */.eR)((0,explanation/* explain */.WE)(failure), (0,output/* paintFor */.ev)(process.stderr), (0,gate_result/* onlyWarns */.yY)(failure))}\n`);
    const refused = failures.filter((failure) => !(0,gate_result/* onlyWarns */.yY)(failure));
    if (!refused.length)
        return output/* EXIT */.dc.yes;
    (0,output/* remark */.Vg)(`The push is refused because of ${(0,phrase/* count */.U9)(refused.length, 'branch', 'branches')}: ${refused
        .slice(0, 100)
        .map(({ subject }) => subject?.branch)
        .join(', ')}`);
    return refused.some(({ kind }) => kind === 'undetermined') ? output/* EXIT */.dc.noAnswer : output/* EXIT */.dc.no;
}


/***/ })

};
