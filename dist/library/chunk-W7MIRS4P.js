import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  BRANCH_PREFIX,
  GitParentError,
  HistoryError,
  branchOfRef,
  didYouMean,
  isMachineMade,
  messageOf,
  quoted,
  refuse,
  spellingsOf
} from "./chunk-U2CWAV5O.js";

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
  GIT_NO_LAZY_FETCH: "1"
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
  start(args, { detached } = {}) {
    const child = spawn(gitExecutable(this.env), [...this.options, ...args], {
      cwd: this.cwd,
      env: this.env,
      windowsHide: true,
      detached
    });
    child.stdin.on("error", () => void 0);
    const stderr = [];
    child.stderr.on("data", (chunk) => stderr.push(chunk));
    const ended = new Promise((resolve3, reject) => {
      child.on("error", (error) => reject(notStarted(error.message)));
      child.on("close", (code2) => resolve3({ code: code2, stderr: Buffer.concat(stderr).toString() }));
    });
    return { child, ended };
  }
  async attempt(args, input = "", options) {
    const { child, ended } = this.start(args, options);
    const stdout = [];
    child.stdout.on("data", (chunk) => stdout.push(chunk));
    child.stdin.end(input);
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
function reasonIn(stderr) {
  const lines = stderr.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
  const errors = lines.filter((line) => /^(?:fatal|error|remote):/.test(line));
  const reason = [...new Set(errors.length ? errors : lines)].slice(0, 3).map((line) => line.replace(/^(?:fatal|error): /, ""));
  return reason.join("; ").slice(0, 500).replace(/\.$/, "") || "it gave no reason";
}
var failure = (args, { stderr }) => new HistoryError(`git ${args[0] ?? ""} failed: ${reasonIn(stderr)}.`, 'Check the repository with "git fsck".');
async function readConfig(git, keys, ...scope) {
  const text = await git.textIfAny(["config", ...scope, "--null", "--get-regexp", keys]);
  return (text ?? "").split("\0").filter(Boolean).map((entry) => {
    const [key = "", ...value] = entry.split("\n");
    return [key, value.length ? value.join("\n") : "true"];
  });
}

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
    const { code: code2, stdout } = await git.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", name]);
    return code2 === 0 ? stdout.toString().trim() : void 0;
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

// lib/git/commits.js
import { setImmediate as nextTurn } from "node:timers/promises";

// lib/git/objects.js
var _a;
var HEADER = /^([0-9a-f]{40,64}) (\w+) (\d+)$/;
var [NUL, NEWLINE] = [0, 10];
var [LARGE_CHUNK, SMALL_IN_A_ROW] = [32768, 2];
var UNKNOWN_OPTION = 129;
function batchParser(found, answered) {
  let parts = [];
  let lacking = 0;
  return (chunk) => {
    parts.push(chunk);
    lacking -= chunk.length;
    if (lacking > 0)
      return;
    const buffer = parts.length > 1 ? Buffer.concat(parts) : chunk;
    let at = 0;
    for (let lineEnd = buffer.indexOf(NEWLINE); lineEnd >= 0; lineEnd = buffer.indexOf(NEWLINE, at)) {
      const header = HEADER.exec(buffer.toString("latin1", at, lineEnd));
      const end = header ? lineEnd + Number(header[3]) + 2 : lineEnd + 1;
      lacking = end - buffer.length;
      if (lacking > 0)
        break;
      if (header?.[2] === "commit")
        found(buffer.toString("latin1", at, at + (header[1]?.length ?? 0)), buffer, lineEnd + 1, end - 1);
      at = end;
      answered?.();
    }
    parts = at < buffer.length ? [buffer.subarray(at)] : [];
  };
}
function inLargeChunks(stream, take) {
  let small = 0;
  stream.on("data", (chunk) => {
    take(chunk);
    small = chunk.length < LARGE_CHUNK ? small + 1 : 0;
    if (small < SMALL_IN_A_ROW)
      return;
    small = 0;
    stream.pause();
    setTimeout(() => stream.resume(), 2);
  });
}
async function forEachCommit(git, found) {
  const args = ["cat-file", "--batch", "--batch-all-objects", "--unordered", "--buffer"];
  const { child, ended } = git.start(args);
  child.stdin.end();
  inLargeChunks(child.stdout, batchParser(found));
  const result = await ended;
  if (result.code !== 0)
    throw failure(args, result);
}
async function forEachAncestor(git, tips, found) {
  const { child, ended } = git.withEnv({ GIT_FLUSH: "0" }).start(["rev-list", "--header", "--encoding=none", "--ignore-missing", "--stdin"]);
  child.stdin.end(`${tips.join("\n")}
`);
  const idLength = tips[0]?.length ?? 0;
  let parts = [];
  inLargeChunks(child.stdout, (chunk) => {
    parts.push(chunk);
    if (!chunk.includes(NUL))
      return;
    const buffer = parts.length > 1 ? Buffer.concat(parts) : chunk;
    let at = 0;
    for (let end = buffer.indexOf(NUL); end >= 0; end = buffer.indexOf(NUL, at)) {
      found(buffer.toString("latin1", at, at + idLength), buffer, at + idLength + 1, end);
      at = end + 1;
    }
    parts = [buffer.subarray(at)];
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
    const found = (id, buffer, start, end) => this.#question?.found(id, buffer, start, end);
    child.stdout.on("data", batchParser(found, () => this.#question && --this.#question.left === 0 && this.#question.answered()));
    return { stdin: child.stdin, ended, isBuffered };
  }
};
_a = CommitObjects;

// lib/git/raw-commit.js
var LONGEST_SUBJECT = 1e3;
var FIELDS = /^tree \w+\n((?:parent \w+\n)*)(?:author ([^\n]*>) *(-?\d*)[^\n]*\ncommitter ([^\n]*>) *(-?\d*)[^\n]*\n(?:encoding ([^\n]*)\n)?)?/;
var [PARENTS, AUTHOR, AUTHORED_AT, COMMITTER, COMMITTED_AT, ENCODING] = [1, 2, 3, 4, 5, 6];
var [TREE, PARENT] = ["tree ".length, "parent ".length];
var PARAGRAPH = /[^ \t\r\n][^\n]*(?:\n[ \t\r]*[^ \t\r\n][^\n]*)*/g;
var people = /* @__PURE__ */ new Map();
var MOST_PEOPLE = 2e4;
function parseCommit(id, buffer, start, end) {
  const text = buffer.toString("latin1", start, end);
  const fields = FIELDS.exec(text);
  const line = PARENT + id.length + 1;
  const parents = new Array(Math.floor((fields?.[PARENTS]?.length ?? 0) / line));
  for (let nth = 0; nth < parents.length; nth++) {
    const at = start + TREE + id.length + 1 + nth * line + PARENT;
    parents[nth] = buffer.toString("latin1", at, at + id.length);
  }
  const gap = text.indexOf("\n\n");
  PARAGRAPH.lastIndex = gap < 0 ? text.length : gap;
  const paragraph = PARAGRAPH.exec(text);
  const from = start + (paragraph?.index ?? 0);
  return {
    id,
    parents,
    author: person(fields?.[AUTHOR] ?? ""),
    authoredAt: Number(fields?.[AUTHORED_AT]) || 0,
    committer: person(fields?.[COMMITTER] ?? ""),
    committedAt: Number(fields?.[COMMITTED_AT]) || 0,
    subject: subjectIn2(buffer, from, from + (paragraph?.[0].length ?? 0), fields?.[ENCODING])
  };
}
function person(slice) {
  const known = people.get(slice);
  if (known !== void 0)
    return known;
  if (people.size >= MOST_PEOPLE)
    people.clear();
  const copy = Buffer.from(slice, "latin1").toString("latin1");
  people.set(copy, copy);
  return copy;
}
function subjectIn2(buffer, from, to, encoding) {
  const end = Math.min(to, from + 4 * LONGEST_SUBJECT);
  const paragraph = encoding && decode(buffer.subarray(from, end), encoding) || buffer.toString("utf8", from, end);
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

// lib/git/commits.js
var LOOKAHEAD = 32;
var NARROW = 4;
var TURNS_KEPT = 3;
var idle = /* @__PURE__ */ new WeakMap();
async function readCommits(git, tips, depth, commits) {
  const objects = idle.get(git) ?? new CommitObjects(git);
  idle.delete(git);
  try {
    await read(git, objects, { tips, depth, commits });
  } finally {
    void keepBriefly(git, objects);
  }
}
async function readCommitsOnce(git, tips, depth, commits) {
  const objects = new CommitObjects(git);
  await read(git, objects, { tips, depth, commits }).finally(() => objects.end());
}
var readAllCommits = (git, commits) => forEachCommit(git, addingTo(commits));
var addingTo = (commits) => (id, buffer, start, end) => {
  if (!commits.has(id))
    commits.set(id, parseCommit(id, buffer, start, end));
};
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
async function read(git, objects, { tips, depth, commits }) {
  if (depth < Infinity || !tips.length)
    return readByGeneration(objects, { tips, depth, commits });
  const awaited = new Set(tips);
  await forEachAncestor(git, tips, (id, buffer, start, end) => {
    awaited.delete(id);
    const commit = commits.get(id) ?? parseCommit(id, buffer, start, end);
    commits.set(id, commit);
    for (const parent of commit.parents)
      if (!commits.has(parent))
        awaited.add(parent);
  });
  if (awaited.size)
    await readByGeneration(objects, { tips, depth, commits });
}
async function readByGeneration(objects, { tips, depth, commits }) {
  const ahead = /* @__PURE__ */ new Map();
  const keep = (id, buffer, start, end) => {
    if (!commits.has(id))
      ahead.set(id, parseCommit(id, buffer, start, end));
  };
  const seen = new Set(tips);
  for (let level = [...seen], left = depth; level.length && left > 0; left--) {
    const unknown = level.filter((id) => !commits.has(id) && !ahead.has(id));
    const isNarrow = level.length <= NARROW && left < depth;
    if (unknown.length)
      await objects.ask(isNarrow ? unknown.flatMap((id) => lineFrom(id, Math.min(left, LOOKAHEAD))) : unknown, keep);
    const next = [];
    for (const id of level) {
      const commit = commits.get(id) ?? ahead.get(id);
      if (!commit)
        continue;
      commits.set(commit.id, commit);
      ahead.delete(id);
      for (const parent of commit.parents)
        if (!seen.has(parent) && seen.add(parent))
          next.push(parent);
    }
    level = next;
  }
}
var lineFrom = (id, length) => Array.from({ length }, (_, steps) => steps ? `${id}~${steps}` : id);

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
var NotLoaded = class extends Error {
  loading;
  /** `loading` never rejects. A failure is thrown when the query is asked again. */
  constructor(loading) {
    super("More evidence is needed.");
    this.loading = loading;
  }
};
function batchedLookup(keyOf3, load) {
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
    const key = keyOf3(query);
    const known = batches.get(key);
    if (known)
      return known.answer(query);
    open ??= openBatch();
    open.queries.push(query);
    batches.set(key, open);
    return open.answer(query);
  };
}
function lookup(keyOf3, load) {
  const answers = /* @__PURE__ */ new Map();
  return (query) => {
    const key = keyOf3(query);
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
  const loading = /* @__PURE__ */ new Set();
  const answers = [];
  for (const item of items) {
    try {
      answers.push(ask(item));
    } catch (error) {
      if (!(error instanceof NotLoaded))
        throw error;
      loading.add(error.loading);
    }
  }
  if (loading.size)
    throw new NotLoaded(Promise.all(loading));
  return answers;
}
var thrower = (error) => () => {
  throw error;
};

// lib/git/scratch.js
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
var inUse = /* @__PURE__ */ new Set();
var removeAll = () => inUse.forEach(remove);
function remove(dir) {
  rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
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
var objectFormatFlag = (sample) => `--object-format=${sample.length > 40 ? "sha256" : "sha1"}`;
async function openScratch(git, sample) {
  const dir = makeDir();
  const scratch = git.at(dir);
  try {
    await scratch.text(["init", "--quiet", "--bare", "--template=", objectFormatFlag(sample)]);
  } catch (error) {
    remove(dir);
    throw error;
  }
  return { git: scratch, remove: () => remove(dir) };
}
async function withScratch(git, sample, use) {
  const scratch = await openScratch(git, sample);
  try {
    return await use(scratch.git);
  } finally {
    scratch.remove();
  }
}
async function alternatesFor(git) {
  const objects = await git.text(["rev-parse", "--path-format=absolute", "--git-path", "objects"]);
  return [JSON.stringify(objects), git.env.GIT_ALTERNATE_OBJECT_DIRECTORIES].filter(Boolean).join(delimiter);
}

// lib/git/transfer.js
import { setTimeout as sleep } from "node:timers/promises";
var BROKE_OFF = "fatal: the reply broke off";
var BACKOFF_SECONDS = [0.5, 1.5, 4];
var STALLED = /operation too slow|timed out/i;
var PASSING = /(?:returned error:|HTTP) (?:5\d\d|408|429)|could not resolve|(?:failed|couldn't) (?:to )?connect|connection (?:reset|refused|was reset|closed)|early EOF|unexpected disconnect|hung up|empty reply|transfer closed|recv failure|RPC failed; curl|expected flush|expected '|invalid index-pack|gnutls_handshake|SSL_ERROR_SYSCALL|reply broke off|are still expected|header were received|bad line length/i;
var REFUSED = /(?:returned error:|HTTP) 40[0134]|could not read (?:Username|Password)|authentication failed|not found|permission denied|host key verification/i;
var TransferFailure = class extends Error {
  stderr;
  constructor(stderr) {
    super("A transfer failed.");
    this.stderr = stderr;
  }
};
var UnreachableError = class extends HistoryError {
};
function succeeded(result) {
  if (result.code !== 0)
    throw new TransferFailure(result.stderr);
  return result;
}
async function withRetries(run, options) {
  const { secrets, log, signal, wait = (seconds) => sleep(seconds * 1e3, void 0, { signal }) } = options;
  for (let tries = 0, stalls = 0; ; tries++) {
    signal?.throwIfAborted();
    try {
      return await run();
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof TransferFailure))
        throw error;
      const stderr = redacted(error.stderr, secrets);
      const isWorthIt = STALLED.test(stderr) ? ++stalls < 2 : PASSING.test(stderr) && !REFUSED.test(stderr);
      const seconds = BACKOFF_SECONDS[tries];
      if (!isWorthIt || seconds === void 0)
        throw unreachable(stderr, options.remedies);
      log(`Trying again in ${seconds} s: ${causeIn(stderr)}.`);
      await wait(seconds);
    }
  }
}
var redacted = (text, secrets) => secrets.filter(Boolean).reduce((shown, secret) => shown.replaceAll(secret, "***"), text).replace(/:\/\/[^\s/]*@/g, "://").replace(/(:\/\/[^\s?']*)\?[^\s']*/g, "$1");
function causeIn(stderr) {
  const told = stderr.replace(/^error: unable to read askpass response from 'false'$/gm, "").replace(/^(?!fatal:|error:)(.+?)\.?(?=\s+fatal: Could not read from remote)/m, "error: $1");
  return reasonIn(told);
}
function unreachable(stderr, { refused, otherwise }) {
  const remedy = REFUSED.test(stderr) ? refused : /certificate|SSL/.test(stderr) ? "Give git the server's certificate authority, in http.sslCAInfo or GIT_SSL_CAINFO." : otherwise;
  return new UnreachableError(`The history could not be fetched: ${causeIn(stderr)}.`, remedy);
}

// lib/git/version.js
async function requireGit(git, major = 2, minor = 31, purpose = "git-parent") {
  const { stdout } = await git.at(".").attempt(["--version"]);
  const [found = "unknown", foundMajor = 0, foundMinor = 0] = /(\d+)\.(\d+)[.\d]*/.exec(stdout.toString()) ?? [];
  if (Number(foundMajor) > major || Number(foundMajor) === major && Number(foundMinor) >= minor)
    return;
  throw new GitParentError(`${purpose} needs git ${major}.${minor} or later, and this git's version is ${found}.`, "Install a newer git.");
}

// lib/git/conflicts.js
var keyOf = ({ head, tip }) => `${head} ${tip}`;
var conflictLookup = (trial) => batchedLookup(keyOf, async (merges) => {
  const results = await trial(merges);
  return (merge) => {
    const result = results.get(keyOf(merge));
    if (result instanceof HistoryError)
      throw result;
    return result;
  };
});
var PINNED2 = [
  ["merge.renames", "true"],
  ["merge.renameLimit", "7000"],
  ["merge.directoryRenames", "conflict"],
  ["merge.renormalize", "false"],
  ["merge.default", "text"],
  ["diff.algorithm", "histogram"],
  // Git knows this name on Windows too.
  ["core.attributesFile", "/dev/null"],
  ["user.name", "git-parent"],
  ["user.email", "git-parent@example.invalid"]
];
var requireMergeTree = (git) => requireGit(git, 2, 38, 'require: "no-conflicts"');
async function tryMerge(git, tip, head) {
  const { code: code2, stdout, stderr } = await git.withConfig(PINNED2).attempt(["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", tip, head]);
  const [tree, ...files] = stdout.toString().split("\0").filter(Boolean);
  if (code2 === 0)
    return void 0;
  if (code2 === 1 && tree)
    return files;
  return new HistoryError(`The trial merge for no-conflicts failed: ${reasonIn(redacted(stderr, []))}.`, "It needs the files of both branches, which a partial clone may lack.");
}
var mergeLocally = (git) => async (merges) => {
  await requireMergeTree(git);
  const alternates = await alternatesFor(git);
  return withScratch(git, merges[0]?.head ?? "", async (scratch) => {
    const borrowing = scratch.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates });
    const results = /* @__PURE__ */ new Map();
    for (const merge of merges)
      results.set(keyOf(merge), await tryMerge(borrowing, merge.tip, merge.head));
    return results;
  });
};
var mergeRemotely = (remote, clone) => async (merges) => {
  await requireMergeTree(remote.git);
  const borrowed = { GIT_ALTERNATE_OBJECT_DIRECTORIES: clone && await alternatesFor(clone) };
  const ends = merges.flatMap(({ head, tip, bases }) => [head, tip, ...bases]);
  return remote.withSnapshots(ends, async (scratch) => {
    const results = /* @__PURE__ */ new Map();
    for (const merge of merges) {
      const [base, another] = merge.bases;
      if (base === void 0 || another)
        results.set(keyOf(merge), await remote.withWholeHistory([merge.head, merge.tip], (whole2) => tryMerge(whole2.withEnv(borrowed), merge.tip, merge.head)));
      else
        results.set(keyOf(merge), await mergeSnapshots(scratch.withEnv(borrowed), base, merge));
    }
    return results;
  });
};
async function mergeSnapshots(git, base, { head, tip }) {
  const restate = (commit, ...parent) => git.withConfig(PINNED2).text(["commit-tree", "--no-gpg-sign", "-m", commit, ...parent, `${commit}^{tree}`]);
  const root = await restate(base);
  return tryMerge(git, await restate(tip, "-p", root), await restate(head, "-p", root));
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
var keyOf2 = ({ from, to }) => `${to} ${from}`;
async function diffAll(git, ranges, flags) {
  const asked = [...new Set(ranges.map(keyOf2))];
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
var diffLookup = (git) => batchedLookup(keyOf2, async (ranges) => {
  const printed = await diffAll(git, ranges, ["--raw", "--no-abbrev", "-z"]);
  const diffs = new Map([...printed].map(([key, text]) => [key, parseRaw(text)]));
  return (range) => diffs.get(keyOf2(range));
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
import { join as join3 } from "node:path";

// lib/git/proof.js
import { writeFileSync } from "node:fs";
import { join as join2 } from "node:path";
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
    const path = join2(dir, `stand-in-${at}`);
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
  writeFileSync2(join3(dir, "todo"), [...todo, "break", ""].join("\n"));
  const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? "keep" : "drop";
  const rebase = await scratch.withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: join3(dir, "todo"), GIT_EDITOR: ":" }).attempt(["rebase", "--quiet", "--interactive", `--empty=${empty}`, "HEAD"]);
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
  const top = join3(dir, "tree");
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
  const info = join3(top, ".git", "info");
  mkdirSync(info);
  writeFileSync2(join3(info, "sparse-checkout"), "/*\n!/*/\n");
  writeFileSync2(join3(info, "attributes"), NO_CONVERSION);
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

// lib/parent/names.js
var TRUNK = "main|master|trunk|mainline|default";
var DEVELOPMENT = "develop|development|devel|dev";
var ENVIRONMENT = "staging|stage|production|prod|preprod|preview|qa|uat|integration";
var CHANNEL = "next|stable|unstable|oldstable|releases?|maint|maintenance|lts|beta|alpha|canary|nightly|edge";
var ROLE = `(?:${TRUNK}|${DEVELOPMENT}|${ENVIRONMENT}|${CHANNEL})`;
var SERIES = "(?:releases?|rel|stable|support|maint|maintenance|lts|branch|branches|series|version|release-branch)";
var SEPARATOR2 = "[-_/.]";
var VERSION = "v?\\d+(?:[-_.](?:\\d+|x))*";
var whole = (pattern) => new RegExp(`^(?:${pattern})$`, "i");
var ROLE_NAME = whole(ROLE);
var TRUNK_NAME = whole(TRUNK);
var DEVELOPMENT_NAME = whole(DEVELOPMENT);
var ENVIRONMENT_NAME = whole(ENVIRONMENT);
var RELEASE_NAME = whole([
  "(?:releases?|support|stable|maint|maintenance)/.+",
  `${SERIES}${SEPARATOR2}?${VERSION}(?:${SEPARATOR2}(?:${ROLE}|rc\\d*))?`,
  `${ROLE}${SEPARATOR2}(?:v\\d+|\\d|v?\\d+(?:\\.(?:\\d+|x))+)`,
  `${VERSION}${SEPARATOR2}(?:${ROLE}|branch|series|fixes)`,
  // A bare number of two digits or more is usually a ticket.
  "\\d|v\\d+|v?\\d+(?:\\.(?:\\d+|x))+|v?\\d+(?:[-_]\\d+)*[-_]?x"
].join("|"));
var isReleaseName = (name) => RELEASE_NAME.test(name);
var isLongLivedName = (name) => ROLE_NAME.test(name) || isReleaseName(name);
var PRODUCT_VERSION = /^([a-z]+(?:[-_][a-z]+)?)[-_/]v?\d+\.(?:\d+|x)(?:\.x)?$/i;
var isProductVersionName = (name) => PRODUCT_VERSION.test(name);
function seriesAmong(names) {
  const versions = names.filter(isProductVersionName);
  const products = versions.map((name) => PRODUCT_VERSION.exec(name)?.[1]);
  return new Set(versions.filter((_, at) => products.indexOf(products[at]) !== products.lastIndexOf(products[at])));
}
var isDevelopmentName = (name) => DEVELOPMENT_NAME.test(name);
var isTrunkName = (name) => TRUNK_NAME.test(name);
var isEnvironmentName = (name) => ENVIRONMENT_NAME.test(name);
var isHotfixName = (name) => /hot-?fix/i.test(name);
var CONVENTIONAL_DEFAULTS = ["main", "master", "trunk", "default", "develop", "dev"];
var SPARE = "(?:backup|bak|bkp|old|orig|copy|save|saved|(?:before|pre)[-_]?rebase)";
var SPARE_SUFFIX = new RegExp(`^${SEPARATOR2}${SPARE}(?:${SEPARATOR2}?\\d[-_.\\d]*)?$`, "i");
var SPARE_PREFIX = new RegExp(`^${SPARE}s?${SEPARATOR2}$`, "i");
var isBackupName = (name, original) => name.startsWith(original) && SPARE_SUFFIX.test(name.slice(original.length)) || name.endsWith(original) && SPARE_PREFIX.test(name.slice(0, -original.length));
function isLaterVersion(name, other) {
  const [ours = [], theirs = []] = [name, other].map((text) => text.match(/\d+/g)?.map(Number));
  const differing = ours.findIndex((number, at) => number !== theirs[at]);
  return theirs.length > 0 && differing >= 0 && (ours[differing] ?? 0) > (theirs[differing] ?? -1);
}

// lib/model/commit.js
var DAY = 86400;
var isMerge = (commit) => commit.parents.length > 1;
var isLaterCopy = (copy, original) => copy.author === original.author && copy.authoredAt === original.authoredAt && copy.committedAt > original.committedAt;
var isCommitId = (text) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
function withAncestorsAmong(commits, tips) {
  const found = new Set(tips);
  for (const { id, parents } of commits)
    if (found.has(id))
      for (const parent of parents)
        found.add(parent);
  return found;
}

// lib/graph/layout.js
function link(commits) {
  const ids = commits.map(({ id }) => id);
  const positions = /* @__PURE__ */ new Map();
  ids.forEach((id, position) => positions.set(id, position));
  const parents = [];
  const starts = new Int32Array(commits.length + 1);
  commits.forEach((commit, position) => {
    for (const id of commit.parents) {
      const known = positions.get(id);
      parents.push(known ?? ids.length);
      if (known === void 0)
        positions.set(id, ids.push(id) - 1);
    }
    starts[position + 1] = parents.length;
  });
  return { positions, ids, parents, starts };
}
function positionsByDate(dates) {
  const count2 = dates.length;
  const latest2 = Math.floor(Number.MAX_SAFE_INTEGER / count2) - 1;
  const keys = new Float64Array(count2);
  for (let at = 0; at < count2; at++)
    keys[at] = Math.min(Math.max(Math.floor(dates[at] ?? 0), 0), latest2) * count2 + at;
  keys.sort();
  const positions = new Int32Array(count2);
  for (let at = 0; at < count2; at++)
    positions[at] = (keys[at] ?? 0) % count2;
  return positions;
}
function layOut(given) {
  const links = link(given);
  const size = links.ids.length;
  const nodes = new Int32Array(size).fill(-1);
  const ids = [];
  const commits = [];
  const times = new Float64Array(size);
  const edges = new Int32Array(links.parents.length);
  const edgeStarts = new Int32Array(size + 1);
  function place(position) {
    const commit = position < given.length ? given[position] : void 0;
    const time = commit ? commit.committedAt : Infinity;
    const node = ids.length;
    let edge = edgeStarts[node] ?? 0;
    for (let at = commit ? links.starts[position] ?? 0 : 0; commit && at < (links.starts[position + 1] ?? 0); at++) {
      const linked = links.parents[at] ?? 0;
      const parent = nodes[linked] ?? -1;
      if (parent < 0)
        return linked;
      if (linked >= given.length)
        times[parent] = Math.min(times[parent] ?? 0, time);
      edges[edge++] = parent;
    }
    nodes[position] = node;
    ids.push(links.ids[position] ?? "");
    commits.push(commit);
    times[node] = time;
    edgeStarts[node + 1] = edge;
    return void 0;
  }
  const waiting = [];
  for (const oldest of positionsByDate(given.map(({ committedAt }) => committedAt))) {
    for (let position = oldest; position !== void 0; position = waiting.pop()) {
      const unplaced = nodes[position] === -1 ? place(position) : void 0;
      if (unplaced !== void 0)
        waiting.push(position, unplaced);
    }
  }
  const { positions } = links;
  return { nodeOf: (id) => nodes[positions.get(id) ?? size], ids, commits, times, edges, edgeStarts };
}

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
    this.#layout = layOut([...commits.values()]);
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
    const { firsts, next } = byAuthorDate(this);
    const nodes = [];
    for (let node = firsts[(time >>> 0) % this.size] ?? -1; node >= 0; node = next[node] ?? -1)
      if (this.commit(node).authoredAt === time)
        nodes.push(node);
    return nodes;
  }
  want(node, depth = Infinity) {
    return { id: this.id(node), depth };
  }
};
var byAuthorDate = oncePer((graph) => {
  const firsts = new Int32Array(graph.size).fill(-1);
  const next = new Int32Array(graph.size);
  for (let node = graph.size - 1; node >= 0; node--) {
    if (!graph.isRead(node))
      continue;
    const bucket = (graph.commit(node).authoredAt >>> 0) % graph.size;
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
var CLOCK_TOLERANCE = 7 * DAY;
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
  const follow = (node, depth) => graph.isRead(node) ? graph.parents(node).forEach(reach) : doubts.set(node, depth);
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
  const wants = [...doubts].map(([node, depth]) => graph.want(node, depth));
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
var DIGITS = 32;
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
    for (let digit = 0; digit < DIGITS; digit++)
      if ((this.#counts[(column >> 5) * DIGITS + digit] ?? 0) & 1 << column)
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
  const sums = new Int32Array(width * DIGITS);
  for (const row of rows)
    for (let word = 0; word < width; word++)
      for (let carry = bits[row + word] ?? 0, at = word * DIGITS; carry; at++) {
        const digits = sums[at] ?? 0;
        sums[at] = digits ^ carry;
        carry &= digits;
      }
  return sums;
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
  /** For any of the tips, the position of the first commit of a first-parent line that it has, or Infinity. */
  along(line) {
    this.#walks++;
    if (this.#walks === WALKS_BEFORE_TABLE)
      this.#table = ReachTable.of(this.graph, [...this.tips]);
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
  const mergeBases = own.length ? [...new Set(shared)] : [head];
  if (mergeBases.length > 1)
    return void 0;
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
  const comparison = compareKnown(graph, head, other);
  if (graph.isComplete)
    return comparison;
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
function contains(graph, tip, ancestor) {
  if (!compareKnown(graph, ancestor, tip).own.length)
    return true;
  settle(graph, [tip], [ancestor]);
  return false;
}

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

// lib/engine/history.js
import { setImmediate as nextTurn2 } from "node:timers/promises";

// lib/engine/pace.js
var MARGIN = 16;
var FAR = { generations: 1e4, commits: 2e4 };
var stepAfter = ({ wanted, reached }, growth) => Math.min(wanted + MARGIN, Math.max(32, growth * reached));
var FROM_DISK = (progress) => stepAfter(progress, progress.isBushy ? 2 : 4);
var OVER_THE_NETWORK = (progress) => {
  const { wanted, reached, commits, isBushy } = progress;
  if (wanted === Infinity && reached > 0 && (reached > FAR.generations || commits > FAR.commits))
    return Infinity;
  return isBushy ? stepAfter(progress, 2) : Math.max(256, stepAfter(progress, 8));
};

// lib/engine/history.js
var MissingCommitError = class extends HistoryError {
};
var FIRST_DEPTH = 16;
var BUSHY = 0.15;
var FAIR_SAMPLE = 100;
var FEW_TIPS = 32;
var History = class {
  source;
  pace;
  /** The default branch's tip, if known. It hints at the shape of the history until enough has been read. */
  trunk;
  #commits = /* @__PURE__ */ new Map();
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
      if (unread.length)
        await this.#read(unread, depth, 0);
    });
  }
  has(id) {
    return this.#commits.has(id);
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
      await nextTurn2();
      this.#nextRound = void 0;
      const unread = this.#wants.splice(0).filter(({ id }) => !this.#commits.has(id));
      if (unread.length)
        await this.#satisfy(unread);
    });
    return this.#nextRound;
  }
  async #satisfy(wants) {
    const isBushy = this.#isBushy();
    let [depth, reached] = [1, 0];
    for (const want of wants) {
      const before = this.#reached.get(want.id) ?? 0;
      depth = Math.max(depth, this.pace({ wanted: want.depth, reached: before, commits: this.#sample.commits, isBushy }));
      reached = Math.max(reached, before);
    }
    await this.#read([...new Set(wants.map(({ id }) => id))], depth, reached);
  }
  #isBushy() {
    const { commits, merges } = this.#sample;
    const trunk = this.#commits.get(this.trunk ?? "");
    return merges > BUSHY * commits || commits < FAIR_SAMPLE && trunk !== void 0 && isMerge(trunk);
  }
  async #read(tips, depth, reached) {
    let known = this.#commits.size;
    await this.source(tips, depth, this.#commits);
    this.#graph = void 0;
    for (const id of tips)
      if (!this.#commits.has(id))
        this.#unavailable.add(id);
    if (depth === Infinity)
      return;
    for (const commit of this.#commits.values()) {
      if (known-- > 0)
        continue;
      if (depth > 1)
        this.#sample.commits++;
      if (depth > 1 && isMerge(commit))
        this.#sample.merges++;
      for (const id of commit.parents)
        if (!this.#commits.has(id))
          this.#reached.set(id, reached + depth);
    }
  }
};
var missingCommit = (id) => new MissingCommitError(`The commit ${id} is not to be had.`, "If a force-push replaced it, judge the new commit; in a damaged clone, fetch again.");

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

// lib/settings/file.js
import { lstat, readFile, stat } from "node:fs/promises";
import { join as join4, resolve as resolve2 } from "node:path";
var SETTINGS_PATHS = [".github/git-parent.yml", ".github/git-parent.yaml"];
var LARGEST_FILE = 1e6;
function refuseIfTooLarge(name, size) {
  if (size > LARGEST_FILE)
    refuse({ where: name }, "the settings file is over 1 MB.", "Cover long lists of branches with globs.");
}
async function readIfThere(path, name) {
  const unreadable = (error) => refuse({ where: name }, `it cannot be read (${messageOf(error)}).`, "Check that it is there, and its permissions.");
  const entry = await lstat(path).catch((error) => error.code === "ENOENT" || error.code === "ENOTDIR" ? void 0 : unreadable(error));
  const stats = entry?.isSymbolicLink() ? await stat(path).catch(unreadable) : entry;
  if (!stats?.isFile())
    return void 0;
  refuseIfTooLarge(name, stats.size);
  return { name, bytes: await readFile(path).catch(unreadable) };
}
async function namedSettingsFile(dir, config) {
  const file = await readIfThere(resolve2(dir, config), config);
  return file ?? refuse({ where: "config" }, `there is no file ${quoted(config)} in the checkout.`, "Correct the path, or leave the setting out.");
}
async function usualSettingsFile(workTree) {
  for (const path of SETTINGS_PATHS) {
    const file = await readIfThere(join4(workTree, path), path);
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
  return spans.flatMap((span, at) => at === 0 ? [span] : [at === spans.length - 1 ? ` ${conjunction} ` : ", ", span]);
}
var clip = (text, most) => text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : text;

export {
  namedSettingsFile,
  usualSettingsFile,
  Git,
  readConfig,
  settingsFileAt,
  openRepository,
  resolveCommit,
  requireGit,
  shellWord,
  DAY,
  isMerge,
  isLaterCopy,
  isCommitId,
  withAncestorsAmong,
  remembered,
  oncePer,
  demand,
  ancestorsOf,
  firstParentLine,
  earliestContained,
  generations,
  horizonOf,
  settle,
  lineWhile,
  lineWithin,
  linesOf,
  firstPosition,
  reachOf,
  compareKnown,
  compare,
  contains,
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
  defaultBranchOf,
  oneAtATime,
  mapTogether,
  wasMadeOn,
  wasTipOf,
  creationIn,
  wasMovedSinceCreation,
  tipsAt,
  firstHeld,
  tipChanges,
  BROKE_OFF,
  TransferFailure,
  UnreachableError,
  succeeded,
  withRetries,
  redacted,
  FROM_DISK,
  OVER_THE_NETWORK,
  History,
  missingCommit,
  UnknownBranchError,
  meansHead,
  branchNamed,
  subjectIn,
  readCommits,
  readCommitsOnce,
  readAllCommits,
  openScratch,
  withScratch,
  alternatesFor,
  conflictLookup,
  mergeLocally,
  mergeRemotely,
  localView,
  code,
  commitSpan,
  shortId,
  say,
  count,
  listOf,
  clip
};
