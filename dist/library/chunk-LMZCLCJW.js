import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  refuse
} from "./chunk-DZKELFFN.js";
import {
  CLOCK_TOLERANCE,
  COMMENT_CHARS,
  FETCH,
  QUIETLY,
  emptyTreeLike,
  isCommitId,
  isMerge,
  redacted
} from "./chunk-FLAAB2ZN.js";
import {
  BRANCH_PREFIX,
  GitParentError,
  HistoryError,
  asOurError,
  branchOfRef,
  didYouMean,
  isMachineMade,
  messageOf,
  quoted,
  spellingsOf
} from "./chunk-AKDPV3HE.js";

// lib/git/git.js
import { spawn } from "node:child_process";

// lib/git/executable.js
import { statSync } from "node:fs";
import { win32 } from "node:path";
var FULLY_QUALIFIED = /^(?:[a-z]:[\\/]|[\\/]{2}[^\\/])/i;
var EXTENSIONS = [".com", ".exe"];
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
function findOnWindowsPath(program, env, exists = isFile) {
  const name = Object.keys(env).sort().find((each) => each.toUpperCase() === "PATH");
  const entries = env[name ?? "PATH"]?.match(/(?:"[^"]*"|[^;])+/g) ?? [];
  return entries.map((entry) => entry.replaceAll('"', "")).filter((dir) => FULLY_QUALIFIED.test(dir)).flatMap((dir) => EXTENSIONS.map((extension) => win32.join(dir, program + extension))).find((path) => exists(path));
}

// lib/git/git.js
var PINNED = {
  LC_ALL: "C",
  LANGUAGE: "C",
  GIT_TERMINAL_PROMPT: "0",
  GCM_INTERACTIVE: "Never",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_NO_LAZY_FETCH: "1",
  GIT_LITERAL_PATHSPECS: void 0,
  GIT_GLOB_PATHSPECS: void 0,
  GIT_NOGLOB_PATHSPECS: void 0,
  GIT_ICASE_PATHSPECS: void 0
};
var REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|NAMESPACE|SHALLOW_FILE|GRAFT_FILE|PREFIX)$/;
var notStarted = (reason) => new GitParentError(`git could not be started (${reason}).`, "Install git, and put it on the PATH.");
function gitExecutable(env = process.env) {
  if (process.platform !== "win32")
    return "git";
  const found = findOnWindowsPath("git", env);
  if (found === void 0)
    throw notStarted("no folder on the PATH has it");
  return found;
}
var Git = class _Git {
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
    return new _Git(options, Object.fromEntries(Object.entries(this.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))), this.cwd);
  }
  /** Naming a repository outright also passes git's ownership check. */
  at(gitDir) {
    return this.elsewhere([`--git-dir=${gitDir}`]);
  }
  /** Started in `dir`, to which the paths in its settings are then relative. */
  from(dir) {
    return new _Git(this.options, this.env, dir);
  }
  withEnv(env) {
    return new _Git(this.options, { ...this.env, ...env }, this.cwd);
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
    return this.#start(args, options, "pipe");
  }
  #start(args, { detached, hasSidePipe }, stdin) {
    const child = spawn(gitExecutable(this.env), [...this.options, ...args], {
      cwd: this.cwd,
      env: this.env,
      windowsHide: true,
      detached,
      stdio: hasSidePipe ? [stdin, "pipe", "pipe", "pipe"] : [stdin, "pipe", "pipe"]
    });
    child.stdin?.on("error", () => void 0);
    const stderr = [];
    child.stderr?.on("data", (chunk) => stderr.push(chunk));
    const ended = new Promise((resolve3, reject) => {
      child.on("error", (error) => reject(notStarted(error.message)));
      child.on("close", (code2) => resolve3({ code: code2, stderr: Buffer.concat(stderr).toString() }));
    });
    return { child, ended };
  }
  async attempt(args, input = "", options = {}) {
    const { child, ended } = this.#start(args, options, input.length ? "pipe" : "ignore");
    const stdout = [];
    child.stdout?.on("data", (chunk) => stdout.push(chunk));
    child.stdin?.end(input);
    return { ...await ended, stdout: Buffer.concat(stdout) };
  }
  /** What the command prints, less the last line break. A failure is an error. */
  async text(args, input) {
    const result = await this.attempt(args, input);
    if (result.code !== 0)
      throw failure(args, result);
    return result.stdout.toString().replace(/\r?\n$/, "");
  }
  /** The same, for commands whose exit code 1 means "there is none". */
  async textIfAny(args) {
    const result = await this.attempt(args);
    if (result.code !== 0 && result.code !== 1)
      throw failure(args, result);
    return result.code === 0 ? result.stdout.toString().replace(/\r?\n$/, "") : void 0;
  }
};
var asUser = (git) => git.withEnv(Object.fromEntries(["GIT_TERMINAL_PROMPT", "GCM_INTERACTIVE", "GIT_NO_LAZY_FETCH", "GIT_ALLOW_PROTOCOL"].map((name) => [
  name,
  process.env[name]
])));
var offline = (git) => git.withEnv({ GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" });
function reasonIn(stderr) {
  const lines = stderr.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
  const errors = lines.filter((line) => /^(?:fatal|error|remote):/.test(line));
  const reason = [...new Set(errors.length ? errors : lines)].slice(0, 3).map((line) => line.replace(/^(?:fatal|error): /, ""));
  return reason.join("; ").slice(0, 500).replace(/\.$/, "") || "it gave no reason";
}
var failure = (args, { stderr }) => new HistoryError(`git ${args[0] ?? ""} failed: ${reasonIn(stderr)}.`, "Check the repository with 'git fsck'.");
async function readConfig(git, keys, ...scope) {
  const text = await git.textIfAny(["config", ...scope, "--null", "--get-regexp", keys]);
  return (text ?? "").split("\0").filter(Boolean).map((entry) => {
    const [key = "", ...value] = entry.split("\n");
    return [key, value.length ? value.join("\n") : "true"];
  });
}
var quotedPath = (path) => JSON.stringify(path);

// lib/git/branch-config.js
var BRANCH_CONFIG_KEYS = "^(core\\.sparsecheckout|notes\\.rewriteref|extensions\\.partialclone|remote\\..*\\.(fetch|url|promisor|gh-resolved)|remote\\.pushdefault|branch\\..*\\.(remote|pushremote|merge|gh-merge-base|git-parent-copy)|git-town-branch\\..*\\.parent)$";
var recordKey = (branch) => `branch.${branch}.gh-merge-base`;
var copyRecordKey = (branch) => `branch.${branch}.git-parent-copy`;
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
  const copyRecords = namesIn("branch", "git-parent-copy").flatMap((branch) => {
    const [name = "", copy = "", tip, mark] = values.get(copyRecordKey(branch))?.split(" ") ?? [];
    return isCommitId(copy) ? [[branch, { name, copy, ...mark === "landed" ? { landedAt: tip } : { takenInto: tip } }]] : [];
  });
  const isOn = (key) => /^(?:true|yes|on|1)$/i.test(values.get(key) ?? "");
  const remotes = namesIn("remote", "url", "fetch");
  const [marked] = namesIn("remote", "gh-resolved");
  const slug = values.get(`remote.${marked}.gh-resolved`)?.toLowerCase();
  const pointsAtSlug = (remote) => /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(values.get(`remote.${remote}.url`) ?? "")?.[1]?.toLowerCase() === slug;
  return {
    isSparse: isOn("core.sparsecheckout"),
    rewritesNotes: values.has("notes.rewriteref"),
    remotes,
    promisor: remotes.find((remote) => isOn(`remote.${remote}.promisor`)) ?? values.get("extensions.partialclone"),
    markedRemote: slug === void 0 || slug === "base" ? marked : remotes.find(pointsAtSlug),
    upstreams: new Map(upstreams),
    recordedParents: new Map(records),
    copyRecords: new Map(copyRecords),
    pushRemoteOf: (branch) => values.get(`branch.${branch}.pushremote`) ?? values.get("remote.pushdefault")
  };
}

// lib/git/refs.js
var REMOTES_PREFIX = "refs/remotes/";
async function readRefs(git) {
  const [listing, config] = await Promise.all([listRefs(git), readConfig(git, BRANCH_CONFIG_KEYS)]);
  const refspecs = refspecsIn(config);
  const branches = [];
  const remoteHeads = /* @__PURE__ */ new Map();
  const aliases = /* @__PURE__ */ new Map();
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
    if (!branch || !target)
      continue;
    if (ref.endsWith("/HEAD"))
      remoteHeads.set(branch.remote ?? "", branch.name);
    else
      aliases.set(branchAt(ref, refspecs)?.name ?? branch.name, branch.name);
  }
  const wideRemotes = new Set(refspecs.filter(({ source }) => source === `${BRANCH_PREFIX}*` || source === "refs/*").map(({ remote }) => remote));
  const settings = branchConfigIn(config);
  const prunableRemotes = new Set(settings.remotes.filter((name) => refspecs.every(({ remote, destination }) => remote !== name || destination.startsWith(REMOTES_PREFIX))));
  const narrowRemote = wideRemotes.size ? void 0 : refspecs[0]?.remote;
  const refs = {
    ...settings,
    currentBranch,
    otherWorktrees,
    branches,
    remoteHeads,
    wideRemotes,
    prunableRemotes,
    aliases,
    narrowRemote
  };
  return preferring({ ...refs, remoteOrder: ["upstream", "origin"] }, settings.markedRemote);
}
function preferring(refs, remote) {
  const remoteOrder = [.../* @__PURE__ */ new Set([...remote === void 0 ? [] : [remote], ...refs.remoteOrder])];
  const rankOf = (name) => remoteOrder.includes(name) ? remoteOrder.indexOf(name) : remoteOrder.length;
  const inOrder = (a = "", b = "") => a === b ? 0 : rankOf(a) - rankOf(b) || (a < b ? -1 : 1);
  const branches = refs.branches.toSorted((a, b) => inOrder(a.remote, b.remote));
  const [first = ""] = [...refs.remoteHeads.keys()].sort(inOrder);
  const isOfBest = (name) => remote === void 0 || !branches.some((each) => each.remote === remote) || branches.some((each) => each.remote === remote && each.name === name);
  const remoteHead = refs.remoteHeads.get(first);
  return { ...refs, remoteOrder, branches, remoteHead: isOfBest(remoteHead) ? remoteHead : void 0 };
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
  throw new HistoryError(`The ref ${quoted(broken)} is damaged.`, "Check the repository with 'git fsck', and restore or remove that ref.");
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
function deletedCopies(earlier, later, remote) {
  const names = new Set(later.filter((branch) => branch.remote === remote).map(({ name }) => name));
  const deleted = earlier.branches.filter((branch) => branch.remote === remote && !names.has(branch.name));
  const locals = new Set(earlier.branches.filter((branch) => branch.remote === void 0).map(({ name }) => name));
  return new Map(deleted.filter(({ name }) => locals.has(name)).map(({ name, tip }) => [name, { name: `${remote}/${name}`, copy: tip }]));
}

// lib/git/repository.js
import { realpathSync } from "node:fs";
import { isAbsolute } from "node:path";

// lib/model/turns.js
function oneAtATime() {
  let last = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => void 0);
    return result;
  };
}

// lib/model/lookup.js
var NotLoaded = class {
  isOver = false;
  loading;
  /** `loading` never rejects. A failure is thrown when the query is asked again. */
  constructor(loading) {
    this.loading = loading.then(() => {
      this.isOver = true;
    });
  }
};
function batchedLookup(keyOf2, load) {
  const batches = /* @__PURE__ */ new Map();
  let open;
  const inTurn = oneAtATime();
  function openBatch() {
    const loading = inTurn(async () => {
      await new Promise((resolve3) => setImmediate(resolve3));
      open = void 0;
      batch.answer = await load(batch.queries).catch(thrower);
    });
    const batch = { queries: [], answer: thrower(new NotLoaded(loading)) };
    return batch;
  }
  return (query) => {
    const key = keyOf2(query);
    const known = batches.get(key);
    if (known)
      return known.answer(query);
    open ??= openBatch();
    open.queries.push(query);
    batches.set(key, open);
    return open.answer(query);
  };
}
function lookup(keyOf2, load) {
  const answers = /* @__PURE__ */ new Map();
  return (query) => {
    const key = keyOf2(query);
    const known = answers.get(key);
    if (known)
      return known();
    const loading = load(query).then((answer) => () => answer, thrower).then((answer) => answers.set(key, answer));
    const wait = thrower(new NotLoaded(loading));
    answers.set(key, wait);
    return wait();
  };
}
function askedOnce(ask) {
  const answers = /* @__PURE__ */ new Map();
  return (query) => {
    const known = answers.get(query) ?? { answer: ask(query) };
    answers.set(query, known);
    return known.answer;
  };
}
function mapTogether(items, ask) {
  const waits = /* @__PURE__ */ new Set();
  const answers = [];
  for (const item of items) {
    try {
      answers.push(ask(item));
    } catch (error) {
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
function bothOf(first, second) {
  return mapTogether([first, second], (ask) => ask());
}
var thrower = (error) => () => {
  throw error;
};

// lib/graph/memo.js
function remembered(store, key, compute) {
  const known = store.get(key);
  if (known)
    return known;
  const value = compute(key);
  store.set(key, value);
  return value;
}
function oncePer(compute) {
  const values = /* @__PURE__ */ new WeakMap();
  return (owner) => remembered(values, owner, compute);
}
function once(compute) {
  let value;
  return () => {
    value ??= compute();
    return value;
  };
}
function newParts() {
  const values = /* @__PURE__ */ new Map();
  const waits = /* @__PURE__ */ new Map();
  return (name, compute) => {
    const wait = waits.get(name);
    if (wait && !wait.isOver)
      throw wait;
    try {
      return remembered(values, name, compute);
    } catch (error) {
      if (error instanceof NotLoaded)
        waits.set(name, error);
      throw error;
    }
  };
}

// lib/git/version.js
var versions = /* @__PURE__ */ new Map();
var versionOf = (git) => remembered(versions, git.env.PATH, async () => {
  const { stdout } = await git.at(".").attempt(["--version"]);
  return /\d+\.\d+[.\d]*/.exec(stdout.toString())?.[0] ?? "unknown";
});
async function hasGit(git, major, minor) {
  const [foundMajor = 0, foundMinor = 0] = (await versionOf(git)).split(".").map(Number);
  return foundMajor > major || foundMajor === major && foundMinor >= minor;
}
async function requireGit(git, major = 2, minor = 31, purpose = "git-parent") {
  if (await hasGit(git, major, minor))
    return;
  throw new GitParentError(`${purpose} needs git ${major}.${minor} or later, and this git's version is ${await versionOf(git)}.`, "Install a newer git.");
}

// lib/git/repository.js
async function openAt(cwd, git = new Git(["-C", cwd])) {
  try {
    return await openRepository(git);
  } catch (error) {
    await requireGit(git);
    const isNamed = isAbsolute(cwd) && git.options.includes("-C");
    const found = /cannot use bare repository '(.*)' \(safe\.bareRepository/s.exec(messageOf(error))?.[1];
    if (!isNamed || found === void 0 || realpathSync(found) !== realpathSync(cwd))
      throw error;
    return openRepository(git.elsewhere(["-C", cwd, `--git-dir=${found}`]));
  }
}
var ABSOLUTE = "--path-format=absolute";
async function openRepository(given) {
  const git = offline(given);
  const details = readRefs(git);
  details.catch(() => void 0);
  const kind = await git.attempt([
    "rev-parse",
    "--is-bare-repository",
    "--is-shallow-repository",
    "--is-inside-work-tree",
    ABSOLUTE,
    "--git-dir",
    "--git-common-dir",
    "--git-path",
    "objects",
    // Outside a work tree this fails, after the rest has been printed.
    "--show-toplevel"
  ]);
  const [bare, shallow, inWorkTree, ...lines] = kind.stdout.toString().replace(/\r?\n$/, "").split(/\r?\n/);
  if (lines[0] === ABSOLUTE)
    await requireGit(git);
  if (inWorkTree === void 0) {
    const remedy = kind.stderr.includes("safe.directory") ? "If you trust it, add it to git's safe.directory." : "Run this inside a repository, or name one with -C.";
    throw new GitParentError(`No git repository can be read here: ${reasonIn(kind.stderr)}.`, remedy);
  }
  const [gitDir = "", commonDir = "", objectsDir = "", top] = lines.join("\n").split(/\n(?=\/|[A-Za-z]:\/)/);
  const refs = await details;
  const isDetached = refs.currentBranch === void 0 && inWorkTree === "true";
  return {
    ...refs,
    git,
    isBare: bare === "true",
    isShallow: shallow === "true",
    gitDir,
    commonDir,
    objectsDir,
    top: inWorkTree === "true" ? top : void 0,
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
    const { code: code2, stdout } = await git.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", name]);
    return code2 === 0 ? stdout.toString().trim() : void 0;
  };
  const object = await verify(revision);
  return object && !object.startsWith("^") ? verify(`${object}^{commit}`) : void 0;
}

// lib/graph/positions.js
var DIGITS = 8;
var FREE = -1;
var GROWTH = 4;
var Positions = class {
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
    return position === FREE ? void 0 : position;
  }
  /** Returns the id's position, which for a new one is the next. */
  add(id) {
    const hash = hashOf(id);
    const slot = this.#slotOf(hash, id);
    const known = this.#positions[slot] ?? FREE;
    const position = known === FREE ? this.#ids.length : known;
    this.#positions[slot] = position;
    this.#hashes[slot] = hash;
    this.#ids[position] = id;
    if (2 * position > this.#positions.length)
      this.#grow();
    return position;
  }
  /** The slot that has the id, or else the free one where it belongs. */
  #slotOf(hash, id) {
    const mask = this.#positions.length - 1;
    for (let slot = hash & mask; ; slot = slot + 1 & mask) {
      const position = this.#positions[slot] ?? FREE;
      if (position === FREE || this.#hashes[slot] === hash && this.#ids[position] === id)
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
};
function hashOf(id) {
  let hash = 0;
  for (let at = Math.max(0, id.length - DIGITS); at < id.length; at++)
    hash = Math.imul(hash, 101) + id.charCodeAt(at) | 0;
  return hash;
}

// lib/graph/commits.js
var Commits = class {
  #positions = new Positions();
  #links = {
    positions: this.#positions,
    ids: this.#positions.ids,
    commits: [],
    parents: [],
    starts: [],
    ends: []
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
  positionsFrom(count2) {
    return this.#inOrder.slice(count2);
  }
  get(id) {
    const position = this.#links.positions.get(id);
    return position === void 0 ? void 0 : this.#links.commits[position];
  }
  has(id) {
    return this.get(id) !== void 0;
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
    const unread = tips.filter((id) => positions.get(id) === void 0);
    if (ids.length === this.size)
      return unread;
    const seen = new Uint8Array(ids.length);
    const open = tips.flatMap((id) => positions.get(id) ?? []);
    for (let position = open.pop(); position !== void 0; position = open.pop()) {
      if (seen[position])
        continue;
      seen[position] = 1;
      if (!commits[position])
        unread.push(ids[position] ?? "");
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
    commits.push(void 0);
    starts.push(0);
    ends.push(0);
    return position;
  }
};

// lib/graph/layout.js
function positionsByDate(commits) {
  const count2 = commits.length;
  const latest2 = Math.floor(Number.MAX_SAFE_INTEGER / count2) - 1;
  const keys = new Float64Array(count2);
  for (let at = 0; at < count2; at++)
    keys[at] = Math.min(Math.max(Math.floor(commits[at]?.committedAt ?? 0), 0), latest2) * count2 + at;
  keys.sort();
  const positions = new Int32Array(count2);
  for (let at = 0; at < count2; at++)
    positions[at] = (keys[at] ?? 0) % count2;
  return positions;
}
function layOut(links) {
  const size = links.ids.length;
  const nodes = new Int32Array(size).fill(-1);
  const ids = [];
  const commits = [];
  const times = new Float64Array(size);
  const authorTimes = new Float64Array(size);
  const edges = new Int32Array(links.parents.length);
  const edgeStarts = new Int32Array(size + 1);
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
    ids.push(links.ids[position] ?? "");
    commits.push(commit);
    times[node] = time;
    authorTimes[node] = commit ? commit.authoredAt : NaN;
    edgeStarts[node + 1] = edge;
    return void 0;
  }
  const waiting = [];
  const byDate = positionsByDate(links.commits);
  for (let at = 0; at < size; at++) {
    if (!links.commits[byDate[at] ?? 0])
      continue;
    for (let position = byDate[at]; position !== void 0; position = waiting.pop()) {
      const unplaced = nodes[position] === -1 ? place(position) : void 0;
      if (unplaced !== void 0)
        waiting.push(position, unplaced);
    }
  }
  const { positions } = links;
  return { nodeOf: (id) => nodes[positions.get(id) ?? size], ids, commits, times, authorTimes, edges, edgeStarts };
}

// lib/graph/graph.js
var Unread = class extends Error {
  wants;
  constructor(wants) {
    super("More history is needed.");
    this.wants = wants;
  }
};
var Graph = class {
  unavailable;
  size;
  isComplete;
  /** All parents in one flat list, for walks over the whole graph. Those of a node start at `edgeStarts[node]`. */
  edges;
  edgeStarts;
  #layout;
  #parents;
  constructor(commits, unavailable = /* @__PURE__ */ new Set()) {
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
    if (node === void 0)
      throw new Unread([{ id, depth: Infinity }]);
    return node;
  }
  /** Like `node`, for a commit that may be gone for good, as one that a reflog names. */
  nodeIfAny(id) {
    if (this.unavailable.has(id))
      return void 0;
    const node = this.node(id);
    this.commit(node);
    return node;
  }
  id(node) {
    return this.#layout.ids[node] ?? "";
  }
  isRead(node) {
    return this.#layout.commits[node] !== void 0;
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
    return start === this.edgeStarts[node + 1] ? void 0 : this.edges[start];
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
};
var byAuthorDate = oncePer(({ authorTimes }) => {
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

// lib/graph/walks.js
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
function commonAncestorsOf(graph, targets) {
  const BATCH = 30;
  const { edges, edgeStarts } = graph;
  const common = new Uint8Array(graph.size).fill(1);
  for (let start = 0; start < targets.length; start += BATCH) {
    const batch = targets.slice(start, start + BATCH);
    const bits = new Int32Array(graph.size);
    for (const [bit, target] of batch.entries())
      bits[target] = (bits[target] ?? 0) | 1 << bit;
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
function firstParentLine(graph, tip, limit = Infinity, floor = 0) {
  const line = [];
  let node = tip;
  for (; node !== void 0 && node >= floor && line.length < limit; node = graph.firstParent(node))
    line.push(node);
  return line;
}
function earliestContained(graph, targets, firstParentsOnly = false) {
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
      const score = below < 0 ? 0 : scores[below] ?? 0;
      if (score > (scores[node - floor] ?? 0))
        scores[node - floor] = score;
    }
  }
  return (node) => {
    const score = node >= floor ? scores[node - floor] : 0;
    return score ? targets.length - score : Infinity;
  };
}
function scanFrom(top, visit) {
  let next = top;
  return (floor) => {
    for (; next >= floor; next--)
      visit(next);
  };
}
function* generations(graph, tip) {
  const seen = /* @__PURE__ */ new Set([tip]);
  for (let level = [tip]; level.length; ) {
    yield level;
    level = level.flatMap((node) => graph.parents(node).filter((parent) => !seen.has(parent) && seen.add(parent)));
  }
}
function bottomsOf(graph, nodes) {
  const members = new Set(nodes);
  return nodes.filter((node) => !graph.parents(node).some((parent) => members.has(parent)));
}

// lib/graph/enough.js
var PATIENCE = { generations: 200, commits: 600 };
var horizonOf = (graph, nodes) => nodes.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity) - CLOCK_TOLERANCE;
function settle(graph, tips, targets, horizon = -Infinity) {
  if (graph.isComplete || !targets.length)
    return;
  demand(targets.filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
  const seen = commonAncestorsOf(graph, bottomsOf(graph, targets));
  const recent = [];
  let old = [];
  const reach = (node) => {
    if (!seen[node])
      (graph.time(node) < horizon ? old : recent).push(node);
    seen[node] = 1;
  };
  const doubts = /* @__PURE__ */ new Map();
  const { edges, edgeStarts } = graph;
  const follow = (node, depth) => {
    if (!graph.isRead(node))
      doubts.set(node, depth);
    for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++)
      reach(edges[at] ?? 0);
  };
  tips.forEach(reach);
  for (let left = PATIENCE.commits, generation = 0; ; generation++) {
    for (let node = recent.pop(); node !== void 0; node = recent.pop())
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
    since: depth === Infinity && horizon > -Infinity ? horizon : void 0
  }));
  if (wants.length)
    demand([...wants, ...linksTo(graph, [...doubts.keys()], targets, horizon)]);
}
function linksTo(graph, doubts, targets, horizon) {
  const oldest = doubts.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity);
  const since = Math.max(oldest, horizon);
  const below = ancestorsOf(graph, targets);
  const links = [];
  for (let node = 0; node < graph.size; node++)
    if (below[node] && !graph.isRead(node) && graph.time(node) >= since)
      links.push(graph.want(node));
  return links;
}

// lib/graph/line-within.js
function lineWhile(graph, tip, passes, limit = Infinity) {
  const line = [];
  let node = tip;
  for (; node !== void 0 && line.length < limit && passes(node); node = graph.firstParent(node))
    line.push(node);
  return line;
}
function lineWithin(graph, tip, nodes) {
  const members = new Set(nodes);
  return lineWhile(graph, tip, (node) => members.has(node));
}

// lib/graph/lines.js
var FirstParentLines = class {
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
      const parent = start === edgeStarts[node + 1] ? node : edges[start] ?? 0;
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
      const start = parent === node ? numbered : nextFree[parent] ?? 0;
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
      return void 0;
    for (let node = tip; ; ) {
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
    if (apart === void 0)
      return tip;
    const parent = this.#parents[apart];
    return parent === apart ? void 0 : parent;
  }
};
function countBelow(sorted, limit) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((sorted[middle] ?? 0) < limit)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}
var linesOf = oncePer((graph) => new FirstParentLines(graph));
function firstPosition(line, tip, index) {
  let high = line.length - 1;
  if (high < 0 || !index.has(tip, line[high] ?? 0))
    return Infinity;
  for (let low = 0, probe = high - 1; low < high; probe = low + high >> 1) {
    if (index.has(tip, line[probe] ?? 0))
      high = probe;
    else
      low = probe + 1;
  }
  return high;
}

// lib/graph/reach-table.js
var LARGEST = 2 ** 24;
var DIGITS2 = 32;
var ReachTable = class _ReachTable {
  columns;
  rows;
  bits;
  width;
  #counts;
  constructor(columns, rows, bits, width) {
    this.columns = columns;
    this.rows = rows;
    this.bits = bits;
    this.width = width;
  }
  /** In one pass over the graph. Nothing where the table would be too large. */
  static of({ size, edges, edgeStarts }, tips) {
    const width = Math.ceil(tips.length / 32);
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
        return void 0;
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
    return new _ReachTable(columns, rows, bits, width);
  }
  has(tip, node) {
    const column = this.columns[tip] ?? 0;
    return ((this.bits[(this.rows[node] ?? 0) + (column >> 5)] ?? 0) & 1 << column) !== 0;
  }
  /** How many commits the tip is known to have. */
  count(tip) {
    this.#counts ??= sumColumns(this.bits, this.rows, this.width);
    const column = this.columns[tip] ?? 0;
    let count2 = 0;
    for (let digit = 0; digit < DIGITS2; digit++)
      if ((this.#counts[(column >> 5) * DIGITS2 + digit] ?? 0) & 1 << column)
        count2 += 2 ** digit;
    return count2;
  }
  heldBy(tips) {
    const masks = /* @__PURE__ */ new Map();
    for (const column of tips.map((tip) => this.columns[tip] ?? 0))
      masks.set(column >> 5, (masks.get(column >> 5) ?? 0) | 1 << column);
    const words = [...masks].map(([word, mask]) => ({ word, mask }));
    return (node) => {
      const row = this.rows[node] ?? 0;
      for (const { word, mask } of words)
        if ((this.bits[row + word] ?? 0) & mask)
          return true;
      return false;
    };
  }
};
function addRow(bits, from, into, width) {
  for (let word = 0; word < width; word++)
    bits[into + word] = (bits[into + word] ?? 0) | (bits[from + word] ?? 0);
}
function sumColumns(bits, rows, width) {
  const weights = new Int32Array(bits.length / width);
  for (let node = 0; node < rows.length; node++) {
    const nth = (rows[node] ?? 0) / width;
    weights[nth] = (weights[nth] ?? 0) + 1;
  }
  const sums = new Int32Array(width * DIGITS2);
  for (let nth = 0; nth < weights.length; nth++) {
    const weight = weights[nth] ?? 0;
    for (let digit = 0; weight >> digit; digit++)
      if (weight >> digit & 1)
        addToSums(sums, digit, bits, nth * width, width);
  }
  return sums;
}
function addToSums(sums, digit, bits, row, width) {
  for (let word = 0; word < width; word++)
    for (let carry = bits[row + word] ?? 0, at = word * DIGITS2 + digit; carry; at++) {
      const digits = sums[at] ?? 0;
      sums[at] = digits ^ carry;
      carry &= digits;
    }
}

// lib/graph/reach.js
var WALKS_BEFORE_TABLE = 24;
var latest = /* @__PURE__ */ new WeakMap();
function reachOf(graph, tips) {
  const known = latest.get(graph);
  if (known && tips.every((tip) => known.tips.has(tip)))
    return known;
  const reach = new Reach(graph, new Set(tips));
  latest.set(graph, reach);
  return reach;
}
function tableFor(graph, tip, other) {
  const reach = latest.get(graph);
  return reach?.tips.has(tip) && reach.tips.has(other) ? reach.table : void 0;
}
var Reach = class {
  graph;
  tips;
  #walks = 0;
  #table;
  #ancestors = /* @__PURE__ */ new Map();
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
    return table ? (tip) => firstPosition(line, tip, table) : earliestContained(this.graph, line);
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
    const held = remembered(this.#ancestors, tips.join(), () => ancestorsOf(this.graph, tips));
    return (node) => held[node] === 1;
  }
};

// lib/graph/compare.js
var HEAD = 1;
var OTHER = 2;
var BOTH = HEAD | OTHER;
var BELOW_SHARED = 4;
var canvasOf = oncePer((graph) => new Uint8Array(graph.size));
var lastCompared = /* @__PURE__ */ new WeakMap();
function compareKnown(graph, head, other) {
  const last = lastCompared.get(graph);
  if (last?.head === head && last.other === other)
    return last.comparison;
  const table = tableFor(graph, head, other);
  const comparison = (table && compareByTable(graph, table, head, other)) ?? compareByPainting(graph, head, other);
  lastCompared.set(graph, { head, other, comparison });
  return comparison;
}
function compareByTable(graph, table, head, other) {
  const own = lackedBy(graph, table, other, head);
  const shared = own.flatMap((node) => graph.parents(node).filter((parent) => table.has(other, parent)));
  const newest = shared.reduce((latest2, node) => Math.max(latest2, node), -1);
  if (!shared.every((node) => linesOf(graph).has(newest, node)))
    return void 0;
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
      return lineWhile(graph, other, (node) => !table.has(head, node));
    }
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
      return lineWithin(graph, other, missing);
    }
  };
}
function compare(graph, head, other) {
  if (graph.isComplete)
    return compareKnown(graph, head, other);
  return remembered(settled(graph), head * graph.size + other, () => compareAndSettle(graph, head, other));
}
var settled = oncePer(() => /* @__PURE__ */ new Map());
function compareAndSettle(graph, head, other) {
  const comparison = compareKnown(graph, head, other);
  const { own, missing, mergeBases } = comparison;
  const unshared = [...own, ...missing];
  const unread = unshared.filter((node) => !graph.isRead(node));
  if (unread.length)
    demand([...unread.map((node) => graph.want(node)), ...linksTo(graph, unread, mergeBases, -Infinity)]);
  settle(graph, [head, other], unshared);
  if (mergeBases.length > 1)
    settle(graph, mergeBases, mergeBases);
  return comparison;
}
function compareRoughly(graph, head, other) {
  const comparison = compareKnown(graph, head, other);
  return comparison.own.every((node) => graph.isRead(node)) ? comparison : compare(graph, head, other);
}
function contains(graph, tip, ancestor) {
  const lines = linesOf(graph);
  if (lines.has(tip, ancestor))
    return true;
  if (lines.has(ancestor, tip))
    return false;
  return remembered(containments(graph), tip * graph.size + ancestor, () => {
    const isContained = !compareKnown(graph, ancestor, tip).own.length;
    if (!isContained)
      settle(graph, [tip], [ancestor]);
    return { isContained };
  }).isContained;
}
var containments = oncePer(() => /* @__PURE__ */ new Map());

// lib/branches/reflogs.js
var MOST_UPDATES = 50;
var MAKING = ["commit", "amend", "rebase"];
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
function lossesIn(graph, log, since = -Infinity) {
  const moves = log.updates.filter(({ kind, before, at, isFastForward }) => kind !== "commit" && kind !== "sent" && !isFastForward && before !== void 0 && at >= since);
  const updates = moves.slice(-MOST_UPDATES);
  const nodes = nodesOf(graph, updates.flatMap(({ before, after }) => [before, after]));
  let isComplete = creationIn(log) !== void 0 && updates.length === moves.length;
  const losses = updates.flatMap((update) => {
    const [before, after] = [nodes.get(update.before), nodes.get(update.after)];
    if (before === void 0 || after === void 0) {
      isComplete = false;
      return [];
    }
    const lost = compare(graph, before, after).own;
    return lost.length ? [{ update, lost, before, after }] : [];
  });
  return { losses, isComplete };
}

// lib/branches/twins.js
var twinsByName = oncePer((branches) => {
  const twins = /* @__PURE__ */ new Map();
  for (const branch of branches) {
    const others = twins.get(branch.name);
    twins.set(branch.name, others ? [...others, branch] : [branch]);
  }
  return twins;
});
function twinAsParent(graph, twins, isLongLived, logOf = () => void 0) {
  const has = (a, b) => a.tip === b.tip || contains(graph, graph.node(a.tip), graph.node(b.tip));
  const local = twins.find(({ remote: remote2 }) => remote2 === void 0);
  const [trusted = twins[0], ...others] = twins.filter((twin) => twin !== local);
  const isAhead = (twin, best) => !isLongLived && twin.tip !== best.tip && has(twin, best);
  const first = others.reduce((best, twin) => isAhead(twin, best) ? twin : best, trusted);
  const differsOn = [trusted, ...others].find(({ tip }) => tip !== first.tip)?.remote;
  const remote = differsOn === void 0 ? first : { ...first, differsOn };
  if (!local || isLongLived || local.tip === remote.tip)
    return remote;
  if (has(local, remote))
    return local;
  const [ours, theirs] = mapTogether([local, first], logOf);
  const [lastMove, lastPush] = [ours?.updates.at(-1), theirs?.updates.at(-1)];
  const wasTakenBack = lastMove?.kind === "reset" && lastMove.before === remote.tip && lastMove.at >= (lastPush?.at ?? 0);
  if (wasTakenBack || wasTipOf(ours, remote.tip) && !wasTipOf(theirs, local.tip))
    return local;
  if (has(remote, local))
    return wasTipOf(ours, remote.tip) ? local : remote;
  return wasMadeOn(ours, local.tip) && !wasTipOf(theirs, local.tip) ? local : remote;
}

// lib/own-commits/whose.js
var ALL_OWN = { whose: /* @__PURE__ */ new Map(), isMerged: false };
var isStale = (whose) => whose !== void 0 && whose.kind !== "own";
var doubtIn = (whose) => whose?.kind === "own" ? whose.doubt : void 0;
var countStale = ({ whose }) => [...whose.values()].filter((each) => each.kind !== "own" || each.doubt === "removed" && !each.isPick).length;
var isLeftOver = (whose) => isStale(whose) && !(whose.kind === "landed" && whose.isPick);

// lib/branches/names.js
var TRUNK = "main|master|trunk|mainline|default";
var DEVELOPMENT = "develop|development|devel|dev";
var ENVIRONMENT = "staging|stage|production|prod|preprod|preview|qa|uat|integration";
var CHANNEL = "next|stable|unstable|oldstable|releases?|maint|maintenance|lts|beta|alpha|canary|nightly|edge";
var ROLE = `(?:${TRUNK}|${DEVELOPMENT}|${ENVIRONMENT}|${CHANNEL})`;
var SERIES = "(?:releases?|rel|stable|support|maint|maintenance|lts|branch|branches|series|version|release-branch)";
var SEPARATOR = "[-_/.]";
var VERSION = "v?\\d+(?:[-_.](?:\\d+|x))*";
var whole = (pattern) => new RegExp(`^(?:${pattern})$`, "i");
var ROLE_NAME = whole(ROLE);
var TRUNK_NAME = whole(TRUNK);
var DEVELOPMENT_NAME = whole(DEVELOPMENT);
var ENVIRONMENT_NAME = whole(ENVIRONMENT);
var RELEASE_NAME = whole([
  "(?:releases?|support|stable|maint|maintenance)/.+",
  `${SERIES}${SEPARATOR}?${VERSION}(?:${SEPARATOR}(?:${ROLE}|rc\\d*))?`,
  `${ROLE}${SEPARATOR}(?:v\\d+|\\d|v?\\d+(?:\\.(?:\\d+|x))+)`,
  `${VERSION}${SEPARATOR}(?:${ROLE}|branch|series|fixes)`,
  // A bare number of two digits or more is usually a ticket.
  "\\d|v\\d+|v?\\d+(?:\\.(?:\\d+|x))+|v?\\d+(?:[-_]\\d+)*[-_]?x"
].join("|"));
var isReleaseName = (name) => RELEASE_NAME.test(name);
var isLongLivedName = (name) => ROLE_NAME.test(name) || isReleaseName(name);
var PRODUCT_VERSION = /^([a-z]+(?:[-_][a-z]+)?)[-_/]v?\d+\.(?:\d+|x)(?:\.x)?$/i;
var isProductVersionName = (name) => PRODUCT_VERSION.test(name);
function seriesAmong(names) {
  const versions2 = names.filter(isProductVersionName);
  const products = versions2.map((name) => PRODUCT_VERSION.exec(name)?.[1]);
  return new Set(versions2.filter((_, at) => products.indexOf(products[at]) !== products.lastIndexOf(products[at])));
}
var isDevelopmentName = (name) => DEVELOPMENT_NAME.test(name);
var isTrunkName = (name) => TRUNK_NAME.test(name);
var isEnvironmentName = (name) => ENVIRONMENT_NAME.test(name);
var isHotfixName = (name) => /hot-?fix/i.test(name);
var CONVENTIONAL_DEFAULTS = ["main", "master", "trunk", "default", "develop", "dev"];
var SPARE = "(?:backup|bak|bkp|old|orig|copy|save|saved|(?:before|pre)[-_]?rebase)";
var SPARE_SUFFIX = new RegExp(`^${SEPARATOR}${SPARE}(?:${SEPARATOR}?\\d[-_.\\d]*)?$`, "i");
var SPARE_PREFIX = new RegExp(`^${SPARE}s?${SEPARATOR}$`, "i");
var isBackupName = (name, original) => name.startsWith(original) && SPARE_SUFFIX.test(name.slice(original.length)) || name.endsWith(original) && SPARE_PREFIX.test(name.slice(0, -original.length));
var isLaterVersion = (name, other) => laterVersionTest(other)(name);
function laterVersionTest(other) {
  const theirs = other.match(/\d+/g)?.map(Number) ?? [];
  return (name) => {
    const ours = name.match(/\d+/g) ?? [];
    const differing = ours.findIndex((number, at) => Number(number) !== theirs[at]);
    return theirs.length > 0 && differing >= 0 && Number(ours[differing]) > (theirs[differing] ?? -1);
  };
}

// lib/fix/stack.js
var isFixable = ({ lineage, ownership, verdict }) => !lineage.isLongLived && !ownership.isMerged && verdict.sparedBecause === void 0;

// lib/fix/push.js
function pushTargetOf(graph, repository, view, branch) {
  const { branches, remotes, upstreams, pushRemoteOf, isBare } = repository;
  const twins = twinsByName(branches).get(branch.name) ?? [];
  const namesakes = twins.filter(({ remote: remote2 }) => remote2 !== void 0);
  const upstream = upstreams.get(branch.name);
  const home = view.ownCopies.get(branch.name) ?? (upstream?.name === branch.name ? upstream : void 0);
  const wasHad = ({ tip }) => tip === branch.tip || wasTipOf(view.evidence.localLogOf?.(branch.name), tip);
  const [trunk] = twinsByName(view.evidence.branches).get(view.evidence.defaultBranch ?? "") ?? [];
  const sharesWork = ({ tip }) => trunk !== void 0 && compare(graph, graph.node(branch.tip), graph.node(tip)).mergeBases.some((base) => !contains(graph, graph.node(trunk.tip), base));
  const copyOn = () => {
    const inOrder = [home?.remote, "origin"].flatMap((remote2) => namesakes.filter((each) => each.remote === remote2));
    if (namesakes.length === inOrder.length && new Set(inOrder).size < 2)
      return inOrder[0]?.remote;
    const [first] = inOrder.filter(({ remote: remote2 }) => remote2 === home?.remote && remote2 !== "upstream");
    return (first ?? [...inOrder.toReversed(), ...namesakes].find((each) => wasHad(each) || sharesWork(each)))?.remote;
  };
  const remote = branch.remote ?? pushRemoteOf(branch.name) ?? (view.ownCopies.has(branch.name) ? void 0 : copyOn()) ?? home?.remote ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  if (remote === void 0 || isBare)
    return "nowhere";
  const name = home?.remote === remote && !namesakes.some((each) => each.remote === remote) ? home.name : branch.name;
  const copy = twinsByName(branches).get(name)?.find((each) => each.remote === remote);
  const isSeenInClone = !twins.some((each) => each.remote === void 0 && each.tip !== branch.tip);
  return { remote, name, tip: copy?.tip, isSeenInClone };
}
function pushOf(subject, { wasHad }, { fixBy }) {
  const branch = subject.localName ?? subject.branch;
  const pushesTo = subject.pushesTo ?? {
    remote: "origin",
    name: subject.branch ?? "",
    tip: subject.head
  };
  if (branch === void 0 || pushesTo === "nowhere")
    return void 0;
  const { remote, name, tip, memory } = pushesTo;
  return {
    branch,
    remote,
    name,
    tip,
    isGone: memory?.isGone,
    lease: fixBy === "merge" ? "plain" : wasHad || tip === void 0 ? "known" : "from-reflog"
  };
}

// lib/views/local-subject.js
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
  return byPlainName(wanted) ?? branches.find(({ name, remote }) => remote !== void 0 && `${remote}/${name}` === tracked) ?? byPlainName(spellingsOf(wanted).at(-1)) ?? byPlainName(repository.aliases.get(wanted));
}
var headNamed = async (repository, wanted) => branchNamed(repository, wanted)?.tip ?? resolveCommit(repository.git, wanted ?? "HEAD");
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
  throw new UnknownBranchError(wanted, hint || "See 'git branch --all'.");
}
async function subjectOfBranch(repository, view, branch) {
  const { name, tip } = branch;
  const twins = twinsByName(repository.branches).get(name) ?? [];
  const local = twins.find(isLocal);
  const checkout = {
    isLocal: local?.tip === tip,
    worktree: repository.otherWorktrees.get(name),
    guessRemote: !local && twins.length > 1 ? branch.remote : void 0,
    fastForwardTo: local && local.tip !== tip ? tip : void 0
  };
  const pushesTo = await view.history.answer((graph) => {
    const target = pushTargetOf(graph, repository, view, branch);
    return typeof target === "object" ? { ...target, memory: view.copyMemoryOf?.(name, target) } : target;
  });
  return { branch: name, head: tip, checkout: repository.isBare ? void 0 : checkout, pushesTo };
}

// lib/views/choose-remote.js
function trunkOn({ branches, remoteHeads }, remote) {
  const names = [remoteHeads.get(remote), ...remoteHeads.values(), ...CONVENTIONAL_DEFAULTS];
  const ofRemote = branches.filter((branch) => branch.remote === remote);
  return names.map((wanted) => ofRemote.find(({ name }) => name === wanted)).find(Boolean);
}
var isContested = ({ markedRemote, remotes }) => markedRemote === void 0 && remotes.includes("origin") && remotes.includes("upstream");
var basesOn = (graph, head, trunk) => compare(graph, graph.node(head), graph.node(trunk.tip)).mergeBases.map((node) => graph.id(node));
async function remoteFor(repository, history, head) {
  const [ours, theirs] = isContested(repository) ? ["origin", "upstream"].map((remote) => trunkOn(repository, remote)) : [];
  if (!ours || repository.isShallow)
    return void 0;
  if (!theirs)
    return "origin";
  const bases = await history.answer((graph) => basesOn(graph, head, ours));
  const tips = [
    theirs,
    ...repository.branches.filter(({ name, remote }) => remote === "upstream" && name === ours.name)
  ].map(({ tip }) => tip);
  const isHeld = await Promise.all(bases.map((base) => history.isIn(base, tips)));
  return isHeld.every(Boolean) ? void 0 : "origin";
}
function pinnedBy({ remotes, branches }, baseBranch) {
  if (baseBranch === void 0 || branches.some(({ name }) => name === baseBranch))
    return void 0;
  const short = baseBranch.replace(/^(?:refs\/)?remotes\//, "");
  const [remote] = remotes.filter((each) => short.startsWith(`${each}/`)).sort((a, b) => b.length - a.length);
  return remote === void 0 ? void 0 : { remote, name: short.slice(remote.length + 1) };
}

// lib/git/commits.js
import { setImmediate as nextTurn } from "node:timers/promises";

// lib/git/raw-commit.js
var LONGEST_SUBJECT = 1e3;
var [TREE, PARENT] = ["tree ", "parent "];
var END_OF_ADDRESS = ">".charCodeAt(0);
var PEOPLE = /\nauthor ([^\n]*>)[^\n]*\ncommitter ([^\n]*>)/;
var ENCODING = /\ncommitter [^\n]*\nencoding ([^\n]*)/;
var PARAGRAPH = /[^ \t\r\n][^\n]*(?:\n[ \t\r]*[^ \t\r\n][^\n]*)*/;
var MARKED_LINE = new RegExp(`\\n(?: {4})?([${COMMENT_CHARS}])`, "g");
var PLAIN_SUBJECT = new RegExp(`^\\n\\n *([!-~][ -~]{0,${LONGEST_SUBJECT - 2}}[!-~])\\n(?: *\\n|$)`);
var RawCommit = class {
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
    let author = start + TREE.length + id.length + 1;
    while (text[author] === PARENT[0])
      author = text.indexOf("\n", author) + 1 || end;
    const committer = text.indexOf("\n", author) + 1;
    this.authoredAt = dateIn(text, author, committer);
    this.committedAt = dateIn(text, committer, text.indexOf("\n", committer));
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
      do {
        parents.push(this.#text.slice(at, at + length));
        at += length + 1;
      } while (this.#text[at - 1] === " ");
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
    return [...new Set(marks.map(([, mark]) => mark))].join("");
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
      lineMarks: marks ? always(marks) : void 0
    };
  }
  #readSubject() {
    const gap = this.#gap();
    const message = this.#text.slice(gap, Math.min(this.#end, gap + 8 * LONGEST_SUBJECT));
    const plain = PLAIN_SUBJECT.exec(message)?.[1];
    return plain ?? subjectIn2(message, ENCODING.exec(this.#text.slice(this.#start, gap))?.[1]);
  }
  /** Where the header ends. */
  #gap() {
    const gap = this.#text.indexOf("\n\n", this.#start);
    return gap < 0 ? this.#end : Math.min(gap, this.#end);
  }
  #person(nth) {
    this.#people ??= PEOPLE.exec(this.#text.slice(this.#start, this.#gap()))?.slice(1).map(interned) ?? [];
    return this.#people[nth] ?? "";
  }
};
function dateIn(text, start, end) {
  for (let at = end - 1; at > start; at--)
    if (text.charCodeAt(at) === END_OF_ADDRESS)
      return parseInt(text.slice(at + 1, end), 10) || 0;
  return 0;
}
var always = (text) => () => text;
var copyOf = (slice) => Buffer.from(slice).toString();
var people = /* @__PURE__ */ new Map();
var MOST_PEOPLE = 2e4;
function interned(slice) {
  const known = people.get(slice);
  if (known !== void 0)
    return known;
  if (people.size >= MOST_PEOPLE)
    people.clear();
  const copy = copyOf(slice);
  people.set(copy, copy);
  return copy;
}
function subjectIn2(message, encoding) {
  const bytes = Buffer.from(message, "latin1");
  const paragraph = PARAGRAPH.exec(encoding && decode(bytes, encoding) || bytes.toString())?.[0] ?? "";
  const line = paragraph.includes("\n") ? paragraph.split("\n").map((each) => each.trim()).join(" ") : paragraph.trim();
  return line.slice(0, LONGEST_SUBJECT);
}
function decode(bytes, encoding) {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return void 0;
  }
}

// lib/git/objects.js
var _a;
var HEADER = /([0-9a-f]{40,64}) (\w+) (\d+)\n/y;
var UNKNOWN_OPTION = 129;
var LARGEST_PIECE = 3e5;
function batchParser(found, answered) {
  let parts = [];
  let lacking = 0;
  return (more) => {
    parts.push(more);
    lacking -= more.length;
    if (lacking > 0)
      return;
    const bytes = parts.length > 1 ? Buffer.concat(parts) : more;
    const text = bytes.toString("latin1");
    let at = 0;
    for (let lineEnd = text.indexOf("\n"); lineEnd >= 0; lineEnd = text.indexOf("\n", at)) {
      HEADER.lastIndex = at;
      const header = HEADER.exec(text);
      const end = header ? lineEnd + Number(header[3]) + 2 : lineEnd + 1;
      lacking = end - bytes.length;
      if (lacking > 0)
        break;
      if (header?.[2] === "commit")
        found(new RawCommit(header[1] ?? "", text, lineEnd + 1, end - 1));
      at = end;
      answered?.();
    }
    parts = at < bytes.length ? [bytes.subarray(at)] : [];
  };
}
async function forEachCommit(git, found) {
  const args = ["cat-file", "--batch", "--batch-all-objects", "--unordered", "--buffer"];
  const { child, ended } = git.start(args);
  child.stdin.end();
  child.stdout.on("data", batchParser(found));
  const result = await ended;
  if (result.code !== 0)
    throw failure(args, result);
}
var WHOLE = {
  options: ["--header", "--encoding=none"],
  commitIn: (text, start, end, idLength) => new RawCommit(text.slice(start, start + idLength), text, start + idLength + 1, end)
};
async function forEachAncestor(git, tips, { options, commitIn }, goesOn) {
  if (!tips.length)
    return;
  const { child, ended } = git.withEnv({ GIT_FLUSH: "0", GIT_GRAFT_FILE: "/dev/null" }).start(["rev-list", ...options, "--ignore-missing", "--stdin"]);
  child.stdin.end(`${tips.join("\n")}
`);
  const idLength = tips[0]?.length ?? 0;
  let [parts, waiting, parsed] = [[], 0, 0];
  const parse = () => {
    if (child.stdout.destroyed)
      return;
    const bytes = Buffer.concat(parts);
    const text = bytes.toString("latin1");
    let at = 0;
    for (let end = text.indexOf("\0"); end >= 0; end = text.indexOf("\0", at)) {
      if (!goesOn(commitIn(text, at, end, idLength)))
        return void child.stdout.destroy();
      at = end + 1;
    }
    parts = [bytes.subarray(at)];
    parsed += waiting;
    waiting = 0;
  };
  child.stdout.on("end", parse).on("data", (more) => {
    parts.push(more);
    waiting += more.length;
    if (waiting >= Math.min(LARGEST_PIECE, parsed / 32))
      parse();
  });
  await ended;
}
var CommitObjects = class {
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
    stdin.write(isBuffered ? `contents ${names.join("\ncontents ")}
flush
` : `${names.join("\n")}
`);
    const death = await Promise.race([answer, ended]);
    if (!death)
      return;
    this.#running = void 0;
    if (!isBuffered || death.code !== UNKNOWN_OPTION)
      throw failure(["cat-file"], death);
    _a.#canBuffer = false;
    return this.ask(names, found);
  }
  async end() {
    const running = this.#running;
    this.#running = void 0;
    running?.stdin.end();
    await running?.ended.catch(() => void 0);
  }
  #start() {
    const isBuffered = _a.#canBuffer;
    const { child, ended } = this.git.start([
      "cat-file",
      ...isBuffered ? ["--batch-command", "--buffer"] : ["--batch"]
    ]);
    const found = (commit) => this.#question?.found(commit);
    child.stdout.on("data", batchParser(found, () => this.#question && --this.#question.left === 0 && this.#question.answered()));
    return { stdin: child.stdin, ended, isBuffered };
  }
};
_a = CommitObjects;

// lib/git/brief-commit.js
var FORMAT = "tree %T%nparent %P%nauthor %an <%ae> %at%ncommitter %cn <%ce> %ct%n%n%s%n%e%x00";
var PLAIN_SUBJECT_AND_NO_ENCODING = /(?:[^ \n]| [^ \t\n])*\n\0/y;
var BriefCommit = class extends RawCommit {
  marksOf;
  #isInDoubt;
  constructor(id, text, start, end, marksOf) {
    super(id, text, start, end);
    this.marksOf = marksOf;
    const hasParents = text[start + "tree \nparent ".length + id.length] !== "\n";
    PLAIN_SUBJECT_AND_NO_ENCODING.lastIndex = text.indexOf("\n\n", start) + 2;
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
};
var marksLookup = (git) => batchedLookup((id) => id, async (ids) => {
  const marks = /* @__PURE__ */ new Map();
  const objects = new CommitObjects(git);
  await objects.ask(ids, (commit) => marks.set(commit.id, commit.lineMarks())).finally(() => objects.end());
  return (id) => marks.get(id) ?? "";
});
var briefListing = oncePer((git) => {
  const marksOf = marksLookup(git);
  return {
    options: [`--format=${FORMAT}`, "--encoding=UTF-8"],
    commitIn(text, from, end, idLength) {
      const idStart = text.indexOf(" ", from) + 1;
      const start = idStart + idLength + 1;
      return new BriefCommit(text.slice(idStart, start - 1), text, start, end, marksOf);
    }
  };
});

// lib/git/walk.js
import { availableParallelism } from "node:os";
var MOST_KNOWN = 200;
var MOST_KNOWN_WITHOUT_DATE = PATIENCE.commits;
var SAMPLE = 300;
var WORTH_SHARING = 2e4;
var MANY_TIPS = 100;
var FIRST_SHARE = 0.4;
async function walkByDate({ git, objects, tips, listing, add, newEndTest, since }) {
  const mostKnown = since === void 0 ? MOST_KNOWN_WITHOUT_DATE : MOST_KNOWN;
  let [count2, metKnown, newest] = [0, false, 0];
  const mayShare = since !== void 0 && availableParallelism() > 1;
  const split = mayShare && since > 0 && tips.length >= MANY_TIPS ? Math.floor(FIRST_SHARE * tips.length) : tips.length;
  const inDoubt = [];
  let second;
  function shareIfLong(reached) {
    if (!mayShare || split < tips.length)
      return;
    if (SAMPLE * (newest - since) < WORTH_SHARING * (newest - reached))
      return;
    second = olderHalf(objects, tips, since, reached).then(walk).catch(() => void 0);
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
      if (++count2 === SAMPLE)
        shareIfLong(commit.committedAt);
      return knownInARow <= mostKnown && !isFarEnough(commit);
    });
  }
  await Promise.all([walk(tips.slice(0, split)), walk(tips.slice(split))]).finally(() => second);
  if (inDoubt.length)
    await objects.ask(inDoubt, add);
  return { count: count2, metKnown };
}
async function olderHalf(objects, tips, from, to) {
  const dated = [];
  await objects.ask(tips, (commit) => dated.push(commit));
  const oldest = dated.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
  const halfway = (Math.max(from, oldest) + to) / 2;
  return dated.flatMap(({ id, committedAt }) => committedAt < halfway ? [id] : []);
}

// lib/git/commits.js
var LOOKAHEAD = { steps: 32, commits: 64 };
var NARROW = 4;
var MARGIN = { commits: 200, share: 0.04 };
var TURNS_KEPT = 3;
var DEEP = 200;
var LONG_WALK = 3e3;
var MOST_RAW_BYTES = 64 * 2 ** 20;
var idle = /* @__PURE__ */ new WeakMap();
async function readCommits(git, tips, depth, commits, hints) {
  const objects = idle.get(git) ?? new CommitObjects(git);
  idle.delete(git);
  try {
    await read(git, objects, { tips, depth, commits, ...hints });
  } finally {
    void keepBriefly(git, objects);
  }
}
async function readCommitsOnce(git, tips, depth, commits) {
  const objects = new CommitObjects(git);
  await read(git, objects, { tips, depth, commits }).finally(() => objects.end());
}
var readAllCommits = (git, commits) => forEachCommit(git, adderFor(commits));
var adderFor = oncePer((commits) => {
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
      await nextTurn();
      if (idle.get(git) !== objects)
        return;
    }
    idle.delete(git);
  }
  await objects.end();
}
async function read(git, objects, request) {
  const { tips, depth, commits, isByDate, since, most = Infinity } = request;
  const isWorthAWalk = depth === Infinity || isByDate && (tips.length > NARROW || depth > DEEP);
  const isBroad = !isByDate && tips.length > 1 && most >= PATIENCE.commits && most < Infinity;
  if (!isWorthAWalk)
    return isBroad ? readBesideWalk(git, objects, request) : readByGeneration(objects, request);
  const enough = commits.size + most;
  const newEndTest = () => {
    let tooOld = 0;
    return ({ committedAt }) => {
      if (since === void 0)
        return commits.size >= enough;
      if (committedAt < since)
        tooOld++;
      return tooOld >= MARGIN.commits + MARGIN.share * commits.size;
    };
  };
  const end = since ?? (most === Infinity ? 0 : void 0);
  const listing = isByDate ? briefListing(git) : WHOLE;
  const walked = await walkByDate({ git, objects, tips, listing, add: adderFor(commits), newEndTest, since: end });
  const isLong = since !== void 0 && walked.count > LONG_WALK;
  const onward = { depth: PATIENCE.generations, most: 1.5 * PATIENCE.commits, endsAt: isLong ? void 0 : since };
  const beyond = isLong || walked.metKnown ? onward : { depth: 1 };
  const unread = { tips: commits.unreadFrom(tips), commits, endsAtKnown: true };
  await readByGeneration(objects, { ...unread, ...isByDate ? beyond : { depth, most } });
}
async function readBesideWalk(git, objects, request) {
  const { tips, most = 0 } = request;
  const ahead = /* @__PURE__ */ new Map();
  let isNeeded = true;
  const walking = forEachAncestor(git, tips, WHOLE, (commit) => isNeeded && ahead.set(commit.id, commit).size < most);
  const reading = readByGeneration(objects, request, ahead).finally(() => {
    isNeeded = false;
  });
  await Promise.all([reading, walking]);
}
async function readByGeneration(objects, { tips, depth, commits, most = Infinity, endsAt = -Infinity, endsAtKnown }, ahead = /* @__PURE__ */ new Map()) {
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
      const isNew = found !== void 0 && add(found);
      if (left === 1 || found && found.committedAt < endsAt)
        continue;
      for (const parent of commits.get(id)?.parents ?? []) {
        if (seen.has(parent) || endsAtKnown && !isNew && commits.has(parent))
          continue;
        seen.add(parent);
        next.push(parent);
      }
    }
    level = next;
  }
}
var stepsAhead = (lines) => Math.max(1, Math.min(LOOKAHEAD.steps, Math.floor(LOOKAHEAD.commits / lines)));
var lineFrom = (id, length) => Array.from({ length }, (_, steps) => steps ? `${id}~${steps}` : id);

// lib/views/clone-memory.js
import { setImmediate as nextTurn2 } from "node:timers/promises";

// lib/git/reflog-messages.js
var SYNC_MESSAGE = "rebase (git-parent): sync";
var KINDS = [
  [/^branch: (?:Created from|copied) /i, "creation"],
  [/^commit \(amend\)/, "amend"],
  [/^(?:commit|cherry-pick|revert|am)\b(?!: fast-forward$)|^(?:merge|pull)\b.*: Merge made by/, "commit"],
  [/^(?:rebase|rewritten during rebase)|^pull\b.*\(finish\)/, "rebase"],
  [/^reset|^branch: Reset to /, "reset"]
];
function kindOf({ ref, message, after }) {
  if (ref.startsWith("refs/remotes/"))
    return message === "update by push" ? "sent" : "push";
  const kind = KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? "other";
  return kind === "rebase" && message.endsWith(` onto ${after}`) ? "reset" : kind;
}
var sinceCreation = (entries) => entries.slice(Math.max(0, entries.findLastIndex((entry) => kindOf(entry) === "creation")));
var updateOf = (entry) => ({
  kind: kindOf(entry),
  isFastForward: /^(?:fetch|pull|merge)\b.*: fast-forward$/i.test(entry.message),
  ...entry.message === SYNC_MESSAGE && { isSync: true },
  before: entry.before === entry.after ? void 0 : entry.before,
  after: entry.after,
  at: entry.at
});
var formerNamesIn = (entries) => entries.flatMap(({ message }) => /^Branch: renamed refs\/heads\/(\S+) to /i.exec(message)?.[1] ?? []);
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

// lib/git/head-log.js
var SWITCH = /^checkout: moving from (\S+) to (\S+)$/;
var REBASE_STEP = /^(?:rebase|pull)\b.*?\((\w+)\): (?:returning to refs\/heads\/(\S+))?/;
function updatesByBranch(entries) {
  const logs = /* @__PURE__ */ new Map();
  const checkedOut = /* @__PURE__ */ new Map();
  const note = (name, update) => {
    const updates = remembered(logs, name, () => []);
    const before = updates.at(-1)?.after;
    if (before !== update.after)
      updates.push({ ...update, before });
  };
  for (const entry of entries.toReversed().sort((a, b) => a.at - b.at)) {
    const [, from, to] = SWITCH.exec(entry.message) ?? [];
    const [, step, returnedTo] = REBASE_STEP.exec(entry.message) ?? [];
    const previous = checkedOut.get(entry.ref);
    if (previous !== void 0 && from !== void 0 && isCommitId(from))
      logs.delete(previous);
    if (to !== void 0 || step !== void 0)
      checkedOut.set(entry.ref, to ?? returnedTo);
    const name = checkedOut.get(entry.ref);
    const kind = to !== void 0 || step === "abort" ? "unlogged" : step === "finish" ? "rebase" : void 0;
    const update = updateOf(entry);
    if (name !== void 0)
      note(name, { ...update, kind: kind ?? update.kind });
  }
  return logs;
}

// lib/git/reflogs.js
var LOG = ["log", "--walk-reflogs", "--no-show-signature", "--encoding=UTF-8", "--date=unix", "--format=%gD %H %gs"];
var ENTRY = /^(\S+)@\{(\d+)\} (\w+) (.*)$/gm;
var LONG_AGO = 100000001;
async function readReflogs(git, args, input) {
  const { code: code2, stdout } = await git.attempt([...LOG, ...args, "--"], input);
  const entries = code2 === 0 ? [...stdout.toString().matchAll(ENTRY)] : [];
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
var MOST_HEAD_ENTRIES = 2e3;
var ALL_HEADS = ["--exclude=refs/*", "--all"];
var readHeadLogs = (git) => readReflogs(git, [`--max-count=${MOST_HEAD_ENTRIES}`, ...ALL_HEADS]);
var readCheckouts = async (git, lately) => lately.length < MOST_HEAD_ENTRIES ? lately.filter(({ message }) => message.startsWith("checkout: moving")) : readReflogs(git, ["--basic-regexp", "--grep-reflog=^checkout: moving", ...ALL_HEADS]);

// lib/views/clone-memory.js
var MOST_AHEAD = 30;
function cloneMemory(repository, isLongLived) {
  const { git, branches, remotes, upstreams, recordedParents, copyRecords } = repository;
  const twins = twinsByName(branches);
  const entriesAt = reflogLookup(git);
  const headLogs = once(() => nextTurn2().then(() => readHeadLogs(git)));
  const checkouts = lookup(() => "", async () => readCheckouts(git, await headLogs()));
  const entriesOf = (branch) => branch?.ref ? sinceCreation(entriesAt(branch.ref)) : [];
  const localOf = (name) => twins.get(name)?.find(({ remote }) => remote === void 0);
  const plainName = (typed) => {
    const short = typed.replace(/^refs\/(?:heads|remotes)\//, "");
    const remote = twins.has(short) ? void 0 : remotes.find((each) => short.startsWith(`${each}/`));
    return remote === void 0 ? short : short.slice(remote.length + 1);
  };
  const logOf = askedOnce((branch) => {
    const { lastFetched, tip } = branch;
    const entries = entriesOf(lastFetched ?? branch);
    const updates = entries.map(updateOf);
    if (lastFetched)
      updates.push({ kind: "push", before: lastFetched.tip, after: tip, at: Date.now() / 1e3 });
    const isTaken = plainName(startPointIn(entries) ?? "") === (formerNamesIn(entries)[0] ?? branch.name);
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
  const locals = branches.filter(({ remote }) => remote === void 0);
  const currentName = (name) => {
    if (localOf(name) || isLongLived(name) || /[~^@]/.test(name) || isCommitId(name))
      return name;
    const logs = mapTogether(locals, entriesOf);
    return locals.find((_, at) => formerNamesIn(logs[at] ?? []).includes(name))?.name ?? name;
  };
  const createdFrom = askedOnce((name) => {
    const entries = entriesOf(localOf(name));
    const [[creation], firstName, typed] = [entries, formerNamesIn(entries)[0] ?? name, startPointIn(entries)];
    const source = creation && (typed === "HEAD" || typed === "@") ? checkedOutBefore(checkouts(), firstName, creation) : typed;
    return source === void 0 || plainName(source) === firstName ? void 0 : currentName(plainName(source));
  });
  const tracksOwnCopy = (name) => {
    const [local, upstream] = [localOf(name), upstreams.get(name)];
    if (!local || !upstream || localOf(upstream.name) || isLongLived(upstream.name))
      return false;
    const copy = twins.get(upstream.name)?.find(({ remote }) => remote === upstream.remote);
    const [ours = [], theirs = []] = mapTogether([local, copy], entriesOf);
    const log = logOf(local);
    const wasPushedFromHere = [copy?.tip ?? "", ...theirs.map(({ after }) => after)].some((id) => wasMadeOn(log, id));
    return wasPushedFromHere || formerNamesIn(ours)[0] === upstream.name;
  };
  const deletedBranches = lookup(() => "", async () => [...updatesByBranch(await headLogs())].filter(([name]) => !localOf(name) && !isLongLived(name) && plainName(name) === name).map(([name, updates]) => ({ name, tip: updates.at(-1)?.after ?? "", log: { keptBy: "clone", updates } })));
  const copyAt = ({ remote, name }) => twins.get(name)?.find((twin) => twin.remote === remote);
  const recordOf = (branch, { remote, name }) => copyRecords.get(branch)?.name === `${remote}/${name}` ? copyRecords.get(branch) : void 0;
  const isGone = (branch, copy) => {
    const upstream = upstreams.get(branch);
    const wasPushed = upstream?.remote === copy.remote && upstream.name === copy.name || recordOf(branch, copy) !== void 0;
    return wasPushed && repository.wideRemotes.has(copy.remote) && !copyAt(copy);
  };
  const copyMemoryOf = (branch, copy) => {
    const tracked = copyAt(copy);
    return { log: tracked && logOf(tracked), record: recordOf(branch, copy), isGone: isGone(branch, copy) };
  };
  const readAhead = (likely) => {
    const names = [
      ...likely,
      ...[...twins.keys()].filter(isDevelopmentName),
      ...locals.length <= MOST_AHEAD ? locals.map(({ name }) => name) : [repository.currentBranch]
    ];
    return bothOf(() => mapTogether(names, (name) => name && reflogOf(name)), deletedBranches);
  };
  return {
    readAhead,
    evidence: {
      logsKeptBy: "clone",
      localBranches: new Set(locals.map(({ name }) => name)),
      goneUpstream: new Set(locals.map(({ name }) => name).filter((name) => remotes.some((remote) => isGone(name, { remote, name })))),
      reflogOf,
      localLogOf: (name) => {
        const local = localOf(name);
        return local && logOf(local);
      },
      createdFrom,
      deletedBranches
    },
    recordedParents: () => new Map([...recordedParents].map(([name, parents]) => [name, parents.map(currentName)])),
    logOf,
    tracksOwnCopy,
    copyMemoryOf
  };
}

// lib/model/shell.js
var shellWord = (text) => /^[\w./][\w./:@+,-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
var shellLine = (words) => words.map((word) => /^--?\w[\w./:=@+,-]*$|^--$|^\w+\.\w+=\w+$/.test(word) ? word : shellWord(word)).join(" ");
var operands = (...names) => `${names.some((name) => name.startsWith("-")) ? "-- " : ""}${names.map(shellWord).join(" ")}`;

// lib/views/default-branch.js
function defaultBranchOf(repository, branches = repository.branches) {
  const recorded = [repository.isBare ? repository.currentBranch : void 0, repository.remoteHead];
  const fetched = branches.filter(({ remote }) => remote !== void 0);
  const named = fetched.length && !repository.isBare ? fetched : branches;
  const first = repository.remoteOrder.find((remote) => named.some((branch) => branch.remote === remote));
  const conventionalAmong = (some) => CONVENTIONAL_DEFAULTS.find((name) => some.some((branch) => branch.name === name));
  return recorded.find((name) => branches.some((branch) => branch.name === name)) ?? conventionalAmong(named.filter(({ remote }) => remote === first)) ?? conventionalAmong(named);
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
async function missingDefaultIn({ git, remotes, remoteOrder, narrowRemote, currentBranch }) {
  const remote = narrowRemote ?? remoteOrder.find((name) => remotes.includes(name)) ?? remotes[0];
  const problem = "This clone does not have the default branch, or does not know which it is.";
  if (remote === void 0) {
    const standsAlone = currentBranch !== void 0 && await resolveCommit(git, "FETCH_HEAD") === void 0;
    return standsAlone ? void 0 : new HistoryError(problem, "Get it with 'git fetch URL main:main', under its own name, or name the parent with --base-branch.");
  }
  const word = shellWord(remote);
  return new HistoryError(`${problem} It needs that, unless --fetch asks the remote or --base-branch names the parent.`, `Run: ${widening(narrowRemote)}git fetch ${word} && git remote set-head ${word} --auto`);
}

// lib/views/history.js
import { setImmediate as nextTurn3 } from "node:timers/promises";

// lib/branches/landings.js
var PULL_REQUEST_MERGE = /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/;
var PULL_REQUEST_NUMBER = /\(#\d+\)$/;
var MERGE_REQUEST = /^Merge branch '.+' into '.+'$/;
var BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/;
var SQUASH_DELAY = 5;
function landsPullRequest(commit) {
  if (isMerge(commit))
    return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER.test(commit.subject);
  return commit.committedAt - commit.authoredAt < SQUASH_DELAY && PULL_REQUEST_NUMBER.test(commit.subject);
}
var landsMergeRequest = (commit) => isMerge(commit) && MERGE_REQUEST.test(commit.subject);
function landedTopic(commit) {
  const [, from, into] = isMerge(commit) && BRANCH_MERGE.exec(commit.subject) || [];
  return from && into && from !== into && !isLongLivedName(from) ? { from, into } : void 0;
}
var isLanding = (commit) => landsPullRequest(commit) || landedTopic(commit) !== void 0;
var knownLandings = oncePer((graph) => new Int8Array(graph.size));
function isLandingAt(graph, node) {
  const known = knownLandings(graph);
  if (!known[node])
    known[node] = isLanding(graph.commit(node)) ? 1 : -1;
  return known[node] === 1;
}
function landedOn(graph, node, name) {
  if (!isLandingAt(graph, node))
    return void 0;
  const commit = graph.commit(node);
  const topic = landedTopic(commit);
  if (!topic)
    return commit.id;
  return topic.into === name ? topic.from : void 0;
}

// lib/branches/merges.js
var NAME = `['"\`]?(?:origin/|upstream/)?([^\\s'"\`]+)['"\`]?`;
var MERGE = new RegExp(`^(?:\\S+: )?merge (?:(?:remote-tracking )?branch |(?=\\S+ into ))${NAME}(?: of \\S+)?(?: into ${NAME})?`, "i");
var namesInMerge = (commit) => isMerge(commit) ? namesInSubject(commit.subject) : void 0;
function namesInSubject(subject) {
  const [, from, into] = MERGE.exec(subject) ?? [];
  return from === void 0 ? void 0 : { from, into };
}
var NONE = [];
var mergesByName = oncePer((graph) => {
  const named = { from: /* @__PURE__ */ new Map(), into: /* @__PURE__ */ new Map() };
  const scanTo = scanFrom(graph.size - 1, (node) => {
    const names = graph.isMerge(node) ? namesInSubject(graph.commit(node).subject) : void 0;
    if (names)
      remembered(named.from, names.from, () => []).push(node);
    if (names?.into !== void 0)
      remembered(named.into, names.into, () => []).push(node);
  });
  return (side, name, floor) => {
    scanTo(floor);
    return named[side].get(name) ?? NONE;
  };
});
var mergesOf = (graph, name, floor) => mergesByName(graph)("from", name, floor);
var mergesInto = (graph, name, floor) => mergesByName(graph)("into", name, floor);
var knownOwnLines = oncePer(() => /* @__PURE__ */ new Map());
function ownLinesOf(graph, { name, tip }, floor) {
  const merges = mergesOf(graph, name, floor);
  return remembered(knownOwnLines(graph), `${tip} ${merges.length} ${name}`, () => {
    const lines = linesOf(graph);
    const tips = [tip];
    for (const merge2 of merges) {
      const earlier = graph.parents(merge2)[1] ?? merge2;
      if (tips.some((each) => lines.has(each, merge2)) && !tips.some((each) => lines.has(each, earlier)))
        tips.push(earlier);
    }
    return tips;
  });
}

// lib/branches/long-lived.js
var SHAPE_DEPTH = 10;
var FEWEST_LANDINGS = 3;
var SPARSE = { depth: 50, landings: 5 };
var recentCommits = (graph, tip, counts) => lineWhile(graph, tip, counts, SPARSE.depth);
var UNKNOWN = -1;
var NO_LANDING = -2;
var newestLandings = oncePer(() => /* @__PURE__ */ new Map());
function findNewestLanding(graph, tip, isInTrunk) {
  let node = tip;
  for (let left = SPARSE.depth; left > 0 && node !== void 0 && !isInTrunk[node] && graph.isRead(node); left--) {
    if (isLandingAt(graph, node))
      return node;
    node = graph.firstParent(node);
  }
  return NO_LANDING;
}
function newestLandingsBeyond(graph, trunk) {
  return remembered(newestLandings(graph), trunk, () => {
    const isInTrunk = ancestorsOf(graph, trunk === void 0 ? [] : [trunk]);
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
    const source = landedOn(graph, node, name);
    if (source !== void 0 && !landings.some((later) => later.source === source))
      landings.push({ node, depth, source });
  }
  return landings;
}
function takingPullRequests(graph, branches, isUnpublished) {
  const lines = linesOf(graph);
  const takers = branches.map((branch) => {
    const recent = recentCommits(graph, branch.tip, isUnpublished);
    return { branch, length: recent.length, landings: landingsAmong(graph, recent, branch.name) };
  });
  const tookShared = (taker, other) => {
    const parting = lines.lastShared(taker.branch.tip, other.branch.tip) ?? taker.branch.tip;
    const isNamed = ({ branch }) => mergesInto(graph, branch.name, 0).some((merge2) => lines.has(parting, merge2) && isUnpublished(merge2));
    if (isNamed(taker) !== isNamed(other))
      return isNamed(taker);
    const since = ({ landings }) => landings.filter(({ node }) => node > parting).length;
    return since(taker) > since(other) || taker.branch.tip === parting && !since(other);
  };
  return takers.filter((taker) => {
    const { branch, length, landings } = taker;
    const needed = isProductVersionName(branch.name) ? 1 : FEWEST_LANDINGS;
    const oldestNeeded = landings[needed - 1];
    if (!oldestNeeded)
      return false;
    const latest2 = landings.filter(({ depth }) => depth < SHAPE_DEPTH).length;
    const isMostly = latest2 >= FEWEST_LANDINGS && 2 * latest2 >= Math.min(length, SHAPE_DEPTH);
    if (needed > 1 && !isMostly && landings.length < SPARSE.landings)
      return false;
    return takers.every((other) => other === taker || !lines.has(other.branch.tip, oldestNeeded.node) || tookShared(taker, other));
  }).map(({ branch }) => branch);
}
function isMaintained(graph, { name, tip }, counts) {
  const recent = recentCommits(graph, tip, counts);
  const authors = new Set(recent.map((node) => graph.commit(node).author));
  return Math.max(authors.size, landingsAmong(graph, recent, name).length) >= FEWEST_LANDINGS;
}

// lib/views/pace.js
var MARGIN2 = 16;
var FAR = { generations: 1e4, commits: 2e4 };
var stepAfter = ({ wanted, reached }, growth) => Math.min(wanted + MARGIN2, Math.max(32, growth * reached));
var FROM_DISK = (progress) => stepAfter(progress, progress.isBushy ? 2 : 4);
var BY_COUNT = (progress) => progress.wanted < Infinity ? PATIENCE.generations + MARGIN2 : FROM_DISK(progress);
var OVER_THE_NETWORK = (progress) => {
  const { wanted, reached, commits, isBushy } = progress;
  if (wanted === Infinity && reached > 0 && (reached > FAR.generations || commits > FAR.commits))
    return Infinity;
  return isBushy ? stepAfter(progress, 2) : Math.max(256, stepAfter(progress, 8));
};

// lib/views/history.js
var MissingCommitError = class extends HistoryError {
};
var FIRST_DEPTH = 16;
var SURE_DEPTH = 32;
var BUSHY = 0.15;
var FAIR_SAMPLE = 100;
var FEW_TIPS = 32;
var MOST_TIPS_AHEAD = 2e3;
var History = class {
  source;
  pace;
  /** The default branch's tip, if known. It hints at the shape of the history until enough has been read. */
  trunk;
  /** The tips that are needed whatever their dates. Their history comes beside the other tips, which spares a round. */
  sure = [];
  #commits = new Commits();
  /** For an unread commit, how many generations were read on the way to it. */
  #reached = /* @__PURE__ */ new Map();
  #unavailable = /* @__PURE__ */ new Set();
  #wants = [];
  #nextRound;
  /** One reading at a time, so that none asks for what another is about to bring. */
  #inTurn = oneAtATime();
  /** Tips that were read alone are left out: few of them are merges, whatever lies beneath. */
  #sample = { commits: 0, merges: 0 };
  #graph;
  constructor(source, pace = FROM_DISK) {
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
        { tips: unread.filter(isDeep), depth: SURE_DEPTH, reached: 0 }
      ]);
    });
  }
  /** For a source where a round is cheap. The dates of the head's last commits say how far back the next round must go. */
  async readAhead(tips, head) {
    await Promise.all([
      this.readTips(tips),
      this.#inTurn(() => this.#read([{ tips: [head], depth: SHAPE_DEPTH, reached: 0 }]))
    ]);
  }
  /** Takes in commits that the source need not be asked for, such as those that this run has made. */
  async add(read2) {
    await this.#inTurn(() => read2(this.#commits).finally(() => {
      this.#graph = void 0;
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
    return this.answer((graph) => tips.some((tip) => contains(graph, graph.node(tip), graph.node(id))));
  }
  /** Asks until the commits and the evidence suffice. Questions that wait at the same time share their rounds. */
  async answer(question) {
    for (; ; ) {
      this.#graph ??= new Graph(this.#commits, this.#unavailable);
      try {
        return question(this.#graph);
      } catch (error) {
        if (error instanceof NotLoaded)
          await error.loading;
        else if (error instanceof Unread)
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
      await nextTurn3();
      this.#nextRound = void 0;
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
    most = isByDate ? Math.max(PATIENCE.commits, commits) : 1.25 * Math.min(most, PATIENCE.commits);
    const hints = { since: since < Infinity ? since : void 0, most, isByDate };
    return { tips: [...new Set(wants.map(({ id }) => id))], depth, reached, hints };
  }
  #isBushy() {
    const { commits, merges } = this.#sample;
    const trunk = this.#commits.get(this.trunk ?? "");
    return merges > BUSHY * commits || commits < FAIR_SAMPLE && trunk !== void 0 && isMerge(trunk);
  }
  /** Side by side. */
  async #read(all) {
    const readings = all.filter(({ tips }) => tips.length);
    if (!readings.length)
      return;
    const known = this.#commits.size;
    const outcomes = await Promise.allSettled(readings.map(({ tips, depth, hints }) => this.source(tips, depth, this.#commits, hints)));
    this.#graph = void 0;
    for (const outcome of outcomes)
      if (outcome.status === "rejected")
        throw outcome.reason;
    for (const id of readings.flatMap(({ tips }) => tips))
      if (!this.#commits.has(id))
        this.#unavailable.add(id);
    const farthest = Math.max(...readings.map(({ reached, depth }) => reached + depth));
    if (farthest === Infinity)
      return;
    const alone = new Set(readings.flatMap(({ tips, depth, reached }) => reached + depth === 1 ? tips : []));
    const { ids, commits, parents, starts, ends } = this.#commits.links;
    for (const position of this.#commits.positionsFrom(known)) {
      const start = starts[position] ?? 0;
      const end = ends[position] ?? 0;
      const isAlone = alone.size > 0 && alone.has(ids[position] ?? "");
      if (!isAlone)
        this.#sample.commits++;
      if (!isAlone && end - start > 1)
        this.#sample.merges++;
      for (let at = start; at < end; at++) {
        const parent = parents[at] ?? 0;
        if (!commits[parent])
          this.#reached.set(ids[parent] ?? "", isAlone ? 1 : farthest);
      }
    }
  }
};
var missingCommit = (id) => new MissingCommitError(`The commit ${id} is not to be had.`, "If a force-push replaced it, judge the new commit; in a damaged clone, fetch again.");

// lib/views/clone.js
var historyOf = oncePer((git) => new History((...reading) => readCommits(git, ...reading), BY_COUNT));
async function localView(repository, options) {
  const { git, isShallow, narrowRemote, upstreams } = repository;
  const { branches: all = repository.branches, settings, reads, fetched, pinned } = options;
  if (isShallow && !fetched) {
    throw new HistoryError("This clone is shallow, so it lacks the history that tells the parent, unless --fetch reads that from the remote.", `Run: ${widening(narrowRemote)}git fetch --unshallow`);
  }
  const history = fetched ?? historyOf(git);
  const renamed = options.defaultBranch === void 0 ? await history.answer((graph) => renamedTrunk(graph, repository)) : void 0;
  const defaultBranch = options.defaultBranch ?? renamed ?? defaultBranchOf(repository) ?? defaultBranchOf(repository, all);
  const isLongLived = (name) => name === defaultBranch || isLongLivedName(name) || Boolean(settings?.longLived.matches(name));
  const memory = reads === "clone" ? cloneMemory(repository, isLongLived) : void 0;
  history.answer(() => memory?.readAhead([defaultBranch, options.asked])).catch(() => void 0);
  const [chosen, ownCopies, missingDefault, recordedParents] = await Promise.all([
    oneForEachName(history, all, isLongLived, memory?.logOf),
    history.answer(() => new Map(mapTogether([...upstreams], (entry) => memory?.tracksOwnCopy(entry[0]) ? [entry] : []).flat())),
    defaultBranch === void 0 && !options.isServer ? missingDefaultIn(repository) : void 0,
    memory && history.answer(() => memory.recordedParents())
  ]);
  const branches = chosen.map((branch) => {
    const isPinned = ({ name, remote }) => name === branch.name && remote === pinned?.remote;
    return withAliases(repository, branch.name === pinned?.name && all.find(isPinned) || branch);
  });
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
    recordedParents,
    hasReplaceRefs: lookup(() => "", async () => await git.text(["for-each-ref", "--count=1", "refs/replace"]) !== ""),
    copies: /* @__PURE__ */ new Set([...copies, ...oldTrunks]),
    ...options.files,
    hasAllTrees: !isShallow,
    // In a shallow clone the search would fetch the trees of all that has landed since the fork.
    seesMergesByContent: reads !== void 0 && !isShallow
  };
  return { evidence, history, ownCopies, copyMemoryOf: memory?.copyMemoryOf };
}
function withAliases({ aliases }, branch) {
  const names = [...aliases].flatMap(([alias, target]) => target === branch.name && alias !== target ? [alias] : []);
  return names.length ? { ...branch, aliases: names } : branch;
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

// lib/git/fetch/remote-sandbox.js
import { appendFileSync } from "node:fs";
import { join as join3 } from "node:path";

// lib/render/phrase.js
var code = (text) => ({ code: text });
var commitSpan = (id) => ({ commit: id });
var shortId = (id) => id.slice(0, 7);
function say(words, ...values) {
  return words.flatMap((word, at) => [word, values[at] ?? []].flat()).filter((span) => span !== "");
}
var count = (amount, noun, plural = `${noun}s`) => `${amount} ${amount === 1 ? noun : plural}`;
function listOf(names, conjunction, most = 10) {
  const spans = names.slice(0, most).map(code);
  if (names.length > most)
    spans.push(`${names.length - most} more`);
  return joined(spans, conjunction);
}
var joined = (spans, conjunction) => spans.flatMap((span, at) => at === 0 ? [span] : [at === spans.length - 1 ? ` ${conjunction} ` : ", ", span]);
var clip = (text, most) => text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : text;

// lib/git/sandbox.js
import { mkdirSync } from "node:fs";
import { join as join2 } from "node:path";

// lib/git/scratch.js
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, isAbsolute as isAbsolute2, join, resolve } from "node:path";
var inUse = /* @__PURE__ */ new Set();
var removeAll = () => inUse.forEach(remove);
var removeFolder = (dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
function remove(dir) {
  removeFolder(dir);
  inUse.delete(dir);
  if (!inUse.size)
    process.off("exit", removeAll);
}
function makeDir() {
  try {
    const dir = mkdtempSync(join(resolve(process.env.RUNNER_TEMP || tmpdir()), "git-parent-"));
    if (!inUse.size)
      process.on("exit", removeAll);
    inUse.add(dir);
    return dir;
  } catch (error) {
    throw new HistoryError(`No temporary folder could be made (${messageOf(error)}).`, "Set TMPDIR, or TEMP on Windows, to a folder that can be written.");
  }
}
function temporaryFolder() {
  const path = makeDir();
  return { path, remove: () => remove(path) };
}
var initBare = (git, sample) => git.text(["init", "--quiet", "--bare", "--template=", `--object-format=${sample.length > 40 ? "sha256" : "sha1"}`]);
async function openScratch(git, sample) {
  const dir = makeDir();
  const scratch = git.at(dir);
  try {
    await initBare(scratch, sample);
  } catch (error) {
    remove(dir);
    throw error;
  }
  return { git: scratch, path: dir, remove: () => remove(dir) };
}
async function withScratch(git, sample, use) {
  const scratch = await openScratch(git, sample);
  try {
    return await use(scratch.git);
  } finally {
    scratch.remove();
  }
}
function alternatesFor({ git, objectsDir }) {
  const apart = git.env.GIT_OBJECT_DIRECTORY;
  return alternatesWith(apart !== void 0 && isAbsolute2(apart) ? apart : objectsDir, git);
}
var alternatesWith = (objects, { env }) => [quotedPath(objects), env.GIT_ALTERNATE_OBJECT_DIRECTORIES].filter(Boolean).join(delimiter);

// lib/git/standing.js
var LAST_LINE = `end-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`;
var ENDS_ANSWER = new RegExp(`${LAST_LINE}(?: missing)?\\n$`);
var LONGEST_END = `${LAST_LINE} missing
`.length;
var StandingGits = class {
  #idle = /* @__PURE__ */ new Set();
  #hasEnded = false;
  /** Questions that are asked at the same time each get a process. The code is 0 unless git has ended. */
  async ask(git, args, lines) {
    const command = JSON.stringify(args);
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
};
var unflushed = (git) => git.withEnv({ GIT_FLUSH: "0" });
async function answerOf({ child, ended }, lines) {
  const chunks = [];
  let tail = "";
  const answered = new Promise((resolve3) => {
    child.stdout.on("data", (chunk) => {
      chunks.push(chunk);
      tail = (tail + chunk.subarray(-LONGEST_END).toString("latin1")).slice(-LONGEST_END);
      if (ENDS_ANSWER.test(tail))
        resolve3({ code: 0 });
    });
  });
  child.stdin.write(`${lines}${LAST_LINE}
`);
  const { code: code2 } = await Promise.race([answered, ended]);
  child.stdout.removeAllListeners("data");
  const printed = Buffer.concat(chunks);
  return { code: code2, stdout: printed.subarray(0, printed.length - (ENDS_ANSWER.exec(tail)?.[0].length ?? 0)) };
}

// lib/git/sandbox.js
function borrowing(clone, dir) {
  const objects = join2(dir, "objects");
  mkdirSync(join2(objects, "info"), { recursive: true });
  return clone.git.withEnv({ GIT_OBJECT_DIRECTORY: objects, GIT_ALTERNATE_OBJECT_DIRECTORIES: alternatesFor(clone) });
}
var THROWAWAY = [["core.looseCompression", "0"]];
function lazySandbox(furnish, reader) {
  let folder;
  let bench;
  const open = async () => {
    folder = temporaryFolder();
    return { dir: folder.path, git: (await furnish(folder.path)).withConfig(THROWAWAY) };
  };
  const writer = () => {
    bench ??= open();
    return bench;
  };
  return {
    writer,
    reader: async () => reader && !bench ? reader : (await writer()).git,
    close: () => folder?.remove()
  };
}
function sandboxIn(clone) {
  const sandbox = lazySandbox((dir) => borrowing(clone, dir), clone.git);
  const standing = new StandingGits();
  return {
    ...sandbox,
    askReader: async (args, lines) => standing.ask(await sandbox.reader(), args, lines),
    close() {
      standing.end();
      sandbox.close();
    }
  };
}
var NEUTRAL = [
  ["merge.renames", "true"],
  ["merge.renameLimit", "7000"],
  ["merge.directoryRenames", "conflict"],
  ["merge.renormalize", "false"],
  ["merge.default", "text"],
  ["diff.algorithm", "histogram"],
  // Git knows this name on Windows too.
  ["core.attributesFile", "/dev/null"]
];
async function neutralRepository(git, dir, sample, clone) {
  const scratch = git.at(dir);
  await initBare(scratch, sample);
  return scratch.withConfig(NEUTRAL).withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: clone && alternatesFor(clone) });
}

// lib/git/fetch/remote-sandbox.js
function remoteSandbox(remote, { clone, isInClone, complete, sample, log }) {
  const sandbox = lazySandbox((dir) => isInClone && clone ? borrowing({ ...clone, git: remote.lazily() }, dir) : neutralRepository(remote.lazily(), dir, sample, clone));
  const stores = [];
  const guarded = (git) => remote.isDumb ? offline(git) : git;
  return {
    reader: async () => guarded(await sandbox.reader()),
    async writer() {
      const { git, dir } = await sandbox.writer();
      return { git: guarded(git), dir };
    },
    async fetch(commits, extent) {
      log(`Fetching the ${extent} of ${count(new Set(commits).size, "commit")}.`);
      const store = await remote.fetchFiles([...new Set(commits)], extent, complete);
      stores.push(store);
      appendFileSync(join3((await sandbox.writer()).dir, "objects", "info", "alternates"), `${quotedPath(join3(store.path, "objects"))}
`);
    },
    close() {
      sandbox.close();
      for (const store of stores)
        store.remove();
    }
  };
}
function promisorSandbox(clone, promisor) {
  const git = asUser(clone.git).withConfig(QUIETLY);
  const sandbox = lazySandbox((dir) => borrowing({ ...clone, git }, dir));
  return {
    ...sandbox,
    // One request for all trees. Git would make one for each.
    async fetch(commits, extent) {
      if (extent !== "trees")
        return;
      const writer = (await sandbox.writer()).git.withConfig([["fetch.negotiationAlgorithm", "noop"]]);
      const listing = await writer.text(["rev-list", "--no-walk", "--format=%T", "--stdin"], `${commits.join("\n")}
`);
      const trees = listing.split("\n").filter(isCommitId);
      await writer.text([...FETCH, "--filter=blob:none", "--", promisor], `${trees.join("\n")}
`);
    }
  };
}

// lib/git/rewrite/replay.js
import { writeFileSync as writeFileSync3 } from "node:fs";
import { join as join9 } from "node:path";

// lib/git/pack.js
import { mkdirSync as mkdirSync2, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join as join4 } from "node:path";
var crypto = () => createRequire(process.execPath)("node:crypto");
var loadAhead = () => void crypto();
var hashOf2 = (data, sample) => crypto().createHash(sample.length > 40 ? "sha256" : "sha1").update(data).digest();
var commitIdOf = (text, sample) => hashOf2(`commit ${text.length}\0${text}`, sample).toString("hex");
var COMMIT = 1;
var PACK_VERSION = 2;
var BLOCK = 65535;
function uint32(value) {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
function entryOf(text) {
  const header = [COMMIT << 4 | text.length & 15];
  for (let rest = text.length >> 4; rest; rest >>= 7)
    header.push(rest & 127);
  const parts = [
    Buffer.from([...header.map((byte, at) => at < header.length - 1 ? byte | 128 : byte), 120, 1])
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
function writePack(objects, texts) {
  const ids = [...texts.keys()].sort();
  const withChecksum = (parts) => {
    const content = Buffer.concat(parts);
    return [content, hashOf2(content, ids[0] ?? "")];
  };
  const header = Buffer.concat([Buffer.from("PACK"), uint32(PACK_VERSION), uint32(ids.length)]);
  const entries = ids.map((id) => entryOf(texts.get(id) ?? ""));
  const pack = withChecksum([header, ...entries]);
  const fanOut = Buffer.alloc(256 * 4);
  let offset = header.length;
  const rows = ids.flatMap((id, at) => {
    const row = [uint32(offset), Buffer.from(id, "hex")];
    fanOut.fill(uint32(at + 1), 4 * parseInt(id.slice(0, 2), 16));
    offset += entries[at]?.length ?? 0;
    return row;
  });
  const index = withChecksum([fanOut, ...rows, pack[1]]);
  mkdirSync2(join4(objects, "pack"));
  writeFileSync(join4(objects, "pack", "pack-0.pack"), Buffer.concat(pack));
  writeFileSync(join4(objects, "pack", "pack-0.idx"), Buffer.concat(index));
}

// lib/git/merge-tree.js
import { mkdtempSync as mkdtempSync2 } from "node:fs";
import { join as join5 } from "node:path";

// lib/git/shares.js
import { availableParallelism as availableParallelism2 } from "node:os";
var MOST_PROCESSES = 4;
var processesFor = (items, fewest) => Math.max(1, Math.min(Math.floor(items.length / fewest), MOST_PROCESSES, availableParallelism2()));
function sharesOf(items, fewest) {
  const count2 = processesFor(items, fewest);
  const size = Math.ceil(items.length / count2);
  return Array.from({ length: count2 }, (_, at) => items.slice(at * size, (at + 1) * size));
}
async function dealtOut(items, fewest, answer) {
  const count2 = processesFor(items, fewest);
  const shares = Array.from({ length: count2 }, (_, nth) => items.filter((_2, at) => at % count2 === nth));
  const answers = await Promise.all(shares.map(answer));
  return items.map((_, at) => answers[at % count2]?.[Math.floor(at / count2)]);
}

// lib/git/merge-tree.js
var MERGE_TREE = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z"];
var UNREADABLE = /^error: (?:could not read|unable to read|invalid object)/im;
var SIGNATURE = "git-parent <git-parent@example.invalid> 4000000000 +0000";
var FEWEST_FOR_A_PROCESS = 3;
var MergeFailure = class extends Error {
};
var StandIns = class {
  #texts = /* @__PURE__ */ new Map();
  /** The id is worked out here, so that all of them, children included, are written in one go. */
  add(tree, ...parents) {
    const links = [...new Set(parents)].map((id2) => `parent ${id2}
`).join("");
    const text = `tree ${tree}
${links}author ${SIGNATURE}
committer ${SIGNATURE}

A stand-in
`;
    const id = commitIdOf(text, tree);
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
    const objects = mkdtempSync2(join5(dir, "stand-ins-"));
    writePack(objects, this.#texts);
    return git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternatesWith(objects, git) });
  }
};
async function mergePairs(git, pairs) {
  const together = pairs.length > 1 && await hasGit(git, 2, 39) ? await mergeTogether(git, pairs) : void 0;
  return together ?? dealtOut(pairs, 1, (share) => mergeInTurn(git, share));
}
async function mergeInTurn(git, pairs) {
  const results = [];
  for (const pair of pairs)
    results.push(await mergeAlone(git, pair));
  return results;
}
async function mergeTogether(git, pairs) {
  const { code: code2, stdout, stderr } = await git.attempt([...MERGE_TREE, "--stdin"], pairs.map((pair) => `${pair.join(" ")}
`).join(""));
  const records = stdout.toString().split("\0\0").slice(0, -1);
  if (code2 !== 0 || UNREADABLE.test(stderr) || records.length !== pairs.length)
    return void 0;
  return records.map((record) => {
    const [status = "", ...rest] = record.split("\0");
    return mergedTreeIn(rest, status.endsWith("1"));
  });
}
async function mergeAlone(git, pair) {
  const { code: code2, stdout, stderr } = await git.attempt([...MERGE_TREE, ...pair]);
  const merged = mergedTreeIn(stdout.toString().split("\0").filter(Boolean), code2 === 0);
  return (code2 === 0 || code2 === 1) && merged.tree && !UNREADABLE.test(stderr) ? merged : new MergeFailure(stderr);
}
function mergedTreeIn([printed = "", ...conflicts], isClean) {
  const tree = /(?:[0-9a-f]{64}|[0-9a-f]{40})$/.exec(printed)?.[0] ?? "";
  return { tree, conflicts: isClean || conflicts.length ? conflicts : ["."] };
}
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
  const results = /* @__PURE__ */ new Map();
  const attempt = async (some) => {
    const pairs = some.map(({ pair }) => pair);
    const merge2 = (share) => mergePairs(merging, share);
    const merged = await (sandbox.fetch ? merge2(pairs) : dealtOut(pairs, FEWEST_FOR_A_PROCESS, merge2));
    some.forEach(({ question }, at) => results.set(question, merged[at]));
    for (const result of merged)
      if (!(result instanceof MergeFailure))
        trees.note(result.tree);
    return some.filter((_, at) => merged[at] instanceof MergeFailure);
  };
  const failed = await attempt(readable);
  if (failed.length && sandbox.fetch)
    await sandbox.fetch(failed.flatMap(({ question }) => commitsOf(question)), "files").then(() => attempt(failed), () => void 0);
  const unreadable = new MergeFailure(trees.failure?.problem ?? "the files of a commit are not here");
  return questions.map((question) => results.get(question) ?? unreadable);
}
var threeWayLookup = (trees, git) => {
  const keyOf2 = ({ base, ours, theirs }) => `${base} ${ours} ${theirs}`;
  return batchedLookup(keyOf2, async (questions) => {
    const canMerge = hasGit(git, 2, 38);
    loadAhead();
    if (!await canMerge)
      return () => "old-git";
    const results = await mergeThreeWays(trees, questions).catch(() => []);
    const answers = new Map(questions.map((question, at) => [keyOf2(question), results[at]]));
    return (question) => {
      const result = answers.get(keyOf2(question));
      return !result || result instanceof MergeFailure ? "missing-files" : result;
    };
  });
};

// lib/git/rewrite/merged-trees.js
async function mergedTrees({ git, dir }, jobs) {
  const results = jobs.map(([, { tree }]) => ({ tree, conflicts: [] }));
  for (let round = 0; ; round++) {
    const standIns = new StandIns();
    const open = jobs.flatMap(([{ stretches, onto }, { tip }], at) => {
      const [stretch, soFar] = [stretches[round], results[at]];
      if (!stretch || !soFar || soFar.conflicts.length)
        return [];
      return [{ at, pair: [standIns.add(soFar.tree, tip, onto, ...stretch.after), stretch.upTo] }];
    });
    if (!open.length)
      return results;
    const merged = await mergePairs(standIns.writeTo(dir, git), open.map(({ pair }) => pair));
    for (const { at } of open) {
      const result = merged.shift();
      if (!result || result instanceof MergeFailure)
        throw failure(["merge-tree"], { stderr: result?.message ?? "" });
      results[at] = result;
    }
  }
}
async function alteredFiles(git, { isLinear }, expected, actual) {
  if (expected === actual)
    return [];
  const listing = await git.text(["diff-tree", "-r", "--name-only", "--no-renames", "-z", expected, actual]);
  const files = listing.split("\0").filter(Boolean);
  if (!isLinear)
    return files;
  const fields = (await git.text(["check-attr", "-z", "--stdin", "merge"], listing)).split("\0");
  return files.filter((_, at) => ["unspecified", "set", "text"].includes(fields[3 * at + 2] ?? ""));
}

// lib/git/rewrite/workshop.js
import { mkdirSync as mkdirSync4, mkdtempSync as mkdtempSync4, readdirSync, writeFileSync as writeFileSync2 } from "node:fs";
import { join as join8 } from "node:path";

// lib/git/attributes.js
import { mkdirSync as mkdirSync3, mkdtempSync as mkdtempSync3 } from "node:fs";
import { join as join7 } from "node:path";

// lib/git/raw-diff.js
var RAW_LINE = /:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g;
var BEYOND_ASCII = /[^\0-\x7f]/;
var MOST_SEARCHES = 30;
var RawDiff = class {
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
    this.#files = /* @__PURE__ */ new Map();
    for (let line = RAW_LINE.exec(this.text); line; line = RAW_LINE.exec(this.text)) {
      const bytes = line[5] ?? "";
      const path = BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
      this.#files.set(path, { before: `${line[1]} ${line[3]}`, after: `${line[2]} ${line[4]}` });
    }
    return this.#files;
  }
};

// lib/git/diffs.js
var DIFF_TREE = [
  "diff-tree",
  "--stdin",
  "-r",
  "--raw",
  "--no-abbrev",
  "-z",
  "--no-renames",
  "--ignore-submodules=none"
];
var FEWEST_FOR_A_PROCESS2 = 100;
var NO_CHANGES = /* @__PURE__ */ new Map();
var rangeKey = ({ from, to }) => `${from} ${to}`;
async function readDiffs(trees, ranges, paths = []) {
  const treeOf = await trees.load(ranges.flatMap(({ from, to }) => [from, to]));
  const pairs = ranges.map(({ from, to }) => [treeOf(from), treeOf(to)]);
  const lines = pairs.map(([before, after]) => before && after && before !== after ? `${before} ${after}
` : "");
  const diffs = lines.some(Boolean) ? await diffInShares(trees, lines, paths) : [];
  return pairs.map(([before, after], at) => before && before === after ? NO_CHANGES : diffs[at]);
}
async function diffInShares(trees, lines, paths) {
  const shares = trees.sandbox.fetch ? [lines] : sharesOf(lines, FEWEST_FOR_A_PROCESS2);
  return (await Promise.all(shares.map((share) => diffTrees(trees.sandbox, share, paths)))).flat();
}
async function diffTrees(sandbox, lines, paths) {
  const [args, input] = [[...DIFF_TREE, "--", ...paths], lines.join("")];
  const { code: code2, stdout } = await (sandbox.askReader?.(args, input) ?? unflushed(await sandbox.reader()).attempt(args, input));
  const text = stdout.toString("latin1");
  const pastField = (at) => text.indexOf("\0", at) + 1 || text.length;
  let end = 0;
  return lines.map((line) => {
    if (!line || !text.startsWith(line, end))
      return void 0;
    const start = end + line.length;
    for (end = start; text[end] === ":"; )
      end = pastField(pastField(end));
    if (code2 !== 0 && text.length - end < line.length)
      return void 0;
    return end === start ? NO_CHANGES : new RawDiff(text.slice(start, end));
  });
}
var limitedDiffLookup = (trees) => lookup(({ ranges, paths }) => JSON.stringify([ranges[0], ranges.at(-1), ranges.length, paths]), async ({ ranges, paths }) => {
  if (paths.some((path) => path.includes("\uFFFD")))
    return void 0;
  const diffs = await readDiffs(trees, ranges, paths.map((path) => `:(top,literal)${path}`));
  return diffs.every((diff) => diff !== void 0) ? diffs : void 0;
});
var diffLookup = (trees) => batchedLookup(rangeKey, async (ranges) => {
  const read2 = await readDiffs(trees, ranges);
  const diffs = new Map(ranges.map((range, at) => [rangeKey(range), read2[at]]));
  return (range) => diffs.get(rangeKey(range));
});

// lib/git/relocation.js
import { existsSync } from "node:fs";
import { isAbsolute as isAbsolute3, join as join6 } from "node:path";
var RELOCATED_KEYS = "^(merge\\..*\\.driver|core\\.attributesfile|user\\.signingkey|gpg\\..*)$";
var PATH_KEY = /^(?:core\.attributesfile|user\.signingkey|gpg\.(?:\w+\.)?program)$/;
function relocated(git, config, top) {
  const atTop = `cd ${shellWord(top)} && unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE && export GIT_CONFIG_COUNT=${Number(git.env.GIT_CONFIG_COUNT) || 0}`;
  const literal = (text) => text.replaceAll("%", "%%");
  return config.flatMap(([key, value]) => {
    if (/^merge\..*\.driver$/.test(key))
      return [
        [
          key,
          `here=$PWD; cp %O %A %B ${literal(shellWord(top))} && ${literal(atTop)} || exit 129; (${value}
) >&2; code=$?; cp %A "$here"; rm -f %O %A %B; exit $code`
        ]
      ];
    const isPath = PATH_KEY.test(key) && !isAbsolute3(value) && (!key.endsWith("program") || value.includes("/"));
    if (isPath && value && existsSync(join6(top, value)))
      return [[key, join6(top, value)]];
    const [, program = "", rest = ""] = key === "gpg.ssh.defaultkeycommand" && /^([\w.][\w.-]*\/\S+)(.*)$/s.exec(value) || [];
    return program ? [[key, shellWord(join6(top, program)) + rest]] : [];
  });
}

// lib/git/attributes.js
var ATTRIBUTE_FILES = ":(glob)**/.gitattributes";
async function withAttributesOf(trees, heads) {
  const ranges = [...new Set(heads)].map((to) => ({ from: "HEAD", to }));
  const [diffs, { git, dir }] = await Promise.all([readDiffs(trees, ranges, [ATTRIBUTE_FILES]), trees.sandbox.writer()]);
  const adapted = /* @__PURE__ */ new Map();
  const byAttributes = /* @__PURE__ */ new Map();
  for (const [at, range] of ranges.entries()) {
    const key = JSON.stringify([...diffs[at] ?? []]);
    if (key === "[]")
      continue;
    const adapt = byAttributes.get(key) ?? await checkOutAttributes(git, mkdtempSync3(join7(dir, "attributes-")), range.to);
    byAttributes.set(key, adapt);
    adapted.set(range.to, adapt);
  }
  return adapted;
}
async function checkOutAttributes(git, dir, commit) {
  const [gitDir, top, config] = await Promise.all([
    git.text(["rev-parse", "--absolute-git-dir"]),
    git.text(["rev-parse", "--show-toplevel"]),
    readConfig(git, RELOCATED_KEYS)
  ]);
  const workTree = join7(dir, "tree");
  mkdirSync3(workTree);
  const adapt = (given) => new Git(["-C", workTree, `--git-dir=${gitDir}`, "--work-tree=."], given.env).withEnv({ GIT_INDEX_FILE: join7(dir, "index") }).withConfig([
    ...relocated(git, config, top),
    ["core.sparseCheckout", "false"],
    ["core.splitIndex", "false"],
    ["core.fsmonitor", "false"]
  ]);
  await adapt(git).text(["read-tree", commit]);
  await adapt(git).text(["checkout-index", "-z", "--stdin"], await adapt(git).text(["ls-files", "-z", "--", ATTRIBUTE_FILES]));
  return adapt;
}

// lib/git/rewrite/workshop.js
var CARRIED_OVER = "^(user|author|committer|gpg|commit|i18n|merge|diff|filter|hook)\\.|^(core\\.(attributesfile|autocrlf|eol)|pull\\.twohead)$";
var PINNED2 = [
  ["core.bare", "false"],
  ["core.hooksPath", "/dev/null"],
  ["core.sparseCheckout", "true"],
  ["core.splitIndex", "false"],
  ["core.fsmonitor", "false"],
  ["core.untrackedCache", "false"],
  // Nobody edits these files, though line endings can make one look edited.
  ["core.ignoreStat", "true"],
  ["core.safecrlf", "false"],
  ["core.logAllRefUpdates", "false"],
  // A rebase would look for five other refs each time that it reads HEAD.
  ["core.warnAmbiguousRefs", "false"],
  // Folding messages strips comments. With this sign, no line of a real message is one.
  ["core.commentChar", ""],
  ["rebase.autoStash", "false"],
  ["rebase.updateRefs", "false"],
  ["rerere.enabled", "false"],
  ["submodule.recurse", "false"],
  // Notes follow once the branches have moved.
  ["notes.rewrite.rebase", "false"],
  ["notes.rewrite.amend", "false"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
var IN_A_CONE = [
  ["core.sparseCheckoutCone", "true"],
  ["index.sparse", "true"]
];
var BY_NAME = [["core.sparseCheckoutCone", "false"]];
async function openWorkshop(git, { commonDir, top, isPartial }, dir, layers) {
  const [folders, config] = await Promise.all([
    isPartial ? void 0 : foldersWithAttributes(git, layers),
    readConfig(git, CARRIED_OVER)
  ]);
  const [gitDir, workTree] = [join8(dir, "git"), join8(dir, "tree")];
  for (const folder of [workTree, join8(gitDir, "info"), join8(gitDir, "reftable")])
    mkdirSync4(folder, { recursive: true });
  writeFileSync2(join8(gitDir, "commondir"), `${commonDir}
`);
  writeFileSync2(join8(gitDir, "HEAD"), `${layers[0].onto}
`);
  writeFileSync2(join8(gitDir, "info", "sparse-checkout"), folders ? conePatterns(folders) : ".gitattributes\n");
  const isOn = (wanted) => /^(?:true|yes|on|1)$/i.test(config.findLast(([key]) => key === wanted)?.[1] ?? "");
  const sectionsOf = (pattern) => [
    ...new Set(config.flatMap(([key]) => pattern.exec(key)?.[1] ?? []))
  ];
  const hooks = sectionsOf(/^(hook\..+)\.(?:event|command)$/).map((hook) => [`${hook}.enabled`, "false"]);
  const filters = (isOn("merge.renormalize") ? [] : sectionsOf(/^(filter\..+)\.\w+$/)).flatMap((filter) => [
    ...["clean", "smudge", "process"].map((command) => [`${filter}.${command}`, ""]),
    [`${filter}.required`, "false"]
  ]);
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
  const workshop = git.elsewhere(["-C", workTree, `--git-dir=${gitDir}`, "--work-tree=."]).withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES, GIT_LFS_SKIP_SMUDGE: "1" }).withConfig([
    ...config.filter(([key]) => !key.startsWith("hook.")),
    ...relocated(git, config, top ?? commonDir),
    ...hooks,
    ...filters,
    ...PINNED2,
    ...folders ? IN_A_CONE : BY_NAME
  ]);
  return { git: workshop, dir, signs: isOn("commit.gpgsign") };
}
async function foldersWithAttributes(git, layers) {
  const tips = [...new Set(layers.filter((layer) => !("beneath" in layer && layer.beneath)).map(({ onto }) => onto))];
  const commits = layers.flatMap(({ todo }) => todo.map(({ commit }) => `${commit}
`));
  const diffTree = ["diff-tree", "-r", "--name-only", "--no-commit-id", "--no-renames", "-z"];
  const listings = await Promise.all([
    ...tips.map((tip) => git.text([...diffTree, emptyTreeLike(tip), tip, "--", ATTRIBUTE_FILES])),
    git.text([...diffTree, "--stdin", "--", ATTRIBUTE_FILES], commits.join(""))
  ]);
  const folders = /* @__PURE__ */ new Set();
  for (const path of listings.flatMap((listing) => listing.split("\0")))
    for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1))
      folders.add(path.slice(0, end));
  return folders;
}
var conePatterns = (folders) => ["", ...[...folders].sort().map((folder) => `/${folder.replace(/[\\*?[]/g, "\\$&")}`)].map((folder) => `${folder ? `${folder}/` : "/*"}
!${folder}/*/
`).join("");

// lib/git/rewrite/replay.js
var requireReplay = (git) => requireGit(git, 2, 39, "A fix");
async function replay(git, repository, dir, layers) {
  const roots = rootsOf(layers);
  const workshop = await openWorkshop(git, repository, dir, layers);
  const [checkout, trees] = await Promise.all([
    checkOut(workshop, layers[0].onto),
    git.text(["rev-parse", ...roots.map((id) => `${id}^{tree}`)])
  ]);
  if (checkout.code !== 0)
    return { kind: "failed", reason: reasonIn(checkout.stderr) };
  const built = /* @__PURE__ */ new Map();
  const foundationOf = ({ beneath, onto }) => (beneath && built.get(beneath)) ?? { tip: onto, tree: trees.split("\n")[roots.indexOf(onto)] ?? "" };
  const build = { workshop, layers, built, foundationOf };
  const stopped = layers[0].mergeMessage === void 0 ? await rebase(build) ?? await prove(build) : await merge(build);
  return stopped ?? { kind: "done", built };
}
var rootsOf = (layers) => [
  ...new Set(layers.filter(({ beneath }) => !beneath).map(({ onto }) => onto))
];
var checkOut = ({ git }, commit) => git.attempt(["checkout", "--quiet", "--force", "--detach", commit]);
function groupsOf({ todo }) {
  const groups = [];
  for (const line of todo)
    if (line.action === "pick" || !groups.at(-1)?.push(line))
      groups.push([line]);
  return groups;
}
async function rebase(build, labelsEach = build.workshop.signs) {
  const { workshop, layers, built, foundationOf } = build;
  const { git, dir } = workshop;
  const stepsOf = (layer) => labelsEach || !layer.todo.length ? groupsOf(layer).map((group) => [group]) : [groupsOf(layer)];
  const labelFor = (layer, step) => `${layers.indexOf(layer)}-${step}`;
  const endOf = (layer, onto) => !layer ? onto : layer.todo.length ? labelFor(layer, stepsOf(layer).length - 1) : endOf(layer.beneath, layer.onto);
  const todo = layers.flatMap((layer, at) => [
    ...at > 0 && layer.beneath !== layers[at - 1] ? [`reset ${endOf(layer.beneath, layer.onto)}`] : [],
    ...stepsOf(layer).flatMap((step, nth) => [
      ...step.flat().map(({ action, commit }) => `${action} ${commit}`),
      `label ${labelFor(layer, nth)}`
    ])
  ]);
  const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? "keep" : "drop";
  const rebasing = withTodo(git, join9(dir, "todo"), [...todo, "break"]).withConfig([["commit.cleanup", todo.some((line) => /^(?:squash|fixup) /.test(line)) ? "strip" : "verbatim"]]).attempt(["rebase", "--quiet", "--interactive", `--empty=${empty}`, "HEAD"]);
  loadAhead();
  const { code: code2, stderr } = await rebasing;
  if (code2 !== 0 && layers.length === 1)
    return whyStopped(git, layers[0], stderr);
  const hasLongStep = layers.flatMap(stepsOf).some((step) => step.length > 1);
  const { labels, parents } = await readLabels(git, hasLongStep ? rootsOf(layers) : void 0);
  for (const layer of layers) {
    let last = foundationOf(layer);
    const rewritten = /* @__PURE__ */ new Map();
    for (const [nth, step] of stepsOf(layer).entries()) {
      const label = labels.get(labelFor(layer, nth));
      if (!label)
        return whyStopped(git, layer, stderr);
      const made = commitsMade(step.length, last.tip, label.tip, parents);
      if (!made) {
        await git.text(["rebase", "--quit"]);
        const checkout = await checkOut(workshop, layers[0].onto);
        return checkout.code === 0 ? rebase(build, true) : { kind: "failed", reason: reasonIn(checkout.stderr) };
      }
      step.forEach((group, at) => group.forEach(({ commit }) => rewritten.set(commit, made[at])));
      last = label;
    }
    built.set(layer, { ...last, rewritten });
  }
  return void 0;
}
function commitsMade(count2, from, to, parents) {
  if (to === from)
    return [];
  const made = [to];
  while (made.length < count2)
    made.push(parents.get(made.at(-1) ?? "") ?? from);
  const isWhole = count2 === 1 || !made.includes(from) && parents.get(made.at(-1) ?? "") === from;
  return isWhole ? made.reverse() : void 0;
}
async function readLabels(git, roots) {
  const listings = await Promise.all([
    git.text(["for-each-ref", "--format=%(refname:lstrip=2) %(objectname) %(tree)", "refs/rewritten"]),
    roots ? git.text(["rev-list", "--parents", "--glob=refs/rewritten", "--not", ...roots, "--"]) : ""
  ]);
  const [labels = [], parents = []] = listings.map((listing) => listing.split("\n").map((line) => line.split(" ")));
  return {
    labels: new Map(labels.map(([label = "", tip = "", tree = ""]) => [label, { tip, tree }])),
    parents: new Map(parents.map(([id = "", parent = ""]) => [id, parent]))
  };
}
function withTodo(git, file, lines) {
  writeFileSync3(file, `${lines.join("\n")}
`);
  return git.withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: file, GIT_EDITOR: ":" });
}
async function unmergedFiles(git) {
  const entries = (await git.text(["ls-files", "--unmerged", "-z"])).split("\0").filter(Boolean);
  return [...new Set(entries.map((entry) => entry.slice(entry.indexOf("	") + 1)))];
}
async function whyStopped(git, layer, stderr) {
  const files = await unmergedFiles(git);
  return files.length ? { kind: "conflict", layer, files } : { kind: "failed", layer, reason: reasonIn(stderr) };
}
async function prove({ workshop, layers, built, foundationOf }) {
  const merged = await mergedTrees(workshop, layers.map((layer) => [layer, foundationOf(layer)]));
  for (const [at, layer] of layers.entries()) {
    const { tree = "", conflicts = [] } = merged[at] ?? {};
    const altered = await alteredFiles(workshop.git, layer, tree, built.get(layer)?.tree ?? "");
    const files = layer.isLinear && conflicts.length ? [] : altered;
    if (files.length)
      return { kind: "altered", layer, files };
  }
  return void 0;
}
async function merge({ workshop, layers, built, foundationOf }) {
  for (const layer of layers) {
    const foundation = foundationOf(layer);
    const [{ tree, conflicts } = { tree: "", conflicts: [] }] = await mergedTrees(workshop, [[layer, foundation]]);
    if (conflicts.length)
      return { kind: "conflict", layer, files: conflicts };
    if (layer.isContained) {
      built.set(layer, { ...foundation, rewritten: /* @__PURE__ */ new Map() });
      continue;
    }
    const args = ["commit-tree", ...workshop.signs ? ["-S"] : [], "-p", layer.head, "-p", foundation.tip, tree];
    const { code: code2, stdout, stderr } = await workshop.git.attempt(args, `${layer.mergeMessage}
`);
    if (code2 !== 0)
      return { kind: "failed", layer, reason: reasonIn(stderr) };
    built.set(layer, { tip: stdout.toString().trim(), tree, rewritten: /* @__PURE__ */ new Map() });
  }
  return void 0;
}
var ANONYMOUS = [
  ["user.name", "git-parent"],
  ["user.email", "git-parent@example.invalid"],
  ["commit.gpgSign", "false"]
];
function alteredLookup(repository) {
  let turns = [oneAtATime(), oneAtATime()];
  const inTurn = (work) => {
    turns = [turns[1], turns[0]];
    return turns[0](work);
  };
  const trial = async (layer) => {
    await requireReplay(repository.git);
    const { path, remove: remove2 } = temporaryFolder();
    const git = borrowing(repository, path).withConfig([...ANONYMOUS, ...THROWAWAY]);
    const result = await replay(git, repository, path, [layer]).finally(remove2);
    return result.kind === "done" ? [] : result.kind === "altered" ? result.files : void 0;
  };
  return lookup(({ head, onto }) => `${head} ${onto}`, (layer) => inTurn(() => trial(layer)).catch(() => void 0));
}

// lib/git/blobs.js
var NEWLINE = 10;
var textLookup = (sandbox) => batchedLookup((id) => id, async (ids) => {
  const [args, lines] = [["cat-file", "--batch"], `${ids.join("\n")}
`];
  const { stdout } = await (sandbox.askReader?.(args, lines) ?? offline(await sandbox.reader()).attempt(args, lines));
  const texts = /* @__PURE__ */ new Map();
  for (let at = 0, end = stdout.indexOf(NEWLINE); end >= 0; end = stdout.indexOf(NEWLINE, at)) {
    const [id = "", type, size] = stdout.toString("latin1", at, end).split(" ");
    at = size === void 0 ? end + 1 : end + Number(size) + 2;
    if (type === "blob")
      texts.set(id, stdout.toString("latin1", end, at).replaceAll("\r", ""));
  }
  return (id) => texts.get(id);
});

// lib/git/conflicts.js
var keyOf = ({ head, tip }) => `${head} ${tip}`;
var conflictLookup = (trees, git, { hasWorkTree, remedy }) => batchedLookup(keyOf, async (merges) => {
  await requireGit(git, 2, 38, "require: 'no-conflicts'");
  await trees.load(merges.flatMap(({ head, tip, bases }) => [head, tip, ...bases]));
  const adapted = hasWorkTree ? await withAttributesOf(trees, merges.map(({ head }) => head)) : void 0;
  const groups = /* @__PURE__ */ new Map();
  for (const merge2 of merges)
    remembered(groups, adapted?.get(merge2.head), () => []).push(merge2);
  const results = /* @__PURE__ */ new Map();
  for (const [adapt, group] of groups)
    for (const [merge2, result] of await tryMerges(trees, group, adapt))
      results.set(keyOf(merge2), result);
  return (merge2) => {
    const result = results.get(keyOf(merge2));
    if (result && !(result instanceof MergeFailure))
      return result.conflicts.length ? result.conflicts : void 0;
    throw new HistoryError(`The trial merge for no-conflicts failed: ${reasonIn(redacted(result?.message ?? "", []))}.`, remedy);
  };
});
async function tryMerges(trees, merges, adapt) {
  const simple = merges.filter(({ bases }) => bases.length === 1);
  const threeWays = simple.map(({ head, tip, bases: [base = ""] }) => ({ base, ours: head, theirs: tip }));
  const results = await mergeThreeWays(trees, threeWays, adapt);
  const others = merges.filter(({ bases }) => bases.length !== 1);
  if (others.length) {
    const pairs = others.map(({ head, tip }) => [head, tip]);
    await trees.sandbox.fetch?.(pairs.flat(), "history");
    const { git } = await trees.sandbox.writer();
    const whole2 = trees.sandbox.fetch ? git.withEnv({ GIT_SHALLOW_FILE: "" }) : git;
    results.push(...await mergePairs(adapt?.(whole2) ?? whole2, pairs));
  }
  return new Map([...simple, ...others].map((merge2, at) => [merge2, results[at]]));
}

// lib/git/trees.js
var Trees = class {
  sandbox;
  presentTreeOf;
  /** Why the last fetch failed, if one did. */
  failure;
  #known = /* @__PURE__ */ new Map();
  #inTurn = oneAtATime();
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
        await this.sandbox.fetch(missing, "trees").catch((error) => {
          this.failure = asOurError(error);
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
    const git = offline(await this.sandbox.reader());
    const { stdout } = await git.attempt(["cat-file", "--buffer", "--batch-check=%(objectname)"], ids.map((id) => `${id}^{tree}
`).join(""));
    const lines = stdout.toString().split("\n");
    ids.forEach((id, at) => this.#known.set(id, isCommitId(lines[at] ?? "") ? lines[at] : void 0));
    return ids.filter((id) => this.#known.get(id) === void 0);
  }
};
function treeLookup(trees) {
  const loaded = batchedLookup((id) => id, (ids) => trees.load(ids));
  return (id) => trees.presentTreeOf?.(id) ?? loaded(id);
}

// lib/views/files.js
function fileEvidence(git, sandbox, merging, complete) {
  const trees = new Trees(sandbox, complete && ((id) => complete.treeOf(id)));
  return {
    files: {
      diffOf: diffLookup(trees),
      diffsIn: limitedDiffLookup(trees),
      treeOf: treeLookup(trees),
      textOf: textLookup(sandbox),
      threeWay: threeWayLookup(trees, git)
    },
    conflictsIn: conflictLookup(trees, git, merging)
  };
}

// lib/views/clone-views.js
function cloneViews(clone, options) {
  const { git, promisor, top } = clone;
  const { isFix, pinned, branchesIn } = options;
  const sandbox = isFix && promisor !== void 0 ? promisorSandbox(clone, promisor) : sandboxIn(clone);
  const remedy = promisor === void 0 ? "Check the repository with 'git fsck'." : "This is a partial clone. Add --fetch, which gets the files that it lacks.";
  const evidence = fileEvidence(git, sandbox, { hasWorkTree: top !== void 0, remedy }, promisor === void 0 ? historyOf(git) : void 0);
  const files = isFix ? evidence : withTrial(clone, evidence);
  const views = /* @__PURE__ */ new Map();
  const openedBy = (remote) => remembered(views, remote, async () => {
    const repository = remote === void 0 ? clone : preferring(clone, remote);
    return {
      repository,
      view: await localView(repository, { ...options, branches: branchesIn?.(repository), files })
    };
  });
  return {
    usual: () => openedBy(pinned?.remote),
    openedFor: async (head) => openedBy(pinned?.remote ?? await remoteFor(clone, historyOf(git), head)),
    close: sandbox.close
  };
}
var withTrial = (clone, evidence) => ({
  ...evidence,
  files: { ...evidence.files, alteredBy: alteredLookup(clone) }
});

// lib/settings/file.js
import { lstatSync, readFileSync, statSync as statSync2 } from "node:fs";
import { join as join10, resolve as resolve2 } from "node:path";
var SETTINGS_PATHS = [".github/git-parent.yml", ".github/git-parent.yaml"];
var LARGEST_FILE = 1e6;
function refuseIfTooLarge(name, size) {
  if (size > LARGEST_FILE)
    refuse({ where: name }, "the settings file is over 1 MB.", "Cover long lists of branches with globs.");
}
function readIfThere(path, name) {
  const orRefuse = (read2, absences = []) => {
    try {
      return read2();
    } catch (error) {
      if (absences.includes(error.code))
        return void 0;
      return refuse({ where: name }, `it cannot be read (${messageOf(error)}).`, "Check that it is there, and its permissions.");
    }
  };
  const entry = orRefuse(() => lstatSync(path), ["ENOENT", "ENOTDIR"]);
  const stats = entry?.isSymbolicLink() ? orRefuse(() => statSync2(path)) : entry;
  if (!stats?.isFile())
    return void 0;
  refuseIfTooLarge(name, stats.size);
  return orRefuse(() => ({ name, bytes: readFileSync(path) }));
}
var namedSettingsFile = (dir, config) => readIfThere(resolve2(dir, config), config) ?? refuse({ where: "config" }, `there is no file ${quoted(config)} in the checkout.`, "Correct the path, or leave the setting out.");
function usualSettingsFile(workTree) {
  for (const path of SETTINGS_PATHS) {
    const file = readIfThere(join10(workTree, path), path);
    if (file)
      return file;
  }
  return void 0;
}

// lib/git/files.js
async function settingsFileAt(git, commit, label, paths = SETTINGS_PATHS) {
  const listing = await git.text(["ls-tree", "--full-tree", "--long", "-z", commit, "--", ...paths]);
  const entries = listing.split("\0").map((entry) => /^\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? []);
  for (const path of paths) {
    const [, id, size] = entries.find(([, , , found]) => found === path) ?? [];
    if (!id)
      continue;
    const name = `${label}:${path}`;
    refuseIfTooLarge(name, Number(size));
    const result = await git.attempt(["cat-file", "blob", id]);
    if (result.code !== 0)
      throw failure(["cat-file"], result);
    return { name, bytes: result.stdout };
  }
  return void 0;
}

export {
  Git,
  offline,
  readConfig,
  preferring,
  deletedCopies,
  oneAtATime,
  askedOnce,
  mapTogether,
  bothOf,
  remembered,
  oncePer,
  once,
  newParts,
  openAt,
  resolveCommit,
  ALL_OWN,
  isStale,
  doubtIn,
  countStale,
  isLeftOver,
  Commits,
  Unread,
  demand,
  ancestorsOf,
  commonAncestorsOf,
  firstParentLine,
  earliestContained,
  scanFrom,
  generations,
  bottomsOf,
  horizonOf,
  settle,
  lineWithin,
  linesOf,
  firstPosition,
  reachOf,
  compareKnown,
  compare,
  compareRoughly,
  contains,
  shellWord,
  shellLine,
  operands,
  code,
  commitSpan,
  shortId,
  say,
  count,
  listOf,
  joined,
  clip,
  isReleaseName,
  isLongLivedName,
  isProductVersionName,
  seriesAmong,
  isDevelopmentName,
  isTrunkName,
  isEnvironmentName,
  isHotfixName,
  CONVENTIONAL_DEFAULTS,
  isBackupName,
  isLaterVersion,
  laterVersionTest,
  isFixable,
  landsPullRequest,
  landsMergeRequest,
  landedTopic,
  isLanding,
  isLandingAt,
  landedOn,
  wasMadeOn,
  wasTipOf,
  creationIn,
  wasMovedSinceCreation,
  tipsAt,
  nodesOf,
  firstHeld,
  lossesIn,
  pushOf,
  UnknownBranchError,
  meansHead,
  branchNamed,
  headNamed,
  subjectIn,
  namedSettingsFile,
  usualSettingsFile,
  settingsFileAt,
  isContested,
  basesOn,
  pinnedBy,
  openScratch,
  withScratch,
  alternatesFor,
  remoteSandbox,
  fileEvidence,
  readCommits,
  readCommitsOnce,
  readAllCommits,
  defaultBranchOf,
  namesInMerge,
  mergesOf,
  mergesInto,
  ownLinesOf,
  SHAPE_DEPTH,
  newestLandingsBeyond,
  takingPullRequests,
  isMaintained,
  FROM_DISK,
  OVER_THE_NETWORK,
  MissingCommitError,
  MOST_TIPS_AHEAD,
  History,
  missingCommit,
  localView,
  cloneViews,
  withTrial
};
