'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  HOW_TO_UNDO: () => HOW_TO_UNDO,
  TooOldError: () => TooOldError,
  addedBy: () => addedBy,
  changedSinceFix: () => changedSinceFix,
  changesBetween: () => changesBetween,
  changingClone: () => changingClone,
  commitGone: () => commitGone,
  copyNotes: () => copyNotes,
  isCutShort: () => isCutShort,
  listWorktrees: () => listWorktrees,
  moveBranches: () => moveBranches,
  notAMove: () => notAMove,
  nothingToUndo: () => nothingToUndo,
  planCheckouts: () => planCheckouts,
  prepare: () => prepare,
  pushCommandOf: () => pushCommandOf,
  pushStacks: () => pushStacks,
  refuseIfInTheWay: () => refuseIfInTheWay,
  refuseIfUnmovable: () => refuseIfUnmovable,
  runJson: () => runJson,
  switchTo: () => switchTo,
  troublesText: () => troublesText,
  uncommittedIn: () => uncommittedIn,
  undoneText: () => undoneText,
  userEmail: () => userEmail
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EZDXWLSL = require("./chunk-EZDXWLSL.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
var ID_LENGTH = 12;
function undoCommandFor(moves) {
  const words = moves.map(({ branch, from, to }) => [branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(":"));
  return `git parent undo ${(0, import_chunk_VURKP7R4.operands)(...words)}`;
}
var notAMove = (word) => new import_chunk_VURKP7R4.GitParentError(`${(0, import_chunk_VURKP7R4.quoted)(word)} is not BRANCH:OLD:NEW.`, "Run 'git parent undo' alone, or paste the 'undoCommand' that a fix gave with --json.");
var nothingToUndo = () => new import_chunk_VURKP7R4.Refusal("There is nothing to undo: no fix has moved a branch here, or the last one has been undone.", "For an earlier fix, or a rebase that you finished yourself, as after --resolve, 'git reflog BRANCH' has the old commit.");
var changedSinceFix = (branch, from) => new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(branch)} has changed since the fix, and undoing that would lose the change.`, `It stood at ${from.slice(0, ID_LENGTH)} before. See 'git reflog' for the way back.`);
var commitGone = (from) => new import_chunk_VURKP7R4.Refusal(`The commit ${from} is no longer in this clone.`, "If it was pushed, fetch it from the remote first.");
var HOW_TO_UNDO = (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`To take it back, run ${(0, import_chunk_VURKP7R4.code)("git parent undo")}.`);
function undoneText({ moves, records, pushes, chores }, isDryRun) {
  const is = isDryRun ? "would be" : "is";
  const said = [
    ...moves.map(({ branch, to }) => import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(branch)} ${is} back at ${(0, import_chunk_VURKP7R4.commitSpan)(to)}.`),
    ...records.map(({ branch, to }) => to === null ? import_chunk_VURKP7R4.say`The parent of ${(0, import_chunk_VURKP7R4.code)(branch)} ${is} no longer recorded.` : import_chunk_VURKP7R4.say`The recorded parent of ${(0, import_chunk_VURKP7R4.code)(branch)} ${is} ${(0, import_chunk_VURKP7R4.code)(to)} again.`)
  ];
  return [
    ...(said.length || pushes.length ? said : [import_chunk_VURKP7R4.say`Every branch is already where it stood before.`]).map(import_chunk_VURKP7R4.text),
    ...pushes.length ? [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`To take the push back on the remote too:`), ...(0, import_chunk_VURKP7R4.pushLines)(pushes).map(import_chunk_VURKP7R4.command)] : [],
    ...(0, import_chunk_VURKP7R4.choresText)(chores)
  ];
}
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
async function withSignalsHeld(work) {
  let received;
  const note = (signal) => {
    received = signal;
  };
  const release = () => SIGNALS.forEach((signal) => process.off(signal, note));
  const hold = () => {
    release();
    for (const signal of SIGNALS)
      process.on(signal, note);
  };
  try {
    return await work({ hold, isInterrupted: () => received !== void 0 });
  } finally {
    release();
    if (received)
      (0, import_chunk_VURKP7R4.endBySignal)(received);
  }
}
async function runPush(git, args) {
  const { code: code2, stdout, stderr } = await (0, import_chunk_VURKP7R4.asUser)(git).attempt(["push", "--porcelain", "--no-follow-tags", ...args]);
  if (code2 === 0)
    return void 0;
  const lines = stdout.toString().split("\n");
  const stale = lines.flatMap((line) => /^!\t\S*:refs\/heads\/(\S+)\t\[rejected\] \((?:stale info|fetch first|non-fast-forward)\)/.exec(line)?.[1] ?? []);
  const kind = stale.length ? "stale" : stderr.includes("does not support --atomic") ? "no-atomic" : "other";
  const said = [
    ...lines.filter((line) => !/^(?:To |Done$)/.test(line)),
    ...stderr.split("\n").filter((line) => !line.startsWith("hint:"))
  ];
  return { kind, stale, said: said.join("\n").trim() };
}
async function userEmail(git) {
  const { stdout } = await git.attempt(["var", "GIT_AUTHOR_IDENT"]);
  return /<(.*)>/.exec(stdout.toString())?.[1] ?? "";
}
async function pushStacks(git, stacks, tips, { pushes, isDryRun, onStep }) {
  const planned = stacks.map(import_chunk_VURKP7R4.stackPushOf);
  const heldBack = new Map(planned.flatMap((each) => [...each.heldBack]));
  const groups = planned.flatMap((each) => (0, import_chunk_VURKP7R4.byRemote)(each.pushes.filter((push) => !heldBack.has(push))));
  if (!pushes)
    return { sent: [], unsent: groups.flat(), heldBack, failures: [] };
  const sent = [];
  const failures = [];
  for (const group of groups) {
    onStep?.(isDryRun ? "Asking whether the push would go through." : "Pushing.");
    const unmoved = group.map((push) => ({ ...push, source: tips.get(push.branch) }));
    const failure2 = await runPush(git, isDryRun ? ["--dry-run", "--no-verify", ...(0, import_chunk_VURKP7R4.pushArguments)(unmoved)] : (0, import_chunk_VURKP7R4.pushArguments)(group));
    if (failure2)
      failures.push({ ...failure2, pushes: group });
    else
      sent.push(...group);
  }
  return { sent, unsent: [], heldBack, failures };
}
var leftToUser = ({ unsent, heldBack, failures }) => [...unsent, ...heldBack.keys(), ...failures.flatMap(({ pushes }) => pushes)].filter(({ isGone }) => !isGone);
var LOCK = /^git-parent-running-(\d+)$/;
async function withLock(commonDir, work) {
  const own = (0, import_node_path.join)(commonDir, `git-parent-running-${process.pid}`);
  (0, import_node_fs.writeFileSync)(own, "");
  try {
    for (const name of (0, import_node_fs.readdirSync)(commonDir)) {
      const [file, pid] = [(0, import_node_path.join)(commonDir, name), Number(LOCK.exec(name)?.[1])];
      if (!pid || file === own)
        continue;
      if ((0, import_chunk_VURKP7R4.isRunning)(pid))
        throw (0, import_chunk_VURKP7R4.anotherRun)(pid, file);
      (0, import_node_fs.rmSync)(file, { force: true });
    }
    return await work();
  } finally {
    (0, import_node_fs.rmSync)(own, { force: true });
  }
}
async function listWorktrees(repository) {
  const { git, top, gitDir, commonDir } = repository;
  const [listing, operation] = await Promise.all([
    git.text(["worktree", "list", "--porcelain", "-z"]),
    top === void 0 ? void 0 : (0, import_chunk_VURKP7R4.operationIn)(gitInCurrent(repository, top), gitDir)
  ]);
  const records = listing.split("\0\0").filter(Boolean);
  const listed = await Promise.all(records.map(async (record, at) => {
    const fields = record.split("\0");
    const valueOf = (label) => fields.find((field) => field.startsWith(`${label} `))?.slice(label.length + 1) ?? "";
    if (fields.includes("bare"))
      return [];
    const head = valueOf("HEAD");
    const state = {
      branch: (0, import_chunk_VURKP7R4.branchOfRef)(valueOf("branch")),
      head: (0, import_chunk_VURKP7R4.isCommitId)(head) && !(0, import_chunk_VURKP7R4.isZeroId)(head) ? head : void 0
    };
    if (top !== void 0 && (at === 0 ? gitDir === commonDir : valueOf("worktree") === top))
      return [{ ...state, path: top, git: gitInCurrent(repository, top), isCurrent: true }];
    const named = at === 0 && valueOf("worktree") === commonDir ? await git.at(commonDir).textIfAny(["config", "--get", "core.worktree"]) : void 0;
    const path = named === void 0 ? valueOf("worktree") : (0, import_node_path4.resolve)(commonDir, named);
    return [{ ...state, path, git: git.elsewhere(["-C", path]), isCurrent: false }];
  }));
  const [current, others] = [true, false].map((wanted) => listed.flat().filter(({ isCurrent }) => isCurrent === wanted));
  const here = current?.length ? current : await unlistedCurrent(repository);
  return [...here.map((each) => ({ ...each, operation })), ...others ?? []];
}
var gitInCurrent = ({ git, gitDir }, top) => git.elsewhere(["-C", top, `--git-dir=${gitDir}`, "--work-tree=."]);
async function unlistedCurrent(repository) {
  const { top } = repository;
  if (top === void 0)
    return [];
  const git = gitInCurrent(repository, top);
  const [ref, head] = await Promise.all([
    git.textIfAny(["symbolic-ref", "--quiet", "HEAD"]),
    git.textIfAny(["rev-parse", "--verify", "--quiet", "HEAD"])
  ]);
  return [{ path: top, git, branch: (0, import_chunk_VURKP7R4.branchOfRef)(ref ?? ""), head, isCurrent: true }];
}
async function refuseIfUnmovable(repository, worktrees, branches) {
  for (const worktree of worktrees) {
    const { path, git, branch, isCurrent } = worktree;
    if ((0, import_node_fs4.existsSync)((0, import_node_path4.join)(path, ".jj", "repo")))
      throw (0, import_chunk_VURKP7R4.managedByJj)();
    refuseIfUnlisted(repository, worktree);
    const isMoved = branch !== void 0 && branches.has(branch);
    const isThere = isCurrent || (0, import_node_fs4.existsSync)((0, import_node_path4.join)(path, ".git"));
    if (isMoved && !isThere)
      throw (0, import_chunk_VURKP7R4.worktreeMissing)(branch, path);
    if (!isThere || !(isCurrent || isMoved || branch === void 0))
      continue;
    const operation = isCurrent ? worktree.operation : await (0, import_chunk_VURKP7R4.operationIn)(git, await git.text(["rev-parse", "--absolute-git-dir"]));
    if (operation && (isCurrent || isMoved || operation.branches.some((name) => branches.has(name))))
      throw (0, import_chunk_VURKP7R4.underWay)(operation.name, worktree);
  }
}
function refuseIfUnlisted({ branches }, worktree) {
  const { branch, head } = worktree;
  const names = branches.filter(({ remote }) => remote === void 0).map(({ name }) => name);
  if (branch === void 0 || names.includes(branch))
    return;
  const folded = (name) => name.normalize().toLowerCase();
  const meant = names.find((name) => folded(name) === folded(branch));
  if (meant !== void 0 || head !== void 0)
    throw (0, import_chunk_VURKP7R4.unlistedHead)(branch, meant, worktree);
}
async function uncommittedIn({ git }) {
  const status = await (0, import_chunk_VURKP7R4.asUser)(git).text([
    "status",
    "--porcelain=v2",
    "-z",
    "--no-renames",
    "--untracked-files=no",
    "--ignore-submodules=dirty"
  ]);
  return status.split("\0").filter((entry) => /^[1u] /.test(entry) && !/^1 \.M S/.test(entry)).map((entry) => entry.split(" ").slice(entry.startsWith("u") ? 10 : 8).join(" "));
}
async function refuseIfInTheWay({ path, git, branch = "" }, added) {
  const taken = new Set(added.flatMap((file) => takenAlong(path, file)));
  const files = [];
  for (let rest = [...taken]; rest.length; rest = rest.slice(100)) {
    const untracked = await git.text(["--literal-pathspecs", "ls-files", "--others", "-z", "--", ...rest.slice(0, 100)]);
    files.push(...untracked.split("\0").filter(Boolean));
  }
  if (files.length)
    throw (0, import_chunk_VURKP7R4.untrackedInTheWay)(branch, path, files);
}
function takenAlong(top, file) {
  const parts = file.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const place = parts.slice(0, depth).join("/");
    const stats = (0, import_node_fs4.lstatSync)((0, import_node_path4.join)(top, place), { throwIfNoEntry: false });
    if (!stats)
      break;
    if (depth === parts.length || !stats.isDirectory())
      return [place];
  }
  return [];
}
async function switchTo({ git }, branch) {
  const { code: code2 } = await (0, import_chunk_VURKP7R4.asUser)(git).attempt(["switch", "--quiet", "--no-overwrite-ignore", "--", branch]);
  return code2 === 0;
}
var SUBMODULE = "160000";
var ABSENT = "000000";
async function planCheckout(worktree, move, dir) {
  const plain = (commit) => ({ files: commit, index: commit });
  const [uncommitted, plainChanges] = await Promise.all([
    uncommittedIn(worktree),
    changesBetween(worktree, move.from, move.to)
  ]);
  const [before, after] = uncommitted.length ? await withUncommitted(worktree, move, uncommitted, dir) : [plain(move.from), plain(move.to)];
  const changes = uncommitted.length ? await changesBetween(worktree, before.files, after.files) : plainChanges;
  const isFile = ({ modes }) => modes.some((mode) => mode !== SUBMODULE && mode !== ABSENT);
  await refuseIfInTheWay(worktree, addedBy(changes));
  return {
    worktree,
    before,
    after,
    paths: changes.filter(isFile).map(({ path }) => path),
    movesSubmodule: changes.some(({ modes }) => modes[1] === SUBMODULE)
  };
}
var addedBy = (changes) => changes.filter(({ modes }) => modes[0] === ABSENT).map(({ path }) => Buffer.from(path, "latin1").toString());
async function changesBetween({ git }, from, to) {
  const args = ["diff-tree", "-r", "--raw", "--no-renames", "--ignore-submodules=none", "-z", from, to];
  const result = await (0, import_chunk_VURKP7R4.asUser)(git).attempt(args);
  if (result.code !== 0)
    throw (0, import_chunk_VURKP7R4.failure)(args, result);
  const entries = result.stdout.toString("latin1").matchAll(/:(\d+) (\d+) [^\0]*\0([^\0]*)\0/g);
  return [...entries].map(([, oldMode = "", newMode = "", path = ""]) => ({ path, modes: [oldMode, newMode] }));
}
async function withUncommitted(worktree, { branch, from, to }, files, dir) {
  const git = (0, import_chunk_VURKP7R4.asUser)(worktree.git);
  if (await git.textIfAny(["config", "--type=bool", "--get", "rebase.autoStash"]) !== "true")
    throw (0, import_chunk_VURKP7R4.uncommittedChanges)(branch, worktree, files);
  const stash = await git.attempt(["stash", "create"]);
  const id = stash.stdout.toString().trim();
  if (stash.code !== 0 || !id)
    throw (0, import_chunk_VURKP7R4.cannotPutAside)(worktree, (0, import_chunk_VURKP7R4.reasonIn)(stash.stderr), files);
  const trees = await git.text(["rev-parse", ...[from, to, id, `${id}^2`].map((commit) => `${commit}^{tree}`)]);
  const [base = "", tip = "", work = "", staged = ""] = trees.split("\n");
  const standIns = new import_chunk_VURKP7R4.StandIns();
  const pairs = [work, staged].map((tree) => standIns.pairOn(base, tip, tree));
  const [newWork, newStaged] = (await (0, import_chunk_VURKP7R4.mergePairs)(standIns.writeTo(dir, git), pairs)).map((result) => result instanceof import_chunk_VURKP7R4.MergeFailure ? void 0 : result);
  const conflicts = new Set([newWork, newStaged].flatMap((result) => result?.conflicts ?? files));
  if (!newWork || !newStaged || conflicts.size)
    throw (0, import_chunk_VURKP7R4.uncommittedConflict)(branch, worktree, [...conflicts]);
  return [
    { files: work, index: staged },
    { files: newWork.tree, index: newStaged.tree }
  ];
}
var refresh = (git) => git.attempt(["update-index", "-q", "--ignore-submodules", "--refresh"]);
async function setIndex(git, tree) {
  const result = await git.attempt(["read-tree", "-i", "-m", "--no-recurse-submodules", tree], "", { detached: true });
  await refresh(git);
  return result;
}
async function switchContents(worktree, from, to) {
  const git = (0, import_chunk_VURKP7R4.asUser)(worktree.git);
  if (from.files !== from.index)
    await setIndex(git, from.files);
  const readTree = () => git.attempt(["read-tree", "-u", "-m", "--no-recurse-submodules", from.files, to.files]);
  const first = await readTree();
  const isStale = first.code !== 0 && /not uptodate/.test(first.stderr);
  const result = isStale ? await refresh(git).then(readTree) : first;
  return result.code !== 0 || to.files === to.index ? result : setIndex(git, to.index);
}
function backUp({ worktree, paths, before }, dir) {
  const placeOf = (path) => Buffer.concat([Buffer.from(`${worktree.path}/`), Buffer.from(path, "latin1")]);
  const isFileAt = (path) => {
    try {
      return !(0, import_node_fs3.lstatSync)(placeOf(path)).isDirectory();
    } catch {
      return false;
    }
  };
  const foldersOf = (path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  const isOurs = (path) => isFileAt(path) && !foldersOf(path).some(isFileAt);
  (0, import_node_fs3.mkdirSync)(dir, { recursive: true });
  const kept = paths.filter(isOurs);
  kept.forEach((path, at) => duplicate(placeOf(path), (0, import_node_path3.join)(dir, String(at))));
  return async () => {
    for (const path of paths) {
      if (isOurs(path))
        (0, import_node_fs3.unlinkSync)(placeOf(path));
      for (const folder of foldersOf(path).reverse())
        removeIfEmpty(placeOf(folder));
    }
    kept.forEach((path, at) => {
      (0, import_node_fs3.mkdirSync)(placeOf(foldersOf(path).at(-1) ?? ""), { recursive: true });
      duplicate((0, import_node_path3.join)(dir, String(at)), placeOf(path));
    });
    await setIndex((0, import_chunk_VURKP7R4.asUser)(worktree.git), before.index);
  };
}
function duplicate(from, to) {
  if ((0, import_node_fs3.lstatSync)(from).isSymbolicLink())
    return (0, import_node_fs3.symlinkSync)((0, import_node_fs3.readlinkSync)(from, "buffer"), to);
  try {
    (0, import_node_fs3.linkSync)(from, to);
  } catch {
    (0, import_node_fs3.copyFileSync)(from, to);
  }
}
function removeIfEmpty(folder) {
  try {
    (0, import_node_fs3.rmdirSync)(folder);
  } catch {
  }
}
async function transact(git, moves, message, whileLocked) {
  const { child, ended } = git.start(["update-ref", "-m", message, "--create-reflog", "-z", "--stdin"], {
    detached: true
  });
  const updates = moves.map(({ branch, from, to }) => `update ${import_chunk_VURKP7R4.BRANCH_PREFIX}${branch}\0${to}\0${from}\0`);
  child.stdin.write(["start\0", ...updates, "prepare\0"].join(""));
  try {
    const failed = await Promise.race([ended, untilPrinted(child.stdout, "prepare: ok")]);
    if (failed)
      throw (0, import_chunk_VURKP7R4.branchesNotMoved)((0, import_chunk_VURKP7R4.reasonIn)(failed.stderr));
    const result = await whileLocked();
    child.stdin.end("commit\0");
    const { code: code2, stderr } = await ended;
    if (code2 !== 0)
      throw (0, import_chunk_VURKP7R4.branchesNotMoved)((0, import_chunk_VURKP7R4.reasonIn)(stderr));
    return result;
  } finally {
    child.stdin.end();
    await ended;
  }
}
function untilPrinted(output, words) {
  let printed = "";
  return new Promise((resolve2) => output.on("data", (chunk) => {
    printed += String(chunk);
    if (printed.includes(words))
      resolve2();
  }));
}
async function planCheckouts(repository, worktrees, moves, dir) {
  if (moves.length)
    await refuseIfUnmovable(repository, worktrees, new Set(moves.map(({ branch }) => branch)));
  const checkouts = [];
  for (const worktree of worktrees)
    for (const move of moves)
      if (move.branch === worktree.branch)
        checkouts.push(await planCheckout(worktree, move, dir));
  return checkouts;
}
async function moveBranches(repository, moving, dir) {
  const { git, commonDir } = repository;
  const { change, lastFix, message } = moving;
  for (const { branch, from } of change.records)
    await (0, import_chunk_VURKP7R4.writeRecord)(git, branch, from).catch((error) => {
      const { problem, remedy } = (0, import_chunk_VURKP7R4.asOurError)(error);
      throw new import_chunk_VURKP7R4.Refusal(problem, remedy);
    });
  const restorers = [];
  const moveFiles = async () => {
    const worktrees = await listWorktrees(repository);
    const checkouts = await planCheckouts(repository, worktrees, change.moves, dir);
    const planned = checkouts.map(({ worktree: { branch = "" }, before, after }) => ({ branch, before, after }));
    (0, import_chunk_VURKP7R4.writeJournal)(commonDir, { pid: process.pid, change, lastFix, checkouts: planned });
    for (const [at, checkout] of checkouts.entries()) {
      const { worktree, before, after } = checkout;
      restorers.push(backUp(checkout, (0, import_node_path5.join)(dir, `backup-${at}`)));
      const { code: code2, stderr } = await switchContents(worktree, before, after);
      if (code2 !== 0)
        throw (0, import_chunk_VURKP7R4.filesNotUpdated)(worktree.path, code2 === null ? void 0 : (0, import_chunk_VURKP7R4.reasonIn)(stderr));
    }
    return choresAfter(moving, worktrees, checkouts);
  };
  const chores = await transact(git, change.moves, message, moveFiles).catch(async (error) => {
    for (const restore of restorers)
      await restore();
    (0, import_chunk_VURKP7R4.removeJournal)(commonDir);
    throw error;
  });
  await finish(repository, moving);
  return chores;
}
function choresAfter({ change, rewrittenIn }, worktrees, checkouts) {
  const submodules = checkouts.filter(({ movesSubmodule }) => movesSubmodule).map(({ worktree }) => ({ kind: "submodule", worktree }));
  const detached = worktrees.flatMap((worktree) => {
    const { branch, head = "" } = worktree;
    const owner = change.moves.find(({ from }) => from === head)?.branch ?? rewrittenIn?.get(head);
    return branch === void 0 && owner !== void 0 ? [{ kind: "detached", worktree, branch: owner }] : [];
  });
  return [...submodules, ...detached];
}
async function finish({ git, commonDir }, { change, lastFix }) {
  (0, import_chunk_VURKP7R4.writeLastFix)(commonDir, lastFix);
  for (const { branch, to } of change.records)
    await (0, import_chunk_VURKP7R4.writeRecord)(git, branch, to);
  (0, import_chunk_VURKP7R4.removeJournal)(commonDir);
}
async function copyNotes(git, rewritten) {
  const pairs = [...rewritten].filter(([old, made]) => made !== void 0 && made !== old).map((pair) => `${pair.join(" ")}
`);
  if (pairs.length)
    await git.attempt(["notes", "copy", "--for-rewrite=rebase"], pairs.join(""), { detached: true });
}
async function recoverInterruptedMove(repository, worktrees) {
  const { commonDir, branches } = repository;
  const journal = (0, import_chunk_VURKP7R4.readJournal)(commonDir);
  if (!journal)
    return [];
  if ((0, import_chunk_VURKP7R4.isRunning)(journal.pid))
    throw (0, import_chunk_VURKP7R4.anotherRun)(journal.pid);
  const tipOf = (branch) => branches.find(({ name, remote }) => name === branch && remote === void 0)?.tip;
  const { moves } = journal.change;
  if (moves.every(({ branch, to }) => (tipOf(branch) ?? (0, import_chunk_VURKP7R4.zeroIdLike)(to)) === to)) {
    await finish(repository, journal);
    return [];
  }
  const restored = [];
  for (const { branch, before, after } of journal.checkouts) {
    const worktree = worktrees.find((each) => each.branch === branch);
    if (!worktree || !moves.some((move) => move.branch === branch && move.from === tipOf(branch)))
      continue;
    await putBack(worktree, before, after);
    restored.push(worktree);
  }
  (0, import_chunk_VURKP7R4.removeJournal)(commonDir);
  return restored;
}
async function putBack(worktree, before, after) {
  const { path: dir, remove } = (0, import_chunk_VURKP7R4.temporaryFolder)();
  const git = (0, import_chunk_VURKP7R4.asUser)(worktree.git);
  const withIndex = (name) => git.withEnv({ GIT_INDEX_FILE: (0, import_node_path2.join)(dir, name) }).withConfig([["core.splitIndex", "false"]]);
  const run = async (on, args, input = "") => {
    const { code: code2, stdout, stderr } = await on.attempt(args, Buffer.from(input, "latin1"));
    if (code2 === 0)
      return stdout.toString("latin1");
    throw (0, import_chunk_VURKP7R4.filesHalfMoved)(worktree.path, (0, import_chunk_VURKP7R4.reasonIn)(stderr));
  };
  try {
    const [moved, old] = [withIndex("after"), withIndex("before")];
    const [changes] = await Promise.all([
      changesBetween(worktree, before.files, after.files),
      run(moved, ["read-tree", after.files]),
      run(old, ["read-tree", before.files])
    ]);
    await moved.attempt(["update-index", "-q", "--refresh"]);
    const edited = new Set((await run(moved, ["diff-files", "--name-only", "--diff-filter=MT", "-z"])).split("\0"));
    const sparse = new Set((await run(git, ["ls-files", "-t", "-z"])).split("\0").filter((entry) => entry.startsWith("S ")).map((entry) => entry.slice(2)));
    const placeOf = (path) => Buffer.concat([Buffer.from(`${worktree.path}/`), Buffer.from(path, "latin1")]);
    const files = changes.filter(({ path, modes }) => !modes.includes(SUBMODULE) && !edited.has(path) && !sparse.has(path));
    for (const { path, modes } of files)
      if (modes[0] === ABSENT && (0, import_node_fs2.existsSync)(placeOf(path)) && !(0, import_node_fs2.lstatSync)(placeOf(path)).isDirectory())
        (0, import_node_fs2.rmSync)(placeOf(path));
    const written = files.filter(({ path, modes: [from, to] }) => from !== ABSENT && (to !== ABSENT || !(0, import_node_fs2.existsSync)(placeOf(path))));
    await run(old, ["checkout-index", "--force", "-z", "--stdin"], written.map(({ path }) => `${path}\0`).join(""));
    const current = await run(git, ["write-tree"]);
    const known = await run(git, [
      "rev-parse",
      ...[after.index, after.files, before.files].map((each) => `${each}^{tree}`)
    ]);
    if (known.includes(current.trim()))
      await setIndex(git, before.index);
    else
      await git.attempt(["read-tree", "-i", "-m", after.index, before.index]);
  } finally {
    remove();
  }
}
var TooOldError = class extends import_chunk_VURKP7R4.Refusal {
};
var exclusively = (session, work) => withLock(session.repository.commonDir, async () => work(await recovered(session)));
async function recovered(session) {
  const { repository, warn } = session;
  if (!(0, import_chunk_VURKP7R4.hasJournal)(repository.commonDir))
    return session;
  for (const { path } of await recoverInterruptedMove(repository, await listWorktrees(repository)))
    warn((0, import_chunk_VURKP7R4.filesPutBack)(path));
  return { ...session, repository: await (0, import_chunk_VURKP7R4.openRepository)(repository.git) };
}
async function prepare({ repository }, isDryRun = false) {
  const { git, commonDir } = repository;
  await (0, import_chunk_VURKP7R4.requireReplay)(git).catch((error) => {
    const { problem, remedy } = (0, import_chunk_VURKP7R4.asOurError)(error);
    throw new TooOldError(problem, `${remedy} Or paste the line that 'git parent check' prints.`);
  });
  if (!isDryRun)
    (0, import_chunk_VURKP7R4.removeAbandonedWorkshops)(commonDir);
  const worktrees = await listWorktrees(repository);
  for (const worktree of worktrees)
    refuseIfUnlisted(repository, worktree);
  return worktrees;
}
function changingClone(opened, isDryRun, work) {
  return withSignalsHeld(async (signals) => {
    const folder = isDryRun ? (0, import_chunk_VURKP7R4.temporaryFolder)() : void 0;
    try {
      const { git } = opened.repository;
      return await (folder ? work(opened, (0, import_chunk_VURKP7R4.asUser)((0, import_chunk_VURKP7R4.borrowing)(opened.repository, folder.path)), signals) : exclusively(opened, (session) => work(session, (0, import_chunk_VURKP7R4.asUser)(git), signals)));
    } catch (error) {
      if (!(error instanceof import_chunk_VURKP7R4.Refusal))
        throw error;
      (0, import_chunk_VURKP7R4.printError)((0, import_chunk_EZDXWLSL.refusalText)(error, (0, import_chunk_VURKP7R4.paintFor)(process.stderr)));
      return import_chunk_VURKP7R4.EXIT.no;
    } finally {
      folder?.remove();
    }
  });
}
var isCutShort = ({ skipped, conflicting, pushOutcome, unsynced }) => skipped.length > 0 || conflicting !== void 0 || Boolean(pushOutcome?.failures.length) || Boolean(unsynced?.length);
function troublesText(outcome, { again, isDryRun }) {
  const paint = (0, import_chunk_VURKP7R4.paintFor)(process.stderr);
  if (outcome instanceof import_chunk_VURKP7R4.Refusal)
    return (0, import_chunk_EZDXWLSL.refusalText)(outcome, paint);
  const { skipped, pushOutcome, unsynced = [], resolving, conflicting, hasMoved } = outcome;
  const headed = (heading, blocks) => (0, import_chunk_VURKP7R4.inParagraphs)([[heading, ...(0, import_chunk_VURKP7R4.terminalLines)(blocks, paint)]]);
  const notPushed = `${paint("red", "NOT PUSHED")}: ${isDryRun ? "the push would be refused." : "the branches here stay as they are now."}`;
  const place = resolving && {
    ...resolving,
    elsewhere: resolving.worktree.isCurrent ? void 0 : resolving.worktree.path
  };
  return [
    ...skipped.map(({ names, refusal }) => (0, import_chunk_EZDXWLSL.refusalText)(refusal, paint, names)),
    ...(pushOutcome?.failures ?? []).map((failure2) => headed(notPushed, (0, import_chunk_EZDXWLSL.pushFailureText)(failure2, again))),
    ...unsynced.map(({ subject, copy }) => headed(notPushed, copy.unseen ? (0, import_chunk_VURKP7R4.unseenText)(subject.branch, copy.unseen) : [])),
    ...conflicting ? [
      headed(`${paint("yellow", "CONFLICT")}: the fix ${isDryRun ? "would not finish" : "is not finished"}.`, place ? (0, import_chunk_EZDXWLSL.resolvingText)(conflicting, place, again, hasMoved) : [
        (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(conflicting.branch)} conflicts with ${(0, import_chunk_VURKP7R4.code)((0, import_chunk_VURKP7R4.labelOf)(conflicting.parent))}, and is where the run would stop.`)
      ])
    ] : []
  ].join("\n");
}
var refusalJson = ({ problem, remedy, files, commands, alternatives }) => ({
  problem,
  remedy,
  files,
  commands: [...commands, ...alternatives.flatMap((step) => step.commands)].map(import_chunk_VURKP7R4.asInstalled)
});
var pushCommandOf = (pushes) => (0, import_chunk_VURKP7R4.pushLines)(pushes).join(" && ") || null;
function runJson(outcome, moves) {
  const { pushOutcome, skipped = [], conflicting } = outcome instanceof import_chunk_VURKP7R4.Refusal ? {} : outcome;
  const refusal = outcome instanceof import_chunk_VURKP7R4.Refusal ? outcome : skipped[0]?.refusal;
  return {
    pushCommand: pushCommandOf(pushOutcome ? leftToUser(pushOutcome) : []),
    pushed: pushOutcome?.sent.map(({ branch }) => branch) ?? [],
    undoCommand: moves.length ? (0, import_chunk_VURKP7R4.asInstalled)(undoCommandFor(moves)) : null,
    refusal: refusal ? refusalJson(refusal) : null,
    skipped: skipped.map(({ names, refusal: why }) => ({ branches: names, refusal: refusalJson(why) })),
    conflict: conflicting?.branch ?? null
  };
}
