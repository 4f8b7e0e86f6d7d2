"use strict";
exports.id = 830;
exports.ids = [830];
exports.modules = {

/***/ 6830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fixStacks: () => (/* binding */ fixStacks)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __webpack_require__(2357);
// EXTERNAL MODULE: ./lib/github/fixes.js
var fixes = __webpack_require__(7961);
// EXTERNAL MODULE: ./lib/render/refused-push.js
var refused_push = __webpack_require__(7398);
;// CONCATENATED MODULE: ./lib/fix/layer.js
/** The layers that `layer` rests on, the lowest first. */
const layersBeneath = ({ beneath }) => beneath ? [...layersBeneath(beneath), beneath] : [];

// EXTERNAL MODULE: ./lib/fix/pull-outcome.js
var pull_outcome = __webpack_require__(800);
// EXTERNAL MODULE: ./lib/gate/divergence.js
var divergence = __webpack_require__(7530);
// EXTERNAL MODULE: ./lib/gate/result.js
var result = __webpack_require__(6269);
// EXTERNAL MODULE: ./lib/graph/compare.js
var compare = __webpack_require__(6312);
// EXTERNAL MODULE: ./lib/model/lookup.js
var model_lookup = __webpack_require__(4054);
// EXTERNAL MODULE: ./lib/own-commits/whose.js
var own_commits_whose = __webpack_require__(1588);
// EXTERNAL MODULE: ./lib/model/suggest.js
var suggest = __webpack_require__(4);
;// CONCATENATED MODULE: ./lib/parent/upside-down.js


/** Why `parent` cannot be the parent of `branch`, if it cannot. It finishes a sentence that begins with the parent's name. */
function whyNotBeneath(graph, index, branch, parent) {
    const beneath = new Set([parent.name]);
    for (const each of beneath)
        for (const next of index.recordedParents?.get(each)?.slice(0, 1) ?? [])
            beneath.add(next);
    if (beneath.has(branch.name))
        return `is recorded as stacked on ${(0,suggest/* quoted */.T)(branch.name)}`;
    const node = graph.node(branch.tip);
    const has = ({ tip }) => (0,compare/* contains */.gR)(graph, graph.node(tip), node);
    if (index.isLongLived(parent.name) || parent.tip === branch.tip || !has(parent))
        return undefined;
    // A branch with no commits yet is in every branch that has gone on from there.
    const isEmpty = index.kinds.longLived.some((each) => each.name === index.defaultBranch && has(each));
    return isEmpty ? undefined : `has all of ${(0,suggest/* quoted */.T)(branch.name)} and more, so it is stacked on that`;
}

// EXTERNAL MODULE: ./lib/fix/advice.js
var advice = __webpack_require__(190);
// EXTERNAL MODULE: ./lib/fix/obstacles.js + 1 modules
var obstacles = __webpack_require__(9138);
// EXTERNAL MODULE: ./lib/fix/plan.js
var fix_plan = __webpack_require__(1513);
// EXTERNAL MODULE: ./lib/fix/stack.js
var fix_stack = __webpack_require__(2336);
;// CONCATENATED MODULE: ./lib/fix/stack-plan.js
// Plans `git parent fix`: which branches move, in which order, and onto what.










class Blocked extends Error {
    blocker;
    constructor(blocker) {
        super(blocker.kind);
        this.blocker = blocker;
    }
}
/** Parents come first. Throws `Blocked`. */
function planStack(graph, stack) {
    const { members, asked, onto } = stack;
    const byName = new Map(members.map((judged) => [judged.subject.branch, judged]));
    const planned = new Map();
    const addedTo = (judged) => stack.takingIn?.get(judged)?.added ?? [];
    const plan = (judged) => {
        if (!judged || planned.has(judged))
            return judged && planned.get(judged);
        // Recorded parents can form a cycle.
        planned.set(judged, undefined);
        const parent = (judged === asked && onto) || judged.lineage.choice.candidates[0];
        if (!parent || isAmbiguous(judged))
            return undefined;
        const layer = layerFor(graph, stack, judged, parent, plan(byName.get(parent.name)));
        planned.set(judged, layer ?? (addedTo(judged).length ? inPlace(graph, judged, parent) : undefined));
        return planned.get(judged);
    };
    // A branch with no commit of its own may be a bookmark or a spare copy. It moves only if it was asked for, or is built on.
    const layers = new Set();
    const include = (layer) => {
        if (!layer || layers.has(layer))
            return;
        include(layer.beneath);
        layers.add(layer);
    };
    for (const judged of members)
        if (judged === asked || plan(judged)?.replayed.length || addedTo(judged).length)
            include(plan(judged));
    const moving = new Set([...layers].map(({ branch }) => branch));
    for (const judged of members.filter(isAmbiguous))
        if (!(0,result/* passes */.WE)(judged) ||
            addedTo(judged).length ||
            (judged === asked && onto) ||
            judged.lineage.choice.candidates.some(({ name }) => moving.has(name)))
            throw new Blocked(ambiguityOf(graph, judged));
    // A layer that stays where it is must still be pushed with the others, unless it is only behind its remote copy.
    for (const { subject, copy: { unseen }, ownership, } of layers.size ? members : [])
        if (unseen && !ownership.isMerged && (moving.has(subject.branch ?? '') || unseen.hasDiverged))
            throw new Blocked({ kind: 'unseen', branch: subject.branch ?? '', unseen });
    for (const layer of layers) {
        const { branch, beneath, parent, judged } = layer;
        if (beneath && beneath.head !== parent.tip)
            throw new Blocked({ kind: 'behind-copy', branch: beneath.branch, upper: branch });
        if ((0,obstacles/* dilemmaIn */.L)(graph, layer, judged))
            throw new Blocked({ kind: 'dilemma', branch, remedy: (0,advice/* remedyFor */.wJ)(graph, layer, judged.ownership, judged) });
    }
    const whole = (0,model_lookup/* askedOnce */.mb)((layer) => ({
        ...withAdded(layer, addedTo(layer.judged)),
        beneath: layer.beneath && whole(layer.beneath),
    }));
    return [...layers].map(whole);
}
const isAmbiguous = ({ lineage, verdict }) => lineage.choice.confidence === 'ambiguous' && verdict.sparedBecause === undefined;
function ambiguityOf(graph, { subject: { branch = '', head }, lineage, index }) {
    const isPossible = (parent) => whyNotBeneath(graph, index, { name: branch, tip: head }, parent) === undefined;
    return { kind: 'ambiguous', branch, possible: lineage.choice.candidates.filter(isPossible) };
}
function layerFor(graph, stack, judged, parent, beneath) {
    const { subject, lineage, ownership, verdict } = judged;
    const [divergence] = lineage.divergences;
    const isMoved = judged === stack.asked && stack.onto !== undefined;
    if (!divergence ||
        subject.branch === undefined ||
        divergence.status === 'unrelated' ||
        !(isMoved || (0,fix_stack/* isFixable */.G4)(judged)))
        return undefined;
    // A tolerance excuses being behind. It is no reason to leave a branch on its parent's old commits.
    const hasLeftOvers = divergence.behind > 0 && [...ownership.whose.values()].some(own_commits_whose/* isLeftOver */.KV);
    const isForced = isMoved || beneath !== undefined || stack.takingIn?.get(judged)?.mustMove === true;
    if (!isForced && !verdict.problems.length && !hasLeftOvers)
        return undefined;
    const plan = (0,fix_plan/* planOnto */.cG)(graph, divergence, ownership, judged, stack.onto ? leftBehindIn(graph, stack, judged) : []);
    const isNeeded = verdict.problems.length ? (0,fix_plan/* isWorthIt */.Wb)(plan, verdict.problems) : plan.leftOut.length > 0;
    if (!isForced && !isNeeded)
        return undefined;
    const layer = { ...plan, onto: parent.tip, branch: subject.branch, judged, parent, beneath };
    let bottom = layer;
    while (bottom.beneath)
        bottom = bottom.beneath;
    if (!isMoved && !beneath)
        return layer;
    // The branch may have merged the trunk past its parent, or have commits of its new parent. Those now come from below.
    const own = new Set((0,compare/* compare */.UD)(graph, graph.node(plan.head), graph.node(bottom.onto)).own.map((node) => graph.id(node)));
    return { ...layer, todo: plan.todo.filter(({ commit }) => own.has(commit)) };
}
/** Where `--onto` was finished by hand, the layers above still have the old parent's commits, which the moved one dropped. */
function leftBehindIn(graph, { members }, { ownership, index }) {
    const others = [...index.kinds.longLived, ...index.kinds.topics].filter(({ name }) => index.localBranches?.has(name) && !members.some(({ subject }) => subject.branch === name));
    return [...ownership.whose].flatMap(([id, whose]) => {
        const holder = (0,own_commits_whose/* doubtIn */.CT)(whose) === 'dropped' && others.find(({ tip }) => (0,compare/* contains */.gR)(graph, graph.node(tip), graph.node(id)));
        return holder ? [[id, { kind: 'left-behind', of: holder.name }]] : [];
    });
}
/** A layer that stays on what it stands on, with nothing to replay. */
function inPlace(graph, judged, parent) {
    const { branch = '', head } = judged.subject;
    const plan = (0,fix_plan/* planOnto */.cG)(graph, (0,divergence/* measure */.xP)(graph, head, { ...parent, tip: head }), own_commits_whose/* ALL_OWN */.fA, judged);
    return { ...plan, branch, judged, parent };
}
const withAdded = (layer, added) => ({
    ...layer,
    replayed: [...layer.replayed, ...added],
    todo: [...layer.todo, ...added.map(({ id }) => ({ action: 'pick', commit: id }))],
    stretches: [...layer.stretches, ...added.map(({ id, parents }) => ({ after: parents, upTo: id }))],
});

// EXTERNAL MODULE: ./lib/git/commits.js + 4 modules
var git_commits = __webpack_require__(8669);
// EXTERNAL MODULE: ./lib/git/git.js + 2 modules
var git_git = __webpack_require__(6946);
// EXTERNAL MODULE: ./lib/model/branch.js
var model_branch = __webpack_require__(4384);
// EXTERNAL MODULE: ./lib/git/fetch/invocation.js
var invocation = __webpack_require__(2240);
// EXTERNAL MODULE: ./lib/git/fetch/transfer.js
var transfer = __webpack_require__(2569);
;// CONCATENATED MODULE: ./lib/git/rewrite/leased-push.js
// The Action's push: all of the branches or none, and each only from the commit that was judged.



const FOR_PUSHING = [
    // The sparse walk sends a file again that has moved to another folder, and would have to fetch it first.
    ['pack.useSparse', 'false'],
    // A server that stays silent for five minutes must not hold the job for six hours.
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '300'],
];
/** `git` is in a repository that has the new commits, and knows the remote. */
async function pushMoves(remote, git, moves) {
    const result = await pushOnce(remote, git, moves);
    // The leases make a second try as safe as the first.
    return result.kind === 'refused' && (0,transfer/* mayPass */.bg)(result.said) ? pushOnce(remote, git, moves) : result;
}
async function pushOnce(remote, git, moves) {
    const { code, stdout, stderr } = await git
        .withConfig(FOR_PUSHING)
        .attempt([
        'push',
        '--porcelain',
        ...(moves.length > 1 ? ['--atomic'] : []),
        ...moves.map(({ branch, from }) => `--force-with-lease=${model_branch/* BRANCH_PREFIX */.sM}${branch}:${from}`),
        invocation/* SCRATCH_REMOTE */.IR,
        ...moves.map(({ branch, to }) => `${to}:${model_branch/* BRANCH_PREFIX */.sM}${branch}`),
    ]);
    if (code === 0)
        return { kind: 'pushed' };
    // The tips tell what happened better than any message: a reply can be lost although the push went through.
    const branches = await remote.branches().catch(() => undefined);
    const tipOf = (branch) => branches?.find(({ name }) => name === branch)?.tip;
    if (moves.every(({ branch, to }) => tipOf(branch) === to))
        return { kind: 'pushed' };
    const overtaken = branches && moves.find(({ branch, from }) => tipOf(branch) !== from);
    if (overtaken)
        return { kind: 'overtaken', branch: overtaken.branch };
    return { kind: 'refused', said: remote.withoutSecrets(`${stdout.toString()}\n${stderr}`) };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/model/commit.js
var model_commit = __webpack_require__(7061);
// EXTERNAL MODULE: ./lib/git/attributes.js
var git_attributes = __webpack_require__(4946);
// EXTERNAL MODULE: ./lib/git/diffs.js + 1 modules
var diffs = __webpack_require__(3124);
// EXTERNAL MODULE: ./lib/git/sandbox.js
var sandbox = __webpack_require__(8052);
// EXTERNAL MODULE: ./lib/git/scratch.js + 1 modules
var scratch = __webpack_require__(344);
// EXTERNAL MODULE: ./lib/git/trees.js
var git_trees = __webpack_require__(6658);
;// CONCATENATED MODULE: ./lib/git/rewrite/partial-copy.js
// A scratch repository with just enough of a remote to build one stack and push it. It fetches a file when git reads it.









class PartialCopy {
    remote;
    folder;
    git;
    #stores = [];
    #own = [];
    /** The commits that are here without their parents. */
    #boundary = [];
    constructor(remote, folder, git) {
        this.remote = remote;
        this.folder = folder;
        this.git = git;
    }
    /** `git` must be set to fetch from the remote what it misses. The copy goes when the process does, at the latest. */
    static async open(remote, git, sample) {
        const folder = (0,scratch/* temporaryFolder */.yy)();
        const copy = await (0,sandbox/* neutralRepository */.qw)(git, folder.path, sample);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder.path, 'objects', 'info'), { recursive: true });
        return new PartialCopy(remote, folder, remote.isDumb ? (0,git_git/* offline */.WK)(copy) : copy);
    }
    get dir() {
        return this.folder.path;
    }
    /** The layers' own commits and those that they stand on, with their folders and none of their files. */
    async fetchCommits(layers) {
        const own = new Map(layers.flatMap((layer) => layer.own.map((commit) => [commit.id, commit])));
        const beneath = [...[...own.values()].flatMap(({ parents }) => parents), ...layers.flatMap(endsOf)];
        this.#boundary = [...new Set(beneath)].filter((id) => !own.has(id));
        this.#own = [...own.keys()];
        await this.#add([...this.#own, ...this.#boundary], 'trees');
    }
    /** Git for building. With `isWhole` it sees every commit beneath the layers, as it must to merge two merge bases. */
    async builder(layers, isWhole) {
        const [history] = await Promise.all([
            isWhole ? this.#fetch(layers.flatMap(endsOf), 'history') : undefined,
            this.#fetchContestedFiles(layers),
        ]);
        if (history)
            return this.git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: objectsIn(history) });
        return this.shallow();
    }
    /** Git that looks for no commit beneath those that are here. */
    shallow() {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.dir, 'shallow'), this.#boundary.map((id) => `${id}\n`).join(''));
        return this.git;
    }
    async hasSignature(commits) {
        if (!commits.length)
            return false;
        // The lines of a message are indented here, so only a header can match.
        const args = ['rev-list', '--no-walk', '--header', '--stdin'];
        return /^gpgsig(?:-sha256)? /m.test(await (0,git_git/* offline */.WK)(this.git).text(args, `${commits.join('\n')}\n`));
    }
    remove() {
        for (const { remove } of [this.folder, ...this.#stores])
            remove();
    }
    /**
     * Git merges by ids alone unless both sides changed a file. It would then fetch each version in a request of its own,
     * so those come now in one, and with them the attributes, which say how to merge.
     */
    async #fetchContestedFiles(layers) {
        const git = (0,git_git/* offline */.WK)(this.git);
        const trees = new git_trees/* Trees */.Y({
            reader: () => Promise.resolve(git),
            writer: () => Promise.resolve({ git, dir: this.dir }),
            close: () => undefined,
        });
        const changes = async (ranges, paths) => (await (0,diffs/* readDiffs */.hh)(trees, ranges, paths))
            .flatMap((diff) => [...(diff ?? [])])
            .map(([path, { before, after }]) => [path, [before, after].flatMap(blobIn)]);
        const toEach = (from, commits) => commits.map((to) => ({ from, to }));
        const nothing = (0,model_commit/* emptyTreeLike */.vr)(this.#boundary[0] ?? '');
        await trees.load([nothing, ...this.#own, ...this.#boundary]);
        const [ours, theirs, attributes] = await Promise.all([
            changes(layers.flatMap(({ own }) => own.flatMap(({ id, parents }) => toEach(parents[0] ?? nothing, [id])))),
            changes(layers.flatMap(({ mergeBases, onto }) => mergeBases.flatMap((base) => toEach(base, [onto])))),
            changes(toEach(nothing, layers.flatMap(endsOf)), [git_attributes/* ATTRIBUTE_FILES */.N]),
        ]);
        const [inOurs, inTheirs] = [new Set(ours.map(([path]) => path)), new Set(theirs.map(([path]) => path))];
        const contested = [...ours, ...theirs].filter(([path]) => inOurs.has(path) && inTheirs.has(path));
        const blobs = await this.#missing([...contested, ...attributes].flatMap(([, ids]) => ids));
        if (!blobs.length)
            return;
        await this.#add(blobs, 'files').catch(() => undefined);
        // Some servers refuse to send a file alone.
        if ((await this.#missing(blobs)).length)
            await this.#add([...this.#own, ...this.#boundary], 'files');
    }
    async #missing(ids) {
        if (!ids.length)
            return [];
        const present = await (0,git_git/* offline */.WK)(this.git).text(['cat-file', '--batch-all-objects', '--batch-check=%(objectname)']);
        const here = new Set(present.split('\n'));
        return [...new Set(ids)].filter((id) => !here.has(id));
    }
    async #add(ids, extent) {
        const store = await this.#fetch(ids, extent);
        (0,external_node_fs_.appendFileSync)((0,external_node_path_.join)(this.dir, 'objects', 'info', 'alternates'), `${objectsIn(store)}\n`);
    }
    async #fetch(ids, extent) {
        const store = await this.remote.fetchFiles([...new Set(ids)], extent);
        this.#stores.push(store);
        return store;
    }
}
const endsOf = ({ head, onto }) => [head, onto];
const objectsIn = ({ path }) => (0,git_git/* quotedPath */.MW)((0,external_node_path_.join)(path, 'objects'));
const SUBMODULE = '160000';
/** `entry` is a mode and an id, as in a diff. */
function blobIn(entry) {
    const [mode, id = ''] = entry.split(' ');
    return mode === SUBMODULE || (0,model_commit/* isZeroId */.aF)(id) ? [] : [id];
}

// EXTERNAL MODULE: ./lib/git/pack.js + 1 modules
var pack = __webpack_require__(9908);
// EXTERNAL MODULE: ./lib/git/version.js
var version = __webpack_require__(643);
// EXTERNAL MODULE: ./lib/git/merge-tree.js
var merge_tree = __webpack_require__(5028);
;// CONCATENATED MODULE: ./lib/git/rewrite/merged-trees.js


/**
 * Each stretch is merged into a stand-in for the parent: the same files, but a descendant of the commits that are left
 * out, and of the parent's old tip. Their changes then count as the parent's to keep or to drop.
 */
async function mergedTrees({ git, dir }, jobs) {
    const results = jobs.map(([, { tree }]) => ({ tree, conflicts: [] }));
    for (let round = 0;; round++) {
        const standIns = new merge_tree/* StandIns */.r3();
        const open = jobs.flatMap(([{ stretches, onto }, { tip }], at) => {
            const [stretch, soFar] = [stretches[round], results[at]];
            if (!stretch || !soFar || soFar.conflicts.length)
                return [];
            return [{ at, pair: [standIns.add(soFar.tree, tip, onto, ...stretch.after), stretch.upTo] }];
        });
        if (!open.length)
            return results;
        const merged = await (0,merge_tree/* mergePairs */.g9)(standIns.writeTo(dir, git), open.map(({ pair }) => pair));
        for (const { at } of open) {
            const result = merged.shift();
            if (!result || result instanceof merge_tree/* MergeFailure */.zg)
                throw (0,git_git/* failure */.V2)(['merge-tree'], { stderr: result?.message ?? '' });
            results[at] = result;
        }
    }
}
/** The files in which a rebase's result differs from the merge's, and should not. */
async function alteredFiles(git, { isLinear }, expected, actual) {
    if (expected === actual)
        return [];
    const listing = await git.text(['diff-tree', '-r', '--name-only', '--no-renames', '-z', expected, actual]);
    const files = listing.split('\0').filter(Boolean);
    if (!isLinear)
        return files;
    // A merge driver may well give other lines commit by commit than all at once. Git's rebase then has the last word.
    const fields = (await git.text(['check-attr', '-z', '--stdin', 'merge'], listing)).split('\0');
    return files.filter((_, at) => ['unspecified', 'set', 'text'].includes(fields[3 * at + 2] ?? ''));
}

// EXTERNAL MODULE: ./lib/git/relocation.js
var relocation = __webpack_require__(8637);
;// CONCATENATED MODULE: ./lib/git/rewrite/workshop.js
// A temporary, detached worktree of the user's repository, in which git builds the new commits. The repository's
// settings, attributes, merge drivers and promisor remote apply there as they do to any worktree. Git does not list it.







/** What a worktree's own settings, or an `includeIf` for its branch, may have set. A new worktree would not see those. */
const CARRIED_OVER = '^(user|author|committer|gpg|commit|i18n|merge|diff|filter|hook)\\.|^(core\\.(attributesfile|autocrlf|eol)|pull\\.twohead)$';
const PINNED = [
    ['core.bare', 'false'],
    ['core.hooksPath', '/dev/null'],
    ['core.sparseCheckout', 'true'],
    ['core.splitIndex', 'false'],
    ['core.fsmonitor', 'false'],
    ['core.untrackedCache', 'false'],
    // Nobody edits these files, though line endings can make one look edited.
    ['core.ignoreStat', 'true'],
    ['core.safecrlf', 'false'],
    ['core.logAllRefUpdates', 'false'],
    // A rebase would look for five other refs each time that it reads HEAD.
    ['core.warnAmbiguousRefs', 'false'],
    // Folding messages strips comments. With this sign, no line of a real message is one.
    ['core.commentChar', '\x1f'],
    ['rebase.autoStash', 'false'],
    ['rebase.updateRefs', 'false'],
    ['rerere.enabled', 'false'],
    ['submodule.recurse', 'false'],
    // Notes follow once the branches have moved.
    ['notes.rewrite.rebase', 'false'],
    ['notes.rewrite.amend', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
/** Only the folders with attributes are checked out, so the cost does not grow with the tree. */
const IN_A_CONE = [
    ['core.sparseCheckoutCone', 'true'],
    ['index.sparse', 'true'],
];
/** A cone has every file of the top folder, where the lock files are. */
const BY_NAME = [['core.sparseCheckoutCone', 'false']];
/** `git` is the user's repository. `dir` is an empty folder, and `layers` are what will be built. */
async function openWorkshop(git, { commonDir, top, isPartial }, dir, layers) {
    const [folders, config] = await Promise.all([
        isPartial ? undefined : foldersWithAttributes(git, layers),
        (0,git_git/* readConfig */.Xg)(git, CARRIED_OVER),
    ]);
    const [gitDir, workTree] = [(0,external_node_path_.join)(dir, 'git'), (0,external_node_path_.join)(dir, 'tree')];
    // As gitrepository-layout describes a linked worktree. Git minds `reftable` only where refs are stored that way.
    for (const folder of [workTree, (0,external_node_path_.join)(gitDir, 'info'), (0,external_node_path_.join)(gitDir, 'reftable')])
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(gitDir, 'commondir'), `${commonDir}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(gitDir, 'HEAD'), `${layers[0].onto}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(gitDir, 'info', 'sparse-checkout'), folders ? conePatterns(folders) : '.gitattributes\n');
    const isOn = (wanted) => /^(?:true|yes|on|1)$/i.test(config.findLast(([key]) => key === wanted)?.[1] ?? '');
    const sectionsOf = (pattern) => [
        ...new Set(config.flatMap(([key]) => pattern.exec(key)?.[1] ?? [])),
    ];
    const hooks = sectionsOf(/^(hook\..+)\.(?:event|command)$/).map((hook) => [`${hook}.enabled`, 'false']);
    // Only renormalising lets a filter change a merge. Otherwise it would just download or decrypt files that nobody reads.
    const filters = (isOn('merge.renormalize') ? [] : sectionsOf(/^(filter\..+)\.\w+$/)).flatMap((filter) => [
        ...['clean', 'smudge', 'process'].map((command) => [`${filter}.${command}`, '']),
        [`${filter}.required`, 'false'],
    ]);
    const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
    const workshop = git
        .elsewhere(['-C', workTree, `--git-dir=${gitDir}`, '--work-tree=.'])
        .withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES, GIT_LFS_SKIP_SMUDGE: '1' })
        .withConfig([
        ...config.filter(([key]) => !key.startsWith('hook.')),
        ...(0,relocation/* relocated */.q)(git, config, top ?? commonDir),
        ...hooks,
        ...filters,
        ...PINNED,
        ...(folders ? IN_A_CONE : BY_NAME),
    ]);
    return { git: workshop, dir, signs: isOn('commit.gpgsign') };
}
/** Every folder that has a `.gitattributes` in a parent's tip, or gets one from a commit that is replayed. */
async function foldersWithAttributes(git, layers) {
    const tips = [...new Set(layers.filter((layer) => !('beneath' in layer && layer.beneath)).map(({ onto }) => onto))];
    const commits = layers.flatMap(({ todo }) => todo.map(({ commit }) => `${commit}\n`));
    const diffTree = ['diff-tree', '-r', '--name-only', '--no-commit-id', '--no-renames', '-z'];
    const listings = await Promise.all([
        ...tips.map((tip) => git.text([...diffTree, (0,model_commit/* emptyTreeLike */.vr)(tip), tip, '--', git_attributes/* ATTRIBUTE_FILES */.N])),
        git.text([...diffTree, '--stdin', '--', git_attributes/* ATTRIBUTE_FILES */.N], commits.join('')),
    ]);
    const folders = new Set();
    for (const path of listings.flatMap((listing) => listing.split('\0')))
        for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1))
            folders.add(path.slice(0, end));
    return folders;
}
/** The files that lie directly in the top folder, and in each of `folders`. */
const conePatterns = (folders) => ['', ...[...folders].sort().map((folder) => `/${folder.replace(/[\\*?[]/g, '\\$&')}`)]
    .map((folder) => `${folder ? `${folder}/` : '/*'}\n!${folder}/*/\n`)
    .join('');
const FOLDER = /^git-parent-fix-(\d+)-/;
function isRunning(pid) {
    try {
        return pid !== process.pid && process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}
/** A killed run cannot tidy up. So its folder is inside the repository, named for its process, and the next run can. */
function workshopFolderIn(commonDir) {
    const path = mkdtempSync(join(commonDir, `git-parent-fix-${process.pid}-`));
    return { path, remove: () => removeFolder(path) };
}
function removeAbandonedWorkshops(commonDir) {
    for (const name of readdirSync(commonDir)) {
        const pid = Number(FOLDER.exec(name)?.[1]);
        if (pid && !isRunning(pid))
            removeFolder(join(commonDir, name));
    }
}

;// CONCATENATED MODULE: ./lib/git/rewrite/replay.js
// Builds the new tips of a stack in a workshop, and holds each to the rule for fixes. No branch moves here.











const requireReplay = (git) => (0,version/* requireGit */.o)(git, 2, 39, 'A fix');
async function replay(git, repository, dir, layers) {
    const roots = rootsOf(layers);
    const workshop = await openWorkshop(git, repository, dir, layers);
    const [checkout, trees] = await Promise.all([
        checkOut(workshop, layers[0].onto),
        git.text(['rev-parse', ...roots.map((id) => `${id}^{tree}`)]),
    ]);
    if (checkout.code !== 0)
        return { kind: 'failed', reason: (0,git_git/* reasonIn */.YY)(checkout.stderr) };
    const built = new Map();
    const foundationOf = ({ beneath, onto }) => (beneath && built.get(beneath)) ?? { tip: onto, tree: trees.split('\n')[roots.indexOf(onto)] ?? '' };
    const build = { workshop, layers, built, foundationOf };
    const stopped = layers[0].mergeMessage === undefined ? ((await rebase(build)) ?? (await prove(build))) : await merge(build);
    return stopped ?? { kind: 'done', built: built };
}
const rootsOf = (layers) => [
    ...new Set(layers.filter(({ beneath }) => !beneath).map(({ onto }) => onto)),
];
const checkOut = ({ git }, commit) => git.attempt(['checkout', '--quiet', '--force', '--detach', commit]);
function groupsOf({ todo }) {
    const groups = [];
    for (const line of todo)
        if (line.action === 'pick' || !groups.at(-1)?.push(line))
            groups.push([line]);
    return groups;
}
/**
 * All layers in one `git rebase`. A label after each step shows what it became. A label costs half as much as a pick, so
 * a step is a whole layer, unless that leaves open which commit became empty. Nobody is asked to sign twice for that.
 */
async function rebase(build, labelsEach = build.workshop.signs) {
    const { workshop, layers, built, foundationOf } = build;
    const { git, dir } = workshop;
    const stepsOf = (layer) => labelsEach || !layer.todo.length ? groupsOf(layer).map((group) => [group]) : [groupsOf(layer)];
    const labelFor = (layer, step) => `${layers.indexOf(layer)}-${step}`;
    const endOf = (layer, onto) => !layer ? onto : layer.todo.length ? labelFor(layer, stepsOf(layer).length - 1) : endOf(layer.beneath, layer.onto);
    const todo = layers.flatMap((layer, at) => [
        ...(at > 0 && layer.beneath !== layers[at - 1] ? [`reset ${endOf(layer.beneath, layer.onto)}`] : []),
        ...stepsOf(layer).flatMap((step, nth) => [
            ...step.flat().map(({ action, commit }) => `${action} ${commit}`),
            `label ${labelFor(layer, nth)}`,
        ]),
    ]);
    // Git forgets its labels when it finishes, so it stops just before.
    const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? 'keep' : 'drop';
    const rebasing = withTodo(git, (0,external_node_path_.join)(dir, 'todo'), [...todo, 'break'])
        // Under any other mode, git would keep the comments that it writes when it folds messages.
        .withConfig([['commit.cleanup', todo.some((line) => /^(?:squash|fixup) /.test(line)) ? 'strip' : 'verbatim']])
        .attempt(['rebase', '--quiet', '--interactive', `--empty=${empty}`, 'HEAD']);
    (0,pack/* loadAhead */.kg)();
    const { code, stderr } = await rebasing;
    // Most trials end here. The labels would only tell in which layer.
    if (code !== 0 && layers.length === 1)
        return whyStopped(git, layers[0], stderr);
    const hasLongStep = layers.flatMap(stepsOf).some((step) => step.length > 1);
    const { labels, parents } = await readLabels(git, hasLongStep ? rootsOf(layers) : undefined);
    for (const layer of layers) {
        let last = foundationOf(layer);
        const rewritten = new Map();
        for (const [nth, step] of stepsOf(layer).entries()) {
            const label = labels.get(labelFor(layer, nth));
            if (!label)
                return whyStopped(git, layer, stderr);
            const made = commitsMade(step.length, last.tip, label.tip, parents);
            if (!made) {
                await git.text(['rebase', '--quit']);
                const checkout = await checkOut(workshop, layers[0].onto);
                return checkout.code === 0 ? rebase(build, true) : { kind: 'failed', reason: (0,git_git/* reasonIn */.YY)(checkout.stderr) };
            }
            step.forEach((group, at) => group.forEach(({ commit }) => rewritten.set(commit, made[at])));
            last = label;
        }
        built.set(layer, { ...last, rewritten });
    }
    return undefined;
}
/** What `count` picks on top of `from` became, oldest first. Nothing where only some of them became a commit. */
function commitsMade(count, from, to, parents) {
    if (to === from)
        return [];
    const made = [to];
    while (made.length < count)
        made.push(parents.get(made.at(-1) ?? '') ?? from);
    const isWhole = count === 1 || (!made.includes(from) && parents.get(made.at(-1) ?? '') === from);
    return isWhole ? made.reverse() : undefined;
}
async function readLabels(git, roots) {
    const listings = await Promise.all([
        git.text(['for-each-ref', '--format=%(refname:lstrip=2) %(objectname) %(tree)', 'refs/rewritten']),
        roots ? git.text(['rev-list', '--parents', '--glob=refs/rewritten', '--not', ...roots, '--']) : '',
    ]);
    const [labels = [], parents = []] = listings.map((listing) => listing.split('\n').map((line) => line.split(' ')));
    return {
        labels: new Map(labels.map(([label = '', tip = '', tree = '']) => [label, { tip, tree }])),
        parents: new Map(parents.map(([id = '', parent = '']) => [id, parent])),
    };
}
/** Git whose next `rebase --interactive` follows these lines, and opens no editor. */
function withTodo(git, file, lines) {
    (0,external_node_fs_.writeFileSync)(file, `${lines.join('\n')}\n`);
    return git.withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: file, GIT_EDITOR: ':' });
}
async function unmergedFiles(git) {
    const entries = (await git.text(['ls-files', '--unmerged', '-z'])).split('\0').filter(Boolean);
    return [...new Set(entries.map((entry) => entry.slice(entry.indexOf('\t') + 1)))];
}
async function whyStopped(git, layer, stderr) {
    const files = await unmergedFiles(git);
    return files.length ? { kind: 'conflict', layer, files } : { kind: 'failed', layer, reason: (0,git_git/* reasonIn */.YY)(stderr) };
}
async function prove({ workshop, layers, built, foundationOf, }) {
    const merged = await mergedTrees(workshop, layers.map((layer) => [layer, foundationOf(layer)]));
    for (const [at, layer] of layers.entries()) {
        const { tree = '', conflicts = [] } = merged[at] ?? {};
        // A rebase that replayed every commit without a conflict has lost nothing, even where one merge of them all stops.
        const altered = await alteredFiles(workshop.git, layer, tree, built.get(layer)?.tree ?? '');
        const files = layer.isLinear && conflicts.length ? [] : altered;
        if (files.length)
            return { kind: 'altered', layer, files };
    }
    return undefined;
}
/** Each merge commit rests on the one beneath, and may have to be signed, so they are made one by one. */
async function merge({ workshop, layers, built, foundationOf, }) {
    for (const layer of layers) {
        const foundation = foundationOf(layer);
        const [{ tree, conflicts } = { tree: '', conflicts: [] }] = await mergedTrees(workshop, [[layer, foundation]]);
        if (conflicts.length)
            return { kind: 'conflict', layer, files: conflicts };
        if (layer.isContained) {
            built.set(layer, { ...foundation, rewritten: new Map() });
            continue;
        }
        const args = ['commit-tree', ...(workshop.signs ? ['-S'] : []), '-p', layer.head, '-p', foundation.tip, tree];
        const { code, stdout, stderr } = await workshop.git.attempt(args, `${layer.mergeMessage}\n`);
        if (code !== 0)
            return { kind: 'failed', layer, reason: (0,git_git/* reasonIn */.YY)(stderr) };
        built.set(layer, { tip: stdout.toString().trim(), tree, rewritten: new Map() });
    }
    return undefined;
}
const ANONYMOUS = (/* unused pure expression or super */ null && ([
    ['user.name', 'git-parent'],
    ['user.email', 'git-parent@example.invalid'],
    ['commit.gpgSign', 'false'],
]));
/** A trial, which keeps nothing. Where git is too old for one, or lacks the files, there is no answer. */
function alteredLookup(repository) {
    // Two at a time, since a push can hold hundreds of branches.
    let turns = [oneAtATime(), oneAtATime()];
    const inTurn = (work) => {
        turns = [turns[1], turns[0]];
        return turns[0](work);
    };
    const trial = async (layer) => {
        await requireReplay(repository.git);
        const { path, remove } = temporaryFolder();
        const git = borrowing(repository, path).withConfig([...ANONYMOUS, ...THROWAWAY]);
        const result = await replay(git, repository, path, [layer]).finally(remove);
        return result.kind === 'done' ? [] : result.kind === 'altered' ? result.files : undefined;
    };
    return lookup(({ head, onto }) => `${head} ${onto}`, (layer) => inTurn(() => trial(layer)).catch(() => undefined));
}

;// CONCATENATED MODULE: ./lib/git/rewrite/unattended.js
// Git for building strangers' commits on a runner. Their attributes can name any filter or merge driver that its
// settings define, so git gets no settings but those for reaching the server and for signing.


const FOR_SIGNING = '(user|committer|gpg|gitsign)\\.|commit\\.gpgsign$';
const FOR_THE_SERVER = '(http|url|credential|protocol|remote|safe|ssh)\\.|core\\.(sshcommand|longpaths)$';
const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };
/** Actions that import a key often set it up in the `checkout` alone. No pull request can change its settings. */
async function unattended(git, checkout) {
    const found = await Promise.all([
        (0,git_git/* readConfig */.Xg)(git.at('/dev/null'), `^(${FOR_SIGNING}|${FOR_THE_SERVER})`),
        checkout ? (0,git_git/* readConfig */.Xg)(checkout, `^(${FOR_SIGNING})`, '--local', '--includes') : [],
    ]);
    const config = found.flat();
    const valueOf = (wanted) => config.findLast(([key]) => key === wanted)?.[1];
    const signs = /^(?:true|yes|on|1)$/i.test(valueOf('commit.gpgsign') ?? '');
    // A signature is verified only where the committer is the key's owner.
    const identity = (part) => {
        const ofKey = git.env[`GIT_COMMITTER_${part.toUpperCase()}`] ?? valueOf(`committer.${part}`) ?? valueOf(`user.${part}`);
        return (signs && ofKey) || BOT[part];
    };
    const isolated = git.withEnv({
        GIT_CONFIG_GLOBAL: '/dev/null',
        GIT_CONFIG_NOSYSTEM: '1',
        GIT_CONFIG_COUNT: undefined,
        GIT_CONFIG_PARAMETERS: undefined,
        GIT_ATTR_NOSYSTEM: '1',
        GIT_AUTHOR_NAME: identity('name'),
        GIT_AUTHOR_EMAIL: identity('email'),
        GIT_COMMITTER_NAME: identity('name'),
        GIT_COMMITTER_EMAIL: identity('email'),
    });
    return { git: isolated.withConfig([...config, ...invocation/* QUIETLY */.i, ['core.symlinks', 'false']]), signs };
}

;// CONCATENATED MODULE: ./lib/fix/unaccounted.js
// After a rebase, checks that git replayed every commit that `own-commits/proof.ts` has not shown to be stale.




/** The branch's commits that git did not replay, and that are not shown to be another branch's. There must be none. */
function unaccountedIn(graph, layer, replayed) {
    const { subject, lineage, ownership, index } = layer.judged;
    const has = (tip, id) => (0,compare/* contains */.gR)(graph, graph.node(tip), graph.node(id));
    const oldParent = layer.divergence.parent.tip;
    const foundations = [...layersBeneath(layer), layer].map(({ onto }) => onto);
    const isAccountedFor = ({ id }) => {
        const whose = ownership.whose.get(id);
        if ((0,own_commits_whose/* isStale */.QO)(whose))
            return has(oldParent, whose.by);
        if (lineage.wrongCut?.commits.includes(id) || foundations.some((tip) => has(tip, id)))
            return true;
        // Under --onto, a commit stays behind only on a branch that has it.
        const excuse = layer.leftOut.find(({ commit }) => commit.id === id)?.excuse;
        return excuse?.kind === 'left-behind' && index.branches.some(({ name, tip }) => name === excuse.of && has(tip, id));
    };
    return (0,compare/* compare */.UD)(graph, graph.node(subject.head), graph.node(oldParent))
        .own.map((node) => graph.commit(node))
        .filter((commit) => !(0,model_commit/* isMerge */.F5)(commit) && !replayed.has(commit.id) && !isAccountedFor(commit));
}

;// CONCATENATED MODULE: ./lib/runs/fix/try-build.js
// Builds and proves the new commits of a stack. No ref and no file moves here, so any repository will do.




async function tryBuild({ git, repository, history, dir }, layers) {
    const result = await replay(git, repository, (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(dir, 'build-')), layers);
    if (result.kind !== 'done')
        return result;
    for (const [layer, { rewritten }] of result.built) {
        if (layer.mergeMessage !== undefined)
            continue;
        const commits = await history.answer((graph) => unaccountedIn(graph, layer, new Set(rewritten.keys())));
        if (commits.length)
            return { kind: 'unaccounted', layer, commits };
    }
    const moves = [...result.built].map(([layer, { tip, rewritten }]) => ({
        layer,
        rewritten,
        branch: layer.branch,
        from: layer.head,
        to: tip,
    }));
    return { kind: 'done', moves: moves.filter(({ from, to }) => from !== to) };
}

// EXTERNAL MODULE: ./lib/action/fix/members.js
var fix_members = __webpack_require__(6664);
;// CONCATENATED MODULE: ./lib/action/fix/fix-stack.js
// Fixes one stack of pull requests: plan, build and prove as the command does, and then push.












/** It never rejects. */
async function fixStack(context, remote, task) {
    try {
        const { members, left } = await (0,fix_members/* membersOf */.lS)(context, task);
        const outcome = members.length ? await new StackFix(context, remote, task, members).run() : { fixed: [], left: [] };
        return { fixed: outcome.fixed, left: [...outcome.left, ...left] };
    }
    catch (error) {
        return { fixed: [], left: [{ number: task.pull.number, why: (0,pull_outcome/* failedBy */.Dj)(error) }] };
    }
}
class StackFix {
    context;
    remote;
    task;
    members;
    #left = [];
    /** `members` shrinks to those that can go. */
    constructor(context, remote, task, members) {
        this.context = context;
        this.remote = remote;
        this.task = task;
        this.members = members;
    }
    async run() {
        const { context, remote, task } = this;
        const planned = await this.#plan();
        const [bottom] = this.members;
        const fails = bottom?.judged.verdict.problems.some(({ kind }) => kind !== 'unnamed');
        const staysFailing = bottom && fails && planned[0]?.judged !== bottom.judged;
        if (staysFailing)
            this.#leave({ branch: bottom.pull.branch, why: { kind: 'unfixable' } });
        if (staysFailing || !planned[0])
            return { fixed: [], left: this.#left };
        await requireReplay(remote.git);
        const { git, signs } = await unattended(remote.lazily(), context.job.checkout?.git);
        const copy = await PartialCopy.open(remote, git, task.pull.head);
        try {
            await copy.fetchCommits(planned.map(materialOf));
            if (!signs && task.occasion !== 'asked')
                await this.#leaveSigned(copy, planned);
            return await this.#push(copy, await this.#build(copy));
        }
        finally {
            copy.remove();
        }
    }
    #leave({ branch, why }) {
        const pulls = this.members.map(({ pull }) => pull);
        const pull = pulls.find((each) => each.branch === branch);
        if (!pull)
            return;
        const staying = (0,fix_members/* stackFrom */.v2)(pull, pulls);
        this.members = this.members.filter((member) => !staying.includes(member.pull));
        this.#left.push({ number: pull.number, why });
    }
    async #plan() {
        const members = this.members.map(({ judged }) => judged);
        try {
            return await this.context.history.answer((graph) => planStack(graph, { members, asked: members[0] }));
        }
        catch (error) {
            if (!(error instanceof Blocked))
                throw error;
            this.#leave({ branch: error.blocker.branch, why: { kind: 'dilemma' } });
            return this.#plan();
        }
    }
    async #leaveSigned(copy, layers) {
        for (const { branch, mergeMessage, todo } of layers)
            if (mergeMessage === undefined && (await copy.hasSignature(todo.map(({ commit }) => commit))))
                this.#leave({ branch, why: { kind: 'signed' } });
    }
    /** Builds again without each layer that stops it, until all that are left go through. */
    async #build(copy) {
        let git;
        for (;;) {
            const [first, ...others] = await this.#plan();
            if (!first)
                return [];
            const layers = [first, ...others];
            git ??= await copy.builder(layers.map(materialOf), layers.some(mayHaveSeveralMergeBases));
            const repository = { commonDir: copy.dir, isPartial: true };
            const built = await tryBuild({ git, repository, history: this.context.history, dir: copy.dir }, layers);
            const stop = built.kind === 'done' ? await this.#closingAmong(built.moves) : stopAt(built, first);
            if (stop)
                this.#leave(stop);
            else if (built.kind === 'done')
                return built.moves;
        }
    }
    /** GitHub closes a pull request for good once a push has put its head inside its base. */
    async #closingAmong(moves) {
        const { history, open } = this.context;
        const newTipOf = (branch) => moves.find((move) => move.branch === branch)?.to;
        for (const { branch, to, layer } of moves) {
            if (to === (newTipOf(layer.parent.name) ?? layer.onto))
                return { branch, why: { kind: 'empty' } };
            // One that stays may go from the trunk into this branch, which is about to have all of the trunk.
            const line = [...layersBeneath(layer), layer];
            const held = line.flatMap(({ beneath, onto, head, mergeMessage }) => [
                ...(beneath ? [] : [onto]),
                ...(mergeMessage === undefined ? [] : [head]),
            ]);
            for (const { number, head, base, fromFork, branch: source } of open)
                if (base === branch && (fromFork || !newTipOf(source)) && (await history.isIn(head, held)))
                    return { branch, why: { kind: 'closes', other: number } };
        }
        return undefined;
    }
    async #push(copy, moves) {
        const fixed = this.members.flatMap(({ pull }) => moves
            .filter(({ branch }) => branch === pull.branch)
            .map(({ branch, from, to }) => ({ pullRequest: pull.number, branch, from, to })));
        const result = fixed.length ? await pushMoves(this.remote, copy.shallow(), fixed) : undefined;
        if (result?.kind === 'pushed')
            await this.#remember(copy, moves);
        if (!result || result.kind === 'pushed')
            return { fixed, left: this.#left };
        // What stopped the upper layers holds only on top of commits that the server does not have.
        return { fixed: [], left: [{ number: this.task.pull.number, why: result }] };
    }
    /** The new heads are judged next. Should this fail, their commits are fetched. */
    async #remember({ git }, moves) {
        const tips = moves.map(({ to }) => to);
        const depth = Math.max(1, ...moves.map(({ rewritten }) => rewritten.size));
        await this.context.history
            .add((commits) => (0,git_commits/* readCommitsOnce */.u4)((0,git_git/* offline */.WK)(git), tips, depth, commits))
            .catch(() => undefined);
    }
}
const materialOf = ({ divergence: { own, mergeBases }, head, onto }) => ({
    own,
    mergeBases,
    head,
    onto,
});
/** Take a branch that stood on a squashed one and has since merged the trunk. It meets its new parent at both. */
const mayHaveSeveralMergeBases = ({ divergence, beneath, leftOut }) => divergence.own.some(model_commit/* isMerge */.F5) && (beneath !== undefined || leftOut.length > 0 || divergence.mergeBases.length > 1);
function stopAt(stopped, first) {
    const { branch } = stopped.layer ?? first;
    switch (stopped.kind) {
        case 'failed':
            return { branch, why: { kind: 'git-failed', reason: stopped.reason } };
        case 'unaccounted':
            return { branch, why: { kind: stopped.kind, commits: stopped.commits } };
        default:
            return { branch, why: { kind: stopped.kind, files: stopped.files } };
    }
}

;// CONCATENATED MODULE: ./lib/action/fix/fix-stacks.js
// Fixes one stack after another, as far as the limit and the requests allow.





/** To judge it in full, to post for its new head, and to comment. */
const REQUESTS_FOR_A_LAYER = 12;
async function fixStacks(listed, remote, tasks) {
    // Stacks go by the bases that the pull requests are to have.
    const open = listed.open.map((pull) => tasks.find((task) => task.pull.number === pull.number)?.pull ?? pull);
    const context = { ...listed, open };
    const withNewBase = open.filter(({ base }, at) => base !== listed.open[at]?.base);
    const fixed = [];
    const retargeted = [];
    const left = [];
    const waiting = [];
    let because;
    // A stack that conflicts or is protected does not count, or the same few would use up every run.
    let counted = 0;
    for (const task of inOrder(tasks, open)) {
        const { pull, occasion } = task;
        const isSeenTo = fixed.some(({ pullRequest, branch }) => pullRequest === pull.number || branch === pull.base) ||
            left.some(({ number }) => number === pull.number);
        if (isSeenTo)
            continue;
        if (occasion !== 'asked')
            because ??= whyToStop(context, task, counted);
        if (because !== undefined) {
            waiting.push(pull.number);
            continue;
        }
        const outcome = await fixStack(context, remote, task);
        fixed.push(...outcome.fixed);
        left.push(...outcome.left);
        if (outcome.fixed.length || outcome.left.some(lacksAccess))
            counted++;
        // Only after the push, or reviewers would see the merged commits in the diff.
        const isReady = ({ number }) => number === pull.number
            ? !outcome.left.some((each) => each.number === number)
            : outcome.fixed.some(({ pullRequest }) => pullRequest === number);
        for (const { number, base } of withNewBase.filter(isReady))
            await (0,fixes/* retarget */.NM)(context.api, number, base).then(() => retargeted.push({ number, base }), (error) => left.push({ number, why: { kind: 'not-retargeted', base, reason: (0,errors/* messageOf */.bD)(error) } }));
    }
    const stopped = because === undefined ? undefined : { numbers: waiting, because };
    return { open: listed.open, tasks, fixed, retargeted, left, waiting: stopped };
}
const lacksAccess = ({ why }) => why.kind === 'refused' && (0,refused_push/* refusedPush */.J)(why.said, 'action').isAboutAccess;
/** The one that was asked for, then the oldest. One that stands on another comes last, and has mostly gone with that. */
function inOrder(tasks, open) {
    const above = tasks.flatMap(({ pull }) => (0,fix_members/* stackFrom */.v2)(pull, open).slice(1));
    const rank = ({ pull, occasion }) => occasion === 'asked' ? -1 : above.filter(({ number }) => number === pull.number).length;
    const ranked = tasks.map((task) => ({ task, rank: rank(task) }));
    return ranked.sort((a, b) => a.rank - b.rank || a.task.pull.number - b.task.pull.number).map(({ task }) => task);
}
function whyToStop({ job, api, open }, { pull }, counted) {
    const { fixLimit = 0 } = job.inputs;
    if (counted >= fixLimit)
        return `fix-limit is ${fixLimit}`;
    try {
        api.requireSpare(REQUESTS_FOR_A_LAYER * (0,fix_members/* stackFrom */.v2)(pull, open).length);
        return undefined;
    }
    catch (error) {
        return (0,errors/* messageOf */.bD)(error);
    }
}


/***/ })

};
;