import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  CONVENTIONAL_DEFAULTS,
  History,
  Unread,
  alternatesFor,
  askedOnce,
  batchedLookup,
  compare,
  conflictLookup,
  contains,
  demand,
  failure,
  isLongLivedName,
  isTrunkName,
  lookup,
  mapTogether,
  mergeLocally,
  objectFormatFlag,
  oneAtATime,
  readCommits,
  readConfig,
  reasonIn,
  requireGit,
  withScratch
} from "./chunk-T6KK2P26.js";
import {
  BRANCH_PREFIX,
  branchOfRef,
  didYouMean,
  isMachineMade,
  quoted,
  spellingsOf
} from "./chunk-W4E5WAJ3.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/git/branch-config.js
var BRANCH_CONFIG_KEYS = "^(core\\.sparsecheckout|remote\\..*\\.(fetch|url)|remote\\.pushdefault|branch\\..*\\.(remote|pushremote|merge|gh-merge-base)|git-town-branch\\..*\\.parent)$";
var recordKey = (branch) => `branch.${branch}.gh-merge-base`;
function branchConfigIn(config) {
  const values = new Map(config);
  const namesIn = (section, ...variables) => [
    ...new Set(config.flatMap(([key]) => {
      const variable = variables.find((each) => key.startsWith(`${section}.`) && key.endsWith(`.${each}`));
      return variable === void 0 ? [] : [key.slice(section.length + 1, -variable.length - 1)];
    }))
  ];
  const upstreams = namesIn("branch", "merge").flatMap((branch) => {
    const [remote, name] = [
      values.get(`branch.${branch}.remote`),
      branchOfRef(values.get(`branch.${branch}.merge`) ?? "")
    ];
    return remote === void 0 || remote === "." || name === void 0 ? [] : [[branch, { remote, name }]];
  });
  const records = [...namesIn("branch", "gh-merge-base"), ...namesIn("git-town-branch", "parent")].map((branch) => [
    branch,
    [recordKey(branch), `git-town-branch.${branch}.parent`].flatMap((key) => values.get(key) || [])
  ]);
  return {
    isSparse: /^(?:true|yes|on|1)$/i.test(values.get("core.sparsecheckout") ?? ""),
    remotes: namesIn("remote", "url", "fetch"),
    upstreams: new Map(upstreams),
    recordedParents: new Map(records),
    pushRemoteOf: (branch) => values.get(`branch.${branch}.pushremote`) ?? values.get("remote.pushdefault")
  };
}

// lib/git/refs.js
var REMOTES_PREFIX = "refs/remotes/";
var trustIn = (remote) => ["origin", "upstream"].indexOf(remote ?? "");
async function readRefs(git) {
  const [listing, config] = await Promise.all([listRefs(git), readConfig(git, BRANCH_CONFIG_KEYS)]);
  const refspecs = refspecsIn(config);
  const branches = [];
  const heads = [];
  const otherWorktrees = /* @__PURE__ */ new Map();
  let currentBranch;
  for (const [, tip = "", ref = "", target, star, worktree] of listing.matchAll(/(\w+) ([^ ]+) ([^ ]*) ([* ])([^\0]*)\0/g)) {
    const branch = branchAt(target || ref, refspecs);
    if (branch && !target)
      branches.push({ name: branch.name, remote: branch.remote, tip, ref });
    if (branch && star === "*")
      currentBranch = branch.name;
    else if (branch && worktree && !target)
      otherWorktrees.set(branch.name, worktree);
    if (branch && target && ref.endsWith("/HEAD"))
      heads.push(branch);
  }
  const byTrust = (a, b) => a.remote === b.remote ? 0 : trustIn(b.remote) - trustIn(a.remote) || ((a.remote ?? "") < (b.remote ?? "") ? -1 : 1);
  const fetchesAll = refspecs.some(({ source }) => source === `${BRANCH_PREFIX}*` || source === "refs/*");
  return {
    ...branchConfigIn(config),
    currentBranch,
    otherWorktrees,
    branches: branches.sort(byTrust),
    remoteHead: heads.sort(byTrust)[0]?.name,
    narrowRemote: fetchesAll ? void 0 : refspecs[0]?.remote
  };
}
async function listRefs(git) {
  const args = [
    "for-each-ref",
    "--format=%(objectname) %(refname) %(symref) %(HEAD)%(worktreepath)%00",
    "refs/heads",
    "refs/remotes"
  ];
  const result = await git.attempt(args);
  if (result.code !== 0)
    throw failure(args, result);
  const broken = /ignoring broken ref (\S+)$(?<!\/HEAD)/m.exec(result.stderr)?.[1];
  if (broken === void 0)
    return result.stdout.toString();
  throw new HistoryError(`The ref ${quoted(broken)} is damaged.`, 'Check the repository with "git fsck", and restore or remove that ref.');
}
function refspecsIn(config) {
  return config.filter(([key]) => key.startsWith("remote.") && key.endsWith(".fetch")).map(([key, value]) => {
    const [source = "", destination = ""] = value.replace(/^\+/, "").split(":");
    return { remote: key.slice("remote.".length, -".fetch".length), source, destination };
  }).filter(({ destination }) => destination).sort((a, b) => b.destination.length - a.destination.length);
}
function branchAt(ref, refspecs) {
  const local = branchOfRef(ref);
  if (local !== void 0)
    return { name: local };
  for (const { remote: remote2, source, destination } of refspecs) {
    const [before = "", after] = destination.split("*");
    if (after === void 0 ? ref !== before : !ref.startsWith(before) || !ref.endsWith(after))
      continue;
    const origin = source.split("*").join(ref.slice(before.length, ref.length - (after?.length ?? 0)));
    const name2 = origin.startsWith("refs/") ? branchOfRef(origin) : origin;
    return name2 === void 0 ? void 0 : { name: name2, remote: remote2 };
  }
  const [remote, ...name] = ref.slice(REMOTES_PREFIX.length).split("/");
  return name.length && remote !== "pull" && name.join("/") !== "HEAD" ? { name: name.join("/"), remote } : void 0;
}

// lib/git/repository.js
async function openRepository(given) {
  const git = given.withEnv({ GIT_ALLOW_PROTOCOL: "none" });
  const details = readRefs(git);
  details.catch(() => void 0);
  const kind = await git.attempt([
    "rev-parse",
    "--is-bare-repository",
    "--is-shallow-repository",
    "--is-inside-work-tree",
    "--show-cdup"
  ]);
  if (kind.code !== 0) {
    const remedy = kind.stderr.includes("safe.directory") ? "If you trust it, add it to git's safe.directory." : "Run this inside a repository, or name one with -C.";
    throw new GitParentError(`No git repository can be read here: ${reasonIn(kind.stderr)}.`, remedy);
  }
  const [bare, shallow, inWorkTree, wayToTop] = kind.stdout.toString().split(/\r?\n/);
  const refs = await details;
  const isDetached = refs.currentBranch === void 0 && inWorkTree === "true";
  return {
    ...refs,
    git,
    isBare: bare === "true",
    isShallow: shallow === "true",
    wayToTop: inWorkTree === "true" ? wayToTop : void 0,
    // A bare repository's HEAD names its default branch, born or not.
    currentBranch: refs.currentBranch ?? (bare === "true" ? branchOfRef(await git.textIfAny(["symbolic-ref", "--quiet", "HEAD"]) ?? "") : void 0),
    rebasing: isDetached ? await rebasingIn(git) : void 0
  };
}
async function rebasingIn(git) {
  const { stdout } = await git.attempt(["branch", "--list", "--no-column", "--points-at=HEAD", "--format=%(refname)"]);
  const what = /^\(no branch, rebasing (.*)\)$/m.exec(stdout.toString())?.[1];
  return what === void 0 ? void 0 : { branch: what.includes(" ") ? void 0 : what };
}
async function resolveCommit(git, revision) {
  const verify = async (name) => {
    const { code, stdout } = await git.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", name]);
    return code === 0 ? stdout.toString().trim() : void 0;
  };
  const object = await verify(revision);
  return object && !object.startsWith("^") ? verify(`${object}^{commit}`) : void 0;
}

// lib/engine/local-subject.js
var UnknownBranchError = class extends GitParentError {
  wanted;
  constructor(wanted, remedy) {
    super(`There is no branch or commit ${quoted(wanted)}.`, remedy);
    this.wanted = wanted;
  }
};
var isLocal = ({ remote }) => remote === void 0;
var meansHead = (wanted) => wanted === void 0 || wanted === "HEAD" || wanted === "@";
function branchNamed(repository, wanted, parents = []) {
  const { branches, currentBranch, rebasing } = repository;
  const byPlainName = (plain) => branches.find((each) => each.name === plain && isLocal(each)) ?? [...parents, ...branches].find(({ name }) => name === plain);
  if (wanted === void 0 || meansHead(wanted)) {
    const current = currentBranch ?? rebasing?.branch;
    return branches.find((each) => each.name === current && isLocal(each));
  }
  const tracked = wanted.replace(/^(?:refs\/)?remotes\//, "");
  return byPlainName(wanted) ?? branches.find(({ name, remote }) => remote !== void 0 && `${remote}/${name}` === tracked) ?? byPlainName(spellingsOf(wanted).at(-1));
}
async function subjectIn(repository, view, wanted) {
  const { branches, copies } = view.evidence;
  const named = branchNamed(repository, wanted, branches);
  if (named)
    return subjectOfBranch(repository, view, named);
  const head = await resolveCommit(repository.git, wanted ?? "HEAD");
  if (head) {
    const here = repository.branches.filter(({ name, tip }) => tip === head && !isMachineMade(name) && !copies?.has(name));
    const branch = here.find(isLocal) ?? here[0];
    const hasName = meansHead(wanted) && branch && here.every(({ name }) => name === branch.name);
    return hasName ? subjectOfBranch(repository, view, branch) : { head };
  }
  if (wanted === void 0)
    throw new GitParentError("The current branch has no commit yet.", "Make one, or name another branch.");
  const hint = didYouMean(wanted, branches.map(({ name }) => name));
  throw new UnknownBranchError(wanted, hint || 'See "git branch --all".');
}
function subjectOfBranch(repository, view, branch) {
  const { name, tip } = branch;
  const twins = repository.branches.filter((each) => each.name === name);
  const local = twins.find(isLocal);
  const checkout = {
    worktree: repository.otherWorktrees.get(name),
    guessRemote: !local && twins.length > 1 ? branch.remote : void 0,
    fastForwardTo: local && local.tip !== tip ? tip : void 0
  };
  const pushesTo = pushTargetOf(repository, view, branch);
  return { branch: name, head: tip, checkout: repository.isBare ? void 0 : checkout, pushesTo };
}
function pushTargetOf(repository, { ownCopies }, branch) {
  const { branches, remotes, upstreams, pushRemoteOf, isBare } = repository;
  const upstream = upstreams.get(branch.name);
  const home = ownCopies.get(branch.name) ?? (upstream?.name === branch.name ? upstream : void 0);
  const remote = branch.remote ?? pushRemoteOf(branch.name) ?? home?.remote ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  if (remote === void 0 || isBare)
    return "nowhere";
  const hasNamesake = branches.some((each) => each.name === branch.name && each.remote === remote);
  const name = home?.remote === remote && !hasNamesake ? home.name : branch.name;
  const tip = branches.find((each) => each.name === name && each.remote === remote)?.tip;
  return {
    remote,
    name,
    tip,
    isSeenInClone: !branches.some((each) => each.name === branch.name && isLocal(each) && each.tip !== branch.tip)
  };
}

// lib/git/diffs.js
var DIFF_TREE = [
  "diff-tree",
  "--stdin",
  "--no-commit-id",
  "-r",
  "--no-renames",
  "--no-ext-diff",
  "--no-textconv",
  "--ignore-submodules=none"
];
var SEPARATOR = "\n//\n";
var MOST_PATH_CHARACTERS = 8e3;
var keyOf = ({ from, to }) => `${to} ${from}`;
async function diffAll(git, ranges, flags) {
  const asked = [...new Set(ranges.map(keyOf))];
  const [present, { stdout }] = await Promise.all([
    presentAmong(git, ranges),
    git.attempt([...DIFF_TREE, ...flags], asked.map((key) => `${key}
${SEPARATOR}`).join(""))
  ]);
  const parts = stdout.toString("latin1").split(SEPARATOR).slice(0, -1);
  const printed = parts.map((part, at) => [asked[at] ?? "", part]);
  return new Map(printed.filter(([key]) => key.split(" ").every((id) => present.has(id))));
}
async function presentAmong(git, ranges) {
  const ids = new Set(ranges.flatMap(({ from, to }) => [from, to]));
  const { stdout } = await git.attempt(["cat-file", "--batch-check=%(objectname)"], `${[...ids].join("\n")}
`);
  return new Set(stdout.toString().split("\n"));
}
var diffLookup = (git) => batchedLookup(keyOf, async (ranges) => {
  const printed = await diffAll(git, ranges, ["--raw", "--no-abbrev", "-z"]);
  const diffs = new Map([...printed].map(([key, text]) => [key, parseRaw(text)]));
  return (range) => diffs.get(keyOf(range));
});
var parseRaw = (text) => new Map([...text.matchAll(/:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g)].map(([, oldMode, newMode, oldId, newId, path = ""]) => [
  Buffer.from(path, "latin1").toString(),
  { before: `${oldMode} ${oldId}`, after: `${newMode} ${newId}` }
]));
var hunkLookup = (git) => batchedLookup(({ change }) => blobsOf(change), async (queries) => {
  const paths = [...new Set(queries.map(({ path }) => `:(top,literal)${path}`))];
  const limit = paths.join(" ").length > MOST_PATH_CHARACTERS ? [] : ["--", ...paths];
  const printed = await diffAll(git, queries, ["--patch", "--unified=1", "--full-index", ...limit]);
  const hunks = new Map([...printed.values()].flatMap(parsePatch));
  return ({ change }) => hunks.get(blobsOf(change));
});
var blobsOf = ({ before, after }) => `${before.split(" ")[1]}..${after.split(" ")[1]}`;
function parsePatch(text) {
  return text.split("\ndiff --git ").map((file) => {
    const [header = "", ...hunks] = file.split(/\n@@ [^\n]*/);
    return [/\nindex (\w+\.\.\w+)/.exec(header)?.[1] ?? "", hunks.map((hunk) => hunk.split("\n").filter(Boolean))];
  });
}

// lib/git/replay.js
import { mkdirSync, writeFileSync as writeFileSync2 } from "node:fs";
import { join as join2 } from "node:path";

// lib/git/proof.js
import { writeFileSync } from "node:fs";
import { join } from "node:path";
var SIGNATURE = "git-parent <git-parent@example.invalid> 2000000000 +0000";
async function firstUnproved(git, dir, results) {
  const roots = [...new Set([...results.keys()].map(({ onto }) => onto))];
  const trees = await git.text(["cat-file", "--batch-check=%(rest) %(objectname)"], roots.map((id) => `${id}^{tree} ${id}
`).join(""));
  const treeOf = new Map(trees.split("\n").map((line) => [line.split(" ")[0], line.split(" ")[1]]));
  const rebased = results;
  const paths = [...results.keys()].map(({ onto, above, leftOut }, at) => {
    const base = (above && rebased.get(above)) ?? { tip: onto, tree: treeOf.get(onto) };
    const parents = [.../* @__PURE__ */ new Set([base.tip, onto, ...leftOut])].map((id) => `parent ${id}
`).join("");
    const path = join(dir, `stand-in-${at}`);
    writeFileSync(path, `tree ${base.tree}
${parents}author ${SIGNATURE}
committer ${SIGNATURE}

A stand-in
`);
    return `../stand-in-${at}
`;
  });
  const standIns = (await git.text(["hash-object", "-t", "commit", "-w", "--no-filters", "--stdin-paths"], paths.join(""))).split("\n");
  const questions = [...results.keys()].map(({ head }) => `${standIns.shift()} ${head}
`).join("");
  const merges = (await git.text(["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", "--stdin"], questions)).split("\0\0");
  for (const [layer, { tree }] of results) {
    const [isClean, expected = "", ...conflicts] = merges.shift()?.split("\0") ?? [];
    if (isClean !== "1")
      return { kind: "unproved", layer, files: conflicts };
    if (expected === tree)
      continue;
    const altered = await git.text(["diff-tree", "-r", "--name-only", "--no-renames", "-z", expected, tree]);
    return { kind: "altered", layer, files: altered.split("\0").filter(Boolean) };
  }
  return void 0;
}

// lib/git/replay.js
var SCRATCH_CONFIG = [
  ["core.sparseCheckout", "true"],
  ["core.sparseCheckoutCone", "true"],
  ["index.sparse", "true"],
  ["core.attributesFile", "/dev/null"],
  ["core.logAllRefUpdates", "false"],
  ["core.fsync", "none"],
  // Folding messages strips comments. With this sign, no line of a real message is one.
  ["core.commentChar", ""],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
var NO_CONVERSION = "* -text -filter -ident -working-tree-encoding\n";
var requireReplay = (git) => requireGit(git, 2, 39, "check --fix");
async function replay(git, dir, config, layers) {
  const scratch = await openWorkTree(git, dir, config, layers[0].head);
  const checkout = await scratch.attempt(["checkout", "--quiet", "--detach", layers[0].onto]);
  if (checkout.code !== 0)
    return { kind: "failed", reason: reasonIn(checkout.stderr) };
  const labels = new Map(layers.map((layer, at) => [layer, `layer-${at}`]));
  const todo = layers.flatMap((layer) => [
    `reset ${layer.above ? labels.get(layer.above) : layer.onto}`,
    ...layer.todo.map(({ action, commit }) => `${action} ${commit}`),
    `label ${labels.get(layer)}`
  ]);
  writeFileSync2(join2(dir, "todo"), [...todo, "break", ""].join("\n"));
  const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? "keep" : "drop";
  const rebase = await scratch.withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: join2(dir, "todo"), GIT_EDITOR: ":" }).attempt(["rebase", "--quiet", "--interactive", `--empty=${empty}`, "HEAD"]);
  const listing = await scratch.text([
    "for-each-ref",
    "--format=%(refname:lstrip=2) %(objectname) %(tree)",
    "refs/rewritten"
  ]);
  const made = new Map(listing.split("\n").map((line) => line.split(" ")).map(([label, tip = "", tree = ""]) => [label, { tip, tree }]));
  const results = /* @__PURE__ */ new Map();
  for (const layer of layers) {
    const result = made.get(labels.get(layer));
    if (!result)
      return whyStopped(scratch, layer, rebase.stderr);
    results.set(layer, result);
  }
  const tips = new Map([...results].map(([layer, { tip }]) => [layer, tip]));
  return await firstUnproved(scratch, dir, results) ?? { kind: "done", tips, scratch };
}
async function openWorkTree(git, dir, config, sample) {
  const top = join2(dir, "tree");
  const isolated = git.elsewhere([]).withEnv({
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_COUNT: "0",
    GIT_CONFIG_PARAMETERS: void 0
  }).withConfig([...config, ...SCRATCH_CONFIG]);
  const [alternates] = await Promise.all([
    alternatesFor(git),
    isolated.text(["init", "--quiet", "--template=", objectFormatFlag(sample), top])
  ]);
  const info = join2(top, ".git", "info");
  mkdirSync(info);
  writeFileSync2(join2(info, "sparse-checkout"), "/*\n!/*/\n");
  writeFileSync2(join2(info, "attributes"), NO_CONVERSION);
  return isolated.elsewhere(["-C", top]).withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates });
}
async function whyStopped(scratch, layer, stderr) {
  const unmerged = await scratch.text(["ls-files", "--unmerged", "-z"]);
  const files = new Set(unmerged.split("\0").filter(Boolean).map((entry) => entry.slice(entry.indexOf("	") + 1)));
  return files.size ? { kind: "conflict", layer, files: [...files] } : { kind: "failed", layer, reason: reasonIn(stderr) };
}
var NOBODY = [
  ["user.name", "git-parent"],
  ["user.email", "git-parent@example.invalid"]
];
var alteredLookup = (git) => {
  const inTurn = oneAtATime();
  const trial = async (layer) => {
    await requireReplay(git);
    const result = await withScratch(git, layer.head, async (bare) => replay(git, await bare.text(["rev-parse", "--absolute-git-dir"]), NOBODY, [layer]));
    return result.kind === "done" ? [] : result.kind === "altered" ? result.files : void 0;
  };
  return lookup(({ head, onto }) => `${head} ${onto}`, (layer) => inTurn(() => trial(layer)).catch(() => void 0));
};

// lib/parent/reflogs.js
var MOST_UPDATES = 50;
var MAKING = ["commit", "amend", "rebase"];
var REWRITING = ["push", "amend", "rebase"];
var wasMadeOn = (log, id) => log?.updates.some(({ kind, after }) => after === id && MAKING.includes(kind)) ?? false;
var wasTipOf = (log, id) => log?.updates.some(({ before, after }) => after === id || before === id) ?? false;
var creationIn = (log) => log?.updates.find(({ kind }) => kind === "creation");
var wasMovedSinceCreation = (log) => log?.updates.some(({ kind }) => kind === "rebase" || kind === "reset") ?? false;
function tipsAt({ updates }, time) {
  const first = updates.findLastIndex(({ at }) => at < time);
  return updates.filter(({ at }, position) => position >= first && at <= time).map(({ after }) => after);
}
function nodesOf(graph, ids) {
  const nodes = /* @__PURE__ */ new Map();
  const wants = [];
  for (const id of new Set(ids)) {
    try {
      const node = id === void 0 ? void 0 : graph.nodeIfAny(id);
      if (node !== void 0)
        nodes.set(id, node);
    } catch (error) {
      if (!(error instanceof Unread))
        throw error;
      wants.push(...error.wants);
    }
  }
  demand(wants);
  return nodes;
}
function firstHeld(graph, log, commit) {
  const updates = log.updates.slice(0, MOST_UPDATES);
  const nodes = nodesOf(graph, updates.map(({ after }) => after));
  let isExact = creationIn(log) !== void 0;
  for (const { after, at } of updates) {
    const tip = nodes.get(after);
    if (tip !== void 0 && contains(graph, tip, commit))
      return { at, isExact };
    isExact = tip !== void 0;
  }
  return void 0;
}
function tipChanges(graph, log) {
  const moves = log.updates.filter(({ kind, before }) => kind !== "commit" && before !== void 0);
  const updates = moves.slice(-MOST_UPDATES);
  const nodes = nodesOf(graph, updates.flatMap(({ before, after }) => [before, after]));
  const [rewritten, givenUp, added] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  let isComplete = creationIn(log) !== void 0 && updates.length === moves.length;
  for (const { kind, before, after } of updates) {
    const [old, next] = [nodes.get(before), nodes.get(after)];
    if (old === void 0 || next === void 0) {
      isComplete = false;
      continue;
    }
    const { own: lost, missing: gained } = compare(graph, old, next);
    if (!lost.length)
      for (const node of gained)
        added.add(graph.id(node));
    const isRewrite = REWRITING.includes(kind) && gained.length > 0;
    for (const id of lost.map((node) => graph.id(node))) {
      ;
      (isRewrite ? rewritten : givenUp).add(id);
      (isRewrite ? givenUp : rewritten).delete(id);
    }
  }
  return { rewritten, givenUp, added, isComplete };
}

// lib/parent/twins.js
function twinsByName(branches) {
  const twins = /* @__PURE__ */ new Map();
  for (const branch of branches) {
    const others = twins.get(branch.name);
    twins.set(branch.name, others ? [...others, branch] : [branch]);
  }
  return twins;
}
function twinAsParent(graph, twins, isLongLived, logOf = () => void 0) {
  const has = (a, b) => a.tip === b.tip || contains(graph, graph.node(a.tip), graph.node(b.tip));
  const local = twins.find(({ remote: remote2 }) => remote2 === void 0);
  const [trusted = twins[0], ...others] = twins.filter((twin) => twin !== local);
  const remote = others.reduce((best, twin) => twin.tip !== best.tip && has(twin, best) ? twin : best, trusted);
  if (!local || isLongLived || local.tip === remote.tip)
    return remote;
  if (has(local, remote))
    return local;
  const [ours, theirs] = mapTogether([local, remote], logOf);
  if (wasTipOf(ours, remote.tip) && !wasTipOf(theirs, local.tip))
    return local;
  if (has(remote, local))
    return wasTipOf(ours, remote.tip) ? local : remote;
  return wasMadeOn(ours, local.tip) && !wasTipOf(theirs, local.tip) ? local : remote;
}

// lib/git/reflog-messages.js
var FIX_MESSAGE = "rebase (git-parent): check --fix";
var UNDO_MESSAGE = "reset (git-parent): undo check --fix";
var KINDS = [
  [/^branch: (?:Created from|copied) /i, "creation"],
  [/^commit \(amend\)/, "amend"],
  [/^(?:commit|cherry-pick|revert|am)\b(?!: fast-forward$)|^(?:merge|pull)\b.*: Merge made by/, "commit"],
  [/^(?:rebase|rewritten during rebase)|^pull\b.*\(finish\)/, "rebase"],
  [/^reset|^branch: Reset to /, "reset"]
];
function kindOf({ ref, message, after }) {
  if (!ref.startsWith(BRANCH_PREFIX))
    return /^(?:fetch|pull)\b/.test(message) ? "push" : "other";
  const kind = KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? "other";
  return kind === "rebase" && message.endsWith(` onto ${after}`) ? "reset" : kind;
}
var sinceCreation = (entries) => entries.slice(Math.max(0, entries.findLastIndex((entry) => kindOf(entry) === "creation")));
var updateOf = (entry) => ({
  kind: kindOf(entry),
  before: entry.before === entry.after ? void 0 : entry.before,
  after: entry.after,
  at: entry.at
});
var firstNameIn = (entries) => entries.map(({ message }) => /^Branch: renamed refs\/heads\/(\S+) to /i.exec(message)?.[1]).find(Boolean);
var startPointIn = ([first]) => /^branch: (?:Created from|copied) (\S+)/i.exec(first?.message ?? "")?.[1];
function checkedOutBefore(checkouts, name, creation) {
  const moveOf = (entry) => / from (\S+) to (\S+)$/.exec(entry?.message ?? "")?.slice(1) ?? [];
  const at = checkouts.findLastIndex((entry) => entry.after === creation.after && Math.abs(entry.at - creation.at) <= 60 && moveOf(entry)[1] === name);
  const [from] = moveOf(checkouts[at]);
  if (from !== creation.after)
    return from;
  const previous = checkouts.slice(at + 1).find(({ ref }) => ref === checkouts[at]?.ref);
  return previous?.after === creation.after ? moveOf(previous)[1] : void 0;
}

// lib/git/reflogs.js
var LOG = ["log", "--walk-reflogs", "--no-show-signature", "--encoding=UTF-8", "--date=unix", "--format=%gD %H %gs"];
var ENTRY = /^(\S+)@\{(\d+)\} (\w+) (.*)$/gm;
var LONG_AGO = 100000001;
async function readReflogs(git, args, input) {
  const { code, stdout } = await git.attempt([...LOG, ...args, "--"], input);
  const entries = code === 0 ? [...stdout.toString().matchAll(ENTRY)] : [];
  return entries.map(([, ref = "", at, after = "", message = ""]) => ({ ref, at: Number(at), after, message }));
}
var reflogLookup = (git) => batchedLookup((ref) => ref, async (refs) => {
  const logs = new Map(refs.map((ref) => [ref, []]));
  const entries = await readReflogs(git, ["--stdin"], `${refs.join("\n")}
`);
  const tracked = new Set(entries.map(({ ref }) => ref).filter((ref) => !ref.startsWith(BRANCH_PREFIX)));
  const firstValues = await valuesBeforeLogs(git, [...tracked]);
  for (const entry of entries.reverse()) {
    const log = logs.get(entry.ref);
    log?.push({ ...entry, before: log.at(-1)?.after ?? firstValues.get(entry.ref) });
  }
  return (ref) => logs.get(ref) ?? [];
});
async function valuesBeforeLogs(git, refs) {
  if (!refs.length)
    return /* @__PURE__ */ new Map();
  const input = refs.map((ref) => `${ref}@{${LONG_AGO}} ${ref}
`).join("");
  const { stdout } = await git.attempt(["cat-file", "--batch-check=%(objectname) %(rest)"], input);
  return new Map([...stdout.toString().matchAll(/^([0-9a-f]+) (refs\/\S+)$/gm)].map(([, id = "", ref = ""]) => [ref, id]));
}
var readCheckouts = (git) => readReflogs(git, ["--basic-regexp", "--grep-reflog=^checkout: moving", "--exclude=refs/*", "--all"]);

// lib/engine/clone-memory.js
function cloneMemory(repository, isLongLived) {
  const { git, branches, remotes, upstreams, recordedParents } = repository;
  const twins = twinsByName(branches);
  const entriesAt = reflogLookup(git);
  const checkouts = lookup(() => "", () => readCheckouts(git));
  const entriesOf = (branch) => branch?.ref ? sinceCreation(entriesAt(branch.ref)) : [];
  const localOf = (name) => twins.get(name)?.find(({ remote }) => remote === void 0);
  const plainName = (typed) => {
    const short = typed.replace(/^refs\/(?:heads|remotes)\//, "");
    const remote = twins.has(short) ? void 0 : remotes.find((each) => short.startsWith(`${each}/`));
    return remote === void 0 ? short : short.slice(remote.length + 1);
  };
  const logOf = askedOnce((branch) => {
    const entries = entriesOf(branch);
    const updates = entries.map(updateOf);
    const isTaken = plainName(startPointIn(entries) ?? "") === (firstNameIn(entries) ?? branch.name);
    const known = updates.map((update) => isTaken && update.kind === "creation" ? { ...update, kind: "other" } : update);
    return known.length ? { keptBy: "clone", updates: known } : void 0;
  });
  const reflogOf = askedOnce((name) => {
    const all = twins.get(name) ?? [];
    const remote = all.filter((twin) => twin.remote !== void 0);
    const counted = isLongLived(name) && remote.length ? remote : all;
    const updates = mapTogether(counted, logOf).flatMap((log) => log?.updates ?? []);
    return updates.length ? { keptBy: "clone", updates: updates.sort((a, b) => a.at - b.at) } : void 0;
  });
  const createdFrom = askedOnce((name) => {
    const entries = entriesOf(localOf(name));
    const [[creation], firstName, typed] = [entries, firstNameIn(entries) ?? name, startPointIn(entries)];
    const source = creation && (typed === "HEAD" || typed === "@") ? checkedOutBefore(checkouts(), firstName, creation) : typed;
    return source === void 0 || plainName(source) === firstName ? void 0 : plainName(source);
  });
  const tracksOwnCopy = (name) => {
    const [local, upstream] = [localOf(name), upstreams.get(name)];
    if (!local || !upstream || localOf(upstream.name) || isLongLived(upstream.name))
      return false;
    const copy = twins.get(upstream.name)?.find(({ remote }) => remote === upstream.remote);
    const [ours = [], theirs = []] = mapTogether([local, copy], entriesOf);
    const log = logOf(local);
    const wasPushedFromHere = [copy?.tip ?? "", ...theirs.map(({ after }) => after)].some((id) => wasMadeOn(log, id));
    return wasPushedFromHere || firstNameIn(ours) === upstream.name;
  };
  const localBranches = new Set(branches.filter(({ remote }) => remote === void 0).map(({ name }) => name));
  return { evidence: { localBranches, recordedParents, reflogOf, createdFrom }, logOf, tracksOwnCopy };
}

// lib/gate/shell.js
var shellWord = (text) => /^[\w./][\w./:@+,-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

// lib/engine/default-branch.js
function defaultBranchOf(repository, branches = repository.branches) {
  const recorded = [repository.isBare ? repository.currentBranch : void 0, repository.remoteHead];
  const fetched = branches.filter(({ remote }) => remote !== void 0);
  const named = fetched.length && !repository.isBare ? fetched : branches;
  return recorded.find((name) => branches.some((branch) => branch.name === name)) ?? CONVENTIONAL_DEFAULTS.find((name) => named.some((branch) => branch.name === name));
}
function renamedTrunk(graph, { branches, remoteHead, upstreams }) {
  const old = branches.find(({ name, remote }) => name === remoteHead && remote !== void 0);
  if (!old || !isTrunkName(old.name))
    return void 0;
  const tracked = new Set([...upstreams.values()].map(({ name }) => name));
  return branches.find(({ name, tip, remote }) => {
    if (remote !== old.remote || name === old.name || !isTrunkName(name))
      return false;
    const hasGoneOn = tip !== old.tip && name !== "master";
    const isTrackedInstead = tracked.has(name) && !tracked.has(old.name);
    return (hasGoneOn || isTrackedInstead) && contains(graph, graph.node(tip), graph.node(old.tip));
  })?.name;
}
var widening = (narrowRemote) => narrowRemote === void 0 ? "" : `git remote set-branches ${shellWord(narrowRemote)} '*' && `;
async function missingDefaultIn({ git, remotes, narrowRemote, currentBranch }) {
  const remote = narrowRemote ?? ["upstream", "origin"].find((name) => remotes.includes(name)) ?? remotes[0];
  const problem = "This clone does not have the default branch, or does not know which it is.";
  if (remote === void 0) {
    const standsAlone = currentBranch !== void 0 && await resolveCommit(git, "FETCH_HEAD") === void 0;
    return standsAlone ? void 0 : new HistoryError(problem, 'Get it with "git fetch URL main:main", under its own name, or name the parent with --base-branch.');
  }
  const word = shellWord(remote);
  return new HistoryError(`${problem} It needs that, unless --fetch asks the remote or --base-branch names the parent.`, `Run: ${widening(narrowRemote)}git fetch ${word} && git remote set-head ${word} --auto`);
}

// lib/engine/local.js
async function localView(repository, options = {}) {
  const { git, isShallow, narrowRemote, upstreams } = repository;
  const { branches: all = repository.branches, settings, reads, fetched } = options;
  if (isShallow && !fetched) {
    throw new HistoryError("This clone is shallow, so it lacks the history that tells the parent, unless --fetch reads that from the remote.", `Run: ${widening(narrowRemote)}git fetch --unshallow`);
  }
  const history = fetched?.history ?? new History((tips, depth, commits) => readCommits(git, tips, depth, commits));
  const renamed = options.defaultBranch === void 0 ? await history.answer((graph) => renamedTrunk(graph, repository)) : void 0;
  const defaultBranch = options.defaultBranch ?? renamed ?? defaultBranchOf(repository) ?? defaultBranchOf(repository, all);
  const isLongLived = (name) => name === defaultBranch || isLongLivedName(name) || Boolean(settings?.longLived.matches(name));
  const memory = reads === "clone" ? cloneMemory(repository, isLongLived) : void 0;
  const [branches, ownCopies, missingDefault] = await Promise.all([
    oneForEachName(history, all, isLongLived, memory?.logOf),
    history.answer(() => new Map(mapTogether([...upstreams], (entry) => memory?.tracksOwnCopy(entry[0]) ? [entry] : []).flat())),
    defaultBranch === void 0 && reads !== "fix" ? missingDefaultIn(repository) : void 0
  ]);
  const copies = [...ownCopies.values()].map(({ name }) => name).filter((name) => !options.pushed?.has(name));
  const isHosted = branches.some(({ name, remote }) => name === defaultBranch && remote !== void 0);
  const strayTrunks = branches.filter(({ name, remote, ref }) => isHosted && remote === void 0 && ref && isTrunkName(name));
  const oldTrunks = [
    ...strayTrunks.map(({ name }) => name),
    ...renamed === void 0 ? [] : [repository.remoteHead ?? ""]
  ];
  const evidence = {
    ...memory?.evidence,
    branches,
    defaultBranch,
    missingDefault,
    copies: /* @__PURE__ */ new Set([...copies, ...oldTrunks]),
    conflictsIn: fetched?.conflictsIn ?? conflictLookup(mergeLocally(git)),
    files: isShallow || !reads ? void 0 : { diffOf: diffLookup(git), hunksOf: hunkLookup(git), alteredBy: alteredLookup(git) },
    seesMergesByContent: reads !== "fix"
  };
  return { evidence, history, ownCopies };
}
async function oneForEachName(history, all, isLongLived, logOf) {
  const groups = [...twinsByName(all).values()];
  const differing = groups.filter((twins) => twins.some(({ tip }) => tip !== twins[0].tip));
  const chosen = new Map(await Promise.all(differing.map(async (twins) => [
    twins,
    await history.answer((graph) => twinAsParent(graph, twins, isLongLived(twins[0].name), logOf))
  ])));
  return groups.map((twins) => chosen.get(twins) ?? twins.find(({ remote }) => remote !== void 0) ?? twins[0]);
}

export {
  recordKey,
  openRepository,
  rebasingIn,
  resolveCommit,
  UnknownBranchError,
  meansHead,
  branchNamed,
  subjectIn,
  subjectOfBranch,
  wasMadeOn,
  wasTipOf,
  creationIn,
  wasMovedSinceCreation,
  tipsAt,
  firstHeld,
  tipChanges,
  shellWord,
  defaultBranchOf,
  requireReplay,
  replay,
  FIX_MESSAGE,
  UNDO_MESSAGE,
  readReflogs,
  localView
};
